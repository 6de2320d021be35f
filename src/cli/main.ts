import { readFileSync } from "node:fs";
import yargs, { type FallbackCompletionFunction } from "yargs";
import { LANGUAGE_NAMES, LANGUAGES } from "../pipeline/languages.js";
import { allowRestart, needsDeepStack, withDeepStack } from "./deep-stack.js";
import {
  NUMBERS_OPTION,
  PATHS,
  PORT_OPTIONS,
  REPORT_OPTIONS,
  SCENARIO_OPTIONS,
  single,
  SOURCE_OPTIONS,
  SURROUNDINGS_OPTIONS,
  withPaths,
  WRITE_OPTIONS,
} from "./options.js";
import { paint, say } from "./terminal.js";
import { reasonOf, UsageError } from "./usage-error.js";
import type { WatchOptions } from "./watch.js";

const SHORT_NAMES = new Map<string, string>([
  ["ts", "ts"],
  ...LANGUAGE_NAMES.map((name) => [LANGUAGES[name].short, name] as const),
]);
const SHORTHANDS = [...SHORT_NAMES.keys()]
  .slice(1)
  .flatMap((from) => [...SHORT_NAMES.keys()].map((to) => `${from}2${to}`));
/** yargs drops a lone dash from a list of positionals, so it travels under a name that no file can have. */
const DASH = "\0-";

/** `cog2ts ...` is `convert --from cog --to ts ...`. */
function expandShorthand([command = "", ...rest]: readonly string[]): string[] | undefined {
  // The shell asks for completions with the whole command line after this flag.
  const completing =
    command === "--get-yargs-completions" && rest.length > 2 ? expandShorthand(rest.slice(1)) : undefined;
  if (completing) return [command, "xscript", ...completing];
  const [from, to, extra] = command.split("2").map((short) => SHORT_NAMES.get(short) ?? "");
  return from && from !== "ts" && to && extra === undefined
    ? ["convert", "--from", from, "--to", to, ...rest]
    : undefined;
}

async function perhapsWatching<Options extends WatchOptions>(
  command: (options: Options) => Promise<number>,
  options: Options,
): Promise<number> {
  return options.watch ? (await import("./watch.js")).keepRunning(() => command(options), options) : command(options);
}

function version(): string {
  return (JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) as { version: string }).version;
}

