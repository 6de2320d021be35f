import type { Module } from "../ir/declarations.js";
import type { Level } from "../levels/level.js";
import type { SourceFolder } from "../source/folder.js";
import type { Span } from "../source/source-file.js";
import type { Occurrence } from "./scenario/events.js";
import type { Placement } from "./scenario/placement.js";
import type { ScenarioValue } from "./scenario/schema.js";
import type { Watchdog } from "./watchdog.js";
import type { World } from "./world/world.js";

/** A converted module, after its TypeScript has been executed. */
export interface LoadedModule {
  readonly module: Module;
  readonly exports: Readonly<Record<string, unknown>>;
}

/** What a running script can reach outside its engine's runtime. */
export interface RunContext {
  readonly dialect: string;
  readonly seed: number;
  /** The length of a frame in milliseconds, where it is not to be the engine's usual one. */
  readonly frame: number | undefined;
  /** The run is that of an original, which a port is compared with. A script may count on its engine's frames. */
  readonly isOriginal?: boolean | undefined;
  /** Absent in the blank world, where every world call gives zero. */
  readonly world: World | undefined;
  /** The input scripts as the level places them; the first is the entry. */
  readonly placements: readonly Placement[];
  /** What the world was made from. Its classes and keys mean something only if it is of this engine. */
  readonly level: Level | undefined;
  /** Those of the mod and then of its bases, for the data that they hold. */
  readonly folders: readonly SourceFolder[];
  /** All that were converted, for their declarations. */
  readonly modules: readonly Module[];
  readonly watchdog: Watchdog;
  /** The statement that is running. */
  position(): Span | undefined;
  /** Text that the script prints, with its line ends. */
  print(text: string): void;
  /** A run-time warning. It is shown with the source line that is running, unless it is about another place. */
  warn(message: string, span?: Span): void;
  /** The engine would now do something that this run cannot, so that what follows may not be what the game does. */
  readonly lack: (sentence: string) => void;
  /** A call that reached the host, before it is carried out. `known` says that the world gives it a meaning. */
  trace(call: string, args: readonly unknown[], known?: boolean): void;
}

/** A game that has been started. */
export interface RunningGame {
  /** Game time in milliseconds. */
  readonly now: number;
  /** Nothing is left that could run again by itself. */
  readonly idle: boolean;
  /** Runs one frame. The world is moved on after it. */
  step(): void;
  /** The part of a frame that comes after the world has moved. */
  finishStep?(): void;
  /** Does a scenario's event as it comes about in this engine. False leaves it to the world's own way. */
  perform?(occurrence: Occurrence): boolean;
  /** Runs a script's message, function or label of that name. False if it has none. */
  send(script: Placement, name: string, params: readonly ScenarioValue[]): boolean;
  /** Writes a variable that the engine would, such as a weapon's `WEAPON_ATTACK`. False if the script has none. */
  set?(script: Placement, name: string, value: ScenarioValue): boolean;
}

/** Executes the startup modules. `onNull` hears of each access through null, with the name of what was null. */
export type Load = (onNull?: (name: string) => void) => readonly LoadedModule[];

/** How `run` starts the scripts of one language. */
export interface Launcher {
  /** The module that generated code imports as `xscript/runtime/LANGUAGE`. */
  readonly runtime: object;
  /** Stand-ins for those of its functions that could exhaust the memory. */
  readonly guards?: (watchdog: Watchdog) => object;
  /** Sets a game up, calls `load` for the startup modules in order, and starts the scripts as the engine would. */
  launch(context: RunContext, load: Load, entry: Module): RunningGame;
}
