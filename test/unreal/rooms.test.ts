import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { portModule } from "../../src/pipeline/port.js";
import { verifyPort } from "../../src/pipeline/verify.js";
import { workspace } from "../support/command-line.js";
import { recordingsIn, roundedTo, setUp, type Folder } from "../support/recordings.js";

async function ported(files: Folder, toDialect?: string) {
  const { program, level, scenario, diagnostics } = await setUp(files);
  const module = program!.modules.find(({ id }) => id.source === program!.inputs[0]!.file)!;
  const port = (await portModule(program!, module, { to: "unreal", toDialect, level, scenario, diagnostics }))!;
  const verdict = await verifyPort(program!, port, { to: "unreal" });
  const printed = verdict.timelines.port.flatMap((entry) => (entry.type === "print" ? entry.text : [])).join("");
  return { port, verdict, printed };
}

describe.each<Language>(["cog", "doom3", "mohaa"])("an everyday %s script, in its UT2004 room", (language) => {
  it.each(recordingsIn(`test/cases/${language}/everyday`, language))("%s", async (_, files, recorded) => {
    const { verdict, printed } = await ported(files);
    expect(verdict.failures).toEqual([]);
    expect(roundedTo(recorded, printed)).toBe(recorded);
    expect(verdict.difference).toBeUndefined();
    expect(verdict.gaps).toEqual([]);
  });
});

describe.each(["ue1", "ue3"])("an everyday script, in its %s room", (dialect) => {
  it.each<[Language, string]>([
    ["cog", "damaging_sector"],
    ["doom3", "crusher_cycle"],
    ["mohaa", "teleporter_pads"],
    ["mohaa", "rotating_bridge"],
  ])("%s %s", async (language, name) => {
    const [, files, recorded] = recordingsIn(`test/cases/${language}/everyday`, language).find(
      ([own]) => own === name,
    )!;
    const { verdict, printed } = await ported(files, dialect);
    expect(verdict.failures).toEqual([]);
    expect(roundedTo(recorded, printed)).toBe(recorded);
  });
});

describe("a port to UT2004", () => {
  it.each<[Language, string]>([
    ["mohaa", "door_automatic"],
    ["mohaa", "door_locked"],
    ["mohaa", "trigger_count"],
    ["doom3", "door_player_near"],
  ])("prints what %s did for %s", async (language, name) => {
    const [, files, recorded] = recordingsIn(`test/cases/${language}/world`, language).find(([own]) => own === name)!;
    expect(roundedTo(recorded, (await ported(files)).printed)).toBe(recorded);
  });

  it("gives a template that its level describes a class, whose shots hurt once", async () => {
    const gun = `symbols\nmessage startup\nthing gun\ntemplate bolt=+bolt\nend\ncode
      startup: Sleep(0.5); FireProjectile(gun, bolt, -1, -1, '0 0 0', '0 0 0', 1, 0, 0, 0); Sleep(2);
      PrintFlex(GetThingHealth(GetLocalPlayerThing())); return;\nend`;
    const world = `version: 1\nuntil: 4\nentities: { gun: { kind: marker, position: [-10, 0, 0] } }
templates: { +bolt: { speed: 10, damage: 30 } }`;
    const { port, verdict, printed } = await ported({ "gun.cog": gun, "gun.yaml": world });
    expect(port.files.find(({ path }) => path === "Bolt.uc")?.text).toMatch(/PortedShot[^]*Speed=500.0\s+Damage=30.0/);
    expect([printed, verdict.difference]).toEqual(["70.000000\n", undefined]);
  });

  it("shares its support classes, which grow to serve the ports of an earlier run", () => {
    const cog = (code: string) => `symbols\nmessage startup\nthing a\nend\ncode\nstartup: ${code} return;\nend\n`;
    const { xscript, read } = workspace({
      "hurt.cog": cog("DamageThing(a, 5, 1, a);"),
      "heal.cog": cog("HealThing(a, 5);"),
      "play.cog": cog('PlaySoundThing(LoadSound("a.wav"), a, 1, -1, -1, 0);'),
    });
    expect(xscript("convert hurt.cog heal.cog --to unreal -o out").status).toBe(0);
    expect(xscript("convert play.cog --to unreal -o out").status).toBe(0);
    expect(read("out/PortedScript.uc")).toMatch(/function HealActor[^]*function Hurt[^]*function int PlaySoundOn/);
  });
});
