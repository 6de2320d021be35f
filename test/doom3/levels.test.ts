import { describe, expect, it } from "vitest";
import { lineOf } from "../../src/source/source-file.js";
import { runOnLevel, setUp, type Folder } from "../support/recordings.js";
import { main } from "./support.js";

const SIDES = ["1 0 0", "0 1 0", "0 0 1", "-1 0 0", "0 -1 0", "0 0 -1"];

function cube(half: number, material = "textures/base_wall/plain") {
  const sides = SIDES.map((normal) => `( ${normal} ${-half} ) ( ( 1 0 0 ) ( 0 1 0 ) ) "${material}" 0 0 0`);
  return `{\nbrushDef3\n{\n${sides.join("\n")}\n}\n}\n`;
}

function entity(keys: Record<string, string>, brushes = "") {
  const lines = Object.entries(keys).map(([key, value]) => `"${key}" "${value}"\n`);
  return `{\n${lines.join("")}${brushes}}\n`;
}

const WORLD = entity({ classname: "worldspawn" });
const map = (...entities: string[]) => `Version 2\n${entities.join("")}`;
const levelOf = async (text: string, more: Folder = {}) =>
  (await setUp({ "maps/a.script": main(""), "maps/a.map": text, ...more })).level!;
const play = (script: string, text: string, more: Folder = {}) =>
  runOnLevel({ "maps/a.script": script, "maps/a.map": text, ...more });

describe("a Doom 3 map", () => {
  it("gives names, numbers, kinds, boxes and links", async () => {
    const { entities } = await levelOf(
      map(
        WORLD,
        entity({ classname: "info_player_start", origin: "100 0 0", angle: "90" }),
        entity({ classname: "func_group" }, cube(8)),
        entity({ classname: "func_mover", name: "lift", model: "lift", target1: "twin", bind: "x" }, cube(50)),
        entity({ classname: "trigger_once", name: "twin", model: "lift" }),
      ),
    );
    expect(entities.map(({ name, number, kind }) => `${name} ${number} ${kind}`)).toEqual([
      "player1 0 player",
      "world 4094 marker",
      "idPlayerStart_info_player_start_32 32 marker",
      "lift 33 mover",
      "twin 34 zone",
    ]);
    const [player, , , lift, twin] = entities;
    expect([player!.position.x, player!.angles.y, player!.box!.min.z]).toEqual([2.54, 90, 0]);
    expect([lift!.box!.max.x, twin!.box!.max.x]).toEqual([1.27, 1.27]);
    expect(lift!.links).toEqual([
      { relation: "target", to: "twin" },
      { relation: "bind", to: "x" },
    ]);
  });

  it("makes walls of solid brushes alone", async () => {
    const materials = ["common/caulk", "common/player_clip", "editor/visportal", "common/trigonce", "common/nodraw"];
    const brushes = materials.map((name) => cube(8, `textures/${name}`)).join("");
    expect((await levelOf(map(entity({ classname: "worldspawn" }, brushes)))).walls).toHaveLength(1);
  });

  it("takes keys from definitions, which inherit from each other and from the stock ones", async () => {
    const defs = `model gate { mesh x anim y { frame 1 } } // a comment
      entityDef slow_door { "inherit" "func_door" "speed" "20" "note" "a" \\ "b" }
      entityDef vault_door { "inherit" "slow_door" "inherit2" "vault_door" "lip" "0" }`;
    const level = await levelOf(map(WORLD, entity({ classname: "Vault_Door", lip: "4" })), { "def/doors.def": defs });
    const { keys } = level.entities.at(-1)!;
    expect(["spawnclass", "speed", "note", "lip", "wait"].map((key) => keys.get(key))).toEqual([
      "idDoor",
      "20",
      "ab",
      "4",
      "3",
    ]);
  });

  const twin = entity({ classname: "light", name: "lamp" });
  it.each([
    ["no worldspawn", map(twin), 2, "has to be its worldspawn"],
    ["a name taken twice", map(WORLD, twin, twin), 9, "another entity is named `lamp`"],
    ["an end cut off", map(WORLD, twin).slice(0, -2), 5, "never closed"],
    [
      "a bad plane",
      map(entity({ classname: "worldspawn" }, cube(8).replace("1 0 0", "1 x 0"))),
      7,
      "expected a number",
    ],
    ["nothing in it", "Version 2\n", 2, "no entities"],
  ])("is refused with %s", async (_, text, line, message) => {
    const { diagnostics } = await play(main(""), text);
    expect(diagnostics.map((each) => [each.span.file.path, lineOf(each.span), each.message])).toEqual([
      ["maps/a.map", line, expect.stringContaining(message)],
    ]);
  });
});

describe("a run on a Doom 3 map", () => {
  const GAME = `scriptEvent void println( string text ); scriptEvent entity getEntity( string name ); void doom_main() {}`;

  it("leaves out the scripts of other maps", async () => {
    const { output, errors } = await play(main(`sys.println( "a" );`), map(WORLD), { "maps/b.script": "broken(" });
    expect([output, errors]).toEqual(["a\n", []]);
  });

  it.each([
    [GAME, "1\n0\n"],
    [`${GAME} void other() { entity e = $world; }`, "0\n0\n"],
  ])("sets $world only if the game's scripts mention it", async (game, printed) => {
    const script = main(`sys.println( !$world ); sys.println( !sys.getEntity( "world" ) );`);
    expect((await play(script, map(WORLD), { "script/doom_main.script": game })).output).toBe(printed);
  });

  it("warns at a trigger whose function is missing, and of an event that a class lacks", async () => {
    const text = map(WORLD, entity({ classname: "trigger_relay", name: "relay", call: "nothing" }));
    const { diagnostics } = await play(main("$relay.open();"), text);
    expect(diagnostics.map(({ span, message }) => `${span.file.path}: ${message}`).sort()).toEqual([
      "maps/a.map: the trigger relay calls nothing, which no script has",
      "maps/a.script: a trigger_relay has no event open, so the call does nothing",
    ]);
  });

  it("spawns nothing without a definition, and stops at a projectile without one", async () => {
    const script = main(`sys.println( !sys.spawn( "crate" ) ); sys.setSpawnArg( "def_projectile", "bolt" );
      entity gunner = sys.spawn( "monster_turret" ); gunner.launchMissile( '0 0 0', '0 0 0' );`);
    const { output, errors } = await play(script, map(WORLD));
    expect([output, errors]).toEqual(["1\n", ["there is no entityDef bolt, which stops the game"]]);
  });

  it("plays a func_animate's animation, and then fires its targets", async () => {
    const text = map(
      WORLD,
      entity({ classname: "func_animate", name: "arm", anim: "wave", target: "bell", remove: "1" }),
      entity({ classname: "trigger_relay", name: "bell", call: "rang" }),
    );
    const script = main(
      "sys.trigger( $arm );",
      "void rang() { sys.println( int( sys.getTime() ) ); sys.println( !$arm ); }",
    );
    expect((await play(script, text)).output).toBe("1\n1\n");
  });
});
