import type { Triple } from "../../engines/units.js";
import { length } from "../../levels/geometry.js";
import { defaultsOf, descriptionOf, type ScriptObject } from "../../runtime/unreal/index.js";
import { fieldOf } from "../../runtime/unreal/inner-state.js";
import type { Entity } from "../world/entity.js";
import type { WorldHost } from "./host.js";
import { isSet, worldTriple, type Maybe } from "./host-values.js";

/** Notices where an original's run, which has no match and may have no physics, leaves what the game would do. */
export class Lacks {
  readonly #host: WorldHost;
  readonly #tell: ((sentence: string) => void) | undefined;

  /** Without `tell`, nobody is asking. */
  constructor(host: WorldHost, tell: ((sentence: string) => void) | undefined) {
    this.#host = host;
    this.#tell = tell;
  }

  inFrame(): void {
    if (!this.#tell) return;
    const { world, actors, physics, hasScripts } = this.#host;
    for (const entity of world.present) {
      const actor = entity.isCharacter || entity.isScaffolding ? undefined : actors.known(entity);
      if (actor?.IsA("xEmitter") && !isSet(actor, "mRegen") && isSet(defaultsOf(actor.Class), "mRegen"))
        this.#tell(`it has no particles, with the last of which the ${nameOf(actor)} would go`);
      if (!actor || !this.#isUnmoved(actor)) continue;
      const mode = physics.modeOf(actor);
      if (mode === "Falling") this.#lacksPhysics(actor, "fall");
      else if (mode === "Projectile" && length(worldTriple(fieldOf(actor, "Acceleration"))) > 0)
        this.#lacksPhysics(actor, "speed up");
      else if (hasScripts && isSet(actor, "bInterpolating") && !entity.move && !entity.turn)
        this.#lacksPhysics(actor, "glide to its key");
    }
  }

  /** The world stops a scripted projectile only at walls. */
  onWay(actor: ScriptObject, entity: Entity, goal: Triple): void {
    if (!this.#tell || !actor.IsA("Projectile") || !isSet(actor, "bCollideActors")) return;
    const hit = this.#host.world.cast(entity.position, goal, entity, entity.owner).entity;
    if (hit && !hit.isCharacter && !hit.hull) this.#lacksPhysics(actor, `strike \`${hit.name}\``);
  }

  atTouch(actor: ScriptObject, other: Maybe): void {
    const isTaken = (actor.IsA("Inventory") || actor.IsA("Pickup")) && other?.IsA("Pawn");
    if (isTaken && this.#host.hasScripts)
      this.#tell?.(`it has no match, whose rules and player would take the ${nameOf(actor)}`);
  }

  #isUnmoved(actor: ScriptObject): boolean {
    return !this.#host.collision.bodies.has(actor) && !isSet(actor, "bStatic");
  }

  #lacksPhysics(actor: ScriptObject, deed: string): void {
    this.#tell?.(`it lacks the engine's physics, by which the ${nameOf(actor)} would ${deed}`);
  }
}

function nameOf(actor: ScriptObject): string {
  return `\`${descriptionOf(actor.Class).name}\``;
}
