import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { check, convert, run } from "../../src/index.js";
import { LANGUAGE_NAMES } from "../../src/pipeline/languages.js";
import { printing, programOf } from "../support/programs.js";
import { scriptsIn } from "../support/suites.js";
import { typeErrors } from "../support/type-check.js";

const TEXT = "*/ ` ${globalThis.x} ' \u2028 \u2029 </script> @ts-ignore $& {0}";
const NAMES = [
  "constructor",
  "__proto__",
  "yield",
  "Math",
  "prototype",
  "toString",
  "exports",
  "arguments",
  "f32",
  "undefined",
];

const USES = {
  cog: programOf("cog", NAMES.map((name) => `${name} = ${name} + 2.5; PrintInt(${name});`).join("\n")),
  doom3: programOf(
    "doom3",
    NAMES.map((name, n) => `${n % 2 ? `float ${name};` : ""} ${name} += 2.5; sys.println(int(${name}));`).join("\n"),
    NAMES.map((name, n) => (n % 2 ? "" : `float ${name};`)).join(""),
  ),
  mohaa: programOf(
    "mohaa",
    NAMES.map(
      (name) =>
        `local.${name} = 1.5\nlevel.${name} = local.${name} + 1\nlocal.map["${name}"] = level.${name}\nprintln (int local.map["${name}"])`,
    ).join("\n"),
  ),
  unreal: programOf(
    "unreal",
    NAMES.map((name) => `${name} += 2.5; Log(int(${name}));`).join("\n"),
    `var float ${NAMES.join(", ")};`,
  ),
};

describe.each(LANGUAGE_NAMES)("in %s", (language) => {
  const quoting = programOf(language, `// ${TEXT}\n${printing(language, `"${TEXT}"`)} // ${TEXT}`);

  it("text and names stay what they are", async () => {
    expect((await run(quoting, { dialect: language === "unreal" ? "ue2" : undefined })).output).toBe(`${TEXT}\n`);
    expect((await run(USES[language])).output).toBe("2\n".repeat(NAMES.length));
    const [texts, names] = [(await convert(quoting)).files, (await convert(USES[language])).files];
    expect(Object.values(texts).join()).not.toContain("@ts-ignore");
    expect(
      typeErrors({
        ...names,
        ...Object.fromEntries(Object.entries(texts).map(([path, text]) => [`texts/${path}`, text])),
      }),
    ).toEqual([]);
  });

  it("a mutated script gets diagnostics, and no crash or hang", async () => {
    const scripts = scriptsIn(`test/cases/${language}/conformance`, language).filter(([, text]) => text.length < 1500);
    const junk = fc.constantFrom(
      ..."{ } ( ) [ ] \" ' ; , . : - = # ` \\ $ /* \n \0 end if else goto 1e99 0x".split(" "),
      "",
    );
    const edits = fc.array(fc.record({ at: fc.nat(1000), cut: fc.nat(12), junk }), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(fc.constantFrom(...scripts), edits, async ([name, original], changes) => {
      const mutated = changes.reduce(
        (text, { at, cut, junk }) =>
          text.slice(0, (at * text.length) / 1000) + junk + text.slice((at * text.length) / 1000 + cut),
        original,
      );
      const { diagnostics } = await check({ [name]: mutated });
      expect(
        diagnostics.filter(({ code }) => code === "internal-error"),
        mutated,
      ).toEqual([]);
    });
    await fc.assert(property, { seed: 8, numRuns: language === "unreal" ? 60 : 200 });
  });
});

it("a script reaches nothing but its host", async () => {
  const prying =
    'println level.constructor\nprintln level.__proto__\nlocal.list[0] = 1\nprintln local.list["constructor"]\nlevel.__proto__.polluted = 1';
  expect((await run(programOf("mohaa", prying))).output).toBe("NIL\nNIL\nNIL\n");
  expect((await run(programOf("cog", 'constructor("x"); toString(); PrintInt(1);'))).output).toBe("1\n");
  expect({}).not.toHaveProperty("polluted");
});
