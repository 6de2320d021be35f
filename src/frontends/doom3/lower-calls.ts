import { EVENTS, isEntityEvent, isSystemEvent } from "../../engines/doom3/events.js";
import { LATER_WAITING_EVENTS } from "../../engines/doom3/game-events.js";
import { eventIntrinsic, METHOD_THREAD, OR_NOBODY, scriptType, SYS, THREAD } from "../../engines/doom3/intrinsics.js";
import { binary, call, literal, use, zeroOf } from "../../ir/build.js";
import type { Expression, NullGuard } from "../../ir/expressions.js";
import { FLOAT, isNullable, STRING, VOID, type Type } from "../../ir/types.js";
import { childAt } from "../../parse/syntax-tree.js";
import type { Span } from "../../source/source-file.js";
import { spanAt, type Context } from "./context.js";
import { described, passed, unclipped } from "./conversions.js";
import { acts, kept, sequence } from "./evaluation-order.js";
import { customEvent, gameEventFunction, inferFunction } from "./inference.js";
import { checkEvent } from "./lints.js";
import { lowerExpression } from "./lower-expressions.js";
import { functionType } from "./module-builder.js";
import { refuse } from "./reporter.js";
import type { Entry, EventEntry, FunctionEntry } from "./scope.js";
import type { Node } from "./syntax.js";

export interface Callee {
  readonly name: string;
  /** Absent when nothing declares the name. */
  readonly entry: Entry | undefined;
  readonly receiver: Expression | "sys" | undefined;
  /** Of the whole call. */
  readonly span: Span;
}

export function lowerCall(context: Context, callee: Callee, args: readonly Node[], hint: Type): Expression {
  const { name, entry, receiver, span } = callee;
  if (entry?.kind === "function") return callFunction(context, callee, entry, args);
  // The other games have changed events between their releases, and their scripts' own methods are not known.
  const isOther =
    entry?.kind === "event" &&
    entry.assumed &&
    !context.program.folder.facts.isDoom3 &&
    (entry.event.parameters.length !== args.length || (entry.event.result === "void" && hint.kind !== "void"));
  if (entry?.kind === "event" && !isOther) return callEvent(context, callee, entry, args);
  if (entry && !isOther) refuse("not-a-function", span, `\`${name}\` is not a function`);
  const values = args.map((node) => lowerExpression(context, node, FLOAT));
  const empty = values.find(({ type }) => type.kind === "void");
  if (empty) refuse("type-mismatch", empty.span, "this gives nothing to pass");
  const symbol = inferFunction(context, name, values, receiver !== undefined, hint, span);
  return call(symbol, receiver ? [receiverValue(callee), ...values] : values, span);
}

function receiverValue({ receiver, span }: Callee): Expression {
  return typeof receiver === "object" ? receiver : use(SYS, [], span);
}

function lowerArguments(
  context: Context,
  { name, span }: Callee,
  types: readonly Type[],
  args: readonly Node[],
): Expression[] {
  if (args.length !== types.length)
    refuse(
      "argument-count",
      span,
      `\`${name}\` takes ${types.length} argument${types.length === 1 ? "" : "s"}, not ${args.length}`,
    );
  return args.map((node, index) => {
    const type = types[index] ?? FLOAT;
    const value = lowerExpression(context, node, type);
    return (
      passed(value, type) ??
      refuse(
        "type-mismatch",
        spanAt(context, node),
        `argument ${index + 1} of \`${name}\` must be ${described(type)}, not ${described(value.type)}`,
      )
    );
  });
}

function guardFor(result: Type, span: Span): { guard: NullGuard } {
  return { guard: result.kind === "void" ? {} : { fallback: zeroOf(result, span) } };
}

