import { call, evaluate, variable } from "../../ir/build.js";
import type { FunctionDeclaration } from "../../ir/declarations.js";
import { canComplete, jumpsTo } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { Comments, Statement } from "../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { eachExpression } from "../../ir/traverse.js";
import { sameType, typeName, type Type } from "../../ir/types.js";
import { childAt, childOf } from "../../parse/syntax-tree.js";
import type { Span } from "../../source/source-file.js";
import { tidyLines } from "../comments.js";
import { checkNameIsFree, spanAt, textAt, type Context, type Routine } from "./context.js";
import { actsOutside } from "./evaluation-order.js";
import { parameter } from "./inference.js";
import { lowerBlock } from "./lower-statements.js";
import { functionType } from "./module-builder.js";
import { refuse } from "./reporter.js";
import { findMember, type FunctionEntry, type Scope } from "./scope.js";
import type { Node } from "./syntax.js";
import { typeAt, valueTypeAt } from "./type-names.js";

type Signature = Pick<FunctionSymbol, "parameters" | "result">;

const ENTRY_POINT = /^(?:main|\w+_main)$/;

export function parametersAt(context: Context, list: Node): VariableSymbol[] {
  return list.children.map((node) =>
    parameter(textAt(context, childAt(node, 1)), valueTypeAt(context, childAt(node, 0))),
  );
}

function signatureKey({ parameters, result }: Signature): string {
  return [result, ...parameters.map(({ type }) => type)].map(typeName).join();
}

/** The scope that `a::b` defines `b` in. */
function homeOf(context: Context, path: Node): Scope {
  if (path.children.length === 1) return context.scope;
  const [name, span] = [textAt(context, childAt(path, 0)), spanAt(context, path)];
  const outer = context.scope.find(name);
  if (path.children.length > 2)
    refuse("syntax", span, "a definition takes one `::` at most; put it inside the namespace");
  return outer?.kind === "namespace" || outer?.kind === "object"
    ? outer.scope
    : refuse("unknown-name", span, `there is no object or namespace named \`${name}\``);
}

/** A prototype or a definition, of a function or a method. */
export function lowerFunction(context: Context, node: Node): void {
  const [path, body] = [childAt(node, 1), childOf(node, "Body")];
  const comments = context.comments.around(node.start, body?.start ?? node.end);
  const [name, span, home] = [textAt(context, childAt(path, -1)), spanAt(context, path), homeOf(context, path)];
  const signature = { parameters: parametersAt(context, childAt(node, 2)), result: typeAt(context, childAt(node, 0)) };

  const earlier = home.find(name);
  const isOwn = home.names.has(name);
  const isSame =
    earlier?.kind === "function" && (isOwn || !home.owner) && signatureKey(earlier.symbol) === signatureKey(signature);
  const completes = isSame && !earlier.defined;
  if (earlier && !completes) {
    if (isOwn && earlier.kind === "function" && (body || !isSame)) {
      refuse(
        "redeclared",
        span,
        isSame
          ? `\`${name}\` has a body already`
          : `\`${name}\` is declared above with other parameters or another result`,
      );
    }
    checkNameIsFree({ ...context, scope: home }, name, span);
    if (isOwn && isSame) return;
  }
  const entry = completes
    ? earlier
    : declare({ ...context, scope: home }, name, signature, span, body ? undefined : comments);
  if (body) define(context, entry, signature, body, { span, comments: merged(entry.comments, comments) });
}

function merged(prototype: Comments | undefined, own: Comments | undefined): Comments | undefined {
  const above = [...(prototype?.leading ?? []), ...(prototype?.trailing ? [prototype.trailing] : [])];
  return above.length > 0 ? { ...own, leading: tidyLines([...above, "", ...(own?.leading ?? [])]) } : own;
}

function declare(
  context: Context,
  name: string,
  signature: Signature,
  span: Span,
  comments: Comments | undefined,
): FunctionEntry {
  const { program, module, scope } = context;
  const { owner } = scope;
  const fullName = scope.prefix + name;
  const key = `${owner?.name ?? ""} ${name} ${signatureKey(signature)}`;
  const namesake = program.signatures.find(key);
  const parameters = (namesake?.kind === "function" ? namesake.symbol : signature).parameters.map((each) =>
    parameter(each.name, each.type),
  );
  const inherited = findMember(owner?.parent, name);
  const overrides =
    inherited?.kind === "function" && signatureKey(inherited.symbol) === signatureKey(signature)
      ? inherited.symbol
      : undefined;
  const symbol = module.intern<FunctionSymbol>(`${span.start} ${fullName}`, {
    kind: "function",
    parameters,
    result: signature.result,
    ...(owner
      ? { name: overrides?.name ?? owner.memberNames.claim(name), storage: "method" }
      : { name, storage: "global", module: module.id }),
    ...(overrides && { overrides }),
  });
  const entry: FunctionEntry = { kind: "function", symbol, fullName, span, scope, comments, defined: false };
  scope.define(name, entry);
  if (!namesake) program.signatures.define(key, entry);
  program.functions.set(symbol, entry);
  program.reserve("functions", 1, span);
  program.reserve("bytes", owner ? 0 : 4, span);
  program.atEnd.push(() => {
    if (entry.defined) return;
    program.reporter.strict("missing-body", span, `\`${fullName}\` is declared but never given a body`);
    entry.defined = true;
    place(context, entry, { kind: "function", symbol, body: [], span, comments });
  });
  return entry;
}

