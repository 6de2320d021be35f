import { HelperFile } from "../port/helpers.js";
import { baseName } from "../source/paths.js";
import type { TextFile } from "./port-script.js";

/** Reads what an earlier run has left at a path. */
type Earlier = (path: string) => string | undefined;

/** Takes the outputs of each port, and gives their support files texts that serve them all, and earlier ports too. */
export function withSharedFiles<File extends TextFile>(
  ports: readonly (readonly File[])[],
  earlier: Earlier = () => undefined,
): File[][] {
  const linked = withOneHelperFile(ports, earlier);
  const all = linked.flat().filter(({ merge }) => merge);
  const texts = new Map<string, string>();
  for (const { path: own, merge } of all) {
    const name = baseName(own);
    if (!merge || texts.has(name)) continue;
    const group = all.filter(({ path }) => baseName(path) === name);
    const written = [...new Set(group.map(({ path }) => path))].flatMap((path) => earlier(path) ?? []);
    texts.set(name, merge([...new Set(group.map(({ text }) => text)), ...written]));
  }
  return linked.map((files) =>
    files.map((file) => ({ ...file, text: (file.merge && texts.get(baseName(file.path))) ?? file.text })),
  );
}

function withOneHelperFile<File extends TextFile>(ports: readonly (readonly File[])[], earlier: Earlier): File[][] {
  const byPath = new Map<string, HelperFile>();
  for (const { path, helpers: format } of ports.flat()) {
    if (!format || byPath.has(path)) continue;
    const written = earlier(path) ?? "";
    // Folders that were filled apart may disagree on a name, and then each keeps a file of its own.
    const helpers = [...byPath.values()].find((other) => other.agreesWith(written)) ?? new HelperFile(format);
    helpers.add(written);
    byPath.set(path, helpers);
  }
  const mended = ports.map((files) => {
    const own = files.find(({ helpers }) => helpers);
    const mend = own && byPath.get(own.path)?.add(own.text);
    // The room and the report may name what is shared, too.
    return files.map((file) => (mend && !file.merge ? { ...file, text: mend(file.text) } : file));
  });
  const texts = new Map([...byPath].map(([path, { text }]) => [path, text]));
  return mended.map((files) =>
    files.map((file) => (file.helpers ? { ...file, text: texts.get(file.path) ?? file.text } : file)),
  );
}
