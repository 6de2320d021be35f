import { childAt, childOf, childrenOf } from "../../../parse/syntax-tree.js";
import { textOf, type SourceFile, type Span } from "../../../source/source-file.js";
import { fileDefinition, type Definition, type Insight, type InsightRequest, type Mention } from "../../insight.js";
import { lower } from "../lower/expressions.js";
import { findFunction } from "../lower/names.js";
import { Scope, type Session } from "../lower/scope.js";
import type { ClassEntity, FunctionEntity, StateEntity } from "../model/entities.js";
import type { MemberSyntax } from "../syntax/declarations.js";
import type { Node } from "../syntax/parse.js";
import { settingsIn } from "./defaults.js";
import { Definitions, localDefinition, macroDefinition, type Entity } from "./definitions.js";
import { classesWith, declareVariables, sessionFor, tryTo } from "./session.js";

const EXPRESSIONS: ReadonlySet<string> = new Set(["name", "PostfixExp", "IteratorExp", "ChainExp", "PrefixExp", "Exp"]);
const NAMES_CLASSES = /(?<=\bwithin\s+)\w+|(?<=\b(?:dependson|implements)\s*\()[^)]*/gi;
const TAKES_STATE = /\b(?:GotoState|PushState|IsInState)\s*\(\s*$/i;

/** Where a name stands in a span: at its end or, in the use of a macro, among the arguments. */
function placesOf(name: string, span: Span): Span[] {
  const { file, start, end } = span;
  const [text, key] = [textOf(span).toLowerCase(), name.toLowerCase()];
  if (!text.startsWith("`"))
    return text.endsWith(key) && !/\w/.test(text.at(-key.length - 1) ?? "") ? [file.span(end - key.length, end)] : [];
  return [...text.matchAll(/"(?:\\.|[^"\\])*"|`?\w+/g)]
    .filter(([word]) => word === key)
    .map(({ index }) => file.span(start + index, start + index + key.length));
}

/** The compiler's own lowering says what each member means. The rest is read off the declarations. */
class Recorder {
  readonly session: Session;
  readonly #found = new Map<SourceFile, Map<number, Mention[]>>();
  readonly #definitions: Definitions;
  readonly #isWanted: (code: string) => boolean;

  constructor(request: InsightRequest, isWanted: (code: string) => boolean) {
    this.session = sessionFor(request, (entity, span) => this.#use(span, entity));
    this.#definitions = new Definitions(request, this.session.program);
    this.#isWanted = isWanted;
  }

  mentionsIn(file: SourceFile): Mention[] {
    return [...(this.#found.get(file)?.values() ?? [])].flat();
  }

  class(owner: ClassEntity): void {
    const { program } = this.session;
    const { syntax } = program.outline(owner);
    if (!syntax) return;
    const scope = new Scope(this.session, owner);
    const { nameNode, node, file } = syntax;
    this.#declare(scope, owner, nameNode, { start: node.start, end: file.tree.end });
    for (const member of syntax.members) this.#member(scope, member);
    if (!this.#isWanted(file.source.text)) return;
    this.#code(scope, childOf(node, "Parent"));
    for (const { 0: list, index } of scope.text(node).matchAll(NAMES_CLASSES)) {
      for (const word of list.matchAll(/\w+/g)) {
        const start = node.start + index + word.index;
        this.#type(scope, { start, end: start + word[0].length });
      }
    }
  }

  /** The macros and includes, which the parser never sees. */
  directives({ source }: ClassEntity, file: SourceFile): void {
    const { sources } = this.session.program;
    const macros = source && file.text.includes("`") ? sources.headers.macrosOf(source) : undefined;
    const directives = /\/\/.*|\/\*[^]*?\*\/|[#`]include[ \t("]+([^\s")]+)|`(?:define[ \t]+|\{)?(\w+)/gi;
    for (const { 0: all, 1: path, 2: name, index } of file.text.matchAll(directives)) {
      const span = file.span(index + all.length - (path ?? name ?? "").length, index + all.length);
      const [header, macro] = [
        source && path && sources.headers.find(source, path),
        macros?.get(name?.toLowerCase() ?? ""),
      ];
      const declares = /^`define\s/i.test(all);
      if (header) this.#add({ span, definition: fileDefinition(header) });
      else if (name && macro)
        this.#add({ span, definition: macroDefinition(name, macro), declares, extent: declares ? span : undefined });
    }
  }

  #add(mention: Mention): void {
    const { span, definition } = mention;
    const inFile = this.#found.get(span.file) ?? new Map<number, Mention[]>();
    const here = inFile.get(span.start) ?? [];
    if (!here.some((other) => other.definition.key === definition.key)) here.push(mention);
    this.#found.set(span.file, inFile.set(span.start, here));
  }

  #name(around: Span, definition: Definition | undefined, details: Partial<Mention> = {}): void {
    if (!definition?.name) return;
    for (const span of placesOf(definition.name, around)) this.#add({ span, definition, ...details });
  }

  #use(span: Span, entity: Entity | undefined): void {
    this.#name(span, this.#definitions.of(entity));
  }

  #declare(scope: Scope, entity: Entity | undefined, name: Node, whole: Pick<Node, "start" | "end">): void {
    this.#name(scope.span(name), this.#definitions.of(entity), { declares: true, extent: scope.span(whole) });
  }

  #type(scope: Scope, name: Pick<Node, "start" | "end">, far = false): void {
    const { types, declarations } = scope.program;
    const path = scope.text(name);
    const type = types.named(scope.owner, path, far);
    const entity = type && "symbol" in type ? declarations.get(type.symbol) : undefined;
    if (!/^class$/i.test(path))
      this.#use(scope.span(name), entity ?? types.find(scope.owner, path.toLowerCase(), false));
  }

  #member(scope: Scope, member: MemberSyntax): void {
    const { owner, program, session } = scope;
    const [outline, members] = [program.outline(owner), program.members(owner)];
    const isWanted = this.#isWanted(scope.text(member.node));
    const key = "name" in member ? member.name.toLowerCase() : "";
    if (member.kind === "variable" || member.kind === "function") {
      const entity = members.declared.get(member);
      const isListed = childrenOf(member.node, "Declarator").length > 1;
      this.#declare(scope, entity, member.nameNode, isListed ? member.nameNode : member.node);
      if (entity?.kind === "function") this.#function(entity, undefined);
      else if (isWanted && member.kind === "variable")
        for (const part of [member.type, member.size]) this.#code(scope, part);
    } else if (member.kind === "constant") {
      this.#declare(scope, outline.constants.get(key), member.nameNode, member.node);
      if (isWanted) this.#code(scope, member.value);
    } else if (member.kind === "enum" || member.kind === "struct") this.#typeDeclaration(scope, member);
    else if (member.kind === "state") {
      const state = members.states.get(key);
      if (state?.syntax === member) this.#state(new Scope(session, owner, { state }), state);
    } else if (isWanted && member.kind === "replication") this.#code(scope, member.node);
    else if (isWanted && member.kind === "defaults") this.#defaults(scope, member.node, owner);
  }

  #typeDeclaration(scope: Scope, syntax: MemberSyntax & { kind: "enum" | "struct" }): void {
    const { types } = scope.program;
    const entity = scope.owner.outline?.types.get(syntax.name.toLowerCase());
    this.#declare(scope, entity, syntax.nameNode, syntax.node);
    if (entity?.kind === "enum")
      for (const node of entity.syntax.values)
        this.#declare(scope, entity.values.get(scope.text(node).toLowerCase()), node, node);
    if (entity?.kind !== "struct") return;
    const { fields, parent, defaults } = entity.syntax;
    this.#code(scope, parent);
    for (const { name, nameNode, type, size } of fields) {
      this.#declare(scope, types.fieldsOf(entity).get(name.toLowerCase()), nameNode, nameNode);
      for (const part of [type, size]) this.#code(scope, part);
    }
    if (defaults) this.#defaults(scope, defaults, entity);
  }

  #defaults(scope: Scope, block: Node, holder: Parameters<typeof settingsIn>[2]): void {
    for (const { name, entity } of settingsIn(scope, block, holder)) this.#use(scope.span(name), entity);
  }

  #state(scope: Scope, state: StateEntity): void {
    const { nameNode, node, parent, ignores, code } = state.syntax;
    this.#declare(scope, state, nameNode, node);
    if (parent) this.#use(scope.span(parent), state.parent);
    for (const name of ignores) this.#use(scope.span(name), findFunction(scope, scope.text(name).toLowerCase()));
    for (const entity of state.functions.values()) {
      if (entity.syntax) this.#declare(scope, entity, entity.syntax.nameNode, entity.syntax.node);
      this.#function(entity, state);
    }
    if (this.#isWanted(scope.text(node))) this.#body(scope, code);
  }

  #function(entity: FunctionEntity, state: StateEntity | undefined): void {
    const scope = new Scope(this.session, entity.owner, { function: entity, state });
    const { syntax } = entity;
    if (!syntax || !this.#isWanted(scope.text(syntax.node))) return;
    const heading = syntax.parameters.flatMap(({ type, size, initial }) => [type, size, initial]);
    this.#body(scope, [syntax.result, ...heading, syntax.body]);
  }

  #body(scope: Scope, nodes: readonly (Node | undefined)[]): void {
    const locals = new Map<string, Definition>();
    for (const syntax of declareVariables(scope)) {
      const definition = localDefinition(scope, syntax);
      locals.set(syntax.name.toLowerCase(), definition);
      this.#name(scope.span(syntax.nameNode), definition, { declares: true });
    }
    for (const node of nodes) this.#code(scope, node, locals);
  }

  /** When an expression is refused, its parts are lowered one by one. */
  #code(scope: Scope, node: Node | undefined, locals?: ReadonlyMap<string, Definition>, isLowered = false): void {
    if (!node || ["Member", "Qualifier", "Label", "Enum", "Struct", "Constant"].includes(node.rule)) return;
    const { rule, children } = node;
    const text = children.length === 0 ? scope.text(node) : "";
    const isDone = isLowered || (EXPRESSIONS.has(rule) && tryTo(() => lower(scope, node)) !== undefined);
    if (rule === "path") this.#type(scope, node, true);
    else if (rule === "name") {
      const span = scope.span(node);
      const isTaken = this.#found.get(span.file)?.has(span.start) && !textOf(span).startsWith("`");
      const local = locals?.get(text.toLowerCase());
      if (local && !isTaken) this.#name(span, local);
      else if (!isTaken) this.#type(scope, node);
    } else if (rule === "nameLiteral") {
      const inner = { start: node.start + 1, end: node.end - 1 };
      const before = scope.text({ start: Math.max(0, node.start - 30), end: node.start });
      const { program, owner } = scope;
      if (/\bclass\s*$/i.test(before)) this.#use(scope.span(inner), program.findClass(scope.text(inner), owner));
      else if (TAKES_STATE.test(before) && !/\.\s*\w+\s*\(\s*$/.test(before.replace(/\b(?:super|self|global)\./i, "")))
        this.#use(scope.span(inner), program.member(owner, "states", scope.text(inner).toLowerCase()));
    }
    const parts = rule === "Declarator" || rule === "NamedArgument" ? children.slice(1) : children;
    for (const part of parts) this.#code(scope, part, locals, isDone && rule !== "Goto");
    if (rule === "PostfixExp") this.#enumBeforeDot(scope, childAt(node, 0));
  }

  /** An enum of another class, in a cast or before one of its values. */
  #enumBeforeDot(scope: Scope, first: Node): void {
    const span = scope.span(first);
    if (first.rule === "name" && /^E[A-Z]/.test(scope.text(first)) && !this.#found.get(span.file)?.has(span.start))
      this.#type(scope, first, true);
  }
}

export const mentions: Insight["mentions"] = (request, files, isWanted) => {
  const recorder = new Recorder(request, isWanted);
  const { session } = recorder;
  const read = new Set<ClassEntity>();
  for (const file of files) {
    const users = classesWith(session, file);
    for (const user of users.filter((one) => !read.has(one))) {
      read.add(user);
      recorder.class(user);
    }
    // Each class of a package has its `Globals.uci`.
    const reader = users[0] ?? session.program.inputs.find(({ packageName }) => file.path.includes(packageName));
    if (reader && isWanted(file.text)) recorder.directives(reader, file);
  }
  return files.flatMap((file) => recorder.mentionsIn(file));
};
