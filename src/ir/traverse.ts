import type { ClassMember, Declaration, FunctionDeclaration, Module } from "./declarations.js";
import type { Expression, NullGuard } from "./expressions.js";
import type { Statement } from "./statements.js";

type Change<T> = (node: T) => T;
type Body = readonly Statement[];

/** A node's operands, in the order they are evaluated. A lambda's body is not among them. */
export function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "literal":
    case "self":
    case "variable":
    case "current":
    case "lambda":
      return [];
    case "vector":
    case "array":
    case "sequence":
      return node.elements;
    case "record":
      return node.entries.map(({ value }) => value);
    case "member":
      return present(node.object, node.guard?.fallback);
    case "component":
      return [node.vector];
    case "element":
      return [node.array, node.index];
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "conditional":
      return [node.condition, node.then, node.otherwise];
    case "convert":
    case "copy":
      return [node.value];
    case "assign":
      return [node.target, node.value];
    case "reference":
      return [node.target];
    case "call":
      return present(node.receiver, ...node.arguments, node.guard?.fallback);
    case "invoke":
      return [node.callee, ...node.arguments];
    case "intrinsic":
      return present(...node.arguments, node.guard?.fallback);
    case "startThread":
      return [...node.context, node.callee, ...node.arguments];
    case "functionValue":
      return present(node.receiver);
    case "typeValue":
      return present(node.table);
  }
}

function present(...nodes: (Expression | undefined)[]): Expression[] {
  return nodes.filter((node) => node !== undefined);
}

/** A copy of the node with each operand changed, in the order of `operandsOf`. */
export function mapOperands(node: Expression, change: Change<Expression>): Expression {
  const guarded = (guard: NullGuard | undefined): { guard?: NullGuard } =>
    guard?.fallback ? { guard: { fallback: change(guard.fallback) } } : {};
  const all = (nodes: readonly Expression[]): Expression[] => nodes.map((operand) => change(operand));
  switch (node.kind) {
    case "literal":
    case "self":
    case "variable":
    case "current":
    case "lambda":
      return node;
    case "vector":
    case "array":
    case "sequence":
      return { ...node, elements: all(node.elements) };
    case "record":
      return { ...node, entries: node.entries.map(({ key, value }) => ({ key, value: change(value) })) };
    case "member":
      return { ...node, object: change(node.object), ...guarded(node.guard) };
    case "component":
      return { ...node, vector: change(node.vector) };
    case "element":
      return { ...node, array: change(node.array), index: change(node.index) };
    case "unary":
      return { ...node, operand: change(node.operand) };
    case "binary":
      return { ...node, left: change(node.left), right: change(node.right) };
    case "conditional":
      return { ...node, condition: change(node.condition), then: change(node.then), otherwise: change(node.otherwise) };
    case "convert":
    case "copy":
      return { ...node, value: change(node.value) };
    case "assign":
      return { ...node, target: change(node.target), value: change(node.value) };
    case "reference":
      return { ...node, target: change(node.target) };
    case "call": {
      const receiver = node.receiver && { receiver: change(node.receiver) };
      return { ...node, ...receiver, arguments: all(node.arguments), ...guarded(node.guard) };
    }
    case "invoke":
      return { ...node, callee: change(node.callee), arguments: all(node.arguments) };
    case "intrinsic":
      return { ...node, arguments: all(node.arguments), ...guarded(node.guard) };
    case "startThread":
      return { ...node, context: all(node.context), callee: change(node.callee), arguments: all(node.arguments) };
    case "functionValue":
      return node.receiver ? { ...node, receiver: change(node.receiver) } : node;
    case "typeValue":
      return node.table ? { ...node, table: change(node.table) } : node;
  }
}

/** The expressions that a statement holds itself, and not through another statement. */
export function expressionsOf(node: Statement): readonly Expression[] {
  switch (node.kind) {
    case "evaluate":
      return [node.expression];
    case "declare":
    case "return":
      return present(node.value);
    case "if":
      return [node.condition];
    case "loop":
      return present(node.start, node.condition, node.step);
    case "forEach":
      return present(node.items, node.target);
    case "switch":
      return present(node.subject, ...node.cases.map(({ value }) => value));
    default:
      return [];
  }
}

