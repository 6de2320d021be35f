import { assign, evaluate, literal, local, not, variable, when } from "../build.js";
import { canComplete, holdsLabel } from "../effects.js";
import { NameScope } from "../names.js";
import type { Statement, SwitchCase } from "../statements.js";
import type { Label } from "../symbols.js";
import { rewriteStatements } from "../traverse.js";
import { STRING } from "../types.js";

type Body = readonly Statement[];

/** The last resort for a tangle of jumps: a loop round a `switch` with a case for each label. Its size is linear. */
export function asDispatchLoop(body: Body): Body {
  const declarations = body.filter(({ kind }) => kind === "declare");
  const code = reached(flatten(body.filter(({ kind }) => kind !== "declare")));
  const span = code[0]?.span;
  if (!span) return body;
  const [next, loop, scope, names] = [
    local("nextLabel", STRING),
    { name: "jumping" },
    new NameScope(),
    new Map<Label, string>(),
  ];
  const nameOf = (label: Label): ReturnType<typeof literal> => {
    names.set(label, names.get(label) ?? scope.claim(label.name));
    return literal(names.get(label), STRING, span);
  };
  const cases: (SwitchCase & { body: Statement[] })[] = [{ value: literal("", STRING, span), body: [], span }];
  const jumping = rewriteStatements(code, (node) =>
    node.kind === "goto"
      ? [
          { ...evaluate(assign(variable(next, node.span), nameOf(node.target))), comments: node.comments },
          { kind: "continue", target: loop, span: node.span },
        ]
      : node,
  );
  for (const node of jumping) {
    if (node.kind === "label")
      cases.push({ value: nameOf(node.label), body: [], span: node.span, comments: node.comments });
    else cases.at(-1)?.body.push(node);
  }
  const choice: Statement = { kind: "switch", label: { name: "choice" }, subject: variable(next, span), cases, span };
  const exit: Body = canComplete([choice]) ? [{ kind: "break", target: loop, span }] : [];
  return [
    ...declarations,
    { kind: "declare", symbol: next, value: literal("", STRING, span), span },
    { kind: "loop", label: loop, body: [choice, ...exit], span },
  ];
}

/** A statement that is only ever entered at a label leaves a head that nothing reaches. */
function reached(code: Body): Body {
  let isReached = true;
  return code.filter((node) => {
    const isKept = isReached || node.kind === "label";
    isReached = isKept && canComplete([node]);
    return isKept;
  });
}

/** Takes apart each statement that holds a label, so that all labels stand in one list. */
function flatten(body: Body): Statement[] {
  return body.flatMap((node): Statement[] => {
    if (node.kind === "label" || !holdsLabel(node)) return [node];
    const { span } = node;
    const [top, next, end] = [{ name: "top" }, { name: "next" }, { name: "end" }];
    const goto = (target: Label): Statement => ({ kind: "goto", target, span });
    const mark = (label: Label): Statement => ({ kind: "label", label, span });
    const inner = (list: Body): Statement[] =>
      flatten(
        rewriteStatements(list, (jump) =>
          "target" in jump && "label" in node && jump.target === node.label
            ? goto(jump.kind === "break" ? end : next)
            : jump,
        ),
      );
    const remarks: Statement = { kind: "empty", span, comments: node.comments };
    switch (node.kind) {
      case "if":
        return [
          remarks,
          when(not(node.condition), [goto(next)]),
          ...inner(node.then),
          goto(end),
          mark(next),
          ...inner(node.otherwise),
          mark(end),
        ];
      case "loop": {
        const test = node.condition ? [when(not(node.condition), [goto(end)])] : [];
        const [start = [], step = []] = [node.start, node.step].map((part) => (part ? [evaluate(part)] : []));
        return [
          remarks,
          ...start,
          mark(top),
          ...(node.testsLast ? [] : test),
          ...inner(node.body),
          mark(next),
          ...step,
          ...(node.testsLast ? test : []),
          goto(top),
          mark(end),
        ];
      }
      case "block":
        return [remarks, ...inner(node.body), mark(end)];
      case "switch": {
        const arms = node.cases.map((arm) => ({ arm, label: { name: "case" } }));
        const choose = { ...node, label: top, cases: arms.map(({ arm, label }) => ({ ...arm, body: [goto(label)] })) };
        return [choose, goto(end), ...arms.flatMap(({ arm, label }) => [mark(label), ...inner(arm.body)]), mark(end)];
      }
      default:
        throw new Error(`a jump cannot enter a ${node.kind} statement`);
    }
  });
}
