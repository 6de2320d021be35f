// The commands that a mapper learns first, in a windmill that is being sabotaged.

import {
  $,
  abs,
  at,
  defineScript,
  engine,
  f32,
  isalive,
  less,
  level,
  print,
  println,
  randomfloat,
  randomint,
  subtract,
  type Task,
  tell,
  thread,
  wait,
  waitframe,
  waitthread,
  waittill,
} from "xscript/runtime/mohaa";

export function* main(): Task {
  yield* waittill(level, "spawn");
  thread(sails);
  thread(hoist);
  thread(wireless);
  yield* waitthread(sabotage);
}

export function sails(): void {
  tell("sails").rotatex(12);
  tell("millstone").rotatey(30);
  tell("weathercock").rotatez(2.5);

  tell("hatch").rotatexdown(80);
  tell("hatch").rotatexup(10);
  tell("hatch").rotatexdownto(270);
  tell("hatch").rotatexupto(0);
  tell("door").rotateydown(90);
  tell("door").rotateyup(45);
  tell("door").rotateydownto(180);
  tell("door").rotateyupto(0);
  tell("lever").rotatezdown(30);
  tell("lever").rotatezup(60);
  tell("lever").rotatezdownto(315);
  tell("lever").rotatezupto(0);
  tell("lever").move();
}

/** The sack goes once round the loft. */
export function* hoist(): Task {
  tell("sack").moveup(96);
  tell("sack").movenorth(32);
  tell("sack").moveeast(32);
  yield* tell("sack").waitmove();
  tell("sack").moveforward(16);
  tell("sack").moveleft(8);
  tell("sack").moveright(8);
  tell("sack").movebackward(16);
  yield* tell("sack").waitmove();
  tell("sack").movesouth(32);
  tell("sack").movewest(32);
  tell("sack").movedown(96);
  yield* tell("sack").waitmove();
  tell("sack").moveto($("cart"));
  tell("sack").move();
  tell("miller").moveto("walk", "cart");
}

export function* wireless(): Task {
  tell("wireless").loopsound("static_hiss", 0.5);
  yield* wait(f32(randomfloat(4) + 1));
  tell("wireless").stoploopsound();
  tell("wireless").playsound(`bulletin${randomint(3)}`);
  yield* wait(6);
  tell("wireless").stopsound();
}

export function* sabotage(): Task {
  tell("charge").hide();
  engine.iprintlnbold("Plant the charge under the millstone.");
  while (!tell("player").istouching($("charge_spot"))) {
    yield* waitframe();
  }
  tell("charge").show();

  for (let left = 10; left > 0; left--) {
    engine.locprint(280, 40, `${left} seconds`);
    yield* wait(1);
  }

  const height = abs(
    subtract(at($("player").origin, 2), at($("charge").origin, 2)),
  );
  if (
    less(height, 64) &&
    engine.sighttrace($("charge").origin, $("player").origin, 1)
  ) {
    engine.iprintln("That was close.");
  }
  tell("charge").remove();

  if (isalive($("miller"))) {
    engine.iprintln_noloc("The miller got out.");
    engine.teamwin("allies");
  } else {
    engine.iprintlnbold_noloc("The miller was inside.");
  }
  print("sabotage over at ");
  println(level.time);
}

export const script = defineScript("everyday_commands.scr", main, {
  main,
  sails,
  hoist,
  wireless,
  sabotage,
});
