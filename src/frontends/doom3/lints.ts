import { WEAPON_LINKS } from "../../engines/doom3/constants.js";
import { EVENTS, STATE_EVENTS } from "../../engines/doom3/events.js";
import { EXISTS } from "../../engines/doom3/intrinsics.js";
import type { Expression } from "../../ir/expressions.js";
import { contains } from "../../ir/traverse.js";
import type { Span } from "../../source/source-file.js";
import { spanAt, textAt, type Context } from "./context.js";
import { isKindOf } from "./conversions.js";
import { constantText, fold } from "./folding.js";
import { findMember, lineage, type ObjectEntry } from "./scope.js";
import { withoutParentheses, type Node } from "./syntax.js";
import { didYouMean } from "../../source/suggest.js";

// Mistakes that the game compiles without a word.

/** `-a + b`. With `!`, taking the whole comparison is what authors mean. */
export function checkPrefix(context: Context, prefix: Node, operand: Node): void {
  const sign = textAt(context, prefix);
  const isWider =
    operand.rule === "SumExp" || operand.rule === "CompareExp" || (sign === "~" && operand.rule === "ProductExp");
  const [first] = operand.children;
  if (sign === "!" || !isWider || !first) return;
  const advice = `write \`( ${sign}${textAt(context, first).trim()} )\` to apply it to the first part alone`;
  context.program.reporter.lint(
    "prefix-scope",
    spanAt(context, prefix),
    `the game applies this \`${sign}\` to all of \`${textAt(context, operand).replace(/\s+/g, " ")}\`; ${advice}`,
  );
}

/** `x = a && b`. */
export function checkAssignmentInLogic(context: Context, { children: [first, operator] }: Node): void {
  if (first?.rule !== "AssignExp" || !operator) return;
  const message = `\`=\` binds tighter than \`${textAt(context, operator)}\`, so only what stands before it is assigned; put the right side in parentheses`;
  context.program.reporter.lint("assignment-before-logic", spanAt(context, operator), message);
}

/** The compiler mishandles an assignment beside an operator in two ways. */
export function checkAssignedOperand(
  context: Context,
  leftNode: Node,
  rightNode: Node,
  left: Expression,
  right: Expression,
): void {
  const { reporter } = context.program;
  const [first, second] = [withoutParentheses(leftNode), withoutParentheses(rightNode)];
  const advice = "make the assignment a statement of its own";
  const isField = (value: Expression): boolean =>
    value.kind === "member" || (value.kind === "component" && isField(value.vector));
  const target = second.rule === "AssignExp" ? second.children[0] : undefined;
  if (target && isField(left) && contains(right, (node) => node.kind === "assign" && !isField(node.target)))
    reporter.warning(
      "assigned-operand",
      spanAt(context, second),
      `after reading a field, the game takes \`${textAt(context, target)}\` for its address; ${advice}`,
    );
  const computes = (node: Node | undefined): boolean =>
    node !== undefined && /Exp$|Prefixed|Truncate/.test(withoutParentheses(node).rule);
  if (
    first.rule === "AssignExp" &&
    computes(first.children[2]) &&
    computes(second) &&
    left.type.kind === right.type.kind
  )
    reporter.warning(
      "assigned-operand",
      spanAt(context, first),
      `the game may overwrite the value of this while it computes the other side; ${advice}`,
    );
}

function isSamePlace(a: Expression, b: Expression): boolean {
  return (
    (a.kind === "variable" || a.kind === "member") && b.kind === a.kind && a.symbol === b.symbol && !a.symbol.constant
  );
}

/** What `test` shows to be neither zero nor null when it gives `outcome`. */
function provenPresent(test: Expression, outcome: boolean): Expression[] {
  if (test.kind === "convert" && (!test.via || test.via === EXISTS)) return provenPresent(test.value, outcome);
  if (test.kind === "unary") return test.operator === "not" ? provenPresent(test.operand, !outcome) : [];
  if (test.kind !== "binary") return outcome ? [test] : [];
  const { operator, left, right } = test;
  if (operator === (outcome ? "eagerAnd" : "eagerOr"))
    return [left, right].flatMap((side) => provenPresent(side, outcome));
  const isZero = right.kind === "literal" && !right.value;
  return isZero && (outcome ? ["notEqual", "greater"] : ["equal", "lessOrEqual"]).includes(operator) ? [left] : [];
}

