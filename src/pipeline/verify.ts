import type { Language, Module } from "../ir/declarations.js";
import type { Use } from "../port/ledger.js";
import { isEntity } from "../port/quantities.js";
import { firstDifference, observations, type Difference } from "../simulate/compare.js";
import { looseName } from "../simulate/scenario/placement.js";
import { readScenario, type Scenario } from "../simulate/scenario/scenario.js";
import { starterScenario } from "../simulate/scenario/starter.js";
import type { TimelineEntry } from "../simulate/timeline.js";
import { Diagnostics, type Diagnostic } from "../source/diagnostics.js";
import { baseName, withoutExtension } from "../source/paths.js";
import { lineOf, SourceFile, type Span } from "../source/source-file.js";
import type { Input, Program } from "./compile.js";
import { outline, readBack, type Port } from "./port.js";
import { runProgram } from "./run.js";

export interface VerifyRequest {
  readonly to: Language;
  /** By default, the starter one. */
  readonly scenario?: Scenario | undefined;
  readonly until?: number | undefined;
  readonly seed?: number | undefined;
}

export interface Verdict {
  readonly agrees: boolean;
  readonly difference: Difference | undefined;
  /** What the report says of the lines that differ, which is the likely cause. */
  readonly caveats: readonly Use[];
  /** What stopped either run. */
  readonly failures: readonly Diagnostic[];
  /** How many effects and printed lines the original had. */
  readonly compared: number;
  /** Lines of the original with a statement: how many there are, and those that never ran. */
  readonly lines: number;
  readonly unreached: readonly number[];
  readonly timelines: { readonly original: readonly TimelineEntry[]; readonly port: readonly TimelineEntry[] };
}

/** Short frames, so that neither engine's rounding of waits hides or causes a difference. */
export const VERIFY_FRAME = 4;

export async function starterFor(program: Program, module: Module): Promise<string> {
  return starterScenario(await outline(program, module));
}

/** Runs a script and its port, as read back by the target's front end, on one scenario, and compares what they did. */
export async function verifyPort(
  program: Program,
  module: Module,
  port: Port,
  request: VerifyRequest,
): Promise<Verdict> {
  const diagnostics = new Diagnostics();
  const given =
    request.scenario ?? readScenario(new SourceFile("starter.yaml", await starterFor(program, module)), diagnostics);
  const until = request.until ?? given?.data.until ?? 60;
  // Expectations are for `run`.
  const scenario = given && { ...given, data: { ...given.data, expect: undefined } };
  const play = async (
    subject: Program | undefined,
    own: Scenario | undefined,
    isBlamed?: (statement: Span) => boolean,
  ): Promise<[TimelineEntry[], Awaited<ReturnType<typeof runProgram>>]> => {
    const timeline: TimelineEntry[] = [];
    return [
      timeline,
      subject &&
        (await runProgram(subject, {
          scenario: own,
          until,
          seed: request.seed,
          frame: VERIFY_FRAME,
          isOriginal: !isBlamed,
          isBlamed,
          diagnostics,
          observe: (entry) => timeline.push(entry),
        })),
    ];
  };
  const inputs = program.inputs.toSorted((a, b) => Number(b.file === port.source) - Number(a.file === port.source));
  // A level would place every cog that it is given, so those that the scenario does not name stay out.
  const named = new Set(scenario?.data.scripts?.map(({ script }) => looseName(withoutExtension(script))));
  const isPlaced = ({ file }: Input): boolean =>
    program.language !== "cog" || file === port.source || named.has(looseName(withoutExtension(baseName(file.path))));
  const [original, outcome] = await play({ ...program, inputs: inputs.filter(isPlaced) }, scenario);
  const back = await readBack(port, request.to, "convert");
  const [ported] = await play(
    back.program,
    scenario && forPort(scenario, port),
    (span) => originInSource(port, span) !== undefined,
  );

  const failures = [diagnostics, back.diagnostics]
    .flatMap((found) => found.files().flatMap((file) => found.in(file)))
    .filter(({ severity }) => severity === "error");
  const seen = observations(original);
  const difference = firstDifference(seen, observations(ported), until);
  const linesOf = (spans: Iterable<Diagnostic["span"]> = []): Set<number> =>
    new Set([...spans].filter(({ file }) => file === port.source).map(lineOf));
  const [lines, reached] = [linesOf(outcome?.statements), linesOf(outcome?.reached)];
  const unreached = [...lines].filter((line) => !reached.has(line)).sort((a, b) => a - b);
  return {
    agrees: !difference && failures.length === 0,
    difference,
    caveats: difference ? caveatsAt(difference, port) : [],
    failures,
    compared: seen.length,
    lines: lines.size,
    unreached,
    timelines: { original, port: ported },
  };
}

function caveatsAt({ original, port: ported }: Difference, port: Port): Use[] {
  const places = [original?.position, ported?.position && originInSource(port, ported.position)];
  const isThere = ({ span }: Use): boolean =>
    places.some((place) => place?.file === span.file && lineOf(place) === lineOf(span));
  return port.uses.filter((use) => use.fidelity !== "exact" && isThere(use));
}

/** A caveat as a sentence. */
export function describeCaveat({ span, what, fidelity, reasons }: Use): string {
  return `Line ${lineOf(span)}: \`${what}\` is ${fidelity === "manual" ? "left to do by hand" : "approximate"}: ${reasons.join("; ")}.`;
}

/** The place in the original that a place in its port came from. A helper of ours has none. */
export function originInSource({ files, source }: Port, span: Span): Span | undefined {
  const origin = files.find(({ path }) => path === span.file.path)?.origins[lineOf(span) - 1];
  return origin?.file === source ? origin : undefined;
}

/** The scenario with the names that the port has given to the original's values and messages. */
export function forPort(scenario: Scenario, { wiring }: Port): Scenario {
  if (!wiring) return scenario;
  const { values = {}, self, entities = {}, events = [] } = scenario.data;
  const given = new Map(Object.entries(values).map(([name, value]) => [looseName(name), value]));
  const own = wiring.script.variables.flatMap(({ symbol, isSelf }) => {
    const namesake = isEntity(symbol.type)
      ? [...Object.keys(entities), "player"].find(
          (name) => looseName(name) === looseName(symbol.name).replace(/^player1$/, "player"),
        )
      : undefined;
    const [name, value] = [wiring.names.get(symbol), (isSelf ? self : given.get(looseName(symbol.name))) ?? namesake];
    return name !== undefined && value !== undefined ? [[name, value] as const] : [];
  });
  const entries = new Map(
    [...wiring.entries].map(([{ name, symbol }, entry]) => [looseName(name ?? symbol.name), entry]),
  );
  const renamed = events.map((event) =>
    event.message === undefined
      ? event
      : { ...event, to: undefined, message: entries.get(looseName(event.message)) ?? event.message },
  );
  return {
    ...scenario,
    data: { ...scenario.data, self: undefined, scripts: undefined, values: Object.fromEntries(own), events: renamed },
  };
}
