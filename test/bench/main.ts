// npm run bench -- CORPUS [NAME...]. CORPUS holds LANGUAGE/OWNER+REPOSITORY folders; docs/figures.md lists them.
import { existsSync, readdirSync } from "node:fs";

const [corpus, ...chosen] = process.argv.slice(2);
if (!corpus || !existsSync(corpus)) {
  console.error("usage: npm run bench -- CORPUS [NAME...]");
  process.exit(2);
}
const all = readdirSync(import.meta.dirname).map((file) => file.replace(/\.ts$/, ""));
for (const name of chosen.length > 0 ? chosen : all.filter((other) => other !== "main" && other !== "measure")) {
  await (await import(`./${name}.ts`)).bench(corpus);
}
