import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { compile } from "../../src/pipeline/compile.js";
import { readBack } from "../../src/pipeline/port-script.js";
import { portModule } from "../../src/pipeline/port.js";
import { runProgram } from "../../src/pipeline/run.js";
import { textRequest } from "../../src/pipeline/text-request.js";
import { readText } from "../support/suites.js";
import { filesOf } from "./support.js";

/** Ports the first class, and runs the port. */
async function ported(texts: string[], to: Language = "mohaa") {
  const request = textRequest(filesOf(...texts), {}, "convert", true);
  const [program] = await compile(request);
  const { diagnostics } = request;
  const module = program!.modules.find(({ id }) => id.source === request.inputs[0]!.file)!;
  const port = (await portModule(program!, module, { to, diagnostics }))!;
  let output = "";
  const back = await readBack(port, to, "convert");
  await runProgram(back.program!, {
    diagnostics,
    until: 30,
    observe: (entry) => (output += entry.type === "print" ? entry.text : ""),
  });
  return { output, manual: port.uses.flatMap(({ fidelity, reasons }) => (fidelity === "manual" ? reasons : [])) };
}

describe("a port from UnrealScript", () => {
  it.each(["DefaultsBlock", "EnumValues", "LiftController", "StaticArrays", "TextCalculator"])(
    "prints what %s does",
    async (name) => {
      const path = `test/cases/unreal/conformance/${name}`;
      expect((await ported([readText(`${path}.uc`)])).output).toBe(readText(`${path}.out`));
    },
  );

  it("takes in the user's ancestors, with their defaults and states", async () => {
    const { output } = await ported([
      `class Fast extends Gun; function Fire() { Super.Fire(); Log("fast" @ Shots); }
       auto state Ready { Again: Log("reloaded"); }
       defaultproperties
       {
       Shots=7
       }`,
      `class Gun extends Actor; var int Shots; function Fire() { Shots--; }
       auto state Ready { Begin: Fire(); Sleep(1); Goto('Again'); Again: Log("slow"); }`,
    ]);
    expect(output).toBe("fast 6\nreloaded\n");
  });

  it("reports what involves other script objects, and an event that only passes itself on", async () => {
    const { manual } = await ported([
      `class Mut extends Mutator; var Pet Own;
       function PostBeginPlay() { Own = Spawn(class'Pet'); Own.Beg(); Spawn(class'Stray'); }
       function ModifyPlayer(Pawn P) { NextMutator.ModifyPlayer(P); }`,
      `class Pet extends Pawn; function Beg() { Log("no"); }`,
    ]);
    expect(manual).toEqual(
      expect.arrayContaining([
        "the script of `Pet` does not come along with what is spawned",
        "the script of `Stray` does not come along with what is spawned",
        "`Beg` is called on another script object",
        "the target has no such event, so something must call `ModifyPlayer`",
      ]),
    );
  });
});
