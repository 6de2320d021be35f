import { definitionOf, Game, Message, suspend, type HostServices, type JkHost } from "xscript/runtime/cog";
import { Trap } from "./trap.js";

const shots: string[] = [];
const movers = new Map<number, () => void>();

const host: Partial<JkHost & HostServices> = {
  fireProjectile(shooter) {
    shots.push(`turret ${shooter} at ${game.now} ms`);
    return -1;
  },
  // A call that waits is a generator. Call `wake` when the script may go on.
  *waitForStop(thing) {
    yield* suspend((wake) => movers.set(thing, wake));
  },
};

const game = new Game({ dialect: "jk", host });

// Place the script, and give it what the level would.
const trap = game.add(Trap);
trap.turret = [10, 11, 12, 13];
trap.volleys = 1;
game.start();

// Send it what happens in your world. `senderId` is the symbol's linkid.
game.send(trap.getSelfCog(), Message.activated, { senderId: 1 });
game.send(trap.getSelfCog(), Message.entered, { senderId: 2 });

// Your frame loop. Nothing here reads the real clock.
for (let frame = 0; frame < 100; frame++) game.step(20);

console.log(shots.join("\n"));
console.log(JSON.stringify(definitionOf(Trap).symbols?.map(({ field, type, linkId }) => [field, type, linkId])));
