import { assign, binary, call, evaluate, literal, not, use, when } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { contains, eachExpression } from "../../../ir/traverse.js";
import { BOOL, FLOAT, NAME, STRING, VOID } from "../../../ir/types.js";
import { CLEAR_ALARM, concept, SET_ALARM } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import type { Body } from "../../script.js";
import { functionValue, sequence, startThread } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { constantValue } from "../../fold.js";
import { birthOf, endOf } from "./instances.js";
import { isA, type Routine } from "./declarations.js";
import { BEGIN_PLAY, ZONE_EVENTS } from "./events.js";
import { give, isOmitted, set, steps, wordOf } from "./values.js";
import type { Context } from "./context.js";
import type { Routines } from "./routines.js";
import { Flight } from "./flight.js";
import type { Stock } from "./stock.js";
import type { States } from "./states.js";
import { Timers } from "./timers.js";
import { Watches } from "./watches.js";
import type { Zones } from "./zones.js";

export interface LifeContext extends Context {
  readonly stock: Pick<
    Stock,
    "changes" | "defaultOf" | "falls" | "field" | "flies" | "isProjectile" | "span" | "valueOf"
  >;
  readonly routines: Pick<Routines, "send">;
  readonly states: Pick<States, "abandon" | "current" | "global" | "goTo" | "isSettled" | "isSettledFor">;
  readonly zones: Pick<Zones, "areAny" | "of">;
}

/** The actor's life: its start, ticks, timers and end. */
export class Life {
  readonly #raiser: LifeContext;
  readonly #span: Span;
  readonly #timers: Timers;
  /** Whether anything can tell that the actor has been destroyed. */
  readonly #isMortal: boolean;
  readonly #functions = new Map<string, FunctionSymbol>();

  constructor(raiser: LifeContext, span: Span) {
    this.#raiser = raiser;
    this.#span = span;
    const { family } = raiser;
    this.#timers = new Timers(raiser, this, span);
    this.#isMortal =
      raiser.isMany ||
      raiser.stock.flies ||
      family.callsOf("Destroy").some(([actor]) => actor?.kind === "self") ||
      family.heeds("Destroyed") ||
      Number(raiser.stock.valueOf("LifeSpan", raiser.request.setting)) > 0 ||
      this.#mentions("LifeSpan");
  }

