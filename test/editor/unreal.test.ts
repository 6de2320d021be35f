import { describe, expect, it } from "vitest";
import { outline } from "../../src/editor/navigation.js";
import { at, mismatches, pointing } from "./support.js";

const BASE = {
  "Game/Classes/Lamp.uc": `class Lamp extends Actor;
enum EMode { MODE_Off, MODE_On };
struct Fuse { var int Amps; };
// How bright it is.
var int Watts;
var private int Serial;
var EMode Mode;
var Fuse Fuses[2];
function Flick(int Times, optional bool bLoud) { Watts = Times; }
static function int Most() { return 9; }
state Lit {}`,
};
const MOD = {
  "Mod/Classes/Spot.uc": `class Spot extends Lamp;
const LIMIT = 3;
var int Count;
var config int Saved;
var Lamp Next;
var array<Lamp> All;
replication { reliable if (Role == ROLE_Authority) Count; }
function Flick(int Times, optional bool bLoud) {
  local int Left;
  Left = LIMIT - Count;
  Super.Flick(Left);
  Aim(Left);
  GotoState('Dim');
}
function Aim(int Watts) { Next.Watts = Watts; }
state Dim { ignores Aim; }
defaultproperties
{
  Count=2
  Fuses(0)=(Amps=5)
}`,
  "Mod/Classes/Beam.uc": `class Beam extends Spot;
function Aim(int W) { Count = W; Spot(Next).Aim(1); }`,
};
const SPOT = "Mod/Classes/Spot.uc";
const options = { bases: [BASE], dialect: "ue2" };
const inClass = (code: string) =>
  at({ ...MOD, "Mod/Classes/New.uc": `class New extends Spot;\nvar int Own;\n${code}` }, options);
const inBody = (code: string) =>
  inClass(`function F(Lamp Given)\n{\n  local Spot S;\n${code}\n}\n\nfunction Later() { Own = 1; }\n`);
const on = (word: string, after = "", files = MOD) => at(pointing(files, SPOT, word, after), options);

describe("completion", () => {
  it.each([
    ["  Given.‸", "Watts Flick Location !Count !Serial !S"],
    ["  S.Next.‸\n  Own = 2;", "Watts !Count"],
    ["  if (S.All[0].Fuses[1].‸", "Amps !Watts"],
    ["  Flick(1 + Spot(Given).Co‸", "Count Watts"],
    ["  if (Own > 0) {\n    while (true) {\n      Given.Location.‸", "X Y Z !Watts"],
    ["  foreach AllActors(class'Spot', S) {\n    S.‸\n  if (Own > 0) { Own = 1; } else { Own = 2; }", "Count"],
    ["  Own = ;\n  Flick(;\n  ‸", "S Given Own Count Later LIMIT MODE_On Spot return"],
    ["  S.All.‸", "Length Insert !AddItem"],
    ["  class'Lamp'.‸", "static default !Watts"],
    ["  class<Lamp>(Class).static.‸", "Most !Flick"],
    ["  Given.default.‸", "Watts !Flick"],
    ["  Super.‸", "Aim !Later !Count"],
    ["  Mode = EMode.‸", "MODE_On !Watts"],
    ["  local ‸", "Lamp Fuse int !Own"],
    ["  Spawn(class'‸", "Beam Lamp !Own"],
    ["  GotoState('‸", "Dim Lit !Own"],
    ["  // Given.‸", ""],
    ['  Log("Given.‸', ""],
    ["  Own = 1.‸", ""],
  ])("%j offers %s", async (code, expected) =>
    expect(mismatches((await inBody(code)).choices(), expected)).toEqual([]),
  );

  it.each([
    ["function G(Lamp L) {\n  L.‸", "Watts"],
    ["function G(Lamp L)\n{\n  L.‸\n\nfunction H() {}", "Watts"],
    ["state S1 {\nBegin:\n  Next.‸\n}", "Watts"],
    ["defaultproperties\n{\n  Begin Object Class=Lamp Name=L\n    ‸", "Watts !Own"],
    ["function ‸", "Flick !Count"],
    ["defaultproperties\n{\n  ‸\n}", "Own Watts !Flick"],
    ["defaultproperties\n{\n  Mode=‸\n}", "MODE_On !Own"],
    ["defaultproperties\n{\n  Fuses(1)=(‸\n}", "Amps !Own"],
  ])("%j offers %s", async (code, expected) =>
    expect(mismatches((await inClass(code)).choices(), expected)).toEqual([]),
  );

  it("works in a header, as part of a class that includes it", async () => {
    const files = {
      "A.uc": "class A extends Object;\nvar int N;\n#include H.uci\n",
      "H.uci": "function F(vector V) {\n  N = V.‸\n}",
    };
    expect((await at(files, { dialect: "ue2" })).choices()).toEqual(["X", "Y", "Z"]);
  });

  it("knows the dialect", async () => {
    const code = { "A.uc": "class A extends Object;\nvar array<int> N;\nfunction F() { N.‸ }" };
    expect((await at(code, { dialect: "ue3" })).choices()).toContain("AddItem");
  });
});

