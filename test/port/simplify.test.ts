import { expect, it } from "vitest";
import { convert, type Language } from "../../src/index.js";
import { printedByPort } from "./support.js";

const cog = (symbols: string, code: string) => ({ "a.cog": `symbols\n${symbols}\nend\ncode\n${code}\nend\n` });
const portOf = async (files: Record<string, string>, to: Language) =>
  Object.values((await convert(files, { to })).files)[0]!;

it("drops the context of a message that only one sender can give", async () => {
  const files = cog(
    "message activated\nthing lever linkid=1",
    `activated: if (GetSenderId() != 1) return; Print("on"); return;`,
  );
  expect(await portOf(files, "mohaa")).not.toContain("senderId");
});

it("keeps the author's constants and functions, even those used once", async () => {
  const files = cog(
    "message startup\nint laps=3 local",
    "startup: call report; return;\nreport: if (laps > 0) PrintInt(laps); return;",
  );
  expect(await portOf(files, "unreal")).toMatch(/function Report\(\)\s+\{\s+if \(Laps > 0\)/);
});

it("makes a bool of an int that is only a flag, and still prints it as a number", async () => {
  const files = cog(
    "message startup\nint lit=0 local",
    "startup: if (lit == 0) lit = 1; if (lit) PrintInt(lit); return;",
  );
  expect(await portOf(files, "unreal")).toContain("var bool Lit;");
  expect(await printedByPort(files, "unreal")).toBe("1\n");
});

it("needs no helper to name things by a Doom 3 counter", async () => {
  const files = { "a.script": `void main() { float i; for (i = 1; i < 3; i++) { sys.println("door" + i); } }` };
  expect(await portOf(files, "unreal")).not.toContain("Text");
  expect(await printedByPort(files, "unreal")).toBe("door1\ndoor2\n");
});

it("keeps a constant and a parameter in the target's units if they only go to the engine", async () => {
  const files = {
    "a.script": `#define PACE 30\nvoid lower(vector way) { $hook.speed(PACE); $hook.setLinearVelocity(way); }
      void main() { lower('0 0 -30'); lower('0 30 0'); }`,
  };
  const text = await portOf(files, "mohaa");
  expect(text).toContain("PACE = 40.0");
  expect(text).toContain("lower (0 0 -40)");
  expect(text).not.toContain("1.333");
});

it("keeps a Doom 3 array in keys", async () => {
  const files = cog(
    "message startup\nint a0=4 local\nint a1=0 local\nint a2=6 local\nint i local",
    "startup: for (i = 0; i < 3; i = i + 1) { a0[i] = a0[i] + 1; PrintInt(a0[i]); } return;",
  );
  expect(await portOf(files, "doom3")).not.toContain("index ==");
  expect(await printedByPort(files, "doom3")).toBe("5\n1\n7\n");
});

it("writes a switch where the target has one", async () => {
  const files = {
    "a.scr": `for (local.i = 0; local.i < 4; local.i++) { switch (local.i) {
    case 0: println "a"; break\ncase 1: println "b"; break\ncase 2: println "c"; break\ndefault: println "d"; break } }`,
  };
  expect(await portOf(files, "unreal")).toContain("switch (I)");
  expect(await printedByPort(files, "unreal")).toBe("a\nb\nc\nd\n");
});

it("asks only what matters of a thing's type and flags", async () => {
  const files = cog(
    "message startup\nint who local",
    `startup: who = GetLocalPlayerThing();
    if (GetThingType(who) == 10) Print("player"); if (GetThingType(who) == 2) Print("actor");
    if (GetThingFlags(who) & 0x10) Print("hidden"); return;`,
  );
  expect(await portOf(files, "mohaa")).not.toMatch(/intValue|isalive/);
  expect(await printedByPort(files, "mohaa")).toBe("player\n");
});

it("cancels a timer once, whether it is then set or not", async () => {
  const files = cog(
    "message startup\nmessage timer\nflex delay=2",
    `startup: SetTimer(1); SetTimer(delay); return;\ntimer: Print("due"); return;`,
  );
  expect((await portOf(files, "doom3")).match(/Ticket(\+\+| = )/g)).toHaveLength(2);
  expect(await printedByPort(files, "doom3")).toBe("due\n");
});

it("drops the setting of what was NIL to zero, and another file's label that only loads assets", async () => {
  const files = {
    "maps/a.scr": `main:\nexec global/load.scr\nif (!level.count) level.count = 0\nlevel.count++\nprintln level.count\nend`,
    "global/load.scr": `cache models/items/binoculars.tik\nend`,
  };
  const text = (await convert(files, { to: "doom3" })).files["maps/a.script"];
  expect(text).toContain("count++");
  expect(text).not.toMatch(/count = 0|cacheSound|load\(/);
});

it("does not lean on Doom 3's `$world`, which only the game's own scripts set", async () => {
  const files = cog(
    "message startup\nint a0=4 local\nint a1=5 local\nint i local",
    "startup: for (i = 0; i < 2; i = i + 1) { a0[i] = a0[i] + 1; PrintInt(a0[i]); } return;",
  );
  const port = (await convert(files, { to: "doom3" })).files;
  expect(Object.values(port).join()).not.toContain("$world");
  expect(await printedByPort(files, "doom3")).toBe("5\n6\n");
});

it("gives a subclass's default for one coordinate as a first value, and leaves out what it does not use", async () => {
  const files = {
    "B.uc": "class B extends A;\ndefaultproperties\n{\nUp=(X=3)\nTurn=(Pitch=7)\n}",
    "A.uc": `class A extends Actor; var() vector Up; var() rotator Turn; var() float Spare;
      function PostBeginPlay() { Log(int(Up.X) @ int(Up.Y) @ Turn.Pitch @ Turn.Yaw); }
      defaultproperties\n{\nUp=(Y=2)\nTurn=(Yaw=100)\nSpare=1\n}`,
  };
  const text = await portOf(files, "doom3");
  expect(text).toContain("vector Up = '3 2 0';");
  expect(text).toContain("vector Turn = '7 100 0';");
  expect(text).not.toMatch(/Spare|Up_x =/);
});

it("makes a thing at another in a cog, so that it gets that one's sector", async () => {
  const files = { "A.uc": "class A extends Actor; function PostBeginPlay() { Spawn(class'Light'); }" };
  const text = await portOf(files, "cog");
  expect(text).toContain("CreateThing(");
  expect(text).not.toContain("atan2");
});
