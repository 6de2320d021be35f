import { ROTATOR } from "../../../engines/unreal/intrinsics.js";
import { BOOL, VECTOR, type Type } from "../../../ir/types.js";
import type { ClassEntity } from "./entities.js";
import type { ClassGraph } from "./class-graph.js";

// What the habits of Unreal's programmers let a name say of a thing that no source declares.

/** Begins the name of a type that is known only as that of a variable. */
export const ANONYMOUS = "TypeOf";

const NOT_ACTORS = /GUI|UWindow|^(mo|UI|GFx|Seq|Anim|X2)[A-Z]|(Window|Page|Menu|Panel|Box|Button|Label|List)$/;

/** As `EWeaponMode`. */
export function looksLikeEnum(name: string): boolean {
  return /^(E[A-Z]\w*[a-z]|e[A-Z][^_]*$)/.test(name);
}

/** As `MODE_Fast`, `eMode_Fast` or `MAX_PLAYERS`. */
export function looksLikeConstant(name: string): boolean {
  return /^([A-Z][A-Z\d]+|[eE][A-Z][A-Za-z\d]*)_\w+$/.test(name);
}

/** Classes tend to end in the name of an ancestor: `xPawn`, `CTFHUD`. */
export function parentFromName(program: ClassGraph, name: string): ClassEntity {
  if (NOT_ACTORS.test(name)) return program.engineClass("Object");
  const actor = program.engineClass("Actor");
  if (name.startsWith(ANONYMOUS)) return actor;
  // `KFPawn_Human` is a kind of `KFPawn`.
  const endings = [name.replace(/_.*/, ""), name].flatMap((stem) =>
    [...stem.matchAll(/(?<=.)[A-Z]/g)].map(({ index }) => stem.slice(index)),
  );
  const known = [...(/^[A-Z]*(Dam|Dmg)Type/i.test(name) ? ["DamageType"] : []), ...endings].map((ending) =>
    program.findClass(ending),
  );
  const isLikely = (one: ClassEntity | undefined): boolean =>
    one?.origin === "builtIn" &&
    (program.isChildOf(one, actor) || /DamageType|Texture|Material|Component|Commandlet/.test(one.name));
  return known.find(isLikely) ?? actor;
}

interface TypeFinder extends ClassGraph {
  readonly types: { named(scope: ClassEntity, path: string, far?: boolean): Type | undefined };
}

/** The type that a member's name suggests. `isOwner` says that a member of it is used in turn. */
export function typeFromName(program: TypeFinder, name: string, isOwner: boolean): Type | undefined {
  if (/^(m_)?b[A-Z]/.test(name) && !isOwner) return BOOL;
  const held = /([A-Z][a-z]+)Class$/.exec(name)?.[1];
  const kind = held === undefined ? undefined : program.findClass(held);
  if (kind) return { kind: "class", symbol: kind.symbol };
  if (isOwner) return program.findClass(name)?.type;
  if (/Color$/.test(name)) return program.types.named(program.engineClass("Object"), "Color", false);
  return /(Location|Velocity|Normal)$/.test(name) ? VECTOR : /(?<!Per)Rotation$/.test(name) ? ROTATOR : undefined;
}
