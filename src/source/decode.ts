import { SourceFile } from "./source-file.js";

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

/** Reads a script's bytes: as they are marked, else in the given encoding, else as UTF-8 if they can be, else as Windows-1252. */
export function readSource(path: string, bytes: Uint8Array, given?: string): SourceFile {
  const encoding = markedEncoding(bytes) ?? given;
  if (encoding) return new SourceFile(path, decodeAs(bytes, encoding), encoding);
  try {
    return new SourceFile(path, decodeAs(bytes, "utf-8", true));
  } catch {
    const mended = asDamagedUtf8(bytes);
    return mended
      ? new SourceFile(path, mended)
      : new SourceFile(path, decodeAs(bytes, "windows-1252"), GUESSED_ENCODING);
  }
}

export function decode(bytes: Uint8Array, encoding?: string): string {
  return readSource("", bytes, encoding).text;
}

export function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

/** Windows-1252, as the games read it. A character that it lacks becomes `?`. */
export function encodeWindows1252(text: string): Uint8Array {
  return Uint8Array.from([...text], (character) => {
    const [code, special] = [character.charCodeAt(0), WINDOWS_1252.indexOf(character)];
    return special >= 0 ? 0x80 + special : code < 0x100 ? code : 0x3f;
  });
}
