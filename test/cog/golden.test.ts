import { format, resolveConfig } from "prettier";
import { describe, expect, it } from "vitest";
import { cogStubs, runtimeTables } from "../../backends/stubs/cog.js";
import { GAMES } from "../../src/engines/cog/games.js";
import { methodName, VERBS } from "../../src/engines/cog/verbs.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { goldenSuite } from "../support/suites.js";
import { typeErrors } from "../support/type-check.js";

goldenSuite("cog");

describe("the COG stubs", () => {
  const stubs = (dialect: string) =>
    cogStubs({ dialect, sources: [], compile: () => [], diagnostics: new Diagnostics() })[0]!.text;

  it.each(GAMES)("declare each verb of %s, and no other", (game) => {
    const declared = [...stubs(game).matchAll(/^ {2}(\w+)\(/gm)].map(([, name]) => name);
    expect(declared.sort()).toEqual(
      VERBS.filter(({ games }) => games.includes(game))
        .map(methodName)
        .sort(),
    );
  });

  it("describe a host that the runtime accepts", () => {
    const user = `import { Game } from "xscript/runtime/cog"; import type { JkHost } from "./jk.js";
      export const start = (host: JkHost) => new Game({ dialect: "jk", host });`;
    expect(
      typeErrors({ "user.ts": user, ...Object.fromEntries(GAMES.map((game) => [`${game}.ts`, stubs(game)])) }),
    ).toEqual([]);
  });

  it.each(Object.entries(runtimeTables()))("are the runtime's own %s", async (name, text) => {
    const path = `${process.cwd()}/src/runtime/cog/${name}`;
    await expect(await format(text, { ...(await resolveConfig(path)), filepath: path })).toMatchFileSnapshot(path);
  });
});