it.each([
  ["  Given.Flick(1, ‸", "Flick: optional bool bLoud"],
  ['  Flick(Len("a,b") + (2 * ‸', "Flick: int Times"],
  ["  Flick(1, S.Aim(‸", "Aim: int Watts"],
  ["  Flick(1); if (‸", undefined],
])("%j is in the call %s", async (code, expected) => expect((await inBody(code)).call()).toBe(expected));

it("shows an author's comment, and the engine's sentence", async () => {
  const paragraphs = ["How bright it is."];
  expect((await on("Watts", "Next.")).hover()).toEqual({ signature: "var int Watts", owner: "Lamp", paragraphs });
  expect((await on("GotoState")).hover().paragraphs[0]).toMatch(/state/);
});

it.each([
  ["Lamp", "", "Game/Classes/Lamp.uc:1"],
  ["Flick", "Super.", "Game/Classes/Lamp.uc:9"],
  ["Watts", "Next.Watts", `${SPOT}:15`],
  ["LIMIT", "Left = ", `${SPOT}:2`],
  ["Dim", "", `${SPOT}:16`],
  ["Amps", "", "Game/Classes/Lamp.uc:3"],
])("%s after %j is declared at %s", async (word, after, place) =>
  expect((await on(word, after)).definition()).toBe(place),
);

it("finds references in the bases too", async () =>
  expect((await on("Watts", "Next.")).references()).toBe(`${SPOT}:15 Game/Classes/Lamp.uc:5 Game/Classes/Lamp.uc:9`));

it("follows includes and macros, and the names in a macro's arguments", async () => {
  const files = {
    "P/Classes/A.uc": "class A extends Object;\n`include(P/M.uci)\nvar int N;\nfunction F() { `Bump(N); }",
    "P/M.uci": "// Macros.\n`define Bump(x) `x += 1",
  };
  const place = async (word: string, after = "") =>
    (await at(pointing(files, "P/Classes/A.uc", word, after), { dialect: "ue3" })).definition();
  expect([await place("M.uci"), await place("Bump"), await place("N", "Bump(")]).toEqual([
    "P/M.uci:1",
    "P/M.uci:2",
    "P/Classes/A.uc:3",
  ]);
});

it("has an outline", async () => {
  const { mod, file } = await on("Count");
  const [{ definition, children }] = outline(mod, file);
  expect([definition, ...children.map((child) => child.definition)].map(({ name }) => name).join(" ")).toBe(
    "Spot LIMIT Count Saved Next All Flick Aim Dim",
  );
});

describe("renaming", () => {
  const BEAM = "Mod/Classes/Beam.uc";
  it.each([
    ["Count", "Total", `${SPOT}:3 ${SPOT}:7 ${SPOT}:10 ${SPOT}:19 ${BEAM}:2`],
    ["Aim", "Point", `${SPOT}:12 ${SPOT}:15 ${SPOT}:16 ${BEAM}:2 ${BEAM}:2`],
    ["Left", "Rest", `${SPOT}:9 ${SPOT}:10 ${SPOT}:11 ${SPOT}:12`],
    ["Dim", "Dark", `${SPOT}:13 ${SPOT}:16`],
    ["Left", "Count", /would clash/],
    ["Count", "W", /would clash/],
    ["Aim", "Tick", /would cause a fault/],
    ["Count", "while", /cannot be a name/],
    ["Flick", "Blink", /declared in Lamp/],
    ["Saved", "Kept", /is config/],
    ["Spot", "Dot", /is a class/],
  ])("%s to %s", async (word, name, expected) => expect(await (await on(word)).rename(name)).toMatch(expected));

  it("takes an interface's function together with what implements it", async () => {
    const files = {
      "I.uc": "interface I;\nfunction Go();",
      "A.uc": "class A extends Object implements(I);\nfunction ‸Go() {}\nfunction F(I Other) { Other.Go(); }",
    };
    expect(await (await at(files, { dialect: "ue3" })).rename("Run")).toBe("I.uc:2 A.uc:2 A.uc:3");
  });

  it.each([
    ['function G() { SetPropertyText("Count", "1"); }', /Beam.uc, line 3, where xscript cannot tell/],
    ["function G() { Missing(Next).Count = 1; }", /cannot tell/],
    ["function G() { Count = ; }", /syntax error/],
  ])("is refused beside %s", async (code, expected) =>
    expect(await (await on("Count", "", { ...MOD, [BEAM]: `${MOD[BEAM]}\n${code}` })).rename("Total")).toMatch(
      expected,
    ),
  );
});
