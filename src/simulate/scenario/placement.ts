import type { Module } from "../../ir/declarations.js";
import { baseName, withoutExtension } from "../../source/paths.js";
import type { Span } from "../../source/source-file.js";
import { didYouMean } from "../../source/suggest.js";
import type { Entity } from "../world/entity.js";
import type { World } from "../world/world.js";
import type { Scenario } from "./scenario.js";
import type { ScenarioValue } from "./schema.js";

/** A mistake in a scenario that shows only once the scripts are known. */
export class ScenarioError extends Error {
  readonly span: Span;

  constructor(message: string, span: Span) {
    super(message);
    this.span = span;
  }
}

/** Names compare without case or punctuation, so that `boss_goal` is `BossGoal`, and `zone_` is `zone`. */
export function looseName(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, "");
}

interface Given {
  readonly name: string;
  readonly value: ScenarioValue | ScenarioValue[];
  readonly span: Span;
}

function isTriple(list: readonly ScenarioValue[]): list is [number, number, number] {
  return list.length === 3 && list.every((each) => typeof each === "number");
}

/** One script as the level places it: what it is attached to, and the values that it is given. */
export class Placement {
  readonly module: Module;
  readonly name: string;
  self: Entity | undefined;
  readonly #world: World | undefined;
  readonly #given = new Map<string, Given>();
  readonly #asked = new Map<string, string>();

  constructor(module: Module, world: World | undefined, name = baseName(module.id.path)) {
    this.module = module;
    this.name = name;
    this.#world = world;
  }

  give(name: string, value: Given["value"], span: Span): void {
    this.#given.set(looseName(name), { name, value, span });
    // In the languages that find entities by name, a value is another name for one.
    const entity = typeof value === "string" && !this.#world?.find(name) ? this.#world?.find(value) : undefined;
    if (entity) this.#world?.alias(name, entity);
  }

  /** The names of all the values, for a language whose variables need no declaring. */
  names(): string[] {
    return [...this.#given.values()].map(({ name }) => name);
  }

  /** `turret2` and `turret[2]` are also the third of a list `turret`. */
  value(name: string): ScenarioValue | undefined {
    const [, stem = name, index] = (!this.#given.has(looseName(name)) && /^(.*?)\[?(\d+)\]?$/.exec(name)) || [];
    const given = this.#ask(name) ?? (index === undefined ? undefined : this.list(stem)?.[Number(index)]);
    if (!Array.isArray(given) || isTriple(given)) return given;
    return this.refuse(name, `\`${name}\` takes one value, and not a list`);
  }

  /** What an array is given. Three numbers are a list too. */
  list(name: string): readonly ScenarioValue[] | undefined {
    const given = this.#given.get(looseName(name))?.value;
    if (Array.isArray(given)) this.#ask(name);
    return Array.isArray(given) ? given : undefined;
  }

  #ask(name: string): Given["value"] | undefined {
    this.#asked.set(looseName(name), name);
    return this.#given.get(looseName(name))?.value;
  }

  /** The entity that the symbol is given, or else the one of its own name. */
  entity(name: string): Entity | undefined {
    const value = this.value(name);
    const entity =
      this.#world?.find(String(value ?? name)) ??
      (value === undefined ? this.#world?.find(name.replace(/_+$/, "")) : undefined);
    if (value === undefined || value === "none" || entity || !this.#world) return entity;
    return this.refuse(
      name,
      `there is no entity \`${String(value)}\`${didYouMean(String(value), this.#world.entities.map(String))}`,
    );
  }

  /** Stops the run with an error at the line that gives the value. */
  refuse(name: string, message: string): never {
    const given = this.#given.get(looseName(name));
    throw given ? new ScenarioError(message, given.span) : new Error(message);
  }

  /** Refuses a value that the script never asked for, unless it only names an entity. */
  checkAllUsed(): void {
    for (const [key, { name, value }] of this.#given) {
      if (this.#asked.has(key) || (typeof value === "string" && this.#world?.find(value))) continue;
      this.refuse(name, `${this.name} takes no value \`${name}\`${didYouMean(name, this.#asked.values())}`);
    }
  }
}

/** Each input once, in order, except that one which the scenario lists is placed as often as it is listed. */
export function placeScripts(
  modules: readonly Module[],
  world: World | undefined,
  scenario: Scenario | undefined,
): Placement[] {
  const { scripts = [], values, self } = scenario?.data ?? {};
  const stemOf = (module: Module): string => baseName(module.id.path);
  const isFor = (module: Module, script: string): boolean =>
    [script, withoutExtension(script)].some((name) => looseName(name) === looseName(stemOf(module)));
  scripts.forEach(({ script }, index) => {
    if (!scenario || modules.some((module) => isFor(module, script))) return;
    throw new ScenarioError(
      `no script \`${script}\` is being run${didYouMean(script, modules.map(stemOf))}`,
      scenario.spanOf(["scripts", index, "script"]),
    );
  });
  const configure = (
    placement: Placement,
    given: typeof values,
    owner: string | undefined,
    ...path: (string | number)[]
  ): Placement => {
    if (owner !== undefined) placement.self = world?.find(owner);
    for (const [name, value] of Object.entries(given ?? {}))
      if (scenario) placement.give(name, value, scenario.spanOf([...path, "values", name]));
    return placement;
  };
  const placements = modules.flatMap((module) => {
    const listed = scripts.flatMap((entry, index) =>
      isFor(module, entry.script)
        ? configure(new Placement(module, world, entry.name), entry.values, entry.self, "scripts", index)
        : [],
    );
    return listed.length > 0 ? listed : [new Placement(module, world)];
  });
  if (placements[0]) configure(placements[0], values, self);
  return placements;
}
