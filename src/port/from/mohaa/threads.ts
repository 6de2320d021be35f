import { assign, call, evaluate, literal, variable, zeroOf } from "../../../ir/build.js";
import { suspends } from "../../../ir/effects.js";
import type { Call, Expression, StartThread } from "../../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { bodiesOf, eachExpression, eachStatement, expressionsOf } from "../../../ir/traverse.js";
import { BOOL, VOID, type Type } from "../../../ir/types.js";
import { concept } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import type { Body } from "../../script.js";
import { sequence, startThread } from "../../values.js";
import { baseName } from "../../../source/paths.js";
import { textOf, type Span } from "../../../source/source-file.js";
import type { Context } from "./context.js";
import { bare, scopeOf } from "./nodes.js";
import type { Routine } from "./routine.js";
import { SELF } from "./survey.js";
import type { Place, Variables } from "./variables.js";

/** Labels as functions, and the ways to start them. `self` is a first parameter of those that use it. */
export class Threads {
  readonly #context: Context;
  readonly #variables: Variables;
  readonly #raise: (routine: Routine, self: Expression) => Body;
  readonly #functions = new Map<Routine, FunctionSymbol>();

  constructor(context: Context, variables: Variables, raise: (routine: Routine, self: Expression) => Body) {
    this.#context = context;
    this.#variables = variables;
    this.#raise = raise;
  }

