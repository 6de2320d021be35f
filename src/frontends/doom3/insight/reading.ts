import { parse } from "../../../parse/generated/doom3.js";
import { parseMended } from "../../../parse/mend.js";
import { CommentReader } from "../../comments.js";
import type { InsightRequest } from "../../insight.js";
import type { Context } from "../context.js";
import { compileGame, gameFolders } from "../index.js";
import { lowerSegment } from "../lower-definitions.js";
import type { Macro } from "../macros.js";
import type { Node, Parsed } from "../syntax.js";
import type { Walker } from "./walker.js";

function withoutCode(node: Node): Node {
  const holdsCode = node.rule === "Function" || node.rule === "Object" || node.rule === "Namespace";
  return node.rule === "Body"
    ? { ...node, children: [] }
    : holdsCode
      ? { ...node, children: node.children.map(withoutCode) }
      : node;
}

function definitionsOf({ segment, definitions, damaged }: Parsed): readonly Node[] {
  return (damaged && parseMended(parse, segment.source.text)?.tree.children) || definitions;
}

/**
 * Has the compiler declare all that the games define, in its own order but with no code, and walks each stretch as soon
 * as that is declared. `then` hears of the stretch afterwards, with the macros of its compilation.
 */
export function readGames(
  request: InsightRequest,
  walker: Walker,
  then: (context: Context, macros: readonly Macro[]) => void,
): void {
  for (const folder of gameFolders(request)) {
    compileGame(folder, { ...request, goal: "syntax" }, (program, parsed, { macros }) => {
      const { segment } = parsed;
      const definitions = definitionsOf(parsed);
      program.reporter.muted = true;
      lowerSegment(program, { ...parsed, definitions: definitions.map(withoutCode), comments: [] });
      const comments = new CommentReader(segment.source, []);
      const module = program.moduleOf(segment.script);
      const context = { program, segment, comments, module, scope: program.globals, topLevelNames: new Set<string>() };
      for (const node of definitions) walker.definition(context, node);
      then(context, macros);
    });
  }
}
