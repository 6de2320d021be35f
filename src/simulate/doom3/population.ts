import { lineageOf } from "../../engines/doom3/classes.js";
import { isStockName } from "../../engines/doom3/stock-definitions.js";
import { keysOfClass, readDefinitions, type Definitions } from "../../levels/doom3/definitions.js";
import { poseOf } from "../../levels/doom3/keys.js";
import type { Timer } from "../../runtime/core/scheduler.js";
import type { Entity as Scripted, Game } from "../../runtime/doom3/index.js";
import type { Span } from "../../source/source-file.js";
import { finish, type Bridge } from "../bridge.js";
import type { RunContext } from "../launcher.js";
import { assetKey } from "../world/asset-key.js";
import type { Entity } from "../world/entity.js";
import type { World } from "../world/world.js";
import type { Body } from "./classes/body.js";
import { bodyFor } from "./classes/index.js";
import { flipped, inches, type Scene } from "./scene.js";

/** Classes that nobody sees, which scripts spawn as tools. */
const TOOLS = /^(target_|trigger_|info_|item_objective|speaker$|func_cameraview$)/;
const LOADS = ["def_projectile", "inv_health"];
const SPAWN_CLASSES: Readonly<Record<string, string>> = { player: "idPlayer", character: "idAI" };
const FRAMES_PER_SECOND = 60;

/** Pairs each entity of the world with the one that scripts hold. Either is made when the other first needs it. */
export class Population implements Scene {
  readonly world: World;
  readonly game: Game;
  readonly bridge: Bridge;
  readonly isLevel: boolean;
  readonly touchables = new Set<Body>();
  readonly thinkers = new Set<Body>();
  readonly #context: RunContext;
  readonly #bodies = new Map<Entity | Scripted, Body>();
  readonly #warned = new Set<string>();
  #definitions: Definitions | undefined;
  /** The entity that is being given its script half. */
  #adopting: Entity | undefined;
  /** Those that wait for the rest of the level before they look for others. */
  #unlinked: Body[] | undefined;

  constructor(game: Game, bridge: Bridge, context: RunContext) {
    this.game = game;
    this.bridge = bridge;
    this.world = bridge.world;
    this.#context = context;
    this.isLevel = context.level?.language === "doom3";
    this.#definitions = this.isLevel ? context.level?.definitions : undefined;
  }

  get player(): Body | undefined {
    const player = finish(this.bridge.perform("player")) as Entity | null;
    return player ? this.bodyOf(player) : undefined;
  }

