import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const XSCRIPT = resolve("bin/xscript.js");

/** A folder of files in which to run the built command line. It is removed when the test ends. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const root = mkdtempSync(join(tmpdir(), "xscript-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const write = (path: string, content: string | Uint8Array) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  };
  Object.entries(files).forEach(([path, content]) => write(path, content));
  return {
    root,
    write,
    read: (path: string) => readFileSync(join(root, path), "utf8"),
    xscript(args: string | string[], options: { input?: string; env?: Record<string, string> } = {}) {
      const words = typeof args === "string" ? args.split(" ") : args;
      const env = { ...process.env, NO_COLOR: "1", ...options.env };
      return spawnSync(process.execPath, [XSCRIPT, ...words], {
        cwd: root,
        encoding: "utf8",
        input: options.input,
        env,
      });
    },
  };
}
