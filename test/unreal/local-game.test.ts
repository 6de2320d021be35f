import { expect, it } from "vitest";
import { actor, room, scenario } from "./level-text.js";
import { ported, printed } from "./ported.js";

const BEACON = `class Beacon extends Actor;
simulated function PostNetReceive() { ConsoleCommand("never"); }
function PostBeginPlay() { SetTimer(1, false); }
function Timer() {
  local Pawn Nobody;
  if (Role == ROLE_Authority) Log("authority");
  if (Role < ROLE_Authority && ConsoleCommand("never") == "") Log("client");
  if (Level.NetMode != NM_DedicatedServer && !Level.bDropDetail && Mass > 0) Log("seen" @ int(Mass) @ int(NetPriority));
  Log(int(Nobody.Role) @ int(RemoteRole));
  Level.GetLocalPlayerController().NetUpdateFrequency = 1;
  if (Level.NetMode == NM_Standalone) return;
  ConsoleCommand("never");
}`;

it("ports only what one local player reaches, with the stock defaults and the level's values", async () => {
  const level = room(actor("Beacon", "Beacon0", [0, 0, 60], "Mass=7"));
  const { manual, verify } = await ported({ "Beacon.uc": BEACON, "a.t3d": level, "a.yaml": scenario(2, []) }, "mohaa");
  expect(manual).toEqual([]);
  expect(printed(await verify())).toEqual(Array(2).fill("authority\nseen 7 1\n0 1\n"));
});

it("does not let a change of `Role` pass", async () => {
  const script = "class Ghost extends Actor; function BeginPlay() { Role = ROLE_None; }";
  expect((await ported({ "Ghost.uc": script }, "doom3")).manual).toEqual([
    "every actor is the authority in a port, so `Role` cannot change",
  ]);
});
