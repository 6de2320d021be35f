import { probeSuite } from "../port/probes.js";
import { expect, it } from "vitest";
import { SAMPLE_WORLD } from "../port/samples.js";
import { neutralScript, runPorted } from "../port/target-suite.js";
import { roundedTo } from "../support/recordings.js";
import { readText } from "../support/suites.js";

const WORLD = SAMPLE_WORLD.replace("until: 4", "until: 14").replace("[20, 0, 4]]", "[20, 0, 4], [26, 0, 4]]");

it.each(["movers", "bodies"])("a port of the methods for %s prints what it did in the engine", async (name) => {
  const [rules, recorded] = ["recipe", "out"].map((end) => readText(`test/cases/doom3/methods/${name}.${end}`));
  const { printed } = await runPorted(neutralScript(rules!).script, "doom3", undefined, WORLD);
  expect(roundedTo(recorded!, `${printed.join("\n")}\n`)).toBe(recorded);
  for (const [, wanted, shown] of recorded!.matchAll(/(\S+): (\S+)$/gm))
    expect(Math.abs(Number(shown) - Number(wanted))).toBeLessThanOrEqual(0.04 * Math.abs(Number(wanted)));
});

probeSuite("doom3");
