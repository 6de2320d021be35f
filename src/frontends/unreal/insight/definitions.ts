import { childOf } from "../../../parse/syntax-tree.js";
import type { Span } from "../../../source/source-file.js";
import { keyAt, oneLine, type Definition, type InsightRequest } from "../../insight.js";
import type { Scope } from "../lower/scope.js";
import { firstDeclaration, spanIn, textIn } from "../model/entities.js";
import type { ClassEntity, ConstantEntity, EnumEntity, EnumValue, FieldEntity } from "../model/entities.js";
import type { FunctionEntity, StateEntity, StructEntity } from "../model/entities.js";
import type { Program } from "../model/program.js";
import type { VariableSyntax } from "../syntax/declarations.js";
import type { Node } from "../syntax/parse.js";
import type { Macro } from "../syntax/preprocessor.js";

export type Entity =
  ClassEntity | StructEntity | EnumEntity | EnumValue | ConstantEntity | FieldEntity | FunctionEntity | StateEntity;

const SAVED = ["config", "globalconfig", "localized", "travel"];

function code(owner: ClassEntity, start: Pick<Node, "start">, end: Pick<Node, "end">): string {
  return oneLine(textIn(owner, { start: start.start, end: end.end }));
}

function declaration(owner: ClassEntity, { type, name, size, modifiers }: VariableSyntax): string {
  const inner = type.rule === "Enum" ? childOf(type, "name") : type.children.findLast(({ rule }) => rule === "name");
  const named = type.rule === "Enum" || type.rule === "Struct" ? (inner ?? type) : type;
  return [...modifiers, code(owner, named, named), name + (size ? code(owner, size, size) : "")].join(" ");
}

/** What every declared thing has. Text that a macro has supplied may declare several at one place. */
function declared(owner: ClassEntity, nameNode: Node): Pick<Definition, "key" | "name" | "owner"> & { span: Span } {
  const [name, span] = [textIn(owner, nameNode), spanIn(owner, nameNode)];
  return { key: `${keyAt(span)} ${name}`, name, span, owner: owner.name };
}

export function localDefinition(scope: Scope, syntax: VariableSyntax): Definition {
  const { owner, place } = scope;
  const isParameter = syntax.node.rule === "Parameter";
  const holder = place.function?.syntax ?? place.state?.syntax ?? syntax;
  return {
    ...declared(owner, syntax.nameNode),
    owner: undefined,
    kind: isParameter ? "parameter" : "variable",
    signature: (isParameter ? "" : "local ") + declaration(owner, syntax),
    within: scope.span(holder.node),
  };
}

export function macroDefinition(name: string, { parameters, body, span }: Macro): Definition {
  const signature = `\`define ${name}${parameters ? `(${parameters.join(", ")})` : ""} ${oneLine(body)}`.trim();
  const fixed = "is a macro, whose name other macros may build";
  return { key: `\`${name.toLowerCase()}`, name, kind: "macro", signature, parameters, span, fixed };
}

export class Definitions {
  readonly #request: InsightRequest;
  readonly #program: Program;
  readonly #known = new Map<Entity, Definition | undefined>();

  constructor(request: InsightRequest, program: Program) {
    this.#request = request;
    this.#program = program;
  }

  /** Undefined for what is only inferred from use. */
  of(entity: Entity | undefined): Definition | undefined {
    if (entity && !this.#known.has(entity)) this.#known.set(entity, this.#define(entity));
    return entity && this.#known.get(entity);
  }

  #define(entity: Entity): Definition | undefined {
    if (!("kind" in entity)) return this.#state(entity);
    if (entity.kind === "class") return this.#class(entity);
    if (entity.kind === "function") return this.#function(entity);
    if (entity.kind === "field") return this.#field(entity);
    if (entity.kind === "enumValue") {
      const { owner, syntax } = entity.of;
      const common = declared(owner, syntax.values[entity.index] ?? syntax.nameNode);
      return { ...common, kind: "enumMember", signature: `${syntax.name}.${common.name} = ${entity.index}` };
    }
    const { owner, syntax, kind } = entity;
    const signature = kind === "constant" ? code(owner, syntax.node, entity.syntax.value) : `${kind} ${syntax.name}`;
    return { ...declared(owner, syntax.nameNode), kind, signature };
  }

