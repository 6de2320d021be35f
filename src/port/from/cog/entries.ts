import { binary, literal, not, variable, when, zeroOf } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { FLOAT, INT } from "../../../ir/types.js";
import type { EventName } from "../../concept-table.js";
import { concept } from "../../concepts.js";
import { constantValue } from "../../fold.js";
import { ENTITY } from "../../quantities.js";
import type { Raiser } from "../../raiser.js";
import type { Span } from "../../../source/source-file.js";
import { COG_EVENTS, linkIdSent } from "./meanings.js";
import type { Fields, Link } from "./variables.js";
import type { MessageContext } from "./message-context.js";
import { CONTEXT, PARAMS } from "./message-reading.js";

const OF_SENDER = ["sender", "senderId", "senderType"] as const;
const SENDER_PARAMETERS = { sender: "subject", senderId: "id", senderType: "sort" };
const SENDER_TYPES: Readonly<Record<string, number>> = { thing: 3, sector: 5, surface: 6, cog: 9 };
/** The types of symbol that send each message, where it is not only things. */
const SENDERS: Readonly<Record<string, readonly string[]>> = {
  activated: ["thing", "surface"],
  touched: ["thing", "surface"],
  damaged: ["thing", "surface"],
  entered: ["sector", "surface", "thing"],
  exited: ["sector", "surface", "thing"],
  crossed: ["surface"],
};

/** Connects the world's events to a cog's handlers. */
export class Wiring {
  readonly #raiser: Raiser;
  readonly #fields: Fields;
  readonly #context: MessageContext;
  #self: VariableSymbol | undefined;

  constructor(raiser: Raiser, fields: Fields, context: MessageContext) {
    this.#raiser = raiser;
    this.#fields = fields;
    this.#context = context;
  }

  /** Adds a handler for each event that reaches the script. */
  wire(spans: ReadonlyMap<string, Span>): void {
    const raiser = this.#raiser;
    for (const [message, symbol] of [...this.#context.handlers].sort(
      ([a], [b]) => Number(b === "loading") - Number(a === "loading"),
    )) {
      const span = spans.get(message) ?? spans.get("activate");
      const event = (Object.keys(COG_EVENTS) as EventName[]).find((name) => COG_EVENTS[name] === message);
      if (!span || message === "pulse" || message === "timer") continue;
      if (message === "startup" || message === "loading")
        raiser.handlers.push({
          event: "start",
          isEarly: message === "loading",
          symbol,
          context: this.#context.argumentsFor(symbol, {}, span),
          span,
        });
      else if (event) this.#wireEvent(event, message, symbol, span);
      else this.#wireByName(message, symbol, span);
    }
  }

  #wireEvent(event: EventName, message: string, symbol: FunctionSymbol, span: Span): void {
    const raiser = this.#raiser;
    const linked = this.#fields.links.filter(({ type }) => (SENDERS[message] ?? ["thing"]).includes(type));
    // Without a symbol to send it, this is the class cog of a thing.
    const role = SENDERS[message]?.[0] === "sector" ? "zone" : "thing";
    const self = (): Link => {
      this.#self ??= raiser.global("owner", ENTITY, span, { fromLevel: true, isSelf: true, role });
      return { field: "", type: "thing", mask: -1, symbol: this.#self };
    };
    const isOwned = linked.length === 0 || raiser.request.setting?.self !== undefined;
    const links = [...this.#senders(linked, event, message, span), ...(isOwned ? [self()] : [])];
    const isForPlayers = ({ mask = 0x401 }: Link): boolean =>
      (mask & 0x4) === 0 && ["enter", "exit", "touch", "cross", "damaged", "killed"].includes(event);
    for (const link of links.filter(({ gate }) => gate)) this.#wireLinks(event, message, [link], false, span);
    for (const forPlayers of [true, false]) {
      const group = links.filter((link) => !link.gate && isForPlayers(link) === forPlayers);
      if (this.#context.isRead || forPlayers) this.#wireLinks(event, message, group, forPlayers, span);
      else raiser.handlers.push(...group.map((link) => ({ event, subject: link.symbol, symbol, span })));
    }
  }

  /** The links that can send the message. A thing or a surface is entered by standing on it. */
  #senders(links: readonly Link[], event: EventName, message: string, span: Span): Link[] {
    const { setting, ledger } = this.#raiser.request;
    const muteOf = ({ symbol }: Link): readonly EventName[] | undefined => setting?.find(symbol.name)?.mute;
    const given = links.filter((link) => setting?.value(link.symbol.name) !== "none" && !muteOf(link)?.includes(event));
    const hasSector = links.some(({ type }) => type === "sector");
    const doubtful = given.filter((link) => hasSector && link.type !== "sector" && !muteOf(link));
    if (doubtful.length > 0)
      ledger.carry(span, "event", message, [
        "it is heard from the sectors alone; only `--level` tells whether a linked thing or surface can be stood on",
      ]);
    return given.filter((link) => !doubtful.includes(link));
  }

  /** One function sets up the message for all the links. It is given whatever tells them apart. */
  #wireLinks(event: EventName, message: string, links: readonly Link[], isForPlayers: boolean, span: Span): void {
    const [first] = links;
    if (!first) return;
    const about = ({ symbol, type, linkId = 0 }: Link): Record<(typeof OF_SENDER)[number], Expression> => ({
      sender: variable(symbol, span),
      senderId: literal(linkIdSent(message, type === "thing", linkId), INT, span),
      senderType: literal(SENDER_TYPES[type], INT, span),
    });
    const valueOf = (node: Expression): unknown => (node.kind === "variable" ? node.symbol : constantValue(node));
    const varying = OF_SENDER.filter(
      (key) =>
        this.#context.reads(key) && links.some((link) => valueOf(about(link)[key]) !== valueOf(about(first)[key])),
    );
    const takesAmount = event === "damaged" && this.#context.reads("param0");
    const takesOther = takesAmount || isForPlayers || this.#context.reads("source");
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
        ...(first.gate ? [when(not(variable(first.gate, span)), [{ kind: "return", span }])] : []),
        ...(isForPlayers ? [when(isStranger, [{ kind: "return", span }])] : []),
        ...this.#context.running(message, { ...about(first), ...told, source: other, param0: amount }, span),
      ];
    });
    for (const link of links) {
      const context = varying.map((key) => about(link)[key]);
      this.#raiser.handlers.push({ event, subject: link.symbol, symbol: entry, context, span });
    }
  }

  #wireByName(message: string, handler: FunctionSymbol, span: Span): void {
    const raiser = this.#raiser;
    const wanted = PARAMS.slice(0, PARAMS.findLastIndex((key) => this.#context.reads(key)) + 1);
    const parameters = [
      ...(message === "trigger" ? [["id", INT] as const] : []),
      ...wanted.map((_, index) => [`value${index}`, FLOAT] as const),
    ];
    const entry = raiser.define({ name: `on_${message}`, parameters, span }, (values) => {
      const triggerId = message === "trigger" ? values.shift() : undefined;
      const player = concept("player", [], span);
      return this.#context.running(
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
    const inbox = {
      answer: this.#context.global("answer", FLOAT, span),
      caveat: OF_SENDER.some((key) => this.#context.reads(key))
        ? "its handler is told that the player sent it"
        : undefined,
      ifUnsent:
        /^(?:user\d|newplayer)$/.test(message) || (message === "trigger" && this.#context.postsTriggers)
          ? undefined
          : `the target never sends \`${message}\` by itself, so something must call it`,
    };
    const symbol = this.#context.isRead ? entry : handler;
    raiser.handlers.push({ event: "message", name: message, inbox, symbol, span });
  }
}
