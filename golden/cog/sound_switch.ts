import {
  Cog,
  type CogRef,
  defineCog,
  int,
  Message,
  NONE,
  type Sector,
  type Surface,
} from "xscript/runtime/cog";

/** A switch that turns a sound_player.cog on and off, and a sector that hushes every such player. */
export class SoundSwitch extends Cog {
  button: Surface = 0;
  library: Sector = 0;
  jukebox: CogRef = 0;
  hushId = 4000;

  static {
    defineCog(this, {
      messages: ["activated", "entered"],
      symbols: [
        { field: "button", type: "surface" },
        { field: "library", type: "sector" },
        { field: "jukebox", type: "cog" },
        { field: "hushId", type: "int" },
      ],
    });
  }

  activated(): void {
    if (int(this.sendMessageEx(this.jukebox, Message.user2, 0, 0, 0, 0))) {
      this.sendMessage(this.jukebox, Message.user1);
    } else {
      this.sendMessageEx(this.jukebox, Message.user0, 0.5, 0, 0, 0);
    }
  }

  entered(): void {
    this.sendTrigger(NONE, this.hushId, 0, 0, 0, 0);
  }
}
