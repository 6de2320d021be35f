import { DEFINE_SCRIPT, LISTENER, NULL, SCRIPT } from "../../engines/mohaa/intrinsics.js";
import { call, evaluate, literal, use, variable, zeroOf } from "../../ir/build.js";
import type { Declaration, Module } from "../../ir/declarations.js";
import { holdsLabel } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import { restructure } from "../../ir/passes/restructure.js";
import { splitEntries, withoutFinalReturn, type Entry } from "../../ir/passes/split-entries.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol, Label, VariableSymbol } from "../../ir/symbols.js";
import { eachStatement, mapExpressions, rewriteStatements } from "../../ir/traverse.js";
import { DYNAMIC, STRING } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { CommentReader } from "../comments.js";
import { traceFlow, type Flow } from "./flow.js";
import { inferTypes, Routine } from "./inference.js";
import type { FunctionDraft, Linker } from "./linker.js";
import { Labels } from "./lower-labels.js";
import { runsOn, StatementLowering } from "./lower-statements.js";
import { TermLowering } from "./lower-terms.js";
import type { Script } from "./mod.js";
import { fitted, intCase, specialise } from "./specialise.js";

/** A place at which a thread can start. */
interface Door {
  readonly symbol: FunctionDraft;
  readonly parameters: readonly VariableSymbol[];
}

const INTERRUPTIONS = /^(?:waittill|endon|throw|delaythrow|delete|remove|immediateremove)/;

export function lowerScript(script: Script, linker: Linker): Module {
  const { file, id } = script;
  const { functions, top, constant } = linker.outlineOf(script);
  const terms = new TermLowering(script, linker);
  const labels = new Labels(terms, script.labels);
  const comments = new CommentReader(file, script.comments);
  const header = comments.before(headerEnd(script));
  const code = new StatementLowering(terms, labels, comments).body(script.body);
  const span = file.span(0);

  const doors = new Map<Label, Door>();
  const inner = innerLabels(code, script, linker);
  for (const [name, node] of script.labels) {
    const [{ label, parameters }, symbol] = [labels.markOf(node), functions.get(name)];
    if (symbol && (symbol === top || !inner.has(label))) doors.set(label, { symbol, parameters });
  }
  if (![...functions.values()].includes(top)) {
    const label = { name: top.name };
    doors.set(label, { symbol: top, parameters: [] });
    code.unshift({ kind: "label", label, span });
  }
  code.push(...(runsOn(code) ? [{ kind: "return", span } as const] : []));

  const parts = split(code, doors).flatMap((entry) => {
    const door = doors.get(entry.label);
    if (!door) return [];
    const body = withoutFinalReturn(restructure(entry.body));
    eachStatement(body, (node) => node.kind === "return" && node.value && (door.symbol.result = DYNAMIC));
    return [{ span: entry.span, comments: entry.comments, routine: new Routine(door.symbol, door.parameters, body) }];
  });
  const routines = parts.map(({ routine }) => routine);
  const interruptible = linker.isExposed(script) || script.commands.some(({ name }) => INTERRUPTIONS.test(name));
  inferTypes(routines, { closed: closedFunctions(script, linker, routines), interruptible });

  const declarations = parts.map(({ span, comments, routine }): Declaration => {
    const { symbol } = routine;
    const handles = symbol === top ? "start" : undefined;
    return { kind: "function", symbol, body: typedBody(routine, span), handles, span, comments };
  });
  const written = new Set<FunctionSymbol>(routines.map(({ symbol }) => symbol));
  const offered = [...functions].filter(([, symbol]) => written.has(symbol));
  const entries = offered.map(([key, symbol]) => ({ key, value: functionValue(symbol, span) }));
  const table: Expression = { kind: "record", entries, type: { kind: "opaque", name: "Labels" }, span };
  declarations.push({
    kind: "variable",
    symbol: { kind: "variable", name: constant, type: SCRIPT, storage: "global", module: id, constant: true },
    value: use(DEFINE_SCRIPT, [literal(script.gamePath, STRING, span), functionValue(top, span), table], span),
    span,
  });
  return { id, engine: "mohaa", header, declarations };
}

function functionValue(symbol: FunctionSymbol, span: Span): Expression {
  const type = {
    kind: "function",
    parameters: symbol.parameters.map(({ type }) => type),
    result: symbol.result,
  } as const;
  return { kind: "functionValue", symbol, type, span };
}

