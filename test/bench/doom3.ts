import { measure, show, timeAndMemory } from "./measure.js";

export function bench(corpus: string) {
  const convert = ["doom2ts", `${corpus}/doom3/RobertBeckebans+RBDOOM-3-BFG`, "-o", "OUT"];
  show("Doom 3 BFG, formatted", timeAndMemory(measure(convert)), "15 s, 1 GB");
  show("Doom 3 BFG, unformatted", timeAndMemory(measure([...convert, "--no-format"])), "5 s, 1 GB");
}
