import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { baseName } from "../../source/paths.js";
import type { SourceFile } from "../../source/source-file.js";
import { attempt, statOf } from "../file-system.js";

export function pathOf(uri: string): string | undefined {
  return attempt(() => fileURLToPath(uri));
}

export function isOnDisk({ path }: SourceFile): boolean {
  return isAbsolute(path) && statOf(path)?.isFile() === true;
}

/** An editor can open only what is on the disk, so a packed or built-in script gets a read-only copy there. */
export class Copies {
  readonly #folder: string;
  readonly #byOriginal = new Map<string, string>();
  readonly #originals = new Map<string, SourceFile>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  uriOf(file: SourceFile): string {
    if (isOnDisk(file)) return pathToFileURL(file.path).href;
    const key = `${file.path}\n${file.text}`;
    const path = this.#byOriginal.get(key) ?? this.#write(file);
    this.#byOriginal.set(key, path);
    return pathToFileURL(path).href;
  }

  originalOf(path: string): SourceFile | undefined {
    return this.#originals.get(pathToFileURL(path).href.toLowerCase());
  }

  #write(file: SourceFile): string {
    mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
    const path = join(mkdtempSync(join(this.#folder, "copy-")), baseName(file.path).replace(/[^\w.-]/g, "_"));
    writeFileSync(path, file.text, { mode: 0o444 });
    this.#originals.set(pathToFileURL(path).href.toLowerCase(), file);
    return path;
  }
}
