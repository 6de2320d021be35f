import { ENTITY } from "../../engines/doom3/intrinsics.js";
import { BOOL, FLOAT, STRING, VECTOR, VOID, type Type } from "../../ir/types.js";
import { spanAt, textAt, type Context } from "./context.js";
import { inferObject } from "./inference.js";
import { refuse } from "./reporter.js";
import type { ObjectEntry } from "./scope.js";
import type { Node } from "./syntax.js";

const TYPES: ReadonlyMap<string, Type> = new Map([
  ["void", VOID],
  ["float", FLOAT],
  ["vector", VECTOR],
  ["string", STRING],
  ["boolean", BOOL],
  ["entity", ENTITY],
  ["object", ENTITY],
]);
const FOREIGN_TYPES: ReadonlyMap<string, string> = new Map([
  ["int", "float"],
  ["double", "float"],
  ["bool", "boolean"],
  ["char", "string"],
]);

export function objectAt(context: Context, node: Node): ObjectEntry {
  const [name, span] = [textAt(context, node), spanAt(context, node)];
  const entry = context.program.types.find(name);
  if (entry?.kind === "object") return entry;
  const instead = FOREIGN_TYPES.get(name);
  if (TYPES.has(name)) refuse("unknown-type", span, `\`${name}\` is not an object`);
  if (instead) refuse("unknown-type", span, `Doom 3 script has no \`${name}\`; write \`${instead}\``);
  return inferObject(context, name, span);
}

export function typeAt(context: Context, node: Node): Type {
  return TYPES.get(textAt(context, node)) ?? { kind: "object", symbol: objectAt(context, node).symbol };
}

/** The type of something that holds a value. */
export function valueTypeAt(context: Context, node: Node): Type {
  const type = typeAt(context, node);
  return type === VOID ? refuse("unknown-type", spanAt(context, node), "only a function can be `void`") : type;
}
