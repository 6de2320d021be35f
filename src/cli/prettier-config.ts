import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { Config, Options } from "prettier";
import { printable } from "../source/report.js";
import { attempt, statOf } from "./file-system.js";
import { ComputedConfig, StaticConfig } from "./static-config.js";
import { paint, say } from "./terminal.js";
import { reasonOf, UsageError } from "./usage-error.js";

const CONFIG_FILE = /^(\.prettierrc|prettier\.config\.|\.editorconfig$|package\.yaml$)/;
/** Prettier reads `.editorconfig` only along with a configuration of its own, and this file has none. */
const NO_CONFIG = "prettier/package.json";

function holdsConfig(folder: string): boolean {
  const isConfig = (name: string): boolean =>
    CONFIG_FILE.test(name) ||
    (name === "package.json" && readFileSync(join(folder, name), "utf8").includes('"prettier"'));
  return attempt(() => readdirSync(folder).some(isConfig)) ?? false;
}

/**
 * Finds the Prettier options for each output. Nothing tells a mod's folder from the user's own, so a configuration that
 * is found is read as data. Only the one that the user names is left to Prettier, which runs it.
 */
export class PrettierConfig {
  readonly #named: string | undefined;
  readonly #nearest = new Map<string, string | undefined>();
  readonly #found = new Map<string, Promise<string | null>>();
  readonly #configs = new Map<string, Promise<Config>>();

  constructor(named: string | undefined) {
    if (named !== undefined && !statOf(named)?.isFile())
      throw new UsageError(`--prettier-config ${named}: there is no such file`);
    this.#named = named;
  }

  async optionsFor(path: string): Promise<Options> {
    try {
      return { ...(await this.#resolve(resolve(path))), plugins: [] };
    } catch (failure) {
      const reason = printable(reasonOf(failure).split("\n")[0] ?? "");
      throw new UsageError(
        `the Prettier configuration for ${path} cannot be read (${reason}); mend it, or pass --no-format`,
      );
    }
  }

  async #resolve(path: string): Promise<Options | null> {
    const folder = this.#nearestConfigured(dirname(path));
    if (folder === undefined && this.#named === undefined) return null;
    const { resolveConfig, resolveConfigFile } = await import("prettier");
    if (folder === undefined || this.#named !== undefined)
      return resolveConfig(path, { config: this.#named, editorconfig: true });
    const search = this.#found.get(folder) ?? resolveConfigFile(path);
    this.#found.set(folder, search);
    const file = await search;
    // TOML is always a table of settings, and so cannot name code.
    const isInert = file?.endsWith(".toml");
    const config = (isInert && file) || createRequire(import.meta.url).resolve(NO_CONFIG);
    const options = await resolveConfig(path, { config, editorconfig: true });
    if (!file || isInert) return options;
    const reading = this.#configs.get(file) ?? readAsData(file);
    this.#configs.set(file, reading);
    return { ...options, ...(await withOverrides(await reading, relative(dirname(file), path))) };
  }

  /** Loading Prettier's resolver takes longer than converting a script, so first see whether it could find anything. */
  #nearestConfigured(folder: string): string | undefined {
    if (!this.#nearest.has(folder)) {
      const above = (): string | undefined =>
        dirname(folder) === folder ? undefined : this.#nearestConfigured(dirname(folder));
      this.#nearest.set(folder, holdsConfig(folder) ? folder : above());
    }
    return this.#nearest.get(folder);
  }
}

async function readAsData(file: string): Promise<Config> {
  try {
    return ((await new StaticConfig().read(file)) ?? {}) as Config;
  } catch (failure) {
    if (!(failure instanceof ComputedConfig)) throw failure;
    const advice = "is not used, since it would have to be run; if it is your own, name it with --prettier-config";
    say(`${paint("warning", "warning:")} ${printable(file)} ${advice}`);
    return {};
  }
}

async function withOverrides({ overrides = [], ...options }: Config, path: string): Promise<Options> {
  if (overrides.length === 0) return options;
  const { default: picomatch } = await import("picomatch");
  const matches = (patterns: string | string[] = []): boolean =>
    [patterns]
      .flat()
      .some((pattern) =>
        picomatch(pattern, { dot: true, basename: !pattern.includes("/") })(path.replaceAll(sep, "/")),
      );
  const fitting = overrides.filter(({ files, excludeFiles }) => matches(files) && !matches(excludeFiles));
  return Object.assign(options, ...fitting.map((override) => override.options)) as Options;
}
