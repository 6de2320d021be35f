import { ARRAYS, CALLS, GENERIC, OPERATORS, STATES } from "../../../engines/unreal/intrinsics.js";
import { literal, use } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { contains } from "../../../ir/traverse.js";
import { FLOAT, INT, NAME, STRING, typeName, VECTOR, VOID, type Type } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { Refusal } from "../../../source/refusal.js";
import type { ClassEntity, FunctionEntity } from "../model/entities.js";
import { stateFunction } from "../model/members.js";
import type { Node } from "../syntax/parse.js";
import { bindArguments, lowerArguments, type Arguments } from "./arguments.js";
import { isArrayVerb, lowerArrayVerb } from "./array-verbs.js";
import { callWith, type Dispatch } from "./calls.js";
import { assume, classAsObject, isDelegate, opened } from "./conversions.js";
import { hasGuessedType, isGuess, isUnknownType, noteArray, noteNeeded } from "./guesses.js";
import { guessType, isArrayMember, NeedsContext, reshaped, type Expectation } from "./expectation.js";
import { lower, lowerAs, lowerCast } from "./expressions.js";
import { findFunction, functionAsValue, outers, readField, unknownMember } from "./names.js";
import type { Holder } from "./postfix.js";
import { useAs, type Scope } from "./scope.js";
import { int, zero } from "./values.js";
import { UNKNOWN_ENUM } from "../model/inference.js";
import { Weight } from "../model/member-evidence.js";
import { MAP } from "../model/type-resolver.js";
import { chooseOverload } from "./overloads.js";
import { checkStateCall } from "./state-names.js";

// Finds what `Name(...)` means: a function, a delegate, a cast, or one of the forms that only look like a call.

export interface CallSite {
  readonly name: string;
  /** Where the name stands. */
  readonly callee?: Node;
  readonly args: Arguments<Node>;
  readonly expected: Expectation;
  readonly span: Span;
}

export function lowerCall(scope: Scope, holder: Holder | undefined, site: CallSite): Expression {
  if (!holder) return unqualified(scope, site);
  const { program, owner } = scope;
  const key = site.name.toLowerCase();
  switch (holder.kind) {
    case "enum":
    case "const":
      throw new Refusal("not-function", site.span, `${site.name} is not a function`);
    case "super":
      return superCall(scope, holder, site);
    case "global": {
      const self = scope.self(site.span);
      const receiver = scope.isStatic ? self : useAs(self.type, STATES.globalOf, [self], site.span);
      return call(scope, program.member(owner, "functions", key) ?? infer(scope, owner, site), site, { receiver });
    }
    default:
      return onValue(scope, holder.value, holder.kind === "static", site);
  }
}

function call(
  scope: Scope,
  named: FunctionEntity,
  { name, callee, args, expected, span }: CallSite,
  dispatch?: Dispatch,
): Expression {
  const entity = chooseOverload(scope, named, args, span);
  if (callee) scope.session.onUse?.(entity, scope.span(callee));
  const needsResult = entity.symbol.result.kind === "void" && expected.type?.kind !== "void";
  if (needsResult && !entity.syntax && scope.program.inference.members.guesses.has(entity.symbol))
    scope.program.inference.members.addResult(entity, () => guessType(scope, name, expected));
  else if (needsResult && !entity.syntax) scope.program.inference.members.showsResult(entity);
  if (entity.item) throw new Refusal("iterator-call", span, `${name} is an iterator, so only \`foreach\` can call it`);
  const values = lowerArguments(scope, entity, args, span);
  if (scope.program.isStrict) checkStateCall(scope, entity, values, dispatch?.receiver);
  return callWith(scope, entity, values, span, dispatch);
}

export function infer(
  scope: Scope,
  of: ClassEntity,
  { name, span }: Pick<CallSite, "name" | "span">,
  isStatic = false,
): FunctionEntity {
  const entity = scope.program.inference.members.function(of, name, isStatic, span);
  if (!entity) throw unknownMember(scope, of, name, span, "function");
  return entity;
}

