import { markWaiting, withoutUnused } from "../passes/call-graph.js";
import { mapFunctionBodies, type Script } from "../script.js";
import { withCheaperConcepts } from "./concepts.js";
import { tidyBody } from "./control.js";
import { dropDeadStores, dropUnreadGlue } from "./dead-stores.js";
import { dropUnusedParameters, shortenHandlers, threadsAsCalls } from "./entries.js";
import { inlineGlue, sizeOf } from "./inline.js";
import { narrowNumbers } from "./narrow-numbers.js";
import { propagate } from "./propagate.js";

const MOST_ROUNDS = 4;

/**
 * Removes what is idle from a script without `goto` whose rules have been written out. The author's functions, names,
 * constants and comments stay; our own glue is what gives way.
 */
export function simplify(script: Script): Script {
  const measure = ({ functions }: Script): number => functions.reduce((sum, { body }) => sum + 1 + sizeOf(body), 0);
  let result = script;
  for (let round = 0, before = Infinity; round < MOST_ROUNDS && measure(result) !== before; round++) {
    before = measure(result);
    markWaiting(result);
    const { script: propagated, lasting } = propagate(withoutUnused(inlineGlue(result)));
    const pruned = dropDeadStores(dropUnreadGlue(propagated, lasting));
    result = withoutUnused(dropUnusedParameters(mapFunctionBodies(pruned, tidyBody)));
  }
  markWaiting(result);
  return result;
}

/** As `simplify`, for a script in concepts, whose types, threads and handlers may still change. */
export function simplifyConcepts(script: Script): Script {
  markWaiting(script);
  const plain = simplify(threadsAsCalls(script));
  return withoutUnused(
    shortenHandlers(simplify(threadsAsCalls(mapFunctionBodies(narrowNumbers(plain), withCheaperConcepts)))),
  );
}
