import { OBJECTS } from "../../../engines/unreal/intrinsics.js";
import type { Expression } from "../../../ir/expressions.js";
import type { TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";

/** The variable and fields that lead to a value, as in `Other.Controller.Pawn`. A cast adds its class. */
export type Path = readonly (VariableSymbol | TypeSymbol)[];
/** The paths that are known not to lead to None. */
export type Facts = readonly Path[];

export function pathOf(node: Expression): Path | undefined {
  if (node.kind === "self") return [];
  if (node.kind === "variable") return [node.symbol];
  const [owner, last] = node.kind === "member" ? [node.object, node.symbol] : (castIn(node) ?? []);
  const start = owner && pathOf(owner);
  // A type checker follows no path beyond a cast.
  return start && last && start.at(-1)?.kind !== "type" ? [...start, last] : undefined;
}

/** What is cast, and to which class. */
export function castIn(node: Expression): readonly [Expression, TypeSymbol] | undefined {
  const [value, kind] = node.kind === "intrinsic" && node.intrinsic === OBJECTS.cast ? node.arguments : [];
  return value && kind?.kind === "typeValue" ? [value, kind.symbol] : undefined;
}

/** What a member is read from, or a function called on. */
export function holderIn(node: Expression): Expression | undefined {
  if (node.kind === "intrinsic") return node.intrinsic.access === "receiver" ? node.arguments[0] : undefined;
  return node.kind === "member" ? node.object : node.kind === "call" ? node.receiver : undefined;
}

export function knows(facts: Facts, path: Path | undefined): boolean {
  return facts.some((known) => known.length === path?.length && known.every((part, index) => part === path[index]));
}

/** Whether a None on the way to the value gives a struct, whose members may be anything. */
function hidesNone(node: Expression | undefined): boolean {
  const fallback = node && "guard" in node ? node.guard?.fallback : undefined;
  return node !== undefined && ((fallback !== undefined && fallback.kind !== "literal") || hidesNone(holderIn(node)));
}

/** Whether a test of the reference tells a type checker that the next reading of it is not None. */
export function isTestable(node: Expression): boolean {
  return !castIn(node) && pathOf(node) !== undefined && !hidesNone(node);
}

/** Adds that the value is not None, nor therefore anything on the way to it. */
export function withPresent(facts: Facts, node: Expression | undefined): Facts {
  if (!node || hidesNone(node)) return facts;
  const path = pathOf(node);
  const isNew = path && !knows(facts, path) && (node.type.kind === "object" || node.type.kind === "class");
  return withPresent(isNew ? [...facts, path] : facts, holderIn(node));
}

export function common(a: Facts, b: Facts): Facts {
  return a === b ? a : a.filter((path) => knows(b, path));
}

/** A field, or what an `out` parameter refers to, can change in any call. */
function isShared(part: Path[number]): boolean {
  return part.kind === "variable" && (part.storage === "field" || part.byReference === true);
}

/** What still holds once something has been stored in `target`. */
export function afterWrite(facts: Facts, target: Expression): Facts {
  const changed = target.kind === "variable" || target.kind === "member" ? target.symbol : undefined;
  const holdsReferences = /^(?:object|class|struct)$/.test(target.type.kind);
  const mayAlias = (part: Path[number]): boolean =>
    changed?.byReference
      ? isShared(part)
      : changed?.storage !== "local" && part.kind === "variable" && part.byReference === true;
  return facts.filter((path) => !path.some((part) => part === changed || (holdsReferences && mayAlias(part))));
}

/** What the whole program tells of a call or an intrinsic. */
export interface Assignments {
  mayAssign(node: Expression, field: VariableSymbol): boolean;
}

/** What still holds once `node` itself, apart from its operands, has run. */
export function after(facts: Facts, node: Expression, known?: Assignments): Facts {
  if (facts.length === 0) return facts;
  if (node.kind === "assign" || node.kind === "reference") return afterWrite(facts, node.target);
  const runsCode =
    node.kind === "call"
      ? node.symbol.storage !== "global"
      : node.kind === "intrinsic" && node.intrinsic.effect === "writes" && node.intrinsic.operation !== "print";
  const mayChange = (part: Path[number]): boolean =>
    part.kind === "variable" && isShared(part) && (part.byReference === true || (known?.mayAssign(node, part) ?? true));
  return runsCode ? facts.filter((path) => !path.some(mayChange)) : facts;
}
