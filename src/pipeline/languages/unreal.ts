import type { LanguageSupport } from "../language-support.js";

export const support: LanguageSupport = {
  frontend: async () => (await import("../../frontends/unreal/index.js")).compileUnreal,
  insight: async () => (await import("../../frontends/unreal/insight/index.js")).insight,
  stubs: async () => (await import("./unreal-stubs.js")).writeStubs,
  documentation: async () => (await import("../../engines/unreal/documentation.js")).describeCall,
  levels: async () => (await import("../../levels/unreal/index.js")).unrealLevels,
  launcher: async () => (await import("../../simulate/unreal/launcher.js")).launcher,
  async origin() {
    const { unrealOrigin } = await import("../../port/from/unreal/origin.js");
    const [{ compileUnreal }, { textRequest }] = [
      await import("../../frontends/unreal/index.js"),
      await import("../text-request.js"),
    ];
    const played = { hasLevel: true, texts: [] };
    return unrealOrigin(
      (files, dialect) => compileUnreal({ ...textRequest(files, { dialect }, "convert", true), played }).modules,
    );
  },
  target: async (dialect) => (await import("../../../backends/unreal/index.js")).unrealTarget(dialect),
};
