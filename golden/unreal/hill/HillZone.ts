import {
  asset,
  cast,
  defineState,
  describe,
  f32,
  fallThrough,
  orDiscard,
  type Task,
} from "xscript/runtime/unreal";
import { HillReplicationInfo } from "./HillReplicationInfo.js";
import {
  type Actor,
  ESoundSlot,
  Pawn,
  Sound,
  ZoneInfo,
} from "./unreal-engine.js";

/** HillZone: the zone that players hold in King of the Hill. */
export class HillZone extends ZoneInfo {
  declare readonly Class: typeof HillZone;

  PointsPerSecond = 2; // for whoever holds it alone
  CaptureSound: Sound | null = asset(Sound, "KingOfTheHill.Hill.Horn");
  King: Pawn | null = null;

  InfoOf(Other: Actor | null): HillReplicationInfo | null {
    if (cast(Other, Pawn) === null) return null;
    return cast((Other as Pawn).PlayerReplicationInfo, HillReplicationInfo);
  }

  override ActorEntered(Other: Actor | null): void {
    super.ActorEntered(Other);
    const Info = this.InfoOf(Other);
    if (Info === null) return;
    Info.Enter(this);
    this.BroadcastMessage("A player is on the hill.");
    this.ChooseKing();
  }

  override ActorLeaving(Other: Actor | null): void {
    super.ActorLeaving(Other);
    // Nothing happens for a rocket: the call goes through None.
    this.InfoOf(Other)?.Leave();
    this.ChooseKing();
  }

  /** There is a king only while exactly one player is here. */
  ChooseKing(): void {
    let Count = 0;

    for (let P: Pawn | null = this.Level.PawnList; P !== null; P = P.nextPawn) {
      if (this.InfoOf(P)?.Hill === this) {
        this.King = P;
        Count = (Count + 1) | 0;
      }
    }
    if (Count === 1) {
      this.GotoState("Held");
    } else {
      this.GotoState("Contested");
    }
  }

  static {
    defineState(this, "Contested", {
      initial: true,
      functions: {
        BeginState(this: HillZone): void {
          this.King = null;
        },
      },
    });
  }

  static {
    defineState(this, "Held", {
      entries: {
        Begin(this: HillZone): void {
          this.PlaySound(this.CaptureSound, ESoundSlot.SLOT_Misc, 2);
          fallThrough(this, "Scoring"); // falls through
        },

        *Scoring(this: HillZone): Task {
          while (true) {
            yield* this.Sleep(1);
            orDiscard(this.King?.PlayerReplicationInfo).Score = f32(
              (this.King?.PlayerReplicationInfo?.Score ?? 0) +
                f32(this.PointsPerSecond),
            );
          }
        },
      },
    });
  }

  override defaultProperties(): void {
    super.defaultProperties();
    this.ZoneName = "The Hill";
  }

  static {
    describe(this, {
      name: "HillZone",
      directives: [
        '#exec AUDIO IMPORT FILE="Sounds\\Horn.wav" NAME="Horn" GROUP="Hill"',
      ],
      variables: { PointsPerSecond: ["editable"], CaptureSound: ["editable"] },
    });
  }
}
