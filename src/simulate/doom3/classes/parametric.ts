import { AXES, type Triple } from "../../../engines/units.js";
import { add, length, normalize, ORIGIN, scale, anglesOfAxes, cross, dot, tripleOf } from "../../../levels/geometry.js";
import { halt, setSpin, setVelocity } from "../../world/motion.js";
import { metres } from "../scene.js";
import { Stock } from "./stock.js";

/** Turns a vector about an axis whose length is the angle in radians. */
function turned(v: Triple, turn: Triple): Triple {
  const [axis, angle] = [normalize(turn), length(turn)];
  return add(
    add(scale(v, Math.cos(angle)), cross(axis, v), Math.sin(angle)),
    axis,
    dot(axis, v) * (1 - Math.cos(angle)),
  );
}

/** The physics that all kinds of mover share: it follows the course that it was last given. */
export class Parametric extends Stock {
  override setLinearVelocity(velocity: Triple): void {
    this.entity.move = undefined;
    setVelocity(this.scene.world, this.entity, metres(velocity));
  }

  /** The engine takes the angles that one second of it would give, and turns the other way. */
  override setAngularVelocity(velocity: Triple): void {
    const axis = (name: keyof Triple): Triple => turned({ ...ORIGIN, [name]: 1 }, scale(velocity, -1));
    this.entity.turn = undefined;
    setSpin(this.scene.world, this.entity, anglesOfAxes([axis("x"), axis("y"), axis("z")]));
  }

  /** Pushing rounds its axes the other way, so a half turn is 180. */
  override getAngles(): Triple {
    const angles = super.getAngles();
    return tripleOf(AXES.map((axis) => (angles[axis] < -179.999 ? 180 : angles[axis])));
  }

  override unbind(): void {
    if (this.entity.parent) halt(this.scene.world, this.entity);
    super.unbind();
  }
}

/** `func_rotating`. */
export class Rotater extends Parametric {
  override begin(): void {
    super.begin();
    if (this.flag("start_on")) this.respond();
  }

  protected override respond(): void {
    const speed = this.flag("rotate") ? 0 : this.number("speed", 100);
    this.keys.set("rotate", this.flag("rotate") ? "0" : "1");
    this.does("setSpin", { ...ORIGIN, [this.flag("x_axis") ? "z" : this.flag("y_axis") ? "x" : "y"]: speed });
  }
}

/** `func_bobbing`. */
export class Bobber extends Parametric {
  override begin(): void {
    super.begin();
    const [speed, axis] = [this.number("speed", 4), this.flag("x_axis") ? "x" : this.flag("y_axis") ? "y" : "z"];
    this.does(
      "bob",
      { ...ORIGIN, [axis]: this.number("height", 32) * speed * Math.SQRT1_2 },
      2 * speed,
      this.number("phase"),
    );
  }
}

/** `func_pendulum`. */
export class Pendulum extends Parametric {
  override begin(): void {
    super.begin();
    const pull = Number(this.scene.world.state.get("gravity") ?? metres({ ...ORIGIN, z: 1066 }).z);
    const arm = metres({ ...ORIGIN, z: Math.max(8, Math.abs(this.getMins().z)) }).z;
    const frequency = this.number("freq") || Math.sqrt(pull / (3 * arm)) / (2 * Math.PI);
    const reach = (this.number("speed", 30) * Math.SQRT1_2) / frequency;
    this.does("sway", { ...ORIGIN, z: reach }, 2 / frequency, this.number("phase"));
  }
}

/** `func_riser`, whose `height` is what it rises in a second. */
export class Riser extends Parametric {
  protected override respond(): void {
    if (this.entity.visible && this.flag("hide")) return this.hide();
    const seconds = this.number("time", 4);
    this.show();
    this.does("setMoveTime", seconds);
    this.does("moveBy", { ...ORIGIN, z: this.number("height", 32) * seconds });
  }
}
