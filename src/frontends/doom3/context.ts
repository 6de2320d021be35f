import { local, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Comments, Declare } from "../../ir/statements.js";
import type { Label, VariableSymbol } from "../../ir/symbols.js";
import type { Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { CommentReader } from "../comments.js";
import type { ModuleBuilder } from "./module-builder.js";
import type { Program } from "./program.js";
import { refuse } from "./reporter.js";
import type { FunctionEntry, ObjectEntry, Scope } from "./scope.js";
import type { Segment } from "./segment.js";
import type { Node } from "./syntax.js";

/** The function whose body is being read. */
export interface Routine {
  readonly entry: FunctionEntry;
  /** Of a method. */
  readonly owner: ObjectEntry | undefined;
  readonly self: ((span: Span) => Expression) | undefined;
  readonly locals: Declare[];
  /** The loop that `break` leaves. */
  loop?: Label | undefined;
  /** The block that `return` leaves, in a `destroy` that goes on to its parent's. */
  readonly exit?: Label | undefined;
}

/** A place in a script. Outside a function, expressions are evaluated when the module loads. */
export interface Context {
  readonly program: Program;
  readonly segment: Segment;
  readonly comments: CommentReader;
  readonly module: ModuleBuilder;
  readonly scope: Scope;
  readonly routine?: Routine;
  /** Everything that the segment defines at its top level, even further down. */
  readonly topLevelNames: ReadonlySet<string>;
}

export function textAt({ segment }: Context, { start, end }: Node): string {
  return segment.source.text.slice(start, end);
}

export function spanAt({ segment }: Context, { start, end }: Node): Span {
  return segment.source.span(start, end);
}

/** Locals last for the whole call, and start as zero. */
export function declareLocal(
  { routine }: Context,
  name: string,
  type: Type,
  span: Span,
  comments?: Comments,
): VariableSymbol {
  if (!routine) return refuse("global-initialiser", span, "this needs a function to run in");
  const symbol = local(name, type);
  routine.locals.push({ kind: "declare", symbol, value: zeroOf(type, span), span, comments });
  return symbol;
}

/** Reports a variable that takes a name which is in use where it is declared. */
export function checkNameIsFree({ scope, program }: Context, name: string, span: Span): void {
  const taken = scope.find(name);
  if (!taken) return;
  const isOwn = scope.names.has(name) && scope.kind === "function";
  const holder =
    taken.kind === "event"
      ? "an engine event"
      : isOwn
        ? "another variable of this function, and blocks make no scope"
        : "something declared above, and the game lets nothing hide it";
  program.reporter.strict("redeclared", span, `\`${name}\` is the name of ${holder}`);
}
