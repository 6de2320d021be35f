import { generationOf } from "../../engines/unreal/dialects.js";
import { ORIGIN } from "../../levels/geometry.js";
import { isKindNamed, withOwnClasses } from "../../runtime/unreal/classes.js";
import * as runtime from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import type { Launcher, Load, LoadedModule, RunContext, RunningGame } from "../launcher.js";
import type { Occurrence } from "../scenario/events.js";
import type { Placement } from "../scenario/placement.js";
import type { ScenarioValue } from "../scenario/schema.js";
import type { Entity } from "../world/entity.js";
import { Config } from "./config.js";
import { dataObjectNatives } from "./data-objects.js";
import { gameFiles } from "./game-files.js";
import { guardedArrays } from "./guarded-arrays.js";
import { mergedNatives, type Class } from "./host-values.js";
import { WorldHost } from "./host.js";
import { Match, unusedReplicationInfo } from "./match.js";
import { Orders } from "./orders.js";
import { isActorType, Properties } from "./properties.js";
import { Stage } from "./stage.js";

const FRAME = 50;
/** Where a player waits who has no place, so as not to be in the way of a script that has none either. */
const ASIDE = { x: -40, y: 40, z: 0 };

export const launcher: Launcher = {
  runtime,
  guards: guardedArrays,
  launch: (context, load) => withOwnClasses(() => new Run(context, load)),
};

function classIn({ exports }: LoadedModule): Class | undefined {
  return Object.values(exports).find(
    (value): value is Class => typeof value === "function" && value.prototype instanceof runtime.ScriptObject,
  );
}

/** Places an actor of the entry class, and one of each other class that the level or the scenario gives a place. */
class Run implements RunningGame {
  readonly #context: RunContext;
  readonly #modules: readonly LoadedModule[];
  readonly #game: runtime.Game;
  readonly #host: WorldHost | undefined;
  readonly #orders: Orders;
  readonly #placed = new Map<Placement, runtime.ScriptObject>();
  /** Those whose actors are about to be spawned. */
  readonly #awaited = new Set<Placement>();
  /** The game is starting, and what its own scripts do for that is left out of the trace. */
  #isStarting = true;