function unqualified(scope: Scope, site: CallSite): Expression {
  const { program, owner } = scope;
  const { name, args, span } = site;
  const key = name.toLowerCase();
  const local = scope.locals.get(key);
  if (local && isDelegate(local.type))
    return callDelegate(scope, { kind: "variable", symbol: local, type: local.type, span }, site);
  const special = specialForm(scope, key, site);
  if (special) return special;
  const entity = findFunction(scope, key);
  const [operand] = args;
  const isCastLike = operand !== undefined && args.length === 1;
  const required = entity?.parameters.filter(({ symbol }) => !symbol.optional).length ?? 0;
  // A function wins over a type of its name, unless it cannot take one argument and give a value.
  const isUnfit =
    entity &&
    (entity.syntax ?? !program.inference.members.guesses.has(entity.symbol)) &&
    (entity.parameters.length === 0 ||
      required > 1 ||
      (entity.symbol.result.kind === "void" && site.expected.type?.kind !== "void"));
  if (entity && !(isCastLike && isUnfit)) return call(scope, entity, site);
  const type = isCastLike ? program.types.named(owner, name, false) : undefined;
  if (type && operand) return lowerCast(scope, type, operand);
  const mayLackTypes = program.inference.isOpen(owner) || program.inference.isForeign;
  if (entity && !(isCastLike && mayLackTypes && looksLikeCast(scope, site))) return call(scope, entity, site);
  const field = program.member(owner, "fields", key);
  if (field && isDelegate(field.symbol.type))
    return callDelegate(scope, readField(scope, scope.self(span), field, span), site);
  for (const outer of outers(scope, span)) {
    const method = program.member(outer.entity, "functions", key);
    if (method) return call(scope, method, site, { receiver: outer.object });
  }
  const home = program.findClass(program.sources.homeOfGlobal(key) ?? "");
  const global = home && program.member(home, "functions", key);
  if (global) return call(scope, global, site, { receiver: scope.session.links.classValue(scope, home, span) });
  if (isCastLike && program.inference.isEnum(name) && !program.types.named(owner, name) && mayLackTypes) {
    program.inference.note(name, span);
    return lowerCast(scope, UNKNOWN_ENUM, operand);
  }
  const missingClass = (node: Node): Type | undefined =>
    looksLikeCast(scope, site) ? program.types.class(owner, name, node).type : undefined;
  const far = isCastLike ? (program.types.named(owner, name) ?? missingClass(site.callee ?? operand)) : undefined;
  return far && operand ? lowerCast(scope, far, operand) : call(scope, infer(scope, owner, site, scope.isStatic), site);
}

/** An unknown name that is given one object and yields another is a class, unless it reads as a verb. */
function looksLikeCast(scope: Scope, { name, args: [operand], expected }: CallSite): boolean {
  if (!operand || /^(get|find|make|create|spawn|pick|choose|is|has|can|should)[A-Z]/i.test(name)) return false;
  if (expected.probe) throw new NeedsContext();
  const { inference } = scope.program;
  const isOnlyChoice = findFunction(scope, name.toLowerCase()) !== undefined || !inference.isOpen(scope.owner);
  const givesObject = expected.ownerOf !== undefined || expected.type?.kind === "object";
  if (!givesObject && (inference.isOpen(scope.owner) || !inference.isForeign)) return false;
  const value = lower(scope, operand, { ownerOf: "" });
  return value.type.kind === "object" || (isOnlyChoice && hasGuessedType(scope, value));
}

function isVariable(node: Expression): boolean {
  return node.kind === "self" || (node.kind === "variable" && !node.symbol.constant);
}

