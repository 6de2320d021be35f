import type { Dialect } from "../../src/engines/unreal/dialects.js";
import { assign, binary, evaluate, not, zeroOf } from "../../src/ir/build.js";
import { jumpsTo } from "../../src/ir/effects.js";
import type { Binary, Convert, Expression, Literal } from "../../src/ir/expressions.js";
import { NameScope } from "../../src/ir/names.js";
import type { If, Loop, Statement } from "../../src/ir/statements.js";
import type { FunctionSymbol } from "../../src/ir/symbols.js";
import { operandsOf } from "../../src/ir/traverse.js";
import type { Type } from "../../src/ir/types.js";
import { constantValue, fold } from "../../src/port/fold.js";
import { isEntity } from "../../src/port/quantities.js";
import { nativeOf } from "../../src/port/recipes/rule.js";
import { Refusal, type Script } from "../../src/port/script.js";
import { floatText, primary, ScriptPrinter, Tightness, type Code } from "../shared/script-printer.js";
import { inDialect } from "./dialect.js";
import { libraryOf } from "./library.js";
import { legalName, stockNames } from "./names.js";

/** The compiler takes 1,023 characters in a string. */
const STRING_PART = /[ -~]{1,500}|[^]/g;
const COMPOUND: Partial<Record<Binary["operator"], string>> = { add: "+", subtract: "-" };

export function isPlainText(text: string): boolean {
  return /^[ -_a-~]{0,500}$/.test(text);
}

/** UnrealScript's expressions and statements. It notes which pieces of the library they use. */
export abstract class CodePrinter extends ScriptPrinter {
  protected readonly dialect: Dialect;
  protected readonly library: ReadonlyMap<string, string>;
  protected readonly needed = new Set<string>();
  protected override readonly hasSwitch = true;
  protected isInState = false;

  constructor(script: Script, dialect: Dialect, reserved: readonly string[]) {
    const library = libraryOf(dialect);
    super(script, new NameScope([...stockNames(dialect), ...library.keys(), ...reserved], { ignoreCase: true }));
    this.dialect = dialect;
    this.library = library;
  }

  /** Brings in the library's pieces and the support classes that some code of ours names. */
  protected need(code: string): void {
    for (const word of code.replace(/\/\/.*/g, "").match(/\w+/g) ?? []) {
      if (this.needed.has(word) || !(this.library.has(word) || word.startsWith("Ported"))) continue;
      this.needed.add(word);
      this.need(this.library.get(word) ?? "");
    }
  }

  /** There are no fixed arrays of bools, so those hold bytes. */
  protected typeName(type: Type): string {
    if (type.kind === "array") return type.element.kind === "bool" ? "byte" : this.typeName(type.element);
    return isEntity(type) ? "Actor" : type.kind;
  }

  protected override legal(name: string): string {
    return legalName(name);
  }

