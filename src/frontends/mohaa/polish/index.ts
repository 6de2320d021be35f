import type { FunctionDeclaration, Module } from "../../../ir/declarations.js";
import type { ModuleId } from "../../../ir/symbols.js";
import { functionsOf, rewriteExpressions } from "../../../ir/traverse.js";
import { chooseShapes } from "./choose-shapes.js";
import { withNativeTests } from "./comparisons.js";
import { evidenceOf } from "./evidence.js";
import { Kinds } from "./kinds.js";
import { shorten } from "./shorthands.js";
import { withTypedScope } from "./typed-scope.js";

/** Spares the reader each helper call that cannot matter. Threads of the `exposed` files can be ended by others. */
export function polish(modules: readonly Module[], exposed: ReadonlySet<ModuleId>): Module[] {
  const inMod = new Kinds(modules.map((module) => evidenceOf(functionsOf(module), exposed.has(module.id))));
  return modules.map((module) => polishFile(module, inMod));
}

function polishFile(original: Module, inMod: Kinds): Module {
  const module = withTypedScope(original, chooseShapes(original, inMod));
  const runInto = new Set(functionsOf(original).flatMap(({ symbol }) => (inMod.isRunInto(symbol) ? symbol.name : [])));
  // A variable that has no shape may now be given a view.
  const kinds = module === original ? inMod : new Kinds([evidenceOf(functionsOf(module), true)], inMod);
  const polished = (node: FunctionDeclaration): FunctionDeclaration => {
    const fresh = runInto.has(node.symbol.name)
      ? []
      : node.symbol.parameters.filter(({ type }) => type.kind === "dynamic");
    return { ...node, body: rewriteExpressions(withNativeTests(node.body ?? [], fresh, kinds), shorten) };
  };
  const declarations = module.declarations.map((node) => (node.kind === "function" ? polished(node) : node));
  return { ...module, declarations };
}
