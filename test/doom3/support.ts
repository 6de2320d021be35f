import { check, convert, run, type SourceOptions } from "../../src/index.js";
import { compile } from "../../src/pipeline/compile.js";
import { emitTypeScript } from "../../src/pipeline/emit.js";
import { textRequest } from "../../src/pipeline/text-request.js";
import * as runtime from "../../src/runtime/doom3/index.js";
import { Loader } from "../../src/simulate/loader.js";
import { Watchdog } from "../../src/simulate/watchdog.js";

type Input = string | Record<string, string>;

const filesOf = (input: Input) => (typeof input === "string" ? { "a.script": input } : input);

export function main(code: string, above = "") {
  return `${above}\nvoid main() {\n${code}\n}\n`;
}

export async function printed(input: Input, options: SourceOptions = {}) {
  const { output, ok, diagnostics } = await run(filesOf(input), options);
  if (!ok) throw new Error(JSON.stringify(diagnostics));
  return output.trimEnd().split("\n").join("|");
}

export async function converted(input: Input, options: SourceOptions = {}) {
  return convert(filesOf(input), { format: false, ...options });
}

export async function findings(input: Input, options: SourceOptions = {}) {
  return (await check(filesOf(input), options)).diagnostics;
}

export async function codes(input: Input, options: SourceOptions = {}) {
  return (await findings(input, options)).map(({ code }) => code);
}

/** Loads the converted scripts, as a user's imports would, into a game with this host. */
export async function gameOf(input: Input, host: runtime.Host = {}) {
  const request = textRequest(filesOf(input), {}, "convert", true);
  const [program] = await compile(request);
  const { diagnostics } = request;
  const files = [
    ...emitTypeScript(program!, { numbers: "exact", diagnostics, standalone: true, locate: ({ path }) => path }),
  ];
  runtime.forgetScripts();
  const loader = new Loader(files, runtime, new Watchdog());
  for (const { path } of program!.startup!) loader.load(`${path}.ts`);
  return new runtime.Game({ host });
}
