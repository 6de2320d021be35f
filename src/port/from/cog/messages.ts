import { assign, call, literal, variable, zeroOf } from "../../../ir/build.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import { FLOAT, INT, isNumeric, VOID, type Type } from "../../../ir/types.js";
import { concept } from "../../concepts.js";
import { constantValue } from "../../fold.js";
import type { Raiser } from "../../raiser.js";
import { sequence, startThread } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import type { Fields } from "./variables.js";
import { CONTEXT, type MessageContext, PARAMS, type Context } from "./message-context.js";
import type { Timers } from "./timers.js";

const NO_ANSWER = -9999.987;

/** The verbs that read and send messages, or set timers. */
export class Messages {
  readonly #raiser: Raiser;
  readonly #fields: Fields;
  readonly #context: MessageContext;
  readonly #timers: Timers;

  constructor(raiser: Raiser, fields: Fields, context: MessageContext, timers: Timers) {
    this.#raiser = raiser;
    this.#fields = fields;
    this.#context = context;
    this.#timers = timers;
  }

  /** Undefined for a verb that is not about messages or timers. */
  raise(
    { intrinsic: { name }, arguments: [, ...args], span }: IntrinsicUse,
    wanted: Type | undefined,
  ): Expression | undefined {
    const raiser = this.#raiser;
    const arg = (index: number, type: Type): Expression =>
      args[index] ? raiser.as(args[index], type) : zeroOf(type, span);
    const read = (key: keyof Context): Expression => variable(this.#context.global(key, CONTEXT[key], span), span);
    const exact = (result: Expression, ...caveats: string[]): Expression => (
      raiser.request.ledger.carry(span, "call", name, caveats),
      result
    );
    const param = (): keyof Context | undefined => PARAMS[Number(args[0] && constantValue(args[0]))];
    switch (name) {
      case "getSenderId":
        return exact(read("senderId"));
      case "getSenderType":
        return exact(read("senderType"));
      case "getSenderRef":
        return exact(read("sender"));
      case "getSourceRef":
        return exact(
          read(this.#context.handlers.has("trigger") && wanted && isNumeric(wanted) ? "triggerId" : "source"),
        );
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
          ...(this.#context.reads("answer") ? [] : ["only this script reads the answer"]),
        );
      case "setPulse":
      case "setTimer":
        return exact(this.#timers.schedule(name === "setPulse", arg(0, FLOAT), span));
      case "setTimerEx":
        return exact(this.#timers.queue([arg(0, FLOAT), arg(1, INT), arg(2, FLOAT), arg(3, FLOAT)], span));
      case "killTimerEx": {
        const cancelling = this.#timers.cancel(args[0], span);
        return cancelling && exact(cancelling);
      }
      case "sendTrigger": {
        const handler = this.#context.handlers.get("trigger");
        const context = (): Context => ({
          triggerId: arg(1, INT),
          ...Object.fromEntries(PARAMS.map((key, index) => [key, arg(index + 2, FLOAT)])),
        });
        return (
          handler &&
          exact(
            sequence(...this.#context.setting(context(), span), startThread(handler, [], span)),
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
    const handler = this.#context.handlers.get(message.intrinsic.name);
    const caveats =
      handler && this.#context.waiting.has(handler)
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
    const answer = answers && this.#context.global("answer", FLOAT, span);
    return sequence(
      ...keeping,
      ...this.#context.setting(context, span),
      ...(handler ? [call(handler, [], span)] : []),
      answer ? variable(answer, span) : zeroOf(VOID, span),
    );
  }
}
