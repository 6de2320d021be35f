import { assign, evaluate, literal, not, variable, when, zeroOf } from "../../ir/build.js";
import { canComplete, hasEffects, jumpsTo } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Comments, If, Statement } from "../../ir/statements.js";
import type { Label } from "../../ir/symbols.js";
import { BOOL, FLOAT, sameType, VOID } from "../../ir/types.js";
import { childAt } from "../../parse/syntax-tree.js";
import type { Span } from "../../source/source-file.js";
import { withComments } from "../comments.js";
import { checkNameIsFree, declareLocal, spanAt, textAt, type Context, type Routine } from "./context.js";
import { assigned, condition, described, isEntity, isKindOf } from "./conversions.js";
import { sequence } from "./evaluation-order.js";
import { fold } from "./folding.js";
import { lowerExpression, storable } from "./lower-expressions.js";
import { refuse } from "./reporter.js";
import { withoutParentheses, type Node } from "./syntax.js";
import { valueTypeAt } from "./type-names.js";

export type BodyContext = Context & { readonly routine: Routine };

export function lowerBlock(context: BodyContext, { children, end }: Node): Statement[] {
  return [...children.flatMap((child) => lowerStatement(context, child)), ...context.comments.remainder(end)];
}

/** Which child of a statement ends its head. */
const BODY_INDEX: Partial<Record<Node["rule"], number>> = { If: 1, While: 1, For: -1, DoWhile: 0 };

function lowerStatement(context: BodyContext, node: Node): Statement[] {
  if (node.rule === "Block") return lowerBlock(context, node);
  const bodyIndex = BODY_INDEX[node.rule];
  const comments = context.comments.around(
    node.start,
    bodyIndex === undefined ? node.end : childAt(node, bodyIndex).start,
  );
  const span = spanAt(context, node);
  const { reporter } = context.program;
  if (node.rule === "Variables") return reporter.attempt(() => lowerLocals(context, node, comments)) ?? [];
  return withComments(reporter.attempt(() => lowerPlain(context, node, span)) ?? [], comments, span);
}

/** A fault in a condition must not hide the body, whose locals the rest of the function may use. */
function lowerCondition(context: BodyContext, node: Node): Expression {
  const test = context.program.reporter.attempt(() => condition(context, lowerExpression(context, node, FLOAT)));
  return test ?? literal(false, BOOL, spanAt(context, node));
}

function lowerEffect(context: Context, node: Node): Expression[] {
  const value = lowerExpression(context, node, VOID);
  return hasEffects(value) ? [value] : [];
}

const OPENING_WORD =
  /^(?:void|float|vector|string|boolean|entity|object|namespace|scriptEvent|if|while|do|for|return|break|continue)$/;

/** The compiler tells what a statement is by the text of its first word, even if that is a variable or follows a `$`. */
function checkOpeningWord(context: Context, node: Node): void {
  const [, dollar, word = ""] = /^(\$\s*)?"?(\w+)/.exec(textAt(context, node)) ?? [];
  if (!OPENING_WORD.test(word) && !context.program.types.find(word)) return;
  const advice = dollar ? `write \`sys.getEntity( "${word}" )\`` : "rename it";
  context.program.reporter.strict(
    "name-as-keyword",
    spanAt(context, node),
    `the game takes \`${word}\` for a type or a keyword at the start of a statement; ${advice}`,
  );
}

function lowerPlain(context: BodyContext, node: Node, span: Span): Statement[] {
  switch (node.rule) {
    case "Evaluate":
      checkOpeningWord(context, node);
      return lowerEffect(context, childAt(node, 0)).map((value) => ({ ...evaluate(value), span }));
    case "If":
      return lowerIf(context, node);
    case "While":
    case "For":
    case "DoWhile":
      return [lowerLoop(context, node, span)];
    case "Break":
    case "Continue": {
      const kind = node.rule === "Break" ? "break" : "continue";
      return [
        {
          kind,
          target: context.routine.loop ?? refuse("jump-outside-loop", span, `\`${kind}\` needs a loop round it`),
          span,
        },
      ];
    }
    case "Return":
      return lowerReturn(context, node.children[0], span);
    default:
      return [];
  }
}

/** An `else if` chain is read in a loop, since it can be very long. */
function lowerIf(context: BodyContext, first: Node): Statement[] {
  const arms: If[] = [];
  let node: Node | undefined = first;
  for (; node?.rule === "If"; node = node.children[2]) {
    const comments = node === first ? undefined : context.comments.around(node.start, childAt(node, 1).start);
    const test = lowerCondition(context, childAt(node, 0));
    arms.push({ ...when(test, lowerStatement(context, childAt(node, 1))), span: spanAt(context, node), comments });
  }
  return arms.reduceRight((otherwise, arm) => [{ ...arm, otherwise }], node ? lowerStatement(context, node) : []);
}

