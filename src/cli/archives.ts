import { createRequire } from "node:module";
import type AdmZip from "adm-zip";
import { LIMITS, megabytes } from "../source/limits.js";
import { extensionOf, joinPath, withoutExtension } from "../source/paths.js";

const ARCHIVES: ReadonlySet<string> = new Set([".zip", ".pk3", ".pk4", ".gob", ".goo"]);
const GOB_ENTRY = 136;

export function isArchive(name: string): boolean {
  return ARCHIVES.has(extensionOf(name));
}

/** Where an archive's files count as being. The games lay a pak over its folder; any other is a folder of its own. */
export function mountPoint(path: string): string {
  return /\.pk[34]$/i.test(path) ? joinPath(path, "..") : withoutExtension(path);
}

/** A file in an archive, or an archive that could not be opened. */
export interface Member {
  /** Relative to the outermost archive, with inner ones mounted. Never leads out of it. */
  readonly path: string;
  /** The same with the inner archives' own names, for messages. */
  readonly shown: string;
  /** Throws an error whose message says what is wrong. */
  read(limit?: number): Uint8Array;
  readonly isBroken?: true;
}

interface RawEntry {
  readonly name: string;
  readonly size: number;
  read(): Buffer;
}

function zipEntries(bytes: Buffer): RawEntry[] {
  const Zip = createRequire(import.meta.url)("adm-zip") as typeof AdmZip;
  const files = new Zip(bytes).getEntries().filter((entry) => !entry.isDirectory);
  return files.map((entry) => ({
    name: entry.entryName,
    size: entry.header.size,
    read: () => (entry.header.size === 0 ? Buffer.alloc(0) : entry.getData()),
  }));
}

function gobEntries(bytes: Buffer): RawEntry[] {
  const table = bytes.readUInt32LE(8);
  const count = bytes.readUInt32LE(table);
  if (table + 4 + count * GOB_ENTRY > bytes.length) throw new RangeError("its table of contents is cut short");
  return Array.from({ length: count }, (_, index) => {
    const at = table + 4 + index * GOB_ENTRY;
    const [start, size] = [bytes.readUInt32LE(at), bytes.readUInt32LE(at + 4)];
    const read = (): Buffer => {
      if (start + size > bytes.length) throw new RangeError("the entry lies beyond the end");
      return bytes.subarray(start, start + size);
    };
    return { name: bytes.toString("latin1", at + 8, at + GOB_ENTRY).replace(/\0[^]*/, ""), size, read };
  });
}

function damaged<T>(work: () => T): T {
  try {
    return work();
  } catch (failure) {
    const detail =
      failure instanceof Error && !("code" in failure) ? ` (${failure.message.replace(/^ADM-ZIP: /, "")})` : "";
    throw new Error(`the archive is damaged, or is no zip or GOB file${detail}`, { cause: failure });
  }
}

/** Lists an archive's files, with those of the archives in it. Only inner archives are unpacked for that. */
export function membersOf(bytes: Buffer, depth = 1, budget = { left: LIMITS.unpackedBytes }): Member[] {
  if (depth > LIMITS.archiveNesting) throw new Error(`archives are nested over ${LIMITS.archiveNesting} deep`);
  const entries = damaged(() => (bytes.toString("latin1", 0, 4) === "GOB " ? gobEntries(bytes) : zipEntries(bytes)));
  return entries.flatMap((entry): Member[] => {
    const path = joinPath(entry.name)
      .replace(/^(\.\.\/)+/, "")
      .replaceAll(":", "_");
    const read = (limit: number = LIMITS.scriptBytes): Buffer => {
      if (entry.size > limit)
        throw new Error(`it unpacks to ${megabytes(entry.size)}, and the limit is ${megabytes(limit)}`);
      if ((budget.left -= entry.size) < 0)
        throw new Error(`the archive unpacks to over ${megabytes(LIMITS.unpackedBytes)}, which is the limit`);
      return damaged(entry.read);
    };
    if (path.startsWith("__MACOSX/")) return [];
    if (!isArchive(path)) return [{ path, shown: path, read }];
    try {
      return membersOf(read(LIMITS.unpackedBytes), depth + 1, budget).map((inner) => ({
        ...inner,
        path: joinPath(mountPoint(path), inner.path),
        shown: `${path}/${inner.shown}`,
      }));
    } catch (failure) {
      return [brokenMember(path, failure)];
    }
  });
}

export function brokenMember(path: string, failure: unknown): Member {
  const read = (): never => {
    throw failure;
  };
  return { path, shown: path, read, isBroken: true };
}
