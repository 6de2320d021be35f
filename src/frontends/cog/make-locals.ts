import { local, variable, zeroOf } from "../../ir/build.js";
import type { ClassMember, FunctionDeclaration, VariableDeclaration } from "../../ir/declarations.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { eachExpression, rewriteExpressions } from "../../ir/traverse.js";
import { carryingFields } from "./carrying-fields.js";

export const UNDECLARED = "Used in the code, but not declared.";

/** COG has only symbols. This makes a local of each that every method assigns for itself, unless it is `visible`. */
export function makeLocals(members: readonly ClassMember[], visible: ReadonlySet<VariableSymbol>): ClassMember[] {
  const methods = members.filter((member) => member.kind === "function");
  const [carrying, read] = [carryingFields(methods), readFields(methods)];
  const moved = new Map<VariableSymbol, VariableDeclaration>();
  for (const member of members) {
    if (member.kind !== "variable" || !member.private) continue;
    const { symbol, value } = member;
    const loadsNothing = value?.kind === "literal" || value?.kind === "vector";
    if (loadsNothing && read.has(symbol) && !carrying.has(symbol) && !visible.has(symbol)) moved.set(symbol, member);
  }

  // What stood above a symbol may head those after it too.
  let heading: VariableDeclaration["comments"];
  return members.flatMap((member): ClassMember[] => {
    if (member.kind === "function") return [withLocals(member, moved)];
    const isSymbol = member.kind === "variable" && !member.aliases;
    const above = heading?.leading?.filter((line) => isSymbol || line !== UNDECLARED) ?? [];
    const leading = [...above, ...(member.comments?.leading ?? [])];
    const comments = { ...heading, ...member.comments, leading };
    const isMoved = member.kind === "variable" && moved.has(member.symbol);
    heading = isMoved ? { leading, ...(comments.spaced && { spaced: true }) } : undefined;
    return isMoved ? [] : [{ ...member, comments }];
  });
}

function readFields(methods: readonly FunctionDeclaration[]): Set<VariableSymbol> {
  const [read, targets] = [new Set<VariableSymbol>(), new Set<Expression>()];
  for (const { body = [] } of methods) {
    eachExpression(body, (node) => {
      if (node.kind === "assign") targets.add(node.target);
      if (node.kind === "member" && !targets.has(node)) read.add(node.symbol);
    });
  }
  return read;
}

function withLocals(
  method: FunctionDeclaration,
  moved: ReadonlyMap<VariableSymbol, VariableDeclaration>,
): FunctionDeclaration {
  const locals = new Map<VariableDeclaration, VariableSymbol>();
  const body = rewriteExpressions(method.body ?? [], (node) => {
    const field = node.kind === "member" && moved.get(node.symbol);
    if (!field) return node;
    const symbol = locals.get(field) ?? local(field.symbol.name, field.symbol.type);
    locals.set(field, symbol);
    return variable(symbol, node.span);
  });
  const declared = [...locals].map(([{ comments }, symbol]): Statement => {
    const [{ span }, trailing] = [method, comments?.trailing];
    return {
      kind: "declare",
      symbol,
      value: zeroOf(symbol.type, span),
      span,
      ...(trailing && { comments: { trailing } }),
    };
  });
  return { ...method, body: [...declared, ...body] };
}
