import type { Expression } from "../../../ir/expressions.js";
import type { TypeSymbol } from "../../../ir/symbols.js";
import { defaultsIn, isA, type Declarations, type Family } from "./declarations.js";
import { otherIn, Peers } from "./peers.js";

/** The classes that some code hands on as values, and so may spawn later. */
function handedOn({ expressions }: Family): TypeSymbol[] {
  const values = expressions.flatMap((node): readonly Expression[] => {
    if (node.kind === "call") return node.arguments;
    return node.kind === "assign" ? [node.value] : node.kind === "array" ? node.elements : [];
  });
  return values.flatMap((node) => (node.kind === "typeValue" ? node.symbol : []));
}

/** Which classes a port is of: the placed one, and those that it spawns or calls, however indirectly. */
export class Roll {
  readonly main: TypeSymbol;
  /** The target can keep values on its entities. Without that, no other class comes along. */
  readonly hasKeys: boolean;
  /** The classes whose scripts serve many actors. */
  readonly many = new Set<TypeSymbol>();
  /** The fields that scripts reach through other objects, in lower case. */
  readonly exposed = new Set<string>();
  /** Those of the many that come along only to be called: their own ports start them. */
  readonly visited = new Set<TypeSymbol>();
  readonly peers: Peers;

  /** `familyOf` gives a class with its stock scripts, unless its script cannot come along. */
  constructor(
    main: Family,
    declarations: Declarations,
    hasKeys: boolean,
    familyOf: (symbol: TypeSymbol) => Family | undefined,
  ) {
    [this.main, this.hasKeys] = [main.symbol, hasKeys];
    this.peers = Peers.of(declarations);
    const spawned = new Set<TypeSymbol>();
    const families = new Map([[main.symbol, main]]);
    const isMainType = ({ type }: Expression): boolean =>
      type.kind === "object" &&
      isA(main.symbol, "Actor") &&
      !isA(type, "PlayerReplicationInfo") &&
      main.classes.some(({ symbol }) => symbol === type.symbol);
    // The map grows as it is read.
    for (const family of hasKeys ? families.values() : []) {
      const made = family.callsOf("Spawn").flatMap(([, kind]) => (kind ? this.spawnedBy(family, kind) : []));
      const asked = this.peers.reachesOf(family.symbol);
      for (const symbol of made) spawned.add(symbol);
      for (const node of asked) if (node.kind === "member") this.exposed.add(node.symbol.name.toLowerCase());
      if (asked.length > 0) this.many.add(family.symbol);
      for (const symbol of [...made, ...this.peers.reachedBy(family).map(([each]) => each)]) {
        const guest = families.get(symbol) ?? familyOf(symbol);
        if (guest) families.set(symbol, guest);
        if (guest) this.many.add(symbol);
      }
      for (const node of family.expressions) {
        const other = otherIn(node);
        if (!other) continue;
        if (node.kind === "member" && declarations.isOwnClass(other.type))
          this.exposed.add(node.symbol.name.toLowerCase());
        if (isMainType(other) && (node.kind !== "member" || declarations.fields.has(node.symbol)))
          this.many.add(main.symbol);
      }
    }
    for (const symbol of this.many) if (symbol !== main.symbol && !spawned.has(symbol)) this.visited.add(symbol);
  }

  /** The classes that the first argument of a `Spawn` may be. */
  spawnedBy(family: Family, kind: Expression): TypeSymbol[] {
    if (kind.kind === "typeValue") return [kind.symbol];
    if (kind.kind === "member" && kind.symbol.name === "Class" && kind.object.kind === "self") return [family.symbol];
    const defaults = family.classes.toReversed().flatMap(defaultsIn);
    const classesIn = (node: Expression): TypeSymbol[] =>
      node.kind === "typeValue" ? [node.symbol] : node.kind === "array" ? node.elements.flatMap(classesIn) : [];
    const isField = kind.kind === "member" && kind.object.kind === "self";
    const assignments = family.expressions.filter(
      (node) =>
        node.kind === "assign" && isField && node.target.kind === "member" && node.target.symbol === kind.symbol,
    );
    const given = defaults.filter(([field]) => isField && field === kind.symbol);
    const isFixed =
      isField && assignments.every((node) => given.some(([, value]) => node.kind === "assign" && node.value === value));
    const named = isFixed
      ? given.slice(-1).flatMap(([, value]) => classesIn(value))
      : [...handedOn(family), ...defaults.flatMap(([, value]) => classesIn(value))];
    const bound = kind.type.kind === "class" ? kind.type.symbol.name : "Actor";
    return [...new Set(named)].filter(
      (each) => isA(each, bound) && isA(each, "Actor") && !isA(each, "DamageType", "LocalMessage"),
    );
  }
}
