import type { Language, Module } from "../ir/declarations.js";
import { mapAssets } from "../port/assets.js";
import { Ledger, type Use } from "../port/ledger.js";
import { inConcepts, isConcurrent, lowerForTarget } from "../port/lower.js";
import type { Mapping } from "../port/mapping.js";
import { Methods } from "../port/methods.js";
import { RecipeFile } from "../port/recipes/entries.js";
import type { Units } from "../engines/units.js";
import { portReport } from "../port/report.js";
import { Refusal, type Script } from "../port/script.js";
import type { Emitted, PortedFile, Target } from "../port/target.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { baseName, folderOf, joinPath, withoutExtension } from "../source/paths.js";
import { lineOf, type SourceFile, type Span } from "../source/source-file.js";
import { compile, type Input, type Program } from "./compile.js";
import { LANGUAGES, supportFor } from "./languages.js";
import { textRequest } from "./text-request.js";

export interface PortRequest {
  readonly to: Language;
  readonly toDialect?: string | undefined;
  readonly mapping?: Mapping | undefined;
  readonly diagnostics: Diagnostics;
}

export interface Port {
  readonly source: SourceFile;
  readonly dialect: string;
  /** The first is the one to run. */
  readonly files: readonly PortedFile[];
  readonly uses: readonly Use[];
  /** In Markdown. Absent when the script is kept in its own language. */
  readonly report?: string;
  /** For `verify`, to give the port the scenario of the original. */
  readonly wiring?: { readonly script: Script } & Pick<Emitted, "names" | "entries">;
}

const targets = new Map<string, Promise<Target>>();

export async function targetFor(language: Language, dialect: string | undefined): Promise<Target> {
  const key = `${language} ${dialect}`;
  const support = await supportFor(language);
  const target = targets.get(key) ?? support.target(dialect);
  targets.set(key, target);
  return target;
}

/** One script in engine-neutral terms, without regard to any target. */
export async function outline(program: Program, module: Module): Promise<Script> {
  const origin = await (await supportFor(program.language)).origin();
  const ledger = new Ledger();
  const script = origin.raise({ ...program, module, ledger, methods: undefined, mappings: undefined });
  return { ...inConcepts(script, origin.units, ledger), variables: script.variables };
}

export interface PortedInput {
  readonly input: Input;
  readonly program: Program;
  readonly module: Module | undefined;
  readonly port: Port;
  /** The port's files and then its report, by their paths in the output folder. */
  readonly outputs: readonly { readonly path: string; readonly text: string }[];
}

/** Ports each of the program's inputs that has no error. */
export async function* portProgram(program: Program, request: PortRequest): AsyncGenerator<PortedInput> {
  const { to, diagnostics } = request;
  const modules = new Map(program.modules.map((module) => [module.id.source, module]));
  for (const input of program.inputs.filter(({ file }) => !diagnostics.hasErrors(file))) {
    const module = modules.get(input.file);
    const port =
      program.language === to
        ? await roundTrip(input.file, program, request)
        : module && (await portModule(program, module, request));
    if (!port) continue;
    const scripts = port.files.map(({ path, text }) => ({ path: joinPath(folderOf(input.path), path), text }));
    const report =
      port.report === undefined ? [] : [{ path: `${withoutExtension(input.path)}.${to}.md`, text: port.report }];
    yield { input, program, module, port, outputs: [...scripts, ...report] };
  }
}

/** Ports one of a program's modules. Undefined if it is refused, which is an error at the line in the way. */
export async function portModule(program: Program, module: Module, request: PortRequest): Promise<Port | undefined> {
  const { source } = module.id;
  const origin = await (await supportFor(program.language)).origin();
  if (!source) throw new Error(`${module.id.path} has no source to port`);
  const mappings = request.mapping?.calls;
  let hasCompany = false;
  const attempt = (isAlone: boolean): Promise<Outcome> =>
    attemptPort(source, origin.units, request, (ledger, methods) => {
      const script = origin.raise({ ...program, module, ledger, methods, mappings, isAlone });
      hasCompany = script.functions.some(({ span }) => span.file !== source);
      return script;
    });
  const whole = await attempt(false);
  if (!(whole instanceof Refusal && origin.canGoAlone && hasCompany)) return announce(whole, source, request);
  const port = announce(await attempt(true), source, request);
  if (port)
    request.diagnostics.warning(
      "port-partial",
      within(source, whole.span),
      `the other files that this script starts are left out. With them, ${whole.message}`,
    );
  return port;
}

