// The exit opens once the nest is empty.

import "../script/doom_main.js";
import {
  asObject,
  entity,
  floatText,
  register,
  sys,
  type Task,
} from "xscript/runtime/doom3";
import { crawlers_alive, monster_crawler } from "../script/monster_crawler.js";

export function* main(): Task {
  const queen = asObject(entity("queen"), monster_crawler);

  yield* sys.wait(1);
  while (crawlers_alive > 0) {
    yield* sys.wait(0.5);
  }
  sys.println(`The queen bit ${floatText(queen?.bites ?? 0)} times`);
  sys.trigger(entity("exit_door"));
}

register({ main });
