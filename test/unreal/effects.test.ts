import { expect, it } from "vitest";
import { playPort } from "../../src/pipeline/verify.js";
import { readScenario } from "../../src/simulate/scenario/scenario.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { SourceFile } from "../../src/source/source-file.js";
import { SAMPLE_WORLD } from "../port/samples.js";
import { neutralScript, portNeutral } from "../port/target-suite.js";

const PAWN = "Pawn(FirstPlayer())";
const VIEW = `PlayerController(${PAWN}.Controller)`;

/** Each step is followed by UnrealScript that reads what it should have set, and by what that gives. */
const STEPS = [
  [
    "fadeScreenTo(vec(1, 0, 0), 0.5, 0.2); wait(0.5)",
    `int(10 * ${VIEW}.FlashScale.X) @ int(10 * ${VIEW}.FlashFog.X)`,
    "5 5",
  ],
  ["fadeScreen(0, 0.2); wait(0.5)", `int(10 * ${VIEW}.FlashScale.X) @ int(10 * ${VIEW}.FlashFog.X)`, "10 0"],
  ["setFogDistance(40); setFogColor(vec(1, 0, 0))", "Level.bDistanceFog @ Level.DistanceFogColor.R", "True 255"],
  ["setFogDistance(0)", "Level.bDistanceFog", "False"],
  ["setWeightless(player(), true)", `${PAWN}.Physics == PHYS_Flying`, "True"],
  ["setFlying(player(), true)", `${PAWN}.Controller.IsInState('PlayerFlying')`, "True"],
];

it("sets the view's tint, the fog and the player's way of moving in UT2004", async () => {
  const diagnostics = new Diagnostics();
  const scenario = readScenario(new SourceFile("world.yaml", SAMPLE_WORLD), diagnostics);
  const code = STEPS.map(([step], index) => `${step}; print("${index}");`).join("\n");
  const port = (await portNeutral(neutralScript(`main() { ${code} }`).script, {
    to: "unreal",
    scenario,
    diagnostics,
  }))!;
  const reading = (text: string) => text.replace(/Log\("(\d)"\)/g, (_, index) => `Log(${STEPS[index]![1]})`);
  const files = port.files.map((file) => ({ ...file, text: reading(file.text) }));
  const timeline = await playPort({ ...port, files }, "unreal", { diagnostics });
  expect(diagnostics.files().flatMap((file) => diagnostics.in(file).map(({ message }) => message))).toEqual([]);
  expect(timeline.flatMap((entry) => (entry.type === "print" ? entry.text.trim() : []))).toEqual(
    STEPS.map(([, , printed]) => printed),
  );
});
