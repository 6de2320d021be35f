import fc from "fast-check";
import { grammar } from "ohm-js";
import { describe, expect, it } from "vitest";
import { generateParser } from "../../src/parse/generator/generate.js";
import { expectSameParse } from "../support/reference-parser.js";

function build(source: string) {
  const reference = grammar(source);
  const { code } = generateParser(reference);
  return { reference, parse: new Function(`${code.replace("export function", "function")}; return parse;`)() };
}

const { reference, parse } = build(String.raw`G {
  File = Item*
  Item = keyword<caseInsensitive<"let">> name "=" SumExp ";"  -- let
       | SumExp &";" ";"                     -- value
  SumExp (a value) = Term (sign Term)*
  Term = Call | name | number | string
  Call = name #"(" ListOf<SumExp, ","> ")"
  sign = "+" | "-"
  name (a name) = ~keyword<caseInsensitive<"let">> letter alnum*
  number = digit+ ("." digit+)?
  string = "'" (~"'" any)* "'"
  keyword<word> = word ~alnum
  space += comment
  comment = "#" (~"\n" any)*
}`);

describe("the parser generator", () => {
  it("gives the verdict and the tree that ohm-js gives", () => {
    const token = fc.constantFrom("LeT ", "a", "é", "1", "1.5", "=", ";", "+", "f(", ")", ",", " ", "# c\n", "'😀'");
    const noise = fc.array(token, { maxLength: 6 }).map((tokens) => tokens.join(""));
    const template = fc.constantFrom("@", "let x = @;", "f(@);", "a + @ - f();", "1;@2;");
    fc.assert(
      fc.property(template, noise, (frame, filling) => {
        const text = frame.replace("@", filling);
        expectSameParse(reference, parse(text), text);
      }),
      { seed: 1, numRuns: 1500 },
    );
  });

  it("finds the comments", () => {
    expect(parse("a; # one\n'# no'; # two").comments).toEqual([
      { start: 3, end: 8 },
      { start: 17, end: 22 },
    ]);
  });

  it("says what it expected, in the grammar's descriptions", () => {
    expect(parse("let a = ;")).toEqual({ ok: false, offset: 8, expected: ["a value"] });
    expect(parse("let = 1;")).toEqual({ ok: false, offset: 4, expected: ["a name"] });
  });

  it("refuses left recursion", () => {
    expect(() => build(`G { Sum = Sum "+" digit -- add\n | digit }`)).toThrow("left-recursive");
  });
});
