import { eachStatement, functionsOf } from "../../ir/traverse.js";
import type { Program } from "../../pipeline/compile.js";
import type { Scenario } from "../../simulate/scenario/scenario.js";
import { describeHappening, type TimelineEntry } from "../../simulate/timeline.js";
import { lastIndexAtMost, lineOf, type Span } from "../../source/source-file.js";
import { SCENARIO_LANE, WORLD_LANE, type Moment, type Place, type Track } from "../protocol.js";

/** More than this would only slow the page down. */
const MOST_MOMENTS = 5000;
const MOST_PRINTED = 100_000;

export function placeAt(span: Span | undefined): Place | undefined {
  return span && { path: span.file.path, line: lineOf(span) };
}

/** Gives the name of the function that a position is in: that of the last statement to start at or before it. */
function functionFinder(program: Program | undefined): (position: Span) => string {
  const statements: { span: Span; name: string }[] = [];
  for (const { symbol, body = [] } of program?.modules.flatMap(functionsOf) ?? [])
    eachStatement(body, ({ span }) => statements.push({ span, name: symbol.name }));
  statements.sort((a, b) => a.span.start - b.span.start);
  const byFile = new Map<string, { starts: number[]; names: string[] }>();
  for (const { span, name } of statements) {
    const known = byFile.get(span.file.path) ?? { starts: [], names: [] };
    byFile.set(span.file.path, known);
    known.starts.push(span.start);
    known.names.push(name);
  }
  return ({ file, start }) => {
    const { starts = [], names = [] } = byFile.get(file.path) ?? {};
    return names[lastIndexAtMost(starts, start)] ?? file.path;
  };
}

/** Gathers the entries of one run into what the page draws. */
export class Recorder {
  readonly #functionAt: (position: Span) => string;
  readonly #originOf: (position: Span) => Span | undefined;
  /** Where the events still to come are written. */
  readonly #events: Span[];
  readonly #moments: Moment[] = [];
  #printed = "";
  #omitted = 0;

  /** `originOf` leads from the program's text to the user's. */
  constructor(
    program: Program | undefined,
    scenario: Scenario,
    originOf: (position: Span) => Span | undefined = (position) => position,
  ) {
    this.#functionAt = functionFinder(program);
    this.#originOf = originOf;
    const events = (scenario.data.events ?? []).map(({ at }, index) => ({
      at,
      span: scenario.spanOf(["events", index]),
    }));
    this.#events = events.sort((a, b) => a.at - b.at).map(({ span }) => span);
  }

  add(entry: TimelineEntry, differs = false): void {
    const { type: kind, time, position } = entry;
    if (entry.type === "print" && this.#printed.length < MOST_PRINTED) this.#printed += entry.text;
    const origin = kind === "event" ? this.#events.shift() : position && this.#originOf(position);
    if (this.#moments.length >= MOST_MOMENTS && !differs) return void this.#omitted++;
    const lane = position ? this.#functionAt(position) : kind === "event" ? SCENARIO_LANE : WORLD_LANE;

    this.#moments.push({ kind, time, text: describeEntry(entry), lane, place: placeAt(origin), differs });
  }

  track(title: string): Track {
    const printed = this.#printed.length < MOST_PRINTED ? this.#printed : `${this.#printed.slice(0, MOST_PRINTED)}…`;
    return { title, moments: this.#moments, printed, omitted: this.#omitted };
  }
}

export function describeEntry(entry: TimelineEntry): string {
  return describeHappening(entry)
    .replace(/^(->|==) /, "")
    .slice(0, 400);
}
