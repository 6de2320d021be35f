import { isAssetKind } from "../../engines/cog/games.js";
import { numbersIn } from "./syntax.js";

/** A level's word, as the engine reads it for a symbol of that type. */
export function valueOfWord(
  word: string | undefined,
  type: string,
): string | number | [number, number, number] | undefined {
  if (word === undefined || isAssetKind(type)) return word;
  if (type !== "vector")
    return type === "flex" ? Math.fround(Number.parseFloat(word) || 0) : Number.parseInt(word, 10) | 0;
  const [x = 0, y = 0, z] = word.startsWith("(") ? numbersIn(word) : [];
  return z === undefined ? [0, 0, 0] : [x, y, z];
}
