import { CONVERSIONS, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { convert, literal } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { contains } from "../../../ir/traverse.js";
import { BOOL, FLOAT, INT, NAME, sameType, STRING, typeName, type Type } from "../../../ir/types.js";
import { childAt } from "../../../parse/syntax-tree.js";
import { Refusal } from "../../../source/refusal.js";
import type { ClassEntity } from "../model/entities.js";
import { lastName, readNumber, readString } from "../syntax/literals.js";
import type { Node } from "../syntax/parse.js";
import { lowerConstruct, lowerNew } from "./creation.js";
import { castOf, costOf, fit, type FitOptions } from "./conversions.js";
import { isGuess, isUnknownType, noteCast, noteNeeded, noteStored } from "./guesses.js";
import type { Expectation } from "./expectation.js";
import { lowerName } from "./names.js";
import { chainRoundConditional, lowerChain, lowerUnary } from "./operators.js";
import { lowerPostfix } from "./postfix.js";
import { isNone, storable, useAs, type Scope } from "./scope.js";
import { enumTable } from "./values.js";
import { Weight } from "../model/member-evidence.js";

export function lower(scope: Scope, node: Node, expected: Expectation = {}): Expression {
  const { program } = scope;
  switch (node.rule) {
    case "name":
      return lowerName(scope, node, expected);
    case "PostfixExp":
    case "IteratorExp":
      return lowerPostfix(scope, node.children, expected);
    case "ChainExp":
      return lowerChain(scope, node, expected);
    case "Group":
    case "Folded":
      return lower(scope, childAt(node, 0), expected);
    case "number": {
      const { value, isFloat, hex } = readNumber(scope.text(node));
      return { ...literal(value, isFloat ? FLOAT : INT, scope.span(node)), ...(hex && { hex }) };
    }
    case "string":
      return literal(readString(scope.text(node), program.dialect), STRING, scope.span(node));
    case "nameLiteral":
      if (/[^\w '-]/.test(scope.text(node)))
        program.strictly("syntax", scope.span(node), "a name can hold only letters, digits, spaces, `_` and `-`");
      return literal(scope.name(scope.text(node).slice(1, -1)), NAME, scope.span(node));
    case "PrefixExp": {
      const operator = childAt(node, 0);
      const operand = lower(
        scope,
        childAt(node, 1),
        { "!": { type: BOOL }, "-": expected }[scope.text(operator)] ?? { type: INT },
      );
      return lowerUnary(scope, "preoperator", operator, operand, scope.span(node));
    }
    case "NamedExp":
      return objectLiteral(scope, scope.text(childAt(node, 0)), scope.text(childAt(node, 1)).slice(1, -1).trim(), node);
    case "ClassCast":
      return lowerCast(scope, program.types.resolve(scope.owner, childAt(node, 0)), childAt(node, 1));
    case "Construct":
      return lowerConstruct(scope, node);
    case "NamedArgument":
      throw new Refusal("syntax", scope.span(node), "only the argument of a function can be named");
    case "New":
      return lowerNew(scope, node);
    case "Exp": {
      const chain = chainRoundConditional(scope, node);
      return chain ? lowerChain(scope, chain) : lowerConditional(scope, node, expected);
    }
    default:
      throw new Refusal(
        "syntax",
        scope.span(node),
        "an assignment has no value, so write it as a statement of its own",
      );
  }
}

export function lowerAs(scope: Scope, node: Node, type: Type, options?: FitOptions): Expression {
  return fit(scope, lower(scope, node, { type, weak: options?.coerce }), type, options);
}

export function lowerCondition(scope: Scope, node: Node): Expression {
  const value = lower(scope, node, { type: BOOL });
  if (value.type.kind !== "bool" && !isGuess(scope, value) && scope.program.sources.variant !== "u227") {
    scope.program.strictly(
      "type-mismatch",
      value.span,
      `a condition must be a bool, not ${typeName(value.type)}; compare it with something`,
    );
  }
  noteNeeded(scope, value, BOOL, Weight.exact);
  return fit(scope, value, BOOL, { coerce: true });
}

export function lowerCast(scope: Scope, type: Type, operand: Node): Expression {
  const value = lower(
    scope,
    operand,
    type.kind === "object" ? { ownerOf: "" } : { type: type.kind === "class" ? type : FLOAT, weak: true },
  );
  if (type.kind === "name" && value.type.kind === "string" && scope.program.dialect !== "ue3") {
    if (!scope.program.sources.variant)
      scope.program.strictly("dialect", value.span, "most games before UE3 cannot cast a string to a name");
    return convert(value, type, CONVERSIONS.toName);
  }
  noteCast(scope, value, type);
  const cast = castOf(scope, value, type);
  if (scope.program.isStrict && !contains(value, (part) => isGuess(scope, part))) checkCast(scope, value, type);
  const hasType = cast && (type.kind === "enum" ? sameType(cast.type, type) : cast.type.kind === type.kind);
  if (cast) return hasType ? cast : { kind: "convert", value: cast, type, span: cast.span };
  if (isGuess(scope, value) || isUnknownType(scope, type)) return fit(scope, value, type, { weight: Weight.shaped });
  throw new Refusal("bad-cast", value.span, `${typeName(value.type)} cannot be converted to ${typeName(type)}`);
}

function checkCast(scope: Scope, { type: from, span, kind }: Expression, to: Type): void {
  const { program } = scope;
  const [source, target] = [program.classOf(from), program.classOf(to)];
  if (!source || !target) {
    if (sameType(from, to) && to.kind !== "enum")
      program.strictly("needless-cast", span, `this is a ${typeName(to)} already, and the compiler refuses the cast`);
    return;
  }
  const isKnown = (entity: ClassEntity): boolean =>
    !program.isInterface(entity) && program.lineage(entity).every(({ outline }) => outline?.syntax);
  if (kind === "literal" || from.kind !== "object" || to.kind !== "object" || !isKnown(source) || !isKnown(target))
    return;
  if (program.isChildOf(source, target))
    program.strictly(
      "needless-cast",
      span,
      `every ${source.name} is a ${target.name} already, and the compiler refuses the cast`,
    );
  else if (!program.isChildOf(target, source))
    program.strictly("bad-cast", span, `no ${source.name} is a ${target.name}, so this cast would always fail`);
}

/** `Class'Package.Name'`, `Sound'Package.Group.Name'`. */
export function objectLiteral(scope: Scope, className: string, path: string, node: Node): Expression {
  const { program, owner, session } = scope;
  const span = scope.span(node);
  const kind = className.toLowerCase();
  const root = program.engineClass("Object");
  if (kind === "class") {
    if (!/^\w+$/.test(lastName(path))) throw new Refusal("unknown-type", span, `'${path}' is not the name of a class`);
    return session.links.classValue(scope, program.types.class(owner, path, node), span);
  }
  const [key = "", holder] = path.toLowerCase().split(".").reverse();
  const named =
    kind === "enum" ? program.types.find((holder && program.findClass(holder)) || owner, key, true) : undefined;
  if (named?.kind === "enum") {
    const typeArguments = [{ kind: "object", symbol: root.symbol, present: true } as const];
    return { ...useAs(root.type, OBJECTS.enumObject, [enumTable(scope, named, span)], span), typeArguments };
  }
  const entity = program.types.class(owner, className, node);
  return useAs(
    entity.type,
    OBJECTS.asset,
    [session.links.classValue(scope, entity, span), literal(path, STRING, span)],
    span,
  );
}

function lowerConditional(scope: Scope, node: Node, expected: Expectation): Expression {
  const span = scope.span(node);
  if (!scope.program.hasLaterSyntax) scope.program.strictly("dialect", span, "`?:` came with UE3; use `if`");
  const condition = lowerCondition(scope, childAt(node, 0));
  const a = lower(scope, childAt(node, 1), { ...expected, probe: undefined });
  const b = lower(scope, childAt(node, 2), isNone(a) ? { ...expected, probe: undefined } : { type: a.type });
  // The compiler takes the type of the first arm, and None suits any.
  const isUnchecked = isNone(a) && expected.type?.kind === "object" && b.type.kind === "object";
  const type = storable((isUnchecked ? undefined : commonType(scope, a, b)) ?? expected.type ?? a.type);
  noteStored(scope, a, b);
  noteStored(scope, b, a);
  const options = { coerce: type.kind === "string" || isUnchecked, lenient: isGuess(scope, a) || isGuess(scope, b) };
  return {
    kind: "conditional",
    condition,
    then: fit(scope, a, type, options),
    otherwise: fit(scope, b, type, options),
    type,
    span,
  };
}

function commonType(scope: Scope, a: Expression, b: Expression): Type | undefined {
  if (isNone(a) || isNone(b)) return isNone(a) ? b.type : a.type;
  const [toA, toB] = [costOf(scope, b, a.type) ?? Infinity, costOf(scope, a, b.type) ?? Infinity];
  if (Math.min(toA, toB) < Infinity) return toA <= toB ? a.type : b.type;
  const { program } = scope;
  const [first, second] = [program.classOf(a.type), program.classOf(b.type)];
  const shared = first && second && program.lineage(first).find((one) => program.isChildOf(second, one));
  return (
    shared && { kind: a.type.kind === "class" && b.type.kind === "class" ? "class" : "object", symbol: shared.symbol }
  );
}
