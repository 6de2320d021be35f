import type { FunctionDeclaration, Module } from "../../../ir/declarations.js";
import type { ModuleId } from "../../../ir/symbols.js";
import { rewriteExpressions } from "../../../ir/traverse.js";
import { withNativeTests } from "./comparisons.js";
import { holdEntities } from "./entities.js";
import { Kinds } from "./kinds.js";
import { shorten } from "./shorthands.js";

/** Spares the reader each helper call that cannot matter. Threads of the `exposed` files can be ended by others. */
export function polish(modules: readonly Module[], exposed: ReadonlySet<ModuleId>): Module[] {
  const kinds = new Kinds(modules, exposed);
  const polished = (original: FunctionDeclaration): FunctionDeclaration => {
    const node = holdEntities(original);
    const fresh = kinds.isRunInto(original.symbol) ? [] : node.symbol.parameters;
    return { ...node, body: rewriteExpressions(withNativeTests(node.body ?? [], fresh, kinds), shorten) };
  };
  return modules.map((module) => ({
    ...module,
    declarations: module.declarations.map((node) => (node.kind === "function" ? polished(node) : node)),
  }));
}
