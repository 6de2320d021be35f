import type { Module } from "../../src/ir/declarations.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { eachModuleExpression } from "../../src/ir/traverse.js";
import type { Span } from "../../src/source/source-file.js";
import { DeclarationWriter } from "./declarations.js";
import { assignedVariable } from "./functions.js";
import { ModuleScope, type EmitOptions } from "./module-scope.js";
import { lineComments, trimmed } from "./text.js";

export interface EmittedModule {
  readonly text: string;
  /** For each line of `text`, from 0, the source of the statement or function that starts on it. */
  readonly origins: readonly (Span | undefined)[];
}

export type TypeScriptOptions = Omit<EmitOptions, "sharedGlobals">;

/** Gives a function that writes any one of the program's modules. */
export function typeScriptEmitter(
  program: readonly Module[],
  options: TypeScriptOptions,
): (module: Module) => EmittedModule {
  const all = { ...options, sharedGlobals: sharedGlobals(program) };
  return (module) => {
    const scope = new ModuleScope(module, all);
    const code = new DeclarationWriter(scope).all(module.declarations);
    const imports = scope.importLines();
    const exports = module.declarations.some((node) => node.kind !== "setup" && !("private" in node && node.private));
    const filler = exports || imports.length > 0 ? [] : ["export {};"];
    const marked = trimmed([...lineComments(module.header), "", ...imports, ...filler, "", ...code])
      .join("\n")
      .split("\n");
    const origins: (Span | undefined)[] = [];
    const lines = marked.map((line) => {
      // The odd parts are the numbers that `scope.mark` wrote.
      const parts = line.split("\0");
      origins.push(parts[1] === undefined ? undefined : scope.spans[Number(parts[1])]);
      return parts.length > 1 ? parts.filter((_, index) => index % 2 === 0).join("") : line;
    });
    return { text: `${lines.join("\n")}\n`, origins };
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
