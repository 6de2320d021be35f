import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { writeStubs } from "../../src/pipeline/languages/unreal-stubs.js";
import { Cog, defineCog, Game, Message } from "../../src/runtime/cog/index.js";
import { Diagnostics } from "../../src/source/diagnostics.js";
import { simulate } from "../../src/testing/index.js";
import { workspace } from "../support/command-line.js";
import { typeErrors } from "../support/type-check.js";

const shown = [...readFileSync("docs/stubs.md", "utf8").matchAll(/^```ts\n\/\/ (\S+)\n([^]*?)^```/gm)];
const stubs = writeStubs({ dialect: "ue2", sources: [], compile: () => [], diagnostics: new Diagnostics() });
const FILES = Object.fromEntries([
  ...shown.map(([, path, code]) => [path!, code!] as const),
  ...stubs.map(({ path, text }) => [`types/${path}`, text] as const),
]);

it("the scripts of the page compile, but for the mistakes that it marks and a handler that is not listed", () => {
  const unlisted = FILES["alarm.ts"]!.replace("*startup()", "timer = 0; touched(): void {}\n*startup()");
  const host = `import { Game, type Entity, type StrictHost } from "xscript/runtime/doom3";
    const host: StrictHost<unknown, { glow(self: Entity): void }> = { entities: { glow() {}, hide() {} } };
    new Game({ host });`;
  expect(typeErrors({ ...FILES, "host.ts": host, "unlisted.ts": unlisted })).toEqual([
    expect.stringMatching(/^unlisted\.ts:5: .*handlersMissingFromMessages: "touched";/),
  ]);
});

it.each([
  ["alarm.ts", "The shield is down.", undefined],
  ["lift.ts", "The lift is up.", "lift"],
  ["gate.ts", "The gate is open.", "gate"],
  ["Beacon.ts", "The beacon is lit.", undefined],
])("%s of the page runs", async (path, line, mover) => {
  const entities = mover ? { [mover]: { kind: "mover" as const, position: [0, 0, 0] as [0, 0, 0] } } : {};
  const game = await simulate(`${workspace(FILES).root}/${path}`, { scenario: { entities } });
  game.advance(1.8);
  expect(game.printed).toEqual([]);
  game.advance(0.5);
  expect([game.printed, game.warnings]).toEqual([[line], []]);
  if (mover) expect(game.entity(mover)?.position[2]).toBeGreaterThan(2);
});

it("a host hears once of a message that a cog has code for and does not declare", () => {
  class Mute extends Cog {
    startup() {}
  }
  class Loud extends Mute {
    static {
      defineCog(this, { messages: ["startup"] });
    }
  }
  const warnings: string[] = [];
  const game = new Game({ dialect: "jk", host: { warn: (message) => warnings.push(message) } });
  [Mute, Loud].forEach((type) => game.add(type));
  game.start();
  game.broadcast(Message.startup);
  expect(warnings).toEqual(["Mute has code for `startup`, but does not declare that message, so it is ignored"]);
});
