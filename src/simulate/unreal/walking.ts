import { UNREAL_UNITS } from "../../engines/unreal/units.js";
import { anglesOf, length, scale, subtract } from "../../levels/geometry.js";
import type { Task } from "../../runtime/core/task.js";
import { ZERO, type Vector } from "../../runtime/core/vector.js";
import type { Game, Natives, ScriptObject } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import { place } from "../world/motion.js";
import type { World } from "../world/world.js";
import type { Collision } from "./collision.js";
import { numberOf, scriptVector, worldTriple, type Maybe } from "./host-values.js";

/** A move is given up after this many seconds, and this many times what it should take. */
const GRACE = 1;
const PATIENCE = 1.3;

/** The latent natives that take a pawn straight to a place. They are a pawn's in UE1, and its controller's in UE2. */
export function walkingNatives(game: Game, world: World, collision: Collision): NonNullable<Natives[string]> {
  function* walk(self: ScriptObject, goal: () => Vector | undefined): Task {
    const body = collision.bodies.get(fieldOf<Maybe>(self, "Pawn") ?? self);
    if (!body) return yield* game.sleep(0);
    const { actor, entity } = body;
    // A character that a scenario gives no class is there to be acted on, so it stays where it was put.
    if (entity.described && entity.template === "") return yield* game.sleep(GRACE);
    const way = (): Vector => ({
      ...subtract(worldTriple(goal() ?? scriptVector(entity.position)), entity.position),
      z: 0,
    });
    const speed = numberOf(actor, "GroundSpeed") * UNREAL_UNITS.metresPerUnit;
    const ends = game.now + 1000 * (GRACE + (speed > 0 ? (PATIENCE * length(way())) / speed : 0));
    while (!entity.removed && game.now < ends && length(way()) > entity.size.x / 2) {
      const heading = scale(way(), 1 / length(way()));
      place(world, entity, entity.position, anglesOf(heading));
      // Each frame's speed is set afresh, so a move that is cut short leaves the pawn to friction.
      setField(actor, "Velocity", scriptVector(scale(heading, speed)));
      setField(actor, "Acceleration", ZERO);
      body.isStriding = true;
      yield* game.sleep(0);
    }
    yield* game.sleep(0);
  }
  const toPlace = (self: ScriptObject, goal: Vector): Task => walk(self, () => goal);
  return {
    MoveTo: toPlace,
    StrafeTo: toPlace,
    StrafeFacing: toPlace,
    MoveToward: (self: ScriptObject, target: Maybe) => walk(self, () => fieldOf(target ?? {}, "Location")),
  };
}
