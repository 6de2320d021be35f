import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import {
  bodiesOf,
  contains,
  eachExpression,
  expressionsOf,
  mapExpressions,
  mapOperands,
  operandsOf,
  rewriteStatements,
} from "../../../ir/traverse.js";

/** Where a variable gets a value: the target of an assignment, or the symbol itself for what it starts as. */
type Origin = Expression | VariableSymbol;
type Reaching = ReadonlyMap<VariableSymbol, readonly Origin[]>;

function dynamicIn(node: Expression): VariableSymbol | undefined {
  return node.kind === "variable" && node.type.kind === "dynamic" ? node.symbol : undefined;
}

function merged(a: Reaching, b: Reaching): Reaching {
  const symbols = new Set([...a.keys(), ...b.keys()]);
  return new Map([...symbols].map((each) => [each, [...new Set([a, b].flatMap((side) => side.get(each) ?? each))]]));
}

/** With all that the statements assign, for a place that may be reached from anywhere among them. */
function withAllOf(reaching: Reaching, body: readonly Statement[]): Reaching {
  const all = new Map(reaching);
  eachExpression(body, (node) => {
    const symbol = node.kind === "assign" ? dynamicIn(node.target) : undefined;
    if (symbol && node.kind === "assign")
      all.set(symbol, [...new Set([...(all.get(symbol) ?? [symbol]), node.target])]);
  });
  return all;
}

/** Joins the origins that meet in a use. */
class Webs {
  readonly #leaders = new Map<Origin, Origin>();
  readonly #whole: readonly Statement[];

  constructor(body: readonly Statement[]) {
    this.#whole = body;
    this.#body(body, new Map());
  }

  leaderOf(origin: Origin): Origin {
    let leader = origin;
    for (let next; (next = this.#leaders.get(leader));) leader = next;
    if (leader !== origin) this.#leaders.set(origin, leader);
    return leader;
  }

  /** A symbol stays the leader, since a parameter cannot be replaced. */
  #join(one: Origin, others: readonly Origin[]): void {
    for (const other of others) {
      const [a, b] = [this.leaderOf(one), this.leaderOf(other)];
      const [follower, leader] = "storage" in a ? [b, a] : [a, b];
      if (a !== b) this.#leaders.set(follower, leader);
    }
  }

  #body(body: readonly Statement[], before: Reaching): Reaching {
    return body.reduce((reaching, node) => this.#statement(node, reaching), before);
  }

  #statement(node: Statement, before: Reaching): Reaching {
    if (node.kind === "label") return withAllOf(before, this.#whole);
    const inner = bodiesOf(node);
    const repeats = inner.length > 0 && node.kind !== "if";
    const start = repeats ? withAllOf(before, [node]) : before;
    const after = expressionsOf(node).reduce((reaching, part) => this.#expression(part, reaching), start);
    const ends = inner.map((body) => this.#body(body, repeats ? start : after));
    // The head of a loop runs in another order than it is written in.
    if (repeats) for (const part of expressionsOf(node)) this.#expression(part, start);
    if (repeats) return ends.reduce(merged, start);
    return node.kind === "if" ? merged(ends[0] ?? after, ends[1] ?? after) : after;
  }

  #expression(node: Expression, before: Reaching): Reaching {
    const read = dynamicIn(node);
    if (read) this.#join(node, before.get(read) ?? [read]);
    const written = node.kind === "assign" ? dynamicIn(node.target) : undefined;
    if (!written || node.kind !== "assign")
      return operandsOf(node).reduce((reaching, part) => this.#expression(part, reaching), before);
    const after = this.#expression(node.value, before);
    if (contains(node.value, ({ kind }) => kind === "current")) this.#expression(node.target, after);
    return new Map(after).set(written, [node.target]);
  }
}

/**
 * A variable may hold a text in one place and an entity in another, so the assignments that never meet in a use get
 * symbols of their own. `originals` leads back from those.
 */
export function withFreshVariables(
  given: readonly Statement[],
  originals: Map<VariableSymbol, VariableSymbol>,
): Statement[] {
  const deeply = (body: readonly Statement[], change: (node: Expression) => Expression): Statement[] => {
    const deep = (node: Expression): Expression => (dynamicIn(node) ? change(node) : mapOperands(node, deep));
    return rewriteStatements(body, (node) => mapExpressions(node, deep));
  };
  // A loop that has been written out has one node in several places.
  const body = deeply(given, (node) => ({ ...node }));
  const [webs, symbols] = [new Webs(body), new Map<Origin, VariableSymbol>()];
  return deeply(body, (node) => {
    const leader = webs.leaderOf(node);
    if (node.kind !== "variable" || "storage" in leader) return node;
    const symbol = symbols.get(leader) ?? { ...node.symbol, storage: "local" };
    symbols.set(leader, symbol);
    originals.set(symbol, node.symbol);
    return { ...node, symbol };
  });
}
