import { SLOTS } from "../../engines/cog/games.js";
import { childAt } from "../../parse/syntax-tree.js";
import type { Span } from "../../source/source-file.js";
import type { ResolvedCog } from "./resolve.js";
import { isDeclared, isFromLevel } from "./symbols.js";
import { eachNode, textOfNode, type Node } from "./syntax.js";

const MESSAGES = 32;
const SYNTAX_NODES = 8096;
const CALL_FRAMES = 4;
const ASSET_NAME = 31;
const JUMP_LABELS: Partial<Record<Node["rule"], number>> = { If: 1, else: 1, DoWhile: 1, While: 2, For: 3 };

/** Beyond each of these the engine still loads the script, and runs it wrongly. */
export function checkLimits(script: ResolvedCog): void {
  const { file, game, table, parsed, diagnostics } = script;
  const { slots } = table;
  const exceeds = (span: Span | undefined, message: string): void =>
    span && diagnostics.warning("engine-limit", span, message);
  const references = slots.filter(
    (slot) =>
      isDeclared(slot) &&
      slot.type !== "message" &&
      (isFromLevel(slot) || !["int", "flex", "vector"].includes(slot.type)),
  );
  const [mostReferences, mostJumps] = [game === "indy" ? 256 : 128, game === "jk" ? 512 : 1024];
  exceeds(
    slots[SLOTS]?.span,
    `a cog has ${SLOTS} slots for its symbols, labels and strings, and this one needs ${slots.length}`,
  );
  exceeds(slots.filter(({ type }) => type === "message")[MESSAGES]?.span, `a cog can declare ${MESSAGES} messages`);
  exceeds(
    references[mostReferences]?.span,
    `a cog can have ${mostReferences} symbols that are not local numbers, and this one has ${references.length}`,
  );
  for (const { initial, span } of slots)
    if (String(initial).length > ASSET_NAME) exceeds(span, `the game cuts an asset's name to ${ASSET_NAME} characters`);

  let [jumps, tokens] = [slots.length, 0];
  eachNode(parsed.statements, ({ rule, start, children }) => {
    const [jumpsBefore, isToken] = [jumps, children.length === 0 || rule === "Evaluate" || rule === "Arguments"];
    jumps += JUMP_LABELS[rule] ?? 0;
    if (jumpsBefore <= mostJumps && jumps > mostJumps)
      exceeds(file.span(start), `the game's compiler has ${mostJumps} jump labels, and they run out here`);
    if (isToken && ++tokens === SYNTAX_NODES)
      exceeds(file.span(start), `the game's compiler has room for about ${SYNTAX_NODES} tokens, and it runs out here`);
  });
  checkCallDepth(script);
}

/** Follows `call`s from each handler, as far as the first `return` at the top of each label's code. */
function checkCallDepth({ file, parsed, labels, handlers, diagnostics }: ResolvedCog): void {
  const keyOf = (node: Node): string => textOfNode(file, childAt(node, 0)).toLowerCase();
  const callsFrom = (key: string): Node[] => {
    const start = labels.get(key)?.start ?? Infinity;
    const calls: Node[] = [];
    for (const statement of parsed.statements.filter(({ end }) => end > start)) {
      if (statement.rule === "Labelled" && statement.start > start) break;
      eachNode([statement], (node) => node.rule === "Call" && calls.push(node));
    }
    return calls;
  };
  // Recursion is left alone: a counter usually ends it in time.
  const seen = new Set<string>();
  const follow = (path: readonly string[]): void => {
    const key = path.at(-1) ?? "";
    if (seen.has(`${key} ${path.length}`)) return;
    seen.add(`${key} ${path.length}`);
    for (const call of callsFrom(key).filter((each) => !path.includes(keyOf(each)))) {
      if (path.length <= CALL_FRAMES) follow([...path, keyOf(call)]);
      else
        diagnostics.warning(
          "engine-limit",
          file.span(call.start, call.end),
          `calls can nest ${CALL_FRAMES} deep, and this is the fifth from \`${path[0]}\``,
        );
    }
  };
  for (const key of handlers.keys()) follow([key]);
}
