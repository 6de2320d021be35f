import { expect, it } from "vitest";
import { verified } from "./support.js";

const routine = (n: number, step: string) =>
  `void t${n}() { sys.wait(${n / 10}); ${`sys.wait(0.2); ${step} `.repeat(30)} sys.println(${n}); }`;

it("a script that is too large for one cog gets several, and what shares a variable stays together", async () => {
  const numbers = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  const text = `float count;
    ${numbers.map((n) => routine(n, n < 3 ? "count++;" : "")).join("\n")}
    void report() { sys.println(count); }
    void main() { ${numbers.map((n) => `thread t${n}();`).join(" ")} }`;
  const scenario = "version: 1\nuntil: 9\nevents: [{ at: 8, message: report }]";
  const { outputs, verdict } = await verified({ "big.script": text }, "cog", scenario);
  const cogs = outputs.filter(({ path }) => path.endsWith(".cog"));
  expect(cogs.map(({ path }) => path)).toEqual(["big.cog", "big_2.cog"]);
  expect(cogs.filter((cog) => /\bcount\b/.test(cog.text))).toHaveLength(1);
  expect(verdict).toMatchObject({ outcome: "same", compared: 10 });
});

it("a cog takes more entries than it has user messages", async () => {
  const numbers = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
  const text = `${numbers.map((n) => `void f${n}(float more) { sys.println(${n} + more); }`).join("\n")} void main() {}`;
  const events = [7, 8, 10].map((n) => `{ at: ${n}, message: f${n}, params: [100] }`);
  const { verdict } = await verified({ "a.script": text }, "cog", `version: 1\nevents: [${events.join(", ")}]`);
  expect(verdict).toMatchObject({ outcome: "same", compared: 3 });
});
