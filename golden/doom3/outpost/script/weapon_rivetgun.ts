import { Entity, f32, register, sys, type Task } from "xscript/runtime/doom3";
import { addHeat } from "./outpost_events.js";

const ANIMCHANNEL_ALL = 0;
export const RIVET_INTERVAL = 0.25;
export const RIVET_CLIP = 12;
export const RIVET_TOO_HOT = f32(RIVET_CLIP * 20);

/** Fires until it is empty or too hot. */
export class weapon_rivetgun extends Entity {
  // The engine writes these.
  WEAPON_ATTACK = false;
  WEAPON_RELOAD = false;
  WEAPON_NETRELOAD = false;
  WEAPON_NETENDRELOAD = false;
  WEAPON_NETFIRING = false;
  WEAPON_RAISEWEAPON = false;
  WEAPON_LOWERWEAPON = false;

  next_shot = 0;

  init(): void {
    this.weaponState("Idle", 0);
  }

  *Idle(): Task {
    this.weaponReady();
    this.playCycle(ANIMCHANNEL_ALL, "idle");
    while (true) {
      if (this.WEAPON_RELOAD || !this.ammoInClip()) {
        this.weaponState("Reload", 4);
      }
      if (this.WEAPON_ATTACK && sys.getTime() >= this.next_shot) {
        this.weaponState("Fire", 0);
      }
      yield* this.waitFrame();
    }
  }

  *Fire(): Task {
    this.next_shot = f32(sys.getTime() + RIVET_INTERVAL);
    this.launchProjectiles(1, this.getFloatKey("spread"), 0, 1, 1);
    if (addHeat(this, 30) > RIVET_TOO_HOT) {
      yield* this.wait(2); // let it cool
    }
    this.weaponState("Idle", 2);
  }

  *Reload(): Task {
    this.playAnim(ANIMCHANNEL_ALL, "reload");
    while (!this.animDone(ANIMCHANNEL_ALL, 4)) {
      yield* this.waitFrame();
    }
    this.addToClip(f32(RIVET_CLIP - this.ammoInClip()));
    this.weaponState("Idle", 4);
  }
}

register({ weapon_rivetgun });
