import { compare, measure, timeAndMemory } from "./measure.js";

export function bench(corpus: string) {
  compare("all cogs, formatted", "10 s, 500 MB", (build) =>
    timeAndMemory(measure(build, ["cog2ts", `${corpus}/cog`, "-o", "OUT"])),
  );
}
