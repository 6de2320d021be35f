import { ARRAYS, CONVERSIONS, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import type { Expression } from "../../../ir/expressions.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { FLOAT, isNumeric, VOID, type Type } from "../../../ir/types.js";
import { UNKNOWN_ENUM } from "../model/inference.js";
import { arrayOf, Weight, type Slot, type Use } from "../model/member-evidence.js";
import { isNone, isUseOf, storable, type Scope } from "./scope.js";

// Which values have only an inferred type, and what their uses say of it.

const ARITHMETIC = /^(add|subtract|multiply|divide|scale)$/;

/** Whether no source declares the type, so that even its kind may be wrong. */
export function isUnknownType(scope: Scope, type: Type): boolean {
  if (type.kind === "array") return isUnknownType(scope, type.element);
  const entity = "symbol" in type ? scope.program.declarations.get(type.symbol) : undefined;
  return type === UNKNOWN_ENUM || (entity?.kind === "class" ? entity : entity?.owner)?.origin === "inferred";
}

/** Whether the value may be of another type than we take it for. */
export function isGuess(scope: Scope, node: Expression): boolean {
  return isUnknownType(scope, node.type) || hasGuessedType(scope, node);
}

/** Whether no declaration that we can trust gives the value's type. */
export function hasGuessedType(scope: Scope, node: Expression): boolean {
  const { inference } = scope.program;
  if (isUseOf(node, CONVERSIONS.assume)) return true;
  switch (node.kind) {
    case "variable":
      return inference.constants.get(node.symbol.name.toLowerCase())?.symbol === node.symbol;
    case "element":
      return hasGuessedType(scope, node.array);
    case "component":
      return isGuess(scope, node.vector);
    case "unary":
      return node.operator === "negate" && isGuess(scope, node.operand);
    case "binary":
      return ARITHMETIC.test(node.operator) && (isGuess(scope, node.right) || isGuess(scope, node.left));
    case "conditional":
      return isGuess(scope, node.then) || isGuess(scope, node.otherwise);
    case "member":
      // An ancestor that we do not have may be declared `within` some class.
      if (node.symbol.name === "Outer" && inference.isForeign) return true;
      return inference.members.guesses.has(node.symbol) || isGuess(scope, node.object);
    case "call":
      return (
        inference.members.guesses.has(node.symbol) || (!!node.receiver && isUnknownType(scope, node.receiver.type))
      );
    case "intrinsic": {
      const isSpawn = node.intrinsic.name === "Spawn";
      const passesOn = isSpawn || [ARRAYS.at, OBJECTS.defaultsOf, OBJECTS.castClass].includes(node.intrinsic);
      const source = passesOn ? node.arguments[Number(isSpawn)] : undefined;
      return source !== undefined && hasGuessedType(scope, source);
    }
    default:
      return false;
  }
}

/** The slot that the value comes from, and how many times that is indexed. */
function sourceOf(scope: Scope, node: Expression, depth = 0): { slot: Slot; depth: number } | undefined {
  if (isUseOf(node, CONVERSIONS.assume)) return sourceOf(scope, node.arguments[0], depth);
  if (isUseOf(node, ARRAYS.at)) return sourceOf(scope, node.arguments[0], depth + 1);
  if (node.kind === "element") return sourceOf(scope, node.array, depth + 1);
  const slot =
    node.kind === "member" || node.kind === "call" || node.kind === "variable"
      ? scope.program.inference.members.evidence.slots.get(node.symbol)
      : undefined;
  return slot && { slot, depth };
}

function record(scope: Scope, node: Expression, use: Use): boolean {
  const source = sourceOf(scope, node);
  if (!source || use.type.kind === "void") return false;
  source.slot.uses.push({ ...use, type: arrayOf(storable(use.type), source.depth) });
  return true;
}

/** The value is used as one of this type. */
export function noteNeeded(scope: Scope, value: Expression, type: Type, weight: Use["weight"]): void {
  if (value.kind === "variable" && value.symbol.constant && !isNumeric(type) && !isUnknownType(scope, type))
    scope.program.inference.showsVariable(value.symbol);
  if (record(scope, value, { type, weight }) || !isNumeric(value.type)) return;
  if (type.kind !== "vector" && type.kind !== "struct") return;
  // Arithmetic that was done in numbers should have been done in vectors or rotators.
  if (value.kind === "unary") noteNeeded(scope, value.operand, type, weight);
  if (value.kind !== "binary") return;
  const guessed = [value.left, value.right].filter((operand) => isGuess(scope, operand));
  const isSum = value.operator === "add" || value.operator === "subtract";
  for (const operand of isSum ? guessed : guessed.slice(0, 1)) noteNeeded(scope, operand, type, Weight.shaped);
}

/** The value is used as an array, of whatever elements. */
export function noteArray(scope: Scope, value: Expression): void {
  record(scope, value, { type: arrayOf(VOID, 1), weight: Weight.shaped });
}

/** The value is stored in the target, or passed for it. Each may tell the type of the other. */
export function noteStored(scope: Scope, target: Expression, value: Expression): void {
  const [to, from] = [sourceOf(scope, target), sourceOf(scope, value)];
  if (to && from) {
    to.slot.peers.set(from.slot, { depth: to.depth, peerDepth: from.depth });
    from.slot.peers.set(to.slot, { depth: from.depth, peerDepth: to.depth });
  } else if (to && isNone(value)) {
    if (to.slot.type().kind !== "class" && to.slot.type().kind !== "opaque")
      record(scope, target, { type: value.type, weight: Weight.shaped });
  } else if (to && value.kind === "literal" && value.type.kind === "int") {
    record(scope, target, { type: FLOAT, weight: Weight.exact });
  } else if (to) {
    const isSure = !hasGuessedType(scope, value) || value.kind === "variable";
    record(scope, target, {
      type: value.type,
      weight: isSure ? Weight.exact : value.kind === "binary" ? Weight.tolerated : Weight.shaped,
      isStored: true,
    });
  }
}

/** What a conversion that the compiler accepted shows of the undeclared types in it. */
export function noteConverted(scope: Scope, value: Expression, to: Type): void {
  const { program } = scope;
  const { evidence } = program.inference;
  const from = value.type;
  if (isNone(value)) return evidence.shows(to, "class");
  if (sourceOf(scope, value) || from === to) return;
  if (isNumeric(to)) evidence.shows(from, "enum");
  if (isNumeric(from)) evidence.shows(to, "enum");
  const [source, target] = [program.classOf(from), program.classOf(to)];
  if (!source || !target || source === target || from.kind !== to.kind) return;
  for (const type of [from, to]) evidence.shows(type, "class");
  evidence.descends(source, target);
}

/** The compiler allows a cast only to a subclass. */
export function noteCast(scope: Scope, value: Expression, to: Type): void {
  const { program } = scope;
  const [source, target] = [program.classOf(value.type), program.classOf(to)];
  if (!source || !target) return;
  program.inference.evidence.shows(to, "class");
  if (sourceOf(scope, value)) return noteNeeded(scope, value, value.type, Weight.shaped);
  program.inference.evidence.shows(value.type, "class");
  if (value.type.kind === to.kind && !hasGuessedType(scope, value)) program.inference.evidence.descends(target, source);
}

/** A place is written, or passed as `out`. */
export function noteWritten(scope: Scope, target: Expression): void {
  const { inference } = scope.program;
  const variableOf = (node: Expression): VariableSymbol | undefined => {
    if (node.kind === "element") return variableOf(node.array);
    if (isUseOf(node, ARRAYS.at)) return variableOf(node.arguments[0]);
    return node.kind === "variable" || node.kind === "member" ? node.symbol : undefined;
  };
  const whole = variableOf(target);
  if (whole) inference.evidence.assigns(whole);
  if (whole?.storage === "global") inference.showsVariable(whole);
  const part = target.kind === "component" ? target.vector : target;
  if (part.kind !== "member" || !isUnknownType(scope, part.object.type)) return;
  const holder = variableOf(part.object);
  // A level, a caller or a class that we do not have may give any other variable its object.
  const field = holder && scope.program.members(scope.owner).fields.get(holder.name.toLowerCase());
  const isOwn =
    holder?.storage === "local" ||
    (field?.symbol === holder &&
      field?.syntax?.modifiers.every((word) => !/^(automated|edit|instanced)/.test(word)) &&
      !field.syntax.editable);
  if (holder && isOwn) inference.evidence.fills(holder, part.object.type);
}
