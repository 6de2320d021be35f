import { RecipeTable } from "../recipes/table.js";
import type { Features } from "../target.js";

/** The bookkeeping of threads in a target that has only alarms. */
export interface ThreadPool {
  /** How many threads can wait at once. Alarms 1 to this wake them, and those above are the script's own. */
  readonly slots: number;
  readonly table: RecipeTable;
}

/** Slot 0 is never used, so that it can mean "no thread". */
function poolOf(slots: number): ThreadPool {
  const table = RecipeTable.meanings(`
var running: int;
var asleep: bool;
var threadKind: int[${slots + 1}];
var threadNumber: int[${slots + 1}];
var threadCount: int;

claimSlot(kind: int): int {
  for (let slot = 1; slot <= ${slots}; slot = slot + 1) {
    if (threadKind[slot] == 0) { threadKind[slot] = kind; return slot; }
  }
  print("Too many threads are waiting at once.");
  return 0;
}
numberThread(): int = threadCount = threadCount + 1, threadNumber[running] = threadCount, threadCount;
slotOfThread(number: int): int {
  for (let slot = 1; slot <= ${slots}; slot = slot + 1) if (threadKind[slot] != 0 && threadNumber[slot] == number) return slot;
  return 0;
}
endTurn() { if (!asleep) threadKind[running] = 0; asleep = false; }
`);
  return { slots, table };
}

const [SMALL, LARGE] = [poolOf(24), poolOf(254)];

/** A target without functions keeps every local in scarce globals, so it gets few threads. */
export function threadPoolFor({ functions }: Features): ThreadPool {
  return functions ? LARGE : SMALL;
}
