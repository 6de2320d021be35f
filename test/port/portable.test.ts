import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { convert, run, type Language } from "../../src/index.js";
import { LANGUAGE_NAMES } from "../../src/pipeline/languages.js";
import { programOf } from "../support/programs.js";
import { readText, scriptsIn } from "../support/suites.js";
import { generatedProgram, programs } from "./generated-programs.js";
import { generatedThreads, threadPrograms } from "./generated-threads.js";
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

it.each([
  ["doom3", "cog"],
  ["doom3", "mohaa"],
  ["mohaa", "unreal"],
  ["mohaa", "doom3"],
] as const)("generated threads take the same turns from %s to %s", async (from, to) => {
  const property = fc.asyncProperty(threadPrograms, async (steps) => {
    const files = generatedThreads(from, steps);
    const { diagnostics, output } = await run(files);
    expect(diagnostics, Object.values(files)[0]).toEqual([]);
    expect(await printedByPort(files, to), Object.values(files)[0]).toBe(output);
  });
  await fc.assert(property, { seed: 12, numRuns: Number(process.env.PORT_RUNS ?? 6) });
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

it.each([
  ["cog", "strings_raw.cog", "doom3"],
  ["cog", "mixed_02.cog", "mohaa"],
  ["mohaa", "vector_value.scr", "doom3"],
  ["mohaa", "string_concat.scr", "doom3"],
  ["mohaa", "string_equality.scr", "doom3"],
] as const)("the %s case %s prints the same in %s", async (from, name, to) => {
  const path = `test/cases/${from}/conformance/${name}`;
  expect(await printedByPort({ [name]: readText(path) }, to)).toBe(readText(path.replace(/\.\w+$/, ".out")));
});

it("ports UE3's array verbs and IsTimerActive", async () => {
  const text = `class A extends Actor; var array<int> N;
    function PostBeginPlay() {
      N.AddItem(3); N.AddItem(5); N.AddItem(3); N.InsertItem(0, N[1]);
      \`log(N.Add(2) @ N.RemoveItem(3) @ N.Length @ N[0] @ N[1] @ N[2]);
      SetTimer(1, false, 'Ring'); \`log(IsTimerActive('Ring'));
    }
    function Ring() { \`log(IsTimerActive('Ring')); }`;
  expect(await printedByPort({ "A.uc": text }, "mohaa", "ue3")).toBe("4 1 4 5 5 0\nTrue\nFalse\n");
});

it("says in a report that waits may change places, if there can be two at once", async () => {
  const reportOf = async (code: string) =>
    Object.values((await convert(programOf("mohaa", code), { to: "doom3" })).files).at(-1);
  expect(await reportOf("thread a\nwait 1\nend\na: wait 1")).toContain("may end in another order");
  expect(await reportOf("wait 1")).not.toContain("may end in another order");
});

describe("a port to COG, which cannot compare text,", () => {
  it("compares the texts that the script spells out", async () => {
    const code = `level.state = "idle"; level.fuel["north"] = 7; level.fuel["south"] = 2
      thread show level.state; level.state = "hot"; thread show level.state; println level.fuel["south"]; end
      show local.state: switch (local.state) { case idle: println "waiting"; break
      default: println ("now " + local.state) }`;
    expect(await printedByPort(programOf("mohaa", code), "cog")).toBe("waiting\nnow hot\n2\n");
  });

  it("leaves a comparison with text from the level to do by hand", async () => {
    const { diagnostics } = await convert(programOf("mohaa", `if (level.mode == "hard") println 1`), { to: "cog" });
    expect(diagnostics.map(({ message }) => message)).toEqual(["left to do by hand: Jedi Knight has no string equal"]);
  });
});
