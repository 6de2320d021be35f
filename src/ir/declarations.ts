import type { Expression } from "./expressions.js";
import type { Intrinsic } from "./intrinsics.js";
import type { Commented, Statement } from "./statements.js";
import type { FunctionSymbol, ModuleId, TypeSymbol, VariableSymbol } from "./symbols.js";

export type Language = "cog" | "unreal" | "doom3" | "mohaa";

/** A global, a constant, a field or a static. */
export interface VariableDeclaration extends Commented {
  readonly kind: "variable";
  readonly symbol: VariableSymbol;
  /** Absent when it is only declared here, and something else gives it its value. */
  readonly value?: Expression | undefined;
  readonly private?: boolean;
  /** The level gives it a value. */
  readonly fromLevel?: boolean;
  /** An array that has no storage of its own: its elements are these fields. */
  readonly aliases?: readonly VariableSymbol[];
}

export interface FunctionDeclaration extends Commented {
  readonly kind: "function";
  readonly symbol: FunctionSymbol;
  /** Absent in an interface. */
  readonly body?: readonly Statement[] | undefined;
  /** The values of optional parameters. */
  readonly defaults?: ReadonlyMap<VariableSymbol, Expression>;
  /** The engine event that runs it, in the engine's own words. */
  readonly handles?: string | undefined;
  readonly private?: boolean;
}

/** A mode of an object, which replaces some of its methods and has code of its own. */
export interface StateDeclaration extends Commented {
  readonly kind: "state";
  readonly name: string;
  readonly parent?: string | undefined;
  /** The object starts in it. */
  readonly initial?: boolean;
  /** Methods that do nothing in it. */
  readonly ignores: readonly string[];
  readonly functions: readonly FunctionDeclaration[];
  /** The state's code: one function without parameters for each label at which it can be entered. */
  readonly entries: readonly FunctionDeclaration[];
  /** Takes the class, the name, and `{ parent, initial, ignores, functions, entries }`. */
  readonly via: Intrinsic;
}

/** Statements that run once, when the module or class round them is loaded. In a class, `self` is the class. */
export interface Setup extends Commented {
  readonly kind: "setup";
  readonly body: readonly Statement[];
}

export type ClassMember = VariableDeclaration | FunctionDeclaration | StateDeclaration | Setup;

/** A `struct` is plain data and an `interface` a contract: their members have no values and no bodies. */
export interface TypeDeclaration extends Commented {
  readonly kind: "class" | "struct" | "interface";
  readonly symbol: TypeSymbol;
  readonly members: readonly ClassMember[];
}

/** Its members are statics of its `typeValue`. */
export interface EnumDeclaration extends Commented {
  readonly kind: "enum";
  readonly symbol: TypeSymbol;
  readonly members: readonly VariableDeclaration[];
}

export type Declaration = VariableDeclaration | FunctionDeclaration | TypeDeclaration | EnumDeclaration | Setup;

/** Names of the runtime that a module gets from one call, in versions of its own, and does not import. */
export interface Rebinding {
  readonly value: Expression;
  readonly names: ReadonlySet<string>;
  /** For the name of an opaque type, the one of `names` whose type it is. */
  readonly types: ReadonlyMap<string, string>;
}

/** One output file. What it imports follows from the symbols it uses. */
export interface Module {
  readonly id: ModuleId;
  /** Whose runtime supplies its intrinsics. Nothing else about a module depends on this. */
  readonly engine: Language;
  /** The comment at the top of the file. */
  readonly header?: readonly string[];
  /** Modules that must be loaded first, in this order, whether or not their symbols are used. */
  readonly loads?: readonly ModuleId[];
  /** Takes a function that gives the globals their first values again, and calls it for each new game. */
  readonly onRestart?: Intrinsic;
  readonly rebinding?: Rebinding;
  readonly declarations: readonly Declaration[];
}
