import { CALLS, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { convert, literal, use, variable } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { mapOperands } from "../../../ir/traverse.js";
import { BOOL, isNumeric, STRING } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { Refusal } from "../../../source/refusal.js";
import type { ClassEntity, ConstantEntity, FieldEntity, FunctionEntity } from "../model/entities.js";
import { stateFunction } from "../model/members.js";
import type { Node } from "../syntax/parse.js";
import { isDelegate } from "./conversions.js";
import { guessType, type Expectation } from "./expectation.js";
import { lower, objectLiteral } from "./expressions.js";
import { Scope, type Session } from "./scope.js";
import { enumMember, fieldOf, int } from "./values.js";
import { UNKNOWN_ENUM } from "../model/inference.js";
import { looksLikeConstant } from "../model/naming-habits.js";
import { isUnknownType } from "./guesses.js";
import { runtimeNative } from "./calls.js";
import { didYouMean } from "../../../source/suggest.js";

/** A name that stands alone. */
export function lowerName(scope: Scope, node: Node, expected: Expectation): Expression {
  const { program, owner } = scope;
  const name = scope.text(node);
  const key = name.toLowerCase();
  const span = scope.span(node);
  if (key === "true" || key === "false") return literal(key === "true", BOOL, span);
  if (key === "none") return literal(null, program.engineClass("Object").type, span);
  if (key === "self") return instance(scope, "self", span);
  const local = scope.locals.get(key);
  if (local) return variable(local, span);
  const wanted = expected.type?.kind === "enum" ? program.types.enumValue(owner, key, expected.type) : undefined;
  if (wanted) return enumMember(scope, wanted, span);
  if (key === "class" && scope.isStatic) return scope.self(span);

  const constant = program.types.constant(owner, key);
  const field = program.member(owner, "fields", key);
  if (constant && !(field && program.isChildOf(field.owner, constant.owner)))
    return constantValue(scope, constant, span);
  if (field && !field.syntax && scope.isStatic)
    return fieldOf(scope, defaultsOf(scope, scope.self(span)), field.symbol, span);
  const asDelegate = expected.type && isDelegate(expected.type) ? findFunction(scope, key) : undefined;
  if (field && (!asDelegate || isDelegate(field.symbol.type)))
    return readField(scope, instance(scope, name, span), field, span);
  const value = program.types.enumValue(owner, key);
  if (
    value &&
    program.dialect !== "ue3" &&
    expected.type &&
    !expected.weak &&
    expected.type !== UNKNOWN_ENUM &&
    !program.inference.isOpen(owner)
  )
    program.strictly(
      "unknown-name",
      span,
      `where no ${value.of.syntax.name} is expected, write ${value.of.syntax.name}.${name}`,
    );
  if (value) return enumMember(scope, value, span);
  const method = findFunction(scope, delegateName(key));
  if (method && !runtimeNative(program, method))
    return functionAsValue(scope, scope.self(span), method, expected, span);
  // SWAT 4 writes `GetEnum(EMode, Mode)`.
  if (expected.type?.kind === "object" && program.types.find(owner, key, true)?.kind === "enum")
    return objectLiteral(scope, "enum", name, node);
  const found =
    outerMember(scope, key, expected, span) ??
    farValue(scope, key, span) ??
    inferredConstant(scope, name, expected, span);
  if (found) return found;
  const inferred = program.inference.members.field(owner, name, () => guessType(scope, name, expected), span);
  if (inferred) program.inference.showsVariable({ name });
  // What a static function names without an object is a constant, which is like a default.
  if (inferred)
    return fieldOf(
      scope,
      scope.isStatic ? defaultsOf(scope, scope.self(span)) : scope.self(span),
      inferred.symbol,
      span,
    );
  throw unknownMember(scope, owner, name, span, "value", expected);
}

/** What looks like a value of an enum that a missing class declares. */
export function inferredConstant(
  scope: Scope,
  name: string,
  { type, weak, ownerOf, element }: Expectation,
  span: Span,
): Expression | undefined {
  const { inference, declarations } = scope.program;
  const isOfUnknownEnum = type === UNKNOWN_ENUM;
  const mayBeVariable = inference.isOpen(scope.owner);
  const suits = (!type || weak || isNumeric(type) || isUnknownType(scope, type)) && !inference.isKnownVariable(name);
  const isNamedSo = looksLikeConstant(name) || (isOfUnknownEnum && /^\w\w+_/.test(name));
  if (!isNamedSo || ownerOf !== undefined || element || (mayBeVariable && !suits)) return undefined;
  if (!isOfUnknownEnum && !mayBeVariable && !inference.isForeign && inference.members.guesses.size === 0)
    return undefined;
  const known = type?.kind === "enum" ? declarations.get(type.symbol) : undefined;
  if (known?.kind === "enum" && !inference.mayDiffer(known.owner) && scope.program.isStrict) return undefined;
  const constant = inference.constant(name, known?.kind === "enum" ? known.values.size : 1, span);
  scope.session.links.useTypesOf(scope, inference.typeHolder);
  return variable(constant.symbol, span);
}

function outerMember(scope: Scope, key: string, expected: Expectation, span: Span): Expression | undefined {
  for (const { object, entity } of outers(scope, span)) {
    const [field, method] = [
      scope.program.member(entity, "fields", key),
      scope.program.member(entity, "functions", key),
    ];
    if (field) return readField(scope, object, field, span);
    if (method) return functionAsValue(scope, object, method, expected, span);
  }
  return undefined;
}

function farValue(scope: Scope, key: string, span: Span): Expression | undefined {
  const { types } = scope.program;
  const constant = types.globalConstant(key);
  if (constant) return constantValue(scope, constant, span);
  const value = types.farEnumValue(scope.owner, key);
  const count = value ? undefined : types.enumCount(scope.owner, key);
  return value ? enumMember(scope, value, span) : count === undefined ? undefined : int(count, span);
}

/** The objects that a class declared `within` another can use the members of, innermost first. */
export function* outers(scope: Scope, span: Span): Iterable<{ object: Expression; entity: ClassEntity }> {
  const { program } = scope;
  const field = program.member(scope.owner, "fields", "outer");
  const seen = new Set<ClassEntity>();
  let object = scope.self(span);
  for (
    let entity = program.outerOf(scope.owner);
    entity && field && !scope.isStatic && !seen.has(entity);
    entity = program.outerOf(entity)
  ) {
    seen.add(entity);
    yield { object: (object = readField(scope, object, field, span)), entity };
  }
}

/** A known descendant that declares the member. */
export function subclassWith({ program }: Scope, entity: ClassEntity, key: string): ClassEntity | undefined {
  const scripted = entity.name === "Texture" ? program.findClass("ScriptedTexture") : undefined;
  return [...program.inputs, ...(scripted ? [scripted] : [])]
    .filter((one) => program.isChildOf(one, entity))
    .find((one) => program.members(one).fields.has(key) || program.members(one).functions.has(key));
}

/** What is called, what follows a dot, and what stands alone. */
type Role = "function" | "member" | "value";

/** The names that could stand in that role. */
export function namesOf(scope: Scope, entity: ClassEntity, role: Role, { type }: Expectation = {}): string[] {
  const { program, owner } = scope;
  const wanted = type?.kind === "enum" ? program.declarations.get(type.symbol) : undefined;
  const inherited = program.lineage(entity).flatMap((one) => {
    const { fields, functions } = program.members(one);
    const constants = role === "value" ? (one.outline?.constants.values() ?? []) : [];
    const usable = [...(role === "function" ? functions : fields).values()].filter(
      ({ syntax }) => one === owner || !syntax?.modifiers.includes("private"),
    );
    const members = role === "value" && scope.isStatic ? [] : usable;
    return [...members, ...constants].flatMap(({ syntax }) => syntax?.name ?? []);
  });
  if (role !== "value") return inherited;
  const values = wanted?.kind === "enum" ? [...wanted.values.values()].map(({ symbol }) => symbol) : [];
  return [...[...values, ...scope.locals.values()].map(({ name }) => name), ...inherited, "True", "False", "None"];
}

export function unknownMember(
  scope: Scope,
  entity: ClassEntity,
  name: string,
  span: Span,
  role: Role,
  expected?: Expectation,
): Refusal {
  const { program } = scope;
  const subclass = subclassWith(scope, entity, name.toLowerCase());
  const isPartial = program.lineage(entity).some(({ origin }) => origin === "builtIn");
  const advice = subclass
    ? `; ${subclass.name} has one, so cast to that`
    : didYouMean(name, namesOf(scope, entity, role, expected)) ||
      (isPartial ? "; if your game adds it, name the game's sources with --base" : "");
  return new Refusal("unknown-name", span, `${entity.name} has nothing named ${name}${advice}`);
}

/** The running object. */
export function instance(scope: Scope, needing: string, span: Span): Expression {
  if (!scope.isStatic) return scope.self(span);
  throw new Refusal("needs-object", span, `${needing} needs an object, and a static function has none`);
}

export function findFunction({ program, owner, place }: Scope, key: string): FunctionEntity | undefined {
  return stateFunction(place.state, key)?.found ?? program.member(owner, "functions", key);
}

/** The editor's exports name the variable behind the delegate `D` as `__D__Delegate`. */
export function delegateName(key: string): string {
  return key.startsWith("__") ? key.replace(/^__(.+)__delegate$/, "$1") : key;
}

export function defaultsOf({ program }: Scope, holder: Expression): Expression {
  const { type, span } = holder;
  const entity = program.classOf(type) ?? program.engineClass("Object");
  const present = "present" in type && type.present;
  return {
    ...use(OBJECTS.defaultsOf, [holder], span),
    type: { kind: "object", symbol: entity.symbol, ...(present && { present }) },
  };
}

/** The class of an object, for calling static functions on. */
export function classOf(scope: Scope, holder: Expression): Expression {
  if (holder.type.kind !== "object") return holder;
  const type = { kind: "class", symbol: holder.type.symbol } as const;
  const symbol = {
    kind: "variable",
    name: "Class",
    type: holder.type.present ? { ...type, present: true as const } : type,
    storage: "field",
    constant: true,
  } as const;
  return fieldOf(scope, holder, symbol, holder.span);
}

export function isClassField({ owner, syntax }: FieldEntity): boolean {
  return syntax?.name.toLowerCase() === "class" && owner.name.toLowerCase() === "object";
}

export function readField(scope: Scope, object: Expression, field: FieldEntity, span: Span): Expression {
  const { program } = scope;
  scope.session.onUse?.(field, span);
  if (isClassField(field)) return classOf(scope, object);
  checkAccess(scope, field.owner, field.syntax?.modifiers ?? [], field.symbol.name, span);
  const value = fieldOf(scope, object, field.symbol, span);
  const holder = field.symbol.name === "Outer" ? program.classOf(object.type) : undefined;
  const outer = holder && program.outerOf(holder);
  if (outer) program.lineage(outer);
  return outer ? convert(value, outer.type) : value;
}

export function checkAccess(
  { program, owner }: Scope,
  declarer: ClassEntity,
  modifiers: readonly string[],
  name: string,
  span: Span,
): void {
  if (!program.isStrict || declarer === owner) return;
  if (modifiers.includes("private") && program.dialect !== "ue3")
    program.strictly("private", span, `${name} is private to ${declarer.name}`);
  if (!modifiers.includes("protected")) return;
  const mayInherit = (user: ClassEntity): boolean =>
    program.lineage(user).some((one) => one === declarer || !one.outline?.syntax);
  const users = new Set([owner]);
  for (const user of users) users.add(program.outerOf(user) ?? user);
  if (![...users].some(mayInherit))
    program.strictly("private", span, `${name} is protected, so only ${declarer.name} and its subclasses can use it`);
}

/** A delegate, which can be assigned, or a function to assign to one. */
export function functionAsValue(
  scope: Scope,
  object: Expression,
  entity: FunctionEntity,
  expected: Expectation,
  span: Span,
): Expression {
  scope.session.onUse?.(entity, span);
  const name = literal(entity.symbol.name, STRING, span);
  // A function that is not static, named through a class, runs on the class's default object.
  const holder =
    entity.symbol.storage === "static"
      ? classOf(scope, object)
      : object.type.kind === "class"
        ? defaultsOf(scope, object)
        : object;
  const isAssigned = expected.type !== undefined && isDelegate(expected.type);
  // What was inferred from a call is a delegate if it is also assigned.
  if (
    (entity.word === "delegate" && !(isAssigned && scope.program.dialect !== "ue3")) ||
    (!entity.syntax && expected.probe)
  )
    return use(CALLS.delegateOf, [holder, name], span);
  return use(CALLS.bind, [holder, name], span);
}

/** What a constant is defined as. */
export function definitionOf(session: Session, constant: ConstantEntity): Expression {
  const known = session.constants.get(constant.symbol);
  return known ?? session.program.journal.making("constant", constant, () => define(session, constant));
}

function define(session: Session, { owner, syntax, symbol }: ConstantEntity): Expression {
  const { journal } = session.program;
  const scope = new Scope(session, owner, { inTypes: true });
  const placeholder = int(0, scope.span(syntax.value));
  scope.isStatic = true;
  journal.set(session.constants, symbol, placeholder);
  const value = scope.attempt(
    () => lower(scope, syntax.value),
    () => placeholder,
  );
  journal.set(session.constants, symbol, value);
  journal.assign(symbol, "type", value.type);
  return value;
}

/** A constant that needs no other module is declared; any other is written out where it is used. */
export function isDeclarable(value: Expression): boolean {
  return value.kind === "vector" || (value.kind === "literal" && value.value !== null);
}

export function constantValue(scope: Scope, constant: ConstantEntity, span: Span): Expression {
  scope.session.onUse?.(constant, span);
  const value = definitionOf(scope.session, constant);
  if (!isDeclarable(value)) return relinked(scope, value);
  scope.session.links.useTypesOf(scope, constant.owner);
  return variable(constant.symbol, span);
}

function relinked(scope: Scope, node: Expression): Expression {
  const { links } = scope.session;
  const entity = node.kind === "typeValue" ? scope.program.declarations.get(node.symbol) : undefined;
  if (entity?.kind === "class") return links.classValue(scope, entity, node.span);
  if (entity) links.useTypesOf(scope, entity.owner);
  return node.kind === "variable"
    ? (scope.session.constants.get(node.symbol) ?? node)
    : mapOperands(node, (operand) => relinked(scope, operand));
}
