import { describe, expect, it } from "vitest";
import { check, convert } from "../../src/index.js";
import { filesOf, findings, logOf } from "./support.js";

const actor = (code: string, declarations = "") =>
  `class Sample extends Actor;\n${declarations}\nfunction PostBeginPlay()\n{\n${code}\n}\n`;

describe("Unreal 227", () => {
  const text = actor(
    `local array<int> Marks; local int Mark; local vector V; local rotator R;
    Marks.Add(7); Marks.AddUnique(7); Marks.AddUnique(2); Marks.Add(9); Marks.RemoveValue(9);
    if (Level) foreach Marks(Mark) Log(Mark > 5 ? Marks.Size() : {Slots * 2});
    V = Construct<vector>(Y = 2); R = rotang(90, 0, 0);
    Log(int(V.Y) @ R.Pitch @ InStr("a-b-", "-", 2) @ Array_Size(Marks));`,
    "const noexport Slots = 4;\nvar pointer<TArray<AActor*>*> Cache;",
  );

  it("is detected, and runs", async () => expect(await logOf([text], {})).toEqual(["2", "8", "2 16384 3 2"]));

  it("passes check, which refuses it for another game", async () => {
    expect(await findings(text, "u227")).toEqual([]);
    expect(await findings(text, "ue2")).toContain("3 error dialect");
  });

  it("lets every class see invariant functions and noexport constants", async () => {
    const tools =
      "class Tools extends Object; const noexport Seed = 3; static invariant final function int Twice(int N) { return N * 2; }";
    expect(await logOf([actor("Log(Twice(Seed));"), tools], { dialect: "u227" })).toEqual(["6"]);
  });
});

describe("other games", () => {
  const mix =
    "function int Mix(optional int Red, optional int Blue, optional int Grey) { return Red * 100 + Blue * 10 + Grey; }";

  it("names arguments as Harry Potter does", async () => {
    expect(await logOf([actor("Log(Mix([Blue] 4, 5));", mix)], { dialect: "ue1" })).toEqual(["45"]);
    expect(await findings(actor("Mix([Bleu] 4);", mix), "ue1")).toEqual(["5 error unknown-name"]);
  });

  it("calls SWAT 4's constructors, and picks among overloads", async () => {
    const tally = `class Tally extends Object; var string Text;
      overloaded function construct() { Text = "plain"; }
      overloaded function construct(int N) { Text = "int"; }
      overloaded function construct(string S) { construct(); Text = Text $ S; }`;
    const code = ["", "(3)", '("er")'].map((args) => `T = new class'Tally'${args}; Log(T.Text);`).join("");
    expect(await logOf([actor(`local Tally T; ${code}`), tally])).toEqual(["plain", "int", "plainer"]);
  });

  it("reads UE Explorer's subobjects", async () => {
    const defaults =
      "defaultproperties\n{\nbegin object name=H class=CylinderComponent\nCollisionRadius=40\nobject end\nHull=H\n}";
    const text = actor("`log(int(Hull.CollisionRadius));", "var CylinderComponent Hull;") + defaults;
    expect(await logOf([text], { dialect: "ue3" })).toEqual(["40"]);
  });

  it("finds a constant in a block, and sizes an array by a float", async () => {
    const text = actor(
      "if (Stock[0] == 0) { const BONUS = 4; Log(ArrayCount(Stock) + BONUS); }",
      "const N = 3.0; var int Stock[N];",
    );
    expect(await logOf([text])).toEqual(["7"]);
  });

  it("takes macros from another package", async () => {
    const files = {
      "Arena/Classes/Hunter.uc": "class Hunter extends Actor; const Size = `SIZE;",
      "Brains/Globals.uci": "`define SIZE 4\n",
    };
    expect((await check(files, { dialect: "ue3" })).diagnostics).toEqual([]);
  });

  it("keeps a guard after a test through a struct, which tells a type checker nothing", async () => {
    const text = actor("", "function F(Actor A) { if (A.Region.Zone != None) A.LifeSpan = 1; }");
    expect(JSON.stringify(await convert(filesOf(text), { to: "ts", dialect: "ue1" }))).toContain(
      "if (A) A.LifeSpan = 1",
    );
  });

  it("follows a game's own declarations of natives", async () => {
    const core = `class Object native noexport; var native const class Class;
      native static final function bool IsA(name ClassName);
      native static final function int Len(vector V);
      native static final operator(24) bool > (int A, int B);
      native static final operator(30) bool && (bool A, skip bool B);`;
    const user =
      "class User extends Object; function bool F(Object O, vector V) { return O.IsA('User') && Len(V) > 0; }";
    const result = await convert(filesOf(user, `${core} struct Vector { var float X, Y, Z; };`), {
      to: "ts",
      dialect: "ue2",
    });
    expect(JSON.stringify(result)).toMatch(/O\?\.IsA\(.*\.Len\(V\)/);
  });
});