/** Runs the command line and gives its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  // A reader that has seen enough, such as `head`, is no failure.
  process.stdout.on("error", (failure: NodeJS.ErrnoException) => process.exit(failure.code === "EPIPE" ? 0 : 1));
  allowRestart();
  let status = 0;
  const perform = async (command: Promise<number>): Promise<void> => void (status = await command);
  const complete: FallbackCompletionFunction = (current, _, usual, done) =>
    usual((_failure, words = []) =>
      done([...words, ...(args.length <= 3 ? SHORTHANDS.filter((name) => name.startsWith(current)) : [])]),
    );
  const parser = yargs((expandShorthand(args) ?? args).map((word) => (word === "-" ? DASH : word)))
    .scriptName("xscript")
    .usage("$0 <command> [options]\n\nConverts, checks and runs COG, UnrealScript, Doom 3 and MOHAA scripts.")
    .parserConfiguration({ "greedy-arrays": false, "dot-notation": false, "parse-positional-numbers": false })
    .middleware((argv) => {
      if (Array.isArray(argv.paths)) argv.paths = argv.paths.map((path: unknown) => (path === DASH ? "-" : path));
    })
    .command(
      "convert <paths..>",
      "Convert scripts",
      (command) =>
        withPaths(command).options({
          to: single({ choices: ["ts", ...LANGUAGE_NAMES], demandOption: true, describe: "The target" }),
          ...PORT_OPTIONS,
          ...SURROUNDINGS_OPTIONS,
          ...SOURCE_OPTIONS,
          ...WRITE_OPTIONS,
          stdout: { type: "boolean", describe: "Print the result of a single file" },
          project: {
            type: "boolean",
            describe: "Make the output folder stand alone, with the runtime and a tsconfig.json",
          },
          "source-map": { type: "boolean", describe: "Write a source map beside each file" },
          ...NUMBERS_OPTION,
          ...REPORT_OPTIONS,
        }),
      async (argv) => perform(perhapsWatching((await import("./commands/convert.js")).convert, argv)),
    )
    .command(
      "check [paths..]",
      "Report what is wrong in scripts; by default, in the mod of the nearest xscript.json",
      (command) =>
        command.positional("paths", { ...PATHS, default: [], defaultDescription: "the mod" }).options({
          ...SOURCE_OPTIONS,
          "syntax-only": { type: "boolean", describe: "Preprocess and parse, and resolve no names" },
          ...REPORT_OPTIONS,
        }),
      async (argv) => perform(perhapsWatching((await import("./commands/check.js")).check, argv)),
    )
    .command(
      "run <paths..>",
      "Execute scripts, or converted TypeScript, on a virtual clock; the first is the entry",
      (command) =>
        withPaths(command).options({
          ...SOURCE_OPTIONS,
          ...SCENARIO_OPTIONS,
          trace: { type: "boolean", describe: "Print a timeline of calls and effects; with --json, as JSON lines" },
          world: single({ choices: ["simulated", "blank"], describe: "In the blank one, every world call gives zero" }),
          ...NUMBERS_OPTION,
          ...REPORT_OPTIONS,
        }),
      async (argv) => perform(perhapsWatching((await import("./commands/run.js")).run, argv)),
    )
    .command(
      "verify <paths..>",
      "Port scripts, run each beside its original, and compare what they did",
      (command) =>
        withPaths(command).options({
          to: single({ choices: LANGUAGE_NAMES, demandOption: true, describe: "The target" }),
          ...PORT_OPTIONS,
          ...SOURCE_OPTIONS,
          ...SCENARIO_OPTIONS,
          ...REPORT_OPTIONS,
        }),
      async (argv) => perform(perhapsWatching((await import("./commands/verify.js")).verify, argv)),
    )
    .command(
      "scenario <paths..>",
      "Print a starter scenario for a script",
      (command) => withPaths(command).options(SOURCE_OPTIONS),
      async (argv) => perform((await import("./commands/scenario.js")).scenario(argv)),
    )
    .command(
      "stubs <language> [paths..]",
      "Write typed declarations of an engine's API",
      (command) =>
        command
          .positional("language", { choices: LANGUAGE_NAMES, demandOption: true })
          .positional("paths", {
            type: "string",
            array: true,
            describe: "Your own sources, in place of the built-in tables",
          })
          .options({
            dialect: SOURCE_OPTIONS.dialect,
            base: SOURCE_OPTIONS.base,
            ...WRITE_OPTIONS,
            stdout: { type: "boolean", describe: "Print them, as is the default without -o" },
          }),
      async (argv) => perform((await import("./commands/stubs.js")).stubs(argv)),
    )
    .command(
      "ir <paths..>",
      "Print the intermediate representation",
      (command) => withPaths(command).options(SOURCE_OPTIONS),
      async (argv) => perform((await import("./commands/ir.js")).ir(argv)),
    )
    .command(
      "playground",
      "Serve the browser page on loopback",
      (command) =>
        command.options({ port: single({ type: "number", default: 7878, describe: "The port; 0 is any free one" }) }),
      async (argv) => perform((await import("./commands/playground.js")).playground(argv)),
    )
    .command(
      "lsp",
      "Be an editor's language server",
      (command) =>
        command.options({
          stdio: { type: "boolean", describe: "Talk over standard input and output, which is the only way" },
          clientProcessId: { type: "number", hidden: true },
        }),
      async () => perform((await import("./commands/lsp.js")).lsp(args, version())),
    )
    .epilogue(
      "SOURCE2TARGET is short for convert, with cog, uc, doom or moh as the source, and one of those or ts as the target: cog2ts, uc2doom.",
    )
    .completion("completion", "Print a script that sets up shell completion", complete as never)
    .demandCommand(1, "name a command")
    .recommendCommands()
    .strict()
    .version(version())
    .alias("help", "h")
    .wrap(Math.min(110, process.stdout.columns || 110))
    .exitProcess(false)
    .fail((message: string | null, failure: Error | undefined) => {
      throw failure && failure.name !== "YError"
        ? failure
        : new UsageError(`${message ?? failure?.message}\nSee xscript --help.`);
    });
  try {
    await parser.parseAsync();
    return status;
  } catch (failure) {
    if (needsDeepStack(failure)) return withDeepStack(args);
    const isUsage = failure instanceof UsageError;
    say(
      `${paint("error", "xscript:")} ${isUsage ? failure.message : `failed through its own fault: ${reasonOf(failure)}`}`,
    );
    return isUsage ? 2 : 1;
  }
}
