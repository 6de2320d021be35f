import { describe, expect, it } from "vitest";
import { convert, run } from "../../src/index.js";
import { printedByPort } from "./support.js";

const PROGRAMS = {
  "keep more than a timer carries": [
    `void show(float n, vector place, string word) { float twice = n * 2; sys.wait(n); sys.println(word); sys.println(twice + place_z); }
     void main() { thread show(2, '0 0 5', "late"); thread show(1, '0 0 7', "early"); }`,
    "early\n9\nlate\n9\n",
  ],
  "return to whoever called": [
    `float nap(float n) { sys.wait(n); return n + 1; }
     void first() { float own = 10; sys.println(own + nap(2)); }
     void second(float own) { sys.println(nap(1) * own); sys.println(nap(2) * own); }
     void main() { thread first(); thread second(3); thread nap(1); }`,
    "6\n13\n9\n",
  ],
  "are stopped in a function that they called": [
    `void tick(float n) { sys.wait(1); sys.println(n); }
     void count(float n) { while (1) { tick(n); } }
     void main() { float one = thread count(1); sys.wait(0.3); float two = thread count(2);
       sys.wait(1.2); sys.terminate(one); sys.wait(1); sys.terminate(two); sys.terminate(-1); }`,
    "1\n2\n2\n",
  ],
  "are waited for, whichever way they end": [
    `void work(float n) { sys.wait(n); if (n > 1) { return; } sys.println("short"); }
     void main() { float slow = thread work(2); float quick = thread work(1);
       sys.waitForThread(quick); sys.println("quick"); sys.waitForThread(slow); sys.println("slow"); }`,
    "short\nquick\nslow\n",
  ],
} as const;

describe.each(["cog", "unreal"] as const)("threads in %s", (to) => {
  it.each(Object.entries(PROGRAMS))("%s", async (_, [text, printed]) => {
    expect((await run({ "a.script": text })).output).toBe(printed);
    expect(await printedByPort({ "a.script": text }, to)).toBe(printed);
  });
});

it("a function that waits may call itself in UnrealScript", async () => {
  const text = `void down(float n) { if (n > 0) { sys.wait(1); down(n - 1); sys.println(n); } }
    void main() { thread down(2); sys.wait(1.5); sys.println("meanwhile"); }`;
  expect(await printedByPort({ "a.script": text }, "unreal")).toBe("meanwhile\n1\n2\n");
});

it("a cog's waits need no heap while its timers can carry what they keep", async () => {
  const text = `void blink(float times) { float i; for (i = 0; i < times; i++) { sys.wait(1); sys.println(i); } }
    void main() { thread blink(2); thread blink(1); }`;
  const [cog] = Object.values((await convert({ "a.script": text }, { to: "cog" })).files);
  expect(cog).toMatch(/SetTimerEx\(1\.0, 1, \w+, \w+\)/);
  expect(cog).not.toContain("Heap");
});

it("threads that start each other too deeply for a cog's calls start a frame later, and the report says so", async () => {
  const chain = [5, 4, 3, 2, 1].map(
    (n) => `void t${n}() { ${n < 5 ? `thread t${n + 1}();` : ""} sys.wait(${n}); sys.println(${n}); }`,
  );
  const files = { "a.script": `${chain.join("\n")} void main() { thread t1(); sys.wait(0.5); sys.println(0); }` };
  expect(await printedByPort(files, "cog")).toBe("0\n1\n2\n3\n4\n5\n");
  expect((await convert(files, { to: "cog" })).files["a.cog.md"]).toContain("starts a frame later");
});
