import { describeValue } from "../describe.js";
import type { TimelineEntry } from "../timeline.js";
import type { Entity } from "../world/entity.js";
import { stateOf } from "../world/recorded.js";
import { assetKey } from "../world/asset-key.js";
import type { World } from "../world/world.js";
import type { ExpectationData, ScenarioValue } from "./schema.js";

const TOLERANCE = 0.1;
const PROPERTIES = [
  "position",
  "angles",
  "velocity",
  "health",
  "team",
  "score",
  "visible",
  "solid",
  "enabled",
  "frame",
] as const;

function agrees(actual: unknown, wanted: ScenarioValue, within: number): boolean {
  if (Array.isArray(wanted))
    return (
      typeof actual === "object" &&
      Object.values(actual ?? []).length === 3 &&
      Object.values(actual ?? []).every((part, index) => agrees(part, wanted[index] ?? 0, within))
    );
  if (typeof wanted === "number") return actual !== undefined && Math.abs(Number(actual) - wanted) <= within + 1e-9;
  return typeof wanted === "string" ? actual === wanted || actual === assetKey(wanted) : actual === wanted;
}

function propertyOf(entity: Entity | undefined, name: string): unknown {
  if (name === "exists" || !entity) return name === "exists" ? entity !== undefined : undefined;
  const own = PROPERTIES.find((property) => property === name);
  if (own) return entity[own];
  if (name === "attachedTo") return entity.parent?.name ?? "none";
  const [table, key = ""] = name.split(/\.(.*)/);
  return table === "inventory"
    ? (entity.inventory.get(key) ?? 0)
    : table === "keys"
      ? entity.keys.get(key)
      : stateOf(entity, name);
}

/** How the entity differs from what is expected of it now. */
export function stateFailures({ entity = "", has = {}, within = TOLERANCE }: ExpectationData, world: World): string[] {
  return Object.entries(has).flatMap(([name, wanted]) => {
    const actual = propertyOf(world.find(entity), name);
    const found =
      actual !== undefined
        ? `is ${describeValue(actual, 3)}`
        : world.find(entity)
          ? "was never set"
          : "is unknown, since the entity is gone";
    return agrees(actual, wanted, within)
      ? []
      : `at ${world.time.toFixed(2)} s, ${name} of ${entity} ${found}; expected ${describeValue(wanted)}`;
  });
}

/** How a whole run differs from what is expected of its prints, effects or calls. */
export function timelineFailures(expectation: ExpectationData, timeline: readonly TimelineEntry[]): string[] {
  const { prints, effect, call, of, between: [from, to] = [0, Infinity], times, within = TOLERANCE } = expectation;
  const entries = timeline.filter(({ time }) => time >= from && time <= to);
  if (prints) {
    const lines =
      entries
        .map((entry) => (entry.type === "print" ? entry.text : ""))
        .join("")
        .match(/.*\n|.+/g)
        ?.map((line) => line.replace("\n", "")) ?? [];
    const index = [...prints, undefined].findIndex((line, at) => line !== lines[at]);
    const shown = (line: string | undefined): string => (line === undefined ? "nothing" : JSON.stringify(line));
    return index < 0 ? [] : [`printed line ${index + 1} is ${shown(lines[index])}; expected ${shown(prints[index])}`];
  }

  const matches = entries.filter((entry) => {
    if (entry.type !== "effect") return entry.type === "call" && entry.call.toLowerCase() === call?.toLowerCase();
    const isSubject =
      of === undefined ||
      entry.subject?.toLowerCase() === of.toLowerCase() ||
      entry.subject?.startsWith(`${assetKey(of)}#`);
    return (
      entry.kind === effect &&
      isSubject &&
      (expectation.with ?? []).every((wanted, index) => agrees(entry.details[index], wanted, within))
    );
  });
  const count = expectation.count ?? times?.length;
  const isTimely = times?.every((time, index) => agrees(matches[index]?.time, time, within)) ?? true;
  if (isTimely && (count === undefined ? matches.length > 0 : matches.length === count)) return [];
  const what = `${effect ?? call}${of ? ` of ${of}` : ""}${expectation.with ? ` with ${describeValue(expectation.with)}` : ""}`;
  const seen =
    matches.length === 0
      ? "never happened"
      : `happened ${matches.length} time${matches.length === 1 ? "" : "s"}, at ${matches
          .slice(0, 20)
          .map(({ time }) => time.toFixed(2))
          .join(", ")}`;
  return [`${what} ${seen}; expected ${times ? `it at ${times.join(", ")}` : (count ?? "at least 1")}`];
}
