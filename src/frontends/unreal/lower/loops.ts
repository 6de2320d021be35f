import { ARRAYS, itemsOf } from "../../../engines/unreal/intrinsics.js";
import { assign, evaluate, literal } from "../../../ir/build.js";
import { jumpsTo } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import type { ForEach, Loop, Statement } from "../../../ir/statements.js";
import type { Label } from "../../../ir/symbols.js";
import { rewriteStatements } from "../../../ir/traverse.js";
import { INT, isNullable, typeName } from "../../../ir/types.js";
import { isAssignable } from "../../../ir/validate.js";
import { childAt } from "../../../parse/syntax-tree.js";
import type { Span } from "../../../source/source-file.js";
import { Refusal } from "../../../source/refusal.js";
import type { ClassEntity, FunctionEntity } from "../model/entities.js";
import type { Node } from "../syntax/parse.js";
import { argumentNodes, lowerArguments, type Arguments } from "./arguments.js";
import { infer } from "./callees.js";
import { callWith, itemsAs } from "./calls.js";
import { assumeDespite, costOf } from "./conversions.js";
import { isGuess, noteNeeded, noteWritten } from "./guesses.js";
import { lower } from "./expressions.js";
import { findFunction, outers } from "./names.js";
import { holderOf, lowerPostfix } from "./postfix.js";
import { isNone, useAs, type Scope } from "./scope.js";
import { asPlace, constantNumber, referenceTo } from "./values.js";
import { Weight } from "../model/member-evidence.js";

interface Iteration {
  readonly items: Expression;
  readonly target: Expression | undefined;
}

/** Lowers the body of `for (i = 0; i < 4; i++)` knowing that `i` stays in range, so that indexes need no check. */
export function whileCounting<T>(
  scope: Scope,
  { start, condition, step }: Pick<Loop, "start" | "condition" | "step">,
  body: Node,
  work: (body: Node) => T,
): T {
  const counter =
    start?.kind === "assign" && start.target.kind === "variable" && (constantNumber(scope, start.value) ?? -1) >= 0
      ? start.target.symbol
      : undefined;
  const isCounter = (node: Expression): boolean => node.kind === "variable" && node.symbol === counter;
  const climbs =
    step?.kind === "assign" &&
    isCounter(step.target) &&
    step.value.kind === "binary" &&
    step.value.operator === "add" &&
    step.value.left.kind === "current" &&
    constantNumber(scope, step.value.right) === 1;
  const isBounded = condition?.kind === "binary" && /^less/.test(condition.operator) && isCounter(condition.left);
  const limit = climbs && isBounded ? constantNumber(scope, condition.right) : undefined;
  if (!counter || limit === undefined || counter.storage !== "local") return work(body);
  const changes = new RegExp(
    `\\b${counter.name}\\s*(?:[-+*/]?=(?!=)|\\+\\+|--)|(?:\\+\\+|--)\\s*${counter.name}\\b`,
    "i",
  );
  if (changes.test(scope.text(body))) return work(body);
  scope.counters.set(counter, condition?.kind === "binary" && condition.operator === "less" ? limit : limit + 1);
  try {
    return work(body);
  } finally {
    scope.counters.delete(counter);
  }
}

interface BodyLowerer {
  readonly scope: Scope;
  statement(node: Node): Statement[];
  within(label: Label, isLoop: boolean, work: () => Statement[]): Statement[];
}

export function lowerForEach(statements: BodyLowerer, node: Node, span: Span): Statement[] {
  const { scope } = statements;
  const head = childAt(node, 0);
  const iteration = iterate(scope, head.children.slice(0, -1), argumentNodes(childAt(head, -1)), scope.span(head));
  const label = { name: "loop" };
  if (iteration.target) noteWritten(scope, iteration.target);
  const target = iteration.target && asPlace(scope, iteration.target);
  if (target && !isAssignable(target))
    throw new Refusal("not-assignable", target.span, "`foreach` needs a variable to set");
  const loop: ForEach = {
    kind: "forEach",
    label,
    target,
    items: iteration.items,
    body: statements.within(label, true, () => statements.statement(childAt(node, 1))),
    span,
  };
  if (!target || !isNullable(target.type) || !isReadLater(scope, target, node)) return [loop];

  // An iterator that runs out leaves its variable None, which scripts test to learn whether the loop was left early.
  const reset = evaluate(assign(target, literal(null, target.type, span), span));
  if (!jumpsTo(loop.body, "break", label)) return [loop, reset];
  const search = { name: "search" };
  const body = rewriteStatements(loop.body, (part) =>
    part.kind === "break" && part.target === label ? { ...part, target: search } : part,
  );
  return [{ kind: "block", label: search, body: [{ ...loop, body }, reset], span }];
}

/** Whether the next mention of a local after the loop may be something other than another `foreach` over it. */
function isReadLater(scope: Scope, target: Expression, loop: Node): boolean {
  const end = scope.place.function?.syntax?.node.end;
  if (target.kind !== "variable" || target.symbol.storage !== "local" || end === undefined) return true;
  const mention = new RegExp(`(foreach\\b[^;{]*?)?(?<![\\w.'])${target.symbol.name}\\b(\\s*=(?!=))?`, "i");
  const next = mention.exec(scope.text({ start: loop.end, end }));
  return next !== null && !next[1] && !next[2];
}

