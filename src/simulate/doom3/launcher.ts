import { gameNamed } from "../../engines/doom3/games.js";
import { fullNameOf, registeredFunctions } from "../../engines/doom3/registered.js";
import type { Module } from "../../ir/declarations.js";
import { eachModuleExpression } from "../../ir/traverse.js";
import { valuesOf } from "../../levels/doom3/keys.js";
import { fieldsOf, methodOf } from "../../runtime/doom3/entity.js";
import * as runtime from "../../runtime/doom3/index.js";
import { withOwnScripts } from "../../runtime/doom3/registry.js";
import { FRAME } from "../../runtime/doom3/threads.js";
import type { Launcher, LoadedModule, RunContext, RunningGame } from "../launcher.js";
import type { Occurrence } from "../scenario/events.js";
import type { Placement } from "../scenario/placement.js";
import type { ScenarioValue } from "../scenario/schema.js";
import { WorldHost } from "./host.js";
import { perform } from "./occurrences.js";

export const launcher: Launcher = {
  runtime,
  launch: (context, load, entry) => withOwnScripts(() => new Level(context, load, entry)),
};

const START_FUNCTIONS: Readonly<Record<string, string>> = { prey: "prey_main", tdm: "tdm_main" };

/** In the blank world every `$name` is an entity, so that the calls on it can be traced. */
function blankHost(game: runtime.Game, context: RunContext): runtime.Host {
  return {
    sys: { getEntity: (name: string) => game.named(name) },
    observe: (self, event, args) => context.trace(event, self ? [self, ...args] : args),
    findEntity: (name) => game.spawn({ name }),
  };
}

/** The worldspawn is named before the map's script is compiled, so `$world` is set only if the game's scripts have it. */
function mentionsWorld(startup: readonly LoadedModule[], entry: Module): boolean {
  const mentions = (module: Module): boolean => /\$world\b|\bentity\("world"\)/.test(module.id.source?.text ?? "");
  return startup.some(({ module }) => module !== entry && mentions(module));
}

/** Starts the scripts as a map does, and gives them what the scenario says. */
class Level implements RunningGame {
  readonly #context: RunContext;
  readonly #game: runtime.Game;
  readonly #host: WorldHost | undefined;
  readonly #selves = new Map<Placement, runtime.Entity>();
  #frames = 0;
  #isThinking = false;

