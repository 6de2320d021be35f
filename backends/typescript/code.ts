/** JavaScript's precedence levels, loosest first. */
export const Level = {
  comma: 0,
  assignment: 1,
  conditional: 2,
  /** `??` may not stand bare beside `||` or `&&`, so it gets a level of its own. */
  coalesce: 3,
  or: 4,
  and: 5,
  bitOr: 6,
  bitXor: 7,
  bitAnd: 8,
  equality: 9,
  relation: 10,
  shift: 11,
  sum: 12,
  product: 13,
  power: 14,
  prefix: 15,
  primary: 16,
} as const;

/** An expression's text, and how tightly it holds together. */
export interface Code {
  readonly text: string;
  readonly level: number;
}

export function primary(text: string): Code {
  return { text, level: Level.primary };
}

/** The text, in parentheses unless it binds at least as tightly as `level`. */
export function at(level: number, code: Code): string {
  return code.level >= level ? code.text : `(${code.text})`;
}

export function infix(left: Code, operator: string, right: Code, level: number): Code {
  return { text: `${at(level, left)} ${operator} ${at(level + 1, right)}`, level };
}

export function prefix(operator: string, operand: Code): Code {
  const text = at(Level.prefix, operand);
  return { text: operator === "-" && text.startsWith("-") ? `-(${text})` : operator + text, level: Level.prefix };
}

export function list(items: readonly Code[]): string {
  return items.map((item) => at(Level.assignment, item)).join(", ");
}

export function called(callee: string, ...args: readonly Code[]): Code {
  return primary(`${callee}(${list(args)})`);
}

export function dotted(object: Code, name: string, optional = false): Code {
  return primary(`${at(Level.primary, object)}${optional ? "?." : "."}${name}`);
}

export function ternary(condition: Code, then: Code, otherwise: Code): Code {
  const text = `${at(Level.coalesce, condition)} ? ${list([then])} : ${list([otherwise])}`;
  return { text, level: Level.conditional };
}

export function arrow(parameters: string, result: Code): Code {
  const body = result.text.startsWith("{") ? `(${result.text})` : list([result]);
  return { text: `(${parameters}) => ${body}`, level: Level.assignment };
}

export function asserted(code: Code, type: string): Code {
  return { text: `${at(Level.prefix, code)} as ${type}`, level: Level.conditional };
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line.includes("\n") ? line.replaceAll("\n", "\n  ") : line}`);
}
