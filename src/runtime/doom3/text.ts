// The game's strings are bytes. In its own code page each character is one, but in a UTF-8 script an accent is two.

const STRING_LIMIT = 127;
/** A byte that is only part of a character is kept as this much more: a lone surrogate, which no text has. */
const STRAY = 0xdc00;
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]{2}|\xf0[\x90-\xbf][\x80-\xbf]{2}|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]|[\x80-\xff]/g;

let isUtf8 = false;

export function useUtf8(on: boolean): void {
  isUtf8 = on;
}

function toBytes(text: string): string {
  if (!isUtf8) return text;
  return text.replace(/\P{ASCII}/gu, (character) =>
    /\p{Surrogate}/u.test(character)
      ? String.fromCharCode(character.charCodeAt(0) & 0xff)
      : encodeURIComponent(character).replace(/%(..)/g, (_, hex: string) =>
          String.fromCharCode(Number.parseInt(hex, 16)),
        ),
  );
}

function fromBytes(bytes: string): string {
  if (!isUtf8) return bytes;
  return bytes.replace(SEQUENCE, (found) =>
    found.length === 1
      ? String.fromCharCode(STRAY + found.charCodeAt(0))
      : decodeURIComponent(found.replace(/[^]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)),
  );
}

export function lengthOf(text: string): number {
  return toBytes(text).length;
}

/** At most `count` bytes, from `start` on. */
export function partOf(text: string, start: number, count = Infinity): string {
  return fromBytes(toBytes(text).substring(start).substring(0, count));
}

/** A string holds 127 bytes. */
export function clip(text: string): string {
  return partOf(text, 0, STRING_LIMIT);
}
