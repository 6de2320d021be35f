import * as mohaa from "../../../engines/mohaa/intrinsics.js";
import { local, use, variable } from "../../../ir/build.js";
import type { FunctionDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { contains, eachExpression, operandsOf, rewriteExpressions } from "../../../ir/traverse.js";
import { DYNAMIC } from "../../../ir/types.js";

function heldBy(node: Expression): VariableSymbol | undefined {
  const [value] = node.kind === "intrinsic" && node.intrinsic === mohaa.AS_OBJECT ? node.arguments : [];
  return value?.kind === "variable" && value.type === DYNAMIC ? value.symbol : undefined;
}

/** The variables whose value the expression may give as it is. */
function sourcesOf(node: Expression): VariableSymbol[] {
  if (node.kind === "variable") return [node.symbol];
  const mayGiveOperand = node.kind === "conditional" || node.kind === "unary" || node.kind === "sequence";
  return mayGiveOperand ? operandsOf(node).flatMap(sourcesOf) : [];
}

/** The dynamic variables whose fields are used so often that one conversion, where they are assigned, is shorter. */
function holders({ body = [] }: FunctionDeclaration): VariableSymbol[] {
  const savings = new Map<VariableSymbol, number>();
  const count = (symbol: VariableSymbol | undefined, amount: number): unknown =>
    symbol && savings.set(symbol, (savings.get(symbol) ?? (symbol.storage === "parameter" ? -1 : 0)) + amount);
  eachExpression(body, (node) => {
    count(heldBy(node), 1);
    if (node.kind === "assign" && node.target.kind === "variable") {
      const isUpdate = contains(node.value, ({ kind }) => kind === "current");
      count(node.target.symbol, isUpdate ? -Infinity : node.value.type === mohaa.LISTENER ? 0 : -1);
    }
    const isComparison = node.kind === "binary" && node.via === mohaa.OPERATORS.equal;
    if (isComparison && node.left.kind === "variable" && node.right.kind === "literal" && node.right.value !== null)
      count(node.left.symbol, -1);
    // Another variable must get the value itself, and not a wrapper.
    const isCopy = node.kind === "assign" && node.target.kind === "variable";
    const copied = isCopy ? [node.value] : node.kind === "call" ? node.arguments : [];
    for (const symbol of copied.flatMap(sourcesOf)) count(symbol, -Infinity);
  });
  return [...savings].flatMap(([symbol, saving]) => (saving > 0 ? symbol : []));
}

function asEntity(value: Expression): Expression {
  return value.type === mohaa.LISTENER ? value : use(mohaa.AS_ENTITY, [value], value.span);
}

/** `const guard = asEntity(...)` and then `guard.health`, for `obj(guard).health` at each use. */
export function holdEntities(declaration: FunctionDeclaration): FunctionDeclaration {
  const held = new Map(holders(declaration).map((symbol) => [symbol, local(symbol.name, mohaa.LISTENER)]));
  if (held.size === 0) return declaration;
  const { symbol, span } = declaration;
  const typed = rewriteExpressions(declaration.body ?? [], (node) => {
    const own = node.kind === "variable" && held.get(node.symbol);
    if (own) return variable(own, node.span);
    if (node.kind === "assign" && node.target.type === mohaa.LISTENER)
      return { ...node, value: asEntity(node.value), type: mohaa.LISTENER };
    const [value] = node.kind === "intrinsic" && node.intrinsic === mohaa.AS_OBJECT ? node.arguments : [];
    return value?.type === mohaa.LISTENER ? value : node;
  });
  const body = typed.map((node) => {
    const own = node.kind === "declare" && held.get(node.symbol);
    return own ? { ...node, symbol: own, value: asEntity(node.value) } : node;
  });

  const conversions: Statement[] = [];
  const parameters = symbol.parameters.map((parameter) => {
    const own = held.get(parameter);
    if (!own) return parameter;
    const given = { ...parameter, name: `${parameter.name}Value` };
    conversions.push({ kind: "declare", symbol: own, value: asEntity(variable(given, span)), span });
    return given;
  });
  const start = body.findLastIndex(({ kind }) => kind === "declare") + 1;
  const own = conversions.length > 0 ? { ...symbol, parameters } : symbol;
  return { ...declaration, symbol: own, body: body.toSpliced(start, 0, ...conversions) };
}
