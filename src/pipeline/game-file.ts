import type { Language } from "../ir/declarations.js";
import type { Expression } from "../ir/expressions.js";
import { eachExpression, eachSubexpression } from "../ir/traverse.js";
import type { Ledger } from "../port/ledger.js";
import type { Script } from "../port/script.js";
import { encodeUtf16, WESTERN } from "../source/decode.js";
import type { CodePage } from "../source/source-file.js";

// All four games come from Windows. Three read bytes in the code page of the player's system, and Unreal reads Unicode.

const BEYOND_ASCII = /\P{ASCII}/u;
const BACKSLASH = 0x5c;

function fits(text: string, page: CodePage): boolean {
  return !BEYOND_ASCII.test(text) || page.decode(page.encode(text)) === text;
}

/** The code page that a game's files can be in. */
function usable(page: CodePage | undefined): CodePage {
  return !page || page.name.startsWith("utf-16") ? WESTERN : page;
}

/**
 * In the code page that the user named, or else Windows-1252. No character is lost: a file with others is in UTF-16 for
 * Unreal. For the rest it is in UTF-8, which does no harm in a comment, but for the quoted texts that do fit.
 */
export function asGameFile(text: string, language: Language, named?: CodePage): Uint8Array {
  const whole = text.replaceAll("\n", "\r\n");
  if (language === "unreal") return fits(whole, WESTERN) ? WESTERN.encode(whole) : encodeUtf16(whole);
  const page = usable(named);
  if (fits(whole, page)) return page.encode(whole);
  const encoder = new TextEncoder();
  const parts = whole.split(/("(?:\\.|[^"\\\n])*")/);
  return Uint8Array.from(
    parts.flatMap((part, index) => [...(index % 2 === 1 && fits(part, page) ? page : encoder).encode(part)]),
  );
}

function whyLost(text: string, language: Language, page: CodePage): string | undefined {
  if (!fits(text, page))
    return `the game's encoding, ${page.name}, lacks some of its characters; name the one that has them with --encoding`;
  if (language !== "cog" && page.encode(text.replace(/\p{ASCII}/gu, "")).includes(BACKSLASH))
    return `in ${page.name}, a byte of one of its characters is a backslash, which the game takes for an escape`;
  return undefined;
}

/** Notes each text that the game would not read as it is written. */
export function noteLostText({ variables, functions }: Script, language: Language, ledger: Ledger): void {
  const visit = (node: Expression): void => {
    if (language === "unreal" || node.kind !== "literal" || typeof node.value !== "string") return;
    const reason = BEYOND_ASCII.test(node.value) && whyLost(node.value, language, usable(node.span.file.form.codePage));
    if (reason) ledger.note(node.span, "language", "text", "manual", reason);
  };
  for (const { value } of variables) if (value) eachSubexpression(value, visit);
  for (const { body } of functions) eachExpression(body, visit);
}
