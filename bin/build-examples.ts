// The playground's examples are the golden scripts: each lone file is one, and so is each folder.
import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { check, type Language } from "../src/index.js";
import { LANGUAGE_NAMES, languageOf } from "../src/pipeline/languages.js";
import type { Example } from "../src/playground/protocol.js";
import { scenarioSchema } from "../src/simulate/scenario/schema.js";
import { decode } from "../src/source/decode.js";
import { baseName, extensionOf, joinPath, withoutExtension } from "../src/source/paths.js";

/** Leaves out what has errors without its game's own scripts, as the page cannot be given those. */
export async function goldenExamples(): Promise<Example[]> {
  const all = LANGUAGE_NAMES.flatMap(examplesIn);
  const verdicts = await Promise.all(all.map(({ files }) => check(files)));
  return all.filter((_, index) => verdicts[index]?.ok);
}

function examplesIn(language: Language): Example[] {
  const root = `golden/${language}`;
  const read = (path: string): string => decode(readFileSync(`${root}/${path}`));
  const all = readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((path) => joinPath(path))
    .filter((path) => !path.split("/").includes("ports"))
    .sort();
  const sources = all.filter((path) => languageOf(path) === language || extensionOf(path) === ".uci");
  const scenarioOf = (script: string): string | undefined =>
    all.find(
      (path) => extensionOf(path) === ".yaml" && stem(path) === stem(script) && stem(top(path)) === stem(top(script)),
    );

  return [...new Set(sources.map(top))].map((name) => {
    const own = sources.filter((path) => top(path) === name);
    const longest = own.reduce((best, path) => (read(path).length > read(best).length ? path : best));
    const entry = own.find(scenarioOf) ?? own.find((path) => path.includes("/maps/")) ?? longest;
    const scenarioPath = scenarioOf(entry);
    const scenario = scenarioPath && read(scenarioPath);
    const { scripts = [] } = scenario ? scenarioSchema.parse(parse(scenario)) : {};
    const partners = sources.filter((path) => scripts.some(({ script }) => stem(script) === withoutExtension(path)));
    const files = Object.fromEntries([...own, ...partners].map((path) => [belowTop(path), read(path)]));
    return { language, name, files, open: belowTop(entry), scenario };
  });
}

function stem(path: string): string {
  return withoutExtension(baseName(path));
}

function top(path: string): string {
  return path.replace(/\/.*/, "");
}

function belowTop(path: string): string {
  return path.slice(path.indexOf("/") + 1);
}
