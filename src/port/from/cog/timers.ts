import { assign, binary, evaluate, literal, use, variable, when, zeroOf } from "../../../ir/build.js";
import { hasEffects } from "../../../ir/effects.js";
import type { FunctionDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import { FLOAT, INT, VOID, type Type } from "../../../ir/types.js";
import { CLEAR_ALARM, concept, SET_ALARM } from "../../concepts.js";
import { constantValue, foldTop } from "../../fold.js";
import type { Raiser } from "../../raiser.js";
import { functionValue, sequence, startThread } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import type { Fields } from "./variables.js";
import type { MessageContext } from "./message-context.js";

/** A cog's pulse and its one timer are alarms. Each timer of `SetTimerEx` is a thread. */
export class Timers {
  readonly #raiser: Raiser;
  readonly #context: MessageContext;
  readonly #made = new Map<string, FunctionSymbol>();
  /** The ids that `KillTimerEx` is given, each with the number of the latest timer that it has cancelled. */
  readonly #cancelled = new Map<number, VariableSymbol>();
  readonly #fields: Fields;
  /** Whether each id that `KillTimerEx` may be given has a place in that. */
  readonly #knowsIds: boolean;
  /** The periods that `SetPulse` is given, with undefined for those that are not written as numbers. */
  readonly #periods = new Set<unknown>();

  constructor(raiser: Raiser, fields: Fields, context: MessageContext, methods: readonly FunctionDeclaration[]) {
    this.#raiser = raiser;
    this.#fields = fields;
    this.#context = context;
    const [set, killed]: [(Expression | undefined)[], (Expression | undefined)[]] = [[], []];
    for (const { body = [] } of methods)
      eachExpression(body, (node) => {
        if (node.kind === "intrinsic" && node.intrinsic.name === "killTimerEx") killed.push(node.arguments[1]);
        if (node.kind === "intrinsic" && node.intrinsic.name === "setTimerEx") set.push(node.arguments[2]);
        const period = node.kind === "intrinsic" && node.intrinsic.name === "setPulse" && node.arguments[1];
        if (period && constantValue(period) !== 0) this.#periods.add(constantValue(period));
      });
    const areFixed = (ids: typeof set): boolean => ids.every((id) => this.#fixed(id) !== undefined);
    this.#knowsIds = areFixed(set);
    for (const given of !areFixed(killed) && this.#knowsIds ? set : killed) {
      const id = this.#fixed(given);
      if (given && id !== undefined && id > 0)
        this.#cancelled.set(id, context.global(`timer${id}Cancelled`, INT, given.span));
    }
  }

  #fixed(id: Expression | undefined): number | undefined {
    if (id?.kind === "convert") return this.#fixed(id.value);
    const known = id?.kind === "member" ? this.#fields.constant(id.symbol) : id;
    const value = known && constantValue(known);
    return typeof value === "number" ? Math.trunc(value) : undefined;
  }

  /** `SetPulse` and `SetTimer`. */
  schedule(repeats: boolean, seconds: Expression, span: Span): Expression {
    const raiser = this.#raiser;
    const message = repeats ? "pulse" : "timer";
    const [only] = this.#periods;
    const fixed =
      repeats && this.#periods.size === 1 && typeof only === "number" && only > 0
        ? literal(only, FLOAT, span)
        : undefined;
    const period = repeats && !fixed ? variable(this.#context.global("pulsePeriod", FLOAT, span), span) : undefined;
    const again = fixed ?? period;
    const arm = (delay: Expression): Expression => use(SET_ALARM, [functionValue(due, span), delay], span);
    const due: FunctionSymbol = this.#once(message, () =>
      raiser.define({ name: `${message}Due`, span }, () => [
        ...(again ? [evaluate(arm(again))] : []),
        ...this.#context.running(message, {}, span),
      ]),
    );
    const isPlain = constantValue(seconds) !== undefined || seconds.kind === "variable";
    const delay = isPlain ? seconds : (period ?? raiser.temporary("delay", FLOAT, span));
    const condition = foldTop(binary("greater", delay, literal(0, FLOAT, span)));
    const choice = foldTop({
      kind: "conditional",
      condition,
      then: arm(delay),
      otherwise: use(CLEAR_ALARM, [functionValue(due, span)], span),
      type: VOID,
      span,
    });
    const kept = delay === seconds ? period : delay;
    return kept && constantValue(condition) !== false ? sequence(assign(kept, seconds), choice) : choice;
  }

  /** `SetTimerEx`. */
  queue(values: readonly Expression[], span: Span): Expression {
    const count = variable(this.#context.global("timerCount", INT, span), span);
    const numbering = this.#cancelled.size > 0 ? [assign(count, binary("add", count, literal(1, INT, span)))] : [];
    const kept = this.#timerParameters().length;
    const args = [...values.slice(0, kept), ...numbering];
    // What no handler reads is not kept, but still has to run.
    const unread = values.slice(kept).filter(hasEffects);
    return sequence(...unread, startThread(this.#queuedTimer(span), args, span));
  }

  /** `KillTimerEx`; undefined unless its id is a constant, or those of all the timers are. */
  cancel(id: Expression | undefined, span: Span): Expression | undefined {
    const fixed = this.#fixed(id);
    if (!id || (fixed === undefined && !this.#knowsIds)) return undefined;
    const nothing = zeroOf(VOID, span);
    const cancelling = (latest: VariableSymbol | undefined): Expression =>
      latest ? assign(variable(latest, span), variable(this.#context.global("timerCount", INT, span), span)) : nothing;
    if (fixed !== undefined) return cancelling(this.#cancelled.get(fixed));
    const given = this.#raiser.temporary("id", INT, span);
    const choices = [...this.#cancelled].map(([killed, latest]): Expression => {
      const condition = binary("equal", given, literal(killed, INT, span));
      return { kind: "conditional", condition, then: cancelling(latest), otherwise: nothing, type: VOID, span };
    });
    return sequence(assign(given, this.#raiser.as(id, INT)), ...choices);
  }

  #once(name: string, make: () => FunctionSymbol): FunctionSymbol {
    const symbol = this.#made.get(name) ?? make();
    this.#made.set(name, symbol);
    return symbol;
  }

  /** Those of `SetTimerEx`, up to the last that the script has a use for. */
  #timerParameters(): (readonly [string, Type])[] {
    const all = [
      ["seconds", FLOAT],
      ["id", INT],
      ["first", FLOAT],
      ["second", FLOAT],
    ] as const;
    const isUsed = [
      true,
      this.#cancelled.size > 0 || this.#context.reads("senderId"),
      this.#context.reads("param0"),
      this.#context.reads("param1"),
    ];
    return all.slice(0, isUsed.lastIndexOf(true) + 1);
  }

  #queuedTimer(span: Span): FunctionSymbol {
    const numbered = this.#cancelled.size > 0 ? [["number", INT] as const] : [];
    const head = {
      name: "queuedTimer",
      parameters: [...this.#timerParameters(), ...numbered],
      span,
    };
    const leave: Statement[] = [{ kind: "return", span }];
    return this.#once("queued", () =>
      this.#raiser.define(head, (given) => {
        const number = (numbered.length > 0 ? given.pop() : undefined) ?? zeroOf(INT, span);
        const [seconds = number, id = number, param0, param1] = given;
        return [
          when(binary("less", seconds, literal(0, FLOAT, span)), leave),
          evaluate(concept("wait", [seconds], span)),
          ...[...this.#cancelled].map(([killed, latest]) =>
            when(
              binary(
                "and",
                binary("equal", id, literal(killed, INT, span)),
                binary("lessOrEqual", number, variable(latest, span)),
              ),
              leave,
            ),
          ),
          ...this.#context.running("timer", { senderId: id, senderType: literal(9, INT, span), param0, param1 }, span),
        ];
      }),
    );
  }
}
