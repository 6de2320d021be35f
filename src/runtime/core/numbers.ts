/** Rounds to single precision, as the engines do after each float operation. */
export const f32: (value: number) => number = Math.fround;

/** Truncates a float as x86 does: what does not fit 32 bits, NaN included, becomes the lowest int. */
export function int(value: number): number {
  return value > -2147483649 && value < 2147483648 ? value | 0 : -2147483648;
}

/** C's `%.Nf`. Unlike `toFixed` it rounds exact ties to even, keeps the sign of zero and uses no exponent. */
export function fixed(value: number, decimals: number): string {
  if (Number.isNaN(value)) return "nan";
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const size = Math.abs(value);
  if (size === Infinity) return `${sign}inf`;
  if (size >= 1e21) return sign + BigInt(size).toString() + (0).toFixed(decimals).slice(1);
  const [, kept = "", dropped = ""] = new RegExp(`^(.*\\.\\d{${decimals}})(\\d*)$`).exec(size.toFixed(60)) ?? [];
  const truncated = kept.replace(/\.$/, "");
  const staysEven = /^50*$/.test(dropped) && /[02468]$/.test(truncated);
  return sign + (staysEven ? truncated : size.toFixed(decimals));
}

/** C's `atoi`: the decimal digits at the start, or 0. */
export function leadingInt(text: string): number {
  return Number.parseInt(text, 10) | 0;
}

/** C's `atof`: the number at the start, or 0. */
export function leadingFloat(text: string): number {
  return f32(Number(/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/i.exec(text)?.[0] ?? 0));
}

/** Repeatable numbers from 0 up to 1, for a game's random verbs. */
export function seededRandom(seed: number): () => number {
  let state = seed | 0;
  return () => {
    // A Weyl sequence through an integer hash: small seeds give unrelated streams.
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 8) / 0x1000000;
  };
}

/** In radians. */
export const DEGREE = Math.PI / 180;
