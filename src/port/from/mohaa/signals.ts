import { assign, binary, call, evaluate, literal, variable, when, zeroOf } from "../../../ir/build.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { FLOAT, INT, VOID } from "../../../ir/types.js";
import type { EventName } from "../../concept-table.js";
import { concept } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import { sequence, startThread } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { MOHAA_MEANINGS } from "./meanings.js";
import { MOHAA_LANGUAGE } from "./meanings.js";
import type { Context } from "./context.js";
import { classOf } from "./levels.js";
import { bare, scopeOf, textIn } from "./nodes.js";
import type { Variables } from "./variables.js";

/** The events that give each signal. What sets a trigger off depends on its class, which only the map knows. */
const EVENTS: ReadonlyMap<string, readonly EventName[]> = new Map([
  ["trigger", ["use", "enter", "trigger"]],
  ["use", ["use"]],
  ["touch", ["touch"]],
  ["block", ["blocked"]],
  ["pickup", ["taken"]],
]);

/** A handler counts each signal of each entity, and a thread that waits for one watches the count. */
export class Signals {
  readonly #context: Context;
  readonly #variables: Variables;
  readonly #counts = new Map<string, Expression>();
  readonly #waiters = new Map<string, FunctionSymbol>();

  constructor(context: Context, variables: Variables) {
    this.#context = context;
    this.#variables = variables;
  }

  waittill({ arguments: [given, name, ...others], intrinsic, span }: IntrinsicUse): Expression {
    const context = this.#context;
    const [receiver, signal = ""] = [given && bare(given), textIn(name)];
    const unheard = (reason: string, isForEver: boolean): Expression =>
      sequence(
        context.manual(span, reason, VOID, [], "call", `waittill ${signal}`),
        isForEver ? context.apply("wait_for_ever", [], span) : concept("wait", [literal(1, FLOAT, span)], span),
      );
    if (!receiver || intrinsic.name !== "waittill" || others.length > 0 || signal === "")
      return unheard("a port waits for one signal of a fixed name, so this waits a second", false);
    if (scopeOf(receiver) === "level") {
      return MOHAA_LANGUAGE.helper(`level_${signal}`)
        ? context.call(`level_${signal}`, [], span, VOID)
        : unheard(`the target's level has no signal \`${signal}\`, so this waits for ever`, true);
    }
    if (EVENTS.has(signal)) {
      const waiter = this.#waiter(signal, receiver, span);
      return waiter
        ? call(waiter, [context.as(receiver, ENTITY)], span)
        : unheard(
            `a port hears \`${signal}\` only from entities of the map that the script names, so this waits for ever`,
            true,
          );
    }
    if (!MOHAA_MEANINGS.helper(`waittill_${signal}`))
      return unheard(`the target has no signal \`${signal}\`, so this waits a second`, false);
    const waiting = context.call(`waittill_${signal}`, [receiver], span, VOID);
    // A loop round a wait that is left out would never let go.
    const isLeftOut = waiting.kind === "sequence" && waiting.elements.at(-1)?.kind !== "call";
    return isLeftOut ? sequence(waiting, concept("wait", [literal(1, FLOAT, span)], span)) : waiting;
  }

  /** `setthread`: a thread that starts the label at each trigger. */
  setThread(receiver: Expression, label: Expression, span: Span): Expression {
    const context = this.#context;
    const routine = context.survey.callbacks.get(label);
    const waiter = routine && this.#waiter("trigger", receiver, span);
    if (!routine || !waiter)
      return context.manual(
        span,
        "a port needs a trigger of the map, and a label of the same file",
        VOID,
        [],
        "call",
        "setthread",
      );
    context.request.ledger.carry(span, "call", "setthread", ["a label that was set before goes on being run too"]);
    const head = {
      name: `${routine.declaration.symbol.name}OnTrigger`,
      parameters: [["trigger", ENTITY]] as const,
      span,
    };
    const watcher = context.define(head, ([trigger = zeroOf(ENTITY, span)]) => [
      loop(undefined, [call(waiter, [trigger], span), context.startOn(routine, trigger)], span),
    ]);
    return startThread(watcher, [context.as(receiver, ENTITY)], span);
  }

  /** A function that waits for the signal of its argument, which is one of the entities that the receiver may be. */
  #waiter(signal: string, receiver: Expression, span: Span): FunctionSymbol | undefined {
    const context = this.#context;
    const all = [...context.shapeOf(receiver).names];
    const names = all.filter((name) => name !== "" && !context.survey.givenNames.has(name)).sort();
    if (names.length === 0) return undefined;
    context.request.ledger.carry(span, "call", `waittill ${signal}`, [
      "the thread wakes within a frame, and only once for each time that something comes into a zone",
      ...(names.length < all.length ? ["only entities of the map that the script names are heard"] : []),
    ]);
    const key = `${signal} ${names.join()}`;
    const sources = names.map(
      (name) => [variable(this.#variables.entity(name, span), span), this.#count(signal, name, span)] as const,
    );
    const head = { name: `waittill_${signal}`, parameters: [["source", ENTITY]] as const, span };
    const waiter =
      this.#waiters.get(key) ??
      context.define(head, ([source = zeroOf(ENTITY, span)]) => {
        const seen = context.temporary("seen", INT, span);
        const watching = (count: Expression): Statement[] => [
          evaluate(assign(seen, count)),
          loop(binary("equal", count, seen), [concept("waitFrame", [], span)], span),
        ];
        // The last needs no test if the argument can be nothing else.
        const last = names.length === all.length ? sources.at(-1) : undefined;
        return (last ? sources.slice(0, -1) : sources).reduceRight(
          (otherwise, [entity, count]) => [when(binary("equal", source, entity), watching(count), otherwise)],
          last ? watching(last[1]) : [evaluate(context.apply("wait_for_ever", [], span))],
        );
      });
    this.#waiters.set(key, waiter);
    return waiter;
  }

  #count(signal: string, name: string, span: Span): Expression {
    const context = this.#context;
    const known = this.#counts.get(`${signal} ${name}`);
    if (known) return known;
    const count = variable(context.global(`${name}_${signal}s`, INT, span), span);
    this.#counts.set(`${signal} ${name}`, count);
    const holders = ["parm.other", "parm.owner"].flatMap((key) => this.#variables.shared(key, span)?.value ?? []);
    const parameters = holders.length > 0 ? ([["other", ENTITY]] as const) : [];
    const symbol = context.define({ name: `on_${name}_${signal}`, parameters, span }, ([other]) =>
      [
        assign(count, binary("add", count, literal(1, INT, span))),
        ...holders.flatMap((holder) => (other ? assign(holder, context.coerce(other, holder.type)) : [])),
      ].map(evaluate),
    );
    const { methods } = context.request;
    const fixture = context.request.setting?.find(name);
    const events =
      signal === "trigger" && fixture && classOf(fixture) ? ([signal] as const) : (EVENTS.get(signal) ?? []);
    const heard = events.filter(
      (event) => !methods || event in methods.target.events || methods.find(`await_${event}`),
    );
    const subject = this.#variables.entity(name, span);
    for (const event of heard.length > 0 ? heard : events.slice(0, 1))
      context.handlers.push({ event, subject, symbol, span });
    return count;
  }
}

function loop(condition: Expression | undefined, steps: readonly Expression[], span: Span): Statement {
  return { kind: "loop", label: { name: "loop" }, condition, body: steps.map(evaluate), span };
}
