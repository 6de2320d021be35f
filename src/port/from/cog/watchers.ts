import { assign, binary, evaluate, literal, variable, zeroOf } from "../../../ir/build.js";
import type { FunctionDeclaration } from "../../../ir/declarations.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import { BOOL, FLOAT, INT, VOID, type Type } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { concept } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import type { Raiser } from "../../raiser.js";
import { sequence, startThread } from "../../values.js";
import type { MessageContext } from "./message-context.js";
import { PARAMS } from "./message-reading.js";
import type { Fields } from "./variables.js";

/** The messages of a captured thing that a thread can tell by looking at it. */
const WATCHED = ["killed", "damaged", "arrived", "removed"];
/** Those that only the level's wiring can tell, each with the type of symbol that a cog mostly has its handler for. */
const WIRED: Readonly<Record<string, RegExp | undefined>> = {
  activated: /thing|surface/,
  deactivated: /thing|surface/,
  entered: /./,
  exited: /./,
  touched: undefined,
  blocked: undefined,
  sighted: undefined,
  taken: undefined,
};
const THING = ["thing", ENTITY] as const;

/** The messages that a cog asks for as it runs: those of captured things, and things' own timers. */
export class Watchers {
  readonly #raiser: Raiser;
  readonly #fields: Fields;
  readonly #context: MessageContext;
  readonly #threads = new Map<string, FunctionSymbol>();
  /** For each of the level's things that the cog captures, the flag that says it has. */
  readonly #gates = new Map<VariableSymbol, VariableSymbol>();
  #capturesOthers = false;

