import { Memo, NO_MEMO } from "../source/memo.js";

export interface MemoOptions {
  readonly watch?: boolean | undefined;
}

const BETWEEN_RUNS = new Memo();

/** Under `--watch`, what one run keeps for the next. */
export function memoFor({ watch }: MemoOptions): Memo {
  return watch ? BETWEEN_RUNS : NO_MEMO;
}
