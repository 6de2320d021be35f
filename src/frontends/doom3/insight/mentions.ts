import { folderOf, joinPath } from "../../../source/paths.js";
import type { SourceFile, Span } from "../../../source/source-file.js";
import { fileDefinition, type Insight, type Mention } from "../../insight.js";
import { textAt, type Context } from "../context.js";
import type { Macro } from "../macros.js";
import type { Entry } from "../scope.js";
import { Tokenizer } from "../tokens.js";
import { Declarations, macroDefinition } from "./declarations.js";
import { readGames } from "./reading.js";
import { Walker } from "./walker.js";

/** The macros and includes of a file. */
function directivesIn({ segment: { script }, program: { folder } }: Context, macros: readonly Macro[]): Mention[] {
  const { file } = script;
  const table = new Map(macros.map((macro) => [macro.name, macro]));
  const tokens = new Tokenizer(file);
  const mentions: Mention[] = [];
  for (let token, previous = ""; (token = tokens.next()); previous = token.text) {
    const { text, span } = token;
    const macro = table.get(text);
    if (macro && !(macro.stock && (previous === "." || previous === "$"))) {
      const declares = macro.span.file === file && macro.span.start === span.start;
      const extent = declares ? file.span(span.start, (macro.body.at(-1) ?? token).span.end) : undefined;
      mentions.push({ span, definition: macroDefinition(macro), declares, extent });
    } else if (previous === "include" && text.startsWith('"')) {
      const path = text.slice(1, -1);
      const found = folder.find(joinPath(folderOf(script.path), path), script) ?? folder.find(joinPath(path), script);
      if (found)
        mentions.push({ span: file.span(span.start + 1, span.end - 1), definition: fileDefinition(found.file) });
    }
  }
  return mentions;
}

export const mentions: Insight["mentions"] = (request, files, isWanted) => {
  const [wanted, read] = [new Set(files), new Set<SourceFile>()];
  const declarations = new Declarations(request);
  const met: { span: Span; entry: Entry; declares: boolean; extent: Span | undefined }[] = [];
  const directives: Mention[][] = [];
  const walker = new Walker(declarations, {
    enters: (context, body) => wanted.has(context.segment.script.file) && isWanted(textAt(context, body)),
    meets(span, entry, declaration) {
      if (wanted.has(span.file)) met.push({ span, entry, declares: Boolean(declaration), extent: declaration?.extent });
    },
  });
  readGames(request, walker, (context, macros) => {
    const { file } = context.segment.script;
    if (wanted.has(file) && !read.has(file)) directives.push(directivesIn(context, macros));
    read.add(file);
  });
  // Only now is it known where each prototype has its body.
  const named = met.flatMap(({ span, entry, ...rest }): Mention[] => {
    const isPart = entry.kind === "variable" && entry.axis !== undefined;
    const definition = declarations.define(isPart ? { kind: "variable", symbol: entry.symbol } : entry);
    // `v_x` is a mention of `v`, so that it is renamed with it.
    return definition ? [{ ...rest, span: isPart ? { ...span, end: span.end - 2 } : span, definition }] : [];
  });
  return [...named, ...directives.flat()];
};
