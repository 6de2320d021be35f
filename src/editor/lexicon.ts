import type { Language } from "../ir/declarations.js";

/** Enough of a language to colour and scan text that may not parse. Lists are words between blanks. */
export interface Lexicon {
  readonly ignoresCase: boolean;
  /** The marks that start a comment to the end of the line. */
  readonly lineComments: readonly string[];
  readonly hasBlockComments: boolean;
  /** What stands between single quotes. */
  readonly singleQuotes: "name" | "vector" | undefined;
  /** The words that start or shape a statement. */
  readonly control: string;
  readonly keywords: string;
  readonly types: string;
  readonly constants: string;
}

export const LEXICONS: Readonly<Record<Language, Lexicon>> = {
  cog: {
    ignoresCase: true,
    lineComments: ["//", "#"],
    hasBlockComments: false,
    singleQuotes: "vector",
    control: "if else for while do goto call return stop",
    keywords: "symbols code end flags local nolink linkid mask desc",
    types: "ai cog flex float int keyframe material message model sector sound surface template thing vector",
    constants: "",
  },
  unreal: {
    ignoresCase: true,
    lineComments: ["//"],
    hasBlockComments: true,
    singleQuotes: "name",
    control: "if else for foreach while do until switch case default break continue return goto stop assert",
    keywords: `abstract auto class coerce config const defaultproperties delegate dependson editinline enum event exec
      expands extends final function global globalconfig hidecategories ignores implements interface iterator latent local
      localized native nativereplication new noexport notplaceable operator optional out placeable postoperator
      preoperator private protected public reliable replication simulated singular state static struct
      structdefaultproperties super transient travel unreliable var within`,
    types: "array bool byte float int name rotator string vector",
    constants: "true false none self",
  },
  doom3: {
    ignoresCase: false,
    lineComments: ["//"],
    hasBlockComments: true,
    singleQuotes: "vector",
    control: "if else for while do break continue return thread",
    keywords: "namespace object scriptEvent",
    types: "boolean entity float string vector void",
    constants: "true false self sys",
  },
  mohaa: {
    ignoresCase: false,
    lineComments: ["//"],
    hasBlockComments: true,
    singleQuotes: undefined,
    control: "if else for while do switch case default break continue try catch throw goto end",
    keywords: "exec thread wait waitexec waitframe waitthread waittill makeArray endArray makearray endarray",
    types: "game group level local parm",
    constants: "NIL NULL owner self",
  },
};

/** What editors call the languages. */
export const LANGUAGE_IDS: Readonly<Record<Language, string>> = {
  cog: "cog",
  unreal: "unrealscript",
  doom3: "doom3",
  mohaa: "mohaa",
};

export function wordsOf(list: string): string[] {
  return list.match(/\w+/g) ?? [];
}
