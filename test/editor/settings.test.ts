import { join } from "node:path";
import { expect, it } from "vitest";
import { z } from "zod";
import { gatherSources } from "../../src/cli/inputs.js";
import { settingsSchema } from "../../src/cli/settings-schema.js";
import { workspace } from "../support/command-line.js";

const settings = (more: object) => JSON.stringify({ version: 1, ...more }, undefined, "\t");
const COG = "symbols\nmessage startup\nend\ncode\nstartup:\nPrintInt(lost);\nreturn;\nend\n";
const GAME = {
  "game/Engine/Classes/Lamp.uc": "class Lamp extends Actor;\nvar int Watts;",
  "other/Lamp.uc": "class Lamp extends Actor;",
  "mod/src/Shared/Classes/Bulb.uc": "class Bulb extends Lamp;\nvar int Hours;",
  "mod/src/Main/Classes/Spot.uc": "class Spot extends Bulb;\nfunction F() { Watts = Hours; }",
  "mod/src/a.cog": COG,
  "mod/xscript.json": settings({ root: "src", bases: ["..\\game"], dialect: "mots", ignore: ["undeclared-symbol"] }),
};

it("has its published schema", async () => {
  const schema = `${JSON.stringify(z.toJSONSchema(settingsSchema, { io: "input" }), undefined, 2)}\n`;
  await expect(schema).toMatchFileSnapshot(`${process.cwd()}/docs/schemas/xscript.json`);
});

it("gives `check` its root, bases, dialect and ignored codes", () => {
  const { stderr, status } = workspace(GAME).xscript("check --strict --config mod/xscript.json");
  expect(stderr).toMatch(/^Checked 3 files \(COG: mots; UnrealScript: ue\d\) in .*: 0 errors, 0 warnings/);
  expect(status).toBe(0);
});

it("is found above a file, whose package sees the mod's others", async () => {
  const { root } = workspace(GAME);
  const { bases } = await gatherSources({ paths: [join(root, "mod/src/Main/Classes/Spot.uc")] });
  expect(bases.map(({ name }) => name)).toEqual(["src", "game"]);
});

it("gives way to flags", async () => {
  const { root } = workspace(GAME);
  const paths = [join(root, "mod/src")];
  const flagged = await gatherSources({ paths, base: [join(root, "other")], dialect: "jk" });
  expect([flagged.bases.map(({ name }) => name), flagged.dialect]).toEqual([["other"], "jk"]);
  const without = await gatherSources({ paths, config: false });
  expect([without.bases, without.dialect]).toEqual([[], undefined]);
});

it("keeps a base inside the root from being an input", async () => {
  const { root } = workspace({ "xscript.json": settings({ bases: ["game"] }), "game/a.cog": COG, "b.cog": COG });
  expect((await gatherSources({ paths: [root] })).inputs.map(({ path }) => path)).toEqual(["b.cog"]);
});

it.each([
  ["{ version: 1 }", /xscript.json is not valid JSON/],
  [settings({ version: 2 }), /xscript.json:2: `version`: this xscript reads version 1/],
  [settings({ base: ["x"] }), /xscript.json:3: `base` means nothing here/],
  [settings({ dialect: "ut" }), /xscript.json:3: `dialect`: expected one of/],
  [settings({ bases: ["gone"] }), /xscript.json:4: there is no folder or archive gone/],
  [settings({ root: "gone" }), /xscript.json:3: there is no folder gone/],
])("names the line of a mistake: %#", async (text, message) => {
  const { root } = workspace({ "xscript.json": text, "a.cog": COG });
  await expect(gatherSources({ paths: [root] })).rejects.toThrow(message);
});
