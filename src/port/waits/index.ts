import { eachExpression } from "../../ir/traverse.js";
import type { EventName } from "../concept-table.js";
import { calleeOf, markWaiting, withSymbols } from "../passes/call-graph.js";
import { eventsRaisedBy } from "../raised-events.js";
import type { Script } from "../script.js";
import type { Features } from "../target.js";
import { keepingLocals } from "./sleeping.js";
import { intrusionsIfOneWaits } from "./sole-waiter.js";
import { asStateCode } from "./state-code.js";
import { withoutLastStarts } from "./tail-calls.js";

/**
 * Lets a target without threads wait in its own way, if only one thread of the script can wait at a time. `linear` is
 * the script as the target's table for a sole thread writes it out.
 */
export function withOwnWaits(inConcepts: Script, linear: Script, features: Features): Script | undefined {
  const raised = new Set<EventName>();
  for (const { body } of inConcepts.functions)
    eachExpression(body, (node) => eventsRaisedBy(node).forEach((event) => raised.add(event)));
  // More functions come to wait, which must not show in the script that we fall back on.
  const script = withoutLastStarts(
    withSymbols(linear, new Map(linear.functions.map(({ symbol }) => [symbol, { ...symbol }]))),
  );
  markWaiting(script);
  let overlaps = false as boolean;
  for (const { body } of script.functions)
    eachExpression(body, (node) => (overlaps ||= node.kind === "startThread" && calleeOf(node)?.waits === true));
  if (overlaps) return undefined;

  if (features.waitsOnlyInStates) {
    const made = asStateCode(script);
    return made && intrusionsIfOneWaits(made.script, { raised, deferred: made.states }) && made.script;
  }
  const intrusions = intrusionsIfOneWaits(script, { raised });
  const kept = intrusions && (features.functions ? script : keepingLocals(script, intrusions));
  return kept && { ...kept, intruders: intrusions.functions };
}
