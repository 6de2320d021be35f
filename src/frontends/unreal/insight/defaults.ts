import type { Type } from "../../../ir/types.js";
import type { Range } from "../../../parse/syntax-tree.js";
import { delegateName } from "../lower/names.js";
import type { Scope } from "../lower/scope.js";
import type { ClassEntity, FieldEntity, StructEntity } from "../model/entities.js";
import type { Node } from "../syntax/parse.js";
import type { Entity } from "./definitions.js";

type Holder = ClassEntity | StructEntity;

/** A name in defaultproperties, and what it means. */
interface Named {
  readonly name: Range;
  readonly entity: Entity | undefined;
}

export function elementType(type: Type): Type {
  return type.kind === "array" ? elementType(type.element) : type;
}

export function fieldIn({ program }: Scope, holder: Holder, name: string): FieldEntity | undefined {
  const key = name.toLowerCase();
  return holder.kind === "class" ? program.member(holder, "fields", key) : program.types.fieldsOf(holder).get(key);
}

/** The class that a `Begin Object` names. */
export function classOfObject(scope: Scope, text: string): ClassEntity | undefined {
  return scope.program.findClass(/\bclass\s*=\s*([\w.]+)/i.exec(text)?.[1] ?? "", scope.owner);
}

function inValue(scope: Scope, node: Node, type: Type | undefined): Named[] {
  const { program, owner } = scope;
  if (node.rule === "Setting") return inLine(scope, node, type && program.types.structOf(type));
  if (node.rule !== "bareValue") return node.children.flatMap((child) => inValue(scope, child, type));
  const text = scope.text(node);
  const [, className] = /^class\s*'([\w.]+)'$/i.exec(text) ?? [];
  if (className) return [{ name: { ...node, end: node.end - 1 }, entity: program.findClass(className, owner) }];
  const key = text.toLowerCase();
  const value = program.types.enumValue(owner, key, type) ?? program.types.constant(owner, key);
  return [{ name: node, entity: value ?? (type ? undefined : program.member(owner, "functions", key)) }];
}

function inLine(scope: Scope, { children }: Node, outer: Holder | undefined): Named[] {
  const { program, owner } = scope;
  let [holder, type]: [Holder | undefined, Type | undefined] = [outer, undefined];
  return children.flatMap((node): Named[] => {
    const text = scope.text(node);
    if (node.rule === "subscript") {
      const key = text.slice(1, -1).toLowerCase();
      const entity = program.types.constant(owner, key) ?? program.types.enumValue(owner, key);
      return [{ name: { start: node.start + 1, end: node.end - 1 }, entity }];
    }
    if (node.rule !== "name") return inValue(scope, node, type);
    const field = holder && fieldIn(scope, holder, text);
    const key = delegateName(text.toLowerCase());
    const delegate = holder?.kind === "class" && !field ? program.member(holder, "functions", key) : undefined;
    if (field) type = elementType(field.symbol.type);
    holder = type && program.types.structOf(type);
    return [{ name: node, entity: field ?? delegate }];
  });
}

export function settingsIn(scope: Scope, block: Node, holder: Holder | undefined): Named[] {
  return block.children.flatMap((node) => {
    if (node.rule === "Subobject") return settingsIn(scope, node, classOfObject(scope, scope.text(node)));
    if (node.rule !== "Setting" && node.rule !== "ArrayEdit") return [];
    const [key, value] = node.children;
    const isHeader = block.rule === "Subobject" && key && /^(?:class|name)$/i.test(scope.text(key));
    if (!isHeader) return inLine(scope, node, holder);
    return value && /^class$/i.test(scope.text(key)) ? [{ name: value, entity: holder }] : [];
  });
}
