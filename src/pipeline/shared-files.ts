import { SharedCode, type Part } from "../port/shared-files.js";
import { baseName } from "../source/paths.js";
import type { TextFile } from "./port-script.js";

/** Reads what an earlier run has left at a path. */
type Earlier = (path: string) => string | undefined;

/** Takes the outputs of each port, and gives their support files texts that serve them all, and earlier ports too. */
export function withSharedFiles<File extends TextFile>(
  ports: readonly (readonly File[])[],
  earlier: Earlier = () => undefined,
): File[][] {
  const linked = withSharedCode(ports, earlier);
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

/** The file's own text serves one port, so it is a part of what will be written. */
function partOf({ path, text, shared, home = path }: TextFile): Part[] {
  return shared ? [{ home, text, format: shared }] : [];
}

function withSharedCode<File extends TextFile>(ports: readonly (readonly File[])[], earlier: Earlier): File[][] {
  const [byFolder, byPath] = [new Map<string, SharedCode>(), new Map<string, readonly [SharedCode, Part]>()];
  for (const file of ports.flat())
    for (const part of byPath.has(file.path) ? [] : partOf(file)) {
      const [folder, written] = [file.path.slice(0, -part.home.length), { ...part, text: earlier(file.path) ?? "" }];
      // Folders that were filled apart may disagree on a name, and then each keeps a file of its own.
      const code =
        byFolder.get(folder) ?? [...byFolder.values()].find((other) => other.agreesWith(written)) ?? new SharedCode();
      code.restore(written);
      byFolder.set(folder, code);
      byPath.set(file.path, [code, part]);
    }
  const mended = ports.map((files) => {
    const [first, ...rest] = files.flatMap(partOf);
    const [code] = files.map(({ path }) => byPath.get(path)).find(Boolean) ?? [];
    const mend = first && code?.add([first, ...rest], files[0]?.text ?? "");
    // The room and the report may name what is shared, too.
    return files.map((file) => (mend && !file.merge && !file.shared ? { ...file, text: mend(file.text) } : file));
  });
  const texts = new Map([...byPath].map(([path, [code, part]]) => [path, code.textOf(part)]));
  return mended.map((files) =>
    files.map((file) => ({ ...file, text: (file.shared && texts.get(file.path)) ?? file.text })),
  );
}
