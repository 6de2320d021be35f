const MEGABYTE = 1024 * 1024;

/** Each is far above anything in a real mod, and is refused at once. */
export const LIMITS = {
  scriptBytes: 32 * MEGABYTE,
  /** Of brackets and braces. */
  nesting: 200,
  archiveBytes: 1024 * MEGABYTE,
  /** What one archive's scripts and inner archives may unpack to. */
  unpackedBytes: 512 * MEGABYTE,
  archiveNesting: 8,
  levelBytes: 128 * MEGABYTE,
  /** A sector and a surface each count as one. */
  levelEntities: 200_000,
  brushSides: 256,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}
