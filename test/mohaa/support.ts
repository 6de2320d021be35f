import { check, convert, run } from "../../src/index.js";

type Source = string | Record<string, string>;

export function filesOf(source: Source) {
  return typeof source === "string" ? { "a.scr": source } : source;
}

/** What the first file prints, with blanks for line ends. */
export async function printed(source: Source) {
  const { output, ok, diagnostics } = await run(filesOf(source));
  if (!ok) throw new Error(JSON.stringify(diagnostics));
  return output.trimEnd().split("\n").join(" ");
}

export async function typeScript(source: Source) {
  return Object.values((await convert(filesOf(source), { format: false })).files)[0]!;
}

export async function findings(source: Source, options = {}) {
  return (await check(filesOf(source), options)).diagnostics;
}

/** Each finding as `line code`. */
export async function codes(source: Source, options = {}) {
  return (await findings(source, options)).map(({ line, code }) => `${line} ${code}`);
}
