import { describe, expect, it } from "vitest";
import { logOf } from "./support.js";

const UE3 = { dialect: "ue3" };

describe("classes", () => {
  it("load when a parent and its child refer to each other", async () => {
    const parent = `class Base extends Actor;
      function PostBeginPlay() { local Kid.Pair P; if (Owner != None) return;
        P.B = 2; Log(Spawn(class'Kid', self).Mood @ class'Kid'.default.Mood == MOOD_Glad @ P.B @ class'Kid'.static.Twice(4)); }`;
    const child = `class Kid extends Base; enum EMood { MOOD_Sad, MOOD_Glad }; struct Pair { var int A, B; }; var EMood Mood;
      static function int Twice(int N) { return N * 2; }
      defaultproperties { Mood=MOOD_Glad }`;
    expect(await logOf([parent, child])).toEqual(["1 True 2 8"]);
  });

  it("keep a variable apart from the one it hides, and from a function of its name", async () => {
    const child = `class Kid extends Base; var int Count, Size;
      function PostBeginPlay() { Count = 1; Size = 5; Log(Count @ BaseCount() @ Size @ Size()); }`;
    const parent = `class Base extends Actor; var int Count;
      function int BaseCount() { return Count; } function int Size() { return 9; } defaultproperties { Count=7 }`;
    expect(await logOf([child, parent])).toEqual(["1 7 5 9"]);
  });

  it("dispatch static functions on the class, and inherit parts of struct defaults", async () => {
    const child = `class Kid extends Base;
      static function string Word() { return "kid+" $ Super.Word(); }
      function PostBeginPlay() { local class<Base> C; C = Class;
        Log(C.static.Say() @ Spot @ Marks[0].A @ Marks[0].B @ Marks.Length); }
      defaultproperties { Spot=(Y=5) Marks(0)=(B=6) Marks(2)=(A=1) }`;
    const parent = `class Base extends Actor; struct Mark { var int A, B; }; var vector Spot; var array<Mark> Marks;
      static function string Word() { return "base"; } static function string Say() { return Word(); }
      defaultproperties { Spot=(X=1,Y=2) Marks(0)=(A=3,B=4) }`;
    expect(await logOf([child, parent])).toEqual(["kid+base 1.00,5.00,0.00 3 6 3"]);
  });

  it("are objects too, and can be loaded by name", async () => {
    const text = `class Main extends Actor; function PostBeginPlay() { local Object O; O = Class;
      Log(Class.Name @ (class<Actor>(O) == Class) @ (class<Pawn>(O) == None) @ (O == Class));
      Log(class<Actor>(DynamicLoadObject("Any.main", class'Class')) == Class @ (Sound'A.B' == Sound'a.b') @ Sound'A.B'); }`;
    expect(await logOf([text])).toEqual(["Main True True True", "True True A.B"]);
  });

  it("may name an asset of their own class in their defaults", async () => {
    const main = "class Main extends Actor; function PostBeginPlay() { Log(Paint'A.Red'.Fallback.Fallback); }";
    const paint = "class Paint extends Object; var Paint Fallback; defaultproperties { Fallback=Paint'A.Grey' }";
    expect(await logOf([main, paint])).toEqual(["A.Grey"]);
  });

  it("use the members of the class they are within", async () => {
    const outer = `class Main extends Actor; var int Stock; function PostBeginPlay() { local Helper H; Stock = 3; H = new(self) class'Helper'; H.Use(); Log(Stock); }`;
    expect(
      await logOf([outer, "class Helper extends Object within Main; function Use() { Stock--; Outer.Stock *= 10; }"]),
    ).toEqual(["20"]);
  });

  it("bind a delegate in defaults to the owner, or to the subobject that is named", async () => {
    const main = `class Main extends Actor; var Knob A, B; function Mine() { Log("owner"); }
      function PostBeginPlay() { A.OnTurn(); B.OnTurn(); }
      defaultproperties {
        Begin Object Class=Knob Name=First
          OnTurn=Main.Mine
        End Object
        Begin Object Class=Knob Name=Second
          Label="two"
          OnTurn=Second.Own
        End Object
        A=Knob'Pkg.Main.First'
        B=Second
      }`;
    expect(
      await logOf([
        main,
        "class Knob extends Object; var string Label; delegate OnTurn(); function Own() { Log(Label); }",
      ]),
    ).toEqual(["owner", "two"]);
  });
});