  constructor(raiser: Raiser, fields: Fields, context: MessageContext, methods: readonly FunctionDeclaration[]) {
    this.#raiser = raiser;
    this.#fields = fields;
    this.#context = context;
    if (!this.#handled([...WATCHED, ...Object.keys(WIRED)]).length) return;
    for (const { body = [] } of methods)
      eachExpression(body, (node) => {
        if (node.kind !== "intrinsic" || node.intrinsic.name !== "captureThing") return;
        const symbol = fields.placedThing(node.arguments[1]);
        this.#capturesOthers ||= !symbol;
        if (!symbol || this.#gates.has(symbol)) return;
        const gate = context.global(`${symbol.name}Captured`, BOOL, node.span);
        this.#gates.set(symbol, gate);
        fields.links.push({ field: "", type: "thing", mask: -1, symbol, gate });
      });
  }

  /** Undefined for any other verb. */
  raise({ intrinsic: { name }, arguments: [, thing, seconds], span }: IntrinsicUse): Expression | undefined {
    if (!thing) return undefined;
    if (name === "captureThing" || name === "releaseThing") return this.#capture(thing, name === "captureThing", span);
    const message = name === "setThingPulse" ? "pulse" : name === "setThingTimer" ? "timer" : undefined;
    if (!message || !seconds || !this.#context.handlers.has(message)) return undefined;
    const raiser = this.#raiser;
    const held = raiser.temporary("thing", ENTITY, span);
    const args = [held, raiser.as(seconds, FLOAT), raiser.call(`restart_${message}`, [() => held], span, FLOAT)];
    const thread = this.#thread(message, [THING, ["seconds", FLOAT], ["count", FLOAT]], span);
    return sequence(assign(held, raiser.as(thing, ENTITY)), startThread(thread, args, span), zeroOf(VOID, span));
  }

  /** Starts the thread that sends `newplayer`. */
  awaitPlayers(span: Span): void {
    this.#startWith(this.#thread("newplayer", [], span), span);
  }

  /** Starts the thread that sends the cog each trigger that another port posts. */
  awaitTriggers(span: Span): void {
    const raiser = this.#raiser;
    const number = (value: number): Expression => literal(value, INT, span);
    const thread = raiser.define({ name: "watch_trigger", span }, () => {
      const heard = raiser.temporary("heard", INT, span);
      const part = (index: number): Expression =>
        raiser.call("triggerPart", [() => heard, () => number(index)], span, FLOAT, "language");
      const player = concept("player", [], span);
      const about = {
        triggerId: raiser.coerce(part(0), INT),
        sender: player,
        senderType: number(3),
        ...Object.fromEntries(PARAMS.flatMap((key, at) => (this.#context.reads(key) ? [[key, part(at + 1)]] : []))),
      };
      const body = [
        evaluate(raiser.call("await_trigger", [() => heard], span, VOID, "event")),
        ...this.#context.running("trigger", about, span),
        evaluate(assign(heard, binary("add", heard, number(1)))),
      ];
      return [{ kind: "loop", label: { name: "loop" }, body, span }];
    });
    this.#startWith(thread, span);
  }

  #startWith(thread: FunctionSymbol, span: Span): void {
    const name = `start_${thread.name}`;
    const symbol = this.#raiser.define({ name, span }, () => [evaluate(startThread(thread, [], span))]);
    this.#raiser.handlers.unshift({ event: "start", symbol, span });
  }

  #handled(messages: readonly string[]): string[] {
    return messages.filter((message) => this.#context.handlers.has(message));
  }

  #capture(given: Expression, captures: boolean, span: Span): Expression {
    const raiser = this.#raiser;
    const [what, thing] = [captures ? "CaptureThing" : "ReleaseThing", raiser.as(given, ENTITY)];
    const placed = this.#fields.placedThing(given);
    const gate = placed && this.#gates.get(placed);
    raiser.request.ledger.carry(span, "call", what);
    if (gate) return assign(variable(gate, span), literal(captures, BOOL, span));
    const held = raiser.temporary("thing", ENTITY, span);
    const watched = this.#capturesOthers && !placed ? this.#handled(WATCHED) : [];
    if (!captures) {
      const opening = [...(placed ? [] : this.#gates)].map(([symbol, flag]) =>
        assign(
          variable(flag, span),
          binary("and", variable(flag, span), binary("notEqual", held, variable(symbol, span))),
        ),
      );
      const ending = watched.length > 0 ? [raiser.call("endCapture", [() => held], span, VOID)] : [];
      return sequence(assign(held, thing), ...opening, ...ending, zeroOf(VOID, span));
    }
    const wired = this.#handled(Object.keys(WIRED));
    const lost = wired.find((message) => !this.#fields.links.some(({ type }) => WIRED[message]?.test(type)));
    if (lost) {
      const reason = `a port hears \`${lost}\` only from the things that the level gives it`;
      return raiser.manual(span, reason, VOID, [thing], "call", what);
    }
    const unheard = wired.map((message) => `the thing does not send \`${message}\``);
    raiser.request.ledger.carry(span, "call", what, unheard);
    if (watched.length === 0) return sequence(thing, zeroOf(VOID, span));
    const starts = watched.map((message) => startThread(this.#thread(message, [THING], span), [held], span));
    const [condition, nothing] = [raiser.call("beginCapture", [() => held], span, BOOL), zeroOf(VOID, span)];
    const then = sequence(...starts, nothing);
    return sequence(assign(held, thing), {
      kind: "conditional",
      condition,
      then,
      otherwise: nothing,
      type: VOID,
      span,
    });
  }

  /** A function that runs the message's handler each time that the rule `await_MESSAGE` says so. */
  #thread(message: string, parameters: readonly (readonly [string, Type])[], span: Span): FunctionSymbol {
    const raiser = this.#raiser;
    const symbol =
      this.#threads.get(message) ??
      raiser.define({ name: `watch_${message}`, parameters, span }, (given) => {
        const player = concept("player", [], span);
        const args = given.map((each) => () => each);
        const due = raiser.call(`await_${message}`, args, span, BOOL, parameters.length > 0 ? "call" : "event");
        const amount = message === "damaged" ? raiser.temporary("amount", FLOAT, span) : undefined;
        const condition = raiser.coerce(amount ? assign(amount, raiser.coerce(due, FLOAT)) : due, BOOL);
        const about = { sender: given[0] ?? player, senderType: literal(3, INT, span), source: player, param0: amount };
        const body = this.#context.running(message, about, span);
        return [{ kind: "loop", label: { name: "loop" }, condition, body, span }];
      });
    this.#threads.set(message, symbol);
    return symbol;
  }
}
