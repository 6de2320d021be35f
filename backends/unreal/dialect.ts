import type { Dialect } from "../../src/engines/unreal/dialects.js";

/** UE3 calls the level's actor WorldInfo. */
export function inDialect(code: string, dialect: Dialect): string {
  return dialect === "ue3" ? code.replace(/\bLevel(?=[.)])/g, "WorldInfo") : code;
}
