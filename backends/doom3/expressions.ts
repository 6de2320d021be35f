import { STRING_LIMIT } from "../../src/engines/doom3/constants.js";
import { binary, vectorLiteral } from "../../src/ir/build.js";
import type { Binary, BinaryOperator, Convert, Expression, Literal } from "../../src/ir/expressions.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { constantValue } from "../../src/port/fold.js";
import { nativeOf } from "../../src/port/recipes/rule.js";
import type { Span } from "../../src/source/source-file.js";
import { AXES } from "../../src/engines/units.js";
import { floatText, primary, ScriptPrinter, Tightness, type Code } from "../shared/script-printer.js";
import { isReserved } from "./shared-files.js";
import { canFollowDollar } from "./stock-names.js";

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r", "\t": "\\t" };
/** The compiler takes these strings for tokens. */
const TOKEN_LIKE = /^(int|thread|\)|;)$/;
const COMPOUND: Readonly<Record<string, string>> = { add: "+=", subtract: "-=", multiply: "*=" };
const OPPOSITES: Partial<Record<BinaryOperator, BinaryOperator>> = { equal: "notEqual", notEqual: "equal" };

/** Without a point, the compiler keeps only 32 bits. */
function numberText(value: number): string {
  return Math.abs(value) < 2 ** 31 ? floatText(value).replace(/\.0$/, "") : floatText(value);
}

export function quoted(text: string): string {
  // A code takes in all the digits after it, so its literal ends there and another begins.
  const escape = (character: string): string => ESCAPES[character] ?? `\\${character.charCodeAt(0) || 32}" "`;
  return `"${text.replace(/[\\"\p{Cc}]/gu, escape)}"`;
}

export function namedEntity(name: string): Code {
  return primary(canFollowDollar(name) ? `$${name}` : `sys.getEntity( ${quoted(name)} )`);
}

function isVariable(node: Expression | undefined, symbol: VariableSymbol): boolean {
  return node?.kind === "variable" && node.symbol === symbol;
}

/** `!` tests a number or an entity by itself. */
function tested(node: Expression): Expression {
  if (node.kind === "convert" && node.type.kind === "bool") return node.value;
  return (node.kind === "intrinsic" && nativeOf(node)?.name === "exists" && node.arguments[0]) || node;
}

function unitAlong(index: number, { span }: Expression): Expression {
  return vectorLiteral(
    AXES.map((_, at) => Number(at === index)),
    span,
  );
}

/** Doom 3's expressions. Bools and ints are floats, which is all that the language can compute with. */
export abstract class ExpressionPrinter extends ScriptPrinter {
  /** The strings that had to be cut. */
  protected readonly overlong: Span[] = [];

  protected override group(text: string): string {
    return `( ${text} )`;
  }

  /** A vector declares a name for each of its components. */
  protected override legal(name: string): string {
    const own = isReserved(name) ? `my_${name}` : name;
    return /_[xyz]$/.test(own) ? `${own}_` : own;
  }

  protected literal({ value, type, hex, span }: Literal): Code {
    if (typeof value === "boolean") return primary(String(value));
    if (typeof value === "number") return primary(hex && value > 0 ? `0x${value.toString(16)}` : numberText(value));
    if (typeof value !== "string") return primary(type.kind === "opaque" ? "$null_entity" : "0");
    if (value.length > STRING_LIMIT) {
      this.overlong.push(span);
      return primary(quoted(value.slice(0, STRING_LIMIT)));
    }
    if (!TOKEN_LIKE.test(value)) return primary(quoted(value));
    const halves = value.length > 1 ? [value.slice(0, 1), value.slice(1)] : ["", value];
    return { text: halves.map(quoted).join(" + "), tightness: Tightness.sum };
  }

  /** There is no way to make a vector but as a sum of others. */
  protected vector(elements: readonly Expression[]): Code {
    const fixed = elements.map((part) => constantValue(part));
    const constant = primary(`'${fixed.map((value) => numberText(Number(value ?? 0))).join(" ")}'`);
    const terms = elements.flatMap((part, index) =>
      fixed[index] === undefined ? this.expression(binary("scale", unitAlong(index, part), part)) : [],
    );
    const [first = constant, ...rest] = fixed.some(Boolean) ? [constant, ...terms] : terms;
    if (rest.length === 0) return first;
    return { text: [first, ...rest].map(({ text }) => text).join(" + "), tightness: Tightness.sum };
  }

