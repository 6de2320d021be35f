import { assign, isPredicate, literal, local, not, variable, zeroOf } from "../ir/build.js";
import type { FunctionDeclaration } from "../ir/declarations.js";
import type { Assign, Binary, Expression } from "../ir/expressions.js";
import type { Statement } from "../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../ir/symbols.js";
import { mapBodies, mapOperands, operandsOf } from "../ir/traverse.js";
import {
  BOOL,
  FLOAT,
  INT,
  isInteger,
  isNumeric,
  isText,
  STRING,
  typeName,
  VECTOR,
  VOID,
  type Type,
} from "../ir/types.js";
import type { Span } from "../source/source-file.js";
import { CallRaiser, excerpt, type Argument, type RaiseRequest } from "./call-raiser.js";
import { constantValue } from "./fold.js";
import { ENTITY, isEntity } from "./quantities.js";
import { asciiName } from "./script-name.js";
import type { Body, Handler, Script, ScriptFunction, ScriptVariable } from "./script.js";
import type { Units } from "../engines/units.js";
import type { LevelMeanings } from "./setting.js";
import { coerce, sequence } from "./values.js";

export type { Argument, RaiseRequest };

/** One engine, as a place to port from. */
export interface Origin {
  readonly units: Units;
  /** Its raiser leaves other files out if `room` is 0. */
  readonly canGoAlone?: boolean;
  /** It also takes as much of them as any other `room` allows. */
  readonly measuresRoom?: boolean;
  /** Its scripts send each other messages. */
  readonly sends?: boolean;
  readonly levels?: LevelMeanings;
  raise(request: RaiseRequest): Script;
}

/**
 * Turns one engine's IR into a neutral script. This class does what is the same for all: statements, operators, and
 * calls that a table gives a meaning. A subclass supplies the rest, and whatever nobody knows becomes a placeholder.
 */
export abstract class Raiser extends CallRaiser {
  readonly variables: ScriptVariable[] = [];
  readonly functions: ScriptFunction[] = [];
  readonly handlers: Handler[] = [];
  readonly #pending: (() => void)[] = [];
  #locals = new Map<VariableSymbol, VariableSymbol>();
  #temporaries: Statement[] = [];
  #result: Type = VOID;
  #current: Type = VOID;

  /** Raises the nodes that are this engine's own; undefined for the others. `wanted` is a hint, and need not be met. */
  protected abstract special(node: Expression, wanted: Type | undefined): Expression | undefined;

  /** The neutral type for one of the engine's. */
  neutralType(type: Type): Type {
    if (type.kind === "array" && type.length) return { ...type, element: this.neutralType(type.element) };
    if (isNumeric(type)) return isInteger(type) ? INT : FLOAT;
    if (isText(type)) return STRING;
    return type.kind === "void" || type.kind === "bool" || type.kind === "vector"
      ? type
      : type.kind === "dynamic"
        ? FLOAT
        : ENTITY;
  }

  /** The neutral type of a local of the function that is being raised. */
  protected localType(symbol: VariableSymbol): Type {
    return this.neutralType(symbol.type);
  }

