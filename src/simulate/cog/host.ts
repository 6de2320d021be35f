import { isAssetKind, isHandleKind, type Game } from "../../engines/cog/games.js";
import { isHostVerb } from "../../engines/cog/intrinsics.js";
import { COG_UNITS } from "../../engines/cog/units.js";
import { COG_MEANINGS } from "../../port/from/cog/meanings.js";
import { methodName, VERBS, type Verb } from "../../engines/cog/verbs.js";
import type { Datum } from "../../port/arithmetic.js";
import { isAssetKind as isAssetQuantity } from "../../port/quantities.js";
import type { Triple } from "../../engines/units.js";
import { f32, NONE, vec, ZERO, type HostServices, type Task } from "../../runtime/cog/index.js";
import { Bridge, finish, type Reader } from "../bridge.js";
import type { RunContext } from "../launcher.js";
import { Entity } from "../world/entity.js";
import type { World } from "../world/world.js";

/** COG's verbs in the simulated world. A thing, sector or surface is its entity's id. */
export class CogHost {
  readonly #context: RunContext;
  readonly #world: World;
  readonly #bridge: Bridge;
  /** By handle. An asset that was never given is 0, so that one has no name. */
  readonly #assets = [""];

  constructor(context: RunContext, world: World) {
    this.#context = context;
    this.#world = world;
    this.#bridge = new Bridge(world, COG_MEANINGS, COG_UNITS);
  }

  asset(name: string): number {
    const known = this.#assets.indexOf(name);
    return known >= 0 ? known : this.#assets.push(name) - 1;
  }

  /** `capture` links an entity to the calling cog. */
  verbs(game: Game, capture: (entity: Entity, linked: boolean) => void): Partial<HostServices> {
    const own = VERBS.filter((verb) => verb.games.includes(game) && isHostVerb(verb));
    const link =
      (linked: boolean) =>
      (id: number): void => {
        const entity = this.#world.entities[id];
        this.#context.trace(linked ? "CaptureThing" : "ReleaseThing", [entity], true);
        if (entity) capture(entity, linked);
      };
    const load = (name: string): number => this.asset(name);
    return {
      ...Object.fromEntries(
        own.map((verb) => [methodName(verb), (...args: unknown[]): unknown => this.#call(verb, args)]),
      ),
      ...{
        getThingCount: () => this.#world.entities.length,
        captureThing: link(true),
        releaseThing: link(false),
        loadSound: load,
        loadTemplate: load,
        loadModel: load,
        loadKeyframe: load,
      },
      loadAsset: (_, name) => load(name),
      playerName: (id) => this.#world.entities[id]?.name ?? "",
    };
  }

  readonly #read: Reader = (value, quantity) => {
    if (quantity === "entity") return this.#world.entities[Number(value)] ?? null;
    if (isAssetQuantity(quantity)) return this.#assets[Number(value)] ?? "";
    return quantity === "bool" ? value !== 0 : (value as Datum);
  };

  #call(verb: Verb, args: readonly unknown[]): unknown {
    const task = this.#bridge.call(verb.name, args, this.#read);
    const shown = verb.parameters.map((type, index) => {
      const isNamed = isHandleKind(type) && type !== "cog";
      return (isNamed && this.#read(args[index], isAssetKind(type) ? "sound" : "entity")) || args[index];
    });
    this.#context.trace(verb.name, shown, task !== undefined);
    if (!task) return verb.result === "vector" ? ZERO : 0;
    return verb.waits ? awaited(task) : toScript(finish(task));
  }
}

function* awaited(task: Task<Datum>): Task<unknown> {
  return toScript(yield* task);
}

function toScript(value: Datum): unknown {
  if (value instanceof Entity) return value.id;
  if (typeof value !== "object") return value === undefined ? 0 : f32(Number(value));
  const triple = value as Triple | null;
  return triple ? vec(triple.x, triple.y, triple.z) : NONE;
}
