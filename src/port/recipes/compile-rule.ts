import { assign, binary, call, evaluate, literal, local, not, use, variable, zeroOf } from "../../ir/build.js";
import { suspends } from "../../ir/effects.js";
import type { Axis, BinaryOperator, Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, Label, VariableSymbol } from "../../ir/symbols.js";
import { contains, eachStatement, expressionsOf } from "../../ir/traverse.js";
import { BOOL, FLOAT, INT, STRING, typeName, VECTOR, VOID, type Type } from "../../ir/types.js";
import { childAt, childOf } from "../../parse/syntax-tree.js";
import type { SourceFile, Span } from "../../source/source-file.js";
import { CONCEPTS, SORT_TESTS } from "../concepts.js";
import { ENTITY, isQuantity, QUANTITY_TYPES, type Quantity } from "../quantities.js";
import { coerce, sequence, startThread } from "../values.js";
import type { Node } from "./entries.js";
import { RecipeError, RULES, type Native, type Rule } from "./rule.js";

/** What a rule can name beside the concepts. */
export interface TableScope {
  /** The rules say how to do concepts, so a rule named like one has its signature. */
  readonly definesConcepts: boolean;
  helper(name: string): Rule | undefined;
  variable(name: string): VariableSymbol | undefined;
  /** The number or the quoted text, as it is written. */
  definition(kind: "Constant" | "NamedCaveat", name: string): string | undefined;
}

const OPERATORS: Readonly<Record<string, BinaryOperator>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "&": "bitAnd",
  "|": "bitOr",
  "&&": "and",
  "||": "or",
  "==": "equal",
  "!=": "notEqual",
  "<": "less",
  "<=": "lessOrEqual",
  ">": "greater",
  ">=": "greaterOrEqual",
};
const CASTS: ReadonlyMap<string, Type> = new Map([
  ["int", INT],
  ["float", FLOAT],
  ["bool", BOOL],
  ["text", STRING],
]);

function numberLiteral(text: string, span: Span): Expression {
  return {
    ...literal(Number(text), text.includes(".") ? FLOAT : INT, span),
    ...(text.startsWith("0x") && { hex: true }),
  };
}

/** Compiles one rule, or one variable's value. */
export class RuleCompiler {
  readonly #scope: TableScope;
  readonly #file: SourceFile;
  readonly #names = new Map<string, VariableSymbol>();
  readonly #locals: Statement[] = [];
  #result: Type | undefined;
  #loop: Label = { name: "loop" };

  constructor(scope: TableScope, file: SourceFile) {
    this.#file = file;
    this.#scope = scope;
  }