describe("states", () => {
  it("let a subclass replace a label that its parent's code jumps to, but not one that it falls into", async () => {
    const child = `class Kid extends Base; auto state Work { function F() { Log("kid"); Super.F(); } Again: Log("kid's label"); F(); }`;
    const parent = `class Base extends Actor; function F() { Log("class"); }
      auto state Work { function F() { Log("state"); } Begin: Log("begin"); Again: Log("base's label"); Sleep(1); Goto('Again'); }`;
    expect(await logOf([child, parent])).toEqual(["begin", "base's label", "kid's label", "kid", "state"]);
  });

  it("abandon code when a call in a condition changes the state", async () => {
    const text = `class Main extends Actor; function bool Leave() { GotoState('B'); return true; }
      auto state A { Begin: if (Leave()) Log("never"); Log("nor this"); } state B { Begin: Log("b"); }`;
    expect(await logOf([text])).toEqual(["b"]);
  });

  it("give zero for an ignored function that has a result", async () => {
    const text = `class Main extends Actor; function int Five() { return 5; } auto state A { ignores Five; Begin: Log(Five() + 1); }`;
    expect(await logOf([text])).toEqual(["1"]);
  });

  it("pause and resume on UE3's stack", async () => {
    const text = `class Main extends Actor;
      auto state A { event ContinuedState() { \`log("back"); } function F() { \`log("a's f"); } Begin: \`log("a"); PushState('B'); \`log("a again"); }
      state B extends A { function F() { Super(A).F(); } Begin: F(); Sleep(1); PopState(); \`log("never"); }`;
    expect(await logOf([text], UE3)).toEqual(["a", "a's f", "back", "a again"]);
  });
});

