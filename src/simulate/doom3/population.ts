import type { Triple } from "../../engines/units.js";
import type { Entity as Scripted, Game } from "../../runtime/doom3/index.js";
import { readVector } from "../../runtime/doom3/maths.js";
import { finish, type Bridge } from "../bridge.js";
import type { Entity } from "../world/entity.js";
import { anglesOf } from "../../levels/geometry.js";

/** Classes that nobody sees, which scripts spawn as tools. */
const TOOLS = /^(target_|trigger_|info_|speaker$)/;
const SPAWN_CLASSES: Readonly<Record<string, string>> = { player: "idPlayer", character: "idAI" };

/** Pairs each entity of the world with the one that scripts hold. Either is made when the other first needs it. */
export class Population {
  readonly #game: Game;
  readonly #bridge: Bridge;
  readonly #scripted = new Map<Entity, Scripted>();
  readonly #placed = new Map<Scripted, Entity>();
  /** The entity that is being given its script half. */
  #adopting: Entity | undefined;

  constructor(game: Game, bridge: Bridge) {
    this.#game = game;
    this.#bridge = bridge;
  }

  placed(entity: Scripted): Entity | undefined {
    return this.#placed.get(entity);
  }

  /** Undefined if no script has met it. */
  known(entity: Entity): Scripted | undefined {
    return this.#scripted.get(entity);
  }

  scripted(entity: Entity): Scripted {
    const known = this.#scripted.get(entity);
    if (known) return known;
    this.#adopting = entity;
    return this.#game.spawn({ classname: entity.template, ...Object.fromEntries(entity.keys), name: entity.name });
  }

  /** Hears of every entity that the runtime makes. */
  spawned(scripted: Scripted): void {
    const entity = this.#adopting ?? this.#place(scripted);
    this.#adopting = undefined;
    this.#scripted.set(entity, scripted);
    this.#placed.set(scripted, entity);
    const { keys } = scripted.info;
    const spawnclass = keys.get("spawnclass") ?? SPAWN_CLASSES[entity.kind];
    if (spawnclass) keys.set("spawnclass", spawnclass);
  }

  #place({ info: { keys } }: Scripted): Entity {
    const bridge = this.#bridge;
    const [classname = "", origin = "", rotation] = ["classname", "origin", "rotation"].map((key) => keys.get(key));
    const angles = rotation
      ? (bridge.toEngine(anglesOf(readVector(rotation)), "angles") as Triple)
      : readVector(`0 ${keys.get("angle") ?? 0} 0`);
    // A monster that is spawned hidden, with a projectile of the script's choice, is there only to launch it.
    const isTool = TOOLS.test(classname) || (keys.get("hide") === "1" && keys.get("def_projectile") !== undefined);
    const entity = finish(
      isTool
        ? bridge.perform("spawnMarker", readVector(origin))
        : bridge.perform("spawn", classname, readVector(origin), angles),
    ) as Entity;
    for (const [key, value] of keys) entity.keys.set(key, value);
    return entity;
  }
}
