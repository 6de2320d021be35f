import type { Definition, Level } from "../../levels/level.js";
import type { Game } from "../../runtime/cog/index.js";
import type { RunContext } from "../launcher.js";
import type { Entity } from "../world/entity.js";
import type { World } from "../world/world.js";
import { Animations } from "./animations.js";
import { Mail } from "./mail.js";
import { numberEntities, type Numbering, type ObjectType } from "./numbers.js";
import { Sectors } from "./sectors.js";

/** What the engine keeps beside the world. */
export class Engine {
  readonly context: RunContext;
  readonly world: World;
  readonly game: Game;
  /** Only a level of this engine. */
  readonly level: Level | undefined;
  readonly numbers: Record<ObjectType, Numbering>;
  readonly mail: Mail;
  readonly sectors: Sectors;
  readonly animations: Animations;
  /** The things of the level's templates. Any other has no type, and does whatever is asked, in the world's own way. */
  readonly typed = new Set<Entity>();
  /** The surface that each thing stands on. */
  readonly floors = new Map<Entity, Entity>();
  /** The settings of the whole game, by name. */
  readonly settings = new Map<string, unknown>();
  /** By handle. An asset that was never given is 0, so that one has no name. */
  readonly #assets = [""];
  readonly #handles = new Map([["", 0]]);

  constructor(context: RunContext, world: World, game: Game) {
    this.context = context;
    this.world = world;
    this.game = game;
    this.level = context.level?.language === "cog" ? context.level : undefined;
    this.numbers = numberEntities(world);
    this.mail = new Mail(game, this.numbers);
    const sectors = this.level ? world.entities.filter(({ placed }) => placed?.kind === "zone") : [];
    this.sectors = new Sectors(world, this.mail, sectors);
    this.animations = new Animations(world);
  }

  /** In milliseconds. Timers and things run before the world's clock has caught up with it. */
  get now(): number {
    return this.game.now;
  }

  /** 0, 1 or 2 for easy, medium or hard. */
  get difficulty(): number {
    const given = Number(this.world.state.get("setting difficulty"));
    return given === 1 || given === 2 ? given : 0;
  }

  get player(): Entity | undefined {
    return this.world.entities[0];
  }

  template(name: string | undefined): Definition | undefined {
    return this.level?.definitions.get(name?.toLowerCase() ?? "");
  }

  handleOf(asset: string): number {
    const handle = this.#handles.get(asset.toLowerCase()) ?? this.#assets.push(asset) - 1;
    this.#handles.set(asset.toLowerCase(), handle);
    return handle;
  }

  assetAt(handle: number): string {
    return this.#assets[handle] ?? "";
  }
}
