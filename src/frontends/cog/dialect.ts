import { GAMES, MESSAGES, type Game } from "../../engines/cog/games.js";
import { findVerb } from "../../engines/cog/verbs.js";
import { eachNode, textOfNode, type ParsedCog } from "./syntax.js";

/** The games that explain most of a script's verbs and messages. */
function likelyGames({ file, statements, symbolLines }: ParsedCog): Game[] {
  const misfits = { jk: 0, mots: 0, indy: 0 };
  eachNode(statements, ({ rule, children: [callee, args] }) => {
    if (rule !== "PostfixExp" || !callee || args?.rule !== "Arguments") return;
    for (const game of GAMES) {
      const verb = findVerb(game, textOfNode(file, callee));
      misfits[game] += !verb ? 2 : Number(verb.parameters.length !== args.children.length);
    }
  });
  for (const words of symbolLines) {
    const [type, name = ""] = words.map((word) => textOfNode(file, word).toLowerCase());
    for (const game of GAMES) if (type === "message" && !MESSAGES[game].has(name)) misfits[game] += 2;
  }
  return GAMES.filter((game) => misfits[game] === Math.min(...Object.values(misfits)));
}

/** Each script's game. One that would do for several follows the most of those that came with it. */
export function detectGames(scripts: readonly ParsedCog[]): Game[] {
  const candidates = scripts.map(likelyGames);
  const votes = (game: Game): number => candidates.filter((games) => games.includes(game)).length;
  const preference = [...GAMES].sort((a, b) => votes(b) - votes(a));
  return candidates.map((games) => preference.find((game) => games.includes(game)) ?? "jk");
}
