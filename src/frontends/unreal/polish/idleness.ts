import { ARRAYS, CALLS } from "../../../engines/unreal/intrinsics.js";
import type { FunctionDeclaration } from "../../../ir/declarations.js";
import { canComplete } from "../../../ir/effects.js";
import type { Call, Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { Label, VariableSymbol } from "../../../ir/symbols.js";
import { bodiesOf, expressionsOf, operandsOf } from "../../../ir/traverse.js";
import { castIn, holderIn, knows, pathOf, type Path } from "../lower/facts.js";
import { isNone } from "../lower/scope.js";
import type { CallFacts, CallGraph } from "./callees.js";

const ARRAY_VERBS = new Set(Object.values(ARRAYS).filter(({ effect }) => effect === "writes"));

/** Finds out whether code does nothing but assign variables, while one reference is None. */
export class Idleness {
  /** The variables that the code seen so far assigns. */
  readonly assigned = new Set<VariableSymbol>();
  /** It has a `return`. */
  returns = false;
  readonly #absent: Path | undefined;
  readonly #callees: Pick<CallFacts, "isIdle">;
  readonly #labels = new Set<Label>();

  constructor(absent: Path | undefined, callees: Pick<CallFacts, "isIdle">) {
    this.#absent = absent;
    this.#callees = callees;
  }

  statement(node: Statement): boolean {
    if ("label" in node) this.#labels.add(node.label);
    if (node.kind === "break" || node.kind === "continue") return this.#labels.has(node.target);
    if (node.kind === "forEach" && node.target && !this.#place(node.target)) return false;
    if (node.kind === "declare") this.assigned.add(node.symbol);
    this.returns ||= node.kind === "return";
    if (!expressionsOf(node).every((part) => this.#expression(part))) return false;
    const truth = node.kind === "if" ? this.#truthOf(node.condition) : undefined;
    const bodies = node.kind === "if" && truth !== undefined ? [truth ? node.then : node.otherwise] : bodiesOf(node);
    return bodies.every((body) => this.#body(body));
  }

  #body(body: readonly Statement[]): boolean {
    const leaves = (node: Statement): boolean =>
      node.kind === "if" && this.#truthOf(node.condition) === true && !canComplete(node.then);
    const end = body.findIndex(leaves) + 1 || body.length;
    return body.slice(0, end).every((node) => this.statement(node));
  }

  #isAbsent(node: Expression | undefined): boolean {
    if (!node || !this.#absent || (node.type.kind !== "object" && node.type.kind !== "class")) return false;
    if (knows([this.#absent], pathOf(node))) return true;
    return (
      this.#isSkipped(node) || this.#isAbsent(node.kind === "convert" && !node.via ? node.value : castIn(node)?.[0])
    );
  }

  /** An access through None, whose arguments are not evaluated either. */
  #isSkipped(node: Expression): boolean {
    return "guard" in node && node.guard !== undefined && this.#isAbsent(holderIn(node));
  }

  #truthOf(node: Expression): boolean | undefined {
    if (node.kind === "unary" && node.operator === "not") {
      const truth = this.#truthOf(node.operand);
      return truth === undefined ? undefined : !truth;
    }
    if (node.kind !== "binary") return this.#isSkipped(node) ? false : undefined;
    const { operator, left, right } = node;
    if (operator === "equal" || operator === "notEqual")
      return isNone(right) && this.#isAbsent(left) ? operator === "equal" : undefined;
    const decisive = operator === "or" ? true : operator === "and" ? false : undefined;
    return [left, right].some((side) => this.#truthOf(side) === decisive) ? decisive : undefined;
  }

  #expression(node: Expression): boolean {
    const holder = holderIn(node);
    if (holder && this.#isSkipped(node)) return this.#expression(holder);
    if (node.kind === "lambda") return this.#lambda(node.body);
    if (!operandsOf(node).every((operand) => this.#expression(operand))) return false;
    if (node.kind === "assign" || node.kind === "reference") return this.#place(node.target);
    if (node.kind === "intrinsic") return this.#intrinsic(node);
    return node.kind === "call" ? this.#call(node) : node.kind !== "invoke";
  }

  #lambda(body: readonly Statement[]): boolean {
    const { returns } = this;
    const isIdle = this.#body(body);
    this.returns = returns;
    return isIdle;
  }

  #intrinsic({ intrinsic, arguments: [first] }: IntrinsicUse): boolean {
    const changesArray = ARRAY_VERBS.has(intrinsic) || intrinsic === ARRAYS.slot || intrinsic === ARRAYS.refAt;
    if (changesArray) return intrinsic !== ARRAYS.sort && first !== undefined && this.#place(first);
    return intrinsic === CALLS.copyBack || (intrinsic.effect !== "writes" && !intrinsic.host);
  }

  /** Whether a write there is dropped, or changes only a variable. */
  #place(node: Expression): boolean {
    if (node.kind === "variable") {
      this.assigned.add(node.symbol);
      return node.symbol.storage !== "global" && node.symbol !== this.#absent?.[0];
    }
    if (node.kind === "member")
      return node.object.type.kind === "struct" ? this.#place(node.object) : this.#isSkipped(node);
    const isPart = node.kind === "element" || node.kind === "component" || node.kind === "reference";
    const isElement = node.kind === "intrinsic" && (node.intrinsic === ARRAYS.at || node.intrinsic === ARRAYS.slot);
    const [whole] = operandsOf(node);
    return (isPart || isElement) && whole !== undefined && this.#place(whole);
  }

  #call({ symbol, arguments: args }: Call): boolean {
    const absent = args.findIndex((argument) => this.#isAbsent(argument));
    return !symbol.waits && this.#callees.isIdle(symbol.name, absent);
  }

  /** Answers for whole functions. What one assigns to an `out` parameter is the caller's concern. */
  static in(graph: CallGraph): CallFacts["isIdle"] {
    const known = new Map<FunctionDeclaration, Map<number, boolean>>();
    const isIdleVersion = (declaration: FunctionDeclaration, absent: number): boolean => {
      const answers = known.get(declaration) ?? new Map<number, boolean>();
      known.set(declaration, answers);
      if (!answers.has(absent)) {
        // A function that calls itself may never end.
        answers.set(absent, false);
        const { symbol, body } = declaration;
        const parameter = symbol.parameters[absent];
        answers.set(absent, !!body && new Idleness(parameter && [parameter], { isIdle }).#body(body));
      }
      return answers.get(absent) === true;
    };
    const isIdle = (name: string, absent: number): boolean => {
      const versions = graph.versionsOf(name);
      return versions.length > 0 && versions.every((version) => isIdleVersion(version, absent));
    };
    return isIdle;
  }
}
