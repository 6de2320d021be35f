import { slideOf, slideSeconds } from "../../../levels/doom3/behaviour.js";
import { add, distance, ORIGIN, type Pose } from "../../../levels/geometry.js";
import { AXES, type Triple } from "../../../engines/units.js";
import { boundsOf, shifted, sizeOf, type Box } from "../../../levels/solids.js";
import type { Timer } from "../../../runtime/core/scheduler.js";
import { suspend, type Task } from "../../../runtime/core/task.js";
import { Door as Slide, type DoorTraits } from "../../world/door.js";
import type { Easing } from "../../world/entity.js";
import { absolutePose, place, relativePose } from "../../world/motion.js";
import { boundsOfBody, linkedBounds } from "../collision.js";
import { INCH } from "../scene.js";
import type { Body } from "./body.js";
import { Parametric } from "./parametric.js";

const MODE_PARM = 7;

/** `idMover_Binary`: it goes between two places, together with the others of its `team`. */
abstract class BinaryMover extends Parametric {
  /** The first of them decides for all. */
  team: BinaryMover[] = [this];
  isEnabled = true;
  protected slide!: Slide;
  activator: Body | undefined;
  /** Where a player sets it off, measured from the place that it had then. */
  protected zone: Box | undefined;
  #zoneAnchor = ORIGIN;
  #return: Timer | undefined;
  #waiter: (() => void) | undefined;

  protected abstract get stay(): number;

  protected get master(): BinaryMover {
    return this.team[0] ?? this;
  }

  protected setEnds(shut: Triple, open: Triple, usualSpeed: number, easing: Easing = { rise: 0, fall: 0 }): void {
    const { scene, entity } = this;
    const seconds = scene.inFrames(slideSeconds(this.keys, distance(shut, open), usualSpeed));
    const at = (position: Triple): Pose => ({ position, angles: entity.angles });
    const traits: DoorTraits = {
      shut: at(shut),
      open: at(open),
      seconds,
      easing,
      wait: Infinity,
      arrived: (isOpen) => this.reached(isOpen),
    };
    this.slide = new Slide(scene.world, entity, traits);
    place(scene.world, entity, shut);
  }

  protected setZone(zone: Box): void {
    this.zone = zone;
    this.#zoneAnchor = this.slide.traits.shut.position;
    this.scene.touchables.add(this);
  }

  override begin(): void {
    super.begin();
    const name = this.text("team").toLowerCase();
    for (const entity of name ? this.scene.world.present : []) {
      if (entity === this.entity) break;
      const other = entity.keys.get("team")?.toLowerCase() === name && this.scene.bodyOf(entity);
      if (!(other instanceof BinaryMover)) continue;
      (this.team = other.team).push(this);
      break;
    }
  }

  override reach(): Box | undefined {
    const { position } = absolutePose(this.entity, this.slide.traits.shut);
    return this.zone && shifted(this.zone, add(position, this.#zoneAnchor, -1));
  }

  protected override join(master: Body, turnsWith: boolean): void {
    super.join(master, turnsWith);
    this.#remeasure((pose) => relativePose(this.entity, pose));
  }

  override unbind(): void {
    this.#remeasure((pose) => absolutePose(this.entity, pose));
    super.unbind();
  }

  #remeasure(convert: (pose: Pose) => Pose): void {
    const { traits } = this.slide;
    this.slide.traits = { ...traits, shut: convert(traits.shut), open: convert(traits.open) };
  }

  override *arrival(): Task {
    if (this.slide.state === "opening" || this.slide.state === "shutting")
      yield* suspend((wake) => (this.#waiter = wake));
  }

  protected override respond(activator: Body | undefined): void {
    const { master } = this;
    const { state } = master.slide;
    if (!master.isEnabled) return;
    master.activator = activator;
    if (state !== "open") return this.goTo(state !== "opening");
    if (master.stay !== -1)
      for (const member of this.team) member.#returnAfter(master.flag("toggle") ? 0 : master.stay);
  }

  /** A toggle that is open shuts only when it is triggered. */
  goTo(opens: boolean): void {
    const { state } = this.master.slide;
    if (opens ? state === "open" || state === "opening" : state === "shut" || state === "shutting") return;
    for (const member of this.team) member.#return?.cancel();
    if (state !== "open" || !this.master.flag("toggle")) for (const member of this.team) member.#start(opens);
  }

  #start(opens: boolean): void {
    if (this.entity.removed) return;
    this.#waiter = undefined;
    this.slide.move(opens);
    this.signal(opens ? "MOVER_1TO2" : "MOVER_2TO1");
  }

  #returnAfter(seconds: number): void {
    this.#return?.cancel();
    this.#return = this.after(seconds, () => {
      for (const member of this === this.master ? this.team : [this])
        if (member.slide.state === "open") member.#start(false);
    });
  }

  protected reached(isOpen: boolean): void {
    this.#waiter?.();
    this.#waiter = undefined;
    this.signal(isOpen ? "MOVER_POS2" : "MOVER_POS1");
    const goesOn = this.isEnabled && this.stay >= 0;
    if (isOpen && goesOn && !this.flag("toggle")) this.#returnAfter(this.stay);
    if (isOpen) this.activateTargets(this.master.activator);
    else if (goesOn && this.flag("continuous")) this.after(this.stay, () => this.respond(this));
  }

  /** By a slip in the engine, this disables it too. */
  enable(): void {
    this.disable();
  }

  disable(): void {
    for (const member of this.team) member.isEnabled = false;
    this.scene.world.record("enabled", this.entity, false);
  }
}

