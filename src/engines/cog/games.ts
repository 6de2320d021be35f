export const GAMES = ["jk", "mots", "indy"] as const;
export type Game = (typeof GAMES)[number];

export const GAME_TITLES: Readonly<Record<Game, string>> = {
  jk: "Jedi Knight",
  mots: "Mysteries of the Sith",
  indy: "Indiana Jones",
};

export function gameNamed(dialect: string | undefined): Game | undefined {
  return GAMES.find((game) => game === dialect);
}

/** Things that a level places, and assets that it loads by name. Both are ints to a script. */
export const OBJECT_KINDS = ["thing", "sector", "surface", "cog"] as const;
export const ASSET_KINDS = ["template", "sound", "material", "model", "keyframe", "ai"] as const;
export type HandleKind = (typeof OBJECT_KINDS)[number] | (typeof ASSET_KINDS)[number];

export const HANDLE_TYPE_NAMES: Readonly<Record<HandleKind, string>> = {
  thing: "Thing",
  sector: "Sector",
  surface: "Surface",
  cog: "CogRef",
  template: "Template",
  sound: "Sound",
  material: "Material",
  model: "Model",
  keyframe: "Keyframe",
  ai: "AiClass",
};

export function isHandleKind(word: string): word is HandleKind {
  return Object.hasOwn(HANDLE_TYPE_NAMES, word);
}

export function isAssetKind(word: string): boolean {
  return ASSET_KINDS.some((kind) => kind === word);
}

const SHARED_MESSAGES = `activate=1 activated=1 removed=2 startup=3 timer=4 blocked=5 entered=6 exited=7 crossed=8 sighted=9
  damaged=10 arrived=11 killed=12 pulse=13 touched=14 created=15 loading=16 selected=17 deselected=18 changed=20
  deactivated=21 shutdown=22 respawn=23 aievent=24 taken=26 user0=27 user1=28 user2=29 user3=30 user4=31 user5=32 user6=33
  user7=34 newplayer=35 fire=36 join=37 leave=38 splash=39 trigger=40`;
const JK_MESSAGES = `${SHARED_MESSAGES} autoselect=19 skill=25`;

function numbered(list: string): ReadonlyMap<string, number> {
  const pairs = [...list.matchAll(/(\w+)=(\d+)/g)].map(([, name = "", id]) => [name, Number(id)] as const);
  return new Map(pairs.sort((a, b) => a[1] - b[1]));
}

/** Each game's messages, with the numbers that their names stand for. */
export const MESSAGES: Readonly<Record<Game, ReadonlyMap<string, number>>> = {
  jk: numbered(JK_MESSAGES),
  mots: numbered(`${JK_MESSAGES} preblock=41 escaped=42 attachkilled=43 playeraction=44 enterbubble=45 exitbubble=46`),
  indy: numbered(`${SHARED_MESSAGES} aim=19 callback=25 statechange=41 missed=42 boarded=43 unboarded=44 arrivedwpnt=45
    initialized=46 updatewpnts=47`),
};

/** How many symbols, labels and strings a cog can have. */
export const SLOTS = 256;

/** How many places the compiler can jump to. Every slot takes one, too, and the first is never used. */
export const JUMP_LABELS: Readonly<Record<Game, number>> = { jk: 512, mots: 1024, indy: 1024 };

/** How many symbols a cog can have that are not local numbers. */
export const REFERENCES: Readonly<Record<Game, number>> = { jk: 128, mots: 128, indy: 256 };

/** How many jump labels each construct takes. */
export const JUMPS_TAKEN = { if: 1, else: 1, do: 1, while: 2, for: 3 } as const;
