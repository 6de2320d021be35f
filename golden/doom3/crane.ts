// A cargo crane, worked from a console: it lowers its hook, picks up what it finds, and carries that to the belt.

import {
  type Entity,
  entity,
  exists,
  f32,
  floatText,
  int,
  onNewGame,
  register,
  sys,
  type Task,
  thread,
  vec,
  vectorNegate,
  vectorScale,
  ZERO,
} from "xscript/runtime/doom3";

const MASK_SHOT_BOUNDINGBOX = 257;
const DOWN = -2;
const UP = -1;

export const HOOK_SPEED = 48; // units a second
export const HOOK_REACH = 256;
export const HOOK_SIZE = vec(8, 8, 8);
export const BELT_YAW = 90;

export let load: Entity | null = null; // what hangs from the hook
export let busy = false;

/** How far the hook can fall before it meets something. */
export function drop_height(): number {
  const from = entity("hook")?.getWorldOrigin() ?? ZERO;
  let to = from;

  to = { ...to, z: f32(to.z - HOOK_REACH) };
  return f32(
    HOOK_REACH *
      sys.trace(
        from,
        to,
        vectorNegate(HOOK_SIZE),
        HOOK_SIZE,
        MASK_SHOT_BOUNDINGBOX,
        entity("hook"),
      ),
  );
}

export function* move_hook(direction: number, distance: number): Task {
  entity("hook")?.speed(HOOK_SPEED);
  entity("hook")?.move(direction, distance);
  yield* sys.waitFor(entity("hook"));
}

export function* flash_beacon(): Task {
  sys.threadname("beacon");
  while (true) {
    entity("beacon")?.On();
    yield* sys.wait(0.3);
    entity("beacon")?.Off();
    yield* sys.wait(0.3);
  }
}

/** The console's button calls this. */
export function* fetch(): Task {
  if (busy) return;
  busy = true;
  thread(flash_beacon);

  const depth = drop_height();
  load = sys.getTraceEntity();
  yield* move_hook(DOWN, depth);
  if (!exists(load) || load === entity("world")) {
    entity("console")?.setGuiParm(
      "status",
      `Nothing at ${floatText(int(depth))} units`,
    );
  } else {
    load?.bind(entity("hook"));
    entity("console")?.setGuiParm(
      "status",
      "Lifting " + (load?.getName() ?? ""),
    );
  }
  yield* move_hook(UP, depth);

  entity("jib")?.rotateTo(vectorScale(vec(0, 1, 0), BELT_YAW));
  yield* sys.waitFor(entity("jib"));
  load?.unbind(); // harmless when there is no load

  sys.killthread("beacon");
  busy = false;
}

export function main(): void {
  entity("hook")?.bind(entity("jib"));
  entity("beacon")?.Off();
}

register({
  "dock::drop_height": drop_height,
  "dock::move_hook": move_hook,
  "dock::flash_beacon": flash_beacon,
  "dock::fetch": fetch,
  "dock::main": main,
});

onNewGame(() => {
  load = null;
  busy = false;
});
