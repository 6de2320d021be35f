import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Client, CURSOR } from "../editor/client.js";
import { show } from "./measure.js";

const CLASS = "Classes/EvenMatchRules.uc";
const EDITS = 21;

async function milliseconds(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

function medianAndWorst(times: number[]) {
  const sorted = times.toSorted((a, b) => a - b);
  return `${sorted[sorted.length >> 1]!.toFixed(0)} ms; at worst ${sorted.at(-1)!.toFixed(0)} ms`;
}

/** Times the language server through the protocol, on the largest class of a mod that has UT2004 as its base. */
export async function bench(corpus: string) {
  const root = mkdtempSync(join(tmpdir(), "xscript-bench-"));
  cpSync(`${corpus}/unreal/TheRealWormbo+EvenMatch`, root, { recursive: true });
  writeFileSync(
    join(root, "xscript.json"),
    JSON.stringify({ version: 1, bases: [resolve(corpus, "unreal/Deaod+UT2004")] }),
  );
  const text = readFileSync(join(root, CLASS), "latin1");
  const withLine = (line: string) =>
    text.replace(/^defaultproperties/im, `function Probe(Pawn P)\n{\n\t${line}\n}\n\n$&`);

  const client = new Client(root);
  const first = await milliseconds(async () => {
    await client.start();
    client.type(CLASS, text);
    await client.diagnostics(CLASS);
  });
  const [edits, members, names]: number[][] = [[], [], []];
  const completion = async (line: string, wanted: string) => {
    const time = await milliseconds(async () => {
      const { items } = await client.ask("completion", client.type(CLASS, withLine(line + CURSOR)));
      if (!items.some(({ label }) => label === wanted)) throw new Error(`${wanted} was not offered`);
    });
    await client.diagnostics(CLASS);
    return time;
  };
  for (let count = 0; count < EDITS; count++) {
    edits.push(
      await milliseconds(async () => {
        client.type(CLASS, withLine(`P.Helth = ${count};`));
        if (!(await client.diagnostics(CLASS)).some(({ message }) => message.includes("Helth")))
          throw new Error("the mistake was not reported");
      }),
    );
    members.push(await completion("if (P.Controller.", "Enemy"));
    names.push(await completion("P.Health = ", "Level"));
  }
  await client.stop();
  rmSync(root, { recursive: true });
  show("first diagnostics, from starting the server", `${(first / 1000).toFixed(1)} s`, "3 s");
  show("diagnostics after an edit", medianAndWorst(edits), "200 ms");
  show("completion of a member, after an edit", medianAndWorst(members), "100 ms");
  show("completion of any name, after an edit", medianAndWorst(names), "100 ms");
}
