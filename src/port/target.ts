import type { VariableSymbol } from "../ir/symbols.js";
import type { Span } from "../source/source-file.js";
import type { EventName } from "./concept-table.js";
import type { Ledger } from "./ledger.js";
import type { AssetKind } from "./quantities.js";
import type { RecipeTable } from "./recipes/table.js";
import type { Room } from "./room.js";
import type { Handler, Script } from "./script.js";
import type { Role } from "./setting.js";
import type { Units } from "../engines/units.js";

/** What a target's language has. Shared passes make up for the rest. `switch` and `?:` are always lowered. */
export interface Features {
  /** Any function can wait, and can be started as a thread. Otherwise the table needs `armAlarm` and `disarmAlarm`,
   * may have `armSoleAlarm` and `disarmSoleAlarm` for a script with one timer, and needs the rules that
   * `waits/as-frames` uses or, without `functions`, those of `waits/as-jumps`. */
  readonly threads: boolean;
  /** It waits by itself only in a function without parameters or locals that calls none that waits, one at a time. */
  readonly waitsOnlyInStates?: boolean;
  /** Parameters, locals, results and recursion. */
  readonly functions: boolean;
  readonly arrays: boolean;
  readonly shortCircuit: boolean;
  /** `break` and `continue`, for the innermost loop. */
  readonly breaks: boolean;
  /** To any label of the function. */
  readonly goto: boolean;
  /** Ints of 32 bits. Otherwise they are floats, and exact only up to 2^24. */
  readonly integers: boolean;
  /** How deep calls may nest, where that is few. */
  readonly callDepth?: number;
}

/** About how much of a script fits, once its rules are written out. */
export interface Capacity {
  readonly nodes: number;
  /** Of globals, functions and waits. */
  readonly names: number;
  readonly globals: number;
}

export interface PortedFile {
  /** Relative to the folder of the port. */
  readonly path: string;
  /** With `\n` for line ends. */
  readonly text: string;
  /** For each line, from 0, the source that it came from. */
  readonly origins: readonly (Span | undefined)[];
  /** Of a support file that ports share by its name: one text that serves in place of each of these. */
  readonly merge?: ((versions: readonly string[]) => string) | undefined;
}

export interface Emitted {
  /** The first is the one to run. */
  readonly files: readonly PortedFile[];
  /** What the level calls each variable that it sets. */
  readonly names: ReadonlyMap<VariableSymbol, string>;
  /** What each `message` handler is called. */
  readonly entries: ReadonlyMap<Handler, string>;
  /** Where several of those have one name: the parameter that chooses among them, and its value for each. */
  readonly choices?: ReadonlyMap<Handler, { readonly parameter: number; readonly value: number }>;
  readonly room?: Room;
  /** How to open the room in the game, and what it cannot say, in Markdown. */
  readonly wiring: readonly string[];
}

/** One dialect of one engine, as a place to port to. */
export interface Target {
  /** The game, as in "Doom 3". */
  readonly title: string;
  readonly dialect: string;
  readonly units: Units;
  readonly features: Features;
  /**
   * How it does each concept; an earlier table wins. A rule named `TYPE_OPERATOR` (`int_divide`, `vector_dot`,
   * `float_to_int`, `vector_make`, `vector_x`) replaces that operator. One named `await_EVENT`, which takes an entity,
   * waits for the event and gives the other entity, makes a watching thread for each handler of that event;
   * `amount_EVENT` then gives its amount.
   */
  readonly methods: readonly RecipeTable[];
  /** In a target without threads: how it waits by itself, which serves a script whose waits never overlap. */
  readonly soleThread?: RecipeTable;
  /** Where scripts cannot share code: about how many characters of a mod's other files fit in one, beside its own. */
  readonly roomForOtherFiles?: number;
  /** Where the engine limits how many different strings a level's scripts may have. */
  readonly mostTexts?: number | undefined;
  /** Where a script that is too large can be split. The table then needs `tellPart`. */
  readonly capacity?: Capacity;
  /** Operators that it has no way to do, named as their rules would be. */
  readonly lacks?: readonly string[];
  /** The events that `emit` wires up itself, each with its caveat, or "" if it is exact. */
  readonly events: Partial<Record<EventName, string>>;
  /** The events whose other entity it takes to be the player, each with its caveat, or "" if another says so. */
  readonly playersEvents?: Partial<Record<EventName, string>>;
  /** Events that are awaited by one and the same signal, so that one thread watches for them. Not for `events`. */
  readonly sameEvents?: readonly EventName[];
  /** Concepts that `prepare` deals with in some places. Elsewhere they are left to do by hand. */
  readonly prepares?: readonly string[];
  /** Its own word for the sort of entity that plays a role or comes from a `Candidate` source, for `is` in its rules. */
  sortOf?(entity: Role | string): string;
  /** What it calls an asset, if its names have rules. */
  readonly assetName?: (name: string, kind: AssetKind) => string;
  /** Its levels have no triggers, so what one does is written out in code. */
  readonly lacksTriggers?: boolean;
  /** Runs on the script in the target's units, before its concepts are replaced. */
  prepare?(script: Script, ledger: Ledger): Script;
  /** The script has one `start` handler at most. Throws a `Refusal` if it exceeds a limit. */
  emit(script: Script, ledger: Ledger): Emitted;
}
