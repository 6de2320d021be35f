// Each language's TextMate grammar and editing rules, from the lexicon that the server and the playground use too.
import { LANGUAGE_IDS, LEXICONS, wordsOf } from "../../../src/editor/lexicon.js";
import type { Language } from "../../../src/ir/declarations.js";
import { LANGUAGES } from "../../../src/pipeline/language-facts.js";

interface Rule {
  readonly name?: string;
  readonly match?: string;
  readonly begin?: string;
  readonly end?: string;
  readonly captures?: Readonly<Record<number, { readonly name: string }>>;
  readonly patterns?: readonly Rule[];
}

const { raw } = String;

function token(name: string, match: string): Rule {
  return { name, match };
}

/** Gives each group its scope. */
function groups(match: string, ...names: string[]): Rule {
  return { match, captures: Object.fromEntries(names.map((name, index) => [index + 1, { name }])) };
}

/** After a dot, any word is the name of a member. */
function words(language: Language, name: string, list: string): Rule[] {
  const flags = LEXICONS[language].ignoresCase ? "?i:" : "?:";
  return list === "" ? [] : [token(name, raw`(?<![.$\w])(${flags}${wordsOf(list).join("|")})\b`)];
}

function comments(language: Language): Rule[] {
  const { lineComments, hasBlockComments } = LEXICONS[language];
  const block = { name: "comment.block", begin: raw`/\*`, end: raw`\*/` };
  return [token("comment.line", `(?:${lineComments.join("|")}).*`), ...(hasBlockComments ? [block] : [])];
}

const NUMBER = token("constant.numeric", raw`(?i)(?<![\w.])(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?f?)(?!\w)`);
const STRING = {
  name: "string.quoted.double",
  begin: '"',
  end: '"|$',
  patterns: [token("constant.character.escape", raw`\\.`)],
};
const CALL = token("entity.name.function", raw`\b[A-Za-z_]\w*(?=\s*\()`);
const OPERATOR = token("keyword.operator", raw`[-+*/%=<>!&|^~@$?]+`);
const LABEL = groups(raw`^\s*(?!(?i:default|case)\b)([A-Za-z_]\w*)(?=\s*:(?!:))`, "entity.name.function.label");

/** COG's types and options are words like any other outside its symbols section. */
const COG_SYMBOLS: Rule = {
  begin: raw`(?i)^\s*(symbols)\b`,
  end: raw`(?i)^\s*(end)\b`,
  captures: { 1: { name: "keyword.other.section" } },
  patterns: [
    ...comments("cog"),
    groups(raw`(?i)^\s*(message)\s+(\w+)`, "storage.type", "entity.name.function"),
    groups(raw`(?i)^\s*(${wordsOf(LEXICONS.cog.types).join("|")})\s+(\w+)`, "storage.type", "variable.other"),
    NUMBER,
    token("string.unquoted", raw`(?<==)[^\s,#]+`),
    ...words("cog", "storage.modifier", LEXICONS.cog.keywords),
  ],
};

/** Tried before the rules that all share. */
const OWN_RULES: Readonly<Record<Language, readonly Rule[]>> = {
  cog: [COG_SYMBOLS, token("keyword.other.section", raw`(?i)^\s*(?:flags|code)\b|\bend\b`), LABEL],
  unreal: [
    token("keyword.control.directive", raw`^\s*#\w+.*`),
    token("entity.name.function.macro", "`\\{?\\w+\\}?"),
    groups(
      raw`(?i)(?<![.\w])(class|extends|expands|within|struct|enum|state)\s+([\w.]+)`,
      "storage.type",
      "entity.name.type",
    ),
    groups(raw`(?i)^\s*((?:begin|end)\s+object)\b`, "keyword.other"),
    LABEL,
  ],
  doom3: [
    token("keyword.control.directive", raw`^\s*#\s*\w+`),
    groups(raw`\b(object|namespace)\s+(\w+)`, "storage.type", "entity.name.type"),
    token("variable.other.constant.entity", raw`\$\w+`),
  ],
  mohaa: [
    token("string.unquoted.path", raw`(?i)\b[\w/-]+\.(?:scr|tik|txt)\b`),
    groups(raw`^\s*(?!(?:default|case)\b)([A-Za-z_]\w*)(?=(?:\s+\w+\.\w+)*\s*:(?!:))`, "entity.name.function.label"),
    token("variable.other.constant.entity", raw`\$\w+`),
    token("variable.other.property", raw`(?<=\.)[A-Za-z_]\w*`),
  ],
};

export function grammarOf(language: Language): object {
  const { control, keywords, types, constants, singleQuotes } = LEXICONS[language];
  const quoted =
    singleQuotes && token(singleQuotes === "name" ? "string.quoted.single" : "constant.numeric.vector", "'[^']*'");
  const patterns = [
    ...comments(language),
    STRING,
    ...(quoted ? [quoted] : []),
    ...OWN_RULES[language],
    ...words(language, "keyword.control", control),
    ...words(language, language === "mohaa" ? "keyword.other" : "storage.modifier", language === "cog" ? "" : keywords),
    ...words(language, language === "mohaa" ? "variable.language" : "storage.type", language === "cog" ? "" : types),
    ...words(language, "constant.language", constants),
    NUMBER,
    // In MOHAA a bracket after a word starts an argument, and makes no call.
    ...(language === "mohaa" ? [] : [CALL]),
    OPERATOR,
  ];
  return { name: LANGUAGES[language].title, scopeName: `source.${LANGUAGE_IDS[language]}`, patterns };
}

/** Comments, brackets and indentation. */
export function configurationOf(language: Language): object {
  const { hasBlockComments, singleQuotes } = LEXICONS[language];
  const brackets = ["{}", "[]", "()"].map((pair) => [...pair]);
  const pairs = [...brackets, ['"', '"'], ...(singleQuotes ? [["'", "'"]] : [])];
  return {
    // In COG, only `#` starts a comment in both sections.
    comments: { lineComment: LANGUAGES[language].commentMark, ...(hasBlockComments && { blockComment: ["/*", "*/"] }) },
    brackets,
    autoClosingPairs: pairs.map(([open, close]) => ({ open, close, notIn: ["string", "comment"] })),
    surroundingPairs: pairs,
    wordPattern: raw`\d+\.\d*|\w+`,
  };
}
