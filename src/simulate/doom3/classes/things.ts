import type { Triple } from "../../../engines/units.js";
import { add, forwardOf, length, ORIGIN, scale } from "../../../levels/geometry.js";
import { vectorKey } from "../../../levels/map-syntax.js";
import type { Box } from "../../../levels/solids.js";
import { leadingInt } from "../../../runtime/core/numbers.js";
import type { WorldEvent } from "../../world/world.js";
import { boundsOfBody, CLEARANCE, CONTENTS, POINT, widened } from "../collision.js";
import { blast, harm } from "../damage.js";
import { Falling } from "../falling.js";
import { INCH, inches, metres } from "../scene.js";
import type { Body } from "./body.js";
import { Stock } from "./stock.js";

const [TIME_PARM, ACTIVE_PARM, MODE_PARM] = [4, 5, 7];

/** `func_static`. Triggering flips two of its shader parms, and whether it is hidden if it has a `hide` key. */
export class Static extends Stock {
  override contents = CONTENTS.solid;
  protected override vanishes = true;
  #isActive = false;

  protected override respond(): void {
    if (this.keys.get("hide") !== undefined) this[this.entity.visible ? "hide" : "show"]();
    this.parms[TIME_PARM] = -this.scene.game.now / 1000;
    this.parms[ACTIVE_PARM] = Number((this.#isActive = !this.#isActive));
    this.parms[MODE_PARM] = Number(!this.parms[MODE_PARM]);
    this.entity.state.set("materialFrame", this.parms[MODE_PARM]);
  }
}

/** `func_emitter`. Triggering starts or stops its particles. */
export class Emitter extends Static {
  #isOn = !this.flag("start_off");

  protected override respond(): void {
    this.#isOn = !this.#isOn || this.flag("cycleTrigger");
    this.scene.world.record("particles", this.entity, this.#isOn);
  }
}

/** `func_damagable`, which breaks when it is killed or triggered. */
export class Damagable extends Stock {
  #breaksLeft = this.number("count", 1);
  #readyAt = 0;

  override begin(): void {
    super.begin();
    this.entity.vulnerable = true;
  }

  protected override die(attacker: Body | undefined): void {
    this.respond(attacker);
  }

  protected override respond(activator: Body | undefined): void {
    const { entity, scene } = this;
    entity.health = entity.maxHealth;
    if (scene.game.now < this.#readyAt) return;
    this.#readyAt = scene.game.now + 1000 * this.number("wait", 0.1);
    if (--this.#breaksLeft === 0) Object.assign(entity, { vulnerable: false, health: 0 });
    if (this.text("broken")) this.does("setModel", this.text("broken"));
    const [states, state] = [this.number("numstates", 1), this.getShaderParm(MODE_PARM)];
    const chosen = (): number => this.number("forcestate") || 1 + Math.floor(scene.game.random() * states);
    this.parms[MODE_PARM] = this.flag("cycle") ? (state + 1) % (states + 1) : chosen();
    this.activateTargets(activator);
    if (!this.flag("hideWhenBroken")) return;
    this.hide();
    this.after(this.number("wait", 0.1), () => this.show());
  }
}

/** `func_explosion`. */
export class Explosion extends Stock {
  override begin(): void {
    super.begin();
    this.entity.visible = false;
  }

  protected override respond(activator: Body | undefined): void {
    blast(this.scene, {
      centre: this.entity.position,
      name: this.text("def_damage"),
      attacker: activator,
      spared: [activator, this],
    });
    this.show();
    this.removeLater(2);
    this.activateTargets(activator);
  }
}

/** What falls, and takes a velocity. */
export class Loose extends Stock {
  protected override vanishes = true;
  protected readonly falling = new Falling(this, (speed) => this.land(speed));

  protected land(_speed: number): void {}

  override think(seconds: number): boolean {
    return this.falling.step(seconds);
  }

  override setLinearVelocity(velocity: Triple): void {
    // Without a level there is no floor, so it keeps its velocity as any entity of a scenario does.
    if (!this.scene.isLevel || this.entity.isWeightless) return void this.does("setVelocity", velocity);
    this.falling.velocity = metres(velocity);
    if (length(velocity) > 0) this.scene.world.record("move", this.entity, this.falling.velocity);
    this.scene.thinkers.add(this);
  }

  getLinearVelocity(): Triple {
    return inches(add(this.falling.worldVelocity, this.entity.velocity));
  }
}

/** `moveable_base` and its kin. It falls and slides as a box, without tumbling. */
export class Moveable extends Loose {
  override contents = CONTENTS.solid;

  override begin(): void {
    super.begin();
    this.entity.vulnerable = this.entity.health > 0;
    if (this.flag("nonsolid")) this.becomeNonSolid();
    if (!this.flag("nodrop")) this.scene.thinkers.add(this);
  }

  protected override respond(): void {
    this.show();
    this.after(this.number("init_velocityDelay"), () => this.setLinearVelocity(vectorKey(this.text("init_velocity"))));
  }

  protected override die(): void {
    if (this.flag("unbindondeath")) this.unbind();
    if (this.flag("explode") && !this.text("broken")) this.removeLater(1);
    this.entity.vulnerable = false;
    this.activateTargets(this);
  }

  becomeNonSolid(): void {
    this.does("setSolid", (this.canBlock = false));
  }

  isAtRest(): boolean {
    return this.falling.isAtRest || !this.scene.thinkers.has(this);
  }
}

/** Gives a player what an item's keys hold. False if he has no room for it. */
export function giveItem(player: Body, classname: string, keys: { get(key: string): string | undefined }): boolean {
  const health = leadingInt(keys.get("inv_health") ?? "");
  if (health > 0 && player.entity.health >= player.entity.maxHealth) return false;
  if (health > 0) player.does("heal", health);
  else player.does("giveInventory", (keys.get("inv_carry") && keys.get("inv_name")) || classname, 1);
  return true;
}

/** `idItem`, which a player takes by touching it or by triggering it. */
export class Item extends Stock {
  #canBeTaken = !this.flag("triggerFirst") && !this.flag("no_touch");
  #isThere = !this.flag("start_off");

  override begin(): void {
    super.begin();
    this.canBlock = this.entity.solid = false;
    this.entity.visible &&= this.#isThere;
    if (this.number("triggersize") > 0) this.box = widened(POINT, this.number("triggersize") * INCH);
    this.scene.touchables.add(this);
  }

  override reach(): Box | undefined {
    return this.#isThere ? boundsOfBody(this) : undefined;
  }

  override touch(visitor: Body): void {
    if (this.#canBeTaken) this.#giveTo(visitor);
  }

  protected override respond(activator: Body | undefined): void {
    if (!this.#canBeTaken && this.flag("triggerFirst")) this.#canBeTaken = true;
    else if (activator) this.#giveTo(activator);
  }

  #giveTo(player: Body): void {
    if (player.entity.kind !== "player" || !giveItem(player, this.text("classname"), this.keys)) return;
    this.activateTargets(player);
    this.#isThere = false;
    this.hide();
    if (this.flag("no_respawn")) return;
    if (this.number("respawn") > 0) this.after(this.number("respawn"), () => this.respawn());
    else if (!this.flag("inv_carry") && !this.flag("inv_objective")) this.removeLater(5);
  }

  respawn(): void {
    this.#isThere = true;
    this.show();
  }
}

const PROJECTILE_STATES = { spawned: 0, launched: 2, exploded: 4 };

/** It flies straight at its definition's `velocity`. The scenario's template of its name wins over that. */
export class Projectile extends Stock {
  #state = this.entity.owner ? PROJECTILE_STATES.launched : PROJECTILE_STATES.spawned;
  #isDefined = false;

  override begin(): void {
    super.begin();
    const { entity, scene } = this;
    this.canBlock = entity.solid = false;
    this.#isDefined =
      entity.owner !== undefined &&
      this.text("velocity") !== "" &&
      !scene.world.templates.has(entity.template.toLowerCase());
    if (!this.#isDefined) return;
    entity.velocity = scale(forwardOf(entity.angles), metres(vectorKey(this.text("velocity"))).x);
    entity.removeAt = this.number("fuse") > 0 ? scene.world.time + this.number("fuse") : Infinity;
  }

  override hear(event: WorldEvent): void {
    const { entity, scene } = this;
    if (event.name !== "touch" || !this.#isDefined || this.#state !== PROJECTILE_STATES.launched)
      return super.hear(event);
    const [victim, attacker] = [event.other, entity.owner].map((other) => other && scene.bodyOf(other));
    if (!this.flag(event.other?.isCharacter ? "detonate_on_actor" : "detonate_on_world", true)) return;
    const centre = add(entity.position, forwardOf(entity.angles), -CLEARANCE);
    this.#state = PROJECTILE_STATES.exploded;
    if (victim && this.text("def_damage")) harm(victim, this.text("def_damage"), attacker);
    if (this.text("def_splash_damage"))
      blast(scene, { centre, name: this.text("def_splash_damage"), attacker, spared: [victim] });
    // To a player it is gone, though scripts can find it for a while.
    scene.world.record("remove", entity);
    Object.assign(entity, {
      isScaffolding: true,
      velocity: ORIGIN,
      removeAt: scene.world.time + this.number("remove_time", this.text("model_detonate") ? 3000 : 1500) / 1000,
    });
  }

  override setLinearVelocity(velocity: Triple): void {
    this.does("setVelocity", velocity);
  }

  getProjectileState(): number {
    return this.#state;
  }
}
