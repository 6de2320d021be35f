import { assign, call, evaluate, variable, zeroOf } from "../../../ir/build.js";
import type { FunctionDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import { isNumeric, type Type } from "../../../ir/types.js";
import { markMadeUp } from "../../passes/locals.js";
import type { Raiser } from "../../raiser.js";
import { startThread } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { CONTEXT, KEYS, MessageReading, reachedFrom, type Key } from "./message-reading.js";

export type Context = Partial<Record<Key, Expression | undefined>>;

/** A cog's handlers, and how a port tells them about a message: by parameters, or by globals where it must outlast the call. */
export class MessageContext {
  readonly handlers: ReadonlyMap<string, FunctionSymbol>;
  /** No other cog is ported with it, and it does not both send and hear triggers, so those go by way of the level. */
  readonly postsTriggers: boolean;
  readonly waiting: ReadonlySet<FunctionSymbol>;
  /** The code that only a trigger leads to, where the source is the trigger's number. */
  readonly #ofTriggers = new Set<Expression>();
  /** The code that only `damaged` leads to. */
  readonly ofDamage = new Set<Expression>();
  /** The code that runs only as the level begins. */
  readonly ofStart = new Set<Expression>();
  /** Each of the cog's labels in the port. */
  readonly #raised = new Map<FunctionSymbol, FunctionSymbol>();
  readonly #raiser: Raiser;
  /** Only what the script reads is kept. */
  readonly #read: ReadonlySet<Key>;
  readonly #globals = new Map<string, VariableSymbol>();
  readonly #parameters = new Map<Key, VariableSymbol>();
  readonly #taken = new Map<FunctionSymbol, readonly Key[]>();

  constructor(raiser: Raiser, methods: readonly FunctionDeclaration[]) {
    this.#raiser = raiser;
    const later = reachedFrom(methods, (handles) => handles !== "startup" && handles !== "loading");
    const others = reachedFrom(methods, (handles) => handles !== "trigger");
    const harmless = reachedFrom(methods, (handles) => handles !== "damaged");
    let sendsTriggers = false;
    for (const method of methods) {
      eachExpression(method.body ?? [], (node) => {
        if (node.kind !== "intrinsic") return;
        if (method.handles === "trigger" || !others.has(method)) this.#ofTriggers.add(node);
        if (!harmless.has(method)) this.ofDamage.add(node);
        if (!later.has(method)) this.ofStart.add(node);
        sendsTriggers ||= node.intrinsic.name === "sendTrigger";
      });
    }
    const reading = new MessageReading(methods);
    this.#read = new Set(methods.flatMap((method) => [...reading.by(method)]));
    for (const key of KEYS.filter((each) => this.#read.has(each) && !reading.lasting.has(each)))
      this.#parameters.set(key, { kind: "variable", name: key, type: CONTEXT[key], storage: "parameter" });

    const [handlers, waiting] = [new Map<string, FunctionSymbol>(), new Set<FunctionSymbol>()];
    for (const method of methods) {
      const { symbol, handles } = method;
      const read = reading.by(method);
      const taken = [...this.#parameters].filter(([key]) => read.has(key));
      const raised = raiser.defineFrom({ ...method, symbol: { ...symbol, parameters: taken.map(([, own]) => own) } });
      markMadeUp(raised.parameters);
      this.#raised.set(symbol, raised);
      this.#taken.set(
        raised,
        taken.map(([key]) => key),
      );
      if (symbol.waits) waiting.add(raised);
      if (handles) handlers.set(handles === "activate" ? "activated" : handles, raised);
    }
    [this.handlers, this.waiting] = [handlers, waiting];
    const isAlone = raiser.request.setting?.placed().length === 1;
    this.postsTriggers = isAlone && !(sendsTriggers && handlers.has("trigger"));
  }

  /** Whether a `GetSourceRef` gives a trigger's number. Where that is not known, the type that is wanted decides. */
  isTriggerId(node: Expression, wanted: Type | undefined): boolean {
    return this.handlers.has("trigger") && (this.#ofTriggers.has(node) || (wanted !== undefined && isNumeric(wanted)));
  }

  get isRead(): boolean {
    return this.#read.size > 0;
  }

  reads(key: keyof Context): boolean {
    return this.#read.has(key);
  }

  global(name: string, type: Type, span: Span): VariableSymbol {
    const symbol = this.#globals.get(name) ?? this.#raiser.global(name, type, span, { isGlue: true });
    this.#globals.set(name, symbol);
    return symbol;
  }

  /** Within a label: that part of the message which it is running for. */
  place(key: Key, span: Span): Expression {
    const parameter = this.#parameters.get(key);
    return parameter
      ? this.#raiser.expression(variable(parameter, span))
      : variable(this.global(key, CONTEXT[key], span), span);
  }

  /** One label's call of another, which goes on with the same message. */
  calling(method: FunctionSymbol, span: Span): Expression {
    const raised = this.#raised.get(method) ?? method;
    return call(raised, this.#taken.get(raised)?.map((key) => this.place(key, span)) ?? [], span);
  }

  /** What is not given is zero. */
  argumentsFor(handler: FunctionSymbol, given: Context, span: Span): Expression[] {
    return (this.#taken.get(handler) ?? []).map((key) => given[key] ?? zeroOf(CONTEXT[key], span));
  }

  /** Assigns the globals that the script reads of a message. What is not given is zero, except that the source stays. */
  setting(given: Context, span: Span): Expression[] {
    return KEYS.flatMap((key) => {
      const value = given[key];
      if (!this.#read.has(key) || this.#parameters.has(key) || (!value && (key === "source" || key === "answer")))
        return [];
      return assign(this.place(key, span), value ?? zeroOf(CONTEXT[key], span));
    });
  }

  /** The values may not have effects. */
  running(message: string, given: Context, span: Span): Statement[] {
    const handler = this.handlers.get(message);
    if (!handler) return [];
    const run = (this.waiting.has(handler) ? startThread : call)(
      handler,
      this.argumentsFor(handler, given, span),
      span,
    );
    return [...this.setting(given, span), run].map(evaluate);
  }
}
