import { describe, expect, it } from "vitest";
import type { Language } from "../../src/index.js";
import { portProgram } from "../../src/pipeline/port.js";
import { recordingsIn, roundedTo, runOnLevel, setUp, type Folder } from "../support/recordings.js";

async function moved(files: Folder, to: Language) {
  const { program, level, scenario, diagnostics } = await setUp(files);
  const outputs: Record<string, string> = {};
  for await (const ported of portProgram(program!, { to, level, scenario, diagnostics }))
    for (const { path, text } of ported.outputs) outputs[path] = text;
  return outputs;
}

describe.each(["cog", "mohaa"] as const)("an everyday script from %s", (from) => {
  it.each(recordingsIn(`test/cases/${from}/everyday`, from))(
    "%s prints the same in its room",
    async (_, files, recorded) => {
      const { output, errors } = await runOnLevel(await moved(files, "doom3"));
      expect([errors, roundedTo(recorded, output)]).toEqual([[], recorded]);
    },
  );
});

it("keeps a level's targets and places in a port", async () => {
  const script = `void main() {
    $hub.getTarget( $hub.numTargets() - 1 ).setOrigin( '0 0 9' );
    sys.println( "" + $b.getOrigin() );
    $b.restorePosition();
    sys.println( "" + $b.getOrigin() );
  }`;
  const entity = (keys: string) => `{ ${keys.replace(/(\w+)=([^,]+),?/g, '"$1" "$2"')} }`;
  const level = [
    "classname=worldspawn",
    "classname=target_null,name=hub,target=a,target1=b",
    "classname=target_null,name=a",
    "classname=target_null,name=b,origin=64 0 32",
  ];
  const port = await moved({ "hub.script": script, "hub.map": level.map(entity).join("\n") }, "mohaa");
  expect((await runOnLevel(port)).output).toBe("0 0 9\n64 0 32\n");
});

it("keeps a template's name text in its definition", async () => {
  const cog =
    "symbols\nmessage startup\ntemplate shot=+a}b\nthing gun\nend\ncode\nstartup: CreateThing(shot, gun); return;\nend\n";
  const port = await moved({ "gun.cog": cog }, "doom3");
  expect(port["def/gun.def"]).toContain('entityDef "+a}b" {');
});
