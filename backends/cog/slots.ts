import { JUMP_LABELS, JUMPS_TAKEN, REFERENCES, SLOTS, type Game } from "../../src/engines/cog/games.js";
import { INT } from "../../src/ir/types.js";
import { isEntity } from "../../src/port/quantities.js";
import { binary, literal, variable } from "../../src/ir/build.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { eachExpression, operandsOf, rewriteExpressions } from "../../src/ir/traverse.js";
import { nativeOf } from "../../src/port/recipes/rule.js";
import { mapFunctionBodies, type Script, type ScriptVariable } from "../../src/port/script.js";
import { familiesIn, MEMBER } from "./families.js";
import { isLong, lengthOf } from "./heap.js";

// What a cog gives up, in order to fit the slots that the engine has for its symbols, labels and strings.

/** A shared string takes two slots: its symbol's and its literal's. */
const WORTH_SHARING = 3;

/**
 * Of a cog as the printer lays it out. A message's label shares the slot of its symbol. The front end's limit check
 * needs a resolved script and judges the finished port; this count only chooses among drafts, without parsing each.
 */
export function slotsIn(text: string): number {
  const start = text.search(/^code$/m);
  const symbols = text.slice(0, start).match(/^(?!message)\w+ +\S/gm) ?? [];
  const marks = text.slice(start).match(/"[^"]*"|\/\/.*|^\t*\w+:/gm) ?? [];
  return symbols.length + marks.filter((mark) => !mark.startsWith("//")).length;
}

const JUMPS: Readonly<Record<string, number>> = JUMPS_TAKEN;

/** How many slots are too many, whether for the cog itself or for the jump labels that they use up. */
export function excessIn(text: string, game: Game): number {
  const words = text.slice(text.search(/^code$/m)).match(/"[^"]*"|\/\/.*|\b(?:if|else|while|for)\b/g) ?? [];
  const jumps = words.reduce((sum, word) => sum + (JUMPS[word] ?? 0), 1);
  return slotsIn(text) - Math.min(SLOTS, JUMP_LABELS[game] - jumps);
}

/** How many symbols are too many, of those that are no local numbers. */
export function excessReferences(text: string, game: Game): number {
  const rows = text.slice(0, text.search(/^code$/m)).match(/^(?!message)\w+ +\S.*/gm) ?? [];
  return rows.filter((row) => !/^(int|flex|vector) +\S+ +local/.test(row)).length - REFERENCES[game];
}

function useCounts({ functions }: Script): Map<VariableSymbol, number> {
  const uses = new Map<VariableSymbol, number>();
  for (const { body } of functions)
    eachExpression(body, (node) => node.kind === "variable" && uses.set(node.symbol, (uses.get(node.symbol) ?? 0) + 1));
  return uses;
}

/** The things that can do without a symbol, least used first. A family can as a whole, if its numbers follow each other. */
function spareThings(script: Script, numberOf: (thing: ScriptVariable) => number): ScriptVariable[][] {
  const [uses, families] = [useCounts(script), familiesIn(script)];
  const heard = new Set(script.handlers.map(({ subject }) => subject));
  const things = script.variables.filter(({ symbol, fromLevel }) => fromLevel && isEntity(symbol.type));
  const indexed = new Set(families.flat());
  const single = things
    .filter(({ symbol }) => !indexed.has(symbol))
    .sort((a, b) => (uses.get(a.symbol) ?? 0) - (uses.get(b.symbol) ?? 0));
  const runs = families
    .map((members) => things.filter(({ symbol }) => members.includes(symbol)))
    .filter((members) => members.map(numberOf).every((number, index, [first = 0]) => number === first + index));
  return [...single.map((thing) => [thing]), ...runs].filter((group) => !group.some(({ symbol }) => heard.has(symbol)));
}

