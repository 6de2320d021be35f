import type { LanguageSupport } from "../language-support.js";

export const support: LanguageSupport = {
  frontend: async () => (await import("../../frontends/unreal/index.js")).compileUnreal,
  insight: async () => (await import("../../frontends/unreal/insight/index.js")).insight,
  stubs: async () => (await import("./unreal-stubs.js")).writeStubs,
  documentation: async () => (await import("../../engines/unreal/documentation.js")).describeCall,
  levels: async () => (await import("../../levels/unreal/index.js")).unrealLevels,
  launcher: async () => (await import("../../simulate/unreal/launcher.js")).launcher,
  origin: async () => (await import("../../port/from/unreal/raiser.js")).unrealOrigin,
  target: async (dialect) => (await import("../../../backends/unreal/index.js")).unrealTarget(dialect),
};
