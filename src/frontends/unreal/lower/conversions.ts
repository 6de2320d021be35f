import { CONVERSIONS, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { binary, convert, literal, use } from "../../../ir/build.js";

import type { Expression } from "../../../ir/expressions.js";
import type { Intrinsic } from "../../../ir/intrinsics.js";
import {
  BYTE,
  FLOAT,
  INT,
  isInteger,
  isNumeric,
  NAME,
  sameType,
  STRING,
  typeName,
  type DeclaredType,
  type Type,
} from "../../../ir/types.js";
import { isAssignable } from "../../../ir/validate.js";
import { Refusal } from "../../../source/refusal.js";
import type { ClassEntity } from "../model/entities.js";
import { isNone, isUseOf, storable, useAs, type Scope } from "./scope.js";
import { enumTable, fieldOf, isRotator, owned, zero } from "./values.js";
import { hasGuessedType, isGuess, isUnknownType, noteConverted, noteNeeded, noteStored } from "./guesses.js";
import { Weight, type Use } from "../model/member-evidence.js";
import { contains } from "../../../ir/traverse.js";
import { hasEffects } from "../../../ir/effects.js";

/** What the compiler charges for each kind of silent conversion, when it chooses among operators. */
export const Cost = { same: 0, widen: 100, narrow: 110, coerce: 150 } as const;
const RANKS: Partial<Record<Type["kind"], number>> = { enum: 0, byte: 0, int: 1, float: 2 };

export function isReference(type: Type): type is DeclaredType {
  return type.kind === "object" || type.kind === "class";
}

export function isDelegate(type: Type): boolean {
  return type.kind === "opaque" && type.name === "Delegate";
}

function hasUnknownAncestry({ program }: Scope, type: Type): boolean {
  const entity = program.classOf(type.kind === "array" ? type.element : type);
  return entity !== undefined && program.lineage(entity).some(({ outline }) => !outline?.syntax);
}

/** Another game may have given the member of a built-in class another type. */
function isOfBuiltIn({ program }: Scope, value: Expression): boolean {
  const isBuiltIn = (node: Expression): boolean => {
    const holder = node.kind === "member" ? program.classOf(node.object.type) : undefined;
    const field = holder && node.kind === "member" && program.member(holder, "fields", node.symbol.name.toLowerCase());
    return !!field && field.owner.origin !== "input" && !/^(Object|Actor)$/.test(field.owner.name);
  };
  return program.inference.isForeign && contains(value, isBuiltIn);
}

function referenceCost({ program }: Scope, from: DeclaredType, to: DeclaredType): number | undefined {
  if (from.kind === to.kind && from.symbol === to.symbol) return Cost.same;
  const [source, target] = [program.classOf(from), program.classOf(to)];
  if (!source || !target) return undefined;
  if (from.kind !== to.kind)
    return from.kind === "class" && /^(object|class|field)$/i.test(target.name) ? Cost.widen : undefined;
  const distance = program.lineage(source).indexOf(target);
  if (distance >= 0) return distance;
  // Conversions to and from an interface are silent, and checked as the game runs.
  return program.isInterface(target) || (program.isInterface(source) && from.kind === "object")
    ? Cost.widen
    : undefined;
}

/** Undefined when the value does not convert without a cast. */
export function costOf(scope: Scope, value: Expression, to: Type, coerce = false): number | undefined {
  if (isNone(value))
    return isReference(to) || isDelegate(to) ? Cost.same : coerce && to.kind === "string" ? Cost.coerce : undefined;
  return typeCost(scope, value.type, to) ?? (coerce && castOf(scope, value, to) ? Cost.coerce : undefined);
}

function typeCost(scope: Scope, from: Type, to: Type): number | undefined {
  const [a, b] = [RANKS[from.kind], RANKS[to.kind]];
  if (a !== undefined && b !== undefined) return a === b ? Cost.same : a < b ? Cost.widen + b : Cost.narrow + a - b;
  if (isReference(from) && isReference(to)) return referenceCost(scope, from, to);
  if (from.kind === "array" && to.kind === "array") {
    const cost = from.length === to.length ? typeCost(scope, from.element, to.element) : undefined;
    return cost !== undefined && cost < Cost.widen ? cost : undefined;
  }
  if (sameType(from, to)) return Cost.same;
  const { types } = scope.program;
  const [source, target] =
    from.kind === "struct"
      ? [types.structOf(from), to.kind === "vector" ? types.find(scope.owner, "vector", false) : types.structOf(to)]
      : [];
  return target?.kind === "struct" && types.descends(source, target) ? 1 : undefined;
}

export interface FitOptions {
  readonly coerce?: boolean;
  /** The target's type is a guess. */
  readonly lenient?: boolean;
  /** How much the target's type says of the value's, should that be a guess. */
  readonly weight?: Use["weight"];
}

/** Converts as an assignment, an argument or a `return` does. */
export function fit(scope: Scope, value: Expression, to: Type, options: FitOptions = {}): Expression {
  const { coerce = false, lenient = false, weight = Weight.exact } = options;
  if (!coerce && !lenient) {
    noteNeeded(scope, value, to, weight);
    noteConverted(scope, value, to);
  }
  if (isNone(value) && (isReference(to) || isDelegate(to))) return literal(null, to, value.span);
  if (isNone(value) && to.kind === "array" && !to.length && scope.program.dialect === "ue3")
    return zero(scope, to, value.span);
  const from = value.type;
  if (from === to) return value;
  const cost = typeCost(scope, from, to);
  if (to.kind === "bool" && isReference(from) && scope.program.sources.variant === "u227") return convert(value, to);
  if (scope.program.isStrict && !coerce && !lenient) checkSilent(scope, value, to);
  if (cost !== undefined && isReference(from) && cost < Cost.widen) return value;
  if (cost !== undefined && !isNumeric(from) && !isReference(from) && from.kind === to.kind)
    return (cost > 0 && !hasEffects(value) && reshapedStruct(scope, value, to)) || value;
  const isLenient = (): boolean => lenient || isGuess(scope, value) || isUnknownType(scope, to);
  const converted = cost !== undefined || coerce || isLenient() ? castOf(scope, value, to) : undefined;
  if (converted) return converted;
  const extended = reshapedStruct(scope, value, to);
  if (extended && scope.program.dialect !== "ue3")
    scope.program.strictly(
      "type-mismatch",
      value.span,
      `${typeName(to)} is needed here, not ${typeName(from)}, which it extends`,
    );
  if (extended) return extended;
  const narrowed = narrowedAsset(scope, value, scope.program.classOf(to));
  if (narrowed && to.kind === "object") return narrowed;
  const mayBeRelated =
    [from, to].every((type) => isReference(type.kind === "array" ? type.element : type)) &&
    ([from, to].some((type) => hasUnknownAncestry(scope, type)) || isOfBuiltIn(scope, value));
  if (from.kind !== "void" && (isLenient() || mayBeRelated)) return assumeDespite(scope, value, to);
  const advice = castOf(scope, value, to) ? `; convert it with ${typeName(to)}(...)` : "";
  const [needed, given] = toldApart(scope, to, from);
  const found = from.kind === "void" ? "a call without a result" : isNone(value) ? "None" : given;
  throw new Refusal("type-mismatch", value.span, `${needed} is needed here, not ${found}${advice}`);
}

/** The names of two types. If they are the same, each follows its class or package. */
export function toldApart({ program }: Scope, a: Type, b: Type): [string, string] {
  const nameOf = (type: Type): string => {
    const entity = typeName(a) === typeName(b) && "symbol" in type && program.declarations.get(type.symbol);
    return entity
      ? `${entity.kind === "class" ? entity.packageName : entity.owner.name}.${typeName(type)}`
      : typeName(type);
  };
  return [nameOf(a), nameOf(b)];
}

/** Conversions that have a clear meaning, but that the compiler wants a cast for. */
function checkSilent(scope: Scope, value: Expression, to: Type): void {
  const { program } = scope;
  if (
    to.kind !== "enum" ||
    !isNumeric(value.type) ||
    sameType(value.type, to) ||
    isGuess(scope, value) ||
    scope.place.inDefaults ||
    scope.place.inTypes
  )
    return;
  if (program.dialect !== "ue3" || value.type.kind === "enum")
    program.strictly(
      "type-mismatch",
      value.span,
      `${toldApart(scope, to, value.type).join(" is needed here, not ")}; convert it with ${typeName(to)}(...)`,
    );
}

/** Converts a value that is to be stored in `target`. */
export function fitInto(scope: Scope, target: Expression, value: Expression): Expression {
  noteStored(scope, target, value);
  return fit(scope, value, target.type, { lenient: hasGuessedType(scope, target) });
}

/** The compiler gives `Texture'Name'` the class that the asset really has, which only its use can tell us. */
export function narrowedAsset(
  scope: Scope,
  value: Expression,
  wanted: ClassEntity | undefined,
): Expression | undefined {
  const named = isUseOf(value, OBJECTS.asset) ? scope.program.classOf(value.type) : undefined;
  if (value.kind !== "intrinsic" || !named || !wanted || !scope.program.isChildOf(wanted, named)) return undefined;
  return {
    ...value,
    type: wanted.type,
    arguments: value.arguments.with(0, scope.session.links.classValue(scope, wanted, value.span)),
  };
}

/** Trusts that a guess has another type, and warns if the two are not even alike. */
export function assumeDespite(scope: Scope, value: Expression, type: Type): Expression {
  const from = value.type;
  const isUnlike = from.kind !== type.kind && !(isReference(from) && isReference(type));
  const { inference } = scope.program;
  // A member that is declared, and does not suit, was wrongly taken for Actor's of that name.
  const isDeclared = isUnlike && value.kind === "member" && !inference.members.guesses.has(value.symbol);
  const holder =
    isDeclared && isUnknownType(scope, value.object.type) ? scope.program.classOf(value.object.type) : undefined;
  if (holder) inference.evidence.isNoActor(holder);
  if (!scope.program.isStrict && isUnlike) {
    const message = `${typeName(type)} is needed here, but other uses suggest ${typeName(from)}`;
    const advice = "so this may not work as it does in the game; name the sources that declare it with --base";
    scope.program.diagnostics.warning("inferred-conflict", value.span, `${message}, ${advice}`);
  }
  return assume(value, type);
}

export function assume(value: Expression, type: Type): Expression {
  return { ...useAs(type, CONVERSIONS.assume, [value], value.span), typeArguments: [type] };
}

/** What `T(value)` does; undefined if there is no such cast. */
export function castOf(scope: Scope, value: Expression, to: Type): Expression | undefined {
  const from = value.type;
  const via = (intrinsic: Intrinsic): Expression => convert(value, to, intrinsic);
  if (isReference(to))
    return isNone(value)
      ? literal(null, to, value.span)
      : isReference(from)
        ? castReference(scope, value, to)
        : undefined;
  if (sameType(from, to)) return value;
  if (isNumeric(to)) {
    if (from.kind === "string")
      return toNumber(to.kind === "float" ? via(CONVERSIONS.toFloat) : convert(value, INT, CONVERSIONS.toInt), to);
    return isNumeric(from) || from.kind === "bool" ? toNumber(value, to) : undefined;
  }
  const isGeometric = from.kind === "vector" || isRotator(from);
  switch (to.kind) {
    case "string":
      return toText(scope, value);
    case "name":
      return from.kind === "string" && scope.program.dialect === "ue3" ? via(CONVERSIONS.toName) : undefined;
    case "bool":
      if (from.kind === "name") return binary("notEqual", value, literal("None", NAME, value.span));
      if (isGeometric || from.kind === "string") return via(CONVERSIONS.toBool);
      return isNumeric(from) || isReference(from) ? convert(value, to) : undefined;
    case "vector":
      return isGeometric || from.kind === "string" ? via(CONVERSIONS.toVector) : vectorPart(scope, value, to);
    default:
      if (isRotator(to) && (isGeometric || from.kind === "string")) return via(CONVERSIONS.toRotator);
      return typeCost(scope, from, to) === undefined ? undefined : value;
  }
}

/** A struct as one that it extends, which drops members; or in UE3 as one that extends it. */
function reshapedStruct(scope: Scope, value: Expression, to: Type): Expression | undefined {
  const { types } = scope.program;
  const [source, target] = [types.structOf(value.type), types.structOf(to)];
  if (!source || !target || !(types.descends(target, source) || types.descends(source, target)) || !isAssignable(value))
    return undefined;
  const entries = [...types.fieldsOf(target)].map(([key, { symbol }]) => ({
    key: symbol.name,
    value: types.fieldsOf(source).has(key)
      ? owned(fieldOf(scope, value, symbol, value.span))
      : zero(scope, symbol.type, value.span),
  }));
  return { kind: "record", entries, type: to, span: value.span };
}

/** The X, Y and Z of a struct that extends Vector. */
function vectorPart(scope: Scope, value: Expression, to: Type): Expression | undefined {
  const struct = typeCost(scope, value.type, to) === undefined ? undefined : scope.program.types.structOf(value.type);
  const fields = struct ? [...scope.program.types.fieldsOf(struct).values()].slice(0, 3) : [];
  const elements = fields.map(({ symbol }) => fieldOf(scope, value, symbol, value.span));
  return struct && { kind: "vector", elements, type: to, span: value.span };
}

function toNumber(value: Expression, to: Type): Expression {
  const from = value.type;
  if (value.kind === "literal" && typeof value.value === "number" && isInteger(from)) {
    if (to.kind === "float") return literal(value.value, FLOAT, value.span);
    if (to.kind === "int" || (value.value & 255) === value.value) return { ...value, type: to };
  }
  if (to.kind === "enum" && RANKS[from.kind] !== 0) return convert(value, BYTE);
  return isInteger(from) && (to.kind === "int" || RANKS[from.kind] === RANKS[to.kind]) ? value : convert(value, to);
}

function toText(scope: Scope, value: Expression): Expression | undefined {
  const { type, span } = value;
  if (isNone(value)) return literal("None", STRING, span);
  const entity =
    type.kind === "enum" && scope.program.dialect === "ue3" ? scope.program.declarations.get(type.symbol) : undefined;
  if (entity?.kind === "enum")
    return convert(use(CONVERSIONS.enumName, [enumTable(scope, entity, span), value], span), STRING);
  if (isInteger(type) || type.kind === "name") return convert(value, STRING);
  const { floatText, boolText, vectorText, rotatorText, objectText } = CONVERSIONS;
  const byKind: Partial<Record<Type["kind"], Intrinsic>> = {
    float: floatText,
    bool: boolText,
    vector: vectorText,
    object: objectText,
    class: objectText,
  };
  const writer = isRotator(type)
    ? rotatorText
    : isDelegate(type) && scope.program.dialect === "ue3"
      ? objectText
      : byKind[type.kind];
  return writer && convert(value, STRING, writer);
}

function castReference(scope: Scope, value: Expression, to: DeclaredType): Expression | undefined {
  const { program, session } = scope;
  const { span, type: from } = value;
  const target = program.classOf(to);
  if (!target || !isReference(from)) return undefined;
  const cost = referenceCost(scope, from, to);
  // An upcast writes no code, but decides which declaration a member's name means.
  if (cost !== undefined && cost < Cost.widen)
    return cost === 0 ? value : convert(value, { ...to, ...(from.present && { present: true }) });
  if (to.kind === "class")
    return useAs(storable(to), OBJECTS.castClass, [value, session.links.classValue(scope, target, span, true)], span);
  if (from.kind === "class") return classAsObject(value, target);
  return useAs(storable(to), OBJECTS.cast, [value, session.links.classValue(scope, target, span, true)], span);
}

/** The value as one of a class that can be given any member, if its own class was only a guess and cannot. */
export function opened(scope: Scope, value: Expression): Expression | undefined {
  const { type } = value;
  if (!isReference(type) || !isGuess(scope, value)) return undefined;
  return assume(value, { kind: type.kind, symbol: scope.program.inference.anonymousClass("Unknown").symbol });
}

/** Unreal's classes are objects too. */
export function classAsObject(value: Expression, as: ClassEntity): Expression {
  return {
    ...useAs(as.type, OBJECTS.classObject, [value], value.span),
    typeArguments: [{ kind: "object", symbol: as.symbol, present: true }],
  };
}
