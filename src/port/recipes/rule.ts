import type { VariableDeclaration } from "../../ir/declarations.js";
import type { Expression } from "../../ir/expressions.js";
import type { Intrinsic } from "../../ir/intrinsics.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import type { Span } from "../../source/source-file.js";
import type { Quantity } from "../quantities.js";

/** A piece of a target's own code. `{0}`, `{1}` and so on stand for its arguments. */
export interface Native extends Intrinsic {
  readonly template: string;
}

/** One entry of a table, compiled to neutral IR. */
export interface Rule {
  readonly symbol: FunctionSymbol;
  /** What each parameter is; an asset kind tells a host to turn a handle into a name. */
  readonly quantities: readonly Quantity[];
  /** It also matches a call with more arguments, and ignores those. */
  readonly takesMore: boolean;
  /** Must hold of the arguments. In a port, those that it mentions must be constants. */
  readonly guard: Expression | undefined;
  /** Why the rule is only approximate. */
  readonly caveat: string | undefined;
  /** The body, when it is one expression. A port writes that in place, and anything else as a helper function. */
  readonly formula: Expression | undefined;
  readonly body: readonly Statement[];
}

/** The rule or variable behind each symbol that a table has made. */
export const RULES = new WeakMap<FunctionSymbol, Rule>();
/** The variables of the targets' tables. They stand in for the engine's own state, so one serves a whole level. */
export const ENGINE_VARIABLES = new WeakSet<VariableSymbol>();
export const TABLE_VARIABLES = new WeakMap<VariableSymbol, VariableDeclaration>();

export function nativeOf(node: Expression): Native | undefined {
  return node.kind === "intrinsic" && "template" in node.intrinsic ? (node.intrinsic as Native) : undefined;
}

/** A mistake in a table, at a place in its text. */
export class RecipeError extends Error {
  readonly span: Span;

  constructor(message: string, span: Span) {
    super(message);
    this.span = span;
  }
}
