import { lineOf } from "../../../source/source-file.js";
import type { Node } from "../syntax/parse.js";
import { spanIn, textIn, type ClassEntity } from "./entities.js";
import type { Program } from "./program.js";

/** Defaults that are well formed, and that the game still does not take. Only `check` reports these. */
export function checkDefaults(program: Program, owner: ClassEntity, block: Node): void {
  const warn = (node: Pick<Node, "start" | "end">, message: string): void =>
    program.diagnostics.warning("dropped-default", spanIn(owner, node), message);
  const [word, first] = block.children;
  if (!word || !first) return;
  const opening = textIn(owner, { start: word.end, end: first.start });
  if (!opening.includes("\n"))
    warn(first, "the game drops what follows `defaultproperties` on its line; start a new line");
  else if (program.dialect === "ue3" && /^[ \t]*\{/.test(opening))
    warn(word, "UE3 drops these defaults unless their `{` is on a line of its own");

  // The rest of a line that is not understood looks like settings of its own.
  if (block.children.some(({ rule }) => rule === "junk")) return;
  const earlier = new Map<string, Node>();
  for (const node of block.children.filter(({ rule }) => rule === "Setting")) {
    const value = node.children.at(-1);
    // A struct may be given a few members at a time.
    if (value?.rule !== "bareValue" && value?.rule !== "quotedValue") continue;
    const name = textIn(owner, { start: node.start, end: value.start }).replace(/[\s=]/g, "");
    const dropped = earlier.get(name.toLowerCase());
    earlier.set(name.toLowerCase(), value);
    if (dropped && textIn(owner, dropped).toLowerCase() !== textIn(owner, value).toLowerCase())
      warn(dropped, `line ${lineOf(spanIn(owner, node))} sets ${name} again, so this value is dropped`);
  }
}
