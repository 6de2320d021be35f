import { SourceFile } from "./source-file.js";

/** Windows-1252 differs from Latin-1 in 0x80 to 0x9F alone. Some Node releases decode it as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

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

/** Reads a script's bytes: as they are marked, else in the given encoding, else as UTF-8 if they can be, else as Windows-1252. */
export function readSource(path: string, bytes: Uint8Array, given?: string): SourceFile {
  const encoding = markedEncoding(bytes) ?? given;
  if (encoding) return new SourceFile(path, decodeAs(bytes, encoding), encoding);
  try {
    return new SourceFile(path, decodeAs(bytes, "utf-8", true));
  } catch {
    return new SourceFile(path, decodeAs(bytes, "windows-1252"), "windows-1252");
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
