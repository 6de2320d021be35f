import type { SourceFile } from "../source/source-file.js";
import type { Type } from "./types.js";

// A symbol is one object for each declared thing; two uses mean the same thing when they hold the same object.
// Names are the author's. A front end keeps the members of a class family distinct from each other and from what
// the runtime's base class has, and the exports of a module distinct. Backends deal with their own reserved words.

/** The identity of a module, known before its contents are. */
export interface ModuleId {
  /** Where its output goes, relative to the output folder and without an extension. */
  readonly path: string;
  /** `input`: one of the user's files. `base`: from what they build on. `support`: made up by the front end. */
  readonly origin: "input" | "base" | "support";
  readonly source?: SourceFile;
}

export interface VariableSymbol {
  readonly kind: "variable";
  readonly name: string;
  readonly type: Type;
  /** A `field` or `static` is reached through a `member` node, the others through a `variable` node. */
  readonly storage: "local" | "parameter" | "global" | "field" | "static";
  /** Of a global. */
  readonly module?: ModuleId;
  readonly constant?: true;
  /** A parameter that takes a `reference` node. It is read and assigned like any other variable. */
  readonly byReference?: true;
  /** A parameter that callers may leave out. */
  readonly optional?: true;
  /** A last parameter, of array type, that gathers the remaining arguments. */
  readonly rest?: true;
}

export interface FunctionSymbol {
  readonly kind: "function";
  readonly name: string;
  readonly parameters: readonly VariableSymbol[];
  readonly result: Type;
  /** A call to a `method` or a `static` has a receiver, and is dispatched on it. */
  readonly storage: "global" | "method" | "static";
  /** Of a global function. */
  readonly module?: ModuleId;
  readonly overrides?: FunctionSymbol;
  /** Whether a call can suspend its thread. `findWaitingFunctions` sets it; a front end may set it beforehand. */
  waits?: boolean;
}

export interface TypeSymbol {
  readonly kind: "type";
  readonly name: string;
  /** Absent for a class that the engine's runtime exports. */
  readonly module?: ModuleId;
  parent?: TypeSymbol;
}

export type DeclaredSymbol = VariableSymbol | FunctionSymbol | TypeSymbol;

/** What a `break` or `continue` leaves, or a `goto` reaches. */
export interface Label {
  readonly name: string;
}
