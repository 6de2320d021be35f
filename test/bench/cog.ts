import { measure, measureNode, show, timeAndMemory } from "./measure.js";

export function bench(corpus: string) {
  const bare = measureNode(["-e", ""], 21).wallSeconds;
  const trap = measure(["cog2ts", "examples/trap.cog", "-o", "OUT"], 21).wallSeconds;
  show("cog2ts trap.cog", `${(trap * 1000).toFixed(0)} ms, ${(trap / bare).toFixed(1)} times bare Node`, "8 times");
  show("all cogs, formatted", timeAndMemory(measure(["cog2ts", `${corpus}/cog`, "-o", "OUT"])), "10 s, 500 MB");
}
