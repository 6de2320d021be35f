import { describe, expect, it } from "vitest";
import { guessDialect } from "../../src/engines/unreal/dialects.js";
import { check } from "../../src/index.js";

import { filesOf, findings } from "./support.js";

describe("syntax errors", () => {
  it("point at each damaged line", async () => {
    const text = [
      "class A extends Actor;",
      "function F(Pawn P)",
      "{",
      "P.Hea",
      "P.bIs",
      'Log("fine");',
      "Sum - P.Health);",
      "}",
    ].join("\n");
    expect(await findings(text)).toEqual(["4 error syntax", "5 error syntax", "7 error syntax"]);
  });

  it("do not stop a subclass of the damaged class", async () => {
    const files = filesOf(
      "class A extends Actor;\nvar int N;\nfunction F()\n{\nN = = 1;\n}",
      "class B extends A; function G() { N = 2; }",
    );
    const { diagnostics } = await check(files);
    expect(diagnostics.map(({ path }) => path)).toEqual(["A.uc"]);
  });

  it("blame a macro's use, and end a macro that uses itself", async () => {
    expect(await findings("class A extends Actor;\n`define BAD 1 +\nfunction F() {\n`log(`BAD);\n}", "ue3")).toEqual([
      "4 error syntax",
    ]);
    expect(await findings("class A extends Actor;\n`define M `M `M\nconst K = `M;", "ue3")).toContain(
      "3 error macro-loop",
    );
  });

  it("only warn of a bad default", async () => {
    const text =
      "class A extends Actor; var int N; var float F;\ndefaultproperties\n{\nN=lots\nwhat is this\nF=1.0/60.0\nN=\nNope=1\n}";
    expect(await findings(text)).toEqual([4, 5, 6, 8].map((line) => `${line} warning ignored-default`));
  });
});

describe("check refuses what the compiler does", () => {
  it.each([
    ["needless-cast", "function F(Pawn P) { Log(Actor(P)); }"],
    ["bad-cast", "function F(Pawn P) { Log(Info(P)); }"],
    ["not-assignable", "function F() { Location = vect(0,0,0); }"],
    ["not-assignable", "var array<int> L; function F() { L.Length += 1; }"],
    ["dialect", "function F(out bool B);"],
    ["dialect", "function int F(bool B) { return B ? 1 : 2; }"],
    ["bool-array", "var array<bool> L;"],
    ["nested-array", "var array< array<int> > L;"],
    ["argument-count", "function F() { SetTimer(1.0); }"],
    ["duplicate", "var int N; var float n;"],
    ["unknown-label", "function F() { goto Nowhere; }"],
    ["unknown-name", "function F() { Undeclared = 1; }"],
    ["too-long", `function F() { Log("${"x".repeat(1024)}"); }`],
    ["type-mismatch", "function F(int N) { if (N) return; }"],
    ["type-mismatch", "function F() { SetPhysics(1); }"],
    ["type-mismatch", "function F(int N) { foreach AllActors(class'Actor', N) Log(N); }"],
    ["type-mismatch", "function F() { Log(F); }"],
    ["unknown-name", "function F(int N) { N = PHYS_Falling; }"],
    ["unknown-name", "var int L[2]; function F() { Log(L.Length); }"],
    ["unknown-name", "replication { reliable if (true) Tag; }"],
    ["unknown-type", "var S X; struct S { var int N; };"],
    ["unknown-label", "function F(Actor A) { foreach AllActors(class'Actor', A) goto Done; Done: Log(A); }"],
    ["not-array", "var array<int> L; function F() { Log(ArrayCount(L)); }"],
    ["not-assignable", "function F() { Rotation.Yaw += 1; }"],
    ["not-assignable", "function G(out float X); function F() { G(CollisionRadius); }"],
    ["not-assignable", "var array<int> L; function G(out int N); function F() { G(L.Length); }"],
    ["not-constant", "const K = 1 + 2;"],
    ["not-constant", "function F() { Log(vect(1, 2, 1 + 2)); }"],
    ["needless-cast", "function F() { Log(float(1.0)); }"],
    ["needs-object", "static function G(); function F() { class'A'.G(); }"],
    ["no-effect", "function F(float X) { int(X); }"],
    ["argument-count", "function F() { SetTimer(, true); }"],
    ["duplicate", "function F(int N, float n);"],
    ["duplicate", "struct S { var int N, n; };"],
    ["duplicate", "enum E { One, one };"],
    ["duplicate", "var int Open; function Open();"],
    ["duplicate", "var int Open; state Open {}"],
    ["late-variable", "function F(); enum E { One };"],
    ["modifier", "var out int N;"],
    ["modifier", "native function F() {}"],
    ["modifier", "static operator(20) int + (name X, name Y) { return 1; }"],
    ["reserved-name", "var int Stop; function F() { Stop = 1; }"],
    ["signature", "delegate D(int N); function G(); function F() { D = G; }"],
    ["unreachable", "function F(int N) { switch (N) { default: break; case 1: } }"],
    ["constructor", "function F(Object O) { O = new class'Object'(self); }"],
    ["syntax", "const K = .5;"],

    ["syntax", "const K = 'a.b';"],
    ["syntax", "enum E { One } function F();"],
    ["syntax", "function F(int N) { for (; N < 2; N++) Log(N); }"],
    ["syntax", "function F() { { Log(1); } }"],
    ["dialect", "var int N; replication { if (true) N; }"],
    ["dialect", "struct S { var int N; structdefaultproperties { N=1 } };"],
  ])("%s in %s", async (code, text) => {
    expect(await findings(`class A extends Actor; ${text}`)).toEqual([`1 error ${code}`]);
  });

  it("but only warns of an exponent that it would misread", async () => {
    expect(await findings("class A extends Actor; const K = 1.0e-5;")).toEqual(["1 warning exponent"]);
  });

  it("but takes a cast from one enum to another", async () => {
    expect(await findings("class A extends Actor; function F() { SetPhysics(EPhysics(Role)); }")).toEqual([]);
  });

  it("but lets a return come before the locals", async () => {
    expect(await findings("class A extends Actor; function F() { return; local int N; N++; }")).not.toContain(
      "1 error late-local",
    );
  });

  it("but only warns of structs that contain each other, as the stock scripts have one", async () => {
    expect(await findings("class A extends Actor; struct P { var Q X; }; struct Q { var P Y; };")).toEqual([
      "1 warning circular-struct",
    ]);
  });

  it("a class that extends itself", async () => {
    const { diagnostics } = await check(filesOf("class A extends B;", "class B extends A;"));
    expect(diagnostics.map(({ code }) => code)).toEqual(["circular-class"]);
  });
});

it.each([
  ["ue1", "class A expands Actor;"],
  ["ue2", "class A extends Actor; function F() { Log(1); }"],
  ["ue3", "class A extends Actor; function F() { `log(1); }"],
])("detects %s", (dialect, text) => expect(guessDialect([text])).toBe(dialect));
