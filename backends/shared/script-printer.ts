import { binary, literal, OPPOSITES } from "../../src/ir/build.js";
import type { Binary, BinaryOperator, Convert, Expression, Literal } from "../../src/ir/expressions.js";
import { NameScope } from "../../src/ir/names.js";
import type { Comments, If, Loop, Statement, SwitchCase } from "../../src/ir/statements.js";
import type { FunctionSymbol, Label, VariableSymbol } from "../../src/ir/symbols.js";
import { INT } from "../../src/ir/types.js";
import { tidyFloat } from "../../src/port/fold.js";
import { nativeOf } from "../../src/port/recipes/rule.js";
import type { Body, Script } from "../../src/port/script.js";
import type { SharedFormat, SharedPart } from "../../src/port/shared-files.js";
import { switchOf } from "./choices.js";
import { trimmed } from "./lines.js";
import { OriginMarks } from "./origins.js";

/** The grouping that all four languages agree on. Anything else is `loose`, and always gets parentheses. */
export const Tightness = { loose: 0, logic: 1, comparison: 2, sum: 3, product: 4, prefix: 5, primary: 6 } as const;

export interface Code {
  readonly text: string;
  readonly tightness: number;
}

/** An `if`, and each `else if` after it. */
export function chainOf(first: If): If[] {
  const chain = [first];
  for (const { otherwise } of chain) {
    const [next, ...rest] = otherwise;
    if (next?.kind === "if" && rest.length === 0 && !next.comments) chain.push(next);
  }
  return chain;
}

export function primary(text: string): Code {
  return { text, tightness: Tightness.primary };
}

const OPERATORS: Partial<Record<BinaryOperator, readonly [string, number]>> = {
  add: ["+", Tightness.sum],
  subtract: ["-", Tightness.sum],
  concat: ["+", Tightness.sum],
  multiply: ["*", Tightness.product],
  scale: ["*", Tightness.product],
  divide: ["/", Tightness.product],
  remainder: ["%", Tightness.loose],
  dot: ["*", Tightness.loose],
  bitAnd: ["&", Tightness.loose],
  bitOr: ["|", Tightness.loose],
  bitXor: ["^", Tightness.loose],
  shiftLeft: ["<<", Tightness.loose],
  shiftRight: [">>", Tightness.loose],
  shiftRightUnsigned: [">>>", Tightness.loose],
  equal: ["==", Tightness.comparison],
  notEqual: ["!=", Tightness.comparison],
  less: ["<", Tightness.comparison],
  lessOrEqual: ["<=", Tightness.comparison],
  greater: [">", Tightness.comparison],
  greaterOrEqual: [">=", Tightness.comparison],
  and: ["&&", Tightness.logic],
  or: ["||", Tightness.logic],
};

/** A test of ints can be turned round, and then needs no `!`. */
function oppositeOf(test: Expression): Binary | undefined {
  if (test.kind === "convert" && test.value.type.kind === "int")
    return binary("equal", test.value, literal(0, INT, test.span));
  if (test.kind !== "binary" || test.left.type.kind !== "int") return undefined;
  const operator = OPPOSITES[test.operator];
  return operator && { ...test, operator };
}

const PLAIN_DIGITS = new Intl.NumberFormat("en-US", { useGrouping: false, maximumFractionDigits: 20 });

/** Digits with a point and no exponent, which every target reads. */
export function floatText(value: number): string {
  const finite = Math.max(-3.4e38, Math.min(3.4e38, value || 0));
  const text = PLAIN_DIGITS.format(tidyFloat(finite));
  return text.includes(".") ? text : `${text}.0`;
}

/**
 * Prints a lowered script in a language with C's statements. A backend extends it with its own declarations, and
 * overrides what its language writes differently.
 */
export abstract class ScriptPrinter {
  protected readonly script: Script;
  protected readonly origins = new OriginMarks();
  /** The names of globals and functions. Locals and labels avoid them too. */
  protected readonly names: NameScope;
  protected readonly terminator: string = ";";
  /** Otherwise a label is named like a global, since in some targets it is one. */
  protected readonly hasLocalLabels: boolean = false;
  /** It has C's `switch` on ints. */
  protected readonly hasSwitch: boolean = false;
  readonly #given = new Map<VariableSymbol | FunctionSymbol | Label, string>();
  #locals = new NameScope();

  constructor(script: Script, names: NameScope) {
    this.script = script;
    this.names = names;
  }

  protected abstract literal(node: Literal): Code;
  /** Of constants, unless the target's table leaves `vector_make` to this. */
  protected abstract vector(elements: readonly Expression[]): Code;
  protected abstract convert(node: Convert): Code;

  /** What a name has to be changed to in order to be legal, before it is made unique. */
  protected legal(name: string): string {
    return name;
  }

