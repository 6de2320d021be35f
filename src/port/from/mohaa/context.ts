import type { Expression } from "../../../ir/expressions.js";
import type { Raiser } from "../../raiser.js";
import type { Span } from "../../../source/source-file.js";
import type { Routine } from "./routine.js";
import type { Shape } from "./shapes.js";
import type { Survey } from "./survey.js";

/** What the parts of the raiser need of the whole. */
export interface Context extends Raiser {
  readonly survey: Survey;
  /** The one that is being raised. */
  readonly routine: Routine;
  /** Its `self`. */
  readonly self: Expression;
  shapeOf(node: Expression): Shape;
  /** Marks a construct of the language as only approximate. */
  caveat(span: Span, what: string, reason: string): void;
  /** A rule of the tables, on arguments that have been raised. */
  apply(name: string, args: readonly Expression[], span: Span): Expression;
  /** A value as the text that the game makes of it, given the node and what it was raised to. */
  text(original: Expression, raised: Expression): Expression;
  /** Starts a label that takes no arguments, as a thread. */
  startOn(routine: Routine, self: Expression): Expression;
  /** Calls a label, with arguments that have been raised. */
  runOn(routine: Routine, self: Expression, args: readonly Expression[]): Expression;
}
