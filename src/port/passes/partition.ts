import { suspends } from "../../ir/effects.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, eachStatement } from "../../ir/traverse.js";
import type { Script, ScriptFunction } from "../script.js";
import { sizeOf } from "../simplify/inline.js";
import type { Capacity } from "../target.js";
import { calleeOf, calleesOf, markWaiting } from "./call-graph.js";
import { Interference } from "./interference.js";

/** What two scripts cannot both have: a variable that changes, or a function's timer. */
type State = VariableSymbol | FunctionSymbol;

/** Less than this share of a script saves no more than it costs to call it there. */
const LEAST_LOAD = 0.015;

interface Footprint {
  readonly callees: ReadonlySet<FunctionSymbol>;
  readonly globals: ReadonlySet<VariableSymbol>;
  readonly state: ReadonlySet<State>;
  readonly nodes: number;
  readonly waits: number;
}

/**
 * The functions to move out of a script, as a list for each new script. One can move if it takes and gives nothing,
 * nobody waits for it, and it shares no state with what stays. What it calls is copied.
 */
export function partsOf(script: Script, capacity: Capacity): FunctionSymbol[][] {
  markWaiting(script);
  const interference = new Interference(script);
  const footprints = new Map(script.functions.map((owner) => [owner.symbol, footprintOf(owner, interference)]));
  const reach = (
    roots: Iterable<FunctionSymbol>,
    stops: ReadonlySet<FunctionSymbol> = new Set(),
  ): Set<FunctionSymbol> => {
    const reached = new Set(roots);
    for (const symbol of reached)
      if (!stops.has(symbol)) footprints.get(symbol)?.callees.forEach((callee) => reached.add(callee));
    return reached;
  };
  const footprintsOf = (symbols: Iterable<FunctionSymbol>): Footprint[] =>
    [...symbols].flatMap((symbol) => footprints.get(symbol) ?? []);
  const stateOf = (symbols: Iterable<FunctionSymbol>): Set<State> =>
    new Set(footprintsOf(symbols).flatMap(({ state }) => [...state]));
  const loadOf = (symbols: Iterable<FunctionSymbol>): number => {
    const all = footprintsOf(symbols);
    const sum = (of: (footprint: Footprint) => number): number => all.reduce((total, each) => total + of(each), 0);
    const globals = new Set(all.flatMap((each) => [...each.globals])).size;
    const names = globals + sum(({ waits }) => 2 + waits);
    return Math.max(sum(({ nodes }) => nodes) / capacity.nodes, names / capacity.names, globals / capacity.globals);
  };

  const entries = script.handlers.map(({ symbol }) => symbol);
  // An event can come while a part is at work, which must not then be asked for more.
  const answering = reach(script.handlers.flatMap(({ symbol, subject }) => (subject ? symbol : [])));
  const movable = new Set([...detachable(script)].filter((symbol) => !answering.has(symbol)));
  const staying = (moved: ReadonlySet<FunctionSymbol>): FunctionSymbol[] =>
    [...reach(entries, moved)].filter((symbol) => !moved.has(symbol));
  const outermost = (): FunctionSymbol[] => [...reach(entries, movable)].filter((symbol) => movable.has(symbol));
  let groups: FunctionSymbol[][] = [];
  for (let before = Infinity; movable.size < before;) {
    before = movable.size;
    const kept = stateOf(staying(movable));
    groups = grouped(outermost(), (root) => stateOf(reach([root])));
    const tied = groups.filter((roots) => [...stateOf(reach(roots))].some((each) => kept.has(each)));
    // What such a root calls may still move, in the next round.
    for (const roots of groups.filter((each) => tied.includes(each) || loadOf(reach(each)) > 1))
      roots.forEach((root) => movable.delete(root));
  }

  const parts: FunctionSymbol[][] = [];
  for (const roots of groups.sort((a, b) => loadOf(reach(b)) - loadOf(reach(a)))) {
    const isEnough = parts.length > 0 && loadOf(staying(new Set(parts.flat()))) <= 1;
    if (isEnough || loadOf(reach(roots)) < LEAST_LOAD) break;
    const part = parts.find((others) => loadOf(reach([...others, ...roots])) <= 1);
    if (part) part.push(...roots);
    else parts.push(roots);
  }
  return parts;
}

function footprintOf(owner: ScriptFunction, interference: Interference): Footprint {
  const [globals, state, started] = [new Set<VariableSymbol>(), new Set<State>(), new Set<unknown>()];
  let waits = 0;
  eachExpression(owner.body, (node) => {
    if (node.kind === "variable" && node.symbol.storage === "global") globals.add(node.symbol);
    if (node.kind === "startThread") started.add(node.callee);
    if (node.kind === "functionValue" && !started.has(node)) state.add(node.symbol);
    if (suspends(node)) waits++;
  });
  for (const global of globals) if (interference.isWritten(global)) state.add(global);
  return { callees: calleesOf(owner, ["call", "functionValue"]), globals, state, waits, nodes: sizeOf(owner.body) };
}

/** The author's functions without parameters that are only ever started, or called without a wait, for their effect. */
function detachable({ functions, handlers }: Script): Set<FunctionSymbol> {
  const found = new Set(
    functions.flatMap(({ symbol, isAuthors }) => (isAuthors && symbol.parameters.length === 0 ? symbol : [])),
  );
  for (const { body } of functions) {
    const plain = new Set<unknown>();
    eachStatement(body, (node) => {
      if (node.kind !== "evaluate" || suspends(node.expression) || !calleeOf(node.expression)) return;
      plain.add(node.expression.kind === "startThread" ? node.expression.callee : node.expression);
    });
    eachExpression(body, (node) => {
      if ((node.kind === "call" || node.kind === "functionValue") && !plain.has(node)) found.delete(node.symbol);
    });
  }
  for (const { symbol, event } of handlers) if (event === "start") found.delete(symbol);
  return found;
}

/** Puts together the roots that share some state, at any remove. */
function grouped(
  roots: readonly FunctionSymbol[],
  stateOf: (root: FunctionSymbol) => ReadonlySet<State>,
): FunctionSymbol[][] {
  let groups: { roots: FunctionSymbol[]; state: ReadonlySet<State> }[] = [];
  for (const root of roots) {
    const state = stateOf(root);
    const joined = groups.filter((group) => [...state].some((each) => group.state.has(each)));
    groups = [
      ...groups.filter((group) => !joined.includes(group)),
      {
        roots: [...joined.flatMap((group) => group.roots), root],
        state: new Set([...state, ...joined.flatMap((group) => [...group.state])]),
      },
    ];
  }
  return groups.map((group) => group.roots);
}
