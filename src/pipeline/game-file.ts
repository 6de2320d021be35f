import type { Language } from "../ir/declarations.js";
import { encodeWindows1252 } from "../source/decode.js";

/** All four games come from Windows. Only Unreal reads anything beyond its code page. */
export function asGameFile(text: string, language: Language): Uint8Array {
  const lines = text.replaceAll("\n", "\r\n");
  const bytes = encodeWindows1252(lines);
  const isLossy = bytes.filter((byte) => byte === 0x3f).length >= lines.split("?").length;
  return isLossy && language === "unreal" ? encodeUtf16(`\uFEFF${lines}`) : bytes;
}

function encodeUtf16(text: string): Uint8Array {
  return Uint8Array.from({ length: 2 * text.length }, (_, at) => text.charCodeAt(at >> 1) >> (at % 2 === 0 ? 0 : 8));
}
