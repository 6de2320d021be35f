import { ARRAYS, CALLS } from "../../../engines/unreal/intrinsics.js";
import { literal, variable } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { FLOAT } from "../../../ir/types.js";
import { isAssignable } from "../../../ir/validate.js";
import type { Span } from "../../../source/source-file.js";
import { Refusal } from "../../../source/refusal.js";
import type { FunctionEntity, Parameter } from "../model/entities.js";
import type { Node } from "../syntax/parse.js";
import { assume, Cost, costOf, fit, isReference, toldApart } from "./conversions.js";
import { isGuess, isUnknownType, noteConverted, noteNeeded, noteStored } from "./guesses.js";
import { lower } from "./expressions.js";
import { isUseOf, storable, useAs, type Scope } from "./scope.js";
import { checkWritable, owned, referenceTo, refType, rootVariable, zero } from "./values.js";
import { runtimeNative } from "./calls.js";
import { Weight } from "../model/member-evidence.js";
import { childAt } from "../../../parse/syntax-tree.js";
import { didYouMean } from "../../../source/suggest.js";

/** Undefined stands for an argument that is left out. */
export type Arguments<T> = readonly (T | undefined)[];

export function argumentNodes(list: Node): Arguments<Node> {
  const nodes = list.children.map(({ children }) => children[0]);
  return nodes.slice(0, nodes.findLastIndex(Boolean) + 1);
}

/** `[Name] Value` is for the parameter of that name, and what follows it is for the next. */
function inPosition(scope: Scope, entity: FunctionEntity, written: Arguments<Node>): Arguments<Node> {
  if (!written.some((node) => node?.rule === "NamedArgument")) return written;
  const { inference } = scope.program;
  const placed: (Node | undefined)[] = [];
  let next = 0;
  for (const node of written) {
    if (node?.rule !== "NamedArgument") {
      placed[next++] = node;
      continue;
    }
    const [name, span, value] = [scope.text(childAt(node, 0)), scope.span(childAt(node, 0)), childAt(node, 1)];
    const names = entity.parameters.map(({ symbol }) => symbol.name);
    next = names.findIndex((other) => other.toLowerCase() === name.toLowerCase());
    if (next < 0) {
      const mayHaveIt = !entity.syntax || (inference.mayDiffer(entity.owner) && !runtimeNative(scope.program, entity));
      if (!mayHaveIt)
        throw new Refusal("unknown-name", span, `${entity.name} has no parameter ${name}${didYouMean(name, names)}`);
      inference.members.guesses.add(entity.symbol);
      inference.note(`this form of ${entity.owner.name}.${entity.name}`, span);
      for (const earlier of placed.slice(names.length))
        inference.members.addParameter(entity, earlier ? storable(lower(scope, earlier).type) : FLOAT);
      inference.members.addParameter(entity, storable(lower(scope, value).type), name);
      next = entity.parameters.length - 1;
    }
    if (placed[next]) throw new Refusal("duplicate", span, `${name} has an argument already`);
    placed[next++] = value;
  }
  return [...placed];
}

export function lowerArguments(
  scope: Scope,
  entity: FunctionEntity,
  written: Arguments<Node>,
  span: Span,
): Arguments<Expression> {
  const { inference } = scope.program;
  const nodes = inPosition(scope, entity, written);
  // Games give the engine's functions more parameters, so a declaration that is not the user's may be too short.
  const mayGrow = (): boolean =>
    (entity.owner.origin === "builtIn" || inference.isForeign) &&
    inference.mayDiffer(entity.owner) &&
    !runtimeNative(scope.program, entity);
  if (nodes.length > entity.parameters.length && (!entity.syntax || mayGrow())) {
    inference.members.guesses.add(entity.symbol);
    if (entity.syntax) inference.note(`this form of ${entity.owner.name}.${entity.name}`, span);
  }
  const isInferred = inference.members.guesses.has(entity.symbol);
  if (nodes.length > entity.parameters.length && !isInferred) {
    throw new Refusal(
      "argument-count",
      span,
      `${entity.name} takes ${entity.parameters.length} arguments, not ${nodes.length}`,
    );
  }
  return nodes.map((node, index) => {
    const parameter = entity.parameters[index];
    const value = node && lower(scope, node, { type: parameter?.symbol.type, weak: parameter?.coerce });
    if (!parameter)
      inference.members.addParameter(entity, storable(value?.type ?? scope.program.engineClass("Object").type));
    return value;
  });
}

