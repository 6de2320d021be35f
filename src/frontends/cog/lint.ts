import { GAME_TITLES, isAssetKind, MESSAGES } from "../../engines/cog/games.js";
import { childAt } from "../../parse/syntax-tree.js";
import type { Span } from "../../source/source-file.js";
import { didYouMean } from "../../source/suggest.js";
import { Inference, Kind, only } from "./inference.js";
import { checkLimits } from "./limits.js";
import { familyEnd } from "./reach.js";
import { eachScriptTerm, type ResolvedCog } from "./resolve.js";
import { isDeclared, isFromLevel, type Slot } from "./symbols.js";
import { eachNode, textOfNode, type Node } from "./syntax.js";
import { constantOf, slotsOf, type Term } from "./terms.js";

/** Disabled, and paused. */
const SILENCING_FLAGS = 0x12;

/** The mistakes that the engine loads without a word. */
export function lintCog(script: ResolvedCog): void {
  const inference = new Inference(script);
  checkSymbols(script, inference);
  checkFlags(script);
  checkLabels(script);
  checkLimits(script);
  checkDamageSenders(script);
  eachScriptTerm(script, (term) => checkTerm(script, inference, term));
}

function checkSymbols(script: ResolvedCog, inference: Inference): void {
  const { table, diagnostics, labels } = script;
  const mentioned = new Set<Slot>();
  eachScriptTerm(script, (term) => slotsOf(term, table.slots).forEach((slot) => mentioned.add(slot)));
  const declared = table.slots.filter(isDeclared);
  for (const slot of table.slots) {
    const { name, type, span } = slot;
    const first = table.find(name);
    const hint = (): string =>
      didYouMean(
        name,
        declared
          .filter((other) => other.name.replace(/\d/g, "") !== name.replace(/\d/g, ""))
          .map((other) => other.name),
      );
    if (type === "undeclared" && !inference.assigned.has(slot))
      diagnostics.warning(
        "undeclared-symbol",
        span,
        `\`${name}\` is not declared and never assigned, so it is always 0${hint()}`,
      );
    else if (type === "undeclared")
      diagnostics.warning(
        "undeclared-symbol",
        span,
        `\`${name}\` is not declared, so the game makes it a flex that starts at 0${hint()}`,
      );
    if (!isDeclared(slot)) continue;

    if (first && first !== slot) {
      const outcome =
        first.type === "message" && type !== "message"
          ? `the message, and starts at ${first.initial}`
          : type === "message" && first.type !== "message"
            ? "the variable, and the message never runs"
            : "the first";
      diagnostics.warning(
        "duplicate-symbol",
        span,
        `\`${name}\` is declared twice, so the name means ${outcome}; rename one`,
      );
    } else if (type === "message" && !labels.has(name.toLowerCase()) && !mentioned.has(slot)) {
      diagnostics.warning(
        "message-without-label",
        span,
        `there is no label \`${name}:\`, so this message does nothing${didYouMean(name, labels.keys())}`,
      );
    } else if (
      type !== "message" &&
      !isAssetKind(type) &&
      !isFromLevel(slot) &&
      !mentioned.has(slot) &&
      !labels.has(name.toLowerCase())
    )
      diagnostics.warning("unused", span, `\`${name}\` is never used`);
    const misreading = misreadDefault(slot);
    if (misreading) diagnostics.warning("misread-default", span, misreading);
  }
}

function misreadDefault({ name, type, written, initial, options }: Slot): string | undefined {
  if (name.endsWith(";")) return "the `;` becomes part of the name; a symbol's line needs none";
  const isLost = !written && (written === "" || options.has("")) && [...options.keys()].some((word) => Number(word));
  if (isLost) return "a blank beside `=` loses the default; write `name=value`";
  if (!written || type === "message" || isAssetKind(type)) return undefined;
  if (type === "vector")
    return /[1-9]/.test(written) ? "the game ignores a vector's default; assign it in `startup`" : undefined;
  const meant = Number(written.replace(/[;f]$/i, ""));
  return meant === initial || (Number.isNaN(meant) && /^[-+]?\.?\d/.test(written) && !/^0x/i.test(written))
    ? undefined
    : `the game reads this default as ${initial}`;
}

/** With a blank before its `=`, the game reads the word `flags` itself as hexadecimal, and so gets 0xf. */
function checkFlags({ file, parsed, diagnostics }: ResolvedCog): void {
  const line = /^[ \t]*flags[ \t]+=.*/im.exec(file.text.slice(0, parsed.symbolsSection.start));
  if (!line && !(parsed.flags & SILENCING_FLAGS)) return;
  diagnostics.warning(
    "cog-disabled",
    file.span(line?.index ?? file.text.search(/^[ \t]*flags/im)),
    line
      ? "a blank before `=` makes the game read these flags as 0xf, which disables the cog; write `flags=0x...`"
      : "with flag 0x2 or 0x10 the game sends this cog no messages",
  );
}

