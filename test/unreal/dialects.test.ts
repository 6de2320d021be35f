import { describe, expect, it } from "vitest";
import { targetFor } from "../../src/pipeline/port-script.js";
import type { EventName } from "../../src/port/concept-table.js";
import { Methods } from "../../src/port/methods.js";
import { readScenario } from "../../src/simulate/scenario/scenario.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { SourceFile } from "../../src/source/source-file.js";
import { LANGUAGE_SAMPLES, SAMPLE_WORLD, SAMPLES } from "../port/samples.js";
import { neutralScript, portNeutral, SOURCE, runPorted } from "../port/target-suite.js";

describe.each(["ue1", "ue2", "ue3"])("a port to %s", (toDialect) => {
  it("compiles with every concept and event that the dialect claims", async () => {
    const target = await targetFor("unreal", toDialect);
    const methods = new Methods(target);
    const claimed = (samples: Record<string, string>) => Object.entries(samples).filter(([name]) => methods.find(name));
    const code = [
      ...claimed(SAMPLES).map(([, sample]) => `${sample};`),
      ...claimed(LANGUAGE_SAMPLES).map(([, test]) => `if (${test}) print("right");`),
    ];
    const { script, table } = neutralScript(`main() { ${code.join("\n")} }`);
    const [start] = script.handlers;
    const events = Object.keys(target.events).filter((event) => event !== "message") as EventName[];
    const handlers = [start!, ...events.map((event) => ({ ...start!, event, subject: table.variable("box") }))];
    const diagnostics = new Diagnostics();
    const scenario = readScenario(new SourceFile("world.yaml", SAMPLE_WORLD), diagnostics);
    const request = { to: "unreal", toDialect, scenario, diagnostics } as const;
    const port = await portNeutral({ ...script, handlers }, request);
    expect(diagnostics.in(SOURCE).map(({ message }) => message)).toEqual([]);
    expect(port!.files.map(({ path }) => path)).toEqual(
      expect.arrayContaining(["SampleScript.uc", "PortedScript.uc", "PortedMarker.uc", "PortedRelay.uc"]),
    );
    expect(port!.room).toBeDefined();
  });

  it("hears of damage to an actor that is no pawn", async () => {
    const { script, table } = neutralScript(`main(other: entity, amount) { if (amount == 7) print("hit"); }`);
    const handlers = [{ ...script.handlers[0]!, event: "damaged" as const, subject: table.variable("box") }];
    const scenario =
      "version: 1\nuntil: 2\nentities: { box: { position: [9, 0, 0] } }\nevents: [{ at: 1, damage: box, amount: 7 }]";
    expect((await runPorted({ ...script, handlers }, "unreal", toDialect, scenario)).printed).toEqual(["hit"]);
  });
});
