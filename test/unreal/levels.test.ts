import { describe, expect, it } from "vitest";
import { populate } from "../../src/simulate/scenario/populate.js";
import { runOnLevel, setUp } from "../support/recordings.js";
import { actor, box, room, scenario } from "./level-text.js";

const IDLE = { "Idle.uc": "class Idle extends Actor;" };

async function read(content: string | Uint8Array) {
  const { level, diagnostics } = await setUp({ ...IDLE, "map.t3d": content });
  const found = diagnostics.files().flatMap((file) => diagnostics.in(file));
  return {
    level,
    errors: found.map(({ span, message }) => `${span.file.text.slice(0, span.start).split("\n").length}: ${message}`),
  };
}

describe("a .t3d", () => {
  it("gives names, tags, kinds, boxes, frames and links, in UTF-16 too", async () => {
    const text = room(
      actor("Trigger", "Plate", [100, 50, 0], 'Event="Gate"', "CollisionRadius=100"),
      actor("Mover", "Mover3", [0, 0, 100], "Tag=Gate", "KeyPos(1)=(Z=50)", "Rotation=(Yaw=16384)", box(50, 5, 100)),
    );
    const { level } = await read(Buffer.from(`\uFEFF${text}`, "utf16le"));
    const world = populate({}, 0, level);
    const [plate, gate] = [world.find("plate")!, world.find("gate")!];
    expect(world.entities.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
      "player player",
      "Start marker",
      "Plate zone",
      "Mover3 mover",
    ]);
    expect([plate.position.x, plate.position.y, plate.size.x]).toEqual([2, -1, 4]);
    expect(world.linked(plate, "event")).toEqual([gate]);
    expect(gate.frames.map(({ position }) => position.z)).toEqual([2, 3]);
    expect([gate.size.x, gate.size.y].map((side) => side.toFixed(2))).toEqual(["0.20", "2.00"]);
  });

  it("has walls only where its brushes leave them", async () => {
    const { level } = await read(
      room(
        actor("Brush", "Corridor", [1536, 0, 256], "CsgOper=CSG_Subtract", box(512, 100, 256)),
        actor("Brush", "Pillar", [0, 500, 256], "CsgOper=CSG_Add", "MainScale=(Scale=(Y=2))", box(50, 50, 256)),
        actor("Brush", "Cobweb", [0, -500, 256], "CsgOper=CSG_Add", "PolyFlags=8", box(50, 50, 256)),
      ),
    );
    const reach = (y: number, to: { x: number; y: number }) => {
      const { position } = populate({}, 0, level).cast({ x: 0, y, z: 5 }, { ...to, z: 5 });
      return Math.round(Math.hypot(position.x, position.y - y) * 50);
    };
    expect([reach(0, { x: 99, y: 0 }), reach(5, { x: 99, y: 5 })]).toEqual([2048, 1024]);
    expect([reach(0, { x: 0, y: -99 }), reach(0, { x: 0, y: 99 })]).toEqual([400, 1024]);
  });

  it.each([
    ["Begin Map\nBegin Actor Class=Light\nBegin Actor Class=Light\nEnd Actor\nEnd Map", "2: this actor has no `End`"],
    ["Begin Map\nBegin Actor Name=A\nEnd Actor\nEnd Map", "2: an actor needs a class"],
    ["Begin Map\nBegin Actor Class=Light\nLocation=(X=far)\nEnd Actor\nEnd Map", "3: this needs numbers"],
    ["Begin Actor Class=Brush\nBegin Polygon\nVertex 1,2\nEnd Polygon\nEnd Actor", "3: a vertex needs three numbers"],
    ["Begin Object\n".repeat(40), "33: blocks may be nested"],
    ["hello", "1: this holds no `Begin Map`"],
  ])("is refused at the place of its damage (%#)", async (text, error) => {
    expect((await read(text)).errors).toEqual([expect.stringContaining(error)]);
  });
});

const SPY = `class Spy extends Actor;
  struct Stop { var name Label; var vector Place; var Actor Who; };
  var() Mover Door; var() Stop Stops[2]; var() ERenderStyle Look;
  function BeginPlay() { if (Door != None) Log(Door.Name @ Stops[1].Label @ int(Stops[1].Place.Y) @ Stops[1].Who.Name @ (Look == STY_Masked)); }
  function Trigger(Actor Other, Pawn By) { Log(int(Level.TimeSeconds * 2 + 0.2) @ Name @ Other.Name); }
  function Report(Actor A) { Log(A.Name @ int(A.Location.X) @ int(A.Location.Z + 0.5) @ int(A.LightBrightness)); }`;

