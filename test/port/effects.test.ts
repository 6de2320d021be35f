import { describe, expect, it } from "vitest";
import { convert, run, type Language } from "../../src/index.js";
import { portProgram } from "../../src/pipeline/port.js";
import { playPort } from "../../src/pipeline/verify.js";
import { recordingsIn, setUp, type Folder } from "../support/recordings.js";
import { verified } from "./support.js";

/** Ports a script with its level, and runs the port in its room. */
async function ported(files: Folder, to: Language, until: number) {
  const { program, level, diagnostics } = await setUp(files);
  const { port } = (await portProgram(program!, { to, level, diagnostics }).next()).value;
  const timeline = await playPort(port, to, { diagnostics, until });
  return {
    manual: port.uses.flatMap(({ fidelity, reasons }) => (fidelity === "manual" ? reasons : [])),
    printed: timeline.map((entry) => (entry.type === "print" ? entry.text : "")).join(""),
  };
}

/** Puts the recorded number for each that is within two inches or degrees of it, which is under a frame's travel. */
function nearTo(recorded: string, printed: string) {
  const number = /-?\d+(?:\.\d+)?/g;
  const theirs = recorded.match(number) ?? [];
  let index = 0;
  return printed.replace(number, (own) => {
    const other = theirs[index++] ?? own;
    return Math.abs(Number(own) - Number(other)) <= 2 ? other : own;
  });
}

describe.each([
  ["doom3", "motion", ["unreal", "mohaa"], 12.2],
  ["cog", "effects", ["unreal", "doom3", "mohaa"], 5],
] as const)("a port of %s %s", (from, folder, targets, until) => {
  const cases = recordingsIn(`test/cases/${from}/${folder}`, from);
  it.each(targets.flatMap((to) => cases.map(([name, ...rest]) => [name, to, ...rest] as const)))(
    "%s prints in %s what the original's engine did",
    async (_, to, files, recorded) => {
      const { manual, printed } = await ported(files, to, until);
      expect(manual).toEqual([]);
      expect(from === "doom3" ? nearTo(recorded, printed) : printed).toBe(recorded);
    },
  );
});

describe("cogs that are ported one by one", () => {
  const SERVER = `symbols\nmessage startup\nend\ncode\nstartup: Sleep(0.2);
    SendTrigger(-1, 7, GetLocalPlayerThing(), 3, 0, 0); SendTrigger(-1, 8, -1, 4, 0, 0); return;\nend`;
  const CLIENT = `symbols\nmessage trigger\nend\ncode\ntrigger: PrintInt(GetSourceRef() * 10 + GetParam(1));
    if (GetParam(0) == GetLocalPlayerThing()) Print("the player"); return;\nend`;

  it("hear each other's triggers in MOHAA", async () => {
    const { files } = await convert({ "server.cog": SERVER, "client.cog": CLIENT }, { to: "mohaa" });
    const scripts = Object.entries(files).filter(([path]) => path.endsWith(".scr"));
    const map = "main:\nexec client.scr\nexec server.scr\nend\n";
    const { output } = await run({ "map.scr": map, ...Object.fromEntries(scripts) }, { until: 1 });
    expect(output).toBe("73\nthe player\n84\n");
  });
});

it("plays a Doom 3 mover's own sounds as it sets out and comes to rest", async () => {
  const script = `void main() { $lift.setKey( "snd_move", "hum" ); $lift.setKey( "snd_decel", "clunk" );
    sys.wait( 1 ); $lift.time( 1 ); $lift.move( UP, 64 ); sys.wait( 2 ); }`;
  const scenario = "version: 1\nuntil: 3\nentities: { lift: { position: [5, 0, 0] } }";
  const { port } = (await verified({ "a.script": script }, "mohaa", scenario)).verdict.timelines;
  const sounds = port.flatMap((entry) =>
    entry.type === "effect" && /sound$/i.test(entry.kind)
      ? `${Math.round(entry.time)} ${entry.kind} ${entry.details[0]}`
      : [],
  );
  expect(sounds).toEqual(["1 loopSound hum", "2 stopSound hum", "2 sound clunk"]);
});
