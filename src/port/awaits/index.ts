import { assign, binary, call, evaluate, literal, variable, when, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, rewriteExpressions } from "../../ir/traverse.js";
import { BOOL, FLOAT, INT } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { EventName } from "../concept-table.js";
import { concept } from "../concepts.js";
import type { Ledger } from "../ledger.js";
import type { Methods } from "../methods.js";
import { newFunction, newGlobal, NewLocals, type Head } from "../passes/locals.js";
import { ENTITY } from "../quantities.js";
import type { Rule } from "../recipes/rule.js";
import {
  mapFunctionBodies,
  type Body,
  type Handler,
  type Script,
  type ScriptFunction,
  type ScriptVariable,
} from "../script.js";
import { tidyBody } from "../simplify/control.js";
import { sequence, startThread } from "../values.js";
import { awaitsAsHandlers, type Listener } from "./as-handlers.js";
import { awaitOf, type Await } from "./await.js";

const AN_HOUR = 3600;

/**
 * A wait for an event becomes a handler where it can. Else it stays, if the target can wait for it. As a last resort a
 * handler counts the events, and the thread looks at the count once a frame.
 */
export function lowerAwaits(script: Script, ledger: Ledger, methods: Methods | undefined): Script {
  let hasAny = false;
  for (const { body } of script.functions) eachExpression(body, (node) => (hasAny ||= awaitOf(node) !== undefined));
  return hasAny ? new AwaitLowering(ledger, methods).run(mapFunctionBodies(script, tidyBody)) : script;
}

/** The rule by which the target waits, if it has one for all the events that it can hear of those awaited. */
export function ownWaitFor({ candidates, eventsOf }: Await, methods: Methods | undefined): Rule | undefined {
  const heard = [...new Set(candidates.flatMap((each) => heardOf(eventsOf(each), methods)))];
  const isOne = heard.length === 1 || heard.every((event) => methods?.target.sameEvents?.includes(event));
  return isOne ? methods?.find(`await_${heard.at(-1)}`) : undefined;
}

function heardOf(events: readonly EventName[], methods: Methods | undefined): readonly EventName[] {
  const heard = events.filter((event) => !methods || event in methods.target.events || methods.find(`await_${event}`));
  return heard.length > 0 ? heard : events.slice(0, 1);
}

/** All that follows one signal of one entity. */
interface Audience {
  readonly awaited: Await;
  readonly subject: VariableSymbol;
  readonly span: Span;
  readonly listeners: Listener[];
  count?: Expression;
}

class AwaitLowering {
  readonly #ledger: Ledger;
  readonly #methods: Methods | undefined;
  readonly #audiences: Audience[] = [];
  readonly #pollers = new Map<string, FunctionSymbol>();
  readonly #functions: ScriptFunction[] = [];
  readonly #variables: ScriptVariable[] = [];
  #latestOther: Expression | undefined;

  constructor(ledger: Ledger, methods: Methods | undefined) {
    this.#ledger = ledger;
    this.#methods = methods;
  }

  run(original: Script): Script {
    const { script, listeners } = awaitsAsHandlers(original);
    for (const each of listeners) this.#audience(each.awaited, each.subject, each.span).listeners.push(each);
    const polled = this.#polled(script, new Set(listeners.map(({ subject }) => subject)));
    const { functions } = mapFunctionBodies(script, (body) =>
      rewriteExpressions(body, (node) => {
        const awaited = awaitOf(node);
        return awaited?.candidates.some((each) => polled.has(each)) ? this.#poll(awaited, node.span) : node;
      }),
    );
    const handlers = this.#audiences.flatMap((audience) => this.#handlers(audience));
    return {
      ...script,
      variables: [...script.variables, ...this.#variables],
      functions: [...functions, ...this.#functions],
      handlers: [...script.handlers, ...handlers],
    };
  }

  /** An entity that has a handler is not also waited for in the target's way, or a thread might hear one event twice. */
  #polled({ functions }: Script, handled: Set<VariableSymbol>): ReadonlySet<VariableSymbol> {
    const waits: Await[] = [];
    for (const { body } of functions) eachExpression(body, (node) => waits.push(...[awaitOf(node) ?? []].flat()));
    for (let before = -1; handled.size > before;) {
      before = handled.size;
      for (const awaited of waits)
        if (!ownWaitFor(awaited, this.#methods) || awaited.candidates.some((each) => handled.has(each)))
          awaited.candidates.forEach((each) => handled.add(each));
    }
    return handled;
  }

  #audience(awaited: Await, subject: VariableSymbol, span: Span): Audience {
    const known = this.#audiences.find((each) => each.subject === subject && each.awaited.signal === awaited.signal);
    const audience = known ?? { awaited, subject, span, listeners: [] };
    if (!known) this.#audiences.push(audience);
    return audience;
  }

  #define(head: Head, span: Span, body: (...parameters: Expression[]) => Body): FunctionSymbol {
    const made = newFunction(head, span, body);
    this.#functions.push(made);
    return made.symbol;
  }

  #global(declaration: ScriptVariable): Expression {
    this.#variables.push(declaration);
    return variable(declaration.symbol, declaration.span);
  }

