import { compare, measure, timeAndMemory } from "./measure.js";

export function bench(corpus: string) {
  const mod = `${corpus}/mohaa/HaZardModding+hzm-mohaa-coop-mod`;
  compare("MOHAA co-op mod, unformatted", "15 s, 1500 MB", (build) =>
    timeAndMemory(measure(build, ["moh2ts", mod, "--no-format", "-o", "OUT"])),
  );
}
