import { assign, binary, convert, literal } from "../../../ir/build.js";
import { hasEffects } from "../../../ir/effects.js";
import type { Assign, Expression } from "../../../ir/expressions.js";
import { STRING, VOID } from "../../../ir/types.js";
import type { Raiser } from "../../raiser.js";
import { sequence } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { STRING_LIMIT } from "../../../engines/doom3/constants.js";
import { CLIP, FLOAT_TEXT, VECTOR_TEXT } from "../../../engines/doom3/intrinsics.js";

/** The int behind a number that is turned into text, where there is one. */
export function wholeNumberIn(text: Expression): Expression | undefined {
  const number = text.kind === "convert" && text.via === FLOAT_TEXT ? text.value : undefined;
  const inner = number?.kind === "convert" ? number.value : undefined;
  return inner?.type.kind === "int" || inner?.type.kind === "bool" ? inner : undefined;
}

/** A line break is a piece of its own. */
function piecesOf(text: Expression): Expression[] {
  if (text.kind === "convert" && text.via === CLIP) return piecesOf(text.value);
  if (text.kind === "binary" && text.operator === "concat") return [...piecesOf(text.left), ...piecesOf(text.right)];
  if (text.kind !== "literal") return [text];
  return (String(text.value).match(/\n|[^\n]+/g) ?? []).map((value) => ({ ...text, value }));
}

/** A string that is added to itself may reach the length at which the game cuts it. */
export function noteGrowingString({ request }: Raiser, { target, value, span }: Assign): void {
  if (value.kind !== "convert" || value.via !== CLIP || !("symbol" in target)) return;
  if (piecesOf(value).some((piece) => "symbol" in piece && piece.symbol === target.symbol))
    request.ledger.carry(span, "language", "+", [`the string is not cut at ${STRING_LIMIT} characters`]);
}

/** `sys.print` and `sys.println`, as whole lines and the starts of lines. */
export function raisePrint(raiser: Raiser, text: Expression, endsLine: boolean, span: Span): Expression {
  const canJoin = !raiser.request.methods?.target.lacks?.includes("string_concat");
  const pieces = [...piecesOf(text), ...(endsLine ? [literal("\n", STRING, span)] : [])];
  const isBreak = (piece: Expression): boolean => piece.kind === "literal" && piece.value === "\n";
  const writerOf = (piece: Expression): string | undefined =>
    !canJoin &&
    piece.kind === "convert" &&
    (piece.via === FLOAT_TEXT || piece.via === VECTOR_TEXT) &&
    !wholeNumberIn(piece)
      ? `write_${piece.via.name}`
      : undefined;
  const isInParts = pieces.slice(0, -1).some(isBreak) || pieces.some(writerOf);

  // A piece may print too, so all of them run before any part is written.
  const early: Expression[] = [];
  const settled = (value: Expression): Expression => {
    if (!isInParts || !hasEffects(text) || value.kind === "literal") return value;
    if (value.kind === "convert") return convert(settled(value.value), value.type);
    const kept = raiser.temporary("piece", value.type, span);
    early.push(assign(kept, value));
    return kept;
  };
  const steps: Expression[] = [];
  let pending: Expression | undefined;
  const flush = (concept: "print" | "write"): void => {
    if (pending || concept === "print") steps.push(raiser.use(concept, [pending ?? literal("", STRING, span)], span));
    pending = undefined;
  };
  for (const piece of pieces) {
    const writer = writerOf(piece);
    if (isBreak(piece)) flush("print");
    else if (writer && piece.kind === "convert") {
      const value = settled(raiser.expression(piece.value));
      flush("write");
      steps.push(raiser.call(writer, [(): Expression => value], span, VOID, "language"));
    } else {
      const value = settled(raiser.as(piece, STRING));
      pending = pending ? binary("concat", pending, value) : value;
    }
  }
  flush("write");
  raiser.request.ledger.carry(span, "language", endsLine ? "println" : "print");
  return sequence(...early, ...(steps.length > 0 ? steps : [literal(undefined, VOID, span)]));
}
