import { decode } from "../source/decode.js";
import { LIMITS, megabytes } from "../source/limits.js";
import { baseName, extensionOf, joinPath, withoutExtension } from "../source/paths.js";
import type { CodePage } from "../source/source-file.js";
import { zipEntries, type ArchiveEntry } from "./zip.js";

const ARCHIVES: ReadonlySet<string> = new Set([".zip", ".pk3", ".pk4", ".gob", ".goo"]);
const GOB_ENTRY = 136;

/** Packings that mods come in and xscript does not open, with how each starts. */
const OTHER_PACKINGS: Readonly<Record<string, string | undefined>> = {
  ".rar": "Rar!",
  ".7z": "7z\xbc\xaf",
  ".ace": undefined,
  ".umod": undefined,
  ".ut2mod": undefined,
  ".ut4mod": undefined,
};

export function isArchive(name: string): boolean {
  return ARCHIVES.has(extensionOf(name));
}

export function isOtherPacking(name: string): boolean {
  return Object.hasOwn(OTHER_PACKINGS, extensionOf(name));
}

/** The games compare names in small letters. */
export function inLoadingOrder<T>(archives: readonly T[], pathOf: (archive: T) => string): T[] {
  return archives
    .map((archive) => ({ archive, key: pathOf(archive).toLowerCase() }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ archive }) => archive);
}

/**
 * Where an archive's files count as being. The games lay a pak over its folder. Any other is a folder of its own, whose
 * name has the extension too if one of the `others` would share it.
 */
function mountPoint(path: string, others: readonly string[]): string {
  const isPak = (name: string): boolean => /\.pk[34]$/i.test(name);
  if (isPak(path)) return joinPath(path, "..");
  const stem = withoutExtension(path);
  const isNamesake = (other: string): boolean =>
    other !== path && !isPak(other) && withoutExtension(other).toLowerCase() === stem.toLowerCase();
  return others.some(isNamesake) ? `${stem}_${path.slice(stem.length + 1)}` : stem;
}

/** A file in an archive, or an archive that could not be opened. */
export interface Member {
  /** Relative to the outermost archive, with inner ones mounted. Never leads out of it. */
  readonly path: string;
  /** The same with the inner archives' own names, for messages. */
  readonly shown: string;
  /** The same object for all the files of one archive. */
  readonly archive?: object;
  /** Throws an error whose message says what is wrong. */
  read(limit?: number): Uint8Array;
  readonly isBroken?: true;
  readonly failure?: unknown;
}

export type ArchiveFile = Pick<Member, "path" | "read">;

function gobEntries(bytes: Buffer, codePage: CodePage | undefined): ArchiveEntry[] {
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
    const name = bytes.subarray(at + 8, at + GOB_ENTRY);
    return { name: decode(name.includes(0) ? name.subarray(0, name.indexOf(0)) : name, codePage), size, read };
  });
}

function damaged<T>(work: () => T): T {
  try {
    return work();
  } catch (failure) {
    const reason = failure instanceof Error && !("code" in failure) ? failure.message : "";
    const detail = reason && ` (${reason.replace(/^ADM-ZIP: /, "").replace(/ "\d+"$/, "")})`;
    throw new Error(`the archive is damaged, or is no zip or GOB file${detail}`, { cause: failure });
  }
}

/** Lists the files of archives, and of the archives in those. Only inner archives are unpacked for that. */
export class Unpacker {
  readonly #codePage: CodePage | undefined;

  constructor(codePage: CodePage | undefined) {
    this.#codePage = codePage;
  }

  /** Of the archives in one folder tree, in the order in which a game loads them. An empty path is the tree itself. */
  mount(archives: readonly ArchiveFile[], depth = 1, budget?: { left: number }): Member[] {
    const paths = archives.map(({ path }) => path);
    return inLoadingOrder(archives, ({ path }) => path).flatMap(({ path, read }) => {
      try {
        if (depth > LIMITS.archiveNesting) throw new Error(`archives are nested over ${LIMITS.archiveNesting} deep`);
        const bytes = read(depth === 1 ? LIMITS.archiveBytes : LIMITS.unpackedBytes);
        const folder = path && mountPoint(path, paths);
        return this.#members(bytes, depth, budget ?? { left: LIMITS.unpackedBytes }).map((member) => ({
          ...member,
          path: joinPath(folder, member.path),
          shown: joinPath(path, member.shown),
        }));
      } catch (failure) {
        return [brokenMember(path, failure)];
      }
    });
  }

  #members(bytes: Uint8Array, depth: number, budget: { left: number }): Member[] {
    const archive = this.#entries(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    const members = archive.flatMap((entry): Member[] => {
      const path = joinPath(entry.name)
        .replace(/^(\.\.\/)+/, "")
        .replace(/[:*?"<>|\p{Cc}]/gu, "_");
      const read = (limit: number = LIMITS.scriptBytes): Buffer => {
        if (entry.obstacle) throw new Error(entry.obstacle);
        if (entry.size > limit)
          throw new Error(`it unpacks to ${megabytes(entry.size)}, and the limit is ${megabytes(limit)}`);
        if ((budget.left -= entry.size) < 0)
          throw new Error(`the archive unpacks to over ${megabytes(LIMITS.unpackedBytes)}, which is the limit`);
        return damaged(entry.read);
      };
      return path.startsWith("__MACOSX/") || baseName(path).startsWith("._")
        ? []
        : [{ path, shown: path, archive, read }];
    });
    const inner = members.filter(({ path }) => isArchive(path));
    // What lies loose beside an inner pak comes last, and so wins.
    return [...this.mount(inner, depth + 1, budget), ...members.filter(({ path }) => !isArchive(path))];
  }

  #entries(bytes: Buffer): ArchiveEntry[] {
    const start = bytes.toString("latin1", 0, 4);
    const [other] = Object.entries(OTHER_PACKINGS).find(([, mark]) => mark === start) ?? [];
    if (other) throw new Error(`it is really a ${other} file, which xscript does not open; unpack it first`);
    return damaged(() =>
      start === "GOB " ? gobEntries(bytes, this.#codePage) : zipEntries(bytes, this.#codePage?.name),
    );
  }
}

export function brokenMember(path: string, failure: unknown): Member {
  const read = (): never => {
    throw failure;
  };
  return { path, shown: path, read, isBroken: true, failure };
}
