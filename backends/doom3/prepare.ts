import { STRING_LIMIT } from "../../src/engines/doom3/constants.js";
import { binary, call } from "../../src/ir/build.js";
import { hasEffects } from "../../src/ir/effects.js";
import type { Expression } from "../../src/ir/expressions.js";
import { eachExpression, rewriteExpressions, rewriteStatements } from "../../src/ir/traverse.js";
import { concept, conceptOf } from "../../src/port/concepts.js";
import type { Ledger } from "../../src/port/ledger.js";
import { admits } from "../../src/port/methods.js";
import type { RecipeTable } from "../../src/port/recipes/table.js";
import { mapFunctionBodies, type Script } from "../../src/port/script.js";
import { sequence } from "../../src/port/values.js";

/** How long a piece of a line is taken to be, when it is not known. */
const PIECE_LENGTH = 16;

/** A sound whose channel nobody keeps plays on its entity, and needs no speaker. */
export function withoutIdleSpeakers(script: Script, methods: RecipeTable): Script {
  const unheeded = (node: Expression): Expression => {
    if (node.kind === "sequence") return sequence(...node.elements.map(unheeded));
    const name = conceptOf(node)?.name;
    if (node.kind !== "intrinsic" || (name !== "playSound" && name !== "playSoundOn")) return node;
    const args = name === "playSound" ? [...node.arguments, concept("player", [], node.span)] : node.arguments;
    const rule = methods.rules("startSoundOn").find((each) => admits(each, args));
    return rule ? call(rule.symbol, args, node.span) : node;
  };
  return mapFunctionBodies(script, (body) =>
    rewriteExpressions(
      rewriteStatements(body, (node) =>
        node.kind === "evaluate" ? { ...node, expression: unheeded(node.expression) } : node,
      ),
      (node) =>
        node.kind === "sequence"
          ? sequence(...node.elements.slice(0, -1).map(unheeded), ...node.elements.slice(-1))
          : node,
    ),
  );
}

function piecesOf(text: Expression): Expression[] {
  if (text.kind === "binary" && text.operator === "concat") return [...piecesOf(text.left), ...piecesOf(text.right)];
  if (text.kind !== "literal" || String(text.value).length <= STRING_LIMIT) return [text];
  const parts = String(text.value).match(new RegExp(`.{1,${STRING_LIMIT}}`, "gs")) ?? [];
  return parts.map((value) => ({ ...text, value }));
}

/** A line that may not fit in one string is printed in several. */
export function splittingLongLines(script: Script): Script {
  const split = (node: Expression): Expression => {
    const name = conceptOf(node)?.name;
    const [text] = node.kind === "intrinsic" && (name === "print" || name === "write") ? node.arguments : [];
    if (!name || !text || hasEffects(text)) return node;
    const parts: Expression[] = [];
    let room = 0;
    for (const piece of piecesOf(text)) {
      const size = piece.kind === "literal" ? String(piece.value).length : PIECE_LENGTH;
      const open = size <= room ? parts.pop() : undefined;
      parts.push(open ? binary("concat", open, piece) : piece);
      room = (open ? room : STRING_LIMIT) - size;
    }
    if (parts.length === 1) return node;
    return sequence(...parts.map((part) => concept(part === parts.at(-1) ? name : "write", [part], node.span)));
  };
  return mapFunctionBodies(script, (body) => rewriteExpressions(body, split));
}

/** A thread that is stopped stays listed until its wait would have ended. */
export function noteLateJoins({ functions }: Script, ledger: Ledger): void {
  const uses: Expression[] = [];
  for (const { body } of functions) eachExpression(body, (node) => conceptOf(node) && uses.push(node));
  if (!uses.some((node) => conceptOf(node)?.name === "stopThread")) return;
  for (const { span } of uses.filter((node) => conceptOf(node)?.name === "join")) {
    ledger.carry(span, "language", "waiting for a thread", [
      "if the other thread is stopped, this goes on only when that would have woken",
    ]);
  }
}
