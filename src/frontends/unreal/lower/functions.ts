import { CALLS, CONVERSIONS, GENERIC } from "../../../engines/unreal/intrinsics.js";
import { assign, evaluate, literal, local, not, use, variable, when } from "../../../ir/build.js";
import type { FunctionDeclaration } from "../../../ir/declarations.js";
import { canComplete } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import { restructure } from "../../../ir/passes/restructure.js";
import type { Statement } from "../../../ir/statements.js";
import type { Label, VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import { STRING, typeName } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import type { CommentReader } from "../../comments.js";
import { Refusal } from "../../../source/refusal.js";
import { firstDeclaration, type FunctionEntity } from "../model/entities.js";
import { readVariables } from "../syntax/declarations.js";
import type { Node } from "../syntax/parse.js";
import { isNative } from "./calls.js";
import { lowerAs } from "./expressions.js";
import { withoutNeedlessGuards } from "./presence.js";
import { isUseOf, useAs, type Scope } from "./scope.js";
import { StatementLowerer, type BodyRules } from "./statements.js";
import { owned, zero } from "./values.js";
import { didYouMean } from "../../../source/suggest.js";
import { labelKey, labelsIn } from "./labels.js";

/** `scope` is that of the function. Without `comments` it is only declared: it does nothing, or asks the host. */
export function lowerFunction(
  scope: Scope,
  entity: FunctionEntity,
  span: Span,
  comments?: CommentReader,
): FunctionDeclaration {
  const { symbol, syntax } = entity;
  const heading =
    syntax && comments?.around(syntax.node.start, syntax.body ? headingEnd(scope, syntax.body) : syntax.node.end);
  const callsHost = isNative(entity);
  const defaults = new Map<VariableSymbol, Expression>();
  for (const { symbol: parameter, initial } of entity.parameters) {
    const none = (): Expression => zero(scope, parameter.type, span);
    // The host must be able to tell an argument that was left out.
    if (initial)
      defaults.set(
        parameter,
        scope.attempt(() => owned(lowerAs(scope, initial, parameter.type)), none),
      );
    else if (parameter.optional && !callsHost) defaults.set(parameter, none());
    scope.locals.set(parameter.name.toLowerCase(), parameter);
  }
  const script = comments && syntax?.body ? scriptBody(scope, entity, syntax.body, comments, span) : [];
  const first = firstDeclaration(entity);
  const handles = first.word === "event" || entity.word === "event" ? first.name : undefined;
  const body = callsHost
    ? [hostCall(scope, entity, span)]
    : [...script, ...(canComplete(script) ? leave(scope, entity, span, false) : [])];
  return { kind: "function", symbol, body, defaults, handles, span, comments: heading };
}

/** An empty body is how a class leaves a function to its subclasses. */
function checkReturns(
  { program, owner }: Scope,
  entity: FunctionEntity,
  script: readonly Statement[],
  span: Span,
): void {
  const { name, symbol, syntax } = entity;
  const hasCode = syntax?.body?.children.some(({ rule }) => !["Locals", "Empty", "Constant"].includes(rule));
  if (symbol.result.kind === "void" || !hasCode || owner.outline?.syntax?.file.damaged || !canComplete(script)) return;
  let isRefused = false;
  eachExpression(script, (node) => (isRefused ||= isUseOf(node, CALLS.untranslated)));
  if (isRefused || entity.modifiers.includes("native")) return;
  const message = `${name} can reach its end without a \`return\`, and then gives an empty ${typeName(symbol.result)}`;
  program.diagnostics.warning("missing-return", span, message);
}

function headingEnd(scope: Scope, body: Node): number {
  const before = scope.text({ start: Math.max(0, body.start - 300), end: body.start });
  return body.start - (/(?<=\))(?:\s|\/\/.*\n)*$/.exec(before)?.[0].length ?? 0);
}

/** A function that ends without `return` gives zero. */
function leave(scope: Scope, { symbol: { result } }: FunctionEntity, span: Span, always: boolean): Statement[] {
  if (result.kind === "void") return always ? [{ kind: "return", span }] : [];
  return [{ kind: "return", value: zero(scope, result, span), span }];
}

function hostCall(scope: Scope, { symbol, owner, name, item, word }: FunctionEntity, span: Span): Statement {
  const elements = symbol.parameters.map((parameter): Expression => {
    const value = variable(parameter, span);
    if (parameter.byReference) return { kind: "reference", target: value, type: value.type, span };
    return parameter.type.kind === "float" && !parameter.optional ? use(CONVERSIONS.round, [value], span) : value;
  });
  const { result, waits } = symbol;
  const key = literal(`${owner.name}.${word.endsWith("operator") ? symbol.name : name}`, STRING, span);
  const list: Expression = { kind: "array", elements, type: { kind: "array", element: GENERIC }, span };
  const otherwise = item || result.kind === "void" ? [] : [zero(scope, result, span)];
  const call = useAs(
    result,
    item ? CALLS.iteratorNative : waits ? CALLS.latentNative : CALLS.native,
    [scope.self(span), key, list, ...otherwise],
    span,
  );
  if (result.kind === "void") return evaluate(call);
  return { kind: "return", value: result.kind === "float" ? use(CONVERSIONS.round, [call], span) : call, span };
}

