import { AS_AT_START, SERVES_ONLY, type Excuse } from "../port/excuses.js";
import type { Use } from "../port/ledger.js";
import type { RoomEntity } from "../port/room.js";
import type { TimelineEntry } from "../simulate/timeline.js";
import { assetKey } from "../simulate/world/asset-key.js";
import type { World } from "../simulate/world/world.js";
import { lineOf, type SourceFile } from "../source/source-file.js";
import type { PortedRoom } from "./port-script.js";

// Puts the runs of an original and of its port in the same terms, and gives each effect its excuse.

const OPENING_SECONDS = 0.06;

type Telling = (entry: TimelineEntry) => TimelineEntry;

function excuseOf(
  effect: Parameters<Excuse["covers"]>[0],
  side: Excuse["side"],
  excuses: readonly Excuse[] = [],
): string | undefined {
  return excuses.find((each) => (each.side === side || each.side === "either") && each.covers(effect))?.reason;
}

/** For the original's run. */
export function forComparing({ room, excuses }: PortedRoom, manual: readonly Use[] = []): Telling {
  const undone = new Map<SourceFile, Set<number>>();
  for (const { span, category } of manual)
    if (category === "call" || category === "language")
      undone.set(span.file, (undone.get(span.file) ?? new Set<number>()).add(lineOf(span)));
  const own = new Map<string | undefined, Excuse[]>();
  for (const { standsFor, excuses: given = [] } of room.entities)
    if (standsFor !== undefined) own.set(standsFor, [...(own.get(standsFor) ?? []), ...given]);
  return (entry) => {
    if (entry.type !== "effect") return entry;
    const { kind, subject, details, time, position } = entry;
    if (kind === "text" && room.printsOnScreen)
      return { type: "print", text: `${String(details[0])}\n`, time, position };
    if (position && undone.get(position.file)?.has(lineOf(position)))
      return { ...entry, excuse: "its line is left to do by hand" };
    return { ...entry, excuse: excuseOf(entry, "original", own.get(subject)) ?? excuseOf(entry, "original", excuses) };
  };
}

/** For the port's run, which comes to be in the original's names. */
export function asOriginals({ room, excuses }: PortedRoom): Telling {
  const named = new Map(room.entities.map((entity) => [entity.name.toLowerCase(), entity]));
  const bodies = new Set(new Map(room.entities.toReversed().map((entity) => [entity.standsFor, entity])).values());
  const find = (name: unknown): RoomEntity | undefined =>
    typeof name === "string" ? named.get(name.toLowerCase()) : undefined;
  const renamed = <T>(name: T): T | string => find(name)?.standsFor ?? name;
  const partPrefixes = (room.spawnedParts ?? []).map((template) => `${assetKey(template)}#`);
  const animated = new Map<string, string>();
  return (entry) => {
    if (entry.type !== "effect") return entry;
    if (entry.subject !== undefined && partPrefixes.some((prefix) => entry.subject?.startsWith(prefix))) {
      const [body] = entry.details;
      if (entry.kind === "attach" && typeof body === "string") animated.set(entry.subject, renamed(body));
      const subject = entry.kind === "animation" ? animated.get(entry.subject) : undefined;
      return subject === undefined ? { ...entry, excuse: SERVES_ONLY } : { ...entry, subject };
    }
    const entity = find(entry.subject);
    const excuse = excuseOf(entry, "port", entity?.excuses);
    // What a part does for its own sake must not pass for its body's doing.
    if (entity && excuse !== undefined && !bodies.has(entity)) return { ...entry, excuse };
    const told = { ...entry, subject: renamed(entry.subject), details: entry.details.map(renamed) };
    return { ...told, excuse: excuse ?? excuseOf(told, "port", excuses) };
  };
}

/** A class may start otherwise than the room's entity, so that its port has to make that the same. */
export function asAtStart({ entities }: World): Excuse {
  const states = new Map<string | undefined, Record<string, unknown>>(
    entities.map(({ name, solid, visible, health, team, state }) => [
      name,
      { ...Object.fromEntries(state), solid, visible, health, team },
    ]),
  );
  return {
    side: "port",
    reason: AS_AT_START,
    covers: ({ kind, subject, details: [value], time }) =>
      time < OPENING_SECONDS && value !== undefined && states.get(subject)?.[kind] === value,
  };
}
