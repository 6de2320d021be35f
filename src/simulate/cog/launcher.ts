import { gameNamed, isAssetKind } from "../../engines/cog/games.js";
import { valueOfWord } from "../../levels/cog/values.js";
import { readField, writeField } from "../../runtime/cog/definition.js";
import * as runtime from "../../runtime/cog/index.js";
import { Script } from "../../runtime/cog/script.js";
import type { Launcher, LoadedModule, RunContext, RunningGame } from "../launcher.js";
import type { Occurrence } from "../scenario/events.js";
import { looseName, type Placement } from "../scenario/placement.js";
import type { ScenarioValue } from "../scenario/schema.js";
import type { Entity } from "../world/entity.js";
import { Engine } from "./engine.js";
import { perform } from "./events.js";
import { CogHost } from "./host.js";
import { EVERY_TYPE, SENDER_TYPES } from "./mail.js";
import { isObjectType, objectTypeOf, type ObjectType } from "./numbers.js";
import { slotsOf, type Slot } from "./placing.js";
import { isBusy, openLevel, runThings, startThings } from "./things.js";

const FRAME = 20;
const DEFAULT_MASK = 0x401;

type CogClass = typeof runtime.Cog;

export const launcher: Launcher = { runtime, launch: (context, load) => new CogGame(context, load()) };

/** Places cogs in the world, and runs their frames in the engine's order: timers, things, and then cogs. */
class CogGame implements RunningGame {
  readonly #context: RunContext;
  /** Absent in the blank world. */
  readonly #engine: Engine | undefined;
  readonly #game: runtime.Game;
  readonly #slots: readonly Slot[];
  readonly #types: CogClass[] = [];
  #isMidFrame = false;

