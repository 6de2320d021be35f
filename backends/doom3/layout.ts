import type { FunctionSymbol } from "../../src/ir/symbols.js";
import { calleesOf } from "../../src/port/passes/call-graph.js";
import type { Script, ScriptFunction } from "../../src/port/script.js";
import { libraryOf } from "../../src/port/shared-code.js";

/** The order in which the game compiles a port's functions. It has to know of each before it is used. */
export interface Layout {
  readonly prototypes: readonly FunctionSymbol[];
  readonly libraries: ReadonlyMap<string, readonly ScriptFunction[]>;
  readonly own: readonly ScriptFunction[];
}

export function layoutOf(script: Script, functions: readonly ScriptFunction[]): Layout {
  const owners = new Map(functions.map((owner) => [owner.symbol, owner]));
  const callees = new Map(
    functions.map((owner) => [
      owner,
      [...calleesOf(owner, ["call", "functionValue"])].flatMap((symbol) => owners.get(symbol) ?? []),
    ]),
  );
  const [begun, ordered] = [new Set<ScriptFunction>(), [] as ScriptFunction[]];
  const visit = (owner: ScriptFunction): void => {
    if (begun.has(owner)) return;
    begun.add(owner);
    callees.get(owner)?.forEach(visit);
    ordered.push(owner);
  };
  // The helpers go first, so that they do not stand among the author's functions.
  functions.filter(({ isHelper }) => isHelper).forEach(visit);
  functions.forEach(visit);

  const homeOf = (owner: ScriptFunction): string | undefined =>
    !script.standsAlone && (owner.isAuthors || owner.linkedFrom || script.inherits)
      ? libraryOf(script, owner)
      : undefined;
  const libraries = new Map<string, ScriptFunction[]>();
  for (const owner of ordered) {
    const home = homeOf(owner);
    if (home) libraries.set(home, [...(libraries.get(home) ?? []), owner]);
  }
  const own = ordered.filter((owner) => !homeOf(owner));

  const [known, prototypes] = [new Set<ScriptFunction>(), new Set<FunctionSymbol>()];
  for (const owner of [...[...libraries.values()].flat(), ...own]) {
    known.add(owner);
    for (const callee of callees.get(owner) ?? []) {
      // A library has its functions in the order that ports have added them.
      const mayFollow = callee !== owner && homeOf(owner) && homeOf(owner) === homeOf(callee);
      if (!known.has(callee) || mayFollow) prototypes.add(callee.symbol);
    }
  }
  return { prototypes: [...prototypes], libraries, own };
}