  protected convert({ value, type }: Convert): Code {
    const code = this.expression(value);
    if (type.kind === "string") return { text: `"" + ${this.at(Tightness.product, code)}`, tightness: Tightness.sum };
    // A condition would take minus zero for true.
    if (type.kind === "bool") return { text: `${this.at(Tightness.sum, code)} != 0`, tightness: Tightness.comparison };
    const truncates = type.kind === "int" && value.type.kind === "float";
    return truncates ? primary(`int${this.group(this.at(Tightness.primary, code))}`) : code;
  }

  /** A prefix takes in a whole comparison, so only `&&` and `||` may follow it without parentheses. */
  protected override prefix(sign: string, operand: Expression): Code {
    const opposite = operand.kind === "binary" && OPPOSITES[operand.operator];
    if (sign === "!" && opposite) return this.binary({ ...operand, operator: opposite });
    return { ...super.prefix(sign, sign === "!" ? tested(operand) : operand), tightness: Tightness.comparison };
  }

  /** A number that is added to a string becomes text by itself. */
  protected override binary(node: Binary): Code {
    // The compiler refuses to work out what the game would give.
    if (node.operator === "divide" && constantValue(node.right) === 0 && constantValue(node.left) !== undefined)
      return primary("1e30");
    if (node.operator !== "concat") return super.binary(node);
    const bare = (part: Expression): Expression | undefined => {
      if (part.kind === "convert") return part.value;
      return part.kind === "intrinsic" && nativeOf(part)?.name === "numberText" ? part.arguments[0] : undefined;
    };
    const right = bare(node.right);
    return super.binary(right ? { ...node, right } : { ...node, left: bare(node.left) ?? node.left });
  }

  protected override assignment(target: Expression, value: Expression): Code {
    const statement = (place: Expression, sign: string, given: Expression): Code => {
      const code = this.expression(given);
      // `=` binds tighter than `&&` and `||`.
      const text = code.tightness === Tightness.logic ? this.group(code.text) : code.text;
      return { text: `${this.expression(place).text} ${sign} ${text}`, tightness: Tightness.loose };
    };
    if (target.kind !== "variable") return statement(target, "=", value);
    const { symbol } = target;
    const sign = value.kind === "binary" && isVariable(value.left, symbol) && COMPOUND[value.operator];
    if (sign && value.kind === "binary") {
      const isStep = constantValue(value.right) === 1 && sign !== "*=";
      return isStep ? primary(this.name(symbol) + sign.charAt(0).repeat(2)) : statement(target, sign, value.right);
    }
    const changed = (value.kind === "vector" ? value.elements : []).flatMap((part, index) =>
      part.kind === "component" && part.axis === AXES[index] && isVariable(part.vector, symbol) ? [] : { part, index },
    );
    const [only] = changed;
    const axis = only && changed.length === 1 && AXES[only.index];
    return axis
      ? statement({ kind: "component", vector: target, axis, type: only.part.type, span: target.span }, "=", only.part)
      : statement(target, "=", value);
  }

  protected override native(template: string, args: readonly Expression[]): Code {
    const [first] = args;
    const name = template.startsWith("sys.getEntity") && first?.kind === "literal" ? String(first.value) : "";
    if (canFollowDollar(name)) return primary(`$${name}`);
    // A dot cannot follow the call of a script function.
    const isCalled = first?.kind === "call" && template.startsWith("{0}.");
    const code = super.native(isCalled ? template.replace("{0}", this.group("{0}")) : template, args);
    return template.startsWith("!") ? { ...code, tightness: Tightness.comparison } : code;
  }

  protected override expression(node: Expression): Code {
    if (node.kind !== "component") return super.expression(node);
    const { vector, axis } = node;
    if (vector.kind === "variable") return primary(`${this.name(vector.symbol)}_${axis}`);
    return this.binary(binary("dot", vector, unitAlong(AXES.indexOf(axis), node)));
  }
}
