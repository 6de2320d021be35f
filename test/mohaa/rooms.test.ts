import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { portProgram } from "../../src/pipeline/port.js";
import { workspace } from "../support/command-line.js";
import { recordingsIn, roundedTo, runOnLevel, setUp, type Folder } from "../support/recordings.js";

/** The port's script, level and scenario, and what is left to do by hand. */
async function ported(files: Folder) {
  const { program, ...request } = await setUp(files);
  const { value } = await portProgram(program!, { ...request, to: "mohaa" }).next();
  const written = value.outputs.filter(({ path }) => !path.endsWith(".md"));
  return {
    files: Object.fromEntries(written.map(({ path, text }) => [path, text])),
    script: written[0].text as string,
    map: written.find(({ path }) => path.endsWith(".map")).text as string,
    manual: value.port.uses.flatMap(({ fidelity, what }) => (fidelity === "manual" ? what : [])),
  };
}

describe.each<Language>(["cog", "doom3"])("an everyday %s script, in its MOHAA room", (language) => {
  it.each(recordingsIn(`test/cases/${language}/everyday`, language))("%s", async (_, files, recorded) => {
    const { output, errors, diagnostics } = await runOnLevel((await ported(files)).files);
    expect([...errors, ...diagnostics.map(({ message }) => message)]).toEqual([]);
    expect(roundedTo(recorded, output)).toBe(recorded);
  });
});

it("run says which script it takes when none has the level's name", () => {
  const files = { "mod/a.scr": 'println "a"', "mod/b.scr": 'println "b"', "c.map": '{\n"classname" "worldspawn"\n}' };
  const { stdout, stderr } = workspace(files).xscript("run mod --level c.map");
  expect([stdout, stderr]).toEqual([
    "a\n",
    expect.stringMatching(/No script has the name of c\.map, so .*a\.scr runs/),
  ]);
});

describe("a MOHAA room", () => {
  const doom = (script: string, entities: string, events = "[]") =>
    ported({ "a.script": script, "a.yaml": `version: 1\nuntil: 6\nentities: { ${entities} }\nevents: ${events}` });

  it("has the game's own orders for a move that is waited for", async () => {
    const { script } = await doom("void main() { $lift.moveTo($top); sys.waitFor($lift); }", "lift: {}, top: {}");
    expect(script).toMatch(/\$\w*lift moveto \$\w*top\s+\$\w*lift waitmove/);
  });

  it("eases a script object, and leaves that to be done by hand for a character", async () => {
    const script = "void main() { $lift.accelTime(1); }";
    expect((await doom(script, "lift: {}")).manual).toEqual([]);
    expect((await doom(script, "lift: { kind: character }")).manual).toEqual(["accelTime"]);
  });

  it("turns a bound mover to angles of the level", async () => {
    const script = `void main() { $arm.bind($base); $arm.rotateOnce('0 30 0'); sys.waitFor($arm);
      vector way = $arm.getWorldOrigin(); sys.println(way); }`;
    const { files } = await doom(script, "base: { angles: [0, 90, 0] }, arm: { position: [2.54, 0, 0] }");
    expect(roundedTo("100 0 0\n", (await runOnLevel(files)).output)).toBe("100 0 0\n");
  });

  it("keeps a key's text as text", async () => {
    const entities = `sign: { keys: { words: 'say "hi" } {' } }`;
    const { files } = await doom('void main() { sys.println($sign.getKey("words")); }', entities);
    expect((await runOnLevel(files)).output).toBe('say "hi" } {\n');
  });

  it("does not take the player's start in a zone for his coming in", async () => {
    const cog = `symbols\nmessage entered\nmessage exited\nsector hall\nend\ncode
      entered: Print("in"); return;\nexited: Print("out"); return;\nend`;
    const yaml = `version: 1\nuntil: 4\nentities: { hall: { kind: zone } }
events: [{ at: 1, exit: hall }, { at: 2, enter: hall }]`;
    expect((await runOnLevel((await ported({ "a.cog": cog, "a.yaml": yaml })).files)).output).toBe("out\nin\n");
  });

  it("gives a shot its template's damage, and the player the original's health", async () => {
    const cog = `symbols\nmessage startup\nthing gun\ntemplate bolt=+bolt\nend\ncode\nstartup:
      FireProjectile(gun, bolt, -1, -1, '0 0 0', '0 0 0', 1, 0, 0, 0); Sleep(1);
      PrintInt(GetThingHealth(GetLocalPlayerThing())); return;\nend`;
    const yaml = `version: 1\nuntil: 3\nentities: { gun: { position: [-8, 0, 0.5] } }\ntemplates: { +bolt: { damage: 7 } }`;
    expect((await runOnLevel((await ported({ "a.cog": cog, "a.yaml": yaml })).files)).output).toBe("93\n");
  });
});
