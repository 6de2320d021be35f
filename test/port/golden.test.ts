import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { LANGUAGE_NAMES } from "../../src/pipeline/languages.js";
import { firstDifference, observations } from "../../src/simulate/compare.js";
import { describeHappening } from "../../src/simulate/timeline.js";
import { readText } from "../support/suites.js";
import { verified } from "./support.js";

const SHOWCASES: [name: string, from: Language, paths: string[]][] = [
  ["trap", "cog", ["trap.cog"]],
  ["grapple", "cog", ["grapple.cog"]],
  ["crane", "doom3", ["crane.script"]],
  ["elevator", "mohaa", ["elevator.scr"]],
  ["hill", "unreal", ["hill/HillZone.uc", "hill/HillReplicationInfo.uc"]],
];

const FIRST_BODILY_DIFFERENCE: Partial<Record<Language, RegExp[]>> = {
  unreal: [/halt player/, /move player/],
  doom3: [/spawn.*\[0, 0, 0\]/, /spawn.*\[0, 0, 1\.7/],
  mohaa: [/halt grapple.*, 6(\.0\d*)?\]/, /halt grapple.*, 6\.[89]/],
};

function showcase(from: Language, paths: string[]) {
  const files = Object.fromEntries(paths.map((path) => [path.replace(/.*\//, ""), readText(`golden/${from}/${path}`)]));
  return { files, scenario: readText(`golden/${from}/${paths[0]!.replace(/\.\w+$/, ".yaml")}`) };
}

describe.each(SHOWCASES)("the %s", (name, from, paths) => {
  it.each(LANGUAGE_NAMES.filter((to) => to !== from))(
    "ports to %s, and differs there in no unknown way",
    async (to) => {
      const { files, scenario } = showcase(from, paths);
      const { outputs, verdict } = await verified(files, to, scenario);
      const sides = Object.values(verdict.difference ?? {}).map(
        (entry) => entry && `${entry.time} ${describeHappening(entry)}`,
      );
      // A player falls, and in Doom 3 or MOHAA shoots from above his feet, where the scenario's is a weightless point.
      const bodily = name === "grapple" ? FIRST_BODILY_DIFFERENCE[to] : undefined;
      const [hasBody, differences] = [bodily !== undefined, bodily?.map((side) => expect.stringMatching(side)) ?? []];
      // Neither game lets a script give a player points, so that is left to do by hand.
      const lacksScore = name === "hill" && to !== "cog";
      if (lacksScore) {
        differences.push(expect.stringMatching(/score player 3/), undefined);
        const { original, port } = verdict.timelines;
        const others = observations(original).filter((entry) => entry.type !== "effect" || entry.kind !== "score");
        expect(firstDifference(others, observations(port), 12)).toBeUndefined();
      }
      expect([...verdict.failures.map(({ message }) => message), ...sides]).toEqual(differences);
      // COG has no names for things, and so none to put on the crane's display.
      expect(verdict.outcome).toBe(
        hasBody || lacksScore ? "different" : name === "crane" && to === "cog" ? "not-proven" : "same",
      );
      for (const { path, text } of outputs)
        await expect(text).toMatchFileSnapshot(`${process.cwd()}/golden/ports/${name}/${to}/${path}`);
    },
  );
});

it.each([
  ["a wrong unit", "elevator.scr", /\.speed\( /g, ".speed( 2 * "],
  ["a dropped wait", "trap.cog", /xs_waitSeconds\( xs_sleepTime\( interval \) \);/, ""],
  ["a swapped branch", "trap.cog", /if \( armed \) \{/, "if ( !armed ) {"],
])("verify fails a port with %s", async (_, path, right, wrong) => {
  const { files, scenario } = showcase(path.endsWith(".scr") ? "mohaa" : "cog", [path]);
  const { outputs, verdict } = await verified(files, "doom3", scenario, (text) => text.replace(right, wrong));
  expect(outputs[0]!.text).toMatch(right);
  expect(verdict).toMatchObject({ outcome: "different", failures: [], difference: expect.anything() });
});

it("a scenario's arrival moves a door on from where it stands, in a port too", async () => {
  const door = "symbols\nmessage startup\nthing door\nend\ncode\nstartup: MoveToFrame(door, 1, 8); return;\nend\n";
  const scenario =
    "version: 1\nentities: { door: { frames: [[9, 0, 0], [9, 0, 3]] } }\nevents: [{ at: 2, arrive: door }]";
  expect((await verified({ "door.cog": door }, "doom3", scenario)).verdict.outcome).toBe("same");
});
