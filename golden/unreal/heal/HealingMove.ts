import {
  asset,
  at,
  bounded,
  cast,
  copyBack,
  describe,
  f32,
  insert,
  int,
  Min,
  type Ref,
  ref,
  refTo,
  resize,
  rot,
  slot,
  toVector,
  type Vector,
  vectorAdd,
  vectorScale,
  vectorSub,
  VSize,
  ZERO,
} from "xscript/runtime/unreal";
import { Pawn, Texture } from "./unreal-engine.js";
import { SpecialMove } from "./unreal-inferred/SpecialMove.js";

export const EReach = {
  REACH_Touch: 0, // whoever is looked at
  REACH_Aura: 1,
};
export type EReach = number;

export interface Patient {
  Who: Pawn | null;
  Distance: number;
}

export function newPatient(): Patient {
  return { Who: null, Distance: 0 };
}

export const MAX_PATIENTS = 4;

/**
 * Heals the user's team mates, nearest first, for as long as energy lasts.
 * SpecialMove belongs to another mod, so what this class uses of it is inferred.
 */
export class HealingMove extends SpecialMove {
  declare readonly Class: typeof HealingMove;

  Reach: EReach = EReach.REACH_Aura;
  Radius: number[] = [96, 750];
  Patients: Patient[] = [];

  OnHealed(Who: Pawn | null, Amount: number): void {}

  override StartMove(Strength: number): boolean {
    if (this.Energy <= 0) return false;
    super.StartMove(Strength);
    this.SetTimer(0.5, true);
    return true;
  }

  FindPatients(Found: Ref<Patient[]>): void {
    let P = null as Pawn | null;
    const HitLocation = ref<Vector>(ZERO);
    const HitNormal = ref<Vector>(ZERO);
    let I = 0;

    resize(Found.value, 0, newPatient);
    if (this.Reach === EReach.REACH_Touch) {
      const Ahead = vectorAdd(
        this.Instigator?.Location ?? ZERO,
        vectorScale(
          toVector(this.Instigator?.Rotation ?? rot(0, 0, 0)),
          this.Radius[bounded(this.Reach, 2)],
        ),
      );
      P = cast(
        this.Instigator?.Trace(
          HitLocation,
          HitNormal,
          Ahead,
          this.Instigator.Location,
          true,
        ),
        Pawn,
      );
      if (
        P !== null &&
        P.GetTeamNum() === (this.Instigator?.GetTeamNum() ?? 0)
      ) {
        resize(Found.value, 1, newPatient);
        slot(Found.value, 0, newPatient).Who = P;
      }
      return;
    }
    for (P of this.Instigator?.RadiusActors(
      Pawn,
      this.Radius[bounded(this.Reach, 2)],
    ) ?? []) {
      if (
        P === this.Instigator ||
        P.GetTeamNum() !== (this.Instigator?.GetTeamNum() ?? 0)
      )
        continue;
      const Distance: number = VSize(
        vectorSub(P.Location, this.Instigator?.Location ?? ZERO),
      );
      for (
        I = 0;
        I < Found.value.length &&
        at(Found.value, I, newPatient).Distance < Distance;
        I++
      ) {}
      insert(Found.value, I, 1, newPatient);
      slot(Found.value, I, newPatient).Who = P;
      slot(Found.value, I, newPatient).Distance = Distance;
    }
  }

  override Timer(): void {
    copyBack(refTo(this, "Patients"), (FoundCopy: Ref<Patient[]>) =>
      this.FindPatients(FoundCopy),
    );
    for (
      let I = 0;
      I < Min(this.Patients.length, MAX_PATIENTS) && this.Energy > 0;
      I++
    ) {
      const Who: Pawn | null = at(this.Patients, I, newPatient).Who;
      if (Who !== null && f32(Who.Health) < Who.HealthMax) {
        const Amount = Min(5, int(f32(Who.HealthMax - f32(Who.Health))));
        Who.Health = (Who.Health + Amount) | 0;
        this.Energy = f32(this.Energy - f32(f32(Amount) * f32(0.1)));
        this.OnHealed(Who, Amount);
      }
    }
  }

  static override GetDescriptionText(PropName: string): string {
    switch (PropName.toLowerCase()) {
      case "reach":
        return "Whom the move heals.";
    }
    return super.GetDescriptionText(PropName);
  }

  override defaultProperties(): void {
    super.defaultProperties();
    // These two are SpecialMove's.
    this.MoveName = "Heal";
    this.Icon = asset(Texture, "Moves.Icons.Heal");
  }

  static {
    describe(this, {
      name: "HealingMove",
      modifiers: ["config(Moves)"],
      variables: { Reach: ["config"], Radius: ["config"] },
    });
  }
}
