import { assign, binary, evaluate, literal, not, when } from "../../ir/build.js";
import { hasEffects, jumpsTo, suspends } from "../../ir/effects.js";
import type { Binary, Expression } from "../../ir/expressions.js";
import type { Loop, Statement } from "../../ir/statements.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { contains, mapBodies, mapOperands, operandsOf, rewriteStatements } from "../../ir/traverse.js";
import { INT, typeName, type Type } from "../../ir/types.js";
import { lineOf, type Span } from "../../source/source-file.js";
import { TO_DO } from "../concepts.js";
import { constantValue } from "../fold.js";
import { RecipeFile } from "../recipes/entries.js";
import { mapFunctionBodies, type Body, type Script } from "../script.js";
import type { Features } from "../target.js";
import { calleeOf } from "./call-graph.js";
import { Interference } from "./interference.js";
import { NewLocals } from "./locals.js";

/**
 * Makes the order of evaluation explicit, so that it is the same in every target. Assignments, waits and thread
 * starts become statements of their own, and so does a call in a target without functions. `?:` and sequences go.
 * What is left of an expression may be evaluated in any order.
 */
export function linearize(script: Script, features: Features): Script {
  const interference = new Interference(script);
  return mapFunctionBodies(script, (body) => new Linearizer(features, interference).function(body));
}

const TEMPORARIES = new WeakSet<VariableSymbol>();

/** Whether the variable is one that only holds part of an expression. */
export function isTemporary(symbol: VariableSymbol): boolean {
  return TEMPORARIES.has(symbol);
}

class Linearizer {
  readonly #features: Features;
  readonly #interference: Interference;
  readonly #locals = new NewLocals();
  /** Temporaries live for one statement, so the next can have them again. */
  readonly #pool = new Map<string, Expression[]>();
  readonly #inUse = new Set<Expression>();
  /** The parameter that the present operand is for, which names its temporary. */
  #purpose: string | undefined;

  constructor(features: Features, interference: Interference) {
    this.#interference = interference;
    this.#features = features;
  }

  function(body: Body): Body {
    const result = this.#body(body);
    return this.#locals.atTopOf(result);
  }

