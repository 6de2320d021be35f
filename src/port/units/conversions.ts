import { AXES, lengthFactor, mix, mixingOf, type Mixing, type Triple, type Units } from "../../engines/units.js";
import { binary, call, literal, use, vectorLiteral } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Intrinsic } from "../../ir/intrinsics.js";
import { eachSubexpression, mapOperands, operandsOf } from "../../ir/traverse.js";
import { FLOAT, VECTOR } from "../../ir/types.js";
import { conceptOf } from "../concepts.js";
import { constantValue, foldTop, tidyFloat } from "../fold.js";
import { newFunction } from "../passes/locals.js";
import type { Quantity } from "../quantities.js";
import type { ScriptFunction } from "../script.js";
import { isPlaceholder, sequence } from "../values.js";

/** One quantity's way to the engine, or back. A length has a factor, and a vector a mixing. */
export interface Conversion extends Intrinsic {
  readonly quantity: Quantity;
  readonly toEngine: boolean;
  readonly factor: number;
  readonly mixing: Mixing | undefined;
}

export function conversionOf(node: Expression): Conversion | undefined {
  return node.kind === "intrinsic" && "toEngine" in node.intrinsic ? (node.intrinsic as Conversion) : undefined;
}

export function conversionsIn(node: Expression): number {
  let count = 0;
  eachSubexpression(node, (part) => conversionOf(part) && count++);
  return count;
}

/** Conversions stand as nodes while they may still cancel, or sink into constants. */
export class Conversions {
  readonly helpers = new Map<Conversion, ScriptFunction>();
  readonly #known = new Map<string, Conversion>();
  readonly #source: Units;
  readonly #target: Units;

  constructor(source: Units, target: Units) {
    this.#source = source;
    this.#target = target;
  }

