import type { Module } from "../../ir/declarations.js";
import { baseName } from "../../source/paths.js";
import type { SourceFile } from "../../source/source-file.js";

/** Whether the game's own `Actor` is among the scripts, and not just its built-in declaration. */
export function actorModule(modules: readonly Module[]): Module | undefined {
  return modules.find(({ id }) => id.source && id.origin !== "support" && /^actor$/i.test(baseName(id.path)));
}

/** The files of the base that has `Actor`. What they log is the game's chatter, and not the mod's output. */
export function gameFiles(modules: readonly Module[]): ReadonlySet<SourceFile | undefined> {
  const path = actorModule(modules)?.id.source?.path;
  const root = path?.replace(/(?:engine[\\/])?(?:classes[\\/])?actor\.(?:uc|ts)$/i, "");
  const files = modules.flatMap(({ id }) => (id.origin === "base" && id.source) || []);
  return new Set(root === undefined ? [] : files.filter((file) => file.path.startsWith(root)));
}
