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
