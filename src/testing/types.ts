import type { EventData, ScenarioData } from "../simulate/scenario/schema.js";

/** What a scenario file holds, less its `version` and `level`. */
export type Scenario = Omit<ScenarioData, "version" | "level">;

/** One of a scenario's events, without its time. */
export type ScenarioEvent = Omit<EventData, "at">;

export type Triple = readonly [number, number, number];

export interface SimulateOptions {
  /** The path of a scenario file, or a scenario. */
  readonly scenario?: string | Scenario;
  /** The path of a level. */
  readonly level?: string;
  /** The folders or archives that the scripts build on. */
  readonly base?: readonly string[];
  readonly dialect?: string;
  readonly seed?: number;
}

/** An entity as it was when it was asked for. Lengths are metres forward, left and up; angles are degrees; both to 0.001. */
export interface EntityState {
  readonly name: string;
  readonly position: Triple;
  readonly angles: Triple;
  readonly velocity: Triple;
  readonly health: number;
  readonly visible: boolean;
  readonly solid: boolean;
  readonly enabled: boolean;
  /** The place of its path that it last reached. */
  readonly frame: number;
  readonly attachedTo: string | undefined;
  readonly keys: Readonly<Record<string, string>>;
  readonly inventory: Readonly<Record<string, number>>;
}

/** Something that a player could notice, as `run --trace` names it. */
export interface Effect {
  readonly time: number;
  readonly effect: string;
  readonly subject: string | undefined;
  readonly details: readonly unknown[];
}

/** A game in the simulated world. A method throws if a script fails, with the script's line in the message. */
export interface Simulation {
  /** Game time in seconds. */
  readonly time: number;
  /** The lines that the scripts have printed. */
  readonly printed: readonly string[];
  readonly effects: readonly Effect[];
  /** The warnings so far, each as `path:line: message`. */
  readonly warnings: readonly string[];
  /** The engine calls that the world has no meaning for, and that therefore gave zero. */
  readonly unknownCalls: readonly string[];
  /** Runs whole frames until this many more seconds have passed. The scenario's events happen on the way. */
  advance(seconds: number): void;
  /** Makes something happen now. */
  act(event: ScenarioEvent): void;
  /** Undefined once it is removed. A name that no entity has ever had is an error. */
  entity(name: string): EntityState | undefined;
  /** Runs to the scenario's end, or until nothing more can happen, and throws if an expectation is not met. */
  finish(): void;
}
