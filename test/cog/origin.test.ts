import { describe, expect, it } from "vitest";
import { portProgram } from "../../src/pipeline/port.js";
import { verified } from "../port/support.js";
import { setUp } from "../support/recordings.js";

const cogOf = (symbols: string, code: string) =>
  `symbols\n${symbols.replaceAll("; ", "\n")}\nend\ncode\n${code}\nend\n`;
const levelOf = (cogs: string) => `SECTION: TEMPLATES
walker none type=player
lift none type=cog collide=3 move=path thingflags=0x40
spot none type=ghost
SECTION: THINGS
0: walker walker 0 0 0 0 0 0 0
1: lift lift 1 0 0 0 0 0 0
2: spot spot 2 0 0 0 0 0 0
SECTION: COGS
${cogs}
`;

async function portOf(script: string, cogs: string) {
  const { program, level, diagnostics } = await setUp({ "a.cog": script, "a.jkl": levelOf(cogs) });
  const { port } = (await portProgram(program!, { to: "mohaa", level, diagnostics }).next()).value;
  const manual = port.uses.flatMap(({ fidelity, reasons }) => (fidelity === "manual" ? reasons : []));
  return { manual, heard: port.room.room.entities.filter(({ takes }) => takes?.enter) };
}

describe("a port from COG", () => {
  it("hears `entered` from the things that can be stood on", async () => {
    const script = cogOf("message entered; thing lift; thing spot", 'entered: Print("on"); return;');
    expect((await portOf(script, "0: a.cog 1 2")).heard.map(({ standsFor }) => standsFor)).toEqual(["thing1"]);
  });

  it("marks a verb that only another game has, and the placings after the first", async () => {
    const script = cogOf("message startup; thing lift", "startup: Levitate(lift); Arctangent(1); return;");
    expect((await portOf(script, "0: a.cog 1\n1: a.cog 2")).manual).toEqual([
      expect.stringContaining("places this cog 2 times"),
      expect.stringContaining("`Arctangent` is no verb"),
    ]);
  });

  it.each(["BELL", "GetSenderId()"])("cancels every timer whose id is %s", async (id) => {
    const timers = "SetTimerEx(1, BELL, 0, 0); SetTimerEx(2, BELL, 0, 0); SetTimerEx(3, 6, 0, 0);";
    const code = `startup: ${timers} return;\ntimer: PrintInt(GetSenderId()); KillTimerEx(${id}); return;`;
    const { verdict } = await verified(
      { "a.cog": cogOf("message startup; message timer; int BELL=5 local", code) },
      "mohaa",
    );
    expect([verdict.outcome, verdict.compared]).toEqual(["same", 2]);
  });

  it("swings about the starter scenario's hinge, and verify tells that from a straight move", async () => {
    const files = { "a.cog": cogOf("message startup; thing bridge", "startup: RotatePivot(bridge, 1, 2); return;") };
    const { verdict } = await verified(files, "doom3");
    const passes = verdict.timelines.original.find((entry) => entry.type === "effect" && entry.kind === "passes");
    const { x, y } = passes.details[0];
    expect([verdict.outcome, Math.hypot(x - 10, y - 2)]).toEqual(["same", expect.closeTo(2)]);
  });
});
