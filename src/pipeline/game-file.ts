import type { Language } from "../ir/declarations.js";
import type { Expression } from "../ir/expressions.js";
import { eachExpression, eachSubexpression } from "../ir/traverse.js";
import type { Ledger } from "../port/ledger.js";
import type { Script } from "../port/script.js";
import { encodeWindows1252 } from "../source/decode.js";

// All four games come from Windows. Only Unreal reads anything beyond its code page.

function fitsCodePage(text: string): boolean {
  return encodeWindows1252(text.replaceAll("?", "")).every((byte) => byte !== 0x3f);
}

export function asGameFile(text: string, language: Language): Uint8Array {
  const lines = text.replaceAll("\n", "\r\n");
  return language === "unreal" && !fitsCodePage(lines) ? encodeUtf16(`\uFEFF${lines}`) : encodeWindows1252(lines);
}

/** Notes each text whose characters the game's files cannot hold. */
export function noteLostText({ variables, functions }: Script, language: Language, ledger: Ledger): void {
  const visit = (node: Expression): void => {
    if (language !== "unreal" && node.kind === "literal" && typeof node.value === "string" && !fitsCodePage(node.value))
      ledger.note(
        node.span,
        "language",
        "text",
        "manual",
        "the game's encoding lacks some of its characters, which become `?`",
      );
  };
  for (const { value } of variables) if (value) eachSubexpression(value, visit);
  for (const { body } of functions) eachExpression(body, visit);
}

function encodeUtf16(text: string): Uint8Array {
  return Uint8Array.from({ length: 2 * text.length }, (_, at) => text.charCodeAt(at >> 1) >> (at % 2 === 0 ? 0 : 8));
}
