import { isField, SCOPES } from "../../engines/mohaa/intrinsics.js";
import type { Module } from "../../ir/declarations.js";
import type { Expression } from "../../ir/expressions.js";
import { eachModuleExpression } from "../../ir/traverse.js";
import { vec } from "../../runtime/core/vector.js";
import * as runtime from "../../runtime/mohaa/index.js";
import { objectIn } from "../../runtime/mohaa/object.js";
import { withoutExtension } from "../../source/paths.js";
import type { Launcher, LoadedModule, RunContext, RunningGame } from "../launcher.js";
import type { Occurrence } from "../scenario/events.js";
import type { Placement } from "../scenario/placement.js";
import type { ScenarioValue } from "../scenario/schema.js";
import type { World } from "../world/world.js";
import { callName, WorldHost } from "./host.js";
import { UNIT } from "./scene.js";
import { Visits } from "./visits.js";

const SERVER_FRAME = 50;

export const launcher: Launcher = {
  runtime,
  launch: (context, load, entry) => new Level(context, load(), entry),
};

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

/** The console variables that a level starts with, unless the scenario sets them. */
function giveSettings({ state }: World, path: string): void {
  const [, mapname = ""] = /^(?:.*\bmaps\/|.*\/)?(.*)$/i.exec(withoutExtension(path).replaceAll("\\", "/")) ?? [];
  for (const [name, value] of Object.entries({ mapname, skill: "1", sv_maxclients: "1", sv_fps: "20" }))
    if (!state.has(`setting ${name}`)) state.set(`setting ${name}`, value);
  const gravity = Number(state.get("setting sv_gravity"));
  if (gravity >= 0) state.set("gravity", gravity * UNIT);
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
  readonly #visits: Visits | undefined;
  /** The game's time at which the run's is 0, in milliseconds. */
  #epoch = 0;

  constructor(context: RunContext, modules: readonly LoadedModule[], entry: Module) {
    const { world, seed, frame, print, warn, placements } = context;
    const host: runtime.Host = { print, warn };
    this.#context = context;
    this.#scripts = new Map(modules.map((loaded) => [loaded.module, scriptIn(loaded)]));
    const scripts = [...this.#scripts.values()].flatMap((script) => script ?? []);
    // Scripts count on the length of `waitframe`, so their ports keep it, however short the frames of a comparison are.
    const waitframe = context.isOriginal ? SERVER_FRAME : undefined;
    this.#game = new runtime.Game({ host, scripts, seed, frame, waitframe });
    context.watchdog.countWaiting = (): number => this.#game.pending;
    this.#game.onElementSet = (size): void => context.watchdog.checkArray(size, size - 1);
    this.#host = world && new WorldHost(this.#game, context, world);
    Object.assign(host, this.#host?.hooks() ?? blankHost(context));
    this.#visits = this.#host && new Visits(this.#host.population);
    const script = this.#scripts.get(entry);
    if (world && this.#host?.population.isOnLevel) giveSettings(world, context.level?.path ?? "");
    this.#host?.load(script);
    for (const placement of placements)
      this.#giveValues(placement, placement.module === entry ? [...this.#scripts.keys()] : [placement.module]);
    if (script) this.#start(script);
  }

  get now(): number {
    return this.#game.now - this.#epoch;
  }

  get idle(): boolean {
    return this.#game.idle && (this.#visits?.idle ?? true);
  }

  step(): void {
    this.#visits?.step(this.#game.frameTime / 1000);
    this.#game.step();
  }

  perform(occurrence: Occurrence): boolean {
    return this.#visits?.perform(occurrence) ?? false;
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

  /** A level has no player until `prespawn`, and its run's clock starts at `spawn`. */
  #start(script: runtime.Script): void {
    const [game, population] = [this.#game, this.#host?.population];
    const admit = (): void => population?.admitPlayers();
    if (population?.isOnLevel) {
      objectIn(game.level)?.watch("prespawn", { isFatal: true, signalled: admit, abandoned: admit });
      this.#epoch = game.loadingTime;
      population.world.time = -this.#epoch / 1000;
    } else admit();
    game.start(script, this.#selfOf(this.#context.placements[0]));
    while (this.now < 0) {
      population?.world.advanceTo((this.now + game.frameTime) / 1000);
      game.step();
    }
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
      const namesake = assigned.has(name) || name === "player" ? undefined : this.#context.world?.find(name);
      const isNamesake = namesake && !(namesake.placed && this.#host?.population.isOnLevel);
      const list = placement.list(name);
      if (list && !(list.length === 3 && list.every((each) => typeof each === "number"))) {
        this.#game.level[name] = runtime.constArray(...list.map((each) => this.#valueOf(each)));
        continue;
      }
      const value = placement.value(name) ?? (isNamesake ? name : undefined);
      if (value !== undefined) this.set(placement, name, value);
    }
  }
}
