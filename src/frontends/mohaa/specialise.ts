import { LIBRARY } from "../../engines/mohaa/commands.js";
import * as mohaa from "../../engines/mohaa/intrinsics.js";
import { binary, convert, isPredicate, literal } from "../../ir/build.js";
import type { Assign, Binary, Convert, Expression, IntrinsicUse, StartThread, Unary } from "../../ir/expressions.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { mapOperands } from "../../ir/traverse.js";
import { BOOL, DYNAMIC, FLOAT, INT, isNumeric, STRING, VECTOR, type Type } from "../../ir/types.js";
import { asText } from "./lower-terms.js";

const AXES = ["x", "y", "z"] as const;
const OWN_COMMANDS = new Set(LIBRARY.values());

/** The language has no bools: a test gives 0 or 1. */
export function plain(value: Expression): Expression {
  return value.type.kind === "bool" ? convert(value, INT) : value;
}

/** The value in the form that a dynamic place holds. */
function boxed(value: Expression): Expression {
  if (value.type.kind !== "float") return plain(value);
  const isFraction = value.kind === "literal" && !Number.isInteger(Math.fround(Number(value.value)));
  return isFraction ? value : convert(value, DYNAMIC, mohaa.BOX_FLOAT);
}

/** For a place of the type. One that takes a number needs no telling whether it is an int or a float. */
export function fitted(value: Expression, type: Type = DYNAMIC): Expression {
  if (type.kind === "bool") return value;
  return isNumeric(type) ? plain(value) : boxed(value);
}

function asFloat(value: Expression): Expression {
  if (!isNumeric(value.type)) return convert(value, FLOAT, mohaa.COORDINATE);
  return value.kind === "literal" ? { ...value, type: FLOAT } : convert(value, FLOAT);
}

function axisOf(key: Expression | undefined): (typeof AXES)[number] | undefined {
  return key?.kind === "literal" && key.type.kind === "int" ? AXES[Number(key.value)] : undefined;
}

/**
 * Gives an expression the types that follow from those of its variables, and replaces each dynamic operation by the
 * IR's own wherever the two agree. `symbolFor` gives the typed symbol of a variable.
 */
export function specialise(root: Expression, symbolFor: (symbol: VariableSymbol) => VariableSymbol): Expression {
  const visit = (original: Expression, current: Type): Expression => {
    if (original.kind === "assign") {
      const target = visit(original.target, current);
      return assignment({ ...original, target, value: visit(original.value, target.type) });
    }
    const node = mapOperands(original, (operand) => visit(operand, current));
    switch (node.kind) {
      case "variable": {
        const symbol = symbolFor(node.symbol);
        return { ...node, symbol, type: symbol.type };
      }
      case "current":
        return { ...node, type: current };
      case "vector":
        return { ...node, elements: node.elements.map((element) => asFloat(plain(element))) };
      case "convert":
        return conversion(node);
      case "unary":
        return node.via ? unary(node) : node;
      case "binary":
        return node.via ? operation({ ...node, left: plain(node.left), right: plain(node.right) }) : node;
      case "conditional": {
        const [then, otherwise] = [plain(node.then), plain(node.otherwise)];
        return then.type === otherwise.type
          ? { ...node, then, otherwise, type: then.type }
          : { ...node, then: boxed(then), otherwise: boxed(otherwise) };
      }
      case "intrinsic":
        return intrinsic(node);
      case "startThread":
        return start(node);
      case "sequence":
        return { ...node, type: node.elements.at(-1)?.type ?? node.type };
      default:
        return node;
    }
  };
  return visit(root, DYNAMIC);
}

function assignment(node: Assign): Expression {
  const { target, value, span } = node;
  if (value.kind === "intrinsic" && value.intrinsic === mohaa.PUT && target.type.kind === "vector") {
    const [, key, element, ...deeper] = value.arguments;
    const axis = axisOf(key);
    const number = element?.kind === "convert" && element.via === mohaa.BOX_FLOAT ? element.value : element;
    if (axis && number && isNumeric(number.type) && deeper.length === 0) {
      return {
        ...node,
        target: { kind: "component", vector: target, axis, type: FLOAT, span },
        value: asFloat(number),
        type: FLOAT,
      };
    }
  }
  return { ...node, value: fitted(value, target.type), type: target.type };
}

function conversion(node: Convert): Expression {
  const { kind } = node.value.type;
  if (kind === node.type.kind) return node.value;
  const value = plain(node.value);
  if (value.type.kind === "int" || kind === "string") return convert(value, node.type);
  return { ...node, value: node.via === mohaa.IS_TRUE ? value : boxed(value) };
}

