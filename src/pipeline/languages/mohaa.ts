import type { LanguageSupport } from "../language-support.js";

export const support: LanguageSupport = {
  frontend: async () => (await import("../../frontends/mohaa/index.js")).compileMohaa,
  insight: async () => (await import("../../frontends/mohaa/insight/index.js")).insight,
  stubs: async () => (await import("../../../backends/stubs/mohaa.js")).mohaaStubs,
  documentation: async () => (await import("../../engines/mohaa/documentation.js")).describeCall,
  levels: async () => (await import("../../levels/mohaa/index.js")).mohaaLevels,
  launcher: async () => (await import("../../simulate/mohaa/launcher.js")).launcher,
  origin: async () => (await import("../../port/from/mohaa/raiser.js")).mohaaOrigin,
  target: async (dialect) => (await import("../../../backends/mohaa/index.js")).mohaaTarget(dialect),
};