  #class(entity: ClassEntity): Definition | undefined {
    const { syntax } = this.#program.outline(entity);
    if (!syntax) return undefined;
    return {
      ...declared(entity, syntax.nameNode),
      kind: "class",
      owner: entity.packageName,
      signature: code(entity, syntax.node, childOf(syntax.node, "Parent") ?? syntax.nameNode),
      fixed: "is a class, which its file, maps and .ini files name too",
    };
  }

  #field({ owner, syntax }: FieldEntity): Definition | undefined {
    if (!syntax) return undefined;
    const saved = syntax.modifiers.find((word) => SAVED.includes(word));
    return {
      ...declared(owner, syntax.nameNode),
      kind: "field",
      signature: `var${syntax.editable ? "()" : ""} ${declaration(owner, syntax)}`,
      fixed: syntax.editable
        ? "can be set in maps, which keep its name"
        : saved && `is ${saved}, so it is kept by name`,
    };
  }

  #function(entity: FunctionEntity): Definition | undefined {
    const { owner, syntax, word } = entity;
    if (!syntax) return undefined;
    const first = this.#contractOf(entity) ?? firstDeclaration(entity);
    const root = first.syntax ? declared(first.owner, first.syntax.nameNode) : undefined;
    const parameters = syntax.parameters.map(({ node }) => code(owner, node, node));
    const result = syntax.result ? [code(owner, syntax.result, syntax.result)] : [];
    const head = [...syntax.modifiers, word, ...result, syntax.name].join(" ");
    const isOwn =
      first.owner.origin === "input" && first.owner.packageName !== "Engine" && first.owner.packageName !== "Core";
    const { sentence } = isOwn ? {} : this.#request.describeCall({ name: syntax.name, className: first.owner.name });
    const bound = ["native", "exec"].find((modifier) =>
      [first, entity].some((one) => one.modifiers.includes(modifier)),
    );
    const origins = this.#program.lineage(owner).map(({ origin }) => origin);
    const unsure = origins.includes("inferred")
      ? "may override a function of a class whose source is missing"
      : undefined;
    return {
      ...declared(owner, syntax.nameNode),
      ...(root && { key: root.key }),
      kind: word === "event" || first.word === "event" ? "event" : "method",
      signature: `${head}(${parameters.join(", ")})`,
      parameters,
      sentence,
      // Without the game's sources, it may override a function that is not built in.
      isExposed: origins.includes("builtIn"),
      fixed: bound ? `is ${bound}, so the game finds it by name` : (this.#inheritedFrom(first.owner) ?? unsure),
    };
  }

  /** The function of an interface that it implements, which is no override to the compiler. */
  #contractOf({ owner, name }: FunctionEntity): FunctionEntity | undefined {
    const program = this.#program;
    const interfaces = program.lineage(owner).flatMap((one) => program.interfacesOf(one));
    const contract = interfaces.map((one) => program.members(one).functions.get(name.toLowerCase())).findLast(Boolean);
    return contract && firstDeclaration(contract);
  }

  #state(state: StateEntity): Definition {
    const { owner, syntax } = state;
    let first = state;
    while (first.parent?.name.toLowerCase() === state.name.toLowerCase()) first = first.parent;
    const signature = code(owner, syntax.node, syntax.parent ?? syntax.nameNode);
    return {
      ...declared(owner, syntax.nameNode),
      key: declared(first.owner, first.syntax.nameNode).key,
      kind: "state",
      signature,
      fixed: signature.includes("(") ? "can be chosen in maps, which keep its name" : this.#inheritedFrom(first.owner),
    };
  }

  #inheritedFrom({ origin, name }: ClassEntity): string | undefined {
    return origin === "input" ? undefined : `is declared in ${name}, which is not part of the mod`;
  }
}
