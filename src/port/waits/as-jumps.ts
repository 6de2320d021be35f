import { assign, binary, evaluate, literal, variable, when, zeroOf } from "../../ir/build.js";
import { canComplete } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, Label, VariableSymbol } from "../../ir/symbols.js";
import { rewriteExpressions, rewriteStatements } from "../../ir/traverse.js";
import { INT } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { Methods } from "../methods.js";
import { callDepths, calleeOf, withSymbols } from "../passes/call-graph.js";
import { Liveness } from "../passes/liveness.js";
import { newFunction, newGlobal } from "../passes/locals.js";
import { mapFunctionBodies, type Body, type Script, type ScriptFunction, type ScriptVariable } from "../script.js";
import { inPlaceOf } from "../simplify/control.js";
import { startThread } from "../values.js";
import { fitsTimer, Luggage, type Packing } from "./luggage.js";
import { replacingPauses, type Pause, type Wait, type WaitingCall } from "./pauses.js";
import { useOf } from "./rules.js";
import { waitersOf, type Sequel, type Waiter } from "./thread-graph.js";
import { startsAsCalls } from "./timers.js";

/** The script's own timers are numbered from here, and the waits below. */
export const FIRST_TIMER = 1001;

/**
 * Threads for a target that has timers, and labels for functions. A wait sets a timer with a number of its own and
 * returns, and that number leads back to the next line. A function that waits is reached by `goto`, so that this `return`
 * goes to whoever started the thread. Needs a linear script, in which no function that waits has a result.
 */
export function waitsAsJumps(script: Script, methods: Methods): Script {
  callDepths(startsAsCalls(script).functions, "and the target has no recursion");
  return new Jumper(script, methods).run();
}

interface Step {
  readonly label: Label;
  readonly packing: Packing;
}

class Jumper {
  readonly #script: Script;
  readonly #methods: Methods;
  readonly #waiters: ReadonlyMap<FunctionSymbol, Waiter>;
  readonly #luggage: Luggage;
  readonly #variables: ScriptVariable[] = [];
  readonly #taken: Set<string>;
  readonly #globals = new Map<VariableSymbol, VariableSymbol>();
  readonly #entries = new Map<FunctionSymbol, Label>();
  /** Of a function with several sequels: the variable that says which. */
  readonly #callers = new Map<FunctionSymbol, VariableSymbol>();
  /** What a thread in the function has to keep for the functions that called it. */
  readonly #inherited = new Map<FunctionSymbol, Set<VariableSymbol>>();
  readonly #sequels = new Map<Sequel, Label>();
  readonly #steps: Step[] = [];

