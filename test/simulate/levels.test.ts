import AdmZip from "adm-zip";
import { describe, expect, it } from "vitest";
import { intoFrame, outOfFrame } from "../../src/levels/geometry.js";
import { workspace } from "../support/command-line.js";
import { runOnLevel } from "../support/recordings.js";

const SCRIPT = "void main() { sys.println( $crate.getOrigin() ); }";
const MAP = `Version 2
{ "classname" "worldspawn" }
{ "classname" "func_static" "name" "crate" "origin" "10 20 30" }
`;

function zipOf(files: Record<string, string>) {
  const zip = new AdmZip();
  for (const [path, text] of Object.entries(files)) zip.addFile(path, Buffer.from(text));
  return zip.toBuffer();
}

describe("--level", () => {
  it("finds a level in an archive, by its path or by its name in the mod", () => {
    const other = MAP.replace("10 20 30", "1 2 3");
    const { xscript } = workspace({
      "mod/p.pk4": zipOf({ "maps/a.script": SCRIPT, "maps/a.map": MAP, "maps/b.map": other }),
    });
    expect(xscript("run mod --level a.map").stdout).toBe("10 20 30\n");
    expect(xscript("run mod --level mod/p.pk4/maps/b.map").stdout).toBe("1 2 3\n");
    expect(xscript("run mod --level mod/p.pk4")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("any of 2 levels"),
    });
  });

  it("places the damage in a level that is cut short", () => {
    const { xscript } = workspace({ "a.script": SCRIPT, "a.map": MAP.slice(0, -3) });
    expect(xscript("run a.script --level a.map")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("a.map:3:1: error: this entity is never closed"),
    });
  });
});

describe("a scenario", () => {
  it("changes what it gives of a level's entity", async () => {
    const scenario = "version: 1\nentities: { crate: { position: [2.54, 0, 0] } }";
    expect((await runOnLevel({ "a.script": SCRIPT, "a.map": MAP, "a.yaml": scenario })).output).toBe("100 0 0\n");
  });

  it("is refused for a name that neither it, the level nor the script has", async () => {
    const scenario = "version: 1\nevents: [{ at: 1, use: crat }]";
    const { errors } = await runOnLevel({ "a.script": SCRIPT, "a.map": MAP, "a.yaml": scenario });
    expect(errors).toEqual([expect.stringMatching(/no entity `crat`.*`crate`/)]);
  });

  it("sets console variables", async () => {
    const files = {
      "a.script": 'void main() { sys.println( sys.getcvar( "g_skill" ) ); }',
      "a.yaml": "version: 1\nsettings: { G_Skill: 3 }",
    };
    expect((await runOnLevel(files)).output).toBe("3\n");
  });
});

it("measures a pose from a parent that pitches and rolls", () => {
  const parent = { position: { x: 1, y: 0, z: 0 }, angles: { x: 0, y: 0, z: 90 } };
  const own = { position: { x: 0, y: 2, z: 0 }, angles: { x: 0, y: 30, z: 0 } };
  const near = (...parts: number[]) => ({
    x: expect.closeTo(parts[0]!),
    y: expect.closeTo(parts[1]!),
    z: expect.closeTo(parts[2]!),
  });
  const inWorld = outOfFrame(own, parent);
  expect(inWorld).toEqual({ position: near(1, 0, 2), angles: near(30, 0, 90) });
  expect(intoFrame(inWorld, parent)).toEqual({ position: near(0, 2, 0), angles: near(0, 30, 0) });
});
