import { EVENTS } from "../../engines/doom3/events.js";
import { eventsOf } from "../../engines/doom3/game-events.js";
import { ENTITY } from "../../engines/doom3/intrinsics.js";
import { member, variable, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { FLOAT, isNullable, VOID, type Type } from "../../ir/types.js";
import { childAt } from "../../parse/syntax-tree.js";
import type { Span } from "../../source/source-file.js";
import { spanAt, textAt, type Context } from "./context.js";
import { described } from "./conversions.js";
import { inferVariable, looksLikeField } from "./inference.js";
import { lowerCall, type Callee } from "./lower-calls.js";
import { lowerExpression } from "./lower-expressions.js";
import { refuse } from "./reporter.js";
import { findMember, lineage, type Entry, type ObjectEntry, type VariableEntry } from "./scope.js";
import type { Node } from "./syntax.js";
import { didYouMean } from "../../source/suggest.js";

/** The compiler tries an object's own members, then globals and events, and only then what the object inherits. */
function lookIn({ program }: Context, object: ObjectEntry, name: string, span: Span): Entry | undefined {
  const [found, inherited] = [object.scope.find(name), findMember(object, name)];
  if (found && inherited && found !== inherited) {
    program.reporter.strict(
      "hidden-member",
      span,
      `the game finds the global \`${name}\` before the inherited member; rename one`,
    );
  }
  return inherited ?? found;
}

/** A bare name is a local, else a global, else a member. `a::b` falls back on the scopes round `a`. */
export function resolve(context: Context, { children }: Node): Entry | undefined {
  const [first = "", ...rest] = children.map((part) => textAt(context, part));
  let entry = context.scope.find(first) ?? findMember(context.routine?.owner, first);
  for (const name of rest) entry = entry?.kind === "namespace" ? entry.scope.find(name) : undefined;
  return entry;
}

export function isKnown(context: Context, path: Node): boolean {
  return textAt(context, path) === "self" || resolve(context, path) !== undefined;
}

function place({ symbol, axis }: VariableEntry, object: Expression | undefined, span: Span): Expression {
  const guard = object && isNullable(object.type) && { guard: { fallback: zeroOf(symbol.type, span) } };
  const whole =
    object && symbol.storage === "field" ? { ...member(object, symbol, span), ...guard } : variable(symbol, span);
  return axis ? { kind: "component", vector: whole, axis, type: FLOAT, span } : whole;
}

/** With the game's scripts missing, a stock event needs no declaration. */
function orStockEvent({ program }: Context, entry: Entry | undefined, name: string): Entry | undefined {
  const { game, facts } = program.folder;
  const event = !entry && program.infers ? (facts.isDoom3 ? EVENTS : eventsOf(game)).get(name) : undefined;
  return event ? { kind: "event", event, assumed: true } : entry;
}

/** A term with the `.name` and `(arguments)` that follow it. */
export function lowerChain(context: Context, head: Node, links: readonly Node[], hint: Type): Expression {
  const { program, routine, segment } = context;
  const spanTo = (last: Node): Span => segment.source.span(head.start, last.end);
  let index = 0;
  const hintAfter = (count: number): Type => (index + count < links.length ? ENTITY : hint);
  const calling = (callee: Omit<Callee, "span">, args: Node): Expression => {
    const result = hintAfter(1);
    index++;
    return lowerCall(context, { ...callee, span: spanTo(args) }, args.children, result);
  };

  // Undefined stands for `sys`.
  let value: Expression | undefined;
  if (head.rule !== "Path") value = lowerExpression(context, head, hintAfter(0));
  else {
    const [name, span, next] = [textAt(context, childAt(head, -1)), spanAt(context, head), links[0]];
    const self = routine?.self?.(span);
    const entry = resolve(context, head);
    if (self && name === "self") value = self;
    else if (next?.rule === "Arguments") {
      // Outside a method, a bare call cannot be an event, so it is of a function in a script that is missing.
      const found = self || program.folder.facts.isDoom3 ? orStockEvent(context, entry, name) : entry;
      const isMethod = found?.kind === "function" && found.symbol.storage === "method";
      const isInherited = !found && head.children.length === 1 && lineage(routine?.owner).at(-1)?.inferred;
      const receiver = isMethod || isInherited || found?.kind === "event" ? self : undefined;
      if (found?.kind === "event" && !self)
        refuse("event-without-receiver", span, `\`${name}\` is an engine event; call it on \`sys\` or on an entity`);
      value = calling({ name, entry: found, receiver }, next);
      if (!isMethod && links[index])
        program.reporter.strict(
          "dot-after-call",
          span,
          `the game allows no \`.\` after this call; put the call in parentheses`,
        );
    } else if (!entry || entry.kind === "variable") {
      value = place(
        entry ?? inferVariable(context, name, hintAfter(0), span, looksLikeField(name) ? routine?.owner : undefined),
        self,
        span,
      );
    } else if (entry.kind !== "sys" || !next) {
      if (next || hint.kind !== "void")
        refuse(
          "not-a-value",
          span,
          `\`${name}\` is not a variable${entry.kind === "function" ? "; call it with `()`" : ""}`,
        );
      program.reporter.warning("no-effect", span, `naming \`${name}\` does nothing; a call needs \`()\``);
      return zeroOf(VOID, span);
    }
  }

  for (let link; (link = links[index++]);) {
    const span = spanTo(link);
    if (link.rule !== "Select")
      return refuse("not-a-function", span, "only a function, a method or an event can be called");
    if (value && value.type.kind !== "object") {
      refuse(
        "type-mismatch",
        span,
        `${described(value.type)} has no members${value.type.kind === "vector" ? "; the parts of `v` are `v_x`, `v_y` and `v_z`" : ""}`,
      );
    }
    const name = textAt(context, childAt(link, 0));
    const object = value?.type.kind === "object" ? program.objects.get(value.type.symbol) : undefined;
    const entry = object ? lookIn(context, object, name, span) : program.globals.find(name);
    const next = links[index];
    if (next?.rule === "Arguments") {
      const isCallable = entry?.kind === "event" || (entry?.kind === "function" && entry.symbol.storage === "method");
      if (entry && !isCallable && !program.infers)
        refuse("not-a-function", span, `\`${name}\` is neither an event nor a method of this`);
      value = calling(
        { name, entry: orStockEvent(context, isCallable ? entry : undefined, name), receiver: value ?? "sys" },
        next,
      );
      continue;
    }
    const isOpen = !entry && lineage(object).at(-1)?.inferred;
    const field = isOpen ? inferVariable(context, name, hintAfter(0), span, object) : entry;
    if (field?.kind !== "variable" || field.symbol.storage !== "field") {
      return refuse(
        "unknown-member",
        span,
        `${value ? described(value.type) : "`sys`"} has no field \`${name}\`${
          field?.kind === "event" || field?.kind === "function"
            ? "; a call needs `()`"
            : didYouMean(
                name,
                lineage(object).flatMap(({ scope }) => scope.ownNamesOf("variable")),
              )
        }`,
      );
    }
    value = place(field, value, span);
  }
  return value ?? refuse("not-a-value", spanAt(context, head), "`sys` is not a variable");
}
