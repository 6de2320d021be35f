import type { Expression, StartThread } from "../../../ir/expressions.js";
import { STRING, VOID } from "../../../ir/types.js";
import type { Context } from "./context.js";
import type { Signals } from "./signals.js";
import { LOCKED_DOORS } from "./survey.js";
import type { Variables } from "./variables.js";

/** A start of one of the game's scripts that needs more than its arguments; undefined for any other. */
export function standIn(
  context: Context,
  { variables, signals }: { readonly variables: Variables; readonly signals: Signals },
  node: StartThread,
): Expression | undefined {
  const [rule = "", { span }] = [context.survey.stockRule(node), node];
  if (LOCKED_DOORS.test(rule))
    return signals.atEachTrigger("door_locked", span, (door) => context.apply("rattle_door", [door], span));
  const music = rule === "global_ambient" && node.arguments.length === 0 && variables.shared("level.music", span);
  if (!music) return undefined;
  return context.call(rule, [() => context.self, () => context.coerce(music.value, STRING)], span, VOID);
}
