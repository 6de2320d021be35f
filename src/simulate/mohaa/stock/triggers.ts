import { FRAME } from "../../../engines/mohaa/units.js";
import { descendsFrom, headingOf } from "../../../engines/mohaa/spawning.js";
import { add, dot, forwardOf, normalize, scale, subtract } from "../../../levels/geometry.js";
import { isTouchable, TRIGGER, TRIGGER_FLAGS, usesByCount, usesOf } from "../../../levels/mohaa/stock.js";
import { overlap } from "../../../levels/solids.js";
import { DEGREE } from "../../../runtime/core/numbers.js";
import type { Callback } from "../../../runtime/mohaa/index.js";
import type { Entity } from "../../world/entity.js";
import { below, grown } from "../collision.js";
import { inGameUnits, UNIT } from "../scene.js";
import { Thing, type Making } from "./thing.js";

export class Trigger extends Thing {
  protected isTouchable: boolean;
  protected wait = TRIGGER.wait;
  protected uses: number;
  #delay = 0;
  #readyAt = -Infinity;
  #isEdgeTriggered = false;
  /** The cosine of the angle within which a visitor must come, once the trigger has a heading. */
  #cone = 0.5;
  #hasHeading = false;
  #message = "";
  #thread: Callback | undefined;
  #activator: Entity | undefined;

