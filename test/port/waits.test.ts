import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { convert, type Language } from "../../src/index.js";
import { eventPrograms, generatedEvents } from "./generated-events.js";
import { printedByPort, verified } from "./support.js";

const portOf = async (files: Record<string, string>, to: Language) =>
  Object.values((await convert(files, { to })).files)[0]!;
const cog = (symbols: string, code: string) => ({ "a.cog": `symbols\n${symbols}\nend\ncode\n${code}\nend\n` });

it.each(["cog", "unreal", "doom3"] as const)("generated threads answer the same events in %s", async (to) => {
  const property = fc.asyncProperty(eventPrograms, async (program) => {
    const { files, scenario } = generatedEvents(program);
    const { timelines, failures } = (await verified(files, to, scenario)).verdict;
    // Threads that one event wakes may take their turns in either order.
    const [original, port] = [timelines.original, timelines.port].map((timeline) =>
      timeline.flatMap((entry) => (entry.type === "print" ? entry.text : [])),
    );
    const isOrdered = program.threads.length === 1;
    expect(failures).toEqual([]);
    expect(isOrdered ? port : port!.toSorted(), files["buttons.scr"]).toEqual(
      isOrdered ? original : original!.toSorted(),
    );
  });
  await fc.assert(property, { seed: 15, numRuns: Number(process.env.PORT_RUNS ?? 5), endOnFailure: true });
});

describe("a wait for an event", () => {
  it("is a handler if a loop goes round it, with no flag unless the body waits", async () => {
    const text = await portOf({ "a.scr": `while (1) { $bell waittill use; println "ring" }` }, "cog");
    expect(text).toContain("activated:");
    expect(text).not.toMatch(/while|Awaited|SetTimer|Sleep/);
  });

  it("is a handler that runs once at the head of a thread", async () => {
    const files = { "a.scr": `$bell waittill use; println "ring"` };
    expect(await portOf(files, "unreal")).not.toMatch(/while|WaitAt/);
    const scenario = "version: 1\nentities: { bell: {} }\nevents: [{ at: 1, use: bell }, { at: 2, use: bell }]";
    expect((await verified(files, "unreal", scenario)).verdict).toMatchObject({ outcome: "same", compared: 1 });
  });

  it("is polled only where the target cannot wait for it", async () => {
    const files = { "a.scr": `for (local.i = 0; local.i < 3; local.i++) { $bell waittill block; println local.i }` };
    expect(await portOf(files, "doom3")).not.toContain("== seen");
    expect(await portOf(files, "cog")).toContain("== seen");
  });
});

describe("a target's own waits", () => {
  const lift = (guard: string) => ({
    "a.script": `boolean busy;
      void ride() { ${guard} busy = true; sys.wait(1); sys.println("up"); busy = false; }
      void main() {}`,
  });

  it.each([
    ["cog", "Sleep(1.0)", "SetTimerEx"],
    ["unreal", "Sleep(1.0)", "WaitAt("],
  ] as const)("serve in %s under a busy flag, and not without one", async (to, own, machine) => {
    const [guarded, open] = [await portOf(lift("if (busy) { return; }"), to), await portOf(lift(""), to)];
    expect([guarded.includes(own), guarded.includes(machine)]).toEqual([true, false]);
    expect([open.includes(own), open.includes(machine)]).toEqual([false, true]);
  });

  it("do not serve if another handler lowers the flag", async () => {
    const files = lift("if (busy) { return; }");
    expect(await portOf({ "a.script": `${files["a.script"]} void reset() { busy = false; }` }, "cog")).not.toContain(
      "Sleep(",
    );
  });

  it("keep a sleeper's parameter from the handler that it turns away", async () => {
    const files = {
      "a.script": `boolean busy;
        void ride(float floor) { if (busy) { return; } busy = true; sys.wait(2); sys.println(floor); busy = false; }
        void main() {}`,
    };
    const events = "[{ at: 1, message: ride, params: [3] }, { at: 2, message: ride, params: [7] }]";
    const { outputs, verdict } = await verified(files, "cog", `version: 1\nevents: ${events}`);
    expect(outputs[0]!.text).toContain("Sleep(2.0)");
    expect(verdict).toMatchObject({ outcome: "same", compared: 1 });
  });

  it("start in an actor's state code with the level", async () => {
    const files = cog(
      "message startup\nint i local",
      "startup: for (i = 0; i < 2; i = i + 1) { Sleep(1); PrintInt(i); } return;",
    );
    expect(await portOf(files, "unreal")).toMatch(/^state /m);
    expect(await printedByPort(files, "unreal")).toBe("0\n1\n");
  });

  it("include the actor's timer, for a script with only one", async () => {
    const files = cog("message startup\nmessage timer", `startup: SetTimer(2); return;\ntimer: Print("ring"); return;`);
    expect(await portOf(files, "unreal")).toContain("SetTimer(2.0, false);");
    expect(await printedByPort(files, "unreal")).toBe("ring\n");
  });
});