/** `func_door`. */
export class Door extends BinaryMover {
  protected override vanishes = true;

  protected get stay(): number {
    return this.number("wait", 3);
  }

  override begin(): void {
    super.begin();
    const { entity } = this;
    if (this.keys.get("movedir") === undefined) entity.angles = ORIGIN;
    const far = add(entity.position, slideOf(this.keys, sizeOf(this.box ? linkedBounds(this) : entity.bounds)));
    const [shut, open] = this.flag("start_open") ? [far, entity.position] : [entity.position, far];
    this.setEnds(shut, open, 400);
    entity.vulnerable = entity.health > 0;
  }

  override link(): void {
    if (this.team.some((member) => member.flag("toggle")) && !this.master.flag("no_touch"))
      this.keys.set("toggle", "1");
    if (!this.flag("no_touch") && this.entity.health === 0) this.#addZone();
    this.entity.state.set("locked", this.flag("locked"));
    if (this.flag("locked")) this.#setLock(this.number("locked"));
    if (this.flag("continuous")) this.after(this.number("delay"), () => this.respond(this));
    super.link();
  }

  /** It holds the whole team, and reaches out along their thinnest side. */
  #addZone(): void {
    if (this !== this.master || this.flag("toggle") || !this.box) return;
    const { min, max } = boundsOf(this.team.map(linkedBounds).flatMap((box) => [box.min, box.max]));
    const size = sizeOf({ min, max });
    const thinnest = AXES.reduce((best, axis) => (size[axis] < size[best] - 1e-9 ? axis : best));
    const reach = { ...ORIGIN, [thinnest]: this.number("triggersize", 120) * INCH };
    this.setZone({ min: add(min, reach, -1), max: add(max, reach) });
  }

  override reach(): Box | undefined {
    return this.entity.visible ? super.reach() : undefined;
  }

  override touch(visitor: Body): void {
    if (this.isEnabled && !this.flag("locked") && this.slide.state !== "opening" && this.admits(visitor))
      this.#use(visitor);
  }

  /** Triggering unlocks it; from `locked 2` it does no more. */
  protected override respond(activator: Body | undefined): void {
    const locked = this.number("locked");
    if (locked) this.lock(0);
    if (locked === 2) return;
    this.parms[MODE_PARM] = 1;
    this.#use(activator);
  }

  #use(activator: Body | undefined): void {
    const partner = this.scene.named(this.text("syncLock"));
    if (partner instanceof Door && partner.isOpen()) return;
    this.activateTargets(activator);
    super.respond(activator);
  }

  protected override reached(isOpen: boolean): void {
    for (const other of this.linked(isOpen ? "triggerOpened" : "triggerClosed"))
      other.after(0, () => other.setOff(this.master.activator, true));
    super.reached(isOpen);
  }

  #setLock(locked: number): void {
    for (const member of this.team) member.keys.set("locked", String(locked));
    if (locked) this.goTo(false);
  }

  #setShown(isShown: boolean): void {
    for (const member of this.team.filter((each) => each instanceof Door)) {
      member.does("setVisible", isShown);
      member.updateSolid();
    }
  }

  override hide(): void {
    this.#setShown(false);
  }

  override show(): void {
    this.#setShown(true);
  }

  open(): void {
    this.byRule("open");
    this.goTo(true);
  }

  close(): void {
    this.byRule("close");
    this.goTo(false);
  }

  isOpen(): boolean {
    return this.slide.state !== "shut";
  }

  lock(locked: number): void {
    this.byRule("lock", locked !== 0);
    this.#setLock(locked);
  }

  isLocked(): number {
    return this.number("locked");
  }
}

/** `func_plat`. The level shows it raised, and it starts lowered. */
export class Plat extends BinaryMover {
  protected get stay(): number {
    return this.number("wait", 1);
  }

  override begin(): void {
    super.begin();
    const top = this.entity.position;
    const height = this.number("height", this.getSize().z - this.number("lip", 8)) * INCH;
    const easing = { rise: this.number("accel_time", 0.25), fall: this.number("decel_time", 0.25) };
    this.setEnds({ ...top, z: top.z - height }, top, 100, easing);
    if (this.flag("no_touch") || !this.box) return;
    const { min, max } = boundsOfBody(this);
    const inset = (axis: "x" | "y"): number => Math.min(33 * INCH, (max[axis] - min[axis]) / 2);
    const margin = { x: inset("x"), y: inset("y"), z: 0 };
    this.setZone({ min: add(min, margin), max: add(max, { ...margin, z: -8 * INCH }, -1) });
  }

  override touch(visitor: Body): void {
    if (visitor.entity.kind === "player" && this.slide.state === "shut") this.respond(visitor);
  }
}
