import { CLASSES, commandsNamed, FIELD_NAMES } from "../../../engines/mohaa/classes.js";
import * as mohaa from "../../../engines/mohaa/intrinsics.js";
import type { Binary, Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { Intrinsic } from "../../../ir/intrinsics.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { DYNAMIC } from "../../../ir/types.js";

/** The fields of `level`, those of `game`, and those of everything else. */
export type Table = "level" | "game" | "entities";
export type Field = `${Table}.${string}`;
/** Something that can be given a type: a variable, a parameter, or all the fields of one name in a table. */
export type Slot = VariableSymbol | Field;
/** The view through which a slot is read. See the runtime's `typedScope`. */
export type Shape = "entity" | "array" | "number" | "float";

export function isUseOf(node: Expression | undefined, intrinsic: Intrinsic): node is IntrinsicUse {
  return node?.kind === "intrinsic" && node.intrinsic === intrinsic;
}

export function tableOf(holder: Expression | undefined): Table {
  return isUseOf(holder, mohaa.SCOPES.level) ? "level" : isUseOf(holder, mohaa.SCOPES.game) ? "game" : "entities";
}

export function slotOf(node: Expression | undefined): Slot | undefined {
  if (node?.kind === "variable") return node.type === DYNAMIC || node.type === mohaa.LISTENER ? node.symbol : undefined;
  if (node?.kind !== "intrinsic" || !mohaa.isField(node.intrinsic)) return undefined;
  return `${tableOf(node.arguments[0])}.${node.intrinsic.name}`;
}

export function partsOf(field: Field): [table: Table, name: string] {
  return field.split(".") as [Table, string];
}

/** Whether a typed entity has a method of this name, unless its file declares a field of it. */
export function isMethodName(name: string): boolean {
  return commandsNamed(name).length > 0 && !FIELD_NAMES.has(name);
}

/** What a command is sent to. */
export function receiverOf(node: Expression): Expression | undefined {
  const [first] = node.kind === "intrinsic" && node.intrinsic.access === "receiver" ? node.arguments : [];
  return isUseOf(first, mohaa.TELL) ? first.arguments[0] : undefined;
}

export function isInt({ type }: Expression): boolean {
  return type.kind === "int";
}

/** Whether JavaScript's brackets can take the key of an array, and not mistake it for an int or for a member. */
export function isWordKey(key: Expression): boolean {
  const text = key.kind === "literal" && key.value;
  return typeof text === "string" && !/^(?:-?\d+|size)$/.test(text) && !(text in Object.prototype);
}

/** The side of a comparison whose other side is an int, and one that a float holds exactly if it is a constant. */
export function comparedWithInt({ via, left, right }: Binary): Expression | undefined {
  const isModest = (side: Expression): boolean =>
    isInt(side) && (side.kind !== "literal" || Math.abs(Number(side.value)) < 2 ** 24);
  if (via?.result.kind !== "bool") return undefined;
  return isModest(right) ? left : isModest(left) ? right : undefined;
}

const ENGINE_FIELDS = new Map<Field, Set<string>>();
for (const { name: owner, fields } of CLASSES) {
  const table = owner === "Level" ? "level" : owner === "Game" ? "game" : "entities";
  for (const { name, kind } of fields)
    ENGINE_FIELDS.set(`${table}.${name}`, (ENGINE_FIELDS.get(`${table}.${name}`) ?? new Set<string>()).add(kind));
}

/** The shapes that would not belie what the engine keeps in the slot, if it keeps anything there. */
export function possibleShapes(slot: Slot): readonly Shape[] {
  const kinds = typeof slot === "string" ? ENGINE_FIELDS.get(slot) : undefined;
  if (!kinds || (kinds.size === 1 && kinds.has("any"))) return ["array", "entity", "number"];
  if (kinds.has("float")) return ["float"];
  if (kinds.has("int") || kinds.has("bool")) return ["number"];
  return kinds.has("vector") ? [] : ["entity"];
}
