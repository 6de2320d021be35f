import type { Datum } from "../../port/arithmetic.js";
import type { Triple } from "../../engines/units.js";
import type { Task } from "../../runtime/core/task.js";
import { finish, type Bridge } from "../bridge.js";
import { Entity } from "../world/entity.js";
import { spawn } from "../world/life.js";
import type { WorldEvent } from "../world/world.js";

function* lazily(act: () => Datum): Task<Datum> {
  return act();
}

/** The events whose effect depends on an entity's class or history, which a table of meanings cannot see. */
export class ClassEvents {
  readonly #bridge: Bridge;
  /** What each speaker is playing. */
  readonly #channels = new Map<Entity, Datum>();
  /** What stands on or in each entity. */
  readonly #visitors = new Map<Entity, Set<Entity | undefined>>();

  constructor(bridge: Bridge) {
    this.#bridge = bridge;
  }

  /** Undefined where the table's meaning holds. */
  call(name: string, [self, ...args]: readonly Datum[]): Task<Datum> | undefined {
    const act = self instanceof Entity ? this.#actFor(name, self, args) : undefined;
    return act && lazily(act);
  }

  hear({ name, subject, other }: WorldEvent): void {
    if (name === "enter") this.#visitors.set(subject, (this.#visitors.get(subject) ?? new Set()).add(other));
    if (name === "exit") this.#visitors.get(subject)?.delete(other);
    if (name === "removed") this.#silence(subject);
    if (name === "trigger" && subject.keys.has("text_tip")) this.#do("showText", subject.keys.get("text_tip"));
  }

  #actFor(name: string, self: Entity, [first, second]: readonly Datum[]): (() => Datum) | undefined {
    const { world } = this.#bridge;
    const isSpeaker = (self.keys.get("classname") ?? self.template) === "speaker";
    if (isSpeaker && name === "On") return () => this.#play(self, self.keys.get("s_shader"));
    if (isSpeaker && name === "Off") return () => this.#silence(self);
    if (isSpeaker && name === "startSoundShader") return () => this.#play(self, first);
    if (name === "touches" && first instanceof Entity && this.#visitors.get(first)?.has(self)) return () => true;
    if (name === "inAnimState" && self.kind === "player") return () => second === "Legs_Death" && self.health <= 0;
    if (name !== "launchMissile") return undefined;
    const [place, angles] = [this.#bridge.toWorld(first, "position"), this.#bridge.toWorld(second, "angles")];
    return () => spawn(world, self.keys.get("def_projectile") ?? "", place as Triple, angles as Triple, self);
  }

  /** Gives the sound's length in seconds. */
  #play(speaker: Entity, sound: Datum): Datum {
    const concept = speaker.keys.get("s_looping") === "1" ? "loopSoundOn" : "playSoundOn";
    this.#channels.set(speaker, this.#do(concept, sound ?? "", speaker.parent ?? speaker));
    return 1;
  }

  #silence(speaker: Entity): undefined {
    if (this.#channels.has(speaker)) this.#do("stopSound", this.#channels.get(speaker));
  }

  #do(concept: string, ...args: Datum[]): Datum {
    return finish(this.#bridge.perform(concept, ...args));
  }
}
