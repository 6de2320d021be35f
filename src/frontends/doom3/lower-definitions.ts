import { ENTITY_CLASS, ENTITY_MEMBERS } from "../../engines/doom3/intrinsics.js";
import { zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import { NameScope } from "../../ir/names.js";
import type { TypeSymbol, VariableSymbol } from "../../ir/symbols.js";
import { FLOAT, type Type } from "../../ir/types.js";
import { childAt, childOf, childrenOf } from "../../parse/syntax-tree.js";
import { CommentReader } from "../comments.js";
import { declareConstant } from "./constants.js";
import { checkNameIsFree, spanAt, textAt, type Context } from "./context.js";
import { described } from "./conversions.js";
import { constantKey } from "./folding.js";
import { lowerEvent } from "./lower-events.js";
import { lowerExpression, storable } from "./lower-expressions.js";
import { lowerFunction } from "./lower-functions.js";
import { TRUTH_MACROS } from "./macros.js";
import type { Program } from "./program.js";
import { refuse } from "./reporter.js";
import { lineage, type ObjectEntry } from "./scope.js";
import type { Define } from "./segment.js";
import { parseValue, type Node, type Parsed } from "./syntax.js";
import { objectAt, valueTypeAt } from "./type-names.js";

export function lowerSegment(program: Program, { segment, definitions, comments: ranges }: Parsed): void {
  const { source, script } = segment;
  const comments = new CommentReader(source, ranges);
  const topLevelNames = new Set<string>();
  const context = {
    program,
    segment,
    comments,
    module: program.moduleOf(script),
    scope: program.globals,
    topLevelNames,
  };
  const gather = (node: Node): void => {
    if (node.rule === "Namespace") node.children.forEach(gather);
    const named =
      node.rule === "Variables"
        ? node.children.slice(1)
        : node.rule === "Function"
          ? [childAt(node, 1)]
          : node.rule === "Object"
            ? [node]
            : [];
    for (const each of named) topLevelNames.add(textAt(context, childAt(each, 0)));
  };
  definitions.forEach(gather);

  // The comment at the top is the file's own if an empty line sets it off.
  const header =
    source.span(0).start === 0 &&
    ranges.find(({ end }) => !/^[ \t]*\n?[ \t]*\/[/*]/.test(source.text.slice(end, end + 80)));
  if (
    header &&
    /^\s*\/[/*]/.test(source.text) &&
    /^[ \t]*\n[ \t]*\n/.test(source.text.slice(header.end, header.end + 80))
  ) {
    context.module.header = comments.before(header.end);
  }
  const defines = segment.defines.toReversed();
  lowerDefinitions(context, definitions, source.text.length, defines, !segment.endsAtInclude);
}

/** `defines` are those not yet declared, last first. */
function lowerDefinitions(
  context: Context,
  nodes: readonly Node[],
  end: number,
  defines: Define[],
  keepsRest = true,
): void {
  const { program, comments, segment } = context;
  const declareUpTo = (offset: number, withComments: boolean): void => {
    for (let define; (define = defines.at(-1)) && define.offset < offset; defines.pop())
      lowerDefine(context, define, withComments);
  };
  for (const node of nodes) {
    declareUpTo(node.start, true);
    if (node.rule !== "Namespace") declareUpTo(node.end, false);
    program.reporter.attempt(() => {
      if (node.rule === "Namespace") lowerNamespace(context, node, defines);
      else if (node.rule === "Event") lowerEvent(context, node);
      else if (node.rule === "Object") lowerObject(context, node);
      else if (node.rule === "Function") lowerFunction(context, node);
      else if (node.rule === "Variables") lowerVariables(context, node);
    });
  }
  declareUpTo(end, true);
  if (keepsRest) context.module.remark(comments.around(end), segment.source.span(end));
}

function hasOnlyLiterals({ rule, children }: Node): boolean {
  return (
    rule !== "Path" &&
    rule !== "Entity" &&
    rule !== "AssignExp" &&
    rule !== "PostfixExp" &&
    children.every(hasOnlyLiterals)
  );
}

function lowerDefine(context: Context, { macro, offset, value: segment }: Define, withComments: boolean): void {
  const { reporter } = context.program;
  const comments = withComments ? context.comments.around(offset, offset + 1) : undefined;
  const node = TRUTH_MACROS.has(macro.name) ? undefined : parseValue(segment);
  // What is wrong with a macro is reported where it is used.
  const wasMuted = reporter.muted;
  reporter.muted = true;
  const value =
    node && hasOnlyLiterals(node)
      ? reporter.attempt(() => lowerExpression({ ...context, segment }, node, FLOAT))
      : undefined;
  reporter.muted = wasMuted;
  if (value && constantKey(value) !== undefined) declareConstant(context, macro, value, comments);
}

function lowerNamespace(context: Context, node: Node, defines: Define[]): void {
  const [nameNode, span] = [childAt(node, 0), spanAt(context, node)];
  const name = textAt(context, nameNode);
  context.module.remark(context.comments.around(node.start, nameNode.end), span);
  let entry = context.scope.find(name);
  if (entry?.kind !== "namespace") {
    checkNameIsFree(context, name, spanAt(context, nameNode));
    context.scope.define(name, (entry = { kind: "namespace", scope: context.scope.inner("namespace", name) }));
  }
  lowerDefinitions({ ...context, scope: entry.scope }, node.children.slice(1), node.end - 1, defines);
}

function lowerObject(context: Context, node: Node): void {
  const { program, scope } = context;
  const [nameNode, parentNode] = [childAt(node, 0), childOf(node, "type")];
  const [name, span] = [textAt(context, nameNode), spanAt(context, nameNode)];
  const comments = context.comments.around(node.start, (parentNode ?? nameNode).end);
  if (program.types.find(name)) refuse("redeclared", span, `there is already an object named \`${name}\``);
  const parent = parentNode && textAt(context, parentNode) !== "object" ? objectAt(context, parentNode) : undefined;
  // A class cannot extend one whose module is still loading, as that of an including file is.
  const module =
    parent && (parent.module.script.left ?? 0) > (context.module.script.left ?? 0) ? parent.module : context.module;
  const symbol = module.intern<TypeSymbol>(`object ${name}`, {
    kind: "type",
    name,
    module: module.id,
    parent: parent?.symbol ?? ENTITY_CLASS,
  });
  const inherited = lineage(parent).flatMap((each) =>
    [...each.scope.names.values()].flatMap((entry) => ("symbol" in entry ? entry.symbol.name : [])),
  );
  const memberNames = new NameScope([...ENTITY_MEMBERS, ...inherited]);
  const entry: ObjectEntry = {
    kind: "object",
    name,
    symbol,
    scope: scope.inner("object", name),
    parent,
    module,
    members: [],
    memberNames,
    span,
    inferred: false,
    bytes: parent?.bytes ?? 0,
  };
  entry.scope.owner = entry;
  scope.define(name, entry);
  program.types.define(name, entry);
  program.objects.set(symbol, entry);
  module.add({ kind: "class", symbol, members: entry.members, span, comments }, name);
  module.register(name, { kind: "typeValue", symbol, type: { kind: "class", symbol, present: true }, span });

  const inside = { ...context, scope: entry.scope };
  for (const member of node.children) {
    program.reporter.attempt(() => {
      if (member.rule === "Function") lowerFunction(inside, member);
      else if (member.rule === "Variables") lowerVariables(inside, member);
    });
  }
  if (entry.bytes === 0 && childOf(node, "Function")) {
    program.reporter.warning(
      "object-without-fields",
      span,
      `the game ignores calls to the methods of an object that has no fields; give \`${name}\` one`,
    );
  }
}

/** Globals, or the fields of an object. */
function lowerVariables(context: Context, node: Node): void {
  const { program, module, scope } = context;
  const { owner } = scope;
  const comments = context.comments.around(node.start, node.end);
  const type = valueTypeAt(context, childAt(node, 0));
  childrenOf(node, "Declarator").forEach((declarator, index) => {
    const [name, span, initial] = [
      textAt(context, childAt(declarator, 0)),
      spanAt(context, declarator),
      declarator.children[2],
    ];
    if (!owner) checkNameIsFree(context, name, span);
    else if (initial || index > 0)
      program.reporter.strict("field-form", span, "a field is declared alone and without a value; set it in `init`");
    const symbol = module.intern<VariableSymbol>(`${span.start} ${scope.prefix}${name}`, {
      kind: "variable",
      type,
      ...(owner
        ? { name: owner.memberNames.claim(name), storage: "field" }
        : { name, storage: "global", module: module.id }),
    });
    const value =
      (initial && program.reporter.attempt(() => initialValue(context, initial, type))) ?? zeroOf(type, span);
    const declaration = {
      kind: "variable",
      symbol,
      value,
      span,
      comments: index === 0 ? comments : undefined,
    } as const;
    scope.defineVariable(name, symbol);
    if (owner) {
      owner.members.push(declaration);
      owner.bytes += program.sizeOf(type);
    } else {
      module.add(declaration, scope.prefix + name);
      program.reserve(
        "bytes",
        (type.kind === "object" && program.objects.get(type.symbol)?.bytes) || program.sizeOf(type),
        span,
      );
    }
  });
}

function initialValue(context: Context, node: Node, type: Type): Expression {
  const { reporter } = context.program;
  const span = spanAt(context, node);
  if (node.rule === "Entity" && type.kind === "object") {
    if (textAt(context, node) !== "$null_entity")
      reporter.warning(
        "global-initialiser",
        span,
        "no entity exists yet, so this global starts as null; assign it in a function",
      );
    return zeroOf(type, span);
  }
  const message =
    type.kind === "bool"
      ? "a global boolean can have no first value; assign it in a function"
      : `the first value of a global must be one literal, here ${described(type)}`;
  if (!hasOnlyLiterals(node)) refuse("global-initialiser", span, message);
  const value = lowerExpression(context, node, type);
  const isLiteral =
    ["number", "vector", "Text"].includes(node.rule) || (node.rule === "Negative" && type.kind === "float");
  if (!isLiteral || value.type.kind !== type.kind) reporter.strict("global-initialiser", span, message);
  return storable(value, type, span);
}
