import { addMapping, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type { MappedOutput } from "../../backends/shared/origins.js";
import type { SourceFile } from "../source/source-file.js";

/** A source map that leads each line of the output to the statement that it is part of. */
export function sourceMap(
  { text, origins }: MappedOutput,
  file: string,
  pathOf: (source: SourceFile) => string,
): string {
  const map = new GenMapping({ file });
  const sources = new Map<SourceFile, string>();
  let current = origins[0];
  text.split("\n").forEach((line, index) => {
    const column = line.search(/\S/);
    current = origins[index] ?? (/^\s*(\}|\/\/|\/?\*|$)/.test(line) ? undefined : current);
    if (!current) return;
    const source = sources.get(current.file) ?? pathOf(current.file);
    const position = current.file.position(current.start);
    sources.set(current.file, source);
    addMapping(map, {
      generated: { line: index + 1, column },
      source,
      original: { line: position.line, column: position.column - 1 },
    });
  });
  for (const [{ text: content }, source] of sources) setSourceContent(map, source, content);
  return `${JSON.stringify(toEncodedMap(map))}\n`;
}
