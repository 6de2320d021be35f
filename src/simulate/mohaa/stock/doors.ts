import { add, cross, dot, forwardOf, subtract, type Pose } from "../../../levels/geometry.js";
import { overlap, sizeOf } from "../../../levels/solids.js";
import { ScriptError } from "../../../runtime/mohaa/context.js";
import { Door as Leaf } from "../../world/door.js";
import type { Entity } from "../../world/entity.js";
import { stateOf } from "../../world/recorded.js";
import { grown } from "../collision.js";
import { FRAME, inMetres, UNIT } from "../scene.js";
import { ScriptObject } from "./script-object.js";
import type { Making } from "./thing.js";

const [STARTS_OPEN, UNLINKED, NOT_PLAYERS, TOGGLES, OPENS_ITSELF, TARGETED] = [1, 4, 8, 32, 64, 128];
/** Whoever is this near holds a door open. */
const FIELD = inMetres({ x: 64, y: 64, z: 12 });
const SECONDS_BY_TYPE: Readonly<Record<string, number>> = { wood: 1, metal: 1.5 };

/** A `func_door` or `func_rotatingdoor`. */
export class Door extends ScriptObject {
  readonly #leaf: Leaf;
  readonly #shut: Pose;
  readonly #frame = this.entity.bounds;
  /** The doors that touch each other work as one, by the keys of the first. */
  #team: Door[] = [this];
  #seconds = 1;
  #speed = 0;
  #wait = this.has(TOGGLES) ? 0 : 3;
  #lip = 8;
  #swing = 90;
  #swingsAway = true;
  #side = 1;
  #shutsWhenFired = this.has(STARTS_OPEN);

  constructor(making: Making) {
    super(making);
    const { entity, scene } = making;
    const shut = (this.#shut = { position: entity.position, angles: entity.angles });
    this.#leaf = new Leaf(scene.world, entity, { shut, open: shut, seconds: 1, wait: Infinity });
    if (this.has(STARTS_OPEN)) this.#leaf.state = "open";
    this.define({
      time: (seconds: number) => void (this.#seconds = Math.max(seconds, FRAME)),
      doortype: (type: string) => void (this.#seconds = SECONDS_BY_TYPE[type] ?? this.#seconds),
      speed: (speed: number) => void (this.#speed = speed),
      wait: (seconds: number) => void (this.#wait = seconds),
      lip: (units: number) => void (this.#lip = units),
      openangle: (degrees: number) => void (this.#swing = degrees),
      alwaysaway: (isSo = true) => void (this.#swingsAway = isSo),
      open: (other?: Entity) => {
        if (!other) throw new ScriptError("`open` needs the entity that opens the door");
        this.#open(other);
      },
      close: () => this.#close(),
      toggledoor: (other = scene.worldspawn) => this.#fire(other),
      trytoopen: (other = scene.worldspawn) => this.activate(other),
      get_isopen: () => this.#leaf.state !== "shut",
    });
  }

  override settle(): void {
    if (this.has(UNLINKED) || this.#team.length > 1) return;
    const team = this.#team;
    for (const door of this.scene.stock.values()) {
      if (!(door instanceof Door) || door.className !== this.className || door.#team.length > 1) continue;
      const isNext = (member: Door): boolean => overlap(grown(member.#frame, 4 * UNIT), door.#frame);
      if (door === this || !team.some(isNext)) continue;
      door.#team = team;
      team.push(door);
    }
    const listeners = team.map(({ entity }) => this.scene.scripted(entity));
    const name = listeners.map(({ targetname }) => targetname).find(Boolean);
    for (const listener of listeners)
      if (listener.targetname !== name && (listener.targetname || listener === listeners[0]))
        listener.targetname = name;
  }

  override feels(visitor: Entity): boolean {
    if (visitor.kind !== "player" || this.has(UNLINKED | NOT_PLAYERS | TOGGLES | TARGETED)) return false;
    const isHeld = this.#leaf.state === "open" && this.#wait > 0;
    return (isHeld || this.has(OPENS_ITSELF)) && overlap(grown(this.#frame, FIELD), visitor.bounds);
  }

  override touch(other: Entity): void {
    if (this.feels(other) && this.entity.health <= 0) this.activate(other);
  }

  override use(other: Entity): void {
    if (other.kind !== "player" || this.entity.health > 0 || this.has(NOT_PLAYERS | OPENS_ITSELF | TARGETED)) return;
    const { state } = this.#master.#leaf;
    if (state === "shut") this.activate(other);
    else if (state === "open") this.#master.#close();
  }

  override activate(other: Entity): void {
    const isLoading = this.scene.isOnLevel && this.scene.world.time < FRAME / 2;
    if (!isLoading && !stateOf(this.#master.entity, "locked")) this.#master.#fire(other);
  }

  override block(other: Entity): void {
    if (this.#master.#isOpening) this.#master.#close();
    else this.#master.#open(other);
  }

  get #master(): Door {
    return this.#team[0] ?? this;
  }

  get #isOpening(): boolean {
    return this.#leaf.state === "open" || this.#leaf.state === "opening";
  }

  /** Those that an order to it moves. */
  get #followers(): readonly Door[] {
    return this.#master === this ? this.#team : [this];
  }

  #fire(other: Entity): void {
    if (!this.#isOpening || !(this.has(TOGGLES) || this.#shutsWhenFired)) return this.#open(other);
    this.#shutsWhenFired = false;
    this.#close();
  }

  #open(other: Entity): void {
    const master = this.#master;
    for (const door of this.#followers) {
      if (door.#leaf.state === "shut") door.#side = door.#sideFor(other);
      const wait = master.#wait > 0 && !master.has(TOGGLES) ? master.#wait : Infinity;
      door.#leaf.traits = { shut: door.#shut, wait, ...door.#course() };
      door.#leaf.move(true);
    }
  }

  #close(): void {
    for (const door of this.#followers) door.#leaf.move(false);
  }

  /** The sign of the yaw that a rotating door opens to. */
  #sideFor(opener: Entity): number {
    const facing = forwardOf(this.heading);
    const leftward = dot(cross({ x: 0, y: 0, z: 1 }, facing), this.entity.offset);
    const ahead = dot({ ...subtract(opener.position, this.entity.position), z: 0 }, facing);
    return (this.#swingsAway ? (leftward > 1e-9 ? -ahead : ahead) : leftward) < -1e-9 ? 1 : -1;
  }

  #course(): { open: Pose; seconds: number } {
    const { position, angles } = this.#shut;
    if (this.className === "RotatingDoor")
      return { open: { position, angles: { x: 0, y: this.#side * this.#swing, z: 0 } }, seconds: this.#seconds };
    const way = forwardOf(this.heading);
    const travel = Math.abs(dot(way, sizeOf(this.box))) - this.#lip * UNIT;
    const seconds = this.#speed > 0 ? Math.abs(travel) / (this.#speed * UNIT) : this.#seconds;
    return { open: { position: add(position, way, travel), angles }, seconds };
  }
}
