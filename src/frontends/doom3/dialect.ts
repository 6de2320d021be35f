import { EVENTS } from "../../engines/doom3/events.js";
import { GAME_FACTS, type Game } from "../../engines/doom3/games.js";
import { readIn, type Layer, type PlacedInput } from "./game-folder.js";

/** Names that only one game's scripts use. */
const SIGNS: readonly (readonly [Game, RegExp])[] = [
  [
    "tdm",
    /\btdm_|"atdm[:_]|\.(?:setFrobable|[gs]etObjective(?:State|Comp)|getInvItem|getNextInvItem|setImmobilization|getDifficultyLevel|getCurInvItem\w*|setSecretsFound|[gs]etGui(?:String|Int))\s*\(/,
  ],
  ["quake4", /\b(?:ai(?:ScriptedMove|ScriptedAnim\w*|ScriptedStop|ScriptedFace)|becomePassive|becomeAggressive)\s*\(/],
  ["prey", /\bWEAPON_(?:ALTMODE|ASIDEWEAPON)\b|\.(?:waitForSilence|waitPVS)\s*\(/],
];

const EXPANSION_EVENT = new RegExp(
  String.raw`(?:\.\s*|scriptEvent\s+\w+\s+)(?:${[...EVENTS.values()]
    .filter(({ expansion }) => expansion)
    .map(({ name }) => name)
    .join("|")})\s*\(`,
);

/** By the game's main script if there is one, else by what the inputs mention. */
export function detectGame(layers: readonly Layer[], inputs: readonly PlacedInput[]): Game {
  const read = (path: string): string | undefined => layers.map((layer) => readIn(layer, path)).find(Boolean)?.text;
  const main = read(GAME_FACTS.d3.main);
  if (main !== undefined)
    return /\bd3le-|\bsetHomingMissileGoal\b/.test(main) ? "bfg" : main.includes("d3xp_") ? "roe" : "d3";
  const byFiles = (["quake4", "prey", "tdm"] as const).find((game) => {
    const facts = GAME_FACTS[game];
    return [facts.main, facts.defines, ...facts.preludes].some(
      (path) => path !== GAME_FACTS.d3.defines && read(path) !== undefined,
    );
  });
  const mentions = (sign: RegExp): boolean =>
    inputs.some(({ file, gamePath }) => sign.test(gamePath) || sign.test(file.text));
  return byFiles ?? SIGNS.find(([, sign]) => mentions(sign))?.[0] ?? (mentions(EXPANSION_EVENT) ? "roe" : "d3");
}
