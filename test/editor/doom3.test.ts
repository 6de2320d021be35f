import { expect, it } from "vitest";
import { at, mismatches, pointing } from "./support.js";

const BASE = {
  "script/doom_main.script": '#include "script/lamp.script"\n#include "script/own.script"',
  "script/lamp.script": `#define BRIGHT 2
scriptEvent void wait( float time );
scriptEvent vector getOrigin();
scriptEvent void setState( string name ); scriptEvent float getTime();
object lamp {
  float watts; // How bright it is.
  void flick( float times, boolean loud );
};
void lamp::flick( float times, boolean loud ) { watts = times; }`,
};
const OWN = "script/own.script";
const MAP = "maps/room.script";
const MOD = {
  [OWN]: `#define TWICE( x ) ( x * 2 )
vector spot;
object beam : lamp {
  float hours;
  void Idle();
  void age();
};
void beam::age() { hours = TWICE( watts ) + BRIGHT; }
void beam::Idle() { age(); setState( "Idle" ); }
void unheard() { spot_x = 1; }`,
  [MAP]: `#include "maps/part.script"
namespace room {
  void main() { beam b = $beam; b.age(); spot = b.getOrigin(); helper(); }
}`,
  "maps/part.script": "void helper() { float left = 1; sys.wait( left + spot_z ); }",
};
const options = { bases: [BASE] };
const inMap = (code: string) => at({ ...MOD, "maps/new.script": code }, options);
const inBody = (code: string) =>
  inMap(
    `#define HALF( x ) ( x / 2 )\nnamespace here {\n  void early() { ; }\n  void f( beam b ) {\n    lamp l;\n${code}\n  }\n  void late() { ; }\n}`,
  );
const on = (path: string, word: string, after = "") => at(pointing(MOD, path, word, after), options);

it.each([
  ["    b.‸", "hours watts flick getOrigin !getTime !l"],
  ["    l.‸\n    early();", "watts !hours"],
  ["    if ( sys.‸", "wait getTime !getOrigin"],
  ["    b.flick( $door.‸", "getOrigin !watts !getTime"],
  [
    "    while ( 1 ) {\n      if ( 1 ) {\n        ‸",
    "l b spot spot_x early HALF !BRIGHT sys beam !late !helper !hours",
  ],
  ["    waitUntil( l.‸", "watts"],
  ["    here::‸", "early !spot"],
  ["    float ‸", ""],
])("%j offers %s", async (code, expected) => expect(mismatches((await inBody(code)).choices(), expected)).toEqual([]));

it.each([
  ["object o : beam { void g(); };\nvoid o::g() {\n  ‸", "hours watts getOrigin self"],
  ['object o : beam { void g(); };\nvoid o::g() {\n  setState( "‸', "Idle !hours"],
  ["object o { float n; void g(); };\nvoid o::‸", "g"],
  ['#include "script/‸', "lamp.script own.script"],
  ["‸", "void beam !spot"],
])("%j offers %s", async (code, expected) => expect(mismatches((await inMap(code)).choices(), expected)).toEqual([]));

it("knows each game's events without its scripts", async () => {
  const choices = async (dialect: string) => (await at({ "a.script": "void main() { sys.‸" }, { dialect })).choices();
  expect(mismatches(await choices("d3"), "wait !waitForRender")).toEqual([]);
  expect(await choices("tdm")).toContain("waitForRender");
});

it.each([
  ["    b.flick( 1, ‸", "flick: boolean loud"],
  ["    sys.wait( HALF( ‸", "HALF: x"],
])("%j is in the call %s", async (code, expected) => expect((await inBody(code)).call()).toBe(expected));

it("shows an author's comment, and the engine's sentence", async () => {
  const paragraphs = ["How bright it is."];
  expect((await on(OWN, "watts")).hover()).toEqual({ signature: "float watts", owner: "lamp", paragraphs });
  expect((await on("maps/part.script", "wait")).hover().paragraphs[0]).toMatch(/wait/i);
});

it.each([
  [MAP, "age", `${OWN}:8`],
  [MAP, "helper", "maps/part.script:1"],
  [MAP, "part", "maps/part.script:1"],
  [MAP, "getOrigin", "script/lamp.script:3"],
  [OWN, "BRIGHT", "script/lamp.script:1"],
  [OWN, "watts", "script/lamp.script:6"],
])("in %s, %s is declared at %s", async (path, word, place) => expect((await on(path, word)).definition()).toBe(place));

it("finds references in the bases too", async () =>
  expect((await on(OWN, "watts")).references()).toBe(`${OWN}:8 script/lamp.script:6 script/lamp.script:9`));

it.each([
  ["spot", "place", `${OWN}:2 ${OWN}:10 ${MAP}:3 maps/part.script:1`],
  ["age", "grow", `${OWN}:6 ${OWN}:8 ${OWN}:9 ${MAP}:3`],
  ["TWICE", "DOUBLE", `${OWN}:1 ${OWN}:8`],
  ["spot", "left", /would cause a fault in part.script, line 1/],
  ["Idle", "Rest", /by name/],
  ["unheard", "heard", /a map may know it by name/],
  ["beam", "ray", /is an object/],
  ["watts", "power", /not declared in the mod/],
])("renames %s to %s", async (word, name, expected) =>
  expect(await (await on(OWN, word)).rename(name)).toMatch(expected),
);