/** Makes the neutral script, in the units of the engine that it comes from. */
type Raise = (ledger: Ledger, methods: Methods) => Script;

/** Undefined after an internal error, which has been reported. */
type Outcome = Port | Refusal | undefined;

export async function portScript(
  source: SourceFile,
  original: Units,
  raise: Raise,
  request: PortRequest,
): Promise<Port | undefined> {
  return announce(await attemptPort(source, original, request, raise), source, request);
}

function within(source: SourceFile, span: Span | undefined): Span {
  return span?.file === source ? span : source.span(0);
}

function announce(outcome: Outcome, source: SourceFile, { diagnostics }: PortRequest): Port | undefined {
  if (outcome instanceof Refusal) {
    diagnostics.error("port-refused", within(source, outcome.span), outcome.message);
    return undefined;
  }
  for (const { fidelity, span, reasons } of outcome?.uses ?? []) {
    if (fidelity === "manual")
      diagnostics.warning("port-manual", within(source, span), `left to do by hand: ${reasons.join("; ")}`);
  }
  return outcome;
}

async function attemptPort(source: SourceFile, original: Units, request: PortRequest, raise: Raise): Promise<Outcome> {
  const { to, toDialect, mapping, diagnostics } = request;
  const target = await targetFor(to, toDialect);
  const units = { ...original, metresPerUnit: original.metresPerUnit * (mapping?.scale ?? 1) };
  const outcome = diagnostics.isolate(source, (): Port | Refusal => {
    const [ledger, methods] = [new Ledger(), new Methods(target)];
    try {
      const { script, assets } = mapAssets(inConcepts(raise(ledger, methods), units, ledger), mapping?.assets);
      const lowered = lowerForTarget(script, units, methods, ledger);
      const { files, wiring, names, entries } = target.emit(lowered, ledger);
      // A helper of ours stands for the places that use it, and those are counted.
      const uses = ledger.uses().filter(({ span }) => !(span.file instanceof RecipeFile));
      const report = portReport({
        source: baseName(source.path),
        target: target.title,
        files: files.map(({ path }) => path),
        uses,
        isConcurrent: isConcurrent(script),
        assets,
        wiring,
      });
      return { source, dialect: target.dialect, files, uses, report, wiring: { script: lowered, names, entries } };
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      return new Refusal(failure.span, `this cannot be ported to ${target.title}: ${failure.message}`);
    }
  });
  return !outcome || outcome instanceof Refusal ? outcome : checked(outcome, to, target.title);
}

/** A script in its own language needs no translation, so it is kept as its author wrote it, quirks and all. */
async function roundTrip(source: SourceFile, program: Program, request: PortRequest): Promise<Port | undefined> {
  const { to, toDialect } = request;
  const path = baseName(source.path);
  const origins = [...source.text.matchAll(/^/gm)].map(({ index }) => source.span(index));
  const port = {
    source,
    dialect: toDialect ?? program.dialect.split(", ")[0] ?? "",
    files: [{ path, text: source.text, origins }],
    uses: [],
  };
  return toDialect ? announce(await checked(port, to, `${LANGUAGES[to].title} (${toDialect})`), source, request) : port;
}

/** Reads a port back through its own language's front end. */
export async function readBack(
  { files, dialect }: Port,
  language: Language,
  goal: "check" | "convert",
): Promise<{ program: Program | undefined; diagnostics: Diagnostics }> {
  const request = textRequest(
    Object.fromEntries(files.map(({ path, text }) => [path, text])),
    { from: language, dialect },
    goal,
    goal === "convert",
  );
  const [program] = await compile(request);
  return { program, diagnostics: request.diagnostics };
}

/** The target's checker knows its limits, so it has the last word on whether a port fits. */
async function checked(port: Port, language: Language, title: string): Promise<Port | Refusal> {
  const { diagnostics: found } = await readBack(port, language, "check");
  const faults = found.files().flatMap((file) => found.in(file));
  const fault = faults.find(
    ({ severity, code }) => severity === "error" || code === "engine-limit" || code === "unknown-verb",
  );
  if (!fault) return port;
  const origin = port.files.find(({ path }) => path === fault.span.file.path)?.origins[lineOf(fault.span) - 1];
  const quoted =
    fault.code === "engine-limit" ? "" : ` in \`${fault.span.file.lineText(lineOf(fault.span)).trim().slice(0, 100)}\``;
  return new Refusal(within(port.source, origin), `${title} would not take this port: ${fault.message}${quoted}`);
}
