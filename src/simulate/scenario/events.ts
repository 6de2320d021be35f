import type { EventName } from "../../port/concept-table.js";
import type { Entity } from "../world/entity.js";
import { add, distance, subtract, tripleOf } from "../../levels/geometry.js";
import { hurt, remove, setHealth } from "../world/life.js";
import { place, startMove } from "../world/motion.js";
import type { World } from "../world/world.js";
import { ENTITY_ACTIONS, type EventData } from "./schema.js";

export type Action = (typeof ENTITY_ACTIONS)[number];

export const ARRIVAL_SECONDS = 0.25;

/** The actions that only tell the scripts of something. */
export const ANNOUNCEMENTS: Partial<Record<Action, EventName>> = {
  use: "use",
  release: "release",
  touch: "touch",
  cross: "cross",
  trigger: "trigger",
  block: "blocked",
  see: "sighted",
  take: "taken",
  spawned: "spawned",
  finishAnimation: "animationDone",
};

export function actionOf(event: EventData): [Action | "message" | "set", subject: string] {
  const action =
    ENTITY_ACTIONS.find((key) => event[key] !== undefined) ?? (event.set === undefined ? "message" : "set");
  return [action, event[action] ?? ""];
}

/** One of a scenario's events, with its entities found. */
export interface Occurrence {
  readonly action: Action;
  readonly subject: Entity;
  readonly other: Entity | undefined;
  readonly event: EventData;
}

export function happen(world: World, { action, subject, other, event }: Occurrence): void {
  const announcement = ANNOUNCEMENTS[action];
  if (announcement) world.emit(announcement, subject, other, event.amount);
  else if (action === "damage") hurt(world, subject, event.amount ?? 10, other);
  else if (action === "kill") setHealth(world, subject, 0, other);
  else if (action === "arrive") moveOn(world, subject);
  else if (action === "remove") remove(world, subject);
  else if (action === "move")
    place(
      world,
      subject,
      event.position ? tripleOf(event.position) : subject.position,
      event.angles && tripleOf(event.angles),
    );
  else if (other) visit(world, action === "enter", subject, other);
}

/** Some engines can only tell that a move has ended, so there has to be one: to the next place of the path. */
function moveOn(world: World, entity: Entity): void {
  // An engine without paths moves it by position, which leaves its frame number behind.
  const frames = entity.frames.length > 0 ? entity.frames : markersOf(world, entity);
  const standsAt = frames.findIndex(({ position }) => distance(position, entity.position) < 0.01);
  const frame = ((standsAt < 0 ? entity.frame : standsAt) + 1) % Math.max(1, frames.length);
  const goal = frames[frame]?.position ?? add(entity.position, { x: 0, y: 0, z: 1 });
  startMove(world, entity, goal, { seconds: ARRIVAL_SECONDS, frame });
}

function markersOf(world: World, { name }: Entity): Entity[] {
  const markers: Entity[] = [];
  for (let next; (next = world.find(`${name}_frame${markers.length}`));) markers.push(next);
  return markers;
}

/** Only a zone notices being entered, so anything else is just told. */
function visit(world: World, enters: boolean, subject: Entity, visitor: Entity): void {
  const outside = { ...subject.centre, x: subject.bounds.min.x - 1 };
  if (subject.kind === "zone") place(world, visitor, subtract(enters ? subject.centre : outside, visitor.offset));
  else world.emit(enters ? "enter" : "exit", subject, visitor);
}
