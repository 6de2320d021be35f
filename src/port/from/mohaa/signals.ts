import { assign, evaluate, literal, variable, zeroOf } from "../../../ir/build.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { FLOAT, VOID } from "../../../ir/types.js";
import { awaiting } from "../../awaits/await.js";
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

/** `waittill` and `setthread`. */
export class Signals {
  readonly #context: Context;
  readonly #variables: Variables;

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
      const waiter = this.#waiter(signal, context.shapeOf(receiver).names, span);
      return waiter
        ? waiter(context.as(receiver, ENTITY))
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
    const waiter = routine && this.#waiter("trigger", context.shapeOf(receiver).names, span);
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
    const steps = (trigger: Expression): Expression[] => [waiter(trigger), context.startOn(routine, trigger)];
    const watcher = this.#watcher(routine.declaration.symbol.name, steps, span);
    return startThread(watcher, [context.as(receiver, ENTITY)], span);
  }

  /** Starts a thread for each of the level's triggers of a name, which answers it each time. */
  atEachTrigger(name: string, span: Span, answer: (trigger: Expression) => Expression): Expression {
    const starts = this.#context.survey.targets.membersOf(name).flatMap((member) => {
      const waiter = this.#waiter("trigger", new Set([member]), span);
      const watcher = waiter && this.#watcher(member, (trigger) => [waiter(trigger), answer(trigger)], span);
      return watcher ? startThread(watcher, [variable(this.#variables.entity(member, span), span)], span) : [];
    });
    return sequence(...starts, zeroOf(VOID, span));
  }

  #watcher(name: string, steps: (trigger: Expression) => Expression[], span: Span): FunctionSymbol {
    const head = { name: `${name}OnTrigger`, parameters: [["trigger", ENTITY]] as const, span };
    return this.#context.define(head, ([trigger = zeroOf(ENTITY, span)]) => [loop(undefined, steps(trigger), span)]);
  }

  /** Makes a wait for the signal of an entity, which has one of the given names. */
  #waiter(signal: string, given: ReadonlySet<string>, span: Span): ((subject: Expression) => Expression) | undefined {
    const context = this.#context;
    const all = [...given];
    const names = all.filter((name) => name !== "" && !context.survey.givenNames.has(name)).sort();
    if (names.length === 0) return undefined;
    const events = new Map(names.map((name) => [this.#variables.entity(name, span), this.#eventsOf(signal, name)]));
    const mayBeZone = [...events.values()].some((own) => own.includes("enter"));
    const caveats = mayBeZone ? ["the thread wakes only once for each time that something comes into a zone"] : [];
    context.request.ledger.carry(span, "call", `waittill ${signal}`, caveats);
    const facts = { signal, candidates: [...events.keys()], isAmongThem: names.length === all.length };
    return (subject) => {
      const other = awaiting({ ...facts, subject, eventsOf: (each) => events.get(each) ?? [] }, span);
      const holders = ["parm.other", "parm.owner"].flatMap((key) => this.#variables.shared(key, span)?.value ?? []);
      if (holders.length === 0) return other;
      const kept = context.temporary("activator", ENTITY, span);
      return sequence(assign(kept, other), ...holders.map((each) => assign(each, context.coerce(kept, each.type))));
    };
  }

  #eventsOf(signal: string, name: string): readonly EventName[] {
    const fixture = this.#context.request.setting?.find(this.#context.survey.targets.inLevel(name));
    return signal === "trigger" && fixture && classOf(fixture) ? [signal] : (EVENTS.get(signal) ?? []);
  }
}

function loop(condition: Expression | undefined, steps: readonly Expression[], span: Span): Statement {
  return { kind: "loop", label: { name: "loop" }, condition, body: steps.map(evaluate), span };
}
