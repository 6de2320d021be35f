import type { Type } from "./types.js";

/** What an intrinsic does, where more than one language has the same thing. Passes reason by this, never by name. */
export type Operation =
  /** Suspends the thread for its last argument's seconds. */
  | "wait"
  | "waitFrame"
  /** Suspends the thread until another thread ends. */
  | "join"
  /** Arms or cancels a timer, which later runs a handler. */
  | "setTimer"
  /** Changes the state of an object. */
  | "gotoState"
  /** Does not come back: it ends the thread, or drops its stack. */
  | "leave"
  | "print";

/**
 * Something that the engine or its language supplies and a script only uses: a verb, a native, a library function,
 * a property, or the engine's own variant of an operator. Each engine lists its own in `src/engines`.
 */
export interface Intrinsic {
  /** Its name in the runtime. */
  readonly name: string;
  readonly parameters: readonly Type[];
  readonly result: Type;
  /**
   * How the runtime offers it. `import`: `name(...)`, an export of the engine's runtime module.
   * `receiver`: `first.name(...)`, on the first argument.
   */
  readonly access: "import" | "receiver";
  /** Names that lead to it: `["engine"]` gives `first.engine.name(...)`, or `engine.name(...)` for an import. */
  readonly path?: readonly string[];
  /** Read, and assigned, without parentheses. */
  readonly property?: true;
  /** Makes a call assignable: the same arguments and then the new value go to this, which returns that value. */
  readonly setter?: Intrinsic;
  /** `pure`: depends on its arguments alone. `reads`: changes nothing. `writes`: may change what scripts see. */
  readonly effect: "pure" | "reads" | "writes";
  readonly waits?: true;
  readonly operation?: Operation;
  /** It touches the world, so the host implements it. */
  readonly host?: true;
  /** It rounds float arguments itself, so a literal can be passed as the author wrote it. A host's verbs all do. */
  readonly roundsArguments?: true;
  /** It treats `undefined` as null, so an optional chain needs no fallback. */
  readonly takesUndefined?: true;
  /** Its float result still has to be rounded to single precision. */
  readonly unrounded?: true;
  /** The name of a variant without 32-bit arithmetic, for plain numbers. */
  readonly plainName?: string;
}
