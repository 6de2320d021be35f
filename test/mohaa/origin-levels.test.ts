import { describe, expect, it } from "vitest";
import { portProgram } from "../../src/pipeline/port.js";
import { recordingsIn, roundedTo, runOnLevel, setUp, type Folder } from "../support/recordings.js";

async function inDoom3(files: Folder) {
  const { program, ...request } = await setUp(files);
  const { value } = await portProgram(program!, { ...request, to: "doom3" }).next();
  const written = value.outputs.filter(({ path }) => !path.endsWith(".md")).map(({ path, text }) => [path, text]);
  return {
    output: (await runOnLevel(Object.fromEntries(written))).output,
    manual: value.port.uses.flatMap(({ fidelity, reasons }) => (fidelity === "manual" ? reasons : [])),
  };
}

/** Each entity is its class, and then its keys as `key=value`, with commas for blanks. */
function onLevel(script: string, entities: string[], events = "[]") {
  const texts = ["worldspawn", ...entities].map((entity) => {
    const [className, ...keys] = entity.split(" ");
    const pairs = [`classname=${className}`, ...keys].map((pair) => `"${pair.replace("=", '" "')}"\n`);
    return `{\n${pairs.join("").replaceAll(",", " ")}}\n`;
  });
  const scenario = `version: 1\nuntil: 8\nevents: ${events}`;
  return inDoom3({ "a.scr": script, "a.map": texts.join(""), "a.yaml": scenario });
}

describe("a port from a MOHAA level", () => {
  it.each(recordingsIn("test/cases/mohaa/everyday", "mohaa"))("prints what %s did", async (_, files, recorded) => {
    expect(roundedTo(recorded, (await inDoom3(files)).output)).toBe(recorded);
  });

  const clock = "println (int (level.time + 0.2))";
  it.each([
    ["", "2"],
    [" speed=50", "4"],
    [" time=3 speed=50", "3"],
  ])("moves at the pace of the keys%s", async (keys, seconds) => {
    const script = `level waittill spawn\n$a moveup 200\n$a waitmove\n${clock}`;
    expect((await onLevel(script, [`script_origin targetname=a${keys}`])).output).toBe(`${seconds}\n`);
  });

  it.each([
    ["counts a bound mover's goal from its parent", "$a bind $b\n$a moveto (0 50 0)", "", "100 50"],
    ["moves forward by the key `angle`", "$a moveforward 50", " angle=90", "0 50"],
    ["moves forward by the command `angle`", "$a angle 90\n$a moveforward 50", "", "0 50"],
  ])("%s", async (_, orders, keys, place) => {
    const script = `${orders}\n$a waitmove\nprintln (int ($a.origin[0] + 0.5)) " " (int ($a.origin[1] + 0.5))`;
    const entities = [`script_origin targetname=a${keys}`, "script_origin targetname=b origin=100,0,0"];
    expect((await onLevel(script, entities)).output).toBe(`${place}\n`);
  });

  it("sends a command to all that share a name, and counts and indexes them", async () => {
    const script = `$a moveup 200\n$a waitmove\n${clock}
      for (local.i = 1; local.i <= $a.size; local.i++) println (int ($a[local.i].origin[2] + 0.5))`;
    const entities = ["script_origin targetname=a origin=0,0,10 speed=50", "script_origin targetname=a origin=0,0,20"];
    expect((await onLevel(script, entities)).output).toBe("4\n220\n210\n");
  });

  it("runs the label of a `setthread` key, with the trigger and its variables", async () => {
    const entities = ["trigger_relay targetname=bell setthread=rung #floor=3 cnt=1"];
    const events = "[{ at: 1, trigger: bell }, { at: 2, trigger: bell }]";
    const script = "end\nrung:\nprintln (int self.floor)\nend";
    expect((await onLevel(script, entities, events)).output).toBe("3\n");
  });

  it("leaves what a needed entity does by itself to be done by hand", async () => {
    const { manual } = await onLevel("$fire waittill trigger", ["trigger_hurt targetname=fire"]);
    expect(manual).toContain("`fire`: it hurts whoever sets it off");
  });
});
