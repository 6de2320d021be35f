import { Cog, defineCog, SoundFlags, type Thing } from "xscript/runtime/cog";

/**
 * A hotkey that trades battery charge for health while it is held.
 * Bind it to an inventory bin in items.dat.
 */
export class HotkeyHeal extends Cog {
  private player: Thing = 0;
  private hum = this.load.sound("activate04.wav");
  private channel = -1;
  private battery = 13; // the inventory bin that pays
  private healthPerCharge = 2.5;

  static {
    defineCog(this, {
      flags: 0x240,
      messages: ["activated", "deactivated", "pulse"],
    });
  }

  activated(): void {
    this.player = this.getSourceRef();
    if (this.engine.getInv(this.player, this.battery) < 1) {
      this.print("The battery is flat.");
      return;
    }
    this.channel = this.engine.playSoundThing(
      this.hum,
      this.player,
      1,
      -1,
      -1,
      SoundFlags.loops | SoundFlags.followsThing,
    );
    this.setPulse(0.5);
  }

  pulse(): void {
    if (
      this.engine.getInv(this.player, this.battery) >= 1 &&
      this.engine.getThingHealth(this.player) < 100
    ) {
      this.engine.changeInv(this.player, this.battery, -1);
      this.engine.healThing(this.player, this.healthPerCharge);
      return;
    }
    // Nothing left to give, or nothing left to mend: stop as if the key were let go.
    this.deactivated(); // falls through
  }

  deactivated(): void {
    this.setPulse(0);
    if (this.channel !== -1) {
      this.engine.stopSound(this.channel, 0.1);
    }
    this.channel = -1;
  }
}
