import { setFlagsFromString } from "node:v8";

/** Below this many characters of script, changing a flag costs more than it saves. */
const LEAST_SIZE = 200_000;

/** Later versions have a middle tier, and other flags. */
const IS_TUNABLE = process.versions.v8.startsWith("11.");

let isTuned = false;

/**
 * A compiler has thousands of warm functions and no hot one, so V8 spent a third of the time optimising them.
 * It does far less of that when it waits longer and inlines nothing.
 */
export function tuneForCompiling(size: number): void {
  if (!IS_TUNABLE || isTuned || size < LEAST_SIZE) return;
  isTuned = true;
  for (const flag of ["--no-turbo-inlining", "--interrupt-budget=300000"]) setFlagsFromString(flag);
}

/** V8 would let the heap grow to four times what is in use before it collected any. */
export function tuneForHugeFile(): void {
  setFlagsFromString("--heap-growing-percent=40");
}

/** A script's own loops are hot. */
export function tuneForRunning(): void {
  if (!isTuned) return;
  isTuned = false;
  for (const flag of ["--turbo-inlining", "--interrupt-budget=67584"]) setFlagsFromString(flag);
}
