import { ENTITY } from "../../../engines/doom3/intrinsics.js";
import { eventsOf } from "../../../engines/doom3/game-events.js";
import { local } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { FLOAT, type Type } from "../../../ir/types.js";
import { childAt, childOf, childrenOf } from "../../../parse/syntax-tree.js";
import { textOf, type Span } from "../../../source/source-file.js";
import { spanAt, textAt, type Context } from "../context.js";
import { lowerChain, resolve } from "../lower-names.js";
import { findMember, type Entry, type FunctionEntry, type ObjectEntry } from "../scope.js";
import type { Node } from "../syntax.js";
import { valueTypeAt } from "../type-names.js";
import type { Declarations } from "./declarations.js";

export interface Listener {
  /** Whether to read the body of a function. */
  enters(context: Context, body: Node): boolean;
  /** With the function's locals in scope. */
  leaves?(context: Context): void;
  meets?(span: Span, entry: Entry, declaration?: { readonly extent?: Span }): void;
}

/** What a chain of calls and fields gives: an entity, which may have a script object, or `sys`. */
export function receiverOf(
  context: Context,
  head: Node,
  links: readonly Node[],
): ObjectEntry | "entity" | "sys" | undefined {
  const { program } = context;
  if (links.length === 0 && head.rule === "Path" && resolve(context, head)?.kind === "sys") return "sys";
  const type = program.reporter.attempt(() => lowerChain(context, head, links, ENTITY))?.type;
  return type?.kind === "object" ? (program.objects.get(type.symbol) ?? "entity") : undefined;
}

/** Without the game's scripts, nothing has declared its events. */
export function eventNamed({ program }: Context, name: string): Entry | undefined {
  const declared = program.globals.find(name);
  if (declared?.kind === "event") return declared;
  const event = program.incomplete ? eventsOf(program.folder.game).get(name) : undefined;
  return event && { kind: "event", event };
}

/** Goes over definitions that the compiler has declared, and finds the entry of each name in them. */
export class Walker {
  readonly #declarations: Declarations;
  readonly #listener: Listener;

  constructor(declarations: Declarations, listener: Listener) {
    this.#declarations = declarations;
    this.#listener = listener;
  }

  definition(context: Context, node: Node): void {
    const { scope, program } = context;
    const extent = spanAt(context, node);
    for (const type of childrenOf(node, "type")) this.#meet(context, type, program.types.find(textAt(context, type)));
    if (node.rule === "Function") return this.#function(context, node, extent);
    const holders = node.rule === "Variables" ? childrenOf(node, "Declarator") : node.rule === "Empty" ? [] : [node];
    for (const holder of holders) {
      const name = childOf(holder, "name");
      const entry = name && (scope.names.get(textAt(context, name)) ?? scope.find(textAt(context, name)));
      if (!name || !entry) continue;
      this.#declare(context, name, entry, holders.length > 1 ? spanAt(context, holder) : extent);
      if (entry.kind !== "namespace" && entry.kind !== "object") continue;
      for (const inner of node.children.filter(({ rule }) => rule !== "name" && rule !== "type"))
        this.definition({ ...context, scope: entry.scope }, inner);
    }
  }

  /** A name that a macro has supplied stands nowhere in the text. */
  #spanOf(context: Context, name: Node): Span | undefined {
    const span = spanAt(context, name);
    return name.end > name.start && textOf(span) === textAt(context, name) ? span : undefined;
  }

  #meet(context: Context, name: Node, entry: Entry | undefined): void {
    const span = entry && this.#listener.meets && this.#spanOf(context, name);
    if (entry && span) this.#listener.meets?.(span, entry);
  }

  #declare(context: Context, name: Node, entry: Entry, extent?: Span, within?: Span, hasBody = false): void {
    const span = this.#spanOf(context, name);
    if (!span) return;
    const home = entry.kind === "function" ? entry.scope : context.scope;
    const owner = context.routine ? undefined : home.prefix.slice(0, -2) || undefined;
    this.#declarations.add(entry, { span, owner, within }, hasBody);
    this.#listener.meets?.(span, entry, extent ? { extent } : {});
  }

  #function(context: Context, node: Node, extent: Span): void {
    const [path, parameters, body] = [childAt(node, 1), childAt(node, 2).children, childOf(node, "Body")];
    const outer = path.children.length > 1 ? context.scope.find(textAt(context, childAt(path, 0))) : undefined;
    this.#meet(context, childAt(path, 0), outer);
    const home = outer?.kind === "namespace" || outer?.kind === "object" ? outer.scope : context.scope;
    const entry = home.find(textAt(context, childAt(path, -1)));
    for (const { children } of parameters)
      if (children[0]) this.#meet(context, children[0], context.program.types.find(textAt(context, children[0])));
    if (entry?.kind !== "function") return;
    const isFirst = this.#declarations.firstSpan(entry) === undefined;
    this.#declare(context, childAt(path, -1), entry, extent, undefined, body !== undefined);
    if (!body || !this.#listener.enters(context, body)) return;
    const inside = insideOf(context, entry);
    entry.symbol.parameters.forEach((symbol, index) => {
      const name = parameters[index]?.children[1];
      inside.scope.defineVariable(name ? textAt(context, name) : symbol.name, symbol);
      if (name) this.#declare(inside, name, { kind: "variable", symbol }, undefined, isFirst ? extent : undefined);
    });
    this.#code(inside, body, extent);
    this.#listener.leaves?.(inside);
  }

  #code(context: Context, node: Node, within: Span): void {
    const { scope, program } = context;
    const { children } = node;
    if (node.rule === "type") return this.#meet(context, node, program.types.find(textAt(context, node)));
    if (node.rule === "Path") {
      for (const [index, name] of children.entries()) {
        const entry = resolve(context, { ...node, children: children.slice(0, index + 1) });
        this.#meet(context, name, entry ?? eventNamed(context, textAt(context, name)));
      }
      return;
    }
    const type = node.rule === "Variables" && program.reporter.attempt(() => valueTypeAt(context, childAt(node, 0)));
    children.forEach((child, index) => {
      if (child.rule === "Declarator") {
        const name = textAt(context, childAt(child, 0));
        if (!scope.names.has(name)) scope.defineVariable(name, local(name, type || FLOAT));
        const entry = scope.names.get(name);
        if (entry) this.#declare(context, childAt(child, 0), entry, undefined, within);
      } else if (child.rule === "Select" && this.#listener.meets) {
        const name = textAt(context, childAt(child, 0));
        const receiver = receiverOf(context, childAt(node, 0), children.slice(1, index));
        const member = typeof receiver === "object" ? findMember(receiver, name) : undefined;
        this.#meet(context, childAt(child, 0), member ?? eventNamed(context, name));
      }
      this.#code(context, child, within);
    });
  }
}

function insideOf(context: Context, entry: FunctionEntry): Context {
  const { owner } = entry.scope;
  const type: Type | undefined = owner && { kind: "object", symbol: owner.symbol, present: true };
  const self = type && ((span: Span): Expression => ({ kind: "self", type, span }));
  const routine = { entry, owner, self, locals: [] };
  return { ...context, scope: entry.scope.inner("function", entry.symbol.name), routine };
}
