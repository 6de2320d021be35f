export * from "../core/operators.js";
export { Message, type IndyHost, type JkHost, type MotsHost } from "./api.generated.js";
export { defineCog, definitionOf, type CogDefinition, type SymbolDefinition } from "./definition.js";
export * from "./flags.generated.js";
export { Game, type GameOptions, type HostServices } from "./game.js";
export type { Envelope } from "./instance.js";
export { Cog, IndyCog, MotsCog } from "./script.js";
export * from "./values.js";
