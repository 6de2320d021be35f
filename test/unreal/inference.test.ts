import { describe, expect, it } from "vitest";
import { convert } from "../../src/index.js";
import { typeErrors } from "../support/type-check.js";
import { filesOf, findings, logOf } from "./support.js";

const MOD = `class Mod extends xPawn;
  function Tick(float Delta) { local Gadget G; local Actor A; local color C;
    Super.Tick(Delta); ++Charges; Heat = Delta; Heat++; Health += Charges;
    foreach SweepActors(class'Actor', A, 5.0) Gadget(A).Spin.X.Min = VSize(JointAt(1) - JointAt(2));
    G = Spawn(class'Gadget'); G.OnUse = Tick; G.OnUse(1.0); G.Parts[2].Tint.R = 5; C = C * 0.5;
    if (G.Mode == MODE_Fast && G.bReady) Log(G.Title $ class'Gadget'.const.LIMIT @ class'Gadget'.static.Count(self)); }`;

const LATER = `class Later extends Turret;
  function Early(Controller C, Warden W) { Log(Label); Log(Lean * 8); Aim(1); Log(Slots[0]); W.OnHit(); Log(W.Armour); Log(Friendly(C) && true); }
  function Late(Controller C, Keeper K, Warden W, Stance S) {
    SetLocation(Location + Lean * 2); Label = "gun"; Aim(0.5 * LifeSpan); Slots[1] = self; Quota = vect(1,2,3); Quota = 2; Quota = 3;
    K = Keeper(C); K.Pawn.Health = 1; K = Warden(K); K.Armour = 2; W.OnHit = Reset; S = 2; Log(Slots.Length); }
  function Blind(Pawn P) { if (P.Controller == None) { P.Controller = Spawn(class'Keeper'); Log(P.Controller.Tag); } }
  function Setup() {} function Ask(Turret T) { Log(T.Setup()); }
  function Dead(Canvas C) { return; C.Z = 1; }`;

describe("what no source declares", async () => {
  const { files, diagnostics } = await convert(filesOf(MOD, LATER), { format: false });
  const inferred = (name: string) => files[`unreal-inferred/${name}.ts`];

  it("is inferred with one warning in each file, and one more where uses disagree", () => {
    expect(diagnostics.map(({ path, line, code }) => `${path}:${line} ${code}`)).toEqual([
      "Later.uc:1 inferred",
      "Later.uc:4 inferred-conflict",
      "Mod.uc:1 inferred",
    ]);
  });

  it("type-checks", () => expect(typeErrors(files)).toEqual([]));

  it("keeps a stock class's real ancestry", () => {
    expect(inferred("xPawn")).toContain("class xPawn extends UnrealPawn");
    expect(inferred("xPawn")).not.toContain("Health");
  });

  it.each(['Label = ""', "Lean = ZERO", "Slots: (Later | null)[]", "Friendly(Argument1?: Controller | null): boolean"])(
    "gets the type that suits all its uses: %s",
    (declaration) => expect(inferred("Turret")).toContain(declaration),
  );

  it("gets a parameter that holds every argument", () =>
    expect(files["Later.ts"]).toContain("this.Aim(f32(0.5 * this.LifeSpan))"));

  it("gets the parent that casts show, and shares a member with that", () => {
    expect(inferred("Keeper")).toContain("class Keeper extends Controller");
    expect(inferred("Warden")).toContain("class Warden extends Keeper");
    expect([inferred("Keeper"), inferred("Warden")].map((text) => text?.includes("Armour"))).toEqual([true, false]);
  });

  it("is an enum if it holds numbers", () => expect(files["Later.ts"]).toContain("S: number"));
});

describe("inferred declarations, when run", () => {
  it("give the values of an enum different numbers", async () => {
    const text = `class Main extends Turret; var EGear Gear;
      function PostBeginPlay() { Log(Gear == GEAR_High); Gear = GEAR_Low; MAX_Shots = 4;
        switch (Gear) { case GEAR_High: Log("high"); break; case GEAR_Low: Log("low"); } Log((Gear == GEAR_None) @ MAX_Shots); }
      defaultproperties { Gear=GEAR_High }`;
    expect(await logOf([text])).toEqual(["True", "low", "False 4.00"]);
  });

  it("keep a struct that only the defaults describe", async () => {
    const text = `class Main extends Turret; function PostBeginPlay() { Log(Steps[1].Tint.G @ Steps[1].Delay @ Steps.Length); }
      defaultproperties { Steps(1)=(Delay=0.5,Tint=(G=7)) }`;
    expect(await logOf([text])).toEqual(["7 0.50 2"]);
  });

  it("hold each class that code or a default stores", async () => {
    const text = `class Main extends Turret; function PostBeginPlay() { Log(Sought.Name); Sought = class'Weapon'; }
      defaultproperties { Sought=class'Pawn' }`;
    const setter = "class Aim extends Turret; function F() { Sought = class'Weapon'; }";
    expect(await logOf([text, setter])).toEqual(["Pawn"]);
  });

  it("find a struct by a member, and write through an out argument", async () => {
    const text = `class Main extends Turret; var array<Entry> Entries; function Fill(out string Text) { Text = "full"; }
      function PostBeginPlay() { Entries.Length = 2; Entries[1].Id = 5; \`log(Label); Fill(Label); \`log(Entries.Find('Id', 5) @ Label); }`;
    expect(await logOf([text], { dialect: "ue3" })).toEqual(["", "1 full"]);
  });
});

it("check trusts its own Actor only in a stock game", async () => {
  const body = "function F(Actor A) { A.Frob(self); }";
  expect(await findings(`class A extends Actor; ${body}`)).toEqual(["1 error unknown-name"]);
  expect(await findings(`class A extends DeusExDecoration; ${body}`)).toEqual(["1 warning inferred"]);
});

it("a base leaves nothing to infer", async () => {
  const bases = [{ "Pack/Classes/Parent.uc": "class Parent extends Actor; enum EGear { GEAR_Low }; var int N;" }];
  const { files, diagnostics } = await convert(filesOf("class A extends Parent; function F() { N = N / 2; }"), {
    bases,
    format: false,
  });
  expect(diagnostics).toEqual([]);
  expect(files["A.ts"]).toContain('from "./base/Pack/Classes/Parent.js"');
  expect(files["A.ts"]).toContain("this.N = (this.N / 2) | 0;");
});
