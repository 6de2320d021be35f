import type { SourceFile, Span } from "../../source/source-file.js";

export interface Token {
  readonly text: string;
  /** What the author wrote for it: the token itself, or the use of the macro that it came from. */
  readonly span: Span;
  /** A line ends between it and the token before. */
  readonly startsLine?: boolean;
  /** It is the name of the macro that it came from, and so is not expanded again. */
  readonly frozen?: boolean;
}

const NUMBER = String.raw`0[xX][\da-fA-F]+|0[bB][01]+|0(?!\.)[0-7]*|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d*)?`;
const QUOTED = String.raw`"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'`;
const TOKEN = new RegExp(
  String.raw`[A-Za-z_]\w*|(?:${NUMBER})[fFuUlL]*|${QUOTED}|##|::|&&|\|\||<<|>>|\+\+|--|[-+*/%&|<>=!]=|[^]`,
  "y",
);
const GAP = /[\0- ]+|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/y;

/** Reads tokens one at a time, passing over blanks and comments. */
export class Tokenizer {
  readonly #text: string;
  readonly #spanOf: (start: number, end: number) => Span;
  #offset = 0;
  #ahead: Token | undefined;

  /** Spans are offsets into `text`, unless `origin` stands for them all. */
  constructor(file: SourceFile, text: string = file.text, origin?: Span) {
    this.#text = text;
    this.#spanOf = (start, end): Span => origin ?? file.span(start, end);
  }

  peek(): Token | undefined {
    return (this.#ahead ??= this.#read());
  }

  next(): Token | undefined {
    const token = this.peek();
    this.#ahead = undefined;
    return token;
  }

  /** The tokens up to the end of the line, which a backslash continues. */
  restOfLine(): Token[] {
    const tokens: Token[] = [];
    for (let token, continued = false; (token = this.peek()) && (continued || !token.startsLine); this.next()) {
      continued = token.text === "\\";
      if (!continued) tokens.push(token);
    }
    return tokens;
  }

  #read(): Token | undefined {
    const text = this.#text;
    let start = this.#offset;
    let startsLine = false;
    for (GAP.lastIndex = start; GAP.test(text); start = GAP.lastIndex) {
      for (let at = start; !startsLine && at < GAP.lastIndex; at++) startsLine = text[at] === "\n";
    }
    TOKEN.lastIndex = start;
    if (!TOKEN.test(text)) return undefined;
    const end = (this.#offset = TOKEN.lastIndex);
    return { text: text.slice(start, end), span: this.#spanOf(start, end), startsLine };
  }
}

export function tokensOf(text: string, origin: Span): Token[] {
  return new Tokenizer(origin.file, text, origin).restOfLine();
}

export function isName(text: string): boolean {
  return /^[A-Za-z_]/.test(text);
}

/** NaN for what is no number. A whole number keeps its low 32 bits. */
export function numberValue(text: string): number {
  const whole = /^(?:0[xX][\da-fA-F]+|0[bB][01]+|0[0-7]*|[1-9]\d*)(?=[uUlLfF]*$)/.exec(text)?.[0];
  return whole ? Number(BigInt(whole.replace(/^0(?=\d)/, "0o")) & 0xffffffffn) : Number.parseFloat(text);
}

/** The first three numbers between the quotes; undefined if there are fewer. */
export function vectorValue(quoted: string): number[] | undefined {
  const part = new RegExp(String.raw`\s*(-?)\s*(${NUMBER})[fFuUlL]*`, "gy");
  const parts = [...quoted.slice(1, -1).matchAll(part)].slice(0, 3);
  return parts.length === 3 ? parts.map(([, sign, digits = ""]) => (sign ? -1 : 1) * numberValue(digits)) : undefined;
}

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  b: "\b",
  f: "\f",
  a: "\x07",
  "\\": "\\",
  "'": "'",
  '"': '"',
  "?": "?",
};

/** Digits after a backslash are decimal. An escape that the game does not know is reported, and kept as it stands. */
export function stringValue(quoted: string, report: (escape: string) => void): string {
  return quoted
    .slice(1, -1)
    .replace(/\\(?:x([\da-zA-Z]*)|(\d+)|([^]))/g, (whole, hex?: string, decimal?: string, letter?: string) => {
      if (letter === undefined) {
        const code = decimal
          ? Number(decimal)
          : [...(hex ?? "")].reduce((sum, digit) => sum * 16 + Number.parseInt(digit, 36), 0);
        return String.fromCharCode(Math.min(code, 255));
      }
      if (!ESCAPES[letter]) report(whole);
      return ESCAPES[letter] ?? whole;
    });
}
