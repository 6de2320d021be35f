import { eachExpression } from "../ir/traverse.js";
import { Refusal, type Script } from "./script.js";
import { sizeOf } from "./simplify/inline.js";
import type { Target } from "./target.js";

const MOST_PARTS = 10;
/** Some texts go with the code that turns out to be idle. */
const SPARE_TEXTS = 2;

/** Lowering a script of many times the target's size, only to learn that, takes minutes. */
export function refuseIfHopeless({ functions, source }: Script, { capacity, mostTexts = Infinity }: Target): void {
  const span = source?.span(0) ?? functions[0]?.span;
  const times = capacity ? functions.reduce((sum, { body }) => sum + sizeOf(body), 0) / capacity.nodes : 0;
  if (span && times > MOST_PARTS)
    throw new Refusal(span, `it is about ${Math.round(times)} times as large as a script may be`);
  const texts = new Set<unknown>();
  for (const { body } of functions.filter((owner) => owner.isAuthors && owner.span.file !== source))
    eachExpression(body, (node) => node.kind === "literal" && node.type.kind === "string" && texts.add(node.value));
  if (span && texts.size > SPARE_TEXTS * mostTexts)
    throw new Refusal(
      span,
      `the other files have ${texts.size} different strings, and the game has room for ${mostTexts}`,
    );
}
