import { SourceFile, type CodePage } from "./source-file.js";

/** Windows-1252 differs from Latin-1 in 0x80 to 0x9F alone. Some Node releases decode it as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export const GUESSED_ENCODING = "windows-1252, presumably";

/** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

function decodeAs(bytes: Uint8Array, label: string, fatal = false): string {
  const decoder = new TextDecoder(label, { fatal, ignoreBOM: true });
  const text = decoder.decode(bytes);
  return decoder.encoding === "windows-1252"
    ? text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80))
    : text;
}

/** A UTF-8 file into which an editor has put a few Windows-1252 characters. */
function asDamagedUtf8(bytes: Uint8Array): string | undefined {
  const lenient = decodeAs(bytes, "utf-8");
  const faults = lenient.match(/\uFFFD/g)?.length ?? 0;
  if ((lenient.match(/[\x80-\uFFFC]/g)?.length ?? 0) < 3 * faults) return undefined;
  const sequence = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;
  const asBytes = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return asBytes.replace(sequence, (found, isUtf8?: string) =>
    decodeAs(
      Uint8Array.from(found, (byte) => byte.charCodeAt(0)),
      isUtf8 ? "utf-8" : "windows-1252",
    ),
  );
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return decodeAs(bytes, "utf-8", true);
  } catch {
    return undefined;
  }
}

/** A word or two in a two-byte code page can be UTF-8 by chance, and then has no East Asian character. */
function isUtf8ByChance(text: string, { name }: CodePage): boolean {
  return /^(gb|big5|euc|shift_jis|cp9[345])/.test(name) && /\P{ASCII}/u.test(text) && !/[^\0-\u07ff]/.test(text);
}

/** Reads a script's bytes: as they are marked, else as UTF-8 if they can be, else in the given code page or Windows-1252. */
export function readSource(path: string, bytes: Uint8Array, given?: CodePage): SourceFile {
  const marked = markedEncoding(bytes);
  if (marked) return new SourceFile(path, decodeAs(bytes, marked), marked, given);
  const text = asUtf8(bytes);
  if (text !== undefined && !(given && isUtf8ByChance(text, given))) return new SourceFile(path, text, "utf-8", given);
  if (given) return new SourceFile(path, given.decode(bytes), given.name, given);
  const mended = asDamagedUtf8(bytes);
  return mended
    ? new SourceFile(path, mended)
    : new SourceFile(path, decodeAs(bytes, "windows-1252"), GUESSED_ENCODING);
}

export function decode(bytes: Uint8Array, given?: CodePage): string {
  return readSource("", bytes, given).text;
}

/** Windows-1252, as the games read it. A character that it lacks becomes `?`. */
export function encodeWindows1252(text: string): Uint8Array {
  return Uint8Array.from([...text], (character) => {
    const [code, special] = [character.charCodeAt(0), WINDOWS_1252.indexOf(character)];
    return special >= 0 ? 0x80 + special : code < 0x100 ? code : 0x3f;
  });
}

export const WESTERN: CodePage = {
  name: "windows-1252",
  decode: (bytes) => decodeAs(bytes, "windows-1252"),
  encode: encodeWindows1252,
};

/** With its byte-order mark. */
export function encodeUtf16(text: string): Uint8Array {
  const marked = `\uFEFF${text}`;
  return Uint8Array.from(
    { length: 2 * marked.length },
    (_, at) => marked.charCodeAt(at >> 1) >> (at % 2 === 0 ? 0 : 8),
  );
}
