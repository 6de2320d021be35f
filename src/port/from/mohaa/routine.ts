import type { FunctionDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression, eachStatement } from "../../../ir/traverse.js";
import { readBeforeSet } from "../../passes/locals.js";
import { withFreshVariables } from "./fresh-variables.js";
import { withNumberedLoopsWrittenOut } from "./numbered-loops.js";
import { Shape } from "./shapes.js";

/** A label, for one choice of the kinds of its arguments. */
export class Routine {
  readonly declaration: FunctionDeclaration;
  readonly body: readonly Statement[];
  /** The variable that each fresh one was split from. */
  readonly originals = new Map<VariableSymbol, VariableSymbol>();
  /** By symbol, or by name for a variable that is a field of the thread. */
  readonly variables = new Map<VariableSymbol | string, Shape>();
  readonly parameters: readonly Shape[];
  readonly self = new Shape();
  readonly result = new Shape();
  /** Of each expression in the body. */
  readonly shapes = new Map<Expression, Shape>();
  readonly callees = new Map<Expression, Routine>();
  usesSelf = false;
  /** Something goes on without waiting for it. */
  isStarted = false;
  /** It also runs inside the thread of whoever calls it. */
  isCalled = false;
  /** Its assignments of `local` that every run makes, with the variables that so come to hold its thread. */
  readonly handles = new Map<Expression, string>();
  /** What sets each argument apart, where that is known. */
  readonly #signature: (string | undefined)[] = [];
  readonly #tellsIntFromFloat: boolean;

  constructor(declaration: FunctionDeclaration) {
    this.declaration = declaration;
    this.body = withFreshVariables(withNumberedLoopsWrittenOut(declaration.body ?? []), this.originals);
    this.parameters = declaration.symbol.parameters.map((symbol) => this.variable(symbol));
    for (const symbol of readBeforeSet(this.body))
      if (symbol.storage === "local" && symbol.type.kind === "dynamic") this.variable(symbol).mayBeNil = true;
    let tells = false;
    eachStatement(this.body, (node) => (tells ||= node.kind === "return" && node.value !== undefined));
    eachExpression(this.body, (node) => {
      tells ||=
        (node.kind === "binary" && (node.operator === "divide" || node.operator === "add")) ||
        (node.kind === "startThread" && node.arguments.length > 0) ||
        (node.kind === "convert" && node.type.kind === "string") ||
        (node.kind === "intrinsic" && node.intrinsic.operation === "print");
    });
    this.#tellsIntFromFloat = tells;
  }

  variable(key: VariableSymbol | string): Shape {
    const shape = this.variables.get(key) ?? new Shape();
    this.variables.set(key, shape);
    return shape;
  }

  /** Whether it can serve a call with these arguments. If so, it is from now on for such calls. */
  accepts(args: readonly Shape[]): boolean {
    const signature = this.parameters.map((_, index) => {
      const { kind, table } = args[index] ?? {};
      return table ? String(table.id) : kind === "int" && !this.#tellsIntFromFloat ? "float" : kind;
    });
    const fits = (own: string | undefined, index: number): boolean =>
      own === undefined ||
      (this.#signature[index] ?? own) === own ||
      (args[index]?.table !== undefined && args[index].table === this.parameters[index]?.table);
    if (!signature.every(fits)) return false;
    signature.forEach((own, index) => (this.#signature[index] ??= own));
    return true;
  }
}
