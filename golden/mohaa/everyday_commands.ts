// The commands that a mapper learns first, in a windmill that is being sabotaged.

import {
  $ as _,
  abs,
  at,
  defineScript,
  engine,
  f32,
  isalive,
  isTrue,
  less,
  level,
  print,
  println,
  randomfloat,
  randomint,
  type Script,
  subtract,
  type Task,
  tell,
  thread,
  type Value,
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
  tell(_("sails")).rotatex(12);
  tell(_("millstone")).rotatey(30);
  tell(_("weathercock")).rotatez(2.5);

  tell(_("hatch")).rotatexdown(80);
  tell(_("hatch")).rotatexup(10);
  tell(_("hatch")).rotatexdownto(270);
  tell(_("hatch")).rotatexupto(0);
  tell(_("door")).rotateydown(90);
  tell(_("door")).rotateyup(45);
  tell(_("door")).rotateydownto(180);
  tell(_("door")).rotateyupto(0);
  tell(_("lever")).rotatezdown(30);
  tell(_("lever")).rotatezup(60);
  tell(_("lever")).rotatezdownto(315);
  tell(_("lever")).rotatezupto(0);
  tell(_("lever")).move();
}

/** The sack goes once round the loft. */
export function* hoist(): Task {
  tell(_("sack")).moveup(96);
  tell(_("sack")).movenorth(32);
  tell(_("sack")).moveeast(32);
  yield* tell(_("sack")).waitmove();
  tell(_("sack")).moveforward(16);
  tell(_("sack")).moveleft(8);
  tell(_("sack")).moveright(8);
  tell(_("sack")).movebackward(16);
  yield* tell(_("sack")).waitmove();
  tell(_("sack")).movesouth(32);
  tell(_("sack")).movewest(32);
  tell(_("sack")).movedown(96);
  yield* tell(_("sack")).waitmove();
  tell(_("sack")).moveto(_("cart"));
  tell(_("sack")).move();
  tell(_("miller")).moveto("walk", "cart");
}

export function* wireless(): Task {
  tell(_("wireless")).loopsound("static_hiss", 0.5);
  yield* wait(f32(randomfloat(4) + 1));
  tell(_("wireless")).stoploopsound();
  tell(_("wireless")).playsound("bulletin" + String(randomint(3)));
  yield* wait(6);
  tell(_("wireless")).stopsound();
}

export function* sabotage(): Task {
  let left = 0;
  tell(_("charge")).hide();
  engine.iprintlnbold("Plant the charge under the millstone.");
  while (!isTrue(tell(_("player")).istouching(_("charge_spot")))) {
    yield* waitframe();
  }
  tell(_("charge")).show();

  for (left = 10; left > 0; left--) {
    engine.locprint(280, 40, String(left) + " seconds");
    yield* wait(1);
  }

  const height: Value = abs(
    subtract(at(_("player").origin, 2), at(_("charge").origin, 2)),
  );
  if (
    less(height, 64) &&
    isTrue(engine.sighttrace(_("charge").origin, _("player").origin, 1))
  ) {
    engine.iprintln("That was close.");
  }
  tell(_("charge")).remove();

  if (isalive(_("miller"))) {
    engine.iprintln_noloc("The miller got out.");
    engine.teamwin("allies");
  } else {
    engine.iprintlnbold_noloc("The miller was inside.");
  }
  print("sabotage over at ");
  println(level.time);
}

export const script: Script = defineScript("everyday_commands.scr", main, {
  main,
  sails,
  hoist,
  wireless,
  sabotage,
});
