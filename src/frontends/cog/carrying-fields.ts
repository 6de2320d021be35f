import { mayRunHandlers } from "../../engines/cog/intrinsics.js";
import type { FunctionDeclaration } from "../../ir/declarations.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, Label, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, operandsOf } from "../../ir/traverse.js";

type Body = readonly Statement[];
/** The fields that hold what this run of the method gave them. Undefined where nothing runs. */
type Fresh = ReadonlySet<VariableSymbol> | undefined;

function meet(a: Fresh, b: Fresh): Fresh {
  return a && b ? new Set([...a].filter((field) => b.has(field))) : (a ?? b);
}

function runsHandlers(node: Expression): boolean {
  return node.kind === "intrinsic" && mayRunHandlers(node.intrinsic);
}

/** What a call of each method may assign. Undefined if it lets a handler in, which may assign anything. */
function changesOf(methods: readonly FunctionDeclaration[]): Map<FunctionSymbol, Set<VariableSymbol> | undefined> {
  const bodies = new Map(methods.map(({ symbol, body = [] }) => [symbol, body]));
  return new Map(
    methods.map(({ symbol }) => {
      const [reached, assigned] = [new Set([symbol]), new Set<VariableSymbol>()];
      let isOpen = false;
      for (const method of reached) {
        eachExpression(bodies.get(method) ?? [], (node) => {
          if (node.kind === "call") reached.add(node.symbol);
          if (node.kind === "assign" && node.target.kind === "member") assigned.add(node.target.symbol);
          isOpen ||= runsHandlers(node);
        });
      }
      return [symbol, isOpen ? undefined : assigned];
    }),
  );
}

/** The fields through which a value may pass from one run of a method to another, or to a later part of the same. */
export function carryingFields(methods: readonly FunctionDeclaration[]): Set<VariableSymbol> {
  const carrying = new Set<VariableSymbol>();
  const changes = changesOf(methods);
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
    if (!after || (node.kind !== "call" && !runsHandlers(node))) return after;
    const changed = node.kind === "call" ? changes.get(node.symbol) : undefined;
    return new Set(changed && [...after].filter((field) => !changed.has(field)));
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

  for (const { body = [] } of methods) {
    arrivals.break.clear();
    arrivals.continue.clear();
    run(body, new Set());
  }
  return carrying;
}
