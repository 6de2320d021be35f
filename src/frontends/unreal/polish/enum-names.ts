import { member } from "../../../ir/build.js";
import type { EnumDeclaration, Module } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { ModuleId, TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { eachModuleExpression } from "../../../ir/traverse.js";
import type { Type } from "../../../ir/types.js";

/** The program's enums, for going between their numbers and their names. */
export class Enums {
  readonly #declarations = new Map<TypeSymbol, EnumDeclaration>();
  readonly #numbers = new Map<VariableSymbol, number>();

  constructor(modules: readonly Module[]) {
    for (const node of modules.flatMap(({ declarations }) => declarations)) {
      if (node.kind !== "enum") continue;
      this.#declarations.set(node.symbol, node);
      node.members.forEach(({ symbol, value }, index) =>
        this.#numbers.set(symbol, value?.kind === "literal" ? Number(value.value) : index),
      );
    }
  }

  numberOf(node: Expression): number | undefined {
    return node.kind === "member" ? this.#numbers.get(node.symbol) : undefined;
  }

  /** A number in a place of the type, by its name if that is declared in one of the `loaded` modules. */
  named(node: Expression, type: Type, loaded: (module: ModuleId) => boolean): Expression {
    if (node.kind !== "literal" || type.kind !== "enum" || !type.symbol.module || !loaded(type.symbol.module))
      return node;
    const members = this.#declarations.get(type.symbol)?.members ?? [];
    const found = members.find(({ symbol }) => this.#numbers.get(symbol) === node.value);
    const { span } = node;
    return found ? member({ kind: "typeValue", symbol: type.symbol, type, span }, found.symbol, span) : node;
  }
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
