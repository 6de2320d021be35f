import type { Game } from "./game.js";

/** `makeDefault` is handed in, since `Game` itself imports the modules that ask for the active one. */
export const active: { game?: Game; makeDefault?: () => Game } = {};

/** Scripts reach their engine without being handed it, so one game is active: the last one made, stepped or spawned in. */
export function activeGame(): Game {
  const game = active.game ?? active.makeDefault?.();
  if (!game) throw new Error("no game is active; import the runtime through its index");
  return game;
}
