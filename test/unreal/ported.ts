import type { Language } from "../../src/index.js";
import { portModule } from "../../src/pipeline/port.js";
import { verifyPort, type Verdict } from "../../src/pipeline/verify.js";
import { setUp, type Folder } from "../support/recordings.js";

export async function ported(files: Folder, to: Language) {
  const { program, level, scenario: given, diagnostics } = await setUp(files);
  const module = program!.modules.find(({ id }) => id.source === program!.inputs[0]!.file)!;
  const port = (await portModule(program!, module, { to, level, scenario: given, diagnostics }))!;
  const manual = port.uses.flatMap(({ fidelity, reasons }) => (fidelity === "manual" ? reasons : []));
  return { port, manual, verify: () => verifyPort(program!, port, { to }) };
}

/** What the original and the port have logged. */
export function printed({ timelines }: Verdict) {
  return [timelines.original, timelines.port].map((timeline) =>
    timeline.flatMap((entry) => (entry.type === "print" ? entry.text : [])).join(""),
  );
}
