import { CALLS, CONVERSIONS, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { use } from "../../../ir/build.js";
import type { FunctionDeclaration, VariableDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { isNullable, type Type } from "../../../ir/types.js";
import { holderIn } from "../lower/facts.js";
import { isIterator, unguarded } from "../lower/presence.js";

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
export function throughLevel(
  node: Expression,
  asLevel: (field: VariableSymbol) => VariableSymbol | undefined,
): Expression {
  if (node.kind === "member" && !isDefaults(node.object)) {
    const { symbol } = node;
    const isClass = symbol.name === "Class" && symbol.constant;
    const certain = isClass ? { ...symbol, type: present(symbol.type) } : asLevel(symbol);
    if (certain) node = { ...node, symbol: certain };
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

/** `Outer`, as the class that the running one is declared to be `within`. */
export function ownOuter(node: Expression): VariableSymbol | undefined {
  if (node.kind !== "convert" || node.via || node.type.kind !== "object" || node.value.kind !== "member")
    return undefined;
  const { object, symbol } = node.value;
  const isOwn = object.kind === "self" && symbol.name === "Outer" && symbol.type.kind === "object";
  return isOwn && isNullable(node.type) ? { ...symbol, type: present(node.type) } : undefined;
}
