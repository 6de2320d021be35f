import { describe, expect, it } from "vitest";
import { check, convert } from "../../src/index.js";
import { goldenInputs } from "../support/suites.js";
import { cog, findings } from "./support.js";

const many = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index));

describe("check on COG", () => {
  it.each([
    [
      "undeclared-symbol",
      "speed = 1; PrintInt(sped);",
      "flex speed local",
      "`sped` is not declared and never assigned, so it is always 0; did you mean `speed`?",
    ],
    ["unknown-verb", "PrintInnt(1);", "", "did you mean `PrintInt`?"],
    [
      "unknown-verb",
      "PrintFlex(Sin(1)); jkStringClear(); Rotate(1, '0 0 1'); GetCurInvWeapon(1); GetCurInvWeapon(1);",
      "",
      "(it is in Mysteries of the Sith and Indiana Jones)",
    ],
    ["unknown-message", "", "message activted", "did you mean `activated`?"],
    ["missing-label", "call helpr; call helper; return; helper: ;", "", "did you mean `helper`?"],
    ["message-without-label", "", "message timer", "there is no label `timer:`"],
    ["label-without-message", "return; timer: ;", "", "add `message timer`"],
    ["fall-through", "SetTimer(1);\ntimer: ;", "message timer", "runs on into `timer`"],
    [
      "duplicate-symbol",
      "return; activated: PrintInt(activated);",
      "message activated; int activated=0",
      "the name means the message, and starts at 1",
    ],
    ["duplicate-label", "call a; return; a: return; a: ;", "", "the last one counts"],
    [
      "array-overrun",
      "for (i = 0; i <= 2; i = i + 1) PrintInt(a0[i]);",
      "int a0; int a1; flex b; int i local",
      "past `a1`, into `b`",
    ],
    ["misread-default", "", "int mask=0x10", "reads this default as 0"],
    ["misread-default", "", "int count = 5", "a blank beside `=`"],
    ["misread-default", "", "vector up=(0/0/1)", "ignores a vector's default"],
    ["truncating-not-equal", "if (speed != 0.5) return;", "flex speed", "write `!(a == b)`"],
    ["argument-count", "SetTimer(1, 2);", "", "takes 1 argument, not 2"],
    ["argument-type", "SetThingPos(door, door);", "thing door", "wants a vector here"],
    ["assignment-as-value", "if (a = 1) return;", "int a", "compare with `==`"],
    ["ignored-symbol", "", "bool flag", "`bool` is no COG type"],
    [
      "lost-linkid",
      "return; damaged: PrintInt(GetSenderId());",
      "message damaged; thing door linkid=2",
      "so this is 0",
    ],
    ["syntax", "PrintInt(a) -\na = 1;", "int a", "`=` needs a variable on its left"],
    ["unused", "", "int spare local", "`spare` is never used"],
    ["unreachable", 'return; Print("a");', "", "nothing leads to this code"],
    ["endless-loop", "while (a < 3) PrintInt(a);", "int a", "never waits"],
    ["engine-limit", many(260, () => 'Print("a");').join(""), "", "256 slots"],
    [
      "engine-limit",
      `call l0; return; ${many(5, (n) => `l${n}: call l${n + 1}; return;`).join(" ")} l5: ;`,
      "",
      "calls can nest 4 deep",
    ],
    ["engine-limit", many(50, (n) => `if (a == ${n}) { PrintInt(1); }`).join(" else "), "int a", "`else if`s"],
    ["engine-limit", `a = 0; ${"if (a == 0) {".repeat(59)} PrintInt(1); ${"}".repeat(59)}`, "int a", "out of room"],
    ["pasted-character", "Print(\u201chi\u201d);", "", "a curly quote (U+201C)"],
  ])("finds %s", async (code, body, symbols, words) => {
    expect(
      (await findings(body, symbols))
        .filter((found) => found.code === code)
        .map(({ message }) => message)
        .join(),
    ).toContain(words);
  });

  it("finds several syntax errors in one run", async () => {
    expect((await findings('i++;\nPrint("fine");\nif (i) {\nj = ;\n}\nk = 1\nk = 2;')).map(({ line }) => line)).toEqual(
      [7, 10, 13],
    );
  });

  it("has nothing to say of the golden scripts", async () => {
    for (const [, files] of goldenInputs("cog")) expect((await check(files)).diagnostics).toEqual([]);
  });

  it("is silenced by a comment, for a line or a file, but not of an error", async () => {
    expect(
      await findings("Odd(); // xscript-ignore unknown-verb\n# xscript-ignore\nOdder();\nOddest();"),
    ).toMatchObject([{ line: 10 }]);
    expect(
      (await check({ "a.cog": `# xscript-ignore-file unknown-verb, unused\n${cog("Odd();", "int a local")}` }))
        .diagnostics,
    ).toEqual([]);
    expect(await findings("i++; // xscript-ignore syntax")).toHaveLength(1);
  });
});

it.each([
  ["flags = 0x240", ["cog-disabled"]],
  ["flags=0x242", ["cog-disabled"]],
  ["flags=0x240", []],
])("check says whether %s disables a cog", async (flags, codes) => {
  const { diagnostics } = await check({ "a.cog": `${flags}\n${cog("")}` });
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
});

it("check counts the compiler's syntax nodes, which are more than the tokens", async () => {
  // Each statement makes six, and the label and the return two more.
  const codesFor = async (count: number) =>
    (await findings("a = -a;\n".repeat(count), "int a")).map(({ code }) => code);
  expect([await codesFor(1349), await codesFor(1350)]).toEqual([[], ["engine-limit"]]);
});

it("code that only another handler jumps to is no dead code, in a warning or in the TypeScript", async () => {
  const files = {
    "a.cog": `symbols\nmessage startup\nmessage timer\nend\ncode
      timer: goto later;
      startup: SetTimer(1); return;
      later: Print("later"); return;\nend`,
  };
  expect((await check(files)).diagnostics).toEqual([]);
  const [text] = Object.values((await convert(files, { to: "ts" })).files);
  expect(text!.match(/setTimer|"later"/g)).toEqual(['"later"', "setTimer"]);
});
