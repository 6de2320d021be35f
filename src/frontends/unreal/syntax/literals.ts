import type { Dialect } from "../../../engines/unreal/dialects.js";

export interface NumberLiteral {
  readonly value: number;
  readonly isFloat: boolean;
  readonly hex: boolean;
}

/** Reads as C's library would: a leading zero is decimal, and whatever follows the number is ignored. */
export function readNumber(text: string): NumberLiteral {
  if (/^0x/i.test(text)) return { value: Number(BigInt.asIntN(32, BigInt(text))), isFloat: false, hex: true };
  if (/[.ef]/i.test(text)) return { value: Number.parseFloat(text), isFloat: true, hex: false };
  return { value: Number(BigInt.asIntN(32, BigInt(text))), isFloat: false, hex: false };
}

/** The text between the quotes. Before UE3 a backslash only quotes the next character. */
export function readString(quoted: string, dialect: Dialect): string {
  const inner = quoted.replace(/^"|"$/g, "");
  return inner.replace(/\\(.)/g, (_, next: string) => (next === "n" && dialect === "ue3" ? "\n" : next));
}

/** `Foo` of `Package.Group.Foo`. */
export function lastName(path: string): string {
  return path.slice(path.lastIndexOf(".") + 1);
}