  constructor(making: Making) {
    super(making);
    this.uses = usesOf(this.className);
    this.isTouchable = isTouchable(this.className, this.spawnflags);
    this.entity.vulnerable = this.has(TRIGGER_FLAGS.shot);
    this.define({
      wait: (seconds: number) => void (this.wait = seconds),
      delay: (seconds: number) => void (this.#delay = seconds),
      cnt: (count: number) => void (this.uses = usesByCount(count)),
      cone: (degrees: number) => void (this.#cone = Math.cos(degrees * DEGREE)),
      edgetriggered: (isSo: boolean) => void (this.#isEdgeTriggered = isSo),
      message: (text: string) => void (this.#message = text),
      setthread: (start: Callback) => void (this.#thread = start),
      notsolid: () => void (this.isTouchable = this.entity.solid = false),
      activatetrigger: (other = this.scene.worldspawn) => this.fireTargets(other),
      triggerthread: () => this.#startThread(undefined),
      get_activator: () => this.#activator ?? null,
    });
  }

  override get hasSubstance(): boolean {
    return this.has(TRIGGER_FLAGS.shot);
  }

  override feels(visitor: Entity): boolean {
    if (!this.isTouchable || !this.entity.enabled || this.uses <= 0 || !this.answers(visitor)) return false;
    return overlap(grown(this.entity.bounds, this.isBrush ? 0 : 2 * UNIT), visitor.bounds);
  }

  override touch(other: Entity): void {
    if (!this.isTouchable || !this.#isReady() || !this.answers(other)) return;
    const approach = normalize(subtract(this.entity.position, other.position));
    if (this.#hasHeading && dot(approach, forwardOf(this.heading)) < this.#cone) this.#rest(1);
    else this.#fire(other);
  }

  override use(other: Entity): void {
    if (this.#is("TriggerUse") && this.#isReady() && this.answers(other)) this.#fire(other);
  }

  override activate(other: Entity): void {
    if (this.#is("TriggerUse")) this.scene.game.host.warn?.("a trigger_use answers only to being used");
    else if (this.#isReady() && (other === this.scene.worldspawn || this.answers(other))) this.#fire(other);
  }

  override damage(amount: number, attacker: Entity): void {
    const { entity } = this;
    if (!entity.vulnerable || (entity.maxHealth > 0 && entity.health <= 0)) return;
    if (entity.maxHealth > 0) entity.health -= Math.trunc(amount);
    if (entity.health <= 0) this.activate(attacker);
    this.scene.signal(entity, "damage");
  }

  protected override head(angle: number): void {
    super.head(angle);
    this.#hasHeading = true;
  }

  protected answers({ kind }: Entity): boolean {
    if (kind === "player") return !this.has(TRIGGER_FLAGS.notPlayers);
    return kind === "character"
      ? this.has(TRIGGER_FLAGS.actors)
      : kind === "projectile" && this.has(TRIGGER_FLAGS.projectiles);
  }

  /** What its class adds to firing. */
  protected affect(_activator: Entity): void {}

  protected get targets(): Entity[] {
    return this.scene.named(this.entity.keys.get("target"));
  }

  protected fireTargets(activator: Entity): void {
    const { scene, entity } = this;
    this.#activator = activator;
    if (this.#message && activator.kind === "player") scene.perform("showText", this.#message);
    for (const victim of scene.named(entity.keys.get("killtarget"))) this.removeIn(0, victim);
    for (const target of this.targets) scene.world.emit("trigger", target, activator);
  }

  #is(ancestor: string): boolean {
    return descendsFrom(this.className, ancestor);
  }

  /** The game's clock is a float, whose rounding decides the frame in which a wait ends. */
  get #now(): number {
    return Math.fround(this.scene.game.now / 1000);
  }

  #rest(seconds: number): void {
    this.#readyAt = Math.fround(this.#now + Math.fround(seconds));
  }

  /** Asking an edge-triggered one too early starts its wait again. */
  #isReady(): boolean {
    if (!this.entity.enabled || this.uses <= 0) return false;
    const isEarly = this.#now < this.#readyAt;
    if (isEarly && this.#isEdgeTriggered) this.#rest(this.wait);
    return !isEarly;
  }

  #fire(activator: Entity): void {
    const { entity, scene } = this;
    if (!entity.vulnerable && this.className !== "TriggerAll") this.#rest(this.wait);
    const stages = [this.affect, this.fireTargets, this.#startThread];
    for (const stage of stages) scene.post(this.#delay, () => entity.removed || stage.call(this, activator));
    if (--this.uses <= 0) this.removeIn(this.#delay + FRAME);
  }

  #startThread(activator: Entity | undefined): void {
    const { entity, scene } = this;
    scene.signal(entity, "trigger", activator);
    if (!entity.removed) this.#thread?.(scene.scripted(entity), activator && scene.scripted(activator));
  }
}

export class HurtTrigger extends Trigger {
  #amount = 10;

  constructor(making: Making) {
    super(making);
    this.define({ damage: (amount: number) => void (this.#amount = Math.trunc(amount)) });
  }

  protected override affect(activator: Entity): void {
    this.scene.perform("damage", activator, this.#amount, this.entity);
  }
}

/** Hurts its targets, where others set theirs off. */
export class DamageTrigger extends Trigger {
  #amount = 0;

  constructor(making: Making) {
    super(making);
    this.define({ damage: (amount: number) => void (this.#amount = Math.trunc(amount)) });
  }

  protected override fireTargets(activator: Entity): void {
    for (const target of this.targets)
      this.scene.perform("damage", target, this.#amount || target.health + 1, activator);
  }
}

export class PushTrigger extends Trigger {
  #speed = 1000;

  constructor(making: Making) {
    super(making);
    this.define({
      speed: (speed: number) => void (this.#speed = speed),
      angle: (angle: number) => void (this.heading = headingOf(angle)),
    });
  }

  protected override affect(activator: Entity): void {
    const pushed = this.scene.stock.get(activator);
    if (!(pushed instanceof Thing)) return;
    const [target] = this.targets;
    if (target) {
      const way = inGameUnits(subtract(target.position, activator.position));
      const seconds = Math.max(Math.hypot(way.x, way.y) / this.#speed, FRAME);
      const lift = (Number(this.scene.perform("gravity")) * seconds) / 2;
      pushed.velocity = add(scale(way, 1 / seconds), { x: 0, y: 0, z: lift });
    } else if (this.className === "TriggerPushAny") pushed.velocity = scale(forwardOf(this.entity.angles), this.#speed);
    else {
      const way = forwardOf(this.heading);
      pushed.velocity = add(pushed.velocity, way, this.#speed - dot(way, pushed.velocity));
    }
  }
}

export class Teleporter extends Trigger {
  #isBusy = false;
  #afterwards: Callback | undefined;

  constructor(making: Making) {
    super(making);
    this.define({ teleportthread: (start: Callback) => void (this.#afterwards = start) });
  }

  protected override affect(traveller: Entity): void {
    const { entity, scene } = this;
    if (this.#isBusy || traveller === scene.worldspawn) return;
    if (this.has(TRIGGER_FLAGS.noEffects)) return this.#send(traveller);
    this.#isBusy = true;
    scene.perform("setPosition", traveller, inGameUnits({ ...entity.position, z: entity.bounds.min.z }));
    scene.post(4, () => this.#send(traveller));
    scene.post(5.75, () => (this.#isBusy = false));
  }

  #send(traveller: Entity): void {
    const { scene } = this;
    const [[goal], sent] = [this.targets, scene.stock.get(traveller)];
    if (!goal) return scene.game.host.warn?.("this trigger_teleport has no destination");
    scene.perform("setPosition", traveller, inGameUnits(below(goal.position, -1)));
    scene.perform("setAngles", traveller, scene.perform("angles", goal));
    const speed = scene.stock.get(goal)?.className === "TeleporterDestination" ? 400 : 0;
    if (sent instanceof Thing) sent.velocity = scale(forwardOf(goal.angles), speed);
    this.#afterwards?.(scene.scripted(this.entity));
  }
}

export class ExitTrigger extends Trigger {
  protected override affect(): void {
    this.scene.perform("endLevel");
  }
}

export class SecretTrigger extends Trigger {
  override settle(): void {
    this.#count("total_secrets");
  }

  protected override affect(): void {
    this.#count("found_secrets");
  }

  #count(field: string): void {
    const { level } = this.scene.game;
    level[field] = Number(level[field]) + 1;
  }
}

/** A player takes it by touch or use. Health heals by its amount in hundredths, and stays where it would be wasted. */
export class Item extends Trigger {
  #amount: number | undefined;

  constructor(making: Making) {
    super(making);
    this.define({ amount: (amount: number) => void (this.#amount = amount) });
  }

  override settle(): void {
    this.shape({ x: -12, y: -12, z: -2 }, { x: 12, y: 12, z: 12 });
    if (this.className === "Health" && this.scene.isOnLevel) this.dropToFloor(256);
  }

  override use(other: Entity): void {
    this.activate(other);
  }

  protected override answers({ kind }: Entity): boolean {
    return kind === "player";
  }

  protected override affect(taker: Entity): void {
    const { entity, scene, model } = this;
    if (taker.kind !== "player") return;
    if (this.className !== "Health") scene.perform("giveInventory", taker, model, this.#amount ?? 1);
    else if (taker.health >= taker.maxHealth) return;
    else {
      const inName = Number(/item_(\d+)_health/i.exec(model)?.[1] ?? 20);
      scene.perform("heal", taker, ((this.#amount ?? inName) / 100) * taker.maxHealth);
    }
    this.uses = 0;
    if (this.className !== "Health") scene.signal(entity, "pickup", taker);
    this.removeIn(FRAME);
  }
}
