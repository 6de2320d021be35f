// A freight lift between the cellar and the yard.
// The map has a script_object $lift, a waypoint for each stop, and a trigger_use at each landing.

import {
  $,
  defineScript,
  equals,
  isTrue,
  level,
  self,
  type Task,
  tell,
  threadOn,
  wait,
  waitthread,
  waittill,
} from "xscript/runtime/mohaa";

export function* main(): Task {
  level.liftStop = 1; // 1 is the cellar, 2 the yard
  level.liftBusy = 0;

  yield* waittill(level, "prespawn");
  tell("lift_gate").bind($("lift"));
  tell("lift").speed(48);

  for (let stop = 1; stop <= 2; stop++) {
    threadOn($(`lift_call${stop}`), landing, stop);
  }
}

/** Each landing's button brings the lift, or sends it away if it is already there. */
export function* landing(stop: number): Task {
  while (true) {
    yield* waittill(self, "trigger");
    if (isTrue(level.liftBusy)) {
      tell(self).playsound("lift_buzzer");
      continue;
    }

    if (equals(level.liftStop, stop)) {
      yield* waitthread(travel, (3 - stop) | 0);
    } else {
      yield* waitthread(travel, stop);
    }
  }
}

export function* travel(to: number): Task {
  level.liftBusy = 1;
  yield* waitthread(swing_gate, -90);

  tell("lift").loopsound("lift_motor");
  tell("lift").moveto($(`lift_stop${to}`));
  yield* tell("lift").waitmove();
  tell("lift").stoploopsound();
  level.liftStop = to;

  yield* waitthread(swing_gate, 90);
  yield* wait(0.5); // let the riders off
  level.liftBusy = 0;
}

export function* swing_gate(degrees: number): Task {
  tell("lift_gate").time(1.2);
  tell("lift_gate").rotateyup(degrees);
  yield* tell("lift_gate").waitmove();
}

export const script = defineScript("elevator.scr", main, {
  main,
  landing,
  travel,
  swing_gate,
});
