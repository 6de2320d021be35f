import { convert, variable } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, mapExpressions, mapOperands, rewriteStatements } from "../../ir/traverse.js";
import { BOOL, INT, type Type } from "../../ir/types.js";
import { constantValue, foldTop } from "../fold.js";
import { mapFunctionBodies, type Script } from "../script.js";
import { simplified } from "./algebra.js";

function isFlag(value: Expression): boolean {
  if (value.kind === "convert") return value.value.type.kind === "bool" || isFlag(value.value);
  return value.kind === "literal" && (value.value === 0 || value.value === 1);
}

function isSmallWhole(value: Expression): boolean {
  return value.kind === "literal" && Number.isInteger(value.value) && Math.abs(Number(value.value)) < 2 ** 16;
}

function isStepOf(symbol: VariableSymbol, value: Expression): boolean {
  if (value.kind !== "binary" || !/^(add|subtract)$/.test(value.operator)) return false;
  return value.left.kind === "variable" && value.left.symbol === symbol && constantValue(value.right) === 1;
}

/** Makes a bool of a number that is only a flag, and an int of a float that only counts. */
export function narrowNumbers(script: Script): Script {
  const sources = new Map<VariableSymbol, Expression[]>();
  const [stored, tests, mentions] = [
    new Set<VariableSymbol>(),
    new Map<VariableSymbol, number>(),
    new Map<VariableSymbol, number>(),
  ];
  const add = (counts: Map<VariableSymbol, number>, node: Expression, by = 1): unknown =>
    node.kind === "variable" && counts.set(node.symbol, (counts.get(node.symbol) ?? 0) + by);
  for (const { symbol, value, fromLevel, isHelper } of script.variables)
    if (value && !fromLevel && !isHelper) sources.set(symbol, [value]);
  for (const { body, isHelper } of script.functions) {
    for (const node of body) if (node.kind === "declare" && !isHelper) sources.set(node.symbol, [node.value]);
    eachExpression(body, (node) => {
      add(mentions, node);
      if (node.kind === "convert" && node.type.kind === "bool") add(tests, node.value);
      if (node.kind === "binary" && node.type.kind === "bool" && isFlag(node.right)) add(tests, node.left);
      if (node.kind !== "assign" || node.target.kind !== "variable") return;
      add(mentions, node.target, -1);
      stored.add(node.target.symbol);
      sources.get(node.target.symbol)?.push(node.value);
    });
  }
  const narrowerType = (symbol: VariableSymbol, values: readonly Expression[]): Type | undefined => {
    if (!stored.has(symbol) || (symbol.type.kind !== "int" && symbol.type.kind !== "float")) return undefined;
    const tested = tests.get(symbol) ?? 0;
    if (values.every(isFlag)) return tested > 0 && 2 * tested >= (mentions.get(symbol) ?? 0) ? BOOL : undefined;
    const counts =
      values.some((each) => isStepOf(symbol, each)) &&
      values.every((each) => isSmallWhole(each) || isStepOf(symbol, each));
    return symbol.type.kind === "float" && counts ? INT : undefined;
  };
  const narrowed = new Map<VariableSymbol, VariableSymbol>();
  for (const [symbol, values] of sources) {
    const type = narrowerType(symbol, values);
    if (type) narrowed.set(symbol, { ...symbol, type });
  }
  if (narrowed.size === 0) return script;

  const as = (value: Expression, type: Type): Expression =>
    value.kind === "binary" && type.kind === "int"
      ? { ...value, left: as(value.left, type), right: as(value.right, type), type }
      : simplified(convert(value, type));
  const rewrite = (node: Expression): Expression => {
    const place = node.kind === "assign" ? node.target : node;
    const symbol = place.kind === "variable" ? narrowed.get(place.symbol) : undefined;
    if (!symbol) return simplified(mapOperands(node, rewrite));
    const own = variable(symbol, place.span);
    if (node.kind !== "assign") return convert(own, node.type);
    return convert({ ...node, target: own, value: as(rewrite(node.value), symbol.type), type: symbol.type }, node.type);
  };
  const retyped = <T extends { symbol: VariableSymbol; value?: Expression | undefined }>(declaration: T): T => {
    const [symbol, value] = [narrowed.get(declaration.symbol), declaration.value];
    return symbol && value ? { ...declaration, symbol, value: foldTop(convert(value, symbol.type)) } : declaration;
  };
  const effect = (node: Expression | undefined): Expression | undefined =>
    node?.kind === "convert" ? node.value : node;
  const result = mapFunctionBodies(script, (body) =>
    rewriteStatements(body, (node) => {
      const done = node.kind === "declare" ? retyped(node) : mapExpressions(node, rewrite);
      if (done.kind === "loop") return { ...done, start: effect(done.start), step: effect(done.step) };
      return done.kind === "evaluate" ? { ...done, expression: effect(done.expression) ?? done.expression } : done;
    }),
  );
  return { ...result, variables: script.variables.map(retyped) };
}
