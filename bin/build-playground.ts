// Bundles the browser page into dist/playground/, a flat folder of static files. It needs the parsers of build.ts.
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build, type Metafile } from "esbuild";
import { goldenExamples } from "./build-examples.js";

const SOURCE = "src/playground";
const OUT = "dist/playground";

/** The licence of each package that went into the bundle. */
function licences({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap((path) => /^[^:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `== ${folder.replace(/.*node_modules\//, "")} ==\n\n${readFileSync(`${folder}/${name}`, "utf8")}`),
  );
  return [`== xscript ==\n\n${readFileSync("LICENSE", "utf8")}`, ...notices].join("\n\n");
}

rmSync(OUT, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    page: `${SOURCE}/page/main.ts`,
    style: `${SOURCE}/page/style.css`,
    worker: `${SOURCE}/worker/main.ts`,
  },
  outdir: OUT,
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2023",
  minify: true,
  // The runtimes read the names of their classes.
  keepNames: true,
  metafile: true,
  define: { EXAMPLES: JSON.stringify(await goldenExamples()) },
  // Running needs only the compiler inside ts-morph. The rest is for stubs, which the page does not write.
  alias: { "ts-morph": `./${SOURCE}/worker/compiler.ts` },
  external: ["./backends/stubs/*"],
  logLevel: "warning",
});
for (const name of ["index.html", "icon.svg"]) copyFileSync(`${SOURCE}/page/${name}`, `${OUT}/${name}`);
writeFileSync(`${OUT}/licences.txt`, licences(metafile));
