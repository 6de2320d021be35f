import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { convert, run, type Language } from "../../src/index.js";
import { LANGUAGE_NAMES } from "../../src/pipeline/languages.js";
import { programOf } from "../support/programs.js";
import { readText, scriptsIn } from "../support/suites.js";
import { generatedProgram, programs } from "./generated-programs.js";
import { DIRECTIONS, printedByPort } from "./support.js";

describe.each(DIRECTIONS)("from %s to %s", (from, to) => {
  const folder = `test/cases/${from}/portable`;
  it.each(scriptsIn(folder, from))("%s prints the same", async (name, text) => {
    expect(await printedByPort({ [name]: text }, to)).toBe(readText(`${folder}/${name.replace(/\.\w+$/, ".out")}`));
  });

  it("generated programs print the same", async () => {
    const property = fc.asyncProperty(programs, async (program) => {
      const files = generatedProgram(from, program);
      const { ok, output } = await run(files);
      expect(ok, Object.values(files)[0]).toBe(true);
      expect(await printedByPort(files, to), Object.values(files)[0]).toBe(output);
    });
    await fc.assert(property, { seed: 12, numRuns: Number(process.env.PORT_RUNS ?? 6) });
  });
});

it.each(LANGUAGE_NAMES)(
  "each conformance case of %s survives the round trip to its own language",
  async (language: Language) => {
    for (const [name, text] of scriptsIn(`test/cases/${language}/conformance`, language)) {
      expect((await convert({ [name]: text }, { to: language })).files).toEqual({ [name]: text });
    }
  },
);

it("folds constants in single precision", async () => {
  expect(await printedByPort(programOf("cog", "PrintInt(16777216 + 1);"), "doom3")).toBe("16777216\n");
});

it("prints a float beyond the range of ints", async () => {
  expect(await printedByPort(programOf("doom3", "float big = 3000000000.0; sys.println( big );"), "mohaa")).toBe(
    "3000000000.000000\n",
  );
});

it.each([
  ["rounds a tie to the even digit", "println 0.0625\nprintln 0.1875", "0.062\n0.188\n"],
  [
    "compares vectors with the game's tolerance",
    "local.v = (0 0 1.00002)\nprintln (local.v == (0 0 1)) (local.v != (0 0 1))",
    "10\n",
  ],
])("a port from MOHAA %s", async (_, code, printed) => {
  expect((await run(programOf("mohaa", code))).output).toBe(printed);
  expect(await printedByPort(programOf("mohaa", code), "unreal")).toBe(printed);
});

it.each([
  ["float32_rounding.cog", "loses its low bits"],
  ["send_to_self_that_sleeps.cog", "in the game it never would"],
])("the report of %s says where the port differs", async (name, words) => {
  const { files } = await convert({ [name]: readText(`test/cases/cog/conformance/${name}`) }, { to: "doom3" });
  expect(files[name.replace("cog", "doom3.md")]).toContain(words);
});