function unary(node: Unary): Expression {
  const [operand, { operator, span }] = [plain(node.operand), node];
  const isNative = operand.type.kind === "int" || (operand.type.kind === "float" && operator === "negate");
  return isNative
    ? { kind: "unary", operator, operand, type: operand.type, span }
    : { ...node, operand: boxed(operand) };
}

function operation(node: Binary): Expression {
  const { operator, left, right, span } = node;
  const kinds = `${left.type.kind} ${right.type.kind}`;
  const areNumbers = isNumeric(left.type) && isNumeric(right.type);
  const typed = (name: Binary["operator"], type: Type, a = left, b = right): Binary => ({
    ...binary(name, a, b, span),
    type,
  });
  if (isPredicate(operator)) {
    if (kinds === "int int" || (kinds === "string string" && operator === "equal")) return typed(operator, BOOL);
    // Floats keep the engine's comparison, which has a tolerance.
    if (areNumbers) return node;
  } else if (areNumbers) {
    const native = kinds === "int int" ? typed(operator, INT) : typed(operator, FLOAT, asFloat(left), asFloat(right));
    const canBeZero = right.kind !== "literal" || !right.value;
    if ((operator === "divide" || operator === "remainder") && canBeZero) {
      return { ...native, via: mohaa.CHECKED[operator][kinds === "int int" ? "int" : "float"] };
    }
    if (kinds === "int int" || !/^(?:bit|shift)/.test(operator)) return native;
  } else if (node.via === mohaa.OPERATORS.add && kinds.includes("string") && !/dynamic|opaque/.test(kinds)) {
    const text = (side: Expression): Expression => conversion(asText(side) as Convert);
    return typed("concat", STRING, text(left), text(right));
  } else if (kinds === "vector vector") {
    if (operator === "add" || operator === "subtract") return typed(operator, VECTOR);
    if (operator === "multiply") return typed("dot", FLOAT);
  } else if (operator === "multiply" && /^(?:vector (?:int|float)|(?:int|float) vector)$/.test(kinds)) {
    return left.type.kind === "vector"
      ? typed("scale", VECTOR, left, asFloat(right))
      : typed("scale", VECTOR, asFloat(left));
  }
  return { ...node, left: boxed(left), right: boxed(right) };
}

function intrinsic(node: IntrinsicUse): Expression {
  const { intrinsic: used, span } = node;
  const [first, second] = node.arguments;
  if (used === mohaa.AS_OBJECT && first?.type === mohaa.LISTENER) return first;
  const axis = used === mohaa.ELEMENT && node.arguments.length === 2 && axisOf(second);
  if (axis && first?.type.kind === "vector") return { kind: "component", vector: first, axis, type: FLOAT, span };
  const args = node.arguments.map((argument, index) => fitted(argument, used.parameters[index]));
  if (used === LIBRARY.get("abs")) {
    const type = args[0]?.type ?? DYNAMIC;
    return { ...node, arguments: args, type: isNumeric(type) && args.length === 1 ? type : DYNAMIC };
  }
  const converts = (type: Type, index: number): boolean => {
    const { kind = "void" } = args[index]?.type ?? {};
    return isNumeric(type) ? kind === "int" || kind === "float" || kind === "string" : kind === type.kind;
  };
  // A command gives NIL for an argument that it cannot convert. A float can stand for that, as NaN; these cannot.
  const canFail = OWN_COMMANDS.has(used) && (used.result === INT || used.result === VECTOR);
  const isSure = !canFail || (args.length === used.parameters.length && used.parameters.every(converts));
  return { ...node, arguments: args, type: isSure ? used.result : DYNAMIC };
}

/** Whether the start gives its caller the callee's result, and nothing else. */
export function isPlainCall({ via, context }: StartThread): boolean {
  return via.waits === true && context.length === 0;
}

function start(node: StartThread): Expression {
  const context = node.context.map(boxed);
  if (node.callee.kind !== "functionValue")
    return { ...node, context, callee: boxed(node.callee), arguments: node.arguments.map(boxed) };
  const { parameters, result } = node.callee.symbol;
  const callee = {
    ...node.callee,
    type: { kind: "function", parameters: parameters.map(({ type }) => type), result } as const,
  };
  const args = node.arguments.map((argument, index) => fitted(argument, parameters[index]?.type));
  const isTyped = isPlainCall(node) && result.kind !== "void" && node.callee.symbol.module?.source === node.span.file;
  return { ...node, context, callee, arguments: args, type: isTyped ? result : DYNAMIC };
}

/** `switch` compares text, but an int has one text only. */
export function intCase(value: Expression): Expression | undefined {
  const number = value.kind === "literal" ? Number(value.value) | 0 : 0;
  return value.kind === "literal" && String(number) === value.value ? literal(number, INT, value.span) : undefined;
}
