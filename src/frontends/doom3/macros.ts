import { STOCK_CONSTANTS } from "../../engines/doom3/constants.js";
import { SourceFile, type Span } from "../../source/source-file.js";
import { calculate } from "./arithmetic.js";
import { refuse } from "./reporter.js";
import { isName, tokensOf, type Token } from "./tokens.js";

export interface Macro {
  readonly name: string;
  /** Of its name in the `#define`. */
  readonly span: Span;
  readonly parameters?: readonly string[];
  readonly body: readonly Token[];
  /** It is built in, and gives way to a script's own use of the name. */
  readonly stock?: boolean;
}

/** Marks where the expansion of a macro without parameters begins, or ends. */
export interface Boundary {
  readonly macro: Macro;
  readonly opens: boolean;
}

export type Piece = Token | Boundary;

/** Where the arguments of a macro come from, once its own expansion is used up. */
export interface TokenSource {
  peek(): Token | undefined;
  next(): Token | undefined;
}

/** The most tokens that one use of a macro may give, and that all the uses in one program may. */
const TOKENS_PER_USE = 100_000;
const TOKENS_IN_ALL = 5_000_000;

/** Reads what follows `#define`. */
export function readMacro(line: readonly Token[], directive: Span): Macro {
  const [name, opening] = line;
  if (!name || !isName(name.text)) return refuse("bad-directive", directive, "`#define` needs a name");
  const head = { name: name.text, span: name.span };
  if (opening?.text !== "(" || opening.span.start > name.span.end) return { ...head, body: line.slice(1) };
  const end = line.findIndex(({ text }) => text === ")");
  const list = line
    .slice(2, end)
    .map(({ text }) => text)
    .join(" ");
  if (end < 0 || !/^(?:[A-Za-z_]\w*(?: , [A-Za-z_]\w*)*)?$/.test(list)) {
    refuse("bad-directive", name.span, "a macro's parameters are names between commas, closed by `)`");
  }
  // With nothing between its parentheses, it is a macro without parameters, and a use must not have them.
  const parameters = list.match(/\w+/g);
  return { ...head, ...(parameters && { parameters }), body: line.slice(end + 1) };
}

const NOWHERE = new SourceFile("built-in definitions", "").span(0);

function stockMacro(name: string, body: string, parameters?: string[]): Macro {
  return { name, span: NOWHERE, body: tokensOf(body, NOWHERE), stock: true, ...(parameters && { parameters }) };
}

/** Names for the numbers 1 and 0, which become no constants. */
export const TRUTH_MACROS: ReadonlyMap<string, boolean> = new Map([
  ["true", true],
  ["TRUE", true],
  ["false", false],
  ["FALSE", false],
  ["NULL", false],
]);

export const STOCK_MACROS: readonly Macro[] = [
  ...[...TRUTH_MACROS, ...Object.entries(STOCK_CONSTANTS)].map(([name, value]) =>
    stockMacro(name, String(Number(value))),
  ),
  stockMacro("eachFrame", "for (0; 1; waitFrame())"),
  stockMacro("waitUntil", "while (!(done)) { waitFrame(); }", ["done"]),
  stockMacro("DEG2RAD", "((angle) * (M_PI / 180))", ["angle"]),
  stockMacro("RAD2DEG", "((angle) * (180 / M_PI))", ["angle"]),
];

export function isToken(piece: Piece): piece is Token {
  return "text" in piece;
}

const NO_MORE: TokenSource = { peek: () => undefined, next: () => undefined };

/** The macros of one compilation. */
export class Macros {
  readonly table: Map<string, Macro>;
  #budget = TOKENS_IN_ALL;

  readonly #stockCounts: boolean;

  /** `stockCounts` when the stock macros stand for the game's own definitions, and do not merely fill their gaps. */
  constructor(initial: readonly Macro[], stockCounts: boolean) {
    this.#stockCounts = stockCounts;
    this.table = new Map(initial.map((macro) => [macro.name, macro]));
  }

