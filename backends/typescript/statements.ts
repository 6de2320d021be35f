import { variable } from "../../src/ir/build.js";
import type { Expression } from "../../src/ir/expressions.js";
import { NameScope } from "../../src/ir/names.js";
import type { Block, Declare, ForEach, If, Jump, Loop, Statement, Switch, Try } from "../../src/ir/statements.js";
import type { Label, VariableSymbol } from "../../src/ir/symbols.js";
import { isNullable } from "../../src/ir/types.js";
import { isPlainRead } from "./annotations.js";
import { isPlain, place, storeCode } from "./assignments.js";
import { asserted, indent, list, primary } from "./code.js";
import type { ExpressionWriter } from "./expressions.js";
import { bindingName } from "./names.js";
import { afterAssignment, assuming, assumingEqual, believed, join, NO_BELIEFS, type Beliefs } from "./narrowing.js";
import { commented } from "./text.js";
import { trimmed } from "../shared/lines.js";
import { guardedWrites } from "./guarded-writes.js";

type Body = readonly Statement[];

/** A statement that is being written and that a jump can leave. */
interface Enclosing {
  readonly node: Loop | ForEach | Switch | Block;
  /** Set when a jump has to name it. */
  name?: string;
  afterBreaks: Beliefs;
}

/** What decides how a function's locals are declared. */
interface Locals {
  readonly assigned: ReadonlySet<VariableSymbol>;
  readonly counters: ReadonlyMap<Loop | ForEach, Declare>;
  readonly circular: ReadonlySet<VariableSymbol>;
}

/** Writes the statements of one function, as lines. */
export class StatementWriter {
  readonly #expressions: ExpressionWriter;
  readonly #locals: Locals;
  readonly #enclosing: Enclosing[] = [];
  readonly #labels = new NameScope();

  constructor(expressions: ExpressionWriter, locals: Locals) {
    this.#expressions = expressions;
    this.#locals = locals;
  }

  body(body: Body): string[] {
    const lines: string[] = [];
    for (let index = 0, node = body[0]; node; node = body[index]) {
      const guarded = guardedWrites(body, index, this.#expressions.beliefs);
      const written = guarded ? this.#guarded(guarded) : this.#statement(node);
      if (written[0] !== undefined) written[0] = this.#expressions.scope.origins.mark(node.span) + written[0];
      for (const line of commented(written, node.comments)) lines.push(line);
      index += guarded?.then.length ?? 1;
    }
    return trimmed(lines);
  }

  /** The comments of the first write go on the test. */
  #guarded({ condition, then: [first, ...rest] }: If): string[] {
    const writer = this.#expressions;
    const head = `if (${writer.condition(condition).text})`;
    const entry = writer.beliefs;
    const lines = first ? [...this.#statement(first), ...this.body(rest)] : [];
    writer.beliefs = join(entry, writer.beliefs);
    return lines.length === 1 ? [`${head} ${lines.join("")}`] : [`${head} {`, ...indent(lines), "}"];
  }

  #braced(head: string, body: Body): string[] {
    const lines = this.body(body);
    return lines.length > 0 ? [`${head} {`, ...indent(lines), "}"] : [`${head} {}`];
  }

