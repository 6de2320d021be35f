import type { Language } from "../../ir/declarations.js";
import { folderOf } from "../../source/paths.js";
import type { SourceFile } from "../../source/source-file.js";
import { LANGUAGE_NAMES } from "../languages.js";

/** Gives one object for one file, however its path is spelt; undefined if there is none. */
export type ReadFile = (path: string) => SourceFile | undefined;

export function isTypeScript(path: string): boolean {
  return /(?<!\.d)\.m?ts$/i.test(path);
}

/** The language whose runtime an import names: in the package, or in the copy that `--project` made. */
export function runtimeNamed(specifier: string): Language | undefined {
  const name = /(?:^xscript\/runtime|\/xscript-runtime)\/(\w+)(?:\/index\.[jt]s)?$/.exec(specifier)?.[1];
  return LANGUAGE_NAMES.find((language) => language === name);
}

export function folderOfFile({ path }: SourceFile): string {
  return folderOf(`${/^([/\\]|\w:)/.test(path) ? "" : "./"}${path.replaceAll("\\", "/")}`);
}

export function importedFile(from: SourceFile, specifier: string, read: ReadFile): SourceFile | undefined {
  if (!specifier.startsWith(".")) return undefined;
  const path = `${folderOfFile(from)}/${specifier}`;
  const candidates = [path.replace(/\.(m?)js$/, ".$1ts"), `${path}.ts`, `${path}/index.ts`];
  return candidates.filter(isTypeScript).map(read).find(Boolean);
}

/** That of the runtime which the file imports, directly or through other files. */
export function languageOfTypeScript(entry: SourceFile, read: ReadFile): Language | undefined {
  const files = new Set([entry]);
  for (const file of files) {
    const specifiers = [...file.text.matchAll(/\b(?:from|import)\s*["']([^"'\n]+)/g)].map(([, name = ""]) => name);
    const language = specifiers.map(runtimeNamed).find(Boolean);
    if (language) return language;
    for (const other of specifiers.flatMap((name) => importedFile(file, name, read) ?? [])) files.add(other);
  }
  return undefined;
}

/** Whether the converter made the file up, to declare the engine's classes or to tie others together. */
export function isSupportFile(path: string): boolean {
  return /(^|[/\\])(xscript-runtime[/\\]|unreal-((inferred|engine)[/\\]|(engine|index|classes)\.ts$))|\.types\.ts$/.test(
    path,
  );
}
