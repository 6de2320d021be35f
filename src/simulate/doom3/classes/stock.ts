import type { Triple } from "../../../engines/units.js";
import { poseOf } from "../../../levels/doom3/keys.js";
import { MATERIALS } from "../../../levels/doom3/write.js";
import { anglesOfAxes, axesOf, ORIGIN, tripleOf } from "../../../levels/geometry.js";
import { vectorKey } from "../../../levels/map-syntax.js";
import { overlap } from "../../../levels/solids.js";
import { leadingInt } from "../../../runtime/core/numbers.js";
import { hurt } from "../../world/life.js";
import { absolutePose } from "../../world/motion.js";
import type { WorldEvent } from "../../world/world.js";
import { readBack } from "../angles.js";
import { CONTENTS, linkedBounds } from "../collision.js";
import { flipped } from "../scene.js";
import { Body } from "./body.js";

const SHADER_PARMS = 12;
/** The health that the world gives where a scenario gives none. */
const USUAL_HEALTH = 100;
const WORLD_SIZE = 262_144;

export function colourOf(body: Body): Triple {
  return vectorKey(body.text("_color", "1 1 1"));
}

export function checkedParm(index: number): number {
  if (index < 0 || index >= SHADER_PARMS) throw new Error(`there is no shader parm ${index}`);
  return index;
}

/** `idEntity`: one of a known class. By itself it stands still, and takes no notice of being triggered. */
export class Stock extends Body {
  override contents = CONTENTS.solid | CONTENTS.opaque;
  protected readonly parms = Array.from({ length: SHADER_PARMS }, (_, index) =>
    this.number(`shaderParm${index}`, [...Object.values(colourOf(this)), 1][index]),
  );
  /** It blocks when it is shown. */
  protected canBlock = false;
  /** Otherwise it blocks even while it is hidden. */
  protected vanishes = false;

  override begin(): void {
    const { entity } = this;
    if (!entity.placed) this.fitEntity();
    if (entity.health === USUAL_HEALTH)
      entity.health = entity.maxHealth = this.number("health", entity.isCharacter ? USUAL_HEALTH : 0);
    entity.vulnerable = false;
    entity.visible &&= !this.flag("hide");
    this.canBlock = entity.solid && this.box !== undefined && this.flag("solid", true) && !this.flag("noclipmodel");
    this.updateSolid();
  }

  override link(): void {
    const master = this.scene.named(this.text("bind"));
    // How a level starts is no effect.
    const wasScaffolding = this.entity.isScaffolding;
    this.entity.isScaffolding = true;
    if (master) this.join(master, this.flag("bindOrientated", true));
    this.entity.isScaffolding = wasScaffolding;
  }

  hear({ name, other }: WorldEvent): void {
    const body = other && this.scene.bodyOf(other);
    if (name === "use" || name === "trigger") this.signal("TRIGGER");
    if (name === "use" || name === "trigger") this.respond(body);
    if (name === "blocked") this.signal("BLOCKED");
    if (name === "killed") this.die(body);
  }

  setOff(activator: Body | undefined, isSignalled = false): void {
    // What the level's own wiring does shows in its results.
    if (isSignalled) return this.activate(activator);
    this.signal("TRIGGER");
    this.respond(activator);
  }

  /** What being triggered does to its class. */
  protected respond(_activator: Body | undefined): void {}

  protected die(_attacker: Body | undefined): void {}

  override suffer(definition: ReadonlyMap<string, string>, attacker: Body | undefined): void {
    hurt(this.scene.world, this.entity, leadingInt(definition.get("damage") ?? ""), attacker?.entity);
  }

  /** Whether the activator carries the item of its `requires` key. Only a player has to. */
  protected admits(activator: Body | undefined): boolean {
    const wanted = this.text("requires").toLowerCase();
    if (!wanted || activator?.entity.kind !== "player") return true;
    const names = (item: string): string[] => [item, this.scene.definition(item)?.get("inv_name") ?? ""];
    const [item] =
      [...activator.entity.inventory].find(
        ([own, count]) => count > 0 && names(own).some((name) => name.toLowerCase() === wanted),
      ) ?? [];
    if (item !== undefined && this.flag("removeItem")) activator.does("setInventory", item, 0);
    return item !== undefined;
  }

  protected updateSolid(): void {
    this.entity.solid = this.canBlock && (this.entity.visible || !this.vanishes);
  }

  protected join(master: Body, turnsWith: boolean): void {
    if (master === this) throw new Error(`${this.entity.name} is bound to itself, which stops the game`);
    this.unbind();
    if (!master.lineage.includes("idWorldspawn")) this.does(turnsWith ? "attach" : "attachPosition", master.entity);
  }

  activate(activator: Body | undefined): void {
    this.scene.world.record("trigger", this.entity);
    this.respond(activator);
  }

  hide(): void {
    this.#setHidden(true);
  }

  show(): void {
    this.#setHidden(false);
  }

  /** All that a player notices of a model that is never drawn is whether it blocks. */
  #setHidden(isHidden: boolean): void {
    if (this.entity.placed?.material === MATERIALS.unseen) this.does("setSolid", !isHidden);
    this.does("setVisible", !isHidden);
    this.updateSolid();
  }

  bind(master: Body): void {
    this.join(master, true);
  }

  bindPosition(master: Body): void {
    this.join(master, false);
  }

  bindToJoint(master: Body, _joint: string, turnsWith: number): void {
    this.join(master, turnsWith !== 0);
  }

  unbind(): void {
    this.does("detach");
  }

  getAngles(): Triple {
    const { angles, placed } = this.entity;
    const isAsPlaced = angles === placed?.angles && this.keys.get("rotation") !== undefined;
    return isAsPlaced ? flipped(anglesOfAxes(axesOf(angles))) : readBack(flipped(angles));
  }

  setAngles(angles: Triple): void {
    this.does("setAngles", flipped(absolutePose(this.entity, { position: ORIGIN, angles: flipped(angles) }).angles));
  }

  override restorePosition(): void {
    this.carryTo(absolutePose(this.entity, poseOf(this.keys)));
  }

  /** Its physics is static. */
  setLinearVelocity(_velocity: Triple): void {}

  setAngularVelocity(_velocity: Triple): void {}

  getAngularVelocity(): Triple {
    return ORIGIN;
  }

  distanceTo(other: Body | undefined): number {
    return other ? Number(this.byRule("distanceTo", other.entity)) : WORLD_SIZE;
  }

  touches(other: Body | undefined): boolean {
    return other !== undefined && overlap(linkedBounds(this), linkedBounds(other));
  }

  getShaderParm(index: number): number {
    return this.parms[checkedParm(index)] ?? 0;
  }

  setShaderParm(index: number, value: number): void {
    this.parms[checkedParm(index)] = value;
    this.byRule("setShaderParm", index, value);
  }

  setShaderParms(red: number, green: number, blue: number, alpha: number): void {
    this.parms.splice(0, 4, red, green, blue, alpha);
    this.byRule("setShaderParms", red, green, blue, alpha);
  }

  getColor(): Triple {
    return tripleOf(this.parms);
  }

  setColor(red: number, green: number, blue: number): void {
    this.tint({ x: red, y: green, z: blue });
    this.byRule("setColor", red, green, blue);
  }

  /** Like `setColor`, for a step of a fade, which is not recorded. */
  tint({ x, y, z }: Triple): void {
    this.parms.splice(0, 3, x, y, z);
  }
}
