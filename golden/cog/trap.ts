import {
  Cog,
  defineCog,
  type Sector,
  type Surface,
  type Task,
  type Thing,
  ZERO,
} from "xscript/runtime/cog";

/**
 * trap.cog: four turrets that a wall switch arms and a sector sets off (Jedi Knight).
 *
 * The level supplies, in order: the switch surface, the trigger sector, four ghost
 * things aimed at the sector, and optionally the template, volley count and interval.
 * The state flag is called "armed": an int named "activated" would be the message
 * symbol itself and would start at 1.
 */
export class Trap extends Cog {
  lever: Surface = 0;
  zone: Sector = 0;

  // Keep these four together: the code indexes them as turret0[i].
  turret: Thing[] = [0, 0, 0, 0];

  shot = this.load.template("+stlaser");
  volleys = 2;
  interval = 0.25;

  private shotSound = this.load.sound("turret-1.wav");
  private armSound = this.load.sound("set_hi2.wav");
  private safeSound = this.load.sound("lgclick1.wav");

  private armed = 0;
  private busy = 0;
  private volley = 0;
  private i = 0;

  static {
    defineCog(this, {
      messages: ["startup", "activated", "entered"],
      symbols: [
        { field: "lever", type: "surface", linkId: 1 },
        { field: "zone", type: "sector", linkId: 2 },
        { field: "turret[0]", type: "thing", name: "turret0", linkId: -1 },
        { field: "turret[1]", type: "thing", name: "turret1", linkId: -1 },
        { field: "turret[2]", type: "thing", name: "turret2", linkId: -1 },
        { field: "turret[3]", type: "thing", name: "turret3", linkId: -1 },
        { field: "shot", type: "template" },
        { field: "volleys", type: "int" },
        { field: "interval", type: "flex" },
      ],
    });
  }

  startup(): void {
    this.engine.setWallCel(this.lever, this.armed);
  }

  activated(): void {
    if (this.getSenderId() !== 1) return;
    this.armed = this.armed ? 0 : 1;
    this.engine.setWallCel(this.lever, this.armed);
    if (this.armed) {
      this.engine.playSoundPos(
        this.armSound,
        this.engine.getSurfaceCenter(this.lever),
        1,
        5,
        10,
        0,
      );
    } else {
      this.engine.playSoundPos(
        this.safeSound,
        this.engine.getSurfaceCenter(this.lever),
        1,
        5,
        10,
        0,
      );
    }
  }

  *entered(): Task {
    // Messages still arrive while this handler sleeps: busy keeps a second
    // burst out, and the switch can stop this one between shots.
    if (this.getSenderId() !== 2 || !this.armed || this.busy) return;
    this.busy = 1;
    for (
      this.volley = 0;
      this.volley < this.volleys && this.armed;
      this.volley++
    ) {
      yield* this.sweep();
    }
    this.busy = 0;
  }

  private *sweep(): Task {
    for (this.i = 0; this.i < 4 && this.armed; this.i++) {
      this.engine.fireProjectile(
        this.turret[this.i],
        this.shot,
        this.shotSound,
        -1,
        ZERO,
        ZERO,
        1,
        0x60,
        60,
        90,
      );
      yield* this.sleep(this.interval);
    }
  }
}
