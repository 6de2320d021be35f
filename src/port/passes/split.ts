import { binary, evaluate, literal, variable, when } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, rewriteStatements } from "../../ir/traverse.js";
import { INT } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { Methods } from "../methods.js";
import { mapFunctionBodies, type Body, type Script, type ScriptVariable } from "../script.js";
import { startThread } from "../values.js";
import { useOf } from "../waits/rules.js";
import { calleeOf, withoutUnused } from "./call-graph.js";
import { newFunction, newGlobal } from "./locals.js";
import { partsOf } from "./partition.js";

/**
 * Spreads a script that is too large for its target over several. The first keeps every handler, and has the others run
 * what has moved to them by the target's rule `tellPart`. `written` is the script with its rules written out.
 */
export function split(script: Script, written: Script, methods: Methods): [Script, ...Script[]] {
  const span = script.functions[0]?.span;
  const { capacity } = methods.target;
  const moved = span && capacity ? partsOf(written, capacity) : [];
  if (!span || moved.length === 0) return [script];

  const links = moved.map((_, index): ScriptVariable => {
    const declaration = newGlobal(`part${index + 2}`, INT, span);
    return { ...declaration, value: literal(index, INT, span), isGlue: false, fromLevel: true, isPart: true };
  });
  const telling = (symbol: FunctionSymbol | undefined, at: Span): Expression | undefined => {
    const index = moved.findIndex((roots) => symbol && roots.includes(symbol));
    const [link, roots] = [links[index], moved[index]];
    if (!symbol || !link || !roots) return undefined;
    return useOf("tellPart", [variable(link.symbol, at), literal(roots.indexOf(symbol) + 1, INT, at)], at, methods);
  };
  const { functions } = mapFunctionBodies(script, (body) =>
    rewriteStatements(body, (node) => {
      const told = node.kind === "evaluate" && telling(calleeOf(node.expression), node.span);
      return told ? { ...node, expression: told } : node;
    }),
  );
  const forwarders = script.handlers.map(({ symbol, span: at }) => {
    const told = telling(symbol, at);
    return told && newFunction({ name: symbol.name }, at, () => [evaluate(told)]);
  });
  const lead = withoutUnused({
    ...script,
    variables: [...script.variables, ...links],
    functions: [...functions, ...forwarders.flatMap((each) => each ?? [])],
    handlers: script.handlers.map((handler, index) => ({
      ...handler,
      symbol: forwarders[index]?.symbol ?? handler.symbol,
    })),
  });

  const parts = moved.map((roots, index) => partFor(script, roots, index + 2, span));
  const elsewhere = new Set(parts.flatMap(({ variables }) => variables));
  const used = usedIn(lead);
  return [
    { ...lead, variables: lead.variables.filter((each) => used.has(each.symbol) || !elsewhere.has(each)) },
    ...parts,
  ];
}

function partFor(script: Script, roots: readonly FunctionSymbol[], number: number, span: Span): Script {
  const head = { name: "run", parameters: [{ name: "routine", type: INT }] };
  const entry = newFunction(head, span, (routine = literal(0, INT, span)) =>
    roots.reduceRight((otherwise: Body, root, index): Body => {
      const test = binary("equal", routine, literal(index + 1, INT, span));
      return [when(test, [evaluate(startThread(root, [], span))], otherwise)];
    }, []),
  );
  const part = withoutUnused({
    ...script,
    name: `${script.name}_${number}`,
    header: [`Part ${number} of ${script.name}, which is too large for one script. That one tells it what to run.`],
    functions: [...script.functions, entry],
    handlers: [{ event: "message", name: "run", symbol: entry.symbol, span }],
  });
  const used = usedIn(part);
  return { ...part, variables: part.variables.filter(({ symbol }) => used.has(symbol)) };
}

function usedIn({ functions, handlers }: Script): Set<VariableSymbol | undefined> {
  const used = new Set(handlers.map(({ subject }) => subject));
  const given = handlers.flatMap(({ context = [] }) => context.map(evaluate));
  for (const body of [given, ...functions.map((owner) => owner.body)])
    eachExpression(body, (node) => node.kind === "variable" && used.add(node.symbol));
  return used;
}
