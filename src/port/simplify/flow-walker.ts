import { literal } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { Assign, Expression } from "../../ir/expressions.js";
import type { Loop, Statement } from "../../ir/statements.js";
import type { Label, VariableSymbol } from "../../ir/symbols.js";
import { mapExpressions, mapOperands } from "../../ir/traverse.js";
import { BOOL } from "../../ir/types.js";
import { constantValue } from "../fold.js";
import type { Body } from "../script.js";
import { areAlike, isThePlayer, simplified } from "./algebra.js";
import { settledTruth } from "./control.js";

/** What variables are known to hold: a constant, or what another holds. One that maps to itself has only been set. */
export type Facts = Map<VariableSymbol, Expression>;

/** What holds on both of two paths. Undefined stands for a path that is never taken. */
export function common(a: Facts | undefined, b: Facts | undefined): Facts | undefined {
  if (!a || !b) return a ? new Map(a) : b && new Map(b);
  const both: Facts = new Map();
  for (const [symbol, value] of a) {
    const other = b.get(symbol);
    if (other) both.set(symbol, areAlike(value, other) ? value : itself(symbol, value));
  }
  return both;
}

/** What a callee or another thread can use of some facts. */
export function ofGlobals(facts: Facts | undefined): Facts {
  const isLocal = (value: Expression): boolean => value.kind === "variable" && value.symbol.storage !== "global";
  const globals = [...(facts ?? [])].filter(([symbol]) => symbol.storage === "global");
  return new Map(globals.map(([symbol, value]) => [symbol, isLocal(value) ? itself(symbol, value) : value]));
}

function itself(symbol: VariableSymbol, { span }: Expression): Expression {
  return { kind: "variable", symbol, type: symbol.type, span };
}

/** Goes through a body without `goto` in the order that it runs, keeping facts, and simplifies it by them. */
export abstract class FlowWalker {
  protected facts: Facts | undefined;
  /** What holds where the function returns. */
  protected atReturn: Facts | undefined;
  readonly #atBreak = new Map<Label, Facts | undefined>();

  /** Whether facts about the variable are kept, and used in its place. */
  protected abstract follows(symbol: VariableSymbol): boolean;
  /** Takes account of a call, a thread's start or an intrinsic. */
  protected abstract act(node: Expression): void;
  /** Forgets what may differ from one pass of the loop to the next. */
  protected abstract enterLoop(node: Loop): void;

  /** The value of a variable that has the same one always. */
  protected fixedValue(_symbol: VariableSymbol): Expression | undefined {
    return undefined;
  }

  /** A fact also says that the variable has been set. */
  protected learnsFromTests(symbol: VariableSymbol): boolean {
    return this.facts?.has(symbol) === true;
  }

  /** Says that the variables have been given values of which nothing is known. */
  protected change(isChanged: (symbol: VariableSymbol) => boolean): void {
    for (const [symbol, value] of this.facts ?? [])
      if (isChanged(symbol) || (value.kind === "variable" && isChanged(value.symbol)))
        this.facts?.set(symbol, itself(symbol, value));
  }

  protected body(list: Body): Statement[] {
    return list.map((node) => (this.facts ? this.#statement(node) : node));
  }

  protected expression(node: Expression): Expression {
    if (node.kind === "variable") {
      const known = this.fixedValue(node.symbol) ?? this.facts?.get(node.symbol);
      return known ? { ...known, span: node.span } : node;
    }
    if (node.kind === "assign") return this.#assign(node);
    if (node.kind === "conditional") {
      const condition = this.expression(node.condition);
      const [then, otherwise] = this.#fork(condition, (truth) => this.expression(truth ? node.then : node.otherwise));
      return simplified({ ...node, condition, then: then ?? node.then, otherwise: otherwise ?? node.otherwise });
    }
    if (node.kind === "binary" && (node.operator === "and" || node.operator === "or")) {
      const [left, goesOnIf] = [this.expression(node.left), node.operator === "and"];
      const sides = this.#fork(left, (truth) => (truth === goesOnIf ? this.expression(node.right) : undefined));
      return simplified({ ...node, left, right: sides[0] ?? sides[1] ?? node.right });
    }
    const done = mapOperands(node, (operand) => this.expression(operand));
    if (this.facts && /^(call|startThread|intrinsic)$/.test(done.kind)) this.act(done);
    return simplified(done);
  }

  #assign(node: Assign): Expression {
    const { target } = node;
    if (target.kind !== "variable") return mapOperands(node, (operand) => this.expression(operand));
    const value = this.expression(node.value);
    this.change((symbol) => symbol === target.symbol);
    const isKnown = constantValue(value) !== undefined || value.kind === "variable" || isThePlayer(value);
    if (this.follows(target.symbol)) this.facts?.set(target.symbol, isKnown ? value : target);
    return { ...node, value };
  }

  /** Walks each way that a test can go, and joins them again. */
  #fork<T>(test: Expression, walk: (truth: boolean) => T, known = constantValue(test)): (T | undefined)[] {
    const before = this.facts;
    let after: Facts | undefined;
    const results = [true, false].map((truth) => {
      if (known === !truth) return undefined;
      this.facts = before && new Map(before);
      this.#assume(test, truth);
      const result = walk(truth);
      after = common(after, this.facts);
      return result;
    });
    this.facts = after;
    return results;
  }

  #assume(test: Expression, truth: boolean): void {
    if (test.kind === "unary") this.#assume(test.operand, !truth);
    else if (test.kind === "binary" && test.operator === (truth ? "and" : "or") && !hasEffects(test))
      [test.left, test.right].forEach((side) => this.#assume(side, truth));
    else if (test.kind === "variable" && this.learnsFromTests(test.symbol))
      this.facts?.set(test.symbol, literal(truth, BOOL, test.span));
  }

  #statement(node: Statement): Statement {
    switch (node.kind) {
      case "if": {
        const condition = this.expression(node.condition);
        const walk = (truth: boolean): Body => this.body(truth ? node.then : node.otherwise);
        const [then, otherwise] = this.#fork(condition, walk, settledTruth(condition) ?? null);
        return { ...node, condition, then: then ?? [], otherwise: otherwise ?? [] };
      }
      case "loop":
        return this.#loop(node);
      case "block": {
        const body = this.body(node.body);
        this.facts = common(this.facts, this.#takeBreaks(node.label));
        return { ...node, body };
      }
      case "break":
      case "continue":
        if (node.kind === "break") this.#atBreak.set(node.target, common(this.#atBreak.get(node.target), this.facts));
        this.facts = undefined;
        return node;
      case "declare":
        if (this.follows(node.symbol)) this.facts?.set(node.symbol, node.value);
        return node;
      default: {
        const done = mapExpressions(node, (part) => this.expression(part));
        if (node.kind === "return") [this.atReturn, this.facts] = [common(this.atReturn, this.facts), undefined];
        return done;
      }
    }
  }

  #loop(node: Loop): Statement {
    const start = node.start && this.expression(node.start);
    this.enterLoop({ ...node, start: undefined });
    const always = this.facts;
    const fromTop = <T>(walk: () => T): T => {
      this.facts = always && new Map(always);
      return walk();
    };
    const [condition, step] = [node.condition, node.step].map((part) => part && fromTop(() => this.expression(part)));
    const body = fromTop(() => this.body(node.body));
    this.facts = common(condition && always, this.#takeBreaks(node.label));
    return { ...node, start, condition, step, body };
  }

  #takeBreaks(label: Label): Facts | undefined {
    const facts = this.#atBreak.get(label);
    this.#atBreak.delete(label);
    return facts;
  }
}
