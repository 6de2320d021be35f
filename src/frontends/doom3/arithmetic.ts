import type { Span } from "../../source/source-file.js";
import { refuse } from "./reporter.js";
import { isName, numberValue, type Token } from "./tokens.js";

type Operation = (a: number, b: number) => number | boolean;

/** The preprocessor's operators, loosest first. Unlike the language's own, they follow C. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
  { "||": (a, b) => a !== 0 || b !== 0 },
  { "&&": (a, b) => a !== 0 && b !== 0 },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a << b, ">>": (a, b) => a >> b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => a / b, "%": (a, b) => a % b },
];

/** The value of an `#if`, `$evalint` or `$evalfloat`, whose macros have been expanded. */
export function calculate(tokens: readonly Token[], whole: boolean, span: Span): number {
  let position = 0;
  const fail = (message: string): never => refuse("bad-directive", tokens[position]?.span ?? span, message);
  const accept = (text: string): boolean => tokens[position]?.text === text && ++position > 0;
  const expect = (text: string): boolean => accept(text) || fail(`expected \`${text}\` in this calculation`);
  const fitted = (value: number | boolean): number => (whole ? Number(value) | 0 : Number(value));

  function term(): number {
    if (accept("-")) return -term();
    if (accept("!")) return Number(term() === 0);
    if (accept("~")) return ~term();
    if (accept("(")) {
      const inner = choice();
      expect(")");
      return inner;
    }
    const text = tokens[position]?.text ?? "";
    if (isName(text)) fail(`\`${text}\` is not defined; test for it with \`defined( ${text} )\``);
    if (Number.isNaN(numberValue(text))) fail("expected a number in this calculation");
    position++;
    return fitted(numberValue(text));
  }

  function chain(level: number): number {
    const operators = LEVELS[level];
    if (!operators) return term();
    let value = chain(level + 1);
    for (let text; Object.hasOwn(operators, (text = tokens[position]?.text ?? ""));) {
      position++;
      const right = chain(level + 1);
      if (right === 0 && (text === "/" || text === "%")) fail("this calculation divides by zero");
      value = fitted(operators[text]?.(value, right) ?? 0);
    }
    return value;
  }

  function choice(): number {
    const test = chain(0);
    if (!accept("?")) return test;
    const first = choice();
    expect(":");
    const second = choice();
    return test === 0 ? second : first;
  }

  const result = choice();
  return position < tokens.length ? fail(`\`${tokens[position]?.text}\` does not belong in this calculation`) : result;
}
