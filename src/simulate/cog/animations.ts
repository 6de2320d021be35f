import type { Entity } from "../world/entity.js";
import type { World } from "../world/world.js";

/** The world has no materials, so each is taken to have this many cels. */
const CELS = 16;
const [LOOPS, SKIPS_ONE, SKIPS_TWO, ENDS_AT_FIRST] = [0x1, 0x2, 0x4, 0x8];
const FIRST_HANDLE = 0x10000;

export interface Animation {
  /** A surface, a thing, or the name of a material. */
  readonly subject: Entity | string;
  /** Shows it as it is after so many seconds. False once it is over. */
  show?(seconds: number): boolean;
  stopped?(): void;
}

/** The cel that is shown after some seconds, and whether more follow. None is shown before the first step. */
export function celAfter(seconds: number, rate: number, flags: number): [cel: number | undefined, goesOn: boolean] {
  const steps = Math.floor((seconds * 1000 + 1e-6) / Math.max(1, Math.trunc(1000 / (rate > 0 ? rate : 15))));
  const cel = steps + (flags & SKIPS_TWO ? 2 : flags & SKIPS_ONE ? 1 : 0);
  if (cel < CELS) return [steps > 0 ? cel : undefined, true];
  if (!(flags & LOOPS)) return [flags & ENDS_AT_FIRST ? 0 : CELS - 1, false];
  const first = flags & SKIPS_ONE ? 1 : flags & SKIPS_TWO ? 2 : 0;
  return [first + ((cel - first) % (CELS - first)), true];
}

/** The cels, lights and slides that go on by themselves. */
export class Animations {
  readonly #world: World;
  readonly #running = new Map<number, Animation & { readonly start: number }>();
  #next = FIRST_HANDLE;

  constructor(world: World) {
    this.#world = world;
  }

  start(animation: Animation): number {
    this.#running.set(this.#next, { ...animation, start: this.#world.time });
    return this.#next++;
  }

  /** -1 if it has none. */
  of(subject: Entity): number {
    return [...this.#running].find(([, animation]) => animation.subject === subject)?.[0] ?? -1;
  }

  stop(handle: number): void {
    this.#running.get(handle)?.stopped?.();
    this.#running.delete(handle);
  }

  advanceTo(time: number): void {
    for (const [handle, animation] of this.#running)
      if (animation.show?.(time - animation.start) === false) this.#running.delete(handle);
  }
}
