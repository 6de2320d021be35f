import { expect, it } from "vitest";
import { memoryGauge } from "../../src/cli/memory.js";
import { run, type Language } from "../../src/index.js";
import { Watchdog } from "../../src/simulate/watchdog.js";
import { programOf } from "../support/programs.js";

const ARRAY = "var array<int> a;";

// The line that is to blame is the one with `here`.
it.each<[Language, string, code: string, declarations?: string]>([
  ["cog", "threads and timers", "timer:\nSetTimerEx(1, 1, 0, 0); SetTimerEx(1, 1, 0, 0); // here", "message timer"],
  ["cog", "entities", "while (1) CreateThing(t, GetLocalPlayerThing()); // here", "template t=crate local"],
  ["doom3", "threads and timers", "f();", "void f() { sys.waitFrame(); thread f(); thread f(); } // here"],
  ["doom3", "entities", 'while (1) sys.spawn("func_static"); // here'],
  ["mohaa", "threads and timers", "wait 0.05; thread main; thread main // here"],
  ["mohaa", "elements", "for (local.i = 0; 1; local.i++) level.a[1][local.i] = 1 // here"],
  ["mohaa", "characters", 'local.s = "x"\nwhile (1) { local.s += local.s; waitframe } // here'],
  ["unreal", "elements", "a[200000000] = 1; // here", ARRAY],
  ["unreal", "elements", "a.Length = 2000000000; // here", ARRAY],
  ["unreal", "elements", "a.Insert(0, 900000000); // here", ARRAY],
  ["unreal", "characters", 'F("x");', "function F(string s) { F(s $ s); } // here"],
  ["unreal", "entities", "while (true) Spawn(class'Actor'); // here"],
])("stops %s at its limit of %s", async (language, limit, code, declarations) => {
  const files = programOf(language, code, declarations);
  const line =
    Object.values(files)[0]!
      .split("\n")
      .findIndex((text) => text.includes("// here")) + 1;
  const errors = (await run(files)).diagnostics.filter(({ severity }) => severity === "error");
  expect(errors).toMatchObject([{ code: "runaway", line, message: expect.stringContaining(limit) }]);
});

it("stops a script whose memory has grown, however it did that", () => {
  const watchdog = new Watchdog(() => (megabytes) => megabytes < 300);
  expect(() => watchdog.spend(10_000)).toThrow("has grown by over 256 MB");
});

it("measures the memory that is kept", () => {
  // Asking for any growth at all collects what earlier tests left, which would count as part of the start.
  memoryGauge()(-Infinity);
  const hasGrownBy = memoryGauge();
  const kept = Array.from({ length: 40 }, () => Array<number>(1_000_000).fill(0.5));
  expect([hasGrownBy(2000), hasGrownBy(50), kept.length]).toEqual([false, true, 40]);
});
