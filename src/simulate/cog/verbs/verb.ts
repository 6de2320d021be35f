import type { Datum } from "../../../port/arithmetic.js";
import type { Entity } from "../../world/entity.js";
import type { Engine } from "../engine.js";

export interface Call {
  readonly engine: Engine;
  /** Does what the table of meanings says of this call. Undefined if that has no rule for it. */
  readonly rule: () => Datum;
  /** Records a change that no rule has told the world of, so that a port which lacks it is seen to differ. */
  readonly record: (kind: string, subject: Entity | undefined, value: string | number) => void;
}

/**
 * What only this engine does for a verb. Things, sectors and surfaces are entities, assets are names, and the rest is in
 * the engine's units. An object that is the first argument is never missing: the call is skipped then.
 */
export type HostVerb = (call: Call, ...args: never[]) => unknown;

/** By name, or by several names with blanks between. */
export type HostVerbs = Readonly<Record<string, HostVerb>>;
