// tsc's source maps lead only to the TypeScript. Run this after tsc to lead them on to the scripts:
//   node compose-maps.mjs [FOLDER_OF_THE_JAVASCRIPT]

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { argv } from "node:process";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

function encoded(number) {
  let text = "";
  for (let rest = number < 0 ? 1 - 2 * number : 2 * number; rest > 0 || !text; rest >>>= 5)
    text += DIGITS[(rest & 31) | (rest > 31 ? 32 : 0)];
  return text;
}

/** The mapping that a line has of its own. */
function entryOf(map, line) {
  const entry = map.findEntry(line, Infinity);
  return entry.generatedLine === line ? entry : undefined;
}

function compose(path) {
  const outer = JSON.parse(readFileSync(path, "utf8"));
  const innerPath = `${resolve(dirname(path), outer.sources[0] ?? "")}.map`;
  if (!innerPath.endsWith(".ts.map") || !existsSync(innerPath)) return;
  const inner = JSON.parse(readFileSync(innerPath, "utf8"));
  const [toTypeScript, toScript] = [new SourceMap(outer), new SourceMap(inner)];
  let previous = [0, 0, 0];
  const lines = outer.mappings.split(";").map((_, line) => {
    const middle = entryOf(toTypeScript, line);
    const entry = middle && entryOf(toScript, middle.originalLine);
    if (!entry) return "";
    const place = [inner.sources.indexOf(entry.originalSource), entry.originalLine, entry.originalColumn];
    const steps = place.map((value, index) => value - previous[index]);
    previous = place;
    return [0, ...steps].map(encoded).join("");
  });
  const near = (source) => relative(dirname(path), resolve(dirname(innerPath), source)).replaceAll(sep, "/");
  const composed = { ...inner, file: outer.file, sources: inner.sources.map(near), mappings: lines.join(";") };
  writeFileSync(path, JSON.stringify(composed));
}

const folder = argv[2] ?? "dist";
for (const name of readdirSync(folder, { recursive: true })) if (name.endsWith(".js.map")) compose(join(folder, name));
