import { javascript } from "@codemirror/lang-javascript";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { Format } from "../protocol.js";

export type Syntax = Format | "yaml";

/** Enough to colour text that may not parse. Words are matched in any letter case. */
interface Lexicon {
  readonly keywords: string;
  readonly types: string;
  readonly constants: string;
  /** Tried before the rules that all share. */
  readonly rules: readonly (readonly [RegExp, string])[];
}

const CONTROL = "if else for while do return break continue switch case default goto";

const LEXICONS: Readonly<Record<Exclude<Format, "ts">, Lexicon>> = {
  cog: {
    keywords: "if else for while do return stop call symbols code end flags local nolink linkid mask desc",
    types: "ai cog flex float int keyframe material message model sector sound surface template thing vector",
    constants: "",
    rules: [
      [/^#.*/, "comment"],
      [/^'[^']*'/, "number"],
    ],
  },
  unreal: {
    keywords: `${CONTROL} abstract auto class config const defaultproperties delegate enum event exec expands extends final foreach function global ignores implements interface latent local localized native new operator optional out placeable private protected reliable replication simulated singular state static stop struct structdefaultproperties super transient unreliable until var within`,
    types: "array bool byte float int name rotator string vector",
    constants: "true false none self",
    rules: [
      [/^#\w+.*|^`\w+/, "meta"],
      [/^'[^']*'/, "string"],
    ],
  },
  doom3: {
    keywords: `${CONTROL} namespace object scriptevent thread`,
    types: "boolean entity float string vector void",
    constants: "true false self sys",
    rules: [
      [/^#\s*\w+/, "meta"],
      [/^'[^']*'/, "number"],
      [/^\$\w+/, "atom"],
    ],
  },
  mohaa: {
    keywords: `${CONTROL} catch end endarray exec makearray thread throw try wait waitexec waitframe waitthread waittill`,
    types: "game group level local parm",
    constants: "nil null owner self",
    rules: [[/^\$\w*/, "atom"]],
  },
  ir: {
    keywords: `${CONTROL} call catch class enum extends field finally function global handles host lambda local loop module runtime setup state static struct try waits`,
    types: "bool dynamic float int string vector void",
    constants: "true false null self",
    rules: [[/^@\w+/, "labelName"]],
  },
};

const SHARED_RULES: Lexicon["rules"] = [
  [/^\/\/.*/, "comment"],
  [/^"(?:\\.|[^"\\])*"?/, "string"],
  [/^(?:0x[\da-f]+|\d*\.?\d+(?:e[-+]?\d+)?f?)/i, "number"],
];

function streamLanguage({ keywords, types, constants, rules }: Lexicon): Extension {
  const styled = (words: string, style: string): [string, string][] => words.split(" ").map((word) => [word, style]);
  const styles = new Map([...styled(keywords, "keyword"), ...styled(types, "typeName"), ...styled(constants, "atom")]);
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
  return [COLOURS, syntax === "yaml" ? yaml() : streamLanguage(LEXICONS[syntax])];
}
