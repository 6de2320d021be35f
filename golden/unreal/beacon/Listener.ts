import { describe } from "xscript/runtime/unreal";
import type { Beacon } from "./Beacon.js";
import { UObject } from "./unreal-engine.js";

/** Something that a beacon can tell of its pulses. */
export class Listener extends UObject {
  declare readonly Class: typeof Listener;

  Heard(Source: Beacon | null, Strength: number): void {}

  static {
    describe(this, { name: "Listener" });
  }
}
