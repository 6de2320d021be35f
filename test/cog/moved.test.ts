import { describe, expect, it } from "vitest";
import { portProgram } from "../../src/pipeline/port.js";
import { recordingsIn, roundedTo, runOnLevel, setUp, type Folder } from "../support/recordings.js";

/** The files of the port to COG, with its room and scenario. */
async function portedToCog(files: Folder) {
  const { program, level, scenario, diagnostics } = await setUp(files);
  const { value } = await portProgram(program!, { to: "cog", level, scenario, diagnostics }).next();
  return Object.fromEntries(value.outputs.map(({ path, text }) => [path, text])) as Record<string, string>;
}

describe.each(["doom3", "mohaa"] as const)("an everyday %s script, ported to COG", (language) => {
  it.each(recordingsIn(`test/cases/${language}/everyday`, language))(
    "%s prints in its room what the original printed in its engine",
    async (_, files, recorded) => {
      const { output, errors, unknown } = await runOnLevel(await portedToCog(files));
      expect([...errors, ...unknown]).toEqual([]);
      expect(roundedTo(recorded, output)).toBe(recorded);
    },
  );
});

it.each(recordingsIn("test/cases/cog/ported", "doom3"))(
  "the port of %s prints what it did in OpenJKDF2",
  async (_, files, recorded) => {
    const { output, errors, unknown } = await runOnLevel(await portedToCog(files));
    expect([...errors, ...unknown]).toEqual([]);
    expect(roundedTo(recorded, output)).toBe(recorded);
  },
);

it("leaves template 0 unused, since the verbs take it for none", async () => {
  const [[, files]] = recordingsIn("test/cases/cog/ported", "doom3");
  expect((await portedToCog(files))["rooms/cog/workshop.jkl"]).toMatch(/World templates \d+\n_unused /);
});

it("writes things as their numbers when a cog has too many to name", async () => {
  const hiding = Array.from({ length: 140 }, (_, n) => `$crate${n}.hide();`).join("\n");
  const port = await portedToCog({
    "a.script": `void main() { ${hiding} sys.println( "at " + $crate0.getOrigin() ); }`,
  });
  expect(port["a.cog"]).toMatch(/^# \d+: crate1$/m);
  expect((await runOnLevel(port)).output).toMatch(/^at \d\S* 0 0\n$/);
});

it("starts a thread that leads back to its own function by a timer", async () => {
  const source = `float n; void again() { n++; sys.println( "round " + n ); sys.wait( 1 ); if ( n < 3 ) { thread again(); } }
    void main() { thread again(); }`;
  expect((await runOnLevel(await portedToCog({ "a.script": source }))).output).toBe("round 1\nround 2\nround 3\n");
});
