import { describe, expect, it } from "vitest";
import { reviewer } from "./support.js";

const review = reviewer("cog");
const LOOP = "for (i = 0; i < 3; i = i + 1)";

describe("a COG symbol", () => {
  it("is the loop's own counter where nothing else can see it", async () => {
    const { text, printed } = await review(`${LOOP} PrintInt(i);`, "int i local");
    expect(text).toContain("for (let i = 0; i < 3; i++)");
    expect(text).not.toContain("private i");
    expect(printed).toBe("0 1 2");
  });

  it("is a local of each method that assigns it first, with its comment", async () => {
    const { text, printed } = await review(
      "n = 2; PrintInt(n); call more; return; more: n = 5; PrintInt(n);",
      "int n local # a count",
    );
    expect(text).toContain("const n = 2; // a count");
    expect(printed).toBe("2 5");
  });

  it("is a loop's own across a wait, if no handler that can run then assigns it", async () => {
    const code = `SetTimer(0.5); ${LOOP} { Sleep(1); PrintInt(i); } return; timer: Print("other");`;
    const { text, printed } = await review(code, "message timer\nint i local");
    expect(text).toContain("for (let i = 0; i < 3; i++)");
    expect(printed).toBe("other 0 1 2");
  });

  it.each([
    ["damaged", "for (let i"],
    ["created", "for (this.i"],
  ])("that counts new things in `%s` is written `%s`", async (message, loop) => {
    const code = `return; ${message}: ${LOOP} CreateThing(shard, GetSenderRef());`;
    expect((await review(code, `message ${message}\ntemplate shard\nint i local`)).text).toContain(loop);
  });

  it.each([
    ["a called label reads it", `${LOOP} call show; return; show: PrintInt(i);`, "0 1 2"],
    ["a called label assigns it", `${LOOP} { call skip; PrintInt(i); } return; skip: i = 5;`, "5"],
    [
      "a timer assigns it during a wait",
      `SetTimer(0.1); ${LOOP} { Sleep(1); PrintInt(i); } return; timer: i = 7;`,
      "7",
    ],
    ["a message assigns it", `${LOOP} { SendMessage(GetSelfCog(), timer); PrintInt(i); } return; timer: i = 7;`, "7"],
    ["one path does not assign it", "if (GetParam(0)) i = 1; PrintInt(i);", "4"],
    ["an index runs on to it", `${LOOP} PrintInt(a0[i]);`, "8 9 2"],
  ])("stays a field when %s", async (_, code, expected) => {
    const { text, printed } = await review(code, "message timer\nint a0=8 local\nint a1=9 local\nint i=4 local");
    expect(text).toContain("private i = 4");
    expect(printed).toBe(expected);
  });
});

describe("COG's flags", () => {
  it("go by their names, as arguments and in tests", async () => {
    const { text } = await review(
      "SetActorFlags(1, 0x8); SetThingFlags(1, 0x110); if (GetThingFlags(1) & 16) SetWallCel(1, 8); if (GetSenderType() == 6) ClearActorFlags(1, -1);",
    );
    expect(text).toContain("setActorFlags(1, ActorFlags.invulnerable)");
    expect(text).toContain("setThingFlags(1, ThingFlags.invisible | 0x100)");
    expect(text).toContain("getThingFlags(1) & ThingFlags.invisible");
    expect(text).toContain("getSenderType() === SenderType.surface");
    expect(text).toContain("setWallCel(1, 8)");
    expect(text).toContain("clearActorFlags(1, -1)");
  });
});

describe("the list of slots", () => {
  const SYMBOLS = "int i local\nint count=3\nint a0=5 local\nint a1=6 local\nint after=7 local";

  it("is left out when an index can reach only fields", async () => {
    const { text, printed } = await review("for (i = 0; i < count; i = i + 1) PrintInt(a0[i]);", SYMBOLS);
    expect(text).not.toContain("slots");
    expect(text).toContain("for (let i");
    expect(printed).toBe("5 6 7");
  });

  it("is there when an index may reach a message", async () => {
    const { text, printed } = await review("PrintInt(a0[0 - count] == startup);", SYMBOLS);
    expect(text).toContain("slots: [");
    expect(printed).toBe("1");
  });
});
