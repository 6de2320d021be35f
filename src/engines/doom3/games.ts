export const GAMES = ["d3", "roe", "bfg", "quake4", "prey", "tdm"] as const;
export type Game = (typeof GAMES)[number];

export interface GameFacts {
  readonly title: string;
  /** The script that the game compiles first, relative to the game folder. */
  readonly main: string;
  /** What it includes before every script. */
  readonly defines: string;
  /** What a mod may have of the main script's includes, when it has no main script. */
  readonly preludes: readonly string[];
  /** It is Doom 3 or an expansion, whose scripts are known to declare just the stock events and constants. */
  readonly isDoom3: boolean;
  /** Events that it has beyond the table. */
  readonly moreEvents?: readonly string[];
  readonly globalBytes: number;
  readonly functions: number;
}

const DOOM = { main: "script/doom_main.script", defines: "script/doom_defs.script", preludes: [], isDoom3: true };

export const GAME_FACTS: Readonly<Record<Game, GameFacts>> = {
  d3: { ...DOOM, title: "Doom 3", globalBytes: 196608, functions: 3072 },
  roe: { ...DOOM, title: "Resurrection of Evil", globalBytes: 296608, functions: 3584 },
  bfg: {
    ...DOOM,
    title: "Doom 3 BFG Edition",
    moreEvents: ["launchHomingMissile", "setHomingMissileGoal"],
    globalBytes: 296608,
    functions: 3584,
  },
  quake4: {
    title: "Quake 4",
    main: "scripts/main.script",
    defines: "scripts/defs.script",
    preludes: ["scripts/events.script"],
    isDoom3: false,
    globalBytes: 589824,
    functions: 6144,
  },
  prey: {
    title: "Prey",
    main: "script/prey_main.script",
    defines: "script/doom_defs.script",
    preludes: [],
    isDoom3: false,
    globalBytes: 530840,
    functions: 3686,
  },
  tdm: {
    title: "The Dark Mod",
    main: "script/tdm_main.script",
    defines: "script/tdm_defs.script",
    preludes: ["script/tdm_custom_scripts.script"],
    isDoom3: false,
    globalBytes: 393216,
    functions: 3072,
  },
};

export function gameNamed(name: string | undefined): Game | undefined {
  return GAMES.find((game) => game === name);
}
