import { holdsLabel } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import { SharedSet } from "../../ir/shared-set.js";
import type { Statement } from "../../ir/statements.js";
import type { Label, VariableSymbol } from "../../ir/symbols.js";
import { eachStatement, operandsOf } from "../../ir/traverse.js";

/** The variables that are certain to have been assigned; undefined where nothing runs. */
type Assigned = SharedSet<VariableSymbol> | undefined;

export interface Flow {
  /** The variables that some path reads before assigning them, and so finds NIL. */
  readonly unset: ReadonlySet<VariableSymbol>;
  /** Some path reaches an `end` with a value. */
  readonly givesValue: boolean;
}

function meet(a: Assigned, b: Assigned): Assigned {
  return a && b ? a.meet(b) : (a ?? b);
}

const HOMES = new WeakMap<readonly Statement[], Map<Label, number>>();

/** The place in the code of the outermost statement that holds the label. */
function homeOf(code: readonly Statement[], label: Label): number {
  let homes = HOMES.get(code);
  if (!homes) {
    const found = (homes = new Map());
    code.forEach((outer, place) =>
      eachStatement([outer], (node) => node.kind === "label" && found.set(node.label, place)),
    );
    HOMES.set(code, found);
  }
  return homes.get(label) ?? code.length;
}

/**
 * Follows every path through code, jumps included, from its top or from the label `entry`. It stops at the labels in
 * `independent`, whose code reads no variable from before them.
 */
export function traceFlow(
  code: readonly Statement[],
  parameters: readonly VariableSymbol[],
  entry?: Label,
  independent?: ReadonlyMap<Label, Flow>,
): Flow {
  const unset = new Set<VariableSymbol>();
  const none = SharedSet.empty<VariableSymbol>();
  const arrivals = {
    goto: new Map<Label, Assigned>(),
    break: new Map<Label, Assigned>(),
    continue: new Map<Label, Assigned>(),
  };
  let givesValue = false;
  const pending = new Set<number>();

  const arrive = (kind: keyof typeof arrivals, label: Label, state: Assigned): undefined => {
    const before = arrivals[kind].get(label);
    const after = meet(before, state);
    arrivals[kind].set(label, after);
    if (kind === "goto" && after !== before) pending.add(homeOf(code, label));
  };

  const evaluate = (node: Expression | undefined, state: Assigned, target?: Expression): Assigned => {
    if (!node || !state) return state;
    if (node.kind === "current") return target?.kind === "variable" ? evaluate(target, state) : state;
    if (node.kind === "variable" && !state.has(node.symbol)) unset.add(node.symbol);
    if (node.kind !== "assign")
      return operandsOf(node).reduce((now: Assigned, operand) => evaluate(operand, now, target), state);
    const after = evaluate(node.value, state, node.target) ?? state;
    if (node.target.kind !== "variable") return evaluate(node.target, after);
    return after.with(node.target.symbol);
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
        return meet(run(node.body, state), run(node.handler, node.body.some(holdsLabel) ? none : state));
      case "label": {
        const [reached, known] = [meet(state, arrivals.goto.get(node.label)), independent?.get(node.label)];
        if (reached && known?.givesValue) givesValue = true;
        return known ? undefined : reached;
      }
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

  if (entry) arrive("goto", entry, none.withAll(parameters));
  else run(code, none.withAll(parameters));
  // Only what a jump leads to is visited, since the code may be a whole file.
  for (const first of pending) {
    pending.delete(first);
    let state: Assigned;
    for (let place = first, node = code[place]; node && (state || place === first); node = code[++place])
      state = step(node, state);
  }
  return { unset, givesValue };
}
