import { lineOf, type Span } from "../source/source-file.js";
import { isPredicate } from "./build.js";
import type { FunctionDeclaration, Module } from "./declarations.js";
import { suspends } from "./effects.js";
import type { Binary, Expression } from "./expressions.js";
import type { Statement } from "./statements.js";
import type { Label, VariableSymbol } from "./symbols.js";
import { bodiesOf, expressionsOf, functionsOf, operandsOf } from "./traverse.js";
import { isInteger, isNullable, isNumeric, isText, typeName, type Type } from "./types.js";

interface Scope {
  readonly variables: Set<VariableSymbol>;
  readonly targets: ReadonlyMap<Label, Statement>;
  readonly waits: boolean;
  readonly result: Type;
}

/** The ways in which a front end's or a pass's output breaks the IR's rules, as `path:line: problem`. */
export function validate(module: Module): string[] {
  const validator = new Validator();
  functionsOf(module).forEach((declaration) => validator.function(declaration));
  return validator.problems;
}

export function isAssignable(node: Expression): boolean {
  if (node.kind === "component") return isAssignable(node.vector);
  if (node.kind === "intrinsic") return Boolean(node.intrinsic.property ?? node.intrinsic.setter);
  return node.kind === "element" || ((node.kind === "variable" || node.kind === "member") && !node.symbol.constant);
}

/** Whether a value can stand where a type is wanted without a `convert` node. */
function fits(actual: Type, wanted: Type): boolean {
  if (wanted.kind === "dynamic" || wanted.kind === "opaque" || actual.kind === "opaque") return true;
  if (isInteger(wanted)) return isInteger(actual);
  if (isNumeric(wanted)) return wanted.kind === "number" ? isNumeric(actual) : actual.kind === "float";
  if (wanted.kind === "object") return actual.kind === "object" || actual.kind === "class";
  return isText(wanted) ? isText(actual) : actual.kind === wanted.kind;
}

class Validator {
  readonly problems: string[] = [];

  function({ symbol, body = [] }: FunctionDeclaration): void {
    const { parameters, waits = false, result } = symbol;
    this.#body(body, { variables: new Set(parameters), targets: new Map(), waits, result });
  }

  #require(holds: boolean, { span }: { span: Span }, problem: string): void {
    if (!holds) this.problems.push(`${span.file.path}:${lineOf(span)}: ${problem}`);
  }

  #fit(node: Expression, wanted: Type): void {
    const isOmitted = node.kind === "literal" && node.value === undefined;
    this.#require(isOmitted || fits(node.type, wanted), node, `${typeName(node.type)} used as ${typeName(wanted)}`);
  }

  #body(body: readonly Statement[], outer: Scope): void {
    const scope = { ...outer, variables: new Set(outer.variables) };
    for (const node of body) this.#statement(node, scope);
  }

  #statement(node: Statement, scope: Scope): void {
    expressionsOf(node).forEach((expression) => this.#expression(expression, scope, false));
    this.#require(node.kind !== "goto" && node.kind !== "label", node, `${node.kind} was not restructured`);
    if ("condition" in node && node.condition) this.#fit(node.condition, { kind: "bool" });
    if (node.kind === "return" && node.value) this.#fit(node.value, scope.result);
    if (node.kind === "try" && node.caught) scope.variables.add(node.caught);
    if (node.kind === "declare") {
      this.#fit(node.value, node.symbol.type);
      scope.variables.add(node.symbol);
    }
    if (node.kind === "break" || node.kind === "continue") {
      const target = scope.targets.get(node.target)?.kind;
      const isValid = node.kind === "break" ? target !== undefined : target === "loop" || target === "forEach";
      this.#require(isValid, node, `${node.kind} is outside ${node.target.name}`);
    }
    const targets = "label" in node ? new Map(scope.targets).set(node.label, node) : scope.targets;
    for (const body of bodiesOf(node)) this.#body(body, { ...scope, targets });
  }

  #expression(node: Expression, scope: Scope, inAssignment: boolean): void {
    this.#require(scope.waits || !suspends(node), node, "a wait in a function that is not marked as waiting");
    switch (node.kind) {
      case "variable": {
        const { storage, name } = node.symbol;
        this.#require(storage === "global" || scope.variables.has(node.symbol), node, `${name} is not in scope`);
        break;
      }
      case "member":
        this.#require(
          Boolean(node.guard) || !isNullable(node.object.type),
          node,
          "unguarded access through a reference",
        );
        break;
      case "current":
        this.#require(inAssignment, node, "current outside an assignment");
        break;
      case "assign":
      case "reference":
        this.#require(isAssignable(node.target), node, `a ${node.target.kind} cannot be assigned`);
        if (node.kind === "assign") this.#fit(node.value, node.target.type);
        break;
      case "binary":
        this.#binary(node);
        break;
      case "call":
        this.#require((node.symbol.storage === "global") === !node.receiver, node, "wrong receiver");
        node.symbol.parameters.forEach(({ name, type, optional, rest, byReference }, index) => {
          const argument = node.arguments[index];
          this.#require(Boolean(argument ?? optional ?? rest), node, `no argument for ${name}`);
          if (argument && !rest && !byReference) this.#fit(argument, type);
        });
        break;
      case "lambda": {
        const { result, waits = false } = node.type.kind === "function" ? node.type : scope;
        const variables = new Set([...scope.variables, ...node.parameters]);
        this.#body(node.body, { variables, targets: new Map(), waits, result });
        break;
      }
    }
    for (const operand of operandsOf(node)) this.#expression(operand, scope, inAssignment || node.kind === "assign");
  }

  #binary(node: Binary): void {
    const { operator, left, right } = node;
    if (node.via) return;
    this.#require(left.type.kind !== "dynamic" && right.type.kind !== "dynamic", node, `dynamic ${operator} needs via`);
    if (isPredicate(operator)) this.#require(node.type.kind === "bool", node, `${operator} must give a bool`);
    else if (operator !== "scale" && operator !== "dot") [left, right].forEach((side) => this.#fit(side, node.type));
  }
}
