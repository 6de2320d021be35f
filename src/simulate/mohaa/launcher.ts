import { isField, SCOPES } from "../../engines/mohaa/intrinsics.js";
import type { Module } from "../../ir/declarations.js";
import type { Expression } from "../../ir/expressions.js";
import { eachModuleExpression } from "../../ir/traverse.js";
import { vec } from "../../runtime/core/vector.js";
import * as runtime from "../../runtime/mohaa/index.js";
import type { Launcher, LoadedModule, RunContext, RunningGame } from "../launcher.js";
import type { Placement } from "../scenario/placement.js";
import type { ScenarioValue } from "../scenario/schema.js";
import { callName, WorldHost } from "./host.js";

const SERVER_FRAME = 50;

export const launcher: Launcher = { runtime, launch: (context, load, entry) => new Level(context, load(), entry) };

/** A world with nothing in it but console variables. */
function blankHost(context: RunContext): runtime.Host {
  const cvars = new Map<string, string>();
  return {
    getcvar: (name = "") => cvars.get(name.toLowerCase()) ?? "",
    setcvar(name = "", value = "") {
      context.trace("setcvar", [name, value]);
      cvars.set(name.toLowerCase(), value);
    },
    loc_convert_string: (text) => text,
    missingCommand: (name, args, receiver) => context.trace(callName(name, receiver), args),
    missingScript: (path, label, args) => context.trace(label === undefined ? path : `${path}::${label}`, args),
  };
}

function scriptIn({ exports }: LoadedModule): runtime.Script | undefined {
  return Object.values(exports).find((value) => value instanceof runtime.Script);
}

function levelField(node: Expression): string | undefined {
  const [owner] = node.kind === "intrinsic" && isField(node.intrinsic) ? node.arguments : [];
  const isOfLevel = owner?.kind === "intrinsic" && owner.intrinsic === SCOPES.level;
  return isOfLevel && node.kind === "intrinsic" ? node.intrinsic.name : undefined;
}

/** Runs the entry script as that of a map, and gives it what the scenario says. */
class Level implements RunningGame {
  readonly #context: RunContext;
  readonly #scripts: ReadonlyMap<Module, runtime.Script | undefined>;
  readonly #game: runtime.Game;
  readonly #host: WorldHost | undefined;

  constructor(context: RunContext, modules: readonly LoadedModule[], entry: Module) {
    const { world, seed, frame, print, warn, placements } = context;
    const host: runtime.Host = { print, warn };
    this.#context = context;
    this.#scripts = new Map(modules.map((loaded) => [loaded.module, scriptIn(loaded)]));
    const scripts = [...this.#scripts.values()].flatMap((script) => script ?? []);
    // Scripts count on the length of `waitframe`, so their ports keep it, however short the frames of a comparison are.
    const waitframe = context.isOriginal ? SERVER_FRAME : undefined;
    this.#game = new runtime.Game({ host, scripts, seed, frame, waitframe });
    this.#host = world && new WorldHost(this.#game, context, world);
    Object.assign(host, this.#host?.hooks() ?? blankHost(context));
    for (const placement of placements)
      this.#giveValues(placement, placement.module === entry ? [...this.#scripts.keys()] : [placement.module]);
    const script = this.#scripts.get(entry);
    if (script) this.#game.start(script, this.#selfOf(placements[0]));
  }

  get now(): number {
    return this.#game.now;
  }

  get idle(): boolean {
    return this.#game.idle;
  }

  step(): void {
    this.#game.step();
  }

  send(placement: Placement, name: string, params: readonly ScenarioValue[]): boolean {
    const label = this.#scripts.get(placement.module)?.labels.get(name);
    if (label) this.#game.thread(label, this.#selfOf(placement), ...params.map((value) => this.#valueOf(value)));
    return label !== undefined;
  }

  set(_: Placement, name: string, value: ScenarioValue): boolean {
    this.#game.level[name] = this.#valueOf(value);
    return true;
  }

  #selfOf(placement: Placement | undefined): runtime.Listener | undefined {
    return placement?.self && this.#host?.population.scripted(placement.self);
  }

  #valueOf(value: ScenarioValue): runtime.Value {
    if (typeof value !== "string") return Array.isArray(value) ? vec(...value) : Number(value);
    const entity = this.#context.world?.find(value);
    return entity ? this.#host?.population.scripted(entity) : value;
  }

  /** A script's values are variables of `level`. One that it only reads may also be an entity of the same name. */
  #giveValues(placement: Placement, readers: readonly Module[]): void {
    const [used, assigned] = [new Set<string | undefined>(), new Set<string | undefined>()];
    for (const reader of readers)
      eachModuleExpression(reader, (node) => {
        used.add(levelField(node));
        if (node.kind === "assign") assigned.add(levelField(node.target));
      });
    for (const name of used) {
      if (name === undefined) continue;
      const isNamesake = !assigned.has(name) && name !== "player" && this.#context.world?.find(name);
      const value = placement.value(name) ?? (isNamesake ? name : undefined);
      if (value !== undefined) this.set(placement, name, value);
    }
  }
}
