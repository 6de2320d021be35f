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
