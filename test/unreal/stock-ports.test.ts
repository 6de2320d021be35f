import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { actor, room, scenario } from "./level-text.js";
import { ported, printed } from "./ported.js";

/** What the class logs on a level, in the original and in the port. */
async function played(to: Language, script: string, ...placing: [[number, number, number], ...string[]]) {
  const name = /class (\w+)/.exec(script)![1]!;
  const level = room(actor(name, `${name}0`, ...placing));
  const { manual, verify } = await ported({ [`${name}.uc`]: script, "a.t3d": level, "a.yaml": scenario(3, []) }, to);
  const verdict = await verify();
  expect([manual, verdict.failures]).toEqual([[], []]);
  return printed(verdict);
}

const BALL = `class Ball extends Actor;
function PostBeginPlay() { SetPhysics(PHYS_Falling); Velocity = vect(50, 0, 300); }
function HitWall(vector Normal, Actor Wall) {
  Log("wall" @ int(Normal.X * 1.1) @ int(Normal.Z * 1.1));
  Velocity = MirrorVectorByNormal(Velocity, Normal) * 0.5;
  bBounce = false;
}
function Landed(vector Normal) { Log("landed" @ int(Normal.Z * 1.1)); SetTimer(0.5, false); }
function Timer() { Log(int(Physics) @ int(VSize(Velocity))); }
defaultproperties
{
bCollideWorld=True
bBounce=True
CollisionRadius=1
CollisionHeight=1
}`;

const DART = `class Dart extends Projectile;
function PostBeginPlay() { Super.PostBeginPlay(); Velocity = vector(Rotation) * Speed; }
function Explode(vector Place, vector Normal) { Log("bang" @ (Place.X > 1000) @ (Abs(Place.X + 460) < 60)); Super.Explode(Place, Normal); }
function Bite(Actor Other) { Other.TakeDamage(5, None, Location, Velocity, None); }
function Touch(Actor Other) { Bite(Other); Super.Touch(Other); }
function Destroyed() { Log("gone"); }
state Spent { function ProcessTouch(Actor Other, vector Place) { Log("never"); } }
defaultproperties
{
Speed=900
}`;

describe.each<Language>(["doom3", "mohaa"])("a port to %s", (to) => {
  it("falls, bounces and lands", async () => {
    expect(await played(to, BALL, [0, 300, 100])).toEqual(Array(2).fill("wall 0 1\nlanded 1\n0 0\n"));
  });

  it("goes off as a `Trigger` does", async () => {
    const script = `class Plate extends Trigger;
      function Touch(Actor Other) { Log("touched"); Super.Touch(Other); }`;
    const level = room(actor("Plate", "Plate0", [300, 0, 44], 'Message="Halt"', "ReTriggerDelay=3"));
    const visits = [4, 6, 8].flatMap((at) => [`at: ${at}, enter: Plate0`, `at: ${at + 1}, exit: Plate0`]);
    const { manual, verify } = await ported({ "Plate.uc": script, "a.t3d": level, "a.yaml": scenario(10, visits) }, to);
    const verdict = await verify();
    expect([manual, verdict.failures, verdict.difference]).toEqual([[], [], undefined]);
    expect(printed(verdict)).toEqual(Array(2).fill("touched\n".repeat(3)));
    expect(
      JSON.stringify(verdict.timelines.port.map((entry) => "details" in entry && entry.details)).match(/Halt/g),
    ).toHaveLength(2);
  });

  // Without the game's own `Projectile`, the original is not flown.
  it("explodes as a projectile does, at a wall and at the player", async () => {
    expect((await played(to, DART, [0, 300, 60]))[1]).toBe("bang True False\ngone\n");
    expect((await played(to, DART, [0, 0, 110], "Rotation=(Yaw=32768)"))[1]).toBe("bang False True\ngone\n");
  });
});

/** What a port does on a level, where the original has no code for its stock class. */
async function effectsOf(to: Language, files: Record<string, string>, level: string, events: string[], until = 6) {
  const { manual, verify } = await ported({ ...files, "a.t3d": room(level), "a.yaml": scenario(until, events) }, to);
  const { timelines, failures } = await verify();
  expect([manual, failures]).toEqual([[], []]);
  return timelines.port.flatMap((entry) => (entry.type === "effect" ? entry : []));
}

const defaults = (...lines: string[]) => `\ndefaultproperties\n{\n${lines.join("\n")}\n}`;

describe.each<Language>(["doom3", "mohaa"])("a class that only sets defaults, ported to %s,", (to) => {
  it("is picked up, and comes back", async () => {
    const script = `class Tonic extends Pickup;${defaults("InventoryType=class'Flask'", "RespawnTime=3")}`;
    const visits = [1, 2].map((at) => `at: ${at}, touch: Tonic0`);
    const effects = await effectsOf(to, { "Tonic.uc": script }, actor("Tonic", "Tonic0", [300, 0, 44]), visits);
    const seen = effects.filter(({ kind }) => kind === "inventory" || kind === "visible");
    expect(seen.map(({ time, details }) => [Math.round(time), ...details])).toEqual([
      [1, "Flask", 1],
      [1, false],
      [4, true],
    ]);
  });

  it("opens and shuts as the level's state of a mover says", async () => {
    const script = `class Gate extends Mover;${defaults("MoveTime=0.5", "StayOpenTime=2", "MoverGlideType=MV_MoveByTime")}`;
    const keys = ["InitialState=TriggerOpenTimed", "BasePos=(X=300,Z=44)", "KeyPos(1)=(Z=100)"];
    const level = actor("Gate", "Gate0", [300, 0, 44], ...keys);
    const effects = await effectsOf(to, { "Gate.uc": script }, level, [
      "at: 1, trigger: Gate0",
      "at: 2, trigger: Gate0",
    ]);
    const speeds = effects.flatMap(({ kind, time, details: [rate] }) =>
      kind === "move" && typeof rate === "object" && rate.z ? [[Math.floor(time), Math.round(rate.z)]] : [],
    );
    expect([...new Set(speeds.map(String))]).toEqual(["1,4", "3,-4"]);
  });
});

