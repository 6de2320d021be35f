import { describe, expect, it } from "vitest";
import { run } from "../../src/index.js";
import { readText } from "../support/suites.js";
import { codes, printed } from "./support.js";

it("the golden elevator meets its expectations", async () => {
  const scenario = readText("golden/mohaa/elevator.yaml");
  const { diagnostics } = await run({ "elevator.scr": readText("golden/mohaa/elevator.scr") }, { scenario });
  expect(diagnostics).toEqual([]);
});

describe("MOHAA in the simulated world", () => {
  const play = async (script: string, scenario: string) => {
    const { output, diagnostics } = await run({ "a.scr": script }, { scenario: `version: 1\n${scenario}` });
    return [...output.split("\n").slice(0, -1), ...diagnostics.map(({ message }) => message)];
  };

  it("gathers a mover's orders until it is told to move", async () => {
    const script = `$a moveup 16; $a movenorth 32; $a rotateYup 90; $a time 2; wait 1; println $a.origin
      $a waitmove; println $a.origin $a.angles[1] " " (int (level.time + 0.5))`;
    expect(await play(script, "entities: { a: }")).toEqual([
      "( 0.000 0.000 0.000 )",
      "( 0.000 32.000 16.000 )90.000 3",
    ]);
  });

  it("gives values to `level`, keys to entities, and the activator to `parm`", async () => {
    const script = `$door waittill trigger; println level.price " " $door.target " " $door.floor " " parm.other`;
    const scenario = `entities: { door: { keys: { target: bell, floor: 2 } } }
values: { price: 5 }
events: [{ at: 1, use: door }]`;
    expect(await play(script, scenario)).toEqual(["5 bell 2 player"]);
  });

  it("runs a trigger's thread and a label that the scenario names", async () => {
    const script = `$zone setthread inside; end\ninside: println self; end\ngreet local.who: println local.who.health; end`;
    const scenario = `entities: { zone: { kind: zone, position: [9, 0, 0] } }
events: [{ at: 1, enter: zone }, { at: 2, message: greet, params: [player] }]`;
    expect(await play(script, scenario)).toEqual(["zone", "100.000"]);
  });

  it("holds an entity to the class that the scenario gives it", async () => {
    expect(await play("$a lock; $b lock", "entities: { a: { class: script_object }, b: }")).toEqual([
      "ScriptSlave has no command `lock`",
    ]);
  });

  it("spawns a model where its keys say", async () => {
    const script = `local.e = spawn "fx/fire.tik" origin (0 0 160) targetname fire; wait 1; $fire remove`;
    const scenario = "expect: [{ effect: spawn, with: [[0, 0, 3.05]] }, { effect: remove, times: [1] }]";
    expect(await play(script, scenario)).toEqual([]);
  });
});

it("ends the callee of a thread that is ended in `waitthread`", async () => {
  const script = `thread outer; local.t = parm.previousthread; wait 1; local.t end; wait 2; println done; end
    outer: waitthread inner; end
    inner: wait 2; println late; end`;
  expect(await printed(script)).toBe("done");
});

it("reports several syntax errors in one run", async () => {
  expect(await codes("println 1, 2\nprintln 3\nlocal.a = (-1 0 0)\nprintln 4\nprintln 5, 6\n")).toEqual([
    "1 syntax",
    "3 minus-spacing",
    "5 syntax",
  ]);
});
