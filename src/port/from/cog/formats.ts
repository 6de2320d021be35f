import { literal } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { INT, STRING, VOID } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import type { CallRaiser } from "../../call-raiser.js";
import { constantValue } from "../../fold.js";
import { sequence } from "../../values.js";

/** Text, one plain `%d` or `%.2f`, and more text. */
const FORMAT = /^((?:[^%]|%%)*)%(?:[di]|(?:\.(\d))?(f))((?:[^%]|%%)*)$/;

/** A formatting verb as its pieces. Undefined for any other verb, and for a format that is not of that plain kind. */
export function raiseFormatted(
  raiser: Pick<CallRaiser, "call">,
  verb: string,
  [value, format]: readonly Expression[],
  span: Span,
): Expression | undefined {
  const text = verb.startsWith("jkStringConcatFormatted") && format ? constantValue(format) : undefined;
  const [matched, before, decimals = "6", isFloat, after] = (typeof text === "string" && FORMAT.exec(text)) || [];
  if (!matched || !value || verb.endsWith("Flex") !== Boolean(isFloat)) return undefined;
  const words = (part = ""): Expression[] =>
    part
      ? [raiser.call("jkStringConcatAsciiString", [literal(part.replaceAll("%%", "%"), STRING, span)], span, VOID)]
      : [];
  const number = isFloat
    ? raiser.call("concatDecimals", [value, literal(Number(decimals), INT, span)], span, VOID)
    : raiser.call("jkStringConcatInt", [value], span, VOID);
  return sequence(...words(before), number, ...words(after));
}
