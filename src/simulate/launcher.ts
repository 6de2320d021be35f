import type { Module } from "../ir/declarations.js";

/** A converted module, after its TypeScript has been executed. */
export interface LoadedModule {
  readonly module: Module;
  readonly exports: Readonly<Record<string, unknown>>;
}

/** What a running script can reach outside its engine's runtime. */
export interface RunContext {
  readonly dialect: string;
  readonly seed: number;
  /** Text that the script prints, with its line ends. */
  print(text: string): void;
  /** A run-time warning. It is shown with the source line that is running. */
  warn(message: string): void;
  /** A call that reached the host, for `--trace`. */
  trace(call: string, args: readonly unknown[]): void;
}

/** A game that has been started. */
export interface RunningGame {
  /** Game time in milliseconds. */
  readonly now: number;
  /** Nothing is left that could run again by itself. */
  readonly idle: boolean;
  /** Runs one frame of the engine's usual length. */
  step(): void;
}

/** How `run` starts the scripts of one language. */
export interface Launcher {
  /** The module that generated code imports as `xscript/runtime/LANGUAGE`. */
  readonly runtime: object;
  /** Sets a game up, calls `load` for the startup modules in order, and starts the scripts as the engine would. */
  launch(context: RunContext, load: () => readonly LoadedModule[], entry: Module): RunningGame;
}
