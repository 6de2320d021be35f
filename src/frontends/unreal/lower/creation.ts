import { OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { literal } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { STRING, typeName, type Type } from "../../../ir/types.js";
import { childAt, childrenOf } from "../../../parse/syntax-tree.js";
import { Refusal } from "../../../source/refusal.js";
import type { Node } from "../syntax/parse.js";
import { argumentNodes, lowerArguments } from "./arguments.js";
import { callWith } from "./calls.js";
import { lowerAs } from "./expressions.js";
import { findFunction } from "./names.js";
import { constructed, constructorOf } from "./overloads.js";
import { useAs, type Scope } from "./scope.js";
import { partsOf } from "./settings.js";
import { owned, zero } from "./values.js";

/** Whether the arguments that end what follows `new` are its own, and not those of a call or a cast. */
function hasOwnArguments(scope: Scope, subject: Node): boolean {
  const { program, owner, locals } = scope;
  const last = subject.children.at(-1);
  if (last?.rule !== "Arguments") return false;
  const before = scope.text({ start: subject.start, end: last.start }).trim().toLowerCase();
  if (before === "class") return program.dialect === "ue3" || argumentNodes(last).length === 0;
  const isVariable = (locals.has(before) || program.member(owner, "fields", before)) && !findFunction(scope, before);
  return Boolean(isVariable) || /(?:['\])]|\b(?!get)\w*class)$/.test(before);
}

/** `new(Outer, Name) Class(...)`. The last arguments are UE3's template, or before that a constructor's. */
export function lowerNew(scope: Scope, node: Node): Expression {
  const { program } = scope;
  const span = scope.span(node);
  const root = program.engineClass("Object");
  const [outer, name] = node.children.length > 1 ? argumentNodes(childAt(node, 0)) : [];
  const written = childAt(node, -1);
  const hasArguments = hasOwnArguments(scope, written);
  const args = hasArguments ? argumentNodes(childAt(written, -1)) : [];
  const subject = hasArguments ? { ...written, children: written.children.slice(0, -1) } : written;
  const kind = lowerAs(scope, subject, { kind: "class", symbol: root.symbol });
  const made = program.classOf(kind.type) ?? root;
  const isUe3 = program.dialect === "ue3";
  const construct = isUe3 ? undefined : constructorOf(scope, made, args, span);
  const isNative = construct?.modifiers.includes("native") === true;
  // Where there are constructors, `new` spawns an actor, and Actor's own take the arguments of `Spawn`.
  const isActor = construct?.syntax && program.isChildOf(made, program.engineClass("Actor"));
  const spawn = isActor && !scope.isStatic ? findFunction(scope, "spawn") : undefined;
  if (isActor && !spawn)
    program.diagnostics.warning(
      "constructor",
      span,
      "outside an actor, the converted `new` puts no actor in the level",
    );
  if (!isActor) program.inference.evidence.isNoActor(made);
  const optional = (part: Node | undefined, type: Type): Expression =>
    part ? lowerAs(scope, part, type, { coerce: true }) : literal(undefined, type, span);
  const template = optional(isUe3 ? args[0] : undefined, root.type);
  const object = spawn
    ? callWith(scope, spawn, lowerArguments(scope, spawn, [subject, ...(isNative ? args : [])], span), span)
    : useAs(made.type, OBJECTS.create, [kind, optional(outer, root.type), optional(name, STRING), template], span);
  const doesNothing = construct?.syntax && !construct.syntax.body && (isNative ? spawn : kind.kind === "typeValue");
  return !construct || doesNothing ? object : constructed(scope, object, construct, args);
}

/** Unreal 227's `Construct<vector>(1, 2, 3)` or `Construct<vector>(Z = 3)`. */
export function lowerConstruct(scope: Scope, node: Node): Expression {
  const span = scope.span(node);
  const type = scope.program.types.resolve(scope.owner, childAt(node, 0));
  const parts = partsOf(scope, type);
  if (!parts) throw new Refusal("type-mismatch", span, `Construct makes a struct, and ${typeName(type)} is none`);
  const given = new Map<string, Expression>();
  childrenOf(node, "Clause").forEach(({ children: [item] }, index) => {
    if (!item) return;
    const key = item.rule === "ActionExp" ? scope.text(childAt(item, 0)) : undefined;
    const part = key ? parts.find(({ name }) => name.toLowerCase() === key.toLowerCase()) : parts[index];
    if (!part)
      throw new Refusal("unknown-name", scope.span(item), `${typeName(type)} has no member ${key ?? index + 1}`);
    given.set(part.name, owned(lowerAs(scope, key ? childAt(item, 1) : item, part.type)));
  });
  const entries = parts.map((part) => ({
    key: part.name,
    value: given.get(part.name) ?? zero(scope, part.type, span),
  }));
  return type.kind === "vector"
    ? { kind: "vector", elements: entries.map(({ value }) => value), type, span }
    : { kind: "record", entries, type, span };
}
