import { stockLineage } from "../../engines/unreal/ancestry.js";
import { DIALECTS } from "../../engines/unreal/dialects.js";
import { UNREAL_UNITS } from "../../engines/unreal/units.js";
import { baseName, withoutExtension } from "../../source/paths.js";
import { Refusal } from "../../source/refusal.js";
import { add, ORIGIN, scale, subtract, type Pose } from "../geometry.js";
import type { Definition, EntityKind, Level, LevelEntity, LevelFormat, LevelSource, Link } from "../level.js";
import { boxAround, shifted, type Box } from "../solids.js";
import { brushOf, Geometry, hullOf, toWorld, type Brush } from "./brushes.js";
import { cubeOf } from "./cube.js";
import { blocksOf, propertiesOf, readBlocks, type Block } from "./t3d.js";
import { referenceIn, rotatorIn, unquoted, vectorIn } from "./values.js";
import { write } from "./write.js";

type Keys = ReadonlyMap<string, string>;

interface Actor {
  readonly block: Block;
  readonly className: string;
  readonly keys: Keys;
  readonly brush: Brush | undefined;
}

const MOST_ACTORS = 100_000;
const MOST_KEY_FRAMES = 64;

/** The first that one of a class's names fits. A mod's class is known only by its own name. */
const KINDS: readonly (readonly [RegExp, EntityKind, radius: number, height: number])[] = [
  [/^LevelInfo$|^WorldInfo$|^DefaultPhysicsVolume$/i, "marker", 0, 0],
  [/Mover$|^InterpActor$/i, "mover", 160, 160],
  [/Volume$|Zone(?:Info)?$|^(?:Use)?Trigger$/i, "zone", 40, 40],
  [/^Teleporter$/i, "zone", 18, 40],
  [/^Pawn$|^PortedCharacter$/i, "character", 22, 44],
  [/^(?:Info|Light|Keypoint|NavigationPoint|Triggers|Camera|Emitter|Projector)$|Light$/i, "marker", 0, 0],
];

function traitsOf(className: string): (typeof KINDS)[number] | undefined {
  const names = DIALECTS.flatMap((dialect) => stockLineage(dialect, className));
  return KINDS.find(([pattern]) => names.some((name) => pattern.test(name)));
}

function poseOf(position: string | undefined, rotation: string | undefined): Pose {
  return { position: toWorld(vectorIn(position), "position"), angles: toWorld(rotatorIn(rotation), "angles") };
}

/** A mover's keys are measured from its base, and it stands at the key `KeyNum`. */
function framesOf(keys: Keys, here: Pose): Pose[] {
  const keyAt = (index: number): Pose => {
    const key = (name: string): string | undefined => keys.get(`${name}(${index})`);
    return poseOf(key("keypos"), key("keyrot"));
  };
  const [current, given] = [keyAt(Number(keys.get("keynum") ?? 0)), poseOf(keys.get("basepos"), keys.get("baserot"))];
  const position = keys.has("basepos") ? given.position : subtract(here.position, current.position);
  const angles = keys.has("baserot") ? given.angles : subtract(here.angles, current.angles);
  const count = Math.min(Number.parseInt(keys.get("numkeys") ?? "") || 2, MOST_KEY_FRAMES);
  return Array.from({ length: count }, (_, index) => ({
    position: add(position, keyAt(index).position),
    angles: add(angles, keyAt(index).angles),
  }));
}

function cylinderOf(keys: Keys, radius: number, height: number): Box {
  const across = (key: string, usual: number): number => {
    const given = Number.parseFloat(keys.get(key) ?? "");
    return 2 * UNREAL_UNITS.metresPerUnit * (Number.isFinite(given) ? given : usual);
  };
  const width = across("collisionradius", radius);
  return boxAround(ORIGIN, { x: width, y: width, z: across("collisionheight", height) });
}

function nameIn(keys: Keys, key: string): string[] {
  const name = unquoted(keys.get(key) ?? "");
  return /^(?:none)?$/i.test(name) ? [] : [name];
}

function readActor(block: Block): Actor {
  const className = referenceIn(block.heading.get("class") ?? "").name;
  if (className === "") throw new Refusal("level", block.span, "an actor needs a class, as in `Class=Mover`");
  const keys = propertiesOf(block);
  for (const [key, value] of keys) {
    if (!/^(?:location|rotation|prepivot|base(?:pos|rot)|key(?:pos|rot)\(\d+\))$/.test(key)) continue;
    const numbers = [vectorIn(value), rotatorIn(value)].flatMap(({ x, y, z }) => [x, y, z]);
    if (/^\(.*\)/.test(value) && numbers.every(Number.isFinite)) continue;
    const { start, text } = block.lines.findLast((line) => line.text.endsWith(value)) ?? { ...block.span, text: "" };
    const span = block.span.file.span(start, start + text.length);
    throw new Refusal("level", span, "this needs numbers in brackets, as in `(X=64,Z=8)` or `(Yaw=16384)`");
  }
  // UE3 keeps an actor's size in a component.
  for (const part of block.blocks.filter(({ heading }) => heading.get("class") === "CylinderComponent"))
    for (const [key, value] of propertiesOf(part)) if (/^collision(?:radius|height)$/.test(key)) keys.set(key, value);
  const brush = brushOf(block, keys);
  // The editor links a brush that a written level leaves unnamed.
  if (brush && !keys.has("brush"))
    keys.set("brush", `Model'${blocksOf(block.blocks, "brush")[0]?.heading.get("name") ?? "Brush"}'`);
  return { block, className, keys, brush };
}

