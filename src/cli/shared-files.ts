import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { TextFile } from "../pipeline/port-script.js";
import { statOf } from "./file-system.js";

/** Gives the support files of one name one text, which also serves the ports that an earlier run wrote beside them. */
export function withSharedFiles<File extends TextFile>(files: readonly File[]): File[] {
  const texts = new Map<string, string>();
  for (const { path: own, merge } of files) {
    const name = basename(own);
    if (!merge || texts.has(name)) continue;
    const group = files.filter((file) => file.merge && basename(file.path) === name);
    const written = [...new Set(group.map(({ path }) => path))].filter((path) => statOf(path)?.isFile());
    const earlier = written.map((path) => readFileSync(path, "latin1").replaceAll("\r", ""));
    texts.set(name, merge([...new Set(group.map(({ text }) => text)), ...earlier]));
  }
  return files.map((file) => ({ ...file, text: (file.merge && texts.get(basename(file.path))) ?? file.text }));
}
