import { describe, expect, it } from "vitest";
import { convert } from "../../src/index.js";
import { neutralScript, runPorted } from "../port/target-suite.js";

const many = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join("\n");
const ported = (rules: string) => runPorted(neutralScript(rules).script, "cog");

/** The port of a script that prints a line at each of these events of the guard. */
async function listeningTo(...events: ("damaged" | "use" | "trigger")[]) {
  const { script, table } = neutralScript(`main() {} heard() { print("heard"); }`);
  const { symbol, body } = table.helper("heard")!;
  const { span } = script.handlers[0]!;
  const handlers = events.map((event) => ({ event, subject: table.variable("guard"), symbol, span }));
  return (await runPorted({ ...script, functions: [{ kind: "function", symbol, body, span }], handlers }, "cog")).text;
}

describe("a port to COG", () => {
  it("tells a damaged thing by its number, since the message has no linkid", async () => {
    expect(await listeningTo("damaged")).toContain("if (GetSenderRef() == guard) goto heard;");
  });

  it("runs a handler once where two of its events are one message", async () => {
    expect((await listeningTo("use", "trigger")).match(/(goto|call) heard;/g)).toEqual(["goto heard;"]);
  });

  it.each([
    ["removeAfter(box, 0)", "SetLifeLeft(box, 0.002)"],
    ['setSoundVolume(loopSoundOn("hum", box), 0.5)', ", 0.5, 0.01)"],
    ["tell(isServer())", "!IsMulti() || IsServer()"],
    ["tell(canSee(box, guard))", "HasLOS(box, guard) > 0"],
  ])("does %s in a way that the engine heeds", async (call, code) => {
    expect((await ported(`main() { ${call}; }`)).text).toContain(code);
  });

  it("passes a string from the heap through a symbol", async () => {
    const { text, printed } = await ported(`var names: text[9]; main() { names[8] = "last"; print(names[8]); }`);
    expect(text).toContain("((heapText = HeapGet(names + 8), heapText))");
    expect(printed).toEqual(["last"]);
  });

  it("cuts a piece that is too long for the string buffer", async () => {
    const source = `main:\n  local.n = 1\n  println "${"a".repeat(140)}" local.n\nend`;
    const { files } = await convert({ "a.scr": source }, { to: "cog" });
    expect(files["a.cog"]).toContain(`"${"a".repeat(128)}"`);
    expect(files["a.cog.md"]).toContain("is cut to 128");
  });

  it("frees slots when the jump labels run out", async () => {
    const { printed } = await ported(`${many(200, (n) => `var v${n}: int = 1;`)}
      main() { ${many(200, (n) => `if (v${n} > 0) { if (two > 1) v${n} = 2; }`)} if (v199 == 2) print("right"); }`);
    expect(printed).toEqual(["right"]);
  });

  it("moves variables to the heap and shares strings when the slots run out", async () => {
    const { text, printed } = await ported(`${many(260, (n) => `var v${n}: int = ${n};`)}
      main() { ${many(260, (n) => `v${n} = v${n} + 1;`)} ${many(3, (n) => `if (v${n * 129} == ${n * 129 + 1}) print("right");`)} }`);
    expect(text).toMatch(/^# 0: v\d+$/m);
    expect(text.match(/"right"/g)).toHaveLength(1);
    expect(printed).toEqual(["right", "right", "right"]);
  });
});

it("ports a turn by an angle that grows", async () => {
  const text = `local.by = 10\nwhile (1) { local.by = local.by + 5; $fan rotateyup local.by; $fan waitmove }`;
  const { diagnostics, files } = await convert({ "a.scr": text }, { to: "cog" });
  expect(diagnostics).toEqual([]);
  expect(files["a.cog"]).toContain("Rotate(");
});
