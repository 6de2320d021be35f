import type { Span } from "../source/source-file.js";
import type { Intrinsic } from "./intrinsics.js";
import type { Statement } from "./statements.js";
import type { FunctionSymbol, TypeSymbol, VariableSymbol } from "./symbols.js";
import type { Type } from "./types.js";

// Operands are evaluated from left to right, each completely, unless a node says otherwise.

interface Typed {
  readonly type: Type;
  readonly span: Span;
}

export interface Literal extends Typed {
  readonly kind: "literal";
  /** A float is held as written, and means the nearest single. `undefined` is an omitted argument or an unset value. */
  readonly value: number | string | boolean | null | undefined;
  /** The author wrote it in hexadecimal. */
  readonly hex?: true | undefined;
}

/** Builds a vector from three floats, or an array from its elements. */
export interface Aggregate extends Typed {
  readonly kind: "vector" | "array";
  readonly elements: readonly Expression[];
}

/** Builds a struct, or a table for the runtime, from named values. */
export interface RecordValue extends Typed {
  readonly kind: "record";
  readonly entries: readonly { readonly key: string; readonly value: Expression }[];
}

export interface Self extends Typed {
  readonly kind: "self";
}

export interface Variable extends Typed {
  readonly kind: "variable";
  readonly symbol: VariableSymbol;
}

/** Access through a reference that may be null: a read or a call then gives `fallback`, and a write is dropped. */
export interface NullGuard {
  /** Absent when nothing uses the result, and on a write. */
  readonly fallback?: Expression;
}

export interface Member extends Typed {
  readonly kind: "member";
  readonly object: Expression;
  readonly symbol: VariableSymbol;
  readonly guard?: NullGuard;
}

export type Axis = "x" | "y" | "z";

/** Assigning to a component replaces the whole vector in its place. */
export interface Component extends Typed {
  readonly kind: "component";
  readonly vector: Expression;
  readonly axis: Axis;
}

/** An element whose index is in range. What an engine does out of range is an intrinsic. */
export interface Element extends Typed {
  readonly kind: "element";
  readonly array: Expression;
  readonly index: Expression;
}

/** What makes one operator or conversion differ from the usual one for its types. */
interface Variant {
  /** The engine's own version, which takes the same operands. Required when an operand is `dynamic`. */
  readonly via?: Intrinsic;
  /** The front end has shown that the mathematical result fits the type: no wrapping, rounding or truncation. */
  readonly exact?: true;
}

export interface Unary extends Typed, Variant {
  readonly kind: "unary";
  readonly operator: "negate" | "not" | "bitNot";
  readonly operand: Expression;
}

export type BinaryOperator =
  /** On numbers, in the node's type: ints wrap and truncate (`x / 0` is 0), floats round. Vectors add and subtract. */
  | "add"
  | "subtract"
  | "multiply"
  | "divide"
  | "remainder"
  | "power"
  | "bitAnd"
  | "bitOr"
  | "bitXor"
  | "shiftLeft"
  | "shiftRight"
  | "shiftRightUnsigned"
  /** Vectors and structs compare by value, names without regard to case, references by identity. */
  | "equal"
  | "notEqual"
  | "less"
  | "lessOrEqual"
  | "greater"
  | "greaterOrEqual"
  /** On bools. `and` and `or` skip the right side when they can; the eager ones never do. */
  | "and"
  | "or"
  | "eagerAnd"
  | "eagerOr"
  | "concat"
  /** A vector and a float, in either order. */
  | "scale"
  | "dot"
  | "cross";

export interface Binary extends Typed, Variant {
  readonly kind: "binary";
  readonly operator: BinaryOperator;
  readonly left: Expression;
  readonly right: Expression;
  /** In a polished module, on `equal`: an object stands for its text or its number. */
  readonly loose?: true;
}

export interface Conditional extends Typed {
  readonly kind: "conditional";
  readonly condition: Expression;
  readonly then: Expression;
  readonly otherwise: Expression;
}

/**
 * Converts to the node's type. Without `via`: numbers truncate, wrap or round; a bool is 0 or 1; a number, string or
 * reference is true unless it is 0, empty or null; an int prints in decimal; a reference is trusted to be of the type.
 */
export interface Convert extends Typed, Variant {
  readonly kind: "convert";
  readonly value: Expression;
}

/** A deep copy of a struct or an array. Nothing is copied without one. */
export interface Copy extends Typed {
  readonly kind: "copy";
  readonly value: Expression;
}

/** The target is a variable, member, component, element, or an intrinsic that is a property or has a setter. */
export interface Assign extends Typed {
  readonly kind: "assign";
  readonly target: Expression;
  readonly value: Expression;
  /** The expression gives what the target held before, as `x++` does, and not the new value. */
  readonly givesOld?: true | undefined;
}

/** In the value of the nearest `assign`: what its target holds, without evaluating the target again. */
export interface Current extends Typed {
  readonly kind: "current";
}

/** The argument for a parameter that is passed by reference. */
export interface Reference extends Typed {
  readonly kind: "reference";
  readonly target: Expression;
}

export interface Call extends Typed {
  readonly kind: "call";
  readonly symbol: FunctionSymbol;
  readonly receiver?: Expression;
  readonly arguments: readonly Expression[];
  /** Arguments are not evaluated when the receiver is null. */
  readonly guard?: NullGuard;
  /** Skips dispatch: `super` calls what the enclosing class inherits, a class calls that class's version. */
  readonly boundTo?: "super" | TypeSymbol;
}

/** Calls a value of function type. */
export interface Invoke extends Typed {
  readonly kind: "invoke";
  readonly callee: Expression;
  readonly arguments: readonly Expression[];
}

export interface IntrinsicUse extends Typed {
  readonly kind: "intrinsic";
  readonly intrinsic: Intrinsic;
  readonly arguments: readonly Expression[];
  readonly typeArguments?: readonly Type[];
  /** On the receiver. */
  readonly guard?: NullGuard;
}

/** Runs `callee` as a new thread, at once and up to its first wait. `via` takes the context, callee and arguments. */
export interface StartThread extends Typed {
  readonly kind: "startThread";
  readonly via: Intrinsic;
  readonly context: readonly Expression[];
  readonly callee: Expression;
  readonly arguments: readonly Expression[];
}

/** A function as a value; a method is bound to its receiver. */
export interface FunctionValue extends Typed {
  readonly kind: "functionValue";
  readonly symbol: FunctionSymbol;
  readonly receiver?: Expression;
}

/** A class or an enum as a value, which is also the `object` of its static members. */
export interface TypeValue extends Typed {
  readonly kind: "typeValue";
  readonly symbol: TypeSymbol;
  /** A table that has it under its name, so that this module need not load the one that declares it. */
  readonly table?: Expression;
}

/** A function that shares the variables and the `self` of the one round it. It waits if its type says so. */
export interface Lambda extends Typed {
  readonly kind: "lambda";
  readonly parameters: readonly VariableSymbol[];
  readonly body: readonly Statement[];
}

/** Evaluates each in turn and gives the last. */
export interface Sequence extends Typed {
  readonly kind: "sequence";
  readonly elements: readonly Expression[];
}

export type Expression =
  | Literal
  | Aggregate
  | RecordValue
  | Self
  | Variable
  | Member
  | Component
  | Element
  | Unary
  | Binary
  | Conditional
  | Convert
  | Copy
  | Assign
  | Current
  | Reference
  | Call
  | Invoke
  | IntrinsicUse
  | StartThread
  | FunctionValue
  | TypeValue
  | Lambda
  | Sequence;
