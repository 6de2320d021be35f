import type { Triple } from "../engines/units.js";
import type { Language } from "../ir/declarations.js";
import type { SourceFolder } from "../source/folder.js";
import type { SourceFile, Span } from "../source/source-file.js";
import type { Pose } from "./geometry.js";
import type { Box, Hull } from "./solids.js";

// Places and sizes are in the world's metres and degrees. Keys are the engine's own text, in its own units.

export const ENTITY_KINDS = [
  "thing",
  "player",
  "character",
  "mover",
  "surface",
  "zone",
  "marker",
  "projectile",
] as const;
export type EntityKind = (typeof ENTITY_KINDS)[number];

export interface LevelEntity extends Pose {
  /** What a scenario calls it. Where several share a name, the world calls the later ones `NAME#2` and so on. */
  readonly name: string;
  /** Other names that find it, unless they are another entity's own. */
  readonly aliases?: readonly string[];
  /** The engine's number for it. */
  readonly number: number;
  readonly kind: EntityKind;
  /** Its class or template. */
  readonly className: string;
  /** With those that it has from its class, as far as the level or the mod defines that. */
  readonly keys: ReadonlyMap<string, string>;
  /** Measured from its position, along the world's axes. */
  readonly box?: Box | undefined;
  readonly radius?: number | undefined;
  /** Its engine's class finds its visitors, so the world does not look for them. */
  readonly watchesItself?: boolean | undefined;
  /** What it is built of, measured from its position along its own axes. */
  readonly brushes?: readonly Hull[] | undefined;
  /** What those are covered with. */
  readonly material?: string | undefined;
  /** The true shape of one that never moves, such as a sector or a surface. */
  readonly hull?: Hull | undefined;
  /** Whether it blocks, where that does not follow from its kind. */
  readonly solid?: boolean | undefined;
  /** The places of its path. */
  readonly frames?: readonly Pose[] | undefined;
  readonly links?: readonly Link[] | undefined;
  /** Absent in a level that has not been written yet. */
  readonly span?: Span | undefined;
}

export interface Link {
  /** In the engine's word, such as `target`, `bind` or `adjoin`. */
  readonly relation: string;
  /** The name of the entities at the other end. */
  readonly to: string;
}

export interface Wall extends Hull {
  /** The name of the entity that a trace reports. The wall stops nothing once that is no longer solid. */
  readonly owner?: string | undefined;
  /** Whether it is there at a place, for what comes from that side. Other brushes may have cut it away. */
  standsAt?(place: Triple, side: Triple): boolean;
}

/** A template or an `entityDef`, with the keys of those that it builds on. */
export interface Definition {
  readonly name: string;
  readonly keys: ReadonlyMap<string, string>;
}

/** One placing of a script, in an engine whose levels list them. */
export interface PlacedScript {
  readonly path: string;
  readonly number: number;
  /** By position. */
  readonly values: readonly string[];
  readonly span?: Span | undefined;
}

export interface Level {
  readonly language: Language;
  readonly path: string;
  /** In the level's order. The first of the kind `player` is the local one. */
  readonly entities: readonly LevelEntity[];
  readonly walls: readonly Wall[];
  /** By lower-cased name. */
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly scripts: readonly PlacedScript[];
  /** In metres a second squared, if the level says. */
  readonly gravity?: number | undefined;
  /** What it says of itself, in an engine that has no entity for that. */
  readonly keys?: ReadonlyMap<string, string> | undefined;
}

/** A level's file, before it is known whether it is text. */
export interface LevelSource {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** The bytes as text. A binary level's has no text, and serves to place its errors. */
  readonly file: SourceFile;
  /** Those of the mod and then of its bases, for the definitions that they hold. */
  readonly folders: readonly SourceFolder[];
}

/** One engine's level files. */
export interface LevelFormat {
  /** Throws a `Refusal` at the place of the damage. */
  read(source: LevelSource): Level;
  /** The level, at `path` with the format's extension added, and then the files of its definitions. */
  write(
    room: Omit<Level, "language" | "walls"> & {
      readonly bounds: Box;
      readonly floors?: readonly Box[];
      readonly dialect?: string;
    },
  ): { path: string; text: string }[];
  /** Those of a mod's scripts that the level runs, with the entry first. */
  scriptsOf<Script extends { readonly path: string }>(level: Level, scripts: readonly Script[]): Script[];
}

export function listOf({ x, y, z }: Triple): [number, number, number] {
  return [x, y, z];
}
