import { describe, expect, it } from "vitest";
import { run } from "../../src/index.js";
import { readText } from "../support/suites.js";
import { filesOf } from "./support.js";

const golden = (folder: string, ...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, readText(`golden/unreal/${folder}/${name}`)]));

describe("the golden UnrealScript scenarios", () => {
  it.each([
    ["hill", "HillZone", "HillReplicationInfo"],
    ["heal", "HealingMove"],
  ])("%s meets its expectations", async (folder, ...names) => {
    const scenario = readText(`golden/unreal/${folder}/${names[0]}.yaml`);
    expect(scenario).toContain("expect:");
    const { diagnostics } = await run(golden(folder, ...names.map((name) => `${name}.uc`)), { scenario });
    expect(diagnostics.filter(({ code }) => code !== "inferred")).toEqual([]);
  });
});

describe("an actor in the world", () => {
  it("reads and writes its entity through its fields, and hears of its events", async () => {
    const text = `class Crate extends Actor;
      var() Actor Other;
      function Trigger(Actor A, Pawn P) { Log(Location @ Rotation.Yaw); RotationRate.Yaw = 16384; bHidden = true; }
      function TakeDamage(int D, Pawn P, vector L, vector M, class<DamageType> T) { P.Health -= D; Other.Destroy(); }`;
    const scenario = `
      version: 1
      until: 3
      entities: { crate: { position: [1, 2, 0], angles: [0, 90, 0] }, lamp: { position: [9, 0, 0] } }
      self: crate
      values: { Other: lamp }
      events: [{ at: 1, trigger: crate }, { at: 2, damage: crate, amount: 30 }]
      expect:
        - prints: ["50.00,-100.00,0.00 -16384"]
        - { entity: crate, at: 2, has: { angles: [0, 0, 0], visible: false } }
        - { entity: player, has: { health: 70 } }
        - { effect: remove, of: lamp, times: [2] }`.replace(/^ {6}/gm, "");
    expect((await run(filesOf(text), { scenario, dialect: "ue2" })).diagnostics).toEqual([]);
  });
});
