import type { LanguageSupport } from "../language-support.js";

export const support: LanguageSupport = {
  frontend: async () => (await import("../../frontends/cog/index.js")).compileCog,
  insight: async () => (await import("../../frontends/cog/insight.js")).insight,
  stubs: async () => (await import("../../../backends/stubs/cog.js")).cogStubs,
  documentation: async () => (await import("../../engines/cog/documentation.js")).describeCall,
  levels: async () => (await import("../../levels/cog/index.js")).cogLevels,
  launcher: async () => (await import("../../simulate/cog/launcher.js")).launcher,
  origin: async () => (await import("../../port/from/cog/raiser.js")).cogOrigin,
  target: async (dialect) => (await import("../../../backends/cog/index.js")).cogTarget(dialect),
};
