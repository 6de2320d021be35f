import { CASTS } from "../../engines/unreal/games.js";
import type { Module } from "../../ir/declarations.js";
import { ref } from "../../runtime/core/values.js";
import { isKindNamed, lineageOf } from "../../runtime/unreal/classes.js";
import { defaultsOf, PathName, type Game, type Natives, type ScriptObject } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import { instantiate } from "../../runtime/unreal/objects.js";
import type { Entity } from "../world/entity.js";
import { place } from "../world/motion.js";
import type { WorldHost } from "./host.js";
import { bindField, isSet, numberOf, type Class, type Maybe } from "./host-values.js";

/** A match in which damage is what it says. A game's `.ini` would have bots join, shield a new player and spare a beginner. */
const QUIET = {
  InitialBots: 0,
  MinPlayers: 0,
  bAutoNumBots: false,
  SpawnProtectionTime: 0,
  bLocalLog: false,
  bHardCoreMode: false,
  GameDifficulty: 4,
};
const ENGINE_VERSIONS = { ue1: "469", ue2: "3369", ue3: "" };

/** Starts a game's own `GameInfo`, and logs the players in to it, as the engine does. */
export class Match {
  readonly rules: ScriptObject;
  readonly playerClass: Class | undefined;
  readonly characterClass: Class | undefined;
  readonly #game: Game;
  readonly #host: WorldHost;
  #hasStarted = false;

  /** `chosen` is the game type, where it is not the usual one. */
  constructor(game: Game, host: WorldHost, chosen: Class) {
    const cast = CASTS.find((each) => host.actors.classNamed(each.game));
    this.#game = game;
    this.#host = host;
    this.playerClass = host.actors.classNamed(
      host.settings.get("class")?.replace(/.*\./, "") ?? "",
      cast?.player ?? "",
      "Pawn",
    );
    this.characterClass = host.actors.classNamed(cast?.character ?? "", "Pawn");
    this.rules = game.adopt(instantiate(chosen));
    for (const [name, value] of Object.entries(QUIET)) setField(this.rules, name, value);
    const fields = { Game: this.rules, EngineVersion: ENGINE_VERSIONS[game.dialect], bHighDetailMode: true };
    for (const [name, value] of Object.entries(fields)) if (game.level) setField(game.level, name, value);
    this.#showMessages();
    const mind = host.actors.classNamed("AIController");
    // That gives a scenario's characters a replication info, as bots have.
    if (mind) setField(defaultsOf(mind), "bIsPlayer", true);
  }

  static usualGame({ actors, settings }: WorldHost): Class | undefined {
    return actors.classNamed(settings.get("game")?.replace(/.*\./, "") ?? "", ...CASTS.map(({ game }) => game));
  }

