import type { Module } from "../../src/ir/declarations.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { eachModuleExpression } from "../../src/ir/traverse.js";
import type { MappedOutput } from "../shared/origins.js";
import { DeclarationWriter } from "./declarations.js";
import { assignedVariable } from "./functions.js";
import { ModuleScope, type EmitOptions } from "./module-scope.js";
import { lineComments } from "./text.js";
import { trimmed } from "../shared/lines.js";

export type TypeScriptOptions = Omit<EmitOptions, "sharedGlobals">;

/** Gives a function that writes any one of the program's modules. */
export function typeScriptEmitter(
  program: readonly Module[],
  options: TypeScriptOptions,
): (module: Module) => MappedOutput {
  const all = { ...options, sharedGlobals: sharedGlobals(program) };
  return (module) => {
    const scope = new ModuleScope(module, all);
    const code = new DeclarationWriter(scope).all(module.declarations);
    const imports = scope.importLines();
    const exports = module.declarations.some((node) => node.kind !== "setup" && !("private" in node && node.private));
    const filler = exports || imports.length > 0 ? [] : ["export {};"];
    return scope.origins.resolve(trimmed([...lineComments(module.header), "", ...imports, ...filler, "", ...code]));
  };
}

function sharedGlobals(program: readonly Module[]): Set<VariableSymbol> {
  const shared = new Set<VariableSymbol>();
  const isVariable = (module: Module): boolean =>
    module.declarations.some((node) => node.kind === "variable" && !node.symbol.constant);
  for (const module of program.some(isVariable) ? program : []) {
    eachModuleExpression(module, (node) => {
      const symbol = (node.kind === "assign" || node.kind === "reference") && assignedVariable(node.target);
      if (symbol && symbol.storage === "global" && symbol.module !== module.id) shared.add(symbol);
    });
  }
  return shared;
}
