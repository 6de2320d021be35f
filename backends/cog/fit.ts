import { SLOTS, type Game } from "../../src/engines/cog/games.js";
import type { Ledger } from "../../src/port/ledger.js";
import { Refusal, TooLarge, type Script, type ScriptVariable } from "../../src/port/script.js";
import type { Emitted } from "../../src/port/target.js";
import { shortenJumps } from "./jumps.js";
import { CogPrinter } from "./printer.js";
import { byNumber, excessIn, excessReferences, leastUsed, sharingStrings, slotsIn } from "./slots.js";

/** Each variable on the heap costs syntax nodes wherever it is used, and those are limited too. */
const MOST_ON_HEAP = 40;
/** The loop that fills the heap takes a counter and three jump labels. */
const HEAP_COST = 4;

function textOf({ files }: Emitted): string {
  return files[0]?.text ?? "";
}

/** Prints the cog plainly if it is within the engine's limits. Else it is `TooLarge`, or as a `lastResort` saves where it can. */
export function fitted(
  lowered: Script,
  game: Game,
  ledger: Ledger,
  lastResort: boolean,
  numberOf: (thing: ScriptVariable) => number,
): Emitted {
  const script = shortenJumps(lowered);
  const plain = new CogPrinter(script, game, ledger).print();
  const references = excessReferences(textOf(plain), game);
  if (excessIn(textOf(plain), game) <= 0 && references <= 0) return plain;
  const span = script.functions[0]?.span;
  if (!lastResort && span) throw new TooLarge(span, `a cog has ${SLOTS} slots for its symbols, labels and strings`);

  const shared = sharingStrings(script);
  const excessOf = (draft: Script): number => excessIn(textOf(new CogPrinter(draft, game, ledger).print()), game);
  const numbered = byNumber(shared, Math.max(references, excessOf(shared) - MOST_ON_HEAP), numberOf);
  const excess = excessOf(numbered);
  const crowded = new CogPrinter(
    numbered,
    game,
    ledger,
    leastUsed(numbered, excess > 0 ? excess + HEAP_COST : 0),
  ).print();
  // Reading the port back would tell the same, but slowly for a script that is far too large.
  const overflow = [...numbered.variables.filter(({ fromLevel }) => fromLevel), ...script.functions][SLOTS];
  const needed = `a cog has ${SLOTS} slots for its symbols, labels and strings, and this one needs ${slotsIn(textOf(crowded))}`;
  if (overflow) throw new Refusal(overflow.span, needed);
  if (numbered.header.length === shared.header.length) return crowded;
  const step =
    "Some things go by their numbers in the room, which the top of the cog lists. Give them those in your level.";
  return { ...crowded, wiring: [...crowded.wiring, step] };
}
