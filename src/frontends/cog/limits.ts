import { JUMP_LABELS, JUMPS_TAKEN, REFERENCES, SLOTS } from "../../engines/cog/games.js";
import { childAt } from "../../parse/syntax-tree.js";
import type { Span } from "../../source/source-file.js";
import type { ResolvedCog } from "./resolve.js";
import { isDeclared, isFromLevel } from "./symbols.js";
import { eachNode, textOfNode, type Node } from "./syntax.js";

const MESSAGES = 32;
const SYNTAX_NODES = 8096;
const PARSER_STACK = 299;
/** What a plain call takes of that. */
const LEAST_STATEMENT = 4;
const CALL_FRAMES = 4;
const ASSET_NAME = 31;
const JUMPS: Partial<Record<Node["rule"], number>> = {
  If: JUMPS_TAKEN.if,
  else: JUMPS_TAKEN.else,
  DoWhile: JUMPS_TAKEN.do,
  While: JUMPS_TAKEN.while,
  For: JUMPS_TAKEN.for,
};

/** The parts of a construct that come before its statement. */
const HELD: Partial<Record<Node["rule"], number>> = { If: 4, While: 4, DoWhile: 1, For: 6, Labelled: 2 };

const EXTRA_NODES: Partial<Record<Node["rule"], number>> = { If: 3, DoWhile: 1, While: 2, For: 5, Index: 1, prefix: 1 };

/** The nodes that the game's compiler makes for this, apart from its children. One joins each two items of a list. */
function nodesFor({ rule, children: { length } }: Node): number {
  const joints = rule === "Arguments" ? length : rule === "Block" || rule === "Exp" ? length - 1 : 0;
  return (length === 0 ? 1 : joints) + (EXTRA_NODES[rule] ?? 0);
}

/** Beyond most of these the engine still loads the script, and runs it wrongly. */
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
  const [mostReferences, mostJumps] = [REFERENCES[game], JUMP_LABELS[game]];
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

  let [jumps, nodes] = [slots.length + 1, parsed.statements.length - 1];
  eachNode(parsed.statements, (node) => {
    const { rule, start } = node;
    const [jumpsBefore, nodesBefore] = [jumps, nodes];
    nodes += nodesFor(node);
    jumps += JUMPS[rule] ?? 0;
    if (jumpsBefore <= mostJumps && jumps > mostJumps)
      exceeds(file.span(start), `the game's compiler has ${mostJumps} jump labels, and they run out here`);
    if (nodesBefore <= SYNTAX_NODES && nodes > SYNTAX_NODES)
      exceeds(
        file.span(start),
        `the game's compiler has ${SYNTAX_NODES} syntax nodes, and crashes when they run out here`,
      );
  });
  checkCallDepth(script);
  const deepest = tooDeepIn(parsed.statements, 0);
  exceeds(
    deepest && file.span(deepest.start),
    "the game's parser runs out of room here, and does not load the cog; it takes about 49 `else if`s in a row",
  );
}

/** The first statement that overflows the stack on which the game's parser keeps all that is unfinished. */
function tooDeepIn(statements: readonly Node[], depth: number): Node | undefined {
  const within = (node: Node, held: number): Node | undefined => {
    if (held + LEAST_STATEMENT > PARSER_STACK) return node;
    if (node.rule === "Block") return tooDeepIn(node.children, held + 1);
    const [own, isElse] = [HELD[node.rule], node.children.at(-2)?.rule === "else"];
    const last = own === undefined ? undefined : node.children.at(node.rule === "DoWhile" ? 0 : -1);
    const first = isElse ? node.children.at(-3) : undefined;
    return (first && within(first, held + (own ?? 0))) ?? (last && within(last, held + (own ?? 0) + (isElse ? 2 : 0)));
  };
  for (const [index, node] of statements.entries()) {
    const found = within(node, depth + Math.sign(index));
    if (found) return found;
  }
  return undefined;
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
