import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Options } from "prettier";
import { statOf } from "./disk.js";
import { reasonOf, UsageError } from "./usage-error.js";

const CONFIG_FILE = /^(\.prettierrc|prettier\.config\.|\.editorconfig$|package\.yaml$)/;
const configured = new Map<string, boolean>();

/** Loading Prettier's resolver takes longer than converting a script, so first see whether it could find anything. */
function mayBeConfigured(folder: string): boolean {
  const known = configured.get(folder);
  if (known !== undefined) return known;
  const isConfig = (name: string): boolean =>
    CONFIG_FILE.test(name) ||
    (name === "package.json" && readFileSync(join(folder, name), "utf8").includes('"prettier"'));
  let found: boolean;
  try {
    found = statOf(folder) !== undefined && readdirSync(folder).some(isConfig);
  } catch {
    found = false;
  }
  found ||= dirname(folder) !== folder && mayBeConfigured(dirname(folder));
  configured.set(folder, found);
  return found;
}

/** The user's Prettier options for a file at this path. */
export async function prettierOptions(path: string): Promise<Options> {
  if (!mayBeConfigured(dirname(resolve(path)))) return {};
  try {
    const { resolveConfig } = await import("prettier");
    return { ...(await resolveConfig(resolve(path), { editorconfig: true })), plugins: [] };
  } catch (failure) {
    throw new UsageError(
      `the Prettier configuration for ${path} cannot be read (${reasonOf(failure)}); mend it, or pass --no-format`,
    );
  }
}
