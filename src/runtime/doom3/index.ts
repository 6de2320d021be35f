export * from "../core/operators.js";
export type { EntityHost, SystemHost } from "./api.generated.js";
export { asObject, Entity, exists, orNobody, type Value } from "./entity.js";
export * from "./flags.generated.js";
export { Game, type GameOptions, type Host, type StrictHost } from "./game.js";
export { definedLater, forgetScripts, register } from "./registry.js";
export { customEvent, entity, methodThread, sys, thread, type Receiver } from "./script.js";
export * from "./values.js";
export { clip, countUtf8Bytes } from "./text.js";