  constructor(context: RunContext, modules: readonly LoadedModule[]) {
    const { world, seed } = context;
    const dialect = gameNamed(context.dialect) ?? "jk";
    const host: Partial<runtime.HostServices> = {
      showText: (line) => context.print(`${line}\n`),
      warn: context.warn,
      missingVerb: (name, args) =>
        context.trace(
          name.replace(/^(?!jk)./, (first) => first.toUpperCase()),
          args,
        ),
    };
    this.#context = context;
    this.#game = new runtime.Game({ dialect, host, seed });
    context.watchdog.countWaiting = (): number => this.#game.scheduler.pending;
    const engine = (this.#engine = world && new Engine(context, world, this.#game));
    if (engine) {
      Object.assign(host, new CogHost(engine).verbs(dialect));
      openLevel(engine);
    }
    const classes = new Map(
      modules.map(({ module, exports }) => [module, Object.values(exports).findLast(isCogClass)]),
    );
    this.#slots = slotsOf(context);
    for (const slot of this.#slots)
      this.#add(slot, (slot.placement && classes.get(slot.placement.module)) ?? runtime.Cog);
    this.#game.start();
    if (engine) startThings(engine);
  }

  get now(): number {
    return this.#game.now;
  }

  get idle(): boolean {
    return this.#game.idle && !(this.#engine && isBusy(this.#engine));
  }

  step(): void {
    const frame = this.#context.frame ?? FRAME;
    this.#game.beginFrame(frame);
    this.#engine?.animations.advanceTo(this.now / 1000);
    if (this.#engine) runThings(this.#engine, frame / 1000);
    this.#isMidFrame = true;
  }

  finishStep(): void {
    if (this.#isMidFrame) this.#game.endFrame();
    this.#isMidFrame = false;
  }

  perform(occurrence: Occurrence): boolean {
    return this.#engine !== undefined && perform(this.#engine, occurrence);
  }

  /** Each of the level's placings of the script gets it. */
  send(script: Placement, name: string, given: readonly ScenarioValue[]): boolean {
    const number = messageNumber(name);
    const params = given.map((value) =>
      typeof value === "string" ? (this.#numberOf(value) ?? runtime.NONE) : Number(value),
    );
    // A trigger's id comes first, and the script reads it as the source.
    const sourceRef = number === runtime.Message.trigger ? (params.shift() ?? 0) : 0;
    const cogs = this.#slots.flatMap(({ placement }, cog) => (placement === script ? cog : []));
    for (const cog of cogs) this.#game.send(cog, number, { senderType: SENDER_TYPES.thing, sourceRef, params });
    const { messages = [] } = runtime.definitionOf(this.#types[cogs[0] ?? 0] ?? null);
    return messages.some((own) => messageNumber(own) === number);
  }

  #add({ placement, words }: Slot, type: CogClass): void {
    const script = this.#game.add(type);
    const cog = this.#types.push(type) - 1;
    if (!placement) return;
    const symbols = runtime.definitionOf(type).symbols?.filter(({ local }) => !local) ?? [];
    symbols.forEach(({ field, name = field, type: kind, linkId = 0, mask = DEFAULT_MASK }, position) => {
      const value = this.#valueOf(placement, name, kind, words[position]);
      if (value !== undefined) writeField(script, field, value);
      if (!isObjectType(kind) || linkId < 0 || (value === undefined && !this.#engine?.level)) return;
      const object = this.#objectAt(kind, Number(readField(script, field)));
      if (object) this.#engine?.mail.link(object, { cog, type: kind, linkId, mask });
    });
    if (placement.self) this.#engine?.mail.link(placement.self, { cog, type: "thing", linkId: 0, mask: EVERY_TYPE });
  }

  /** A level without geometry has whatever sectors, surfaces and things it names, apart from the player. */
  #objectAt(type: ObjectType, number: number): Entity | undefined {
    const engine = this.#engine;
    const found = engine?.numbers[type].at(number);
    if (found || !engine?.level || engine.sectors.all.length > 0 || !(number >= 0 && number < 1e6)) return found;
    const object = engine.world.add(`${type}${number}`, type === "sector" ? "zone" : type);
    object.position = { x: 10 * engine.world.entities.length, y: 0, z: 0 };
    engine.numbers[type].put(object, number);
    return object;
  }

  #numberOf(name: string): number | undefined {
    const entity = this.#context.world?.find(name);
    return entity && this.#engine?.numbers[objectTypeOf(entity)].of(entity);
  }

  /** A scenario's value wins over the level's. */
  #valueOf(placement: Placement, name: string, kind: string, word: string | undefined): runtime.Value | undefined {
    const given = placement.value(name) ?? valueOfWord(word, kind);
    if (given === "none" || given === -1) return runtime.NONE;
    if (isObjectType(kind) && typeof given !== "number") {
      const entity = placement.entity(name);
      return entity && this.#engine?.numbers[kind].of(entity);
    }
    if (kind === "cog" && typeof given !== "number") {
      const wanted = looseName(String(given ?? name));
      const index = this.#slots.findIndex(
        (slot, cog) =>
          looseName(slot.placement?.name ?? "") === wanted || (this.#engine?.level && wanted === `cog${cog}`),
      );
      return index >= 0 || given === undefined || this.#context.level
        ? index
        : placement.refuse(name, `no script \`${String(given)}\` is being run`);
    }
    if (given === undefined) return undefined;
    if (isAssetKind(kind)) return this.#engine?.handleOf(String(given)) ?? runtime.NONE;
    if (kind === "vector")
      return Array.isArray(given) ? runtime.vec(...given) : placement.refuse(name, `\`${name}\` takes three numbers`);
    const number = typeof given === "string" ? (this.#numberOf(given) ?? NaN) : Number(given);
    if (Number.isNaN(number)) return placement.refuse(name, `\`${name}\` takes a number`);
    return kind === "flex" ? runtime.f32(number) : number | 0;
  }
}

function isCogClass(value: unknown): value is CogClass {
  return typeof value === "function" && value.prototype instanceof Script;
}

function messageNumber(name: string): number {
  return Object.entries(runtime.Message).find(([known]) => known === name.toLowerCase())?.[1] ?? -1;
}
