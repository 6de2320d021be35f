import { ARRAYS, CALLS, CONVERSIONS, IN_STR, itemsOf, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import {
  ACTOR_NATIVES,
  OBJECT_NATIVES,
  OPERATIONS,
  UE3_OBJECT_NATIVES,
  type NativeTraits,
} from "../../../engines/unreal/natives.js";
import { convert, evaluate, literal, use, variable } from "../../../ir/build.js";
import type { Call, Expression, NullGuard } from "../../../ir/expressions.js";
import type { Intrinsic } from "../../../ir/intrinsics.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { BOOL, isNullable, NAME, type Type } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { Refusal } from "../../../source/refusal.js";
import { firstDeclaration, textIn, type FunctionEntity } from "../model/entities.js";
import type { Program } from "../model/program.js";
import { bindArguments, type Arguments } from "./arguments.js";
import { checkAccess, classOf, defaultsOf, instance } from "./names.js";
import { isUseOf, useAs, type Scope } from "./scope.js";
import { guardFor, rootVariable } from "./values.js";
import { isUnknownType } from "./guesses.js";
import { hasEffects } from "../../../ir/effects.js";
import { departsFromStock, shapeOf } from "../../../engines/unreal/signatures.js";

export interface Dispatch {
  /** An object or a class; by default the running one. */
  readonly receiver?: Expression | undefined;
  readonly boundTo?: Call["boundTo"] | undefined;
}

/** Whether the engine, and not a script, says what the function does. The built-in tables leave out every body that does anything. */
export function isNative({ modifiers, owner, word, syntax, stateOnly }: FunctionEntity): boolean {
  if (stateOnly || syntax?.body) return false;
  return modifiers.includes("native") || !syntax || (owner.origin === "builtIn" && word !== "delegate");
}

/** How the runtime offers a native that needs no declaration in the converted class. */
export function runtimeNative({ dialect }: Program, entity: FunctionEntity): NativeTraits | undefined {
  const owner = entity.owner.name.toLowerCase();
  const table =
    owner === "actor"
      ? ACTOR_NATIVES
      : owner !== "object"
        ? undefined
        : dialect === "ue3"
          ? UE3_OBJECT_NATIVES
          : OBJECT_NATIVES;
  const traits =
    entity.modifiers.includes("final") && isNative(entity) ? table?.get(entity.name.toLowerCase()) : undefined;
  if (!traits || entity.parameters.length > traits.arity) return undefined;
  return owner === "object" && departs(entity) ? undefined : traits;
}

const departures = new WeakMap<FunctionEntity, boolean>();

function departs(entity: FunctionEntity): boolean {
  const { name, owner, syntax, parameters } = entity;
  if (!departures.has(entity) && syntax) {
    const shape = [
      shapeOf(syntax.result ? textIn(owner, syntax.result) : ""),
      ...syntax.parameters.map(({ type }, index) => shapeOf(textIn(owner, type), parameters[index]?.out)),
    ];
    departures.set(entity, departsFromStock(name, shape));
  }
  return departures.get(entity) ?? false;
}

const intrinsics = new WeakMap<FunctionEntity, Intrinsic | undefined>();

/** A call of a native is an intrinsic, so that passes can tell what touches the world. */
function intrinsicFor(program: Program, entity: FunctionEntity): Intrinsic | undefined {
  if (intrinsics.has(entity)) return intrinsics.get(entity);
  const { name, result, waits } = entity.symbol;
  const signature = { parameters: entity.symbol.parameters.map(({ type }) => type), result };
  const operation = OPERATIONS.get(`${entity.owner.name}.${entity.name}`.toLowerCase());
  const traits = runtimeNative(program, entity);
  const world: Intrinsic = {
    name,
    ...signature,
    access: "receiver",
    effect: "writes",
    host: true,
    ...(waits && { waits }),
    ...(operation && { operation }),
  };
  const isWorld = entity.modifiers.includes("native") && isNative(entity);
  intrinsics.set(entity, traits ? { ...traits, ...signature } : isWorld ? world : undefined);
  return intrinsics.get(entity);
}

export function callWith(
  scope: Scope,
  entity: FunctionEntity,
  values: Arguments<Expression>,
  span: Span,
  dispatch: Dispatch = {},
): Expression {
  const { program } = scope;
  const { symbol } = entity;
  if (program.dialect !== "ue1") checkAccess(scope, entity.owner, entity.modifiers, entity.name, span);
  if (symbol.waits && !scope.isStateCode && !scope.place.function?.symbol.waits)
    throw new Refusal("latent-call", span, `${entity.name} is latent, so only state code can call it`);
  const folded = entity.owner.name.toLowerCase() === "object" ? foldedCall(scope, entity, values, span) : undefined;
  if (folded) return folded;
  const traits = runtimeNative(program, entity);
  const intrinsic = dispatch.boundTo && !traits ? undefined : intrinsicFor(program, entity);
  const args = bindArguments(scope, entity, values, span, {
    runsScript: !isNative(entity),
    mayBeOther: dispatch.receiver && isUnknownType(scope, dispatch.receiver.type) && program.inference.isForeign,
  });
  if (intrinsic?.access === "import") return use(intrinsic, args, span);
  if (isInStrFrom(entity)) {
    const no = literal(false, BOOL, span);
    return use(IN_STR, args.toSpliced(2, 0, no, no), span);
  }

  const receiver = receiverFor(scope, entity, dispatch.receiver, span);
  const type = traits ? resultByClass(program, entity, args) : symbol.result;
  const guard = entity.item ? iteratorGuard(receiver, type) : guardFor(scope, receiver, type, span);
  const make = (actual: readonly Expression[]): Expression =>
    intrinsic
      ? { ...useAs(type, intrinsic, [receiver, ...actual], span), ...guard }
      : {
          kind: "call",
          symbol,
          receiver,
          arguments: actual,
          type,
          span,
          ...guard,
          ...(dispatch.boundTo && { boundTo: dispatch.boundTo }),
        };
  const result = program.dialect === "ue3" || isNative(entity) ? make(args) : copyingBack(entity, args, make, span);
  const narrowed =
    !traits && (entity.modifiers.includes("coerce") || /^(Spawn|(Load|Create)DataObject)$/.test(entity.name))
      ? resultByClass(program, entity, args)
      : type;
  return narrowed === type ? result : convert(result, narrowed);
}

/** Several games give `InStr` a place to start from, where UE3 has two flags before that. */
function isInStrFrom(entity: FunctionEntity): boolean {
  const { name, owner, parameters } = entity;
  const takesStart = parameters.length === 3 && parameters[2]?.symbol.type.kind === "int";
  return takesStart && /^object\.instr$/i.test(`${owner.name}.${name}`) && isNative(entity);
}

function receiverFor(scope: Scope, entity: FunctionEntity, given: Expression | undefined, span: Span): Expression {
  if (entity.symbol.storage === "static") return classOf(scope, given ?? scope.self(span));
  // A function that we have only guessed at may well be static, and some natives are declared so.
  const isUncertain =
    !entity.syntax || entity.modifiers.includes("static") || (given !== undefined && isUnknownType(scope, given.type));
  if (isUncertain && (given ? given.type.kind === "class" : scope.isStatic))
    return defaultsOf(scope, given ?? scope.self(span));
  if (given?.type.kind === "class")
    throw new Refusal("needs-object", span, `${entity.name} is not static, so it needs an object`);
  return given ?? instance(scope, entity.name, span);
}

function iteratorGuard(receiver: Expression, type: Type): { guard?: NullGuard } {
  const { span } = receiver;
  return isNullable(receiver.type) ? { guard: { fallback: { kind: "array", elements: [], type, span } } } : {};
}

/** `Spawn` and its like give objects of the class that is their first argument. */
function resultByClass(program: Program, { symbol, item }: FunctionEntity, [first]: readonly Expression[]): Type {
  const entity = first?.type.kind === "class" ? program.classOf(first.type) : undefined;
  if (!entity || (!item && symbol.result.kind !== "object")) return symbol.result;
  program.lineage(entity);
  return item ? itemsOf(entity.type) : entity.type;
}

/** Natives whose answer the compiler knows. */
function foldedCall(
  scope: Scope,
  { name }: FunctionEntity,
  [first, second]: Arguments<Expression>,
  span: Span,
): Expression | undefined {
  const { function: within, state } = scope.place;
  if (name === "GetFuncName")
    return literal(within ? firstDeclaration(within).name : (state?.name ?? "None"), NAME, span);
  const table = name === "GetEnum" && first && isUseOf(first, OBJECTS.enumObject) ? first.arguments[0] : undefined;
  return table && second && second.type.kind !== "string"
    ? use(CONVERSIONS.enumName, [table, second], span)
    : undefined;
}

/** Before UE3 an `out` argument is copied in and back. Only a field can show the difference. */
function copyingBack(
  entity: FunctionEntity,
  args: readonly Expression[],
  make: (args: readonly Expression[]) => Expression,
  span: Span,
): Expression {
  const placeOf = (node: Expression): Expression | undefined =>
    node.kind === "reference" ? node.target : isUseOf(node, ARRAYS.refAt) ? node.arguments[0] : undefined;
  const isShared = (node: Expression): boolean => placeOf(node) !== undefined && !rootVariable(placeOf(node) ?? node);
  // The outermost is stored last, as the last argument must be, but it is also evaluated first.
  const index = args.some((node) => hasEffects(placeOf(node) ?? node))
    ? args.findIndex(isShared)
    : args.findLastIndex(isShared);
  const [argument, parameter] = [args[index], entity.symbol.parameters[index]];
  if (!argument || !parameter) return make(args);
  const copy: VariableSymbol = {
    kind: "variable",
    name: `${parameter.name}Copy`,
    type: parameter.type,
    storage: "parameter",
    byReference: true,
  };
  const passed: Expression = { kind: "reference", target: variable(copy, span), type: copy.type, span };
  const inner = copyingBack(entity, args.with(index, passed), make, span);
  const body = [inner.type.kind === "void" ? evaluate(inner) : { kind: "return" as const, value: inner, span }];
  const type: Type = { kind: "function", parameters: [copy.type], result: inner.type };
  return useAs(inner.type, CALLS.copyBack, [argument, { kind: "lambda", parameters: [copy], body, type, span }], span);
}

/** The items of an iterator, as the loop variable's type. */
export function itemsAs(scope: Scope, items: Expression, type: Type): Expression {
  const [item] = (items.type.kind === "opaque" && items.type.arguments) || [];
  const [from, to] = [item && scope.program.classOf(item), scope.program.classOf(type)];
  if (!item || (item.kind === type.kind && (!from || !to || scope.program.isChildOf(from, to)))) return items;
  return { ...useAs(itemsOf(type), CALLS.itemsAs, [items], items.span), typeArguments: [type] };
}
