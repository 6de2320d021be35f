import type { Module } from "../../src/ir/declarations.js";
import type { ModuleId, VariableSymbol } from "../../src/ir/symbols.js";
import { eachModuleExpression } from "../../src/ir/traverse.js";
import { NO_MEMO, type Memo } from "../../src/source/memo.js";
import type { MappedOutput } from "../shared/origins.js";
import { comparedVariables } from "./annotations.js";
import { DeclarationWriter } from "./declarations.js";
import { assignedVariable, FunctionWriter } from "./functions.js";
import { ModuleScope, type EmitOptions, type Variables } from "./module-scope.js";
import { withRestart } from "./restart.js";
import { lineComments } from "./text.js";
import { trimmed } from "../shared/lines.js";

export type TypeScriptOptions = Omit<EmitOptions, "sharedGlobals" | "compared">;

/** Gives a function that writes any one of the program's modules. */
export function typeScriptEmitter(
  program: readonly Module[],
  options: TypeScriptOptions,
  memo: Memo = NO_MEMO,
): (module: Module) => MappedOutput {
  const { assigned, shared } = assignedGlobals(program);
  const compared = new Set<VariableSymbol>();
  for (const module of program)
    for (const symbol of memo.recall(module, "compared", [], () => comparedVariables([module]))) compared.add(symbol);
  const places = new Map(program.map(({ id }) => [id, options.locate(id)]));
  const locate = (id: ModuleId): string => places.get(id) ?? options.locate(id);
  const layout = memo.recall(memo, `layout ${program[0]?.engine}`, [...places.values()], () => ({}));
  // All else that a module's text depends on must be among these two.
  const inputs = [options.numbers, options.runtimeFolder, layout];
  const facts = {
    isAssigned: (symbol: VariableSymbol) => assigned.has(symbol),
    isShared: (symbol: VariableSymbol) => shared.has(symbol),
    isCompared: (symbol: VariableSymbol) => compared.has(symbol),
  };
  return (module) =>
    memo.recallAsking(module, "typescript", inputs, facts, ({ isAssigned, isShared, isCompared }) =>
      write(
        module,
        { has: isAssigned },
        { ...options, locate, compared: { has: isCompared }, sharedGlobals: { has: isShared } },
      ),
    );
}

function write(module: Module, assigned: Variables, options: EmitOptions): MappedOutput {
  const scope = new ModuleScope(module, options);
  const code = new DeclarationWriter(scope).all(withRestart(module, assigned).declarations);
  const { rebinding } = module;
  const rebound = rebinding
    ? scope.reboundLines(new FunctionWriter(scope).expressions.value(rebinding.value).text)
    : [];
  const imports = scope.importLines();
  const exports = module.declarations.some((node) => node.kind !== "setup" && !("private" in node && node.private));
  const filler = exports || imports.length > 0 ? [] : ["export {};"];
  const head = [...lineComments(module.header), "", ...imports, ...filler, "", ...rebound];
  return scope.origins.resolve(trimmed([...head, "", ...code]));
}

/** The `shared` ones are assigned by a module other than their own. */
function assignedGlobals(program: readonly Module[]): Record<"assigned" | "shared", Set<VariableSymbol>> {
  const [assigned, shared] = [new Set<VariableSymbol>(), new Set<VariableSymbol>()];
  const isVariable = (module: Module): boolean =>
    module.declarations.some((node) => node.kind === "variable" && !node.symbol.constant);
  for (const module of program.some(isVariable) ? program : []) {
    eachModuleExpression(module, (node) => {
      const symbol = (node.kind === "assign" || node.kind === "reference") && assignedVariable(node.target);
      if (!symbol || symbol.storage !== "global") return;
      assigned.add(symbol);
      if (symbol.module !== module.id) shared.add(symbol);
    });
  }
  return { assigned, shared };
}
