import type { Triple } from "../../engines/units.js";
import { add, dot, subtract } from "../../levels/geometry.js";
import type { Hit, Plane } from "../../levels/solids.js";
import type { Entity } from "../world/entity.js";
import type { World } from "../world/world.js";
import { is } from "../../levels/cog/keys.js";
import type { Mail } from "./mail.js";

/** In metres: how far a place may be off a surface, and still count as on it. */
const SLACK = 1e-3;
const MOST_CROSSINGS = 64;

/** One of a sector's surfaces. */
export interface Side {
  readonly surface: Entity;
  /** It faces into the sector. */
  readonly plane: Plane;
  readonly edges: readonly Plane[];
  readonly beyond: Entity | undefined;
}

export interface SideHit extends Hit {
  readonly side: Side;
}

/** The adjoins that a line goes through, and the surface that ends it. */
export interface Passage {
  readonly crossings: readonly SideHit[];
  readonly wall: SideHit | undefined;
}

export function heightOver({ normal, distance }: Plane, place: Triple): number {
  return dot(normal, place) - distance;
}

/** Where a sphere on a line reaches a side that it is heading for. */
function reach(side: Side, start: Triple, end: Triple, radius: number): SideHit | undefined {
  const [from, to] = [heightOver(side.plane, start), heightOver(side.plane, end)];
  if (to >= radius || to >= from - 1e-12 || from < -SLACK) return undefined;
  const fraction = Math.max(0, (from - radius) / (from - to));
  const place = add(start, subtract(end, start), fraction);
  const isOnIt = side.edges.every((edge) => heightOver(edge, place) <= SLACK);
  if (isOnIt) return { side, fraction, normal: side.plane.normal };
  return radius > 0 ? reach(side, start, end, 0) : undefined;
}

/** A level's sectors. A thing stays in its sector until it crosses an adjoin or is put in another, wherever it is. */
export class Sectors {
  readonly all: readonly Entity[];
  readonly #world: World;
  readonly #mail: Mail;
  readonly #sides = new Map<Entity, readonly Side[]>();
  readonly #homes = new Map<Entity, Entity>();
  readonly #things = new Map<Entity, Entity[]>();

  constructor(world: World, mail: Mail, all: readonly Entity[]) {
    this.#world = world;
    this.#mail = mail;
    this.all = all;
    for (const sector of all) this.#things.set(sector, []);
  }

  of(thing: Entity): Entity | undefined {
    return this.#homes.get(thing);
  }

  at(place: Triple): Entity | undefined {
    return this.all.find((sector) => sector.encloses(place));
  }

  /** The latest to come is the first. Undefined for a zone that is none of the level's. */
  thingsIn(sector: Entity): readonly Entity[] | undefined {
    return this.#things.get(sector);
  }

  sidesOf(sector: Entity): readonly Side[] {
    const known = this.#sides.get(sector);
    if (known) return known;
    const sides = this.#world.linked(sector, "surface").flatMap((surface) => {
      const [plane, , ...edges] = surface.placed?.hull?.planes ?? [];
      const [beyond] = this.#world.linked(surface, "adjoin").flatMap((other) => this.#world.linked(other, "sector"));
      return plane ? { surface, plane, edges, beyond } : [];
    });
    this.#sides.set(sector, sides);
    return sides;
  }

  /** With no sector, it only leaves. */
  put(thing: Entity, sector: Entity | undefined, silently = false): void {
    const [old, isHeard] = [this.of(thing), !silently && !is(thing, "disabled")];
    if (old === sector) return;
    if (old && isHeard) this.#mail.send(old, "exited", thing);
    // A handler may have sent it elsewhere.
    if (this.of(thing) !== old && sector) return;
    const left = this.#things.get(this.of(thing) ?? thing);
    left?.splice(left.indexOf(thing), 1);
    this.#homes.delete(thing);
    if (!sector || !this.#things.get(sector)?.unshift(thing)) return;
    this.#homes.set(thing, sector);
    if (isHeard) this.#mail.send(sector, "entered", thing);
  }

  /** Follows a sphere from sector to sector. */
  follow(first: Entity, start: Triple, end: Triple, radius: number, stops: (side: Side) => boolean): Passage {
    const crossings: SideHit[] = [];
    let wall: SideHit | undefined;
    for (let sector: Entity | undefined = first; sector && crossings.length < MOST_CROSSINGS;) {
      let exit: SideHit | undefined;
      for (const side of this.sidesOf(sector)) {
        if (heightOver(side.plane, end) >= radius) continue;
        const isWall = stops(side);
        const hit = isWall || side.beyond ? reach(side, start, end, isWall ? radius : 0) : undefined;
        if (hit && isWall && hit.fraction < (wall?.fraction ?? Infinity)) wall = hit;
        if (hit && !isWall && hit.fraction < (exit?.fraction ?? Infinity)) exit = hit;
      }
      if (!exit || (wall && wall.fraction <= exit.fraction)) break;
      crossings.push(exit);
      sector = exit.side.beyond;
    }
    return { crossings, wall };
  }
}