/** A right side that divides by what the left tests, passes it to an event that needs it, or changes a variable. */
export function checkGuard(
  { program: { reporter } }: Context,
  operator: string,
  left: Expression,
  right: Expression,
  span: Span,
): void {
  if (!reporter.checks) return;
  const guarded = provenPresent(left, operator === "&&");
  const isGuarded = (value: Expression | undefined): boolean =>
    guarded.some((place) => value && isSamePlace(place, value));
  const needsGuard = contains(right, (node) => {
    if (node.kind === "binary") return node.operator === "divide" && isGuarded(node.right);
    if (node.kind !== "intrinsic") return node.kind === "assign" || node.kind === "startThread";
    const parameters = EVENTS.get(node.intrinsic.name)?.parameters ?? [];
    return parameters.some(
      ({ type }, index) => type === "entity" && isGuarded(node.arguments.at(index - parameters.length)),
    );
  });
  if (needsGuard)
    reporter.lint(
      "no-short-circuit",
      span,
      `both sides of \`${operator}\` always run, so the left does not guard the right; nest two \`if\`s`,
    );
}

function isDriven(object: ObjectEntry | undefined): boolean {
  return lineage(object).some(
    ({ inferred, scope }) => inferred || scope.names.has("WEAPON_ATTACK") || scope.names.has("AI_DEAD"),
  );
}

/** `receiver` is undefined for `sys`. */
export function checkEvent(
  context: Context,
  name: string,
  receiver: Expression | undefined,
  args: readonly Expression[],
  span: Span,
): void {
  const { program, routine } = context;
  if (!program.reporter.checks) return;
  const seconds = name === "wait" && args[0] ? (fold(args[0]) ?? 1) : 1;
  // Weapons and actors run their threads every frame, and Quake 4 adds a millisecond.
  if (Math.fround(seconds * 1000) < 1 && program.folder.game !== "quake4" && !isDriven(routine?.owner)) {
    program.reporter.lint(
      "wait-zero",
      span,
      "a thread that waits for less than a millisecond never wakes; use `waitFrame()`",
    );
  }
  const object = receiver?.type.kind === "object" ? program.objects.get(receiver.type.symbol) : undefined;
  if (!object || lineage(object).some(({ inferred }) => inferred)) return;
  const state = args[STATE_EVENTS.get(name) ?? -1];
  if (state) program.atEnd.push(() => checkState(context, object, state));
  if (name === "weaponState") program.atEnd.push(() => checkWeapon(context, object));
}

/** The object and its subclasses, any of which an entity may have. */
function family({ program }: Context, { symbol }: ObjectEntry): ObjectEntry[] {
  return [...program.objects.values()].filter((other) =>
    isKindOf({ kind: "object", symbol: other.symbol }, { kind: "object", symbol }),
  );
}

function checkState(context: Context, object: ObjectEntry, state: Expression): void {
  const name = constantText(state);
  if (name === undefined || family(context, object).some((member) => findMember(member, name)?.kind === "function"))
    return;
  const methods = family(context, object)
    .flatMap(lineage)
    .flatMap(({ scope }) => scope.ownNamesOf("function"));
  context.program.reporter.lint(
    "unknown-state",
    state.span,
    `\`${object.name}\` has no method \`${name}\`, so the game stops with an error when this runs${didYouMean(name, methods)}`,
  );
}

function checkWeapon(context: Context, object: ObjectEntry): void {
  const missingIn = (weapon: ObjectEntry): string[] =>
    WEAPON_LINKS.filter((name) => {
      const field = findMember(weapon, name);
      return field?.kind !== "variable" || field.symbol.type.kind !== "bool";
    });
  if (family(context, object).some((member) => missingIn(member).length === 0)) return;
  const fields = missingIn(object)
    .map((name) => `\`boolean ${name};\``)
    .join(", ");
  context.program.reporter.lint(
    "missing-linked-variable",
    object.span,
    `the game cannot attach \`${object.name}\` to a weapon without ${fields}`,
  );
}
