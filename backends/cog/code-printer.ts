import { MESSAGES, type Game } from "../../src/engines/cog/games.js";
import { VERBS } from "../../src/engines/cog/verbs.js";
import { not } from "../../src/ir/build.js";
import { canComplete } from "../../src/ir/effects.js";
import type { Binary, Convert, Expression, Literal } from "../../src/ir/expressions.js";
import { camelCase, identifier, NameScope } from "../../src/ir/names.js";
import type { If } from "../../src/ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../src/ir/symbols.js";
import { constantValue } from "../../src/port/fold.js";
import type { Ledger } from "../../src/port/ledger.js";
import { isEntity } from "../../src/port/quantities.js";
import type { Body, Script } from "../../src/port/script.js";
import { baseName, withoutExtension } from "../../src/source/paths.js";
import { floatText, primary, ScriptPrinter, Tightness, type Code } from "../shared/script-printer.js";
import { MEMBER } from "./families.js";
import { Heap } from "./heap.js";

const KEYWORDS = "if else while do for goto call return stop end break continue symbols code".split(" ");
const GLOBALS = Array.from({ length: 16 }, (_, index) => `global${index}`);

/** COG's expressions and statements. It notes the symbols that they come to need. */
export abstract class CodePrinter extends ScriptPrinter {
  protected readonly ledger: Ledger;
  /** The symbol for each asset, by its type and name. */
  protected readonly assets = new Map<string, { type: string; file: string; name: string }>();
  protected readonly heap: Heap;
  protected readonly extraSymbols: string[] = [];
  #textHolder: string | undefined;

  constructor(script: Script, game: Game, ledger: Ledger, nameless: ReadonlySet<VariableSymbol>) {
    const reserved = [...KEYWORDS, ...GLOBALS, ...MESSAGES[game].keys(), ...VERBS.map(({ name }) => name)];
    super(script, new NameScope(reserved, { ignoreCase: true }));
    this.ledger = ledger;
    this.heap = new Heap(script.variables, nameless);
    this.nameGlobals();
  }

  protected extraSymbol(wanted: string): string {
    const name = this.names.claim(wanted);
    this.extraSymbols.push(name);
    return name;
  }

  /** A label needs a statement after it. */
  protected override body(statements: Body): string[] {
    const lines = super.body(statements);
    const last = statements.findLast(({ kind }) => kind !== "empty" && kind !== "declare");
    return last?.kind === "label" ? [...lines, ";"] : lines;
  }

  protected override branches(node: If): string[] {
    const [next] = node.otherwise;
    // The game's parser has room for only so many `else if`s, so none follows a jump.
    if (next && !canComplete(node.then))
      return [...this.branches({ ...node, otherwise: [] }), ...this.body(node.otherwise)];
    const [first, second] = [this.#oneLine(node.then), this.#oneLine(node.otherwise)];
    if (!first || (next && !second)) return super.branches(node);
    return [`if ${this.condition(node.condition)} ${first}`, ...(second ? [`else ${second}`] : [])];
  }

  #oneLine([only, ...others]: Body): string | undefined {
    if (!only || others.length > 0 || only.comments || !/^(goto|return|evaluate)$/.test(only.kind)) return undefined;
    const [line, ...more] = this.statement(only);
    return more.length === 0 && !line?.includes("//") ? line : undefined;
  }

  protected override condition(node: Expression): string {
    return super.condition(asTruth(node));
  }

  /** The engine's `!=` drops the fractions of both sides. */
  protected override binary(node: Binary): Code {
    const isLossy = node.operator === "notEqual" && [node.left, node.right].some(({ type }) => type.kind === "float");
    return isLossy ? this.prefix("!", { ...node, operator: "equal" }) : super.binary(node);
  }

  protected override call(symbol: FunctionSymbol): Code {
    return primary(`call ${this.name(symbol)}`);
  }

  protected override assignment(target: Expression, value: Expression): Code {
    const address = this.#address(target);
    return address ? primary(`HeapSet(${address}, ${this.expression(value).text})`) : super.assignment(target, value);
  }

  protected override expression(node: Expression): Code {
    const address = this.#address(node);
    return address ? primary(`HeapGet(${address})`) : super.expression(node);
  }

