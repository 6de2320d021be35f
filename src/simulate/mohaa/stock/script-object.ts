import { turnsByAngle } from "../../../engines/mohaa/spawning.js";
import { AXES, type Triple } from "../../../engines/units.js";
import { tripleOf } from "../../../levels/geometry.js";
import { SCRIPT_OBJECT, SCRIPT_OBJECT_FLAGS } from "../../../levels/mohaa/stock.js";
import type { Entity } from "../../world/entity.js";
import { settleTurn } from "../settle.js";
import { Thing, type Making } from "./thing.js";

/** The angles of what is bound are worked out afresh, between -180 and 180. */
function signed(angles: Triple): Triple {
  return tripleOf(AXES.map((axis) => angles[axis] - 360 * Math.ceil((angles[axis] - 180.001) / 360)));
}

/** A `script_object`, `script_model` or `script_origin`. It only tells scripts of what happens to it. */
export class ScriptObject extends Thing {
  #speed = SCRIPT_OBJECT.speed;
  #crushing = SCRIPT_OBJECT.crushing;
  #crushesAt = -Infinity;

  constructor(making: Making) {
    super(making);
    const { entity, scene } = making;
    const setSpeed = (speed: number): void => void scene.perform("setMoveSpeed", entity, (this.#speed = speed));
    const setCrushing = (amount: number): void => void (this.#crushing = amount);
    setSpeed(this.#speed);
    this.define({
      speed: setSpeed,
      time: (seconds: number) =>
        seconds === 0 ? setSpeed(this.#speed) : scene.perform("setMoveTime", entity, seconds),
      dmg: setCrushing,
      setdamage: setCrushing,
      get_velocity: () => scene.perform("velocity", entity),
      set_velocity: (rate: Triple) => scene.perform("setVelocity", entity, rate),
      angle: (angle: number) => this.head(angle),
      trigger: (other?: Entity) => other && scene.perform("trigger", other, scene.worldspawn),
      bind: (parent?: Entity) => {
        if (parent) settleTurn(scene.world, parent);
        scene.perform("attach", entity, parent ?? null);
        this.define({ get_angles: () => signed(scene.perform("angles", entity) as Triple) });
      },
      unbind: () => {
        scene.perform("detach", entity);
        this.verbs.delete("get_angles");
      },
    });
  }

  override settle(): void {
    if (this.has(SCRIPT_OBJECT_FLAGS.notSolid)) this.entity.solid = false;
  }

  override touch(other: Entity): void {
    this.scene.signal(this.entity, "touch", other);
  }

  override use(other: Entity): void {
    this.scene.signal(this.entity, "use", other);
  }

  override activate(other: Entity): void {
    this.scene.signal(this.entity, "trigger", other);
  }

  override block(other: Entity): void {
    const { entity, scene } = this;
    if (scene.world.time >= this.#crushesAt) {
      this.#crushesAt = scene.world.time + 0.5;
      scene.perform("damage", other, this.#crushing, entity);
    }
    scene.signal(entity, "block", other);
  }

  override damage(amount: number, attacker: Entity): void {
    if (this.className === "ScriptModelRealDamage") super.damage(amount, attacker);
    else this.scene.signal(this.entity, "damage");
  }

  /** One that it turns as well moves "forward" at twice the angle. */
  protected override head(angle: number): void {
    const { className, entity, scene } = this;
    super.head(angle);
    if (turnsByAngle(className) || (className === "ScriptOrigin" && scene.dialect === "bt"))
      scene.perform("setAngles", entity, { ...this.heading, x: -this.heading.x });
  }

  protected override setModel(name: string): void {
    super.setModel(name);
    if (this.entity.described?.solid === undefined) this.entity.solid = this.isBrush || /\.tik/i.test(name);
  }
}