/** The actors, but for the brushes that only shape the level. */
function entitiesOf(actors: readonly Actor[], geometry: Geometry): LevelEntity[] {
  const traits = new Map([...new Set(actors.map(({ className }) => className))].map((name) => [name, traitsOf(name)]));
  return actors.flatMap(({ block, className, keys, brush }, number): LevelEntity[] => {
    if (/^brush$/i.test(className)) return [];
    const pose = poseOf(keys.get("location"), keys.get("rotation"));
    const [, usual = brush ? "zone" : "thing", radius = 22, height = 22] = traits.get(className) ?? [];
    const kind = [...keys.keys()].some((key) => /^(?:basepos|key(?:pos|rot)\()/.test(key)) ? "mover" : usual;
    const isRoom = kind === "zone" && !brush && !/Trigger|Teleporter|Volume/i.test(className);
    const hull = isRoom ? geometry.roomAt(pose.position) : brush && kind === "zone" ? hullOf(brush) : undefined;
    const box = brush
      ? shifted(brush.bounds, scale(pose.position, -1))
      : (cubeOf(keys, pose) ?? cylinderOf(keys, radius, height));
    const name = block.heading.get("name") ?? nameIn(keys, "name")[0] ?? `${className}${number}`;
    const frames = kind === "mover" ? framesOf(keys, pose) : undefined;
    const aliases = nameIn(keys, "tag");
    return [{ ...pose, name, aliases, number, kind, className, keys, box, hull, frames, span: block.span }];
  });
}

/** An `Event` reaches every actor that has it as its `Tag`. */
function withLinks(entities: readonly LevelEntity[]): LevelEntity[] {
  const tagged = new Map<string, Link[]>();
  for (const { aliases: [tag] = [], name } of entities) {
    if (tag === undefined) continue;
    if (!tagged.has(tag.toLowerCase())) tagged.set(tag.toLowerCase(), []);
    tagged.get(tag.toLowerCase())?.push({ relation: "event", to: name });
  }
  return entities.map((entity) => ({
    ...entity,
    links: tagged.get(nameIn(entity.keys, "event")[0]?.toLowerCase() ?? ""),
  }));
}

/** The objects that are no actors, such as a `ScriptedTrigger`'s actions. Each has its class as a key. */
function objectsIn(blocks: readonly Block[]): [string, Definition][] {
  return blocksOf(blocks, "object").flatMap((block) => {
    const name = block.heading.get("objname") ?? block.heading.get("name") ?? "";
    const keys = propertiesOf(block).set("class", block.heading.get("class") ?? "");
    return [[name.toLowerCase(), { name, keys }], ...objectsIn(block.blocks)];
  });
}

function read({ path, file }: LevelSource): Level {
  const blocks = readBlocks(file);
  const placed = blocksOf(blocks, "actor");
  if (placed.length === 0 && blocksOf(blocks, "map").length === 0)
    throw new Refusal("level", file.span(0), "this holds no `Begin Map`; export the whole level from the editor");
  const surplus = placed[MOST_ACTORS];
  if (surplus) throw new Refusal("level", surplus.span, `a level may have ${MOST_ACTORS} actors at most`);
  const actors = placed.map(readActor);
  const geometry = new Geometry(actors.flatMap(({ className, brush }) => (/^brush$/i.test(className) && brush) || []));
  const entities = withLinks(entitiesOf(actors, geometry));
  const start = entities.find(({ className }) => /PlayerStart$/i.test(className));
  const player: LevelEntity[] = start
    ? [{ ...poseOf(start.keys.get("location"), start.keys.get("rotation")), ...PLAYER, number: actors.length }]
    : [];
  return {
    language: "unreal",
    path,
    entities: [...player, ...entities],
    walls: geometry.walls(),
    definitions: new Map(objectsIn(blocks)),
    scripts: [],
  };
}

const PLAYER = { name: "player", kind: "player", className: "", keys: new Map<string, string>() } as const;

export const unrealLevels: LevelFormat = {
  read,
  write,
  /** A class that the level does not place may be spawned, so all run. Of a folder, one that it places comes first. */
  scriptsOf({ entities }, scripts) {
    const placed = new Set(entities.map(({ className }) => className.toLowerCase()));
    const isNamedAlone = scripts[0] && "lone" in scripts[0] && scripts[0].lone === true;
    const entry = scripts.find(({ path }) => placed.has(baseName(withoutExtension(path)).toLowerCase()));
    return entry && !isNamedAlone ? [entry, ...scripts.filter((script) => script !== entry)] : [...scripts];
  },
};