  protected start(symbol: VariableSymbol): string {
    return this.heap.nameless.has(symbol) ? String(this.heap.bases.get(symbol)) : this.name(symbol);
  }

  #address(node: Expression): string | undefined {
    const whole = node.kind === "element" ? node.array : node;
    if (whole.kind !== "variable" || !this.heap.bases.has(whole.symbol)) return undefined;
    const offset = node.kind === "element" ? ` + ${this.at(Tightness.product, this.expression(node.index))}` : "";
    return this.start(whole.symbol) + offset;
  }

  /** An asset with a fixed name becomes a symbol, as a modder would write it. */
  protected override native(template: string, args: readonly Expression[]): Code {
    if (template.startsWith("VectorSet") && args.every((part) => constantValue(part) !== undefined))
      return this.vector(args);
    const [index, first] = template === MEMBER.template ? args : [];
    if (index && first) return this.expression({ ...first, kind: "element", array: first, index });
    const stored = args.find((each) => each.type.kind === "string" && this.#address(each));
    if (stored) {
      // A verb takes a string only from a symbol.
      const holder = (this.#textHolder ??= this.extraSymbol("heapText"));
      const loaded = `(${holder} = ${this.expression(stored).text}, ${holder})`;
      return super.native(template.replace(`{${args.indexOf(stored)}}`, loaded), args);
    }
    const [type, file] = [/^Load(\w+)/.exec(template)?.[1]?.toLowerCase(), args[0] && constantValue(args[0])];
    if (!type || typeof file !== "string" || !/^[^\s,#=\\]{1,31}$/.test(file)) return super.native(template, args);
    const stem = camelCase(identifier(withoutExtension(baseName(file)).replace(/^\W+/, "")));
    const asset = this.assets.get(`${type} ${file}`) ?? { type, file, name: this.names.claim(stem) };
    this.assets.set(`${type} ${file}`, asset);
    return primary(asset.name);
  }

  protected literal({ value, type, hex, span }: Literal): Code {
    if (typeof value === "string") {
      const text = value
        .replaceAll('"', "'")
        .replace(/\\(?=\n|$)/g, "/")
        .replace(/(?![\t\n])\p{Cc}/gu, " ");
      if (text !== value)
        this.ledger.carry(span, "language", "string", [
          "a COG string cannot hold a double quote or a control character, or end in a backslash",
        ]);
      return primary(`"${text}"`);
    }
    if (typeof value !== "number")
      return primary(value === true ? "1" : value === false || !isEntity(type) ? "0" : "-1");
    // A minus sign would go through a float, which loses the low bits of a mask.
    if (type.kind === "int" && (hex || value < -(2 ** 24))) return primary(`0x${(value >>> 0).toString(16)}`);
    return primary(type.kind === "float" ? floatText(value) : String(value));
  }

  protected vector(elements: readonly Expression[]): Code {
    return primary(
      `'${elements.map((element) => floatText(Number(constantValue(element))).replace(/\.0$/, "")).join(" ")}'`,
    );
  }

  /** The table does the conversions that take code. Ints, bools and floats are otherwise all one to the engine. */
  protected convert({ value, type, span }: Convert): Code {
    if (type.kind !== "bool") return this.expression(value);
    return this.binary({
      kind: "binary",
      operator: "notEqual",
      left: value,
      right: { kind: "literal", value: 0, type: value.type, span },
      type,
      span,
    });
  }
}

/** A test of an int against zero, as a modder writes it. */
function asTruth(test: Expression): Expression {
  if (test.kind === "convert" && test.type.kind === "bool" && test.value.type.kind === "int") return test.value;
  if (test.kind === "unary" && test.operator === "not") return { ...test, operand: asTruth(test.operand) };
  if (test.kind !== "binary") return test;
  const { operator, left, right } = test;
  if (operator === "and" || operator === "or") return { ...test, left: asTruth(left), right: asTruth(right) };
  if (left.type.kind !== "int" || right.kind !== "literal" || right.value !== 0) return test;
  if (left.kind !== "intrinsic" && !(left.kind === "binary" && left.operator === "bitAnd")) return test;
  return operator === "notEqual" ? left : operator === "equal" ? not(left) : test;
}
