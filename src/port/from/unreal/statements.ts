import { assign, evaluate, literal, when } from "../../../ir/build.js";
import type { ForEach, Statement, Switch } from "../../../ir/statements.js";
import { INT, NAME, STRING } from "../../../ir/types.js";
import type { Expression } from "../../../ir/expressions.js";
import { textOf } from "../../../source/source-file.js";
import { ARRAYS, CALLS, CONVERSIONS } from "../../../engines/unreal/intrinsics.js";
import { counting, give, int, isAggregate, set, wordOf } from "./values.js";
import type { Context } from "./context.js";
import type { Places } from "./variables.js";
import type { Routines } from "./routines.js";
import type { States } from "./states.js";
import type { EngineCalls } from "./engine-calls.js";

type Usual = (node: Statement) => Statement[];

interface StatementContext extends Context {
  readonly places: Pick<Places, "find" | "locals" | "newLocal" | "store">;
  readonly routines: Pick<Routines, "frame" | "leavingBy">;
  readonly states: Pick<States, "global" | "statement">;
  readonly engine: Pick<EngineCalls, "iterate">;
}

/** The statements that UnrealScript has of its own. `usual` raises the others. */
export function raiseStatement(raiser: StatementContext, node: Statement, usual: Usual): Statement[] {
  const { places, routines, states } = raiser;
  const commented = ([first = { kind: "empty", span: node.span }, ...rest]: readonly Statement[]): Statement[] => [
    { ...first, comments: node.comments },
    ...rest,
  ];
  switch (node.kind) {
    case "declare": {
      const { symbol, value, span } = node;
      if (!isAggregate(symbol.type)) return usual(node);
      const place = places.newLocal(symbol.name, symbol.type, span);
      places.locals.set(symbol, place);
      return commented(places.store(place, value).map(evaluate));
    }
    case "return": {
      const { result } = routines.frame;
      if (!result) return usual(node);
      return commented([...(node.value ? places.store(result, node.value) : []).map(evaluate), give(node.span)]);
    }
    case "evaluate": {
      const { expression } = node;
      // A parameter that is changed is first made a copy, which every value is here.
      const isIdle =
        expression.kind === "assign" &&
        expression.target.kind === "variable" &&
        expression.value.kind === "copy" &&
        expression.value.value.kind === "variable" &&
        expression.value.value.symbol === expression.target.symbol;
      const own = isIdle ? [] : states.statement(expression);
      return own ? commented(own) : usual(node);
    }
    case "switch":
      return usual(withoutLowerCase(raiser, node));
    case "forEach":
      return overArray(raiser, node) ?? raiser.engine.iterate(node) ?? usual(node);
    case "if": {
      const { condition } = node;
      const test = condition.kind === "unary" ? condition.operand : condition;
      if (test.kind !== "intrinsic" || test.intrinsic !== CALLS.enterSingular) return usual(node);
      return [when(states.global("inSingular"), raiser.body(node.then)), set(states.global("inSingular"), true)];
    }
    case "try": {
      // Only a `singular` function has one.
      const leave = set(states.global("inSingular"), false);
      return [...routines.leavingBy([leave], raiser.body(node.body))];
    }
    default:
      return usual(node);
  }
}

/** Names need no folding, as each has one spelling. */
function withoutLowerCase(raiser: StatementContext, node: Switch): Switch {
  const [subject] =
    node.subject.kind === "intrinsic" && node.subject.intrinsic === CONVERSIONS.lowerCase ? node.subject.arguments : [];
  if (!subject) return node;
  const isName = subject.type.kind === "name";
  if (!isName && raiser.request.methods?.find("substring")) return node;
  if (!isName) raiser.request.ledger.carry(node.subject.span, "language", "switch", ["letter case matters"]);
  const cases = node.cases.map((arm) => {
    const [{ value }, word] = [arm, wordOf(arm.value)];
    if (!value || word === undefined)
      return {
        ...arm,
        value: value?.kind === "intrinsic" && value.intrinsic === CONVERSIONS.lowerCase ? value.arguments[0] : value,
      };
    const written = textOf(value.span).slice(1, -1);
    return {
      ...arm,
      value: literal(written.toLowerCase() === word ? written : word, isName ? NAME : STRING, value.span),
    };
  });
  return { ...node, subject, cases };
}

function overArray(
  raiser: StatementContext,
  { items, target, body, label, span, comments }: ForEach,
): Statement[] | undefined {
  const [array, counter] = items.kind === "intrinsic" && items.intrinsic === ARRAYS.each ? items.arguments : [];
  const before: Expression[] = [];
  const place = array && raiser.places.find(array, before);
  if (!place || !target) return undefined;
  const index = raiser.temporary("index", INT, span);
  const item = raiser.storage.item(place, index);
  const own = isAggregate(target.type) ? raiser.places.find(target, before, true) : undefined;
  const inner = [
    ...(own
      ? raiser.storage.copy(own, item).map(evaluate)
      : raiser.body([evaluate(assign(target, raiser.done(raiser.storage.scalar(item))))])),
    ...raiser.body([
      ...(counter?.kind === "reference" ? [evaluate(assign(counter.target, raiser.done(index)))] : []),
      ...body,
    ]),
  ];
  return [
    ...before.map(evaluate),
    { ...counting(index, int(0, span), raiser.storage.length(place), inner), label, comments },
  ];
}
