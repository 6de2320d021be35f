// A freight lift between the cellar and the yard.
// The map has a script_object $lift, a waypoint for each stop, and a trigger_use at each landing.

import {
  defineScript,
  isTrue,
  type Task,
  threadOn,
  typedScope,
  wait,
  waitthread,
  waittill,
} from "xscript/runtime/mohaa";

const { $, level, self } = typedScope({
  level: { liftStop: "number" },
  entities: { time: "command" },
});

export function* main(): Task {
  level.liftStop = 1; // 1 is the cellar, 2 the yard
  level.liftBusy = 0;

  yield* waittill(level, "prespawn");
  $("lift_gate").bind($("lift"));
  $("lift").speed(48);

  for (let stop = 1; stop <= 2; stop++) {
    threadOn($(`lift_call${stop}`), landing, stop);
  }
}

/** Each landing's button brings the lift, or sends it away if it is already there. */
export function* landing(stop: number): Task {
  while (true) {
    yield* waittill(self, "trigger");
    if (isTrue(level.liftBusy)) {
      self.playsound("lift_buzzer");
      continue;
    }

    if (level.liftStop == stop) {
      yield* waitthread(travel, (3 - stop) | 0);
    } else {
      yield* waitthread(travel, stop);
    }
  }
}

export function* travel(to: number): Task {
  level.liftBusy = 1;
  yield* waitthread(swing_gate, -90);

  $("lift").loopsound("lift_motor");
  $("lift").moveto($(`lift_stop${to}`));
  yield* $("lift").waitmove();
  $("lift").stoploopsound();
  level.liftStop = to;

  yield* waitthread(swing_gate, 90);
  yield* wait(0.5); // let the riders off
  level.liftBusy = 0;
}

export function* swing_gate(degrees: number): Task {
  $("lift_gate").time(1.2);
  $("lift_gate").rotateyup(degrees);
  yield* $("lift_gate").waitmove();
}

export const script = defineScript("elevator.scr", main, {
  main,
  landing,
  travel,
  swing_gate,
});
