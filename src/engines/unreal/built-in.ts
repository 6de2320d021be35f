import type { Dialect } from "./dialects.js";
import { UE1_CLASSES } from "./ue1.js";
import { UE2_CLASSES } from "./ue2.js";
import { UE3_CLASSES } from "./ue3.js";

/** Classes that exist only in the engine's own code, so that not even a game's sources declare them. */
const INTRINSIC_CLASSES = `
package Core
class Field extends Object;
class Class extends Field;
class Enum extends Field;
class Function extends Field;
class Property extends Field;
class Package extends Object;
class TextBuffer extends Object;
package Engine
class Primitive extends Object;
class Mesh extends Primitive;
class LodMesh extends Mesh;
class SkeletalMesh extends LodMesh;
class VertMesh extends LodMesh;
class StaticMesh extends Primitive;
class Model extends Primitive;
class Animation extends Object;
class MeshAnimation extends Object;
class Font extends Object;
class Sound extends Object;
class Music extends Object;
class Level extends Object;
class Client extends Object;
class NetConnection extends Player;
class Viewport extends Player;
`;

const TABLES: Readonly<Record<Dialect, string>> = { ue1: UE1_CLASSES, ue2: UE2_CLASSES, ue3: UE3_CLASSES };

export interface BuiltInClass {
  readonly name: string;
  readonly packageName: string;
  /** Its declarations, as UnrealScript. */
  readonly text: string;
}

/** The commonly used classes of Core and Engine, by name in lower case. */
export function builtInClasses(dialect: Dialect): Map<string, BuiltInClass> {
  const classes = new Map<string, BuiltInClass>();
  let packageName = "";
  for (const text of (INTRINSIC_CLASSES + TABLES[dialect]).split(/^(?=class |interface |package )/m)) {
    const [, word, name = ""] = /^(\w+) (\w+)/.exec(text) ?? [];
    if (word === "package") packageName = name;
    else if (word) classes.set(name.toLowerCase(), { name, packageName, text });
  }
  return classes;
}

/** The macros that UE3's compiler and Core define, as a header. */
export const BUILT_IN_MACROS = [
  "`define log(msg,cond,tag) `if(`cond)if (`cond) `{endif}LogInternal(`msg`if(`tag),`tag`endif)",
  "`define warn(msg,cond) `if(`cond)if (`cond) `{endif}WarnInternal(`msg)",
  "`define logd(msg,cond,tag)",
  "`define assert(cond) Assert(`cond)",
  '`define Location Name @ "`{ClassName}::" $ GetStateName() $ ":" $ GetFuncName()',
  '`define StaticLocation "`{ClassName}::" $ GetFuncName()',
  '`define ShowVar(value,label) "`if(`label)`label`else`value`endif:\'" $ `value $ "\'"',
  "`define TimeSince(then) (WorldInfo.TimeSeconds - `then)",
  "",
].join("\n");
