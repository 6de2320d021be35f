import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { run } from "../../src/index.js";
import { workspace } from "../support/command-line.js";
import { reviewer } from "./support.js";

const review = reviewer("unreal");
const classOf = (code: string) => ({ "Sample.uc": `class Sample extends Actor;\n${code}` });

describe("a guard against None", () => {
  it("is left out on the level, an iterator's item and what has just been tested", async () => {
    const { text, printed } = await review(
      `local Actor A;
      Other = self;
      Log(int(Level.TimeSeconds));
      foreach AllActors(class'Actor', A) Log(A.Tag);
      foreach TouchingActors(class'Actor', A) Log(A.Tag);
      if (Other != None && Other.Owner != None) Log(Other.Owner.Tag);
      if (Sample(Other) != None) Log(Sample(Other).Count);
      for (A = self; A != None; A = A.Owner) Log(A.Tag);`,
      "var Actor Other; var int Count;",
    );
    expect(text).not.toMatch(/\?[.?]/);
    expect(printed).toBe("0 player Sample 0 Sample");
  });

  it("covers the level of an actor that may be None", async () => {
    const { text, printed } = await review("Log(Owner.Level.TimeSeconds > 0); Log(Owner.Class.Name);");
    expect(text).toContain("this.Owner?.Level.TimeSeconds ?? 0");
    expect(printed).toBe("False None");
  });

  it("stays after a test of a struct's member, which None has too", async () => {
    const { text, printed } = await review(
      "if (!Other.Pair.bSet) Log(Other.Count); if (Other.Pair.Who == None) return; Log(Other.Count);",
      "struct Two { var bool bSet; var Actor Who; }; var Two Pair; var Sample Other; var int Count;",
    );
    expect(text).not.toContain("Other.Count");
    expect(printed).toBe("0");
  });

  it("stays after whatever may have cleared the value", async () => {
    const { printed } = await review(
      `local Sample Same;
      Same = self;
      Other = self; if (Other != None) { Clear(); Log(Other.Count); }
      Other = self; if (Other != None) { Same.Other = None; Log(Other.Count); }
      Other = self; if (Other.Other != None) { Take(Other); Log(Other.Other.Count); }
      Log(default.Level.TimeSeconds > 0);`,
      "var Sample Other; var int Count; function Clear() { Other = None; } function Take(out Sample It) { It = None; }",
    );
    expect(printed).toBe("0 0 0 False");
  });

  it("is one test for a row of statements, and needs no fallback that cannot match", async () => {
    const { text, printed } = await review(
      "Show(None); Show(self);",
      'function Say(int N) { Log(N); } function Show(Sample It) { It.Say(1); It.Say(2); if (It.Role == ROLE_Authority) Log("own"); }',
    );
    expect(text).toMatch(/if \(It\) \{\s+It\.Say\(1\);\s+It\.Say\(2\);/);
    expect(text).toContain("It?.Role === ENetRole.ROLE_Authority");
    expect(printed).toBe("1 2 own");
  });
});

describe("one test against None", () => {
  const MEMBERS =
    "var Sample Other; var int Count; var array<int> List; var Sample Pair[2]; function Say(int N) { Log(N); }";

  it("leads a comparison and a loop, and serves what follows", async () => {
    const { text, printed } = await review(
      "Show(); Other = self; Count = 2; List[1] = 5; Show();",
      `${MEMBERS} function int Twice(int N) { return N * 2; }
      function Show() {
        local int I;
        if (Other.Count > 0) Say(Twice(Other.Count) + Other.Count);
        if (Other.Count < 1) Say(-1); else Say(Other.Count);
        for (I = 0; I < Other.List.Length; I++) Say(Other.List[I]);
        Say(9);
        for (I = -1; I < Other.List.Length; I++) Say(Other.List[I]);
      }`,
    );
    expect(text).toContain("if (this.Other && this.Other.Count > 0)");
    expect(text).toContain("this.Twice(this.Other.Count) + this.Other.Count");
    expect(text).toContain("if (!this.Other || this.Other.Count < 1)");
    expect(text).toContain("this.Other && I < this.Other.List.length");
    expect(text).toContain("at(this.Other?.List, I, 0)");
    expect(printed).toBe("-1 9 0 6 2 0 5 9 0 0 5");
  });

  it("ends a function that has nothing to do without it", async () => {
    const { text, printed } = await review(
      "Count = 3; Draw(None); Draw(self);",
      `${MEMBERS} function Line(Sample It, int N) { It.Say(N + It.Count); }
      function Draw(Sample It) { local int X; X = It.Count; It.Say(X); X += It.Count; Line(It, X); It.Count = X; }`,
    );
    expect(text).toMatch(/Draw\(It: Sample \| null\): void \{\s+if \(!It\) return;[^?]*\}/);
    expect(text).toContain("It?.Say((N + It.Count) | 0)");
    expect(printed).toBe("3 9");
  });

  it("covers nothing that is seen without it", async () => {
    const { printed } = await review(
      "local int N; N = 7; Own(None); Field(None); Give(None, N); Say(N); Say(Count); Turns(); Other = self; Cleared(); Say(Other.Pair[1].Count);",
      `${MEMBERS}
      function Own(Sample It) { local int X; X = 4; It.Say(0); X = It.Count + 1; It.Say(0); Say(X); }
      function Field(Sample It) { It.Say(0); Count = It.Count + 2; It.Say(0); It.Say(0); }
      function Give(Sample It, out int N) { It.Say(0); N = It.Count + 3; It.Say(0); It.Say(0); }
      function Turns() { local int I, X; for (I = 0; I < 2; I++) { Other.Say(X); X += 10 + Other.Count; Other.Say(X); Other = self; } }
      function Forget() { Other = None; }
      function Cleared() { Other.Say(5); Other.Forget(); Other.Say(6); Other = self; Other.Say(Take() + Other.Count); }
      function int Take() { Other = None; return 8; }`,
    );
    expect(printed).toBe("1 3 2 10 22 5 8 0");
  });

  it("is told of by `run`, as the access would be", async () => {
    const code = `class Sample extends Actor;\n${MEMBERS}\nfunction PostBeginPlay() {\nif (Other.Count > 0) Say(1);\nif (Other != None) Say(2);\nOther.Say(1); Other.Say(2); Other.Say(3); Other.Say(4);\n}`;
    const { diagnostics } = await run({ "Sample.uc": code });
    expect(diagnostics.filter(({ message }) => /Other/.test(message)).map(({ line }) => line)).toEqual([4, 6]);
  });
});

it("a class that is within another reaches it without a guard or a cast", async () => {
  const { files, printed } = await review({
    "Sample.uc":
      "class Sample extends Actor; var int Count; function PostBeginPlay() { local Part P; Count = 4; P = new(self) class'Part'; P.Show(); P = new class'Part'; P.Show(); }",
    "Part.uc": "class Part extends Object within Sample; function Show() { Log(Count + int(Level.TimeSeconds)); }",
  });
  expect(files["Part.ts"]).toContain("declare Outer: Sample;");
  expect(files["Part.ts"]).toContain("this.Outer.Count + int(this.Outer.Level.TimeSeconds)");
  expect(printed).toBe("4 0");
});

it("an enum's values keep their names, and a vector's default is one statement", async () => {
  const { text, printed } = await review(
    classOf(`enum EMood { Calm, Angry };
    var EMood Mood, Next;
    function Turn(optional EMood To) { Mood = To; }
    function PostBeginPlay() { local Actor A; foreach AllActors(class'Actor', A) if (A == self && Next == 1) Log(int(A.PrePivot.Y)); }
    defaultproperties
    {
      Next=1
      PrePivot=(X=1,Y=2)
    }`),
  );
  for (const part of [
    "Mood: EMood = EMood.Calm",
    "Next: EMood = EMood.Angry",
    "=== EMood.Angry",
    "To: EMood = EMood.Calm",
    "= vec(1, 2, this.PrePivot.z)",
    "for (const A of",
  ])
    expect(text).toContain(part);
  expect(printed).toBe("2");
});

it("state code looks at its state only after what can change it", async () => {
  const { text, printed } = await review(
    classOf(`function Note(string Text) { Log(Text); }
    function Leave() { GotoState('Done'); }
    auto state Busy { Begin: Note("one"); Note("two"); if (Tag == 'None') { GotoState('Done'); Stop; } Leave(); Note("never"); }
    state Done {}`),
  );
  expect(text.match(/stillInState\(/g)).toHaveLength(1);
  expect(text).not.toMatch(/return;\s+return;/);
  expect(printed).toBe("one two");
});

describe("a mod that builds on a game", () => {
  const GAME = {
    "game/Lamp.uc": 'class Lamp extends Actor; function Check(Actor A) { Log("boss: " $ (Boss(A) != None)); }',
    "game/Boss.uc": 'class Boss extends Actor; function Roar() { Log("a long speech"); }',
    "mod/Torch.uc": "class Torch extends Lamp; function PostBeginPlay() { Check(self); }",
  };

  it("gets what it imports of that without --project, and bundles only what it needs", () => {
    const { root, xscript, write } = workspace(GAME);
    expect(xscript("uc2ts mod --base game -o out --no-format").status).toBe(0);
    const play = (code: string) => {
      write(
        "out/host.ts",
        `import "./unreal-mod.js"; import { Game } from "xscript/runtime/unreal"; import { Torch } from "./Torch.js"; ${code}`,
      );
      const alias = { "xscript/runtime/unreal": resolve("src/runtime/unreal/index.ts") };
      const { text } = buildSync({ entryPoints: [`${root}/out/host.ts`], bundle: true, write: false, alias })
        .outputFiles[0]!;
      return { text, printed: spawnSync(process.execPath, { input: text, encoding: "utf8" }).stdout };
    };
    const START =
      "const game = new Game({ host: { log: (text) => console.log(text) } }); const torch = game.spawn(Torch);";
    const lean = play(START);
    expect([lean.printed, lean.text.includes("a long speech")]).toEqual(["boss: False\n", false]);
    const withBoss = play(`import { Boss } from "./base/Boss.js"; ${START} torch.Check(game.spawn(Boss));`);
    expect(withBoss.printed).toBe("boss: False\nboss: True\n");
  });
});
