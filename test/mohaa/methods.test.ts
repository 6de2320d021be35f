import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { SAMPLE_WORLD } from "../port/samples.js";
import { neutralScript, runPorted } from "../port/target-suite.js";
import { roundedTo } from "../support/recordings.js";
import { readText } from "../support/suites.js";

const FOLDER = "test/cases/mohaa/methods";
const PRINTERS = `say(value: float) { print(floatText(value, 3)); }
  show(v: vector) { print(floatText(v.x, 3) + " " + floatText(v.y, 3) + " " + floatText(v.z, 3)); }`;

// Each `.out` is what OpenMoHAA printed for the port of the `.rules` beside it, in the port's own room.
it.each(readdirSync(FOLDER).filter((name) => name.endsWith(".rules")))("%s does as in the engine", async (name) => {
  const { script } = neutralScript(`${PRINTERS} main() { ${readText(`${FOLDER}/${name}`)}; }`);
  const { printed, text } = await runPorted(script, "mohaa", "aa", SAMPLE_WORLD.replace("until: 4", "until: 15"));
  const recorded = readText(`${FOLDER}/${name.replace(".rules", ".out")}`);
  expect(roundedTo(recorded, `${printed.join("\n")}\n`), text).toBe(recorded);
});
