import { evaluate, literal, variable } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { STRING } from "../../../ir/types.js";
import { baseName, withoutExtension } from "../../../source/paths.js";
import type { RaiseRequest } from "../../raiser.js";
import type { Span } from "../../../source/source-file.js";
import { ENTITY } from "../../quantities.js";
import type { Fixture } from "../../setting.js";
import type { Context } from "./context.js";
import { namesakesOf } from "./levels.js";
import type { Variables } from "./variables.js";

function stemOf(path: string): string {
  return withoutExtension(baseName(path)).toLowerCase();
}

/** The triggers whose `setthread` key names a label of the script, each with that label. */
export function boundLabels({ setting, module }: RaiseRequest): Map<Fixture, string> {
  const bound = new Map<Fixture, string>();
  for (const fixture of setting?.all() ?? []) {
    const [label, file] = fixture.keys.get("setthread")?.split("::").reverse() ?? [];
    const isOwn = file === undefined || stemOf(file) === stemOf(module.id.path);
    if (fixture.trigger && label && isOwn) bound.set(fixture, label);
  }
  return bound;
}

/** Adds a handler for each trigger whose keys make it do something: show a message, remove entities, run a label. */
export function bindTriggers(context: Context, variables: Variables, start: Span): void {
  const all = context.request.setting?.all() ?? [];
  for (const fixture of all.filter(({ trigger }) => trigger)) {
    const { name, keys } = fixture;
    const routine = context.survey.bound.get(fixture);
    const span = routine?.declaration.span ?? start;
    const victims = namesakesOf(keys.get("killtarget"), all);
    const message = keys.get("message");
    if (
      !routine &&
      !context.survey.targets.names.has(name) &&
      !victims.some((each) => context.survey.targets.names.has(each))
    )
      continue;
    if (!routine && keys.has("setthread"))
      context.request.ledger.note(
        span,
        "level",
        name,
        "manual",
        `\`${name}\`: its \`setthread\` is not of this script`,
      );
    if (!routine && !message && victims.length === 0) continue;
    const subject = variables.entity(name, span);
    const steps = (other: readonly Expression[]): Expression[] => [
      ...other.flatMap((entity) => variables.keepOther(entity)),
      ...(message ? [context.use("showText", [literal(message, STRING, span)], span)] : []),
      ...victims.map((victim) => context.use("remove", [variable(variables.entity(victim, span), span)], span)),
      ...(routine ? [context.runOn(routine, variable(subject, span), other)] : []),
    ];
    const parameters =
      routine && (routine.parameters.length > 0 || variables.keepsOther) ? ([["other", ENTITY]] as const) : [];
    const symbol = context.define({ name: `on_${subject.name}`, parameters, span }, (other) =>
      steps(other).map(evaluate),
    );
    context.handlers.push({ event: "trigger", subject, symbol, span });
  }
}