function place({ module }: Context, { fullName, scope }: FunctionEntry, declaration: FunctionDeclaration): void {
  const { symbol, span } = declaration;
  if (symbol.storage === "method") return void scope.owner?.members.push(declaration);
  // A function lives where its body is, which may not be where its prototype was.
  Object.assign(symbol, { module: module.id });
  module.add(declaration, fullName);
  module.register(fullName, { kind: "functionValue", symbol, type: functionType(symbol), span });
}

function define(
  context: Context,
  entry: FunctionEntry,
  written: Signature,
  node: Node,
  head: Pick<FunctionDeclaration, "span" | "comments">,
): void {
  const { program, module } = context;
  const { symbol, fullName } = entry;
  const { owner } = entry.scope;
  const name = fullName.slice(entry.scope.prefix.length);
  const selfType: Type | undefined = owner && { kind: "object", symbol: owner.symbol, present: true };
  // A method whose class is in another module becomes a function here, which the method calls.
  const selfParameter = selfType && owner?.module !== module ? parameter("self", selfType) : undefined;
  const self =
    selfType &&
    ((span: Span): Expression =>
      selfParameter ? variable(selfParameter, span) : { kind: "self", type: selfType, span });
  const chained = /^(?:init|destroy)$/i.test(name) ? findMember(owner?.parent, name.toLowerCase()) : undefined;
  const parents = chained?.kind === "function" && chained.symbol.parameters.length === 0 ? chained.symbol : undefined;
  const exit = parents && /^destroy$/i.test(name) ? { name: "destroy" } : undefined;
  const routine: Routine = { entry, owner, self, locals: [], exit };
  const inside = { ...context, scope: entry.scope.inner("function", name), routine };
  defineParameters(inside, symbol.parameters, written.parameters, head.span);
  entry.defined = true;

  const { span } = head;
  let body = withResult(inside, lowerBlock(inside, node), span);
  if (parents && self) {
    const boundTo = selfParameter ? owner?.parent?.symbol : "super";
    const inherited = evaluate({ ...call(parents, [], span, self(span)), ...(boundTo && { boundTo }) });
    if (exit && jumpsTo(body, "break", exit)) body = [{ kind: "block", label: exit, body, span }];
    body = exit ? [...body, inherited] : [inherited, ...body];
  }
  body = [...routine.locals, ...body];
  let isQuiet = !owner;
  if (isQuiet) eachExpression(body, (part) => (isQuiet &&= !actsOutside(program, part)));
  if (isQuiet) program.quiet.add(symbol);

  const isEntry = owner
    ? name === "init" || name === "destroy"
    : name === "main" || (ENTRY_POINT.test(name) && module.script.path.endsWith(`/${name}.script`));
  const handles = isEntry && symbol.parameters.length === 0 ? name : undefined;
  if (!owner || !selfParameter) return place(context, entry, { kind: "function", symbol, body, handles, ...head });
  const outside = module.intern<FunctionSymbol>(`${span.start} body`, {
    kind: "function",
    name: `${owner.name}_${name}`,
    parameters: [selfParameter, ...symbol.parameters],
    result: symbol.result,
    storage: "global",
    module: module.id,
  });
  place(context, entry, { kind: "function", symbol: outside, body, ...head });
  program.functions.set(outside, entry);
  owner.module.looksAhead = true;
  const args = [
    { kind: "self", type: selfParameter.type, span } as const,
    ...symbol.parameters.map((each) => variable(each, span)),
  ];
  const value = call(outside, args, span);
  owner.members.push({
    kind: "function",
    symbol,
    handles,
    span,
    body: [symbol.result.kind === "void" ? evaluate(value) : { kind: "return", value, span }],
  });
}

/** The names of the first declaration hold. Those that the body's own head gives are understood, but not by the game. */
function defineParameters(
  context: Context,
  inForce: readonly VariableSymbol[],
  written: readonly VariableSymbol[],
  span: Span,
): void {
  for (const symbol of inForce) {
    checkNameIsFree(context, symbol.name, span);
    context.scope.defineVariable(symbol.name, symbol);
  }
  inForce.forEach((symbol, index) => {
    const name = written[index]?.name ?? symbol.name;
    if (name === symbol.name) return;
    const { reporter } = context.program;
    reporter.warning(
      "parameter-renamed",
      span,
      `the game knows the parameter \`${name}\` as \`${symbol.name}\`, its name in an earlier declaration`,
    );
    const isFree = !context.scope.find(name) && !findMember(context.routine?.owner, name);
    if (isFree && !reporter.checks) context.scope.defineVariable(name, symbol);
  });
}

/** A function that runs off its end gives what the latest call gave. That is known only if the call is its last act. */
function withResult({ program, routine }: Context, body: Statement[], span: Span): Statement[] {
  const result = routine?.entry.symbol.result;
  if (!result || result.kind === "void" || !canComplete(body)) return body;
  const last = body.at(-1);
  if (
    last?.kind === "evaluate" &&
    (last.expression.kind === "call" || last.expression.kind === "intrinsic") &&
    sameType(last.expression.type, result)
  ) {
    return body.with(-1, { kind: "return", value: last.expression, span: last.span, comments: last.comments });
  }
  program.reporter.warning(
    "missing-return",
    span,
    "this function can end without `return`; the game then gives whatever was last returned, and the conversion zero",
  );
  return body;
}