interface Callee {
  readonly runsScript: boolean;
  /** The object's class is unknown, so it may have another function of this name. */
  readonly mayBeOther?: boolean | undefined;
}

/** One argument for each parameter of the function's symbol. */
export function bindArguments(
  scope: Scope,
  entity: FunctionEntity,
  values: Arguments<Expression>,
  span: Span,
  { runsScript, mayBeOther }: Callee,
): Expression[] {
  const { inference } = scope.program;
  const lenient = inference.members.guesses.has(entity.symbol);
  return entity.parameters.flatMap((parameter, index) => {
    const { symbol, coerce } = parameter;
    const given = values[index];
    if (parameter === entity.item) return [];
    if (!given && symbol.optional) return literal(undefined, symbol.type, span);
    if (!given && index >= values.length) {
      if (!inference.isForeign || !inference.mayDiffer(entity.owner))
        throw new Refusal("argument-count", span, `${entity.name} needs an argument for ${symbol.name}`);
      inference.note(`this form of ${entity.owner.name}.${entity.name}`, span);
    }
    if (!given && index < values.length)
      scope.program.strictly("argument-count", span, `${symbol.name} is not optional, so it cannot be left out`);
    const value = given ?? zero(scope, symbol.type, span);
    if (symbol.byReference) return passByReference(scope, parameter, value);
    if (given && lenient) noteStored(scope, variable(symbol, span), given);
    const isMisfit =
      mayBeOther &&
      costOf(scope, value, symbol.type, coerce) === undefined &&
      !isGuess(scope, value) &&
      !isReference(symbol.type);
    const fitted = fit(scope, value, symbol.type, { coerce, lenient: lenient || isMisfit === true });
    // A callee copies what it changes or keeps. It could still change a field that was passed, so that is copied here.
    return runsScript && !rootVariable(fitted) ? owned(fitted) : fitted;
  });
}

function passByReference(scope: Scope, { symbol, out, coerce }: Parameter, value: Expression): Expression {
  const { span } = value;
  const cost = costOf(scope, value, symbol.type);
  const isSameKind =
    cost !== undefined && cost < Cost.widen && (value.type.kind === symbol.type.kind || cost === Cost.same);
  if (out && isUseOf(value, ARRAYS.length))
    scope.program.strictly("not-assignable", span, "Length changes only by `=`");
  if (out) checkWritable(scope, value);
  if (out) noteNeeded(scope, value, symbol.type, Weight.exact);
  if (out && isAssignable(value) && isSameKind) return referenceTo(scope, value);
  if (out && isAssignable(value) && (isGuess(scope, value) || isUnknownType(scope, symbol.type))) {
    noteConverted(scope, value, symbol.type);
    return assume(referenceTo(scope, value), refType(symbol.type));
  }
  if (out && isAssignable(value) && !coerce) {
    throw new Refusal(
      "type-mismatch",
      span,
      `the out parameter ${symbol.name} needs a variable of type ${toldApart(scope, symbol.type, value.type).join(", not ")}`,
    );
  }
  if (out && !isAssignable(value) && !symbol.optional)
    scope.program.strictly("not-assignable", span, `the out parameter ${symbol.name} needs a variable`);
  const held = owned(fit(scope, value, symbol.type, { coerce }));
  return { ...useAs(refType(symbol.type), CALLS.ref, [held], span), typeArguments: [symbol.type] };
}
