import { describe, expect, it } from "vitest";
import { convert } from "../../src/index.js";
import { readScenario } from "../../src/simulate/scenario/scenario.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { SourceFile } from "../../src/source/source-file.js";
import { SAMPLE_WORLD } from "../port/samples.js";
import { neutralScript, portNeutral, runPorted } from "../port/target-suite.js";

const ported = (rules: string) => runPorted(neutralScript(rules).script, "doom3");

describe("a port to Doom 3", () => {
  it("gives a point to a number that needs over 32 bits", async () => {
    const { printed } = await ported(`var big: float = 4294967296.0; main() { if (big > 1) print("big"); }`);
    expect(printed).toEqual(["big"]);
  });

  it("compiles a division of constants by zero", async () => {
    expect((await ported("main() { tell(1.0 / 0); }")).text).toContain("1e30");
  });

  it("removes an entity later only if it is still the one that was meant", async () => {
    const { printed } = await ported(
      `main() { removeAfter(box, 1); setKey(box, "remove_at", ""); wait(2); if (exists(box)) print("kept"); }`,
    );
    expect(printed).toEqual(["kept"]);
  });

  it("does not spin on an animation that never plays", async () => {
    const { printed } = await ported(`main() { while (time() < 0.1) waitForAnimation(guard); print("done"); }`);
    expect(printed).toEqual(["done"]);
  });

  it("stops watching a zone that is removed", async () => {
    const { script, table } = neutralScript(
      `main() { remove(room); wait(0.1); print("done"); } heard() { print("heard"); }`,
    );
    const { symbol, body } = table.helper("heard")!;
    const { span } = script.handlers[0]!;
    const functions = [...script.functions, { kind: "function" as const, symbol, body, span }];
    const handlers = [...script.handlers, { event: "enter" as const, subject: table.variable("room"), symbol, span }];
    const { printed } = await runPorted({ ...script, functions, handlers }, "doom3");
    expect(printed).toEqual(["done"]);
  });

  it("takes no monster for a camera", async () => {
    const diagnostics = new Diagnostics();
    const scenario = readScenario(new SourceFile("world.yaml", SAMPLE_WORLD), diagnostics);
    const port = await portNeutral(neutralScript("main() { setCamera(guard); }").script, {
      to: "doom3",
      scenario,
      diagnostics,
    });
    const text = port!.files.map((file) => file.text).join("");
    expect(text).toContain('"func_cameraview"');
    expect(text.match(/sys\.setCamera\(.*/g)).toEqual(["sys.setCamera( lens );"]);
  });
});

it("cuts a string that the game cannot hold, and marks its line", async () => {
  const { diagnostics, files } = await convert(
    { "a.scr": `wait 1\n$a playsound "${"a".repeat(200)}"` },
    { to: "doom3" },
  );
  expect(diagnostics).toMatchObject([{ code: "port-manual", line: 2 }]);
  expect(files["a.script"]).toContain(`"${"a".repeat(127)}"`);
  expect(files["a.script"]).toContain("so this one is cut");
});
