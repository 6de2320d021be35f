import type { ClassMember, Declaration, FunctionDeclaration, Module } from "./declarations.js";
import type { Expression } from "./expressions.js";
import { mapOperands, mapShared, someOperand, withParts, type Change } from "./operands.js";
import type { Statement } from "./statements.js";

export { mapOperands, mapShared, operandsOf, someOperand, withParts } from "./operands.js";

type Body = readonly Statement[];

function present(...nodes: (Expression | undefined)[]): Expression[] {
  return nodes.filter((node) => node !== undefined);
}

/** The expressions that a statement holds itself, and not through another statement. */
export function expressionsOf(node: Statement): readonly Expression[] {
  switch (node.kind) {
    case "evaluate":
      return [node.expression];
    case "declare":
    case "return":
      return node.value ? [node.value] : [];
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
  switch (node.kind) {
    case "evaluate": {
      const expression = change(node.expression);
      return expression === node.expression ? node : { ...node, expression };
    }
    case "if": {
      const condition = change(node.condition);
      return condition === node.condition ? node : { ...node, condition };
    }
    case "declare":
      return withParts(node, { value: change(node.value) });
    case "return":
      return withParts(node, { value: node.value && change(node.value) });
    case "loop": {
      const { start, condition, step } = node;
      return withParts(node, {
        start: start && change(start),
        condition: condition && change(condition),
        step: step && change(step),
      });
    }
    case "forEach":
      return withParts(node, { items: change(node.items), target: node.target && change(node.target) });
    case "switch": {
      const subject = change(node.subject);
      const cases = mapShared(node.cases, (arm) => withParts(arm, { value: arm.value && change(arm.value) }));
      return withParts(node, { subject, cases });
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
    case "if": {
      const then = kept(node.then, change(node.then));
      const otherwise = kept(node.otherwise, change(node.otherwise));
      return then === node.then && otherwise === node.otherwise ? node : { ...node, then, otherwise };
    }
    case "loop":
    case "forEach":
    case "block":
      return withParts(node, { body: kept(node.body, change(node.body)) });
    case "switch":
      return withParts(node, {
        cases: mapShared(node.cases, (arm) => withParts(arm, { body: kept(arm.body, change(arm.body)) })),
      });
    case "try": {
      const { body, handler, cleanup } = node;
      return withParts(node, {
        body: kept(body, change(body)),
        handler: kept(handler, change(handler)),
        cleanup: kept(cleanup, change(cleanup)),
      });
    }
    default:
      return node;
  }
}

/** The changed body; the old one if that has the same statements. */
function kept(body: Body, changed: Body): Body {
  return changed.length === body.length && changed.every((node, index) => node === body[index]) ? body : changed;
}

/** Visits statements at every depth, parents first. It does not enter lambdas. */
export function eachStatement(body: Body, visit: (node: Statement) => void): void {
  for (const node of body) {
    visit(node);
    if (node.kind !== "evaluate") for (const inner of bodiesOf(node)) eachStatement(inner, visit);
  }
}

/** Replaces each statement by a list, children first. It does not enter lambdas. */
export function rewriteStatements(body: Body, change: (node: Statement) => Statement | Body): Statement[] {
  const rewrite = (list: Body): Statement[] => {
    const result: Statement[] = [];
    for (const node of list) {
      const changed = change(mapBodies(node, rewrite));
      if ("kind" in changed) result.push(changed);
      else for (const part of changed) result.push(part);
    }
    // A list that has grown keeps room for sixteen more.
    return result.slice();
  };
  return rewrite(body);
}

function walker(visit: (node: Expression) => void): (node: Expression) => boolean {
  const walk = (node: Expression): boolean => {
    visit(node);
    if (node.kind === "lambda") eachExpression(node.body, visit);
    return someOperand(node, walk);
  };
  return walk;
}

/** Visits an expression and all within it, lambdas included, parents first. */
export function eachSubexpression(node: Expression, visit: (node: Expression) => void): void {
  walker(visit)(node);
}

export function eachExpression(body: Body, visit: (node: Expression) => void): void {
  const walk = walker(visit);
  eachStatement(body, (node) => (node.kind === "evaluate" ? walk(node.expression) : expressionsOf(node).some(walk)));
}

/** Whether the expression or an operand at any depth passes the test. It does not enter lambdas. */
export function contains(node: Expression, test: (node: Expression) => boolean): boolean {
  const search = (part: Expression): boolean => test(part) || someOperand(part, search);
  return search(node);
}

/** Replaces every expression of a body, operands first, lambdas included. */
export function rewriteExpressions(body: Body, change: Change<Expression>): Statement[] {
  const deep = (node: Expression): Expression =>
    change(node.kind === "lambda" ? { ...node, body: rewriteExpressions(node.body, change) } : mapOperands(node, deep));
  return rewriteStatements(body, (statement) => mapExpressions(statement, deep));
}

/** Every function of a module: global ones, methods, and those of states. */
export function functionsOf({ declarations }: Pick<Module, "declarations">): FunctionDeclaration[] {
  const functions: FunctionDeclaration[] = [];
  const within = (node: Declaration | ClassMember): void => {
    if (node.kind === "function") functions.push(node);
    else if (node.kind === "state") functions.push(...node.functions, ...node.entries);
    else if ("members" in node) node.members.forEach(within);
  };
  declarations.forEach(within);
  return functions;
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
