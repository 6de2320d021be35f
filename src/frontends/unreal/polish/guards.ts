import { CALLS, CONVERSIONS, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { convert, use, when } from "../../../ir/build.js";
import type { FunctionDeclaration, VariableDeclaration } from "../../../ir/declarations.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Binary, Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { contains, mapBodies } from "../../../ir/traverse.js";
import { BOOL, isNullable, type Type } from "../../../ir/types.js";
import { holderIn } from "../lower/facts.js";
import { isIterator, unguarded } from "../lower/presence.js";

type Body = readonly Statement[];

function present(type: Type): Type {
  return type.kind === "object" || type.kind === "class" ? { ...type, present: true } : type;
}

/** `Level`, or in UE3 `WorldInfo`, which the game gives each actor before any of its code runs. */
export function isLevelField({ symbol }: VariableDeclaration, owner: TypeSymbol): boolean {
  return owner.name === "Actor" && /^(?:Level|WorldInfo)$/.test(symbol.name) && symbol.type.kind === "object";
}

export function declaredPresent(node: VariableDeclaration): VariableDeclaration {
  const type = present(node.symbol.type);
  const value = node.value && { ...use(CONVERSIONS.assume, [node.value], node.span), typeArguments: [type], type };
  return { ...node, symbol: { ...node.symbol, type }, value };
}

/** Reads through `Level` need no guard of their own, nor those through `Class`. A class's defaults are in no level. */
export function throughLevel(node: Expression, levels: ReadonlyMap<VariableSymbol, VariableSymbol>): Expression {
  if (node.kind === "member" && !isDefaults(node.object)) {
    const { symbol } = node;
    const isClass = symbol.name === "Class" && symbol.constant;
    node = { ...node, symbol: isClass ? { ...symbol, type: present(symbol.type) } : (levels.get(symbol) ?? symbol) };
  }
  const isCertain = (part: Expression | undefined): part is Expression & { kind: "member" } =>
    part?.kind === "member" && isNullable(part.type) && !isNullable(part.symbol.type);
  if (node.kind === "assign" && isCertain(node.target))
    return { ...node, value: { kind: "convert", value: node.value, type: present(node.type), span: node.span } };
  const holder = holderIn(node);
  return isCertain(holder) && !holder.guard ? unguarded(node, holder) : node;
}

function isDefaults(node: Expression): boolean {
  return node.kind === "intrinsic" && node.intrinsic === OBJECTS.defaultsOf;
}

/** `a?.b === 1`, for `(a?.b ?? 0) === 1`. `constantOf` gives the value of a literal or of an enum's member. */
export function withoutIdleFallback(node: Binary, constantOf: (node: Expression) => unknown): Binary {
  const { left, right, operator, via } = node;
  const fallback = "guard" in left ? left.guard?.fallback : undefined;
  if (via || (operator !== "equal" && operator !== "notEqual") || !fallback || !("guard" in left)) return node;
  if (left.type.kind === "name" || left.type.kind === "bool") return node;
  const [own, other] = [constantOf(fallback), constantOf(right)];
  const differs = own === null ? right.kind === "self" : own !== undefined && other !== undefined && own !== other;
  return differs ? { ...node, left: { ...left, guard: {} } } : node;
}

/** An iterator's items are declared as what they are: never None. */
export function givingPresentItems(node: FunctionDeclaration): FunctionDeclaration {
  const { result } = node.symbol;
  if (result.kind !== "opaque" || result.name !== "Items") return node;
  return { ...node, symbol: { ...node.symbol, result: { ...result, arguments: result.arguments?.map(present) } } };
}

export function withPresentItems(node: Expression): Expression {
  const isCast = node.kind === "intrinsic" && node.intrinsic === CALLS.itemsAs && isIterator(node);
  return isCast ? { ...node, typeArguments: node.typeArguments?.map(present) } : node;
}

/** The local or parameter whose being None makes the whole statement do nothing. */
function subjectOf(node: Statement | undefined): (Expression & { kind: "variable" }) | undefined {
  if (node?.kind !== "evaluate") return undefined;
  const { expression } = node;
  if (expression.kind === "assign" && (hasEffects(expression.value) || hasEffects(expression.target))) return undefined;
  let root = expression.kind === "assign" ? expression.target : expression;
  for (let holder = holderIn(root); holder && "guard" in root; holder = holderIn(root)) root = holder;
  const isOwn = root.kind === "variable" && !root.symbol.byReference && isNullable(root.type);
  if (!isOwn || root.kind !== "variable" || (expression.kind === "assign" && root === expression.target))
    return undefined;
  const { symbol } = root;
  const changes = (part: Expression): boolean =>
    (part.kind === "assign" || part.kind === "reference") && "symbol" in part.target && part.target.symbol === symbol;
  return contains(expression, changes) ? undefined : root;
}

/** Puts statements in a row that all go through one variable under one test of it. */
export function underOneTest(body: Body): Body {
  const grouped: Statement[] = [];
  for (let index = 0, first = body[0]; first; first = body[index]) {
    const subject = subjectOf(first);
    let end = index + 1;
    while (subject && subjectOf(body[end])?.symbol === subject.symbol) end++;
    if (subject && end > index + 1) {
      const comments = first.comments?.spaced && { spaced: true as const };
      grouped.push({ ...when(convert(subject, BOOL), body.slice(index, end)), span: subject.span, comments });
    } else grouped.push(mapBodies(first, underOneTest));
    index = end;
  }
  return grouped;
}
