import type { NameScope } from "../../../ir/names.js";
import type { FunctionSymbol, TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import type { Type } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import type {
  ClassSyntax,
  ConstantSyntax,
  EnumSyntax,
  FunctionSyntax,
  FunctionWord,
  StateSyntax,
  StructSyntax,
  VariableSyntax,
} from "../syntax/declarations.js";
import type { Node } from "../syntax/parse.js";
import type { ClassSource } from "./sources.js";

// What names resolve to. Every map is keyed by the name in lower case.

/** Symbols are settled late: modules once all references are known, inferred signatures once all uses are. */
export type Unsettled<T> = { -readonly [Key in keyof T]: T[Key] };

export interface ClassEntity {
  readonly kind: "class";
  name: string;
  readonly packageName: string;
  readonly origin: ClassSource["origin"] | "inferred";
  source: ClassSource | undefined;
  readonly symbol: Unsettled<TypeSymbol>;
  /** A reference to one of its objects. */
  readonly type: Type;
  /** Filled in by `Program.outline`. */
  outline?: Outline;
  /** Filled in by `Program.members`. */
  members?: Members;
}

/** What is known of a class from its own text and its parent's, without resolving any other name. */
export interface Outline {
  readonly syntax: ClassSyntax | undefined;
  parent: ClassEntity | undefined;
  readonly types: Map<string, StructEntity | EnumEntity>;
  readonly constants: Map<string, ConstantEntity>;
  readonly enumValues: Map<string, EnumValue>;
  /** The names that its module exports. */
  readonly exports: NameScope;
}

export interface Members {
  readonly fields: Map<string, FieldEntity>;
  readonly functions: Map<string, FunctionEntity>;
  /** By word and symbol, as in `operator+`; those of ancestors come first. */
  operators: ReadonlyMap<string, readonly FunctionEntity[]>;
  readonly states: Map<string, StateEntity>;
  /** Functions that only states define, or only uses imply. The class declares them so that they can be called. */
  readonly implied: FunctionEntity[];
  readonly declared: Map<FunctionSyntax | VariableSyntax, FunctionEntity | FieldEntity>;
  /** The names of its symbols, as they are spelled. */
  readonly names: Set<string>;
}

export interface FieldEntity {
  readonly kind: "field";
  readonly owner: ClassEntity;
  readonly symbol: VariableSymbol;
  /** Absent when it is inferred from use. */
  readonly syntax: VariableSyntax | undefined;
}

export interface Parameter {
  readonly symbol: VariableSymbol;
  readonly coerce: boolean;
  /** Declared `out`, which an override may disagree with its symbol about. */
  readonly out: boolean;
  readonly initial?: Node | undefined;
}

export interface FunctionEntity {
  readonly kind: "function";
  /** As the author of its first declaration spelled it. */
  readonly name: string;
  readonly owner: ClassEntity;
  readonly word: FunctionWord;
  readonly modifiers: readonly string[];
  readonly symbol: Unsettled<FunctionSymbol>;
  parameters: readonly Parameter[];
  /** The parameter that an iterator sets to each item. Its symbol does not have it. */
  item?: Parameter | undefined;
  /** Absent when it is inferred from use. */
  readonly syntax: FunctionSyntax | undefined;
  readonly overrides?: FunctionEntity | undefined;
  /** Only states define it. */
  readonly stateOnly?: true;
}

export interface StateEntity {
  readonly name: string;
  readonly owner: ClassEntity;
  readonly syntax: StateSyntax;
  readonly parent: StateEntity | undefined;
  readonly functions: Map<string, FunctionEntity>;
}

export interface StructEntity {
  readonly kind: "struct";
  readonly owner: ClassEntity;
  readonly syntax: StructSyntax;
  readonly symbol: Unsettled<TypeSymbol>;
  readonly type: Type;
  /** The function that makes a new one. */
  readonly maker: Unsettled<FunctionSymbol>;
  /** Filled in by `Program.fieldsOf`, like `fields`, which has the inherited ones too. */
  parent?: StructEntity | undefined;
  fields?: Map<string, FieldEntity>;
}

export interface EnumEntity {
  readonly kind: "enum";
  readonly owner: ClassEntity;
  readonly syntax: EnumSyntax;
  readonly symbol: Unsettled<TypeSymbol>;
  readonly type: Type;
  readonly values: Map<string, EnumValue>;
}

export interface EnumValue {
  readonly kind: "enumValue";
  readonly of: EnumEntity;
  readonly index: number;
  readonly symbol: VariableSymbol;
}

export interface ConstantEntity {
  readonly kind: "constant";
  readonly owner: ClassEntity;
  readonly syntax: ConstantSyntax;
  readonly symbol: Unsettled<VariableSymbol>;
}

export function spanIn({ outline }: ClassEntity, node: Pick<Node, "start" | "end">): Span {
  if (!outline?.syntax) throw new Error("a class without text has no positions");
  return outline.syntax.file.source.span(node.start, node.end);
}

export function textIn({ outline }: ClassEntity, node: Pick<Node, "start" | "end">): string {
  return outline?.syntax?.file.source.text.slice(node.start, node.end) ?? "";
}

/** The declaration that a function's overrides all go back to. */
export function firstDeclaration(entity: FunctionEntity): FunctionEntity {
  return entity.overrides ? firstDeclaration(entity.overrides) : entity;
}
