import { mkdirSync, symlinkSync } from "node:fs";
import { relative, sep } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { gatherSources, type InputOptions } from "../../src/cli/inputs.js";
import { gob, zipOf } from "../support/archives.js";
import { workspace } from "../support/command-line.js";

const one = (name: string, content: string | Buffer) => zipOf([{ name, content }]);

/** What the command line would read, each file as `path: text`, and all that it says about it. */
function gatherer(files: Record<string, string | Buffer>) {
  const { root } = workspace(files);
  const said: string[] = [];
  const spy = vi.spyOn(process.stderr, "write").mockImplementation((line) => said.push(String(line)) > 0);
  onTestFinished(() => spy.mockRestore());
  const gather = async (path = ".", options: Partial<InputOptions> = {}) => {
    const { inputs, diagnostics, bases } = await gatherSources({ paths: [`${root}/${path}`], ...options });
    const found = diagnostics.files().flatMap((file) => diagnostics.in(file));
    return {
      bases,
      places: inputs.map((input) => input.path),
      read: inputs.map(({ file }) => `${relative(root, file.path).replaceAll(sep, "/")}: ${file.text}`),
      said: [...said, ...found.map(({ severity, message }) => `${severity}: ${message}`)].join("\n"),
    };
  };
  return { root, gather, said };
}

describe("archives that lie over each other", () => {
  const paks = { "ZZZ.pk3": one("a.scr", "mod"), "pak6.pk3": one("A.scr", "game"), "z_.pk3": one("a.scr", "patch") };

  it("load without regard to case, and say what they hide", async () => {
    const { read, said } = await gatherer(paks).gather();
    expect(read).toEqual(["ZZZ.pk3/a.scr: mod"]);
    expect(said).toMatch(/note: this takes the place of .*pak6.pk3.A.scr[^]*z_.pk3/);
  });

  it("do so inside a zip too, where a loose file wins", async () => {
    const inner = Object.entries(paks).map(([name, content]) => ({ name, content }));
    const { gather } = gatherer({
      "a.zip": zipOf(inner),
      "b.zip": zipOf([{ name: "a.scr", content: "loose" }, ...inner]),
    });
    expect((await gather()).read).toEqual(["a.zip/ZZZ.pk3/a.scr: mod", "b.zip/a.scr: loose"]);
  });

  it("are kept apart when they only share a name", async () => {
    const { gather } = gatherer({ "level.gob": gob("cog\\a.cog", "jk"), "Level.goo": gob("cog\\a.cog", "mots") });
    expect((await gather()).places).toEqual(["Level_goo/cog/a.cog", "level_gob/cog/a.cog"]);
  });

  it("say nothing of an unpacked copy, until it differs", async () => {
    const entries = ["a.cog", "b.cog"].map((name) => ({ name, content: "old" }));
    const { said } = await gatherer({ "m.zip": zipOf(entries), "m/a.cog": "old", "m/b.cog": "new" }).gather();
    expect(said).toMatch(/^note: this takes the place of \S*m.zip.b.cog, which is not read$/);
  });
});

describe("a zip", () => {
  it("may have one name twice, or in two cases", async () => {
    const names = ["a.cog", "a.cog", "b.cog", "B.cog"];
    const zip = zipOf(names.map((name, index) => ({ name, content: `${index}` })));
    const { read, said } = await gatherer({ "m.zip": zip }).gather();
    expect(read).toEqual(["m.zip/B.cog: 3", "m.zip/a.cog: 1", "m.zip/b.cog: 2"]);
    expect(said).toMatch(/warning: .*letter case[^]*warning: .*two entries/);
  });

  it.each([
    ["tür.cog", Buffer.from("t\x81r.cog", "latin1"), undefined],
    ["да.cog", Buffer.from("\xa4\xa0.cog", "latin1"), "cp1251"],
    ["表.cog", Buffer.from("\x95\x5c.cog", "latin1"), "shift_jis"],
    ["да.cog", Buffer.from("да.cog"), undefined],
  ])("names %s", async (expected, name, encoding) => {
    const { gather } = gatherer({ "m.zip": zipOf([{ name, content: "" }]) });
    expect((await gather("m.zip", { encoding })).places).toEqual([expected]);
  });

  it("may have bytes before and after it", async () => {
    const zip = Buffer.concat([Buffer.alloc(5000, "MZ"), one("a.cog", "text"), Buffer.alloc(70_000)]);
    expect((await gatherer({ "m.zip": zip }).gather()).read).toEqual(["m.zip/a.cog: text"]);
  });

  it.each([
    ["password", zipOf([{ name: "a.cog", content: "?", flags: 1 }])],
    ["Deflate64", zipOf([{ name: "a.cog", content: "?", method: 9 }])],
    [".rar file", Buffer.from("Rar!\x1a\x07")],
  ])("is not called damaged for its %s", async (cause, zip) => {
    const { said } = await gatherer({ "m.zip": zip }).gather();
    expect([said.includes(cause), said.includes("damaged")]).toEqual([true, false]);
  });
});

describe("what cannot be read is named:", () => {
  it("another kind of archive", async () => {
    const { said } = await gatherer({ "a.cog": "", "more.rar": "" }).gather();
    expect(said).toMatch(/1 archive that must be unpacked first: .*more.rar/);
  });

  it.runIf(process.platform === "linux")("a folder, and a link to nothing", async () => {
    const { root, gather } = gatherer({ "a.cog": "" });
    mkdirSync(Buffer.from(`${root}/t\x81r`, "latin1"));
    symlinkSync("gone", `${root}/b.cog`);
    expect((await gather()).said).toMatch(/error: .*no such file[^]*error: .*not valid Unicode/);
  });

  it("a damaged pak in a base", async () => {
    const { root, gather, said } = gatherer({ "a.scr": "", "main/pak0.pk3": "cut" });
    (await gather("a.scr", { base: [`${root}/main`] })).bases[0]!.read("global/a.scr");
    expect(said.join()).toMatch(/pak0.pk3 in the base cannot be read/);
  });
});

describe("wildcards", () => {
  const files = { "[X] (2)/A.COG": "", "[X] (2)/b.scr": "", "[X] (2)/notes.txt": "", "[X] (2)/deep/c.cog": "" };

  it.each<[string, string[], InputOptions["from"]?]>([
    ["[X] (2)/*.cog", ["A.COG"]],
    ["[X] (?)\\?.*", ["A.COG", "b.scr"]],
    ["**/*.cog", ["A.COG", "c.cog"]],
    ["[X] (2)/*.*", ["A.COG", "c.cog"], "cog"],
    ["*/*.txt", ["notes.txt"], "mohaa"],
  ])("%s", async (pattern, places, from) => {
    expect((await gatherer(files).gather(pattern, { from })).places).toEqual(places);
  });

  it("that match nothing are wrong usage", async () => {
    await expect(gatherer(files).gather("*.uc")).rejects.toThrow("no script, folder or archive matches");
  });

  it("put a later pak first among the bases", async () => {
    const { root, gather } = gatherer({ "a.scr": "", "Pak0.pk3": zipOf([]), "pak1.pk3": zipOf([]) });
    expect((await gather("a.scr", { base: [`${root}/*.pk3`] })).bases.map(({ name }) => name)).toEqual([
      "pak1",
      "Pak0",
    ]);
  });
});
