import { describe, expect, it } from "vitest";
import { convert } from "../../src/index.js";
import { codes, findings } from "./support.js";

describe("check refuses what the game's compiler refuses", () => {
  it.each([
    ["local.x = wait 1", "statement-as-value"],
    ["randomint 5", "value-as-statement"],
    ["prinltn 1", "unknown-command"],
    ["local.a.size = 1", "not-assignable"],
    ["$door[1] = 1", "not-assignable"],
    ["owner = 1", "not-assignable"],
    ["f self.Origin:", "bad-parameter"],
    ["local.a = (1 2 3\n)", "syntax"],
    ["println $ 2", "syntax"],
    ["local..a = 1", "syntax"],
    ["try { }\ncatch { }", "syntax"],
    ["continue", "stray-jump"],
    ["f 1:", "bad-parameter"],
    ["f level.alarm:", "bad-parameter"],
    ["switch (1) { case 1: ; case 1: ; }", "duplicate-label"],
    ["switch (1) { case local.a: }", "bad-case"],
    ["local.a = !word", "syntax"],
    ["println 1, 2", "syntax"],
    ["/* never closed", "syntax"],
    ["local.a = (-1 0 0)", "minus-spacing"],
    ["local.a = local.b[-1]", "minus-spacing"],
    ["local.a =-1", "minus-spacing"],
    ["local.a = local.b -1", "minus-spacing"],
    ["local.a = (local.b -1)", "minus-spacing"],
    ["local.a = 2 - -1", "minus-spacing"],
    ["local.a = 2*-1", "minus-spacing"],
    [`while (1) { ${"if (1) break; ".repeat(101)} }`, "engine-limit"],
    [Array(100).fill("if (1) {}").join(" else "), "engine-limit"],
    ["if (1) { wait 1 ; ".repeat(84) + "}".repeat(84), "engine-limit"],
    [`println "${"a".repeat(17000)}"`, "engine-limit"],
  ])("%.40s", async (text, code) => {
    expect(await findings(text)).toMatchObject([{ code, severity: "error", line: 1 }]);
  });

  it("suggests a command", async () => expect((await findings("prinln 1"))[0]!.message).toContain("`println`"));

  it("only warns of an unknown command when converting", async () => {
    const { ok, diagnostics, files } = await convert({ "a.scr": "$door levitate 3" });
    expect([ok, diagnostics[0]!.severity]).toEqual([true, "warning"]);
    expect(files["a.ts"]).toContain('"levitate", 3)');
  });
});

describe("check finds what the game hides", () => {
  it("a missing label", async () => {
    const files = {
      "a.scr": "thread Open\ngoto gone\nthread b.scr::shut\nthread b.scr::close\nopen:",
      "b.scr": "close:",
    };
    expect(await codes(files)).toEqual(["1 missing-label", "2 missing-label", "3 missing-label"]);
    expect((await findings(files))[0]!.message).toContain("did you mean `open`");
  });

  it("a missing file, which may be the game's own unless that was given", async () => {
    const text = "exec mine/gone.scr\nexec global/ai.scr\nexec global/gone.scr";
    expect(await codes(text)).toEqual(["1 missing-file"]);
    expect(await codes(text, { bases: [{ "global/AI.scr": "" }] })).toEqual(["1 missing-file", "3 missing-file"]);
  });

  it("a variable that differs only by case", async () => {
    const files = {
      "a.scr":
        "local.exitPos = 1\nprintln local.exitpos\nprintln level.fogcolor\nself.topSpeed = 1\nprintln self.topspeed\nprintln $car.topspeed",
      "b.scr": "level.fogColor = 1\nprintln local.exitpos",
    };
    expect(await codes(files)).toEqual(["2 case-mismatch", "3 case-mismatch", "5 case-mismatch", "2 unset-local"]);
  });

  it("a wrong number of arguments", async () => {
    const text = 'wait randomfloat 2\nsetcvar "logfile 1"\nthread f 1 2\nthread f\nprintln 1 2 3\nthread\nf local.a:';
    expect(await codes(text)).toEqual([1, 2, 3, 6].map((line) => `${line} argument-count`));
    expect((await findings(text))[0]!.message).toContain("put parentheses round it");
  });

  it("a wrong number of arguments, going by what the command reads and not by what it declares", async () => {
    const text =
      "self anim open 1\nself attach $a\nself angles 0 90 0\nself hurt\nself playsound a wait 1 2 3\nfadein 1";
    expect(await codes(text)).toEqual([1, 2, 6].map((line) => `${line} argument-count`));
  });

  it("a command that its receiver lacks, except in a list of sounds or weapons", async () => {
    expect(await codes("hide\nlevel moveup 4\nself hide\nlevel waittill spawn")).toEqual([
      "1 wrong-receiver",
      "2 wrong-receiver",
    ]);
    expect(await codes("weapon weapons/colt45.tik\nammo pistol 200")).toEqual([]);
  });

  it("a signal that no object has", async () => {
    expect(await codes("self waittill done\nself waittill saydone")).toEqual(["1 missing-signal"]);
  });

  it("a minus that starts another argument", async () => {
    expect(await codes("local.t = 2\nwait local.t -1\nthread f local.t -1\nf local.a local.b:")).toEqual([
      "2 minus-spacing",
    ]);
  });

  it("a command that the chosen game lacks", async () => {
    const text = 'dprintln "x"\nprintln (md5string "x")';
    expect(await codes(text)).toEqual([]);
    expect(await codes(text, { dialect: "sh" })).toEqual(["2 other-game"]);
    expect((await findings(text, { dialect: "aa" }))[0]!.message).toContain("it is in Spearhead and Breakthrough");
  });
});

it("skips a menu file, and says so", async () => {
  const { ok, files, diagnostics } = await convert({ "ui/bind.scr": 'header 1 "Action"\nbind_width 320\n' });
  expect([ok, files, diagnostics[0]!.code]).toEqual([true, {}, "menu-file"]);
});
