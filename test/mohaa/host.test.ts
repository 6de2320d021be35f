import { expect, it } from "vitest";
import { convert } from "../../src/index.js";
import * as runtime from "../../src/runtime/mohaa/index.js";
import { Loader } from "../../src/simulate/loader.js";
import { Watchdog } from "../../src/simulate/watchdog.js";
import { readText } from "../support/suites.js";

async function scriptFrom(text: string) {
  const { files } = await convert({ "a.scr": text }, { format: false });
  return new Loader([{ path: "a.ts", text: files["a.ts"]!, origins: [] }], runtime, new Watchdog()).load("a.ts")
    .script as runtime.Script;
}

function play(game: runtime.Game, seconds: number) {
  for (let frame = 0; frame < seconds * 20; frame++) game.step(50);
}

it("runs the elevator in a host's own world", async () => {
  const warnings: string[] = [];
  const game = new runtime.Game({ host: { warn: (message) => warnings.push(message) } });
  const waitmove = () => runtime.suspend((wake) => game.scheduler.after(1000, wake));
  const stops: unknown[] = [];
  game.add("ScriptSlave", { moveto: (to) => stops.push(to), waitmove }, "lift");
  game.add("ScriptSlave", { waitmove }, "lift_gate");
  const [, yard] = [1, 2].map((stop) => game.add("Waypoint", {}, `lift_stop${stop}`));
  const [button] = [1, 2].map((stop) => game.add("TriggerUse", {}, `lift_call${stop}`));
  game.start(await scriptFrom(readText("golden/mohaa/elevator.scr")));

  game.notify(button!, "trigger");
  play(game, 1.5);
  expect([game.level.liftBusy, game.level.liftStop, stops.length, stops[0] === yard]).toEqual([1, 1, 1, true]);
  play(game, 2.5);
  expect([game.level.liftBusy, game.level.liftStop, warnings, game.idle]).toEqual([0, 2, [], true]);
});

it("converts fields, arguments, labels and results for the host", async () => {
  const seen: unknown[] = [];
  const game = new runtime.Game({
    host: {
      print: (text) => seen.push(text),
      iprintln: (text) => seen.push(text),
      missingScript: (...call) => void seen.push(call.slice(0, 3)),
    },
  });
  let onUse: runtime.Callback | undefined;
  const body = {
    origin: runtime.ZERO,
    health: 100,
    istouching: () => true,
    setthread: (label: runtime.Callback) => (onUse = label),
  };
  const trigger = game.add("Trigger", body, "t");
  game.start(
    await scriptFrom(`$t.origin = "1 2 3"
      print $t.health ($t istouching $t)
      iprintln "n=" 1.0
      $t setthread used
      thread global/ai.scr::wake 2.0
      end
      used:
      print self`),
  );
  onUse!(trigger);
  expect(body.origin).toEqual({ x: 1, y: 2, z: 3 });
  expect(seen).toEqual(["100.0001", "n=1.000", ["global/ai.scr", "wake", [2]], "t"]);
});
