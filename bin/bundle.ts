import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { licences } from "./licences.js";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8")) as { dependencies: object };

const COMMON = {
  bundle: true,
  platform: "node",
  target: "node20",
  // The other packages are bundled, since finding and reading their hundreds of files takes longer than most commands.
  // zod is installed only for the types of `xscript/testing`.
  external: Object.keys(dependencies).filter((name) => name !== "zod"),
  // Their ES modules can be trimmed, and need no `require`.
  mainFields: ["module", "main"],
  alias: { yaml: "./node_modules/yaml/browser/index.js" },
  minifyWhitespace: !process.env.READABLE,
  metafile: true,
  logLevel: "warning",
} satisfies BuildOptions;

/** Prettier's layout is part of what the cache holds, so it must be part of the build. */
const FORMATTER = Object.fromEntries(
  ["standalone", "plugins/babel", "plugins/estree"].map((part) => [
    `prettier/${part}`,
    `./node_modules/prettier/${part}.mjs`,
  ]),
);

/** yargs looks for its translations by its own place in its package. */
const YARGS_LOCALES: Plugin = {
  name: "yargs-locales",
  setup(bundler) {
    bundler.onLoad({ filter: /yargs.lib.platform-shims.esm\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("'../../../locales'", "'../locales'"),
    }));
    bundler.onEnd(() => cpSync("node_modules/yargs/locales", "dist/locales", { recursive: true }));
  },
};

/** Splitting keeps each language in its own chunk, loaded only when it is used. */
async function bundleLibrary(): Promise<Metafile> {
  const runtimes = readdirSync("src/runtime").flatMap((name) => (name === "core" ? [] : `runtime/${name}/index`));
  const entryPoints = ["index", "testing/index", ...runtimes].map((out) => ({ in: `src/${out}.ts`, out }));
  return (await build({ ...COMMON, entryPoints, outdir: "dist", splitting: true, format: "esm" })).metafile;
}

/** One script, which gives the function that src/cli/launch.ts calls. Each part of it starts on first use. */
async function bundleCommandLine(): Promise<Metafile> {
  const { metafile } = await build({
    ...COMMON,
    entryPoints: ["src/cli/main.ts"],
    outfile: "dist/cli.cjs",
    format: "cjs",
    banner: { js: '(function (require, moduleUrl) { "use strict"; const module = {};' },
    footer: { js: "return module.exports; })" },
    define: { "import.meta.url": "moduleUrl" },
    supported: { "dynamic-import": false },
    alias: {
      ...COMMON.alias,
      ...FORMATTER,
      "string-width": "./src/cli/string-width.ts",
    },
    plugins: [YARGS_LOCALES],
  });
  const code = readFileSync("dist/cli.cjs", "utf8");
  const id = createHash("sha256").update(code).digest("hex");
  writeFileSync("dist/cli.cjs", code.replace('"(not built)"', `"${id}"`));
  await build({
    ...COMMON,
    entryPoints: ["src/cli/format-worker.ts"],
    outdir: "dist",
    format: "esm",
    alias: FORMATTER,
  });
  await build({ entryPoints: ["src/cli/launch.ts"], outfile: "dist/cli.js", format: "esm", target: "node20" });
  return metafile;
}

/** Runs two short commands, so that the bytecode holds what most commands need. */
function saveBytecode(): void {
  const folder = mkdtempSync(join(tmpdir(), "xscript-build-"));
  const commands = [
    ["cog2ts", "golden/cog/trap.cog", "-o", folder],
    ["run", "golden/cog/trap.cog", "--scenario", "golden/cog/trap.yaml"],
  ];
  const program = `import { main, saveBytecode } from "./dist/cli.js";
    for (const command of ${JSON.stringify(commands)}) await main(command);
    saveBytecode();`;
  const env = { ...process.env, NODE_OPTIONS: "", XSCRIPT_CACHE: "off" };
  execFileSync(process.execPath, ["--input-type=module", "-e", program], { env, stdio: "pipe" });
  rmSync(folder, { recursive: true });
}

/** Fills dist/ with the library, the runtimes and the command line. */
export async function bundle(): Promise<void> {
  const [library, commandLine] = await Promise.all([bundleLibrary(), bundleCommandLine()]);
  writeFileSync("dist/licences.txt", licences({ ...library, inputs: { ...library.inputs, ...commandLine.inputs } }));
  saveBytecode();
}
