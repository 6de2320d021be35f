import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { actor, box, room, scenario } from "./level-text.js";
import { ported, printed } from "./ported.js";

const BELL = `class Bell extends Triggers;
enum ETone { TONE_Low, TONE_High };
var() ETone Tone;
var() float Delays[4];
var() Actor Marks[2], Spare;
function Trigger(Actor Other, Pawn By) { Log("ding" @ int(Tone) @ int(Delays[1]) @ int(Marks[1].Location.Y + 0.5) @ (Spare == None)); }
function UnTrigger(Actor Other, Pawn By) { Log("dong"); }`;

describe("a port of a class that a level places", () => {
  it.each<Language>(["doom3", "mohaa"])("has its properties and is set off as it was, in %s", async (to) => {
    const level = room(
      actor(
        "Bell",
        "Bell0",
        [0, 300, 60],
        "Tag=bell",
        "Tone=TONE_High",
        "Delays(1)=7",
        "Marks(1)=PathNode'MyLevel.Far'",
      ),
      actor("PathNode", "Far", [0, 600, 60]),
      actor("PathNode", "Spare", [0, 700, 60]),
      actor("Trigger", "Plate", [300, 0, 44], "Event=bell", "ReTriggerDelay=3"),
      actor("UseTrigger", "Rope", [-300, 300, 60], "Event=bell"),
    );
    const events = ["at: 4, enter: Plate", "at: 5, exit: Plate", "at: 6, enter: Plate", "at: 8, use: Rope"];
    const { manual, verify } = await ported({ "Bell.uc": BELL, "a.t3d": level, "a.yaml": scenario(10, events) }, to);
    const verdict = await verify();
    const [original, port] = printed(verdict);
    expect([manual, verdict.failures]).toEqual([[], []]);
    expect(original).toBe("ding 1 7 600 True\ndong\nding 1 7 600 True\n");
    expect(port).toBe(original);
  });

  it("marks what sets it off, and what it sets off, where that is not carried", async () => {
    const script = `class Relay extends Triggers; function Trigger(Actor Other, Pawn By) { TriggerEvent(Event, self, By); }`;
    const level = room(
      actor("Relay", "Relay0", [0, 0, 60], "Tag=relay", "Event=gate"),
      actor("Counter", "Count", [0, 99, 60], "Event=relay"),
      actor("Mover", "Gate", [300, 0, 64], "Tag=gate", "InitialState=TriggerPound", box(8, 64, 64)),
    );
    expect((await ported({ "Relay.uc": script, "a.t3d": level }, "mohaa")).manual).toEqual(
      expect.arrayContaining([
        "`Count` sets this off, and the port's does not",
        "`Gate`: what it does in the state `TriggerPound` is not carried over",
      ]),
    );
  });
});

it("leaves what another stock ancestor does to be done by hand", async () => {
  const script = "class Brute extends Pawn; function Touch(Actor Other) { Super.Touch(Other); }";
  expect((await ported({ "Brute.uc": script }, "doom3")).manual).toEqual([
    "what a `Pawn` does by itself is not carried over",
    "what `Pawn` itself does at `Touch` is not carried over",
  ]);
});
