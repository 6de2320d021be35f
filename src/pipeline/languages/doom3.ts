import type { LanguageSupport } from "../language-support.js";

export const support: LanguageSupport = {
  frontend: async () => (await import("../../frontends/doom3/index.js")).compileDoom3,
  insight: async () => (await import("../../frontends/doom3/insight/index.js")).insight,
  stubs: async () => (await import("../../../backends/stubs/doom3.js")).doom3Stubs,
  documentation: async () => (await import("../../engines/doom3/documentation.js")).describeCall,
  levels: async () => (await import("../../levels/doom3/index.js")).doom3Levels,
  launcher: async () => (await import("../../simulate/doom3/launcher.js")).launcher,
  origin: async () => (await import("../../port/from/doom3/raiser.js")).doom3Origin,
  target: async (dialect) => (await import("../../../backends/doom3/index.js")).doom3Target(dialect),
};
