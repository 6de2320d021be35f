import { createRequire } from "node:module";
import type Iconv from "iconv-lite";
import { WESTERN } from "../source/decode.js";
import type { CodePage } from "../source/source-file.js";
import { UsageError } from "./usage-error.js";

/** Archivers on Windows write names in the DOS code page that goes with the system's own. */
const DOS_PAGES: Readonly<Record<string, string>> = {
  "windows-1250": "cp852",
  "windows-1251": "cp866",
  "windows-1252": "cp437",
  "windows-1253": "cp737",
  "windows-1254": "cp857",
  "windows-1255": "cp862",
  "windows-1256": "cp720",
  "windows-1257": "cp775",
  "utf-8": "cp437",
};

/** Node decodes few code pages and encodes none. */
function iconv(): typeof Iconv {
  return createRequire(import.meta.url)("iconv-lite") as typeof Iconv;
}

/** One name for all the spellings of an encoding. */
function standardName(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return label.toLowerCase();
  }
}

export function codePageNamed(label: string): CodePage {
  const name = standardName(label);
  if (name === WESTERN.name) return WESTERN;
  if (!iconv().encodingExists(name))
    throw new UsageError(`--encoding ${label} is not one that xscript knows; try windows-1251 or shift_jis`);
  const { decode, encode } = iconv();
  return { name, decode: (bytes) => decode(bytes, name), encode: (text) => encode(text, name) };
}

export function decodeArchivedName(name: Buffer, encoding = "windows-1252"): string {
  return iconv().decode(name, DOS_PAGES[encoding] ?? encoding);
}