  constructor(context: RunContext, load: Load) {
    const { world, seed, placements, modules, folders } = context;
    const files = gameFiles(modules);
    const isGames = (): boolean => files.has(context.position()?.file);
    const isTraced = (): boolean => !(this.#isStarting && isGames());
    const chatter = (kind: string, text: string): unknown => isTraced() && context.trace(kind, [text], true);
    const warn = (text: string): void => void (isGames() ? chatter("Warn", text) : context.warn(text));
    this.#context = context;
    this.#modules = load((name) => warn(`Accessed None '${name}'`));
    const game = new runtime.Game({ dialect: generationOf(context.dialect) ?? "ue2", seed });
    const properties = new Properties(game, modules, {
      object: (name) => this.#host?.objectNamed(name) ?? null,
      template: (path) => this.#host?.actors.template(path),
    });
    const own = this.#modules.flatMap((loaded) => (loaded.module.id.origin === "input" && classIn(loaded)) || []);
    this.#game = game;
    // In the blank world, only the game knows its actors.
    if (!world) context.watchdog.countEntities = (): number => [...game.actorsOf(runtime.ScriptObject)].length;
    this.#orders = new Orders(game, properties, placements);
    const host = (this.#host = world && new WorldHost(game, world, context, properties, own));
    const config = new Config(game, properties, folders, host?.settings ?? new Map());
    const trace: RunContext["trace"] = (...call) => void (isTraced() && context.trace(...call));
    const hooks = host?.hooks(trace, isGames);
    const info = host?.hasGame ? unusedReplicationInfo(own, modules) : undefined;
    if (info) {
      const source = this.#modules.find((loaded) => classIn(loaded) === info)?.module.id.source;
      const lack = `no script sets PlayerReplicationInfoClass, so in the game no player would have a ${info.name}`;
      context.warn(`${lack}; here all do`, source?.span(Math.max(0, source.text.search(/^\s*(?:export )?class\b/im))));
    }
    game.host = {
      log: (text): void => void (isGames() ? chatter("Log", text) : context.print(`${text}\n`)),
      warn,
      calling: ({ name, args }): void => trace(name, args),
      created: (object): void => config.loadObject(object),
      ...hooks,
      natives: mergedNatives(properties.natives(), config.natives(), dataObjectNatives(), hooks?.natives ?? {}),
      spawning: (actor, placement): boolean | undefined => {
        if (info && fieldOf(actor, "PlayerReplicationInfoClass")) setField(actor, "PlayerReplicationInfoClass", info);
        const awaited = [...this.#awaited].find((each) => this.#classOf(each) === actor.Class);
        if (awaited) this.#configure(actor, awaited, true);
        return hooks?.spawning?.(actor, placement);
      },
    };
    config.loadDefaults();
    if (world) {
      const { onEffect } = world;
      world.onEffect = (effect): void => void (isTraced() && onEffect(effect));
    }
    const [entry, ...others] = placements.filter((each, index) => index === 0 || each.self || each.names().length > 0);
    // The entry comes last, so that it finds the others.
    const wanted = [...others, ...(entry ? [entry] : [])];
    if (host?.isStaged) this.#open(host, wanted);
    else
      for (const entity of [...(world?.present ?? [])])
        if (!wanted.some(({ self }) => self === entity)) host?.actors.actorOf(entity);
    this.#isStarting = false;
    for (const placement of wanted) if (!this.#placed.has(placement)) this.#spawn(placement);
  }

  get now(): number {
    return this.#game.now;
  }

  get idle(): boolean {
    return this.#game.idle && !this.#host?.events.hasNews && !this.#host?.physics.isBusy;
  }

  step(): void {
    if (this.#host) this.#host.events.hasNews = false;
    this.#game.step(this.#context.frame ?? FRAME);
  }

  perform(occurrence: Occurrence): boolean {
    return this.#host?.events.perform(occurrence) ?? false;
  }

  send(script: Placement, name: string, params: readonly ScenarioValue[]): boolean {
    const actor = this.#actorOf(script);
    return actor !== undefined && this.#orders.send(actor, name, params);
  }

  set(script: Placement, name: string, value: ScenarioValue): boolean {
    const actor = this.#actorOf(script);
    return actor !== undefined && this.#orders.set(actor, name, value);
  }

  /** A class that the scenario does not place may have been placed by the level, or spawned. */
  #actorOf(script: Placement): runtime.ScriptObject | undefined {
    const kind = this.#classOf(script);
    return this.#placed.get(script) ?? (kind && [...this.#game.actorsOf(kind)][0]);
  }

  #classOf(placement: Placement): Class | undefined {
    const loaded = this.#modules.find(({ module }) => module === placement.module);
    return loaded && classIn(loaded);
  }

  #isA(placement: Placement, ...names: string[]): boolean {
    const kind = this.#classOf(placement);
    return kind !== undefined && names.some((name) => isKindNamed(kind, name));
  }

  #configure(actor: runtime.ScriptObject, placement: Placement, byName: boolean): void {
    this.#awaited.delete(placement);
    this.#placed.set(placement, actor);
    this.#orders.configure(actor, placement, byName);
  }

  #spawn(placement: Placement): void {
    const kind = this.#classOf(placement);
    if (!kind || !this.#isA(placement, "Actor")) {
      throw new Error(
        "only an actor can be run; name first a class that extends Actor, and call this one from its PostBeginPlay",
      );
    }
    this.#awaited.add(placement);
    this.#host?.expect(this.#host.isStaged ? undefined : placement.self);
    this.#game.spawn(kind);
  }

