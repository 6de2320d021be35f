import type { Expression, StartThread } from "../../../ir/expressions.js";
import { STRING, VOID } from "../../../ir/types.js";
import type { Context } from "./context.js";
import { bare, scopeOf } from "./nodes.js";
import type { Signals } from "./signals.js";
import { WATCHING_SCRIPTS } from "./survey.js";
import type { Variables } from "./variables.js";

const TO_A_PLACE = /^global_(?:aimat|(?:turn|run|walk|crouch|crawl)to)$/;

/** A start of one of the game's scripts that needs more than its arguments; undefined for any other. */
export function standIn(
  context: Context,
  { variables, signals }: { readonly variables: Variables; readonly signals: Signals },
  node: StartThread,
): Expression | undefined {
  const [rule = "", { span }] = [context.survey.stockRule(node), node];
  const [triggers, answer] = WATCHING_SCRIPTS.get(rule) ?? [];
  if (triggers && answer)
    return signals.atEachTrigger(triggers, span, (each) => context.call(answer, [() => each], span, VOID));
  const [first, ...others] = node.arguments;
  const [receiver] = node.context.map(bare).filter((part) => scopeOf(part) !== "local");
  if (first && others.length === 0 && TO_A_PLACE.test(rule) && context.shapeOf(first).kind === "vector")
    return context.call(
      `${rule.replace("global_", "")}_vector`,
      [receiver ?? ((): Expression => context.self), first],
      span,
      VOID,
    );
  const music = rule === "global_ambient" && node.arguments.length === 0 && variables.shared("level.music", span);
  if (!music) return undefined;
  return context.call(rule, [() => context.self, () => context.coerce(music.value, STRING)], span, VOID);
}
