import {
  canReenter,
  DIVIDE,
  GLOBALS,
  messageNumber,
  TO_FLEX,
  TO_INT,
  TO_TEXT,
  TO_VECTOR,
  UNKNOWN_VERB,
  verbIntrinsic,
} from "../../engines/cog/intrinsics.js";
import { irType, type Verb } from "../../engines/cog/verbs.js";
import { assign, binary, convert, literal, local, not, use, variable, vectorLiteral, zeroOf } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { Axis, BinaryOperator, Expression } from "../../ir/expressions.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { BOOL, DYNAMIC, FLOAT, INT, isInteger, isNumeric, STRING, VECTOR, VOID, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { isWhole, Kind, only, type Inference } from "./inference.js";
import type { Storage } from "./storage.js";
import { constantOf, someTerm, type Term } from "./terms.js";

const OPERATORS: Readonly<Record<string, BinaryOperator>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "<": "less",
  "<=": "lessOrEqual",
  ">": "greater",
  ">=": "greaterOrEqual",
  "==": "equal",
  "!=": "notEqual",
  "&": "bitAnd",
  "|": "bitOr",
  "^": "bitXor",
  "&&": "eagerAnd",
  "||": "eagerOr",
};
const VERB_OPERATORS: Readonly<Record<string, BinaryOperator>> = {
  VectorAdd: "add",
  VectorSub: "subtract",
  VectorScale: "scale",
  VectorDot: "dot",
  VectorEqual: "equal",
  BitSet: "bitOr",
  BitTest: "bitAnd",
};

export function sequence(effects: readonly Expression[], value: Expression): Expression {
  return effects.length === 0
    ? value
    : { kind: "sequence", elements: [...effects, value], type: value.type, span: value.span };
}

/** Terms to IR expressions, with each of COG's implicit conversions made explicit. */
export class TermLowering {
  /** The locals that had to be made up. */
  readonly temporaries = new Set<VariableSymbol>();
  readonly #inference: Inference;
  readonly #storage: Storage;

  constructor(inference: Inference, storage: Storage) {
    this.#inference = inference;
    this.#storage = storage;
  }

  temporary(name: string, type: Type, span: Span): Expression {
    const symbol = local(name, type);
    this.temporaries.add(symbol);
    return variable(symbol, span);
  }

  as(term: Term, wanted: Type): Expression {
    return this.#coerce(this.lower(term), term, wanted);
  }

