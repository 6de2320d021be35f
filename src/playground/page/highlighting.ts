import { javascript } from "@codemirror/lang-javascript";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { LEXICONS, wordsOf, type Lexicon } from "../../editor/lexicon.js";
import type { Format } from "../protocol.js";

export type Syntax = Format | "yaml";

type Words = Pick<Lexicon, "control" | "keywords" | "types" | "constants">;
type Rules = readonly (readonly [RegExp, string])[];

const IR_WORDS: Words = {
  control: "if else for while do return break continue switch case default goto",
  keywords: `call catch class enum extends field finally function global handles host lambda local loop module runtime
    setup state static struct try waits`,
  types: "bool dynamic float int string vector void",
  constants: "true false null self",
};

/** Tried before the rules that all share. */
const OWN_RULES: Readonly<Record<Exclude<Format, "ts">, Rules>> = {
  cog: [
    [/^#.*/, "comment"],
    [/^'[^']*'/, "number"],
  ],
  unreal: [
    [/^#\w+.*|^`\w+/, "meta"],
    [/^'[^']*'/, "string"],
  ],
  doom3: [
    [/^#\s*\w+/, "meta"],
    [/^'[^']*'/, "number"],
    [/^\$\w+/, "atom"],
  ],
  mohaa: [[/^\$\w*/, "atom"]],
  ir: [[/^@\w+/, "labelName"]],
};

const SHARED_RULES: Rules = [
  [/^\/\/.*/, "comment"],
  [/^"(?:\\.|[^"\\])*"?/, "string"],
  [/^(?:0x[\da-f]+|\d*\.?\d+(?:e[-+]?\d+)?f?)/i, "number"],
];

/** Words are matched in any letter case. */
function streamLanguage({ control, keywords, types, constants }: Words, rules: Rules): Extension {
  const styled = (words: string, style: string): [string, string][] =>
    wordsOf(words.toLowerCase()).map((word) => [word, style]);
  const styles = new Map([
    ...styled(`${control} ${keywords}`, "keyword"),
    ...styled(types, "typeName"),
    ...styled(constants, "atom"),
  ]);
  const allRules = [...rules, ...SHARED_RULES];
  const wordStyle = (stream: StringStream): string | null => {
    const before = stream.string.slice(0, stream.start);
    const reserved = before.endsWith(".") ? undefined : styles.get(stream.current().toLowerCase());
    if (reserved) return reserved;
    if (before.trim() === "" && stream.match(/^[\w. ]*:\s*(?:$|\/\/|#)/, false)) return "labelName";
    return stream.match(/^\s*\(/, false) ? "variableName.function" : null;
  };
  return StreamLanguage.define({
    startState: () => ({ inComment: false }),
    languageData: { commentTokens: { line: "//" } },
    token(stream, state) {
      if (state.inComment || stream.match("/*")) {
        state.inComment = !stream.match(/^.*?\*\//);
        if (state.inComment) stream.skipToEnd();
        return "comment";
      }
      const rule = allRules.find(([pattern]) => stream.match(pattern));
      if (rule) return rule[1];
      if (stream.match(/^\w+/)) return wordStyle(stream);
      stream.next();
      return null;
    },
  });
}

const COLOURS = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, class: "syntax-comment" },
    { tag: [tags.keyword, tags.meta], class: "syntax-keyword" },
    { tag: [tags.typeName, tags.className], class: "syntax-type" },
    { tag: tags.string, class: "syntax-string" },
    { tag: [tags.number, tags.atom, tags.bool, tags.null], class: "syntax-constant" },
    {
      tag: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.definition(tags.propertyName)],
      class: "syntax-function",
    },
    { tag: tags.labelName, class: "syntax-label" },
  ]),
);

export function highlighting(syntax: Syntax): Extension {
  if (syntax === "ts") return [COLOURS, javascript({ typescript: true })];
  if (syntax === "yaml") return [COLOURS, yaml()];
  return [COLOURS, streamLanguage(syntax === "ir" ? IR_WORDS : LEXICONS[syntax], OWN_RULES[syntax])];
}
