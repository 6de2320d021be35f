import { expect } from "vitest";
import { convert, run, type Files, type Language } from "../../src/index.js";
import { compile } from "../../src/pipeline/compile.js";
import { LANGUAGE_NAMES } from "../../src/pipeline/languages.js";
import type { Port } from "../../src/pipeline/port-script.js";
import { portProgram } from "../../src/pipeline/port.js";
import { textRequest } from "../../src/pipeline/text-request.js";
import { verifyPort } from "../../src/pipeline/verify.js";
import { readScenario } from "../../src/simulate/scenario/scenario.js";
import { SourceFile } from "../../src/source/source-file.js";

export const DIRECTIONS = LANGUAGE_NAMES.flatMap((from) =>
  LANGUAGE_NAMES.filter((to) => to !== from).map((to) => [from, to] as const),
);

/** What the script's port prints. */
export async function printedByPort(files: Files, to: Language, dialect?: string) {
  const port = await convert(files, { to, dialect });
  expect(port.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const result = await run(port.files, { dialect: to === "unreal" ? (dialect ?? "ue2") : undefined });
  expect(result.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return result.output;
}

/** Ports the first of the files, lets `tamper` change the port's text, and verifies the result. */
export async function verified(
  files: Files,
  to: Language,
  scenarioText?: string,
  tamper = (text: string) => text,
  options = {},
) {
  const request = textRequest(files, options, "convert", true);
  const [program] = await compile(request);
  const scenario =
    scenarioText === undefined
      ? undefined
      : readScenario(new SourceFile("scenario.yaml", scenarioText), request.diagnostics);
  const { value } = await portProgram(program!, { to, scenario, diagnostics: request.diagnostics }).next();
  expect(
    request.diagnostics
      .files()
      .filter((file) => request.diagnostics.hasErrors(file))
      .flatMap((file) => request.diagnostics.in(file).map(({ message }) => message)),
  ).toEqual([]);
  const port: Port = { ...value.port, files: value.port.files.map((file) => ({ ...file, text: tamper(file.text) })) };
  return { outputs: value.outputs, verdict: await verifyPort(program!, port, { to }) };
}
