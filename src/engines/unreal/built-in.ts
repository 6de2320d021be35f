import type { Dialect } from "./dialects.js";
import { stockActors } from "./stock-actors.js";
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
class ArrayProperty extends Property;
class BoolProperty extends Property;
class ByteProperty extends Property;
class ClassProperty extends Property;
class FloatProperty extends Property;
class IntProperty extends Property;
class NameProperty extends Property;
class ObjectProperty extends Property;
class StrProperty extends Property;
class StructProperty extends Property;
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
  var array<ChildConnection> Children;
class ChildConnection extends NetConnection;
  var NetConnection Parent;
class Viewport extends Player;
class AudioSubsystem extends Object;
class IndexBuffer extends Object;
class NetDriver extends Object;
class PendingLevel extends Object;
class RenderDevice extends Object;
class StaticMeshInstance extends Object;
class TerrainSector extends Object;
class TransBuffer extends Object;
class VertexBuffer extends Object;
class World extends Object;
class ConvexVolume extends Primitive;
class FluidSurfacePrimitive extends Primitive;
class MeshInstance extends Primitive;
class TerrainPrimitive extends Primitive;
`;

const TABLES: Readonly<Record<Dialect, string>> = { ue1: UE1_CLASSES, ue2: UE2_CLASSES, ue3: UE3_CLASSES };

export interface BuiltInClass {
  readonly name: string;
  readonly packageName: string;
  /** Its declarations, as UnrealScript. */
  readonly text: string;
}

export function builtInParent(dialect: Dialect, name: string): string | undefined {
  return new RegExp(`^class ${name} extends (\\w+)`, "im").exec(TABLES[dialect])?.[1];
}

/** Unreal 227's `InStr` takes a place to start from. */
export function as227(builtIn: BuiltInClass): BuiltInClass {
  return { ...builtIn, text: builtIn.text.replace(/(?<= InStr\([^)]*)\)/, ", optional int Start)") };
}

/** The commonly used classes of Core and Engine, by name in lower case. `working` gives a level's stock actors code. */
export function builtInClasses(dialect: Dialect, working = false): Map<string, BuiltInClass> {
  const classes = new Map<string, BuiltInClass>();
  let packageName = "";
  for (const text of (INTRINSIC_CLASSES + TABLES[dialect] + (working ? stockActors(dialect) : "")).split(
    /^(?=class |interface |package )/m,
  )) {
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
