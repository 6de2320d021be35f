import { lineageOf } from "../../engines/doom3/classes.js";
import { DOOM3_UNITS } from "../../engines/doom3/units.js";
import { baseName, withoutExtension } from "../../source/paths.js";
import { Refusal } from "../../source/refusal.js";
import { ORIGIN } from "../geometry.js";
import type { Level, LevelEntity, LevelFormat, LevelSource } from "../level.js";
import { namesakeFirst, readMapEntities, type Brush, type MapEntity } from "../map-syntax.js";
import { boundsOf, brushHull, type Hull } from "../solids.js";
import { keysOfClass, readDefinitions, withDefaults, type Definitions } from "./definitions.js";
import { boxInWorld, boxOfKeys, framesOf, kindOf, linksOf, PLAYER_CLASS, poseOf, splineOf, valuesOf } from "./keys.js";
import { write } from "./write.js";

/** The numbers before these are the players'. */
const FIRST_NUMBER = 32;
const WORLD_NUMBER = 4094;
const STARTS = ["info_player_start", "info_player_deathmatch"];

/** The stock materials that a trace passes through. */
const NOT_SOLID =
  /^textures\/(editor\/|decals\/|water|common\/(trig|nodraw\b|clip|(player|monster|moveable|ik)_?clip|ladder|cushion|nodrop|shadow|origin))/i;

function hullsOf(brushes: readonly Brush[]): Hull[] {
  return brushes.flatMap(({ planes }) => brushHull(planes) ?? []);
}

function isSolid({ sides }: Brush): boolean {
  return !sides.some((side) => /^textures\/editor\//i.test(side)) && sides.some((side) => !NOT_SOLID.test(side));
}

function entityOf(
  keys: Map<string, string>,
  number: number,
  built: readonly Brush[],
  { span }: MapEntity,
): LevelEntity {
  const className = keys.get("classname") ?? "";
  const name = keys.get("name") || `${keys.get("spawnclass") ?? "idEntity"}_${className}_${number}`;
  const [pose, given] = [poseOf(keys), boxOfKeys(keys)];
  const brushes = given ? [] : hullsOf(built);
  const own = brushes.length > 0 ? boundsOf(brushes.flatMap(({ bounds }) => [bounds.min, bounds.max])) : given;
  const kind = kindOf(keys, own !== undefined);
  // A character's box does not turn with him.
  const angles = kind === "player" || kind === "character" ? ORIGIN : pose.angles;
  return {
    ...pose,
    name,
    number,
    kind,
    className,
    keys: keys.set("name", name),
    box: own && boxInWorld(own, { position: ORIGIN, angles }),
    brushes,
    material: built[0]?.sides[0]?.split(" ")[0],
    watchesItself: lineageOf(keys.get("spawnclass")).length > 0,
    solid: own !== undefined && kind !== "zone" && (given !== undefined || built.some(isSolid)),
    frames: (splineOf(keys)?.points ?? framesOf(keys))?.map((position) => ({ position, angles: pose.angles })),
    links: linksOf(keys),
    span,
  };
}

/** He stands at the first start, or else at the origin. */
function playerOf(placed: readonly MapEntity[], world: MapEntity, definitions: Definitions): LevelEntity {
  const [start = world] = STARTS.flatMap((name) => placed.filter(({ keys }) => keys.get("classname") === name));
  const place = [...start.keys].filter(([key]) => ["origin", "angle", "rotation"].includes(key));
  const own = withDefaults(
    [["classname", PLAYER_CLASS], ["name", "player1"], ...place],
    keysOfClass(definitions, PLAYER_CLASS),
  );
  return { ...entityOf(withDefaults(own, keysOfClass(new Map(), PLAYER_CLASS)), 0, [], start), kind: "player" };
}

function refuseNamesakes(placed: readonly MapEntity[]): void {
  const taken = new Set(["player1"]);
  for (const { keys, span } of placed) {
    const name = keys.get("name");
    if (name && taken.has(name))
      throw new Refusal("level", span, `another entity is named \`${name}\`, which stops the game`);
    if (name) taken.add(name);
  }
}

function read({ path, file, folders }: LevelSource): Level {
  const [world, ...rest] = readMapEntities(file, DOOM3_UNITS);
  if (world?.keys.get("classname")?.toLowerCase() !== "worldspawn")
    throw new Refusal("level", world?.span ?? file.span(0), "the first entity of a level has to be its worldspawn");
  const definitions = readDefinitions(folders, path);
  const keysOf = ({ keys }: MapEntity): Map<string, string> =>
    withDefaults(keys, keysOfClass(definitions, keys.get("classname") ?? ""));
  // The game spawns nothing for an editor's group, nor for an entity without a class.
  const placed = rest.filter(({ keys }) => (keys.get("classname") ?? "func_group") !== "func_group");
  refuseNamesakes(placed);

  const models = new Map(placed.map(({ keys, brushes }) => [keys.get("name"), brushes]));
  const entities = placed.map((entity, index) => {
    const brushes = entity.brushes.length > 0 ? entity.brushes : models.get(entity.keys.get("model") ?? "");
    return entityOf(keysOf(entity), FIRST_NUMBER + index, brushes ?? [], entity);
  });
  const worldspawn = {
    ...entityOf(withDefaults(keysOf(world), new Map([["name", "world"]])), WORLD_NUMBER, [], world),
    kind: "marker" as const,
  };
  const gravity = Number.parseFloat(worldspawn.keys.get("gravity") ?? "");
  return {
    language: "doom3",
    path,
    entities: [playerOf(placed, world, definitions), worldspawn, ...entities],
    walls: hullsOf(world.brushes.filter(isSolid)),
    definitions,
    scripts: [],
    gravity: (Number.isNaN(gravity) ? DOOM3_UNITS.gravity : gravity) * DOOM3_UNITS.metresPerUnit,
  };
}

/** The game compiles its main script and the map's namesake. Without a main script, any other may be a part of it. */
function scriptsOf<Script extends { readonly path: string }>(level: Level, scripts: readonly Script[]): Script[] {
  const stemOf = ({ path }: { readonly path: string }): string => withoutExtension(baseName(path)).toLowerCase();
  const sorted = namesakeFirst(level, scripts);
  const namesake = sorted.filter((script) => stemOf(script) === stemOf(level)).slice(0, 1);
  const isNear = ({ path }: Script): number => Number(level.path.includes(path.replace(/script\/[^/]*$/i, "maps/")));
  const mains = sorted.filter(
    (script) => /^(doom|tdm|prey)_main$/.test(stemOf(script)) || /scripts\/main\.script$/i.test(script.path),
  );
  const [main] = mains.sort((a, b) => isNear(b) - isNear(a));
  if (main) return [...new Set([...namesake, main])];

  const calls = valuesOf(level.entities.find(({ number }) => number === WORLD_NUMBER)?.keys ?? new Map(), "call");
  const called = sorted.filter((script) => calls.some((name) => name.toLowerCase().startsWith(`${stemOf(script)}::`)));
  const others = sorted.filter(({ path }) => !/(^|\/)maps\//i.test(path));
  const chosen = [...new Set([...namesake, ...called, ...others])];
  return chosen.length > 0 || scripts.length > 1 ? chosen : [...scripts];
}

export const doom3Levels: LevelFormat = { read, write, scriptsOf };
