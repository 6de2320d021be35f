import { existsSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { convert, run } from "../../src/index.js";
import { workspace } from "../support/command-line.js";
import { readText } from "../support/suites.js";
import { verified } from "./support.js";

const cog = (symbols: string, code: string) => `symbols\n${symbols.replaceAll(", ", "\n")}\nend\ncode\n${code}\nend\n`;
const TARGETS = ["doom3", "mohaa", "unreal"] as const;
const JUKEBOX = Object.fromEntries(
  ["sound_switch.cog", "sound_player.cog", "sound_switch.yaml"].map((name) => [name, readText(`golden/cog/${name}`)]),
);

const BANK = {
  "teller.cog": cog(
    "message startup, message trigger, cog first, cog second, int count=7 local",
    `startup: HeapNew(1); HeapSet(0, 5); global1 = 3;
       if (first != -1) PrintInt(SendMessageEx(first, user0, 2, 0, 0, 0));
       PrintInt(SendMessageEx(second, user0, 4, 0, 0, 0)); PrintInt(SendMessageEx(first, user5, 0, 0, 0, 0));
       SendMessage(first, user1); Print("sent"); SendTrigger(-1, 40, 9, 0, 0, 0);
       PrintInt(count); PrintInt(HeapGet(0)); PrintInt(global1); return;
     trigger: if (GetSourceRef() == 41) Print("answered"); return;`,
  ),
  "account.cog": cog(
    "message loading, message user0, message user1, message trigger, int count=10",
    `loading: HeapNew(1); count = count + 1; return;
     user0: count = count + GetParam(0); HeapSet(0, count); global1 = global1 + 1; ReturnEx(HeapGet(0)); return;
     user1: Print("before"); Sleep(1); Print("after"); SendTrigger(-1, 41, 0, 0, 0, 0); return;
     trigger: if (GetSourceRef() != 40) return; PrintInt(count + GetParam(0)); return;`,
  ),
};
const TWO_ACCOUNTS = `version: 1
values: { first: mine, second: yours }
scripts: [{ script: account, name: mine }, { script: account, name: yours, values: { count: 100 } }]
events: [{ at: 3, message: user1, to: yours }]`;

describe.each(TARGETS)("cogs that are ported to %s", (to) => {
  it("still send each other messages and triggers, and each placing keeps its own state", async () => {
    const { verdict } = await verified(BANK, to, TWO_ACCOUNTS);
    const printed = verdict.timelines.port.flatMap((entry) => (entry.type === "print" ? entry.text.trim() : []));
    expect(printed.join(" ")).toBe("13 105 -9999 before sent 22 114 7 5 5 after answered before after answered");
    expect(verdict.outcome).toBe("same");
  });

  it("let a switch work a jukebox", async () => {
    const { verdict } = await verified(JUKEBOX, to, JUKEBOX["sound_switch.yaml"]);
    expect(verdict).toMatchObject({ outcome: "same", compared: 4 });
  });
});

it("scripts that talk to each other get one port, in whichever order they are named", () => {
  const { stdout } = workspace(JUKEBOX).xscript(
    "cog2moh sound_player.cog sound_switch.cog --scenario sound_switch.yaml -o out --json",
  );
  const [player, lead] = JSON.parse(stdout).files;
  expect([player.outputs[0], player.outputs]).toEqual(["out/sound_switch.scr", lead.outputs]);
});

it.each([
  ["doom3", "xscript/sound_player.script"],
  ["mohaa", "xscript/sound_player.scr"],
] as const)("each of the linked cogs has a file in %s", async (to, path) => {
  const { outputs } = await verified(JUKEBOX, to, JUKEBOX["sound_switch.yaml"]);
  const holders = outputs.filter(({ text }: { text: string }) => /volume = .*usualVolume/.test(text));
  expect(holders).toMatchObject([{ path }]);
});

it("a level says which cog a symbol is", () => {
  const level = readText("test/cases/cog/everyday/timed_sequence.jkl").replace(
    /^0: timed_sequence\.cog.*/m,
    "0: account.cog 20\n1: teller.cog 0 0",
  );
  const { xscript, root } = workspace({ ...BANK, "bank.jkl": level });
  expect(xscript("cog2moh teller.cog account.cog --level bank.jkl -o out").status).toBe(0);
  expect(existsSync(`${root}/out/account.scr`)).toBe(false);
  const { stdout } = xscript("run out/teller.scr --level out/rooms/mohaa/teller.map");
  expect(stdout.trim().split("\n").join(" ")).toBe("23 27 -9999 before sent 36 7 5 5 after answered");
});

it("two ports with the same names and a start of their own share a Doom 3 level", async () => {
  const counter = (start: number) =>
    cog(`message startup, flex count=${start}`, "startup: Sleep(count); PrintFlex(count); return;");
  const { files } = await convert({ "a.cog": counter(1), "b.cog": counter(2) }, { to: "doom3" });
  const level = `#define OWN_MAIN\n#include "a.script"\n#include "b.script"\nvoid main() { thread b::main(); thread a::main(); }`;
  const { output, diagnostics } = await run({ "level.script": level, ...files });
  expect([diagnostics, output]).toEqual([[], "1.000000\n2.000000\n"]);
});

it("a message to a script that is not known is left to do by hand, with what would tell", async () => {
  const { diagnostics } = await convert({ "sound_switch.cog": JUKEBOX["sound_switch.cog"]! }, { to: "doom3" });
  expect(diagnostics.map(({ line }) => line)).toEqual([18, 18, 19]);
  expect(diagnostics[0]!.message).toMatch(/which script `jukebox` is.*--level/);
});
