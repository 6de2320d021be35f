export * from "../core/operators.js";
export type { Callback, Classes, ObjectRef } from "./api.generated.js";
export { at, put, putInField, sizeOf } from "./arrays.js";
export { coordinate } from "./casts.js";
export { createlistener, engine, send, spawn, tell, type Commands } from "./commands.js";
export * from "./flags.generated.js";
export { Game, type GameOptions, type Host, type HostServices } from "./game.js";
export * from "./library.js";
export { NULL } from "./object.js";
export * from "./operators.js";
export { $, game, getField, group, level, local, obj, parm, self, setField } from "./scopes.js";
export { defineScript, Script, type Label } from "./script.js";
export { waittill, waittillTimeout } from "./signals.js";
export {
  caughtLabel,
  exec,
  execOn,
  missingLabel,
  nextArgument,
  passArguments,
  pause,
  thread,
  threadOn,
  throwLabel,
  wait,
  waitexec,
  waitexecOn,
  waitframe,
  waitthread,
  waitthreadOn,
} from "./threads.js";
export { tellAs, type CommandsOf } from "./typed-commands.js";
export { typedScope, type TypedEntity } from "./typed-scope.js";
export { constArray, float, isTrue, toText, typeName, type Listener, type Value } from "./values.js";
export { asArray, asNumber, putIn, type Elements } from "./views.js";
