import type { Module } from "../ir/declarations.js";
import type { Level } from "../levels/level.js";
import { withLevelValues } from "../port/cast.js";
import { Ledger } from "../port/ledger.js";
import { companyOf } from "../port/link/company.js";
import { contactsOf, type Contacts } from "../port/link/sending.js";
import { inConcepts } from "../port/lower.js";
import type { Origin } from "../port/raiser.js";
import { Refusal } from "../port/script.js";
import type { Setting } from "../port/setting.js";
import { ScenarioError } from "../simulate/scenario/placement.js";
import { readScenario, type Scenario } from "../simulate/scenario/scenario.js";
import { starterScenario } from "../simulate/scenario/starter.js";
import { Diagnostics } from "../source/diagnostics.js";
import { baseName, folderOf, joinPath, withoutExtension } from "../source/paths.js";
import { SourceFile } from "../source/source-file.js";
import type { Input, Program } from "./compile.js";
import { LANGUAGES, supportFor } from "./languages.js";
import {
  announce,
  attemptPort,
  checked,
  targetFor,
  within,
  type Outcome,
  type Port,
  type PortRequest,
  type TextFile,
} from "./port-script.js";
import { settingOf } from "./setting.js";

/** The text of a scenario that reaches each of a script's handlers, with the entities of its level if it has one. */
export async function starterFor(program: Program, module: Module, level?: Level, room?: number): Promise<string> {
  const origin = await (await supportFor(program.language)).origin();
  const [ledger, setting] = [
    new Ledger(),
    level && settingOf({ language: program.language, level, modules: [module], meanings: origin.levels, scale: 1 }),
  ];
  const raised = origin.raise({ ...program, module, ledger, setting, room, methods: undefined, mappings: undefined });
  const script = setting ? withLevelValues(raised, setting) : raised;
  return starterScenario(
    { ...inConcepts(script, origin.units, ledger), variables: script.variables },
    level !== undefined,
    origin.levels?.starterClasses,
  );
}

/** A scenario that is named after one of the scripts is about that one alone. */
export function isAbout(scenario: Scenario, { path }: Input): boolean {
  const stemOf = (of: string): string => withoutExtension(baseName(of)).toLowerCase();
  return stemOf(path) === stemOf(scenario.spanOf([]).file.path);
}

export interface PortedInput {
  readonly input: Input;
  readonly program: Program;
  readonly module: Module | undefined;
  readonly port: Port;
  /** The port's scripts, level, scenario and report, by their paths in the output folder. */
  readonly outputs: readonly TextFile[];
}

/** Ports each of the program's inputs that has no error. Those that talk to each other get one port between them. */
export async function* portProgram(program: Program, request: PortRequest): AsyncGenerator<PortedInput> {
  const { to, diagnostics } = request;
  const modules = new Map(program.modules.map((module) => [module.id.source, module]));
  const subjects = program.inputs.filter((input) => request.scenario && isAbout(request.scenario, input));
  const linked = new Map<SourceFile, PortedInput>();
  const apart = new Set<Module>();
  for (const input of new Set([...subjects, ...program.inputs].filter(({ file }) => !diagnostics.hasErrors(file)))) {
    const [module, lead] = [modules.get(input.file), linked.get(input.file)];
    if (lead) {
      yield { ...lead, input, module };
      continue;
    }
    const scenario = subjects.length === 0 || subjects.includes(input) ? request.scenario : undefined;
    const port =
      program.language === to
        ? await roundTrip(input.file, program, request)
        : module && (await portModule(program, module, { ...request, scenario }, apart));
    if (!port) continue;
    const { files, room } = port;
    const own: TextFile[] = [...files, ...(room?.files ?? []), ...(room && scenario ? [room.scenario] : [])];
    const written = own.map((file) => ({
      ...file,
      path: file.shared?.isAtRoot ? file.path : joinPath(folderOf(input.path), file.path),
    }));
    const report =
      port.report === undefined ? [] : [{ path: `${withoutExtension(input.path)}.${to}.md`, text: port.report }];
    const ported = { input, program, module, port, outputs: [...written, ...report] };
    for (const file of port.company ?? []) linked.set(file, ported);
    yield ported;
  }
}