async function logOn(dialect: string, actors: string[], events: string[], until = 6) {
  const files = { "Spy.uc": SPY, "map.t3d": room(...actors), "s.yaml": scenario(until, events) };
  const { output, errors } = await runOnLevel(files, dialect);
  expect(errors).toEqual([]);
  return output.trimEnd().split("\n");
}

describe.each(["ue1", "ue2"])("a level's stock actors, without the game's scripts (%s)", (dialect) => {
  const spy = actor("Spy", "Spy0", [0, 0, 400], "Tag=Spy");

  it("pass an event through a trigger, a dispatcher and a counter to a door, which shuts again", async () => {
    const lines = await logOn(
      dialect,
      [
        actor(
          "Spy",
          "Spy0",
          [0, 0, 400],
          "Tag=Spy",
          "Door=Mover'MyLevel.Door'",
          "Look=STY_Masked",
          `Stops(1)=(Label="Top",Place=(Y=7),Who=Counter'MyLevel.Count')`,
        ),
        actor("Trigger", "Plate", [0, 300, 80], "Event=Chain", "bTriggerOnceOnly=True"),
        actor(
          "Dispatcher",
          "Relay",
          [0, 0, 300],
          "Tag=Chain",
          "OutEvents(0)=Two",
          "OutEvents(1)=Two",
          "OutDelays(1)=1",
        ),
        actor("Counter", "Count", [0, 0, 300], "Tag=Two", "Event=Gate"),
        actor(
          "Mover",
          "Door",
          [0, 600, 64],
          "Tag=Gate",
          "Event=Spy",
          "InitialState=TriggerOpenTimed",
          "StayOpenTime=1",
          "NumKeys=3",
          "MoveTime=0.5",
          "KeyPos(1)=(Z=100)",
          "KeyPos(2)=(X=40,Z=100)",
          box(64, 8, 64),
        ),
      ],
      [
        "at: 1, enter: Plate",
        "at: 3.5, message: Report, params: [Door]",
        "at: 3.6, exit: Plate",
        "at: 5.5, enter: Plate",
        "at: 8, message: Report, params: [Door]",
      ],
      8,
    );
    expect(lines).toEqual(["Door Top 7 Count True", "6 Spy0 Door", "Door 40 164 0", "Door 0 64 0"]);
  });

  it("carry, teleport and light", async () => {
    const lines = await logOn(
      dialect,
      [
        spy,
        actor("Mover", "Lift", [400, 0, 8], "InitialState=StandOpenTimed", "KeyPos(1)=(Z=200)", box(64, 64, 8)),
        actor("Teleporter", "In", [-800, 0, 80], 'URL="Far"', "Event=Lamp"),
        actor("Teleporter", "Out", [800, 0, 80], "Tag=Far"),
        actor(
          "TriggerLight",
          "Lamp",
          [0, 0, 300],
          "Tag=Lamp",
          "InitialState=TriggerToggle",
          "LightBrightness=200",
          "ChangeTime=0.5",
        ),
      ],
      [
        "at: 1, enter: Lift",
        ...["player", "Lamp"].flatMap((name) => [2.5, 4].map((at) => `at: ${at}, message: Report, params: [${name}]`)),
        "at: 3, enter: In",
      ],
    );
    expect(lines).toEqual([
      expect.stringMatching(/^player 400 2[5-9]\d /),
      "Lamp 0 300 0",
      "player 800 80 0",
      "Lamp 0 300 200",
    ]);
  });
});

describe("a level", () => {
  it("places the script's class as often as it has it, and has volumes and use triggers", async () => {
    const lines = await logOn(
      "ue2",
      [
        actor("Spy", "One", [0, 0, 400], "Tag=Wet"),
        actor("Spy", "Two", [0, 0, 400], "Tag=Used"),
        actor("PhysicsVolume", "Pool", [500, 500, 100], "Event=Wet", box(100, 100, 100)),
        actor("UseTrigger", "Switch", [0, -500, 80], "Event=Used"),
      ],
      ["at: 1, enter: Pool", "at: 2, use: Switch"],
    );
    expect(lines).toEqual(["2 One Pool", "4 Two Switch"]);
  });

  it("lets `Physics` decide what moves, and its floor stop what falls", async () => {
    const text = `class Ball extends Actor;
      function Landed(vector Normal) { Log("landed" @ int(Location.Z + 0.5) @ Normal.Z); }
      auto state Go { Begin: Velocity.X = 100; Sleep(1); Log(Location.X); SetPhysics(PHYS_Falling); Sleep(2); Log(Physics == PHYS_None); }`;
    const level = room(actor("Ball", "Ball0", [0, 0, 300], "bCollideWorld=True", "CollisionHeight=10"));
    const { output } = await runOnLevel({ "Ball.uc": text, "map.t3d": level }, "ue2");
    expect(output).toBe("0.00\nlanded 10 1.00\nTrue\n");
  });
});
