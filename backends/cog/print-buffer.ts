import { assign, call, literal } from "../../src/ir/build.js";
import { hasEffects, suspends } from "../../src/ir/effects.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { FunctionSymbol } from "../../src/ir/symbols.js";
import { calleeOf } from "../../src/port/passes/call-graph.js";
import { bodiesOf, expressionsOf, operandsOf, rewriteExpressions } from "../../src/ir/traverse.js";
import { STRING } from "../../src/ir/types.js";
import { conceptOf } from "../../src/port/concepts.js";
import { constantValue } from "../../src/port/fold.js";
import type { Ledger } from "../../src/port/ledger.js";
import { NewLocals } from "../../src/port/passes/locals.js";
import type { RecipeTable } from "../../src/port/recipes/table.js";
import { mapFunctionBodies, type Body, type Script } from "../../src/port/script.js";
import { piecesOf, sequence } from "../../src/port/values.js";

/** The buffer drops a piece that does not fit in it, and a piece longer than it overruns the game's stack. */
const BUFFER_LENGTH = 128;

/** Whether any line is written in parts, and the texts that are printed where no such line can be unfinished. */
function linesOf({ functions }: Script): { writesParts: boolean; wholeLines: ReadonlySet<Expression> } {
  const isWriter = (symbol: FunctionSymbol | undefined): boolean =>
    functions.some((owner) => owner.symbol === symbol && owner.isHelper) && /^write/.test(symbol?.name ?? "");
  const wholeLines = new Set<Expression>();
  let [writesParts, isOrderly, isOpen] = [false, true, false];
  const step = (node: Expression): void => {
    operandsOf(node).forEach(step);
    const [name, [text]] = [conceptOf(node)?.name, operandsOf(node)];
    if (name === "write" || isWriter(calleeOf(node))) writesParts = isOpen = true;
    else if (isOpen && (suspends(node) || (calleeOf(node) && node.type.kind === "void"))) isOrderly = false;
    if (name === "print" && text && !isOpen) wholeLines.add(text);
    if (name === "print") isOpen = false;
  };
  const follow = (body: Body): void => {
    for (const statement of body) {
      isOrderly &&= !isOpen || statement.kind === "evaluate";
      expressionsOf(statement).forEach(step);
      bodiesOf(statement).forEach(follow);
    }
    isOrderly &&= !isOpen;
  };
  for (const { symbol, body } of functions) if (!isWriter(symbol)) follow(body);
  return { writesParts, wholeLines: isOrderly ? wholeLines : new Set() };
}

/** COG cannot join strings, except in the one buffer that it prints from. This prints joined text through that. */
export function printThroughBuffer(script: Script, methods: RecipeTable, ledger: Ledger): Script {
  if (!methods.helper("showBuffer")) return script;
  const { writesParts, wholeLines } = linesOf(script);

  return mapFunctionBodies(script, (body) => {
    const locals = new NewLocals();
    const changed = rewriteExpressions(body, (node) => {
      const name = conceptOf(node)?.name;
      const [text] = node.kind === "intrinsic" && (name === "print" || name === "write") ? node.arguments : [];
      if (!text || ((!writesParts || wholeLines.has(text)) && (text.kind === "literal" || text.kind === "variable")))
        return node;
      const { span } = node;
      const verb = (helper: string, ...args: Expression[]): Expression[] =>
        methods.rules(helper).map(({ symbol }) => call(symbol, args, span));
      // A piece that calls the script may print too, so it runs before the buffer is touched.
      const early: Expression[] = [];
      const settled = (value: Expression): Expression => {
        if (!hasEffects(text) || constantValue(value) !== undefined) return value;
        const kept = locals.add("piece", value.type, span);
        early.push(assign(kept, value));
        return kept;
      };
      let room = BUFFER_LENGTH;
      const add = (piece: Expression): Expression[] => {
        if (piece.kind === "sequence") {
          early.push(...piece.elements.slice(0, -1));
          return piece.elements.slice(-1).flatMap(piecesOf).flatMap(add);
        }
        if (piece.kind === "literal" && typeof piece.value === "string") {
          const value = piece.value.slice(0, room);
          room -= value.length;
          if (value !== piece.value)
            ledger.carry(piece.span, "language", "string", [
              `a line that is built from parts is cut to ${BUFFER_LENGTH} characters`,
            ]);
          return value ? verb("addText", { ...piece, value }) : [];
        }
        const [number, decimals] =
          piece.kind === "intrinsic" && conceptOf(piece)?.name === "floatText" ? piece.arguments : [];
        if (number && decimals?.kind === "literal")
          return verb("addFloat", settled(number), literal(`%.${decimals.value}f`, STRING, span));
        return piece.kind === "convert" && piece.value.type.kind === "int"
          ? verb("addInt", settled(piece.value))
          : verb("addText", settled(piece));
      };
      const adding = piecesOf(text).flatMap(add);
      const showing = name === "print" ? verb("showBuffer") : [];
      if (adding.length === 0 && name === "write") return node;
      return sequence(
        ...early,
        ...(writesParts
          ? [...adding, ...showing, ...(name === "print" ? verb("clearText") : [])]
          : [...verb("clearText"), ...adding, ...showing]),
      );
    });
    return locals.atTopOf(changed);
  });
}
