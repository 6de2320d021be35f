/** The classes that a stock game is played with, where its `.ini` files would name them. */
export interface Cast {
  readonly game: string;
  readonly player: string;
  /** For the characters that are no players. */
  readonly character: string;
}

/** The first whose game is among the scripts is used. */
export const CASTS: readonly Cast[] = [
  { game: "DeathMatchPlus", player: "TMale1", character: "TMale1Bot" },
  { game: "xDeathMatch", player: "xPawn", character: "xPawn" },
  { game: "SinglePlayer", player: "MaleOne", character: "MaleOneBot" },
  { game: "GameInfo", player: "PlayerPawn", character: "Pawn" },
];

/** What the engine itself makes when it starts a level. */
export const MADE_BY_ENGINE: readonly string[] = [
  ..."LevelInfo PlayerStart DefaultPhysicsVolume PhysicsVolume Viewport AIController".split(" "),
  ..."Mover Keypoint Decoration Projectile Class".split(" "),
];

/** A game loads many classes by name. Those of these families take part in play; the others are menus and tools. */
export const IN_PLAY: ReadonlySet<string> = new Set(
  "mutator gamerules inventory pickup pawn controller broadcasthandler teaminfo teamai squadai".split(" "),
);
