import { Game, type NativesOf } from "xscript/runtime/unreal";
import { HillReplicationInfo } from "./HillReplicationInfo.js";
import { HillZone } from "./HillZone.js";
import { type Actor, LevelInfo, Pawn } from "./unreal-engine.js";

const natives = {
  Actor: {
    PlaySound: (self) => console.log("sound from", self.Tag),
    FinishAnim: () => game.sleep(1),
  } satisfies NativesOf<Actor>,
};
const game: Game = new Game({ host: { natives, log: console.log } });
const zone = game.spawn(HillZone, { values: { PointsPerSecond: 5 } });
const pawn = game.spawn(Pawn, { values: { PlayerReplicationInfo: game.spawn(HillReplicationInfo) } });
if (game.level instanceof LevelInfo) game.level.PawnList = pawn;

if (zone) game.send(zone, "ActorEntered", pawn);
for (let frame = 0; frame < 50; frame++) game.step(50);
if (zone) game.send(zone, "ActorLeaving", pawn);