  protected override native(original: string, args: readonly Expression[]): Code {
    const constant = (index: string): unknown => {
      const argument = args[Number(index)];
      return argument && constantValue(argument);
    };
    const template = inDialect(original, this.dialect)
      .replace(/ToName\(\{(\d+)\}\)/, (whole, index: string) => {
        const name = constant(index);
        return typeof name === "string" && /^\w{1,63}$/.test(name) ? `'${name}'` : whole;
      })
      .replace(/ToRotator\(\{(\d+)\}\)/, (whole, index: string) => {
        const turn = constant(index);
        return turn ? `rot(${Object.values(turn).map(Math.round).join(",")})` : whole;
      })
      // None itself can be neither cast nor looked into.
      .replace(
        /(?<=\b(?:Pawn|PortedMover|PortedDoor)\()\{(\d+)\}|\{(\d+)\}(?=\.)/g,
        (whole, cast?: string, holder?: string) =>
          args[Number(cast ?? holder)]?.kind === "literal" ? "NoActor" : whole,
      );
    this.need(template);
    const [, place, last] = /^(.+) = \{(\d+)\}$/.exec(template) ?? [];
    const value = args[Number(last)];
    return place && value
      ? primary(`${super.native(place, args).text} = ${this.expression(value).text}`)
      : super.native(template, args);
  }

  protected override operator(node: Binary): readonly [string, number] | undefined {
    if (node.operator === "concat") return ["$", Tightness.loose];
    if (node.operator === "dot") return ["Dot", Tightness.loose];
    return node.operator === "cross" ? ["Cross", Tightness.loose] : super.operator(node);
  }

  protected override expression(node: Expression): Code {
    if (node.kind === "functionValue") return primary(`"${this.name(node.symbol)}"`);
    if (node.kind === "component")
      return primary(`${this.at(Tightness.primary, this.expression(node.vector))}.${node.axis.toUpperCase()}`);
    const code = super.expression(node);
    return node.kind === "element" && node.type.kind === "bool"
      ? { text: `${code.text} != 0`, tightness: Tightness.comparison }
      : code;
  }

  protected override assignment(target: Expression, value: Expression): Code {
    const place = super.expression(target).text;
    if (target.kind === "element" && target.type.kind === "bool")
      return primary(
        `${place} = ${value.kind === "literal" ? Number(value.value) : `byte(${this.expression(value).text})`}`,
      );
    const axes = ["X", "Y", "Z"].map((axis) => `${place}.${axis}`);
    const part = nativeOf(value)?.name === "vector_make" && this.changedPart(operandsOf(value), axes);
    if (part) return primary(part.join(" = "));
    const sign = value.kind === "binary" && COMPOUND[value.operator];
    if (!sign || target.kind !== "variable" || value.left.kind !== "variable" || value.left.symbol !== target.symbol)
      return primary(`${place} = ${this.expression(value).text}`);
    const step = this.expression(value.right).text;
    // `+=` reads its variable last, so a call on the right could have changed it.
    if (/\w\(/.test(step) && target.symbol.storage === "global")
      return primary(`${place} = ${this.expression(value).text}`);
    return primary(step === "1" ? place + sign + sign : `${place} ${sign}= ${step}`);
  }

  protected override startThread(state: FunctionSymbol): Code {
    return primary(`GotoState('${this.name(state)}')`);
  }

  protected override statement(node: Statement): string[] {
    if (this.isInState && node.kind === "goto") return [`Goto('${this.name(node.target)}');`];
    return this.isInState && node.kind === "return" ? ["Stop;"] : super.statement(node);
  }

  protected override branches(node: If): string[] {
    const [only] = node.then;
    const isJump = node.then.length === 1 && /^(goto|return|break|continue)$/.test(only?.kind ?? "") && !only?.comments;
    if (!isJump || node.otherwise.length > 0) return super.branches(node);
    return [`if ${this.condition(node.condition)}`, ...this.indent(this.body(node.then))];
  }

  protected override loop(node: Loop): string[] {
    const { start, condition, step, testsLast, body, label, span } = node;
    if (testsLast && condition)
      return [...this.block("do", this.body(body)), `until ${this.condition(fold(not(condition)))};`];
    if (!step || start) return super.loop({ ...node, testsLast: undefined });
    if (!jumpsTo(body, "continue", label))
      return super.loop({ ...node, step: undefined, body: [...body, evaluate(step)] });
    // Before UE3, a `for` must have all three parts.
    if (step.kind !== "assign") throw new Refusal(span, "this loop has a step and no start");
    return super.loop({ ...node, start: assign(step.target, step.target) });
  }

  protected literal({ value, type, hex }: Literal): Code {
    if (typeof value === "string") return this.#string(value);
    if (typeof value !== "number") return primary(typeof value === "boolean" ? String(value) : "None");
    if (type.kind === "float") return primary(floatText(value));
    return primary(hex || value === -(2 ** 31) ? `0x${(value >>> 0).toString(16).toUpperCase()}` : String(value));
  }

  /** What a literal cannot hold is joined on by its code. UE3 would take a backtick for a macro. */
  #string(text: string): Code {
    const parts = text
      .split(/(`)/)
      .flatMap((part) => part.match(STRING_PART) ?? [])
      .map((part) => (isPlainText(part) ? `"${part.replace(/["\\]/g, "\\$&")}"` : `Chr(${part.charCodeAt(0)})`));
    return { text: parts.join(" $ ") || '""', tightness: parts.length > 1 ? Tightness.loose : Tightness.primary };
  }

  protected vector(elements: readonly Expression[]): Code {
    return primary(
      `vect(${elements.map((part) => floatText(Number(constantValue(part))).replace(/\.0$/, "")).join(",")})`,
    );
  }

  protected convert({ value, type, span }: Convert): Code {
    if (type.kind === "bool") return this.binary(binary("notEqual", value, zeroOf(value.type, span)));
    return primary(`${type.kind}(${this.expression(value).text})`);
  }
}
