import { literal } from "../../src/ir/build.js";
import { FLOAT } from "../../src/ir/types.js";
import { scale } from "../../src/levels/geometry.js";
import { listOf } from "../../src/levels/level.js";
import { constantValue, tidyFloat } from "../../src/port/fold.js";
import { Roster } from "../../src/port/roster.js";
import type { Script } from "../../src/port/script.js";
import type { Role } from "../../src/port/setting.js";
import type { Helper } from "./method-choices.js";
import { isScriptObject, usesAny } from "./sorts.js";

const WHITE = { x: 1, y: 1, z: 1 };
/** These need a light's colour and brightness in its fields. */
const NEED_FIELDS = ["light", "fadeLight", "color", "setColor", "fadeColor", "setLightRadius"];

/** Whether `withPlainLights` has found that it needs none. */
export function isPlainLight({ uses }: Role): boolean {
  return uses.has("plainLight");
}

/** A light that is only ever given fixed levels gets the game's own commands. */
export function withPlainLights(script: Script, helper: Helper): Script {
  if (!script.cast) return script;
  const roster = new Roster(script, script.cast);
  const levels = new Map<Role, unknown[]>();
  for (const {
    arguments: [entity, level],
  } of roster.usesOf("setLight"))
    for (const role of roster.rolesOf(entity))
      levels.set(role, [...(levels.get(role) ?? []), roster.onlyRoleOf(entity) && level && constantValue(level)]);
  for (const [role, own] of levels)
    if (isScriptObject(role) && !usesAny(role, ...NEED_FIELDS) && !own.includes(undefined)) role.uses.add("plainLight");
  return roster.rewritten((node, name, [entity, given]) => {
    const [role, { span }] = [name === "setLight" ? roster.onlyRoleOf(node.arguments[0]) : undefined, node];
    if (!role || !isPlainLight(role) || !entity || !given) return undefined;
    const [level, { brightness = 0, color = WHITE } = {}] = [Number(constantValue(given)), role.fixture.light];
    if (level <= 0) return helper("switch_off", [entity], span);
    const keepsColor = brightness === 1 && levels.get(role)?.every((each) => each === 0 || each === 1);
    if (keepsColor) return helper("switch_on", [entity], span);
    const parts = listOf(scale(color, level)).map((part) => literal(tidyFloat(part), FLOAT, span));
    return helper("switch_to", [entity, ...parts], span);
  });
}