function localLists(node: Node): Node[] {
  if (node.rule === "Locals") return [node];
  return node.rule === "Simple" ? [] : node.children.flatMap(localLists);
}

/** Declares the variables of one `local`. */
export function declareLocals(scope: Scope, list: Node, comments?: CommentReader): Statement[] {
  const file = scope.owner.outline?.syntax?.file;
  const around = comments?.around(list.start, list.end);
  return (file ? readVariables(file, list) : []).flatMap((syntax, index): Statement[] => {
    const span = scope.span(syntax.nameNode);
    const key = syntax.name.toLowerCase();
    if (scope.locals.has(key)) {
      scope.program.diagnostics.error("duplicate", span, `${syntax.name} is already declared in this function`);
      return [];
    }
    const symbol = local(syntax.name, scope.program.types.ofVariable(scope.owner, syntax));
    scope.locals.set(key, symbol);
    return [
      {
        kind: "declare",
        symbol,
        value: zero(scope, symbol.type, span),
        span,
        comments: index === 0 ? around : undefined,
      },
    ];
  });
}

function scriptBody(
  scope: Scope,
  entity: FunctionEntity,
  block: Node,
  comments: CommentReader,
  whole: Span,
): readonly Statement[] {
  const span = scope.span(block);
  const firstStatement = block.children.findIndex(
    ({ rule }) => rule !== "Locals" && rule !== "Empty" && rule !== "Constant",
  );
  const code = firstStatement < 0 ? [] : block.children.slice(firstStatement);
  const declarations = [
    ...block.children
      .slice(0, block.children.length - code.length)
      .flatMap(localLists)
      .flatMap((list) => declareLocals(scope, list, comments)),
    ...(/\blocal\s/i.test(scope.text({ start: code[0]?.start ?? block.end, end: block.end })) ? code : [])
      .flatMap(localLists)
      .flatMap((list) => declareLocals(scope, list)),
  ];
  // Where only the overridden function says `out`, the caller's variable must stay as it is.
  for (const { symbol, out } of entity.parameters) {
    if (!symbol.byReference || out) continue;
    const copy = local(symbol.name, symbol.type);
    scope.locals.set(symbol.name.toLowerCase(), copy);
    declarations.push({ kind: "declare", symbol: copy, value: owned(variable(symbol, span)), span });
  }
  const statements = new StatementLowerer(scope, comments, jumpsWithin(scope, block)).list(code, block.end);
  // Once its jumps are blocks and flags, it is no longer plain to see where a function ends.
  if (scope.program.isStrict) checkReturns(scope, entity, statements, whole);
  const copies = entity.symbol.parameters
    .filter((parameter) => scope.changed.has(parameter) && !parameter.byReference)
    .map((parameter) => evaluate(assign(variable(parameter, span), owned(variable(parameter, span)))));
  const body = withoutNeedlessGuards(restructure([...declarations, ...copies, ...statements]));
  if (!entity.modifiers.includes("singular") || scope.isStatic) return body;
  const self = scope.self(span);
  const skip = when(not(use(CALLS.enterSingular, [self], span)), leave(scope, entity, span, true));
  return [skip, { kind: "try", body, handler: [], cleanup: [evaluate(use(CALLS.leaveSingular, [self], span))], span }];
}

/** The labels that a `goto` can reach: those that are in the same `foreach` as it is, or like it in none. */
function withinReach(block: Node, jump: Node): Node[] {
  const parts = (node: Node): Node[] =>
    node.children.flatMap((child) => (child.rule === "Label" || child.rule === "ForEach" ? [child] : parts(child)));
  const found = parts(block);
  const loop = found.find(({ rule, start, end }) => rule === "ForEach" && start <= jump.start && jump.end <= end);
  return loop ? withinReach(loop, jump) : found.filter(({ rule }) => rule === "Label");
}

function jumpsWithin(scope: Scope, block: Node): BodyRules {
  let labels: Map<string, Label> | undefined;
  const placed = new Set<Label>();
  const find = (node: Node): Label => {
    const label = (labels ??= labelsIn(scope, block.children)).get(labelKey(scope, node));
    if (label) return label;
    const hint = didYouMean(
      labelKey(scope, node),
      [...labels.values()].map(({ name }) => name),
    );
    throw new Refusal("unknown-label", scope.span(node), `this function has no label ${scope.text(node)}${hint}`);
  };
  return {
    label(node) {
      const label = find(node);
      if (placed.has(label))
        throw new Refusal("duplicate", scope.span(node), `the label ${label.name} is already used`);
      placed.add(label);
      return { kind: "label", label, span: scope.span(node) };
    },
    goto(node, span) {
      const target = find(node);
      if (scope.program.isStrict && labelsIn(scope, withinReach(block, node)).get(labelKey(scope, node)) === undefined)
        scope.program.strictly("unknown-label", span, "`goto` cannot enter or leave a `foreach`");
      return [{ kind: "goto", target, span }];
    },
  };
}
