import { describe, expect, it } from "vitest";
import { doom3Target } from "../../backends/doom3/index.js";
import { eventsOf } from "../../src/engines/doom3/game-events.js";
import { GAMES } from "../../src/engines/doom3/games.js";
import { convert } from "../../src/index.js";
import { nativeOf } from "../../src/port/recipes/rule.js";
import { codes, converted, findings, main } from "./support.js";

describe("the games that build on Doom 3", () => {
  it.each(GAMES)("%s has every event that its ports use", (game) => {
    const table = doom3Target(game).methods[0]!;
    const code = table
      .names()
      .flatMap((name) => table.rules(name).map(({ formula }) => formula && nativeOf(formula)?.template));
    const used = [...code.join("\n").matchAll(/(?:sys|\})\.(\w+)\(/g)].map(([, name = ""]) => name);
    expect(used.length).toBeGreaterThan(80);
    expect(used.filter((name) => !eventsOf(game).has(name))).toEqual([]);
  });

  it.each([
    ["quake4", "$marine.becomePassive( 1 );", "function becomePassive(self: Receiver, ignoreEnemies: number): void"],
    ["tdm", "float n = sys.pow( 2, 3 );", "function pow(self: Receiver, base: number, exponent: number): number"],
    ["prey", '$lamp.setFloatKey( "glow", 2 );', "function setFloatKey(self: Receiver, key: string,"],
  ])("%s needs no base for its own events", async (dialect, code, declaration) => {
    const { diagnostics, files } = await converted(main(code), { dialect });
    expect([diagnostics, files["a.ts"]]).toEqual([[], expect.stringContaining(declaration)]);
  });

  it("checks the types of an event's arguments, and of its declaration", async () => {
    expect(await codes(main('sys.pow( "two", 3 );'), { dialect: "tdm" })).toEqual(["type-mismatch"]);
    expect(await findings("scriptEvent void open();", { dialect: "tdm" })).toMatchObject([
      { code: "unknown-event", message: expect.stringContaining("The Dark Mod has no event `open`") },
    ]);
  });

  it("knows Prey by its events, and lets a component be a first value there", async () => {
    expect(await codes(main("vector v; float x = v_x; sys.waitForSilence( $jen, x );"))).toEqual(["event-cannot-wait"]);
  });

  it("keeps a port's names off the game's events", async () => {
    const cog =
      "symbols\nmessage startup\nflex ceil=2 local\nend\ncode\nstartup:\nceil = ceil + 1; PrintInt(ceil);\nend\n";
    const { files } = await convert({ "a.cog": cog }, { to: "doom3", toDialect: "tdm" });
    expect(files["a.script"]).toContain("float ceil_ = 2;");
  });
});