function lowerLoop(context: BodyContext, node: Node, span: Span): Statement {
  const { routine } = context;
  const label: Label = { name: "loop" };
  const lowerBody = (body: Node): Statement[] => {
    const outer = routine.loop;
    routine.loop = label;
    const statements = lowerStatement(context, body);
    routine.loop = outer;
    return statements;
  };
  const lowerTest = (part: Node): Expression | undefined => {
    const test = lowerCondition(context, part);
    return fold(test) === 1 ? undefined : test;
  };
  if (node.rule === "DoWhile") {
    const [body, test] = [lowerBody(childAt(node, 0)), lowerTest(childAt(node, 1))];
    if (test && !jumpsTo(body, "continue", label))
      return { kind: "loop", label, condition: test, testsLast: true, body, span };
    // Here `continue` goes to the top without a test.
    const leave = test ? [when(not(test), [{ kind: "break", target: label, span }])] : [];
    return { kind: "loop", label, body: [...body, ...leave], span };
  }
  const lowerSteps = (steps: Node | undefined): Expression | undefined => {
    const values = steps?.rule === "Steps" ? steps.children.flatMap((part) => lowerEffect(context, part)) : [];
    const last = values.pop();
    return last && sequence(values, last);
  };
  const position = node.children.findIndex(({ rule }) => rule !== "Steps");
  const [start, test, step] = [
    lowerSteps(node.children[0]),
    lowerTest(childAt(node, position)),
    lowerSteps(node.children[position + 1]),
  ];
  const body = lowerBody(childAt(node, -1));
  // `eachFrame` reads better with its wait at the end of the body.
  if (step && !start && !test && canComplete(body) && !jumpsTo(body, "continue", label))
    return { kind: "loop", label, body: [...body, evaluate(step)], span };
  return { kind: "loop", label, start, condition: test, step, body, span };
}

function lowerReturn(context: BodyContext, node: Node | undefined, span: Span): Statement[] {
  const { program, routine } = context;
  const { result } = routine.entry.symbol;
  const value = node && lowerExpression(context, node, result);
  const { kind } = value?.type ?? VOID;
  if (result.kind === "void" && kind === "void") {
    return [
      ...(value && hasEffects(value) ? [evaluate(value)] : []),
      routine.exit ? { kind: "break", target: routine.exit, span } : { kind: "return", span },
    ];
  }
  const mismatch = `this function returns ${described(result)}, not ${described(value?.type ?? VOID)}`;
  const returned = (value && assigned(value, result)) ?? refuse("type-mismatch", span, mismatch);
  if (result.kind === "string" && kind !== "string")
    program.reporter.strict("type-mismatch", span, `${mismatch}; add "" to it`);
  if (result.kind === "float" && kind === "bool") {
    program.reporter.warning(
      "garbled-return",
      span,
      "the game garbles a boolean that is returned as a float, and only its truth survives; the conversion returns 1 or 0",
    );
  }
  if (isEntity(result) && !isEntity(returned.type)) {
    program.reporter.warning(
      "garbled-return",
      span,
      "the game returns null for an object that is returned as an entity; put it in an entity variable first",
    );
    return [
      ...(hasEffects(returned) ? [evaluate(returned)] : []),
      { kind: "return", value: zeroOf(result, span), span },
    ];
  }
  return [{ kind: "return", value: returned, span }];
}

/** A declaration without a value does nothing where it stands. */
function lowerLocals(
  context: BodyContext,
  { children: [typeNode, ...declarators] }: Node,
  comments: Comments | undefined,
): Statement[] {
  const { scope, program } = context;
  const type = typeNode ? valueTypeAt(context, typeNode) : FLOAT;
  if (typeNode && textAt(context, typeNode) === "object")
    program.reporter.strict(
      "name-as-keyword",
      spanAt(context, typeNode),
      "the game takes this for the start of an object; write `entity`",
    );
  return declarators.flatMap((declarator, index) => {
    const [name, span, initial] = [
      textAt(context, childAt(declarator, 0)),
      spanAt(context, declarator),
      declarator.children[2],
    ];
    const own = index === 0 ? comments : undefined;
    checkNameIsFree(context, name, span);
    const earlier = scope.names.get(name);
    const isRepeated = earlier?.kind === "variable" && !earlier.axis && sameType(earlier.symbol.type, type);
    const symbol = isRepeated ? earlier.symbol : declareLocal(context, name, type, span, initial ? undefined : own);
    scope.defineVariable(name, symbol);
    const store =
      initial &&
      program.reporter.attempt(() => {
        const value = lowerExpression(context, initial, type);
        if (
          program.folder.game !== "prey" &&
          value.kind === "component" &&
          value.vector.kind === "variable" &&
          withoutParentheses(initial).rule === "Path"
        ) {
          program.reporter.strict(
            "component-initialiser",
            span,
            `the game refuses a vector's component as a first value; declare \`${name}\`, then assign it`,
          );
        }
        if (
          value.type.kind === "object" &&
          !isEntity(value.type) &&
          type.kind === "object" &&
          !isKindOf(value.type, type)
        ) {
          program.reporter.strict(
            "type-mismatch",
            span,
            `${described(value.type)} is not ${described(type)}; declare \`${name}\`, then assign it`,
          );
        }
        return evaluate(assign(variable(symbol, span), storable(value, type, span), span));
      });
    return store ? withComments([store], own, span) : [];
  });
}
