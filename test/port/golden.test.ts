import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { LANGUAGE_NAMES } from "../../src/pipeline/languages.js";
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

// COG has no text to put on the crane's display, and a player sees no points in Doom 3 or Allied Assault.
const LEFT_TO_DO: Record<string, RegExp> = { "crane cog": /by hand/, "hill doom3": /score/i, "hill mohaa": /score/i };

function showcase(from: Language, paths: string[]) {
  const files = Object.fromEntries(paths.map((path) => [path.replace(/.*\//, ""), readText(`golden/${from}/${path}`)]));
  return { files, scenario: readText(`golden/${from}/${paths[0]!.replace(/\.\w+$/, ".yaml")}`) };
}

describe.each(SHOWCASES)("the %s", (name, from, paths) => {
  it.each(LANGUAGE_NAMES.filter((to) => to !== from))("ports to %s, and does the same there", async (to) => {
    const { files, scenario } = showcase(from, paths);
    const { outputs, verdict } = await verified(files, to, scenario);
    const sides = Object.values(verdict.difference ?? {}).map(
      (entry) => entry && `${entry.time} ${describeHappening(entry)}`,
    );
    expect([...verdict.failures.map(({ message }) => message), ...sides]).toEqual([]);
    const undone = LEFT_TO_DO[`${name} ${to}`];
    expect(verdict.gaps.filter(({ text }) => !undone?.test(text))).toEqual([]);
    expect(verdict.outcome).toBe(undone ? "not-proven" : "same");
    for (const { path, text } of outputs)
      await expect(text).toMatchFileSnapshot(`${process.cwd()}/golden/ports/${name}/${to}/${path}`);
  });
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
