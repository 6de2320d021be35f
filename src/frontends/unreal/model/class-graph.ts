import type { TypeSymbol } from "../../../ir/symbols.js";
import type { Type } from "../../../ir/types.js";
import type { ClassEntity, EnumEntity, Outline, StructEntity } from "./entities.js";

/** A program's classes and their ancestry, for code that looks at no members. */
export interface ClassGraph {
  readonly classes: readonly ClassEntity[];
  readonly declarations: Map<TypeSymbol, ClassEntity | StructEntity | EnumEntity>;
  findClass(path: string, from?: ClassEntity): ClassEntity | undefined;
  engineClass(name: "Object" | "Actor"): ClassEntity;
  classOf(type: Type): ClassEntity | undefined;
  outline(entity: ClassEntity): Outline;
  lineage(entity: ClassEntity): readonly ClassEntity[];
  isChildOf(entity: ClassEntity, ancestor: ClassEntity): boolean;
  isInterface(entity: ClassEntity): boolean;
}
