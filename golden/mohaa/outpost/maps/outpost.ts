// A map that uses a script of its own mod, and one of the game's.

import {
  $,
  at,
  constArray,
  defineScript,
  exec,
  less,
  level,
  put,
  self,
  sizeOf,
  spawn,
  type Task,
  tell,
  thread,
  threadOn,
  toText,
  type Value,
  vec,
  waittill,
} from "xscript/runtime/mohaa";
import { siren, sound } from "../global/siren.js";

export function* main(): Task {
  exec("global/ambient.scr", "outpost");
  exec(siren);

  level.posts = constArray(
    constArray("gate", vec(0, 512, 16), 2),
    constArray("tower", vec(-256, 0, 240), 1),
  );

  yield* waittill(level, "spawn");
  for (let row = 1; row <= sizeOf(level.posts); row = (row + 1) | 0) {
    thread(man_post, at(level.posts, row));
  }
}

export function man_post(post: Value): void {
  for (let n = 0; less(n, at(post, 3)); n++) {
    const guard = spawn("Actor", "targetname", "guard", "origin", at(post, 2));
    guard.post = at(post, 1);
    level.guards = put(level.guards, at(post, 1), n, guard);
    threadOn(guard, watch);
  }
}

export function* watch(): Task {
  yield* waittill(self, "hasenemy");
  switch (toText(self.post)) {
    case "tower":
      thread(sound, 3);
      break;
    default:
      tell(self).say("den_alarm");
  }
  tell("guard").runto($("player"));
}

export const script = defineScript("maps/outpost.scr", main, {
  main,
  man_post,
  watch,
});
