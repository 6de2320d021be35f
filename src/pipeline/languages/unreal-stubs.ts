import type { StubsWriter } from "../../../backends/stubs/request.js";
import { documented, runtimeFunctions } from "../../../backends/stubs/unreal-docs.js";
import { unrealStubs } from "../../../backends/stubs/unreal.js";
import { typeScriptEmitter } from "../../../backends/typescript/index.js";
import { generationOf } from "../../engines/unreal/dialects.js";
import { builtInModules } from "../../frontends/unreal/index.js";

/** The declarations, and for the built-in classes also the classes themselves, for scripts to extend. */
export const writeStubs: StubsWriter = (request) => {
  if (request.sources.length > 0) return unrealStubs(documented(request.compile()));
  const dialect = generationOf(request.dialect) ?? "ue2";
  const modules = documented(builtInModules(dialect, request.diagnostics));
  // A folder of their own keeps them from replacing the engine module of converted classes.
  const locate = ({ path }: { readonly path: string }): string => `${dialect}/${path}`;
  const emit = typeScriptEmitter(modules, { numbers: "exact", locate });
  return [
    ...unrealStubs(modules, [runtimeFunctions(dialect)]),
    ...modules.map((module) => ({ path: `${locate(module.id)}.ts`, text: emit(module).text })),
  ];
};
