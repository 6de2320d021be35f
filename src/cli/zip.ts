import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import type AdmZip from "adm-zip";
import { decodeArchivedName } from "./code-pages.js";

export interface ArchiveEntry {
  readonly name: string;
  readonly size: number;
  /** Why an entry that is whole cannot be unpacked. */
  readonly obstacle?: string | undefined;
  read(): Buffer;
}

const END_OF_DIRECTORY = "PK\x05\x06";
const DIRECTORY_ENTRY = "PK\x01\x02";
const END_RECORD = 22;
const [STORED, DEFLATED] = [0, 8];
const METHODS: Readonly<Record<number, string>> = {
  1: "Shrink",
  6: "Implode",
  9: "Deflate64",
  12: "BZip2",
  14: "LZMA",
};

/** A program or a download's header may have been put before the zip, whose offsets do not count it, and padding after. */
function withoutSurroundings(bytes: Buffer): Buffer {
  const end = bytes.lastIndexOf(END_OF_DIRECTORY, -END_RECORD, "latin1");
  if (end < 0) return bytes;
  const directory = end - bytes.readUInt32LE(end + 12);
  const leading = directory - bytes.readUInt32LE(end + 16);
  const isThere = bytes.toString("latin1", directory, directory + 4) === DIRECTORY_ENTRY;
  return bytes.subarray(isThere && leading > 0 ? leading : 0, end + END_RECORD);
}

function obstacleOf({ encrypted, method }: AdmZip.IZipEntry["header"]): string | undefined {
  if (encrypted) return "it is locked with a password; unpack the archive first";
  if (method === STORED || method === DEFLATED) return undefined;
  return `it is packed with ${METHODS[method] ?? `method ${method}`}, which xscript does not read; unpack the archive first`;
}

/** In the order in which they are stored. Two may have one name. */
export function zipEntries(bytes: Buffer, encoding: string | undefined): ArchiveEntry[] {
  const Zip = createRequire(import.meta.url)("adm-zip") as typeof AdmZip;
  // The library refuses a name that comes twice, lest a lookup be ambiguous. We look none up, so it gets their places.
  const decoder = { encode: (name: string) => Buffer.from(name), decode: (name: Buffer) => String(name.byteOffset) };
  const options = { noSort: true, decoder };
  const entries = new Zip(withoutSurroundings(bytes), options).getEntries().filter((entry) => !entry.isDirectory);
  return entries.map(({ rawEntryName, header, getData }) => ({
    name: isUtf8(rawEntryName) ? rawEntryName.toString() : decodeArchivedName(rawEntryName, encoding),
    size: header.size,
    obstacle: obstacleOf(header),
    read: () => (header.size === 0 ? Buffer.alloc(0) : getData()),
  }));
}
