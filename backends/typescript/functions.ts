import { zeroOf } from "../../src/ir/build.js";
import type { FunctionDeclaration } from "../../src/ir/declarations.js";
import { canComplete } from "../../src/ir/effects.js";
import type { Expression, Lambda } from "../../src/ir/expressions.js";
import { dropIdleJumps } from "../../src/ir/passes/drop-idle-jumps.js";
import { mergeComponents } from "../../src/ir/passes/merge-components.js";
import { sinkDeclarations } from "../../src/ir/passes/sink-declarations.js";
import type { Statement } from "../../src/ir/statements.js";
import type { TypeSymbol, VariableSymbol } from "../../src/ir/symbols.js";
import { eachExpression, eachStatement } from "../../src/ir/traverse.js";
import { VOID } from "../../src/ir/types.js";
import { circularLocals } from "./annotations.js";
import { arrow, indent, Level, list, primary, type Code } from "./code.js";
import { ExpressionWriter } from "./expressions.js";
import type { ModuleScope } from "./module-scope.js";
import { NO_BELIEFS } from "./narrowing.js";
import { loopCounters } from "./loop-counters.js";
import { StatementWriter } from "./statements.js";

type Body = readonly Statement[];

/** The variable that an assignment to `target` replaces, if it is one. */
export function assignedVariable(target: Expression): VariableSymbol | undefined {
  if (target.kind === "component") return assignedVariable(target.vector);
  return target.kind === "variable" ? target.symbol : undefined;
}

/** Writes one function, or one piece of code outside any. */
export class FunctionWriter {
  readonly expressions: ExpressionWriter;
  readonly #scope: ModuleScope;
  readonly #assigned = new Set<VariableSymbol>();
  readonly #boxed = new Set<VariableSymbol>();

  constructor(scope: ModuleScope, inherited?: TypeSymbol) {
    this.#scope = scope;
    this.expressions = new ExpressionWriter(scope, {
      boxed: this.#boxed,
      inherited,
      lambda: (node) => this.#lambda(node),
    });
  }

  /** `name` comes with the keywords and the star before it. `self` is the type of `this`, where it must be said. */
  function(name: string, { symbol, body, defaults, span }: FunctionDeclaration, self?: string): string[] {
    const parameters = symbol.parameters.map((parameter) =>
      this.#parameter(parameter, body && defaults?.get(parameter)),
    );
    const all = [...(self ? [`this: ${self}`] : []), ...parameters].join(", ");
    const head = `${this.#scope.origins.mark(span)}${name}(${all}): ${this.#scope.resultType(symbol.result, symbol.waits)}`;
    if (!body) return [`${head};`];
    const { kind } = symbol.result;
    const givesValue = (): boolean => {
      let found = false;
      eachStatement(body, (node) => (found ||= node.kind === "return" && node.value !== undefined));
      return found;
    };
    const needsReturn =
      kind !== "void" && kind !== "struct" && canComplete(body) && !(kind === "dynamic" && givesValue());
    const lines = this.body(
      needsReturn ? [...body, { kind: "return", value: zeroOf(symbol.result, span), span }] : body,
    );
    return lines.length > 0 ? [`${head} {`, ...indent(lines), "}"] : [`${head} {}`];
  }

  body(original: Body): string[] {
    const body = sinkDeclarations(mergeComponents(dropIdleJumps(original)));
    const note = (target: Expression | undefined): void => {
      const symbol = target && assignedVariable(target);
      if (symbol) this.#assigned.add(symbol);
    };
    eachStatement(body, (node) => node.kind === "forEach" && note(node.target));
    eachExpression(body, (node) => {
      if (node.kind === "assign" || node.kind === "reference") note(node.target);
      if (node.kind === "lambda") eachStatement(node.body, (inner) => inner.kind === "forEach" && note(inner.target));
      if (node.kind === "reference" && node.target.kind === "variable" && node.target.symbol.storage === "local") {
        this.#boxed.add(node.target.symbol);
      }
    });
    const { body: rest, counters } = loopCounters(body, this.#boxed);
    const circular = circularLocals(rest);
    return new StatementWriter(this.expressions, { assigned: this.#assigned, counters, circular }).body(rest);
  }

  #parameter(symbol: VariableSymbol, initial: Expression | undefined): string {
    const writer = this.expressions;
    const name = writer.nameOf(symbol);
    const plain = this.#scope.type(symbol.type);
    const type = symbol.byReference ? `${this.#scope.runtime("Ref", false)}<${plain}>` : plain;
    if (symbol.rest) return `...${name}: ${type}`;
    if (!initial) return `${name}${symbol.optional ? "?" : ""}: ${type}`;
    const value = writer.value(initial);
    if (initial.kind === "literal" && !symbol.byReference)
      return `${name}${this.#scope.annotation(symbol, initial, false)} = ${value.text}`;
    return `${name}: ${type} = ${list([symbol.byReference ? writer.boxed(symbol.type, value) : value])}`;
  }

  #lambda({ parameters, body, type }: Lambda): Code {
    const writer = this.expressions;
    const { result = VOID, waits = false } = type.kind === "function" ? type : {};
    const head = parameters.map((parameter) => this.#parameter(parameter, undefined)).join(", ");
    return writer.believing(writer.beliefs ?? NO_BELIEFS, () => {
      const [only] = body;
      if (!waits && body.length === 1 && !only?.comments) {
        if (only?.kind === "return" && only.value) return arrow(head, writer.value(only.value));
        if (only?.kind === "evaluate" && only.expression.kind !== "assign")
          return arrow(head, writer.effect(only.expression));
      }
      const block = ["{", ...indent(this.body(body)), "}"].join("\n");
      if (!waits) return { text: `(${head}) => ${block}`, level: Level.assignment };
      const signature = `(${head}): ${this.#scope.resultType(result, true)}`;
      let selfType: string | undefined;
      eachExpression(body, (node) => node.kind === "self" && (selfType ??= this.#scope.type(node.type)));
      if (!selfType) return primary(`function* ${signature} ${block}`);
      return primary(`function* (this: ${selfType}${head && ", "}${signature.slice(1)} ${block}.bind(this)`);
    });
  }
}
