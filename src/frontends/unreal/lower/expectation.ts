import { ROTATOR } from "../../../engines/unreal/intrinsics.js";
import { FLOAT, VECTOR, type Type } from "../../../ir/types.js";
import { childOf } from "../../../parse/syntax-tree.js";
import { storable, type Scope } from "./scope.js";
import { typeFromName } from "../model/naming-habits.js";
import { assumeDespite } from "./conversions.js";
import { noteArray, noteNeeded } from "./guesses.js";
import type { Expression } from "../../../ir/expressions.js";
import { Weight } from "../model/member-evidence.js";
import { typeOfSetting } from "./settings.js";

/** What the code round an expression says of its type. It picks among enums, and types what must be inferred. */
export interface Expectation {
  readonly type?: Type | undefined;
  /** Other types would do as well. */
  readonly weak?: boolean;
  /** The expression is followed by the member of this name; for an axis, with the member after that, as in `X.Min`; for a call, with the count of its arguments, as in `Remove(2)`. */
  readonly ownerOf?: string;
  /** The expression is indexed, and this is expected of the element. */
  readonly element?: Expectation;
  /** The right operand may tell more, so throw `NeedsContext` rather than guess. */
  readonly probe?: true | undefined;
}

const STRUCTS_BY_MEMBER = [
  [/^[rgba]$/i, "Color"],
  [/^(min|max)$/i, "Range"],
  [/^[xyz]\.(min|max)$/i, "RangeVector"],
] as const;

export class NeedsContext extends Error {}

/** The type for an undeclared member. */
export function guessType(scope: Scope, name: string, expected: Expectation): Type {
  const { inference } = scope.program;
  const { type, weak, ownerOf, element, probe } = expected;
  if (element) return { kind: "array", element: guessType(scope, name, { ...element, probe: undefined }) };
  if (ownerOf !== undefined) {
    if (/^[xyz]$/i.test(ownerOf)) return VECTOR;
    if (/^(pitch|yaw|roll)$/i.test(ownerOf)) return ROTATOR;
    const struct = STRUCTS_BY_MEMBER.find(([member]) => member.test(ownerOf))?.[1];
    const known = struct && scope.program.types.named(scope.owner, struct, false);
    if (known) return known;
    if (isArrayMember(scope, ownerOf)) return { kind: "array", element: inference.anonymous(name) };
    const entity =
      typeFromName(scope.program, name, true) ??
      (/\(|^(default|static|)$/i.test(ownerOf) ? inference.anonymousClass(name).type : inference.anonymous(name));
    return /^(default|static)$/i.test(ownerOf) && "symbol" in entity
      ? { kind: "class", symbol: entity.symbol }
      : entity;
  }
  if (type && !weak) return storable(type);
  const suggested = typeFromDefaults(scope, name) ?? typeFromName(scope.program, name, false);
  if (!suggested && probe) throw new NeedsContext();
  return suggested ?? type ?? FLOAT;
}

export function isArrayMember({ program }: Scope, name: string): boolean {
  const isNew = program.dialect === "ue3" && /^((add|remove)item\(1|insertitem\(2|find\([12])\)$/i.test(name);
  return isNew || /^(length|(insert|remove)\(2\))$/i.test(name);
}

/** A guess that is indexed, or that a member is taken of, as its type does not allow. */
export function reshaped(scope: Scope, value: Expression, expected: Expectation): Expression {
  const type = guessType(
    scope,
    value.kind === "member" || value.kind === "call" ? value.symbol.name : "Unknown",
    expected,
  );
  if (type.kind === "array") noteArray(scope, value);
  else noteNeeded(scope, value, type, Weight.shaped);
  return assumeDespite(scope, value, type);
}

function typeFromDefaults(scope: Scope, name: string): Type | undefined {
  const tree = scope.owner.outline?.syntax?.file.tree;
  const settings = (tree && childOf(tree, "Defaults")?.children) ?? [];
  const setting = settings.find(
    ({ rule, children: [key] }) => rule === "Setting" && key && scope.text(key).toLowerCase() === name.toLowerCase(),
  );
  return setting && typeOfSetting(scope, setting);
}
