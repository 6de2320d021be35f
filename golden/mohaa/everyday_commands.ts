// The commands that a mapper learns first, in a windmill that is being sabotaged.

import {
  abs,
  at,
  defineScript,
  engine,
  isalive,
  less,
  print,
  println,
  randomfloat,
  randomint,
  subtract,
  type Task,
  thread,
  typedScope,
  wait,
  waitframe,
  waitthread,
  waittill,
} from "xscript/runtime/mohaa";

const { $, level } = typedScope();

export function* main(): Task {
  yield* waittill(level, "spawn");
  thread(sails);
  thread(hoist);
  thread(wireless);
  yield* waitthread(sabotage);
}

export function sails(): void {
  $("sails").rotatex(12);
  $("millstone").rotatey(30);
  $("weathercock").rotatez(2.5);

  $("hatch").rotatexdown(80);
  $("hatch").rotatexup(10);
  $("hatch").rotatexdownto(270);
  $("hatch").rotatexupto(0);
  $("door").rotateydown(90);
  $("door").rotateyup(45);
  $("door").rotateydownto(180);
  $("door").rotateyupto(0);
  $("lever").rotatezdown(30);
  $("lever").rotatezup(60);
  $("lever").rotatezdownto(315);
  $("lever").rotatezupto(0);
  $("lever").move();
}

/** The sack goes once round the loft. */
export function* hoist(): Task {
  $("sack").moveup(96);
  $("sack").movenorth(32);
  $("sack").moveeast(32);
  yield* $("sack").waitmove();
  $("sack").moveforward(16);
  $("sack").moveleft(8);
  $("sack").moveright(8);
  $("sack").movebackward(16);
  yield* $("sack").waitmove();
  $("sack").movesouth(32);
  $("sack").movewest(32);
  $("sack").movedown(96);
  yield* $("sack").waitmove();
  $("sack").moveto($("cart"));
  $("sack").move();
  $("miller").moveto("walk", "cart");
}

export function* wireless(): Task {
  $("wireless").loopsound("static_hiss", 0.5);
  yield* wait(randomfloat(4) + 1);
  $("wireless").stoploopsound();
  $("wireless").playsound(`bulletin${randomint(3)}`);
  yield* wait(6);
  $("wireless").stopsound();
}

export function* sabotage(): Task {
  $("charge").hide();
  engine.iprintlnbold("Plant the charge under the millstone.");
  while (!$("player").istouching($("charge_spot"))) {
    yield* waitframe();
  }
  $("charge").show();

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
  $("charge").remove();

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
