import type { FunctionDeclaration, Module, TypeDeclaration } from "../../../ir/declarations.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { valuesOf } from "../../../levels/doom3/keys.js";
import type { EventName } from "../../concept-table.js";
import type { Fixture, Setting } from "../../setting.js";
import type { ProgramIndex } from "./declarations.js";
import { signalHandler } from "./signals.js";

export interface Entry {
  readonly event: EventName;
  readonly declaration: FunctionDeclaration;
  /** The trigger whose `call` key names it. */
  readonly caller?: Fixture;
}

/** A file without a `main` is taken to be the script object of one entity: the last that it declares. */
export function ownObject({ declarations }: Module): TypeDeclaration | undefined {
  if (declarations.some((node) => node.kind === "function" && node.handles)) return undefined;
  return declarations.findLast((node): node is TypeDeclaration => node.kind === "class");
}

/** The functions that the level's `call` keys name: the worldspawn's as it starts, and each trigger's as it fires. */
function boundEntries(functions: readonly FunctionDeclaration[], index: ProgramIndex, setting?: Setting): Entry[] {
  const named = new Map(functions.map((declaration) => [index.fullNames.get(declaration.symbol), declaration]));
  return (setting?.all() ?? []).flatMap((caller) => {
    const isWorld = caller.className.toLowerCase() === "worldspawn";
    const names = isWorld ? valuesOf(caller.keys, "call") : caller.trigger ? [caller.keys.get("call") ?? ""] : [];
    return names
      .flatMap((name) => named.get(name) ?? [])
      .map((declaration): Entry =>
        isWorld ? { event: "start", declaration } : { event: "trigger", declaration, caller },
      );
  });
}

/** Where the game enters a script. A function that nothing else leads to is there for another level to call. */
export function entriesOf(
  module: Module,
  index: ProgramIndex,
  object: TypeDeclaration | undefined,
  setting: Setting | undefined,
): Entry[] {
  const functions = module.declarations
    .filter((node) => node.kind === "function")
    .filter(({ symbol }) => index.fullNames.has(symbol));
  const methods = index.methodsOf(object?.symbol);
  const bound = boundEntries(functions, index, setting);
  const starters = bound.some(({ event }) => event === "start") ? methods : [...functions, ...methods];
  const special: [EventName, FunctionDeclaration | undefined][] = [
    [
      "start",
      functions.find(({ symbol }) => index.fullNames.get(symbol) === "main") ??
        starters.find(({ handles }) => handles && handles !== "destroy"),
    ],
    ["removed", methods.find(({ handles }) => handles === "destroy")],
  ];
  const entries = special.flatMap(([event, declaration]): Entry[] => (declaration ? [{ event, declaration }] : []));
  entries.push(...bound);
  const reached = new Set<FunctionSymbol>();
  const reach = (root: FunctionSymbol | undefined): void => {
    if (!root || reached.has(root)) return;
    const found = [...index.reachedFrom([root], object?.symbol)].filter((symbol) => !reached.has(symbol));
    found.forEach((symbol) => reached.add(symbol));
    for (const node of index.eventsIn(found, (name) => name === "onSignal")) reach(signalHandler(index, node));
  };
  entries.forEach(({ declaration }) => reach(declaration.symbol));
  // A caller mostly stands below what it calls.
  const own = [...functions, ...methods.filter((method) => object?.members.includes(method))];
  const called = own.toReversed().filter(({ symbol }) => !reached.has(symbol) && (reach(symbol), true));
  return [...entries, ...called.reverse().map((declaration): Entry => ({ event: "message", declaration }))];
}