  /** Raises the functions that are still pending. False if there were none. */
  raisePending(): boolean {
    for (const raise of this.#pending) raise();
    return this.#pending.splice(0).length > 0;
  }

  finish(name: string, header: readonly string[]): Script {
    this.raisePending();
    const order = (node: { span: Span }): number =>
      node.span.file === this.request.module.id.source ? node.span.start : -1;
    return {
      name: asciiName(name),
      source: this.request.module.id.source,
      header,
      variables: this.variables,
      functions: this.functions.toSorted((a, b) => order(a) - order(b)),
      handlers: this.handlers,
    };
  }

  global(name: string, type: Type, span: Span, details: Partial<ScriptVariable> = {}): VariableSymbol {
    const symbol: VariableSymbol = { kind: "variable", name, type, storage: "global" };
    this.variables.push({ value: zeroOf(type, span), ...details, kind: "variable", symbol, span });
    return symbol;
  }

  /** Adds a function. Its body is made later, so functions can refer to each other. */
  define(
    head: { name: string; parameters?: readonly (readonly [name: string, type: Type])[]; result?: Type } & Pick<
      ScriptFunction,
      "span" | "comments" | "isAuthors"
    >,
    body: (parameters: Expression[]) => Body,
  ): FunctionSymbol {
    const { name, result = VOID, span, comments, isAuthors } = head;
    const parameters = (head.parameters ?? []).map(([own, type]): VariableSymbol => ({
      kind: "variable",
      name: own,
      type,
      storage: "parameter",
    }));
    const symbol: FunctionSymbol = { kind: "function", name, parameters, result, storage: "global" };
    this.#pending.push(() => {
      [this.#locals, this.#temporaries, this.#result] = [new Map(), [], result];
      const statements = body(parameters.map((parameter) => variable(parameter, span)));
      this.functions.push({
        kind: "function",
        symbol,
        body: [...this.#temporaries, ...statements],
        span,
        comments,
        isAuthors,
      });
    });
    return symbol;
  }

  /** Adds one of the author's functions, with its parameters and result as `neutralType` has them. */
  defineFrom({ symbol, body = [], span, comments }: FunctionDeclaration, name = symbol.name): FunctionSymbol {
    const parameters = symbol.parameters.map(
      (parameter) => [parameter.name, this.neutralType(parameter.type)] as const,
    );
    const result = this.neutralType(symbol.result);
    return this.define({ name, parameters, result, span, comments, isAuthors: true }, (own) => {
      symbol.parameters.forEach(
        (parameter, index) => own[index]?.kind === "variable" && this.bind(parameter, own[index].symbol),
      );
      return this.body(body);
    });
  }

  /** Says what one of the engine's locals is called for the rest of this function. */
  bind(original: VariableSymbol, raised: VariableSymbol): void {
    this.#locals.set(original, raised);
  }

  temporary(name: string, type: Type, span: Span): Expression {
    const symbol = local(name, type);
    this.#temporaries.push({ kind: "declare", symbol, value: zeroOf(type, span), span });
    return variable(symbol, span);
  }

  body(statements: Body): Statement[] {
    return statements.flatMap((node) => this.statement(node));
  }

  statement(node: Statement): Statement[] {
    const { span, comments } = node;
    if (node.kind !== "evaluate" && node.kind !== "empty" && node.kind !== "declare")
      this.request.ledger.carry(span, "language", node.kind);
    const effect = (part: Expression | undefined): Expression | undefined => part && this.expression(part, VOID);
    switch (node.kind) {
      case "evaluate":
        return [{ ...node, expression: this.expression(node.expression, VOID) }];
      case "declare": {
        const place = this.temporary(node.symbol.name, this.localType(node.symbol), span);
        if (place.kind === "variable") this.bind(node.symbol, place.symbol);
        const value = place.type.kind === "array" ? zeroOf(place.type, span) : this.as(node.value, place.type);
        return [
          place.type.kind === "array"
            ? { kind: "empty", span, comments }
            : { kind: "evaluate", expression: assign(place, value), span, comments },
        ];
      }
      case "return": {
        if (this.#result !== VOID)
          return [{ ...node, value: node.value ? this.as(node.value, this.#result) : zeroOf(this.#result, span) }];
        const value = effect(node.value);
        return [
          ...(value ? [{ kind: "evaluate", expression: value, span } as const] : []),
          { ...node, value: undefined },
        ];
      }
      case "if":
        return [mapBodies({ ...node, condition: this.as(node.condition, BOOL) }, (inner) => this.body(inner))];
      case "loop": {
        const head = {
          start: effect(node.start),
          condition: node.condition && this.as(node.condition, BOOL),
          step: effect(node.step),
        };
        return [{ ...node, ...head, body: this.body(node.body) }];
      }
      case "switch": {
        const subject = this.expression(node.subject);
        const cases = node.cases.map((arm) => ({
          ...arm,
          value: arm.value && this.as(arm.value, subject.type),
          body: this.body(arm.body),
        }));
        return [{ ...node, subject, cases }];
      }
      case "try":
        this.request.ledger.note(span, "language", "try", "manual", "the target has nothing to catch a throw with");
        return this.body([...node.body, ...node.cleanup]);
      case "forEach":
        return [
          {
            kind: "evaluate",
            expression: this.manual(
              node.items.span,
              "this loop over an iterator has no counterpart, and its body is left out",
            ),
            span,
            comments,
          },
        ];
      default:
        return [mapBodies(node, (inner) => this.body(inner))];
    }
  }

  /** The expression as the given neutral type. */
  as(node: Expression, type: Type): Expression {
    return this.coerce(this.expression(node, type), type);
  }

  coerce(value: Expression, type: Type): Expression {
    const result = coerce(value, type);
    if (!result)
      return this.manual(value.span, `a value of type ${typeName(value.type)} is used as ${typeName(type)}`, type, [
        value,
      ]);
    return result !== value && result.kind === "intrinsic"
      ? this.use(result.intrinsic.name, result.arguments, result.span)
      : result;
  }

  expression(node: Expression, wanted?: Type): Expression {
    const { span } = node;
    const own = this.special(node, wanted);
    if (own) return own;
    const type = this.neutralType(node.type);
    if ("via" in node && node.via && node.kind !== "startThread")
      return this.call(node.via.name, operandsOf(node), span, wanted ?? type, "language");
    switch (node.kind) {
      case "literal":
        return node.value === null || node.value === undefined ? zeroOf(wanted ?? type, span) : { ...node, type };
      case "vector":
        return { ...node, elements: node.elements.map((part) => this.as(part, FLOAT)) };
      case "variable": {
        const symbol = this.#locals.get(node.symbol);
        if (symbol) return variable(symbol, span);
        break;
      }
      case "current":
        return { ...node, type: this.#current };
      case "component":
        return { ...node, vector: this.as(node.vector, VECTOR), type: FLOAT };
      case "element": {
        const array = this.expression(node.array);
        if (array.type.kind === "array")
          return { ...node, array, index: this.as(node.index, INT), type: array.type.element };
        break;
      }
      case "unary":
        return { kind: "unary", operator: node.operator, operand: this.as(node.operand, type), type, span };
      case "binary":
        return this.binary(node);
      case "conditional":
        return {
          ...node,
          condition: this.as(node.condition, BOOL),
          then: this.as(node.then, type),
          otherwise: this.as(node.otherwise, type),
          type,
        };
      case "convert":
        if (node.type.kind !== "byte")
          return node.type.kind === "dynamic" ? this.expression(node.value, wanted) : this.as(node.value, type);
        return wrappedByte(this.as(node.value, INT));
      case "copy":
        return this.expression(node.value, wanted);
      case "assign":
        return this.assign(node, this.expression(node.target));
      case "sequence":
        return sequence(
          ...node.elements.map((part, index) =>
            this.expression(part, index === node.elements.length - 1 ? wanted : VOID),
          ),
        );
      case "intrinsic":
        return this.call(
          node.intrinsic.name,
          node.arguments,
          span,
          wanted ?? type,
          node.intrinsic.host ? "call" : "language",
        );
    }
    return this.manual(span, `\`${excerpt(span)}\` has no counterpart in the target`, wanted ?? type);
  }

  /** An assignment to a target that has been raised. If that is no place, the value is only evaluated. */
  assign(node: Assign, target: Expression): Expression {
    const outer = this.#current;
    this.#current = target.type;
    const value = this.as(node.value, target.type);
    this.#current = outer;
    const isPlace = (part: Expression): boolean =>
      part.kind === "variable" || part.kind === "element" || (part.kind === "component" && isPlace(part.vector));
    if (isPlace(target) && target.type.kind !== "array") return { ...node, target, value, type: target.type };
    return this.manual(
      node.target.span,
      `\`${excerpt(node.target.span)}\` cannot be assigned in the target`,
      target.type,
      [withoutCurrent(value)],
    );
  }

  binary({ operator, left, right, type: original, span }: Binary): Expression {
    const make = (a: Expression, b: Expression, type: Type): Binary => ({
      kind: "binary",
      operator,
      left: a,
      right: b,
      type,
      span,
    });
    const type = this.neutralType(original);
    if (operator === "scale") {
      const [vector, factor] = left.type.kind === "vector" ? [left, right] : [right, left];
      return make(this.as(vector, VECTOR), this.as(factor, FLOAT), VECTOR);
    }
    if (operator === "power") return this.use("pow", [this.as(left, FLOAT), this.as(right, FLOAT)], span);
    if (!isPredicate(operator)) {
      const operands = operator === "dot" ? VECTOR : type;
      const result = make(this.as(left, operands), this.as(right, operands), type);
      return original.kind === "byte" ? wrappedByte(result) : result;
    }
    if (/and|or$/i.test(operator)) return make(this.as(left, BOOL), this.as(right, BOOL), BOOL);
    const a = this.expression(left);
    const b = this.expression(right, a.type);
    const flag = a.type.kind === "bool" ? comparedFlag(a, operator, constantValue(b)) : undefined;
    if (flag) return flag;
    const isWider = isNumeric(b.type) && (a.type.kind === "bool" || (a.type === INT && b.type === FLOAT));
    const common = isWider || (a.kind === "literal" && !isNumeric(b.type)) ? b.type : a.type;
    const isOrdered = operator !== "equal" && operator !== "notEqual";
    if (isOrdered && !isNumeric(common))
      return this.manual(span, `the target cannot put values of type ${typeName(common)} in order`, BOOL, [a, b]);
    const [first, second] = [this.coerce(a, common), this.coerce(b, common)];
    if (!isEntity(common) || second.kind !== "literal") return make(first, second, BOOL);
    const exists = this.use("exists", [first], span);
    return operator === "notEqual" ? exists : { kind: "unary", operator: "not", operand: exists, type: BOOL, span };
  }
}

/** `flag == 1` and its like, as the flag or its opposite. */
function comparedFlag(flag: Expression, operator: string, number: unknown): Expression | undefined {
  if ((operator !== "equal" && operator !== "notEqual") || (number !== 0 && number !== 1)) return undefined;
  return (operator === "equal") === (number === 1) ? flag : not(flag);
}

function wrappedByte(value: Expression): Expression {
  return {
    kind: "binary",
    operator: "bitAnd",
    left: value,
    right: literal(255, INT, value.span),
    type: INT,
    span: value.span,
  };
}

function withoutCurrent(node: Expression): Expression {
  return node.kind === "current"
    ? zeroOf(node.type, node.span)
    : node.kind === "assign"
      ? node
      : mapOperands(node, withoutCurrent);
}
