import { expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { actor, box, room, scenario } from "./level-text.js";
import { ported, printed } from "./ported.js";

const HIVE = {
  "Hive.uc": `class Hive extends Actor;
    var Bee Bees[2];
    var int Honey;
    function PostBeginPlay() {
      Bees[0] = Spawn(class'Bee', self, , Location + vect(100,0,0));
      Bees[1] = Spawn(class'Queen', self, , Location + vect(200,0,0));
      Bees[1].Load = 10;
      Bees[0].Work(0.4); Bees[1].Work(0.7);
      SetTimer(1.7, false);
    }
    function Timer() { Log(Honey @ Bees[0].Trips @ (Queen(Bees[0]) != None) @ Bees[1].IsA('Queen')); Bees[0].Destroy(); }`,
  "Bee.uc": `class Bee extends Actor;
    var int Load, Trips;
    function Work(float Seconds) { SetTimer(Seconds, true); }
    function Timer() { Trips++; Hive(Owner).Honey += Load; if (Trips == 3) GotoState('Tired'); }
    function Destroyed() { Log("gone" @ Trips); }
    state Tired { ignores Timer; Begin: Sleep(0.2); Log("tired" @ Load); Sleep(1); Log("rested"); }
    defaultproperties
    {
    Load=1
    }`,
  "Queen.uc": `class Queen extends Bee; function Work(float Seconds) { Log("queen"); Super.Work(Seconds); }`,
};

it.each<Language>(["doom3", "mohaa"])(
  "a port to %s has the classes that it spawns, each actor with its own state",
  async (to) => {
    const level = room(actor("Hive", "Hive0", [0, 300, 60]));
    const { manual, verify } = await ported({ ...HIVE, "a.t3d": level, "a.yaml": scenario(4, []) }, to);
    expect(manual).toEqual([]);
    const verdict = await verify();
    expect(verdict.failures).toEqual([]);
    expect(printed(verdict)).toEqual(Array(2).fill("queen\ntired 1\n23 3 False True\ngone 3\ntired 10\nrested\n"));
  },
);

it("tells an actor of the level's water", async () => {
  const script = `class Diver extends Actor;
    function PostBeginPlay() { SetTimer(1, false); }
    function Timer() { Log(PhysicsVolume.bWaterVolume); SetLocation(vect(500,0,100)); }
    function PhysicsVolumeChange(PhysicsVolume Next) { Log(PhysicsVolume.bWaterVolume @ Next.bWaterVolume); }`;
  const pool = actor("PhysicsVolume", "Pool", [500, 0, 100], "bWaterVolume=True", box(100, 100, 100));
  const level = room(actor("Diver", "Diver0", [0, 300, 60]), pool);
  const { manual, verify } = await ported({ "Diver.uc": script, "a.t3d": level, "a.yaml": scenario(2, []) }, "doom3");
  expect(manual).toEqual(["`Pool`: it is under water"]);
  expect(printed(await verify())[1]).toBe("False\nFalse True\n");
});

it("reaches the actor of another port through its keys", async () => {
  const Slot = `class Slot extends Info;
    var() Vault Safe;
    function Trigger(Actor Other, Pawn Who) { Log(Safe.Pay(1)); }`;
  const Vault = `class Vault extends Info;
    var() int Wanted;
    var int Sum;
    function bool Pay(int Coin) { Sum += Coin; return Sum >= Wanted; }`;
  const caller = await ported({ "Slot.uc": Slot, "Vault.uc": Vault }, "doom3");
  const callee = await ported({ "Vault.uc": Vault, "Slot.uc": Slot }, "doom3");
  expect([...caller.manual, ...callee.manual]).toEqual([]);
  expect(caller.port.uses.flatMap(({ reasons }) => reasons)).toContain(
    "the port of `Vault` must run in the same level",
  );
  expect(caller.port.files.find(({ path }) => path === "xscript/vault.script")?.text).toContain(
    'me.getFloatKey( "Wanted" )',
  );
  expect(callee.port.files[0]?.text).toContain('.setKey( "Wanted", Wanted )');
});

it("hears in Doom 3 that the animation of a placed actor is over", async () => {
  const script = `class Flag extends Actor;
    function PostBeginPlay() { PlayAnim('Wave'); }
    function AnimEnd(int Channel) { Log("waved"); }`;
  const level = room(actor("Flag", "Flag0", [0, 300, 60]));
  const events = scenario(3, []);
  const { manual, verify } = await ported({ "Flag.uc": script, "a.t3d": level, "a.yaml": events }, "doom3");
  expect(manual).toEqual([]);
  expect(printed(await verify())).toEqual(["waved\n", "waved\n"]);
});
