import { COG_UNITS, inMetres } from "../../engines/cog/units.js";
import { LIMITS } from "../../source/limits.js";
import { tripleOf, type Pose } from "../geometry.js";
import type { Definition, EntityKind, LevelEntity, PlacedScript } from "../level.js";
import { numberAt, numbersIn, refuse, tripleAt, type Line } from "./syntax.js";

const FIRST_KEY = 10;
const KINDS: ReadonlyMap<string | undefined, EntityKind> = new Map([
  ["player", "player"],
  ["actor", "character"],
  ["weapon", "projectile"],
] as const);

/**
 * Applies words such as `size=0.1` in order, as the engine does: some set two keys. `frame` gathers all the frames.
 * `loadCog` places a class cog, whose number becomes the key `classcog`.
 */
export function applyKeys(
  keys: Map<string, string>,
  words: readonly string[],
  loadCog?: (name: string) => number,
): void {
  for (const word of words) {
    const [, key, value = ""] = /^([^=]+)=(.*)$/.exec(word) ?? [];
    const isCharacter = keys.get("type") === "actor" || keys.get("type") === "player";
    if (key === undefined || (key === "movesize" && isCharacter)) continue;
    keys.set(key, key === "frame" && keys.has(key) ? `${keys.get(key)} ${value}` : value);
    if (key === "size") keys.set("movesize", value);
    if (key === "maxhealth") keys.set("health", value);
    if (key === "health" && !(Number(keys.get("maxhealth")) > Number(value))) keys.set("maxhealth", value);
    if (key === "cog" && loadCog && value !== "none") keys.set("classcog", String(loadCog(value)));
  }
}

export function framesOf(keys: ReadonlyMap<string, string>): Pose[] {
  const frames = keys.get("frame")?.split(" ").map(numbersIn) ?? [];
  return frames
    .slice(0, Number(keys.get("numframes") ?? Infinity))
    .map((numbers) => ({ position: inMetres(tripleOf(numbers)), angles: tripleOf(numbers.slice(3)) }));
}

export function kindOf(keys: ReadonlyMap<string, string>): EntityKind {
  return (
    KINDS.get(keys.get("type")) ?? (keys.has("frame") ? "mover" : keys.get("type") === "ghost" ? "marker" : "thing")
  );
}

/** Reads the sections that place things and cogs. A template's cog is one cog, which its children share. */
export class Population {
  readonly definitions = new Map<string, Definition>();
  readonly scripts: PlacedScript[] = [];
  readonly things = new Map<number, LevelEntity>();

  /** Cogs are numbered as they are loaded, whatever their lines say. */
  addCog(line: Line): void {
    const [, path = refuse(line, "this line ends before the name of its script"), ...values] = line.words;
    this.#load(line, path, values);
  }

  /** Of two templates of one name, the first counts. */
  addTemplate(line: Line): void {
    const [name = "", parent = refuse(line, "this line ends before the template's parent"), ...words] = line.words;
    if (!this.definitions.has(name)) this.definitions.set(name, { name, keys: this.#keysOf(line, parent, words) });
  }

  /** The engine leaves out a thing that is in none of its sectors. */
  addThing(line: Line, sectors: number): void {
    const number = numberAt(line, 0, "the thing's number");
    if (!Number.isInteger(number) || number < 0 || number >= LIMITS.levelEntities)
      refuse(line, `a thing's number is from 0 to ${LIMITS.levelEntities - 1}`);
    const [position, angles] = [tripleAt(line, 3, "the thing's place"), tripleAt(line, 6, "the thing's angles")];
    const sector = numberAt(line, 9, "the thing's sector");
    if (sectors > 0 && (sector < 0 || sector >= sectors)) return;
    const [, className = "", alias = ""] = line.words;
    const keys = this.#keysOf(line, className, line.words.slice(FIRST_KEY));
    const size = Number(keys.get("size")) * COG_UNITS.metresPerUnit;
    this.things.set(number, {
      name: `thing${number}`,
      aliases: [alias],
      number,
      kind: kindOf(keys),
      className,
      keys,
      position: inMetres(position),
      angles,
      radius: size > 0 ? size : undefined,
      solid: keys.has("type") ? Number(keys.get("collide")) > 0 : undefined,
      frames: framesOf(keys),
      links: sectors > 0 ? [{ relation: "sector", to: `sector${sector}` }] : [],
      span: line.span,
    });
  }

  #keysOf(line: Line, template: string, words: readonly string[]): Map<string, string> {
    const keys = new Map(this.definitions.get(template)?.keys);
    applyKeys(keys, words, (path) => this.#load(line, path, []));
    return keys;
  }

  #load({ span }: Line, path: string, values: readonly string[]): number {
    return this.scripts.push({ path, number: this.scripts.length, values, span }) - 1;
  }
}
