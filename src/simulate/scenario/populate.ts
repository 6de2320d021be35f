import { ORIGIN, tripleOf } from "../../levels/geometry.js";
import type { Level, LevelEntity } from "../../levels/level.js";
import { centreOf, sizeOf } from "../../levels/solids.js";
import { assetKey } from "../world/asset-key.js";
import { updateContacts } from "../world/contacts.js";
import type { Entity } from "../world/entity.js";
import { World } from "../world/world.js";
import type { EntityData, ScenarioData } from "./schema.js";

function addFromLevel(world: World, placed: LevelEntity, name: string): Entity {
  const { kind, className, position, angles, box, radius, hull, frames = [], keys } = placed;
  const entity = Object.assign(world.add(name, kind), {
    placed,
    template: className,
    position,
    angles,
    radius,
    hull,
    frames,
  });
  if (box) Object.assign(entity, { size: sizeOf(box), offset: centreOf(box) });
  entity.solid = placed.solid ?? entity.solid;
  entity.watchesItself = placed.watchesItself ?? false;
  keys.forEach((value, key) => entity.keys.set(key, value));
  return entity;
}

function addLevel(world: World, level: Level, player: LevelEntity | undefined): void {
  const counts = new Map<string, number>();
  for (const placed of level.entities) {
    const key = placed.name.toLowerCase();
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (placed !== player) addFromLevel(world, placed, count > 1 ? `${placed.name}#${count}` : placed.name);
  }
  for (const entity of world.entities)
    for (const alias of entity.placed?.aliases ?? []) if (!world.hasHad(alias)) world.alias(alias, entity);
  for (const hull of level.walls)
    world.walls.push({ hull, owner: hull.owner === undefined ? undefined : world.find(hull.owner) });
  if (level.gravity !== undefined) world.state.set("gravity", level.gravity);
}

/** Changes what the scenario gives, and leaves the rest. */
function describeEntity(entity: Entity, data: EntityData): void {
  const { frames, position = frames?.[0], angles, size, keys = {}, inventory = {} } = data;
  entity.described = data;
  if (position) entity.position = tripleOf(position);
  if (angles) entity.angles = tripleOf(angles);
  const turns = data.frameAngles?.map(tripleOf) ?? [];
  if (frames)
    entity.frames = frames.map((place, at) => ({ position: tripleOf(place), angles: turns[at] ?? entity.angles }));
  if (size) Object.assign(entity, { size: tripleOf(size), offset: ORIGIN, radius: undefined, hull: undefined });
  entity.radius = data.radius ?? entity.radius;
  entity.template = data.class ?? entity.template;
  entity.health = data.health ?? entity.health;
  entity.maxHealth = data.maxHealth ?? Math.max(entity.maxHealth, entity.health);
  entity.team = data.team ?? entity.team;
  entity.visible = data.visible ?? entity.visible;
  entity.solid = data.solid ?? entity.solid;
  for (const [key, value] of Object.entries(keys)) entity.keys.set(key, String(value));
  for (const [item, amount] of Object.entries(inventory)) entity.inventory.set(item, amount);
}

/** A path gets a marker `NAME_frameN` on each of its places, for the engines that have no paths. */
export function addEntity(world: World, name: string, data: EntityData): Entity {
  const kind = data.kind ?? (data.frames?.length ? "mover" : "thing");
  const entity = world.find(name) ?? world.add(name, kind);
  describeEntity(entity, data);
  data.frames?.forEach((_, frame) => Object.assign(world.add(`${name}_frame${frame}`, "marker"), entity.frames[frame]));
  return entity;
}

/** The world as a level and then a scenario start it. There is always a player, and it is the first entity. */
export function populate(scenario: Partial<ScenarioData>, seed: number, level?: Level): World {
  const { entities = {}, templates = {}, settings = {} } = scenario;
  const world = new World(seed);
  const start = level?.entities.find(({ kind }) => kind === "player");
  const [name = "player"] = Object.entries(entities).find(([own, data]) => (data?.kind ?? own) === "player") ?? [];
  const player = start ? addFromLevel(world, start, start.name) : world.add(name, "player");
  if (level) addLevel(world, level, start);
  if (!world.find("player") && !(name !== "player" && "player" in entities)) world.alias("player", player);
  for (const [own, data] of Object.entries(entities)) addEntity(world, own, data ?? {});
  for (const [own, template] of Object.entries(templates)) world.templates.set(assetKey(own), template);
  for (const [own, value] of Object.entries(settings))
    world.state.set(`setting ${own.toLowerCase()}`, String(typeof value === "boolean" ? Number(value) : value));
  for (const entity of world.present) if (!entity.hull) world.displaced.add(entity);
  for (const entity of world.present) entity.home = { position: entity.position, angles: entity.angles };
  updateContacts(world, true);
  return world;
}