function specialForm(scope: Scope, key: string, { name, args, span }: CallSite): Expression | undefined {
  const [first] = args;
  if (key === "vect" || key === "rot" || key === "rng") {
    const parts = args.flatMap((node) => (node ? lowerAs(scope, node, key === "rot" ? INT : FLOAT) : []));
    const range = key === "rng" ? scope.program.types.named(scope.owner, "Range") : undefined;
    if (parts.length !== (range ? 2 : 3))
      throw new Refusal("argument-count", span, `${name} takes ${range ? "two" : "three"} numbers`);
    if (
      args.some((node) => node && !/^[-+]?\s*[\w.]+$/.test(scope.text(node))) ||
      parts.some((part) => contains(part, isVariable))
    ) {
      scope.program.strictly(
        "not-constant",
        span,
        `${name} takes only literal numbers; set the members of a variable instead`,
      );
    }
    if (range)
      return {
        kind: "record",
        entries: parts.map((value, index) => ({ key: index ? "Max" : "Min", value })),
        type: range,
        span,
      };
    return key === "vect" ? { kind: "vector", elements: parts, type: VECTOR, span } : use(OPERATORS.rot, parts, span);
  }
  if (key === "rotang" && scope.program.sources.variant === "u227") {
    const degrees = args.map((node) => Number(node && scope.text(node).replace(/\s|f$/gi, "")));
    if (degrees.length !== 3 || degrees.some(Number.isNaN))
      throw new Refusal("argument-count", span, `${name} takes three literal numbers of degrees`);
    return use(
      OPERATORS.rot,
      degrees.map((angle) => int(Math.round((angle * 65536) / 360), span)),
      span,
    );
  }
  if (key === "nameof" && first && scope.program.dialect !== "ue3")
    scope.program.strictly("dialect", span, "NameOf came with UE3");
  if (key === "nameof" && first) return literal(scope.name(scope.text(first).replace(/^.*\./, "")), NAME, span);
  if (/^array_(?:size|insert|remove)$/.test(key) && first && scope.program.sources.variant === "u227") {
    const verb = key === "array_size" && args.length > 1 ? "SetSize" : name.slice("array_".length);
    return onValue(scope, lower(scope, first, { element: {} }), false, {
      name: verb,
      args: args.slice(1),
      expected: {},
      span,
    });
  }
  if (key === "enumcount" && first)
    return int(scope.program.types.constantSize(scope.owner, scope.text(first)) ?? 0, span);
  return key === "arraycount" && first ? arrayCount(scope, first, span) : undefined;
}

/** Its operand is not evaluated, so a static function may name a field. */
function arrayCount(scope: Scope, operand: Node, span: Span): Expression {
  const { isStatic } = scope;
  scope.isStatic = false;
  let array: Expression;
  try {
    array = lower(scope, operand, { element: {} });
  } finally {
    scope.isStatic = isStatic;
  }
  if (array.type.kind !== "array")
    throw new Refusal("not-array", span, `ArrayCount needs a fixed array, not ${typeName(array.type)}`);
  // An array whose size is a constant that we lack is taken for a dynamic one.
  if (
    !array.type.length &&
    !isGuess(scope, array) &&
    !scope.program.inference.isOpen(scope.owner) &&
    !scope.program.inference.isForeign
  )
    scope.program.strictly("not-array", span, "ArrayCount needs a fixed array; use Length");
  const isPlain = !contains(array, (node) =>
    node.kind === "self" ? isStatic : node.kind !== "variable" && (node.kind !== "member" || node.guard !== undefined),
  );
  return isPlain || !array.type.length ? use(ARRAYS.length, [array], span) : int(array.type.length, span);
}

function onValue(scope: Scope, value: Expression, isStatic: boolean, site: CallSite): Expression {
  const { program } = scope;
  const key = site.name.toLowerCase();
  const ownerOf = `${key}(${site.args.length})`;
  if (value.type.kind === "array" && (isArrayVerb(key) || !hasGuessedType(scope, value))) {
    noteArray(scope, value);
    return lowerArrayVerb(scope, value, value.type.element, site);
  }
  if (value.type === MAP) {
    const reason = "a map is not converted";
    program.diagnostics.warning("map", site.span, `${reason}, so this call fails when it runs`);
    return useAs(site.expected.type ?? INT, CALLS.untranslated, [literal(reason, STRING, site.span)], site.span);
  }
  const entity = program.classOf(value.type);
  if (!entity) {
    const struct = program.types.structOf(value.type);
    const part = struct && program.types.fieldsOf(struct).get(key);
    if (part && isDelegate(part.symbol.type))
      return callDelegate(scope, readField(scope, value, part, site.span), site);
    if (isGuess(scope, value)) return onValue(scope, reshaped(scope, value, { ownerOf }), isStatic, site);
    throw new Refusal("not-function", site.span, `${typeName(value.type)} has no function ${site.name}`);
  }
  if (!hasGuessedType(scope, value) || !isArrayVerb(key)) program.inference.evidence.shows(value.type, "class");
  else if (
    isUnknownType(scope, value.type) &&
    isArrayMember(scope, ownerOf) &&
    !program.member(entity, "functions", key)
  )
    return onValue(scope, reshaped(scope, value, { ownerOf }), isStatic, site);
  if (isStatic && value.kind === "typeValue") program.inference.evidence.isNoActor(entity);
  noteNeeded(scope, value, value.type, Weight.shaped);
  const root = program.engineClass("Object");
  const found = program.member(entity, "functions", key);
  const isOther =
    found?.syntax &&
    isUnknownType(scope, value.type) &&
    found.modifiers.includes("final") &&
    site.args.length > found.parameters.length;
  const method = isOther ? undefined : found;
  if (value.type.kind === "class" && method?.owner === root && method.symbol.storage !== "static") {
    return call(scope, method, site, { receiver: classAsObject(value, root) });
  }
  if (value.type.kind === "class" && !isStatic && method?.syntax && method.owner !== root && !isGuess(scope, value))
    program.strictly("needs-object", site.span, `a class's function is called as \`.static.${site.name}\``);
  const field = method ? undefined : program.member(entity, "fields", key);
  if (field && isDelegate(field.symbol.type))
    return callDelegate(scope, readField(scope, value, field, site.span), site);
  const reopened = method || program.inference.isOpen(entity) ? undefined : opened(scope, value);
  if (reopened) return onValue(scope, reopened, isStatic, site);
  return call(scope, method ?? infer(scope, entity, site, isStatic || value.type.kind === "class"), site, {
    receiver: value,
  });
}

