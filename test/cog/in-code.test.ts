import { describe, expect, it } from "vitest";
import { convert, type Language } from "../../src/index.js";
import { verified } from "../port/support.js";

function cog(symbols: string, code: string) {
  return { "a.cog": `symbols\n${symbols.replaceAll(", ", "\n")}\nend\ncode\n${code}\nend\n` };
}

/** The reasons of what the report leaves to do by hand. */
async function manualIn(symbols: string, code: string, to: Language = "mohaa") {
  const { files } = await convert(cog(`message startup, ${symbols}`, `startup: ${code} return;`), { to });
  const [, report = ""] = Object.entries(files).find(([path]) => path.endsWith(".md")) ?? [];
  return [...report.split("## Approximate")[0]!.matchAll(/^\| \d+ \| .* \| (.*) \|$/gm)].map(([, why]) => why);
}

describe("a port of a cog", () => {
  it.each(["mohaa", "doom3", "unreal"] as const)("shows in %s the focus of whichever camera is current", async (to) => {
    const files = cog(
      "message startup, thing high, thing low",
      `startup: Sleep(1); SetCameraFocus(1, high); Sleep(1); SetCurrentCamera(1); Sleep(1); SetCameraFocus(1, low);
       Sleep(1); SetCurrentCamera(0); return;`,
    );
    const scenario = "version: 1\nuntil: 5\nentities: { high: { position: [5, 0, 3] }, low: { position: [9, 0, 1] } }";
    const { verdict } = await verified(files, to, scenario);
    expect(verdict.difference).toBeUndefined();
    const cuts = verdict.timelines.port.flatMap((entry) =>
      entry.type === "effect" && entry.kind === "camera" ? [[Math.round(entry.time), entry.details[0]]] : [],
    );
    expect(cuts).toEqual([
      [2, "high"],
      [3, "low"],
      [4, ""],
    ]);
  });

  it("passes over a verb that no game has, but not one of another game", async () => {
    expect(await manualIn("thing door", "Jiggle(door);")).toEqual([]);
    expect(await manualIn("thing door", "jkBeginCutscene(); PlayVoice(door, 1, 1, 0);")).toContainEqual(
      expect.stringContaining("is no verb of this game"),
    );
  });

  it("leaves a test of flags that it does not know to do by hand", async () => {
    expect(await manualIn("thing door", 'if (GetThingFlags(door) & 0x10) Print("hidden");')).toEqual([]);
    expect(await manualIn("thing door", 'if (GetThingFlags(door) & 0x40) Print("standable");')).toEqual([
      "the thing flags 0x40 have no engine-neutral meaning yet",
    ]);
  });

  it("does not pretend to know a player's sector where the room has none", async () => {
    const code = "SetSectorLight(GetThingSector(GetLocalPlayerThing()), 1, 0);";
    expect(await manualIn("thing door", code)).toContainEqual(expect.stringContaining("which zone"));
  });

  it("leaves the capture of a spawned thing to do by hand, if the cog is to hear of its touches", async () => {
    const code = 'CaptureThing(CreateThing(mine, spot)); return; touched: Print("bang");';
    expect(await manualIn("message touched, template mine=+mine, thing spot nolink", code)).toEqual([
      "a port hears `touched` only from the things that the level gives it",
    ]);
  });

  it("hears a level's thing only while it has captured it", async () => {
    const files = cog(
      "message startup, message activated, thing lever nolink",
      `startup: Sleep(2); CaptureThing(lever); return; activated: Print("pulled"); ReleaseThing(lever); return;`,
    );
    const uses = [1, 3, 4].map((at) => `{ at: ${at}, use: lever }`).join();
    const { verdict } = await verified(
      files,
      "mohaa",
      `version: 1\nuntil: 5\nentities: { lever: { position: [5, 0, 0] } }\nevents: [${uses}]`,
    );
    const printed = verdict.timelines.port.flatMap((entry) => (entry.type === "print" ? Math.round(entry.time) : []));
    expect(printed).toEqual([3]);
    expect(verdict.outcome).toBe("same");
  });
});
