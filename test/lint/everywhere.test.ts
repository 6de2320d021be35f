import { describe, expect, it } from "vitest";
import { check } from "../../src/index.js";
import { programOf } from "../support/programs.js";

const found = async (files: Record<string, string>, code: string) =>
  (await check(files)).diagnostics.filter((each) => each.code === code);

describe("the checks that every language has", () => {
  it.each([
    [
      "doom3",
      "float n; while (n < 3) { sys.println(n); }",
      "float n; while (n < 3) { n++; } while (1) { sys.waitFrame(); }",
    ],
    ["mohaa", "while (1) { local.n++ }", "while (1) { waitframe }"],
    ["unreal", "local int N; while (N < 3) Log(N);", "local int N; while (true) { if (N++ > 3) break; }"],
  ] as const)("find a loop that never waits in %s", async (language, bad, good) => {
    expect(await found(programOf(language, bad), "endless-loop")).toHaveLength(1);
    expect(await found(programOf(language, good), "endless-loop")).toEqual([]);
  });

  it.each([
    ["doom3", 'return; sys.println("a");'],
    ["mohaa", 'end\nprintln "a"'],
    ["unreal", 'return; Log("a");'],
  ] as const)("find unreachable code in %s", async (language, code) =>
    expect(await found(programOf(language, code), "unreachable")).toHaveLength(1),
  );

  it.each([
    ["doom3", "float spare;"],
    ["unreal", "local int spare;"],
  ] as const)("find an unused local in %s", async (language, code) => {
    expect(await found(programOf(language, code), "unused")).toMatchObject([{ message: "`spare` is never used" }]);
  });

  it.each([
    ["doom3", "float counter; countr = 1;"],
    ["mohaa", "thread countr\nend\ncounter:"],
    ["unreal", "local int counter; countr = 1;"],
  ] as const)("suggest a name in %s", async (language, code) => {
    expect((await check(programOf(language, code))).diagnostics.map(({ message }) => message).join()).toMatch(
      /did you mean `counter`/i,
    );
  });

  it.each([
    ["cog", "a = ;\nb = 1;\nc = ;"],
    ["doom3", "float a = ;\nfloat b;\nb = ;"],
    ["mohaa", "local.a = )\nlocal.b = 1\nlocal.c = )"],
    ["unreal", "local int A;\nA = ;\nA = 1;\nA = ;"],
  ] as const)("report two syntax errors in %s", async (language, code) =>
    expect(await found(programOf(language, code), "syntax")).toHaveLength(2),
  );

  it.each(["cog", "doom3", "mohaa", "unreal"] as const)(
    "name a non-breaking space in %s, and refuse wild nesting",
    async (language) => {
      expect(await found(programOf(language, "\u00a0"), "pasted-character")).toMatchObject([
        { message: expect.stringContaining("a non-breaking space") },
      ]);
      expect(await found(programOf(language, "(".repeat(100_000)), "too-deep")).toHaveLength(1);
    },
  );
});
