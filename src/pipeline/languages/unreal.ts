import type { LanguageSupport } from "../language-support.js";

export const support: LanguageSupport = {
  frontend: async () => (await import("../../frontends/unreal/index.js")).compileUnreal,
  async stubs() {
    const [{ unrealStubs }, { builtInModules }] = await Promise.all([
      import("../../../backends/stubs/unreal.js"),
      import("../../frontends/unreal/index.js"),
    ]);
    return (request) =>
      unrealStubs(
        request.sources.length > 0 ? request.compile() : builtInModules(request.dialect, request.diagnostics),
      );
  },
  levels: async () => (await import("../../levels/unreal/index.js")).unrealLevels,
  launcher: async () => (await import("../../simulate/unreal/launcher.js")).launcher,
  origin: async () => (await import("../../port/from/unreal/raiser.js")).unrealOrigin,
  target: async (dialect) => (await import("../../../backends/unreal/index.js")).unrealTarget(dialect),
};
