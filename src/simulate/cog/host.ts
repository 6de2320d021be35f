import { isAssetKind, type Game } from "../../engines/cog/games.js";
import { isHostVerb } from "../../engines/cog/intrinsics.js";
import { COG_UNITS } from "../../engines/cog/units.js";
import { methodName, VERBS, type Verb, type VerbType } from "../../engines/cog/verbs.js";
import type { Triple } from "../../engines/units.js";
import type { Datum } from "../../port/arithmetic.js";
import { COG_MEANINGS } from "../../port/from/cog/meanings.js";
import { isAssetKind as isAssetQuantity } from "../../port/quantities.js";
import { f32, NONE, vec, ZERO, type HostServices, type Task } from "../../runtime/cog/index.js";
import { Bridge, finish, type Reader } from "../bridge.js";
import { Entity } from "../world/entity.js";
import type { Engine } from "./engine.js";
import { isObjectType, objectTypeOf } from "./numbers.js";
import { operationsOf } from "./operations.js";
import { CHARACTER_VERBS } from "./verbs/characters.js";
import { SECTOR_VERBS } from "./verbs/sectors.js";
import { STATE_VERBS } from "./verbs/state.js";
import { THING_VERBS } from "./verbs/things.js";
import type { Call, HostVerb } from "./verbs/verb.js";

const HOST_VERBS: ReadonlyMap<string, HostVerb> = new Map(
  Object.entries({ ...STATE_VERBS, ...THING_VERBS, ...SECTOR_VERBS, ...CHARACTER_VERBS }).flatMap(([names, verb]) =>
    names.split(" ").map((name) => [name, verb] as const),
  ),
);
/** Indiana Jones has verbs of these names that take other arguments, and do other things. */
const OTHERWISE_IN_INDY = /^(Rotate|SurfaceLightAnim|ThingLightAnim|GetActorWeapon|SetActorWeapon|SetColormap)$/;
/** Any other verb gives -1 when its object is missing. */
const ZERO_WHEN_MISSING =
  /^(Get(Cur|Goal)Frame|Is(Thing)?Moving|(Get|Change)Inv|IsInv\w+|GetSectorLight|SetThingPos\w*)$/;

function ownVerb({ name }: Verb, game: Game): HostVerb | undefined {
  return game === "indy" && OTHERWISE_IN_INDY.test(name) ? undefined : HOST_VERBS.get(name);
}

/** COG's verbs in the simulated world: the table of meanings, and round it what only this engine does. */
export class CogHost {
  readonly #engine: Engine;
  readonly #bridge: Bridge;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#bridge = new Bridge(engine.world, COG_MEANINGS, COG_UNITS, operationsOf(engine));
  }

  verbs(game: Game): Partial<HostServices> {
    const own = VERBS.filter((verb) => verb.games.includes(game) && isHostVerb(verb));
    const load = (name: string): number => this.#engine.handleOf(name);
    // The game has read the level's names in lower case, and takes this one as it is.
    const loadTemplate = (name: string): number =>
      name !== name.toLowerCase() && this.#engine.template(name) ? -1 : load(name);
    return {
      ...Object.fromEntries(
        own.map((verb) => [methodName(verb), (...args: unknown[]): unknown => this.#call(verb, game, args)]),
      ),
      ...{ loadSound: load, loadTemplate, loadModel: load, loadKeyframe: load },
      loadAsset: (_, name) => load(name),
      playerName: (number) => this.#engine.numbers.thing.at(number)?.name ?? "",
    };
  }

  readonly #read: Reader = (value, quantity) => {
    if (quantity === "entity") return value instanceof Entity ? value : null;
    if (isAssetQuantity(quantity)) return typeof value === "string" ? value : this.#engine.assetAt(Number(value));
    return quantity === "bool" ? value !== 0 : (value as Datum);
  };

  #fromScript(value: unknown, type: VerbType | undefined): unknown {
    if (type && isObjectType(type)) return this.#engine.numbers[type].at(Number(value));
    return type && isAssetKind(type) ? this.#engine.assetAt(Number(value)) : value;
  }

  #toScript(value: unknown, type: VerbType): unknown {
    if (value instanceof Entity) return this.#engine.numbers[isObjectType(type) ? type : objectTypeOf(value)].of(value);
    if (typeof value === "string") return this.#engine.handleOf(value);
    if (typeof value !== "object") return type === "flex" ? f32(Number(value ?? 0)) : Number(value ?? 0);
    const triple = value as Triple | null;
    return triple ? vec(triple.x, triple.y, triple.z) : NONE;
  }

  #call(verb: Verb, game: Game, given: readonly unknown[]): unknown {
    const { name, parameters, result, waits } = verb;
    const engine = this.#engine;
    const args = given.map((value, index) => this.#fromScript(value, parameters[index]));
    const [own, task] = [ownVerb(verb, game), this.#bridge.call(name, args, this.#read)];
    const shown = parameters.map((_, index) => (args[index] === "" ? undefined : args[index]) ?? given[index]);
    engine.context.trace(name, shown, (own ?? task) !== undefined);
    if (!own && !task) return result === "vector" ? ZERO : 0;
    if (isObjectType(parameters[0] ?? "") && args[0] === undefined && (own ?? result !== "void"))
      return result === "vector" ? ZERO : ZERO_WHEN_MISSING.test(name) ? 0 : NONE;
    if (task && !own) return waits ? this.#awaited(task, result) : this.#toScript(finish(task), result);
    const call: Call = {
      engine,
      rule: () => task && (finish(task) ?? null),
      record: (kind, subject, value) => engine.world.record(kind, subject, value),
    };
    return this.#toScript(own?.(call, ...(args as never[])), result);
  }

  *#awaited(task: Task<Datum>, result: VerbType): Task<unknown> {
    return this.#toScript(yield* task, result);
  }
}
