import { canComplete, hasEffects } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import {
  eachExpression,
  eachStatement,
  eachSubexpression,
  mapBodies,
  mapExpressions,
  mapOperands,
} from "../../../ir/traverse.js";
import { isNone } from "./scope.js";

// After `if (Target != None)` an access through Target needs no guard, until something may have changed Target.

type Body = readonly Statement[];
/** The locals, parameters and own fields that are known not to be None, and marks for those last seen as None. */
type Present = ReadonlySet<VariableSymbol>;

const marks = new WeakMap<VariableSymbol, VariableSymbol>();

/** A type checker goes on believing that such a variable is None, even after a call, so its guards must stay. */
function seenAsNone(symbol: VariableSymbol): VariableSymbol {
  const mark = marks.get(symbol) ?? { kind: "variable", name: symbol.name, type: symbol.type, storage: "local" };
  marks.set(symbol, mark);
  return mark;
}

const NOTHING: Present = new Set();

/** Removes the guards against None that the author's own tests make needless. */
export function withoutNeedlessGuards(body: Body): Body {
  return new PresenceTracker().body(body);
}

function symbolOf(node: Expression): VariableSymbol | undefined {
  if (node.type.kind !== "object" && node.type.kind !== "class") return undefined;
  return node.kind === "variable" || (node.kind === "member" && node.object.kind === "self") ? node.symbol : undefined;
}

/** A field, or what an `out` parameter refers to, can change in any call. */
function isShared({ storage, byReference }: VariableSymbol): boolean {
  return storage === "field" || byReference === true;
}

/** What still holds once `node` itself, apart from its operands, has run. */
function after(present: Present, node: Expression): Present {
  const cleared = node.kind === "assign" && isNone(node.value) ? symbolOf(node.target) : undefined;
  if (cleared)
    return new Set([...present].filter((symbol) => symbol !== cleared && !symbol.byReference)).add(seenAsNone(cleared));
  if (present.size === 0) return present;
  if (node.kind === "assign" || node.kind === "reference") {
    const { target } = node;
    const changed = target.kind === "variable" || target.kind === "member" ? target.symbol : undefined;
    const mayAlias = changed !== undefined && isShared(changed) && target.type.kind === "object";
    const stale = [changed, node.kind === "assign" && changed && symbolOf(target) && seenAsNone(changed)];
    return new Set(
      [...present].filter(
        (symbol) =>
          !stale.includes(symbol) && !(mayAlias && (changed.byReference ? isShared(symbol) : symbol.byReference)),
      ),
    );
  }
  const runsCode =
    node.kind === "call"
      ? node.symbol.storage !== "global"
      : node.kind === "intrinsic" && node.intrinsic.effect === "writes" && node.intrinsic.operation !== "print";
  return runsCode ? new Set([...present].filter((symbol) => !isShared(symbol))) : present;
}

function common(a: Present, b: Present): Present {
  return a === b ? a : new Set([...a].filter((symbol) => b.has(symbol)));
}

class PresenceTracker {
  #present = NOTHING;

