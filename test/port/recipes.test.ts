import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { mistakeIn } from "../../src/port/recipes/check.js";
import { RecipeTable } from "../../src/port/recipes/table.js";

const folder = (...texts: string[]) => ({
  definesConcepts: false,
  files: texts.map((text, index) => ({ path: `${"ab"[index]}.recipe`, text })),
});

describe("the notation of tables", () => {
  it("gives one rule to several verbs", () => {
    const table = RecipeTable.of(folder("Erase, Delete(e) = remove(e);"));
    expect(table.names().map((name) => table.helper(name)!.symbol.name)).toEqual(["Erase", "Delete"]);
  });

  it("shares named caveats and constants between the files of a folder", () => {
    const table = RecipeTable.of(
      folder('caveat loud = "it is loud"; const most = 3;', "var all: int[most]; Limit() ~ loud = most;"),
    );
    expect(table.helper("Limit")).toMatchObject({ caveat: "it is loud", formula: { value: 3 } });
    expect(table.variable("all")!.type).toMatchObject({ length: 3 });
  });

  it("keeps a block to its dialects", () => {
    const recipes = folder("in jk, mots { Size() = 1; } in indy { Size() = 2; }");
    const sizes = ["jk", "mots", "indy"].map((dialect) => RecipeTable.of(recipes, dialect).rules("Size"));
    expect(sizes).toMatchObject([1, 1, 2].map((value) => [{ formula: { value } }]));
  });

  it.each([
    [["A() = 1;\nB(e) = remov(e);"], "a.recipe:2:8: there is no concept `remov`"],
    [["A() = 1;", "\n\nB() = 1 2;"], "b.recipe:3:9: expected"],
    [["A() ~ lound = 1;"], "a.recipe:1:7: nothing is called `lound`"],
    [["A() = 1;", "a() = 2;"], "b.recipe:1:1: `a` is already in a.recipe"],
    [["in jkk { A() = 1; }"], "a.recipe:1:4: `jkk` is none of jk, indy"],
    [["in jk { const n = 1; }\nA() = n;"], "a.recipe:2:7: nothing is called `n`"],
  ])("places the mistake in %j", (texts, message) => {
    expect(mistakeIn(folder(...texts), ["jk", "indy"])).toContain(message);
  });

  it("keeps every table to the width of the other code", () => {
    const paths = ["src", "backends"].flatMap((root) =>
      readdirSync(root, { recursive: true, encoding: "utf8" }).map((path) => `${root}/${path}`),
    );
    const lines = paths
      .filter((path) => path.endsWith(".recipe"))
      .flatMap((path) => readFileSync(path, "utf8").split(/\r?\n/));
    expect(lines.length).toBeGreaterThan(1000);
    expect(lines.filter((line) => line.length > 120)).toEqual([]);
  });
});
