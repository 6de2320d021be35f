import { COG_UNITS } from "../../engines/cog/units.js";
import { WORLD_UNITS } from "../../engines/units.js";
import { mix, mixingOf } from "../../port/units.js";
import type { SourceFile, Span } from "../../source/source-file.js";
import { addEntity, tripleOf } from "../scenario/populate.js";
import type { Entity, EntityKind } from "../world/entity.js";
import type { World } from "../world/world.js";

interface Row {
  readonly number: number;
  readonly words: readonly string[];
  readonly span: Span;
}

/** The numbered lines of one section of a `.jkl` file. */
export function rowsOf(level: SourceFile, section: string): Row[] {
  const rows: Row[] = [];
  let current = "";
  for (const { 0: line, index } of level.text.matchAll(/^(?:.*\\\n)*.+/gm)) {
    const [first = "", ...words] = line
      .replaceAll("\\\n", " ")
      .replace(/#.*/, "")
      .split(/[\s,]+/)
      .filter(Boolean);
    if (first.toLowerCase() === "section:") current = words[0]?.toLowerCase() ?? "";
    else if (current === section && /^\d+:?$/.test(first))
      rows.push({ number: Number.parseInt(first, 10), words, span: level.span(index, index + line.length) });
  }
  return rows;
}

/** `(1/2/3)`, or the position in `(1/2/3:0/90/0)`. */
export function vectorIn(word: string): [number, number, number] {
  const [x = 0, y = 0, z = 0] = word.match(/[-+]?[\d.]+(e[-+]?\d+)?/gi)?.map(Number) ?? [];
  return [x, y, z];
}

function inMetres(place: readonly number[]): [number, number, number] {
  const { x, y, z } = mix(tripleOf(place), mixingOf("position", COG_UNITS, WORLD_UNITS) ?? []);
  return [x, y, z];
}

/** The entity `thing12`, `sector3` or `surface40`. If the scenario has none, it is made, a thing from the level's line. */
export function levelEntity(world: World, things: readonly Row[], type: string, number: number): Entity {
  const name = `${type}${number}`;
  const words = (type === "thing" && things.find((row) => row.number === number)?.words) || [];
  const frames = words.filter((word) => /^frame=/i.test(word)).map((word) => inMetres(vectorIn(word)));
  const kind: EntityKind =
    type === "sector" ? "zone" : type === "surface" ? "surface" : frames.length > 0 ? "mover" : "thing";
  // The level's geometry is not read, so what has no place stands apart from the player.
  const position =
    words.length > 0 ? inMetres(words.slice(2, 5).map(Number)) : inMetres([0, 1 + world.entities.length, 0]);
  return (
    world.find(name) ??
    addEntity(world, name, { kind, frames, position, angles: vectorIn(words.slice(5, 8).join("/")) })
  );
}