/** The comments at the top are the file's, up to the last empty line before the code. */
function headerEnd({ body, file }: Script): number {
  let first = body;
  while (first.kind === "block" && first.body[0]) first = first.body[0];
  if (first === body) return file.text.length;
  const gaps = [...file.text.slice(0, first.span.start).matchAll(/\n[ \t]*(?=\n)/g)];
  return gaps.at(-1)?.index ?? 0;
}

/** The labels in the midst of other code that only `goto` names. They get no function. */
function innerLabels(code: readonly Statement[], script: Script, linker: Linker): Set<Label> {
  const started = new Set([...script.starts.values()].map(({ label }) => label));
  const inner = new Set<Label>();
  const consider = (node: Statement): void => {
    if (node.kind !== "label") return;
    const { name } = node.label;
    if (script.gotoTargets.has(name) && !started.has(name) && !linker.isNamedElsewhere(script, name))
      inner.add(node.label);
  };
  let previous: Statement[] = [];
  for (const node of code) {
    if (node.kind === "label" ? runsOn(previous) || previous[0]?.kind === "goto" : holdsLabel(node))
      eachStatement([node], consider);
    if (node.kind !== "empty") previous = [node];
  }
  return inner;
}

/** The labels whose code reads no variable from before them. Last first, so that each can build on those it runs into. */
function independentDoors(code: readonly Statement[], doors: ReadonlyMap<Label, Door>): Map<Label, Flow> {
  const independent = new Map<Label, Flow>();
  for (const [label, { parameters }] of [...doors].reverse()) {
    const flow = traceFlow(code, parameters, label, independent);
    if ([...flow.unset].every(({ type }) => type !== DYNAMIC)) independent.set(label, flow);
  }
  return independent;
}

/** Running into another label becomes a call, unless the code there reads variables from before it. */
function split(code: readonly Statement[], doors: ReadonlyMap<Label, Door>): Entry[] {
  let independent: ReadonlyMap<Label, Flow> | undefined;
  return splitEntries(code, {
    isEntry: (label) => doors.has(label),
    handOver(to, span) {
      const door = doors.get(to);
      if (!door) return undefined;
      const flow = (independent ??= independentDoors(code, doors)).get(to);
      if (!flow) return undefined;
      if (flow.givesValue) door.symbol.result = DYNAMIC;
      const value = call(
        door.symbol,
        door.parameters.map((symbol) => variable(symbol, span)),
        span,
      );
      return value.type === DYNAMIC ? [{ kind: "return", value, span }] : [evaluate(value), { kind: "return", span }];
    },
  });
}

/** The labels that serve the file's own top and that no other script names, so that all their callers are known. */
function closedFunctions(script: Script, linker: Linker, routines: readonly Routine[]): Set<FunctionSymbol> {
  const { functions, top } = linker.outlineOf(script);
  const bySymbol = new Map<FunctionSymbol, Routine>(routines.map((routine) => [routine.symbol, routine]));
  const reached = new Set<FunctionSymbol>([top]);
  for (const symbol of reached) {
    for (const { callee } of bySymbol.get(symbol)?.starts ?? [])
      if (callee.kind === "functionValue") reached.add(callee.symbol);
  }
  const isClosed = (name: string, symbol: FunctionSymbol): boolean =>
    symbol !== top && reached.has(symbol) && !linker.isNamedElsewhere(script, name);
  return new Set([...functions].flatMap(([name, symbol]) => (isClosed(name, symbol) ? [symbol] : [])));
}

function typedBody({ symbol, body, variables, symbolFor }: Routine, span: Span): Statement[] {
  const locals = [...variables.values()].filter(({ storage }) => storage === "local");
  const declared = locals.map((local): Statement => {
    const value = local.type === LISTENER ? use(NULL, [], span) : zeroOf(local.type, span);
    return { kind: "declare", symbol: local, value, span };
  });
  const typed = rewriteStatements(body, (original) => {
    const node = mapExpressions(original, (expression) => specialise(expression, symbolFor));
    if (node.kind === "return" && node.value) return { ...node, value: fitted(node.value, symbol.result) };
    if (node.kind !== "switch" || node.subject.kind !== "convert" || node.subject.via) return node;
    const cases = node.cases.map((arm) => ({ ...arm, value: arm.value && intCase(arm.value) }));
    const areInts = cases.every(({ value }, index) => value ?? !node.cases[index]?.value);
    return areInts ? { ...node, subject: node.subject.value, cases } : node;
  });
  return [...declared, ...typed];
}