describe("values", () => {
  const body = async (declarations: string, code: string, options = { dialect: "ue2" }) =>
    logOf([`class Main extends Actor; ${declarations}\nfunction PostBeginPlay() { ${code} }`], options);

  it("leave an iterator's variable None only when the loop runs out", async () => {
    const code = `local Main M; foreach AllActors(class'Main', M) break; Log(M == self); foreach AllActors(class'Main', M) Log("one"); Log(M == None);`;
    expect(await body("", code)).toEqual(["True", "one", "True"]);
  });

  it("evaluate an index once, clamp it in a fixed array, and drop writes through None", async () => {
    const code = `local int I; L[I++] += 5; F[I + 7] = 3; Peer.L[4] = 1; Peer.L.Length = 2; Peer.V.X += 1; Log(I @ L[0] @ F[1] @ Peer.L.Length @ Peer.V.X);`;
    expect(await body("var array<int> L; var int F[2]; var Main Peer; var vector V;", code)).toEqual(["1 5 3 0 0.00"]);
  });

  it("change one axis of an element whose index has an effect", async () => {
    const code = "local int I; L[0] = vect(1,2,3); L[I++].Y += 5; L[I++].Z = 4; Log(I @ L[0] @ L[1]);";
    expect(await body("var array<vector> L;", code)).toEqual(["2 1.00,7.00,3.00 0.00,0.00,4.00"]);
  });

  it("pass a field by value even if the callee then changes it", async () => {
    const declarations = "var array<int> L; function Show(array<int> Items) { L[0] = 9; Log(Items[0]); }";
    expect(await body(declarations, "L[0] = 1; Show(L);")).toEqual(["1"]);
  });

  it("keep a guard after a call that may have cleared the tested field", async () => {
    const code = "Peer = self; if (Peer != None) { Peer.N = 4; Forget(); Log(Peer.N @ N); }";
    expect(await body("var Main Peer; var int N; function Forget() { Peer = None; }", code)).toEqual(["0 4"]);
  });

  it("infer a struct that no source declares, and copy it as one", async () => {
    const declarations = '\nvar array<Waypoint> Route;\ndefaultproperties { Route(0)=(Cost=2,Label="gate") }';
    const code =
      "\nlocal Waypoint W; W.Cost = 5; W.Spot.Z = 1; Route[1] = W; W.Cost = 9; Log(Route[0].Label @ Route[1].Cost @ Route[1].Spot);";
    expect(await body(declarations, code)).toEqual(["gate 5.00 0.00,0.00,1.00"]);
  });

  it("turn vectors by rotators", async () => {
    const code = `local vector X, Y, Z; GetAxes(rot(0,16384,0), X, Y, Z); Log(X @ Y @ rotator(vect(0,5,5)));
      Log((vect(1,2,0) >> rot(0,16384,0)) @ (vect(1,2,0) << rot(0,16384,0)) @ QuatToRotator(QuatFromRotator(rot(1000,2000,3000))));`;
    expect(await body("", code)).toEqual([
      "0.00,1.00,0.00 -1.00,0.00,0.00 8192,16384,0",
      "-2.00,1.00,0.00 2.00,-1.00,0.00 1000,2000,3000",
    ]);
  });

  it("group ?: tighter than *= and $", async () => {
    const code = 'local float F; F = 4; F *= F > 3 ? 0.5 : 2.0; `log("is " $ F == 2 ? "two" : "other");';
    expect(await body("", code, UE3)).toEqual(["is two"]);
  });

  it("keep a backtick in a string when it names no macro", async () => {
    expect(await body("", '`log("Hello `Player` from `{ClassName}");', UE3)).toEqual(["Hello `Player` from Main"]);
  });

  it("accept the forms that old compilers let through", async () => {
    const code = "local int I; while (I < 9) { I++; } until (I == 3); Log(I @ 0.5.5); if (I == 0)";
    expect(await body("", code, { dialect: "ue1" })).toEqual(["3 0.500000"]);
  });

  it("accept a switch without parentheses, a do without until, and a sized array<>", async () => {
    const code = "local int I; do { if (++I == 3) break; } switch I { case 3: Log(Pair[1] @ ArrayCount(Pair)); }";
    expect(await body("var array<int> Pair[2];\ndefaultproperties\nPair(1)=6\n}", code)).toEqual(["6 2"]);
  });

  it("let a condition span the arguments of a macro", async () => {
    const macro = "\n`define say(text, cond) `log(`text `if(`cond), `cond`{endif}, 'Tag')\n";
    expect(await body(macro, '`say("a"); `say("b", false); `say("c", true);', UE3)).toEqual(["a", "c"]);
  });

  it("give 0 for an int that `/=` divides by 0", async () => {
    expect(await body("", "local int I, J; I = 5; I /= J; Log(I); I = 7; J = 2; I /= J; Log(I);")).toEqual(["0", "3"]);
  });

  it("drop the further members of a struct that is stored as its parent", async () => {
    const structs = "struct P { var int A; }; struct Q extends P { var int B; };";
    expect(await body(structs, "local Q Big; local P X, Y; Big.B = 2; X = Big; Log(X == Y);")).toEqual(["True"]);
  });

  it("store out arguments from left to right", async () => {
    const declarations = "var int G; function Both(out int A, out int B) { A = 1; B = 2; }";
    expect(await body(declarations, "Both(G, G); Log(G);")).toEqual(["2"]);
  });

  it("take a postoperator of their own", async () => {
    const factorial = "static final postoperator int ! (int N) { if (N < 2) return 1; return N * ((N - 1)!); }";
    expect(await body(factorial, "Log(4!);")).toEqual(["24"]);
  });

  it("test again for None after a write that may have changed the object", async () => {
    const code = "Peer = self; Clear(); Log(N);";
    const clear = "var Main Peer; var int N; function Clear() { Peer.N = 1; Peer.Peer = None; Peer.N = 2; }";
    expect(await body(clear, code)).toEqual(["1"]);
  });

  it("follow a rule of slashes after a heading", async () => {
    expect(await body(`function A(int N) ${"/".repeat(80)}\n;function B() { Log(1); }`, "B();")).toEqual(["1"]);
  });

  it("fill a table beyond 65,536 elements", async () => {
    const table = "var array<int> L;\ndefaultproperties { L(70000)=2 L(1)=5 }";
    expect(await body(table, "Log(L.Length @ L[1] @ L[70000]);")).toEqual(["70001 5 2"]);
  });

  it("clear references to a destroyed actor after the frame", async () => {
    const text = `class Main extends Actor; var Actor Peer;
      auto state A { Begin: Peer = Spawn(class'Info'); Peer.Destroy(); Log(Peer.bDeleteMe); Sleep(0); Log(Peer == None); }`;
    expect(await logOf([text])).toEqual(["True", "True"]);
  });
});

it("SWAT 4's conditional lines, imports, interfaces and latent functions work", async () => {
  const main = `class Main extends Engine.Actor implements Pkg.IBell, IHorn;
    import enum ETone from Pkg.IBell;
    var() editcombotype(Tones) editdisplay(Show) int Counts[ETone.EnumCount];
    #define LOUD 1
    #if !LOUD || (0 && LOUD) // never
    function Ring(int Extra)
    #elif LOUD
    function Ring()
    #else
    this is not read
    #endif
    { Log(GetEnum(ETone, TONE_High)); }
    latent function Pause() { Sleep(1); Log(Level.TimeSeconds > 1); }
    auto state A { Begin: Pause(); IBell(self).Ring(); }`;
  const bell = "interface IBell; enum ETone { TONE_Low, TONE_High }; function Ring();";
  expect(await logOf([main, bell, "interface IHorn;"])).toEqual(["True", "TONE_High"]);
});
