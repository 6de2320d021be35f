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
import { sequence } from "../values.js";
import { callDepths } from "./call-graph.js";
import { Liveness } from "./liveness.js";
import { localsOf, newFunction, newGlobal, NewLocals } from "./locals.js";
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
  readonly #alarms: FunctionSymbol[] = [];
  readonly #waiting: ReadonlySet<FunctionSymbol>;
  readonly #numbersThreads: boolean;
  #stopper: ScriptFunction | undefined;

  constructor(script: Script, methods: Methods, waitsByItself: boolean) {
    this.#waiting = new Set(
      waitsByItself ? [] : script.functions.map(({ symbol }) => symbol).filter(({ waits }) => waits),
    );
    this.#script = script;
    this.#methods = methods;
    this.#threads = threadPoolFor(methods.target.features);
    let numbers = false;
    for (const { body } of script.functions)
      eachExpression(body, (node) => (numbers ||= /^(join|stopThread)$/.test(conceptOf(node)?.name ?? "")));
    this.#numbersThreads = numbers;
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
    const onAlarm = span && (this.#starters.size > 0 || this.#alarms.length > 0) ? this.#dispatcher(span) : undefined;
    const all = [...functions, ...this.#starters.values(), ...this.#functions];
    // Nothing waits any more. Symbols may be shared with other ports, so they are replaced and not changed.
    const settled = new Map(waiting.map(({ symbol }) => [symbol, { ...symbol, waits: false }]));
    const plain = all.map((owner) => ({
      ...owner,
      symbol: settled.get(owner.symbol) ?? owner.symbol,
      body: rewriteExpressions(owner.body, (node) =>
        node.kind === "call" ? { ...node, symbol: settled.get(node.symbol) ?? node.symbol } : node,
      ),
    }));
    return { ...script, variables: [...script.variables, ...this.#variables], functions: plain, handlers, onAlarm };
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
    const setAsleep = (value: boolean, at: Span): Statement => evaluate(assign(asleep, literal(value, BOOL, at), at));
    const plain = this.#withoutJoins(owner.body);
    const waits: Statement[] = [];
    eachStatement(plain, (node) => waitIn(node) && waits.push(node));
    const step = waits.length > 1 ? element(this.#perThread(`${symbol.name}Step`, INT, span), running) : undefined;
    const labelNamed = (name: string): Label => ({
      name: this.#methods.target.features.functions ? name : `${symbol.name}_${name}`,
    });
    const [suspend, marks]: [Label, Label[]] = [labelNamed("suspend"), []];

    const marked = rewriteStatements(plain, (node) => {
      const made = waitIn(node);
      if (!made) return node;
      const { span: at, comments } = node;
      const label = labelNamed(`resume${step ? marks.length + 1 : ""}`);
      const number = literal(marks.push(label), INT, at);
      const noting = step ? [evaluate(assign(step, number, at))] : [];
      const leave: Statement = { kind: "goto", target: suspend, span: at };
      const back: Statement = { kind: "label", label, span: at };
      const arm = (seconds: Expression): Statement => evaluate(this.#pool("armAlarm", at, running, seconds));
      const statements =
        made.kind === "intrinsic"
          ? [
              arm(made.arguments[0] ?? literal(FRAME_SECONDS, FLOAT, at)),
              ...noting,
              setAsleep(true, at),
              leave,
              back,
              setAsleep(false, at),
            ]
          : [...noting, back, { ...node, comments: undefined }, when(asleep, [leave])];
      return statements.map((each, index) => (index === 0 ? { ...each, comments } : each));
    });

    const liveness = new Liveness(marked);
    const kept = [...symbol.parameters, ...localsOf(marked)].filter((own) =>
      marks.some((mark) => liveness.atLabel(mark).has(own)),
    );
    const copies = kept.map(
      (own) =>
        [variable(own, span), element(this.#perThread(`${symbol.name}_${own.name}`, own.type, span), running)] as const,
    );
    const jumps = marks.map((target, index): Statement => {
      const jump: Statement = { kind: "goto", target, span };
      return step && index < marks.length - 1
        ? when(binary("equal", step, literal(index + 1, INT, span)), [jump])
        : jump;
    });
    const value = symbol.result.kind === "void" ? undefined : zeroOf(symbol.result, span);
    const leave: Statement = { kind: "return", value, span };
    const resume = when(asleep, [...copies.map(([own, copy]) => evaluate(assign(own, copy))), ...jumps]);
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
      const started = call(this.#starter(node.callee.symbol, span), node.arguments, span);
      return started.type.kind === "int" && node.callee.symbol.waits
        ? started
        : sequence(started, literal(0, INT, span));
    }
    if (node.kind !== "intrinsic") return node;
    if (conceptOf(node)?.name === "stopThread")
      return call((this.#stopper ??= this.#stopping(span)).symbol, node.arguments, span);
    const [due, seconds] = node.intrinsic === SET_ALARM || node.intrinsic === CLEAR_ALARM ? node.arguments : [];
    if (due?.kind !== "functionValue") return node;
    if (!this.#alarms.includes(due.symbol)) this.#alarms.push(due.symbol);
    const number = literal(this.#threads.slots + 1 + this.#alarms.indexOf(due.symbol), INT, span);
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
      const [running, outer, number] = [
        this.#pool("running", span),
        locals.add("outer", INT, span),
        locals.add("number", INT, span),
      ];
      const numbering = this.#numbersThreads ? [evaluate(assign(number, this.#pool("numberThread", span)))] : [];
      return locals.atTopOf([
        evaluate(assign(outer, running)),
        evaluate(assign(running, this.#pool("claimSlot", span, literal(this.#starters.size + 1, INT, span)))),
        when(binary("notEqual", running, literal(0, INT, span)), [
          ...numbering,
          evaluate(call(symbol, args, span)),
          evaluate(this.#pool("endTurn", span)),
        ]),
        evaluate(assign(running, outer)),
        ...(this.#numbersThreads ? [{ kind: "return", value: number, span } as const] : []),
      ]);
    });
    this.#starters.set(symbol, starter);
    return starter.symbol;
  }

  #stopping(span: Span): ScriptFunction {
    const stopper = newFunction(
      { name: "stopThread", parameters: [{ name: "number", type: INT }] },
      span,
      (...args) => {
        const locals = new NewLocals();
        const [slot, zero, kinds] = [
          locals.add("slot", INT, span),
          literal(0, INT, span),
          this.#threads.table.variable("threadKind"),
        ];
        const cleared = kinds ? [evaluate(assign(element(kinds, slot), zero))] : [];
        return locals.atTopOf([
          evaluate(assign(slot, this.#pool("slotOfThread", span, ...args))),
          when(binary("notEqual", slot, zero), [evaluate(this.#pool("disarmAlarm", span, slot)), ...cleared]),
        ]);
      },
    );
    this.#functions.push(stopper);
    return stopper;
  }

  #dispatcher(span: Span): FunctionSymbol {
    const dispatcher = newFunction(
      { name: "alarm", parameters: [{ name: "number", type: INT }], remark: "Wakes a thread, or runs a timer." },
      span,
      (number = literal(0, INT, span)) => {
        const is = (value: Expression, wanted: number): Expression =>
          binary("equal", value, literal(wanted, INT, span));
        const timers = this.#alarms.map((due, index) =>
          when(is(number, this.#threads.slots + 1 + index), [evaluate(call(this.#starter(due, span), [], span))]),
        );
        const [running, kinds] = [this.#pool("running", span), this.#threads.table.variable("threadKind")];
        if (this.#starters.size === 0 || !kinds) return timers;
        const chain = [...this.#starters.keys()].reduceRight((otherwise: Body, symbol, index): Body => {
          const resume = evaluate(
            call(
              symbol,
              symbol.parameters.map(({ type }) => zeroOf(type, span)),
              span,
            ),
          );
          return [when(is(element(kinds, running), index + 1), [resume], otherwise)];
        }, []);
        const waking = [
          evaluate(assign(running, number)),
          evaluate(assign(this.#pool("asleep", span), literal(true, BOOL, span))),
          ...chain,
          evaluate(this.#pool("endTurn", span)),
        ];
        return [when(binary("lessOrEqual", number, literal(this.#threads.slots, INT, span)), waking, timers)];
      },
    );
    this.#functions.push(dispatcher);
    return dispatcher.symbol;
  }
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
function waitIn(node: Statement): Expression | undefined {
  const whole = node.kind === "evaluate" ? node.expression : undefined;
  const made = whole?.kind === "assign" ? whole.value : whole;
  return made && suspends(made) ? made : undefined;
}
