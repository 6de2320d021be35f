import { canComplete } from "../../ir/effects.js";
import type { Expression, StartThread } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, eachStatement, eachSubexpression } from "../../ir/traverse.js";
import { DYNAMIC, type Type } from "../../ir/types.js";
import { traceFlow } from "./flow.js";
import type { Draft, FunctionDraft } from "./linker.js";
import { isPlainCall, plain, specialise } from "./specialise.js";

/** One function, still written in the file-wide symbols of its variables. */
export class Routine {
  readonly symbol: FunctionDraft;
  readonly body: readonly Statement[];
  /** The function's own symbol for each variable that it uses. */
  readonly variables = new Map<VariableSymbol, Draft<VariableSymbol>>();
  readonly unset: ReadonlySet<VariableSymbol>;
  readonly starts: StartThread[] = [];

  constructor(symbol: FunctionDraft, parameters: readonly VariableSymbol[], body: readonly Statement[]) {
    this.symbol = symbol;
    this.body = body;
    this.unset = traceFlow(body, parameters).unset;
    symbol.parameters.forEach((own, index) => this.variables.set(parameters[index] ?? own, own));
    // The IR has typed what `catch` binds, and the flags of restructuring, already.
    eachExpression(body, (node) => {
      if (node.kind === "startThread") this.starts.push(node);
      if (node.kind !== "variable" || node.type !== DYNAMIC || this.variables.has(node.symbol)) return;
      this.variables.set(node.symbol, { ...node.symbol });
    });
  }

  readonly symbolFor = (symbol: VariableSymbol): VariableSymbol => this.variables.get(symbol) ?? symbol;
}

/** Something whose type is that of all the values it is given, if they agree. */
type Slot = VariableSymbol | FunctionSymbol;

interface Source {
  readonly slot: Slot;
  readonly routine: Routine;
  /** For a variable, the whole assignment. */
  readonly value: Expression;
  /** The slots on whose types that of the value depends. */
  readonly reads: readonly Slot[];
}

function sourceOf(slot: Slot, routine: Routine, value: Expression): Source {
  const reads: Slot[] = [];
  eachSubexpression(value.kind === "assign" ? value.value : value, (node) => {
    if (node.kind === "variable") reads.push(routine.symbolFor(node.symbol));
    else if (node.kind === "current") reads.push(slot);
    else if (node.kind === "startThread" && node.callee.kind === "functionValue") reads.push(node.callee.symbol);
  });
  return { slot, routine, value, reads };
}

export interface Privacy {
  /** The functions that nothing starts but the starts in this file. */
  readonly closed: ReadonlySet<FunctionSymbol>;
  /** A thread of this file can be ended from outside, and then gives NIL. */
  readonly interruptible: boolean;
}

function setType(slot: Slot, type: Type): void {
  if (slot.kind === "function") (slot as FunctionDraft).result = type;
  else (slot as Draft<VariableSymbol>).type = type;
}

function sourcesOf(routines: readonly Routine[], { closed, interruptible }: Privacy): Source[] {
  const sources: Source[] = [];
  const dynamic = new Set<Slot>();
  for (const routine of routines) {
    const { symbol, body } = routine;
    const isClosed = closed.has(symbol);
    if (!isClosed) symbol.parameters.forEach((parameter) => dynamic.add(parameter));
    if (!isClosed || interruptible || canComplete(body)) dynamic.add(symbol);
    routine.unset.forEach((variable) => dynamic.add(routine.symbolFor(variable)));
    eachStatement(body, (node) => {
      if (node.kind === "return" && node.value) sources.push(sourceOf(symbol, routine, node.value));
      else if (node.kind === "return") dynamic.add(symbol);
    });
    const discarded = new Set<Expression>();
    eachStatement(body, (node) => node.kind === "evaluate" && discarded.add(node.expression));
    eachExpression(body, (node) => {
      const variable =
        node.kind === "assign" && node.target.kind === "variable" && routine.variables.get(node.target.symbol);
      if (variable) sources.push(sourceOf(variable, routine, node));
      if (node.kind === "call") [node.symbol, ...node.symbol.parameters].forEach((slot) => dynamic.add(slot));
      if (node.kind !== "startThread" || node.callee.kind !== "functionValue") return;
      const callee = node.callee.symbol;
      if (!closed.has(callee)) return;
      if (!discarded.has(node) && !isPlainCall(node)) dynamic.add(callee);
      callee.parameters.forEach((slot, index) => {
        const value = node.arguments[index];
        if (value) sources.push(sourceOf(slot, routine, value));
        else dynamic.add(slot);
      });
    });
  }
  return sources.filter(({ slot }) => !dynamic.has(slot));
}

/** Types each variable, parameter and result of one file that only ever holds one type of value. */
export function inferTypes(routines: readonly Routine[], privacy: Privacy): void {
  const sources = sourcesOf(routines, privacy);
  const undecided = new Set(sources.map(({ slot }) => slot));
  const readers = new Map<Slot, Source[]>();
  for (const source of sources) {
    for (const slot of source.reads) {
      const known = readers.get(slot);
      if (known) known.push(source);
      else readers.set(slot, [source]);
    }
  }

  const typeOf = ({ routine, value, slot }: Source): Type => {
    const typed = specialise(value, routine.symbolFor);
    if (typed.kind !== "assign") return plain(typed).type;
    if (typed.target.kind === "component" && slot.kind === "variable") return slot.type;
    return (typed.value.kind === "convert" && typed.value.type === DYNAMIC ? typed.value.value : typed.value).type;
  };

  // Types only ever go from undecided, to one type, to dynamic.
  const settle = (): void => {
    const pending = new Set(sources);
    for (const source of pending) {
      pending.delete(source);
      const { slot, reads } = source;
      const known = undecided.has(slot) ? undefined : slot.kind === "function" ? slot.result : slot.type;
      if (known === DYNAMIC || reads.some((read) => undecided.has(read))) continue;
      const type = typeOf(source);
      if (type === known) continue;
      setType(slot, known ? DYNAMIC : type);
      undecided.delete(slot);
      for (const reader of readers.get(slot) ?? []) pending.add(reader);
    }
  };
  settle();
  if (undecided.size === 0) return;
  // What depends only on itself stays dynamic, and may make others so.
  undecided.clear();
  settle();
}
