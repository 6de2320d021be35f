import { ROTATOR } from "../../../engines/unreal/intrinsics.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { BOOL, FLOAT, NAME, STRING, VECTOR, type Type } from "../../../ir/types.js";
import { childAt } from "../../../parse/syntax-tree.js";
import { Refusal } from "../../../source/refusal.js";
import { lastName } from "../syntax/literals.js";
import type { Node } from "../syntax/parse.js";
import type { Scope } from "./scope.js";
import { looksLikeConstant } from "../model/naming-habits.js";
import { Weight } from "../model/member-evidence.js";
import { UNKNOWN_ENUM } from "../model/inference.js";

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

/** What a line of defaultproperties shows of its variable's type, or of its elements' type. */
export function typeOfSetting(scope: Scope, { children: [key, ...rest] }: Node): Type | undefined {
  return key && typeOfValue(scope, scope.text(key), rest.at(-1));
}

/** The same for `List.Add(Value)`. */
export function typeOfItem(scope: Scope, { children: [key, , list] }: Node): Type | undefined {
  const item = list?.children[0]?.children[0];
  return key && typeOfValue(scope, scope.text(key), item?.rule === "Setting" ? list : item);
}

function typeOfValue(scope: Scope, name: string, node: Node | undefined): Type | undefined {
  const value = unbraced(node);
  const text = value ? scope.text(value) : "";
  const item = value?.rule === "ValueList" ? value.children[0]?.children[0] : undefined;
  const element = item && item.rule !== "Setting" ? typeOfValue(scope, name, item) : undefined;
  if (element) return element.kind === "array" ? undefined : { kind: "array", element };
  if (/^"/.test(text)) return STRING;
  if (/^(true|false)$/i.test(text)) return BOOL;
  if (/^[-+.\d]/.test(text)) return FLOAT;
  const range = /^\(\s*([xyz]\s*=\s*\(\s*)?(min|max)\s*=/i.exec(text);
  if (range) return scope.program.types.named(scope.owner, range[1] ? "RangeVector" : "Range", false);
  if (/^\(\s*[xyz]\s*=/i.test(text)) return VECTOR;
  if (/^\(\s*(pitch|yaw|roll)\s*=/i.test(text)) return ROTATOR;
  const [, className, path = ""] = /^(\w+)\s*'(.*)'$/.exec(text) ?? [];
  const { program } = scope;
  if (className?.toLowerCase() === "class") return { kind: "class", symbol: program.engineClass("Object").symbol };
  if (className && path) return (program.findClass(lastName(className)) ?? program.engineClass("Object")).type;
  if (/^none$/i.test(text)) return program.engineClass("Object").type;
  if (/^[rgba]=/i.test(text.slice(1))) return program.types.named(scope.owner, "Color");
  if (item?.rule === "Setting") return program.inference.anonymousStruct(name);
  if (looksLikeConstant(text)) return UNKNOWN_ENUM;
  return /^'?\w+'?$/.test(text) ? NAME : undefined;
}
