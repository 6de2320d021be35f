import { readdirSync, readFileSync } from "node:fs";
import type { Metafile } from "esbuild";

/** The licence of each package that went into the bundle. */
export function licences({ inputs }: Metafile): string {
  const folders = Object.keys(inputs).flatMap((path) => /^[^:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /^licen[cs]e/i.test(name))
      .map((name) => `== ${folder.replace(/.*node_modules\//, "")} ==\n\n${readFileSync(`${folder}/${name}`, "utf8")}`),
  );
  return [`== xscript ==\n\n${readFileSync("LICENSE", "utf8")}`, ...notices].join("\n\n");
}
