import { STOCK_CONSTANTS } from "../../../engines/doom3/constants.js";
import type { Triple } from "../../../engines/units.js";
import { boxOfKeys, valuesOf } from "../../../levels/doom3/keys.js";
import { distance, ORIGIN, type Pose } from "../../../levels/geometry.js";
import { boundsOf, boxAround, centreOf, sizeOf, type Box, type Hull } from "../../../levels/solids.js";
import type { Datum } from "../../../port/arithmetic.js";
import { leadingFloat, leadingInt } from "../../../runtime/core/numbers.js";
import type { Timer } from "../../../runtime/core/scheduler.js";
import type { Task } from "../../../runtime/core/task.js";
import type { Entity as Scripted } from "../../../runtime/doom3/index.js";
import type { Dictionary } from "../../../runtime/doom3/keys.js";
import { finish } from "../../bridge.js";
import type { Entity } from "../../world/entity.js";
import { hurt, remove } from "../../world/life.js";
import type { WorldEvent } from "../../world/world.js";
import { flipped, inches, metres, type Scene } from "../scene.js";

export type Signal = "TOUCH" | "TRIGGER" | "BLOCKED" | "MOVER_POS1" | "MOVER_POS2" | "MOVER_1TO2" | "MOVER_2TO1";

/** What a body starts from. */
export interface Birth {
  readonly scene: Scene;
  readonly entity: Entity;
  readonly scripted: Scripted;
  /** Its `spawnclass` and the ancestors of that; empty if it is not known. */
  readonly lineage: readonly string[];
  readonly isSpawned: boolean;
}

/**
 * The engine's side of an entity. A method with the name of a script event answers that event, in the engine's units,
 * in place of the table of meanings. It has one where the effect depends on a class or a history that no rule can see.
 */
export abstract class Body {
  readonly scene: Scene;
  readonly entity: Entity;
  readonly scripted: Scripted;
  readonly lineage: readonly string[];
  readonly keys: Dictionary;
  /** Along its own axes. Undefined for a point, and for a model whose file the world does not read. */
  box: Box | undefined;
  brushes: readonly Hull[];
  /** The `CONTENTS_` bits that it has while it is solid. */
  contents = -1;
  readonly #home: Pose;

  constructor({ scene, entity, scripted, lineage, isSpawned }: Birth) {
    this.scene = scene;
    this.entity = entity;
    this.scripted = scripted;
    this.lineage = lineage;
    this.keys = scripted.info.keys;
    this.#home = { position: entity.position, angles: entity.angles };
    const placed = isSpawned ? scene.world.find(this.text("model"))?.placed : entity.placed;
    const isResized =
      !isSpawned && (!placed || distance(entity.size, placed.box ? sizeOf(placed.box) : entity.size) > 0);
    this.brushes = (!isResized && placed?.brushes) || [];
    const corners = this.brushes.flatMap(({ bounds }) => [bounds.min, bounds.max]);
    this.box = isResized
      ? boxAround(entity.offset, entity.size)
      : (boxOfKeys(this.keys) ?? (corners[0] && boundsOf(corners)));
  }

  /** What its class does as it spawns. */
  begin(): void {}

  /** What it does once the others that it names are there. */
  link(): void {}

  /** Runs once a frame for the scene's thinkers. False if nothing will change by itself. */
  think(_seconds: number): boolean {
    return false;
  }

  abstract hear(event: WorldEvent): void;

  /** What `sys.trigger` does, or being another's target. */
  abstract setOff(activator: Body | undefined, isSignalled?: boolean): void;

  /** What `sys.waitFor` does; undefined where the table's meaning holds. */
  arrival(): Task | undefined {
    return undefined;
  }

  /** The box in which it notices a visitor, if it does at present. */
  reach(): Box | undefined {
    return undefined;
  }

  touch(_visitor: Body): void {}

  /** Takes the damage of a definition. Only actors heed the scale. */
  suffer(definition: ReadonlyMap<string, string>, attacker: Body | undefined, scale = 1): void {
    hurt(this.scene.world, this.entity, leadingInt(definition.get("damage") ?? "") * scale, attacker?.entity);
  }

  carryTo({ position, angles }: Pose): void {
    this.does("setPosition", inches(position));
    this.does("setAngles", flipped(angles));
  }

  text(key: string, otherwise = ""): string {
    return this.keys.get(key) ?? otherwise;
  }

  number(key: string, otherwise = 0): number {
    return leadingFloat(this.text(key, String(otherwise)));
  }

  flag(key: string, otherwise = false): boolean {
    return leadingInt(this.text(key, otherwise ? "1" : "0")) !== 0;
  }

  /** Those that its keys with this prefix name. */
  linked(prefix = "target"): Body[] {
    return valuesOf(this.keys, prefix).flatMap((name) => this.scene.named(name) ?? []);
  }

  signal(name: Signal): void {
    this.scene.game.signal(this.scripted, STOCK_CONSTANTS[`SIG_${name}`] ?? -1);
  }

  /** Does nothing if it has been removed by then. */
  after(seconds: number, act: () => void): Timer {
    return this.scene.after(seconds, () => this.entity.removed || act());
  }

  removeLater(seconds = 0): void {
    this.after(seconds, () => remove(this.scene.world, this.entity));
  }

  /** Does a concept to it. */
  does(concept: string, ...args: Datum[]): Datum {
    return finish(this.scene.bridge.perform(concept, this.entity, ...args));
  }

  /** Does what the table of meanings says of one of its events. */
  byRule(event: string, ...args: Datum[]): Datum {
    const task = this.scene.bridge.call(event, [this.entity, ...args], (value) => value as Datum);
    return task && finish(task);
  }

  activateTargets(activator: Body | undefined): void {
    for (const target of this.linked()) if (!target.entity.removed) target.setOff(activator);
  }

  numTargets(): number {
    return this.linked().length;
  }

  getTarget(index: number): Body | undefined {
    return this.linked()[Math.trunc(index)];
  }

  randomTarget(ignored: string): Body | undefined {
    const all = this.linked();
    const choice = all.length > 1 ? all.filter(({ scripted }) => scripted.info.name !== ignored) : all;
    return choice[Math.floor(this.scene.game.random() * choice.length)];
  }

  removeBinds(): void {
    for (const child of [...this.entity.children].map((entity) => this.scene.bodyOf(entity))) {
      child.does("detach");
      child.removeLater();
    }
  }

  restorePosition(): void {
    this.carryTo(this.#home);
  }

  getMins(): Triple {
    return inches(this.box?.min ?? ORIGIN);
  }

  getMaxs(): Triple {
    return inches(this.box?.max ?? ORIGIN);
  }

  getSize(): Triple {
    return this.box ? inches(sizeOf(this.box)) : ORIGIN;
  }

  setSize(min: Triple, max: Triple): void {
    this.box = boundsOf([metres(min), metres(max)]);
    this.brushes = [];
    this.fitEntity();
    this.scene.world.record("size", this.entity, this.entity.size);
  }

  /** A GUI is not run, so the event is only recorded. */
  guiNamedEvent(gui: number, name: string): void {
    this.scene.world.record("guiEvent", this.entity, gui, name);
  }

  /** Gives the world's entity this one's box. */
  protected fitEntity(): void {
    if (!this.box) return;
    this.entity.size = sizeOf(this.box);
    this.entity.offset = centreOf(this.box);
  }
}
