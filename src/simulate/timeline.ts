import { baseName } from "../source/paths.js";
import { lineOf, type Span } from "../source/source-file.js";
import { isVector } from "../runtime/core/vector.js";
import { describeValue, shortNumber } from "./describe.js";
import type { Effect } from "./world/world.js";

/** An argument as it was at the time of the call: as text, and as plain data. */
export interface Argument {
  readonly text: string;
  readonly data: unknown;
}

export function argumentOf(value: unknown): Argument {
  const text = describeValue(value);
  if (isVector(value)) return { text, data: [value.x, value.y, value.z].map(shortNumber) };
  const isPlain = value === null || typeof value === "string" || typeof value === "boolean";
  return { text, data: typeof value === "number" ? shortNumber(value) : isPlain ? value : text };
}

export type Happening =
  /** `known` is false for a call that has no meaning in the world yet. */
  | { readonly type: "call"; readonly call: string; readonly args: readonly Argument[]; readonly known: boolean }
  | ({ readonly type: "effect" } & Effect)
  | { readonly type: "print"; readonly text: string }
  /** One of the scenario's. */
  | { readonly type: "event"; readonly event: string; readonly subject: string };

export type TimelineEntry = Happening & {
  /** In seconds. */
  readonly time: number;
  /** Why the run that it is compared with need not have it. */
  readonly excuse?: string | undefined;
  /** The statement that caused it; absent when the world did. */
  readonly position: Span | undefined;
};

/** To the millimetre, and with a vector as a list. */
export function rounded(detail: unknown): unknown {
  if (typeof detail === "number") return Number(detail.toFixed(3));
  return typeof detail === "object" && detail ? Object.values(detail).map(rounded) : detail;
}

export function describeHappening(entry: Happening): string {
  switch (entry.type) {
    case "call":
      return `${entry.call}(${entry.args.map(({ text }) => text).join(", ")})${entry.known ? "" : "  (no meaning yet)"}`;
    case "effect":
      return ["->", entry.kind, entry.subject, ...entry.details.map((detail) => describeValue(rounded(detail)))]
        .filter(Boolean)
        .join(" ");
    case "print":
      return `print ${JSON.stringify(entry.text.replace(/\n$/, ""))}`;
    case "event":
      return `== ${entry.event} ${entry.subject}`;
  }
}

export function placeOf({ position }: Pick<TimelineEntry, "position">): string {
  return position ? `${baseName(position.file.path)}:${lineOf(position)}` : "";
}

export function timelineLine(entry: TimelineEntry): string {
  return `${entry.time.toFixed(3).padStart(8)}  ${placeOf(entry).padEnd(20)}  ${describeHappening(entry)}`;
}

export function timelineJson(entry: TimelineEntry): object {
  const { type, time, position } = entry;
  const common = { type, time, script: position?.file.path ?? null, line: position ? lineOf(position) : null };
  if (type === "call")
    return { ...common, call: entry.call, arguments: entry.args.map(({ data }) => data), known: entry.known };
  if (type === "effect")
    return { ...common, effect: entry.kind, subject: entry.subject ?? null, details: entry.details.map(rounded) };
  return type === "print" ? { ...common, text: entry.text } : { ...common, event: entry.event, subject: entry.subject };
}
