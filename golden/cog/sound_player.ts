import {
  Cog,
  defineCog,
  f32,
  SoundFlags,
  type Thing,
} from "xscript/runtime/cog";

/**
 * Plays a looping sound at a place, for other cogs to control.
 *
 *   user0   start; parameter 0 is the volume, or 0 for the usual one
 *   user1   fade out
 *   user2   answer 1 if it is playing
 *   trigger with this player's id: fade out too, so that one trigger can hush a whole level
 */
export class SoundPlayer extends Cog {
  speaker: Thing = 0;
  tune = this.load.sound("cantina.wav");
  usualVolume = f32(0.8);
  fadeTime = 2;
  hushId = 4000;

  private channel = -1;

  static {
    defineCog(this, {
      messages: ["user0", "user1", "user2", "trigger"],
      symbols: [
        { field: "speaker", type: "thing", linkId: -1 },
        { field: "tune", type: "sound" },
        { field: "usualVolume", type: "flex" },
        { field: "fadeTime", type: "flex" },
        { field: "hushId", type: "int" },
      ],
    });
  }

  user0(): void {
    let volume = this.getParam(0);
    if (volume <= 0) {
      volume = this.usualVolume;
    }
    if (this.channel === -1) {
      this.channel = this.engine.playSoundPos(
        this.tune,
        this.engine.getThingPos(this.speaker),
        volume,
        5,
        20,
        SoundFlags.loops | SoundFlags.atPosition,
      );
    } else {
      this.engine.changeSoundVol(this.channel, volume, this.fadeTime);
    }
  }

  trigger(): void {
    if (this.getSourceRef() !== this.hushId) return;
    this.user1(); // falls through
  }

  user1(): void {
    if (this.channel !== -1) {
      this.engine.stopSound(this.channel, this.fadeTime);
    }
    this.channel = -1;
  }

  user2(): void {
    this.returnEx(this.channel !== -1 ? 1 : 0);
  }
}
