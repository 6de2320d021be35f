import { isVector } from "../runtime/core/vector.js";

/** The shortest decimal that rounds to the same single. */
export function shortNumber(value: number): number {
  if (Number.isInteger(value) || Math.fround(value) !== value) return value;
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** A script's value on one line, for a trace. */
export function describeValue(value: unknown, decimals?: number): string {
  const each = (parts: readonly unknown[]): string[] => parts.map((part) => describeValue(part, decimals));
  if (typeof value === "number")
    return String(decimals === undefined ? shortNumber(value) : Number(value.toFixed(decimals)));
  if (typeof value === "string") return JSON.stringify(value);
  if (isVector(value)) return `(${each([value.x, value.y, value.z]).join(" ")})`;
  if (typeof value === "function") return value.name;
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${each(value).join(", ")}]`;
  if (value.constructor === Object)
    return `{${Object.entries(value)
      .map(([key, part]) => `${key}: ${describeValue(part, decimals)}`)
      .join(", ")}}`;
  // A MOHAA object shows nothing but its fields, and its text.
  if (typeof Reflect.get(value, Symbol.toPrimitive) === "function") return String(value as unknown) || "entity";
  const { toString, constructor } = (Object.getPrototypeOf(value) ?? Object.prototype) as object;
  return toString === Object.prototype.toString ? constructor.name : toString.call(value);
}
