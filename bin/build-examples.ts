// The playground's examples are the golden scripts: each lone file is one, and so is each folder.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { LANGUAGE_NAMES, languageOf } from "../src/pipeline/languages.js";
import type { Example } from "../src/playground/protocol.js";
import { decode } from "../src/source/decode.js";
import { extensionOf, joinPath, withoutExtension } from "../src/source/paths.js";

function isSource(path: string): boolean {
  return (languageOf(path) !== undefined || extensionOf(path) === ".uci") && !path.split("/").includes("ports");
}

export function goldenExamples(): Example[] {
  return LANGUAGE_NAMES.flatMap((language) => {
    const root = `golden/${language}`;
    const read = (path: string): string => decode(readFileSync(`${root}/${path}`));
    const scenarioOf = (path: string): string => `${withoutExtension(path)}.yaml`;
    const all = readdirSync(root, { recursive: true, encoding: "utf8" }).map((path) => joinPath(path));
    const sources = all.filter(isSource).sort();
    return [...new Set(sources.map((path) => path.replace(/\/.*/, "")))].flatMap((name) => {
      const paths = sources.filter((path) => path === name || path.startsWith(`${name}/`));
      const inside = (path: string): string => path.slice(path.indexOf("/") + 1);
      const staged = paths.find((path) => existsSync(`${root}/${scenarioOf(path)}`));
      const entry = staged ?? paths.find((path) => path.includes("/maps/")) ?? longest(paths, read);
      const files = Object.fromEntries(paths.map((path) => [inside(path), read(path)]));
      return { language, name, files, open: inside(entry), scenario: staged && read(scenarioOf(staged)) };
    });
  });
}

function longest(paths: readonly string[], read: (path: string) => string): string {
  return paths.reduce((best, path) => (read(path).length > read(best).length ? path : best));
}