/** In characters: how much of its mod's other files a script is tried with, once the game has refused them all. */
const SMALLER_ROOMS = [100_000, 30_000, 3_000, 0];

const CONTACTS = new WeakMap<Module, Contacts>();

function contactsIn(program: Program, origin: Origin, { module }: Setting): Contacts {
  const outline = {
    ...program,
    module,
    ledger: new Ledger(),
    setting: undefined,
    methods: undefined,
    mappings: undefined,
  };
  const contacts = CONTACTS.get(module) ?? contactsOf(origin.raise(outline));
  CONTACTS.set(module, contacts);
  return contacts;
}

/**
 * Ports one of a program's modules. Undefined if it is refused, which is an error at the line in the way. `apart`
 * gathers the scripts that the target would not take together, so that this is tried only once.
 */
export async function portModule(
  program: Program,
  module: Module,
  request: PortRequest,
  apart = new Set<Module>(),
): Promise<Port | undefined> {
  const { source } = module.id;
  const origin = await (await supportFor(program.language)).origin();
  if (!source) throw new Error(`${module.id.path} has no source to port`);
  const { level, mapping, diagnostics } = request;
  const { roomForOtherFiles } = await targetFor(request.to, request.toDialect);
  const given = request.scenario ?? (await starterScenarioFor(program, module, level, roomForOtherFiles));
  const others = program.modules.filter(
    (other) =>
      other !== module &&
      other.id.origin === "input" &&
      !(other.id.source && diagnostics.hasErrors(other.id.source) && origin.sends),
  );
  const setting = diagnostics.isolate(source, () => {
    try {
      return settingOf({
        language: program.language,
        level,
        scenario: given,
        modules: [module, ...others],
        meanings: origin.levels,
        scale: mapping?.scale ?? 1,
      });
    } catch (failure) {
      if (!(failure instanceof ScenarioError)) throw failure;
      return void diagnostics.error(
        "scenario",
        source.span(0),
        `the scenario does not fit this script: ${failure.message}`,
      );
    }
  });
  if (!setting) return undefined;
  const company = (origin.sends &&
    !apart.has(module) &&
    diagnostics.isolate(source, () => companyOf(setting, (each) => contactsIn(program, origin, each)))) || [setting];
  let hasCompany = company.length > 1;
  const attempt = (room: number | undefined): Promise<Outcome> =>
    attemptPort(
      { source, units: origin.units, setting, company: room === 0 ? [setting] : company },
      { ...request, scenario: given },
      (ledger, methods, own) => {
        const script = origin.raise({
          ...program,
          module: own.module,
          ledger,
          setting: own,
          methods,
          mappings: mapping?.calls,
          room,
        });
        hasCompany ||= origin.canGoAlone === true && script.functions.some(({ span }) => span.file !== source);
        return script;
      },
    );
  const whole = await attempt(roomForOtherFiles);
  if (!(whole instanceof Refusal && hasCompany)) return announce(whole, source, request);
  for (const member of company) apart.add(member.module);
  let fewer: Outcome = whole;
  for (const room of origin.measuresRoom ? SMALLER_ROOMS : [0])
    if (fewer instanceof Refusal && room < (roomForOtherFiles ?? Infinity)) fewer = await attempt(room);
  const port = announce(fewer, source, request);
  if (port)
    request.diagnostics.warning(
      "port-partial",
      within(source, whole.span),
      `other files that this script starts or talks to are left out. With them, ${whole.message}`,
    );
  return port;
}

/** Undefined if the script has no outline, which porting it will then explain. */
async function starterScenarioFor(
  program: Program,
  module: Module,
  level: Level | undefined,
  room: number | undefined,
): Promise<Scenario | undefined> {
  const text = await starterFor(program, module, level, room).catch(() => undefined);
  return text === undefined ? undefined : readScenario(new SourceFile("starter.yaml", text), new Diagnostics());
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
    surroundings: { scenario: request.scenario, level: request.level },
  };
  return toDialect ? announce(await checked(port, to, `${LANGUAGES[to].title} (${toDialect})`), source, request) : port;
}