  rule(name: string, node: Node): Rule {
    const concept = this.#scope.definesConcepts ? CONCEPTS.get(name) : undefined;
    const [bodyNode, resultNode, guardNode, caveatNode] = [
      childAt(node, -1),
      childOf(node, "Type"),
      childOf(node, "Guard"),
      childOf(node, "Caveat"),
    ];
    const parameterNodes = node.children.filter(
      ({ rule }) => rule === "Named" || rule === "number" || rule === "string",
    );
    const quantities = parameterNodes.map(
      (part, index) => concept?.quantities[index] ?? this.#quantityOf(part, bodyNode),
    );
    const tests: Expression[] = [];
    const parameters = parameterNodes.map((part, index): VariableSymbol => {
      const own = part.rule === "Named" ? this.#text(childAt(part, 0)) : `argument${index + 1}`;
      const symbol: VariableSymbol = {
        kind: "variable",
        name: own,
        type: QUANTITY_TYPES[quantities[index] ?? "float"],
        storage: "parameter",
      };
      this.#names.set(own, symbol);
      if (part.rule !== "Named")
        tests.push(binary("equal", variable(symbol, this.#span(part)), this.as(part, symbol.type)));
      return symbol;
    });
    if (guardNode) tests.push(this.as(childAt(guardNode, 0), BOOL));
    this.#result = resultNode ? this.type(resultNode) : concept?.result;

    const formula = this.#formula(bodyNode, name, parameters, concept?.effect ?? "writes");
    const result = this.#result ?? formula?.type ?? VOID;
    const statements = formula
      ? [result === VOID ? evaluate(formula) : ({ kind: "return", value: formula, span: formula.span } as const)]
      : this.#statement(bodyNode);
    let waits = false;
    eachStatement(
      statements,
      (statement) => (waits ||= expressionsOf(statement).some((part) => contains(part, suspends))),
    );
    const symbol: FunctionSymbol = { kind: "function", name, parameters, result, storage: "global", waits };
    const rule: Rule = {
      symbol,
      quantities,
      formula,
      body: [...this.#locals, ...statements],
      takesMore: childOf(node, "more") !== undefined,
      guard: tests.length > 0 ? tests.reduce((a, b) => binary("and", a, b)) : undefined,
      caveat: caveatNode && this.#spelling(childAt(caveatNode, 0), "NamedCaveat").slice(1, -1),
    };
    RULES.set(symbol, rule);
    return rule;
  }

  type(node: Node): Type {
    const [element, size] = [QUANTITY_TYPES[this.#quantity(childAt(node, 0))], node.children[1]];
    return size ? { kind: "array", element, length: Number(this.#spelling(size, "Constant")) } : element;
  }

  as(node: Node, type: Type): Expression {
    return this.#coerced(this.#expression(node), type, node);
  }

  #formula(
    node: Node,
    name: string,
    parameters: readonly VariableSymbol[],
    effect: Native["effect"],
  ): Expression | undefined {
    if (node.rule === "Block") return undefined;
    if (node.rule === "Formula")
      return this.#result ? this.as(childAt(node, 0), this.#result) : this.#expression(childAt(node, 0));
    const used: VariableSymbol[] = [];
    const template = this.#text(childAt(node, -1))
      .slice(1, -1)
      .replace(/\{(\w+)\}/g, (_, word: string) => {
        const symbol =
          parameters.find((parameter) => parameter.name === word) ??
          this.#fail(node, `there is no parameter \`${word}\``);
        return `{${used.push(symbol) - 1}}`;
      });
    const waits = childOf(node, "waits") && { waits: true as const };
    const native: Native = {
      name,
      template,
      parameters: used.map(({ type }) => type),
      result: this.#result ?? VOID,
      access: "import",
      effect: childOf(node, "reads") ? "reads" : effect,
      ...waits,
    };
    return use(
      native,
      used.map((symbol) => variable(symbol, this.#span(node))),
      this.#span(node),
    );
  }

  /** A parameter without a type is what the first call that takes it bare says; failing that, a float. */
  #quantityOf(parameter: Node, body: Node): Quantity {
    if (parameter.rule !== "Named") return parameter.rule === "string" ? "text" : "float";
    const [name, type] = parameter.children;
    if (type) return this.#quantity(childAt(type, 0));
    const search = (node: Node): Quantity | undefined => {
      const index =
        node.rule === "Call"
          ? node.children.findIndex((child, at) => at > 0 && name && this.#text(child) === this.#text(name))
          : -1;
      const callee = index > 0 ? this.#text(childAt(node, 0)) : "";
      const found = index > 0 ? (CONCEPTS.get(callee) ?? this.#scope.helper(callee))?.quantities[index - 1] : undefined;
      return found ?? node.children.map(search).find(Boolean);
    };
    return search(body) ?? "float";
  }

  #statement(node: Node): Statement[] {
    const span = this.#span(node);
    const [first] = node.children;
    const loop = (test: Node, body: Node, start?: Expression, step?: Node): Statement[] => {
      const [outer, label] = [this.#loop, (this.#loop = { name: "loop" })];
      const condition = this.#text(test) === "true" ? undefined : this.as(test, BOOL);
      const statement: Statement = {
        kind: "loop",
        label,
        start,
        condition,
        step: step && this.#expression(step),
        body: this.#statement(body),
        span,
      };
      this.#loop = outer;
      return [statement];
    };
    switch (node.rule) {
      case "Block":
        return node.children.flatMap((child) => this.#statement(child));
      case "Let":
        return [evaluate(this.#let(node))];
      case "If": {
        const condition = this.as(childAt(node, 0), BOOL);
        const [then = [], otherwise = []] = node.children.slice(1).map((child) => this.#statement(child));
        return [{ kind: "if", condition, then, otherwise, span }];
      }
      case "While":
        return loop(childAt(node, 0), childAt(node, 1));
      case "For":
        return loop(childAt(node, 1), childAt(node, 3), this.#let(childAt(node, 0)), childAt(node, 2));
      case "Break":
        return [{ kind: "break", target: this.#loop, span }];
      case "Return":
        return [
          {
            kind: "return",
            value: first && this.as(first, this.#result ?? this.#fail(node, "give the rule a result type")),
            span,
          },
        ];
      default:
        return [evaluate(this.#expression(childAt(node, 0)))];
    }
  }

  #let(node: Node): Expression {
    const [name, type, span] = [this.#text(childAt(node, 0)), childOf(node, "Type"), this.#span(node)];
    const value = type ? this.as(childAt(node, -1), this.type(type)) : this.#expression(childAt(node, -1));
    const symbol = local(name, value.type);
    this.#names.set(name, symbol);
    this.#locals.push({ kind: "declare", symbol, value: zeroOf(symbol.type, span), span });
    return assign(variable(symbol, span), value);
  }

  #expression(node: Node): Expression {
    const [span, text] = [this.#span(node), this.#text(node)];
    const part = (index: number): Expression => this.#expression(childAt(node, index));
    switch (node.rule) {
      case "number":
        return numberLiteral(text, span);
      case "string":
        return literal(text.slice(1, -1), STRING, span);
      case "name": {
        if (text === "true" || text === "false") return literal(text === "true", BOOL, span);
        if (text === "none") return literal(null, ENTITY, span);
        const symbol = this.#names.get(text) ?? this.#scope.variable(text);
        return symbol ? variable(symbol, span) : numberLiteral(this.#spelling(node, "Constant"), span);
      }
      case "Exp":
      case "Parentheses":
        return sequence(...node.children.map((child) => this.#expression(child)));
      case "AssignExp":
        return assign(part(0), this.as(childAt(node, 2), part(0).type));
      case "ChoiceExp": {
        const [then, otherwise] = this.#balanced(part(1), part(2), node);
        return {
          kind: "conditional",
          condition: this.as(childAt(node, 0), BOOL),
          then,
          otherwise,
          type: then.type,
          span,
        };
      }
      case "UnaryExp":
        return node.children.slice(0, -1).reduceRight((operand: Expression, sign) => {
          return this.#text(sign) === "!"
            ? not(this.#coerced(operand, BOOL, node))
            : { kind: "unary", operator: "negate", operand, type: operand.type, span };
        }, part(-1));
      case "PostfixExp":
        return node.children.slice(1).reduce((value: Expression, suffix): Expression => {
          if (suffix.rule === "Axis")
            return {
              kind: "component",
              vector: value,
              axis: this.#text(childAt(suffix, 0)) as Axis,
              type: FLOAT,
              span,
            };
          const type = value.type.kind === "array" ? value.type.element : this.#fail(suffix, "this is no array");
          return { kind: "element", array: value, index: this.as(childAt(suffix, 0), INT), type, span };
        }, part(0));
      case "Thread": {
        const started = part(0);
        if (started.kind !== "call") return this.#fail(node, "only a rule of this table can be a thread");
        return startThread(started.symbol, started.arguments, span);
      }
      case "Call":
        return this.#call(node);
      default: {
        let value = part(0);
        for (let index = 1; index < node.children.length; index += 2)
          value = this.#binary(childAt(node, index), value, part(index + 1));
        return value;
      }
    }
  }

  #binary(sign: Node, a: Expression, b: Expression): Expression {
    const operator = OPERATORS[this.#text(sign)] ?? "add";
    const both = (type: Type): [Expression, Expression] => [this.#coerced(a, type, sign), this.#coerced(b, type, sign)];
    if (operator === "and" || operator === "or") return binary(operator, ...both(BOOL));
    if (operator.startsWith("bit")) return binary(operator, ...both(INT));
    if (operator === "add" && (a.type === STRING || b.type === STRING)) return binary("concat", ...both(STRING));
    const [vector, factor] = a.type === VECTOR ? [a, b] : [b, a];
    if (operator === "multiply" && vector.type === VECTOR)
      return binary("scale", vector, this.#coerced(factor, FLOAT, sign));
    return binary(operator, ...(operator === "divide" ? both(FLOAT) : this.#balanced(a, b, sign)));
  }

  #balanced(a: Expression, b: Expression, node: Node): [Expression, Expression] {
    const type =
      a.type === VOID || b.type === VOID
        ? VOID
        : b.type === FLOAT || (a.type === BOOL && b.type === INT)
          ? b.type
          : a.type;
    return [this.#coerced(a, type, node), this.#coerced(b, type, node)];
  }

  #call(node: Node): Expression {
    const [name, span, given] = [this.#text(childAt(node, 0)), this.#span(node), node.children.slice(1)];
    const args = (types: readonly Type[]): Expression[] =>
      given.length === types.length
        ? given.map((child, index) => this.as(child, types[index] ?? VOID))
        : this.#fail(node, `\`${name}\` takes ${types.length} arguments`);
    const [cast, concept] = [CASTS.get(name), CONCEPTS.get(name)];
    if (cast) return sequence(...args([cast]));
    if (concept) return use(concept, args(concept.parameters), span);
    if (name === "vec") return { kind: "vector", elements: args([FLOAT, FLOAT, FLOAT]), type: VECTOR, span };
    if (name === "is" || name === "mayBe") return use(SORT_TESTS[name], args([ENTITY, STRING]), span);
    if (name === "nothing") return sequence(...args([]), literal(undefined, VOID, span));
    if (name === "dot" || name === "cross") {
      const [left = literal(0, INT, span), right = left] = args([VECTOR, VECTOR]);
      return { ...binary(name, left, right), type: name === "dot" ? FLOAT : VECTOR };
    }
    const { symbol } = this.#scope.helper(name) ?? this.#fail(node, `there is no concept \`${name}\``);
    return call(symbol, args(symbol.parameters.map(({ type }) => type)), span);
  }

  #coerced(value: Expression, type: Type, node: Node): Expression {
    return coerce(value, type) ?? this.#fail(node, `${typeName(value.type)} cannot be used as ${typeName(type)}`);
  }

  #quantity(node: Node): Quantity {
    const word = this.#text(node);
    return isQuantity(word) ? word : this.#fail(node, `there is no type \`${word}\``);
  }

  /** A constant or a caveat as it is written, here or where its name is defined. */
  #spelling(node: Node, kind: "Constant" | "NamedCaveat"): string {
    const text = this.#text(node);
    if (node.rule !== "name") return text;
    return this.#scope.definition(kind, text) ?? this.#fail(node, `nothing is called \`${text}\``);
  }

  #text({ start, end }: Node): string {
    return this.#file.text.slice(start, end);
  }

  #span({ start, end }: Node): Span {
    return this.#file.span(start, end);
  }

  #fail(node: Node, message: string): never {
    throw new RecipeError(message, this.#span(node));
  }
}
