import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { transformSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { convert, run } from "../../src/index.js";
import { workspace } from "../support/command-line.js";
import { typeErrors } from "../support/type-check.js";

const KEPT = "test/release/kept";
const read = (path: string) => readFileSync(`${KEPT}/${path}`, "utf8");
const filesOf = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, read(path)]));
const CODE = filesOf(...readdirSync(KEPT, { recursive: true, encoding: "utf8" }).filter((path) => /\.ts$/.test(path)));

describe("the generated code and hosts of the previous release", () => {
  it("type-check", () => {
    const globals = "declare const console: { log(...parts: unknown[]): void };";
    expect(typeErrors({ ...CODE, "globals.d.ts": globals })).toEqual([]);
  });

  it.each(["cog", "doom3", "mohaa", "unreal"])("run on the built package: %s", (language) => {
    const modules = Object.entries(CODE)
      .filter(([path]) => path.startsWith(language))
      .map(([path, text]) => [path.replace(/ts$/, "js"), transformSync(text, { loader: "ts" }).code]);
    const { root } = workspace({ "package.json": '{ "type": "module" }', ...Object.fromEntries(modules) });
    mkdirSync(`${root}/node_modules`);
    symlinkSync(resolve("."), `${root}/node_modules/xscript`);
    const { stdout, stderr } = spawnSync(process.execPath, [`${root}/${language}/host.js`], { encoding: "utf8" });
    expect(stdout + stderr).toBe(read(`${language}/host.out`));
  });
});

describe("the files of the previous release", () => {
  it.each([
    ["cog/trap.yaml", ["cog/trap.cog"]],
    ["doom3/crane.yaml", ["doom3/crane.script"]],
    ["mohaa/elevator.yaml", ["mohaa/elevator.scr"]],
    ["unreal/HillZone.yaml", ["unreal/HillZone.uc", "unreal/HillReplicationInfo.uc"]],
  ])("%s opens, and its expectations hold", async (scenario, scripts) => {
    const { ok, diagnostics } = await run(filesOf(...scripts), { scenario: read(scenario) });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(ok).toBe(true);
  });

  it("a mapping file opens, and is obeyed", async () => {
    const files = filesOf("cog/trap.cog", "cog/mapping.yaml");
    const { stdout, status } = workspace(files).xscript("cog2doom cog/trap.cog --map cog/mapping.yaml --stdout");
    const unmapped = await convert(filesOf("cog/trap.cog"), { to: "doom3" });
    expect(status).toBe(0);
    expect(stdout).toContain("projectile_plasmablast");
    expect(unmapped.files["cog/trap.script"]).not.toContain("projectile_plasmablast");
  });

  it("a stamp tells an untouched output from an edited one", () => {
    const space = workspace({
      ...filesOf("cog/trap.ts"),
      "cog/trap.cog": read("cog/trap.cog").replace("0.25", "0.75"),
    });
    expect(space.xscript("cog2ts cog/trap.cog").status).toBe(0);
    expect(space.read("cog/trap.ts")).toContain("0.75");

    space.write("cog/trap.ts", `// Mine.\n${read("cog/trap.ts")}`);
    expect(space.xscript("cog2ts cog/trap.cog").stderr).toContain("has been edited since xscript wrote it");
  });
});
