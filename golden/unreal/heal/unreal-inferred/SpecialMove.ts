import { callNative, describe } from "xscript/runtime/unreal";
import { Actor, type Texture } from "../unreal-engine.js";

/** No source declares this class. Its parent and members are inferred from use. */
export class SpecialMove extends Actor {
  declare readonly Class: typeof SpecialMove;
  Energy = 0;
  MoveName = "";
  Icon: Texture | null = null;

  /** Inferred from use. */
  StartMove(Strength: number): boolean {
    return callNative(this, "SpecialMove.StartMove", [Strength], false);
  }

  /** Inferred from use. */
  static GetDescriptionText(PropName: string): string {
    return callNative(this, "SpecialMove.GetDescriptionText", [PropName], "");
  }

  static {
    describe(this, { name: "SpecialMove" });
  }
}