  /** Starts the level as the engine does: its actors are made, the game gets `InitGame`, all begin, and players join. */
  #open(host: WorldHost, wanted: readonly Placement[]): void {
    const [game, { world }] = [this.#game, host];
    const stage = new Stage(game, host, this.#context.level);
    const gameType = host.hasGame ? wanted.find((each) => this.#isA(each, "GameInfo")) : undefined;
    const rulesClass = host.hasGame ? (gameType ? this.#classOf(gameType) : Match.usualGame(host)) : undefined;
    const match = rulesClass && new Match(game, host, rulesClass);
    const players = match ? [...world.present].filter(({ kind }) => kind === "player") : [];
    const homes = new Map(wanted.flatMap((each) => this.#homeOf(each, world.entities).map((entity) => [entity, each])));
    if (match && players[0]) this.#provideStart(players[0], world.entities);
    const made = [...world.present].flatMap((entity) => {
      if (players.includes(entity)) return [];
      const placement = homes.get(entity);
      const standIn =
        entity.isCharacter && !host.actors.classNamed(entity.template) ? match?.characterClass : undefined;
      const actor = stage.make(entity, placement ? this.#classOf(placement) : standIn);
      if (standIn && !placement) setField(actor, "ControllerClass", host.actors.classNamed("AIController"));
      return { entity, actor, placement };
    });
    stage.assign();
    for (const { entity, actor, placement } of made) if (placement) this.#configure(actor, placement, !entity.placed);
    if (match && gameType) this.#configure(match.rules, gameType, true);
    const actors = stage.enter();
    if (stage.unknown.size > 0)
      this.#context.warn(
        `no script declares these classes of the level, so they only hold their places: ${[...stage.unknown].join(", ")}`,
      );

    const unplaced = match
      ? wanted.filter((each) => !this.#placed.has(each) && this.#isA(each, "Mutator", "GameRules"))
      : [];
    // One that adds itself to the game is meant to be spawned, and would be in the chain twice.
    const added = unplaced.filter(
      ({ module }) => !/Add(?:Mutator|GameRules|GameModifier)\s*\(\s*self\s*\)/i.test(module.id.source?.text ?? ""),
    );
    for (const placement of added) this.#awaited.add(placement);
    if (match) host.actors.spawned(match.rules, false);
    game.beginPlay(match ? [...actors, match.rules] : actors, () =>
      match?.init(added.flatMap((each) => this.#classOf(each) ?? [])),
    );
    for (const placement of unplaced) if (!this.#placed.has(placement)) this.#spawn(placement);
    for (const { entity, actor } of made) if (entity.isCharacter) match?.enrol(entity, actor);
    for (const entity of players) {
      const placement = homes.get(entity);
      if (placement && this.#isA(placement, "Pawn")) this.#awaited.add(placement);
      const own =
        placement && this.#isA(placement, "Pawn") ? this.#classOf(placement) : host.actors.classNamed(entity.template);
      if (!match?.join(entity, own))
        this.#context.warn(`the game did not let ${entity.name} in, so a bare pawn stands in`);
      host.actors.actorOf(entity);
    }
    // A value that names a player had nobody to refer to.
    for (const [placement, actor] of match ? this.#placed : [])
      this.#orders.configure(actor, placement, false, isActorType);
  }

  /** The entity that becomes the script's actor: the one that the scenario names, or the level's first of its class. */
  #homeOf(placement: Placement, entities: readonly Entity[]): Entity[] {
    const kind = this.#classOf(placement);
    const home =
      placement.self ??
      entities.find(({ template }) => template !== "" && this.#host?.actors.classNamed(template) === kind);
    return home && this.#isA(placement, "Actor") ? [home] : [];
  }

  /** A game logs nobody in without a `PlayerStart`. */
  #provideStart(player: Entity, entities: readonly Entity[]): void {
    if (entities.some(({ template }) => /PlayerStart$/i.test(template))) return;
    if (entities.length === 1 && player.position === ORIGIN) player.position = ASIDE;
    const { position, angles } = player;
    const start = this.#context.world?.addFromTemplate("PlayerStart", "marker");
    if (start) Object.assign(start, { position, angles, isScaffolding: true });
  }
}
