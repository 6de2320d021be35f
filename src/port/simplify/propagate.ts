import type { Expression } from "../../ir/expressions.js";
import type { Loop } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression } from "../../ir/traverse.js";
import { constantValue } from "../fold.js";
import { calleeOf } from "../passes/call-graph.js";
import { Interference, type Place } from "../passes/interference.js";
import type { Script, ScriptFunction } from "../script.js";
import { areAlike, isThePlayer } from "./algebra.js";
import { isNamed } from "./authorship.js";
import { tidyBody } from "./control.js";
import { common, FlowWalker, ofGlobals, type Facts } from "./flow-walker.js";

export interface Propagated {
  readonly script: Script;
  /** The glue that some thread may read as an earlier turn has left it. */
  readonly lasting: ReadonlySet<VariableSymbol>;
}

/** Puts constants and copies in the place of our own variables, within functions and from callers to callees. */
export function propagate(script: Script): Propagated {
  return new Propagator(script).run();
}

class Propagator extends FlowWalker {
  readonly #script: Script;
  readonly #interference: Interference;
  readonly #glue: ReadonlySet<VariableSymbol>;
  readonly #fixed = new Map<VariableSymbol, Expression>();
  readonly #lasting = new Set<VariableSymbol>();
  readonly #atEntry = new Map<FunctionSymbol, Facts | undefined>();
  #owner: ScriptFunction | undefined;

  constructor(script: Script) {
    super();
    this.#script = script;
    this.#interference = new Interference(script);
    const glue = script.variables.filter(({ isGlue, symbol }) => isGlue && symbol.type.kind !== "array");
    this.#glue = new Set(glue.map(({ symbol }) => symbol));
    for (const { symbol, value } of glue) if (value) this.#fixed.set(symbol, value);
  }

  run(): Propagated {
    const { functions, handlers, onAlarm } = this.#script;
    const initial: Facts = new Map(this.#fixed);
    const callers = new Map<FunctionSymbol, Set<FunctionSymbol>>(functions.map(({ symbol }) => [symbol, new Set()]));
    for (const { symbol, body } of functions) {
      const started = new Set<Expression>();
      eachExpression(body, (node) => {
        const callee = calleeOf(node);
        if (callee) callers.get(callee)?.add(symbol);
        if (node.kind === "startThread") started.add(node.callee);
        if (node.kind === "functionValue" && !started.has(node)) this.#atEntry.set(node.symbol, new Map());
        if (node.kind !== "assign" || node.target.kind !== "variable") return;
        const value = this.#fixed.get(node.target.symbol);
        if (value && !areAlike(value, node.value)) this.#fixed.delete(node.target.symbol);
      });
    }
    const first = handlers.find(({ event }) => event === "start");
    for (const handler of handlers)
      this.#enter(handler.symbol, handler.context ?? [], handler === first ? initial : new Map());
    if (onAlarm) this.#atEntry.set(onAlarm, new Map());

    // Callers go first. One that is reached again on the way is in a circle, and starts knowing nothing.
    const owners = new Map(functions.map((owner) => [owner.symbol, owner]));
    const [begun, done] = [new Set<FunctionSymbol>(), new Map<FunctionSymbol, ScriptFunction>()];
    const visit = (symbol: FunctionSymbol): void => {
      const owner = owners.get(symbol);
      if (!owner || begun.has(symbol)) return;
      begun.add(symbol);
      const own = [...(callers.get(symbol) ?? [])];
      own.forEach(visit);
      this.#owner = owner;
      const isSettled = own.every((caller) => done.has(caller));
      this.facts = new Map(isSettled ? this.#atEntry.get(symbol) : []);
      for (const parameter of symbol.parameters) if (!this.follows(parameter)) this.facts.delete(parameter);
      done.set(symbol, { ...owner, body: tidyBody(this.body(owner.body)) });
    };
    for (const { symbol } of functions) visit(symbol);
    const script = { ...this.#script, functions: functions.map((owner) => done.get(owner.symbol) ?? owner) };
    return { script, lasting: this.#lasting };
  }

  protected follows(symbol: VariableSymbol): boolean {
    return symbol.storage === "global" ? this.#glue.has(symbol) : !!this.#owner && !isNamed(symbol, this.#owner);
  }

  /** What a test reads before it is set counts as lasting already. */
  protected override learnsFromTests(symbol: VariableSymbol): boolean {
    return this.follows(symbol) || super.learnsFromTests(symbol);
  }

  protected override fixedValue(symbol: VariableSymbol): Expression | undefined {
    return this.#fixed.get(symbol);
  }

  protected override expression(node: Expression): Expression {
    const done = super.expression(node);
    if (done.kind === "variable" && (done === node || !this.facts?.has(done.symbol))) this.#lasting.add(done.symbol);
    return done;
  }

  protected act(node: Expression): void {
    const callee = calleeOf(node);
    if (callee && "arguments" in node) this.#enter(callee, node.arguments, this.facts);
    this.#forget(this.#interference.ownWrites(node));
  }

  protected enterLoop(loop: Loop): void {
    const written = new Set<Place>();
    eachExpression([loop], (node) => this.#interference.ownWrites(node).forEach((place) => written.add(place)));
    this.#forget(written);
  }

  #forget(written: ReadonlySet<Place>): void {
    if (written.size === 0) return;
    const othersRun = written.has("everything") || written.has("events");
    this.change((symbol) => written.has(symbol) || (othersRun && symbol.storage === "global"));
    if (othersRun) for (const symbol of this.#glue) this.facts?.delete(symbol);
  }

  #enter(callee: FunctionSymbol, args: readonly Expression[], known: Facts | undefined): void {
    const facts = ofGlobals(known);
    callee.parameters.forEach((parameter, index) => {
      const value = args[index];
      if (value && (constantValue(value) !== undefined || this.#isSteady(value))) facts.set(parameter, value);
    });
    this.#atEntry.set(callee, common(this.#atEntry.get(callee), facts));
  }

  #isSteady(node: Expression): boolean {
    if (isThePlayer(node)) return true;
    return node.kind === "variable" && node.symbol.storage === "global" && !this.#interference.isWritten(node.symbol);
  }
}
