import type { Language } from "../ir/declarations.js";
import type { Use } from "../port/ledger.js";
import { compare, observations, type Comparison, type Difference } from "../simulate/compare.js";
import { looseName } from "../simulate/scenario/placement.js";
import { readScenario } from "../simulate/scenario/scenario.js";
import { describeHappening, placeOf, type TimelineEntry } from "../simulate/timeline.js";
import { Diagnostics, type Diagnostic } from "../source/diagnostics.js";
import { baseName, withoutExtension } from "../source/paths.js";
import { lineOf, SourceFile, type Span } from "../source/source-file.js";
import type { Input, Program } from "./compile.js";
import { readLevel } from "./level.js";
import { readBack, type Port } from "./port-script.js";
import { asAtStart, asOriginals, forComparing } from "./port-timeline.js";
import { reachTest } from "./reach.js";
import { runProgram, type RunOutcome, type RunRequest } from "./run.js";
import { steppedIn } from "../port/room.js";
import { withComparableMotion } from "../simulate/steps.js";

export interface VerifyRequest extends Pick<RunRequest, "until" | "seed" | "memoryGauge"> {
  readonly to: Language;
}

/** Something that keeps two runs which agree from proving a port. */
export interface Gap {
  readonly text: string;
  readonly span?: Span | undefined;
}

export interface Verdict {
  readonly outcome: "same" | "different" | "not-proven";
  readonly difference: Difference | undefined;
  /** What the report says of the lines that differ, which is the likely cause. */
  readonly caveats: readonly Use[];
  readonly gaps: readonly Gap[];
  /** What stopped either run. */
  readonly failures: readonly Diagnostic[];
  /** How many effects and printed lines the two had in common. */
  readonly compared: number;
  /** A sentence for each thing that the comparison has left out. */
  readonly omissions: readonly string[];
  /** Lines of the original with a statement: how many there are, and those that never ran. */
  readonly lines: number;
  readonly unreached: readonly number[];
  readonly timelines: { readonly original: readonly TimelineEntry[]; readonly port: readonly TimelineEntry[] };
}

export const OUTCOME_PHRASES: Readonly<Record<Verdict["outcome"], string>> = {
  same: "does the same",
  different: "differs",
  "not-proven": "is not proven",
};

/** Short frames, so that neither engine's rounding of waits hides or causes a difference. */
const VERIFY_FRAME = 4;

const WEIGHTLESS = "Neither player had any weight, since the script pushes him and no level was given.";
/** The kinds of excused effects that a player notices only by what follows. Any other of the original's needs a partner for a proof. */
const INDIRECT: ReadonlySet<string> = new Set(["enabled", "trigger", "locked", "open", "remove", "health"]);
const MOST_NAMED = 4;

type Play = Pick<RunRequest, "until" | "seed" | "memoryGauge" | "diagnostics">;

async function play(
  program: Program | undefined,
  request: Omit<RunRequest, "observe">,
): Promise<[TimelineEntry[], RunOutcome | undefined]> {
  const timeline: TimelineEntry[] = [];
  // Expectations are for `run`.
  const scenario = request.scenario && { ...request.scenario, data: { ...request.scenario.data, expect: undefined } };
  const observe = (entry: TimelineEntry): unknown => timeline.push(entry);
  return [timeline, program && (await runProgram(program, { ...request, scenario, frame: VERIFY_FRAME, observe }))];
}

/** Runs a port from the text of its scripts, level and scenario, and tells what it did in the original's names. */
export async function playPort(port: Port, to: Language, request: Play): Promise<TimelineEntry[]> {
  const { diagnostics } = request;
  const back = await readBack(port, to, "convert");
  for (const file of back.diagnostics.files()) back.diagnostics.in(file).forEach((found) => diagnostics.add(found));
  const { room, surroundings } = port;
  const [levelFile] = room?.files ?? [];
  // A script that is kept in its own language keeps its surroundings.
  let own = surroundings;
  if (room && levelFile) {
    const bytes = new TextEncoder().encode(levelFile.text);
    const level = await readLevel({
      path: levelFile.path,
      bytes,
      language: to,
      folders: back.program?.folders ?? [],
      diagnostics,
    });
    if (!level) return [];
    own = { level, scenario: readScenario(new SourceFile(room.scenario.path, room.scenario.text), diagnostics) };
  }
  const [timeline] = await play(back.program, {
    ...request,
    ...own,
    isWeightless: room?.isWeightless,
    isBlamed: (span) => originInSource(port, span) !== undefined,
  });
  return room ? timeline.map(asOriginals(room)) : timeline;
}

