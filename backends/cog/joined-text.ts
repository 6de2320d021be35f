import { binary, call, evaluate, literal, variable } from "../../src/ir/build.js";
import { hasEffects } from "../../src/ir/effects.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { Statement } from "../../src/ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../src/ir/symbols.js";
import {
  eachExpression,
  eachStatement,
  mapOperands,
  rewriteExpressions,
  rewriteStatements,
} from "../../src/ir/traverse.js";
import { STRING, VOID } from "../../src/ir/types.js";
import { concept, conceptOf } from "../../src/port/concepts.js";
import { constantValue } from "../../src/port/fold.js";
import type { Ledger } from "../../src/port/ledger.js";
import { operatorName } from "../../src/port/methods.js";
import { calleeOf, withoutUnused } from "../../src/port/passes/call-graph.js";
import { RecipeFile } from "../../src/port/recipes/entries.js";
import { mapFunctionBodies, type Body, type Script, type ScriptFunction } from "../../src/port/script.js";
import { piecesOf, placeholder, sequence } from "../../src/port/values.js";

/** What can be done to text on its way to being printed. */
export const JOINS = ["floatText", "string_concat", "int_to_string"];
/** Each copy takes slots, and a function that passes text to itself would be copied for ever. */
const MOST_COPIES = 24;

/**
 * COG can join text only as it prints. So a function that is given joined text gets a copy that takes the parts, and one
 * that gives joined text to be printed gets a copy that writes it.
 */
export function joinWherePrinted(script: Script): Script {
  return new Joiner(script).run();
}

/** Marks each call of a helper that still joins text, since a helper's own lines are in no report. */
export function withoutJoiningHelpers(script: Script, ledger: Ledger): Script {
  const helpers = script.functions.filter(({ span, isHelper }) => isHelper ?? span.file instanceof RecipeFile);
  const joining = new Set<FunctionSymbol | undefined>();
  const joins = (node: Expression): boolean =>
    joining.has(calleeOf(node)) ||
    (JOINS.includes(conceptOf(node)?.name ?? operatorName(node) ?? "") && constantValue(node) === undefined);
  for (let known = -1; known < joining.size;) {
    known = joining.size;
    for (const { symbol, body } of helpers) eachExpression(body, (node) => joins(node) && joining.add(symbol));
  }
  const reason = "COG can make text from parts only as it prints it";
  const marked = (node: Expression): Expression => {
    if (!joining.has(calleeOf(node))) return node;
    ledger.revise(node.span, "text", "manual", [reason]);
    return placeholder(reason, "arguments" in node ? node.arguments : [], node.type, node.span);
  };
  return withoutUnused(mapFunctionBodies(script, (body) => rewriteExpressions(body, marked)));
}

/** A copy shares its labels, so it must not jump to them. */
function canBeCopied({ body }: ScriptFunction): boolean {
  let jumps = false;
  eachStatement(body, ({ kind }) => (jumps ||= /^(break|continue|goto|label)$/.test(kind)));
  return !jumps;
}

function isAssigned(symbol: VariableSymbol, body: Body): boolean {
  let found = false;
  eachExpression(body, (node) => {
    found ||= node.kind === "assign" && node.target.kind === "variable" && node.target.symbol === symbol;
  });
  return found;
}

/** The body with locals of its own, and with other values for the parameters. */
function copyOf(body: Body, values: ReadonlyMap<VariableSymbol, Expression>): Body {
  const locals = new Map(body.flatMap((node) => (node.kind === "declare" ? [[node.symbol, { ...node.symbol }]] : [])));
  const declared = body.map((node) =>
    node.kind === "declare" ? { ...node, symbol: locals.get(node.symbol) ?? node.symbol } : node,
  );
  return rewriteExpressions(declared, (node) => {
    if (node.kind !== "variable") return node;
    return values.get(node.symbol) ?? variable(locals.get(node.symbol) ?? node.symbol, node.span);
  });
}

class Joiner {
  readonly #script: Script;
  readonly #functions: ScriptFunction[];
  readonly #writers = new Map<FunctionSymbol, FunctionSymbol>();

  constructor(script: Script) {
    this.#script = script;
    this.#functions = [...script.functions];
  }

