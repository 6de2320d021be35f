import { afterAll, expect } from "vitest";
import { convert, run, type Files, type Language } from "../../src/index.js";
import { programOf } from "../support/programs.js";
import { typeErrors } from "../support/type-check.js";

/** Converts and runs scripts. All that it has converted must type-check, which is tried once, at the end. */
export function reviewer(language: Language) {
  const written: Record<string, string> = {};
  let count = 0;
  afterAll(() => expect(typeErrors(written)).toEqual([]));
  return async (code: string | Files, declarations = "", scenario?: string) => {
    const sources = typeof code === "string" ? programOf(language, code, declarations) : code;
    const { files, diagnostics } = await convert(sources, { format: false });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    count++;
    for (const [path, text] of Object.entries(files)) written[`${count}/${path}`] = text;
    const { output } = await run(sources, { scenario });
    const text = files[Object.keys(sources)[0]!.replace(/\w+$/, "ts")]!;
    return { text, files, printed: output.trim().split("\n").join(" ") };
  };
}
