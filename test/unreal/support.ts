import { expect } from "vitest";
import { check, run, type SourceOptions } from "../../src/index.js";
import { irProblems } from "../support/suites.js";

/** A case is UE2 unless its first line says otherwise. */
export function dialectOf(text: string) {
  return { dialect: /^\/\/ (UE\d):/.exec(text)?.[1]?.toLowerCase() ?? "ue2" };
}

/** Names each text after the class that it declares. */
export function filesOf(...texts: string[]) {
  return Object.fromEntries(texts.map((text) => [`${/(?:class|interface) (\w+)/.exec(text)![1]}.uc`, text]));
}

/** The lines that the first class logs. */
export async function logOf(texts: string[], options: SourceOptions = { dialect: "ue2" }) {
  const { ok, output, diagnostics } = await run(filesOf(...texts), options);
  expect(ok, JSON.stringify(diagnostics)).toBe(true);
  expect(await irProblems(filesOf(...texts), options)).toEqual([]);
  return output.trimEnd().split("\n");
}

/** As `line severity code`. */
export async function findings(text: string, dialect = "ue2") {
  const { diagnostics } = await check(filesOf(text), { dialect });
  return diagnostics.map(({ line, severity, code }) => `${line} ${severity} ${code}`);
}
