import type { Triple } from "../../../engines/units.js";
import type { EventName } from "../../../port/concept-table.js";
import type { Entity } from "../../world/entity.js";
import type { WorldEvent } from "../../world/world.js";
import { launch } from "../damage.js";
import { Body, type Signal } from "./body.js";

const SIGNALS: Partial<Record<EventName, Signal>> = {
  use: "TRIGGER",
  trigger: "TRIGGER",
  touch: "TOUCH",
  enter: "TOUCH",
  cross: "TOUCH",
  blocked: "BLOCKED",
};
/** These make it run the function of its `call` key, and trigger those of its `target` keys. */
const ACTIVATING: ReadonlySet<EventName> = new Set(["use", "trigger", "enter", "cross", "killed", "taken"]);

/** An entity whose class is not known. It answers every event by the table of meanings. */
export class StandIn extends Body {
  /** What stands on or in it. */
  readonly #visitors = new Set<Entity | undefined>();
  #isSignalled = false;

  hear({ name, other }: WorldEvent): void {
    const { scene } = this;
    const [signal, call] = [SIGNALS[name], this.text("call")];
    if (name === "enter") this.#visitors.add(other);
    if (name === "exit") this.#visitors.delete(other);
    if (signal && !this.#isSignalled) this.signal(signal);
    if (!ACTIVATING.has(name) || (name === "enter" && other?.kind !== "player")) return;
    if (call) scene.after(0, () => scene.game.call(call));
    this.activateTargets(other && scene.bodyOf(other));
  }

  setOff(activator: Body | undefined, isSignalled = false): void {
    this.#isSignalled = isSignalled;
    this.does("trigger", activator?.entity);
    this.#isSignalled = false;
  }

  touches(other: Body | undefined): boolean {
    if (other instanceof StandIn && other.#visitors.has(this.entity)) return true;
    return this.byRule("touches", other?.entity) === true;
  }

  inAnimState(_channel: number, state: string): boolean | undefined {
    return this.entity.kind === "player" ? state === "Legs_Death" && this.entity.health <= 0 : undefined;
  }

  launchMissile(place: Triple, angles: Triple): Entity | undefined {
    return launch(this, place, angles);
  }
}
