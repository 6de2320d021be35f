import type { Datum } from "../../port/arithmetic.js";
import { ClassIsChildOf, type ClassOf, type Game, type ScriptObject } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import { instantiate } from "../../runtime/unreal/objects.js";
import { assetKey } from "../world/asset-key.js";
import type { Entity } from "../world/entity.js";
import type { Actors } from "./host-actors.js";
import type { WorldHost } from "./host.js";
import { bindField, datumOf } from "./host-values.js";

/** What stands in for the objects round the actors, without the game's scripts: the game, teams, controllers, replication infos and skins. */
export class LevelObjects {
  readonly actors: Actors;
  readonly #game: Game;
  readonly #host: WorldHost;
  readonly #own: readonly ClassOf<ScriptObject>[];
  readonly #teams: (ScriptObject | null)[];
  #replication: ScriptObject | null = null;

  /** `own` are the user's classes. */
  constructor(game: Game, host: WorldHost, own: readonly ClassOf<ScriptObject>[]) {
    this.#game = game;
    this.#host = host;
    this.#own = own;
    this.actors = host.actors;
    this.#teams = host.hasGame ? [] : [0, 1].map((index) => this.#team(index));
    if (host.hasGame) return;
    const [rules, replication] = [this.#make("GameInfo"), this.#make("GameReplicationInfo")];
    this.#replication = replication;
    if (replication) setField(replication, "Teams", [...this.#teams]);
    if (rules) setField(rules, "GameReplicationInfo", replication);
    // UE1's own function asks the match's mutators, and with none would take every mover out of the level.
    if (rules && "IsRelevant" in rules) setField(rules, "IsRelevant", () => true);
    if (game.level) setField(game.level, "Game", rules);
    if (game.level) setField(game.level, "GRI", replication);
  }

  /** The ammunition of that name which a character carries. */
  ammunition(entity: Entity | undefined, name: string): ScriptObject | null {
    const item = this.#make("Ammunition", "Ammo");
    if (item)
      bindField(item, "AmmoAmount", {
        read: () => Math.trunc(Number(this.#perform("inventory", entity, name))),
        write: (amount) => this.#perform("setInventory", entity, name, Number(amount)),
      });
    return item;
  }

  #perform(name: string, ...args: Datum[]): Datum {
    return this.#host.perform(name, ...args);
  }

  #make(...names: string[]): ScriptObject | null {
    const kind = this.actors.classNamed(...names);
    return kind ? this.#instance(kind) : null;
  }

  #instance(kind: ClassOf<ScriptObject>): ScriptObject {
    const object = instantiate(kind);
    setField(object, this.#game.dialect === "ue3" ? "WorldInfo" : "Level", this.#game.level);
    return object;
  }

  #team(index: number): ScriptObject | null {
    const team = this.#make("TeamInfo");
    if (!team) return null;
    setField(team, "TeamIndex", index);
    bindField(team, "Score", {
      read: () => this.#perform("teamScore", index),
      write: (score) => this.#perform("setTeamScore", index, Number(score)),
    });
    return team;
  }

  /** Gives an actor what goes with it. */
  furnish(actor: ScriptObject, entity: Entity): void {
    const zoneOf = (className: string): ScriptObject | null => {
      const zone = this.actors.actorOf(this.#perform("zoneOf", entity) as Entity | undefined);
      return zone?.IsA(className) ? zone : null;
    };
    if (!this.#host.collision.bodies.has(actor)) {
      bindField(actor, "Region", {
        read: (stored) => ({ ...(stored as object), Zone: zoneOf("ZoneInfo") ?? this.#game.level }),
      });
      bindField(actor, "PhysicsVolume", { read: () => zoneOf("PhysicsVolume") });
    }
    // The game's own code gives an item the mesh that it usually has already.
    const mesh = actor.IsA("Inventory") && fieldOf(actor, "Mesh");
    if (mesh && !entity.state.has("model")) entity.state.set("model", assetKey(datumOf(mesh, "model") as string));
    if (this.#host.hasGame) return;
    if (!entity.isScaffolding) this.#dress(actor, entity);
    if (entity.isCharacter) this.#possess(actor, entity);
  }

  /** Its first skin is a switch, and a script that replaces that changes its material. */
  #dress(actor: ScriptObject, entity: Entity): void {
    const skin = this.#make("MaterialSwitch");
    if (skin)
      bindField(skin, "Current", {
        read: () => this.#perform("materialFrame", entity),
        write: (frame) => this.#perform("setMaterialFrame", entity, Number(frame)),
      });
    const set = (skins: unknown[], key: string | symbol, value: unknown): boolean => {
      if (key === "0") this.#perform("setMaterial", entity, datumOf(value, "material"));
      return Reflect.set(skins, key, value);
    };
    const own = fieldOf<unknown[]>(actor, "Skins") ?? [];
    setField(actor, "Skins", new Proxy(own.length > 0 || !skin ? own : [skin], { set }));
  }

  #possess(pawn: ScriptObject, entity: Entity): void {
    const isPlayer = entity.kind === "player";
    const stock = this.actors.classNamed("PlayerReplicationInfo");
    // A mod that has a replication info of its own gives it to its players.
    const kind =
      stock &&
      ([...this.#own, ...this.#game.classes.values()].find((own) => own !== stock && ClassIsChildOf(own, stock)) ??
        stock);
    const info = kind ? this.#instance(kind) : null;
    const controller = this.#make(isPlayer ? "PlayerController" : "AIController", "Controller");
    const hud = isPlayer ? this.#make("Hud") : null;
    for (const part of [info, controller, hud]) if (part) this.actors.bind(part, entity);
    const fields = {
      Instigator: pawn,
      PlayerReplicationInfo: info,
      Controller: controller,
      Pawn: pawn,
      myHUD: hud,
      bIsPlayer: isPlayer,
    };
    for (const holder of [pawn, ...(controller ? [controller] : [])])
      for (const [name, value] of Object.entries(fields)) setField(holder, name, value);
    if (info) {
      setField(info, "Owner", controller ?? pawn);
      bindField(info, "Team", {
        read: () => (this.#game.dialect === "ue1" ? entity.team : (this.#teams[entity.team] ?? null)),
      });
      if (this.#replication) fieldOf<unknown[]>(this.#replication, "PRIArray")?.push(info);
    }
    this.#append("PawnList", "nextPawn", pawn);
    if (controller) this.#append("ControllerList", "nextController", controller);
  }

  #append(list: string, link: string, object: ScriptObject): void {
    let [holder, field] = [this.#game.level, list];
    for (let next; holder && (next = fieldOf<ScriptObject>(holder, field)); field = link) holder = next;
    if (holder) setField(holder, field, object);
  }
}
