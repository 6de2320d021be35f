// A map that uses a script of its own mod, and one of the game's.

import {
  asArray,
  constArray,
  defineScript,
  type Elements,
  exec,
  less,
  put,
  type Task,
  thread,
  threadOn,
  toText,
  typedScope,
  vec,
  waittill,
} from "xscript/runtime/mohaa";
import { siren, sound } from "../global/siren.js";

const { $, level, self, spawn, takes } = typedScope({
  level: { posts: "array" },
});

export function* main(): Task {
  exec("global/ambient.scr", "outpost");
  exec(siren);

  level.posts = asArray(
    constArray(
      constArray("gate", vec(0, 512, 16), 2),
      constArray("tower", vec(-256, 0, 240), 1),
    ),
  );

  yield* waittill(level, "spawn");
  for (let row = 1; row <= level.posts.size; row = (row + 1) | 0) {
    thread(man_post, level.posts[row]);
  }
}

export function man_post(post: Elements): void {
  for (let n = 0; less(n, post[3]); n++) {
    const guard = spawn("Actor", "targetname", "guard", "origin", post[2]);
    guard.post = post[1];
    level.guards = put(level.guards, post[1], n, guard);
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
      self.say("den_alarm");
  }
  $("guard").runto($("player"));
}

export const script = defineScript("maps/outpost.scr", main, {
  main,
  man_post: takes(man_post, "array"),
  watch,
});
