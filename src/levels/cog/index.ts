import { COG_UNITS } from "../../engines/cog/units.js";
import { LIMITS } from "../../source/limits.js";
import type { Level, LevelEntity, LevelFormat, LevelSource } from "../level.js";
import { readSectors } from "./sectors.js";
import { numberAt, refuse, rowsOf, sectionsOf, type Section } from "./syntax.js";
import { Population } from "./things.js";
import { writeLevel } from "./write.js";

/** A level names a script by its file alone. */
export function scriptKey(path: string): string {
  return path.toLowerCase().replace(/^.*[/\\]|\.(cog|ts)$/g, "");
}

/** A level's further players are the starting places of a network game. */
function withOnePlayer(things: readonly LevelEntity[]): LevelEntity[] {
  const local = things.find(({ kind }) => kind === "player");
  return things.map((thing) =>
    thing.kind === "player" && thing !== local ? { ...thing, kind: "marker", solid: false } : thing,
  );
}

/** Any section may be missing, so that a few lines can give a cog its values. */
function read({ path, file }: LevelSource): Level {
  const sections = sectionsOf(file);
  const section = (wanted: string): Section | undefined => sections.find(({ name }) => name === wanted);
  const setting = (name: string, key: string): number | undefined => {
    const line = section(name)?.lines.find(({ words }) => words[0] === "world" && words[1] === key);
    return line && numberAt(line, 2, "a number");
  };
  const [sectors, surfaces] = readSectors(section);
  const end = { span: file.span(file.text.length) };
  if (surfaces.length > 0 && !section("things")) refuse(end, "the level ends before its `SECTION: THINGS`");

  const population = new Population();
  for (const each of sections)
    for (const line of rowsOf(each))
      if (each.name === "cogs") population.addCog(line);
      else if (each.name === "templates") population.addTemplate(line);
      else if (each.name === "things") population.addThing(line, sectors.length);
  const things = withOnePlayer([...population.things.values()].sort((a, b) => a.number - b.number));
  const entities = [...things, ...sectors, ...surfaces];
  const excess = entities[LIMITS.levelEntities]?.span;
  if (excess) refuse({ span: excess }, `a level may have ${LIMITS.levelEntities} things, sectors and surfaces`);

  const [gravity, room] = [setting("header", "gravity"), setting("things", "things")];
  return {
    language: "cog",
    path,
    entities,
    walls: surfaces.map(({ hull, name }) => ({ ...hull, owner: name })),
    definitions: population.definitions,
    scripts: population.scripts,
    gravity: gravity && gravity * COG_UNITS.metresPerUnit,
    keys: new Map(room === undefined ? [] : [["things", String(room)]]),
  };
}

export const cogLevels: LevelFormat = {
  read,
  write: writeLevel,
  /** Of several files of one name, the first. A lone script is kept: its launcher says if the level leaves it out. */
  scriptsOf({ scripts: placed }, scripts) {
    if (scripts.length === 1) return [...scripts];
    const byKey = new Map(scripts.toReversed().map((script) => [scriptKey(script.path), script]));
    const used = new Set(placed.map(({ path }) => byKey.get(scriptKey(path))));
    return scripts.filter((script) => used.has(script));
  },
};
