import { GAMES, MESSAGES, type Game } from "../../engines/cog/games.js";
import { findVerb } from "../../engines/cog/verbs.js";
import { folderOf } from "../../source/paths.js";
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

/** Each script's game: the earliest that explains it, unless the scripts in its folder are mostly for Indiana Jones. */
export function detectGames(scripts: readonly ParsedCog[]): Game[] {
  const candidates = scripts.map((script) => ({ folder: folderOf(script.file.path), games: likelyGames(script) }));
  const leadOfIndy = new Map<string, number>();
  for (const { folder, games } of candidates) {
    const vote = !games.includes("indy") ? -1 : Number(games.length === 1);
    leadOfIndy.set(folder, (leadOfIndy.get(folder) ?? 0) + vote);
  }
  const isIndy = (folder: string): boolean => (leadOfIndy.get(folder) ?? 0) > 0;
  return candidates.map(({ folder, games }) =>
    isIndy(folder) && games.includes("indy") ? "indy" : (games[0] ?? "jk"),
  );
}
