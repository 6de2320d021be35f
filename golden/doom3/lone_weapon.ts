// A weapon by itself, without the game's weapon_base.

import {
  customEvent,
  Entity,
  f32,
  type Receiver,
  register,
  sys,
  type Task,
} from "xscript/runtime/doom3";

/** Inferred from use. */
export class weapon_base extends Entity {
  WEAPON_ATTACK = false; // inferred from use
}

export let FLARE_SECONDS = 0; // inferred from use

/** Inferred from use. The host supplies it. */
function lightFlare(
  self: Receiver,
  argument1: string,
  argument2: number,
): void {
  customEvent(self, "lightFlare", [argument1, argument2]);
}

export class weapon_flare extends weapon_base {
  burn_until = 0;

  init(): void {
    this.weaponState("Idle", 0);
  }

  *Idle(): Task {
    while (!this.WEAPON_ATTACK) {
      yield* this.waitFrame();
    }
    this.burn_until = f32(sys.getTime() + FLARE_SECONDS);
    lightFlare(this, "models/flare", 2);
    this.weaponState("Idle", 4);
  }
}

register({ weapon_flare });
