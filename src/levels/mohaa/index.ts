import { baseName, extensionOf, withoutExtension } from "../../source/paths.js";
import type { Level, LevelFormat } from "../level.js";
import { namesakeFirst } from "../map-syntax.js";
import { readBsp } from "./bsp.js";
import { levelOf } from "./entities.js";
import { readMap } from "./map.js";
import { writeMap } from "./write.js";

function stemOf(path: string): string {
  return withoutExtension(baseName(path)).toLowerCase();
}

/**
 * The game compiles a script when it is first called, so a mod's other maps cannot stop a run. What the map's script
 * reaches is found from it; only the files that the level's own keys name have to be added.
 */
function scriptsOf<Script extends { readonly path: string }>(level: Level, scripts: readonly Script[]): Script[] {
  const [entry, ...others] = namesakeFirst(level, scripts);
  if (!entry) return [];
  const isOfMap = stemOf(entry.path) === stemOf(level.path);
  if (!isOfMap || !/(?:^|[/\\])maps[/\\]/i.test(entry.path)) return [entry, ...others];
  const values = level.entities.flatMap(({ keys }) => [...keys.values()]);
  const named = new Set(values.flatMap((value) => /[^/\\]+\.scr\b/.exec(value.toLowerCase()) ?? []));
  return [entry, ...others.filter(({ path }) => named.has(`${stemOf(path)}.scr`))];
}

export const mohaaLevels: LevelFormat = {
  read: (source) => levelOf(source.path, extensionOf(source.path) === ".bsp" ? readBsp(source) : readMap(source.file)),
  write: writeMap,
  scriptsOf,
};
