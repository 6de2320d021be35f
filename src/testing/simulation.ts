import { readScenario, type Scenario } from "../simulate/scenario/scenario.js";
import { SCENARIO_VERSION } from "../simulate/scenario/schema.js";
import { Session, type Executable, type SessionOptions } from "../simulate/session.js";
import { rounded, type TimelineEntry } from "../simulate/timeline.js";
import type { Diagnostic, Diagnostics } from "../source/diagnostics.js";
import { renderDiagnostic } from "../source/report.js";
import { lineOf, SourceFile } from "../source/source-file.js";
import { didYouMean } from "../source/suggest.js";
import type { Effect, EntityState, ScenarioEvent, Simulation, Triple } from "./types.js";

/** Checks an object as if it were a scenario file, which JSON is. */
export function scenarioFrom(data: object, diagnostics: Diagnostics): Scenario | undefined {
  const text = JSON.stringify({ version: SCENARIO_VERSION, ...data }, undefined, 2);
  return readScenario(new SourceFile("(scenario)", text), diagnostics);
}

export function failureOf(errors: readonly Diagnostic[]): Error {
  return new Error(
    errors
      .map((error) => renderDiagnostic(error, (_, text) => text))
      .join("")
      .trimEnd(),
  );
}

function triple({ x, y, z }: Readonly<Record<"x" | "y" | "z", number>>): Triple {
  // Adding 0 turns -0, which `toEqual` tells apart, into 0.
  const near = (part: number): number => Number(part.toFixed(3)) + 0;
  return [near(x), near(y), near(z)];
}

export class SteppedRun implements Simulation {
  readonly effects: Effect[] = [];
  readonly unknownCalls: string[] = [];
  readonly #session: Session;
  readonly #diagnostics: Diagnostics;
  readonly #shown: () => readonly Diagnostic[];
  #output = "";

  constructor(executable: Executable, options: Omit<SessionOptions, "observe">, shown: () => readonly Diagnostic[]) {
    this.#session = new Session(executable, { ...options, observe: (entry) => this.#observe(entry) });
    this.#diagnostics = options.diagnostics;
    this.#shown = shown;
    this.#session.start();
    this.#check();
  }

  get time(): number {
    return this.#session.time;
  }

  get printed(): string[] {
    return this.#output === "" ? [] : this.#output.replace(/\n$/, "").split("\n");
  }

  get warnings(): string[] {
    const warnings = this.#shown().filter(({ severity }) => severity === "warning");
    return warnings.map(({ span, message }) => `${span.file.path}:${lineOf(span)}: ${message}`);
  }

  advance(seconds: number): void {
    if (!Number.isFinite(seconds) || seconds < 0) throw new RangeError(`time cannot advance by ${seconds} seconds`);
    this.#session.advanceTo(this.time + seconds);
    this.#check();
  }

  act(event: ScenarioEvent): void {
    const scenario = scenarioFrom({ events: [{ ...event, at: Math.max(0, this.time) }] }, this.#diagnostics);
    if (scenario) this.#session.perform(scenario);
    this.#check();
  }

  entity(name: string): EntityState | undefined {
    const { world } = this.#session;
    const found = world?.find(name);
    if (!found && !world?.hasHad(name))
      throw new Error(`there is no entity \`${name}\`${didYouMean(name, world?.entities.map(String) ?? [])}`);
    if (!found) return undefined;
    const { health, visible, solid, enabled, frame } = found;
    return {
      name: found.name,
      position: triple(found.position),
      angles: triple(found.angles),
      velocity: triple(found.velocity),
      ...{ health, visible, solid, enabled, frame },
      attachedTo: found.parent?.name,
      keys: Object.fromEntries(found.keys),
      inventory: Object.fromEntries(found.inventory),
    };
  }

  finish(): void {
    this.#session.finish();
    this.#check();
  }

  #observe(entry: TimelineEntry): void {
    if (entry.type === "print") this.#output += entry.text;
    if (entry.type === "call" && !entry.known && !this.unknownCalls.includes(entry.call))
      this.unknownCalls.push(entry.call);
    if (entry.type !== "effect") return;
    const { time, kind, subject, details } = entry;
    this.effects.push({ time, effect: kind, subject, details: details.map(rounded) });
  }

  #check(): void {
    const errors = this.#shown().filter(({ severity }) => severity === "error");
    if (errors.length > 0) throw failureOf(errors);
  }
}
