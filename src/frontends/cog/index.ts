import { gameNamed, GAMES, MESSAGES } from "../../engines/cog/games.js";
import { VERBS } from "../../engines/cog/verbs.js";
import { findWaitingFunctions } from "../../ir/passes/find-waiting.js";
import { NO_MEMO } from "../../source/memo.js";
import { withoutExtension } from "../../source/paths.js";
import type { Frontend } from "../frontend.js";
import { detectGames } from "./dialect.js";
import { lintCog } from "./lint.js";
import { lowerScript } from "./lower-script.js";
import { resolveCog } from "./resolve.js";
import { parseCog } from "./syntax.js";

/** Each cog stands alone, so bases play no part. */
export const compileCog: Frontend = ({ inputs, dialect, goal, diagnostics, memo = NO_MEMO }) => {
  const scripts = inputs.flatMap(({ file, path }) => {
    const parsed = diagnostics.isolate(file, () =>
      memo.recallWith(diagnostics, file, "cog", [], (said) => parseCog(file, said)),
    );
    return parsed ? [{ parsed, path }] : [];
  });
  const chosen = gameNamed(dialect);
  const games = chosen ? [chosen] : detectGames(scripts.map(({ parsed }) => parsed));
  const lowered = (goal === "syntax" ? [] : scripts).flatMap(({ parsed, path }, index) => {
    const id = { path: withoutExtension(path), origin: "input", source: parsed.file } as const;
    const game = chosen ?? games[index] ?? "jk";
    return (
      diagnostics.isolate(parsed.file, () =>
        memo.recallWith(diagnostics, parsed, goal, [game, path], (said) => {
          const script = resolveCog(parsed, game, said);
          if (goal === "check") lintCog(script);
          return lowerScript(script, id);
        }),
      ) ?? []
    );
  });
  const modules = lowered.map(({ module }) => module);
  findWaitingFunctions(modules);
  // The first named is the one that `run` plays, and a later game has the verbs of an earlier.
  const named = GAMES.filter((game) => games.includes(game)).reverse();
  return {
    dialect: named.join(", ") || "jk",
    modules,
    polished: () => lowered.map((cog) => memo.recall(cog, "polish", [], cog.polished)),
    vocabulary: () =>
      named.flatMap((game) => [
        ...MESSAGES[game].keys(),
        ...VERBS.filter((verb) => verb.games.includes(game)).map(({ name }) => name),
      ]),
  };
};
