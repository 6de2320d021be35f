import { assign, call, evaluate, literal, variable, when } from "../../../ir/build.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { BOOL, VOID } from "../../../ir/types.js";
import type { EventName } from "../../concept-table.js";
import { constantValue } from "../../fold.js";
import type { Raiser } from "../../raiser.js";
import { sequence } from "../../values.js";
import { STOCK_CONSTANTS } from "../../../engines/doom3/constants.js";
import type { ProgramIndex } from "./declarations.js";
import { fullNameOf } from "../../../engines/doom3/registered.js";

const SIGNAL_EVENTS: ReadonlyMap<unknown, EventName> = new Map([
  [STOCK_CONSTANTS.SIG_TOUCH, "touch"],
  [STOCK_CONSTANTS.SIG_TRIGGER, "trigger"],
  [STOCK_CONSTANTS.SIG_REMOVED, "removed"],
  [STOCK_CONSTANTS.SIG_BLOCKED, "blocked"],
]);

interface Listener {
  readonly event: EventName;
  readonly subject: VariableSymbol;
  readonly heard: FunctionSymbol;
  readonly armed: Expression;
}

/** The function that an `onSignal` names. */
export function signalHandler(index: ProgramIndex, node: IntrinsicUse): FunctionSymbol | undefined {
  const name = fullNameOf(index.text(node.arguments[2]) ?? "", index.fullNames.values());
  return [...index.fullNames].find(([symbol, full]) => full === name && symbol.storage === "global")?.[0];
}

/** A signal becomes a handler of the entity's event, which acts once each time that the script has asked for it. */
export class Signals {
  readonly #raiser: Raiser;
  readonly #index: ProgramIndex;
  readonly #raised: (symbol: FunctionSymbol) => FunctionSymbol;
  readonly #requests: readonly IntrinsicUse[];
  #listeners: Listener[] | undefined;

  constructor(
    raiser: Raiser,
    index: ProgramIndex,
    requests: readonly IntrinsicUse[],
    raised: (symbol: FunctionSymbol) => FunctionSymbol,
  ) {
    this.#raiser = raiser;
    this.#index = index;
    this.#requests = requests;
    this.#raised = raised;
  }

  /** `onSignal` and `clearSignalThread`. */
  raise(node: IntrinsicUse): Expression {
    const { span, intrinsic } = node;
    const [raiser, source] = [this.#raiser, this.#sourceOf(node)];
    const heard = intrinsic.name === "onSignal" ? signalHandler(this.#index, node) : undefined;
    if (!source || (intrinsic.name === "onSignal" && !heard)) {
      const reason = "a signal carries over only if a named entity is touched, triggered, removed or blocked";
      return raiser.manual(span, reason, VOID);
    }
    raiser.request.ledger.carry(span, "language", intrinsic.name, [
      "the function runs as a new thread, and the thread that asked for it goes on",
    ]);
    const changes = this.#all()
      .filter(({ event, subject }) => event === source.event && subject === source.subject)
      .map((listener) => assign(listener.armed, literal(listener.heard === heard, BOOL, span), span));
    return sequence(...changes, literal(undefined, VOID, span));
  }

  #sourceOf({ arguments: [signal, entity] }: IntrinsicUse): Pick<Listener, "event" | "subject"> | undefined {
    const event = SIGNAL_EVENTS.get(signal && constantValue(this.#index.expanded(signal)));
    const place = entity && this.#raiser.expression(entity);
    const found = this.#raiser.variables.find(({ symbol }) => place?.kind === "variable" && symbol === place.symbol);
    return event && found?.fromLevel ? { event, subject: found.symbol } : undefined;
  }

  #all(): Listener[] {
    if (this.#listeners) return this.#listeners;
    const listeners: Listener[] = (this.#listeners = []);
    for (const node of this.#requests) {
      const isNamed = node.arguments[1]?.kind === "intrinsic" || node.arguments[1]?.kind === "self";
      const [source, heard] = [isNamed ? this.#sourceOf(node) : undefined, signalHandler(this.#index, node)];
      if (!source || !heard) continue;
      const { event, subject } = source;
      if (listeners.some((other) => other.event === event && other.subject === subject && other.heard === heard))
        continue;
      const { span } = node;
      const armed = variable(this.#raiser.global(`${heard.name}_armed`, BOOL, span, { isGlue: true }), span);
      const raised = this.#raised(heard);
      const args = raised.parameters.map(({ type }) => this.#raiser.coerce(variable(subject, span), type));
      const symbol = this.#raiser.define({ name: `${subject.name}_${event}`, span }, () => [
        when(armed, [evaluate(assign(armed, literal(false, BOOL, span))), evaluate(call(raised, args, span))]),
      ]);
      this.#raiser.handlers.push({ event, subject, symbol, span });
      listeners.push({ ...source, heard, armed });
    }
    return listeners;
  }
}