  lower(term: Term): Expression {
    const { span } = term;
    switch (term.kind) {
      case "int":
        return { ...literal(term.value, INT, span), ...(term.hex && { hex: true }) };
      case "flex":
        return literal(term.value, FLOAT, span);
      case "string":
        return literal(term.text, STRING, span);
      case "nothing":
        return literal("", STRING, span);
      case "vector":
        return vectorLiteral(term.components, span);
      case "message":
        return use(messageNumber(term.name), [], span);
      case "slot": {
        const { name, written } = term.slot;
        return this.#storage.place(term.slot, span) ?? use(messageNumber((written ?? name).toLowerCase()), [], span);
      }
      case "global":
        return {
          kind: "element",
          array: use(GLOBALS, [this.#storage.self(span)], span),
          index: this.#index(term.index),
          type: DYNAMIC,
          span,
        };
      case "indexed":
        return this.#storage.element(term.base, this.#index(term.index), span);
      case "unary":
        return term.operator === "!" ? not(this.as(term.operands[0], BOOL)) : this.#negate(term.operands[0], span);
      case "binary":
        return this.#binary(term);
      case "verb": {
        const intrinsic = verbIntrinsic(term.verb);
        return this.#applied(term.operands, intrinsic.parameters, (args) => this.#verb(term.verb, args, span));
      }
      case "unknown": {
        const args = term.operands.map((operand) => this.as(operand, DYNAMIC));
        return use(UNKNOWN_VERB, [this.#storage.self(span), literal(term.name, STRING, span), ...args], span);
      }
      case "assign":
        return this.#assign(...term.operands, span);
    }
  }

  #assign(targetTerm: Term, valueTerm: Term, span: Span): Expression {
    const target = this.lower(targetTerm);
    const value = this.as(valueTerm, target.type);
    const isSame = (other: Expression): boolean => {
      if (other.kind === "convert" && other.exact) return isSame(other.value);
      return other.kind === "member" && target.kind === "member" && other.symbol === target.symbol;
    };
    const sum = value.kind === "convert" && value.exact && isNumeric(target.type) ? value.value : value;
    if (sum.kind !== "binary" || sum.via || !isSame(sum.left) || !sum.exact) return assign(target, value, span);
    const left = { kind: "current", type: target.type, span } as const;
    return assign(target, { ...sum, left, right: this.#exactly(sum.right, target.type), type: target.type }, span);
  }

  /** An index beyond the exact range of a float is out of range however it is rounded. */
  #index(term: Term): Expression {
    const isArithmetic =
      term.kind === "binary" && "+-*".includes(term.operator) && isWhole(this.#inference.kindsOf(term));
    const operator = isArithmetic && OPERATORS[term.operator];
    if (!operator || !term.operands.every((operand) => isNumeric(this.lower(operand).type))) return this.as(term, INT);
    return {
      ...binary(operator, this.#index(term.operands[0]), this.#index(term.operands[1]), term.span),
      type: INT,
      exact: true,
    };
  }

  #negate(operand: Term, span: Span): Expression {
    const isSmall = this.#inference.kindsOf(operand) === Kind.small && constantOf(operand) !== 0;
    const value = this.as(operand, isSmall ? INT : FLOAT);
    if (value.kind === "literal" && !value.hex) return literal(-Number(value.value), value.type, span);
    return { kind: "unary", operator: "negate", operand: value, type: isSmall ? INT : FLOAT, exact: true, span };
  }

  #binary(term: Term & { kind: "binary" }): Expression {
    const { operands, span } = term;
    const operator = OPERATORS[term.operator] ?? "add";
    const isArithmetic = "+-*/%".includes(term.operator);
    const kinds = isArithmetic
      ? this.#inference.kindsOf(term)
      : this.#inference.kindsOf(operands[0]) | this.#inference.kindsOf(operands[1]);
    const isSmall =
      kinds === Kind.small && operands.every((operand) => this.#inference.kindsOf(operand) === Kind.small);
    // An int is compared with a small constant in the same way whether or not it is rounded first.
    const isRoundingMoot =
      !isArithmetic &&
      only(kinds, Kind.small | Kind.int) &&
      operands.some((operand) => this.#inference.kindsOf(operand) === Kind.small);
    const type = operator.startsWith("eager")
      ? BOOL
      : isSmall || isRoundingMoot || operator === "notEqual" || operator.startsWith("bit")
        ? INT
        : FLOAT;
    return this.#applied(operands, [type, type], ([left = literal(0, INT, span), right = left]) => {
      const isNone =
        left.type.kind === "handle" && right.kind === "literal" && operator.toLowerCase().endsWith("equal");
      const node = binary(operator, left, isNone ? { ...right, type: left.type } : right, span);
      if (node.type.kind === "bool") return node;
      if (operator === "divide" && !constantOf(operands[1])) return { ...node, via: DIVIDE };
      return { ...node, type, ...(isArithmetic && isSmall && { exact: true }) };
    });
  }

  /** Lowers operands. A bare variable is read only when its operator runs, after a later operand may have changed it. */
  #applied(terms: readonly Term[], types: readonly Type[], apply: (args: Expression[]) => Expression): Expression {
    const isVariable = (term: Term): boolean =>
      term.kind === "global" ||
      term.kind === "indexed" ||
      (term.kind === "slot" && this.#inference.assigned.has(term.slot));
    const reenters = (term: Term): boolean => someTerm(term, (part) => part.kind === "verb" && canReenter(part.verb));
    const last = terms.findLastIndex(reenters);
    const early: Expression[] = [];
    const args = terms.map((term, index) => {
      const value = this.as(term, types[index] ?? DYNAMIC);
      if (index > last || !terms.slice(0, last).some(isVariable) || isVariable(term) || value.kind === "literal")
        return value;
      const kept = this.temporary("result", value.type, term.span);
      early.push(assign(kept, value));
      return kept;
    });
    return sequence(early, apply(args));
  }

  #verb(verb: Verb, args: readonly Expression[], span: Span): Expression {
    const [first = zeroOf(VOID, span), second = first] = args;
    const operator = VERB_OPERATORS[verb.name];
    if (operator)
      return { ...binary(operator, first, second, span), type: operator === "equal" ? BOOL : irType(verb.result) };
    switch (verb.name) {
      case "VectorSet":
        return { kind: "vector", elements: args, type: VECTOR, span };
      case "VectorX":
      case "VectorY":
      case "VectorZ":
        return { kind: "component", vector: first, axis: verb.name.slice(-1).toLowerCase() as Axis, type: FLOAT, span };
      case "BitClear":
        return {
          ...binary("bitAnd", first, { kind: "unary", operator: "bitNot", operand: second, type: INT, span }, span),
          type: INT,
        };
      case "VectorCross": {
        // The engine crosses its arguments the other way round.
        const kept = hasEffects(first) || hasEffects(second) ? this.temporary("first", VECTOR, span) : first;
        return sequence(kept === first ? [] : [assign(kept, first)], binary("cross", second, kept, span));
      }
      default: {
        const intrinsic = verbIntrinsic(verb);
        return use(intrinsic, intrinsic.access === "receiver" ? [this.#storage.self(span), ...args] : args, span);
      }
    }
  }

  #coerce(value: Expression, term: Term, wanted: Type): Expression {
    const from = value.type;
    const { span } = value;
    if (from.kind === "bool")
      return wanted.kind === "bool"
        ? value
        : this.#coerce(convert(value, isNumeric(wanted) ? wanted : INT), term, wanted);
    if (wanted.kind === "dynamic" || (from.kind === wanted.kind && wanted.kind !== "handle")) return value;
    if (wanted.kind === "bool")
      return convert(
        isWhole(this.#inference.kindsOf(term)) && isNumeric(from) ? value : this.#coerce(value, term, INT),
        BOOL,
      );
    if (from.kind === "dynamic") {
      const via = isInteger(wanted)
        ? TO_INT
        : isNumeric(wanted)
          ? TO_FLEX
          : wanted.kind === "vector"
            ? TO_VECTOR
            : TO_TEXT;
      return convert(value, wanted, via);
    }
    if (!isNumeric(from) || !isNumeric(wanted)) {
      return sequence(
        hasEffects(value) ? [value] : [],
        isInteger(wanted) ? literal(-1, wanted, span) : zeroOf(wanted, span),
      );
    }
    const kinds = this.#inference.kindsOf(term);
    const isLossless =
      wanted.kind === "float"
        ? only(kinds, Kind.small | Kind.whole | Kind.fraction)
        : wanted.kind === "number" || only(kinds, Kind.small | Kind.int);
    return isLossless || (isWhole(kinds) && wanted.kind === "handle")
      ? this.#exactly(value, wanted)
      : convert(value, wanted);
  }

  #exactly(value: Expression, type: Type): Expression {
    if (value.kind === "literal") return { ...value, type };
    const converted = value.type.kind === "handle" && type.kind === "int" ? value : convert(value, type);
    return converted.kind === "convert" && converted !== value ? { ...converted, exact: true } : converted;
  }
}