  constructor(context: RunContext, load: () => readonly LoadedModule[], entry: Module) {
    const { world, seed, print, warn } = context;
    const game = (this.#game = new runtime.Game({ dialect: gameNamed(context.dialect) ?? "d3", seed }));
    context.watchdog.countWaiting = (): number => this.#game.scheduler.pending;
    this.#context = context;
    this.#host = world && new WorldHost(game, context, world);
    const host = (game.host = { ...(this.#host?.hooks() ?? blankHost(game, context)), warn });
    const boot = START_FUNCTIONS[context.dialect] ?? "doom_main";
    const startup = load();
    const booting = startup.find(({ module }) => registeredFunctions(module).has(boot));
    const ownMain = fullNameOf("main", registeredFunctions(entry).keys());
    // What the game prints as it starts up is no part of what a map does, and does not go into a port.
    const isQuiet = context.isOriginal ? booting?.module !== entry : ownMain && booting?.module.id.origin === "base";
    if (!isQuiet) game.host = { ...host, print };
    if (game.hasFunction(boot)) game.call(boot);
    game.host = { ...host, print };
    const start = (): void => this.#start(ownMain);
    // A level's scripts start in its first frame, before the script objects of its entities.
    if (this.#isLevel) game.scheduler.after(0, start);
    if (this.#isLevel && booting && !mentionsWorld(startup, entry)) game.unset.add("world");
    this.#host?.population.populate(() => context.placements.forEach((placement) => this.#place(placement)));
    if (this.#isLevel) return;
    start();
    game.step(0);
  }

  #start(ownMain: string | undefined): void {
    const [game, context] = [this.#game, this.#context];
    const calls = this.#isLevel ? valuesOf(this.#find("world")?.info.keys ?? new Map(), "call") : [];
    // A level names the `main` of its namespace in a key, so without such a key any `main` of the entry script will do.
    const isGlobal = game.hasFunction("main") && !context.isOriginal;
    const main = isGlobal || (calls.length > 0 && ownMain === "main") ? "main" : calls.length > 0 ? undefined : ownMain;
    for (const name of [...(main ? [main] : []), ...calls]) {
      if (game.hasFunction(name)) game.call(name);
      else
        context.warn(`the worldspawn calls ${name}, which no script has`, context.world?.find("world")?.placed?.span);
    }
  }

  get #isLevel(): boolean {
    return this.#host?.population.isLevel ?? false;
  }

  get now(): number {
    return this.#game.now;
  }

  get idle(): boolean {
    return this.#game.idle && !this.#isThinking;
  }

  /** On a level there are 60 frames a second, and in each the entities move before the threads run. */
  step(): void {
    const [game, { frame, world }] = [this.#game, this.#context];
    const elapsed = frame ?? (this.#isLevel ? Math.floor((++this.#frames * 1000) / 60) - game.now : FRAME);
    game.scheduler.now += elapsed;
    if (this.#isLevel) world?.advanceTo(game.now / 1000);
    this.#isThinking = this.#host?.think(elapsed / 1000) ?? false;
    game.step(0);
  }

  perform(occurrence: Occurrence): boolean {
    this.#isThinking = true;
    return this.#host !== undefined && perform(this.#host.population, occurrence);
  }

  send(script: Placement, name: string, params: readonly ScenarioValue[]): boolean {
    const self = this.#selves.get(script);
    if (self && methodOf(self, name)) {
      const args = params.map((value) => this.#valueOf(value, typeof value === "string" && this.#find(value) !== null));
      this.#game.callMethod(self, name, ...args);
      return true;
    }
    const included = this.#context.modules.filter(
      ({ id }) => id.origin === "input" && script.module.loads?.includes(id),
    );
    const functions = new Map([script.module, ...included].flatMap((module) => [...registeredFunctions(module)]));
    const fullName = fullNameOf(name, functions.keys()) ?? "";
    const args = functions.get(fullName)?.parameters.map(({ type: { kind } }, index) => {
      const zero: ScenarioValue = kind === "vector" ? [0, 0, 0] : kind === "string" ? "" : 0;
      return this.#valueOf(params[index] ?? zero, kind === "object");
    });
    if (args) this.#game.call(fullName, ...args);
    return args !== undefined;
  }

  set(script: Placement, name: string, value: ScenarioValue): boolean {
    const self = this.#selves.get(script);
    if (!self || !fieldsOf(self).includes(name)) return false;
    const held: unknown = Reflect.get(self, name);
    const given = this.#valueOf(value, held === null || held instanceof runtime.Entity);
    this.#game.setVariable(self, name, typeof held === "boolean" ? Boolean(given) : given);
    return true;
  }

  #find(name: string): runtime.Entity | null {
    return this.#game.named(name) ?? this.#host?.find(name) ?? null;
  }

  #valueOf(value: ScenarioValue, isEntity: boolean): runtime.Value {
    if (isEntity) return this.#find(String(value));
    return Array.isArray(value) ? runtime.vec(...value) : typeof value === "number" ? runtime.f32(value) : value;
  }

  /** A script's values are keys: of its own entity if it has one, and otherwise of the worldspawn. */
  #place(placement: Placement): void {
    const { module, self } = placement;
    const keys = new Map<string, string>();
    if (placement.names().length > 0) {
      eachModuleExpression(module, (node) => {
        if (node.kind !== "literal" || typeof node.value !== "string") return;
        const value = placement.value(node.value);
        if (value !== undefined) keys.set(node.value, keyText(value));
      });
    }
    if (!self || !this.#host) return keys.forEach((value, key) => this.#find("world")?.info.keys.set(key, value));
    const object = module.declarations.findLast((node) => node.kind === "class");
    if (object?.kind === "class" && !self.keys.has("scriptobject")) keys.set("scriptobject", object.symbol.name);
    keys.forEach((value, key) => self.keys.set(key, value));
    this.#selves.set(placement, this.#host.population.bodyOf(self).scripted);
  }
}

function keyText(value: ScenarioValue): string {
  if (Array.isArray(value)) return value.join(" ");
  return String(typeof value === "boolean" ? Number(value) : value);
}
