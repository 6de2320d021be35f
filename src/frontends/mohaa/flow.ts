import { holdsLabel } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { Label, VariableSymbol } from "../../ir/symbols.js";
import { operandsOf } from "../../ir/traverse.js";

/** The variables that are certain to have been assigned; undefined where nothing runs. */
type Assigned = ReadonlySet<VariableSymbol> | undefined;

export interface Flow {
  /** The variables that some path reads before assigning them, and so finds NIL. */
  readonly unset: ReadonlySet<VariableSymbol>;
  /** Some path reaches an `end` with a value. */
  readonly givesValue: boolean;
}

function meet(a: Assigned, b: Assigned): Assigned {
  if (!a || !b || a === b) return a ?? b;
  const common = [...a].filter((symbol) => b.has(symbol));
  return common.length === a.size ? a : new Set(common);
}

/** Follows every path through code, jumps included, from its top or from the label `entry`. */
export function traceFlow(code: readonly Statement[], parameters: readonly VariableSymbol[], entry?: Label): Flow {
  const unset = new Set<VariableSymbol>();
  const arrivals = {
    goto: new Map<Label, Assigned>(),
    break: new Map<Label, Assigned>(),
    continue: new Map<Label, Assigned>(),
  };
  let givesValue = false;
  let changed = true;

  const arrive = (kind: keyof typeof arrivals, label: Label, state: Assigned): undefined => {
    const before = arrivals[kind].get(label);
    const after = meet(before, state);
    arrivals[kind].set(label, after);
    changed ||= kind === "goto" && after !== before;
  };

  const evaluate = (node: Expression | undefined, state: Assigned, target?: Expression): Assigned => {
    if (!node || !state) return state;
    if (node.kind === "current") return target?.kind === "variable" ? evaluate(target, state) : state;
    if (node.kind === "variable" && !state.has(node.symbol)) unset.add(node.symbol);
    if (node.kind !== "assign")
      return operandsOf(node).reduce((now: Assigned, operand) => evaluate(operand, now, target), state);
    const after = evaluate(node.value, state, node.target) ?? state;
    if (node.target.kind !== "variable") return evaluate(node.target, after);
    return after.has(node.target.symbol) ? after : new Set(after).add(node.target.symbol);
  };

  const run = (body: readonly Statement[], state: Assigned): Assigned =>
    body.reduce((now, node) => (now || holdsLabel(node) ? step(node, now) : undefined), state);

  const step = (node: Statement, state: Assigned): Assigned => {
    switch (node.kind) {
      case "evaluate":
        return evaluate(node.expression, state);
      case "if": {
        const tested = evaluate(node.condition, state);
        return meet(run(node.then, tested), run(node.otherwise, tested));
      }
      case "loop": {
        const started = evaluate(node.start, state);
        const turn = (from: Assigned): Assigned => {
          const end = meet(run(node.body, from), arrivals.continue.get(node.label));
          return evaluate(node.condition, evaluate(node.step, end));
        };
        const first = node.testsLast ? started : evaluate(node.condition, started);
        let again = turn(first);
        // A jump into the body can come round with less assigned than the way in at the top.
        if (meet(first, again) !== first) again = turn(meet(first, again));
        return meet(node.condition && meet(node.testsLast ? undefined : first, again), arrivals.break.get(node.label));
      }
      case "switch": {
        const chosen = evaluate(node.subject, state);
        const end = node.cases.reduce((above: Assigned, { body }) => run(body, meet(chosen, above)), undefined);
        return meet(
          meet(end, node.cases.every(({ value }) => value) ? chosen : undefined),
          arrivals.break.get(node.label),
        );
      }
      case "block":
        return meet(run(node.body, state), arrivals.break.get(node.label));
      case "try":
        return meet(run(node.body, state), run(node.handler, node.body.some(holdsLabel) ? new Set() : state));
      case "label":
        return meet(state, arrivals.goto.get(node.label));
      case "goto":
      case "break":
      case "continue":
        return arrive(node.kind, node.target, state);
      case "return":
        evaluate(node.value, state);
        givesValue ||= node.value !== undefined;
        return undefined;
      default:
        return state;
    }
  };

  if (entry) arrivals.goto.set(entry, new Set(parameters));
  while (changed) {
    changed = false;
    run(code, entry ? undefined : new Set(parameters));
  }
  return { unset, givesValue };
}
