import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { Label, VariableSymbol } from "../../ir/symbols.js";
import { bodiesOf, eachSubexpression, expressionsOf } from "../../ir/traverse.js";
import type { Body } from "../script.js";

type Live = ReadonlySet<VariableSymbol>;
const NONE: Live = new Set();

/** Which of a function's own variables may still be read, at each place in its linear body. */
export class Liveness {
  readonly #after = new Map<Statement, Live>();
  readonly #at = { goto: new Map<Label, Live>(), break: new Map<Label, Live>(), continue: new Map<Label, Live>() };
  #hasGrown = true;
  /** What may be read before it is set. */
  readonly atStart: Live = NONE;

  constructor(body: Body) {
    while (this.#hasGrown) {
      this.#hasGrown = false;
      this.atStart = this.#list(body, NONE);
    }
  }

  atLabel(label: Label): Live {
    return this.#at.goto.get(label) ?? NONE;
  }

  /** Once a statement's own expression has been evaluated. */
  after(node: Statement): Live {
    return this.#after.get(node) ?? NONE;
  }

  /** Whether the value that the variable has before the statement is needed after the statement's own expression. */
  outlasts(symbol: VariableSymbol, node: Statement): boolean {
    return this.after(node).has(symbol) && !(node.kind === "evaluate" && assignedBy(node.expression) === symbol);
  }

  #list(body: Body, after: Live): Live {
    return body.reduceRight((live, node) => this.#statement(node, live), after);
  }

  #statement(node: Statement, after: Live): Live {
    switch (node.kind) {
      case "goto":
      case "break":
      case "continue":
        return this.#at[node.kind].get(node.target) ?? NONE;
      case "label":
        return this.#reach(this.#at.goto, node.label, after);
      case "block":
        return this.#list(node.body, this.#reach(this.#at.break, node.label, after));
      case "loop": {
        this.#reach(this.#at.break, node.label, after);
        const again = this.#at.continue.get(node.label) ?? NONE;
        const { start } = node;
        const repeated = expressionsOf(node).filter((part) => part !== start);
        const pass = [after, this.#list(node.body, again), ...repeated.map(readBy)];
        const live = union([this.#reach(this.#at.continue, node.label, union(pass))]);
        const assigned = start && assignedBy(start);
        if (assigned) live.delete(assigned);
        return start ? union([live, readBy(start)]) : live;
      }
      default: {
        const branches = bodiesOf(node).map((inner) => this.#list(inner, after));
        const later = union(node.kind === "return" ? [] : branches.length > 0 ? branches : [after]);
        const assigned = node.kind === "evaluate" ? assignedBy(node.expression) : undefined;
        this.#after.set(node, union([later, this.after(node)]));
        if (assigned) later.delete(assigned);
        return union([later, ...expressionsOf(node).map(readBy)]);
      }
    }
  }

  #reach(places: Map<Label, Live>, label: Label, live: Live): Live {
    const known = places.get(label) ?? NONE;
    const all = union([known, live]);
    this.#hasGrown ||= all.size > known.size;
    places.set(label, all);
    return all;
  }
}

function union(sets: readonly Live[]): Set<VariableSymbol> {
  return new Set(sets.flatMap((each) => [...each]));
}

function assignedBy(node: Expression): VariableSymbol | undefined {
  return node.kind === "assign" && node.target.kind === "variable" ? node.target.symbol : undefined;
}

function readBy(node: Expression): Live {
  const read = new Set<VariableSymbol>();
  eachSubexpression(node.kind === "assign" && assignedBy(node) ? node.value : node, (leaf) => {
    if (leaf.kind === "variable" && leaf.symbol.storage !== "global") read.add(leaf.symbol);
  });
  return read;
}
