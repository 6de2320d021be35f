import { format, resolveConfig } from "prettier";
import { describe, expect, it } from "vitest";
import { mohaaStubs, runtimeTables } from "../../backends/stubs/mohaa.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { goldenInputs, goldenSuite } from "../support/suites.js";
import { typeErrors } from "../support/type-check.js";
import { codes } from "./support.js";

goldenSuite("mohaa");

it.each(goldenInputs("mohaa"))("finds nothing wrong with %s", async (_, files) =>
  expect(await codes(files)).toEqual([]),
);

describe("the MOHAA stubs", () => {
  const stubs = (dialect?: string) =>
    mohaaStubs({ dialect, sources: [], compile: () => [], diagnostics: new Diagnostics() })[0]!.text;
  const all = stubs();

  it("have inheritance, optional arguments, properties and results", () => {
    expect(all).toMatch(/interface ScriptModel extends (Omit<)?ScriptSlave/);
    expect(all).toContain("cansee(other: ObjectRef | null, degrees?: number, distance?: number): boolean;");
    expect(all).toContain("readonly centroid: Vector;");
    expect(all).toContain("getcvar(name: string): string;");
  });

  it("leave out what a game lacks", () => {
    expect(all).toContain("canseenoents(");
    expect(stubs("aa")).not.toContain("canseenoents(");
  });

  it("describe a host that the runtime accepts", () => {
    const user = `import { Game } from "xscript/runtime/mohaa"; import type { Actor, ScriptThread } from "./all.js";
      export const start = (host: ScriptThread, guard: Actor) => new Game({ host }).add("Actor", guard, "guard");`;
    expect(typeErrors({ "user.ts": user, "all.ts": all, "aa.ts": stubs("aa") })).toEqual([]);
  });

  it.each(Object.entries(runtimeTables()))("are the runtime's own %s", async (name, text) => {
    const path = `${process.cwd()}/src/runtime/mohaa/${name}`;
    await expect(await format(text, { ...(await resolveConfig(path)), filepath: path })).toMatchFileSnapshot(path);
  });
});
