import type { Units } from "../../engines/units.js";
import { concept } from "../concepts.js";
import type { Ledger } from "../ledger.js";
import { Roster } from "../roster.js";
import type { Script } from "../script.js";

const PLACINGS = ["setPosition", "setLocalPosition", "teleport"];

/**
 * For a target in which a player's place is at his feet, and a script to which it is his middle. One that also puts
 * him somewhere keeps his feet, since a place that is meant for his middle may have the floor just below it.
 */
export function centredPlayer(script: Script, source: Units, target: Units, ledger: Ledger): Script {
  const { cast } = script;
  const player = cast?.roles.get(cast.setting.player);
  if (!cast || !player || !target.standsOnOrigin === !source.standsOnOrigin) return script;
  if (!player.uses.has("position") && !player.uses.has("fire")) return script;
  const roster = new Roster(script, cast);
  player.isCentred = target.standsOnOrigin === true && !PLACINGS.some((use) => player.uses.has(use));
  const [here, there] = target.standsOnOrigin ? ["feet", "middle"] : ["middle", "feet"];
  return roster.rewritten(({ arguments: [entity], span }, name, args) => {
    const isHim =
      name === "position" ? roster.candidatesOf(entity).map((each) => each === player || each === "event") : [];
    if (!isHim.includes(true)) return undefined;
    if (player.isCentred && !isHim.includes(false)) return concept("centre", args, span);
    ledger.revise(span, name, "approximate", [`a player's place is that of his ${here}, and not of his ${there}`]);
    return undefined;
  });
}
