import { DELEGATE, ROTATOR } from "../../../engines/unreal/intrinsics.js";
import { sameType, type Type } from "../../../ir/types.js";
import type { ClassGraph } from "./class-graph.js";
import type { ClassEntity, StructEntity } from "./entities.js";

/** A type in terms of names, which one reading of the program can hand to the next. */
export type Sketch =
  | { readonly form: "plain"; readonly type: Type }
  | { readonly form: "array"; readonly element: Sketch; readonly length: number | undefined }
  | { readonly form: "inferred" | "struct" | "object" | "class"; readonly name: string }
  | { readonly form: "nested"; readonly owner: string; readonly name: string };

export function sketchOf(program: ClassGraph, type: Type): Sketch {
  if (type.kind === "array") return { form: "array", element: sketchOf(program, type.element), length: type.length };
  if (type.kind === "opaque") return { form: "plain", type: DELEGATE };
  const entity = "symbol" in type && !sameType(type, ROTATOR) ? program.declarations.get(type.symbol) : undefined;
  if (!entity) return { form: "plain", type };
  if (entity.kind !== "class") {
    const { name } = entity.syntax;
    return entity.owner.origin === "inferred"
      ? { form: "struct", name }
      : { form: "nested", owner: entity.owner.name, name };
  }
  const form = type.kind === "class" ? "class" : entity.origin === "inferred" ? "inferred" : "object";
  return { form, name: entity.name };
}

interface TypeMaker extends ClassGraph {
  readonly inference: {
    classNamed(name: string): ClassEntity;
    named(name: string): Type;
    struct(name: string): StructEntity;
  };
}

export function typeFrom(program: TypeMaker, sketch: Sketch): Type | undefined {
  switch (sketch.form) {
    case "plain":
      return sketch.type;
    case "array": {
      const element = typeFrom(program, sketch.element);
      return element && { kind: "array", element, ...(sketch.length && { length: sketch.length }) };
    }
    case "inferred":
      return program.inference.named(sketch.name);
    case "struct":
      return program.inference.struct(sketch.name).type;
    case "nested": {
      const owner = program.findClass(sketch.owner);
      return owner && program.outline(owner).types.get(sketch.name.toLowerCase())?.type;
    }
    default:
      return { kind: sketch.form, symbol: program.inference.classNamed(sketch.name).symbol };
  }
}
