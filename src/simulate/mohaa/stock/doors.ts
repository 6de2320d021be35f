import { FRAME } from "../../../engines/mohaa/units.js";
import type { Pose } from "../../../levels/geometry.js";
import {
  DOOR_FLAGS,
  DOOR_SECONDS_BY_TYPE,
  doorCourse,
  swingSide,
  usualDoor,
  type DoorFrame,
} from "../../../levels/mohaa/stock.js";
import { overlap, sizeOf } from "../../../levels/solids.js";
import { ScriptError } from "../../../runtime/mohaa/context.js";
import { Door as Leaf } from "../../world/door.js";
import type { Entity } from "../../world/entity.js";
import { stateOf } from "../../world/recorded.js";
import { grown } from "../collision.js";
import { inMetres, UNIT } from "../scene.js";
import { ScriptObject } from "./script-object.js";
import type { Making } from "./thing.js";

const { startsOpen, unlinked, notPlayers, toggles, opensItself, targeted } = DOOR_FLAGS;
/** Whoever is this near holds a door open. */
const FIELD = inMetres({ x: 64, y: 64, z: 12 });

/** A `func_door` or `func_rotatingdoor`. */
export class Door extends ScriptObject {
  readonly #leaf: Leaf;
  readonly #shut: Pose;
  readonly #frame = this.entity.bounds;
  /** The doors that touch each other work as one, by the keys of the first. */
  #team: Door[] = [this];
  readonly #keys = usualDoor(this.spawnflags);
  #side = 1;
  #shutsWhenFired = this.has(startsOpen);

  constructor(making: Making) {
    super(making);
    const { entity, scene } = making;
    const shut = (this.#shut = { position: entity.position, angles: entity.angles });
    this.#leaf = new Leaf(scene.world, entity, { shut, open: shut, seconds: 1, wait: Infinity });
    if (this.has(startsOpen)) this.#leaf.state = "open";
    this.define({
      time: (seconds: number) => void (this.#keys.time = Math.max(seconds, FRAME)),
      doortype: (type: string) => void (this.#keys.time = DOOR_SECONDS_BY_TYPE[type] ?? this.#keys.time),
      speed: (speed: number) => void (this.#keys.speed = speed),
      wait: (seconds: number) => void (this.#keys.wait = seconds),
      lip: (units: number) => void (this.#keys.lip = units),
      openangle: (degrees: number) => void (this.#keys.openangle = degrees),
      alwaysaway: (isSo = true) => void (this.#keys.alwaysaway = isSo),
      open: (other?: Entity) => {
        if (!other) throw new ScriptError("`open` needs the entity that opens the door");
        scene.perform("setOpen", entity, true);
        this.#open(other);
      },
      close: () => {
        scene.perform("setOpen", entity, false);
        this.#close();
      },
      toggledoor: (other = scene.worldspawn) => this.#fire(other),
      trytoopen: (other = scene.worldspawn) => this.activate(other),
      get_isopen: () => this.#leaf.state !== "shut",
    });
  }

  override settle(): void {
    if (this.has(unlinked) || this.#team.length > 1) return;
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
    if (visitor.kind !== "player" || this.has(unlinked | notPlayers | toggles | targeted)) return false;
    const isHeld = this.#leaf.state === "open" && this.#keys.wait > 0;
    return (isHeld || this.has(opensItself)) && overlap(grown(this.#frame, FIELD), visitor.bounds);
  }

  override touch(other: Entity): void {
    if (this.feels(other) && this.entity.health <= 0) this.activate(other);
  }

  override use(other: Entity): void {
    if (other.kind !== "player" || this.entity.health > 0 || this.has(notPlayers | opensItself | targeted)) return;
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
    if (!this.#isOpening || !(this.has(toggles) || this.#shutsWhenFired)) return this.#open(other);
    this.#shutsWhenFired = false;
    this.#close();
  }

  #open(other: Entity): void {
    const master = this.#master;
    for (const door of this.#followers) {
      if (door.#leaf.state === "shut") door.#side = swingSide(door.#shape, door.#keys, other.position);
      const wait = master.#keys.wait > 0 && !master.has(toggles) ? master.#keys.wait : Infinity;
      door.#leaf.traits = {
        shut: door.#shut,
        wait,
        ...doorCourse(door.className, door.#shape, door.#keys, door.#side),
      };
      door.#leaf.move(true);
    }
  }

  #close(): void {
    for (const door of this.#followers) door.#leaf.move(false);
  }

  get #shape(): DoorFrame {
    return { ...this.#shut, heading: this.heading, size: sizeOf(this.box), offset: this.entity.offset };
  }
}
