import { describe, expect, it } from "vitest";
import { check, convert, run, type Language } from "../../src/index.js";
import { programOf } from "../support/programs.js";
import { printedByPort, verified } from "./support.js";

const TARGETS = ["cog", "mohaa", "unreal"] as const;
const portOf = async (files: Record<string, string>, to: Language) =>
  Object.values((await convert(files, { to })).files)[0]!;

it.each(TARGETS)("a port to %s tells fractions apart", async (to) => {
  const code = `part = 0.25; lean = '0 0.5 0';
    if (part != 0.5) sys.println("unequal"); if (part) sys.println("true"); if (lean != '0 0 0') sys.println("leaning");`;
  const files = programOf("doom3", code, "float part; vector lean;");
  expect(await printedByPort(files, to)).toBe("unequal\ntrue\nleaning\n");
});

describe("a guard in a rule", () => {
  it("goes where the value cannot occur", async () => {
    const code = "float t; t = 1 + sys.random(2); sys.wait(t); sys.println(3 / t);";
    expect(await portOf(programOf("doom3", code), "mohaa")).not.toMatch(/\bif\b|waitTime|divide/);
    expect(await portOf(programOf("doom3", "sys.wait(1 + sys.random(2));"), "cog")).toContain(
      "Sleep(1.0 + Rand() * 2.0);",
    );
  });

  it.each([
    ["is never set on one path", "float t; if (sys.random(1) > 2) t = 1;", ""],
    ["counts down to it", "float t = 2; while (t > 0) t = t - 1;", ""],
    ["is reset elsewhere", "reset();", "float t = 1; void reset() { t = 0; }"],
  ])("stays where the number %s", async (_, setting, declarations) => {
    const files = programOf(
      "doom3",
      `${setting} sys.println("before"); sys.wait(t); sys.println("after");`,
      declarations,
    );
    expect((await run(files)).output).toBe("before\n");
    for (const to of TARGETS) expect(await printedByPort(files, to)).toBe("before\n");
  });

  it("stays for a value from the level", async () => {
    const files = programOf("cog", "Sleep(delay);", "flex delay=2");
    expect(await portOf(files, "doom3")).toContain("sleepTime");
  });
});

describe("a port to COG", () => {
  const lamps = programOf(
    "doom3",
    `float i; entity e;
      for (i = 1; i <= 4; i++) { e = sys.getEntity("lamp" + i); e.setOrigin('0 0 100' * i); }
      if (height(2) < height(3)) sys.println("rising");
      if (!sys.getEntity("lamp" + (i - 1.5))) sys.println("none between");`,
    `float height(float n) { entity e = sys.getEntity("lamp" + n); vector at = e.getOrigin(); return at_z; }`,
  );

  it("indexes the things that the original finds by number", async () => {
    expect(await portOf(lamps, "cog")).toMatch(/lamp1\[\w+ - 1\]/);
    expect((await verified(lamps, "cog")).verdict).toMatchObject({ outcome: "same", compared: 6 });
  });

  it("declares a parameter that only what is left to do by hand would read", async () => {
    const fade = "void fade(entity e) { e.setShaderParm(9, 1); sys.wait(1); }";
    const { files } = await convert(programOf("doom3", "thread fade($a); thread fade($b);", fade), { to: "cog" });
    expect((await check(files)).diagnostics).toEqual([]);
  });
});
