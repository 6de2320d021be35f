// npm run bench -- CORPUS [NAME...]. CORPUS holds LANGUAGE/OWNER+REPOSITORY folders; corpus.tsv lists them.
// BESIDE=FOLDER also measures the build in that folder, and prints its figures second.
import { existsSync } from "node:fs";
import * as cog from "./cog.js";
import { missingFrom } from "./corpus.js";
import * as converted from "./converted.js";
import * as doom3 from "./doom3.js";
import * as editor from "./editor.js";
import * as mohaa from "./mohaa.js";
import * as ports from "./ports.js";
import * as save from "./save.js";
import * as scaling from "./scaling.js";
import * as starters from "./starters.js";
import * as unreal from "./unreal.js";
import * as world from "./world.js";

const BENCHMARKS = { cog, converted, doom3, editor, mohaa, ports, save, scaling, starters, unreal, world };

const [corpus, ...chosen] = process.argv.slice(2);
if (!corpus || !existsSync(corpus) || chosen.some((name) => !(name in BENCHMARKS))) {
  console.error(`usage: npm run bench -- CORPUS [${Object.keys(BENCHMARKS).join(" ")}]`);
  process.exit(2);
}
for (const line of missingFrom(corpus)) console.error(line);
for (const name of chosen.length > 0 ? chosen : Object.keys(BENCHMARKS)) await BENCHMARKS[name].bench(corpus);
