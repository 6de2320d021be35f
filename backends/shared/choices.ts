import { canComplete, holdsLabel } from "../../src/ir/effects.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { If, Statement, Switch, SwitchCase } from "../../src/ir/statements.js";
import { bodiesOf } from "../../src/ir/traverse.js";
import { areAlike } from "../../src/port/simplify/algebra.js";

const FEWEST_CASES = 3;

/** A chain of `else if`s as a `switch`, if each test compares one int variable with constants. */
export function switchOf(chain: readonly If[]): Pick<Switch, "subject" | "cases"> | undefined {
  const tests = chain.map(({ condition }) => alternativesOf(condition));
  const [first] = tests.flat();
  const subject = first?.kind === "binary" ? first.left : undefined;
  if (chain.length < FEWEST_CASES || subject?.kind !== "variable" || subject.type.kind !== "int") return undefined;
  const valueOf = (test: Expression): Expression[] =>
    test.kind === "binary" && test.operator === "equal" && areAlike(test.left, subject) && test.right.kind === "literal"
      ? [test.right]
      : [];
  const cases = chain.map(({ then }, index) => ({ values: tests[index]?.flatMap(valueOf) ?? [], body: then }));
  const values = cases.flatMap((each) => each.values);
  const isDistinct = values.every((value, index) => values.findIndex((other) => areAlike(value, other)) === index);
  if (
    values.length < tests.flat().length ||
    !isDistinct ||
    chain.slice(0, 1).some((node) => holdsLabel(node) || breaksOut(node))
  )
    return undefined;
  const [rest, { span }] = [chain.at(-1)?.otherwise ?? [], subject];
  const leave: Statement = { kind: "break", target: { name: "switch" }, span };
  const arms = cases.flatMap(({ values: own, body }) =>
    own.map((value, index): SwitchCase => {
      const isShared = index < own.length - 1;
      return { value, body: isShared ? [] : [...body, ...(canComplete(body) ? [leave] : [])], span };
    }),
  );
  return { subject, cases: rest.length > 0 ? [...arms, { body: rest, span }] : arms };
}

function alternativesOf(test: Expression): Expression[] {
  return test.kind === "binary" && test.operator === "or"
    ? [...alternativesOf(test.left), ...alternativesOf(test.right)]
    : [test];
}

function breaksOut(node: Statement): boolean {
  return node.kind === "break" || (node.kind !== "loop" && bodiesOf(node).some((body) => body.some(breaksOut)));
}
