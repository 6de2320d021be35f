import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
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
  #folder: string | undefined;
  readonly #byOriginal = new Map<string, string>();
  readonly #originals = new Map<string, SourceFile>();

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
    if (this.#folder === undefined) {
      const made = (this.#folder = mkdtempSync(join(tmpdir(), "xscript-sources-")));
      process.on("exit", () => rmSync(made, { recursive: true, force: true }));
    }
    const folder = join(this.#folder, String(this.#byOriginal.size));
    const path = join(folder, baseName(file.path).replace(/[^\w.-]/g, "_"));
    mkdirSync(folder);
    writeFileSync(path, file.text, { mode: 0o444 });
    this.#originals.set(pathToFileURL(path).href.toLowerCase(), file);
    return path;
  }
}