function callFunction(
  context: Context,
  callee: Callee,
  { symbol, defined }: FunctionEntry,
  nodes: readonly Node[],
): Expression {
  const { program, module } = context;
  const { receiver, span } = callee;
  const args = lowerArguments(
    context,
    callee,
    symbol.parameters.map(({ type }) => type),
    nodes,
  );
  module.looksAhead ||= !defined && symbol.storage === "global";
  if (typeof receiver !== "object") return call(symbol, args, span);
  const isHollow = receiver.type.kind === "object" && program.objects.get(receiver.type.symbol)?.bytes === 0;
  if (!isNullable(receiver.type) && !(isHollow && symbol.result.kind !== "void"))
    return call(symbol, args, span, receiver);
  // The game evaluates the arguments even for a null object.
  const steps: Expression[] = [];
  const isNoticed = args.some((argument) => acts(context, argument));
  const [object, ...values] = [receiver, ...args].map((value, index) =>
    isNoticed ? kept(context, value, steps, index === 0 ? "receiver" : "argument") : value,
  );
  return sequence(steps, { ...call(symbol, values, span, object), ...guardFor(symbol.result, span) });
}

function callEvent(
  context: Context,
  callee: Callee,
  { event, wrapper }: EventEntry,
  nodes: readonly Node[],
): Expression {
  const { reporter, folder } = context.program;
  const { name, span } = callee;
  const receiver = typeof callee.receiver === "object" ? callee.receiver : undefined;
  const args = lowerArguments(
    context,
    callee,
    event.parameters.map(({ type }) => scriptType(type)),
    nodes,
  ).map(unclipped);
  checkEvent(context, name, receiver, args, span);
  if (LATER_WAITING_EVENTS.has(name))
    reporter.warning(
      "event-cannot-wait",
      span,
      `\`${name}\` waits in the game, but here the host must answer it at once`,
    );
  const forwarder = wrapper ?? (event === EVENTS.get(name) ? undefined : gameEventFunction(context, event, span));
  if (forwarder) return call(forwarder, [receiverValue(callee), ...args], span);

  if (!(receiver ? isEntityEvent(event) : isSystemEvent(event))) {
    if (folder.facts.isDoom3 && receiver)
      reporter.warning(
        "wrong-receiver",
        span,
        `no entity answers \`${name}\`, so this does nothing; call it on \`sys\``,
      );
    else if (folder.facts.isDoom3)
      reporter.strict("wrong-receiver", span, `\`${name}\` is an event of entities, not of \`sys\``);
    return customEvent(receiverValue(callee), name, args, scriptType(event.result), span);
  }
  const intrinsic = eventIntrinsic(event, receiver ? "entity" : "sys");
  const [first, second] = args;
  if (first && second && (name === "DotProduct" || name === "CrossProduct")) {
    return { ...binary(name === "DotProduct" ? "dot" : "cross", first, second, span), type: intrinsic.result };
  }
  if (!receiver) return use(intrinsic, args, span);
  if (!isNullable(receiver.type)) return use(intrinsic, [receiver, ...args], span);
  if (receiver.kind === "literal" || args.some((argument) => acts(context, argument)))
    return use(intrinsic, [use(OR_NOBODY, [receiver], span), ...args], span);
  return { ...use(intrinsic, [receiver, ...args], span), ...guardFor(intrinsic.result, span) };
}

export function lowerThread(context: Context, node: Node): Expression {
  const { functions, wrappers } = context.program;
  const span = spanAt(context, node);
  const lowered = lowerExpression(context, childAt(node, 0), VOID);
  const steps = lowered.kind === "sequence" ? [...lowered.elements] : [lowered];
  const started = steps.pop();
  if (started?.kind !== "call" || wrappers.has(started.symbol)) {
    return refuse(
      "bad-thread",
      span,
      "`thread` needs a call of a script function or method; an event cannot be a thread",
    );
  }
  const { symbol, arguments: args } = started;
  const receiver =
    started.receiver &&
    (acts(context, started.receiver) ? kept(context, started.receiver, steps, "receiver") : started.receiver);
  const callee: Expression = {
    kind: "functionValue",
    symbol,
    type: functionType(symbol),
    span,
    ...(receiver && { receiver }),
  };
  const name = receiver ? [literal(functions.get(symbol)?.fullName, STRING, span)] : [];
  return sequence(steps, {
    kind: "startThread",
    via: receiver ? METHOD_THREAD : THREAD,
    context: name,
    callee,
    arguments: args,
    type: FLOAT,
    span,
  });
}
