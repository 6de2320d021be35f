import {
  addItem,
  at,
  cast,
  defaultsOf,
  defineState,
  describe,
  each,
  findBy,
  Log,
  subobject,
  type Task,
  vec,
  vectorAdd,
} from "xscript/runtime/unreal";
import { Listener } from "./Listener.js";
import { classes } from "./unreal-classes.js";
import { Actor, CylinderComponent, INDEX_NONE } from "./unreal-engine.js";

export interface Channel {
  Id: string;
  Gain: number;
}

export function newChannel(): Channel {
  return { Id: "None", Gain: 1 };
}

/** Pulses to its listeners, and makes a relay when it runs low. */
export class Beacon extends Actor {
  declare readonly Class: typeof Beacon;

  Channels: Channel[] = [
    { Id: "Main", Gain: 1 },
    { Id: "Spare", Gain: 0.5 },
  ];
  bVerbose = false;
  Charge = 20;
  Listeners: (Listener | null)[] = [];

  override PostBeginPlay(): void {
    super.PostBeginPlay();
    for (const A of this.DynamicActors(Actor)) {
      if (cast(A, Listener) !== null) {
        addItem(this.Listeners, cast(A, Listener));
      }
    }
    this.SetTimer(0.25, true, "Pulse");
  }

  GainOf(Id = "Main"): number {
    const Index = findBy(this.Channels, "Id", Id, true);
    return Index === INDEX_NONE ? 0 : at(this.Channels, Index, newChannel).Gain;
  }

  Pulse(): void {
    for (const One of each(this.Listeners)) {
      One?.Heard(this, this.GainOf());
    }
    if ((this.Charge = (this.Charge - 1) | 0) === 0) {
      this.PushState("Recharging");
    }
  }

  static {
    defineState(this, "Recharging", {
      ignores: ["Pulse"],
      entries: {
        *Begin(this: Beacon): Task {
          if (this.bVerbose) {
            Log("Beacon: recharging");
          }
          this.Spawn(
            classes.Relay,
            this,
            undefined,
            vectorAdd(this.Location, vec(0, 0, 64)),
          );
          yield* this.Sleep(3);
          this.Charge = defaultsOf(this).Charge;
          this.PopState();
        },
      },
    });
  }

  override defaultProperties(): void {
    super.defaultProperties();
    const Reach = subobject(this, CylinderComponent, "Reach");
    Reach.CollisionRadius = 40;
    this.CollisionComponent = Reach;
    addItem(this.Components, Reach);
  }

  static {
    describe(this, {
      name: "Beacon",
      modifiers: ["placeable"],
      variables: { Channels: ["editable"], bVerbose: ["editable"] },
    });
  }
}