export function mapExpressions(node: Statement, change: Change<Expression>): Statement {
  const optional = (part: Expression | undefined): Expression | undefined => part && change(part);
  switch (node.kind) {
    case "evaluate":
      return { ...node, expression: change(node.expression) };
    case "declare":
      return { ...node, value: change(node.value) };
    case "return":
      return { ...node, value: optional(node.value) };
    case "if":
      return { ...node, condition: change(node.condition) };
    case "loop":
      return { ...node, start: optional(node.start), condition: optional(node.condition), step: optional(node.step) };
    case "forEach":
      return { ...node, items: change(node.items), target: optional(node.target) };
    case "switch": {
      const subject = change(node.subject);
      return { ...node, subject, cases: node.cases.map((arm) => ({ ...arm, value: optional(arm.value) })) };
    }
    default:
      return node;
  }
}

export function bodiesOf(node: Statement): readonly Body[] {
  switch (node.kind) {
    case "if":
      return [node.then, node.otherwise];
    case "loop":
    case "forEach":
    case "block":
      return [node.body];
    case "switch":
      return node.cases.map(({ body }) => body);
    case "try":
      return [node.body, node.handler, node.cleanup];
    default:
      return [];
  }
}

export function mapBodies(node: Statement, change: Change<Body>): Statement {
  switch (node.kind) {
    case "if":
      return { ...node, then: change(node.then), otherwise: change(node.otherwise) };
    case "loop":
    case "forEach":
    case "block":
      return { ...node, body: change(node.body) };
    case "switch":
      return { ...node, cases: node.cases.map((arm) => ({ ...arm, body: change(arm.body) })) };
    case "try":
      return { ...node, body: change(node.body), handler: change(node.handler), cleanup: change(node.cleanup) };
    default:
      return node;
  }
}

/** Visits statements at every depth, parents first. It does not enter lambdas. */
export function eachStatement(body: Body, visit: (node: Statement) => void): void {
  for (const node of body) {
    visit(node);
    for (const inner of bodiesOf(node)) eachStatement(inner, visit);
  }
}

/** Replaces each statement by a list, children first. It does not enter lambdas. */
export function rewriteStatements(body: Body, change: (node: Statement) => Statement | Body): Statement[] {
  return body.flatMap((node) => change(mapBodies(node, (inner) => rewriteStatements(inner, change))));
}

/** Visits an expression and all within it, lambdas included, parents first. */
export function eachSubexpression(node: Expression, visit: (node: Expression) => void): void {
  visit(node);
  if (node.kind === "lambda") eachExpression(node.body, visit);
  for (const operand of operandsOf(node)) eachSubexpression(operand, visit);
}

export function eachExpression(body: Body, visit: (node: Expression) => void): void {
  eachStatement(body, (statement) => expressionsOf(statement).forEach((node) => eachSubexpression(node, visit)));
}

/** Whether the expression or an operand at any depth passes the test. It does not enter lambdas. */
export function contains(node: Expression, test: (node: Expression) => boolean): boolean {
  return test(node) || operandsOf(node).some((operand) => contains(operand, test));
}

/** Replaces every expression of a body, operands first, lambdas included. */
export function rewriteExpressions(body: Body, change: Change<Expression>): Statement[] {
  const deep = (node: Expression): Expression =>
    change(node.kind === "lambda" ? { ...node, body: rewriteExpressions(node.body, change) } : mapOperands(node, deep));
  return rewriteStatements(body, (statement) => mapExpressions(statement, deep));
}

/** Every function of a module: global ones, methods, and those of states. */
export function functionsOf({ declarations }: Pick<Module, "declarations">): FunctionDeclaration[] {
  const within = (node: Declaration | ClassMember): readonly FunctionDeclaration[] => {
    if (node.kind === "function") return [node];
    if (node.kind === "state") return [...node.functions, ...node.entries];
    return "members" in node ? node.members.flatMap(within) : [];
  };
  return declarations.flatMap(within);
}

/** Every expression of a module, at any depth. */
export function eachModuleExpression(module: Module, visit: (node: Expression) => void): void {
  const within = (node: Declaration | ClassMember): void => {
    if (node.kind === "variable" && node.value) eachSubexpression(node.value, visit);
    if (node.kind === "function") node.defaults?.forEach((value) => eachSubexpression(value, visit));
    if (node.kind === "function" || node.kind === "setup") eachExpression(node.body ?? [], visit);
    if (node.kind === "state") [...node.functions, ...node.entries].forEach(within);
    if ("members" in node) node.members.forEach(within);
  };
  module.declarations.forEach(within);
}
