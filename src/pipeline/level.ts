import type { Language } from "../ir/declarations.js";
import type { Level } from "../levels/level.js";
import { readSource } from "../source/decode.js";
import type { Diagnostics } from "../source/diagnostics.js";
import type { SourceFolder } from "../source/folder.js";
import { extensionOf } from "../source/paths.js";
import { Refusal } from "../source/refusal.js";
import { SourceFile, type CodePage } from "../source/source-file.js";
import type { Input } from "./compile.js";
import { supportFor } from "./languages.js";

export const LEVEL_EXTENSIONS: readonly string[] = [".jkl", ".map", ".bsp", ".t3d"];

export interface LevelRequest {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly codePage?: CodePage | undefined;
  /** That of the scripts, which settles whose `.map` it is where the text does not. */
  readonly language: Language | undefined;
  readonly folders: readonly SourceFolder[];
  readonly diagnostics: Diagnostics;
}

function engineOf({ path, text }: SourceFile, scripts: Language | undefined): Language {
  const own = ({ ".jkl": "cog", ".bsp": "mohaa", ".t3d": "unreal" } as const)[extensionOf(path)];
  if (own) return own;
  if (/^\s*Version\b|\bbrushDef3\b/i.test(text)) return "doom3";
  return scripts === "doom3" && !/^"targetname"/m.test(text) ? "doom3" : "mohaa";
}

/** Undefined if the level is damaged, which is an error at that place. */
export async function readLevel({
  path,
  bytes,
  codePage,
  language,
  folders,
  diagnostics,
}: LevelRequest): Promise<Level | undefined> {
  const file = extensionOf(path) === ".bsp" ? new SourceFile(path, "") : readSource(path, bytes, codePage);
  const format = await (await supportFor(engineOf(file, language))).levels();
  return diagnostics.isolate(file, () => {
    try {
      return format.read({ path, bytes, file, folders });
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      diagnostics.error(failure.code, failure.span, failure.message);
      return undefined;
    }
  });
}

/** Of a mod's scripts, those that its level runs. A level of another engine only lends its entities. */
export async function scriptsOfLevel(level: Level, inputs: readonly Input[]): Promise<readonly Input[]> {
  const own = inputs.filter(({ language }) => language === level.language);
  return own.length === 0 ? inputs : (await (await supportFor(level.language)).levels()).scriptsOf(level, own);
}
