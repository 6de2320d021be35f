import type { LoadedModule, RunningGame } from "../simulate/launcher.js";
import { Loader, RunawayError } from "../simulate/loader.js";
import type { Diagnostics } from "../source/diagnostics.js";
import type { Span } from "../source/source-file.js";
import type { Program } from "./compile.js";
import { emitTypeScript } from "./emit.js";
import { supportFor } from "./languages.js";

export interface TraceEntry {
  /** Game time in milliseconds. */
  readonly time: number;
  readonly position: Span | undefined;
  readonly call: string;
  readonly args: readonly unknown[];
}

export interface RunRequest {
  readonly numbers: "exact" | "plain";
  /** In seconds. */
  readonly until: number;
  readonly seed: number;
  /** Gets the script's run-time warnings, and the error that stops it, if any. */
  readonly diagnostics: Diagnostics;
  print(text: string): void;
  trace(entry: TraceEntry): void;
}

/** Printing or calling the host counts as this many turns of a loop, so that a runaway cannot flood the output. */
const COST_OF_OUTPUT = 100;

/** Converts a program and executes it on a virtual clock. Gives the game time at which it ended, in milliseconds. */
export async function runProgram(program: Program, request: RunRequest): Promise<number> {
  const { diagnostics, numbers, seed } = request;
  const launcher = await (await supportFor(program.language)).launcher();
  const files = [...emitTypeScript(program, { numbers, diagnostics, standalone: true, locate: ({ path }) => path })];
  const ofInputs = program.inputs.flatMap(
    ({ file }) => program.modules.find(({ id }) => id.origin === "input" && id.source === file) ?? [],
  );
  const startup =
    program.startup?.flatMap((id) => program.modules.find((module) => module.id === id) ?? []) ?? ofInputs;
  const [entry] = ofInputs;
  const start = entry?.id.source?.span(0);
  if (!entry || !start || program.inputs.some(({ file }) => diagnostics.hasErrors(file))) return 0;

  const loader = new Loader(files, launcher.runtime);
  let game: RunningGame | undefined;
  const context = {
    dialect: program.dialect.split(", ")[0] ?? "",
    seed,
    print(text: string): void {
      loader.spend(COST_OF_OUTPUT);
      request.print(text);
    },
    trace(call: string, args: readonly unknown[]): void {
      loader.spend(COST_OF_OUTPUT);
      request.trace({ time: game?.now ?? 0, position: loader.position, call, args });
    },
    warn(message: string): void {
      loader.spend(COST_OF_OUTPUT);
      diagnostics.warning("run-time", loader.position ?? start, message);
    },
  };
  const load = (): LoadedModule[] =>
    startup.map((module) => ({ module, exports: loader.load(`${module.id.path}.ts`) }));
  try {
    game = launcher.launch(context, load, entry);
    while (!game.idle && game.now < request.until * 1000) {
      loader.startFrame();
      game.step();
    }
  } catch (failure) {
    const isOverflow = failure instanceof RangeError && failure.message.includes("stack");
    const message = isOverflow
      ? "this recursion never ends"
      : failure instanceof Error
        ? failure.message
        : String(failure);
    diagnostics.error(
      isOverflow || failure instanceof RunawayError ? "runaway" : "run-time",
      loader.position ?? start,
      message,
    );
  }
  return game?.now ?? 0;
}
