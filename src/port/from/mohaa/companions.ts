import type { FunctionDeclaration } from "../../../ir/declarations.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { calleesOf } from "../../passes/call-graph.js";

/** The same for every script of a mod, so it is worked out once. */
const CALLEES = new WeakMap<FunctionDeclaration, ReadonlySet<FunctionSymbol>>();

function started(declaration: FunctionDeclaration): ReadonlySet<FunctionSymbol> {
  const callees = CALLEES.get(declaration) ?? calleesOf({ body: declaration.body ?? [] }, ["call", "functionValue"]);
  CALLEES.set(declaration, callees);
  return callees;
}

/** The labels of other files that come along with a script's own: the smallest first, each with all that it reaches. */
export function companionsOf(
  own: readonly FunctionDeclaration[],
  declarations: ReadonlyMap<FunctionSymbol, FunctionDeclaration>,
  room: number,
): Set<FunctionDeclaration> {
  const home = new Set(own);
  const foreignCallees = (caller: FunctionDeclaration): FunctionDeclaration[] =>
    [...started(caller)].flatMap((symbol) => declarations.get(symbol) ?? []).filter((each) => !home.has(each));
  const sizeOf = (labels: Iterable<FunctionDeclaration>): number =>
    [...labels].reduce((sum, { span, body }) => sum + (body?.at(-1)?.span ?? span).end - span.start, 0);

  const groups = [...new Set(own.flatMap(foreignCallees))].map((first) => {
    const labels = new Set([first]);
    for (const label of labels) for (const callee of foreignCallees(label)) labels.add(callee);
    return { labels: [...labels], size: sizeOf(labels) };
  });
  const taken = new Set<FunctionDeclaration>();
  let left = room;
  for (const { labels } of groups.sort((a, b) => a.size - b.size)) {
    const size = sizeOf(labels.filter((label) => !taken.has(label)));
    if (size >= left) continue;
    left -= size;
    for (const label of labels) taken.add(label);
  }
  return taken;
}
