import type { Triple } from "../../../engines/units.js";
import { add, length, normalize, ORIGIN, type Pose } from "../../../levels/geometry.js";
import { overlap } from "../../../levels/solids.js";
import { leadingInt } from "../../../runtime/core/numbers.js";
import type { Entity } from "../../world/entity.js";
import { hurt } from "../../world/life.js";
import { boundsOfBody, CLEARANCE, CONTENTS, meetsShape, POINT, sweep, widened } from "../collision.js";
import { harm, launch } from "../damage.js";
import { INCH } from "../scene.js";
import type { Body } from "./body.js";
import { Stock } from "./stock.js";
import { Loose } from "./things.js";

/** Tells each trigger, door and item that the visitor is in. Gives whether there is any. */
export function touchTriggers(visitor: Body): boolean {
  const own = boundsOfBody(visitor);
  const holds = (place: Body): boolean => {
    const reach = place.reach();
    return reach !== undefined && overlap(reach, own) && (place.entity.kind !== "zone" || meetsShape(place, own));
  };
  const touched = [...visitor.scene.touchables].filter(holds);
  for (const place of touched) {
    place.signal("TOUCH");
    place.touch(visitor);
  }
  return touched.length > 0;
}

class Actor extends Loose {
  override contents = CONTENTS.body;

  override begin(): void {
    super.begin();
    this.entity.vulnerable = !this.flag("noDamage") && this.entity.visible;
  }

  override suffer(definition: ReadonlyMap<string, string>, attacker: Body | undefined, scale = 1): void {
    hurt(
      this.scene.world,
      this.entity,
      Math.trunc(leadingInt(definition.get("damage") ?? "") * scale),
      attacker?.entity,
    );
  }
}

/** From these speeds on, in inches a second, a landing hurts. */
const FALLS = [
  [806, "damage_fatalfall"],
  [671, "damage_hardfall"],
  [548, "damage_softfall"],
] as const;

/** He presses no keys: he only falls, rides and touches what he is in. */
export class Player extends Actor {
  override begin(): void {
    super.begin();
    this.scene.thinkers.add(this);
  }

  override think(seconds: number): boolean {
    const isFalling = super.think(seconds);
    return (this.entity.health > 0 && this.entity.visible && touchTriggers(this)) || isFalling;
  }

  /** Below the skill "hard", the game spares him a twentieth. */
  override suffer(definition: ReadonlyMap<string, string>, attacker: Body | undefined, scale = 1): void {
    const setting = (name: string): number => Number(this.scene.world.state.get(`setting ${name}`) ?? 1);
    const full = Math.trunc(leadingInt(definition.get("damage") ?? "") * scale);
    const isSpared = setting("g_usedynamicprotection") !== 0 && setting("g_skill") < 2 && full > 1;
    hurt(this.scene.world, this.entity, isSpared ? Math.trunc(full * 0.95) : full, attacker?.entity);
  }

  /** If he is going along, the speed of his fall is turned that way too. */
  protected override land(speed: number): void {
    const { velocity } = this.falling;
    if (length(velocity) > INCH)
      this.falling.velocity = add(ORIGIN, normalize(velocity), Math.hypot(length(velocity), speed));
    const [, damage] = FALLS.find(([least]) => speed > least * INCH) ?? [];
    if (damage) this.scene.world.land(() => harm(this, damage));
  }

  override carryTo({ position, angles }: Pose): void {
    const start = add(position, { ...ORIGIN, z: CLEARANCE });
    const floor = sweep(this.scene, {
      start,
      end: add(start, { ...ORIGIN, z: -16 * INCH }),
      box: this.box,
      mask: CONTENTS.solid,
    });
    this.falling.velocity = ORIGIN;
    super.carryTo({ position: floor.fraction < 1 ? floor.position : start, angles });
  }

  /** These are his box's angles, which never change. His view's are apart. */
  override getAngles(): Triple {
    return ORIGIN;
  }

  override setAngles(): void {}

  inAnimState(_channel: number, state: string): boolean | undefined {
    return state === "Legs_Death" ? this.entity.health <= 0 : undefined;
  }
}

/** `idAI`. It neither walks nor fights, and stays where it is put. */
export class Monster extends Actor {
  /** Without its script, a monster that waits unseen is shown at once. */
  protected override respond(): void {
    if ("AI_ACTIVATED" in this.scripted) this.scene.game.setVariable(this.scripted, "AI_ACTIVATED", true);
    else this.show();
  }

  protected override die(attacker: Body | undefined): void {
    this.canBlock = this.entity.solid = false;
    this.activateTargets(attacker);
  }

  override hide(): void {
    super.hide();
    this.entity.vulnerable = false;
  }

  override show(): void {
    super.show();
    this.entity.vulnerable = !this.flag("noDamage");
  }

  becomeSolid(): void {
    this.does("setSolid", (this.canBlock = true));
  }

  becomeNonSolid(): void {
    this.does("setSolid", (this.canBlock = false));
  }

  directDamage(victim: Body, name: string): void {
    harm(victim, name, this);
  }

  launchMissile(place: Triple, angles: Triple): Entity | undefined {
    return launch(this, place, angles);
  }
}

/** `func_activator`: a small box that touches triggers, mostly bound to a mover. */
export class Activator extends Stock {
  override begin(): void {
    super.begin();
    this.box = widened(POINT, 4 * INCH);
    if (!this.flag("start_off")) this.respond();
  }

  protected override respond(): void {
    if (!this.scene.thinkers.delete(this)) this.scene.thinkers.add(this);
  }

  override think(): boolean {
    const isTouching = touchTriggers(this);
    if (isTouching && !this.flag("stay_on")) this.scene.thinkers.delete(this);
    return isTouching;
  }
}