/** In a state, `Super` looks in the states that it extends, and then in the class that declared the nearest of them. */
function superCall(scope: Scope, { from, state }: Holder & { kind: "super" }, site: CallSite): Expression {
  const { program, owner, place, session } = scope;
  const { span } = site;
  const key = site.name.toLowerCase();
  const parentState = from
    ? place.state && from !== owner
      ? program.member(from, "states", place.state.name.toLowerCase())
      : undefined
    : (state ?? place.state?.parent);
  const inState = stateFunction(parentState, key);
  const self = scope.self(span);
  if (inState && !scope.isStatic) {
    const args = [
      self,
      session.links.classValue(scope, inState.state.owner, span),
      literal(inState.state.name, NAME, span),
    ];
    return call(scope, inState.found, site, { receiver: useAs(self.type, STATES.inState, args, span) });
  }
  // The compiler does not check that the class is an ancestor, and mods use that to borrow a function.
  if (from && !program.isChildOf(owner, from)) {
    const lender = session.links.classValue(scope, from, span);
    const borrowed = useAs(self.type, STATES.inState, [self, lender, literal("None", NAME, span)], span);
    const receiver = scope.isStatic ? lender : assume(borrowed, { kind: "object", symbol: from.symbol, present: true });
    return call(scope, program.member(from, "functions", key) ?? infer(scope, from, site), site, { receiver });
  }
  const parent = program.lineage(owner)[1];
  const start = from ?? (parentState?.owner === owner ? owner : parent);
  if (!start) throw new Refusal("unknown-name", span, `${owner.name} has no parent`);
  const entity =
    program.member(start, "functions", key) ??
    (place.state && !program.inference.isOpen(start) ? program.member(owner, "functions", key) : undefined) ??
    infer(scope, start, site, scope.isStatic);
  const isMismatched = entity.symbol.storage === "static" && !scope.isStatic;
  const bound = entity.owner === owner ? owner : start;
  return call(scope, entity, site, { boundTo: bound === parent && !isMismatched ? "super" : bound.symbol });
}

/** While a variable of type `delegate<D>` is None, a call runs the body of `D`. */
function callDelegate(scope: Scope, value: Expression, { name, args, expected, span }: CallSite): Expression {
  const { program, owner } = scope;
  const entity = program.delegates.get(value.type)?.();
  if (!entity && !program.inference.isOpen(owner))
    throw new Refusal("unknown-name", span, `the delegate that ${name} is declared with cannot be found`);
  if (!entity) program.inference.note(`the delegate ${name}`, span);
  const elements = entity
    ? bindArguments(scope, entity, lowerArguments(scope, entity, args, span), span, { runsScript: true })
    : args.map((node) => (node ? lower(scope, node) : literal(undefined, VOID, span)));
  const result = entity?.symbol.result ?? guessType(scope, name, expected);
  const hasBody = entity?.syntax?.body && !scope.isStatic && program.isChildOf(owner, entity.owner);
  const ownBody = hasBody ? [functionAsValue(scope, scope.self(span), { ...entity, word: "function" }, {}, span)] : [];
  const list: Expression = { kind: "array", elements, type: { kind: "array", element: GENERIC }, span };
  const node = useAs(result, CALLS.callDelegate, [value, list, zero(scope, result, span), ...ownBody], span);
  return result.kind === "void" ? node : { ...node, typeArguments: [result] };
}
