import { assign, binary, call, evaluate, literal, not, use, variable, when, zeroOf } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { FunctionDeclaration } from "../../ir/declarations.js";
import type { Expression, IntrinsicUse } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression } from "../../ir/traverse.js";
import { FLOAT, INT, isNumeric, VOID, type Type } from "../../ir/types.js";
import type { EventName } from "../../port/concept-table.js";
import { CLEAR_ALARM, concept, SET_ALARM } from "../../port/concepts.js";
import { constantValue, foldTop } from "../../port/fold.js";
import { ENTITY } from "../../port/quantities.js";
import type { Raiser } from "../../port/raiser.js";
import { functionValue, sequence, startThread } from "../../port/values.js";
import type { Span } from "../../source/source-file.js";
import { COG_EVENTS } from "./meanings.js";
import type { Fields, Link } from "./raise-fields.js";

/** What a message tells its handler, by the name of the global that holds it in a port. */
const CONTEXT = {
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
type Context = Partial<Record<keyof typeof CONTEXT, Expression | undefined>>;

const READERS: Readonly<Record<string, (keyof typeof CONTEXT)[]>> = {
  getSenderId: ["senderId"],
  getSenderType: ["senderType"],
  getSenderRef: ["sender"],
  getSourceRef: ["source", "triggerId"],
  getSourceType: ["source"],
  sendMessageEx: ["answer"],
};
const PARAMS = ["param0", "param1", "param2", "param3"] as const;
const OF_SENDER = ["sender", "senderId", "senderType"] as const;
const SENDER_PARAMETERS = { sender: "subject", senderId: "id", senderType: "sort" };
const SENDER_TYPES: Readonly<Record<string, number>> = { thing: 3, sector: 5, surface: 6, cog: 9 };
/** The types of symbol that send each message, where it is not only things. */
const SENDERS: Readonly<Record<string, readonly string[]>> = {
  activated: ["thing", "surface"],
  touched: ["thing", "surface"],
  damaged: ["thing", "surface"],
  entered: ["sector", "surface"],
  exited: ["sector", "surface"],
  crossed: ["surface"],
};
const NO_ANSWER = -9999.987;

/** COG's messages, timers and pulses in a neutral script. */
export class Messages {
  readonly #raiser: Raiser;
  readonly #fields: Fields;
  readonly #handlers: ReadonlyMap<string, FunctionSymbol>;
  readonly #waiting: ReadonlySet<FunctionSymbol>;
  readonly #context = new Map<string, VariableSymbol>();
  readonly #made = new Map<string, FunctionSymbol>();
  /** The ids that `KillTimerEx` is given, each with the number of the latest timer that it has cancelled. */
  readonly #cancelled = new Map<number, VariableSymbol>();
  readonly #globals = new Map<string, VariableSymbol>();

  constructor(raiser: Raiser, fields: Fields, methods: ReadonlyMap<FunctionDeclaration, FunctionSymbol>) {
    this.#raiser = raiser;
    this.#fields = fields;
    this.#waiting = new Set([...methods].flatMap(([{ symbol }, raised]) => (symbol.waits ? raised : [])));
    this.#handlers = new Map(
      [...methods].flatMap(([{ handles }, symbol]) =>
        handles ? [[handles === "activate" ? "activated" : handles, symbol]] : [],
      ),
    );
    for (const { body = [] } of methods.keys()) {
      eachExpression(body, (node) => {
        if (node.kind !== "intrinsic") return;
        const { name } = node.intrinsic;
        const index = node.arguments[1] && constantValue(node.arguments[1]);
        const read =
          name === "getParam" ? PARAMS.filter((_, at) => index === undefined || at === index) : (READERS[name] ?? []);
        for (const key of read)
          if (!this.#context.has(key) && (key !== "triggerId" || this.#handlers.has("trigger")))
            this.#context.set(key, raiser.global(key, CONTEXT[key], node.span));
        if (name === "killTimerEx" && typeof index === "number" && index > 0)
          this.#cancelled.set(index, this.#global(`timer${index}Cancelled`, INT, node.span));
      });
    }
  }

  /** Adds a handler for each event that reaches the script. */
  wire(spans: ReadonlyMap<string, Span>): void {
    const raiser = this.#raiser;
    for (const [message, symbol] of [...this.#handlers].sort(
      ([a], [b]) => Number(b === "loading") - Number(a === "loading"),
    )) {
      const span = spans.get(message) ?? spans.get("activate");
      const event = (Object.keys(COG_EVENTS) as EventName[]).find((name) => COG_EVENTS[name] === message);
      if (!span || message === "pulse" || message === "timer") continue;
      if (message === "startup" || message === "loading") raiser.handlers.push({ event: "start", symbol, span });
      else if (event) this.#wireEvent(event, message, symbol, span);
      else this.#wireByName(message, symbol, span);
    }
  }

  /** Undefined for a verb that is not about messages or timers. */
  raise(
    { intrinsic: { name }, arguments: [, ...args], span }: IntrinsicUse,
    wanted: Type | undefined,
  ): Expression | undefined {
    const raiser = this.#raiser;
    const arg = (index: number, type: Type): Expression =>
      args[index] ? raiser.as(args[index], type) : zeroOf(type, span);
    const read = (key: string): Expression => variable(this.#context.get(key) ?? this.#global(key, FLOAT, span), span);
    const exact = (result: Expression, ...caveats: string[]): Expression => (
      raiser.request.ledger.carry(span, "call", name, caveats),
      result
    );
    const param = (): string | undefined => PARAMS[Number(args[0] && constantValue(args[0]))];
    switch (name) {
      case "getSenderId":
      case "getSenderType":
      case "getSenderRef":
        return exact(read(READERS[name]?.[0] ?? ""));
      case "getSourceRef":
        return exact(read(this.#handlers.has("trigger") && wanted && isNumeric(wanted) ? "triggerId" : "source"));
      case "getSourceType":
        return exact({
          kind: "conditional",
          condition: concept("exists", [read("source")], span),
          then: literal(3, INT, span),
          otherwise: literal(0, INT, span),
          type: INT,
          span,
        });
      case "getParam":
      case "setParam": {
        const key = param();
        return key === undefined
          ? undefined
          : exact(name === "getParam" ? read(key) : assign(read(key), arg(1, FLOAT)));
      }
      case "returnEx":
        return exact(
          assign(read("answer"), arg(0, FLOAT)),
          ...(this.#context.has("answer") ? [] : ["only this script reads the answer"]),
        );
      case "setPulse":
      case "setTimer":
        return exact(this.#schedule(name === "setPulse", arg(0, FLOAT), span));
      case "setTimerEx": {
        const count = variable(this.#global("timerCount", INT, span), span);
        const numbering = this.#cancelled.size > 0 ? [assign(count, binary("add", count, literal(1, INT, span)))] : [];
        const values = [arg(0, FLOAT), arg(1, INT), arg(2, FLOAT), arg(3, FLOAT)];
        const kept = this.#timerParameters().length;
        const args = [...values.slice(0, kept), ...numbering];
        // What no handler reads is not kept, but still has to run.
        const unread = values.slice(kept).filter(hasEffects);
        return exact(sequence(...unread, startThread(this.#queuedTimer(span), args, span)));
      }
      case "killTimerEx": {
        const cancelled = this.#cancelled.get(Number(args[0] && constantValue(args[0])));
        return (
          cancelled && exact(assign(variable(cancelled, span), variable(this.#global("timerCount", INT, span), span)))
        );
      }
      case "sendTrigger": {
        const handler = this.#handlers.get("trigger");
        const context = (): Context => ({
          triggerId: arg(1, INT),
          ...Object.fromEntries(PARAMS.map((key, index) => [key, arg(index + 2, FLOAT)])),
        });
        return (
          handler &&
          exact(
            sequence(...this.#setting(context(), span), startThread(handler, [], span)),
            "only this script hears the trigger",
          )
        );
      }
      case "sendMessage":
      case "sendMessageEx":
        return this.#send(args, name === "sendMessageEx", span);
      default:
        return undefined;
    }
  }

  #global(name: string, type: Type, span: Span): VariableSymbol {
    const symbol = this.#globals.get(name) ?? this.#raiser.global(name, type, span);
    this.#globals.set(name, symbol);
    return symbol;
  }

  /** Assigns what the script reads of a message. What is not given is zero, except that the source stays. */
  #setting(given: Context, span: Span): Expression[] {
    return Object.entries(CONTEXT).flatMap(([key, type]) => {
      const [symbol, value] = [this.#context.get(key), given[key as keyof Context]];
      if (!symbol || (!value && (key === "source" || key === "answer")))
        return value && hasEffects(value) ? [value] : [];
      return assign(variable(symbol, span), value ?? zeroOf(type, span));
    });
  }

  #running(message: string, given: Context, span: Span): Statement[] {
    const handler = this.#handlers.get(message);
    return handler
      ? [
          ...this.#setting(given, span),
          this.#waiting.has(handler) ? startThread(handler, [], span) : call(handler, [], span),
        ].map(evaluate)
      : [];
  }

  #wireEvent(event: EventName, message: string, symbol: FunctionSymbol, span: Span): void {
    const raiser = this.#raiser;
    const linked = this.#fields.links.filter(({ type }) => (SENDERS[message] ?? ["thing"]).includes(type));
    const own = linked.some(({ type }) => type === "sector") ? linked.filter(({ type }) => type === "sector") : linked;
    // Without a symbol to send it, this is the class cog of a thing.
    const self = (): Link => {
      const known =
        this.#globals.get("self") ??
        raiser.global("owner", ENTITY, span, {
          fromLevel: true,
          isSelf: true,
          role: SENDERS[message]?.[0] === "sector" ? "zone" : "thing",
        });
      this.#globals.set("self", known);
      return { field: "", type: "thing", mask: -1, symbol: known };
    };
    const links = own.length > 0 ? own : [self()];
    const isForPlayers = ({ mask = 0x401 }: Link): boolean =>
      (mask & 0x4) === 0 && ["enter", "exit", "touch", "cross", "damaged", "killed"].includes(event);
    for (const forPlayers of [true, false]) {
      const group = links.filter((link) => isForPlayers(link) === forPlayers);
      if (this.#context.size > 0 || forPlayers) this.#wireLinks(event, message, group, forPlayers, span);
      else raiser.handlers.push(...group.map((link) => ({ event, subject: link.symbol, symbol, span })));
    }
  }

  /** One function sets up the message for all the links. It is given whatever tells them apart. */
  #wireLinks(event: EventName, message: string, links: readonly Link[], isForPlayers: boolean, span: Span): void {
    const [first] = links;
    if (!first) return;
    const about = ({ symbol, type, linkId = 0 }: Link): Record<(typeof OF_SENDER)[number], Expression> => ({
      sender: variable(symbol, span),
      senderId: literal(linkId, INT, span),
      senderType: literal(SENDER_TYPES[type], INT, span),
    });
    const valueOf = (node: Expression): unknown => (node.kind === "variable" ? node.symbol : constantValue(node));
    const varying = OF_SENDER.filter(
      (key) => this.#context.has(key) && links.some((link) => valueOf(about(link)[key]) !== valueOf(about(first)[key])),
    );
    const takesAmount = event === "damaged" && this.#context.has("param0");
    const takesOther = takesAmount || isForPlayers || this.#context.has("source");
    const parameters = [
      ...varying.map((key) => [SENDER_PARAMETERS[key], CONTEXT[key]] as const),
      ...(takesOther ? [["other", ENTITY] as const] : []),
      ...(takesAmount ? [["amount", FLOAT] as const] : []),
    ];
    const name = `${links.length > 1 ? "on" : first.symbol.name}_${message}`;
    const entry = this.#raiser.define({ name, parameters, span }, (given) => {
      const [other = zeroOf(ENTITY, span), amount] = given.slice(varying.length);
      const isStranger = binary("and", concept("exists", [other], span), not(concept("isPlayer", [other], span)));
      const told = Object.fromEntries(varying.map((key, index) => [key, given[index]]));
      return [
        ...(isForPlayers ? [when(isStranger, [{ kind: "return", span }])] : []),
        ...this.#running(message, { ...about(first), ...told, source: other, param0: amount }, span),
      ];
    });
    for (const link of links) {
      const context = varying.map((key) => about(link)[key]);
      this.#raiser.handlers.push({ event, subject: link.symbol, symbol: entry, context, span });
    }
  }

  #wireByName(message: string, handler: FunctionSymbol, span: Span): void {
    const raiser = this.#raiser;
    const wanted = PARAMS.slice(0, PARAMS.findLastIndex((key) => this.#context.has(key)) + 1);
    const parameters = [
      ...(message === "trigger" ? [["id", INT] as const] : []),
      ...wanted.map((_, index) => [`value${index}`, FLOAT] as const),
    ];
    const entry = raiser.define({ name: `on_${message}`, parameters, span }, (values) => {
      const triggerId = message === "trigger" ? values.shift() : undefined;
      const player = concept("player", [], span);
      return this.#running(
        message,
        {
          triggerId,
          sender: player,
          source: player,
          senderType: literal(3, INT, span),
          ...Object.fromEntries(wanted.map((key, index) => [key, values[index]])),
        },
        span,
      );
    });
    raiser.handlers.push({ event: "message", name: message, symbol: this.#context.size > 0 ? entry : handler, span });
    if (!/^user\d$/.test(message))
      raiser.request.ledger.note(
        span,
        "event",
        message,
        "manual",
        `the target never sends \`${message}\` by itself, so something must call it`,
      );
  }

  #once(name: string, make: () => FunctionSymbol): FunctionSymbol {
    const symbol = this.#made.get(name) ?? make();
    this.#made.set(name, symbol);
    return symbol;
  }

  #schedule(repeats: boolean, seconds: Expression, span: Span): Expression {
    const raiser = this.#raiser;
    const message = repeats ? "pulse" : "timer";
    const period = repeats ? variable(this.#global("pulsePeriod", FLOAT, span), span) : undefined;
    const arm = (delay: Expression): Expression => use(SET_ALARM, [functionValue(due, span), delay], span);
    const due: FunctionSymbol = this.#once(message, () =>
      raiser.define({ name: `${message}Due`, span }, () => [
        ...(period ? [evaluate(arm(period))] : []),
        ...this.#running(message, {}, span),
      ]),
    );
    const delay = constantValue(seconds) === undefined ? (period ?? raiser.temporary("delay", FLOAT, span)) : seconds;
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
      this.#cancelled.size > 0 || this.#context.has("senderId"),
      this.#context.has("param0"),
      this.#context.has("param1"),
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
          ...this.#running("timer", { senderId: id, senderType: literal(9, INT, span), param0, param1 }, span),
        ];
      }),
    );
  }

  /** A port is one script, so it can carry only a message to itself. */
  #send([cog, message, ...params]: readonly Expression[], answers: boolean, span: Span): Expression | undefined {
    const raiser = this.#raiser;
    const isSelf = (node: Expression | undefined): boolean => {
      if (node?.kind === "convert") return isSelf(node.value);
      return node?.kind === "member"
        ? this.#fields.onlyHolds(node.symbol, (value) => value.kind !== "member" && isSelf(value))
        : node?.kind === "intrinsic" && node.intrinsic.name === "getSelfCog";
    };
    if (!isSelf(cog) || message?.kind !== "intrinsic" || !message.intrinsic.property) return undefined;
    const handler = this.#handlers.get(message.intrinsic.name);
    const caveats =
      handler && this.#waiting.has(handler)
        ? ["if the handler waits, the sender goes on after it; in the game it never would"]
        : [];
    raiser.request.ledger.carry(span, "call", answers ? "SendMessageEx" : "SendMessage", caveats);
    // The parameters are all evaluated before any is stored.
    const values = params.map((value) => raiser.as(value, FLOAT));
    const kept = values.map((value) =>
      constantValue(value) === undefined ? raiser.temporary("sent", FLOAT, span) : value,
    );
    const keeping = values.flatMap((value, index) =>
      kept[index] && kept[index] !== value ? assign(kept[index], value) : [],
    );
    const context = {
      senderType: literal(9, INT, span),
      answer: answers ? literal(NO_ANSWER, FLOAT, span) : undefined,
      ...Object.fromEntries(PARAMS.map((key, index) => [key, kept[index]])),
    };
    const answer = this.#context.get("answer");
    return sequence(
      ...keeping,
      ...this.#setting(context, span),
      ...(handler ? [call(handler, [], span)] : []),
      answers && answer ? variable(answer, span) : zeroOf(VOID, span),
    );
  }
}
