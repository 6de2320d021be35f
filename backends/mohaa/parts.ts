import { MOHAA_UNITS } from "../../src/engines/mohaa/units.js";
import { identifier, NameScope } from "../../src/ir/names.js";
import { distance } from "../../src/levels/geometry.js";
import type { EventName } from "../../src/port/concept-table.js";
import type { Ledger } from "../../src/port/ledger.js";
import type { Script } from "../../src/port/script.js";
import type { Role } from "../../src/port/setting.js";
import { FRAME_MOVES, isScriptObject, sortOf, usesAny } from "./sorts.js";
import type { Survey } from "./survey.js";

export const UNIT = MOHAA_UNITS.metresPerUnit;

/** How a port hears of an event: from the entity's own thread or signal, or from a trigger round it. */
export type Source = "setthread" | "waittill" | "button" | "zone" | "move";

export function isSolid({ fixture: { solid, kind, light } }: Role): boolean {
  return solid ?? (!light && kind !== "zone" && kind !== "marker" && kind !== "projectile");
}

export function mostHealth({ fixture: { health = 100, maxHealth, className } }: Role): number {
  return maxHealth ?? (className ? health : Math.max(100, health));
}

/** Undefined if an entity of its class has no way to tell. */
export function sourceOf(role: Role, event: EventName): Source | undefined {
  const sort = sortOf(role);
  const hasSignals = isScriptObject(role) || sort === "door";
  if (sort === "player" || sort === "world") return undefined;
  switch (event) {
    case "trigger":
      return sort === "trigger" ? "setthread" : hasSignals ? "waittill" : undefined;
    case "use":
      return "button";
    case "touch":
      return isScriptObject(role) && isSolid(role) && !role.uses.has("setSolid") ? "waittill" : "zone";
    case "blocked":
      return isScriptObject(role) ? "waittill" : undefined;
    case "arrived":
      return isScriptObject(role) ? "move" : undefined;
    default:
      return /^(?:enter|exit|cross|taken)$/.test(event) ? "zone" : undefined;
  }
}

export function hasSource(role: Role, source: Source): boolean {
  return [...role.events].some((event) => sourceOf(role, event) === source);
}

/** The target name of the trigger that is round an entity. */
export function sensorName(role: Role, source: "button" | "zone"): string {
  return source === "zone" && sortOf(role) === "zone" ? role.name : `${role.name}_${source}`;
}

/**
 * Settles each role's target name. One that the script looks up stays, since the level's other scripts may share it.
 * One that only a variable holds starts with the port's name, so that ports do not clash.
 */
export function nameRoles(survey: Survey, stem: string): void {
  const lookedUp = new Set(survey.usesOf("findEntity").flatMap((node) => survey.rolesOf(node)));
  const roles = [...(survey.script.cast?.roles.values() ?? [])];
  const names = new NameScope(["player", "world", ...roles.flatMap((role) => (lookedUp.has(role) ? role.name : []))], {
    ignoreCase: true,
  });
  for (const role of roles) {
    const sort = sortOf(role);
    if (role === roles[0] || sort === "world") role.name = sort;
    else if (lookedUp.has(role)) continue;
    else if (survey.uses("nameOf") || role.variables.length === 0) role.name = names.claim(role.fixture.name);
    else role.name = names.claim(`${stem}_${identifier(role.name)}`);
  }
}

/** The name of a port's file, which its variables and entities start with. */
export function stemOf({ name }: Script): string {
  return identifier(name).toLowerCase();
}

/** Notes what the game's classes cannot do of what the original's entities do. */
export function noteLosses({ cast }: Script, ledger: Ledger): void {
  for (const role of cast?.roles.values() ?? []) {
    const { name, pace, door, frames, angles } = role.fixture;
    const lose = (what: string): void => ledger.note(role.span, "level", name, "manual", `\`${name}\`: ${what}`);
    if (pace && pace.rise + pace.fall > 0 && usesAny(role, ...FRAME_MOVES, "followPath", "rotateAbout"))
      lose("its moves along paths and about pivots do not ease in and out");
    if (role.uses.has("moveThroughFrames") && frames.some((frame) => distance(frame.angles, angles) > 1))
      ledger.carry(role.span, "level", name, ["a move to a frame with other angles lasts as long as its turn"]);
    if (role.events.has("killed") && isScriptObject(role)) lose("a script object loses no health, so it never dies");
    if (door && door.by.length > 1) lose("a door opens either by touch or by use");
  }
}

/** How a script refers to the entity of a target name. */
export function reference(name: string): string {
  if (name === "player") return "$player[1]";
  return /^[A-Za-z_]\w*$/.test(name) ? `$${name}` : `$(${JSON.stringify(name.replace(/["\\\p{Cc}]/gu, "_"))})`;
}
