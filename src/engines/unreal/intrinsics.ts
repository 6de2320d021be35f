import type { Intrinsic } from "../../ir/intrinsics.js";
import { BOOL, FLOAT, INT, NAME, STRING, VECTOR, VOID, type DeclaredType, type Type } from "../../ir/types.js";

// What the language itself needs of the runtime. Generic helpers have the result `GENERIC`; each use has its own type.

export const ROTATOR: DeclaredType = { kind: "struct", symbol: { kind: "type", name: "Rotator" } };
export const DELEGATE: Type = { kind: "opaque", name: "Delegate", nullable: true };
export const GENERIC: Type = { kind: "opaque", name: "Generic" };

/** What an iterator gives. */
export function itemsOf(item: Type): Type {
  return { kind: "opaque", name: "Items", arguments: [item] };
}

function helper(name: string, parameters: readonly Type[], result: Type, more: Partial<Intrinsic> = {}): Intrinsic {
  return { name, parameters, result, access: "import", effect: "pure", ...more };
}

const READS = { effect: "reads" } as const;
const WRITES = { effect: "writes" } as const;
const METHOD = { access: "receiver" } as const;
const G = GENERIC;

export const CONVERSIONS = {
  floatText: helper("floatText", [FLOAT], STRING),
  boolText: helper("boolText", [BOOL], STRING),
  vectorText: helper("vectorText", [VECTOR], STRING),
  rotatorText: helper("rotatorText", [ROTATOR], STRING),
  objectText: helper("objectText", [G], STRING),
  enumName: helper("enumName", [G, INT], NAME),
  toInt: helper("toInt", [STRING], INT),
  toFloat: helper("toFloat", [STRING], FLOAT),
  toBool: helper("toBool", [G], BOOL),
  toName: helper("toName", [STRING], NAME),
  toVector: helper("toVector", [G], VECTOR),
  toRotator: helper("toRotator", [G], ROTATOR),
  round: helper("f32", [FLOAT], FLOAT),
  lowerCase: helper("toLowerCase", [STRING], STRING, METHOD),
  /** Trusts that a value whose type was only inferred has another. */
  assume: helper("assume", [G], G),
} as const;

export const IN_STR = helper("InStr", [STRING, STRING, BOOL, BOOL, INT], INT);

export const OPERATORS = {
  sameText: helper("sameName", [STRING, STRING], BOOL),
  nearlyEqual: helper("nearlyEqual", [FLOAT, FLOAT], BOOL),
  withoutText: helper("withoutText", [STRING, STRING], STRING),
  clockwiseFrom: helper("clockwiseFrom", [INT, INT], BOOL),
  vectorMultiply: helper("vectorMultiply", [VECTOR, VECTOR], VECTOR),
  vectorDivide: helper("vectorDivide", [VECTOR, FLOAT], VECTOR, { roundsArguments: true }),
  rotated: helper("rotated", [VECTOR, ROTATOR], VECTOR),
  unrotated: helper("unrotated", [VECTOR, ROTATOR], VECTOR),
  rot: helper("rot", [INT, INT, INT], ROTATOR),
  rotatorAdd: helper("rotatorAdd", [ROTATOR, ROTATOR], ROTATOR),
  rotatorSub: helper("rotatorSub", [ROTATOR, ROTATOR], ROTATOR),
  rotatorScale: helper("rotatorScale", [G, G], ROTATOR, { roundsArguments: true }),
  rotatorDivide: helper("rotatorDivide", [ROTATOR, FLOAT], ROTATOR, { roundsArguments: true }),
} as const;

