import { describe, f32, int, Log, Right } from "xscript/runtime/unreal";
import type { HillZone } from "./HillZone.js";
import { ENetRole, PlayerReplicationInfo } from "./unreal-engine.js";

/** What every client knows of a player's time on the hill. */
export class HillReplicationInfo extends PlayerReplicationInfo {
  declare readonly Class: typeof HillReplicationInfo;

  Hill: HillZone | null = null;
  EnteredAt = 0;
  TotalTime = 0;

  Enter(Zone: HillZone | null): void {
    this.Hill = Zone;
    this.EnteredAt = this.Level.TimeSeconds;
  }

  Leave(): void {
    this.Hill = null;
    this.TotalTime = f32(
      this.TotalTime + f32(this.Level.TimeSeconds - this.EnteredAt),
    );
    Log(`Seconds on the hill so far: ${int(this.TotalTime)}`);
  }

  TimeText(): string {
    const Seconds = int(this.TotalTime);
    return ((Seconds / 60) | 0) + ":" + Right(`0${int(f32(Seconds) % 60)}`, 2);
  }

  static {
    describe(this, {
      name: "HillReplicationInfo",
      functions: { TimeText: ["simulated"] },
      replication: [
        {
          reliable: true,
          when: (self: HillReplicationInfo) =>
            self.Role === ENetRole.ROLE_Authority,
          members: ["Hill", "TotalTime"],
        },
      ],
    });
  }
}
