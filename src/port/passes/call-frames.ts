import { canComplete, suspends } from "../../ir/effects.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, Label } from "../../ir/symbols.js";
import { eachExpression, eachStatement } from "../../ir/traverse.js";
import type { Body, Script } from "../script.js";
import { lastStatements } from "../waits/tail-calls.js";
import { callDepths, calleeOf } from "./call-graph.js";

/** Which calls take none of a target's few frames. */
export interface FramePlan {
  /** Functions that are reached by `goto`, and go back by another. */
  readonly detours: ReadonlySet<FunctionSymbol>;
  /** Calls that are a plain `goto`, since the callee can return for its caller. */
  readonly jumps: ReadonlySet<Statement>;
}

interface Edge {
  readonly statement: Statement;
  readonly callee: FunctionSymbol;
  readonly mayJump: boolean;
  /** It is reached only after a wait, when a timer has begun with no frame in use. */
  readonly isAfterWait: boolean;
}

/** The statements that may run between a function's entry and its `return`, unless something jumps into it. */
function beforeReturn(body: Body, entries: ReadonlyMap<Label, unknown>): Set<Statement> {
  const [reached, targets] = [new Set<Statement>(), new Set<Label>()];
  let isReached = true;
  for (const node of body) {
    isReached ||= node.kind === "label" && targets.has(node.label);
    if (!isReached) continue;
    eachStatement([node], (inner) => reached.add(inner) && inner.kind === "goto" && targets.add(inner.target));
    isReached = canComplete([node]) || (node.kind === "goto" && entries.has(node.target));
  }
  return reached;
}

/**
 * Makes detours of functions that are seldom called, until the calls nest no deeper than they may. The frames of a thread
 * that sleeps count together with those of a handler that runs meanwhile. Undefined if that cannot be done.
 */
export function planFrames(script: Script, callDepth = Infinity): FramePlan | undefined {
  const { functions, handlers, onAlarm, intruders = new Set() } = script;
  callDepths(functions, "and the target has no recursion");
  const [edges, callCounts, sleepers] = [
    new Map<FunctionSymbol, Edge[]>(),
    new Map<FunctionSymbol, number>(),
    new Set<FunctionSymbol>(),
  ];
  const entries = new Map(functions.flatMap(({ symbol, entry }) => (entry ? [[entry, symbol] as const] : [])));
  const entered = new Set(entries.values());
  for (const { symbol, body } of functions) {
    const [own, last, early]: [Edge[], Set<Statement>, Set<Statement>] = [
      [],
      lastStatements(body),
      beforeReturn(body, entries),
    ];
    eachStatement(body, (statement) => {
      const whole = statement.kind === "evaluate" ? statement.expression : undefined;
      const made = whole?.kind === "assign" ? whole.value : whole;
      const callee = statement.kind === "goto" ? entries.get(statement.target) : made && calleeOf(made);
      if (!callee) return;
      const isTail = made === whole && last.has(statement);
      own.push({
        statement,
        callee,
        mayJump: !made || (isTail && (callee.waits === true || entered.has(callee) || isEntry(symbol))),
        isAfterWait: !early.has(statement),
      });
      callCounts.set(callee, (callCounts.get(callee) ?? 0) + 1);
    });
    eachExpression(body, (node) => node.kind === "intrinsic" && suspends(node) && sleepers.add(symbol));
    edges.set(symbol, own);
  }
  function isEntry(symbol: FunctionSymbol): boolean {
    return symbol === onAlarm || handlers.some((handler) => handler.symbol === symbol);
  }

  const planFor = (detours: ReadonlySet<FunctionSymbol>): FramePlan | undefined => {
    const isJump = (caller: FunctionSymbol, { callee, mayJump }: Edge): boolean =>
      mayJump && !detours.has(caller) && !detours.has(callee);
    const deepest = (
      counts: (symbol: FunctionSymbol) => boolean,
      ends: (symbol: FunctionSymbol) => boolean,
    ): number => {
      const known = new Map<FunctionSymbol, number>();
      const through = (symbol: FunctionSymbol, own: readonly Edge[]): number =>
        Math.max(
          ends(symbol) ? 0 : -Infinity,
          ...own
            .filter(({ callee }) => counts(callee))
            .map((edge) => from(edge.callee) + Number(!detours.has(edge.callee) && !isJump(symbol, edge))),
        );
      const from = (symbol: FunctionSymbol): number => {
        const frames =
          known.get(symbol) ?? through(symbol, edges.get(symbol)?.filter((edge) => !edge.isAfterWait) ?? []);
        known.set(symbol, frames);
        return frames;
      };
      return Math.max(0, ...[...edges].flatMap(([symbol, own]) => (counts(symbol) ? through(symbol, own) : [])));
    };
    const [any, intrudes] = [(): boolean => true, (symbol: FunctionSymbol): boolean => intruders.has(symbol)];
    const asleep = deepest(any, (symbol) => sleepers.has(symbol));
    if (Math.max(deepest(any, any), asleep + deepest(intrudes, any)) > callDepth) return undefined;
    const jumps = [...edges].flatMap(([caller, own]) => own.filter((edge) => isJump(caller, edge)));
    return { detours, jumps: new Set(jumps.map(({ statement }) => statement)) };
  };

  // A detour notes who called it, which a handler would overwrite while it sleeps.
  const isFree = (symbol: FunctionSymbol): boolean =>
    !isEntry(symbol) &&
    !entered.has(symbol) &&
    (!symbol.waits || !intruders.has(symbol) || callCounts.get(symbol) === 1);
  const free = [...callCounts].filter(([symbol]) => isFree(symbol)).sort((a, b) => b[1] - a[1]);
  const plain = planFor(new Set());
  let plan = plain ?? planFor(new Set(free.map(([symbol]) => symbol)));
  for (const [symbol] of plain ? [] : free)
    plan = plan && (planFor(new Set([...plan.detours].filter((other) => other !== symbol))) ?? plan);
  return plan;
}
