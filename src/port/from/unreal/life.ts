import { assign, binary, call, evaluate, literal, not, use, when } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import { BOOL, FLOAT, NAME, VOID } from "../../../ir/types.js";
import type { EventName } from "../../concept-table.js";
import { CLEAR_ALARM, concept, SET_ALARM } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import type { Body } from "../../script.js";
import { functionValue, sequence, startThread } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { defaultIn, isA, sameName } from "./declarations.js";
import { UNNOTICED_EVENT } from "./network.js";
import { give, isAggregate, isOmitted, set, wordOf } from "./values.js";
import type { Context } from "./context.js";
import type { Places } from "./variables.js";
import type { Routines } from "./routines.js";
import { Flight } from "./flight.js";
import type { Stock } from "./stock.js";
import type { States } from "./states.js";

const BEGIN_PLAY = ["Spawned", "PreBeginPlay", "BeginPlay", "PostBeginPlay", "PostNetBeginPlay"];

/** The world's event for each of the engine's, and which parameters take the other entity (`o`) and the amount (`a`). */
const EVENTS: Readonly<Record<string, readonly [EventName, parameters: string]>> = {
  Touch: ["touch", "o"],
  Bump: ["touch", "o"],
  UnTouch: ["exit", "o"],
  UsedBy: ["use", "o"],
  Trigger: ["trigger", "oo"],
  TakeDamage: ["damaged", "ao"],
  Died: ["killed", "o"],
  ActorEntered: ["enter", "o"],
  ActorLeaving: ["exit", "o"],
  PawnEnteredVolume: ["enter", "o"],
  PawnLeavingVolume: ["exit", "o"],
  EncroachingOn: ["blocked", "o"],
  AnimEnd: ["animationDone", ""],
};

/** What the engine calls, and a port calls in its place. */
export const WIRED_EVENTS: readonly string[] = [
  ...BEGIN_PLAY,
  ...Object.keys(EVENTS),
  ...["SetInitialState", "BeginState", "EndState", "Timer", "Tick", "Destroyed", "defaultProperties"],
];

/** What the engine calls on an actor that flies or falls. */
export const FLIGHT_EVENTS: readonly string[] = ["Landed", "HitWall"];

interface Timer {
  /** Takes the rate, and whether it loops. */
  readonly arm: FunctionSymbol;
  readonly isActive: Expression;
}

interface LifeContext extends Context {
  readonly stock: Pick<Stock, "field" | "flies" | "has" | "isProjectile" | "isTrigger" | "span">;
  readonly places: Pick<Places, "initial">;
  readonly routines: Pick<Routines, "familyOf" | "send" | "symbolOf" | "virtual">;
  readonly states: Pick<States, "abandon" | "current" | "global" | "goTo">;
}

/** The actor's life: its start, ticks, timers, events and end. */
export class Life {
  readonly #raiser: LifeContext;
  readonly #span: Span;
  readonly #timers = new Map<string, Timer>();
  /** Whether anything can tell that the actor has been destroyed. */
  readonly #isMortal: boolean;
  #destroyer: FunctionSymbol | undefined;
  #expiry: FunctionSymbol | undefined;

  constructor(raiser: LifeContext, span: Span) {
    this.#raiser = raiser;
    this.#span = span;
    const { family } = raiser;
    this.#isMortal =
      raiser.stock.flies ||
      family.callsOf("Destroy").some(([actor]) => actor?.kind === "self") ||
      family.anyVersion("Destroyed") !== undefined ||
      family.expressions.some(
        (node) => node.kind === "member" && node.object.kind === "self" && node.symbol.name === "LifeSpan",
      );
  }

