import { Game, suspend } from "xscript/runtime/mohaa";
import { script } from "./elevator.js";
import { sound } from "./outpost/global/siren.js";
import { script as outpost } from "./outpost/maps/outpost.js";

const stops: (() => void)[] = [];
const game = new Game({ host: { iprintln: console.log, warn: console.log }, scripts: [script, outpost] });
const button = game.add("TriggerUse", {}, "cellar_button");
game.add("TriggerUse", {}, "yard_button");
for (const name of ["cellar_stop", "yard_stop"]) game.add("ScriptSlave", {}, name);
game.add("ScriptSlave", { rotateyup: (degrees) => console.log("gate", degrees) }, "lift_gate");
game.add("ScriptSlave", { waitmove: () => suspend((wake) => stops.push(wake)) }, "lift");
game.add("ScriptSlave", { playsound: (name) => console.log(name, "at", game.now) }, "siren");
game.start(script);

game.step(16);
game.notify(button, "trigger");
game.thread(sound, null, 2);
for (let frame = 0; frame < 200; frame++) {
  game.step(50);
  if (frame % 20 === 0) stops.shift()?.();
}
console.log("stop", game.level.liftStop, "busy", game.level.liftBusy);
