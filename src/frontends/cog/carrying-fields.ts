import { mayDeliver } from "../../engines/cog/intrinsics.js";
import type { FunctionDeclaration } from "../../ir/declarations.js";
import type { Expression } from "../../ir/expressions.js";
import type { Intrinsic } from "../../ir/intrinsics.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, Label, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, operandsOf } from "../../ir/traverse.js";

type Body = readonly Statement[];
/** The fields that hold what this run of the method gave them. Undefined where nothing runs. */
type Fresh = ReadonlySet<VariableSymbol> | undefined;

function meet(a: Fresh, b: Fresh): Fresh {
  return a && b ? new Set([...a].filter((field) => b.has(field))) : (a ?? b);
}

/** A label or a verb. */
type Callee = FunctionSymbol | Intrinsic;

function calleeOf(node: Expression): Callee | undefined {
  return node.kind === "call" ? node.symbol : node.kind === "intrinsic" ? node.intrinsic : undefined;
}

/** What may be assigned while a call lasts: by the labels that it reaches, and by the handlers that it lets in. */
class Changes {
  readonly #handlers: readonly FunctionDeclaration[];
  readonly #own = new Map<Callee, { callees: Set<Callee>; assigned: Set<VariableSymbol> }>();
  readonly #known = new Map<FunctionSymbol | undefined, Map<Callee, Set<VariableSymbol>>>();

  constructor(methods: readonly FunctionDeclaration[]) {
    this.#handlers = methods.filter(({ handles }) => handles);
    for (const { symbol, body = [] } of methods) {
      const own = { callees: new Set<Callee>(), assigned: new Set<VariableSymbol>() };
      eachExpression(body, (node) => {
        const callee = calleeOf(node);
        if (callee) own.callees.add(callee);
        if (node.kind === "assign" && node.target.kind === "member") own.assigned.add(node.target.symbol);
      });
      this.#own.set(symbol, own);
    }
  }

  /** `once` is a handler that is running, and that the engine does not start again. */
  during(start: Callee, once: FunctionSymbol | undefined): ReadonlySet<VariableSymbol> {
    const known = this.#known.get(once) ?? new Map<Callee, Set<VariableSymbol>>();
    this.#known.set(once, known);
    let assigned = known.get(start);
    if (assigned) return assigned;
    known.set(start, (assigned = new Set()));
    const reached = new Set([start]);
    for (const callee of reached) {
      const own = this.#own.get(callee);
      own?.callees.forEach((next) => reached.add(next));
      for (const field of own?.assigned ?? []) assigned.add(field);
      if ("kind" in callee) continue;
      const isSent = /^Send/i.test(callee.name);
      for (const { symbol, handles = "" } of this.#handlers)
        if ((symbol !== once || isSent) && mayDeliver(callee, handles)) reached.add(symbol);
    }
    return assigned;
  }

  isCalled(method: FunctionSymbol): boolean {
    return [...this.#own.values()].some(({ callees }) => callees.has(method));
  }
}

/** The fields through which a value may pass from one run of a method to another, or to a later part of the same. */
export function carryingFields(methods: readonly FunctionDeclaration[]): Set<VariableSymbol> {
  const carrying = new Set<VariableSymbol>();
  const changes = new Changes(methods);
  let once: FunctionSymbol | undefined;
  const arrivals = { break: new Map<Label, Fresh>(), continue: new Map<Label, Fresh>() };

  const evaluate = (node: Expression | undefined, fresh: Fresh, target?: Expression): Fresh => {
    if (!node) return fresh;
    if (node.kind === "current") return evaluate(target, fresh);
    if (node.kind === "member" && !fresh?.has(node.symbol)) carrying.add(node.symbol);
    if (node.kind === "assign") {
      const isField = node.target.kind === "member";
      const after = evaluate(node.value, isField ? fresh : evaluate(node.target, fresh), node.target);
      return after && node.target.kind === "member" ? new Set(after).add(node.target.symbol) : after;
    }
    const after = operandsOf(node).reduce((now: Fresh, operand) => evaluate(operand, now, target), fresh);
    const callee = calleeOf(node);
    const changed = after && callee && changes.during(callee, once);
    return after && changed?.size ? new Set([...after].filter((field) => !changed.has(field))) : after;
  };

  const run = (body: Body, fresh: Fresh): Fresh => body.reduce((now, node) => step(node, now), fresh);

  const step = (node: Statement, fresh: Fresh): Fresh => {
    switch (node.kind) {
      case "evaluate":
        return evaluate(node.expression, fresh);
      case "if": {
        const tested = evaluate(node.condition, fresh);
        return meet(run(node.then, tested), run(node.otherwise, tested));
      }
      case "loop":
        for (let top = evaluate(node.start, fresh); ;) {
          const entered = node.testsLast ? top : evaluate(node.condition, top);
          const end = meet(run(node.body, entered), arrivals.continue.get(node.label));
          const stepped = evaluate(node.testsLast ? node.condition : node.step, end);
          const again = meet(top, stepped);
          if (again?.size === top?.size)
            return meet(node.condition && (node.testsLast ? stepped : entered), arrivals.break.get(node.label));
          top = again;
        }
      case "switch": {
        const chosen = evaluate(node.subject, fresh);
        const end = node.cases.reduce((above: Fresh, { body }) => run(body, meet(chosen, above)), undefined);
        return meet(meet(end, chosen), arrivals.break.get(node.label));
      }
      case "block":
        return meet(run(node.body, fresh), arrivals.break.get(node.label));
      case "break":
      case "continue":
        arrivals[node.kind].set(node.target, meet(arrivals[node.kind].get(node.target), fresh));
        return undefined;
      case "return":
        return undefined;
      default:
        return fresh;
    }
  };

  for (const { symbol, handles, body = [] } of methods) {
    once = handles === "startup" && !changes.isCalled(symbol) ? symbol : undefined;
    arrivals.break.clear();
    arrivals.continue.clear();
    run(body, new Set());
  }
  return carrying;
}