  /** A function for the engine to call, which takes just the label's own parameters. */
  entry(routine: Routine): FunctionSymbol {
    const { symbol, span } = routine.declaration;
    const inner = this.#functionOf(routine);
    const isStart = routine === this.#context.survey.start;
    const own = routine.parameters.flatMap(({ type }, index) =>
      type === VOID || isStart ? [] : [[symbol.parameters[index]?.name ?? "", type] as const],
    );
    if (inner.parameters.length === own.length) return inner;
    return this.#context.define({ name: `run_${symbol.name}`, parameters: own, span }, (given) => {
      const args = routine.parameters.flatMap(({ type, hasFlag }) => {
        const value = type === VOID ? undefined : given.shift();
        return type === VOID
          ? []
          : [value ?? zeroOf(type, span), ...(hasFlag ? [literal(value !== undefined, BOOL, span)] : [])];
      });
      return [
        evaluate(
          call(
            inner,
            [...(routine.usesSelf ? [variable(this.#variables.entity(SELF, span), span)] : []), ...args],
            span,
          ),
        ),
      ];
    });
  }

  startOn(routine: Routine, self: Expression): Expression {
    return startThread(
      this.#functionOf(routine),
      this.#arguments(routine, () => self, [], self.span),
      self.span,
    );
  }

  runOn(routine: Routine, self: Expression, given: readonly Expression[]): Expression {
    const args = routine.parameters.flatMap(({ type, hasFlag }, index) => {
      if (type === VOID) return [];
      const value = given[index] ?? zeroOf(type, self.span);
      return [this.#context.coerce(value, type), ...(hasFlag ? [literal(index < given.length, BOOL, self.span)] : [])];
    });
    return call(this.#functionOf(routine), routine.usesSelf ? [self, ...args] : args, self.span);
  }

  start(node: Call | StartThread, wanted: Type | undefined): Expression {
    const context = this.#context;
    const { span } = node;
    const [receiver] = node.kind === "call" ? [] : node.context.map(bare).filter((part) => scopeOf(part) !== "local");
    const routine = context.routine.callees.get(node);
    if (node.kind === "startThread" && !routine) return this.#absent(node, receiver, wanted ?? VOID);
    if (!routine) return context.manual(span, "this label was not found", wanted);
    const symbol = this.#functionOf(routine);
    const self = (): Expression => (receiver ? context.as(receiver, ENTITY) : context.self);
    const spare = node.arguments.filter((_, index) => (routine.parameters[index]?.type ?? VOID) === VOID);
    const before = spare.map((argument) => context.expression(argument, VOID));
    const args = this.#arguments(routine, self, node.arguments, span);
    context.request.ledger.carry(span, "language", "thread");
    if (node.kind === "call" || node.via.waits || !routine.declaration.symbol.waits) {
      const made = call(symbol, args, span);
      if (!this.#letsStarterOn(node, routine)) return sequence(...before, made);
      const result =
        symbol.result === VOID || wanted === VOID ? undefined : context.temporary("result", symbol.result, span);
      return sequence(
        ...before,
        result ? assign(result, made) : made,
        concept("waitFrame", [], span),
        result ?? zeroOf(VOID, span),
      );
    }
    const started = ["parm.previousthread", ...routine.handles.values()]
      .flatMap((key) => this.#variables.shared(key, span)?.value ?? [])
      .reduce(
        (value, holder) => (holder.type === value.type ? assign(holder, value) : value),
        startThread(symbol, args, span),
      );
    const done = sequence(...before, started);
    return wanted === VOID
      ? done
      : context.manual(span, "the result of a thread that waits is not kept in a port", wanted ?? symbol.result, [
          done,
        ]);
  }

  /** `waitthread` always yields, so as a thread's first wait it lets whoever started that thread go on. */
  #letsStarterOn(node: Expression, callee: Routine): boolean {
    const { isStarted, body } = this.#context.routine;
    if (!isStarted || !suspends(node) || node.kind === "call" || callee.declaration.symbol.waits) return false;
    let first: Expression | undefined;
    eachExpression(body, (part) => suspends(part) && (first ??= part));
    // A wait that comes straight after does that anyway.
    let isWaitNext = false;
    eachStatement([{ kind: "block", label: { name: "body" }, body, span: node.span }], (parent) => {
      for (const list of bodiesOf(parent)) {
        const next = list.find((_, index) => index > 0 && expressionsOf(list[index - 1] ?? parent)[0] === node);
        isWaitNext ||= next?.kind === "evaluate" && next.expression.kind === "intrinsic" && suspends(next.expression);
      }
    });
    return first === node && !isWaitNext;
  }

  #absent(node: StartThread, receiver: Expression | undefined, result: Type): Expression {
    const context = this.#context;
    const { callee, via, span } = node;
    const rule = context.survey.stockRule(node);
    if (rule)
      return context.call(rule, [receiver ?? ((): Expression => context.self), ...node.arguments], span, result);
    const name = textOf(callee.span);
    const isFixed = /^"?[\w./\\:-]+"?$/.test(name) && !/^(?:local|level|self|group|game)\./.test(name);
    const reason =
      callee.kind === "functionValue"
        ? `the target has no room for all that this label needs, so port \`${baseName(callee.symbol.module?.source?.path ?? name)}\` by itself`
        : isFixed
          ? `\`${name}\` is not among the scripts that were given`
          : "a port cannot start a label whose name is computed";
    const operands = node.arguments.map((argument) => context.expression(argument, VOID));
    // The call is known to wait, so a loop round it has to let go even if it can end. `yieldStuckLoops` only guesses,
    // for placeholders of which nothing is known, and leaves such loops alone.
    return context.manual(
      span,
      reason,
      result,
      [...operands, ...(via.waits ? [concept("waitFrame", [], span)] : [])],
      "language",
      via.name,
    );
  }

  #arguments(routine: Routine, self: () => Expression, given: readonly Expression[], span: Span): Expression[] {
    const args = routine.parameters.flatMap(({ type, hasFlag }, index) => {
      const argument = given[index];
      if (type === VOID) return [];
      const value = argument ? this.#context.as(argument, type) : zeroOf(type, span);
      return hasFlag
        ? [value, (argument && this.#variables.flagOf(argument)) ?? literal(argument !== undefined, BOOL, span)]
        : value;
    });
    return routine.usesSelf ? [self(), ...args] : args;
  }

  #functionOf(routine: Routine): FunctionSymbol {
    const known = this.#functions.get(routine);
    if (known) return known;
    const { symbol, span, comments } = routine.declaration;
    const own = symbol.parameters.flatMap((parameter) => {
      const { type, hasFlag } = routine.variable(parameter);
      return type === VOID ? [] : { parameter, type, hasFlag };
    });
    const parameters = [
      ...(routine.usesSelf ? [[SELF, ENTITY] as const] : []),
      ...own.flatMap(({ parameter: { name }, type, hasFlag }) => [
        [name, type] as const,
        ...(hasFlag ? [[`${name}IsSet`, BOOL] as const] : []),
      ]),
    ];
    const result = routine.result.kind ? routine.result.type : VOID;
    const head = { name: symbol.name, parameters, result, span, comments, isAuthors: true };
    const made = this.#context.define(head, (given) => {
      const next = (): Expression => given.shift() ?? zeroOf(VOID, span);
      const self = routine.usesSelf ? next() : zeroOf(ENTITY, span);
      const places = own.map(({ parameter, hasFlag }): [VariableSymbol, Place] => [
        parameter,
        { value: next(), flag: hasFlag ? next() : undefined },
      ]);
      this.#variables.enter(new Map(places));
      return this.#raise(routine, self);
    });
    this.#functions.set(routine, made);
    return made;
  }
}
