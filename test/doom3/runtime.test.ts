import { describe, expect, it } from "vitest";
import { suspend, vec, type Entity, type Game } from "../../src/runtime/doom3/index.js";
import { goldenInputs } from "../support/suites.js";
import { gameOf, main } from "./support.js";

const GOLDEN = new Map(goldenInputs("doom3"));

function frames(game: Game, count: number) {
  for (let frame = 0; frame < count; frame++) game.step();
}

describe("a Doom 3 host", () => {
  it("works the crane by calling its functions, and wakes it when a move ends", async () => {
    const log: string[] = [];
    const game: Game = await gameOf(GOLDEN.get("crane.script")!, {
      findEntity: (name) => game.spawn({ name }),
      sys: {
        trace: () => 0.5,
        getTraceEntity: () => game.spawn({ name: "barrel" }),
        waitFor: () => suspend((wake) => game.scheduler.after(100, wake)),
      },
      entities: {
        getWorldOrigin: () => vec(0, 0, 300),
        move: (self, direction, distance) => void log.push(`${game.now} ${self} ${direction} ${distance}`),
        bind: (self, master) => void log.push(`${game.now} ${self} on ${master}`),
      },
    });
    game.call("dock::fetch");
    frames(game, 60);
    expect(log).toEqual(["0 $hook -2 128", "112 $barrel on $hook", "112 $hook -1 128"]);
    expect(game.idle).toBe(true);
  });

  it("drives a weapon through its linked variables", async () => {
    const log: string[] = [];
    const game: Game = await gameOf(GOLDEN.get("outpost/")!, {
      entities: {
        ammoInClip: () => 5,
        animDone: () => 1,
        launchProjectiles: (_, count, spread) => void log.push(`${game.now} fire ${count} ${spread}`),
        addToClip: (_, rounds) => void log.push(`${game.now} load ${rounds}`),
        addHeat: (_: Entity, degrees: number) => degrees,
      },
    });
    const gun = game.spawn({ scriptobject: "weapon_rivetgun", spread: "3" });
    game.setVariable(gun, "WEAPON_ATTACK", true);
    frames(game, 20);
    expect(log).toEqual(["16 fire 1 3", "272 fire 1 3"]);
    game.setVariable(gun, "WEAPON_RELOAD", true);
    frames(game, 1);
    expect([log[2], Reflect.get(gun, "WEAPON_RELOAD")]).toEqual(["336 load 7", false]);
    expect(() => game.setVariable(gun, "WEAPON_ZOOM", true)).toThrow("no field WEAPON_ZOOM");
  });

  it("runs a monster's states and animation states", async () => {
    const anims: string[] = [];
    const game = await gameOf(GOLDEN.get("outpost/")!, {
      entities: {
        playAnim: (_, __, name) => anims.push(name),
        playCycle: (_, __, name) => anims.push(name),
        animDone: () => 1,
        attackMelee: () => 1,
      },
    });
    const queen = game.spawn({ scriptobject: "monster_crawler", name: "queen" });
    frames(game, 3);
    expect([queen.getState(), anims]).toEqual(["state_Lurk", ["idle"]]);
    game.setVariable(queen, "AI_ENEMY_VISIBLE", true);
    frames(game, 1);
    expect([queen.getState(), anims, Reflect.get(queen, "bites")]).toEqual(["state_Hunt", ["idle", "bite", "idle"], 1]);
    game.setVariable(queen, "AI_DEAD", true);
    frames(game, 3);
    expect([game.entity("queen"), game.idle]).toEqual([null, true]);
  });

  it("gets arguments as the engine would, and can be replaced", async () => {
    const calls: unknown[] = [];
    const game = await gameOf(main('sys.setShaderParm( 2.9, 0.1 ); sys.waitFrame(); sys.music( "a" );'), {
      missingEvent: (_, name, args) => calls.push([name, ...args]),
    });
    game.call("main");
    game.host = { sys: { music: (name) => void calls.push(name) } };
    frames(game, 1);
    expect(calls).toEqual([["setShaderParm", 2, Math.fround(0.1)], "a"]);
  });
});
