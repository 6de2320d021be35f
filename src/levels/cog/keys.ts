import { COG_UNITS } from "../../engines/cog/units.js";
import type { Triple } from "../../engines/units.js";
import { tripleOf } from "../geometry.js";
import type { EntityKind } from "../level.js";
import { numbersIn, vectorText } from "./syntax.js";

// What only this engine knows of an object stays in its keys, in a level's words and units.

export const METRES = COG_UNITS.metresPerUnit;

/** A port makes its unseen helpers from this template. */
export const MARKER_TEMPLATE = "xscript_marker";

/** In the order of their numbers. */
export const THING_TYPES = [
  "free",
  "camera",
  "actor",
  "weapon",
  "debris",
  "item",
  "explosion",
  "cog",
  "ghost",
  "corpse",
  "player",
  "particle",
] as const;
export type ThingType = (typeof THING_TYPES)[number];

/** The bits that the world acts on, by the key that holds them. */
const FLAGS = {
  light: ["thingflags", 0x1],
  destroyed: ["thingflags", 0x2],
  invisible: ["thingflags", 0x10],
  standable: ["thingflags", 0x40],
  remote: ["thingflags", 0x100],
  dead: ["thingflags", 0x200],
  captured: ["thingflags", 0x400],
  harmless: ["thingflags", 0x800],
  pulsing: ["thingflags", 0x20000],
  timed: ["thingflags", 0x40000],
  disabled: ["thingflags", 0x80000],
  sighted: ["thingflags", 0x100000],
  falls: ["physflags", 0x1],
  thrusts: ["physflags", 0x2],
  bounces: ["physflags", 0x20],
  sticks: ["physflags", 0xc0],
  flies: ["physflags", 0x2000],
  feelsBlasts: ["physflags", 0x4000],
  pushed: ["physflags", 0x8000],
  crouching: ["physflags", 0x10000],
  keepsVelocity: ["physflags", 0x20000],
  halfGravity: ["physflags", 0x40000],
  ignoresThrust: ["physflags", 0x400000],
  invulnerable: ["typeflags", 0x8],
  explodesWhenKilled: ["typeflags", 0x20],
  hurtsActorsFully: ["typeflags", 0x1000000],
  respawns: ["typeflags", 0x2],
  sparesShooter: ["typeflags", 0x1],
  burstsOnSurface: ["typeflags", 0x4],
  burstsOnThing: ["typeflags", 0x8],
  sticksToWall: ["typeflags", 0x80],
  burstsAtEnd: ["typeflags", 0x100],
  burstsWhenDamaged: ["typeflags", 0x200],
  sticksToThing: ["typeflags", 0x800],
  instant: ["typeflags", 0x2000],
  blastSparesShooter: ["typeflags", 0x40],
  onSurface: ["attachflags", 0x1],
  standing: ["attachflags", 0x3],
  held: ["attachflags", 0x8],
  walking: ["aimode", 0x1],
  asleep: ["aimode", 0x1000],
  inactive: ["aimode", 0x3000],
  immobile: ["typeflags", 0x8240000],
  droid: ["typeflags", 0x100],
  weightless: ["flags", 0x1],
  underwater: ["flags", 0x2],
  linkedSector: ["flags", 0x4],
  hasThrust: ["flags", 0x8],
  adjoinsOff: ["flags", 0x80],
  mapped: ["flags", 0x4000],
  floor: ["surfflags", 0x1],
  linkedSurface: ["surfflags", 0x2],
  impassable: ["surfflags", 0x4],
  sky: ["surfflags", 0x600],
  scrolling: ["surfflags", 0x800],
  seeThrough: ["adjoinflags", 0x1],
  passable: ["adjoinflags", 0x2],
  barsPlayer: ["adjoinflags", 0x10],
  shutBySector: ["adjoinflags", 0x20],
} as const;
export type Flag = keyof typeof FLAGS;

/** An entity or a template. */
interface Keyed {
  readonly keys: ReadonlyMap<string, string>;
}

interface Changeable {
  readonly keys: Map<string, string>;
}

type Thing = Keyed & { readonly kind: EntityKind };

export function numberOf({ keys }: Keyed, key: string, otherwise = 0): number {
  const text = keys.get(key);
  return text === undefined ? otherwise : Number.parseFloat(text) || 0;
}

export function setNumber({ keys }: Changeable, key: string, value: number): void {
  keys.set(key, String(value));
}

export function vectorOf({ keys }: Keyed, key: string): Triple {
  return tripleOf(numbersIn(keys.get(key) ?? ""));
}

export function setVector({ keys }: Changeable, key: string, value: Triple): void {
  keys.set(key, vectorText(value));
}

export function bitsOf({ keys }: Keyed, key: string): number {
  return Number.parseInt(keys.get(key) ?? "0", 16) | 0;
}

export function setBits({ keys }: Changeable, key: string, bits: number): void {
  keys.set(key, `0x${(bits >>> 0).toString(16)}`);
}

export function switchBits(entity: Changeable, key: string, bits: number, on: boolean): void {
  setBits(entity, key, on ? bitsOf(entity, key) | bits : bitsOf(entity, key) & ~bits);
}

export function is(holder: Keyed, flag: Flag): boolean {
  const [key, bits] = FLAGS[flag];
  return (bitsOf(holder, key) & bits) !== 0;
}

export function mark(entity: Changeable, flag: Flag, on = true): void {
  const [key, bits] = FLAGS[flag];
  switchBits(entity, key, bits, on);
}

/** A scenario's thing has the type that its kind suggests. */
export function typeOf({ keys, kind }: Thing): ThingType {
  const type = keys.get("type") as ThingType;
  if (THING_TYPES.includes(type)) return type;
  return kind === "player" ? "player" : kind === "character" ? "actor" : kind === "projectile" ? "weapon" : "cog";
}

export function isLiving(thing: Thing): boolean {
  return typeOf(thing) === "actor" || typeOf(thing) === "player";
}

export function hasPhysics({ keys }: Keyed): boolean {
  return keys.get("move") === "physics";
}

export function hasPath({ keys }: Keyed): boolean {
  return keys.get("move") === "path";
}

export function isTangible(thing: Keyed): boolean {
  return numberOf(thing, "collide") > 0 && !is(thing, "disabled") && !is(thing, "destroyed");
}
