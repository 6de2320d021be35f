import { commandsNamed } from "../../../engines/mohaa/classes.js";
import { RecipeTable } from "../../recipes/table.js";
import language from "./language/recipes.generated.js";
import world from "./world/recipes.generated.js";

/**
 * What the game's commands mean. A receiver is the first argument. Fields are `get_NAME` and `set_NAME`, signals
 * `waittill_NAME`, and the game's own scripts are named by `stockRuleName`.
 */
export const MOHAA_MEANINGS = RecipeTable.of(world);

/** What the commands that need no world mean, under the runtime's names for them, and how fields are kept as keys. */
export const MOHAA_LANGUAGE = RecipeTable.of(language);

/** The name of a command's rules. Some commands mean one thing with a receiver, or given a vector, and another without. */
export function ruleName(command: string, hasReceiver: boolean, givenVector: boolean): string {
  const isAmbiguous = hasReceiver && commandsNamed(command).some(({ owner }) => owner === "ScriptThread");
  const isForVector =
    givenVector && /^(?:moveto|tele|face|turnto|lookat|(?:run|walk|crouch|crawl)to|aimat)$/.test(command);
  return `${isAmbiguous ? "entity_" : ""}${command}${isForVector ? "_vector" : ""}`;
}

/** `global/objectives.scr::add_objectives` has the rules `global_objectives_add_objectives`, which take `self` first. */
export function stockRuleName(path: string, label: string | undefined): string {
  return [path.replace(/\.scr$/i, ""), ...(label ? [label] : [])].join("_").replace(/\W+/g, "_").toLowerCase();
}

export interface Order {
  readonly kind: "goal" | "offset" | "turn";
  readonly rule: string;
  /** Matches the rules of the earlier orders that it overrules. */
  readonly replaces: RegExp | undefined;
}

/** What a mover is told to do at its next `move` or `waitmove`, if the rule name is of such a command. */
export function orderNamed(name: string): Order | undefined {
  const kind = (["goal", "offset", "turn"] as const).find((each) => MOHAA_MEANINGS.helper(`${each}_${name}`));
  const axis = /^rotate([xyz]?)/.exec(name)?.[1] ?? "";
  const replaces = { goal: /^(?:goal|offset)/, offset: undefined, turn: new RegExp(`^turn_rotate${axis}`) };
  return kind && { kind, rule: `${kind}_${name}`, replaces: replaces[kind] };
}
