import type { Module } from "../../../ir/declarations.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { operandsOf } from "../../../ir/traverse.js";
import { constantValue } from "../../fold.js";
import { SEND } from "../../../engines/mohaa/commands.js";
import { AS_OBJECT, BOX_FLOAT, isField, QUOTED_FIELD, SCOPES, TELL } from "../../../engines/mohaa/intrinsics.js";

// Reads the front end's IR back into the terms of the language.

export type Scope = keyof typeof SCOPES;

/** Without the wrappers that only serve TypeScript. */
export function bare(node: Expression): Expression {
  if (node.kind === "convert" && node.via === BOX_FLOAT) return bare(node.value);
  const isWrapper = node.kind === "intrinsic" && (node.intrinsic === AS_OBJECT || node.intrinsic === TELL);
  return isWrapper && node.arguments[0] ? bare(node.arguments[0]) : node;
}

export function isNil(node: Expression | undefined): boolean {
  return !node || (node.kind === "literal" && node.value === undefined);
}

export function textIn(node: Expression | undefined): string | undefined {
  const value = node && constantValue(bare(node));
  return typeof value === "string" ? value : undefined;
}

/** The value of a key that is a constant. */
export function keyIn(node: Expression | undefined): number | string | undefined {
  const value = node && constantValue(bare(node));
  return typeof value === "string" || typeof value === "number" ? value : undefined;
}

export function isUse(node: Expression, intrinsic: IntrinsicUse["intrinsic"]): boolean {
  const inner = bare(node);
  return inner.kind === "intrinsic" && inner.intrinsic === intrinsic;
}

export function scopeOf(node: Expression | undefined): Scope | undefined {
  const intrinsic = node?.kind === "intrinsic" ? node.intrinsic : undefined;
  return intrinsic && Object.values(SCOPES).includes(intrinsic) ? (intrinsic.name as Scope) : undefined;
}

export interface Field {
  readonly owner: Expression;
  readonly name: string;
  /** Set for a variable of `level`, `local` and the like, which is no entity's. */
  readonly scope: Exclude<Scope, "self"> | undefined;
  /** The engine keeps it, for some class. */
  readonly isEngines: boolean;
}

export function fieldOf(node: Expression): Field | undefined {
  if (node.kind !== "intrinsic") return undefined;
  const { intrinsic } = node;
  const [owner, quoted] = node.arguments.map(bare);
  const name = intrinsic === QUOTED_FIELD ? textIn(quoted) : isField(intrinsic) ? intrinsic.name : undefined;
  const scope = scopeOf(owner);
  if (!owner || name === undefined) return undefined;
  return { owner, name, scope: scope === "self" ? undefined : scope, isEngines: intrinsic.host === true };
}

export interface Command {
  readonly name: string;
  readonly receiver: Expression | undefined;
  readonly args: readonly Expression[];
}

/** A command that goes to an object or to the host. */
export function commandOf({ intrinsic, arguments: given }: IntrinsicUse): Command | undefined {
  const [first, ...rest] = given.map(bare);
  if (intrinsic === SEND)
    return {
      name: textIn(rest[0]) ?? "",
      receiver: scopeOf(first) === "local" ? undefined : first,
      args: rest.slice(1),
    };
  if (intrinsic.path) return { name: intrinsic.name, receiver: undefined, args: given.map(bare) };
  const isSent = intrinsic.access === "receiver" && !isField(intrinsic);
  return isSent ? { name: intrinsic.name, receiver: first, args: rest } : undefined;
}

/** What a command or a `thread` is sent to. */
export function receiverOf(given: Expression): Expression | undefined {
  const node = bare(given);
  if (node.kind === "startThread") return node.context.map(bare).find((part) => scopeOf(part) !== "local");
  return node.kind === "intrinsic" ? commandOf(node)?.receiver : undefined;
}

/** A file's labels by the author's names, which need not be those of their functions. */
export function labelsOf(module: Module): Map<string, FunctionSymbol> {
  const parts = module.declarations.flatMap((node) =>
    node.kind === "variable" && node.value ? operandsOf(node.value) : [],
  );
  const entries = parts.flatMap((part) => (part.kind === "record" ? part.entries : []));
  return new Map(
    entries.flatMap(({ key, value }) => (value.kind === "functionValue" ? [[key, value.symbol] as const] : [])),
  );
}

/** The keys and values of a `spawn`. */
export function spawnKeys(pairs: readonly Expression[]): [key: string, value: Expression][] {
  return pairs.flatMap((key, index) => {
    const value = pairs[index + 1];
    return index % 2 === 0 && value ? [[textIn(key) ?? "", bare(value)]] : [];
  });
}