  #statement(node: Statement): string[] {
    const writer = this.#expressions;
    switch (node.kind) {
      case "empty":
        return [];
      case "evaluate":
        return this.#evaluate(node.expression);
      case "declare":
        return [this.#declare(node)];
      case "if":
        return this.#if(node);
      case "loop":
        return this.#labelled(node, () => this.#loop(node));
      case "forEach":
        return this.#labelled(node, () => this.#forEach(node));
      case "switch":
        return this.#labelled(node, () => this.#switch(node));
      case "block":
        return this.#labelled(node, () => ["{", ...indent(this.body(node.body)), "}"]);
      case "try":
        return this.#try(node);
      case "break":
      case "continue":
        return [this.#jump(node)];
      case "return": {
        const line = node.value ? `return ${list([writer.value(node.value)])};` : "return;";
        writer.beliefs = undefined;
        return [line];
      }
      case "goto":
      case "label":
        throw new Error("the body was not restructured");
    }
  }

  #evaluate(node: Expression): string[] {
    if (node.kind === "sequence") return node.elements.flatMap((element) => this.#evaluate(element));

    const { text } = this.#expressions.effect(node);
    return [/^(\{|function\b)/.test(text) ? `(${text});` : `${text};`];
  }

  #declare({ symbol, value, span }: Declare): string {
    const writer = this.#expressions;
    const [code, name, { type }] = [writer.value(value), writer.nameOf(symbol), symbol];
    if (writer.isBoxed(symbol)) return `const ${name} = ${writer.boxed(type, code).text};`;
    const keyword = this.#locals.assigned.has(symbol) ? "let" : "const";
    if (isNullable(type) && code.text === "null") return `${keyword} ${name} = null as ${writer.scope.type(type)};`;
    if (code.text === "undefined" && type.kind === "dynamic" && keyword === "let")
      return `let ${name}: ${writer.scope.type(type)};`;
    const isWide = keyword === "let" && isPlainRead(value, type) && !believed(writer.beliefs, value);
    writer.beliefs = afterAssignment(writer.beliefs, variable(symbol, span), value);
    const telling = this.#locals.circular.has(symbol) ? undefined : value;
    const annotation = telling && isWide ? "" : writer.scope.annotation(symbol, telling, keyword === "const");
    return `${keyword} ${name}${annotation} = ${list([code])};`;
  }

  /** An `else if` chain is written in a loop, since real scripts have very long ones. */
  #if(first: If): string[] {
    const writer = this.#expressions;
    const lines: string[] = [];
    let afterwards: Beliefs;
    for (let node = first, opening = "if"; ;) {
      const head = `${opening} (${writer.condition(node.condition).text})`;
      const otherwise = assuming(writer.beliefs, node.condition, false);
      writer.beliefs = assuming(writer.beliefs, node.condition, true);
      const then = this.body(node.then);
      afterwards = join(afterwards, writer.beliefs);
      writer.beliefs = otherwise;
      const [only] = node.then;
      const isExit = only?.kind === "return" || only?.kind === "break" || only?.kind === "continue";
      if (node === first && isExit && then.length === 1 && node.otherwise.length === 0)
        return [`${head} ${then.join("")}`];
      lines.push(
        ...commented(
          [`${head} {`],
          node === first ? undefined : { ...(node.comments?.trailing && { trailing: node.comments.trailing }) },
        ),
      );
      if (node !== first && node.comments?.leading)
        lines.push(...indent(commented([], { leading: node.comments.leading })));
      for (const line of indent(then)) lines.push(line);

      const [next] = node.otherwise;
      if (next?.kind !== "if" || node.otherwise.length > 1) {
        const rest = this.body(node.otherwise);
        writer.beliefs = join(afterwards, writer.beliefs);
        return [...lines, ...(rest.length > 0 ? ["} else {", ...indent(rest)] : []), "}"];
      }
      [node, opening] = [next, `${writer.scope.origins.mark(next.span)}} else if`];
    }
  }