  /** Spawns what the level has for this skill, and what a scenario gives a class or a script. `first` may spawn some itself. */
  populate(first: () => void): void {
    const { world } = this;
    const skill = ["not_easy", "not_medium"][Number(world.state.get("setting g_skill") ?? 1)] ?? "not_hard";
    this.#unlinked = [];
    first();
    for (const entity of [...world.present]) {
      const isOwn = this.isLevel && entity.placed !== undefined;
      if (isOwn && entity.keys.get(skill) === "1") entity.removed = world.present.delete(entity);
      else if (isOwn || entity.keys.has("scriptobject") || this.#classOf(entity).length > 0) this.bodyOf(entity);
    }
    const bodies = this.#unlinked;
    this.#unlinked = undefined;
    for (const body of bodies) body.link();
  }

  /** Undefined if no script has met it. */
  known(entity: Entity | Scripted): Body | undefined {
    return this.#bodies.get(entity);
  }

  bodyOf(entity: Entity): Body {
    const known = this.#bodies.get(entity);
    if (known) return known;
    this.#adopting = entity;
    const name = (this.isLevel && entity.placed?.name) || entity.name;
    const keys = new Map([["classname", entity.template], ...entity.keys, ["name", name]]);
    // The player's own script only animates him.
    if (entity.placed && (entity.kind === "player" || !this.#hasObject(keys.get("scriptobject"))))
      keys.set("scriptobject", "");
    return this.bodyOf(this.#bodies.get(this.game.spawn(Object.fromEntries(keys)))?.entity ?? entity);
  }

  named(name: string | undefined): Body | undefined {
    if (!name) return undefined;
    const scripted = this.game.named(name);
    if (scripted) return this.#bodies.get(scripted);
    const entity = this.world.find(name) ?? (name === "player1" ? this.world.find("player") : undefined);
    // The game tells a level's names apart by letter case, and knows no other for them.
    const isMisspelt = this.isLevel && entity?.placed && (entity.placed.name !== name || this.#bodies.has(entity));
    return entity && !isMisspelt ? this.bodyOf(entity) : undefined;
  }

  definition(name: string): ReadonlyMap<string, string> | undefined {
    return keysOfClass((this.#definitions ??= readDefinitions(this.#context.folders)), name);
  }

  lacks(name: string): boolean {
    if (!this.isLevel || this.world.templates.has(assetKey(name)) || this.#definitions?.has(name.toLowerCase()))
      return false;
    const hasGameFiles = this.#definitions?.has("worldspawn") && this.#definitions.has("damage_generic");
    return hasGameFiles || !isStockName(name);
  }

  /** The keys that the runtime adds to those of a new entity. */
  defaultKeys(classname: string): Record<string, string> | undefined {
    const keys = this.#adopting && !this.#hasStockClass(this.#adopting) ? undefined : this.definition(classname);
    if (!keys) return undefined;
    return Object.fromEntries([...keys].filter(([key, value]) => key !== "scriptobject" || this.#hasObject(value)));
  }

  /** The engine rounds a time up to 16 ms, and sees its end at the next frame. A run that sets its own frame does neither. */
  inFrames(seconds: number): number {
    if (!this.isLevel || this.#context.frame !== undefined || seconds < 1e-6) return Math.max(0, seconds);
    const rounded = Math.ceil(Math.trunc(seconds * 1000 + 1e-3) / 16) * 0.016;
    return Math.ceil(rounded * FRAMES_PER_SECOND - 0.03) / FRAMES_PER_SECOND - 0.001;
  }

  after(seconds: number, act: () => void): Timer {
    return this.game.scheduler.after(Math.trunc(seconds * 1000), act);
  }

  warn(message: string, span?: Span): void {
    if (!this.#warned.has(message)) this.#context.warn(message, span);
    this.#warned.add(message);
  }

  /** Hears of every entity that the runtime makes. */
  spawned(scripted: Scripted): void {
    const [adopted, { keys }] = [this.#adopting, scripted.info];
    this.#adopting = undefined;
    const entity = adopted ?? this.#place(scripted);
    const lineage = adopted && !this.#hasStockClass(adopted) ? [] : lineageOf(keys.get("spawnclass"));
    const spawnclass = keys.get("spawnclass") ?? SPAWN_CLASSES[entity.kind];
    if (spawnclass) keys.set("spawnclass", spawnclass);
    const body = bodyFor({
      scene: this,
      entity,
      scripted,
      lineage,
      isSpawned: !adopted || entity.kind === "projectile",
    });
    this.#bodies.set(entity, body).set(scripted, body);
    entity.watchesItself = lineage.length > 0;
    body.begin();
    if (this.#unlinked) this.#unlinked.push(body);
    else body.link();
  }

  /** What is bound to it goes too. */
  removed(body: Body): void {
    this.touchables.delete(body);
    this.thinkers.delete(body);
    if (body.lineage.length > 0) for (const child of body.entity.children) this.bodyOf(child).removeLater();
    this.game.remove(body.scripted);
  }

  #classOf(entity: Entity): string[] {
    const classname = entity.keys.get("classname") ?? entity.template;
    return classname && this.#hasStockClass(entity) ? lineageOf(this.definition(classname)?.get("spawnclass")) : [];
  }

  /**
   * Another engine's level may use the same names for other things. A scenario's entity with a script object may be a
   * weapon in the hand, while its class is that of the item.
   */
  #hasStockClass({ placed, keys }: Entity): boolean {
    return placed ? this.isLevel : !keys.has("scriptobject");
  }

  #hasObject(name: string | undefined): boolean {
    if (!name || this.game.scripts.findObject(name)) return true;
    this.warn(`no script has the object ${name}, so its entities do without`, this.#adopting?.placed?.span);
    return false;
  }

  #place({ info: { keys } }: Scripted): Entity {
    const { bridge, world } = this;
    const [classname = "", name] = [keys.get("classname"), keys.get("name")];
    const { position, angles } = poseOf(keys);
    // What is spawned hidden, with a projectile or a cure of the script's choice, is there only to deliver that.
    const isTool =
      TOOLS.test(classname) ||
      keys.get("hub") === "1" ||
      (keys.get("start_off") === "1" && keys.get("spawnclass") === "idItem") ||
      keys.get("texture") === "fogs/basicFog" ||
      (keys.get("hide") === "1" && LOADS.some((key) => keys.get(key) !== undefined));
    const entity = finish(
      isTool
        ? bridge.perform("spawnMarker", inches(position))
        : bridge.perform("spawn", classname, inches(position), flipped(angles)),
    ) as Entity;
    entity.angles = angles;
    for (const [key, value] of keys) entity.keys.set(key, value);
    if (name && !world.find(name)) world.alias(name, entity);
    return entity;
  }
}
