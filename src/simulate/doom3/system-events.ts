import type { Triple } from "../../engines/units.js";
import { ORIGIN } from "../../levels/geometry.js";
import { boundsOf } from "../../levels/solids.js";
import type { Body } from "./classes/body.js";
import { sweep } from "./collision.js";
import { blast } from "./damage.js";
import { metres, type Scene } from "./scene.js";

/** Gives the work of one of `sys`'s events, not yet done; undefined where the table's meaning holds. */
type SystemEvent = (scene: Scene, ...args: never[]) => (() => unknown) | undefined;

function trace(
  scene: Scene,
  start: Triple,
  end: Triple,
  min: Triple,
  max: Triple,
  mask: number,
  ignored: Body,
): (() => number) | undefined {
  if (!scene.isLevel) return undefined;
  return () => {
    const box = boundsOf([metres(min), metres(max)]);
    const hit = sweep(scene, { start: metres(start), end: metres(end), box, mask, ignored: ignored.entity });
    scene.world.lastTrace = {
      ...hit,
      entity: hit.entity ?? (hit.fraction < 1 ? scene.named("world")?.entity : undefined),
    };
    return hit.fraction;
  };
}

export const SYSTEM_EVENTS: Readonly<Record<string, SystemEvent>> = {
  trigger: (scene, target: Body) => () => target.setOff(scene.player, true),
  waitFor: (_, mover: Body) => (mover.lineage.length > 0 ? () => mover.arrival() : undefined),
  trace,
  tracePoint: (scene, start: Triple, end: Triple, mask: number, ignored: Body) =>
    trace(scene, start, end, ORIGIN, ORIGIN, mask, ignored),
  radiusDamage(
    scene,
    place: Triple,
    inflictor: Body | undefined,
    attacker: Body | undefined,
    ignored: Body | undefined,
    name: string,
    power: number,
  ) {
    if (!scene.isLevel && !scene.definition(name)) return undefined;
    return () => blast(scene, { centre: metres(place), name, attacker, spared: [inflictor, ignored], power });
  },
  // A player notices this only by the harm that he takes.
  setcvar: ({ world }, name: string, value: string) =>
    name.toLowerCase() === "g_usedynamicprotection"
      ? () => void world.state.set(`setting ${name.toLowerCase()}`, value)
      : undefined,
  spawn(scene, classname: string) {
    if (!scene.lacks(classname)) return undefined;
    return () => {
      scene.warn(`neither the mod nor a base has an entityDef ${classname}, so nothing is spawned`);
      scene.game.threads.running.spawnArgs.clear();
      return null;
    };
  },
  setCamera(_, { lineage, entity }: Body) {
    if (lineage.length === 0 || lineage.includes("idCamera")) return undefined;
    return () => {
      throw new Error(`${entity.name} is no camera, which stops the game`);
    };
  },
};
