import { ARRAYS, DELEGATE } from "../../../engines/unreal/intrinsics.js";
import { binary, literal, use } from "../../../ir/build.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import { BOOL, INT, STRING, typeName, type Type } from "../../../ir/types.js";
import { Refusal } from "../../../source/refusal.js";
import type { CallSite } from "./callees.js";
import { assume, fitInto } from "./conversions.js";
import { isGuess, isUnknownType, noteNeeded, noteWritten } from "./guesses.js";
import { lower, lowerAs } from "./expressions.js";
import { storable, type Scope } from "./scope.js";
import { container, elementOf, fieldOf, filler, int, owned } from "./values.js";
import { Weight } from "../model/member-evidence.js";
import type { Node } from "../syntax/parse.js";

const ARITIES: Readonly<Record<string, number>> = {
  insert: 2,
  remove: 2,
  add: 1,
  additem: 1,
  insertitem: 2,
  removeitem: 1,
  find: 2,
  sort: 1,
};

/** Unreal 227's verbs that UE3 has under another name. */
const RENAMED_227: Readonly<Record<string, string>> = { add: "additem", removevalue: "removeitem" };

export function isArrayVerb(key: string): boolean {
  return Object.hasOwn(ARITIES, key);
}

/** `List.Remove(0, 1)` and its like. */
export function lowerArrayVerb(
  scope: Scope,
  array: Expression,
  element: Type,
  { name, args, span }: CallSite,
): Expression {
  const { program } = scope;
  const is227 = program.sources.variant === "u227";
  const verb = (is227 && args.length > 0 && RENAMED_227[name.toLowerCase()]) || name.toLowerCase();
  const nodeAt = (index: number): Node => {
    const node = args[index];
    if (!node || args.length > (ARITIES[verb] ?? 1))
      throw new Refusal("argument-count", span, `${name} has the wrong number of arguments`);
    return node;
  };
  const argument = (index: number, type: Type): Expression => lowerAs(scope, nodeAt(index), type);
  const item = (index: number): Expression => {
    const place = elementOf(scope, array, int(0, span), span);
    if (verb === "additem" || verb === "insertitem") noteWritten(scope, place);
    return fitInto(scope, place, lower(scope, nodeAt(index), { type: element }));
  };
  if (array.type.kind === "array" && array.type.length)
    throw new Refusal("not-function", span, `a fixed array has no ${name}`);
  if (verb !== "insert" && verb !== "remove" && !program.hasLaterSyntax && isArrayVerb(verb)) {
    program.strictly("dialect", span, `${name} came with UE3; use Length, Insert and Remove`);
  }
  const changed = (): Expression => container(scope, array);
  // Names compare without regard to case, which the runtime cannot tell from their type.
  const matching = (type: Type): Expression[] => (type.kind === "name" ? [literal(true, BOOL, span)] : []);
  const count = (): Expression => (is227 && args.length < 2 ? int(1, span) : argument(1, INT));
  if (is227 && verb === "size") return use(ARRAYS.length, [array], span);
  if (is227 && (verb === "setsize" || verb === "empty")) {
    const length = verb === "empty" ? int(0, span) : argument(0, INT);
    return use(ARRAYS.resize, [changed(), length, filler(scope, element, span)], span);
  }
  if (is227 && verb === "addunique") {
    const value = item(0);
    if (hasEffects(value) || hasEffects(array))
      throw new Refusal(
        "not-function",
        span,
        `${name} is converted only for a plain value; put this in a variable first`,
      );
    const condition = binary("less", use(ARRAYS.find, [array, value, ...matching(element)], span), int(0, span));
    const then = use(ARRAYS.addItem, [changed(), owned(value)], span);
    const otherwise = use(ARRAYS.find, [array, value, ...matching(element)], span);
    return { kind: "conditional", condition, then, otherwise, type: INT, span };
  }
  switch (verb) {
    case "insert":
      return use(ARRAYS.insert, [changed(), argument(0, INT), count(), filler(scope, element, span)], span);
    case "remove":
      return use(ARRAYS.remove, [changed(), argument(0, INT), count()], span);
    case "add":
      return use(ARRAYS.add, [changed(), argument(0, INT), filler(scope, element, span)], span);
    case "additem":
      return use(ARRAYS.addItem, [changed(), owned(item(0))], span);
    case "insertitem":
      return use(ARRAYS.insertItem, [changed(), argument(0, INT), owned(item(1))], span);
    case "removeitem":
      return use(ARRAYS.removeItem, [changed(), item(0), ...matching(element)], span);
    case "sort":
      return use(ARRAYS.sort, [changed(), argument(0, DELEGATE)], span);
    case "find": {
      const [key] = args;
      if (args.length < 2 || !key) return use(ARRAYS.find, [array, item(0), ...matching(element)], span);
      const struct = program.types.structOf(element);
      const wanted = scope.text(key).replace(/^['"]|['"]$/g, "");
      program.inference.evidence.shows(element, "struct");
      if (!struct && isGuess(scope, array)) {
        const guessed = program.inference.anonymousStruct(`${wanted}Holder`);
        const type: Type = { kind: "array", element: guessed };
        if (!isUnknownType(scope, element)) noteNeeded(scope, array, type, Weight.shaped);
        return lowerArrayVerb(scope, assume(array, type), guessed, { name, args, span, expected: {} });
      }
      const field = program.inference.members.structField(struct, wanted, span, () =>
        storable(lower(scope, args[1] ?? key).type),
      );
      if (!field)
        throw new Refusal("unknown-name", scope.span(key), `${typeName(element)} has no member ${scope.text(key)}`);
      const { name: member, type } = field.symbol;
      return use(
        ARRAYS.findBy,
        [
          array,
          literal(member, STRING, span),
          fitInto(
            scope,
            fieldOf(scope, elementOf(scope, array, int(0, span), span), field.symbol, span),
            lower(scope, nodeAt(1), { type }),
          ),
          ...matching(type),
        ],
        span,
      );
    }
    default:
      throw new Refusal("not-function", span, `an array has no ${name}`);
  }
}
