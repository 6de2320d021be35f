import type { Expression } from "../../../ir/expressions.js";
import { didYouMean } from "../../../source/suggest.js";
import type { ClassEntity, FunctionEntity, StateEntity } from "../model/entities.js";
import type { Arguments } from "./arguments.js";
import { labelsIn } from "./labels.js";
import { Scope } from "./scope.js";

// States and labels are names that the compiler does not look at, so a misspelt one shows only in the game's log.

function nameIn(value: Expression | undefined): string | undefined {
  return value?.kind === "literal" && typeof value.value === "string" ? value.value : undefined;
}

function withParents(state: StateEntity | undefined): StateEntity[] {
  return state ? [state, ...withParents(state.parent)] : [];
}

/** The states that an object of the class may have; undefined if we cannot see them all. */
function statesOf({ program }: Scope, entity: ClassEntity): StateEntity[] | undefined {
  const family = [entity, ...program.descendants(entity)];
  // An abstract class may leave its states to subclasses that are still to be written.
  const isUnfinished =
    family.length === 1 && entity.outline?.syntax?.modifiers.some((word) => /^abstract$/i.test(word));
  if (entity.origin !== "input" || isUnfinished || program.hasUnreadInput) return undefined;
  if (family.some((one) => program.inference.isOpen(one))) return undefined;
  return [...program.lineage(entity).slice(1), ...family].flatMap((one) => [...program.members(one).states.values()]);
}

/** Looks at the names that `GotoState`, `PushState` and `IsInState` are given. */
export function checkStateCall(
  scope: Scope,
  { name, owner }: FunctionEntity,
  [state, label]: Arguments<Expression>,
  receiver: Expression | undefined,
): void {
  if (!/^(?:gotostate|pushstate|isinstate)$/i.test(name) || owner.name.toLowerCase() !== "object") return;
  // Among the game's own classes, another object may be of a package that was not given.
  if (receiver && receiver.kind !== "self" && scope.program.sources.core()?.origin === "input") return;
  const entity = receiver ? scope.program.classOf(receiver.type) : scope.owner;
  const states = entity && statesOf(scope, entity);
  const wanted = nameIn(state);
  if (!states || (state && (wanted === undefined || /^(?:none|auto)$/i.test(wanted)))) return;
  if (state && wanted && !states.some((one) => one.name.toLowerCase() === wanted.toLowerCase())) {
    const hint = didYouMean(
      wanted,
      states.map((one) => one.name),
    );
    const message = `no state of ${entity.name}, its parents or its subclasses is named ${wanted}${hint}`;
    scope.program.diagnostics.warning("unknown-state", state.span, message);
  } else if (label) checkLabel(scope, label, wanted, entity);
}

/** Without a state's name, any state may have the label. */
export function checkLabel(scope: Scope, label: Expression, stateName: string | undefined, entity = scope.owner): void {
  const wanted = nameIn(label);
  const states = wanted === undefined || /^(?:begin|none)$/i.test(wanted) ? undefined : statesOf(scope, entity);
  if (!states || !wanted) return;
  const labels = states
    .map(withParents)
    .filter((chain) => !stateName || chain.some(({ name }) => name.toLowerCase() === stateName.toLowerCase()))
    .flat()
    .flatMap(({ owner, syntax }) => [...labelsIn(new Scope(scope.session, owner), syntax.code).values()])
    .map(({ name }) => name);
  if (labels.some((name) => name.toLowerCase() === wanted.toLowerCase())) return;
  const lack = stateName ? `the state ${stateName} has no` : `no state of ${entity.name} has a`;
  scope.program.diagnostics.warning(
    "unknown-label",
    label.span,
    `${lack} label ${wanted}${didYouMean(wanted, labels)}`,
  );
}