  run(): Script {
    const functions: ScriptFunction[] = [];
    // The list grows as copies are made.
    for (const owner of this.#functions)
      functions.push({
        ...owner,
        body: rewriteExpressions(owner.body, (node) => this.#written(node) ?? this.#spread(node)),
      });
    return { ...this.#script, functions };
  }

  #copyable(symbol: FunctionSymbol): ScriptFunction | undefined {
    const owner = this.#functions.find((each) => each.symbol === symbol);
    const hasRoom = this.#functions.length < this.#script.functions.length + MOST_COPIES;
    return owner && hasRoom && canBeCopied(owner) ? owner : undefined;
  }

  #isJoined(node: Expression): boolean {
    if (node.type.kind !== "string") return false;
    if (node.kind === "sequence") return node.elements.slice(-1).some((last) => this.#isJoined(last));
    if (node.kind === "call") return this.#givesJoined(node.symbol, new Set());
    return node.kind === "binary" || node.kind === "convert" || conceptOf(node)?.name === "floatText";
  }

  /** Of a function that does nothing else. */
  #givesJoined(symbol: FunctionSymbol, seen: Set<FunctionSymbol>): boolean {
    const owner = seen.has(symbol) ? undefined : this.#functions.find((each) => each.symbol === symbol);
    let [joins, acts] = [false, symbol.waits === true];
    eachStatement(owner?.body ?? [], (node) => {
      const value = node.kind === "return" ? node.value : undefined;
      if (value)
        joins ||= value.kind === "call" ? this.#givesJoined(value.symbol, seen.add(symbol)) : this.#isJoined(value);
      acts ||= node.kind === "evaluate" && node.expression.kind !== "assign";
    });
    return joins && !acts;
  }

  #spread(node: Expression): Expression {
    const callee = node.kind === "startThread" ? node.callee : node;
    if (!("arguments" in node) || (callee.kind !== "call" && callee.kind !== "functionValue")) return node;
    const owner = node.arguments.some((value) => this.#isJoined(value)) && this.#copyable(callee.symbol);
    if (!owner) return node;
    const [parameters, args, values]: [VariableSymbol[], Expression[], Map<VariableSymbol, Expression>] = [
      [],
      [],
      new Map(),
    ];
    const steps: Expression[] = [];
    owner.symbol.parameters.forEach((own, index) => {
      const passed = (value: Expression): Expression => {
        parameters.push({ ...own, type: value.type });
        args.push(sequence(...steps.splice(0), value));
        return variable(parameters.at(-1) ?? own, value.span);
      };
      const inParts = (value: Expression): Expression => {
        if (!this.#isJoined(value)) return constantValue(value) === undefined ? passed(value) : value;
        if (value.kind !== "sequence") return mapOperands(value, inParts);
        steps.push(...value.elements.slice(0, -1));
        return inParts(value.elements.at(-1) ?? value);
      };
      const value = node.arguments[index];
      if (value)
        values.set(own, this.#isJoined(value) && !isAssigned(own, owner.body) ? inParts(value) : passed(value));
    });
    if (args.length === node.arguments.length && args.every((value, index) => value === node.arguments[index]))
      return node;
    if (steps.length > 0) return node;
    const symbol = { ...owner.symbol, parameters };
    this.#functions.push({
      ...owner,
      symbol,
      body: copyOf(owner.body, values),
      comments: undefined,
      isAuthors: false,
      isHelper: false,
    });
    if (node.kind === "startThread") return { ...node, callee: { ...callee, symbol }, arguments: args };
    return call(symbol, args, node.span);
  }

  #written(node: Expression): Expression | undefined {
    const name = conceptOf(node)?.name;
    const [text] = node.kind === "intrinsic" && (name === "print" || name === "write") ? node.arguments : [];
    const pieces = text ? piecesOf(text) : [];
    const isWritten = (piece: Expression): boolean => piece.kind === "call" && this.#isJoined(piece);
    // A piece that does more might print in the middle of the line.
    if (
      !name ||
      !pieces.some(isWritten) ||
      pieces.some((piece) => piece.kind === "call" && !isWritten(piece) && hasEffects(piece))
    )
      return undefined;
    const steps: Expression[] = [];
    let pending: Expression | undefined;
    for (const piece of pieces) {
      const writer = piece.kind === "call" && isWritten(piece) && this.#writerOf(piece.symbol);
      if (writer)
        steps.push(
          ...(pending ? [concept("write", [pending], node.span)] : []),
          call(writer, piece.arguments, node.span),
        );
      pending = writer ? undefined : pending ? binary("concat", pending, piece) : piece;
    }
    const last =
      pending || name === "print" ? [concept(name, [pending ?? literal("", STRING, node.span)], node.span)] : [];
    return sequence(...steps, ...last);
  }

  #writerOf(giver: FunctionSymbol): FunctionSymbol | undefined {
    const owner = this.#writers.has(giver) ? undefined : this.#copyable(giver);
    if (!owner) return this.#writers.get(giver);
    const parameters = giver.parameters.map((own) => ({ ...own }));
    const symbol = { ...giver, name: `write_${giver.name}`, parameters, result: VOID };
    const values = new Map(giver.parameters.map((own, index) => [own, variable(parameters[index] ?? own, owner.span)]));
    const body = rewriteStatements(copyOf(owner.body, values), (node): Statement | Statement[] =>
      node.kind === "return" && node.value
        ? [evaluate(concept("write", [node.value], node.span)), { ...node, value: undefined }]
        : node,
    );
    this.#writers.set(giver, symbol);
    this.#functions.push({ ...owner, symbol, body });
    return symbol;
  }
}
