import fc from "fast-check";
import type { Language } from "../../src/index.js";
import { printing, programOf } from "../support/programs.js";

// Programs over three variables. The same tree means something else in each language, which is the point: each is
// compared with its own port.

type Value = number | { variable: number } | { operator: string; left: Value; right: Value } | { call: Value };
type Test = { compare: string; left: Value; right: Value; excess: string } | { logic: string; tests: [Test, Test] };
type Step =
  | { assign: number; value: Value }
  | { test: Test; then: Step[]; otherwise: Step[] }
  | { repeat: number; body: Step[] }
  | { leave: Test }
  | { show: Value };

const { steps } = fc.letrec<{ value: Value; test: Test; step: Step; steps: Step[] }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    fc.integer({ min: 1, max: 9 }),
    fc.record({ variable: fc.nat(2) }),
    fc.record({ operator: fc.constantFrom(..."+-*/%&|"), left: tie("value"), right: tie("value") }),
    fc.record({ call: tie("value") }),
  ),
  test: fc.oneof(
    { maxDepth: 1 },
    fc.record({
      compare: fc.constantFrom("<", ">", "<=", ">=", "==", "!="),
      left: tie("value"),
      right: tie("value"),
      excess: fc.constantFrom("0.0", "0.375"),
    }),
    fc.record({ logic: fc.constantFrom("&&", "||"), tests: fc.tuple(tie("test"), tie("test")) }),
  ),
  step: fc.oneof(
    { maxDepth: 2 },
    fc.record({ show: tie("value") }),
    fc.record({ assign: fc.nat(2), value: tie("value") }),
    fc.record({ leave: tie("test") }),
    fc.record({ test: tie("test"), then: tie("steps"), otherwise: tie("steps") }),
    fc.record({ repeat: fc.integer({ min: 1, max: 3 }), body: tie("steps") }),
  ),
  steps: fc.array(tie("step"), { minLength: 1, maxLength: 4 }),
}));

export const programs = steps;

/** `bump` prints, changes the first variable and gives its argument back, so the order of evaluation shows. */
export function generatedProgram(language: Language, program: Step[]) {
  const end = language === "mohaa" ? "" : ";";
  const name = (index: number | string) => `${language === "mohaa" ? "level." : ""}v${index}`;
  const say = (text: string) => printing(language, `"${text}"`);
  const bumped = {
    cog: "SendMessageEx(GetSelfCog(), user0, @, 0, 0, 0)",
    doom3: "bump(@)",
    unreal: "Bump(@)",
    mohaa: "(waitthread bump (@))",
  }[language];
  const value = (node: Value): string => {
    if (typeof node === "number") return String(node);
    if ("variable" in node) return name(node.variable);
    if ("call" in node) return bumped.replace("@", value(node.call));
    // A divisor is a constant, and UnrealScript's `%` gives a float, which its bit operators refuse.
    const text = `(${value(node.left)} ${node.operator} ${"/%".includes(node.operator) ? 4 : value(node.right)})`;
    return language === "unreal" && node.operator === "%" ? `int${text}` : text;
  };
  const test = (node: Test): string =>
    "logic" in node
      ? `(${node.tests.map(test).join(` ${node.logic} `)})`
      : `(${value(node.left)} ${node.compare} (${value(node.right)} + ${node.excess}))`;
  let loops = 0;
  const block = (list: Step[], loop?: number): string => list.map((node) => step(node, loop)).join("\n");
  const step = (node: Step, loop?: number): string => {
    if ("show" in node)
      return `${name("s")} = ${value(node.show)}${end}\nif (${name("s")} > 6.3) { ${say("high")} } else if (${name("s")} > 1.3) { ${say("middle")} } else { ${say("low")} }`;
    if ("assign" in node) return `${name(node.assign)} = (${value(node.value)}) % 50${end}`;
    if ("leave" in node)
      return loop === undefined
        ? say("on")
        : `if ${test(node.leave)} { ${language === "cog" ? `goto out${loop}` : "break"}${end} }`;
    if ("test" in node)
      return `if ${test(node.test)} {\n${block(node.then, loop)}\n} else {\n${block(node.otherwise, loop)}\n}`;
    const [own, counter] = [loops, name(`i${loops++}`)];
    return `for (${counter} = 0; ${counter} < ${node.repeat}; ${counter} = ${counter} + 1) {\n${block(node.body, own)}\n}${language === "cog" ? ` out${own}: ;` : ""}`;
  };
  const code = [...[0, 1, 2].map((index) => `${name(index)} = ${index + 2}${end}`), block(program)].join("\n");
  const names = [0, 1, 2, "s", ...Array.from({ length: loops }, (_, index) => `i${index}`)].map(name).join(", ");
  const body = `${say("bump")}\n${name(0)} = ${name(0)} + 1${end}`;
  if (language === "cog")
    return programOf(language, `${code}\nreturn;\nuser0:\n${body}\nReturnEx(GetParam(0));`, "message user0");
  const declarations = {
    doom3: `float ${names};\nfloat bump(float given) {\n${body}\nreturn given;\n}`,
    unreal: `var int ${names};\nfunction int Bump(int Given) {\n${body}\nreturn Given;\n}`,
    mohaa: `bump local.given:\n${body}\nend local.given`,
  };
  return programOf(language, code, declarations[language]);
}