  /** Adds the handlers, but for the events that are `sent` already. `setUp` gives the variables their first values. */
  wire(sent: readonly string[], setUp: () => Body): void {
    const [raiser, span] = [this.#raiser, this.#span];
    const { family, routines, handlers, stock } = raiser;
    const isActor = isA(family.symbol, "Actor");
    const begin = raiser.define({ name: "beginPlay", span }, () => {
      const initial = routines.send("SetInitialState", [], span);
      const events = [
        ...BEGIN_PLAY.flatMap((name) => this.#send(name, [])),
        ...(initial.length > 0 ? initial : this.enterFirstState().map(evaluate)),
      ];
      return [
        ...this.#inheritedLifeSpan(),
        ...setUp(),
        ...(isActor ? [...events, ...this.#ticking(), ...this.#flying()] : []),
      ];
    });
    handlers.push({ event: "start", symbol: begin, span });
    for (const [name, [usual, roles]] of isActor ? Object.entries(EVENTS) : []) {
      const at = family.anyVersion(name)?.declaration.span ?? (stock.has(name) && stock.span);
      if (!at || (name === "Touch" && stock.isProjectile)) continue;
      const event = name === "Touch" && (stock.isTrigger || isA(family.symbol, "Volume")) ? "enter" : usual;
      const parameters = (
        [
          ["other", ENTITY],
          ["amount", FLOAT],
        ] as const
      ).slice(0, new Set(roles).size);
      const symbol = raiser.define({ name: `on${name}`, parameters, span: at }, ([other, amount]) =>
        this.#send(
          name,
          [...roles].map((role) => (role === "o" ? other : amount)),
        ),
      );
      handlers.push({ event, subject: raiser.selfVariable(), symbol, span: at });
    }
    const end = isActor && (family.anyVersion("Destroyed")?.declaration.span ?? (stock.has("Destroyed") && stock.span));
    if (end) handlers.push({ event: "removed", subject: raiser.selfVariable(), symbol: this.#destroying(), span: end });
    this.#offerTheRest(isActor, sent);
  }

  enterFirstState(): Expression[] {
    const [{ family, states, places }, span] = [this.#raiser, this.#span];
    const given = wordOf([...places.initial].find(([{ name }]) => name === "InitialState")?.[1]);
    const member = family.expressions.findLast(
      (node) => node.kind === "member" && node.object.kind === "self" && node.symbol.name === "InitialState",
    );
    const auto = states.goTo(literal("Auto", NAME, span), undefined, span);
    if (family.stateNames.length === 0 || (!member && !family.autoState && family.callsOf("GotoState").length === 0))
      return [];
    if (!member) return [given ? states.goTo(literal(given, NAME, span), undefined, span) : auto];
    const condition = this.#raiser.names.is(this.#raiser.expression(member), "None");
    return [
      { kind: "conditional", condition, then: auto, otherwise: states.goTo(member, undefined, span), type: VOID, span },
    ];
  }

  /** A change of state undoes every `Disable`. */
  enableAll(): Body {
    return this.#disabled().map((name) => set(this.#flagOf(name), false));
  }

  /** The natives that concern the actor's own life; undefined for the others. */
  native(name: string, args: readonly Expression[], span: Span): Expression | undefined {
    const raiser = this.#raiser;
    const [first, second] = args;
    if (name === "Destroy")
      return sequence(
        call(this.#destroying(), [], span),
        concept("remove", [raiser.self(span)], span),
        literal(true, BOOL, span),
      );
    if (name === "Enable" || name === "Disable") {
      const event = wordOf(first);
      return event === undefined ? undefined : assign(this.#flagOf(event), literal(name === "Disable", BOOL, span));
    }
    const [event, target] = name === "SetTimer" ? args.slice(2) : args;
    const timer = isOmitted(event) ? "Timer" : wordOf(event);
    if (
      !/^(SetTimer|ClearTimer|IsTimerActive)$/.test(name) ||
      !timer ||
      !(isOmitted(target) || target?.kind === "self")
    )
      return undefined;
    raiser.request.ledger.carry(span, "call", name);
    if (name === "IsTimerActive") return this.#timer(timer).isActive;
    const [rate, loops] = name === "SetTimer" ? [first, second] : [];
    const given = [
      rate ? raiser.as(rate, FLOAT) : literal(0, FLOAT, span),
      loops ? raiser.as(loops, BOOL) : literal(false, BOOL, span),
    ];
    return call(this.#timer(timer).arm, given, span);
  }

  expireAfter(seconds: Expression): Expression {
    const { span } = seconds;
    this.#expiry ??= this.#raiser.define({ name: "expire", span }, () => [
      evaluate(this.native("Destroy", [], span) ?? seconds),
    ]);
    const [due, kept] = [functionValue(this.#expiry, span), this.#raiser.states.global("lifeSpan", FLOAT)];
    const [then, otherwise] = [use(SET_ALARM, [due, kept], span), use(CLEAR_ALARM, [due], span)];
    const condition = binary("greater", kept, literal(0, FLOAT, span));
    return sequence(assign(kept, seconds), { kind: "conditional", condition, then, otherwise, type: VOID, span });
  }

  #disabled(): string[] {
    return [
      ...new Set(this.#raiser.family.callsOf("Disable").flatMap(([, event]) => wordOf(event)?.toLowerCase() ?? [])),
    ];
  }

  #flagOf(event: string): Expression {
    return this.#raiser.states.global(`${event.toLowerCase()}Disabled`);
  }

  get #isGone(): Expression {
    return this.#raiser.states.global("isDestroyed");
  }

  /** Sends an event as the engine does: not to a destroyed actor, nor if it is disabled. */
  #send(name: string, args: readonly (Expression | undefined)[]): Statement[] {
    const sending = this.#raiser.routines.send(name, args, this.#span);
    const bars = [
      ...(this.#isMortal ? [this.#isGone] : []),
      ...(this.#disabled().includes(name.toLowerCase()) ? [this.#flagOf(name)] : []),
    ];
    return sending.length > 0 && bars.length > 0
      ? [when(not(bars.reduce((a, b) => binary("or", a, b))), sending)]
      : sending;
  }

  /** A class's own `LifeSpan` is among its defaults. */
  #inheritedLifeSpan(): Body {
    const { stock, family } = this.#raiser;
    const isOwn = family.routines.some(
      ({ declaration: { symbol, body = [] } }) =>
        symbol.name === "defaultProperties" && body.some((line) => defaultIn(line)?.[0].name === "LifeSpan"),
    );
    return stock.isProjectile && !isOwn
      ? [evaluate(this.expireAfter(this.#raiser.as(stock.field("LifeSpan"), FLOAT)))]
      : [];
  }

  #flying(): Body {
    const { stock } = this.#raiser;
    if (!stock.flies) return [];
    const send = (name: string, args: readonly Expression[]): Statement[] => this.#send(name, args);
    return new Flight(this.#raiser, { send, isGone: this.#isGone }, stock.span).start();
  }

  #ticking(): Body {
    const raiser = this.#raiser;
    const span = raiser.family.anyVersion("Tick")?.declaration.span;
    if (!span) return [];
    raiser.request.ledger.carry(span, "event", "Tick", ["it runs at the target's frame rate"]);
    const ticker = raiser.define({ name: "keepTicking", span }, () => {
      const [before, now] = [raiser.temporary("before", FLOAT, span), concept("time", [], span)];
      const body = [
        set(before, now),
        evaluate(concept("waitFrame", [], span)),
        ...this.#send("Tick", [binary("subtract", now, before)]),
      ];
      return [
        {
          kind: "loop",
          label: { name: "loop" },
          condition: this.#isMortal ? not(this.#isGone) : undefined,
          body,
          span,
        },
      ];
    });
    return [evaluate(startThread(ticker, [], span))];
  }

  #timer(name: string): Timer {
    const known = this.#timers.get(name.toLowerCase());
    if (known) return known;
    const [raiser, span] = [this.#raiser, this.#span];
    const [period, dueAt] = [raiser.states.global(`${name}Period`, FLOAT), raiser.states.global(`${name}DueAt`, FLOAT)];
    const [zero, now] = [literal(0, FLOAT, span), concept("time", [], span)];
    const alarm = (seconds: Expression): Statement =>
      evaluate(use(SET_ALARM, [functionValue(due, span), seconds], span));
    // A looping timer keeps to its beat, however late each alarm is.
    const due: FunctionSymbol = raiser.define({ name: `on${name}`, span }, () => [
      ...(this.#isMortal ? [when(this.#isGone, [give(span)])] : []),
      when(binary("greater", period, zero), [
        set(dueAt, concept("max", [binary("add", dueAt, period), now], span)),
        alarm(binary("subtract", dueAt, now)),
      ]),
      ...this.#send(name, []),
    ]);
    const arm = raiser.define(
      {
        name: `set${name}`,
        parameters: [
          ["rate", FLOAT],
          ["loops", BOOL],
        ],
        span,
      },
      ([rate = zero, loops = zero]) => [
        when(loops, [set(period, rate)], [set(period, zero)]),
        set(dueAt, binary("add", now, rate)),
        when(
          binary("greater", rate, zero),
          [alarm(rate)],
          [evaluate(use(CLEAR_ALARM, [functionValue(due, span)], span))],
        ),
      ],
    );
    const timer = { arm, isActive: binary("or", binary("greater", period, zero), binary("greater", dueAt, now)) };
    this.#timers.set(name.toLowerCase(), timer);
    return timer;
  }

  #destroying(): FunctionSymbol {
    const [{ routines, states, names }, span] = [this.#raiser, this.#span];
    return (this.#destroyer ??= this.#raiser.define({ name: "endPlay", span }, () => {
      const ending = routines.send("EndState", [], span);
      return [
        when(this.#isGone, [give(span)]),
        set(this.#isGone, true),
        ...(ending.length > 0 ? [when(not(names.is(states.current, "None")), ending)] : []),
        ...routines.send("Destroyed", [], span),
        ...states.abandon(),
      ];
    }));
  }

  /** What nothing in the class calls is there for other objects, or for the engine. */
  #offerTheRest(isActor: boolean, sent: readonly string[]): void {
    const { family, routines, handlers, request, stock } = this.#raiser;
    const mentioned: string[] = [];
    for (const { declaration } of family.routines) {
      eachExpression(declaration.body ?? [], (node) => {
        const isOwn = node.kind === "call" && node.receiver && routines.familyOf(node.receiver) === family;
        if (isOwn && !sameName(node.symbol.name, declaration.symbol.name)) mentioned.push(node.symbol.name);
      });
    }
    const taken = [
      ...mentioned,
      ...sent,
      ...(stock.flies ? FLIGHT_EVENTS : []),
      ...(stock.isProjectile ? ["ProcessTouch", "Explode"] : []),
      ...(isActor ? WIRED_EVENTS : ["defaultProperties"]),
      ...family.callsOf("SetTimer").flatMap((args) => wordOf(args[3]) ?? []),
    ];
    for (const routine of family.routines) {
      const { symbol, span } = routine.declaration;
      const { name, parameters } = symbol;
      if (family.anyVersion(name) !== routine || taken.some((other) => sameName(other, name))) continue;
      const isStock = !this.#raiser.declarations.isOwn(symbol);
      if (UNNOTICED_EVENT.test(name) && (isStock || name.includes("Precache"))) {
        request.ledger.carry(span, "event", name, ["it is left out, which one local player cannot notice"]);
        continue;
      }
      const chosen = routines.virtual(name);
      const isPlain = parameters.length <= 4 && parameters.every(({ type }) => !isAggregate(type));
      if (isStock || !isPlain) {
        const reason = isPlain
          ? `the target has no such event, so something must call \`${name}\``
          : `\`${name}\` is left out: only other objects call it, and a message cannot carry its parameters`;
        request.ledger.note(span, "event", name, "manual", reason);
      }
      if (chosen && isPlain) handlers.push({ event: "message", name, symbol: routines.symbolOf(chosen), span });
    }
  }
}
