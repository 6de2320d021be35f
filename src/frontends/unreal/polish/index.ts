import type {
  ClassMember,
  Declaration,
  FunctionDeclaration,
  Module,
  VariableDeclaration,
} from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { ModuleId, VariableSymbol } from "../../../ir/symbols.js";
import { mapExpressions, mapOperands, rewriteExpressions, rewriteStatements, withParts } from "../../../ir/traverse.js";
import { NO_MEMO, type Memo } from "../../../source/memo.js";
import { withoutNeedlessGuards, type WholeProgram } from "../lower/presence.js";
import { calleesKnowing, CallGraph, type Callees, type CallFacts } from "./callees.js";
import { byName, enumsOf, loadedBy, type Enums } from "./enum-names.js";
import { spelledOut, withLongerChains, withoutIdleFallback, type ConstantOf } from "./fallbacks.js";
import * as guards from "./guards.js";
import { Idleness } from "./idleness.js";
import { underOneTest } from "./one-test.js";
import { withNeededChecks } from "./state-changes.js";

type Body = readonly Statement[];

/** All that a module's polish may know of the others. It is done again only when an answer changes. */
interface Known extends Enums, CallFacts {
  /** For a field that holds the level, its like that is declared never to be None. */
  asLevel(field: VariableSymbol): VariableSymbol | undefined;
}

/** Removes the guards and checks that only the whole program shows to be needless, and names the values of enums. */
export function polish(modules: readonly Module[], memo: Memo = NO_MEMO): Module[] {
  const levels = new Map<VariableSymbol, VariableSymbol>();
  for (const owner of modules.flatMap(({ declarations }) => declarations)) {
    if (owner.kind !== "class") continue;
    for (const node of owner.members) {
      if (node.kind !== "variable" || !guards.isLevelField(node, owner.symbol)) continue;
      levels.set(
        node.symbol,
        memo.recall(node.symbol, "present", [], () => guards.declaredPresent(node).symbol),
      );
    }
  }
  const graph = new CallGraph(modules, memo);
  const { isSteady, assigns } = graph;
  const facts: Known = {
    ...enumsOf(modules),
    isSteady,
    assigns,
    isIdle: Idleness.in(graph),
    asLevel: (field) => levels.get(field),
  };
  return modules.map((module) =>
    memo.recallAsking(module, "polish", [], facts, (known) => {
      let loaded: ((other: ModuleId) => boolean) | undefined;
      const polisher = new Polisher(known, (other) => (loaded ??= loadedBy(module))(other));
      return { ...module, declarations: module.declarations.map((node) => polisher.declaration(node)) };
    }),
  );
}

class Polisher {
  readonly #known: Known;
  readonly #callees: Callees;
  readonly #loaded: (module: ModuleId) => boolean;
  readonly #constantOf: ConstantOf;
  /** The class's own declaration of `Outer`, once its code has used that. */
  #outer: VariableDeclaration | undefined;
  /** The function at hand has an access through what may be None. */
  #hasGuards = false;

  constructor(known: Known, loaded: (module: ModuleId) => boolean) {
    this.#known = known;
    this.#callees = calleesKnowing(known);
    this.#loaded = loaded;
    this.#constantOf = (node): unknown =>
      node.kind === "literal" ? node.value : node.kind === "member" ? known.numberOf(node.symbol) : undefined;
  }

  declaration(node: Declaration): Declaration {
    if (node.kind === "function") return this.#function(node);
    if (node.kind !== "class") return node;
    const members = node.members.map((member) => this.#member(member));
    if (this.#outer) members.unshift(this.#outer);
    this.#outer = undefined;
    return { ...node, members };
  }

  #member(node: ClassMember): ClassMember {
    switch (node.kind) {
      case "function":
        return this.#function(guards.givingPresentItems(node));
      case "state": {
        const entries = node.entries.map((entry) => this.#function(withNeededChecks(entry, this.#callees)));
        return { ...node, entries, functions: node.functions.map((method) => this.#function(method)) };
      }
      case "variable":
        if (this.#known.asLevel(node.symbol)) return guards.declaredPresent(node);
        return node.value?.kind === "array" ? node : { ...node, value: node.value && this.#expression(node.value) };
      case "setup":
        return node;
    }
  }

  #function(original: FunctionDeclaration): FunctionDeclaration {
    const defaults = [...(original.defaults ?? [])].map(([symbol, value]) => [symbol, this.#named(value)] as const);
    const node = defaults.length > 0 ? { ...original, defaults: new Map(defaults) } : original;
    if (!node.body) return node;
    const callees = this.#callees;
    const named = this.#body(node.body);
    if (!this.#hasGuards) return { ...node, body: named };
    this.#hasGuards = false;
    const spellOut: WholeProgram["spellOut"] = (test, counter) => spelledOut(test, this.#constantOf, counter);
    const grouped = underOneTest({ ...node, body: withoutNeedlessGuards(named, { callees }) }, callees);
    return {
      ...node,
      body: rewriteExpressions(withoutNeedlessGuards(grouped, { callees, spellOut }), withLongerChains),
    };
  }

  #body(body: Body): Body {
    return rewriteStatements(body, (original) => {
      const node = mapExpressions(original, (part) => this.#expression(part));
      if (node.kind !== "switch") return node;
      const cases = node.cases.map((arm) => ({ ...arm, value: arm.value && this.#named(arm.value, node.subject) }));
      return { ...node, cases };
    });
  }

  #named(node: Expression, like: Expression = node): Expression {
    return byName(this.#known, node, like.type, this.#loaded);
  }

  #expression(original: Expression): Expression {
    if (original.kind === "lambda") return { ...original, body: this.#body(original.body) };
    if (original.kind === "literal") return this.#named(original);
    // In code, a list of made values is written out.
    if (original.kind === "array" && original.elements.some(({ kind }) => kind === "call" || kind === "vector"))
      return { ...original, elements: original.elements.map((element) => ({ ...this.#expression(element) })) };
    const outer = guards.ownOuter(original);
    if (outer && original.kind === "convert" && original.value.kind === "member") {
      this.#outer ??= { kind: "variable", symbol: outer, span: original.span };
      return { ...original.value, symbol: this.#outer.symbol, type: original.type };
    }
    const fallback = "guard" in original ? original.guard?.fallback : undefined;
    // The backend can often leave out a fallback that is a plain zero.
    const inner = mapOperands(original, (operand) => (operand === fallback ? operand : this.#expression(operand)));
    const node = guards.withPresentItems(guards.throughLevel(inner, this.#known.asLevel));
    this.#hasGuards ||= "guard" in node;
    if (node.kind !== "binary" || node.type.kind !== "bool") return node;
    return withoutIdleFallback(withParts(node, { right: this.#named(node.right, node.left) }), this.#constantOf);
  }
}
