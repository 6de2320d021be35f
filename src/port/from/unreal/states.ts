import { binary, call, evaluate, literal, not, use, variable, when } from "../../../ir/build.js";
import { suspends } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import { BOOL, FLOAT, INT, VOID, type Type } from "../../../ir/types.js";
import { concept, SET_ALARM } from "../../concepts.js";
import type { Body } from "../../script.js";
import { functionValue, startThread } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { STATES } from "../../../engines/unreal/intrinsics.js";
import { sameName, type Routine } from "./declarations.js";
import { BEGIN_PLAY } from "./events.js";
import { give, int, isOmitted, plus, set, wordOf } from "./values.js";
import type { Context } from "./context.js";

/** The engine leaves further changes of state for the next frame. */
const CHANGES_PER_FRAME = 5;

interface StateContext extends Context {
  readonly routines: {
    readonly frame: { readonly routine?: Routine };
    send(name: string, args: readonly Expression[], span: Span): Statement[];
    symbolOf(routine: Routine): FunctionSymbol;
  };
  readonly life: { enableAll(): Body };
}

/** The actor's state is a variable, and its state code one thread, which runs whichever label `nextCode` numbers. */
export class States {
  readonly #raiser: StateContext;
  readonly #span: Span;
  readonly #entries: readonly Routine[];
  readonly #globals = new Map<string, Expression>();
  readonly #functions = new Map<string, FunctionSymbol>();