function checkLabels({ file, parsed, table, labels, handlers, game, diagnostics }: ResolvedCog): void {
  const nameOf = (node: Node): string => textOfNode(file, childAt(node, 0));
  const spanOf = (node: Node): Span => file.span(node.start, childAt(node, 0).end);
  const targets = new Set<string>();
  eachNode(parsed.statements, (node) => {
    if (node.rule === "Call" || node.rule === "Goto") targets.add(nameOf(node).toLowerCase());
    if (node.rule === "Labelled" && labels.get(nameOf(node).toLowerCase()) !== node)
      diagnostics.warning(
        "duplicate-label",
        spanOf(node),
        `\`${nameOf(node)}\` is a label again further down, and the last one counts`,
      );
  });
  const declaredMessages = table.slots.filter(({ type }) => type === "message").map(({ name }) => name);
  for (const [key, node] of labels) {
    if (handlers.has(key) || targets.has(key) || table.find(key)?.type === "message") continue;
    if (MESSAGES[game].has(key))
      diagnostics.warning(
        "label-without-message",
        spanOf(node),
        `${GAME_TITLES[game]} sends \`${key}\` only to a script that declares it; add \`message ${key}\``,
      );
    else
      diagnostics.warning(
        "unused",
        spanOf(node),
        `nothing calls \`${nameOf(node)}\` or jumps to it${didYouMean(key, declaredMessages)}`,
      );
  }

  parsed.statements.forEach((node, index) => {
    const before = parsed.statements[index - 1];
    const isMeant =
      before && /fall|as if|continue|carr(y|ies) on|go(es)? on|runs? on/i.test(file.text.slice(before.end, node.start));
    // A handler that only turns some senders away is meant to lead into the next.
    const filters =
      before?.rule === "Labelled" &&
      childAt(before, 1).rule === "If" &&
      childAt(before, 1).children.at(-1)?.rule === "Return";
    if (
      node.rule === "Labelled" &&
      before &&
      !isMeant &&
      !filters &&
      handlers.has(nameOf(node).toLowerCase()) &&
      runsOn(before)
    ) {
      diagnostics.warning(
        "fall-through",
        spanOf(node),
        `the code above runs on into \`${nameOf(node)}\`; end it with \`return;\`, or say in a comment that it falls through`,
      );
    }
  });
}

function checkDamageSenders(script: ResolvedCog): void {
  const { table, labels, parsed, diagnostics } = script;
  const numbered = table.slots.filter(({ options }) => Number(options.get("linkid")) > 0);
  const start = labels.get("damaged")?.start;
  if (start === undefined || numbered.length === 0 || numbered.some(({ type }) => type !== "thing")) return;
  const end = parsed.statements.find((node) => node.rule === "Labelled" && node.start > start)?.start ?? Infinity;
  eachScriptTerm(script, (term) => {
    if (term.kind === "verb" && term.verb.name === "GetSenderId" && term.span.start > start && term.span.start < end)
      diagnostics.warning(
        "lost-linkid",
        term.span,
        "a thing's `damaged` message comes without its `linkid`, so this is 0; compare `GetSenderRef()` with the thing",
      );
  });
}

function runsOn(node: Node): boolean {
  const last = node.children.at(-1);
  if (node.rule === "Return" || node.rule === "Goto") return false;
  if (node.rule === "If") return node.children.length < 4 || [childAt(node, 1), childAt(node, 3)].some(runsOn);
  if (node.rule === "While") return node.children[0]?.rule !== "integer";
  // A stray `;` after a `return` says nothing.
  if (node.rule === "Evaluate") return last !== undefined;
  return (node.rule === "Block" || node.rule === "Labelled") && last ? runsOn(last) : true;
}

function checkTerm({ table, diagnostics }: ResolvedCog, inference: Inference, term: Term): void {
  const { slots } = table;
  if (term.kind === "indexed") {
    const { base, reach } = term;
    const last = familyEnd(slots, base);
    const stranger = slots.slice(last + 1, reach.last + 1).find((slot) => slot.type !== base.type);
    if (constantOf(term.index) !== undefined || reach.overruns)
      diagnostics.warning("array-overrun", term.span, `this index can run past the script's last symbol`);
    else if (reach.proved && last > base.index && stranger)
      diagnostics.warning(
        "array-overrun",
        term.span,
        `this index can run past \`${slots[last]?.name}\`, into \`${stranger.name}\``,
      );
  }
  if (term.kind === "binary" && term.operator === "!=") {
    const isFraction = (side: Term): boolean =>
      !Number.isInteger(constantOf(side) ?? 0) ||
      (side.kind === "slot" && typeof side.slot.initial === "number" && !Number.isInteger(side.slot.initial)) ||
      (side.kind === "verb" && /^Vector[XYZLD]/.test(side.verb.name));
    if (term.operands.some(isFraction))
      diagnostics.warning(
        "truncating-not-equal",
        term.span,
        "`!=` drops the fractions of both sides before it compares; write `!(a == b)`",
      );
  }
  const wanted =
    term.kind === "verb" ? term.verb.parameters : term.kind === "binary" ? (["flex", "flex"] as const) : [];
  wanted.forEach((type, index) => {
    const operand = "operands" in term ? term.operands[index] : undefined;
    if (!operand || operand.kind === "nothing" || type === "any" || (operand.kind === "string" && operand.text === ""))
      return;
    const kinds = inference.kindsOf(operand);
    const given =
      kinds === Kind.vector
        ? "a vector"
        : kinds === Kind.string
          ? "a string"
          : only(kinds, ~(Kind.vector | Kind.string))
            ? "a number"
            : undefined;
    const needed = type === "vector" ? "a vector" : type === "string" ? "a string" : "a number";
    // A zero is the usual way to write no vector.
    if (!given || given === needed || (needed === "a vector" && constantOf(operand) === 0)) return;
    diagnostics.warning(
      "argument-type",
      operand.span,
      `${term.kind === "verb" ? `\`${term.verb.name}\`` : "this operator"} wants ${needed} here, and makes nothing of ${given}`,
    );
  });
}
