export const DIALECTS = ["ue1", "ue2", "ue3"] as const;

export type Dialect = (typeof DIALECTS)[number];

/** The generation of a dialect that a user can name. Unreal 227 is UE1 with additions. */
export function generationOf(name: string | undefined): Dialect | undefined {
  return name === "u227" ? "ue1" : DIALECTS.find((generation) => name?.startsWith(generation));
}

/** A game that adds to its generation's language. SWAT 4 and Tribes: Vengeance share theirs. */
export type Variant = "u227" | "vengeance";

const VARIANT_SIGNS: readonly (readonly [Variant, RegExp])[] = [
  ["u227", /^[^"/\n]*(?:\bconstruct<\w+>\s*\(|\bpointer<|\bconst noexport \w+\s*=|\bArray_(?:Size|Insert)\s*\()/im],
  ["vengeance", /^[ \t]*(?:#if\s+!?IG_|#define\s+IG_|import\s+enum\s|overloaded\s)/m],
];

export function guessVariant(texts: readonly string[]): Variant | undefined {
  return VARIANT_SIGNS.find(([, sign]) => texts.some((text) => sign.test(text)))?.[0];
}

/** What only one generation's scripts contain, and how much each sign counts. */
const SIGNS: readonly (readonly [Dialect, number, RegExp])[] = [
  ["ue3", 3, /`(?:log|define|include|if|warn)\b|\b(?:WorldInfo|LogInternal|structdefaultproperties)\b/i],
  ["ue3", 2, /\.(?:AddItem|RemoveItem)\(\s*[\w.]+\s*\)|^interface\s+\w+|\bBeginState\s*\(\s*name\b|\bClearTimer\(/im],
  ["ue3", 1, /^[^"/\n]*[\w)]\s*\?[^"/\n]+:[^\n]+;|\bSetTimer\([^;\n]*,\s*'\w+'\s*\)|\boptional\s+\w+\s+\w+\s*=/im],
  ["ue1", 3, /^class\s+\w+\s+expands\b/im],
  ["ue1", 2, /\b(?:PlayerPawn|Tournament(?:Player|Weapon|GameInfo)|DeathMatchPlus|UWindow\w+|Botpack|ChallengeHUD)\b/],
  [
    "ue2",
    2,
    /\b(?:xPawn|FillPlayInfo|GUIComponent|UT2K4\w+|XGame|Level\.(?:ControllerList|GetLocalPlayerController))\b/,
  ],
  ["ue2", 6, /^\s*(?:#if\s+!?IG_|import\s+enum\s|implements\s+\w)/m],
  ["ue2", 0.9, /\b(?:PlayerController|DamageType>|delegate\s+\w+\s*\(|Begin Object|StaticMesh)/],
];

/** The generation that a game's own `Object.uc` belongs to. */
export function dialectOfCore(objectSource: string): Dialect {
  if (/\bPushState\b/i.test(objectSource)) return "ue3";
  // The early UE2 games, such as Postal 2, have no `Quat` yet.
  return /\bstruct\s+(?:Quat|Matrix|Box|InterpCurve)\b/i.test(objectSource) ? "ue2" : "ue1";
}

/** Guesses from the scripts themselves; UE2 when nothing tells. */
export function guessDialect(texts: readonly string[]): Dialect {
  const scores = { ue1: 0, ue2: 0.5, ue3: 0 };
  for (const text of texts) {
    const marked = /^\/\/ UE([123]):/.exec(text)?.[1];
    if (marked) scores[`ue${marked}` as Dialect] += 100;
    for (const [dialect, weight, sign] of SIGNS) if (sign.test(text)) scores[dialect] += weight;
  }
  return DIALECTS.reduce((best, dialect) => (scores[dialect] > scores[best] ? dialect : best));
}
