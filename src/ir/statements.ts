import type { Span } from "../source/source-file.js";
import type { Expression } from "./expressions.js";
import type { Label, VariableSymbol } from "./symbols.js";

/** What the author wrote round a statement or declaration, without the comment marks. */
export interface Comments {
  /** The lines above it. */
  readonly leading?: readonly string[];
  /** At the end of its line. */
  readonly trailing?: string;
  /** An empty line sets it off from what comes before. */
  readonly spaced?: true;
}

export interface Commented {
  readonly span: Span;
  readonly comments?: Comments | undefined;
}

/** Holds comments that belong to no statement, such as those at the end of a block. */
export interface Empty extends Commented {
  readonly kind: "empty";
}

export interface Evaluate extends Commented {
  readonly kind: "evaluate";
  readonly expression: Expression;
}

/**
 * Brings a local into being for the rest of the enclosing list. A front end lists function-wide locals at the top of
 * the body, each with its zero; `sinkDeclarations` moves them to where they are first assigned.
 */
export interface Declare extends Commented {
  readonly kind: "declare";
  readonly symbol: VariableSymbol;
  readonly value: Expression;
}

export interface If extends Commented {
  readonly kind: "if";
  readonly condition: Expression;
  readonly then: readonly Statement[];
  readonly otherwise: readonly Statement[];
}

/** Every counted or conditional loop. `continue` goes to the step, and then to the test. */
export interface Loop extends Commented {
  readonly kind: "loop";
  readonly label: Label;
  readonly start?: Expression | undefined;
  /** Absent in a loop that never ends by itself. */
  readonly condition?: Expression | undefined;
  readonly step?: Expression | undefined;
  /** The body runs before the first test. Such a loop has no start or step. */
  readonly testsLast?: true;
  readonly body: readonly Statement[];
}

/** Assigns each item of an array or an iterator to `target`, if there is one, and runs the body. */
export interface ForEach extends Commented {
  readonly kind: "forEach";
  readonly label: Label;
  readonly target?: Expression | undefined;
  readonly items: Expression;
  readonly body: readonly Statement[];
}

export interface SwitchCase extends Commented {
  /** Absent for the default. */
  readonly value?: Expression | undefined;
  readonly body: readonly Statement[];
}

/** Compares numbers, strings or references exactly. Cases fall through. */
export interface Switch extends Commented {
  readonly kind: "switch";
  readonly label: Label;
  readonly subject: Expression;
  readonly cases: readonly SwitchCase[];
}

/** A block that a `break` can leave. Front ends flatten plain braces into the list round them. */
export interface Block extends Commented {
  readonly kind: "block";
  readonly label: Label;
  readonly body: readonly Statement[];
}

/** `handler` runs with `caught` set when an intrinsic in the body throws; `cleanup` runs however the body is left. */
export interface Try extends Commented {
  readonly kind: "try";
  readonly body: readonly Statement[];
  readonly caught?: VariableSymbol;
  readonly handler: readonly Statement[];
  readonly cleanup: readonly Statement[];
}

/** `break` and `continue` name an enclosing statement's label. `restructure` removes every `goto` and `label`. */
export interface Jump extends Commented {
  readonly kind: "break" | "continue" | "goto";
  readonly target: Label;
}

export interface LabelMark extends Commented {
  readonly kind: "label";
  readonly label: Label;
}

export interface Return extends Commented {
  readonly kind: "return";
  readonly value?: Expression | undefined;
}

export type Statement =
  Empty | Evaluate | Declare | If | Loop | ForEach | Switch | Block | Try | Jump | LabelMark | Return;
