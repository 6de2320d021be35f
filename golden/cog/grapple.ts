import {
  Cog,
  defineCog,
  f32,
  NONE,
  type Task,
  type Thing,
  vectorLen,
  vectorNorm,
  vectorScale,
  vectorSub,
  ZERO,
} from "xscript/runtime/cog";

/**
 * A grappling hook on a post. Using the post throws the hook the way the player looks;
 * once it has flown for a moment it bites, and reels the player in.
 */
export class Grapple extends Cog {
  post: Thing = 0;
  hookTemplate = this.load.template("+grapple");
  flightTime = 0.5;
  reelSpeed = 1.5; // units a second
  letGo = f32(0.2); // how near is near enough

  private throwSound = this.load.sound("whoosh.wav");
  private biteSound = this.load.sound("clank.wav");
  private player: Thing = NONE;
  private hook: Thing = NONE;
  private rope = ZERO;

  static {
    defineCog(this, {
      messages: ["activated", "pulse"],
      symbols: [
        { field: "post", type: "thing" },
        { field: "hookTemplate", type: "template" },
        { field: "flightTime", type: "flex" },
        { field: "reelSpeed", type: "flex" },
        { field: "letGo", type: "flex" },
      ],
    });
  }

  *activated(): Task {
    if (this.hook !== NONE) return;
    this.player = this.getSourceRef();
    this.hook = this.engine.fireProjectile(
      this.player,
      this.hookTemplate,
      this.throwSound,
      -1,
      ZERO,
      ZERO,
      1,
      0,
      0,
      0,
    );
    yield* this.sleep(this.flightTime);

    this.engine.stopThing(this.hook);
    this.engine.playSoundThing(this.biteSound, this.hook, 1, -1, -1, 0);
    this.setPulse(0.2);
  }

  pulse(): void {
    this.rope = vectorSub(
      this.engine.getThingPos(this.hook),
      this.engine.getThingPos(this.player),
    );
    if (
      vectorLen(this.rope) < this.letGo ||
      this.engine.getThingHealth(this.player) <= 0
    ) {
      this.release();
    } else {
      // The floor would hold him down.
      this.engine.detachThing(this.player);
      this.engine.setThingVel(
        this.player,
        vectorScale(vectorNorm(this.rope), this.reelSpeed),
      );
    }
  }

  private release(): void {
    this.setPulse(0);
    this.engine.stopThing(this.player);
    this.engine.destroyThing(this.hook);
    this.hook = NONE;
  }
}
