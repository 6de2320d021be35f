import { expect, it } from "vitest";
import { at, mismatches, pointing } from "./support.js";

const BASE = { "global/stock.scr": "main:\nlevel.siren = 1\nend" };
const MAP = "maps/room.scr";
const LIB = "global/lib.scr";
const MOD = {
  [MAP]: `main:
  local.n = 1
  level.score = local.n + level.siren
  thread open local.n
  waitthread global/lib.scr::raise $lift 2
  exec global/stock.scr
end
open local.n:
  println local.n
end
by_trigger:
end`,
  [LIB]: `// Lifts a thing.
raise local.thing local.height:
  local.thing moveup (local.height + level.score)
  level.bonus = 1
  println level.bonus
end`,
};
const inBody = (code: string, dialect?: string) =>
  at(
    {
      ...MOD,
      "maps/new.scr": `other:\n  local.far = $gate\nend\nmain local.given:\n  local.near = 1\n${code}\nend\nlate:\nend`,
    },
    { bases: [BASE], dialect },
  );
const on = (path: string, word: string, after = "") => at(pointing(MOD, path, word, after), { bases: [BASE] });

it.each([
  ["  local.‸", "near given !far !score"],
  ["  for (local.i = 0; local.‸", "i near"],
  ["  if (level.‸", "score time !near"],
  ["  while (1) {\n    if (local.near) {\n      println (1 + $gate.‸", "origin size !score"],
  ["  $gate ‸", "moveup waittill !iprintln"],
  ["  if (local.near) level ‸", "waittill !moveup"],
  ["  ‸", "wait iprintln local if !moveup !randomint"],
  ["  local.x = ‸", "randomint local NIL !wait"],
  ["  thread ‸", "other late global/ !wait"],
  ["  exec global/‸", "lib.scr stock.scr !other"],
  ["  thread global/lib.scr::‸", "raise !other"],
  ["  level waittill ‸", "prespawn !wait"],
  ["  println $‸", "gate"],
  ["  // local.‸", ""],
])("%j offers %s", async (code, expected) => expect(mismatches((await inBody(code)).choices(), expected)).toEqual([]));

it("offers the commands of the game that is named", async () => {
  expect((await inBody("  ‸", "aa")).choices()).not.toContain("dprintln");
  expect((await inBody("  ‸", "sh")).choices()).toContain("dprintln");
});

it.each([
  ["  thread global/lib.scr::raise $a[1 + 2] ‸", /^raise: local.height$/],
  ["  $gate moveup ‸", /^moveup: <.*float>$/],
  ["  wait (randomint ‸", /^randomint: <.*int>$/],
])("%j is in the call %s", async (code, expected) => expect((await inBody(code)).call()).toMatch(expected));

it("shows an author's comment, and the engine's sentence", async () => {
  const signature = "raise local.thing local.height:";
  expect((await on(MAP, "raise")).hover()).toEqual({ signature, owner: LIB, paragraphs: ["Lifts a thing."] });
  expect((await on(LIB, "moveup")).hover().paragraphs[0]).toMatch(/up/);
});

it.each([
  [MAP, "raise", `${LIB}:2`],
  [MAP, "stock", "global/stock.scr:1"],
  [MAP, "siren", "global/stock.scr:2"],
  [LIB, "score", `${MAP}:3`],
])("in %s, %s is declared at %s", async (path, word, place) => expect((await on(path, word)).definition()).toBe(place));

it.each([
  ["n =", "count", `${MAP}:2 ${MAP}:3 ${MAP}:4`],
  ["score", "points", `${MAP}:3 ${LIB}:3`],
  ["raise", "lift_it", `${MAP}:5 ${LIB}:2`],
  ["score", "bonus", /would clash/],
  ["score", "time", /would clash/],
  ["siren", "bell", /not declared in the mod/],
  ["by_trigger", "other", /a map may know it by name/],
  ["lift", "hoist", /name that the map gives/],
])("renames %s to %s", async (word, name, expected) =>
  expect(await (await on(MAP, word)).rename(name)).toMatch(expected),
);