  /** `setUp` gives the variables their first values. */
  beginning(setUp: () => Body): FunctionSymbol {
    const [raiser, span] = [this.#raiser, this.#span];
    return raiser.define({ name: "beginPlay", span }, () => {
      if (!isA(raiser.family.symbol, "Actor")) return setUp();
      const initial = raiser.routines.send("SetInitialState", [], span);
      const send = (name: string, args: readonly Expression[]): Statement[] => this.send(name, args);
      const living = { send, isGone: this.#isGone };
      const [first, ...later] = BEGIN_PLAY.filter((name) => raiser.family.heeds(name));
      const watches = new Watches(raiser, living, this.#isMortal);
      return [
        ...this.#defaults(),
        ...setUp(),
        ...watches.opening(),
        // Nothing can have destroyed it before its first event.
        ...(first ? raiser.routines.send(first, [], span) : []),
        ...later.flatMap((name) => this.send(name, [])),
        ...(initial.length > 0 ? initial : this.enterFirstState().map(evaluate)),
        ...watches.start(),
        ...(raiser.stock.flies ? new Flight(raiser, living, raiser.stock.span).start() : []),
      ];
    });
  }

  enterFirstState(): Expression[] {
    const [{ family, states, stock, names, isPlaced }, span] = [this.#raiser, this.#span];
    const given = wordOf(stock.defaultOf("InitialState"))?.replace(/^none$/i, "");
    const auto = (): Expression => states.goTo(literal("Auto", NAME, span), undefined, span);
    const named = new Set(
      [family.autoState, given, ...family.expressions.map(wordOf)].map((word) => word?.toLowerCase()),
    );
    const entered = family.stateNames
      .filter((name) => named.has(name.toLowerCase()))
      .flatMap((name) => family.chain(name));
    // Only the level can choose a state that nothing names.
    const isOffered =
      isPlaced && family.routines.some((each) => each.state && !family.isStock(each) && !entered.includes(each.state));
    const field = stock.field("InitialState");
    if (family.stateNames.length === 0 || (states.isSettled && this.#needsNoState())) return [];
    if (field.kind === "member" && (isOffered || this.#mentions("InitialState"))) {
      const condition = names.is(this.#raiser.expression(field), "None");
      return [
        {
          kind: "conditional",
          condition,
          then: auto(),
          otherwise: states.goTo(field, undefined, span),
          type: VOID,
          span,
        },
      ];
    }
    if (given && family.chain(given).length > 0) return [states.goTo(literal(given, NAME, span), undefined, span)];
    return family.autoState ? [auto()] : [];
  }

  /** Nothing can tell that the one state has been entered. */
  #needsNoState(): boolean {
    const { family, states } = this.#raiser;
    const isIdle = ({ state, declaration }: Routine): boolean =>
      !state ||
      (state.entries.includes(declaration)
        ? declaration.body?.length === 0
        : states.isSettledFor(declaration.symbol.name));
    const isAsked = ["IsInState", "GetStateName"].some((name) => family.callsOf(name).length > 0);
    const ignores = family.stateNames.some((name) => family.chain(name).some((each) => each.ignores.length > 0));
    return (
      !isAsked && !ignores && !family.heeds("BeginState") && !family.heeds("EndState") && family.routines.every(isIdle)
    );
  }

  /** The zone that it is in. While it hears of a change, that is still the old one. */
  zone(span: Span): Expression {
    const { family, states, zones } = this.#raiser;
    return ZONE_EVENTS.some((name) => family.heeds(name))
      ? { ...states.global("zone", ENTITY), span }
      : zones.of(this.#raiser.self(span));
  }

  timeLeft(span: Span): Expression {
    const left = binary("subtract", this.#raiser.states.global("expiresAt", FLOAT), concept("time", [], span));
    return concept("max", [left, literal(0, FLOAT, span)], span);
  }

  /** A change of state undoes every `Disable`. */
  enableAll(): Body {
    return this.#disabled().map((name) => set(this.#flagOf(name), false));
  }

  /** The natives that concern the actor's own life; undefined for the others. */
  native(name: string, args: readonly Expression[], span: Span): Expression | undefined {
    const raiser = this.#raiser;
    const [first, second] = args;
    if (name === "Destroy") return sequence(call(this.destroyer(), [], span), literal(true, BOOL, span));
    if (name === "Later" && first) {
      const event = wordOf(second) ?? "";
      const due = this.#once(`due${event}`, () => this.send(event, []));
      return use(SET_ALARM, [functionValue(due, span), raiser.as(first, FLOAT)], span);
    }
    if (name === "FinishInterpolation" && raiser.family.anyVersion("Arrive"))
      return call(this.#glideWaiter(), [], span);
    if (name === "SetCollision" && first && !isOmitted(first) && this.#keepsTouches)
      return this.#setCollision(first, second, span);
    if (name === "PlayAnim" && first && raiser.isMany && raiser.family.heeds("AnimEnd"))
      return this.#playThrough(first, span);
    if (name === "Enable" || name === "Disable") {
      const event = wordOf(first);
      return event === undefined ? undefined : assign(this.#flagOf(event), literal(name === "Disable", BOOL, span));
    }
    return this.#timers.native(name, args, span);
  }

  expireAfter(seconds: Expression): Expression {
    const [raiser, { span }] = [this.#raiser, seconds];
    const isRead = raiser.family.expressions.some(
      (node) => node.kind === "member" && node.symbol.name === "LifeSpan" && !this.#isSet(node),
    );
    const kept = seconds.kind === "literal" ? seconds : raiser.temporary("lifeSpan", FLOAT, span);
    const due = functionValue(this.destroyer(), span);
    const [then, otherwise] = [use(SET_ALARM, [due, kept], span), use(CLEAR_ALARM, [due], span)];
    const condition = binary("greater", kept, literal(0, FLOAT, span));
    return sequence(
      ...(kept === seconds ? [] : [assign(kept, seconds)]),
      ...(isRead
        ? [assign(raiser.states.global("expiresAt", FLOAT), binary("add", concept("time", [], span), kept))]
        : []),
      { kind: "conditional", condition, then, otherwise, type: VOID, span },
    );
  }

  /** Ends the script, and takes the actor out of the level. */
  destroyer(): FunctionSymbol {
    const span = this.#span;
    return this.#once("destroy", () => [
      when(this.#isGone, [give(span)]),
      evaluate(call(this.ending(), [], span)),
      evaluate(concept("remove", [this.#raiser.self(span)], span)),
    ]);
  }

  ending(): FunctionSymbol {
    const [{ routines, states, names }, span] = [this.#raiser, this.#span];
    return this.#once("endPlay", () => {
      const [ending, { isMany }] = [routines.send("EndState", [], span), this.#raiser];
      const rest = [
        ...(ending.length > 0 ? [when(not(names.is(states.current, "None")), ending)] : []),
        ...routines.send("Destroyed", [], span),
        ...states.abandon(),
      ];
      return [
        ...(rest.length > 0 ? [when(this.#isGone, [give(span)])] : []),
        isMany ? evaluate(endOf(this.#raiser.self(span))) : set(this.#isGone, true),
        ...rest,
      ];
    });
  }

  #once(name: string, body: () => Body): FunctionSymbol {
    const symbol = this.#functions.get(name) ?? this.#raiser.define({ name, span: this.#span }, body);
    this.#functions.set(name, symbol);
    return symbol;
  }

  #isSet(field: Expression): boolean {
    return this.#raiser.family.expressions.some(
      (node) =>
        node.kind === "assign" && node.target === field && !contains(node.value, ({ kind }) => kind === "current"),
    );
  }

  #mentions(field: string): boolean {
    const { routines } = this.#raiser.family;
    let found = false;
    for (const { declaration } of routines.filter((each) => each.declaration.symbol.name !== "defaultProperties"))
      eachExpression(
        declaration.body ?? [],
        (node) => (found ||= node.kind === "member" && node.object.kind === "self" && node.symbol.name === field),
      );
    return found;
  }

  /** It switches its touches off and on, which no target's entities can. */
  get #keepsTouches(): boolean {
    const { family } = this.#raiser;
    return family.heeds("Touch") && family.callsOf("SetCollision").some(([actor]) => actor?.kind === "self");
  }

  #setCollision(collides: Expression, blocks: Expression | undefined, span: Span): Expression {
    const raiser = this.#raiser;
    const isUntouched = raiser.states.global("isUntouched");
    const setting = assign(isUntouched, not(raiser.as(collides, BOOL)));
    const blocking =
      blocks && !isOmitted(blocks)
        ? raiser.as(blocks, BOOL)
        : literal(raiser.stock.valueOf("bBlockActors") === true, BOOL, span);
    const mayBlock = raiser.stock.valueOf("bBlockActors") === true || constantValue(blocking) !== false;
    const solid = mayBlock
      ? [
          raiser.use(
            "setSolid",
            [raiser.self(span), binary("and", not(isUntouched), blocking)],
            span,
            "call",
            "SetCollision",
          ),
        ]
      : [];
    return steps([setting, ...solid], span);
  }

  #glideWaiter(): FunctionSymbol {
    const [raiser, span] = [this.#raiser, this.#span];
    return this.#once("finishInterpolation", () => {
      const [condition, body] = [
        raiser.as(raiser.stock.field("bInterpolating"), BOOL),
        [evaluate(concept("waitFrame", [], span))],
      ];
      return [{ kind: "loop", label: { name: "loop" }, condition, body, span }];
    });
  }

  /** What is spawned has no handlers, so a thread waits for the end of each of its animations. */
  #playThrough(animation: Expression, span: Span): Expression {
    const raiser = this.#raiser;
    const waiter = this.#once("awaitAnimEnd", () => [
      evaluate(raiser.use("waitForAnimation", [raiser.self(span)], span)),
      ...this.send("AnimEnd", []),
    ]);
    const playing = raiser.call("PlayAnim", [() => raiser.self(span), animation], span, BOOL);
    raiser.request.ledger.carry(span, "language", "AnimEnd", [
      "it comes once for each `PlayAnim`, and never for a loop",
    ]);
    return sequence(playing, startThread(waiter, [], span), literal(true, BOOL, span));
  }

  #disabled(): string[] {
    return [
      ...new Set(this.#raiser.family.callsOf("Disable").flatMap(([, event]) => wordOf(event)?.toLowerCase() ?? [])),
    ];
  }

  #flagOf(event: string): Expression {
    return this.#raiser.states.global(`${event.toLowerCase()}Disabled`);
  }

  /** Undefined if nothing can destroy it. */
  get end(): Expression | undefined {
    return this.#isMortal ? this.#isGone : undefined;
  }

  get #isGone(): Expression {
    const [raiser, span] = [this.#raiser, this.#span];
    if (!raiser.isMany) return raiser.states.global("isDestroyed");
    return binary("equal", birthOf(raiser.self(span)), literal(0, FLOAT, span));
  }

  /** Sends an event as the engine does: not to a destroyed actor, nor if it is disabled. */
  send(name: string, args: readonly (Expression | undefined)[]): Statement[] {
    if (!this.#raiser.family.heeds(name)) return [];
    const sending = this.#raiser.routines.send(name, args, this.#span);
    const bars = [
      ...(this.#isMortal ? [this.#isGone] : []),
      ...(this.#disabled().includes(name.toLowerCase()) ? [this.#flagOf(name)] : []),
      ...(name === "Touch" && this.#keepsTouches ? [this.#raiser.states.global("isUntouched")] : []),
    ];
    return bars.length > 0 ? [when(not(bars.reduce((a, b) => binary("or", a, b))), sending)] : sending;
  }

  /** The defaults that do something. The level gives a placed actor its sound. */
  #defaults(): Body {
    const [raiser, span] = [this.#raiser, this.#span];
    const [seconds, hum] = [
      Number(raiser.stock.valueOf("LifeSpan", raiser.request.setting)),
      raiser.stock.valueOf("AmbientSound"),
    ];
    const hums = !raiser.isPlaced && typeof hum === "string" && hum !== "";
    return [
      ...(seconds > 0 ? [this.#expiry(literal(seconds, FLOAT, span))] : []),
      ...(hums ? [raiser.use("loopSoundOn", [literal(hum, STRING, span), raiser.self(span)], span)] : []),
    ].map(evaluate);
  }

  /** A `LifeSpan` that nothing looks at needs no alarm that can be set again. */
  #expiry(seconds: Expression): Expression {
    const [raiser, span] = [this.#raiser, this.#span];
    if (this.#mentions("LifeSpan")) return this.expireAfter(seconds);
    if (raiser.isMany && !raiser.family.heeds("Destroyed") && !raiser.family.heeds("EndState"))
      return raiser.use("removeAfter", [raiser.self(span), seconds], span);
    const body = (): Body => [concept("wait", [seconds], span), call(this.destroyer(), [], span)].map(evaluate);
    return startThread(this.#once("expire", body), [], span);
  }
}