  constructor(raiser: StateContext, span: Span) {
    this.#raiser = raiser;
    this.#span = span;
    const { routines, stateNames } = raiser.family;
    const used = stateNames.flatMap((name) => raiser.family.chain(name));
    this.#entries = routines.filter(
      ({ state, declaration }) =>
        state?.entries.includes(declaration) && used.includes(state) && declaration.body?.length,
    );
  }

  get current(): Expression {
    return this.global("state", this.#raiser.names.type);
  }

  global(name: string, type: Type = BOOL): Expression {
    const known =
      this.#globals.get(name) ?? variable(this.#raiser.global(name, type, this.#span, { isGlue: true }), this.#span);
    this.#globals.set(name, known);
    return known;
  }

  isAnyOf(names: readonly string[], span: Span): Expression {
    const tests = names.map((name) => this.#raiser.names.is({ ...this.current, span }, name));
    return tests.length > 0 ? tests.reduce((a, b) => binary("or", a, b)) : literal(false, BOOL, span);
  }

  /** The actor has one state, which it enters as it begins and never leaves. */
  get isSettled(): boolean {
    const { family } = this.#raiser;
    const isAsked = family.expressions.some((node) => node.kind === "member" && node.symbol.name === "InitialState");
    return (
      !this.#raiser.isMany &&
      family.stateNames.length === 1 &&
      family.autoState !== undefined &&
      family.callsOf("GotoState").length === 0 &&
      !isAsked
    );
  }

  /** Whether the function is only ever called in that state. */
  isSettledFor(name: string): boolean {
    const { routines } = this.#raiser.family;
    const early = new Set(BEGIN_PLAY.map((each) => each.toLowerCase()));
    // The set grows as it is read.
    for (const caller of this.isSettled ? early : [])
      for (const { declaration } of routines.filter((each) => sameName(each.declaration.symbol.name, caller)))
        eachExpression(
          declaration.body ?? [],
          (node) => node.kind === "call" && early.add(node.symbol.name.toLowerCase()),
        );
    return this.isSettled && !early.has(name.toLowerCase());
  }

  /** Whether the actor is in the state, or in one that extends it. */
  isWithin(state: Expression): Expression {
    const [{ family, names }, name] = [this.#raiser, wordOf(state)];
    const within = (parent: string): string[] =>
      family.stateNames.filter((each) => family.chain(each).some((link) => sameName(link.name, parent)));
    if (name !== undefined) return this.isAnyOf(within(name), state.span);
    const test = this.#once("isInState", [["wanted", names.type]], BOOL, ([wanted = state]) => [
      ...family.stateNames.map((each) =>
        when(names.is(wanted, each), [give(this.#span, this.isAnyOf(within(each), this.#span))]),
      ),
      give(this.#span, literal(false, BOOL, this.#span)),
    ]);
    return call(test, [this.#raiser.as(state, names.type)], state.span);
  }

  goTo(state: Expression | undefined, label: Expression | undefined, span: Span): Expression {
    const { names, family, request } = this.#raiser;
    const word = wordOf(state);
    if (word && !/^(none|auto)$/i.test(word) && family.chain(word).length === 0)
      request.ledger.note(
        span,
        "language",
        word,
        "manual",
        `the state \`${word}\` is a stock class's, and its code is not ported`,
      );
    const to = sameName(word ?? "", "Auto")
      ? names.valueOf(family.autoState ?? "", span)
      : !state || isOmitted(state)
        ? this.current
        : this.#raiser.as(state, names.type);
    const at =
      !label || isOmitted(label) || wordOf(label) === "None"
        ? names.valueOf("Begin", span)
        : this.#raiser.as(label, names.type);
    return call(this.#changer(), [to, at], span);
  }

  /** The native as a function for other scripts. Undefined for an actor without states. */
  offered(name: "GotoState" | "IsInState"): FunctionSymbol | undefined {
    const [{ names, family }, span] = [this.#raiser, this.#span];
    if (family.stateNames.length === 0) return undefined;
    const [state, label] = [["wanted", names.type] as const, ["label", names.type] as const];
    const done = (node: Expression | undefined): Expression => this.#raiser.done(node ?? this.current);
    if (name === "IsInState")
      return this.#once("isIn", [state], BOOL, ([wanted]) => [give(span, this.isWithin(done(wanted)))]);
    return this.#once("changeState", [state, label], VOID, ([wanted, at = this.current]) => [
      when(names.is(at, "None"), [set(at, names.valueOf("Begin", span))]),
      evaluate(this.goTo(done(wanted), done(at), span)),
    ]);
  }

  /** Ends the state code, wherever it is. */
  abandon(): Body {
    if (this.#entries.length === 0) return [];
    const stop = (): Statement => evaluate(concept("stopThread", [this.global("stateThread", INT)], this.#span));
    return [
      set(this.#next, int(0, this.#span)),
      set(this.global("codeAbandoned"), true),
      ...(this.#waits ? [when(not(this.global("inStateCode")), [stop()])] : []),
    ];
  }

  /** The statements that only state code has; undefined for the others. */
  statement(node: Expression): Statement[] | undefined {
    const [raiser, { span }] = [this.#raiser, node];
    const { routine } = raiser.routines.frame;
    if (!routine?.state || !this.#entries.includes(routine)) return undefined;
    const check = this.#mayBeAbandoned(routine) ? [when(this.global("codeAbandoned"), [give(span)])] : [];
    const [intrinsic, label] = node.kind === "intrinsic" ? [node.intrinsic, node.arguments[1]] : [];
    if (intrinsic === STATES.stillInState) return check;
    if (label && (intrinsic === STATES.gotoLabel || intrinsic === STATES.fallThrough)) {
      const { family } = raiser;
      const [word, home] = [wordOf(label), routine.state];
      const users =
        intrinsic === STATES.fallThrough ? [] : family.stateNames.filter((name) => family.chain(name).includes(home));
      const own = this.#entries.find(({ state, declaration }) => state === home && declaration.symbol.name === word);
      const isFixed = own && users.every((name) => family.entry(name, word ?? "") === own);
      const code = isFixed
        ? this.#numberOf(own, span)
        : call(this.#finder(), [raiser.as(label, raiser.names.type)], span);
      return [...check, { ...set(this.#next, code), span }];
    }
    if (!suspends(node)) return undefined;
    return [...check, ...this.#waiting(raiser.expression(node, VOID))];
  }

  /** Code that never waits is over before anything else can run, so its thread need not be kept. */
  get #waits(): boolean {
    let waits = false;
    for (const { declaration } of this.#entries)
      eachExpression(declaration.body ?? [], (node) => (waits ||= suspends(node)));
    return waits || !this.#isEnteredOnce;
  }

  /** Only the actor's beginning chooses a state. */
  get #isEnteredOnce(): boolean {
    return !this.#raiser.isMany && this.#raiser.family.callsOf("GotoState").length === 0;
  }

  get #next(): Expression {
    return this.global("nextCode", INT);
  }

  #waiting(wait: Expression): Statement[] {
    return [set(this.global("inStateCode"), false), evaluate(wait), set(this.global("inStateCode"), true)];
  }

  #numberOf(entry: Routine, span: Span): Expression {
    return int(this.#entries.indexOf(entry) + 1, span);
  }

  /** Whether something that the code calls, and goes on after, may change the state or destroy the actor. */
  #mayBeAbandoned(entry: Routine): boolean {
    const has = ({ declaration }: Routine, test: (node: Expression) => boolean): boolean => {
      let found = false;
      eachExpression(declaration.body ?? [], (node) => (found ||= test(node)));
      return found;
    };
    const uses = (node: Expression, ...names: string[]): boolean =>
      node.kind === "intrinsic" && names.includes(node.intrinsic.name);
    const functionsMay = this.#raiser.family.routines.some(
      (routine) => !this.#entries.includes(routine) && has(routine, (node) => uses(node, "GotoState", "Destroy")),
    );
    const runsScript = (node: Expression): boolean =>
      node.kind === "call" || (node.kind === "intrinsic" && node.intrinsic.host === true && !node.intrinsic.waits);
    return has(entry, (node) => uses(node, "Destroy") || (functionsMay && runsScript(node)));
  }

  #once(
    name: string,
    parameters: readonly (readonly [string, Type])[],
    result: Type,
    body: (own: Expression[]) => Body,
  ): FunctionSymbol {
    const symbol =
      this.#functions.get(name) ?? this.#raiser.define({ name, parameters, result, span: this.#span }, body);
    this.#functions.set(name, symbol);
    return symbol;
  }

  #changer(): FunctionSymbol {
    const [raiser, span, { names, routines }] = [this.#raiser, this.#span, this.#raiser];
    return this.#once(
      "gotoState",
      [
        ["wanted", names.type],
        ["label", names.type],
      ],
      VOID,
      ([wanted, label]) => {
        if (!wanted || !label) return [];
        if (this.#isEnteredOnce) return this.#enterOnce(wanted, label);
        const [old, leaving] = [
          raiser.temporary("old", names.type, span),
          (): Expression => this.global("isLeavingState"),
        ];
        const [ending, beginning] = [
          routines.send("EndState", [wanted], span),
          routines.send("BeginState", [old], span),
        ];
        const isChange = binary("notEqual", wanted, old);
        const isReal = (state: Expression): Expression => binary("and", isChange, not(names.is(state, "None")));
        const code = this.#entries.length > 0;
        const start = (): Statement =>
          when(binary("and", not(this.global("inStateCode")), binary("notEqual", this.#next, int(0, span))), [
            evaluate(use(SET_ALARM, [functionValue(this.#starter(), span), literal(0, FLOAT, span)], span)),
          ]);
        const leave = (): Statement =>
          when(binary("and", isReal(old), not(leaving())), [
            ...[set(leaving(), true), ...ending, set(leaving(), false)],
            when(binary("notEqual", this.current, old), [give(span)]),
          ]);
        return [
          ...(ending.length + beginning.length > 0 ? [set(old, this.current)] : []),
          ...(ending.length > 0 ? [leave()] : []),
          set(this.current, wanted),
          ...raiser.life.enableAll(),
          ...(code ? [...this.abandon().slice(1), set(this.#next, call(this.#finder(), [label], span)), start()] : []),
          ...(beginning.length > 0 ? [when(isReal(wanted), beginning)] : []),
        ];
      },
    );
  }

  #enterOnce(wanted: Expression, label: Expression): Body {
    const [{ names, routines }, span] = [this.#raiser, this.#span];
    const beginning = routines.send("BeginState", [names.valueOf("None", span)], span);
    const code = (): Body => {
      const thread = startThread(this.#runner(), [], span);
      const start = this.#waits ? set(this.global("stateThread", INT), thread) : evaluate(thread);
      return [set(this.#next, call(this.#finder(), [label], span)), start];
    };
    return [
      set(this.current, wanted),
      ...this.#raiser.life.enableAll(),
      ...(this.#entries.length > 0 ? code() : []),
      ...(beginning.length > 0 ? [when(not(names.is(wanted, "None")), beginning)] : []),
    ];
  }

  /** Gives the number of a label's code in the current state. */
  #finder(): FunctionSymbol {
    const [{ family, names }, span] = [this.#raiser, this.#span];
    return this.#once("codeAt", [["label", names.type]], INT, ([label = this.current]) => [
      ...family.stateNames.flatMap((state) =>
        this.#entries
          .filter((entry) => family.entry(state, entry.declaration.symbol.name) === entry)
          .map((entry) =>
            when(binary("and", names.is(this.current, state), names.is(label, entry.declaration.symbol.name)), [
              give(span, this.#numberOf(entry, span)),
            ]),
          ),
      ),
      give(span, int(0, span)),
    ]);
  }

  /** State code starts in a frame of its own, and never inside the call that chose it. */
  #starter(): FunctionSymbol {
    return this.#once("startStateCode", [], VOID, () => [
      set(this.global("stateThread", INT), startThread(this.#runner(), [], this.#span)),
    ]);
  }

  #runner(): FunctionSymbol {
    const [raiser, span] = [this.#raiser, this.#span];
    return this.#once("runStateCode", [], VOID, () => {
      const [code, frame] = [raiser.temporary("code", INT, span), concept("waitFrame", [], span)];
      const choice = this.#entries.reduceRight((otherwise: Body, entry): Body => {
        const run = evaluate(call(raiser.routines.symbolOf(entry), [], entry.declaration.span));
        return [when(binary("equal", code, this.#numberOf(entry, span)), [run], otherwise)];
      }, []);
      const body = [
        set(code, this.#next),
        set(this.#next, int(0, span)),
        set(this.global("codeAbandoned"), false),
        ...choice,
        ...this.#brake(frame),
      ];
      const condition = binary("notEqual", this.#next, int(0, span));
      return [
        ...(this.#isEnteredOnce ? [evaluate(concept("waitFrame", [], span))] : []),
        set(this.global("inStateCode"), true),
        { kind: "loop", label: { name: "loop" }, condition, body, span },
        set(this.global("inStateCode"), false),
      ];
    });
  }

  /** States may hand over to each other without ever waiting. */
  #brake(frame: Expression): Body {
    const [raiser, span] = [this.#raiser, this.#span];
    const hasty = this.#entries.filter(
      ({ declaration: { body = [] } }) => !body.some((node) => node.kind === "evaluate" && suspends(node.expression)),
    );
    if (hasty.length === 0 || raiser.family.callsOf("GotoState").length === 0) return [];
    const [changes, latest, now] = [
      raiser.temporary("changes", INT, span),
      raiser.temporary("changedAt", FLOAT, span),
      concept("time", [], span),
    ];
    return [
      when(this.global("codeAbandoned"), [
        when(binary("notEqual", latest, now), [set(changes, int(0, span)), set(latest, now)]),
        set(changes, plus(changes, 1)),
        when(binary("greaterOrEqual", changes, int(CHANGES_PER_FRAME, span)), this.#waiting(frame)),
      ]),
    ];
  }
}
