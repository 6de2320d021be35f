import { binary, call, evaluate, literal, use, when } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { BOOL, FLOAT } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { CLEAR_ALARM, concept, SET_ALARM } from "../../concepts.js";
import { constantValue } from "../../fold.js";
import { functionValue } from "../../values.js";
import type { Context } from "./context.js";
import type { Living } from "./flight.js";
import type { States } from "./states.js";
import { give, isOmitted, set, wordOf } from "./values.js";

interface Timer {
  /** Takes the rate, and whether it loops if any of the class's timers may. */
  readonly arm: FunctionSymbol;
  isActive(): Expression;
}

interface TimerContext extends Context {
  readonly states: Pick<States, "global">;
}

/** `SetTimer` and its kin, as alarms. */
export class Timers {
  readonly #raiser: TimerContext;
  readonly #life: Pick<Living, "send"> & { readonly end: Expression | undefined };
  readonly #span: Span;
  readonly #timers = new Map<string, Timer>();

  constructor(raiser: TimerContext, life: Pick<Living, "send"> & { readonly end: Expression | undefined }, span: Span) {
    [this.#raiser, this.#life, this.#span] = [raiser, life, span];
  }

  /** Undefined for any other native, and for the timer of another object. */
  native(name: string, args: readonly Expression[], span: Span): Expression | undefined {
    const raiser = this.#raiser;
    const [event, target] = name === "SetTimer" ? args.slice(2) : args;
    const word = isOmitted(event) ? "Timer" : wordOf(event);
    if (!/^(SetTimer|ClearTimer|IsTimerActive)$/.test(name) || !word || !(isOmitted(target) || target?.kind === "self"))
      return undefined;
    raiser.request.ledger.carry(span, "call", name);
    const timer = this.#timers.get(word.toLowerCase()) ?? this.#timer(word);
    this.#timers.set(word.toLowerCase(), timer);
    if (name === "IsTimerActive") return timer.isActive();
    const [rate, loops] = name === "SetTimer" ? args : [];
    const given = [
      rate ? raiser.as(rate, FLOAT) : literal(0, FLOAT, span),
      loops ? raiser.as(loops, BOOL) : literal(false, BOOL, span),
    ];
    return call(timer.arm, given.slice(0, timer.arm.parameters.length), span);
  }

  #timer(name: string): Timer {
    const [raiser, span, { end }] = [this.#raiser, this.#span, this.#life];
    const { family, states } = raiser;
    const mayLoop = family
      .callsOf("SetTimer")
      .some(([, , loops]) => loops && !isOmitted(loops) && constantValue(loops) !== false);
    const keepsTime = mayLoop || family.callsOf("IsTimerActive").length > 0;
    const [zero, now] = [literal(0, FLOAT, span), concept("time", [], span)];
    const period = mayLoop ? states.global(`${name}Period`, FLOAT) : zero;
    const dueAt = keepsTime ? states.global(`${name}DueAt`, FLOAT) : zero;
    const alarm = (seconds: Expression): Statement =>
      evaluate(use(SET_ALARM, [functionValue(due, span), seconds], span));
    // A looping timer keeps to its beat, however late each alarm is.
    const again = (): Statement =>
      when(binary("greater", period, zero), [
        set(dueAt, concept("max", [binary("add", dueAt, period), now], span)),
        alarm(binary("subtract", dueAt, now)),
      ]);
    const due: FunctionSymbol = raiser.define({ name: `on${name}`, span }, () => [
      ...(mayLoop ? [...(end ? [when(end, [give(span)])] : []), again()] : []),
      ...this.#life.send(name, []),
    ]);
    const parameters = [["rate", FLOAT] as const, ...(mayLoop ? [["loops", BOOL] as const] : [])];
    const arm = raiser.define({ name: `set${name}`, parameters, span }, ([rate = zero, loops]) => [
      ...(loops
        ? [set(period, { kind: "conditional", condition: loops, then: rate, otherwise: zero, type: FLOAT, span })]
        : []),
      ...(keepsTime ? [set(dueAt, binary("add", now, rate))] : []),
      when(
        binary("greater", rate, zero),
        [alarm(rate)],
        [evaluate(use(CLEAR_ALARM, [functionValue(due, span)], span))],
      ),
    ]);
    return { arm, isActive: () => binary("or", binary("greater", period, zero), binary("greater", dueAt, now)) };
  }
}
