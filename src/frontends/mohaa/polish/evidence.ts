import * as mohaa from "../../../engines/mohaa/intrinsics.js";
import type { FunctionDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression, eachStatement } from "../../../ir/traverse.js";
import { isUseOf, slotOf, type Slot } from "./slots.js";

export type Holder = VariableSymbol | FunctionSymbol;

/** What some code says of the values in the mod. It depends on no other code, and `Kinds` draws the conclusions. */
export interface Evidence {
  /** The locals and the results that get values from this code alone. */
  readonly own: readonly Holder[];
  /** Each assignment to a variable, and each result. */
  readonly sources: readonly (readonly [holder: Holder, value: Expression])[];
  /** The fields, variables and parameters that it gives something that is plainly no number. */
  readonly notNumbers: readonly Slot[];
  /** The labels that it runs on into. */
  readonly runInto: readonly FunctionSymbol[];
}

function isNoNumber(value: Expression): boolean {
  if (value.kind === "literal" && value.value === null) return true;
  const isArray = isUseOf(value, mohaa.PUT) || isUseOf(value, mohaa.CONST_ARRAY);
  return isArray || value.type.kind === "string" || value.type.kind === "vector" || value.type.kind === "opaque";
}

/** Another thread can end those of an `exposed` file, with any result. */
export function evidenceOf(functions: readonly FunctionDeclaration[], isExposed: boolean): Evidence {
  const own: Holder[] = [];
  const sources: [Holder, Expression][] = [];
  const notNumbers: Slot[] = [];
  const runInto: FunctionSymbol[] = [];
  const give = (slot: Slot | undefined, value: Expression): unknown =>
    slot && isNoNumber(value) && notNumbers.push(slot);
  for (const { symbol, body = [] } of functions) {
    if (!isExposed) own.push(symbol);
    eachStatement(body, (node) => {
      if (node.kind === "return" && node.value) sources.push([symbol, node.value]);
      if (node.kind === "declare") own.push(node.symbol);
    });
    eachExpression(body, (node) => {
      if (node.kind === "call") runInto.push(node.symbol);
      if (node.kind === "startThread" && node.callee.kind === "functionValue") {
        const { parameters } = node.callee.symbol;
        node.arguments.forEach((value, index) => give(parameters[index], value));
      }
      if (node.kind !== "assign") return;
      give(slotOf(node.target), node.value);
      if (node.target.kind === "variable") sources.push([node.target.symbol, node.value]);
    });
  }
  return { own, sources, notNumbers, runInto };
}
