import { f32, fixed, int } from "../core/numbers.js";
import type { Value } from "./values.js";

export function flexText(value: number): string {
  return fixed(f32(value), 6);
}

export function vectorText(value: Value): string {
  return typeof value === "object" ? `<${[value.x, value.y, value.z].map(flexText).join(" ")}>` : "Bad vector";
}

/** C's printf for the one number that the formatting verbs take. */
export function formatted(format: string, value: number): string {
  const directive = /%%|%([-+0 ]*)(\d{0,3})(?:\.(\d{0,2}))?l?([diuxXfc])/g;
  return format.replace(
    directive,
    (_whole, flags: string, width: string, precision: string | undefined, kind?: string) => {
      if (!kind) return "%";
      const text = digits(kind, value, precision === undefined ? undefined : Math.min(Number(precision), 50));
      const sign = text.startsWith("-") ? "-" : (["+", " "].find((flag) => flags.includes(flag)) ?? "");
      const size = text.replace(/^-/, "");
      if (flags.includes("-")) return (sign + size).padEnd(Number(width));
      return flags.includes("0")
        ? sign + size.padStart(Number(width) - sign.length, "0")
        : (sign + size).padStart(Number(width));
    },
  );
}

function digits(kind: string, value: number, precision: number | undefined): string {
  if (kind === "f") return fixed(f32(value), precision ?? 6);
  if (kind === "c") return String.fromCharCode(int(value) & 255);
  const whole = kind === "d" || kind === "i" ? int(value) : int(value) >>> 0;
  const text = Math.abs(whole)
    .toString(kind === "x" || kind === "X" ? 16 : 10)
    .padStart(precision ?? 0, "0");
  return (whole < 0 ? "-" : "") + (kind === "X" ? text.toUpperCase() : text);
}