  #labelled(node: Enclosing["node"], write: () => string[]): string[] {
    const entry: Enclosing = { node, afterBreaks: undefined };
    this.#enclosing.push(entry);
    const lines = write();
    this.#enclosing.pop();
    this.#expressions.beliefs = join(this.#expressions.beliefs, entry.afterBreaks);
    if (entry.name) lines[0] = `${entry.name}: ${lines[0]}`;
    return lines;
  }

  #jump({ kind, target }: Jump): string {
    const entry = this.#find(target);
    const implied = this.#enclosing.findLast(
      ({ node }) => node.kind !== "block" && (kind === "break" || node.kind !== "switch"),
    );
    if (kind === "break") entry.afterBreaks = join(entry.afterBreaks, this.#expressions.beliefs);
    this.#expressions.beliefs = undefined;
    if (entry === implied) return `${kind};`;
    entry.name ??= this.#labels.claim(bindingName(target.name));
    return `${kind} ${entry.name};`;
  }

  #find(label: Label): Enclosing {
    const entry = this.#enclosing.findLast(({ node }) => node.label === label);
    if (!entry) throw new Error(`a jump is outside ${label.name}`);
    return entry;
  }

  #loop(node: Loop): string[] {
    const writer = this.#expressions;
    const { condition } = node;
    const counter = this.#locals.counters.get(node);
    const start = counter ? this.#declare(counter).slice(0, -1) : node.start ? writer.effect(node.start).text : "";
    const entry = writer.beliefs;
    const test = (): string => (condition ? writer.condition(condition).text : "true");
    let lines: string[];
    if (node.testsLast) {
      lines = this.#braced("do", node.body);
      writer.beliefs ??= entry;
      lines.push(`${lines.pop()} while (${test()});`);
    } else {
      const tested = test();
      const inside = condition ? assuming(writer.beliefs, condition, true) : entry;
      const { step } = node;
      const stepped = step ? writer.believing(inside, () => writer.effect(bounded(step, condition)).text) : "";
      writer.beliefs = inside;
      lines = this.#braced(
        start || stepped ? `for (${start}; ${condition ? tested : ""}; ${stepped})` : `while (${tested})`,
        node.body,
      );
      writer.beliefs = entry;
    }
    writer.beliefs = condition && assuming(writer.beliefs, condition, false);
    return lines;
  }

  #forEach(node: ForEach): string[] {
    const { target, items, body } = node;
    const writer = this.#expressions;
    const source = list([writer.write(items)]);
    const entry = (writer.beliefs = target ? afterAssignment(writer.beliefs, target, undefined) : writer.beliefs);
    const isDirect = target && isPlain(target) && !("guard" in target);
    const item = writer.nameOf({ kind: "variable", name: "item", type: items.type, storage: "local" });
    const keyword = this.#locals.counters.has(node) ? "const " : "";
    const head = `for (${isDirect ? keyword + place(writer, target).text : `const ${item}`} of ${source}) {`;
    const first = target && !isDirect ? [`${storeCode(writer, target, primary(item)).text};`] : [];
    const lines = [head, ...indent([...first, ...this.body(body)]), "}"];
    writer.beliefs = entry;
    return lines;
  }

  #switch({ subject, cases }: Switch): string[] {
    const writer = this.#expressions;
    const code = writer.write(subject);
    const entry = writer.beliefs;
    const head = believed(entry, subject) ? asserted(code, writer.scope.type(subject.type)) : code;
    writer.beliefs = undefined;
    const arms = cases.flatMap(({ value, body, comments }) => {
      const label = value ? `case ${writer.believing(entry, () => writer.write(value)).text}:` : "default:";
      writer.beliefs = join(writer.beliefs, value ? assumingEqual(entry, subject, value, true) : entry);
      const declares = body.some(({ kind }) => kind === "declare");
      return commented(declares ? this.#braced(label, body) : [label, ...indent(this.body(body))], comments);
    });
    if (cases.every(({ value }) => value)) writer.beliefs = join(writer.beliefs, entry);
    return [`switch (${head.text}) {`, ...indent(trimmed(arms)), "}"];
  }

  #try({ body, caught, handler, cleanup }: Try): string[] {
    const writer = this.#expressions;
    const entry = writer.beliefs ?? NO_BELIEFS;
    const lines = ["try {", ...indent(this.body(body))];
    if (caught) {
      const afterBody = writer.beliefs;
      writer.beliefs = entry;
      lines.push(`} catch (${writer.nameOf(caught)}) {`, ...indent(this.body(handler)));
      writer.beliefs = join(afterBody, writer.beliefs);
    }
    if (cleanup.length > 0 || !caught)
      lines.push("} finally {", ...indent(writer.believing(entry, () => this.body(cleanup))));
    return [...lines, "}"];
  }
}

/** The step of `for (...; i < n; i++)` cannot overflow, since the test has just found room above `i`. */
function bounded(step: Expression, condition: Expression | undefined): Expression {
  if (step.kind !== "assign" || step.value.kind !== "binary" || step.value.type.kind !== "int") return step;
  const { operator, left, right } = step.value;
  const isByOne = left.kind === "current" && right.kind === "literal" && right.value === 1;
  const [strict, loose] = operator === "add" ? ["less", "lessOrEqual"] : ["greater", "greaterOrEqual"];
  const limits = (test: Expression | undefined): boolean => {
    if (test?.kind !== "binary") return false;
    if (test.operator === "and") return limits(test.left) || limits(test.right);
    const isCounter = "symbol" in test.left && "symbol" in step.target && test.left.symbol === step.target.symbol;
    const isModest = test.right.kind === "literal" && Math.abs(Number(test.right.value)) < 2 ** 30;
    return isCounter && (test.operator === strict || (test.operator === loose && isModest));
  };
  const steps = operator === "add" || operator === "subtract";
  return isByOne && steps && limits(condition) ? { ...step, value: { ...step.value, exact: true } } : step;
}
