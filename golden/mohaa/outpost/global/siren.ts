import {
  decrement,
  defineScript,
  greater,
  isTrue,
  type Task,
  typedScope,
  type Value,
  wait,
} from "xscript/runtime/mohaa";

const { $, level } = typedScope();

export function siren(): void {
  level.sirenOn = 0;
}

/** Wails a number of times, unless it already is. */
export function* sound(times: Value): Task {
  if (isTrue(level.sirenOn)) return;
  level.sirenOn = 1;
  while (true) {
    $("siren").playsound("siren_wail");
    yield* wait(4);
    times = decrement(times);
    if (greater(times, 0)) continue;
    break;
  }
  silence(); // falls through
}

/** Also for cutting it short. */
export function silence(): void {
  $("siren").stopsound();
  level.sirenOn = 0;
}

export const script = defineScript("global/siren.scr", siren, {
  sound,
  silence,
});
