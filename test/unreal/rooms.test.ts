import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { portModule } from "../../src/pipeline/port.js";
import { verifyPort } from "../../src/pipeline/verify.js";
import { recordingsIn, roundedTo, setUp, type Folder } from "../support/recordings.js";

async function ported(files: Folder) {
  const { program, level, scenario, diagnostics } = await setUp(files);
  const module = program!.modules.find(({ id }) => id.source === program!.inputs[0]!.file)!;
  const port = (await portModule(program!, module, { to: "unreal", level, scenario, diagnostics }))!;
  const verdict = await verifyPort(program!, port, { to: "unreal" });
  const printed = verdict.timelines.port.flatMap((entry) => (entry.type === "print" ? entry.text : [])).join("");
  return { port, verdict, printed };
}

describe.each<Language>(["cog", "doom3", "mohaa"])("an everyday %s script, in its UT2004 room", (language) => {
  it.each(recordingsIn(`test/cases/${language}/everyday`, language))("%s", async (_, files, recorded) => {
    const { verdict, printed } = await ported(files);
    expect(verdict.failures).toEqual([]);
    expect(roundedTo(recorded, printed)).toBe(recorded);
    expect(verdict.difference).toBeUndefined();
    expect(verdict.gaps).toEqual([]);
  });
});
