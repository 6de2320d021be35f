import { ARRAYS, OPERATORS, ROTATOR } from "../../../engines/unreal/intrinsics.js";
import { call, literal, member, use, variable, zeroOf } from "../../../ir/build.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Axis, Expression, NullGuard } from "../../../ir/expressions.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { contains } from "../../../ir/traverse.js";
import { FLOAT, INT, isNullable, sameType, type Type } from "../../../ir/types.js";
import { isAssignable } from "../../../ir/validate.js";
import type { Span } from "../../../source/source-file.js";
import { Refusal } from "../../../source/refusal.js";
import type { EnumEntity, EnumValue } from "../model/entities.js";
import { isUseOf, useAs, type Scope } from "./scope.js";
import { noteWritten } from "./guesses.js";

// Zeros, copies and places: what follows from structs and arrays being values, and from None being harmless.

const AXES = ["x", "y", "z"] as const;

export function int(value: number, span: Span): Expression {
  return literal(value, INT, span);
}

export function isRotator(type: Type): boolean {
  return sameType(type, ROTATOR);
}

export function zero(scope: Scope, type: Type, span: Span): Expression {
  if (type.kind === "name") return literal("None", type, span);
  if (isRotator(type))
    return use(
      OPERATORS.rot,
      [0, 0, 0].map((angle) => int(angle, span)),
      span,
    );
  if (type.kind === "array" && type.length) {
    return {
      kind: "array",
      elements: Array<Expression>(type.length).fill(zero(scope, type.element, span)),
      type,
      span,
    };
  }
  const struct = scope.program.types.structOf(type);
  if (!struct) return zeroOf(type, span);
  scope.session.links.useTypesOf(scope, struct.owner);
  return call(struct.maker, [], span);
}

/** What fills the gaps of a growing array: a zero, or the function that makes one. */
export function filler(scope: Scope, element: Type, span: Span): Expression {
  const value = zero(scope, element, span);
  if (value.kind !== "call") return value;
  return {
    kind: "functionValue",
    symbol: value.symbol,
    type: { kind: "function", parameters: [], result: element },
    span,
  };
}

export function guardFor(scope: Scope, holder: Expression, result: Type, span: Span): { guard?: NullGuard } {
  if (!isNullable(holder.type)) return {};
  return { guard: result.kind === "void" ? {} : { fallback: zero(scope, result, span) } };
}

export function fieldOf(scope: Scope, object: Expression, symbol: VariableSymbol, span: Span): Expression {
  const { type } = symbol;
  return isNullable(object.type)
    ? { kind: "member", object, symbol, type, span, ...guardFor(scope, object, type, span) }
    : member(object, symbol, span);
}

export function enumTable(scope: Scope, entity: EnumEntity, span: Span): Expression {
  scope.session.links.useTypesOf(scope, entity.owner);
  return { kind: "typeValue", symbol: entity.symbol, type: entity.type, span };
}

export function enumMember(scope: Scope, value: EnumValue, span: Span): Expression {
  const { of, symbol, index } = value;
  scope.session.onUse?.(value, span);
  scope.session.constants.set(symbol, int(index, span));
  return member(enumTable(scope, of, span), symbol, span);
}

export function constantNumber(scope: Scope, node: Expression): number | undefined {
  if (node.kind === "literal") return typeof node.value === "number" ? node.value : undefined;
  if (isUseOf(node, ARRAYS.length))
    return node.arguments[0].type.kind === "array" ? node.arguments[0].type.length : undefined;
  const value = (node.kind === "variable" || node.kind === "member") && scope.session.constants.get(node.symbol);
  return value ? constantNumber(scope, value) : undefined;
}

/** A number that an index is known to stay below, without being negative. */
function limitOf(scope: Scope, index: Expression): number {
  const constant = constantNumber(scope, index);
  if (constant !== undefined) return constant < 0 ? Infinity : constant + 1;
  if (index.kind === "binary" && index.operator === "bitAnd")
    return Math.min(limitOf(scope, index.left), limitOf(scope, index.right));
  if (index.kind === "convert" && !index.via && index.value.type.kind !== "float") return limitOf(scope, index.value);
  if (index.type.kind === "byte") return 256;
  return (index.kind === "variable" && scope.counters.get(index.symbol)) || Infinity;
}

export function elementOf(scope: Scope, array: Expression, index: Expression, span: Span): Expression {
  if (array.type.kind !== "array") throw new Refusal("not-array", span, "only an array can be indexed");
  const { element: type, length } = array.type;
  if (length === undefined) return useAs(type, ARRAYS.at, [array, index, filler(scope, type, span)], span);
  const inRange = limitOf(scope, index) <= length ? index : use(ARRAYS.bounded, [index, int(length, span)], span);
  return { kind: "element", array, index: inRange, type, span };
}

function isAggregate({ kind }: Type): boolean {
  return kind === "struct" || kind === "array";
}

function isFresh(node: Expression): boolean {
  if (node.kind === "conditional") return isFresh(node.then) && isFresh(node.otherwise);
  return (
    !isAssignable(node) &&
    node.kind !== "assign" &&
    node.kind !== "current" &&
    (node.kind !== "convert" || node.via !== undefined)
  );
}

/** The value, copied if it is a struct or an array that something else holds. */
export function owned(value: Expression): Expression {
  return isAggregate(value.type) && !isFresh(value)
    ? { kind: "copy", value, type: value.type, span: value.span }
    : value;
}

