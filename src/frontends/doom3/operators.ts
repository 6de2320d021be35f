import { DIVIDE, DIVIDE_VECTOR, MODULO, MODULO_ASSIGNED } from "../../engines/doom3/intrinsics.js";
import { binary } from "../../ir/build.js";
import type { BinaryOperator, Expression } from "../../ir/expressions.js";
import { FLOAT, VECTOR } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { Context } from "./context.js";
import { asFlag, asText, concatenation, described, truncated, truth, widened } from "./conversions.js";
import { fold } from "./folding.js";
import { refuse } from "./reporter.js";

const ORDERINGS: Readonly<Record<string, BinaryOperator>> = {
  "<": "less",
  "<=": "lessOrEqual",
  ">": "greater",
  ">=": "greaterOrEqual",
};
/** A float holds every int up to this. */
const EXACT_LIMIT = 2 ** 24;

/** `operator` may be that of a compound assignment, such as `+=`. */
export function operate(
  context: Context,
  operator: string,
  left: Expression,
  right: Expression,
  span: Span,
): Expression {
  const result = operation(context, operator, left, right, span);
  if (result) return result;
  const hasBoolean = left.type.kind === "bool" || right.type.kind === "bool";
  const advice = hasBoolean
    ? "; a boolean works only with `!`, `&&` and `||`, so assign it to a float or a string first"
    : operator === "+=" && left.type.kind === "string"
      ? "; write `s = s + t`"
      : "";
  return refuse(
    "type-mismatch",
    span,
    `\`${operator}\` does not work on ${described(left.type)} and ${described(right.type)}${advice}`,
  );
}

function operation(
  context: Context,
  operator: string,
  left: Expression,
  right: Expression,
  span: Span,
): Expression | undefined {
  const kinds = `${left.type.kind} ${right.type.kind}`;
  const [areFloats, areVectors] = [kinds === "float float", kinds === "vector vector"];
  switch (operator) {
    case "&&":
    case "||":
      if (!/^(float|bool) (float|bool)$/.test(kinds)) return undefined;
      return asFlag(binary(operator === "&&" ? "eagerAnd" : "eagerOr", truth(left), truth(right), span));
    case "==":
    case "!=":
      if (!/^(float|vector|string|object) \1$/.test(kinds)) return undefined;
      return asFlag(binary(operator === "==" ? "equal" : "notEqual", left, right, span));
    case "+":
    case "+=": {
      if (areFloats || areVectors) return binary("add", left, right, span);
      const [first, second] =
        operator === "+" && kinds.includes("string") && !kinds.includes("bool") ? [asText(left), asText(right)] : [];
      return first && second && concatenation(first, second);
    }
    case "-":
    case "-=":
      return areFloats || areVectors ? binary("subtract", left, right, span) : undefined;
    case "*":
    case "*=":
      if (areFloats) return binary("multiply", left, right, span);
      if (kinds === "vector float" || (kinds === "float vector" && operator === "*"))
        return { ...binary("scale", left, right, span), type: VECTOR };
      return areVectors && operator === "*" ? { ...binary("dot", left, right, span), type: FLOAT } : undefined;
    case "/":
    case "/=":
      if (kinds === "vector float" && operator === "/=")
        return { ...binary("divide", left, right, span), via: DIVIDE_VECTOR };
      if (!areFloats) return undefined;
      if (fold(right) === 0 && fold(left) !== undefined)
        context.program.reporter.strict("division-by-zero", span, "the game refuses to divide a constant by zero");
      return { ...binary("divide", left, right, span), ...(!fold(right) && { via: DIVIDE }) };
    case "%":
    case "%=": {
      const divisor = Math.abs(fold(right) ?? 1);
      if (divisor < 1 && (divisor > 0 || fold(left) !== undefined)) {
        context.program.reporter.warning(
          "engine-crash",
          span,
          "`%` truncates this divisor to 0, which crashes the game",
        );
      }
      return areFloats
        ? { ...binary("remainder", left, right, span), via: operator === "%" ? MODULO : MODULO_ASSIGNED }
        : undefined;
    }
    case "&":
    case "&=":
    case "|":
    case "|=": {
      if (!areFloats) return undefined;
      const bits = binary(operator.startsWith("&") ? "bitAnd" : "bitOr", truncated(left), truncated(right), span);
      const bounds = [bits, ...(bits.operator === "bitAnd" ? [left, right] : [])].map((part) => fold(part) ?? -1);
      return widened(
        bits,
        bounds.some((bound) => bound >= 0 && bound <= EXACT_LIMIT),
      );
    }
    default: {
      const ordering = ORDERINGS[operator];
      return ordering && areFloats ? asFlag(binary(ordering, left, right, span)) : undefined;
    }
  }
}
