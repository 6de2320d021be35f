export * from "../core/operators.js";
export * from "./arrays.js";
export {
  amended,
  assert,
  assume,
  constructed,
  copyBack,
  enterSingular,
  itemsAs,
  leaveSingular,
  untranslated,
  type Items,
} from "./calls.js";
export {
  cast,
  castClass,
  ClassIsChildOf,
  classTable,
  describe,
  descriptionOf,
  fillTable,
  type ClassDescription,
  type ClassOf,
  type Dialect,
  type ReplicationRule,
} from "./classes.js";
export * from "./conversions.js";
export { bind, callDelegate, delegateOf, setDelegate, type Delegate } from "./delegates.js";
export { Game, type GameOptions, type Placement } from "./game.js";
export * from "./geometry.js";
export {
  callIterator,
  callLatent,
  callNative,
  Log,
  Warn,
  type Host,
  type NativeCall,
  type Natives,
  type NativesOf,
} from "./host.js";
export * from "./maths.js";
export { ScriptObject } from "./object.js";
export {
  asset,
  classObject,
  create,
  defaultsOf,
  DynamicLoadObject,
  enumObject,
  GetEnum,
  newSubobject,
  subobject,
} from "./objects.js";
export { PathName } from "./path-name.js";
export * from "./quaternions.js";
export { fallThrough, gotoLabel, stillInState } from "./state-code.js";
export { defineState, globalOf, inState, type StateDefinition } from "./states.js";
export * from "./strings.js";
