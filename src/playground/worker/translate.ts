import type { Language, Module } from "../../ir/declarations.js";
import { listModule } from "../../ir/print.js";
import type { Program } from "../../pipeline/compile.js";
import { emitTypeScript } from "../../pipeline/emit.js";
import { formatTypeScript, originsAfterFormatting } from "../../pipeline/format.js";
import { LANGUAGES } from "../../pipeline/languages.js";
import { portModule } from "../../pipeline/port.js";
import { tally } from "../../port/ledger.js";
import type { PortedFile } from "../../port/target.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { lineOf } from "../../source/source-file.js";
import {
  messageOf,
  type Format,
  type Lines,
  type Listing,
  type Output,
  type Translation,
  type Workspace,
} from "../protocol.js";
import { problemsIn, read } from "./reading.js";

/** Checks the workspace, and gives its open file in one format. */
export async function translate(workspace: Workspace, format: Format): Promise<Translation> {
  const checked = await read(workspace, "check");
  const { program, module, diagnostics } = await read(workspace, "convert", format in LANGUAGES);
  let output: Output | string | undefined;
  try {
    if (program && module) output = await write(program, module, format, diagnostics);
  } catch (failure) {
    output = `This could not be translated: ${messageOf(failure)}.`;
  }
  const error = problemsIn(diagnostics).find(({ severity, path }) => severity === "error" && path === workspace.open);
  output ??= error ? `Line ${error.line}: ${error.message}` : "This file has no output of its own.";
  return { dialect: program?.dialect, problems: problemsIn(diagnostics, checked.diagnostics), output };
}

async function write(
  program: Program,
  module: Module,
  format: Format,
  diagnostics: Diagnostics,
): Promise<Output | undefined> {
  if (format === "ts") return toTypeScript(program, module, diagnostics);
  if (format !== "ir") return toEngine(program, module, format, diagnostics);
  return { listings: [listing({ path: `${module.id.path}.ir`, ...listModule(module) }, module)] };
}

/** The module's own file, then those that the front end made up for it to import. */
async function toTypeScript(program: Program, module: Module, diagnostics: Diagnostics): Promise<Output | undefined> {
  const files = [
    ...emitTypeScript(program, { numbers: "exact", standalone: false, diagnostics, locate: (id) => id.path }),
  ];
  const own = files.find((file) => file.module === module.id);
  if (!own) return undefined;
  const listings = [own, ...files.filter((file) => file.module.origin === "support")].map(async (file) => {
    const text = await formatTypeScript(file.text);
    return listing({ path: file.path, text, origins: originsAfterFormatting(file.text, file.origins, text) }, module);
  });
  return { listings: await Promise.all(listings) };
}

async function toEngine(
  program: Program,
  module: Module,
  to: Language,
  diagnostics: Diagnostics,
): Promise<Output | undefined> {
  const port = await portModule(program, module, { to, diagnostics });
  return (
    port && {
      listings: port.files.map((file) => listing(file, module)),
      port: { report: port.report ?? "", counts: tally(port.uses) },
    }
  );
}

/** Only the first line of a statement has an origin. Those that carry it on are given the same. */
function listing({ path, text, origins }: PortedFile, { id }: Module): Listing {
  let unfinished: Lines | undefined;
  const lines = text.split("\n").map((line, index) => {
    const span = origins[index];
    const own =
      span && span.file === id.source
        ? { first: lineOf(span), last: span.file.position(Math.max(span.start, span.end - 1)).line }
        : undefined;
    const origin = own ?? unfinished;
    unfinished = /[([,=&|+*?-]$/.test(line) && !line.includes("//") ? origin : undefined;
    return origin;
  });
  return { path, text, origins: lines };
}
