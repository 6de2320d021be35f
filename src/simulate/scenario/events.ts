import type { EventName } from "../../port/concept-table.js";
import type { Entity } from "../world/entity.js";
import { add } from "../world/geometry.js";
import { hurt, remove, setHealth } from "../world/life.js";
import { place, updateContacts } from "../world/motion.js";
import type { World } from "../world/world.js";
import { tripleOf } from "./populate.js";
import { ENTITY_ACTIONS, type EventData } from "./schema.js";

type Action = (typeof ENTITY_ACTIONS)[number];

/** The actions that only tell the scripts of something. */
export const ANNOUNCEMENTS: Partial<Record<Action, EventName>> = {
  use: "use",
  release: "release",
  touch: "touch",
  cross: "cross",
  trigger: "trigger",
  arrive: "arrived",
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

/** Makes a scenario's event happen to an entity. One that has left the level is passed over. */
export function happen(world: World, action: Action, event: EventData): void {
  const [subject, other] = [world.find(event[action] ?? ""), world.find(event.by ?? "player")];
  if (!subject) return;
  const announcement = ANNOUNCEMENTS[action];
  if (announcement) world.emit(announcement, subject, other, event.amount);
  else if (action === "damage") hurt(world, subject, event.amount ?? 10, other);
  else if (action === "kill") setHealth(world, subject, 0, other);
  else if (action === "remove") remove(world, subject);
  else if (action === "move")
    place(
      world,
      subject,
      event.position ? tripleOf(event.position) : subject.position,
      event.angles && tripleOf(event.angles),
    );
  else if (other) visit(world, action === "enter", subject, other);
  updateContacts(world);
}

/** Only a zone notices being entered, so anything else is just told. */
function visit(world: World, enters: boolean, subject: Entity, visitor: Entity): void {
  const outside = add(subject.position, { x: -(subject.radius ?? subject.size.x / 2) - 1, y: 0, z: 0 });
  if (subject.kind === "zone") place(world, visitor, enters ? subject.position : outside);
  else world.emit(enters ? "enter" : "exit", subject, visitor);
}
