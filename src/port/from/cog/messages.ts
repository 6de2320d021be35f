import { assign, call, literal, variable, zeroOf } from "../../../ir/build.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import { FLOAT, INT, VOID, type Type } from "../../../ir/types.js";
import { concept } from "../../concepts.js";
import { constantValue } from "../../fold.js";
import { sending } from "../../link/sending.js";
import type { Raiser } from "../../raiser.js";
import { sequence } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import type { Fields } from "./variables.js";
import type { Context, MessageContext } from "./message-context.js";
import { PARAMS } from "./message-reading.js";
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
  raise(node: IntrinsicUse, wanted: Type | undefined): Expression | undefined {
    const [{ name }, [, ...args], { span }] = [node.intrinsic, node.arguments, node];
    const raiser = this.#raiser;
    const arg = (index: number, type: Type): Expression =>
      args[index] ? raiser.as(args[index], type) : zeroOf(type, span);
    const read = (key: keyof Context): Expression => this.#context.place(key, span);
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
        return exact(read(this.#context.isTriggerId(node, wanted) ? "triggerId" : "source"));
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
        if (name === "getParam" && key === "param1" && this.#context.ofDamage.has(node))
          return raiser.manual(
            span,
            "the target does not tell what type of damage it was",
            FLOAT,
            [],
            "call",
            "GetParam",
          );
        return key === undefined
          ? undefined
          : exact(name === "getParam" ? read(key) : assign(read(key), arg(1, FLOAT)));
      }
      case "returnEx":
        return exact(
          assign(read("answer"), arg(0, FLOAT)),
          ...(this.#context.reads("answer") ? [] : ["only the scripts of this port read the answer"]),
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
        if (this.#context.postsTriggers) return undefined;
        const [keeping, kept] = this.#held([arg(1, INT), ...PARAMS.map((_, index) => arg(index + 2, FLOAT))], span);
        const player = args[0] && hasEffects(args[0]) ? [raiser.expression(args[0], VOID)] : [];
        return sequence(...player, ...keeping, sending({ what: "SendTrigger", message: "trigger" }, kept, span));
      }
      case "sendMessage":
      case "sendMessageEx":
        return this.#send(args, name === "sendMessageEx", span);
      default:
        return undefined;
    }
  }

  /** What evaluates the values, all before any is stored, and what then holds each. */
  #held(values: readonly Expression[], span: Span): [keeping: Expression[], kept: Expression[]] {
    const keeping: Expression[] = [];
    const kept = values.map((value) => {
      if (constantValue(value) !== undefined) return value;
      const holder = this.#raiser.temporary("sent", value.type, span);
      keeping.push(assign(holder, value));
      return holder;
    });
    return [keeping, kept];
  }

  #peerName(node: Expression | undefined): string | undefined {
    if (node?.kind === "convert") return this.#peerName(node.value);
    return node?.kind === "member" ? this.#fields.peerName(node.symbol) : undefined;
  }

  /** A message to the cog itself, or to one that the level names. */
  #send([cog, message, ...params]: readonly Expression[], answers: boolean, span: Span): Expression | undefined {
    const raiser = this.#raiser;
    const isSelf = (node: Expression | undefined): boolean => {
      if (node?.kind === "convert") return isSelf(node.value);
      return node?.kind === "member"
        ? this.#fields.onlyHolds(node.symbol, (value) => value.kind !== "member" && isSelf(value))
        : node?.kind === "intrinsic" && node.intrinsic.name === "getSelfCog";
    };
    const [through, what] = [this.#peerName(cog), answers ? "SendMessageEx" : "SendMessage"];
    if (!(through ?? isSelf(cog)) || message?.kind !== "intrinsic" || !message.intrinsic.property) return undefined;
    const { name } = message.intrinsic;
    const [keeping, kept] = this.#held(
      params.map((value) => raiser.as(value, FLOAT)),
      span,
    );
    if (through) {
      if (!/^user\d$/.test(name))
        return raiser.manual(
          span,
          "a port can send another script only `user0` to `user7`",
          FLOAT,
          keeping,
          "call",
          what,
        );
      return sequence(
        ...keeping,
        sending({ what, message: name, through, silence: answers ? NO_ANSWER : undefined }, kept, span),
      );
    }
    const handler = this.#context.handlers.get(name);
    const caveats =
      handler && this.#context.waiting.has(handler)
        ? ["if the handler waits, the sender goes on after it; in the game it never would"]
        : [];
    raiser.request.ledger.carry(span, "call", what, caveats);
    const context = {
      senderType: literal(9, INT, span),
      answer: answers ? literal(NO_ANSWER, FLOAT, span) : undefined,
      ...Object.fromEntries(PARAMS.map((key, index) => [key, kept[index]])),
    };
    const answer = answers && this.#context.global("answer", FLOAT, span);
    return sequence(
      ...keeping,
      ...this.#context.setting(context, span),
      ...(handler ? [call(handler, this.#context.argumentsFor(handler, context, span), span)] : []),
      answer ? variable(answer, span) : zeroOf(VOID, span),
    );
  }
}
