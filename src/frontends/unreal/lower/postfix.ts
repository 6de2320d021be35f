import { ARRAYS, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { use } from "../../../ir/build.js";
import type { Axis, Expression } from "../../../ir/expressions.js";
import { FLOAT, INT, typeName } from "../../../ir/types.js";
import { childAt } from "../../../parse/syntax-tree.js";
import type { Span } from "../../../source/source-file.js";
import { Refusal } from "../../../source/refusal.js";
import type { ClassEntity, EnumEntity, StateEntity } from "../model/entities.js";
import type { Node } from "../syntax/parse.js";
import { argumentNodes } from "./arguments.js";
import { lowerCall, type CallSite } from "./callees.js";
import { classAsObject, isDelegate, narrowedAsset, opened } from "./conversions.js";
import { hasGuessedType, isGuess, isUnknownType, noteArray, noteNeeded } from "./guesses.js";
import { guessType, reshaped, type Expectation } from "./expectation.js";
import { lower, lowerAs } from "./expressions.js";
import {
  constantValue,
  defaultsOf,
  delegateName,
  functionAsValue,
  readField,
  subclassWith,
  unknownMember,
} from "./names.js";
import { lowerUnary } from "./operators.js";
import { isUseOf, type Scope } from "./scope.js";
import { elementOf, enumMember, fieldOf, int } from "./values.js";
import { Weight } from "../model/member-evidence.js";
import { didYouMean } from "../../../source/suggest.js";
import { partsOf } from "./settings.js";

/** What stands before a dot. */
export type Holder =
  | { readonly kind: "value" | "static" | "const"; readonly value: Expression }
  | { readonly kind: "enum"; readonly entity: EnumEntity }
  | { readonly kind: "super"; readonly from: ClassEntity | undefined; readonly state?: StateEntity }
  | { readonly kind: "global" };

/** A primary expression and the members, calls, indexes and steps that follow it. */
export function lowerPostfix(scope: Scope, parts: readonly Node[], expected: Expectation): Expression {
  const [first, last, before] = [parts[0], parts.at(-1), parts.slice(0, -1)];
  if (!first || !last) throw new Error("an expression has at least one part");
  if (first === last) return lower(scope, first, expected);
  const span = scope.span({ start: first.start, end: last.end });
  switch (last.rule) {
    case "Member": {
      const name = scope.text(childAt(last, 0));
      return select(
        scope,
        holderOf(scope, before, /^[xyz]$/i.test(name) && expected.ownerOf ? `${name}.${expected.ownerOf}` : name),
        name,
        expected,
        span,
      );
    }
    case "Index": {
      const array = lowerPostfix(scope, before, { element: expected });
      const guessed =
        array.type.kind !== "array" && isGuess(scope, array)
          ? reshaped(scope, array, { element: { type: array.type } })
          : array;
      noteArray(scope, array);
      return elementOf(scope, guessed, lowerAs(scope, childAt(last, 0), INT), span);
    }
    case "Arguments": {
      const callee = before.at(-1);
      if (callee?.rule !== "name" && callee?.rule !== "Member")
        throw new Refusal("not-function", span, "only a function can be called");
      const name = scope.text(callee.children[0] ?? callee);
      const site: CallSite = { name, callee, args: argumentNodes(last), expected, span };
      const member = `${name}(${site.args.length})`;
      return lowerCall(scope, callee.rule === "name" ? undefined : holderOf(scope, before.slice(0, -1), member), site);
    }
    default:
      return lowerUnary(scope, "postoperator", last, lowerPostfix(scope, before, { type: INT }), span);
  }
}

export function holderOf(scope: Scope, parts: readonly Node[], memberName: string): Holder {
  const { program, owner } = scope;
  const [first, last] = [parts[0], parts.at(-1)];
  const wordOf = (node: Node | undefined): string =>
    node?.rule === "name" || node?.rule === "Member" ? scope.text(node.children[0] ?? node).toLowerCase() : "";
  const word = wordOf(last);
  if (last && (word === "default" || word === "static" || word === "const")) {
    const given =
      first === last ? scope.self(scope.span(last)) : lowerPostfix(scope, parts.slice(0, -1), { ownerOf: word });
    const value =
      !program.classOf(given.type) && isGuess(scope, given) ? reshaped(scope, given, { ownerOf: word }) : given;
    noteNeeded(scope, value, value.type, Weight.shaped);
    if (!program.classOf(value.type))
      throw new Refusal(
        "type-mismatch",
        value.span,
        `\`.${word}\` needs a class or an object, not ${typeName(value.type)}`,
      );
    if (word === "const" && program.dialect !== "ue3" && !program.inference.isForeign)
      program.strictly("dialect", scope.span(last), "most games before UE3 have no `.const`");
    return word === "default" ? { kind: "value", value: defaultsOf(scope, value) } : { kind: word, value };
  }
  if (first === last && (word === "super" || word === "global"))
    return word === "super" ? { kind: word, from: undefined } : { kind: word };
  if (parts.length === 2 && wordOf(first) === "super" && last?.rule === "Arguments") {
    const [name = last] = argumentNodes(last);
    const state = scope.place.state && program.member(owner, "states", scope.text(name).toLowerCase());
    const from = program.findClass(scope.text(name), owner);
    if (state && !(from && program.isChildOf(owner, from))) return { kind: "super", from: undefined, state };
    if (from) return { kind: "super", from };
    if (program.inference.isOpen(owner)) return { kind: "super", from: undefined };
    throw new Refusal("unknown-type", scope.span(name), `${scope.text(name)} is not a class`);
  }
  const entity = word ? enumNamed(scope, parts, word, memberName.toLowerCase()) : undefined;
  return entity
    ? { kind: "enum", entity }
    : { kind: "value", value: lowerPostfix(scope, parts, { ownerOf: memberName }) };
}

/** `EPhysics.PHYS_Falling`, also after a class or an object. Such a member name is all that tells it from a variable. */
function enumNamed(scope: Scope, parts: readonly Node[], word: string, memberKey: string): EnumEntity | undefined {
  const { program, owner } = scope;
  const isVariable =
    parts.length === 1 &&
    (scope.locals.has(word) || program.member(owner, "fields", word) !== undefined || word === "self");
  const looksLikeValue = memberKey === "enumcount" || memberKey.includes("_");
  if (!looksLikeValue && (isVariable || parts.length > 1)) return undefined;
  const named = program.types.find(owner, word, !isVariable && (parts.length === 1 || word.startsWith("e")));
  return named?.kind === "enum" && (named.values.has(memberKey) || /^enumcount$|_max$/.test(memberKey))
    ? named
    : undefined;
}

function select(scope: Scope, holder: Holder, name: string, expected: Expectation, span: Span): Expression {
  const { program } = scope;
  const key = name.toLowerCase();
  if (holder.kind === "enum") {
    const value = holder.entity.values.get(key);
    return value ? enumMember(scope, value, span) : int(holder.entity.syntax.values.length, span);
  }
  if (holder.kind === "super" || holder.kind === "global")
    throw new Refusal("not-function", span, `only a call can follow \`${holder.kind}\``);
  const { value } = holder;
  const entity = program.classOf(value.type);
  if (!entity) return selectPart(scope, value, name, expected, span);
  if (isUnknownType(scope, value.type) && key === "length" && hasGuessedType(scope, value))
    return selectPart(scope, reshaped(scope, value, { ownerOf: name }), name, expected, span);
  noteNeeded(scope, value, value.type, Weight.shaped);
  const isClassObject = value.type.kind === "class" && holder.kind === "value";
  const of = isClassObject ? program.engineClass("Object") : entity;
  const object = isClassObject ? classAsObject(value, of) : value;
  const field = program.member(of, "fields", key);

  if (field && holder.kind === "value") return readField(scope, object, field, span);
  if (field && !field.syntax) return fieldOf(scope, defaultsOf(scope, value), field.symbol, span);
  const constant = program.types.constant(entity, key);
  if (constant) return constantValue(scope, constant, span);
  const method = program.member(of, "functions", delegateName(key));
  const mayBeField =
    method?.word !== "delegate" &&
    !(expected.type && isDelegate(expected.type)) &&
    expected.type?.kind !== "void" &&
    program.inference.isOpen(of);
  if (method && (!mayBeField || !method.syntax)) return functionAsValue(scope, object, method, expected, span);
  const enumValue = program.types.enumValue(entity, key);
  if (enumValue) return enumMember(scope, enumValue, span);
  const actual = isUseOf(value, OBJECTS.asset) ? subclassWith(scope, of, key) : undefined;
  const narrowed = narrowedAsset(scope, value, actual);
  if (narrowed) return select(scope, { kind: "value", value: narrowed }, name, expected, span);
  const inferred = program.inference.members.field(of, name, () => guessType(scope, name, expected), span);
  if (inferred)
    return fieldOf(scope, holder.kind === "value" ? object : defaultsOf(scope, value), inferred.symbol, span);
  const reopened = isClassObject ? undefined : opened(scope, value);
  if (reopened) return select(scope, { ...holder, value: reopened }, name, expected, span);
  throw unknownMember(scope, of, name, span, "member");
}

/** A member of a vector, a struct or an array. */
function selectPart(scope: Scope, value: Expression, name: string, expected: Expectation, span: Span): Expression {
  const { types } = scope.program;
  const key = name.toLowerCase();
  const suited = (part: Expression): Expression => {
    if (value.type.kind === "array") noteArray(scope, value);
    else noteNeeded(scope, value, value.type, Weight.shaped);
    return part;
  };
  if (value.type.kind === "vector" && /^[xyz]$/.test(key))
    return suited({ kind: "component", vector: value, axis: key as Axis, type: FLOAT, span });
  if (value.type.kind === "array" && value.type.length && key === "length" && !isGuess(scope, value))
    scope.program.strictly("unknown-name", span, "a fixed array has no Length; use ArrayCount");
  if (value.type.kind === "array" && key === "length") return suited(use(ARRAYS.length, [value], span));
  const struct = types.structOf(value.type);
  const field = scope.program.inference.members.structField(struct, name, span, () => guessType(scope, name, expected));
  if (field) scope.session.onUse?.(field, span);
  if (field) return suited(fieldOf(scope, value, field.symbol, span));
  if (isGuess(scope, value)) {
    const assumed = reshaped(scope, value, { ownerOf: name });
    return select(scope, { kind: "value", value: assumed }, name, expected, span);
  }
  const known = value.type.kind === "array" ? ["Length"] : (partsOf(scope, value.type) ?? []).map((part) => part.name);
  throw new Refusal("unknown-name", span, `${typeName(value.type)} has no member ${name}${didYouMean(name, known)}`);
}