  #body(body: Body): Statement[] {
    return body.flatMap((node) => {
      this.#inUse.clear();
      const [first, ...rest] = this.#statement(node);
      if (!node.comments || first?.comments === node.comments) return first ? [first, ...rest] : [];
      const keepsOwn = !first || first.comments;
      return keepsOwn
        ? [{ kind: "empty", span: node.span, comments: node.comments }, ...(first ? [first] : []), ...rest]
        : [{ ...first, comments: node.comments }, ...rest];
    });
  }

  #statement(node: Statement): Statement[] {
    const out: Statement[] = [];
    switch (node.kind) {
      case "evaluate":
        this.#effect(node.expression, out);
        return out.map((made) => ({ ...made, span: node.span }));
      case "return": {
        if (node.value?.kind === "conditional") {
          const { condition, then, otherwise } = node.value;
          const leaving = (value: Expression): Statement[] =>
            this.#statement({ kind: "return", value, span: node.span });
          const test = this.#value(condition, out);
          return [...out, when(test, leaving(then)), ...leaving(otherwise)];
        }
        const value = node.value && this.#value(node.value, out);
        return [...out, { kind: "return", value, span: node.span }];
      }
      case "if": {
        const { condition: test, then, otherwise, span } = node;
        const isPair = test.kind === "binary" && test.operator === "and" && otherwise.length === 0;
        const condition = this.#value(test, out);
        // Two tests that cannot be one expression read better as two `if`s than through a flag.
        if (isPair && this.#inUse.has(condition))
          return this.#body([{ ...when(test.left, [{ ...when(test.right, then), span }]), span }]);
        return [...out, { ...when(condition, this.#body(then), this.#body(otherwise)), span }];
      }
      case "loop":
        return this.#loop(node);
      default:
        return [mapBodies(node, (inner) => this.#body(inner))];
    }
  }

  #loop(node: Loop): Statement[] {
    const { label, span, testsLast } = node;
    const [before, testing, stepping]: [Statement[], Statement[], Statement[]] = [[], [], []];
    if (node.start) this.#effect(node.start, before);
    const condition = node.condition && this.#value(node.condition, testing);
    if (node.step) this.#effect(node.step, stepping);
    const body = this.#body(node.body);
    const sole = (list: Body): Expression | undefined => {
      const [only] = list;
      const isPlain =
        list.length === 1 &&
        only?.kind === "evaluate" &&
        only.expression.kind === "assign" &&
        !contains(only.expression.value, ({ kind }) => kind === "call" || kind === "startThread");
      return isPlain ? only.expression : undefined;
    };
    const continues = jumpsTo(body, "continue", label);
    if (testing.length === 0 && (testsLast ? !continues : stepping.length === 0 || (sole(stepping) && condition))) {
      const [start, step] = [sole(stepping) && sole(before), sole(stepping)];
      return [
        ...(start ? [] : before),
        { kind: "loop", label, start, condition, step, body, span, ...(testsLast && { testsLast }) },
      ];
    }
    const next = { name: "next" };
    const rest = rewriteStatements(body, (inner) =>
      inner.kind === "continue" && inner.target === label ? { ...inner, kind: "break", target: next } : inner,
    );
    const pass: Body = continues ? [{ kind: "block", label: next, body: rest, span }] : body;
    const exit: Body = condition ? [...testing, when(not(condition), [{ kind: "break", target: label, span }])] : [];
    if (testing.length === 0 && !testsLast)
      return [...before, { kind: "loop", label, condition, body: [...pass, ...stepping], span }];
    return [
      ...before,
      { kind: "loop", label, body: testsLast ? [...pass, ...exit] : [...exit, ...pass, ...stepping], span },
    ];
  }

  #temporary(type: Type, span: Span): Expression {
    const sort = typeName(type);
    // Without real locals each temporary takes up a global, so there they are shared more widely.
    const name = (this.#features.functions && this.#purpose) || `${sort === "string" ? "text" : sort}Value`;
    const key = `${sort} ${name}`;
    const pool = this.#pool.get(key) ?? [];
    const found = pool.find((each) => !this.#inUse.has(each)) ?? this.#locals.add(name, type, span);
    this.#pool.set(key, pool.includes(found) ? pool : [...pool, found]);
    this.#inUse.add(found);
    if (found.kind === "variable") TEMPORARIES.add(found.symbol);
    return found;
  }

  #keep(value: Expression, out: Statement[]): Expression {
    if (this.#inUse.has(value) || constantValue(value) !== undefined) return value;
    const kept = this.#temporary(value.type, value.span);
    out.push(evaluate(assign(kept, value)));
    return kept;
  }

  #effect(node: Expression, out: Statement[]): void {
    const branch = (part: Expression): Statement[] => {
      const statements: Statement[] = [];
      this.#effect(part, statements);
      return statements;
    };
    if (!hasEffects(node)) return;
    if (
      node.kind === "call" &&
      node.type.kind !== "void" &&
      !this.#interference.acts(node) &&
      !this.#interference.isLeftToDo(node)
    )
      return node.arguments.forEach((argument) => this.#effect(argument, out));
    if (node.kind === "intrinsic" && node.intrinsic === TO_DO) {
      const { span } = node;
      const quoted =
        span.file instanceof RecipeFile
          ? []
          : [`Line ${lineOf(span)} was: ${span.file.lineText(lineOf(span)).trim().slice(0, 160)}`];
      const last = out.at(-1);
      const earlier =
        quoted[0] && last?.kind === "empty" && last.comments?.leading?.at(-1) === quoted[0]
          ? out.pop()?.comments?.leading?.slice(0, -1)
          : [];
      const reason = `TODO: ${String(node.arguments[0] && constantValue(node.arguments[0]))}.`;
      out.push({ kind: "empty", span, comments: { leading: [...new Set([...(earlier ?? []), reason]), ...quoted] } });
    } else if (node.kind === "assign") {
      const { target } = node;
      if (target.kind === "variable" && node.value.kind === "conditional") {
        const { condition, then, otherwise } = node.value;
        const test = this.#value(condition, out);
        return void out.push(when(test, this.#storing(target, then), this.#storing(target, otherwise)));
      }
      if (
        target.kind === "variable" &&
        (node.value.kind === "call" || node.value.kind === "startThread") &&
        (!suspends(node.value) || target.symbol.storage !== "global")
      ) {
        return void out.push(evaluate({ ...node, value: this.#withOperands(node.value, out) }));
      }
      const [index, value = node.value] = this.#operands(
        [target.kind === "element" ? target.index : literal(0, INT, node.span), node.value],
        out,
      );
      out.push(
        evaluate({ ...node, target: target.kind === "element" && index ? { ...target, index } : target, value }),
      );
    } else if (node.kind === "conditional")
      out.push(when(this.#value(node.condition, out), branch(node.then), branch(node.otherwise)));
    else if (node.kind === "binary" && (node.operator === "and" || node.operator === "or")) {
      const left = this.#value(node.left, out);
      out.push(when(node.operator === "and" ? left : not(left), branch(node.right)));
    } else if (
      node.kind === "call" ||
      node.kind === "startThread" ||
      (node.kind === "intrinsic" && node.intrinsic.effect === "writes")
    ) {
      out.push(evaluate(this.#withOperands(node, out)));
    } else for (const operand of operandsOf(node)) this.#effect(operand, out);
  }

  #value(node: Expression, out: Statement[]): Expression {
    const last = node.kind === "sequence" ? node.elements.at(-1) : undefined;
    if (node.kind === "sequence" && last) {
      for (const part of node.elements.slice(0, -1)) this.#effect(part, out);
      return this.#value(last, out);
    }
    if (node.kind === "assign") {
      this.#effect(node, out);
      const made = out.at(-1);
      return made?.kind === "evaluate" && made.expression.kind === "assign" ? made.expression.target : node.target;
    }
    if (node.kind === "conditional") {
      const [condition, result] = [this.#value(node.condition, out), this.#temporary(node.type, node.span)];
      out.push(when(condition, this.#storing(result, node.then), this.#storing(result, node.otherwise)));
      return result;
    }
    if (node.kind === "binary" && (node.operator === "and" || node.operator === "or")) return this.#logic(node, out);
    const flat = this.#withOperands(node, out);
    if (flat.kind === "binary" && flat.operator.startsWith("eager")) {
      const [left, right] = this.#interference.acts(flat.right)
        ? [this.#keep(flat.left, out), this.#keep(flat.right, out)]
        : [flat.left, flat.right];
      return binary(flat.operator === "eagerAnd" ? "and" : "or", left, right);
    }
    const standsAlone =
      suspends(flat) || flat.kind === "startThread" || (flat.kind === "call" && !this.#features.functions);
    return standsAlone ? this.#keep(flat, out) : flat;
  }

  #storing(place: Expression, value: Expression): Statement[] {
    const out: Statement[] = [];
    this.#effect(assign(place, value), out);
    return out;
  }

  #logic(node: Binary, out: Statement[]): Expression {
    const left = this.#value(node.left, out);
    const steps: Statement[] = [];
    const right = this.#value(node.right, steps);
    const isSafe =
      this.#features.shortCircuit || (!this.#interference.acts(right) && this.#interference.commute(left, right));
    if (isSafe && steps.every(({ kind }) => kind === "empty")) {
      out.push(...steps);
      return { ...node, left, right };
    }
    const result = this.#inUse.has(left) ? left : this.#temporary(node.type, node.span);
    out.push(
      ...(result === left ? [] : [evaluate(assign(result, left))]),
      when(node.operator === "and" ? result : not(result), [...steps, evaluate(assign(result, right))]),
    );
    return result;
  }

  #withOperands(node: Expression, out: Statement[]): Expression {
    const operands = this.#operands(operandsOf(node), out, purposesOf(node));
    return mapOperands(node, (operand) => operands.shift() ?? operand);
  }

  #operands(
    nodes: readonly Expression[],
    out: Statement[],
    purposes: readonly (string | undefined)[] = [],
  ): Expression[] {
    const outer = this.#purpose;
    const values = nodes.map((node, index) => {
      this.#purpose = purposes[index];
      const value = this.#value(node, out);
      const later = nodes.slice(index + 1);
      if (value.kind === "functionValue" || value.type.kind === "array") return value;
      return later.every((other) => this.#interference.commute(value, other)) ? value : this.#keep(value, out);
    });
    this.#purpose = outer;
    return values;
  }
}

/** For each operand, the name of its parameter, where that says something. */
function purposesOf(node: Expression): (string | undefined)[] {
  const names = calleeOf(node)?.parameters.map(({ name }) => (name.length > 2 ? name : undefined)) ?? [];
  return node.kind === "startThread" ? [undefined, ...names] : names;
}
