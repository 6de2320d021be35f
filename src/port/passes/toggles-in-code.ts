import { binary, evaluate, literal, not, variable } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { BOOL, FLOAT } from "../../ir/types.js";
import { concept } from "../concepts.js";
import { Roster } from "../roster.js";
import type { Handler, Script } from "../script.js";
import type { Cast, Role, Traits } from "../setting.js";
import { sequence } from "../values.js";

const TOGGLES: Readonly<Record<NonNullable<Traits["toggles"]>, (entity: Expression) => Expression>> = {
  visible: (entity) => concept("setVisible", [entity, not(concept("isVisible", [entity], entity.span))], entity.span),
  light(entity) {
    const { span } = entity;
    const isOff = binary("lessOrEqual", concept("light", [entity], span), literal(0, FLOAT, span));
    return concept("setLight", [entity, { kind: "convert", value: isOff, type: FLOAT, span }], span);
  },
};

export function isLockable({ fixture, uses }: Role): boolean {
  return fixture.door?.isLocked === true || uses.has("setLocked");
}

function isUnlocked(role: Role | undefined): boolean {
  return role?.fixture.door?.isUnlockedByTrigger === true && isLockable(role);
}

/** Writes out what the class of an entity does when it is triggered. Gives the same script if there is no such entity. */
export function togglesInCode(script: Script, cast: Cast): Script {
  const triggered = [...cast.roles.values()].filter(({ uses }) => uses.has("trigger"));
  const roles = triggered.filter(({ fixture }) => fixture.toggles);
  if (roles.length === 0 && !triggered.some(isUnlocked)) return script;
  const roster = new Roster(script, cast);
  const handlers = roles.map((role): Handler => {
    const [{ fixture, name, span }, subject] = [role, roster.holderOf(role)];
    const toggle = TOGGLES[fixture.toggles ?? "visible"](variable(subject, span));
    const symbol = roster.define(`${fixture.name} toggle`, { name: `${name}_toggle` }, span, () => [evaluate(toggle)]);
    return { event: "trigger", subject, symbol, span };
  });
  const unlocking = roster.rewritten(({ arguments: [entity], span }, name, args) => {
    const door = name === "trigger" ? roster.onlyRoleOf(entity) : undefined;
    if (!door || !isUnlocked(door)) return undefined;
    const unlocked = [variable(roster.holderOf(door), span), literal(false, BOOL, span)];
    return sequence(concept("setLocked", unlocked, span), concept(name, args, span));
  });
  return { ...unlocking, handlers: [...handlers, ...script.handlers] };
}
