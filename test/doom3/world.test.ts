import { describe, expect, it } from "vitest";
import { run } from "../../src/index.js";
import { workspace } from "../support/command-line.js";
import { goldenInputs, readText } from "../support/suites.js";
import { main, printed } from "./support.js";

const GOLDEN = new Map(goldenInputs("doom3"));

describe("the golden Doom 3 scenarios", () => {
  it("the crane picks up a barrel", async () => {
    const scenario = readText("golden/doom3/crane.yaml");
    expect((await run(GOLDEN.get("crane.script")!, { scenario })).diagnostics).toEqual([]);
  });

  it("the rivet gun idles, fires and reloads", async () => {
    const { "script/weapon_rivetgun.script": weapon = "", ...rest } = GOLDEN.get("outpost/")!;
    const scenario = readText("golden/doom3/outpost/weapon_rivetgun.yaml");
    const { diagnostics } = await run({ "script/weapon_rivetgun.script": weapon, ...rest }, { scenario });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  });
});

describe("Doom 3 in the simulated world", () => {
  const play = (script: string, scenario: string) => printed(script, { scenario: `version: 1\n${scenario}` } as object);

  it("runs a trigger's call and targets when the player enters", async () => {
    const script = main(
      `sys.onSignal( SIG_TRIGGER, $door, "opened" ); sys.pause();`,
      `void alarm() { sys.println( "alarm" ); } void opened( entity door ) { sys.println( door.getName() ); }`,
    );
    const level = `entities: { door: , gate: { kind: zone, position: [9, 0, 0], keys: { call: alarm, target: door } } }`;
    expect(await play(script, `${level}\nevents: [{ at: 1, enter: gate }]`)).toBe("door|alarm");
  });

  it("signals once for a script's own trigger", async () => {
    const listener = `void heard( entity e ) { sys.println( "heard" ); sys.onSignal( SIG_TRIGGER, e, "heard" ); sys.pause(); }`;
    const script = main(`thread heard( $door ); sys.trigger( $door );`, listener);
    expect(await play(script, "entities: { door: }")).toBe("heard|heard");
  });

  it("gives a scenario's class its behaviour, unless the entity has a script object", async () => {
    const object = "object gun { float shots; void init(); }; void gun::init() { sys.println( clipSize() ); }";
    const script = main(
      "sys.trigger( $gate ); sys.trigger( $plain ); sys.println( $gate.isOpen() + $plain.isOpen() );",
      object,
    );
    const gun = "{ class: weapon_pistol, keys: { scriptobject: gun, clipSize: 7 } }";
    expect(await play(script, `entities: { gate: { class: func_door }, plain: , gun: ${gun} }`)).toBe("1|7");
  });

  it("measures in inches, with pitch downwards", async () => {
    const script = main(`sys.println( $box.getWorldOrigin() + " / " + $box.getAngles() );`);
    const level = "entities: { box: { position: [2.54, 0, -0.254], angles: [30, 90, 0] } }";
    expect(await play(script, level)).toBe("100 0 -10 / -30 90 0");
  });

  it("leaves a base's start-up messages out", async () => {
    const game = `scriptEvent void println( string text ); float g; void doom_main() { g = 2; sys.println( "booting" ); }`;
    expect(
      await printed({ "maps/a.script": main("sys.println( g );") }, { bases: [{ "script/doom_main.script": game }] }),
    ).toBe("2");
  });

  it("gives values as keys of the worldspawn", async () => {
    expect(await play(main(`sys.println( $world.getFloatKey( "waves" ) );`), "values: { waves: 3 }")).toBe("3");
  });

  it("traces calls on named entities in the blank world", () => {
    const { xscript } = workspace({ "a.script": main(`$door.open(); sys.println( !sys.getEntity( "gate" ) );`) });
    const { stdout, stderr } = xscript("run a.script --world blank --trace");
    expect(stdout + stderr).toMatch(/open\(\$door\)[^]*print "1"/);
  });
});
