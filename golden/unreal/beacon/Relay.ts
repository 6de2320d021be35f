import { describe, slot, subobject } from "xscript/runtime/unreal";
import { Beacon, newChannel } from "./Beacon.js";
import { CylinderComponent } from "./unreal-engine.js";

/** A short-lived beacon that repeats what it hears. Its parent spawns it, so the two refer to each other. */
export class Relay extends Beacon {
  declare readonly Class: typeof Relay;

  Heard(Source: Beacon | null, Strength: number): void {
    if (Source !== this && Strength > 0.75) {
      this.Pulse();
    }
  }

  override defaultProperties(): void {
    super.defaultProperties();
    const Reach = subobject(this, CylinderComponent, "Reach");
    Reach.CollisionRadius = 10;

    this.LifeSpan = 3;
    this.Charge = -1;
    slot(this.Channels, 0, newChannel).Gain = 0.5;
  }

  static {
    describe(this, {
      name: "Relay",
      implements: ["Listener"],
      modifiers: ["implements(Listener)"],
    });
  }
}
