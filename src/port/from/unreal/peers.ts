import type { Call, Expression, Member } from "../../../ir/expressions.js";
import type { TypeSymbol } from "../../../ir/symbols.js";
import { isA, type Declarations, type Family } from "./declarations.js";

/** A field of another actor, or a call on it. */
export type Reach = Member | Call;

/** The actor that is reached, unless it is the script's own. */
export function otherIn(node: Expression): Expression | undefined {
  const other =
    node.kind === "member" ? node.object : node.kind === "call" && !node.boundTo ? node.receiver : undefined;
  const isNoActor = other?.kind === "intrinsic" && other.intrinsic.name !== "cast" && !other.intrinsic.host;
  return other?.kind === "self" || isNoActor ? undefined : other;
}

/** The classes that have ports of their own, and which of them a script reaches without having spawned them. */
export class Peers {
  static readonly #known = new WeakMap<Declarations, Peers>();
  readonly #declarations: Declarations;
  readonly #ported: readonly TypeSymbol[];
  readonly #reaches = new Map<TypeSymbol, Reach[]>();

  /** Every port of a run must find the same, since they agree on keys. */
  static of(declarations: Declarations): Peers {
    const peers = this.#known.get(declarations) ?? new Peers(declarations);
    this.#known.set(declarations, peers);
    return peers;
  }

  private constructor(declarations: Declarations) {
    this.#declarations = declarations;
    const inputs = declarations.inputs.filter((each) => isA(each, "Actor"));
    this.#ported = inputs.filter((each) => !isA(each, "PlayerReplicationInfo"));
    for (const caller of inputs)
      for (const [symbol, node] of this.reachedBy(declarations.familyOf(caller))) {
        const reaches = this.#reaches.get(symbol) ?? [];
        this.#reaches.set(symbol, reaches);
        reaches.push(node);
      }
  }

  reachedBy(family: Family): (readonly [TypeSymbol, Reach])[] {
    const declarations = this.#declarations;
    const spawned = family.callsOf("Spawn").flatMap(([, kind]) => (kind?.kind === "typeValue" ? kind.symbol : []));
    return family.expressions.flatMap((node) => {
      const type = otherIn(node)?.type;
      if (type?.kind !== "object" || !declarations.isOwnClass(type)) return [];
      if (node.kind === "member" ? !declarations.fields.has(node.symbol) : node.kind !== "call") return [];
      return this.#ported
        .filter((each) => each !== family.symbol && !spawned.includes(each) && isA(each, type.symbol.name))
        .map((each) => [each, node as Reach] as const);
    });
  }

  /** What other ports ask of a class. */
  reachesOf(symbol: TypeSymbol): readonly Reach[] {
    return this.#reaches.get(symbol) ?? [];
  }
}
