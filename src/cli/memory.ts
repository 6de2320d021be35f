import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { MemoryGauge } from "../simulate/watchdog.js";

/** Collecting takes time, so it is not done again until the heap has grown by this much. */
const LEEWAY = 64;

function megabytesInUse(): number {
  return getHeapStatistics().used_heap_size / 2 ** 20;
}

function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  (runInNewContext("gc") as () => void)();
}

/** Garbage does not count, so it is collected before growth is believed. */
export const memoryGauge: MemoryGauge = () => {
  const start = megabytesInUse();
  let collectedTo = 0;
  return (megabytes) => {
    if (megabytesInUse() < Math.max(start + megabytes, collectedTo + LEEWAY)) return false;
    collectGarbage();
    collectedTo = megabytesInUse();
    return collectedTo > start + megabytes;
  };
};