  body(body: Body): Body {
    // A type checker knows nothing in code that cannot be reached.
    const last = body.findIndex((node) => !canComplete([node]));
    return body.map((node, index) => (last >= 0 && index > last ? node : this.#statement(node)));
  }

  #statement(node: Statement): Statement {
    const isForegone = (part: Expression): boolean =>
      part.kind === "literal"
        ? part.type.kind === "bool"
        : part.kind === "binary" && /^(and|or)$/.test(part.operator) && [part.left, part.right].some(isForegone);
    if ("condition" in node && node.condition && isForegone(node.condition)) return this.#starting(NOTHING, () => node);
    if (node.kind === "if") {
      const { condition, ifTrue, ifFalse } = this.#test(node.condition);
      const [then, afterThen] = this.#from(ifTrue, node.then);
      const [otherwise, afterOtherwise] = this.#from(ifFalse, node.otherwise);
      this.#present =
        afterThen && afterOtherwise ? common(afterThen, afterOtherwise) : (afterThen ?? afterOtherwise ?? NOTHING);
      return { ...node, condition, then, otherwise };
    }
    if (node.kind === "evaluate" || node.kind === "return" || node.kind === "declare")
      return mapExpressions(node, (part) => this.#expression(part));
    // What nothing inside the statement can change holds all through it, whichever way control goes.
    let steady = this.#present;
    if (steady.size > 0) {
      eachExpression([node], (part) => (steady = after(steady, part)));
      eachStatement(
        [node],
        (part) =>
          part.kind === "forEach" &&
          part.target &&
          (steady = after(steady, { ...part.target, kind: "reference", target: part.target })),
      );
    }
    const expression = (part: Expression): Expression => this.#starting(steady, () => this.#expression(part));
    const tested =
      node.kind === "loop" && node.condition && !node.testsLast
        ? this.#starting(steady, () => this.#test(node.condition as Expression))
        : undefined;
    const head = mapExpressions(node, (part) =>
      tested && node.kind === "loop" && part === node.condition ? tested.condition : expression(part),
    );
    const result = mapBodies(head, (part) => this.#from(tested?.ifTrue ?? steady, part)[0]);
    this.#present = steady;
    return result;
  }

  #starting<T>(present: Present, work: () => T): T {
    this.#present = present;
    return work();
  }

  /** The body, and what holds at its end if control gets there. */
  #from(present: Present, body: Body): [Body, Present | undefined] {
    const result = this.#starting(present, () => this.body(body));
    return [result, canComplete(body) ? this.#present : undefined];
  }

  #test(node: Expression): { condition: Expression; ifTrue: Present; ifFalse: Present } {
    if (node.kind === "unary" && node.operator === "not") {
      const { condition, ifTrue, ifFalse } = this.#test(node.operand);
      return { condition: { ...node, operand: condition }, ifTrue: ifFalse, ifFalse: ifTrue };
    }
    if (node.kind === "binary" && (node.operator === "and" || node.operator === "or")) {
      const isAnd = node.operator === "and";
      const left = this.#test(node.left);
      const right = this.#starting(isAnd ? left.ifTrue : left.ifFalse, () => this.#test(node.right));
      const condition = { ...node, left: left.condition, right: right.condition };
      return isAnd
        ? { ...right, condition, ifFalse: common(left.ifFalse, right.ifFalse) }
        : { ...right, condition, ifTrue: common(left.ifTrue, right.ifTrue) };
    }
    const condition = this.#expression(node);
    const present = this.#present;
    const isComparison =
      node.kind === "binary" && (node.operator === "equal" || node.operator === "notEqual") && isNone(node.right);
    const symbol = isComparison ? symbolOf(node.left) : undefined;
    if (!symbol || !isComparison || present.has(seenAsNone(symbol)))
      return { condition, ifTrue: present, ifFalse: present };
    const [some, none] = [new Set(present).add(symbol), new Set(present).add(seenAsNone(symbol))];
    none.delete(symbol);
    return node.operator === "equal"
      ? { condition, ifTrue: none, ifFalse: some }
      : { condition, ifTrue: some, ifFalse: none };
  }

  #expression(node: Expression): Expression {
    if (node.kind === "binary" && (node.operator === "and" || node.operator === "or")) {
      const { condition, ifTrue, ifFalse } = this.#test(node);
      this.#present = common(ifTrue, ifFalse);
      return condition;
    }
    if (node.kind === "conditional") {
      const { condition, ifTrue, ifFalse } = this.#test(node.condition);
      const then = this.#starting(ifTrue, () => this.#expression(node.then));
      const afterThen = this.#present;
      const otherwise = this.#starting(ifFalse, () => this.#expression(node.otherwise));
      this.#present = common(afterThen, this.#present);
      return { ...node, condition, then, otherwise };
    }
    if (this.#present.size === 0 && (node.kind === "variable" || node.kind === "literal")) return node;
    // A target may be evaluated again later, in a function of its own, where nothing is known.
    if (node.kind === "reference" || node.kind === "lambda" || (node.kind === "assign" && hasEffects(node.target)))
      return this.#untouched(node);
    const result = mapOperands(this.#unguarded(node), (operand) => this.#expression(operand));
    this.#present = after(this.#present, node);
    return result;
  }

  #untouched(node: Expression): Expression {
    eachSubexpression(node, (part) => (this.#present = after(this.#present, part)));
    return node;
  }

  #unguarded(node: Expression): Expression {
    if (!("guard" in node) || !node.guard) return node;
    const holder = node.kind === "member" ? node.object : node.kind === "call" ? node.receiver : node.arguments[0];
    const symbol = holder && symbolOf(holder);
    if (!holder || !symbol || !this.#present.has(symbol) || !("symbol" in holder.type)) return node;
    const certain = { ...holder, type: { ...holder.type, present: true as const } };
    const bare = { ...node };
    delete bare.guard;
    return bare.kind === "member"
      ? { ...bare, object: certain }
      : bare.kind === "call"
        ? { ...bare, receiver: certain }
        : { ...bare, arguments: bare.arguments.with(0, certain) };
  }
}
