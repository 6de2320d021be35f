import type { VariableSymbol } from "../../../ir/symbols.js";
import { FLOAT, STRING, type Type } from "../../../ir/types.js";
import { childAt } from "../../../parse/syntax-tree.js";
import { Refusal } from "../../../source/refusal.js";
import type { Node } from "../syntax/parse.js";
import { typeOfSetting } from "./expectation.js";
import { type Scope } from "./scope.js";
import { looksLikeConstant } from "../model/naming-habits.js";
import { Weight } from "../model/member-evidence.js";

// The shape of a line of defaultproperties.

/** `Name(Index)=Value`. */
export interface Setting {
  readonly node: Node;
  readonly name: string;
  readonly subscript: string | undefined;
  /** What follows a dot in the name, as in `Offset.Z=1`. */
  readonly inner: Setting | undefined;
  readonly value: Node | undefined;
}

export function readSetting(scope: Scope, node: Node, parts: readonly Node[] = node.children): Setting {
  const [name = node, ...rest] = parts;
  const subscript = rest[0]?.rule === "subscript" ? rest.shift() : undefined;
  const inner = rest[0]?.rule === "name" ? readSetting(scope, node, rest) : undefined;
  return {
    node,
    name: scope.text(name),
    subscript: subscript && scope.text(subscript).slice(1, -1).trim(),
    inner,
    value: inner ? undefined : unbraced(rest[0]),
  };
}

export function unbraced(node: Node | undefined): Node | undefined {
  return node?.rule === "BracedValue" ? unbraced(childAt(node, 0)) : node;
}

export function refuse(scope: Scope, node: Node, reason: string): Refusal {
  return new Refusal("ignored-default", scope.span(node), reason);
}

export function indexOf(scope: Scope, { subscript = "0", node }: Setting, length = 1 << 20): number {
  const index =
    scope.program.types.constantSize(scope.owner, subscript) ??
    scope.program.types.farEnumValue(scope.owner, subscript.toLowerCase())?.index ??
    (looksLikeConstant(subscript) && scope.program.inference.isOpen(scope.owner)
      ? scope.program.inference.constant(subscript, 1, scope.span(node)).value
      : undefined);
  if (index === undefined || index < 0 || index >= length)
    throw refuse(scope, node, `${subscript} is not an index of this array`);
  return index;
}

/** The settings inside `(X=1,Y=2)`. */
export function settingsIn(scope: Scope, list: Node): Setting[] {
  const parts = list.children.flatMap(({ children }) => children);
  const stray = list.rule === "ValueList" ? parts.find(({ rule }) => rule !== "Setting") : list;
  if (stray) throw refuse(scope, stray, "a struct is written as (Member=Value, ...)");
  return parts.map((part) => readSetting(scope, part));
}

/** The named parts of a struct, a vector or a rotator. */
export function partsOf({ program: { types } }: Scope, type: Type): { name: string; type: Type }[] | undefined {
  if (type.kind === "vector") return ["X", "Y", "Z"].map((name) => ({ name, type: FLOAT }));
  const struct = types.structOf(type);
  return struct && [...types.fieldsOf(struct).values()].map(({ symbol }) => symbol);
}

/** The member of a struct that a setting names. */
export function structMember(scope: Scope, type: Type, { name, node, subscript }: Setting): VariableSymbol | undefined {
  const { inference, types } = scope.program;
  const guess = (): Type => {
    const shown = typeOfSetting(scope, node) ?? STRING;
    return subscript === undefined ? shown : { kind: "array", element: shown };
  };
  const symbol = inference.members.structField(types.structOf(type), name, scope.span(node), guess)?.symbol;
  const slot = symbol && inference.members.evidence.slots.get(symbol);
  slot?.uses.push({ type: guess(), weight: Weight.shaped });
  return symbol;
}
