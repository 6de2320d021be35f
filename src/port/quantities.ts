import { BOOL, FLOAT, INT, STRING, VECTOR, VOID, type Type } from "../ir/types.js";

/** Anything in a level: a character, a mover, a zone, a wall, a marker. */
export const ENTITY: Type = { kind: "opaque", name: "entity", nullable: true };

export const ASSET_KINDS = ["sound", "template", "animation", "material", "model"] as const;
export type AssetKind = (typeof ASSET_KINDS)[number];

/** What a concept's argument or result is, which says both its type and how it converts between engines. */
export const QUANTITY_TYPES = {
  void: VOID,
  bool: BOOL,
  int: INT,
  float: FLOAT,
  text: STRING,
  vector: VECTOR,
  entity: ENTITY,
  seconds: FLOAT,
  /** A distance or a speed. */
  length: FLOAT,
  /** A place, an offset or a velocity. */
  position: VECTOR,
  /** Has axes, and no unit. */
  direction: VECTOR,
  /** Pitch, yaw and roll, or their rates. */
  angles: VECTOR,
  // An asset is its name.
  sound: STRING,
  template: STRING,
  animation: STRING,
  material: STRING,
  model: STRING,
} as const satisfies Record<string, Type>;

export type Quantity = keyof typeof QUANTITY_TYPES;

export function isQuantity(word: string): word is Quantity {
  return Object.hasOwn(QUANTITY_TYPES, word);
}

export function isAssetKind(word: string | undefined): word is AssetKind {
  return ASSET_KINDS.some((kind) => kind === word);
}

export function isEntity(type: Type): boolean {
  return type.kind === "opaque" && type.name === "entity";
}