it("breaks a decoration into fragments that fall", async () => {
  const files = {
    "Crate.uc": `class Crate expands Decoration;
      function TakeDamage(int Damage, Pawn By, vector Place, vector Push, name Type) { Frag(class'Chip', Push, 1, 2); }`,
    "Chip.uc": `class Chip expands Fragment;${defaults("LifeSpan=3")}`,
  };
  const effects = await effectsOf("doom3", files, actor("Crate", "Crate0", [300, 0, 44]), ["at: 1, damage: Crate0"]);
  const times = (wanted: string) => effects.filter(({ kind }) => kind === wanted).map(({ time }) => Math.round(time));
  expect(times("spawn")).toEqual([1, 1]);
  expect(times("remove").slice(-3)).toEqual([1, 4, 4]);
});

it("sizes an actor's collision, and tells a pawn", async () => {
  const script = `class Post extends Actor;
    function PostBeginPlay() { SetCollisionSize(40, 10); Log(bIsPawn); }`;
  expect(await played("mohaa", script, [0, 300, 60])).toEqual(["False\n", "False\n"]);
  const { port } = await ported({ "Post.uc": script }, "mohaa");
  expect(JSON.stringify(port.files.map(({ text }) => text))).toMatch(/setsize.*41\.99.*41\.99.*10\.49/);
});

it("stops the state code of a destroyed actor in MOHAA", async () => {
  const script = `class Fuse extends Actor;
    function PostBeginPlay() { SetTimer(1, false); }
    function Timer() { Destroy(); }
    auto state Lit { Begin: Log("lit"); Sleep(2); Log("bang"); }
    defaultproperties
    {
    LifeSpan=9
    }`;
  expect(await played("mohaa", script, [0, 300, 60])).toEqual(["lit\n", "lit\n"]);
});

it("a pickup ported to COG can be touched, though it is not in the way", async () => {
  const script = `class Tonic extends Pickup;${defaults("RespawnTime=3")}`;
  const level = actor("Tonic", "Tonic0", [300, 0, 44]);
  const files = { "Tonic.uc": script, "a.t3d": room(level), "a.yaml": scenario(6, ["at: 1, touch: Tonic0"]) };
  const { timelines } = await (await ported(files, "cog")).verify();
  const shown = timelines.port.flatMap((entry) =>
    entry.type === "effect" && entry.kind === "visible" ? [[Math.round(entry.time), ...entry.details]] : [],
  );
  expect(shown).toEqual([
    [1, false],
    [4, true],
  ]);
});

describe.each<Language>(["doom3", "mohaa"])("a port to %s", (to) => {
  it("reads back a field that the target can only be told", async () => {
    const script = `class Ember extends Actor;
      function PostBeginPlay() { LightBrightness -= 50; Log(int(LightBrightness)); Log(int(LightBrightness -= 1)); }
      ${defaults("LightBrightness=200")}`;
    expect(await played(to, script, [0, 300, 60])).toEqual(Array(2).fill("150\n149\n"));
  });

  it("neither removes an actor twice nor asks the class of none", async () => {
    const script = `class Husk extends Actor; var Actor Near;
      function PostBeginPlay() { Near = Owner; Log(Mover(Near) == None); Destroy(); Destroy(); }`;
    const level = room(actor("Husk", "Husk0", [0, 300, 60]));
    const { port } = await ported({ "Husk.uc": script, "a.t3d": level, "a.yaml": scenario(1, []) }, to);
    const { files } = port;
    expect(files[0]!.text).toMatch(/if \( ?\S*isDestroyed ?\)[^]*remove/);
    expect(files[0]!.text).toMatch(/(Near &&|exists\( Near \)|!Near)[^]*unreal_class/);
  });

  it("moves a mover back to its start for a key that was never placed", async () => {
    const script = `class Gate extends Mover; function Trigger(Actor Other, Pawn By) { InterpolateTo(KeyNum + 1, 0.5); }`;
    const level = actor(
      "Gate",
      "Gate0",
      [300, 0, 44],
      "InitialState=None",
      "BasePos=(X=300,Z=44)",
      "KeyPos(1)=(Z=100)",
    );
    const effects = await effectsOf(to, { "Gate.uc": script }, level, [
      "at: 1, trigger: Gate0",
      "at: 3, trigger: Gate0",
    ]);
    const ways = effects.flatMap(({ kind, time, details: [rate] }) =>
      kind === "move" && typeof rate === "object" && rate.z ? `${Math.floor(time)} ${Math.sign(rate.z)}` : [],
    );
    expect([...new Set(ways)]).toEqual(["1 1", "3 -1"]);
  });
});