/** The local or parameter that the place is, or is a part of. */
export function rootVariable(node: Expression): VariableSymbol | undefined {
  if (node.kind === "variable") return node.symbol;
  if (node.kind === "member") return node.object.type.kind === "struct" ? rootVariable(node.object) : undefined;
  if (node.kind === "element" || node.kind === "component")
    return rootVariable(node.kind === "element" ? node.array : node.vector);
  return isUseOf(node, ARRAYS.at) || isUseOf(node, ARRAYS.slot) ? rootVariable(node.arguments[0]) : undefined;
}

/** A struct or an array of which a part is about to change. */
export function container(scope: Scope, node: Expression): Expression {
  if (node.kind === "variable") scope.changed.add(node.symbol);
  const place = asPlace(scope, node);
  return isUseOf(place, ARRAYS.at) ? { ...place, intrinsic: ARRAYS.slot } : place;
}

/** The expression as the target of a write: dynamic arrays on the way to it grow. */
export function asPlace(scope: Scope, node: Expression): Expression {
  if (node.kind === "member" && node.object.type.kind === "struct")
    return { ...node, object: container(scope, node.object) };
  if (node.kind === "element") return { ...node, array: container(scope, node.array) };
  if (node.kind === "component") return { ...node, vector: asPlace(scope, node.vector) };
  if (!isUseOf(node, ARRAYS.at)) return node;
  return { ...node, arguments: [container(scope, node.arguments[0]), ...node.arguments.slice(1)] };
}

export function referenceTo(scope: Scope, node: Expression): Expression {
  noteWritten(scope, node);
  if (node.kind === "variable" && isAggregate(node.type)) scope.changed.add(node.symbol);
  const target = asPlace(scope, node);
  if (isUseOf(target, ARRAYS.at)) return { ...target, intrinsic: ARRAYS.refAt, type: refType(target.type) };
  return { kind: "reference", target, type: target.type, span: target.span };
}

export function refType(type: Type): Type {
  return { kind: "opaque", name: "Ref", arguments: [type] };
}

/** Refuses a write to a `const` variable, or to a part of one. */
export function checkWritable(scope: Scope, target: Expression): void {
  const { program } = scope;
  if (!program.isStrict || scope.place.inDefaults) return;
  if (target.kind === "component") return checkWritable(scope, target.vector);
  if (target.kind === "element") return checkWritable(scope, target.array);
  if (target.kind !== "member" && target.kind !== "variable") return;
  if (target.kind === "member" && target.object.type.kind === "struct") return checkWritable(scope, target.object);
  const holder = target.kind === "member" ? program.classOf(target.object.type) : undefined;
  const isCertain = !holder || !program.lineage(holder).some((one) => program.inference.hasGuessedParent(one));
  if (program.readOnly.has(target.symbol) && isCertain)
    program.strictly("not-assignable", target.span, `${target.symbol.name} is const, so scripts cannot change it`);
}

/** Stores what `change` makes of the target's old value. */
export function store(
  scope: Scope,
  target: Expression,
  change: (old: Expression) => Expression,
  span: Span,
  givesOld = false,
): Expression {
  noteWritten(scope, target);
  if (isUseOf(target, ARRAYS.length)) {
    const [array] = target.arguments;
    if (array.type.kind === "array" && !array.type.length) {
      const length = change(target);
      if (length.kind === "binary" && length.left === target && scope.program.dialect !== "ue3")
        scope.program.strictly("not-assignable", span, "Length changes only by `=`");
      return use(ARRAYS.resize, [container(scope, array), length, filler(scope, array.type.element, span)], span);
    }
  }
  if (!isAssignable(target) || isUseOf(target, ARRAYS.length))
    throw new Refusal("not-assignable", target.span, "only a variable can be assigned");
  checkWritable(scope, target);
  const current: Expression = { kind: "current", type: target.type, span };
  const value = change(current);
  const element = target.kind === "component" ? target.vector : target;
  if (
    isUseOf(element, ARRAYS.at) &&
    hasEffects(element) &&
    (element !== target || contains(value, (node) => node === current))
  ) {
    return updateElement(scope, target, change, span, givesOld);
  }
  return {
    kind: "assign",
    target: asPlace(scope, target),
    value,
    type: target.type,
    span,
    ...(givesOld && { givesOld }),
  };
}

/** Changes an element of a dynamic array, or an axis of one, with an index that may be evaluated only once. */
function updateElement(
  scope: Scope,
  target: Expression,
  change: (old: Expression) => Expression,
  span: Span,
  givesOld: boolean,
): Expression {
  const element = target.kind === "component" ? target.vector : target;
  const parameter: VariableSymbol = { kind: "variable", name: "old", type: element.type, storage: "parameter" };
  const old = variable(parameter, span);
  const along = (vector: Expression, axis: Axis): Expression => ({
    kind: "component",
    vector,
    axis,
    type: FLOAT,
    span,
  });
  const axes = (changed: Axis): Expression[] =>
    AXES.map((axis) => (axis === changed ? change(along(old, axis)) : along(old, axis)));
  const value: Expression =
    target.kind === "component"
      ? { kind: "vector", elements: axes(target.axis), type: element.type, span }
      : change(old);
  const type: Type = { kind: "function", parameters: [element.type], result: element.type };
  const lambda: Expression = {
    kind: "lambda",
    parameters: [parameter],
    body: [{ kind: "return", value, span }],
    type,
    span,
  };
  const updated = useAs(
    element.type,
    givesOld ? ARRAYS.exchange : ARRAYS.update,
    [referenceTo(scope, element), lambda],
    span,
  );
  return target.kind === "component" ? along(updated, target.axis) : updated;
}
