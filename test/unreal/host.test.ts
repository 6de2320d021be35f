import { describe, expect, it } from "vitest";
import { convert } from "../../src/index.js";
import { supportFor } from "../../src/pipeline/languages.js";
import * as runtime from "../../src/runtime/unreal/index.js";
import { Loader } from "../../src/simulate/loader.js";
import { Watchdog } from "../../src/simulate/watchdog.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { typeErrors } from "../support/type-check.js";
import { filesOf } from "./support.js";

const SCOUT = `class Scout extends Actor; var() int Range;
  event Touch(Actor Other) { Log("touched"); }
  auto state Looking { Begin: Look(); FinishAnim(); Log("done at" @ Level.TimeSeconds); Spawn(class'Cub'); }
  function Look() { local vector Where, Facing; local Actor A;
    A = Trace(Where, Facing, vect(1,0,0) * Range); Log((A == self) @ Where);
    foreach VisibleActors(class'Actor', A) Log("sees" @ A.Tag); }`;

async function load(first: string) {
  const { files } = await convert(filesOf(SCOUT, "class Cub extends Scout; auto state Looking { Begin: }"), {
    format: false,
  });
  const loader = new Loader(
    Object.entries(files).map(([path, text]) => ({ path, text, origins: [] })),
    runtime,
    new Watchdog(),
  );
  return { loader, exports: loader.load(first) };
}

describe("a host", () => {
  it("answers natives, out parameters, iterators and latent calls, from its own frame loop", async () => {
    const { loader, exports } = await load("Scout.ts");
    loader.load("unreal-index.ts");
    const lines: string[] = [];
    const Actor = {
      Trace: (self: object, where: runtime.Ref<runtime.Vector>, _: unknown, end: runtime.Vector) => (
        (where.value = end),
        self
      ),
      VisibleActors: (self: object) => [self],
      FinishAnim: () => game.sleep(0.5),
    };
    const game = new runtime.Game({ host: { natives: { Actor }, log: (text) => lines.push(text) } });
    const scout = game.spawn(exports.Scout as runtime.ClassOf<runtime.ScriptObject & { Range: number }>, {
      tag: "Ann",
      values: { Range: 7 },
    })!;
    while (!game.idle) game.step(250);
    game.send(scout, "Touch", null);
    expect(lines).toEqual(["True 7.00,0.00,0.00", "sees Ann", "done at 0.75", "touched"]);
  });

  it("hears which natives nothing supplies", async () => {
    const { exports } = await load("Scout.ts");
    const calls: string[] = [];
    const game = new runtime.Game({ host: { calling: ({ name }, isSupplied) => calls.push(`${name} ${isSupplied}`) } });
    game.send(game.spawn(exports.Scout as runtime.ClassOf<runtime.ScriptObject>)!, "SetTimer", 1, false);
    game.step();
    expect(calls.slice(0, 2)).toEqual(["Actor.SetTimer true", "Actor.Trace false"]);
  });

  it("is told to import the index if a class in a cycle is not loaded", async () => {
    const { exports } = await load("Scout.ts");
    const game = new runtime.Game();
    game.spawn(exports.Scout as runtime.ClassOf<runtime.ScriptObject>);
    expect(() => [game.step(), game.step()]).toThrow("import unreal-index.js");
  });

  it("can be typed with the stubs of each generation", async () => {
    const write = await (await supportFor("unreal")).stubs();
    const files: Record<string, string> = {};
    for (const dialect of ["ue1", "ue2", "ue3"]) {
      files[`${dialect}.ts`] = write({
        dialect,
        sources: [],
        compile: () => [],
        diagnostics: new Diagnostics(),
      })[0]!.text;
      files[`${dialect}-host.ts`] =
        `import { Game } from "xscript/runtime/unreal"; import type { Natives } from "./${dialect}.js";
        const natives: Natives = { Actor: { SetLocation: (self, to) => (self.Location = to).z > 0 } };
        new Game({ host: { natives } });`;
    }
    expect(typeErrors(files)).toEqual([]);
  });
});
