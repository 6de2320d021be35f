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
export function describeValue(value: unknown): string {
  if (typeof value === "number") return String(shortNumber(value));
  if (typeof value === "string") return JSON.stringify(value);
  if (isVector(value)) return `(${[value.x, value.y, value.z].map(describeValue).join(" ")})`;
  if (typeof value === "function") return value.name;
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(describeValue).join(", ")}]`;
  if (value.constructor !== Object)
    return value.toString === Object.prototype.toString ? value.constructor.name : String(value);
  return `{${Object.entries(value)
    .map(([key, part]) => `${key}: ${describeValue(part)}`)
    .join(", ")}}`;
}
