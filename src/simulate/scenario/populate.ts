import type { Triple } from "../../port/units.js";
import type { Entity } from "../world/entity.js";
import { updateContacts } from "../world/motion.js";
import { assetKey } from "../world/asset-key.js";
import { World } from "../world/world.js";
import type { EntityData, ScenarioData } from "./schema.js";

export function tripleOf([x = 0, y = 0, z = 0]: readonly number[]): Triple {
  return { x, y, z };
}

/** Adds an entity, and a marker `NAME_frameN` on each place of its path, for the engines that have no paths. */
export function addEntity(world: World, name: string, data: EntityData): Entity {
  const { position, angles, size, frames = [], health, keys = {}, inventory = {} } = data;
  const entity = world.add(name, data.kind ?? (name === "player" ? "player" : frames.length > 0 ? "mover" : "thing"));
  entity.frames = frames.map(tripleOf);
  entity.position = tripleOf(position ?? frames[0] ?? []);
  entity.angles = tripleOf(angles ?? []);
  entity.size = size ? tripleOf(size) : entity.size;
  entity.radius = data.radius;
  entity.template = data.class ?? "";
  entity.health = health ?? entity.health;
  entity.maxHealth = data.maxHealth ?? Math.max(entity.maxHealth, entity.health);
  entity.team = data.team ?? 0;
  entity.visible = data.visible ?? true;
  entity.solid = data.solid ?? entity.solid;
  for (const [key, value] of Object.entries(keys)) entity.keys.set(key, String(value));
  for (const [item, amount] of Object.entries(inventory)) entity.inventory.set(item, amount);
  entity.frames.forEach((place, frame) => (world.add(`${name}_frame${frame}`, "marker").position = place));
  world.displaced.add(entity);
  return entity;
}

/** The world as a scenario starts it. There is always a player, and it is the first entity. */
export function populate({ entities = {}, templates = {} }: Partial<ScenarioData>, seed: number): World {
  const world = new World(seed);
  const all = Object.entries(entities);
  const player = all.find(([name, data]) => (data?.kind ?? name) === "player") ?? ["player", {}];
  for (const [name, data] of new Set([player, ...all])) addEntity(world, name, data ?? {});
  const [first] = world.entities;
  if (first && !world.find("player")) world.alias("player", first);
  for (const [name, template] of Object.entries(templates)) world.templates.set(assetKey(name), template);
  updateContacts(world, true);
  return world;
}
