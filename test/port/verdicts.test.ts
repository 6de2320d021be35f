import { describe, expect, it } from "vitest";
import { convert } from "../../src/index.js";
import { verified } from "./support.js";

const cog = (code: string, symbols = "") => ({
  "a.cog": `symbols\nmessage startup\n${symbols}\nend\ncode\nstartup:\n${code}\nreturn;\nend\n`,
});

describe("verify", () => {
  it("proves nothing when nothing was compared", async () => {
    const { verdict } = await verified(cog("count = 1;", "int count local"), "doom3");
    expect(verdict).toMatchObject({
      outcome: "not-proven",
      gaps: [{ text: expect.stringContaining("nothing was compared") }],
    });
  });

  it("proves nothing when both sides skip a call, and names it", async () => {
    const { verdict } = await verified(cog('Print("a");\nCreateBackpack(0);'), "mohaa");
    expect(verdict.outcome).toBe("not-proven");
    expect(verdict.gaps[0]!.text).toMatch(/^Line 8: `CreateBackpack` is left to do by hand/);
  });

  it("proves nothing of an effect that the port's run does not show", async () => {
    const { verdict } = await verified(cog('Print("a");\nSetPlayerScore(0, 3);'), "doom3");
    expect(verdict).toMatchObject({
      outcome: "not-proven",
      gaps: [{ text: expect.stringContaining("`score` of player") }],
    });
  });

  it("lets a manual call pass that the scenario never reaches", async () => {
    const { verdict } = await verified(cog('Print("a");\nif (Rand() > 2) CreateBackpack(0);'), "mohaa");
    expect(verdict).toMatchObject({ outcome: "same", gaps: [], compared: 1 });
  });
});

describe("what is left to do by hand", () => {
  const manual = async (files: Record<string, string>) => {
    const { diagnostics, files: written } = await convert(files, { to: "doom3" });
    return { found: diagnostics.filter(({ code }) => code === "port-manual"), text: written["a.script"] };
  };

  it("includes a call on the result of a manual one, and marks it", async () => {
    const { found, text } = await manual(cog("it = CreateBackpack(0);\nDestroyThing(it);", "thing it local"));
    expect(found.map(({ line }) => line)).toEqual([7, 8]);
    expect(text).toMatch(/TODO: DestroyThing \(a.cog:8\).*\n\tit.remove/);
  });

  it("includes a call whose helper needs what the entity's class cannot do", async () => {
    const { diagnostics } = await convert(
      { "a.scr": "main:\n$lift moveup 8\n$lift waitmove\n$lift waittill death\nend\n" },
      { to: "doom3" },
    );
    expect(diagnostics.filter(({ code }) => code === "port-manual")).toMatchObject([{ line: 4 }]);
  });

  it("includes text that the game's encoding lacks", async () => {
    expect((await manual(cog('Print("дверь");'))).found).toMatchObject([
      { line: 7, message: expect.stringContaining("encoding") },
    ]);
    expect((await manual(cog('Print("déjà?");'))).found).toEqual([]);
  });
});
