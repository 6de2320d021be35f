import { FRAME } from "../../engines/mohaa/units.js";
import { AXES, type Triple } from "../../engines/units.js";
import { add, anglesOf, forwardOf, subtract, tripleOf } from "../../levels/geometry.js";
import { overlap, shifted, sizeOf } from "../../levels/solids.js";
import type { Occurrence } from "../scenario/events.js";
import type { Entity } from "../world/entity.js";
import { place } from "../world/motion.js";
import { below, boxOf, fits, grown, POINT, slide, sweep } from "./collision.js";
import { UNIT, type Behaviour, type Scene } from "./scene.js";
import { Player } from "./stock/characters.js";

const EYE_HEIGHT = 82;
const SIDES = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
  [-1, -1],
  [-1, 1],
  [1, -1],
  [1, 1],
] as const;
/** Parts of a box's width, from its middle. */
const SHIFTS = [0, -0.25, 0.25, -0.5, 0.5];

interface Stance {
  readonly position: Triple;
  readonly angles: Triple;
  /** What pressing the use key reaches from there. */
  readonly reached: readonly Behaviour[];
}

/** Takes players to where a scenario's events happen, and lets triggers feel whoever is in them. */
export class Visits {
  readonly #scene: Scene;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  get idle(): boolean {
    const isSettled = (visitor: Entity): boolean => this.#playerOf(visitor)?.isAtRest ?? true;
    return this.#visitors.every((visitor) => isSettled(visitor) && this.#feeling(visitor).length === 0);
  }

  step(seconds: number): void {
    for (const visitor of this.#visitors) {
      this.#playerOf(visitor)?.advance(seconds);
      for (const each of this.#feeling(visitor)) each.touch(visitor);
    }
  }

  /** False for what needs no player's body. */
  perform({ action, subject, other, event }: Occurrence): boolean {
    const [player, stock] = [other && this.#playerOf(other), this.#scene.stock.get(subject)];
    if (!player || !stock || subject === other || event.afar) return false;
    if (action === "use") this.#use(player, stock);
    else if (action === "enter") this.#put(player, this.#inside(player.entity, subject));
    else if (action === "exit") this.#put(player, this.#outside(player, subject));
    else if ((action === "touch" || action === "cross" || action === "take") && !subject.solid) {
      this.#put(player, this.#inside(player.entity, subject));
      this.#scene.post(FRAME, () => this.#put(player, this.#outside(player, subject)));
    } else if (action === "damage" && !subject.vulnerable) return true;
    else return false;
    return true;
  }

  /** Actors do not walk, so only a scenario brings one into a trigger. */
  get #visitors(): Entity[] {
    const visitors: Entity[] = [];
    for (const entity of this.#scene.world.present)
      if (entity.kind === "player" ? entity.health > 0 : entity.kind === "projectile") visitors.push(entity);
    return visitors;
  }

  #playerOf(entity: Entity): Player | undefined {
    const stock = this.#scene.stock.get(entity);
    return stock instanceof Player ? stock : undefined;
  }

  #feeling(visitor: Entity): Behaviour[] {
    const found: Behaviour[] = [];
    for (const each of this.#scene.stock.values()) if (each.feels(visitor)) found.push(each);
    return found;
  }

  #put(player: Player, position: Triple, angles?: Triple): void {
    player.velocity = tripleOf([]);
    place(this.#scene.world, player.entity, { ...position }, angles);
  }

  /** How many triggers, other than the subject, he would set off there. */
  #strays(visitor: Entity, position: Triple, subject?: Entity): number {
    const here = visitor.position;
    visitor.position = position;
    const count = this.#feeling(visitor).filter(({ entity }) => entity !== subject && !entity.solid).length;
    visitor.position = here;
    return count;
  }

  /** The lowest free place, as near the middle as can be. */
  #inside(visitor: Entity, { bounds, centre }: Entity): Triple {
    const size = sizeOf(bounds);
    const rise = Math.max(UNIT, size.z / 256);
    for (const across of SHIFTS)
      for (const along of SHIFTS)
        for (let z = bounds.min.z + UNIT / 8; z <= bounds.max.z + 2 * UNIT; z += rise) {
          const position = { x: centre.x + across * size.x, y: centre.y + along * size.y, z };
          if (fits(this.#scene, visitor, position)) return position;
        }
    return centre;
  }

  /** His start, unless that is in it, blocked or in a trigger. */
  #outside({ entity, home }: Player, subject: Entity): Triple {
    const isClear = (position: Triple): boolean =>
      !overlap(shifted(boxOf(entity), position), subject.bounds) && this.#strays(entity, position) === 0;
    if (isClear(home) && fits(this.#scene, entity, home)) return home;
    const places = this.#around(entity, subject, 32);
    return places.find(isClear) ?? places[0] ?? home;
  }

  /** The free places beside it: first those on the ground, and then those in the air. */
  #around(visitor: Entity, { bounds, centre }: Entity, gap: number): Triple[] {
    const [size, margin] = [sizeOf(bounds), visitor.size.x / 2 + (gap + 2) * UNIT];
    const beside = (...drops: number[]): Triple[] =>
      SIDES.flatMap(([x, y]) => {
        const side = add(centre, { x: x * (size.x / 2 + margin), y: y * (size.y / 2 + margin), z: 0 });
        return drops.map((drop) => below(side, drop));
      }).filter((position) => fits(this.#scene, visitor, position));
    const grounded = beside(0, EYE_HEIGHT)
      .map((position) => slide(this.#scene, visitor, position, below(position, size.z / 2 / UNIT + 130)))
      .flatMap(({ fraction, position }) => (fraction < 1 ? position : []));
    return [...grounded, ...beside(EYE_HEIGHT, 48)];
  }

  #stance(visitor: Entity, position: Triple, aim: Triple): Stance {
    const eye = below(position, -EYE_HEIGHT);
    const angles = anglesOf(subtract(aim, eye));
    const { x, y, z } = forwardOf(angles);
    const end = add(eye, { x: x * 64, y: y * 64, z: z * (z < 0 ? 88 : 40) }, UNIT);
    const stop = sweep(this.#scene, eye, end, grown(POINT, 4 * UNIT), (other) => other !== visitor).position;
    const hand = grown(shifted(POINT, stop), 18 * UNIT);
    const reached = [...this.#scene.stock.values()].filter(
      ({ entity }) => entity !== visitor && overlap(entity.bounds, hand),
    );
    return { position, angles, reached };
  }

  /** He stands where he reaches it, and as little else as he can. What he cannot help reaching is used too. */
  #use(player: Player, stock: Behaviour): void {
    const [visitor, subject] = [player.entity, stock.entity];
    const { min, max } = subject.bounds;
    const nearest = (to: Triple): Triple =>
      tripleOf(AXES.map((axis) => Math.min(max[axis], Math.max(min[axis], to[axis]))));
    let best: (Stance & { readonly cost: number }) | undefined;
    for (const position of [24, 40, 8].flatMap((gap) => this.#around(visitor, subject, gap))) {
      for (const aim of [subject.centre, nearest(below(position, -EYE_HEIGHT))]) {
        const stance = this.#stance(visitor, position, aim);
        const cost = 100 * this.#strays(visitor, position, subject) + stance.reached.length;
        if (stance.reached.includes(stock) && cost < (best?.cost ?? Infinity)) best = { ...stance, cost };
      }
      if (best?.cost === 1) break;
    }
    if (best) this.#put(player, best.position, best.angles);
    for (const each of best?.reached ?? [stock]) each.use(visitor);
  }
}
