import type { Triple } from "../../engines/units.js";
import { distance, dot, forwardOf, length, normalize, ORIGIN, subtract } from "../../levels/geometry.js";
import { DEGREE } from "../../runtime/core/numbers.js";
import { ScriptError } from "../../runtime/mohaa/context.js";
import { assetKey } from "../world/asset-key.js";
import { Entity } from "../world/entity.js";
import type { TraceResult } from "../world/stage.js";
import type { World } from "../world/world.js";
import { POINT, sweep } from "./collision.js";
import { inGameUnits, inMetres, UNIT, type Scene, type Verb } from "./scene.js";

type TraceArguments = [start?: Triple, end?: Triple, passesEntities?: number, min?: Triple, max?: Triple];

function trace(scene: Scene, own: Entity | undefined, given: TraceArguments): TraceResult {
  const [start = ORIGIN, end = ORIGIN, passesEntities = 0, min = ORIGIN, max = ORIGIN] = given;
  const blocks = (entity: Entity): boolean =>
    entity !== own && (!passesEntities || scene.stock.get(entity)?.isBrush === true);
  return sweep(scene, inMetres(start), inMetres(end), { min: inMetres(min), max: inMetres(max) }, blocks);
}

/** The field of view and the range are measured horizontally. 0 is no limit. */
function sees(scene: Scene, eye: Entity, target: Entity, fov: number, range: number, passesEntities: boolean): boolean {
  const way = { ...subtract(target.centre, eye.centre), z: 0 };
  const ahead = dot(normalize(way), forwardOf({ ...ORIGIN, y: eye.angles.y }));
  if (range > 0 && length(way) > range * UNIT) return false;
  if (fov > 0 && fov < 360 && ahead < Math.cos((fov / 2) * DEGREE)) return false;
  const blocks = (entity: Entity): boolean =>
    entity !== eye && entity !== target && (!passesEntities || scene.stock.get(entity)?.isBrush === true);
  return sweep(scene, eye.centre, target.centre, POINT, blocks).fraction === 1;
}

/** Only brushes give shelter, and the distance counts less the victim's longest side. */
function blast(scene: Scene, centre: Triple, amount: number, radius: number, isEven: boolean): void {
  const away = (victim: Entity): number => distance(victim.centre, centre);
  const inReach = (victim: Entity): boolean => away(victim) ** 2 - (length(victim.size) / 2) ** 2 <= radius ** 2;
  const victims = [...scene.world.present].filter(
    (victim) => victim.vulnerable && (scene.stock.get(victim)?.hasSubstance ?? victim.solid) && inReach(victim),
  );
  for (const victim of victims.toSorted((a, b) => away(a) - away(b))) {
    const shelters = (other: Entity): boolean => other !== victim && scene.stock.get(other)?.isBrush === true;
    if (sweep(scene, centre, victim.centre, POINT, shelters).fraction < 1) continue;
    const gap = Math.max(0, away(victim) - Math.max(victim.size.x, victim.size.y, victim.size.z));
    const share = isEven ? 1 : 1 - gap / radius;
    if (share > 0) scene.perform("damage", victim, amount * share, scene.worldspawn);
  }
}

/** The commands that rules can only come near, or cannot say at all. One for an entity gets that first. */
export function verbsOf(scene: Scene): ReadonlyMap<string, Verb> {
  const numbered = (number: number): Entity | undefined =>
    [...scene.stock.values()].find(({ verbs }) => verbs.get("get_entnum")?.() === number)?.entity;
  const ofClass = (name: string): Entity[] =>
    [...scene.stock.values()].flatMap(({ entity, className }) =>
      className.toLowerCase() === name.toLowerCase() && entity.kind !== "player" ? entity : [],
    );
  const kill = (victim: Entity): unknown => scene.perform("damage", victim, victim.maxHealth + 25, scene.worldspawn);
  const remove = (entity: Entity): void => scene.post(0, () => scene.perform("remove", entity));
  const anywhere: Record<string, Verb> = {
    error(message = "") {
      throw new ScriptError(message);
    },
    loopsound(own: Entity, sound = "", volume = 1) {
      const isOwn = ({ source, ends, sound: name }: World["channels"][number]): boolean =>
        source === own && ends === Infinity && name === assetKey(sound);
      const channel = scene.world.channels.findIndex(isOwn) + 1;
      // To start a loop again only changes its volume.
      return channel > 0 ? scene.perform("setSoundVolume", channel, volume) : scene.perform("loopSoundOn", sound, own);
    },
    removeclass: (name = "") => ofClass(name).forEach(remove),
    killclass: (name = "") => ofClass(name).forEach(kill),
  };
  const onLevel: Record<string, Verb> = {
    trace: (...args: TraceArguments) => inGameUnits(trace(scene, undefined, args).position),
    sighttrace: (...args: TraceArguments) => trace(scene, undefined, args).fraction === 1,
    entity_trace: (own: Entity, ...args: TraceArguments) => inGameUnits(trace(scene, own, args).position),
    entity_sighttrace: (own: Entity, ...args: TraceArguments) => trace(scene, own, args).fraction === 1,
    cansee: (own: Entity, target?: Entity, fov = 0, range = 0) =>
      target instanceof Entity && sees(scene, own, target, fov, range, false),
    canseenoents: (own: Entity, target?: Entity, fov = 0, range = 0) =>
      target instanceof Entity && sees(scene, own, target, fov, range, true),
    radiusdamage: (centre = ORIGIN, amount = 0, radius = 0, isEven = 0) =>
      blast(scene, inMetres(centre), amount, radius * UNIT, isEven !== 0),
    getentity: (number: number) => numbered(number) ?? null,
    getentbyentnum: (number: number) => numbered(number) ?? null,
    removeent: (number: number) => [numbered(number)].forEach((entity) => entity && remove(entity)),
    killent: (number: number) => [numbered(number)].forEach((entity) => entity && kill(entity)),
  };
  return new Map(Object.entries({ ...anywhere, ...(scene.isOnLevel && onLevel) }));
}
