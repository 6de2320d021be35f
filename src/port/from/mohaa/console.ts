import { binary, literal } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { STRING, VOID } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { sequence } from "../../values.js";
import type { Context } from "./context.js";
import { bare, textIn } from "./nodes.js";

/** The prefixes of the variables that the game itself heeds. */
export const GAME_VARIABLE = /^(?:cg|cl|com|g|r|s|sv|ui|vid)_/i;

/** A text as its constant start, and the rest. */
function split(text: Expression): [start: string, rest: Expression | undefined] | undefined {
  const [node, whole] = [bare(text), textIn(text)];
  if (whole !== undefined) return [whole, undefined];
  const [start, rest] = (node.kind === "binary" && split(node.left)) || [];
  if (node.kind !== "binary" || start === undefined) return undefined;
  return rest ? undefined : [start, node.right];
}

/** `stufftext`: each command of the text, of which the last argument may be computed. */
export function consoleCommands(context: Context, text: Expression, span: Span): Expression {
  const [start = "", rest] = split(text) ?? [];
  const commands = start
    .split(";")
    .map((line) => line.trim().split(/\s+/).filter(Boolean))
    .filter((words) => words.length > 0);
  if (commands.length === 0) return context.manual(span, "a port cannot send a console command that is computed");
  const steps = commands.map((words, index) => {
    const [name = "", ...given] =
      GAME_VARIABLE.test(words[0] ?? "") && words[0] !== "ui_hud" ? ["set", ...words] : words;
    const args: Expression[] = given.map((word) => literal(word, STRING, span));
    if (!rest || index < commands.length - 1) return context.call(`console_${name}`, args, span, VOID);
    const stem = /\s$/.test(start) ? undefined : args.pop();
    const last = (): Expression => (stem ? binary("concat", stem, context.as(rest, STRING)) : context.as(rest, STRING));
    return context.call(`console_${name}`, [...args, last], span, VOID);
  });
  return sequence(...steps);
}
