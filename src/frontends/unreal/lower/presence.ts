import { ARRAYS, CALLS } from "../../../engines/unreal/intrinsics.js";
import { evaluate } from "../../../ir/build.js";
import { canComplete, hasEffects } from "../../../ir/effects.js";
import type { Binary, Expression } from "../../../ir/expressions.js";
import type { Loop, Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import {
  eachExpression,
  eachStatement,
  eachSubexpression,
  mapBodies,
  mapExpressions,
  mapOperands,
  withParts,
  operandsOf,
} from "../../../ir/traverse.js";
import {
  after,
  afterWrite,
  castIn,
  common,
  holderIn,
  isTestable,
  knows,
  pathOf,
  withPresent,
  type Assignments,
  type Facts,
} from "./facts.js";
import { isNone } from "./scope.js";

// After `if (Target != None)` an access through Target needs no guard, until something may have changed Target.

type Body = readonly Statement[];

interface Tested {
  readonly condition: Expression;
  readonly ifTrue: Facts;
  readonly ifFalse: Facts;
}

/** What can be done once the whole program is known. A cast that has passed is then trusted too. */
export interface WholeProgram {
  readonly callees: Assignments;
  /** Puts a test of the `holder` before a comparison that reads through it. The `counter` is never negative. */
  spellOut?(
    comparison: Binary,
    counter: VariableSymbol | undefined,
  ): { test: Expression; holder: Expression } | undefined;
}

/** Removes the guards against None that the author's own tests make needless. */
export function withoutNeedlessGuards(body: Body, program?: WholeProgram): Body {
  return new PresenceTracker(program).body(body);
}

/** An array may hold None, but no iterator gives it. */
export function isIterator(items: Expression): boolean {
  if (items.kind !== "intrinsic") return items.kind === "call";
  return items.intrinsic === CALLS.itemsAs ? items.arguments.every(isIterator) : items.intrinsic !== ARRAYS.each;
}

/** The access without its guard, through a holder that is not None. */
export function unguarded(node: Expression, holder: Expression): Expression {
  if (!("guard" in node) || !("symbol" in holder.type)) return node;
  const certain = { ...holder, type: { ...holder.type, present: true as const } };
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- `delete` would make the node a slow kind of object.
  const { guard, ...bare } = node;
  if (bare.kind === "member") return { ...bare, object: certain };
  return bare.kind === "call"
    ? { ...bare, receiver: certain }
    : { ...bare, arguments: bare.arguments.with(0, certain) };
}

function isLogic(node: Expression): node is Binary & { operator: "and" | "or" } {
  return node.kind === "binary" && (node.operator === "and" || node.operator === "or");
}

/** A type checker knows nothing where a constant keeps control from going. */
function isForegone(node: Expression): boolean {
  return node.kind === "literal"
    ? node.type.kind === "bool"
    : isLogic(node) && [node.left, node.right].some(isForegone);
}

/** A type checker does not follow a path through the struct that stands in for a member of None. */
function passesFallback(node: Expression | undefined, facts: Facts): boolean {
  const holder = node && holderIn(node);
  if (!holder) return false;
  const isReplaced = node.type.kind === "struct" && "guard" in node && node.guard && !knows(facts, pathOf(holder));
  return Boolean(isReplaced) || passesFallback(holder, facts);
}

/** The int that the loop counts up from a number that is not negative, and that nothing else in it changes. */
function counterOf({ start, step, body }: Loop): VariableSymbol | undefined {
  const isNatural = (node: Expression): boolean => node.kind === "literal" && Number(node.value) >= 0;
  if (start?.kind !== "assign" || start.target.kind !== "variable" || !isNatural(start.value)) return undefined;
  const { symbol } = start.target;
  let isCounter = symbol.type.kind === "int" && !symbol.byReference;
  const check = (node: Expression): void => {
    if ((node.kind !== "assign" && node.kind !== "reference") || pathOf(node.target)?.[0] !== symbol) return;
    const sum = node.kind === "assign" && node.value.kind === "binary" ? node.value : undefined;
    isCounter &&= sum?.operator === "add" && sum.left.kind === "current" && isNatural(sum.right);
  };
  eachExpression(step ? [evaluate(step), ...body] : body, check);
  return isCounter ? symbol : undefined;
}

class PresenceTracker {
  #facts: Facts = [];
  readonly #program: WholeProgram | undefined;
  /** That of the loop whose condition is being looked at. */
  #counter: VariableSymbol | undefined;

  constructor(program: WholeProgram | undefined) {
    this.#program = program;
  }

  body(body: Body): Body {
    // A type checker knows nothing in code that cannot be reached.
    const last = body.findIndex((node) => !canComplete([node]));
    return body.map((node, index) => (last >= 0 && index > last ? node : this.#statement(node)));
  }

  #statement(node: Statement): Statement {
    if ("condition" in node && node.condition && isForegone(node.condition)) return this.#starting([], () => node);
    if (node.kind === "if") {
      const { condition, ifTrue, ifFalse } = this.#test(node.condition);
      const [then, afterThen] = this.#from(ifTrue, node.then);
      const [otherwise, afterOtherwise] = this.#from(ifFalse, node.otherwise);
      this.#facts =
        afterThen && afterOtherwise ? common(afterThen, afterOtherwise) : (afterThen ?? afterOtherwise ?? []);
      return withParts(node, { condition, then, otherwise });
    }
    if (node.kind === "evaluate" || node.kind === "return" || node.kind === "declare")
      return mapExpressions(node, (part) => this.#expression(part));
    // What nothing inside the statement can change holds all through it, whichever way control goes.
    const [entry, steady] = [this.#facts, this.#afterAll(this.#facts, [node])];
    const from = (facts: Facts, part: Expression): Expression => this.#starting(facts, () => this.#expression(part));
    let head: Statement;
    let inside = steady;
    if (node.kind === "loop" && node.condition && !node.testsLast) {
      const { start, condition, step } = node;
      this.#counter = this.#program?.spellOut && counterOf(node);
      const tested = this.#starting(steady, () => this.#test(condition));
      this.#counter = undefined;
      inside = tested.ifTrue;
      const stepped = step && from(this.#afterAll(inside, node.body), step);
      head = { ...node, start: start && from(entry, start), condition: tested.condition, step: stepped };
    } else {
      head = mapExpressions(node, (part) =>
        from(node.kind === "forEach" && part === node.items ? entry : steady, part),
      );
    }
    if (node.kind === "forEach" && node.target?.kind === "variable" && isIterator(node.items))
      inside = withPresent(inside, node.target);
    const result = mapBodies(head, (part) => this.#from(inside, part)[0]);
    this.#facts = steady;
    return result;
  }

  #after(facts: Facts, node: Expression): Facts {
    return after(facts, node, this.#program?.callees);
  }

  #afterAll(facts: Facts, body: Body): Facts {
    if (facts.length === 0) return facts;
    eachExpression(body, (part) => (facts = this.#after(facts, part)));
    eachStatement(body, (part) => part.kind === "forEach" && part.target && (facts = afterWrite(facts, part.target)));
    return facts;
  }

  #starting<T>(facts: Facts, work: () => T): T {
    this.#facts = facts;
    return work();
  }

  /** The body, and what holds at its end if control gets there. */
  #from(facts: Facts, body: Body): [Body, Facts | undefined] {
    const result = this.#starting(facts, () => this.body(body));
    return [result, canComplete(body) ? this.#facts : undefined];
  }

  /** `isValue` where its result is kept, and is not only tested. */
  #test(node: Expression, isValue = false): Tested {
    if (node.kind === "unary" && node.operator === "not") {
      const { condition, ifTrue, ifFalse } = this.#test(node.operand, isValue);
      return { condition: { ...node, operand: condition }, ifTrue: ifFalse, ifFalse: ifTrue };
    }
    if (isLogic(node)) {
      const isAnd = node.operator === "and";
      const left = this.#test(node.left, isValue);
      const right = this.#starting(isAnd ? left.ifTrue : left.ifFalse, () => this.#test(node.right, isValue));
      const condition = { ...node, left: left.condition, right: right.condition };
      return isAnd
        ? { ...right, condition, ifFalse: common(left.ifFalse, right.ifFalse) }
        : { ...right, condition, ifTrue: common(left.ifTrue, right.ifTrue) };
    }
    const spelled = node.kind === "binary" && !isValue ? this.#program?.spellOut?.(node, this.#counter) : undefined;
    if (spelled && isTestable(spelled.holder) && !knows(this.#facts, pathOf(spelled.holder)))
      return this.#test(spelled.test);
    const condition = this.#expression(node);
    const facts = this.#facts;
    const shown = (value: Expression | undefined): Facts => {
      if (passesFallback(value, facts)) return facts;
      let known = withPresent([], value);
      eachSubexpression(node, (part) => (known = this.#after(known, part)));
      return [...facts, ...known];
    };
    if (condition.kind !== "binary" || (condition.operator !== "equal" && condition.operator !== "notEqual")) {
      // Through None, a bool is false. A type checker sees that only where no fallback is written.
      const subject = condition.kind === "convert" && !condition.via ? condition.value : holderIn(condition);
      return { condition, ifTrue: isValue ? facts : shown(subject), ifFalse: facts };
    }
    const { left, right } = condition;
    // An access that needs no fallback is one that, through None, differs from the other side.
    const isDecisive = "guard" in left && left.guard !== undefined && !left.guard.fallback;
    const [same, different] = isNone(right)
      ? [facts, shown(left)]
      : [isDecisive ? shown(holderIn(left)) : facts, facts];
    return condition.operator === "equal"
      ? { condition, ifTrue: same, ifFalse: different }
      : { condition, ifTrue: different, ifFalse: same };
  }

  #expression(node: Expression): Expression {
    if (isLogic(node)) {
      const { condition, ifTrue, ifFalse } = this.#test(node, true);
      this.#facts = common(ifTrue, ifFalse);
      return condition;
    }
    if (node.kind === "conditional") {
      const { condition, ifTrue, ifFalse } = this.#test(node.condition);
      const then = this.#starting(ifTrue, () => this.#expression(node.then));
      const afterThen = this.#facts;
      const otherwise = this.#starting(ifFalse, () => this.#expression(node.otherwise));
      this.#facts = common(afterThen, this.#facts);
      return { ...node, condition, then, otherwise };
    }
    if (node.kind === "variable" || node.kind === "literal") return node;
    // A target may be evaluated again later, in a function of its own, where nothing is known.
    if (node.kind === "reference" || node.kind === "lambda" || (node.kind === "assign" && hasEffects(node.target)))
      return this.#untouched(node);
    const holder = "guard" in node && node.guard ? holderIn(node) : undefined;
    const isPresent = holder !== undefined && knows(this.#facts, pathOf(holder));
    const inner = mapOperands(node, (operand) =>
      this.#program && holder && operand !== holder && operand.kind !== "literal" && isTestable(holder)
        ? this.#argument(operand, holder, node)
        : this.#expression(operand),
    );
    this.#facts = this.#after(this.#facts, node);
    const lowered = isPresent ? holderIn(inner) : undefined;
    const [value] = (lowered && castIn(lowered)) ?? [];
    if (!lowered || (value && !this.#program)) return inner;
    return unguarded(inner, value ? { kind: "convert", value, type: lowered.type, span: lowered.span } : lowered);
  }

  /** An argument is evaluated only if the receiver is there. It stays there unless an argument may change that. */
  #argument(node: Expression, receiver: Expression, call: Expression): Expression {
    const before = this.#facts;
    const shown = this.#afterAll(withPresent([], receiver), operandsOf(call).map(evaluate));
    const argument = this.#starting([...before, ...shown], () => this.#expression(node));
    this.#facts = common(before, this.#facts);
    return argument;
  }

  #untouched(node: Expression): Expression {
    eachSubexpression(node, (part) => (this.#facts = this.#after(this.#facts, part)));
    return node;
  }
}
