import { HAS_BITS } from "../../engines/doom3/intrinsics.js";
import { convert } from "../../ir/build.js";
import type { Module } from "../../ir/declarations.js";
import type { Expression } from "../../ir/expressions.js";
import type { Intrinsic } from "../../ir/intrinsics.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, eachStatement, functionsOf } from "../../ir/traverse.js";
import { BOOL } from "../../ir/types.js";
import { fold } from "./folding.js";

type Holder = VariableSymbol | FunctionSymbol;

function original(symbol: FunctionSymbol): FunctionSymbol {
  return symbol.overrides ? original(symbol.overrides) : symbol;
}

/** A condition takes minus zero for true. This finds the floats that can never be that, and need no helper. */
export class ZeroTests {
  readonly #tests: { readonly value: Expression; via?: Intrinsic }[] = [];
  readonly #tainted = new Set<Holder>();

  test(value: Expression): Expression {
    const node = convert(value, BOOL, HAS_BITS);
    if (node.kind === "convert") this.#tests.push(node);
    return node;
  }

  settle(modules: readonly Module[]): void {
    const flows: [from: Expression, to: Holder][] = [];
    const flow = (from: Expression | undefined, to: Holder | undefined): unknown =>
      from?.type.kind === "float" && to && flows.push([from, to]);
    const pass = (args: readonly Expression[], to: FunctionSymbol): void =>
      args.forEach((from, index) => flow(from, original(to).parameters[index]));
    for (const { symbol, body = [], span } of this.#tests.length > 0 ? modules.flatMap(functionsOf) : []) {
      original(symbol).parameters.forEach((from, index) =>
        flow({ kind: "variable", symbol: from, type: from.type, span }, symbol.parameters[index]),
      );
      eachStatement(body, (node) => node.kind === "return" && flow(node.value, original(symbol)));
      eachExpression(body, (node) => {
        if (node.kind === "assign" && (node.target.kind === "variable" || node.target.kind === "member"))
          flow(node.value, node.target.symbol);
        if (node.kind === "call") pass(node.arguments, node.symbol);
        if (node.kind === "startThread" && node.callee.kind === "functionValue")
          pass(node.arguments, node.callee.symbol);
      });
    }
    for (let known = -1; known < this.#tainted.size;) {
      known = this.#tainted.size;
      for (const [from, to] of flows) if (!this.#tainted.has(to) && this.#canBe(from)) this.#tainted.add(to);
    }
    for (const test of this.#tests) if (!this.#canBe(test.value)) delete test.via;
  }

  #canBe(node: Expression): boolean {
    switch (node.kind) {
      case "variable":
      case "member":
        return this.#tainted.has(node.symbol);
      case "call":
        return this.#tainted.has(original(node.symbol));
      case "assign":
        return this.#canBe(node.value) || this.#canBe(node.target);
      case "sequence":
        return node.elements.slice(-1).some((last) => this.#canBe(last));
      case "intrinsic":
        return node.intrinsic.effect === "pure" && node.intrinsic.name !== "strLength";
      case "binary":
        if (node.operator === "add") return this.#canBe(node.right) && this.#canBe(node.left);
        return node.operator === "subtract" || node.operator === "remainder"
          ? this.#canBe(node.left)
          : fold(node) === undefined;
      case "unary":
      case "component":
        return fold(node) === undefined;
      default:
        return false;
    }
  }
}
