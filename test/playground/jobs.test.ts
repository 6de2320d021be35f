import { describe, expect, test } from "vitest";
import { goldenExamples } from "../../bin/build-examples.js";
import { convert } from "../../src/index.js";
import { asGameFile } from "../../src/pipeline/game-file.js";
import { outputLinesFor, sourceLinesFor } from "../../src/playground/page/counterparts.js";
import { guessLanguage, loneScript, openFiles } from "../../src/playground/page/workspace.js";
import { perform } from "../../src/playground/worker/perform.js";
import { translate } from "../../src/playground/worker/translate.js";

const examples = await goldenExamples();
const trap = examples.find(({ name }) => name === "trap.cog")!;
const lineOf = (text, part) => text.split("\n").findIndex((line) => line.includes(part)) + 1;
const FIRING = lineOf(trap.files["trap.cog"], "FireProjectile");
const only = (line) => ({ first: line, last: line });
const cog = (code) => loneScript(`symbols\nmessage startup\nend\ncode\nstartup:\n${code}\nreturn;\nend\n`, "cog");

describe("translating", () => {
  test.each(examples.filter(({ name }) => /^(trap|beacon|outpost)\b/.test(name)))(
    "$language $name gives what the library gives, and its language is recognised",
    async (example) => {
      const { output } = await translate(example, "ts");
      const [{ path, text }] = output.listings;
      expect(text).toBe((await convert(example.files)).files[path]);
      expect(guessLanguage(example.files[example.open])).toBe(example.language);
    },
  );

  test.each(["ts", "ir", "doom3"])("a line and its counterpart in %s lead to each other", async (format) => {
    const [{ text, origins }] = (await translate(trap, format)).output.listings;
    const lines = outputLinesFor(origins, only(FIRING));
    expect(lines.map((line) => text.split("\n")[line - 1]).join("\n")).toMatch(/fire_?Projectile/i);
    for (const line of lines) expect(sourceLinesFor(origins, only(line))).toEqual([FIRING]);
  });

  test("the later lines of a statement lead to all of its output", async () => {
    const [{ text, origins }] = (await translate(cog('Print(\n"a"\n);'), "ts")).output.listings;
    expect(outputLinesFor(origins, only(7))).toEqual([lineOf(text, '"a"')]);
  });

  test("an error is given once, and is the reason for there being no output", async () => {
    const { problems, output } = await translate(cog("x = ;"), "ts");
    expect(problems.filter(({ severity }) => severity === "error")).toMatchObject([{ path: "untitled.cog", line: 6 }]);
    expect(output).toMatch(/^Line 6: /);
  });
});

test("a refused port gives its own reason, and not that of the stricter check", async () => {
  const weapon = loneScript(
    'object weapon_flare : weapon_base { void init(); };\nvoid weapon_flare::init() { weaponState("Idle", 0); }',
    "doom3",
  );
  expect((await translate(weapon, "cog")).output).toContain("cannot be ported");
});

describe("running", () => {
  test("each moment is in the lane of its handler, and an event leads to its line of the scenario", async () => {
    const {
      tracks: [{ moments }],
      remarks,
    } = await perform(trap, undefined);
    expect(remarks).toMatchObject([{ tone: "good", text: expect.stringContaining("5 of 5") }]);
    expect(new Set(moments.map(({ lane }) => lane))).toEqual(
      new Set(["startup", "activated", "sweep", "(scenario)", "(world)"]),
    );
    expect(moments.find(({ text }) => text.startsWith("FireProjectile"))).toMatchObject({
      lane: "sweep",
      place: { line: FIRING },
    });
    expect(moments.find(({ text }) => text === "use lever").place).toEqual({
      path: "scenario.yaml",
      line: lineOf(trap.scenario, "use: lever"),
    });
  });

  test("an example has the other scripts that its scenario places", async () => {
    const { remarks } = await perform(
      examples.find(({ name }) => name === "sound_switch.cog"),
      undefined,
    );
    expect(remarks).toMatchObject([{ tone: "good" }]);
  });

  test("a port's moments lead to the original's lines", async () => {
    const { tracks, remarks } = await perform(trap, "doom3");
    expect(remarks[0]).toMatchObject({ tone: "good", text: expect.stringContaining("does the same") });
    const shots = tracks.map(({ moments }) =>
      moments.find(({ kind, text }) => kind === "effect" && text.startsWith("spawn")),
    );
    expect(shots.map(({ place }) => place)).toEqual(Array(2).fill({ path: "trap.cog", line: FIRING }));
  });

  test("the first difference is marked in both runs", async () => {
    // Doom 3 has only floats, which cannot hold this number.
    const script = loneScript(
      "symbols\nmessage startup\nint big=16777217\nend\ncode\nstartup:\nPrintInt(big);\nreturn;\nend",
      "cog",
    );
    const { tracks, remarks } = await perform(script, "doom3");
    expect(remarks[0]).toEqual({ tone: "bad", text: "The Doom 3 port differs." });
    const marked = tracks.map(({ moments }) => moments.filter(({ differs }) => differs).map(({ text }) => text));
    expect(marked).toEqual([['print "16777217"'], ['print "16777216"']]);
  });

  test("a runaway is stopped at its line, and only so much of it is kept", async () => {
    const {
      tracks: [{ moments, omitted, printed }],
      remarks,
    } = await perform(cog('while (1) Print("again");'), undefined);
    expect(remarks).toMatchObject([{ tone: "bad", place: { line: 6 } }]);
    expect([moments.length, omitted > 0, printed.length]).toEqual([5000, true, 100_001]);
  });

  test("a script with no scenario gets the starter, and a faulty scenario is not run", async () => {
    expect((await perform({ ...trap, scenario: undefined }, undefined)).starter).toContain("lever");
    expect(await perform({ ...trap, scenario: "version: 1\nevnts: []" }, undefined)).toMatchObject({
      tracks: [],
      problems: [{ path: "scenario.yaml", line: 2 }],
    });
  });
});

describe("files", () => {
  const open = (files) =>
    openFiles(
      Object.entries(files).map(([name, content]) => new File([content], name)),
      trap,
    );

  test("are decoded as the command line does, with a scenario and includes beside them", async () => {
    expect(await open({ "a.uci": "", "A.uc": Uint8Array.of(0xe9, 13, 10), "A.yaml": "version: 1" })).toEqual({
      language: "unreal",
      files: { "a.uci": "", "A.uc": "é\n" },
      open: "A.uc",
      scenario: "version: 1",
    });
    expect(await open({ "x.yaml": "version: 1" })).toEqual({ ...trap, scenario: "version: 1" });
    expect((await open({ "notes.txt": "class Door extends Actor;" })).open).toBe("Door.uc");
  });

  test("that are no scripts, or of two languages, are refused", async () => {
    await expect(open({ "a.png": "PNG" })).rejects.toThrow("a.png is not a script");
    await expect(open({ "a.cog": "", "b.scr": "" })).rejects.toThrow("b.scr is not COG");
  });

  test("of a port are saved as the game reads them", () => {
    expect([...asGameFile("é?\n", "unreal")]).toEqual([0xe9, 0x3f, 13, 10]);
    expect([...asGameFile("я", "cog")]).toEqual([0xd1, 0x8f]);
    expect([...asGameFile("я", "unreal")]).toEqual([0xff, 0xfe, 0x4f, 0x04]);
  });
});
