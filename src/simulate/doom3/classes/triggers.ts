import { noticesTouch, timingOf } from "../../../levels/doom3/behaviour.js";
import { dot, forwardOf } from "../../../levels/geometry.js";
import type { Box } from "../../../levels/solids.js";
import { DEGREE } from "../../../runtime/core/numbers.js";
import type { Timer } from "../../../runtime/core/scheduler.js";
import { finish } from "../../bridge.js";
import { Trigger as Timing } from "../../world/trigger.js";
import { boundsOfBody, meetsShape } from "../collision.js";
import { harm } from "../damage.js";
import type { Body } from "./body.js";
import { Stock } from "./stock.js";

/** `idTrigger`. To disable one stops touches, and not triggering. */
export class Trigger extends Stock {
  protected isEnabled = true;

  override begin(): void {
    super.begin();
    this.canBlock = this.entity.solid = false;
    if (this.box) this.scene.touchables.add(this);
  }

  override link(): void {
    super.link();
    const name = this.text("call");
    if (name && !this.scene.game.hasFunction(name))
      this.scene.warn(`the trigger ${this.entity.name} calls ${name}, which no script has`, this.entity.placed?.span);
  }

  override reach(): Box | undefined {
    return this.isEnabled && this.box ? boundsOfBody(this) : undefined;
  }

  /** Its targets act at once, and its function when the running thread has stopped. */
  protected fire(activator: Body | undefined, ...args: Body[]): void {
    const [{ scene }, name] = [this, this.text("call")];
    this.activateTargets(activator);
    if (scene.game.hasFunction(name))
      scene.after(0, () => scene.game.call(name, ...args.map(({ scripted }) => scripted)));
  }

  /** Its `wait`, give or take its `random`. */
  protected interval(wait: number, spread: number): number {
    return wait + Math.min(spread, wait) * (spread && 2 * this.scene.game.random() - 1);
  }

  protected setEnabled(isEnabled: boolean): void {
    if (isEnabled !== this.isEnabled) this.scene.world.record("enabled", this.entity, isEnabled);
    this.isEnabled = isEnabled;
  }

  enable(): void {
    this.setEnabled(true);
  }

  disable(): void {
    this.setEnabled(false);
  }
}