function iterate(scope: Scope, parts: readonly Node[], args: Arguments<Node>, span: Span): Iteration {
  const { program } = scope;
  const last = parts.at(-1);
  const name = last?.rule === "name" || last?.rule === "Member" ? scope.text(last.children[0] ?? last) : "";
  const key = name.toLowerCase();
  const before = parts.length > 1 && name ? holderOf(scope, parts.slice(0, -1), name) : undefined;
  let receiver = before && "value" in before ? before.value : undefined;
  const holder = receiver ? program.classOf(receiver.type) : parts.length === 1 ? scope.owner : undefined;
  let entity = receiver ? holder && program.member(holder, "functions", key) : holder && findFunction(scope, key);
  for (const outer of entity || parts.length > 1 ? [] : outers(scope, span)) {
    if (!entity) [entity, receiver] = [program.member(outer.entity, "functions", key), outer.object];
  }
  if (entity?.item) return overIterator(scope, entity, receiver, args, span);
  const isUnknown = holder && !entity && !program.member(holder, "fields", key) && !scope.locals.has(key);
  if (isUnknown && (!program.hasLaterSyntax || /^class\b/i.test(scope.text(args[0] ?? { start: 0, end: 0 })))) {
    const inferred = infer(scope, holder, { name, span }, before?.kind === "static");
    const values = lowerArguments(scope, inferred, args, span);
    const isItem = (value: Expression | undefined): boolean =>
      value !== undefined && isAssignable(value) && value.type.kind === "object";
    program.inference.members.makeIterator(inferred, Math.max(0, values.findIndex(isItem)));
    return overIterator(scope, inferred, parts.length > 1 ? receiver : undefined, args, span);
  }
  return overArray(
    scope,
    lowerPostfix(scope, parts, { element: args[0] && { type: lower(scope, args[0]).type } }),
    args,
    span,
  );
}

function overIterator(
  scope: Scope,
  entity: FunctionEntity,
  receiver: Expression | undefined,
  args: Arguments<Node>,
  span: Span,
): Iteration {
  const values = lowerArguments(scope, entity, args, span);
  const target = entity.item && values[entity.parameters.indexOf(entity.item)];
  if (
    target &&
    entity.item &&
    entity.syntax &&
    !isGuess(scope, target) &&
    target.type.kind !== entity.item.symbol.type.kind
  )
    scope.program.strictly(
      "type-mismatch",
      target.span,
      `${entity.name} gives ${typeName(entity.item.symbol.type)}, not ${typeName(target.type)}`,
    );
  if (target && values[0]?.kind === "typeValue" && scope.program.isStrict) checkItemClass(scope, values[0], target);
  if (values[0]?.kind === "typeValue") scope.session.links.onlyTesting(values[0]);
  const items = callWith(scope, entity, values, span, { receiver });
  return { target, items: target ? itemsAs(scope, items, target.type) : items };
}

function checkItemClass({ program }: Scope, sought: Expression, target: Expression): void {
  const [item, holder] = [program.classOf(sought.type), program.classOf(target.type)];
  if (!item || !holder || target.type.kind !== "object" || program.isChildOf(item, holder)) return;
  const isUnsure = (one: ClassEntity): boolean => !one.outline?.syntax || program.isInterface(one);
  if ([item, holder].some((one) => program.lineage(one).some(isUnsure))) return;
  const message = `this gives every ${item.name}, which a variable of class ${holder.name} cannot hold`;
  program.strictly("type-mismatch", target.span, message);
}

function overArray(scope: Scope, given: Expression, [item, index]: Arguments<Node>, span: Span): Iteration {
  const element = item && isGuess(scope, given) ? lower(scope, item).type : undefined;
  if (element) noteNeeded(scope, given, { kind: "array", element }, Weight.exact);
  const array =
    element && given.type.kind !== "array" ? assumeDespite(scope, given, { kind: "array", element }) : given;
  if (array.type.kind !== "array")
    throw new Refusal("not-iterator", span, "`foreach` needs an iterator function or a dynamic array");
  const isGuessed = isGuess(scope, array);
  if (!scope.program.hasLaterSyntax && !isGuessed)
    scope.program.strictly("dialect", span, "`foreach` over an array came with UE3; use `for`");
  const target = item && lower(scope, item, { type: array.type.element });
  const position = index && lower(scope, index, { type: INT });
  const counter = position && !isNone(position) ? [referenceTo(scope, position)] : [];
  const items = useAs(itemsOf(array.type.element), ARRAYS.each, [array, ...counter], span);
  const sample: Expression = { kind: "current", type: array.type.element, span };
  if (target && !isGuessed && target.type.kind !== "object" && costOf(scope, sample, target.type) === undefined) {
    throw new Refusal(
      "type-mismatch",
      target.span,
      `the array holds ${typeName(sample.type)}, not ${typeName(target.type)}`,
    );
  }
  return { target, items: target ? itemsAs(scope, items, target.type) : items };
}
