import { call } from "../../ir/build.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { eachStatement, eachSubexpression, expressionsOf, mapBodies } from "../../ir/traverse.js";
import { calleeOf } from "../passes/call-graph.js";
import { mapFunctionBodies, type Body, type Script } from "../script.js";
import { codeOf } from "../simplify/control.js";

/** The statements after which a function does nothing more. */
export function lastStatements(body: Body, isAtEnd = true, found = new Set<Statement>()): Set<Statement> {
  const code = codeOf(body);
  code.forEach((node, index) => {
    const next = code[index + 1];
    const isLast = next ? next.kind === "return" && !next.value : isAtEnd;
    if (isLast) found.add(node);
    if (node.kind === "if") [node.then, node.otherwise].forEach((inner) => lastStatements(inner, isLast, found));
    if (node.kind === "loop" || node.kind === "block") lastStatements(node.body, false, found);
  });
  return found;
}

/** A thread that is started as the last act of another only carries on that one. Needs a linear script. */
export function withoutLastStarts(script: Script): Script {
  const last = new Set(script.functions.flatMap(({ body }) => [...lastStatements(body)]));
  const lastCallees = new Map<FunctionSymbol, FunctionSymbol[]>(script.functions.map(({ symbol }) => [symbol, []]));
  const followed = new Set<FunctionSymbol>();
  for (const { symbol, body } of script.functions)
    eachStatement(body, (node) =>
      expressionsOf(node).forEach((whole) =>
        eachSubexpression(whole, (part) => {
          if (part.kind !== "call") return;
          if (part === whole && node.kind === "evaluate" && last.has(node)) lastCallees.get(symbol)?.push(part.symbol);
          else followed.add(part.symbol);
        }),
      ),
    );
  for (const symbol of followed) lastCallees.get(symbol)?.forEach((callee) => followed.add(callee));

  const rewrite = (body: Body): Body =>
    body.map((node) => {
      const made = node.kind === "evaluate" && last.has(node) ? node.expression : undefined;
      const callee = made?.kind === "startThread" ? calleeOf(made) : undefined;
      if (!callee || made?.kind !== "startThread") return mapBodies(node, rewrite);
      return { ...node, kind: "evaluate", expression: call(callee, made.arguments, made.span) };
    });
  return mapFunctionBodies(script, (body, { symbol }) => (followed.has(symbol) ? body : rewrite(body)));
}
