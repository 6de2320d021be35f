import { convert, not, when } from "../../../ir/build.js";
import type { FunctionDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression, expressionsOf, mapBodies, someOperand } from "../../../ir/traverse.js";
import { BOOL } from "../../../ir/types.js";
import { after, holderIn, isTestable, knows, pathOf, type Facts, type Path } from "../lower/facts.js";
import { isNone } from "../lower/scope.js";
import type { Callees } from "./callees.js";
import { Idleness } from "./idleness.js";

type Body = readonly Statement[];

/** From this many statements on, the rest of a function reads better after an early `return`. */
const LONG_RUN = 4;

interface Place {
  /** The list ends with the function, which has no result. */
  readonly isLast: boolean;
  readonly isInLoop: boolean;
  /** What the tests round it are about. */
  readonly tested: Facts;
}

/** Statements in a row that do nothing if the subject is None. */
interface Run {
  readonly subject: Expression;
  readonly path: Path;
  readonly length: number;
  /** How many guards one test replaces. */
  readonly guards: number;
}

/** The references that are read through under a guard, whichever way control goes within the expression. */
function certainHolders(node: Expression | undefined, found: Expression[]): Expression[] {
  if (!node) return found;
  const holder = "guard" in node && node.guard ? holderIn(node) : undefined;
  const isChoice =
    node.kind === "conditional" || (node.kind === "binary" && (node.operator === "and" || node.operator === "or"));
  if (holder) certainHolders(holder, found).push(holder);
  else someOperand(node, (operand) => certainHolders(operand, found) && isChoice);
  return found;
}

function countUses(body: Body, uses: Map<VariableSymbol, number>): Map<VariableSymbol, number> {
  eachExpression(body, (node) => node.kind === "variable" && uses.set(node.symbol, (uses.get(node.symbol) ?? 0) + 1));
  return uses;
}

/** Puts each run of statements that only matters if some reference is there under one test of it. */
export function underOneTest({ symbol, body = [] }: FunctionDeclaration, callees: Callees): Body {
  const grouper = new Grouper(body, callees);
  return grouper.body(body, { isLast: symbol.result.kind === "void", isInLoop: false, tested: [] });
}

class Grouper {
  readonly #callees: Callees;
  readonly #whole: Body;
  #uses: ReadonlyMap<VariableSymbol, number> | undefined;

  constructor(body: Body, callees: Callees) {
    this.#callees = callees;
    this.#whole = body;
  }

  body(body: Body, place: Place): Body {
    const grouped: Statement[] = [];
    for (let index = 0, first = body[0]; first; first = body[index]) {
      const run = this.#bestRun(body, index, place);
      const isLast = place.isLast && index + (run?.length ?? 1) === body.length;
      if (run) {
        const inner = this.body(body.slice(index, index + run.length), {
          ...place,
          isLast,
          tested: [...place.tested, run.path],
        });
        const [test, span] = [convert(run.subject, BOOL), first.span];
        const comments = first.comments?.spaced && { spaced: true as const };
        if (isLast && run.length >= LONG_RUN)
          grouped.push({ ...when(not(test), [{ kind: "return", span }]), span, comments }, ...inner);
        else grouped.push({ ...when(test, inner), span, comments });
      } else {
        const isLoop = first.kind === "loop" || first.kind === "forEach";
        const within = { ...place, isLast: isLast && first.kind === "if", isInLoop: place.isInLoop || isLoop };
        grouped.push(mapBodies(first, (inner) => this.body(inner, within)));
      }
      index += run?.length ?? 1;
    }
    return grouped;
  }

  /** The first statement must go through the subject for certain, so that `run` is right to tell of a None. */
  #bestRun(body: Body, start: number, place: Place): Run | undefined {
    const first = body[start];
    const heads =
      first?.kind === "loop"
        ? [first.start, first.testsLast ? undefined : first.condition]
        : first && expressionsOf(first).slice(0, 1);
    let best: Run | undefined;
    const tried: Path[] = [...place.tested];
    const subjects: Expression[] = [];
    for (const head of heads ?? []) certainHolders(head, subjects);
    for (const subject of subjects) {
      const path = pathOf(subject);
      if (!path || !isTestable(subject) || knows(tried, path)) continue;
      tried.push(path);
      const run = this.#run(body, start, subject, path, place);
      if (run && run.guards > (best?.guards ?? 0)) best = run;
    }
    return best;
  }

  #run(body: Body, start: number, subject: Expression, path: Path, place: Place): Run | undefined {
    const idleness = new Idleness(path, this.#callees);
    const uses = new Map<VariableSymbol, number>();
    const isSubject = (node: Expression | undefined): boolean => node !== undefined && knows([path], pathOf(node));
    // A variable that is assigned must be the run's alone, and not be left over from an earlier turn of a loop.
    const isPrivate = (symbol: VariableSymbol): boolean =>
      !place.isInLoop && uses.get(symbol) === (this.#uses ??= countUses(this.#whole, new Map())).get(symbol);
    let [facts, guards, isTested, longest]: [Facts, number, boolean, Run | undefined] = [[path], 0, false, undefined];
    for (let end = start, node = body[end]; node && facts.length > 0 && idleness.statement(node); node = body[++end]) {
      const before = guards;
      countUses([node], uses);
      eachExpression([node], (part) => {
        if ("guard" in part && part.guard && isSubject(holderIn(part))) guards++;
        isTested ||= part.kind === "binary" && isNone(part.right) && isSubject(part.left);
        facts = after(facts, part, this.#callees);
      });
      if (isTested || node.kind === "declare") break;
      const isLast = place.isLast && end === body.length - 1;
      const isSafe = [...idleness.assigned].every((symbol) => !symbol.byReference && (isLast || isPrivate(symbol)));
      const isWorthIt = end > start ? guards >= 2 : node.kind !== "evaluate" && guards >= 3 && facts.length > 0;
      if (isSafe && isWorthIt && (isLast || (!idleness.returns && guards > before)))
        longest = { subject, path, length: end - start + 1, guards };
    }
    return longest;
  }
}
