import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { SourceMap } from "node:module";
import { ts } from "ts-morph";
import { expect, it } from "vitest";
import { workspace } from "../support/command-line.js";

it("a stack trace names the script's line, after tsc and the project's own step", () => {
  const script = "void main() {\n\tfloat n = 1;\n\n\tsys.println( n );\n}\n";
  const { root, read, write, xscript } = workspace({ "mod/lab.script": script });
  expect(xscript("doom2ts mod -o out --project --source-map").status).toBe(0);
  expect(JSON.parse(read("out/package.json")).scripts.build).toBe("tsc && node compose-maps.mjs");

  // Each file by itself is what tsc would write, in a fraction of the time.
  const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(read("out/tsconfig.json")).compilerOptions, root);
  const compilerOptions = { ...options, module: ts.ModuleKind.ESNext, rootDir: undefined, outDir: undefined };
  for (const path of readdirSync(`${root}/out`, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.ts$/.test(name),
  )) {
    const { outputText, sourceMapText } = ts.transpileModule(read(`out/${path}`), { compilerOptions, fileName: path });
    const target = `out/dist/${path.replace(/ts$/, "js")}`;
    write(target, outputText);
    write(`${target}.map`, JSON.stringify({ ...JSON.parse(sourceMapText!), sources: [`${root}/out/${path}`] }));
  }
  const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: `${root}/out`, encoding: "utf8" });
  expect(node("compose-maps.mjs").stderr).toBe("");
  expect(new SourceMap(JSON.parse(read("out/dist/lab.js.map"))).payload.sources).toEqual(["../../mod/lab.script"]);

  const host = 'new Game({ host: { print: () => console.log(new Error().stack) } }).call("main");';
  write("out/host.js", `import "./dist/lab.js"; import { Game } from "./dist/xscript-runtime/doom3/index.js"; ${host}`);
  expect(node("--enable-source-maps", "host.js").stdout).toContain("mod/lab.script:4:2");
});
