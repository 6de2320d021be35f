import type { VariableSymbol } from "../../ir/symbols.js";
import type { SourceFile } from "../../source/source-file.js";
import { isMadeUp } from "../passes/locals.js";
import type { ScriptFunction } from "../script.js";

const WORDS = new WeakMap<SourceFile, ReadonlySet<string>>();

/** Whether a local or parameter has a name that a reader knows from the source, or from a helper. Those stay. */
export function isNamed(symbol: VariableSymbol, { isAuthors, isHelper, span: { file } }: ScriptFunction): boolean {
  if (isMadeUp(symbol) || !isAuthors) return !isMadeUp(symbol) && isHelper === true;
  const words = WORDS.get(file) ?? new Set(file.text.toLowerCase().match(/\w+/g));
  WORDS.set(file, words);
  return (
    symbol.storage === "parameter" ||
    words.has(symbol.name.toLowerCase().replace(/(?<=.)_.*/, "")) ||
    words.has(symbol.name.toLowerCase())
  );
}
