import { expect, it } from "vitest";
import { convert, type Language } from "../../src/index.js";
import { programOf } from "../support/programs.js";
import { verified } from "./support.js";

const textOf = async (files: Record<string, string>, to: Language) =>
  Object.values((await convert(files, { to })).files).join("\n");

it("a cog finds a template whose name is in a variable", async () => {
  const code = `kind = "Spark"; sys.wait(1); sys.spawn(kind); kind = "Smoke"; sys.wait(1); sys.spawn(kind);`;
  const files = programOf("doom3", code, "string kind;");
  expect((await verified(files, "cog")).verdict).toMatchObject({ outcome: "same", compared: 2 });

  const capitalised = (text: string) => text.replace('"spark"', '"Spark"');
  expect((await verified(files, "cog", undefined, capitalised)).verdict.outcome).toBe("different");
});

it("-1 for a cog's asset names none", async () => {
  const files = programOf("cog", "PlaySoundLocal(chime, 1, 0, 0);", "sound chime=-1 local");
  expect(await textOf(files, "doom3")).not.toMatch(/"[-_]1/);
});

it("Doom 3 gets one definition for a model with and without its extension", async () => {
  const text = await textOf(programOf("mohaa", "spawn models/fx/puff.tik\nspawn models/fx/puff"), "doom3");
  expect(text.match(/entityDef .*/g)).toEqual(['entityDef "models/fx/puff" {']);
});

it("a Doom 3 sound does not start with a digit", async () => {
  const files = programOf("cog", "PlaySoundLocal(zap, 1, 0, 0);", "sound zap=00zap.wav local");
  expect(await textOf(files, "doom3")).toContain('"_00zap.wav"');
});

it("a model in MOHAA is a .tik", async () => {
  const files = programOf("cog", "SetThingModel(crate, broken);", "thing crate\nmodel broken=crate2.3do local");
  expect(await textOf(files, "mohaa")).toContain('"crate2.tik"');
});

it("what a script spawns and then turns is a script model in MOHAA", async () => {
  const symbols = "thing spot\ntemplate shard=shard00 local\nint piece local";
  const files = programOf("cog", "piece = CreateThing(shard, spot); SetThingRotVel(piece, '0 90 0');", symbols);
  expect(await textOf(files, "mohaa")).toContain('spawn "script_model"');
});

it("the starter gives a mover each frame that the script names", async () => {
  const files = programOf("cog", "MoveToFrame(camera, 9, 80);", "thing camera");
  expect(await textOf(files, "mohaa")).toContain("sample_camera_frame9");
});