  #poll(awaited: Await, span: Span): Expression {
    const { signal, subject, candidates, isAmongThem } = awaited;
    this.#ledger.revise(span, signal, "approximate", [
      "the thread wakes within a frame",
      ...(isAmongThem ? [] : ["only entities of the map that the script names are heard"]),
    ]);
    const repeating = (condition: Expression | undefined, wait: Expression): Statement => ({
      kind: "loop",
      label: { name: "loop" },
      condition,
      body: [evaluate(wait)],
      span,
    });
    const key = `${signal} ${isAmongThem} ${candidates.map(({ name }) => name).join()}`;
    const isSole = isAmongThem && candidates.length === 1;
    const head = {
      name: `await_${isSole ? candidates[0]?.name : signal}`,
      parameters: [{ name: "source", type: ENTITY }],
    };
    const poller =
      this.#pollers.get(key) ??
      this.#define(head, span, (source = subject) => {
        const locals = new NewLocals();
        const seen = locals.add("seen", INT, span);
        const watching = (own: VariableSymbol): Body => {
          const count = (this.#audience(awaited, own, span).count ??= this.#global(
            newGlobal(`${own.name}_${signal}s`, INT, span),
          ));
          return [
            evaluate(assign(seen, count)),
            repeating(binary("equal", count, seen), concept("waitFrame", [], span)),
          ];
        };
        // The last needs no test if the subject can be nothing else.
        const last = isAmongThem ? candidates.at(-1) : undefined;
        const chain = (last ? candidates.slice(0, -1) : candidates).reduceRight(
          (otherwise: Body, own) => [when(binary("equal", source, variable(own, span)), watching(own), otherwise)],
          last ? watching(last) : [repeating(undefined, concept("wait", [literal(AN_HOUR, FLOAT, span)], span))],
        );
        return locals.atTopOf(chain);
      });
    this.#pollers.set(key, poller);
    return sequence(
      call(poller, [subject], span),
      (this.#latestOther ??= this.#global(newGlobal("latestOther", ENTITY, span))),
    );
  }

  #handlers({ awaited, subject, span, listeners, count }: Audience): Handler[] {
    const head = { name: `on_${subject.name}_${awaited.signal}`, parameters: [{ name: "other", type: ENTITY }] };
    const symbol = this.#define(head, span, (other = zeroOf(ENTITY, span)) => {
      const locals = new NewLocals();
      const counting =
        count && this.#latestOther
          ? [assign(count, binary("add", count, literal(1, INT, span))), assign(this.#latestOther, other)]
          : [];
      // One listener may raise the flag of another, which must then wait for the next event.
      const tests = listeners.map(({ flag }, index) =>
        flag && index > 0 ? locals.add("wasAwaited", BOOL, span) : flag,
      );
      const noting = listeners.flatMap(({ flag }, index) =>
        flag && tests[index] && index > 0 ? assign(tests[index], flag) : [],
      );
      const running = listeners.flatMap((listener, index): Body => {
        const [test, code] = [tests[index], this.#running(listener, other, index < listeners.length - 1)];
        return test ? [when(test, code)] : code;
      });
      return locals.atTopOf([...[...counting, ...noting].map(evaluate), ...running]);
    });
    return heardOf(awaited.eventsOf(subject), this.#methods).map((event) => ({ event, subject, symbol, span }));
  }

  #running(
    { symbol, context, flag, getsBusy, leavesFlag, span }: Listener,
    other: Expression,
    isFollowed: boolean,
  ): Body {
    const setting = (value: boolean): Body =>
      flag && getsBusy ? [evaluate(assign(flag, literal(value, BOOL, span)))] : [];
    const code = (given: Expression): Body => [
      ...setting(false),
      evaluate(call(symbol, [...context, given].slice(0, symbol.parameters.length), span)),
      ...(leavesFlag ? setting(true) : []),
    ];
    if (!isFollowed) return code(other);
    const head = { name: `run_${symbol.name}`, parameters: [{ name: "other", type: ENTITY }] };
    return [
      evaluate(
        startThread(
          this.#define(head, span, (given = other) => code(given)),
          [other],
          span,
        ),
      ),
    ];
  }
}