  /** Names the globals and functions. Call it first, so that the author's names win over those of locals. */
  protected nameGlobals(): void {
    const { variables, functions } = this.script;
    const fromLevel = variables.filter((declaration) => declaration.fromLevel);
    for (const { symbol } of [...fromLevel, ...functions, ...variables]) this.name(symbol);
  }

  /** Starts a new scope for locals. */
  protected enterFunction(): void {
    this.#locals = new NameScope([], { ignoreCase: true });
  }

  protected name(symbol: VariableSymbol | FunctionSymbol | Label): string {
    const known = this.#given.get(symbol);
    if (known !== undefined) return known;
    const wanted = this.legal(symbol.name);
    const isLocal = "storage" in symbol ? symbol.storage !== "global" : this.hasLocalLabels;
    let name = (isLocal ? this.#locals : this.names).claim(wanted);
    while (isLocal && this.names.has(name)) name = this.#locals.claim(wanted);
    this.#given.set(symbol, name);
    return name;
  }

  protected rename(symbol: VariableSymbol | FunctionSymbol | Label, name: string): void {
    this.#given.set(symbol, name);
  }

  /** Its lines will move when other ports add theirs. */
  protected sharedPart(path: string, shared: SharedFormat, definitions: readonly string[]): SharedPart {
    const { text, origins } = this.origins.resolve([shared.fileOf(definitions).trimEnd()]);
    if (shared.fileOf(text.match(shared.definition) ?? []) !== text) throw new Error(`${path} cannot be read back`);
    return { path, home: path, text, origins, shared };
  }

  protected group(text: string): string {
    return `(${text})`;
  }

  protected at(tightness: number, code: Code): string {
    return code.tightness >= tightness ? code.text : this.group(code.text);
  }

  protected variable(symbol: VariableSymbol): Code {
    return primary(this.name(symbol));
  }

  protected call(symbol: FunctionSymbol, args: readonly Expression[]): Code {
    return primary(
      this.name(symbol) +
        (args.length > 0 ? this.group(args.map((argument) => this.expression(argument).text).join(", ")) : "()"),
    );
  }

  protected startThread(symbol: FunctionSymbol, args: readonly Expression[]): Code {
    return { text: `thread ${this.call(symbol, args).text}`, tightness: Tightness.loose };
  }

  /** An argument of a template is parenthesised unless commas or parentheses already set it off. */
  protected native(template: string, args: readonly Expression[]): Code {
    const text = template.replace(/\{(\d+)\}/g, (whole, index: string, offset: number) => {
      const argument = args[Number(index)];
      const isSetOff =
        /[(,]\s*$/.test(template.slice(0, offset)) && /^\s*[,)]/.test(template.slice(offset + whole.length));
      return argument ? this.at(isSetOff ? Tightness.loose : Tightness.primary, this.expression(argument)) : whole;
    });
    let outline = template;
    while (/\([^()]*\)/.test(outline)) outline = outline.replace(/\([^()]*\)/g, "");
    return { text, tightness: /^[\w.${}"'[\]]*$/.test(outline) ? Tightness.primary : Tightness.loose };
  }

  protected operator({ operator }: Binary): readonly [text: string, tightness: number] | undefined {
    return OPERATORS[operator];
  }

  protected binary(node: Binary): Code {
    const [sign, tightness] = this.operator(node) ?? [];
    if (!sign || tightness === undefined)
      throw new Error(`the target has no rule for ${node.left.type.kind}_${node.operator}`);
    const continues =
      node.left.kind === "binary" &&
      node.left.operator === node.operator &&
      (tightness === Tightness.logic || node.operator === "concat");
    const inner = tightness === Tightness.loose ? Tightness.prefix : tightness + 1;
    const left = this.at(continues || tightness >= Tightness.sum ? tightness : inner, this.expression(node.left));
    return { text: `${left} ${sign} ${this.at(inner, this.expression(node.right))}`, tightness };
  }

  protected prefix(sign: string, operand: Expression): Code {
    return { text: sign + this.at(Tightness.primary, this.expression(operand)), tightness: Tightness.prefix };
  }

  /** The one coordinate in which the parts of a new vector differ from the variable's own, if there is only one. */
  protected changedPart(parts: readonly Expression[], own: readonly string[]): readonly [string, string] | undefined {
    const changed = own.flatMap((place, index) => {
      const text = parts[index] && this.expression(parts[index]).text;
      return text === place ? [] : [[place, text ?? ""] as const];
    });
    return changed.length === 1 ? changed[0] : undefined;
  }

  protected assignment(target: Expression, value: Expression): Code {
    return { text: `${this.expression(target).text} = ${this.expression(value).text}`, tightness: Tightness.loose };
  }

  protected expression(node: Expression): Code {
    const native = nativeOf(node);
    const opposite = node.kind === "unary" && node.operator === "not" ? oppositeOf(node.operand) : undefined;
    if (native && node.kind === "intrinsic") return this.native(native.template, node.arguments);
    switch (node.kind) {
      case "literal": {
        const code = this.literal(node);
        return code.text.startsWith("-") ? { ...code, tightness: Math.min(code.tightness, Tightness.prefix) } : code;
      }
      case "vector":
        return this.vector(node.elements);
      case "variable":
        return this.variable(node.symbol);
      case "element":
        return primary(`${this.expression(node.array).text}[${this.expression(node.index).text}]`);
      case "component":
        return primary(`${this.at(Tightness.primary, this.expression(node.vector))}.${node.axis}`);
      case "unary":
        if (opposite) return this.binary(opposite);
        return this.prefix(node.operator === "not" ? "!" : node.operator === "negate" ? "-" : "~", node.operand);
      case "binary":
        return this.binary(node);
      case "convert":
        return this.convert(node);
      case "assign":
        return this.assignment(node.target, node.value);
      case "call":
        return this.call(node.symbol, node.arguments);
      default:
        if (node.kind === "startThread" && node.callee.kind === "functionValue")
          return this.startThread(node.callee.symbol, node.arguments);
        throw new Error(`${node.kind === "intrinsic" ? node.intrinsic.name : node.kind} was not lowered`);
    }
  }

  /** No comment may join the next line to itself, or hold a macro or a control character. */
  protected comment(line: string, mark = "//"): string {
    return `${mark} ${line
      .replace(/(?!\t)[\p{Cc}\u2028\u2029]/gu, " ")
      .replaceAll("`", "'")
      .replace(/[\s\\]+$/, "")}`.trimEnd();
  }

  protected commented([first, ...rest]: readonly string[], comments: Comments | undefined, mark?: string): string[] {
    const [trailing] = comments?.trailing ? [this.comment(comments.trailing, mark)] : [];
    const head = [first, trailing].filter((part) => part !== undefined).join(" ");
    return [
      ...(comments?.spaced ? [""] : []),
      ...(comments?.leading ?? []).map((line) => this.comment(line, mark)),
      ...(head ? [head] : []),
      ...rest,
    ];
  }

  protected indent(lines: readonly string[]): string[] {
    return lines.map((line) => line && `\t${line}`);
  }

  /** A head and its braces. */
  protected block(head: string, lines: readonly string[]): string[] {
    return [head, "{", ...this.indent(lines), "}"];
  }

  /** `declare` statements are left to the backend, which finds them with `localsOf`. */
  protected body(statements: Body): string[] {
    const lines = statements.flatMap((node) => {
      const [first, ...rest] = node.kind === "declare" ? [] : this.statement(node);
      return this.commented(first === undefined ? [] : [this.origins.mark(node.span) + first, ...rest], node.comments);
    });
    return trimmed(lines);
  }

  protected condition(node: Expression): string {
    return this.group(this.expression(node).text);
  }

  protected statement(node: Statement): string[] {
    const line = (text: string): string[] => [text + this.terminator];
    switch (node.kind) {
      case "evaluate":
        return line(this.expression(node.expression).text);
      case "if":
        return this.branches(node);
      case "loop":
        return this.loop(node);
      case "switch":
        return this.#switch(node.subject, node.cases);
      case "return":
        return line(node.value ? `return ${this.expression(node.value).text}` : "return");
      case "break":
      case "continue":
        return line(node.kind);
      case "goto":
        return line(`goto ${this.name(node.target)}`);
      case "label":
        return [`${this.name(node.label)}:`];
      case "empty":
        return [];
      default:
        throw new Error(`${node.kind} was not lowered`);
    }
  }

  protected branches(first: If): string[] {
    const chain = chainOf(first);
    const choice = this.hasSwitch ? switchOf(chain) : undefined;
    if (choice) return this.#switch(choice.subject, choice.cases);
    const lines = chain.flatMap((node) =>
      this.block(
        `${node === first ? "" : `${this.origins.mark(node.span)}else `}if ${this.condition(node.condition)}`,
        this.body(node.then),
      ),
    );
    const rest = chain.at(-1)?.otherwise ?? [];
    return rest.length > 0 ? [...lines, ...this.block("else", this.body(rest))] : lines;
  }

  #switch(subject: Expression, cases: readonly SwitchCase[]): string[] {
    const lines = cases.flatMap(({ value, body }) => [
      value ? `case ${this.expression(value).text}:` : "default:",
      ...this.indent(this.body(body)),
    ]);
    return this.block(`switch ${this.condition(subject)}`, lines);
  }

  /** A loop with a step has a condition too, and perhaps a start. */
  protected loop({ start, condition, step, testsLast, body, span }: Loop): string[] {
    const test = condition ?? { kind: "literal", value: true, type: { kind: "bool" }, span };
    if (testsLast) return [...this.block("do", this.body(body)), `while ${this.condition(test)}${this.terminator}`];
    const parts = [start, test, step].map((part) => (part ? this.expression(part).text : ""));
    return this.block(step ? `for ${this.group(parts.join("; "))}` : `while ${this.condition(test)}`, this.body(body));
  }
}
