import { member } from "../../../ir/build.js";
import type { EnumDeclaration, Module } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { ModuleId, TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { eachModuleExpression } from "../../../ir/traverse.js";
import type { Type } from "../../../ir/types.js";

/** The program's enums, for going between their numbers and their names. */
export interface Enums {
  numberOf(member: VariableSymbol): number | undefined;
  memberOf(type: TypeSymbol, number: unknown): VariableSymbol | undefined;
}

export function enumsOf(modules: readonly Module[]): Enums {
  const declarations = new Map<TypeSymbol, EnumDeclaration>();
  const numbers = new Map<VariableSymbol, number>();
  for (const node of modules.flatMap((module) => module.declarations)) {
    if (node.kind !== "enum") continue;
    declarations.set(node.symbol, node);
    node.members.forEach(({ symbol, value }, index) =>
      numbers.set(symbol, value?.kind === "literal" ? Number(value.value) : index),
    );
  }
  return {
    numberOf: (symbol) => numbers.get(symbol),
    memberOf: (type, number) =>
      declarations.get(type)?.members.find(({ symbol }) => numbers.get(symbol) === number)?.symbol,
  };
}

/** A number in a place of the type, by its name if that is declared in one of the `loaded` modules. */
export function byName(enums: Enums, node: Expression, type: Type, loaded: (module: ModuleId) => boolean): Expression {
  if (node.kind !== "literal" || type.kind !== "enum" || !type.symbol.module || !loaded(type.symbol.module))
    return node;
  const found = enums.memberOf(type.symbol, node.value);
  const { span } = node;
  return found ? member({ kind: "typeValue", symbol: type.symbol, type, span }, found, span) : node;
}

/** Whether a module may use another's values without closing a new cycle of imports. */
export function loadedBy(module: Module): (other: ModuleId) => boolean {
  const loaded = new Set<ModuleId | undefined>([module.id]);
  for (const node of module.declarations)
    for (let parent = node.kind === "class" ? node.symbol.parent : undefined; parent; parent = parent.parent)
      loaded.add(parent.module);
  eachModuleExpression(module, (node) => {
    if (node.kind === "variable" || node.kind === "call" || (node.kind === "typeValue" && !node.table))
      loaded.add(node.symbol.module);
  });
  const holdsClass = module.declarations.some(({ kind }) => kind === "class");
  return (other) =>
    loaded.has(other) || (holdsClass && (other.path === "unreal-engine" || other.path.endsWith(".types")));
}