/** Writes so many of the things that the cog does not listen to as their numbers in the room. */
export function byNumber(script: Script, count: number, numberOf: (thing: ScriptVariable) => number): Script {
  const [things, kept] = [[] as ScriptVariable[], new Set<VariableSymbol>()];
  for (const group of spareThings(script, numberOf)) if (things.length < count) things.push(...group);
  const numbers = new Map(things.map((thing) => [thing.symbol, literal(numberOf(thing), INT, thing.span)]));
  for (const { body } of script.functions)
    eachExpression(
      body,
      (node) => node.kind === "assign" && node.target.kind === "variable" && kept.add(node.target.symbol),
    );
  const variables = script.variables.flatMap((declaration) => {
    const value = numbers.get(declaration.symbol);
    if (!value) return declaration;
    return kept.has(declaration.symbol) ? { ...declaration, value, fromLevel: false } : [];
  });
  const inPlace = (node: Expression): Expression => {
    const [index, first] = nativeOf(node) === MEMBER ? operandsOf(node) : [];
    if (index && first?.kind === "literal") return binary("add", first, index, node.span);
    const value = node.kind === "variable" && !kept.has(node.symbol) ? numbers.get(node.symbol) : undefined;
    return value ? { ...value, span: node.span } : node;
  };
  const legend = things.map((thing) => `${numberOf(thing)}: ${thing.symbol.name}`);
  const title = "There are too few symbols for these things, so they go by their numbers in the room:";
  const header = [...script.header, ...(legend.length > 0 ? ["", title, ...legend] : [])];
  return mapFunctionBodies({ ...script, variables, header }, (body) => rewriteExpressions(body, inPlace));
}

/** Each occurrence of a string takes a slot, so one that recurs is put in a variable. */
export function sharingStrings(script: Script): Script {
  const assetNames = new Set<Expression>();
  const occurrences = new Map<unknown, Expression[]>();
  for (const { body } of script.functions) {
    eachExpression(body, (node) => {
      if (node.kind === "intrinsic" && nativeOf(node)?.template.startsWith("Load"))
        node.arguments.forEach((name) => assetNames.add(name));
      if (node.kind === "literal" && node.type.kind === "string" && !assetNames.has(node))
        occurrences.set(node.value, [...(occurrences.get(node.value) ?? []), node]);
    });
  }
  const holders = new Map<Expression, VariableSymbol>();
  const shared = [...occurrences.values()].flatMap((nodes): ScriptVariable[] => {
    const [value] = nodes;
    if (!value || nodes.length < WORTH_SHARING) return [];
    const symbol: VariableSymbol = { kind: "variable", name: "text", type: value.type, storage: "global" };
    for (const node of nodes) holders.set(node, symbol);
    return [{ kind: "variable", symbol, value, span: value.span }];
  });
  return mapFunctionBodies({ ...script, variables: [...script.variables, ...shared] }, (body) =>
    rewriteExpressions(body, (node) => {
      const holder = holders.get(node);
      return holder ? variable(holder, node.span) : node;
    }),
  );
}

/** The variables, least used first, whose symbols must go to free so many slots. There may not be enough. */
export function leastUsed(script: Script, wanted: number): Set<VariableSymbol> {
  const [{ variables, handlers, onAlarm }, uses] = [script, useCounts(script)];
  const given = new Set([...handlers.map(({ symbol }) => symbol), onAlarm].flatMap((entry) => entry?.parameters ?? []));
  // A verb takes a string only from a symbol.
  const candidates = variables
    .filter(({ symbol, fromLevel }) => !fromLevel && !given.has(symbol) && symbol.type.kind !== "string")
    .map(({ symbol }) => ({ symbol, slots: isLong(symbol) ? 1 : lengthOf(symbol), count: uses.get(symbol) ?? 0 }))
    .sort((a, b) => a.count / a.slots - b.count / b.slots);
  let freed = 0;
  return new Set(candidates.filter(({ slots }) => (freed += slots) - slots < wanted).map(({ symbol }) => symbol));
}
