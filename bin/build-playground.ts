// Bundles the browser page into dist/playground/, a flat folder of static files. It needs the parsers of build.ts.
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { goldenExamples } from "./build-examples.js";
import { licences } from "./licences.js";

const SOURCE = "src/playground";
const OUT = "dist/playground";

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
  external: ["./backends/stubs/*"],
  logLevel: "warning",
});
for (const name of ["index.html", "icon.svg"]) copyFileSync(`${SOURCE}/page/${name}`, `${OUT}/${name}`);
writeFileSync(`${OUT}/licences.txt`, licences(metafile));
