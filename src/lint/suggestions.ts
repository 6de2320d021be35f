import type { Module } from "../ir/declarations.js";
import type { Diagnostic, Diagnostics } from "../source/diagnostics.js";
import { textOf, type SourceFile } from "../source/source-file.js";
import { didYouMean } from "../source/suggest.js";

function isAboutName({ code, message, span }: Diagnostic): boolean {
  return (
    /^(unknown-|missing-label)/.test(code) && !message.includes("did you mean") && /^['"]?\w+['"]?$/.test(textOf(span))
  );
}

/** Adds "did you mean" to each complaint about a name, from the words of its file and what the program declares. */
export function suggestNames(
  files: readonly SourceFile[],
  modules: readonly Module[],
  vocabulary: () => Iterable<string>,
  diagnostics: Diagnostics,
): void {
  let declared: Set<string> | undefined;
  for (const file of files) {
    const complaints = diagnostics.in(file).filter(isAboutName);
    if (complaints.length === 0) continue;
    declared ??= new Set([
      ...vocabulary(),
      ...modules
        .flatMap(({ declarations }) =>
          declarations.flatMap((node) => [node, ...("members" in node ? node.members : [])]),
        )
        .flatMap((node) => ("symbol" in node ? node.symbol.name : [])),
    ]);
    const nameIn = ({ span }: Diagnostic): string => textOf(span).replace(/\W/g, "");
    const unknown = new Set(complaints.map((complaint) => nameIn(complaint).toLowerCase()));
    const words = file.text.replace(/\/\/.*|\/\*[^]*?\*\/|"[^"\n]*"/g, "").match(/[A-Za-z_]\w+/g) ?? [];
    // A name in another case is a fair suggestion only if it is declared so.
    const known = [...new Set(words.filter((word) => !unknown.has(word.toLowerCase()))), ...declared];
    for (const complaint of complaints.slice(0, 50))
      diagnostics.reword(complaint, complaint.message + didYouMean(nameIn(complaint), known));
  }
}