  constructor(script: Script, methods: Methods) {
    this.#script = script;
    this.#methods = methods;
    this.#waiters = waitersOf(script);
    this.#luggage = new Luggage(methods);
    this.#taken = new Set(script.variables.map(({ symbol }) => symbol.name.toLowerCase()));
    for (const waiter of this.#waiters.values()) this.#survey(waiter);
  }

  run(): Script {
    const script = this.#script;
    const functions = script.functions.map((owner) => {
      const waiter = this.#waiters.get(owner.symbol);
      return waiter ? this.#lowered(waiter) : owner;
    });
    const handlers = script.handlers.map((handler) => {
      const { symbol, span } = handler;
      if (!this.#callers.has(symbol)) return handler;
      const entry = newFunction({ ...symbol, name: `on_${symbol.name}`, waits: false }, span, (...args) => [
        evaluate(startThread(symbol, args, span)),
      ]);
      functions.push(entry);
      return { ...handler, symbol: entry.symbol };
    });
    const variables = [...script.variables, ...this.#variables, ...this.#luggage.variables];
    const whole = this.#withDispatch({
      ...script,
      variables,
      handlers,
      functions: [...functions, ...this.#luggage.functions],
    });
    const started = mapFunctionBodies(whole, (body) => rewriteStatements(body, (node) => this.#starting(node)));
    const settled = [...this.#waiters.keys()].map((symbol) => {
      const parameters = symbol.parameters.map((own) => this.#globals.get(own) ?? own);
      return [symbol, { ...symbol, parameters, waits: false }] as const;
    });
    return withSymbols(startsAsCalls(started), new Map(settled));
  }

  #global(owner: ScriptFunction, { name, type }: Pick<VariableSymbol, "name" | "type">): VariableSymbol {
    const isFree = owner.isAuthors === true && !this.#taken.has(name.toLowerCase());
    const declaration = newGlobal(
      isFree || name.startsWith(owner.symbol.name) ? name : `${owner.symbol.name}_${name}`,
      type,
      owner.span,
    );
    this.#taken.add(declaration.symbol.name.toLowerCase());
    this.#variables.push({ ...declaration, value: undefined });
    return declaration.symbol;
  }

  #survey(waiter: Waiter): void {
    const { owner, pauses, sequels } = waiter;
    const { symbol } = owner;
    for (const own of new Set([...symbol.parameters, ...pauses.flatMap(({ live }) => live)]))
      this.#globals.set(own, this.#global(owner, own));
    this.#entries.set(symbol, { name: symbol.name });
    if (sequels.size > 1) this.#callers.set(symbol, this.#global(owner, { name: `${symbol.name}Caller`, type: INT }));
    for (const pause of pauses) {
      if (pause.kind !== "call") continue;
      const callee = pause.call.symbol;
      const kept = pause.isLast ? (this.#inherited.get(symbol) ?? []) : this.#keptAt(waiter, pause);
      this.#inherited.set(callee, new Set([...(this.#inherited.get(callee) ?? []), ...kept]));
      if (!pause.isLast) this.#sequels.set(pause, { name: `after_${callee.name}` });
    }
  }

  #keptAt({ owner: { symbol }, isSolitary }: Waiter, { live }: Pause): VariableSymbol[] {
    const own = [...live.map((each) => this.#globals.get(each)), this.#callers.get(symbol)];
    return [...(isSolitary ? [] : own.flatMap((each) => each ?? [])), ...(this.#inherited.get(symbol) ?? [])];
  }

  #numberOf(sequel: Sequel | undefined, span: Span): Expression {
    return literal(sequel ? [...this.#sequels.keys()].indexOf(sequel) + 1 : 0, INT, span);
  }

  #lowered(waiter: Waiter): ScriptFunction {
    const { owner, pauses } = waiter;
    const { symbol, body, span } = owner;
    const waits = pauses.filter(({ kind }) => kind === "wait");
    // The waits that need a slot share one list, and with it the code that fills and empties the slot.
    const heavy = new Set(
      waits.map((wait) => this.#keptAt(waiter, wait)).flatMap((kept) => (fitsTimer(kept) ? [] : kept)),
    );
    const suspensions = new Set<Label>();
    const paused = replacingPauses(body, pauses, (pause) => {
      if (pause.kind === "call") return this.#calling(waiter, pause);
      const kept = this.#keptAt(waiter, pause);
      const label = { name: `${symbol.name}_${waits.indexOf(pause) + 2}` };
      const packing = this.#luggage.packing(fitsTimer(kept) ? kept : [...heavy], symbol, span);
      return this.#waiting(pause, { label, packing }, suspensions);
    });

    const leaving = this.#leaving(waiter);
    const exit: Label = { name: `leave_${symbol.name}` };
    let isExitUsed = false as boolean;
    const code = rewriteStatements(paused, (node) => {
      if (node.kind === "goto" && suspensions.has(node.target)) return { kind: "return", span: node.span };
      if (node.kind !== "return" || leaving.length === 0) return node;
      isExitUsed ||= leaving.length > 1;
      return inPlaceOf(node, leaving.length > 1 ? [{ kind: "goto", target: exit, span: node.span }] : leaving);
    });
    const readEarly = new Liveness(body).atStart;
    const declared = code.flatMap((node) => {
      const global = node.kind === "declare" ? this.#globals.get(node.symbol) : undefined;
      if (!global || node.kind !== "declare") return node;
      return readEarly.has(node.symbol) ? evaluate(assign(variable(global, span), zeroOf(global.type, span))) : [];
    });
    const end: Body = isExitUsed
      ? [{ kind: "label", label: exit, span }, ...leaving]
      : canComplete(code)
        ? leaving
        : [];
    return {
      ...owner,
      entry: this.#entries.get(symbol),
      body: rewriteExpressions([...declared, ...end], (node) =>
        node.kind === "variable" ? variable(this.#globals.get(node.symbol) ?? node.symbol, node.span) : node,
      ),
    };
  }

  /** Its `return` is a jump to one of the `suspensions` for now, to tell it from the function's own. */
  #waiting({ seconds, whilst, statement: { span } }: Wait, step: Step, suspensions: Set<Label>): Body {
    const [number, target] = [literal(this.#steps.push(step), INT, span), { name: "suspend" }];
    const timer = useOf("resumeAfter", [seconds, number, ...step.packing.numbers], span, this.#methods);
    const pausing: Body = [...step.packing.before, evaluate(timer), { kind: "goto", target, span }];
    const back: Statement = { kind: "label", label: step.label, span };
    suspensions.add(target);
    return whilst ? [back, when(whilst, pausing)] : [...pausing, back];
  }

  #calling({ owner, sequels }: Waiter, pause: WaitingCall): Body {
    const { symbol, arguments: args, span } = pause.call;
    const [own, caller] = [this.#callers.get(owner.symbol), this.#callers.get(symbol)];
    const sequel =
      pause.isLast && own ? variable(own, span) : this.#numberOf(pause.isLast ? [...sequels][0] : pause, span);
    const [target, label] = [this.#entries.get(symbol), this.#sequels.get(pause)];
    return [
      ...symbol.parameters.flatMap((parameter, index) =>
        args.slice(index, index + 1).map((value) => evaluate(assign(variable(parameter, span), value))),
      ),
      ...(caller ? [evaluate(assign(variable(caller, span), sequel))] : []),
      ...(target ? [{ kind: "goto", target, span } as const] : []),
      ...(label ? [{ kind: "label", label, span } as const] : []),
    ];
  }

  /** The way on from the end of the function. It is empty if its thread always ends there. */
  #leaving({ owner: { symbol, span }, sequels }: Waiter): Body {
    const caller = this.#callers.get(symbol);
    const onward = [...sequels].flatMap((sequel) => {
      const target = this.#sequels.get(sequel);
      return target ? [[sequel, { kind: "goto", target, span }] as const] : [];
    });
    const jumps = onward.map(([sequel, jump], index) =>
      caller && (sequels.has("end") || index < onward.length - 1)
        ? when(binary("equal", variable(caller, span), this.#numberOf(sequel, span)), [jump])
        : jump,
    );
    return caller && sequels.has("end") ? [...jumps, { kind: "return", span }] : jumps;
  }

  #starting(node: Statement): Body {
    const start = node.kind === "evaluate" && node.expression.kind === "startThread" ? node.expression : undefined;
    const callee = start && calleeOf(start);
    const caller = callee && this.#callers.get(callee);
    if (!start || !caller) return [node];
    return inPlaceOf(
      node,
      [assign(variable(caller, node.span), this.#numberOf("end", node.span)), start].map(evaluate),
    );
  }

  /** Puts the way back to each wait before the script's own timers. */
  #withDispatch(script: Script): Script {
    const timers = script.functions.find(({ symbol }) => symbol === script.onAlarm);
    const span = timers?.span ?? [...this.#waiters.values()][0]?.owner.span;
    if (!span || this.#steps.length === 0) return script;
    const parameters = this.#steps.length > 1 ? [{ name: "step", type: INT }] : [];
    const head = timers ?? newFunction({ name: "alarm", parameters }, span, () => []);
    const [number] = head.symbol.parameters.map((parameter) => variable(parameter, span));
    const steps = this.#steps;
    const unless = (isCertain: boolean, operator: "equal" | "lessOrEqual", index: number, code: Body): Body =>
      isCertain || !number ? code : [when(binary(operator, number, literal(index + 1, INT, span)), code)];
    const body: Statement[] = [];
    for (let first = 0, last = 0; first < steps.length; first = ++last) {
      const { after = [] } = steps[first]?.packing ?? {};
      while (after.length > 0 && steps[last + 1]?.packing.after === after) last++;
      const jumps = steps
        .slice(first, last + 1)
        .flatMap(({ label: target }, index) =>
          unless(first + index === last, "equal", first + index, [{ kind: "goto", target, span }]),
        );
      const isFinal = !timers && last === steps.length - 1;
      body.push(...unless(isFinal, first === last ? "equal" : "lessOrEqual", last, [...after, ...jumps]));
    }
    const dispatcher = { ...head, body: [...body, ...head.body] };
    return {
      ...script,
      functions: [...script.functions.filter((each) => each !== timers), dispatcher],
      onAlarm: head.symbol,
    };
  }
}
