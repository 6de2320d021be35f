import { assign, call, evaluate, variable, zeroOf } from "../../../ir/build.js";
import { hasEffects } from "../../../ir/effects.js";
import type { FunctionDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import { FLOAT, INT, isNumeric, type Type } from "../../../ir/types.js";
import { constantValue } from "../../fold.js";
import { calleesOf } from "../../passes/call-graph.js";
import { ENTITY } from "../../quantities.js";
import type { Raiser } from "../../raiser.js";
import { startThread } from "../../values.js";
import type { Span } from "../../../source/source-file.js";

/** What a message tells its handler, by the name of the global that holds it in a port. */
export const CONTEXT = {
  senderId: INT,
  senderType: INT,
  sender: ENTITY,
  source: ENTITY,
  triggerId: INT,
  param0: FLOAT,
  param1: FLOAT,
  param2: FLOAT,
  param3: FLOAT,
  answer: FLOAT,
};
export type Context = Partial<Record<keyof typeof CONTEXT, Expression | undefined>>;

const READERS: Readonly<Record<string, (keyof typeof CONTEXT)[]>> = {
  getSenderId: ["senderId"],
  getSenderType: ["senderType"],
  getSenderRef: ["sender"],
  getSourceRef: ["source", "triggerId"],
  getSourceType: ["source"],
  sendMessageEx: ["answer"],
};
export const PARAMS = ["param0", "param1", "param2", "param3"] as const;

function reachedFrom(
  methods: readonly FunctionDeclaration[],
  test: (handles: string) => boolean,
): Set<FunctionDeclaration> {
  const reached = new Set(methods.filter(({ handles }) => handles && test(handles)));
  for (const { body = [] } of reached) {
    const callees = calleesOf({ body });
    for (const method of methods) if (callees.has(method.symbol)) reached.add(method);
  }
  return reached;
}

/** A cog's handlers, and the globals through which a port tells them about a message. */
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
  readonly #raiser: Raiser;
  /** Only what the script reads is kept. */
  readonly #read = new Set<string>();
  readonly #globals = new Map<string, VariableSymbol>();

  constructor(raiser: Raiser, methods: ReadonlyMap<FunctionDeclaration, FunctionSymbol>) {
    this.#raiser = raiser;
    this.waiting = new Set([...methods].flatMap(([{ symbol }, raised]) => (symbol.waits ? raised : [])));
    this.handlers = new Map(
      [...methods].flatMap(([{ handles }, symbol]) =>
        handles ? [[handles === "activate" ? "activated" : handles, symbol]] : [],
      ),
    );
    const later = reachedFrom([...methods.keys()], (handles) => handles !== "startup" && handles !== "loading");
    let sendsTriggers = false;
    const others = reachedFrom([...methods.keys()], (handles) => handles !== "trigger");
    const harmless = reachedFrom([...methods.keys()], (handles) => handles !== "damaged");
    for (const method of methods.keys()) {
      eachExpression(method.body ?? [], (node) => {
        if (node.kind !== "intrinsic") return;
        if (method.handles === "trigger" || !others.has(method)) this.#ofTriggers.add(node);
        if (!harmless.has(method)) this.ofDamage.add(node);
        if (!later.has(method)) this.ofStart.add(node);
        const { name } = node.intrinsic;
        sendsTriggers ||= name === "sendTrigger";
        const index = node.arguments[1] && constantValue(node.arguments[1]);
        const read =
          name === "getParam" ? PARAMS.filter((_, at) => index === undefined || at === index) : (READERS[name] ?? []);
        for (const key of read.filter((each) => each !== "triggerId" || this.handlers.has("trigger"))) {
          this.#read.add(key);
          this.global(key, CONTEXT[key], node.span);
        }
      });
    }
    const isAlone = raiser.request.setting?.placed().length === 1;
    this.postsTriggers = isAlone && !(sendsTriggers && this.handlers.has("trigger"));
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

  /** Assigns what the script reads of a message. What is not given is zero, except that the source stays. */
  setting(given: Context, span: Span): Expression[] {
    return Object.entries(CONTEXT).flatMap(([key, type]) => {
      const [symbol, value] = [this.#read.has(key) ? this.#globals.get(key) : undefined, given[key as keyof Context]];
      if (!symbol || (!value && (key === "source" || key === "answer")))
        return value && hasEffects(value) ? [value] : [];
      return assign(variable(symbol, span), value ?? zeroOf(type, span));
    });
  }

  running(message: string, given: Context, span: Span): Statement[] {
    const handler = this.handlers.get(message);
    return handler
      ? [
          ...this.setting(given, span),
          this.waiting.has(handler) ? startThread(handler, [], span) : call(handler, [], span),
        ].map(evaluate)
      : [];
  }
}
