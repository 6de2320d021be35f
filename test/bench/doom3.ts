import { compare, measure, timeAndMemory } from "./measure.js";

export function bench(corpus: string) {
  const convert = ["doom2ts", `${corpus}/doom3/RobertBeckebans+RBDOOM-3-BFG`, "-o", "OUT"];
  compare("Doom 3 BFG, formatted", "15 s, 1 GB", (build) => timeAndMemory(measure(build, convert)));
  compare("Doom 3 BFG, unformatted", "5 s, 1 GB", (build) =>
    timeAndMemory(measure(build, [...convert, "--no-format"])),
  );
}
