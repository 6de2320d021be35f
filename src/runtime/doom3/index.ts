export * from "../core/operators.js";
export type { EntityHost, SystemHost } from "./api.generated.js";
export { asObject, Entity, exists, orNobody, type Value } from "./entity.js";
export * from "./flags.generated.js";
export { Game, type GameOptions, type Host, type StrictHost } from "./game.js";
export { countUtf8Bytes, forgetScripts, onNewGame, register } from "./registry.js";
export { customEvent, definedLater, entity, methodThread, sys, thread, type Receiver } from "./script.js";
export * from "./values.js";
export { clip } from "./text.js";