/** Runs a script where it was ported from, and its port in its own level, and compares what they did. */
export async function verifyPort(program: Program, port: Port, request: VerifyRequest): Promise<Verdict> {
  const { scenario, level } = port.surroundings;
  const run: Play = {
    until: request.until ?? scenario?.data.until ?? 60,
    seed: request.seed,
    memoryGauge: request.memoryGauge,
    diagnostics: new Diagnostics(),
  };
  const inputs = program.inputs.toSorted((a, b) => Number(b.file === port.source) - Number(a.file === port.source));
  // A level would place every cog that it is given, so those that the scenario does not name stay out.
  const named = new Set(scenario?.data.scripts?.map(({ script }) => looseName(withoutExtension(script))));
  const isPlaced = ({ file }: Input): boolean =>
    program.language !== "cog" ||
    file === port.source ||
    port.company?.includes(file) === true ||
    named.has(looseName(withoutExtension(baseName(file.path))));
  const excuses = [...(port.room?.excuses ?? [])];
  const [played, outcome] = await play(
    { ...program, inputs: inputs.filter(isPlaced) },
    {
      ...run,
      scenario,
      level,
      enclosure: level ? undefined : port.room?.room.bounds,
      isOriginal: true,
      started: (world) => excuses.push(asAtStart(world)),
    },
  );
  const manual = port.uses.filter(({ fidelity }) => fidelity === "manual");
  const original = port.room ? played.map(forComparing(port.room, manual)) : played;
  const ported = await playPort({ ...port, room: port.room && { ...port.room, excuses } }, request.to, run);

  const failures = run.diagnostics
    .files()
    .flatMap((file) => run.diagnostics.in(file))
    .filter(({ severity }) => severity === "error");
  const stepped = steppedIn(port.room?.room);
  const [ours, theirs] = withComparableMotion(original, ported, stepped);
  const seen = observations(ours);
  const { difference: parting, compared, excused } = compare(seen, observations(theirs), run.until ?? 0);
  const lacks = [...(outcome?.lacks ?? [])];
  // Once the original's run has left what the game would do, it is no measure of the port.
  const isUnjudged =
    parting !== undefined &&
    (lacks.some(([, since]) => since <= timeOf(parting) + VERIFY_FRAME / 1000) ||
      isOfSkippedCall(parting, original, port));
  const difference = isUnjudged ? undefined : parting;
  const wasReached = reachTest(outcome);
  const own = new Set<TimelineEntry>(seen);
  const isUnproven = (effect: Comparison["excused"][number]): boolean => own.has(effect) && !INDIRECT.has(effect.kind);
  const gaps = [
    ...(failures.length > 0 ? [{ text: "A run stopped with an error." }] : []),
    ...describeLacks(lacks),
    ...(isUnjudged ? [{ text: describeParting(parting) }] : []),
    ...(!parting && seen.every(({ excuse }) => excuse !== undefined) && compared === 0
      ? [{ text: "The original did nothing that a player could notice, so nothing was compared." }]
      : []),
    ...manual.filter((use) => wasReached(use.span)).map((use) => ({ text: describeCaveat(use), span: use.span })),
    ...describeExcused(isUnjudged ? [] : excused.filter(isUnproven)).map((text) => ({ text })),
    ...meaninglessCalls(original, "original"),
    ...meaninglessCalls(ported, "port"),
  ];
  const linesOf = (spans: Iterable<Span> = []): Set<number> =>
    new Set([...spans].filter(({ file }) => file === port.source).map(lineOf));
  const [lines, reached] = [linesOf(outcome?.statements), linesOf(outcome?.reached)];
  return {
    outcome: difference ? "different" : gaps.length > 0 ? "not-proven" : "same",
    difference,
    caveats: difference ? caveatsAt(difference, port) : [],
    gaps,
    failures,
    compared,
    omissions: [
      ...(port.room?.isWeightless ? [WEIGHTLESS] : []),
      ...describeStepped(stepped),
      ...describeExcused(isUnjudged ? [] : excused.filter((effect) => !isUnproven(effect))),
    ],
    lines: lines.size,
    unreached: [...lines].filter((line) => !reached.has(line)).sort((a, b) => a - b),
    timelines: { original, port: ported },
  };
}

function listed(names: readonly unknown[]): string {
  return names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? " and more" : "");
}

function timeOf({ original, port }: Difference): number {
  return Math.min(original?.time ?? Infinity, port?.time ?? Infinity);
}

/** Whether the port's effect comes first, and from a line whose call the original's run could not carry out. */
function isOfSkippedCall(difference: Difference, original: readonly TimelineEntry[], port: Port): boolean {
  const { position, time } = difference.port ?? {};
  const origin = position && originInSource(port, position);
  if (!origin || time !== timeOf(difference)) return false;
  const isThere = (place: Span | undefined): boolean => place?.file === origin.file && lineOf(place) === lineOf(origin);
  return original.some((entry) => entry.type === "call" && !entry.known && isThere(entry.position));
}

function describeLacks(lacks: readonly (readonly [sentence: string, since: number])[]): Gap[] {
  return lacks.map(([sentence, since]) => ({
    text: `From ${since.toFixed(3)} s the original's run is not the game's: ${sentence}.`,
  }));
}

function describeParting({ original, port }: Difference): string {
  const told = (entry: TimelineEntry | undefined): string =>
    entry ? `\`${describeHappening(entry).replace(/^-> /, "")}\` at ${entry.time.toFixed(3)} s` : "nothing of the kind";
  return `The runs then part, and either may be wrong: the original has ${told(original)}, and the port ${told(port)}.`;
}

function describeStepped(stepped: readonly (string | undefined)[]): string[] {
  if (stepped.length === 0) return [];
  return [`Not compared: the pace of ${listed(stepped)}, which the port moves in steps. Each rest is compared.`];
}

function describeExcused(excused: Comparison["excused"]): string[] {
  const byReason = new Map<string | undefined, Set<string>>();
  for (const { excuse, kind, subject } of excused)
    byReason.set(excuse, (byReason.get(excuse) ?? new Set<string>()).add(`\`${kind}\` of ${subject}`));
  return [...byReason].map(([reason, effects]) => `Not compared: ${listed([...effects])}, since ${reason}.`);
}

function meaninglessCalls(timeline: readonly TimelineEntry[], side: "original" | "port"): Gap[] {
  const calls = timeline.flatMap((entry) =>
    entry.type === "call" && !entry.known ? [[entry.call, entry] as const] : [],
  );
  return [...new Map(calls.toReversed())].reverse().map(([call, entry]) => ({
    text: `The ${side} calls \`${call}\`${entry.position ? ` at ${placeOf(entry)}` : ""}, which has no meaning in the world.`,
    span: entry.position,
  }));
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