  isDefined(name: string): boolean {
    const macro = this.table.get(name);
    return macro !== undefined && (this.#stockCounts || !macro.stock);
  }

  /** Expands the tokens completely. A macro at their end may take its arguments from `following`. */
  expand(tokens: readonly Token[], following: TokenSource = NO_MORE): Piece[] {
    const pending: Piece[] = tokens.toReversed();
    const source: TokenSource = {
      peek: () => pending.findLast(isToken) ?? following.peek(),
      next(): Token | undefined {
        for (let piece; (piece = pending.pop());) if (isToken(piece)) return piece;
        return following.next();
      },
    };
    const result: Piece[] = [];
    let allowance = Math.min(TOKENS_PER_USE, this.#budget);
    for (let piece; (piece = pending.pop());) {
      const replacement = isToken(piece) && !piece.frozen && this.#replace(piece, source);
      if (!isToken(piece) || !replacement) {
        result.push(piece);
        continue;
      }
      this.#budget -= replacement.length;
      if ((allowance -= replacement.length + 1) < 0) {
        refuse("runaway-macro", piece.span, "this macro expands without end, or to far more than a game could compile");
      }
      for (const part of replacement.toReversed()) pending.push(part);
    }
    return result;
  }

  /** The value of an `#if`, or of `$evalint` or `$evalfloat`. */
  calculate(tokens: readonly Token[], whole: boolean, span: Span): number {
    const resolved: Token[] = [];
    for (let index = 0, token; (token = tokens[index]); index++) {
      if (token.text === "defined") {
        const isBracketed = tokens[index + 1]?.text === "(";
        const name = tokens[index + (isBracketed ? 2 : 1)]?.text ?? "";
        index += isBracketed ? 3 : 1;
        token = { text: this.isDefined(name) ? "1" : "0", span: token.span };
      }
      resolved.push(token);
    }
    return calculate(this.expand(resolved).filter(isToken), whole, span);
  }

  #replace(use: Token, source: TokenSource): Piece[] | undefined {
    const { text, span } = use;
    if (text === "$" && /^eval(int|float)$/.test(source.peek()?.text ?? "")) {
      const whole = source.next()?.text === "evalint";
      return numberTokens(this.calculate(readArguments(use, source).flat(), whole, span), whole ? 0 : 20, span);
    }
    const macro = this.table.get(text);
    if (!macro) return undefined;
    if (!macro.parameters) return [{ macro, opens: true }, ...substitute(macro, [], span), { macro, opens: false }];
    if (macro.stock && source.peek()?.text !== "(") return undefined;
    const args = readArguments(use, source);
    if (args.length !== macro.parameters.length) {
      refuse(
        "macro-arguments",
        span,
        `the macro \`${text}\` takes ${macro.parameters.length} arguments, not ${args.length}`,
      );
    }
    return substitute(macro, args, span);
  }
}

/** The result of a calculation. */
export function numberTokens(value: number, decimals: number, span: Span): Token[] {
  return tokensOf(value.toFixed(decimals), span);
}

function readArguments({ text, span }: Token, source: TokenSource): Token[][] {
  if (source.peek()?.text !== "(") refuse("macro-arguments", span, `\`${text}\` needs its arguments in parentheses`);
  source.next();
  const args: Token[][] = [[]];
  for (let depth = 0, token; (token = source.next());) {
    if (token.text === ")" && depth-- === 0) return args;
    if (token.text === "(") depth++;
    if (token.text === "," && depth === 0) args.push([]);
    else args.at(-1)?.push(token);
  }
  return refuse("macro-arguments", span, `the arguments of \`${text}\` have no closing \`)\``);
}

function substitute({ name, body, parameters = [] }: Macro, args: readonly Token[][], span: Span): Token[] {
  const result: Token[] = [];
  const argumentFor = (token: Token | undefined): Token[] | undefined => args[parameters.indexOf(token?.text ?? "")];
  const unquoted = (text: string): string => text.replace(/^"(.*)"$/, "$1");
  for (let index = 0, token; (token = body[index]); index++) {
    const quoted = token.text === "#" && argumentFor(body[index + 1]);
    const glued = body[index - 1]?.text === "##" ? result.pop() : undefined;
    let tokens = argumentFor(token) ?? [{ text: token.text, span, frozen: token.text === name }];
    if (quoted) {
      tokens = [{ text: `"${quoted.map(({ text }) => unquoted(text)).join("")}"`, span }];
      index++;
    }
    if (glued) {
      const right = tokens[0]?.text ?? "";
      const text = glued.text.startsWith('"') ? `"${unquoted(glued.text)}${unquoted(right)}"` : glued.text + right;
      tokens = [{ text, span }, ...tokens.slice(1)];
    }
    if (token.text !== "##") for (const part of tokens) result.push(part);
  }
  return result;
}
