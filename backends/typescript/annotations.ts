import { variable } from "../../src/ir/build.js";
import type { Module } from "../../src/ir/declarations.js";
import { intrinsicOf } from "../../src/ir/effects.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { Statement } from "../../src/ir/statements.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { contains, eachExpression, eachModuleExpression, eachStatement, functionsOf } from "../../src/ir/traverse.js";
import { isNullable, isNumeric, isText, sameType, type Type } from "../../src/ir/types.js";
import { bare, referenceKey } from "./narrowing.js";

// A declaration says its type only where TypeScript would infer another, or none.

type Body = readonly Statement[];

function isEquality(node: Expression): node is Expression & { kind: "binary" } {
  return node.kind === "binary" && !node.via && (node.operator === "equal" || node.operator === "notEqual");
}

/** The variables whose type would matter if it were one literal: TypeScript refuses `UP === DOWN`. */
export function comparedVariables(program: readonly Module[]): Set<VariableSymbol> {
  const compared = new Set<VariableSymbol>();
  const note = (operand: Expression | undefined): void => {
    const node = operand && bare(operand);
    if (node?.kind === "variable" || node?.kind === "member") compared.add(node.symbol);
    else if (node?.kind === "conditional") [node.then, node.otherwise].forEach(note);
    else if (node?.kind === "assign") note(node.value);
    else if (node?.kind === "sequence") note(node.elements.at(-1));
  };
  const noteSwitches = (body: Body = []): void =>
    eachStatement(body, (node) => {
      if (node.kind === "switch") [node.subject, ...node.cases.map(({ value }) => value)].forEach(note);
    });
  for (const module of program) {
    for (const { body } of functionsOf(module)) noteSwitches(body);
    eachModuleExpression(module, (node) => {
      if (isEquality(node)) [node.left, node.right].forEach(note);
      else if (node.kind === "convert" && node.type.kind === "bool") note(node.value);
      else if (node.kind === "lambda") noteSwitches(node.body);
    });
  }
  return compared;
}

/**
 * The locals whose value reads something that their loop narrows. To infer the type of `next` in
 * `const next = node?.next; node = next;`, TypeScript would need that type already.
 */
export function circularLocals(body: Body): Set<VariableSymbol> {
  const circular = new Set<VariableSymbol>();
  eachStatement(body, (loop) => {
    if (loop.kind !== "loop" && loop.kind !== "forEach") return;
    const narrowed = new Set<string | undefined>();
    const noteUnlessConstant = (subject: Expression, other: Expression): unknown =>
      other.kind !== "literal" && narrowed.add(referenceKey(subject));
    eachExpression([loop], (node) => {
      if (node.kind === "assign" && !isPlainPrimitive(node.target.type)) noteUnlessConstant(node.target, node.value);
      // A method could be a type guard of its arguments.
      if (node.kind === "call" && node.receiver && contains(node.receiver, ({ kind }) => kind === "variable"))
        for (const argument of node.arguments) narrowed.add(referenceKey(argument));
      if (!isEquality(node)) return;
      noteUnlessConstant(node.left, node.right);
      noteUnlessConstant(node.right, node.left);
    });
    narrowed.delete(undefined);
    eachStatement([loop], (node) => {
      if (node.kind !== "declare" || !contains(node.value, (part) => narrowed.has(referenceKey(part)))) return;
      circular.add(node.symbol);
      if (!isPlainPrimitive(node.symbol.type)) narrowed.add(referenceKey(variable(node.symbol, node.span)));
    });
  });
  return circular;
}

function isPlainPrimitive(type: Type): boolean {
  return (isNumeric(type) && type.kind !== "handle" && type.kind !== "enum") || isText(type);
}

/** Whether TypeScript gives the expression the whole of its type, and not a literal's or a narrowed one. */
function isWide(node: Expression): boolean {
  switch (node.kind) {
    case "call":
    case "invoke":
    case "startThread":
    case "vector":
    case "binary":
      return true;
    case "unary":
      return node.operand.kind !== "literal";
    case "intrinsic":
      return !node.intrinsic.property;
    case "convert":
      return node.via !== undefined || (isPlainPrimitive(node.value.type) && isWide(node.value));
    default:
      return false;
  }
}

/** A runtime's function may be generic, or promise more than the IR says of it. */
function hasItsOwnType(node: Expression): boolean {
  if (node.kind === "call") return sameType(node.type, node.symbol.result);
  if (node.kind !== "intrinsic" || node.intrinsic.property) return false;
  return node.type.kind !== "object" || (node.intrinsic.host === true && sameType(node.type, node.intrinsic.result));
}

/** Whether it reads a number or a text for a place of the type. That has the whole type, unless a test has narrowed it. */
export function isPlainRead(node: Expression, type: Type): boolean {
  const read = bare(node);
  const isVariable = (read.kind === "variable" || read.kind === "member") && !read.symbol.constant;
  const isRead =
    isVariable || read.kind === "component" || read.kind === "element" || intrinsicOf(read)?.property === true;
  return isRead && isPlainPrimitive(read.type) && isPlainPrimitive(type);
}

function isConstantValue(node: Expression): boolean {
  return node.kind === "literal" || (node.kind === "convert" && !node.via && isConstantValue(node.value));
}

export interface Binding {
  readonly type: Type;
  readonly isConstant: boolean;
  readonly isCompared: boolean;
}

/** Whether the declaration is as good without its annotation. */
export function isInferred({ type, isConstant, isCompared }: Binding, value: Expression): boolean {
  if (isPlainPrimitive(type) || type.kind === "bool") {
    const source = bare(value).type;
    if (source.kind === "handle" || source.kind === "dynamic") return false;
    return isWide(value) || (isConstant ? !isCompared : isConstantValue(value));
  }
  if (type.kind === "enum")
    return value.kind === "member" || (isConstant && value.kind !== "literal" && (isWide(value) || !isCompared));
  if (!sameType(type, value.type) || isNullable(type) !== isNullable(value.type)) return false;
  if (type.kind === "vector") return true;
  const isRead = value.kind === "variable" || value.kind === "element" || intrinsicOf(value)?.property === true;
  if (type.kind === "opaque" && !type.nullable && isRead) return true;
  if (type.kind === "dynamic")
    return isConstant && !isCompared && value.kind !== "literal" && value.kind !== "conditional";
  // With no argument to go by, a generic function takes its type from the annotation.
  if (value.kind === "intrinsic" && value.arguments.length === 0) return false;
  if (type.kind === "array" || type.kind === "class" || type.kind === "function") return false;
  return hasItsOwnType(value) || (isConstant && value.kind === "intrinsic" && !value.intrinsic.property);
}
