import { describe, expect, it } from "vitest";
import { check, run, type SourceOptions } from "../../src/index.js";
import { suggestion } from "../../src/source/suggest.js";
import { programOf } from "../support/programs.js";
import { filesOf } from "../unreal/support.js";

const said = async (files: Record<string, string>, options?: SourceOptions) =>
  (await check(files, options)).diagnostics.map(({ line, severity, message }) => `${line} ${severity}: ${message}`);
const codes = async (files: Record<string, string>, options?: SourceOptions) =>
  (await check(files, options)).diagnostics.map(({ code }) => code);
const actor = (members: string) => `class Sample extends Actor;\n${members}`;

describe("what is never closed is reported where it opens", () => {
  it.each([
    ["{", { "A.uc": "class A extends Actor;\nfunction F()\n{\n  if (true) {\n  F();\n}\nfunction G()\n{\n}" }, 4],
    ["{", { "a.script": "void f() {\n  if (1) {\n    f();\n}\nvoid g() {\n  f();\n}" }, 2],
    ["{", { "a.scr": "main:\n  if (1) {\n    wait 1\nend\n" }, 2],
    ["(", { "a.scr": "main:\nlocal.i = (2\nend\nc:\nend" }, 2],
    ["(", { "a.script": "void f() {\n  sys.println(1 +\n 2;\n}" }, 2],
    ["(", programOf("cog", "Print(\n1;"), 7],
    ["comment", { "a.script": "void main() {\n  /* x\n}" }, 2],
    ["comment", { "A.uc": "class A extends Actor;\n/* x\nfunction F();" }, 2],
  ])("%s in %j", async (what, files, line) => {
    const [first, ...rest] = await said(files);
    expect(first).toContain(`${line} error: this ${what === "comment" ? what : `\`${what}\``} is never closed`);
    expect(rest).toEqual([]);
  });

  it("and does not hide later slips", async () => {
    const text = "main:\nlocal.i = (2\nend\nc:\nlocal.i = 3 + * 3\nend\n";
    expect((await said({ "a.scr": text })).map((line) => parseInt(line))).toEqual([2, 5]);
  });
});

describe("a damaged file causes no errors in others", () => {
  it("in UnrealScript", async () => {
    const files = filesOf(
      "class Rider extends Horse; function F() { if ) }",
      "class Horse extends Actor; function G() { local int N; N = ; }",
      "class Stable extends Actor; function Meet(Horse H) { Rider(H).F(); }",
    );
    expect((await codes(files)).filter((code) => code !== "inferred")).toEqual(["syntax", "syntax"]);
  });

  it("in Doom 3", async () => {
    const files = {
      "script/doom_main.script": '#include "script/a.script"\nvoid main() { helper(); absent(); }',
      "script/a.script": "void helper() {\n  if (1) {\n}",
    };
    expect((await codes(files)).sort()).toEqual(["syntax", "unknown-name"]);
  });
});

describe("UnrealScript's check", () => {
  const game = filesOf("class Object;", "class Actor extends Object;", "class Blaster extends Actor;");

  it("is not softened by one wrong parent, and knows when a class is missing", async () => {
    const mod = filesOf("class A extends Blastre;", "class B extends Actor; var Nothing N; function F() { G(); }");
    expect((await said(mod, { bases: [game] })).sort()).toEqual([
      "1 error: B has nothing named G",
      "1 error: there is no class Blastre; did you mean `Blaster`?",
      "1 error: there is no type Nothing; if another package has it, name that with --base",
    ]);
  });

  it("takes a name that is repeated for another package's", async () => {
    const mod = filesOf("class A extends Actor; var HttpSock Sock; function F(HttpSock Other) { Sock = Other; }");
    expect(await codes(mod, { bases: [game] })).toEqual(["inferred"]);
  });

  it.each([
    ["missing-return", "function int F(bool B) { if (B) return 1; }"],
    ["unknown-state", "function F() { GotoState('Opne'); } state Open {}"],
    ["unknown-label", "function F() { GotoState('Open', 'Shutt'); } state Open { Shut: }"],
    ["unknown-label", "state Open { Begin: goto 'Agian'; }"],
    ["not-assignable", "function F() { Location = vect(0, 0, 0); }"],
    ["type-mismatch", "function F() { local Pawn P; foreach AllActors(class'Mutator', P) F(); }"],
    ["dropped-default", "var int N;\ndefaultproperties\n{\nN=1\nN=2\n}"],
    ["dropped-default", "var int N;\ndefaultproperties { N=1\n}"],
  ])("finds %s", async (code, members) =>
    expect(await codes(filesOf(actor(members)), { dialect: "ue1" })).toEqual([code]),
  );

  it("lets a subclass have the state, and keeps others from what is protected", async () => {
    const files = filesOf(
      actor("var protected int N; function F() { GotoState('Open'); }"),
      "class Child extends Sample; state Open { Begin: N = 1; }",
      "class Other extends Actor;\nfunction F(Sample S) { S.N = 1; }",
    );
    expect(await said(files)).toEqual(["2 error: N is protected, so only Sample and its subclasses can use it"]);
  });

  it("tells two enums of one name apart", async () => {
    const text =
      "class Radio extends Object; enum ESoundSlot { S_A }; function F(Pawn P, ESoundSlot S) { P.PlaySound(None, S); }";
    expect((await said(filesOf(text))).join()).toContain("Actor.ESoundSlot is needed here, not Radio.ESoundSlot");
  });

  it("has `run` tell of a label in no state", async () => {
    const { diagnostics } = await run(programOf("unreal", "GotoState(, 'Shut');"));
    expect(diagnostics).toMatchObject([{ message: "this object is in no state, and so has no label Shut" }]);
  });
});

describe("MOHAA's check", () => {
  it.each([
    ["local.n = 1\nthread show\nend\nshow:\nprintln local.n", ["unset-local"]],
    ["local.n = 1\ngoto show\nend\nshow:\nprintln local.n", []],
    ["if (local.n == NIL) println local.n", []],
    ["println $self.range", ["dollar-keyword"]],
    ['local.a = regex_parse "a" (freadpak "b")\nteamswitchdelay 30\nprintln (getdate 0)', []],
  ])("%j", async (code, expected) => expect(await codes(programOf("mohaa", code))).toEqual(expected));

  it("has `run` tell that a signal is over", async () => {
    const { diagnostics } = await run(programOf("mohaa", "level waittill spawn\nwait 1\nlevel waittill spawn"));
    expect(diagnostics[0]?.message).toContain("`spawn` has already happened");
  });
});

describe("Doom 3", () => {
  it("keeps the includes of a mod with scripts/maps", async () => {
    const files = {
      "scripts/main.script": '#include "scripts/crane.script"\n#include "scripts/maps/dock.script"',
      "scripts/crane.script": "void swing() { return; }",
      "scripts/maps/dock.script": "namespace dock { void main() { swing(); } }",
    };
    expect(await said(files)).toEqual([]);
  });

  it("assigns to a call's result as the game does", async () => {
    const code = 'if (!rounds() = 0) { sys.println("a"); } if (!rounds() = 1) { sys.println("b"); }';
    expect((await run(programOf("doom3", code, "float rounds() { return 3; }"))).output).toBe("b\n");
  });

  it("says what a Quake Wars script is", async () =>
    expect(await codes({ "a.script": "object tank {\n  void syncFields();\n  wstring title;\n}" })).toEqual([
      "other-language",
    ]));
});

describe("suggestions", () => {
  it.each([
    ["PlayThingSound", "PlaySoundThing"],
    ["GetThingPosition", "GetThingPos"],
    ["sound_play", "playsound"],
    ["GetWeather", undefined],
  ])("match %s by its words", (name, meant) =>
    expect(suggestion(name, ["PlaySoundThing", "GetThingPos", "playsound"])).toBe(meant),
  );

  it.each([
    ["doom3", "float counter = 1; countr(counter);"],
    ["unreal", "local int counter; countr(counter);"],
  ] as const)("offer no variable for a call in %s", async (language, code) =>
    expect((await said(programOf(language, code))).join()).not.toContain("did you mean"),
  );

  it("name OpenJKDF2 for one of its verbs", async () =>
    expect((await said(programOf("cog", "GetThingAttachThing(0);"))).join()).toContain("it is in OpenJKDF2"));
});

it("misses no `return` in a tangle of jumps", async () => {
  const places = Array.from({ length: 10 }, (_, index) => `Place${index}`);
  const jumps = places.map((place, index) => `if (N == ${index}) goto ${place};`).join(" ");
  const nested = places.map((place) => `if (N > 20) { ${place}: N++; }`).join(" ");
  const text = `class A extends Actor;\nfunction int F(int N) { ${jumps} ${nested} return N; }`;
  expect((await check({ "A.uc": text }, { dialect: "ue2" })).diagnostics).toEqual([]);
});

it("misses no `return` in a function that only a state defines", async () => {
  const text = "class A extends Actor;\nstate Idle { function bool F() { return true; } }";
  const { diagnostics } = await check({ "A.uc": text }, { dialect: "ue2" });
  expect(diagnostics.filter(({ code }) => code === "missing-return")).toEqual([]);
});