  /** Undefined where the two engines agree. */
  of(quantity: Quantity, toEngine: boolean): Conversion | undefined {
    const [from, to] = toEngine ? [this.#source, this.#target] : [this.#target, this.#source];
    const [name, mixing] = [`${quantity}${toEngine ? "ToEngine" : "FromEngine"}`, mixingOf(quantity, from, to)];
    const factor = mixing?.[0]?.[1] ?? (quantity === "length" ? lengthFactor(from, to) : 1);
    if (factor === 1 && (!mixing || isUniform(mixing))) return undefined;
    const head = { name, parameters: [], result: mixing ? VECTOR : FLOAT, access: "import", effect: "pure" } as const;
    const conversion = this.#known.get(name) ?? { ...head, quantity, toEngine, factor, mixing };
    this.#known.set(name, conversion);
    return conversion;
  }

  /** A component, a length or a sum of converted vectors, with fewer or cheaper conversions. */
  gathered(node: Expression): Expression {
    const [first, second] = operandsOf(node);
    const conversion = first && conversionOf(first);
    const [inner] = first && conversion ? operandsOf(first) : [];
    if (!conversion?.mixing || !inner) return node;
    if (node.kind === "component") {
      const [axis, factor] = conversion.mixing[AXES.indexOf(node.axis)] ?? [node.axis, 1];
      return times("multiply", { ...node, vector: inner, axis }, factor);
    }
    if (node.kind === "intrinsic" && conceptOf(node)?.name === "length" && conversion.quantity === "position")
      return applied(this.of("length", conversion.toEngine), { ...node, arguments: [inner] });
    const [other] = second && conversionOf(second) === conversion ? operandsOf(second) : [];
    const isSum = node.kind === "binary" && (node.operator === "add" || node.operator === "subtract");
    return isSum && other ? use(conversion, [{ ...node, left: inner, right: other }], node.span) : node;
  }

  /** The arithmetic, or the call of a helper, that a conversion comes to. */
  written(node: Expression): Expression {
    const [conversion, [value]] = [conversionOf(node), operandsOf(node)];
    if (!conversion || !value) return node;
    const { name, quantity, toEngine, mixing, factor } = conversion;
    if (!mixing || isUniform(mixing)) return times(mixing ? "scale" : "multiply", value, factor);
    const { span } = node;
    const ways = toEngine
      ? "the script's units and axes to the engine's"
      : "the engine's units and axes to the script's";
    const remark = `Converts ${quantity === "angles" ? "" : "a "}${quantity} from ${ways}.`;
    const head = { name, parameters: [{ name: "v", type: VECTOR }], result: VECTOR, remark };
    const helper =
      this.helpers.get(conversion) ??
      newFunction(head, span, (vector = value) => {
        const parts = AXES.map((axis): Expression => ({ kind: "component", vector, axis, type: FLOAT, span }));
        const whole = mixed(parts, mixing, value);
        return [{ kind: "return", value: toEngine ? whole : mapOperands(whole, withPlainZero), span }];
      });
    this.helpers.set(conversion, { ...helper, isHelper: true });
    return call(helper.symbol, [value], span);
  }
}

/** The converted value. The conversion goes into its parts if that leaves fewer in all. */
export function applied(conversion: Conversion | undefined, value: Expression): Expression {
  if (!conversion || isPlaceholder(value)) return value;
  const [{ mixing, factor }, { span }, constant] = [conversion, value, constantValue(value)];
  if (constant !== undefined)
    return mixing
      ? vectorLiteral(Object.values(mix(constant as Triple, mixing)).map(tidyFloat), span)
      : times("multiply", value, factor);
  const [earlier, [inner]] = [conversionOf(value), operandsOf(value)];
  if (inner && earlier?.quantity === conversion.quantity && earlier.toEngine !== conversion.toEngine) return inner;
  if (
    mixing &&
    value.kind === "vector" &&
    !hasEffects(value) &&
    value.elements.filter(({ kind }) => kind !== "literal").length < 2
  )
    return mixed(value.elements, mixing, value);
  const [whole, within] = [use(conversion, [value], span), intoParts(conversion, value)];
  return within && conversionsIn(within) < conversionsIn(whole) ? within : whole;
}

function intoParts(conversion: Conversion, value: Expression): Expression | undefined {
  const into = (part: Expression): Expression => applied(conversion, part);
  if (value.kind === "conditional") return { ...value, then: into(value.then), otherwise: into(value.otherwise) };
  if (value.kind === "unary") return { ...value, operand: into(value.operand) };
  if (value.kind === "sequence") return sequence(...value.elements.slice(0, -1), ...value.elements.slice(-1).map(into));
  if (value.kind !== "binary") return undefined;
  const { operator, left, right } = value;
  if (operator === "add" || operator === "subtract") return { ...value, left: into(left), right: into(right) };
  if (operator === "multiply" && right.kind === "literal") return { ...value, right: into(right) };
  return /^(scale|multiply|divide)$/.test(operator) && left.type.kind === value.type.kind
    ? { ...value, left: into(left) }
    : undefined;
}

function isUniform(mixing: Mixing): boolean {
  return mixing.every(([axis, own], index) => axis === AXES[index] && own === mixing[0]?.[1]);
}

/** A negative factor makes a zero that prints as -0, and a subtraction does not. */
function withPlainZero(part: Expression): Expression {
  const factor = part.kind === "binary" ? Number(constantValue(part.right)) : NaN;
  if (part.kind !== "binary" || !(factor < 0)) return part;
  return binary("subtract", literal(0, FLOAT, part.span), times("multiply", part.left, -factor));
}

function mixed(parts: readonly Expression[], mixing: Mixing, whole: Expression): Expression {
  const elements = mixing.map(([axis, factor]) => times("multiply", parts[AXES.indexOf(axis)] ?? whole, factor));
  return { kind: "vector", elements, type: VECTOR, span: whole.span };
}

function times(operator: "multiply" | "scale", value: Expression, factor: number): Expression {
  const { span } = value.kind === "binary" ? value.right : value;
  if (constantValue(value) === 0) return value;
  if (factor === -1) return foldTop({ kind: "unary", operator: "negate", operand: value, type: value.type, span });
  return foldTop(binary(operator, value, literal(tidyFloat(factor), FLOAT, span)));
}
