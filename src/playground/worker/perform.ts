import type { Language, Module } from "../../ir/declarations.js";
import type { Program } from "../../pipeline/compile.js";

import { readBack } from "../../pipeline/port-script.js";
import { portModule, starterFor } from "../../pipeline/port.js";
import { runProgram } from "../../pipeline/run.js";
import { describeCaveat, originInSource, OUTCOME_PHRASES, verifyPort, type Verdict } from "../../pipeline/verify.js";
import { readScenario, type Scenario } from "../../simulate/scenario/scenario.js";
import type { TimelineEntry } from "../../simulate/timeline.js";
import { Diagnostics } from "../../source/diagnostics.js";
import { SourceFile, type Span } from "../../source/source-file.js";
import {
  messageOf,
  SCENARIO_PATH,
  shortTitle,
  type Performance,
  type Problem,
  type Remark,
  type Track,
  type Workspace,
} from "../protocol.js";
import { problemsIn, read } from "./reading.js";
import { describeEntry, placeAt, Recorder } from "./tracks.js";

interface Comparison {
  readonly tracks?: readonly Track[];
  readonly remarks: readonly Remark[];
}

/** Runs the workspace to its scenario and, given a target, its port beside it. */
export async function perform(workspace: Workspace, target: Language | undefined): Promise<Performance> {
  const { program, module, diagnostics: ofReading } = await read(workspace, "convert", true);
  if (!program || !module || ofReading.files().some((file) => ofReading.hasErrors(file))) return refusal(ofReading);

  const diagnostics = new Diagnostics();
  // A script that has no outline can still run, in an empty world.
  const starter = workspace.scenario === undefined ? await starterFor(program, module).catch(() => "") : undefined;
  const text = workspace.scenario ?? starter ?? "";
  const scenario = readScenario(new SourceFile(SCENARIO_PATH, text.trim() ? text : "version: 1"), diagnostics);
  if (!scenario) return refusal(diagnostics, starter);
  const recorder = new Recorder(program, scenario);
  const outcome = await runProgram(program, { scenario, diagnostics, observe: (entry) => recorder.add(entry) });
  const problems = problemsIn(diagnostics);
  if (!outcome) return refusal(diagnostics, starter);

  const wasStopped = problems.some(({ severity, code }) => severity === "error" && code !== "expectation");
  const comparison =
    target && !wasStopped ? await compare(program, module, target, scenario).catch(failedComparison) : undefined;
  return {
    starter,
    tracks: comparison?.tracks ?? [recorder.track(shortTitle(program.language))],
    remarks: [
      ...(comparison?.remarks ?? []),
      ...(wasStopped ? [] : [summary(outcome.time, scenario, problems)]),
      ...problems.map(remarkOn),
    ],
    problems,
  };
}

function refusal(diagnostics: Diagnostics, starter?: string): Performance {
  const problems = problemsIn(diagnostics).filter(({ severity }) => severity === "error");
  const remarks = problems.length > 0 ? problems.map(remarkOn) : [bad("This file cannot be run by itself.")];
  return { starter, tracks: [], remarks, problems };
}

function bad(text: string): Remark {
  return { tone: "bad", text };
}

function remarkOn({ severity, message, path, line }: Problem): Remark {
  return { tone: severity === "error" ? "bad" : "plain", text: message, place: { path, line } };
}

function failedComparison(failure: unknown): Comparison {
  return { remarks: [bad(`The port could not be compared: ${messageOf(failure)}.`)] };
}

function summary(time: number, scenario: Scenario, problems: readonly Problem[]): Remark {
  const ran = `Ran for ${time.toFixed(2)} s of game time`;
  const expected = scenario.data.expect?.length ?? 0;
  if (expected === 0) return { tone: "plain", text: `${ran}.` };
  const failed = problems.filter(({ code }) => code === "expectation").length;
  return { tone: failed > 0 ? "bad" : "good", text: `${ran}. Expectations met: ${expected - failed} of ${expected}.` };
}

async function compare(program: Program, module: Module, to: Language, scenario: Scenario): Promise<Comparison> {
  const diagnostics = new Diagnostics();
  const port = await portModule(program, module, { to, scenario, diagnostics });
  if (!port) return { remarks: problemsIn(diagnostics).map(remarkOn) };
  const verdict = await verifyPort(program, port, { to });
  const inSource = (position: Span): Span | undefined =>
    program.inputs.some(({ file }) => file === position.file) ? position : originInSource(port, position);
  const track = (side: "original" | "port", subject: Program | undefined, title: string): Track => {
    const recorder = new Recorder(subject, scenario, inSource);
    const odd = verdict.difference?.[side];
    // A printed line is compared as a copy of its entry.
    const isOdd = (entry: TimelineEntry): boolean =>
      entry === odd ||
      (odd?.type === "print" && entry.type === "print" && entry.time === odd.time && entry.position === odd.position);
    // Each engine has its own calls, so only what comes of them is compared.
    for (const entry of verdict.timelines[side]) if (entry.type !== "call") recorder.add(entry, isOdd(entry));
    return recorder.track(title);
  };
  const title = shortTitle(to);
  return {
    tracks: [
      track("original", program, `${shortTitle(program.language)} original`),
      track("port", (await readBack(port, to, "convert")).program, `${title} port`),
    ],
    remarks: describeVerdict(verdict, title, inSource),
  };
}

function describeVerdict(verdict: Verdict, title: string, inSource: (position: Span) => Span | undefined): Remark[] {
  const { outcome, difference, gaps, failures, compared, lines, unreached } = verdict;
  const headline = `The ${title} port ${OUTCOME_PHRASES[outcome]}`;
  const reach = `lines reached: ${lines - unreached.length} of ${lines}`;
  const omissions = verdict.omissions.map((text): Remark => ({ tone: "plain", text }));
  if (outcome === "same")
    return [{ tone: "good", text: `${headline} (effects compared: ${compared}; ${reach}).` }, ...omissions];
  const side = (label: string, entry: TimelineEntry | undefined): Remark => ({
    tone: "plain",
    text: entry ? `${label}, at ${entry.time.toFixed(3)} s: ${describeEntry(entry)}` : `${label}: nothing of the kind`,
    place: placeAt(entry?.position && inSource(entry.position)),
  });
  return [
    { tone: difference ? "bad" : "plain", text: `${headline}.` },
    ...(difference
      ? [side("Original", difference.original), side("Port", difference.port)]
      : gaps.map(({ text, span }): Remark => ({ tone: "plain", text, place: placeAt(span && inSource(span)) }))),
    ...verdict.caveats.map((use): Remark => ({ tone: "plain", text: describeCaveat(use), place: placeAt(use.span) })),
    ...failures.map(({ message, span }) => ({ ...bad(message), place: placeAt(inSource(span)) })),
  ];
}
