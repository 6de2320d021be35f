import { ENTITY } from "../../engines/doom3/intrinsics.js";
import { local, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Comments, Declare } from "../../ir/statements.js";
import type { Label, VariableSymbol } from "../../ir/symbols.js";
import { BOOL, FLOAT, STRING, VECTOR, VOID, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { CommentReader } from "../comments.js";
import { inferObject } from "./inference.js";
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

const TYPES: ReadonlyMap<string, Type> = new Map([
  ["void", VOID],
  ["float", FLOAT],
  ["vector", VECTOR],
  ["string", STRING],
  ["boolean", BOOL],
  ["entity", ENTITY],
  ["object", ENTITY],
]);
const FOREIGN_TYPES: ReadonlyMap<string, string> = new Map([
  ["int", "float"],
  ["double", "float"],
  ["bool", "boolean"],
  ["char", "string"],
]);

export function objectAt(context: Context, node: Node): ObjectEntry {
  const [name, span] = [textAt(context, node), spanAt(context, node)];
  const entry = context.program.types.find(name);
  if (entry?.kind === "object") return entry;
  const instead = FOREIGN_TYPES.get(name);
  if (TYPES.has(name)) refuse("unknown-type", span, `\`${name}\` is not an object`);
  if (instead) refuse("unknown-type", span, `Doom 3 script has no \`${name}\`; write \`${instead}\``);
  return inferObject(context, name, span);
}

export function typeAt(context: Context, node: Node): Type {
  return TYPES.get(textAt(context, node)) ?? { kind: "object", symbol: objectAt(context, node).symbol };
}

/** The type of something that holds a value. */
export function valueTypeAt(context: Context, node: Node): Type {
  const type = typeAt(context, node);
  return type === VOID ? refuse("unknown-type", spanAt(context, node), "only a function can be `void`") : type;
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
