import { measure, show, timeAndMemory } from "./measure.js";

export function bench(corpus: string) {
  const mod = `${corpus}/mohaa/HaZardModding+hzm-mohaa-coop-mod`;
  show(
    "MOHAA co-op mod, unformatted",
    timeAndMemory(measure(["moh2ts", mod, "--no-format", "-o", "OUT"])),
    "15 s, 1500 MB",
  );
}
