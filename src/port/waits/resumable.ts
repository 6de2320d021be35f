import { assign, binary, call, evaluate, literal, variable, when, zeroOf } from "../../ir/build.js";
import { canComplete, suspends } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, Label, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, eachStatement, rewriteExpressions, rewriteStatements } from "../../ir/traverse.js";
import { BOOL, FLOAT, INT, VOID, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { CLEAR_ALARM, concept, conceptOf, SET_ALARM } from "../concepts.js";
import type { Methods } from "../methods.js";
import type { Body, Script, ScriptFunction, ScriptVariable } from "../script.js";
import { inPlaceOf } from "../simplify/control.js";
import { sequence } from "../values.js";
import { callDepths, withSymbols } from "../passes/call-graph.js";
import { Liveness } from "../passes/liveness.js";
import { localsOf, newFunction, newGlobal, NewLocals } from "../passes/locals.js";
import { threadPoolFor, type ThreadPool } from "./thread-pool.js";

const FRAME_SECONDS = 0.01;

/**
 * Threads for a target that has only alarms. A function that waits keeps its shape: at a wait it notes where it is,
 * sets its thread's alarm and returns, and when the alarm goes off it is called again and jumps back there. `asleep`
 * holds on the way out and on the way back in, so that each caller in between does the same.
 * Needs a linear script whose waiting functions are marked. With `waitsByItself`, only its timers are lowered.
 */
export function makeResumable(script: Script, methods: Methods, waitsByItself: boolean): Script {
  return new Resumer(script, methods, waitsByItself).run();
}

class Resumer {
  readonly #script: Script;
  readonly #methods: Methods;
  readonly #threads: ThreadPool;
  readonly #variables: ScriptVariable[] = [];
  readonly #functions: ScriptFunction[] = [];
  readonly #starters = new Map<FunctionSymbol, ScriptFunction>();
  readonly #alarms = new Set<FunctionSymbol>();
  /** The script has one timer and needs no other alarm, so the target's own will do. */
  readonly #hasSoleAlarm: boolean;
  readonly #waiting: ReadonlySet<FunctionSymbol>;
  readonly #numbersThreads: boolean;

  constructor(script: Script, methods: Methods, waitsByItself: boolean) {
    this.#waiting = new Set(
      waitsByItself ? [] : script.functions.map(({ symbol }) => symbol).filter(({ waits }) => waits),
    );
    this.#script = script;
    this.#methods = methods;
    this.#threads = threadPoolFor(methods.target.features);
    let numbers = false;
    for (const { body } of script.functions)
      eachExpression(body, (node) => {
        numbers ||= /^(join|stopThread)$/.test(conceptOf(node)?.name ?? "");
        const due = dueOf(node);
        if (due) this.#alarms.add(due);
      });
    this.#numbersThreads = numbers;
    this.#hasSoleAlarm = this.#waiting.size === 0 && this.#alarms.size === 1 && !!methods.find("armSoleAlarm");
  }

  run(): Script {
    const script = this.#script;
    const waiting = script.functions.filter(({ symbol }) => this.#waiting.has(symbol));
    callDepths(waiting, "and also waits, which the target's alarms cannot do");
    const resumable = script.functions.map((owner) =>
      this.#waiting.has(owner.symbol) ? this.#resumable(owner) : owner,
    );
    const functions = resumable.map((owner) => ({
      ...owner,
      body: rewriteExpressions(owner.body, (node) => this.#lower(node)),
    }));
    const handlers = script.handlers.map((handler) => ({
      ...handler,
      symbol: this.#starter(handler.symbol, handler.span),
    }));
    const span = script.functions[0]?.span;
    const onAlarm = span && (this.#starters.size > 0 || this.#alarms.size > 0) ? this.#dispatcher(span) : undefined;
    const all = [...functions, ...this.#starters.values(), ...this.#functions];
    // Nothing waits any more. Symbols may be shared with other ports, so they are replaced and not changed.
    const settled = new Map(waiting.map(({ symbol }) => [symbol, { ...symbol, waits: false }]));
    const variables = [...script.variables, ...this.#variables];
    return withSymbols({ ...script, variables, functions: all, handlers, onAlarm }, settled);
  }

  #pool(name: string, span: Span, ...args: Expression[]): Expression {
    const [own, rule] = [
      this.#threads.table.variable(name),
      this.#threads.table.helper(name) ?? this.#methods.find(name),
    ];
    if (own) return variable(own, span);
    if (!rule) throw new Error(`the target has no ${name}`);
    return call(rule.symbol, args, span);
  }

  #perThread(name: string, element: Type, span: Span): VariableSymbol {
    const declaration = newGlobal(name, { kind: "array", element, length: this.#threads.slots + 1 }, span);
    this.#variables.push(declaration);
    return declaration.symbol;
  }

  #resumable(owner: ScriptFunction): ScriptFunction {
    const { symbol, span } = owner;
    const [running, asleep] = [this.#pool("running", span), this.#pool("asleep", span)];
    const plain = this.#withoutJoins(owner.body);
    const waits: Expression[] = [];
    eachStatement(plain, (node) => waits.push(...[waitIn(node) ?? []].flat()));
    if (waits.length === 0) return owner;
    const [hasSteps, ownCount] = [waits.length > 1, waits.filter(({ kind }) => kind === "intrinsic").length];
    const step = this.#pool("step", span);
    const labelNamed = (name: string): Label => ({
      name: this.#methods.target.features.functions ? name : `${symbol.name}_${name}`,
    });
    const [suspend, marks]: [Label, Label[]] = [labelNamed("suspend"), []];

    // The function's own waits are numbered before its calls that wait.
    const next = { intrinsic: 1, call: ownCount + 1 };
    const marked = rewriteStatements(plain, (node) => {
      const made = waitIn(node);
      if (!made) return node;
      const { span: at } = node;
      const place = next[made.kind === "intrinsic" ? "intrinsic" : "call"]++;
      const [label, number] = [labelNamed(`resume${hasSteps ? place : ""}`), literal(place, INT, at)];
      marks[place - 1] = label;
      const leave: Statement = { kind: "goto", target: suspend, span: at };
      const back: Statement = { kind: "label", label, span: at };
      if (made.kind !== "intrinsic") {
        const test = hasSteps ? this.#pool("isAsleepAt", at, number) : asleep;
        return inPlaceOf(node, [back, { ...node, comments: undefined }, when(test, [leave])]);
      }
      const seconds = made.arguments[0] ?? literal(FRAME_SECONDS, FLOAT, at);
      const pausing = hasSteps ? this.#pool("pauseAt", at, seconds, number) : this.#pool("pause", at, seconds);
      return inPlaceOf(node, [evaluate(pausing), leave, back]);
    });

    const liveness = new Liveness(marked);
    const kept = [...symbol.parameters, ...localsOf(marked)].filter((own) =>
      marks.some((mark) => liveness.atLabel(mark).has(own)),
    );
    const copies = [...(hasSteps ? [step] : []), ...kept.map((own) => variable(own, span))].map((own) => {
      const name = `${symbol.name}_${own.kind === "variable" ? own.symbol.name : ""}`;
      return [own, element(this.#perThread(name, own.type, span), running)] as const;
    });
    const jumps = marks.map((target, index): Statement => {
      const jump: Statement = { kind: "goto", target, span };
      return index < marks.length - 1 ? when(binary("equal", step, literal(index + 1, INT, span)), [jump]) : jump;
    });
    const value = symbol.result.kind === "void" ? undefined : zeroOf(symbol.result, span);
    const leave: Statement = { kind: "return", value, span };
    const isInCall =
      ownCount < waits.length ? binary("greater", step, literal(ownCount, INT, span)) : literal(false, BOOL, span);
    const waking = ownCount > 0 ? [evaluate(assign(asleep, isInCall))] : [];
    const resume = when(asleep, [...copies.map(([own, copy]) => evaluate(assign(own, copy))), ...waking, ...jumps]);
    const code = marked.filter(({ kind }) => kind !== "declare");
    // With nothing to keep, a thread that goes to sleep just returns.
    const rest: Body =
      copies.length === 0
        ? rewriteStatements(code, (node) => (node.kind === "goto" && node.target === suspend ? leave : node))
        : [
            ...code,
            ...(canComplete(code) ? [leave] : []),
            { kind: "label", label: suspend, span },
            ...copies.map(([own, copy]) => evaluate(assign(copy, own))),
            ...(value ? [leave] : []),
          ];
    return {
      ...owner,
      body: [
        ...marked.filter(({ kind }) => kind === "declare"),
        { ...resume, comments: { leading: ["After a wait, carry on where this thread left off."] } },
        ...rest,
      ],
    };
  }

  #withoutJoins(body: Body): Body {
    const locals = new NewLocals();
    const result = rewriteStatements(body, (node) => {
      const [thread] =
        node.kind === "evaluate" && node.expression.kind === "intrinsic" && conceptOf(node.expression)?.name === "join"
          ? node.expression.arguments
          : [];
      if (!thread) return node;
      const { span } = node;
      const awaited = locals.add("awaited", INT, span);
      const condition = binary("notEqual", this.#pool("slotOfThread", span, awaited), literal(0, INT, span));
      const loop: Statement = {
        kind: "loop",
        label: { name: "loop" },
        condition,
        body: [evaluate(concept("waitFrame", [], span))],
        span,
      };
      return [{ ...evaluate(assign(awaited, thread)), comments: node.comments }, loop];
    });
    return locals.atTopOf(result);
  }

  #lower(node: Expression): Expression {
    const { span } = node;
    if (node.kind === "startThread" && node.callee.kind === "functionValue") {
      if (node.callee.symbol.waits && !this.#waiting.has(node.callee.symbol)) return node;
      const started = call(this.#starter(node.callee.symbol, span), node.arguments, span);
      return started.type.kind === "int" && node.callee.symbol.waits
        ? started
        : sequence(started, literal(0, INT, span));
    }
    if (node.kind !== "intrinsic") return node;
    if (conceptOf(node)?.name === "stopThread") return this.#pool("killThread", span, ...node.arguments);
    const [due, seconds] = [dueOf(node), node.arguments[1]];
    if (!due) return node;
    if (this.#hasSoleAlarm)
      return seconds ? this.#pool("armSoleAlarm", span, seconds) : this.#pool("disarmSoleAlarm", span);
    const number = literal(this.#threads.slots + 1 + [...this.#alarms].indexOf(due), INT, span);
    return seconds ? this.#pool("armAlarm", span, number, seconds) : this.#pool("disarmAlarm", span, number);
  }

  /** What to call in order to run the function as a thread. */
  #starter(symbol: FunctionSymbol, span: Span): FunctionSymbol {
    const known = this.#waiting.has(symbol) ? this.#starters.get(symbol)?.symbol : symbol;
    if (known) return known;
    const head = {
      name: `start_${symbol.name}`,
      parameters: symbol.parameters,
      result: this.#numbersThreads ? INT : VOID,
      remark: `Runs ${symbol.name} as a new thread, up to its first wait.`,
    };
    const starter = newFunction(head, span, (...args) => {
      const locals = new NewLocals();
      const [outer, number] = [locals.add("starter", INT, span), locals.add("number", INT, span)];
      const numbering = this.#numbersThreads ? [evaluate(assign(number, this.#pool("numberThread", span)))] : [];
      return locals.atTopOf([
        evaluate(assign(outer, this.#pool("beginThread", span, literal(this.#starters.size + 1, INT, span)))),
        ...numbering,
        evaluate(call(symbol, args, span)),
        evaluate(this.#pool("endTurn", span, outer)),
        ...(this.#numbersThreads ? [{ kind: "return", value: number, span } as const] : []),
      ]);
    });
    this.#starters.set(symbol, starter);
    return starter.symbol;
  }

  #dispatcher(span: Span): FunctionSymbol {
    const [sole] = this.#hasSoleAlarm ? this.#alarms : [];
    if (sole) return sole;
    const { slots } = this.#threads;
    const choosing = (value: Expression, first: number, calls: readonly Expression[]): Body =>
      calls.reduceRight((otherwise: Body, each, index): Body => {
        const test = binary("equal", value, literal(first + index, INT, span));
        return [when(test, [evaluate(each)], otherwise)];
      }, []);
    const head = {
      name: "alarm",
      parameters: [{ name: "number", type: INT }],
      remark: "Wakes a thread, or runs a timer.",
    };
    const dispatcher = newFunction(head, span, (number = literal(0, INT, span)) => {
      const timers = choosing(
        number,
        slots + 1,
        [...this.#alarms].map((due) => call(this.#starter(due, span), [], span)),
      );
      if (this.#starters.size === 0) return timers;
      const locals = new NewLocals();
      const kind = locals.add("kind", INT, span);
      const resuming = [...this.#starters.keys()].map((symbol) =>
        call(
          symbol,
          symbol.parameters.map(({ type }) => zeroOf(type, span)),
          span,
        ),
      );
      const waking = [
        evaluate(assign(kind, this.#pool("wake", span, number))),
        ...choosing(kind, 1, resuming),
        evaluate(this.#pool("endTurn", span, literal(0, INT, span))),
      ];
      const isThread = binary("lessOrEqual", number, literal(slots, INT, span));
      return locals.atTopOf(timers.length > 0 ? [when(isThread, waking, timers)] : waking);
    });
    this.#functions.push(dispatcher);
    return dispatcher.symbol;
  }
}

/** The function whose alarm the node sets or clears. */
function dueOf(node: Expression): FunctionSymbol | undefined {
  const [due] =
    node.kind === "intrinsic" && (node.intrinsic === SET_ALARM || node.intrinsic === CLEAR_ALARM) ? node.arguments : [];
  return due?.kind === "functionValue" ? due.symbol : undefined;
}

function element(array: VariableSymbol, index: Expression): Expression {
  const { span } = index;
  return {
    kind: "element",
    array: variable(array, span),
    index,
    type: array.type.kind === "array" ? array.type.element : array.type,
    span,
  };
}

/** The wait, or the call of a function that waits, which a linear statement holds. */
export function waitIn(node: Statement): Expression | undefined {
  const whole = node.kind === "evaluate" ? node.expression : undefined;
  const made = whole?.kind === "assign" ? whole.value : whole;
  return made && suspends(made) ? made : undefined;
}
