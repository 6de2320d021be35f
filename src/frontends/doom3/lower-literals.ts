import { STRING_LIMIT } from "../../engines/doom3/constants.js";
import { ENTITY, NAMED_ENTITY } from "../../engines/doom3/intrinsics.js";
import { literal, use, vectorLiteral, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { FLOAT, STRING } from "../../ir/types.js";
import { childAt } from "../../parse/syntax-tree.js";
import { spanAt, textAt, type Context } from "./context.js";
import { constantKey } from "./folding.js";
import { refuse } from "./reporter.js";
import type { Node } from "./syntax.js";
import { numberValue, stringValue, vectorValue } from "./tokens.js";

/** A number, a vector, a string or `$name`. */
export function lowerLiteral(context: Context, node: Node): Expression {
  const value =
    node.rule === "Entity"
      ? entity(context, node)
      : node.rule === "Text"
        ? text(context, node)
        : numeric(context, node);
  const { program, routine } = context;
  if (routine && program.reporter.checks) program.reserveLiteral(constantKey(value) ?? textAt(context, node), value);
  return value;
}

function numeric(context: Context, node: Node): Expression {
  const [token, sign] = node.rule === "Negative" ? [childAt(node, 0), -1] : [node, 1];
  const [written, span] = [textAt(context, token), spanAt(context, node)];
  if (/^\d{10,}$/.test(written) && Number(written) > numberValue(written) && !written.startsWith("0"))
    context.program.reporter.warning(
      "number-wraps",
      span,
      `the game keeps 32 bits of a whole number, and so reads this as ${numberValue(written)}; write \`${written}.0\``,
    );
  // The compiler shares equal literals, so minus zero is zero.
  if (token.rule === "number")
    return {
      ...literal(sign * numberValue(written) + 0, FLOAT, span),
      ...(sign > 0 && /^0x/i.test(written) && { hex: true }),
    };
  const components =
    vectorValue(written) ??
    refuse("bad-vector", span, "a vector is three numbers between single quotes, such as '0 0 -1'");
  return vectorLiteral(
    components.map((part) => (components.some(Boolean) ? sign * part : 0)),
    span,
  );
}

function unquoted(context: Context, node: Node): string {
  return stringValue(textAt(context, node), (escape) =>
    context.program.reporter.strict(
      "bad-escape",
      spanAt(context, node),
      `the game knows no escape \`${escape}\`; write a backslash as \`\\\\\``,
    ),
  );
}

function text(context: Context, node: Node): Expression {
  const { reporter } = context.program;
  const span = spanAt(context, node);
  const [whole = ""] = node.children
    .map((part) => unquoted(context, part))
    .join("")
    .split("\0");
  const isWide = span.file.form.encoding === "utf-8" && /\P{ASCII}/u.test(textAt(context, node));
  context.module.hasWideText ||= isWide;
  const room = isWide ? new TextEncoder().encodeInto(whole, new Uint8Array(STRING_LIMIT)).read : STRING_LIMIT;
  if (whole.length > room)
    reporter.warning("string-too-long", span, `the game cuts this string to ${STRING_LIMIT} bytes`);
  const before = context.segment.source.text.slice(Math.max(0, node.start - 40), node.start);
  const isMistaken =
    whole === "int" ||
    whole === "thread" ||
    (whole === ")" && /\w\s*\(\s*$/.test(before)) ||
    (whole === ";" && /\breturn\s*$/.test(before));
  if (isMistaken && context.routine)
    reporter.strict(
      "string-as-token",
      span,
      `the game takes this string for the token \`${whole}\`; write \`"" + \` before it, or split it in two`,
    );
  return literal(whole.slice(0, room), STRING, span);
}

function entity(context: Context, node: Node): Expression {
  const [token, span] = [childAt(node, 0), spanAt(context, node)];
  const name = token.rule === "string" ? unquoted(context, token) : textAt(context, token);
  if (name === "int" || name === "thread")
    context.program.reporter.strict(
      "name-as-keyword",
      span,
      `the game takes this for the keyword \`${name}\`; use \`sys.getEntity\``,
    );
  return name === "null_entity" ? zeroOf(ENTITY, span) : use(NAMED_ENTITY, [literal(name, STRING, span)], span);
}