  /** The scenario's settings are the options of the level's URL. */
  init(added: readonly Class[]): void {
    const options = new Map([...this.#host.settings].filter(([name]) => !name.includes(".")));
    for (const kind of added) {
      const option = lineageOf(kind).some(({ name }) => name === "GameRules") ? "gamerules" : "mutator";
      options.set(option, [options.get(option) ?? [], PathName(kind)].flat().join(","));
    }
    const error = ref("");
    this.#game.send(this.rules, "InitGame", [...options].map(([name, value]) => `?${name}=${value}`).join(""), error);
    if (error.value !== "") this.#game.host.warn?.(`InitGame failed: ${error.value}`);
  }

  /** The pawn ends up where the entity is, with the health that a scenario gave it unless a script chose another. */
  join(entity: Entity, kind = this.playerClass): Maybe {
    const { position, angles, health, described } = entity;
    const { actors, world, collision, physics } = this.#host;
    this.#host.expect(entity, (actor) => actor.IsA("Pawn"));
    const controller = this.#logIn(entity, kind);
    const pawn = actors.known(entity);
    this.#host.expect(undefined, () => false);
    const body = collision.bodies.get(pawn);
    if (!controller || !pawn || !body) return null;
    place(world, entity, position, angles);
    body.ground = position.z;
    if (physics.modeOf(pawn) === "Falling" || physics.modeOf(pawn) === "None") physics.setMode(body, "Walking");
    if (described?.health !== undefined && entity.health === numberOf(defaultsOf(pawn), "Health"))
      entity.health = health;
    this.enrol(entity, pawn);
    return pawn;
  }

  /** Lets the world see a character's score. */
  enrol(entity: Entity, pawn: ScriptObject): void {
    const info = fieldOf<Maybe>(pawn, "PlayerReplicationInfo");
    if (!info) return;
    if (entity.kind !== "player") setField(info, "PlayerName", entity.name);
    bindField(info, "Score", { write: (score) => this.#host.perform("setScore", entity, Math.trunc(Number(score))) });
  }

  #logIn(entity: Entity, kind: Class | undefined): Maybe {
    const { rules } = this;
    const send = (to: ScriptObject, event: string, ...args: unknown[]): unknown => this.#game.send(to, event, ...args);
    const [error, isUe1] = [ref(""), this.#game.dialect === "ue1"];
    const options = `?Name=${entity.name}?Team=${entity.team}?Class=${PathName(kind ?? null)}`;
    const controller = send(rules, "Login", "", options, error, kind) as Maybe | undefined;
    if (!controller) return null;
    const screen = this.#host.actors.classNamed("Viewport", "Player");
    const player = screen && instantiate(screen);
    if (player) setField(player, "Actor", controller);
    setField(controller, "Player", player);
    if (kind !== this.playerClass || this.#host.settings.has("class")) setField(controller, "PawnClass", kind);
    if (isUe1) for (const event of ["Possess", "TravelPreAccept"]) send(controller, event);
    if (isUe1) send(rules, "AcceptInventory", controller);
    if (isUe1) send(controller, "TravelPostAccept");
    send(rules, "PostLogin", controller);
    const isWaiting = isUe1 ? numberOf(rules, "CountDown") > 0 : isSet(rules, "bWaitingToStartMatch");
    if (isWaiting && !this.#hasStarted) {
      setField(rules, "CountDown", 0);
      send(rules, "StartMatch");
    }
    this.#hasStarted = true;
    if (!isUe1 && !fieldOf(controller, "Pawn")) send(rules, "RestartPlayer", controller);
    return controller;
  }

  /** What the game would draw on a player's screen is shown in the world. */
  #showMessages(): void {
    const screen = this.#host.actors.classNamed("PlayerController", "PlayerPawn")?.prototype as object | undefined;
    const show = (text: unknown): unknown => text && this.#host.perform("showText", text as string);
    if (!screen) return;
    setField(screen, "ClientMessage", show);
    setField(screen, "TeamMessage", (_: unknown, text: string) => show(text));
    setField(screen, "ReceiveLocalizedMessage", (message: Class | null, ...about: unknown[]) =>
      this.#host.announce(message, about),
    );
  }
}

/** The mod's own kind of `PlayerReplicationInfo`, if its scripts neither make one nor have the game do so. */
export function unusedReplicationInfo(own: readonly Class[], modules: readonly Module[]): Class | undefined {
  const inputs = modules.filter(({ id }) => id.origin === "input");
  const kind = own.find((each) => isKindNamed(each, "PlayerReplicationInfo"));
  if (!kind) return undefined;
  const use = new RegExp(`PlayerReplicationInfoClass|Spawn\\s*\\([^,)]*\\b${kind.name}\\b`, "i");
  return inputs.some(({ id }) => use.test(id.source?.text ?? "")) ? undefined : kind;
}

/** The natives that keep the level's lists of pawns and controllers, newest first. */
export function listNatives({ level }: Game): Natives {
  const listOf = (name: string): NonNullable<Natives[string]> => ({
    [`Add${name}`](self: ScriptObject): void {
      if (!level) return;
      setField(self, `next${name}`, fieldOf(level, `${name}List`));
      setField(level, `${name}List`, self);
    },
    [`Remove${name}`](self: ScriptObject): void {
      let [holder, field] = [level, `${name}List`];
      for (; holder && fieldOf(holder, field) !== self; field = `next${name}`) holder = fieldOf(holder, field) ?? null;
      if (holder) setField(holder, field, fieldOf(self, `next${name}`));
    },
  });
  return { Pawn: listOf("Pawn"), Controller: listOf("Controller") };
}
