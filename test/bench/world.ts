import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { compare, measure, timeAndMemory } from "./measure.js";

const PULSING = `symbols\nmessage startup\nmessage pulse\nthing lamp\nint beats local\nend\ncode
startup: SetPulse(0.1); return;
pulse: beats = beats + 1; if (beats % 10 == 0) SetThingLight(lamp, beats % 20 / 10, 0); return;\nend\n`;

export function bench() {
  const folder = mkdtempSync(`${tmpdir()}/xscript-bench-`);
  writeFileSync(`${folder}/pulsing.cog`, PULSING);
  const placings = Array.from({ length: 1000 }, () => ({ script: "pulsing", values: { lamp: "lamp" } }));
  const expect = [{ call: "SetThingLight", count: 60_000 }];
  writeFileSync(
    `${folder}/many.yaml`,
    JSON.stringify({ version: 1, until: 60, entities: { lamp: {} }, scripts: placings, expect }),
  );
  compare("1,000 scripts pulsing at 10 Hz for 60 s", "5 s", (build) => {
    const result = measure(build, ["run", `${folder}/pulsing.cog`, "--scenario", `${folder}/many.yaml`]);
    return result.status === 0 ? timeAndMemory(result) : "FAILED";
  });
  rmSync(folder, { recursive: true });
}
