import { ROTATOR } from "../../../engines/unreal/intrinsics.js";
import { NameScope } from "../../../ir/names.js";
import type { TypeSymbol } from "../../../ir/symbols.js";
import { VECTOR, VOID, type Type } from "../../../ir/types.js";
import { textAt, type ClassSyntax, type EnumSyntax, type StructSyntax } from "../syntax/declarations.js";
import type { ClassEntity, EnumEntity, Outline, StructEntity } from "./entities.js";
import type { Diagnostics } from "../../../source/diagnostics.js";
import type { ClassGraph } from "./class-graph.js";

interface TypeRegistry extends Pick<ClassGraph, "declarations"> {
  readonly diagnostics: Diagnostics;
  readonly types: { readonly builtInExports: NameScope; noteType(entity: StructEntity | EnumEntity): void };
}

/** Names the constants, enums and structs of a class. */
export function makeOutline(program: TypeRegistry, owner: ClassEntity, syntax: ClassSyntax | undefined): Outline {
  const exports = owner.origin === "builtIn" ? program.types.builtInExports : new NameScope([owner.symbol.name]);
  const outline: Outline = {
    syntax,
    parent: undefined,
    types: new Map(),
    constants: new Map(),
    enumValues: new Map(),
    exports,
  };
  if (!syntax) return outline;
  for (const member of syntax.members) {
    if (member.kind !== "constant" && member.kind !== "enum" && member.kind !== "struct") continue;
    const key = member.name.toLowerCase();
    if ((member.kind === "constant" ? outline.constants : outline.types).has(key)) {
      if (member.kind === "constant") continue;
      const span = syntax.file.source.span(member.nameNode.start, member.nameNode.end);
      program.diagnostics.error("duplicate", span, `${member.name} is already declared in this class`);
    } else if (member.kind === "constant") {
      const symbol = {
        kind: "variable",
        name: exports.claim(member.name),
        type: VOID,
        storage: "global",
        constant: true,
      } as const;
      outline.constants.set(key, { kind: "constant", owner, syntax: member, symbol });
    } else {
      const entity =
        member.kind === "enum" ? makeEnum(owner, member, syntax, outline) : makeStruct(owner, member, exports);
      outline.types.set(key, entity);
      program.declarations.set(entity.symbol, entity);
      program.types.noteType(entity);
    }
  }
  return outline;
}

function makeEnum(owner: ClassEntity, syntax: EnumSyntax, { file }: ClassSyntax, outline: Outline): EnumEntity {
  const symbol: TypeSymbol = { kind: "type", name: outline.exports.claim(syntax.name) };
  const entity: EnumEntity = { kind: "enum", owner, syntax, symbol, type: { kind: "enum", symbol }, values: new Map() };
  const names = new NameScope();
  syntax.values.forEach((node, index) => {
    const name = textAt(file, node);
    const member = {
      kind: "variable",
      name: names.claim(name),
      type: entity.type,
      storage: "static",
      constant: true,
    } as const;
    const value = { kind: "enumValue", of: entity, index, symbol: member } as const;
    entity.values.set(name.toLowerCase(), value);
    outline.enumValues.set(name.toLowerCase(), value);
  });
  return entity;
}

/** Object's `Vector` and `Rotator` are the runtime's own. */
export function makeStruct(owner: ClassEntity, syntax: StructSyntax, exports: NameScope): StructEntity {
  const special = owner.name.toLowerCase() === "object" ? syntax.name.toLowerCase() : "";
  const symbol: TypeSymbol =
    special === "rotator" ? ROTATOR.symbol : { kind: "type", name: exports.claim(syntax.name) };
  const type: Type = special === "vector" ? VECTOR : special === "rotator" ? ROTATOR : { kind: "struct", symbol };
  const name = exports.claim(`new${syntax.name.charAt(0).toUpperCase()}${syntax.name.slice(1)}`);
  return {
    kind: "struct",
    owner,
    syntax,
    symbol,
    type,
    maker: { kind: "function", name, parameters: [], result: type, storage: "global" },
  };
}
