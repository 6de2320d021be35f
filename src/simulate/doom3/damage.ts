import type { Triple } from "../../engines/units.js";
import { distance } from "../../levels/geometry.js";
import { centreOf } from "../../levels/solids.js";
import { leadingFloat } from "../../runtime/core/numbers.js";
import type { Entity } from "../world/entity.js";
import { spawn } from "../world/life.js";
import type { Body } from "./classes/body.js";
import { CONTENTS, linkedBounds, sweep } from "./collision.js";
import { flipped, INCH, metres, type Scene } from "./scene.js";

/** Hurts a body by a definition, which has to exist if the body can be hurt. */
export function harm(victim: Body, name: string, attacker?: Body): void {
  const { scene, entity } = victim;
  if (!entity.vulnerable) return;
  const definition = scene.definition(name);
  if (definition) return victim.suffer(definition, attacker);
  if (scene.lacks(name)) throw new Error(`there is no entityDef ${name}, which stops the game`);
  scene.warn(`the entityDef ${name} is not at hand, so it does no damage; give the game's folder as --base`);
}

export interface Blast {
  readonly centre: Triple;
  readonly name: string;
  readonly attacker?: Body | undefined;
  readonly spared?: readonly (Body | undefined)[];
  readonly power?: number;
}

/** Hurts what is near and in the open, less towards the edge. */
export function blast(scene: Scene, { centre, name, attacker, spared = [], power = 1 }: Blast): void {
  const definition = scene.definition(name);
  if (!definition) return scene.warn(`there is no entityDef ${name}, so its blast does nothing`);
  const number = (key: string, otherwise: string): number => leadingFloat(definition.get(key) ?? otherwise);
  const radius = Math.max(1, number("radius", "50")) * INCH;
  for (const body of [...scene.world.present]
    .filter(({ vulnerable }) => vulnerable)
    .map((entity) => scene.bodyOf(entity))) {
    const bounds = linkedBounds(body);
    const clamped = (axis: keyof Triple): number =>
      Math.min(Math.max(centre[axis], bounds.min[axis]), bounds.max[axis]);
    const away = distance(centre, { x: clamped("x"), y: clamped("y"), z: clamped("z") });
    if (away >= radius || !body.box || spared.includes(body)) continue;
    const sight = sweep(scene, { start: centre, end: centreOf(bounds), mask: CONTENTS.solid });
    const share = body === attacker ? number("attackerdamagescale", "0.5") : 1;
    if (sight.fraction === 1 || sight.entity === body.entity)
      body.suffer(definition, attacker, power * share * (1 - away / radius));
  }
}

/** `launchMissile`. */
export function launch(shooter: Body, place: Triple, angles: Triple): Entity | undefined {
  const { scene } = shooter;
  const name = shooter.text("def_projectile");
  if (name === "" && scene.isLevel) return void scene.warn(`${shooter.entity.name} has no def_projectile to launch`);
  if (scene.lacks(name)) throw new Error(`there is no entityDef ${name}, which stops the game`);
  return spawn(scene.world, name, metres(place), flipped(angles), shooter.entity);
}