/** `trigger_multiple`, `trigger_once` and `trigger_relay`. */
export class MultiTrigger extends Trigger {
  #needsTriggerFirst = this.flag("triggerFirst");
  /** A circle of triggers ends where it began. */
  #isFiring = false;
  readonly #timing = new Timing(this.scene.world, this.entity, {
    delay: timingOf(this.keys).delay || undefined,
    wait: 0,
    uses: timingOf(this.keys).uses,
    fire: (activator) => {
      this.#isFiring = true;
      this.fire(this.flag("triggerWithSelf") ? this : activator && this.scene.bodyOf(activator));
      this.#isFiring = false;
    },
    spent: () => this.removeLater(),
  });

  protected notices({ entity }: Body): boolean {
    return noticesTouch(this.keys, entity.kind === "player");
  }

  protected override admits(activator: Body | undefined): boolean {
    const facing = dot(forwardOf(activator?.entity.angles ?? this.entity.angles), forwardOf(this.entity.angles));
    const looksAway =
      this.flag("facing") &&
      activator?.entity.kind === "player" &&
      facing < Math.cos(this.number("angleLimit", 30) * DEGREE);
    return super.admits(activator) && !looksAway;
  }

  #attempt(activator: Body | undefined): boolean {
    const { traits } = this.#timing;
    traits.wait = (traits.delay ?? 0) + this.interval(timingOf(this.keys).wait, this.number("random"));
    return !this.#isFiring && this.#timing.setOff(activator?.entity);
  }

  protected override respond(activator: Body | undefined): void {
    if (!this.admits(activator)) return;
    if (this.#needsTriggerFirst) this.#needsTriggerFirst = false;
    else this.#attempt(activator);
  }

  override touch(visitor: Body): void {
    if (this.#needsTriggerFirst || !this.notices(visitor) || !this.admits(visitor)) return;
    if (this.#attempt(visitor)) this.#needsTriggerFirst = this.flag("toggleTriggerFirst");
  }
}

/** `trigger_entityname`, which heeds one entity alone. */
export class NamedTrigger extends MultiTrigger {
  protected override notices(): boolean {
    return true;
  }

  protected override admits(activator: Body | undefined): boolean {
    return activator?.scripted.info.name === this.text("entityname");
  }
}

/** `trigger_timer`. It fires its targets, and never its function. */
export class TimerTrigger extends Trigger {
  #next: Timer | undefined;

  override begin(): void {
    super.begin();
    this.setEnabled(this.flag("start_on"));
  }

  protected override setEnabled(isOn: boolean): void {
    if (!isOn) this.#next = void this.#next?.cancel();
    else this.#next ??= this.after(this.number("delay"), () => this.#tick());
  }

  #tick(): void {
    const wait = this.number("wait", 1);
    if (wait >= 0)
      this.#next = this.after(Math.max(0.001, this.interval(wait, this.number("random", 1))), () => this.#tick());
    this.activateTargets(this);
  }

  protected override respond(activator: Body | undefined): void {
    const wanted = this.text(this.#next ? "offName" : "onName").toLowerCase();
    if (!wanted || wanted === activator?.scripted.info.name.toLowerCase()) this.setEnabled(!this.#next);
  }
}

/** `trigger_count`. */
export class CountTrigger extends Trigger {
  #count = 0;

  protected override respond(activator: Body | undefined): void {
    if (++this.#count < this.number("count", 1)) return;
    this.#count = this.flag("repeat") ? 0 : -Infinity;
    this.after(this.number("delay"), () => {
      this.fire(activator);
      if (this.#count < 0) this.removeLater();
    });
  }
}

/** `trigger_hurt`. */
export class HurtTrigger extends Trigger {
  #isOn = this.flag("on", true);
  #readyAt = 0;

  protected override respond(): void {
    this.#isOn = !this.#isOn;
  }

  override touch(visitor: Body): void {
    const { now } = this.scene.game;
    if (!this.#isOn || now < this.#readyAt) return;
    this.#readyAt = now + 1000 * this.number("delay", 1);
    harm(visitor, this.text("def_damage", "damage_painTrigger"));
    this.fire(visitor);
  }
}

/** `trigger_fade`. */
export class FadeTrigger extends Trigger {
  protected override respond(activator: Body | undefined): void {
    const [seconds, opacity = "1"] = [this.number("fadeTime", 0.5), this.text("fadeColor").trim().split(/\s+/)[3]];
    finish(this.scene.bridge.perform("fadeScreen", Number(opacity), seconds));
    this.after(seconds, () => this.activateTargets(activator));
  }
}

/** `trigger_touch`, which fires in each frame for each character or loose thing in it. */
export class TouchTrigger extends Trigger {
  override begin(): void {
    super.begin();
    this.scene.touchables.delete(this);
    this.setEnabled(this.flag("start_on"));
  }

  protected override setEnabled(isOn: boolean): void {
    this.scene.thinkers[isOn ? "add" : "delete"](this);
  }

  protected override respond(): void {
    this.setEnabled(!this.scene.thinkers.has(this));
  }

  override think(): boolean {
    const isLoose = ({ entity, lineage }: Body): boolean => entity.isCharacter || lineage.includes("idMoveable");
    const all = this.text("call")
      ? [...this.scene.world.present].filter(({ solid }) => solid).map((entity) => this.scene.bodyOf(entity))
      : [];
    const inside = all.filter((body) => isLoose(body) && meetsShape(this, boundsOfBody(body)));
    for (const body of inside) this.fire(body, body);
    return inside.length > 0;
  }
}