/** After the array, and an index or a count, most take the zero of its elements. */
export const ARRAYS = {
  at: helper("at", [G, INT, G], G, { ...READS, setter: helper("put", [G, INT, G, G], G, WRITES) }),
  /** An element that is about to be changed in part. Growing the array twice does no more than growing it once. */
  slot: helper("slot", [G, INT, G], G, READS),
  refAt: helper("refAt", [G, INT, G], G, READS),
  update: helper("update", [G, G], G, WRITES),
  exchange: helper("exchange", [G, G], G, WRITES),
  bounded: helper("bounded", [INT, INT], INT),
  length: helper("length", [G], INT, { ...METHOD, ...READS, property: true }),
  resize: helper("resize", [G, INT, G], VOID, WRITES),
  insert: helper("insert", [G, INT, INT, G], VOID, WRITES),
  remove: helper("remove", [G, INT, INT], VOID, WRITES),
  add: helper("add", [G, INT, G], INT, WRITES),
  addItem: helper("addItem", [G, G], INT, WRITES),
  insertItem: helper("insertItem", [G, INT, G], INT, WRITES),
  removeItem: helper("removeItem", [G, G], INT, WRITES),
  find: helper("find", [G, G], INT, READS),
  findBy: helper("findBy", [G, STRING, G], INT, READS),
  sort: helper("sort", [G, DELEGATE], VOID, WRITES),
  /** Copies of the elements; it also sets the index, if it is given a reference for one. */
  each: helper("each", [G, G], G, WRITES),
} as const;

export const OBJECTS = {
  cast: helper("cast", [G, G], G, { takesUndefined: true }),
  castClass: helper("castClass", [G, G], G, { takesUndefined: true }),
  classObject: helper("classObject", [G], G),
  enumObject: helper("enumObject", [G], G),
  defaultsOf: helper("defaultsOf", [G], G, READS),
  amended: helper("amended", [G, G], G),
  asset: helper("asset", [G, STRING], G),
  create: helper("create", [G, G, STRING, G], G, WRITES),
  constructed: helper("constructed", [G, G], G, WRITES),
  subobject: helper("subobject", [G, G, STRING], G, WRITES),
  newSubobject: helper("newSubobject", [G, G, STRING], G, WRITES),
  describe: helper("describe", [G, G], VOID, WRITES),
  classTable: helper("classTable", [], G),
  fillTable: helper("fillTable", [G, G], VOID, WRITES),
} as const;

export const CALLS = {
  ref: helper("ref", [G], G),
  itemsAs: helper("itemsAs", [G], G),
  copyBack: helper("copyBack", [G, G], G, WRITES),
  bind: helper("bind", [G, STRING], DELEGATE),
  delegateOf: helper("delegateOf", [G, STRING], DELEGATE, {
    ...READS,
    setter: helper("setDelegate", [G, STRING, DELEGATE], DELEGATE, WRITES),
  }),
  callDelegate: helper("callDelegate", [DELEGATE, G, G], G, WRITES),
  enterSingular: helper("enterSingular", [G], BOOL, WRITES),
  leaveSingular: helper("leaveSingular", [G], VOID, WRITES),
  assert: helper("assert", [BOOL, STRING], VOID, WRITES),
  untranslated: helper("untranslated", [STRING], VOID, WRITES),
  /** The bodies of natives: each takes the object, `Class.Function`, the arguments, and a result for want of one. */
  native: helper("callNative", [G, STRING, G, G], G, { ...WRITES, host: true }),
  latentNative: helper("callLatent", [G, STRING, G, G], G, { ...WRITES, host: true, waits: true }),
  iteratorNative: helper("callIterator", [G, STRING, G], G, { ...WRITES, host: true }),
} as const;

export const STATES = {
  define: helper("defineState", [G, NAME, G], VOID, WRITES),
  /** The object as it is in no state, for `Global.F()`. */
  globalOf: helper("globalOf", [G], G),
  /** The object as it is in the given state of the given class, for `Super.F()`. */
  inState: helper("inState", [G, G, NAME], G),
  /** Both say where state code goes on when the running entry returns. The first lets a derived state's label win. */
  gotoLabel: helper("gotoLabel", [G, NAME], VOID, WRITES),
  fallThrough: helper("fallThrough", [G, NAME], VOID, WRITES),
  /** Goes on at once, unless the call before it took the object out of the state. */
  stillInState: helper("stillInState", [G], VOID, { ...WRITES, waits: true }),
} as const;
