import { Game, suspend } from "xscript/runtime/doom3";
import "./outpost/script/doom_main.js";
import "./outpost/maps/nest.js";
import { busy } from "./crane.js";

const stops: (() => void)[] = [];
const game: Game = new Game({
  host: {
    print: console.log,
    sys: { waitFor: () => suspend((wake) => stops.push(wake)) },
    entities: {
      move: (self, direction, distance) => console.log("move", self.info.name, direction, distance),
      bind: (self, master) => console.log("bind", self.info.name, master?.info.name),
      ammoInClip: () => 12,
      launchProjectiles: (self) => console.log("shot from", self.info.name, "at", game.now),
    },
  },
});
for (const name of ["hook", "jib", "beacon", "barrel", "console"]) game.spawn({ name });
const gun = game.spawn({ name: "gun", scriptobject: "weapon_rivetgun" });
game.call("doom_main");
game.call("dock::main");
game.call("dock::fetch");
console.log("busy", busy);
game.setVariable(gun, "WEAPON_ATTACK", true);
for (let frame = 0; frame < 40; frame++) {
  game.step(16);
  if (frame % 10 === 0) stops.shift()?.();
}
console.log("busy", busy);
