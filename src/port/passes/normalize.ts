import { assign, binary, evaluate, variable, when } from "../../ir/build.js";
import { canComplete, hasEffects, jumpsTo } from "../../ir/effects.js";
import type { Assign, Expression } from "../../ir/expressions.js";
import type { Statement, Switch } from "../../ir/statements.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { mapOperands, rewriteExpressions, rewriteStatements } from "../../ir/traverse.js";
import { FLOAT, VECTOR } from "../../ir/types.js";
import type { Ledger } from "../ledger.js";
import { mapFunctionBodies, type Body, type Script, type ScriptVariable } from "../script.js";
import { AXES } from "../../engines/units.js";
import { sequence } from "../values.js";
import { newGlobal, NewLocals } from "./locals.js";

/** Leaves only plain assignments to variables and elements, no `switch`, and no local arrays. */
export function normalize(script: Script, ledger: Ledger): Script {
  const arrays = new Map<VariableSymbol, ScriptVariable>();
  const result = mapFunctionBodies(script, (original, owner) => {
    const locals = new NewLocals();
    const body = rewriteStatements(original, (node) => {
      if (node.kind === "switch") return asTests(node, locals);
      if (node.kind === "evaluate" && node.expression.kind === "assign")
        return { ...node, expression: { ...node.expression, givesOld: undefined } };
      if (node.kind === "loop" && node.step?.kind === "assign")
        return { ...node, step: { ...node.step, givesOld: undefined } };
      if (node.kind !== "declare" || node.symbol.type.kind !== "array") return node;
      arrays.set(node.symbol, newGlobal(node.symbol.name, node.symbol.type, node.span));
      ledger.carry(node.span, "language", node.symbol.name, [
        `this array is shared by all calls of \`${owner.symbol.name}\`, and keeps its values between them`,
      ]);
      return [];
    });
    const changed = rewriteExpressions(body, (node) => {
      const array = node.kind === "variable" ? arrays.get(node.symbol) : undefined;
      return array ? variable(array.symbol, node.span) : node.kind === "assign" ? plainAssignment(node, locals) : node;
    });
    return locals.atTopOf(changed);
  });
  return { ...result, variables: [...result.variables, ...arrays.values()] };
}

function plainAssignment({ target: original, value: given, givesOld, span }: Assign, locals: NewLocals): Expression {
  const before: Expression[] = [];
  const kept = (value: Expression, name: string): Expression => {
    const copy = locals.add(name, value.type, span);
    before.push(assign(copy, value));
    return copy;
  };
  const settled = (place: Expression): Expression => {
    if (place.kind === "component") return { ...place, vector: settled(place.vector) };
    return place.kind === "element" && hasEffects(place.index)
      ? { ...place, index: kept(place.index, "index") }
      : place;
  };
  const target = settled(original);
  const old = givesOld ? kept(target, "old") : target;
  const resolve = (node: Expression): Expression => (node.kind === "current" ? old : mapOperands(node, resolve));
  const value = resolve(given);
  if (target.kind !== "component") return sequence(...before, assign(target, value, span), ...(givesOld ? [old] : []));
  const part = hasEffects(value) ? kept(value, "part") : value;
  const elements = AXES.map((axis): Expression => (axis === target.axis ? part : { ...target, axis, type: FLOAT }));
  return sequence(...before, assign(target.vector, { kind: "vector", elements, type: VECTOR, span }, span), old);
}

/** An `if` chain. A case that falls through gets a copy of what it falls into. */
function asTests({ subject, cases, label, span, comments }: Switch, locals: NewLocals): Body {
  const isSimple = subject.kind === "variable" || subject.kind === "literal";
  const value = isSimple ? subject : locals.add("choice", subject.type, span);
  const codeFrom = (index: number): Statement[] => {
    const body = cases[index]?.body ?? [];
    return index < cases.length && canComplete(body) ? [...body, ...codeFrom(index + 1)] : [...body];
  };
  const arm = (index: number): Body => {
    const code = index < 0 ? [] : codeFrom(index);
    const end = code.findIndex((node) => node.kind === "break" && node.target === label);
    return end < 0 ? code : code.slice(0, end);
  };
  let chain = arm(cases.findIndex((each) => !each.value));
  let tests: Expression[] = [];
  for (let index = cases.length - 1, owner = index; index >= 0; index--) {
    const own = cases[index]?.value;
    if (tests.length === 0) owner = index;
    if (own) tests.unshift(binary("equal", value, own));
    // Cases that stand together share one test.
    if (tests.length === 0 || (cases[index - 1]?.body.length === 0 && cases[index - 1]?.value)) continue;
    chain = [
      {
        ...when(
          tests.reduce((a, b) => binary("or", a, b)),
          arm(owner),
          chain,
        ),
        comments: cases[index]?.comments,
      },
    ];
    tests = [];
  }
  const code: Body = jumpsTo(chain, "break", label) ? [{ kind: "block", label, body: chain, span }] : chain;
  return [{ kind: "empty", span, comments }, ...(isSimple ? [] : [evaluate(assign(value, subject))]), ...code];
}
