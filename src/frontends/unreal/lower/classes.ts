import { evaluate } from "../../../ir/build.js";
import type {
  ClassMember,
  Declaration,
  FunctionDeclaration,
  TypeDeclaration,
  VariableDeclaration,
} from "../../../ir/declarations.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol } from "../../../ir/symbols.js";
import { VOID } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { CommentReader } from "../../comments.js";
import type { ClassEntity, FieldEntity, FunctionEntity } from "../model/entities.js";
import type { ClassSyntax, MemberSyntax } from "../syntax/declarations.js";
import { runtimeNative } from "./calls.js";
import { DefaultsLowerer } from "./defaults.js";
import { lowerFunction } from "./functions.js";
import { NOWHERE } from "./class-table.js";
import { describeClass } from "./metadata.js";
import { isClassField } from "./names.js";
import { nativeOperator } from "./native-operators.js";
import { Scope, type Session } from "./scope.js";
import { lowerState } from "./states.js";
import { lowerInferredTypes, lowerType } from "./type-declarations.js";
import { zero } from "./values.js";

const DEFAULT_PROPERTIES: FunctionSymbol = {
  kind: "function",
  name: "defaultProperties",
  parameters: [],
  result: VOID,
  storage: "method",
};

/** Lowers one class. What other classes' code infers about it is added by `finish`, once all have been lowered. */
export class ClassLowerer {
  /** Its constants, enums and structs. */
  readonly types: Declaration[] = [];
  readonly #session: Session;
  readonly #owner: ClassEntity;
  readonly #span: Span;
  readonly #fields = new Map<FieldEntity, VariableDeclaration>();
  readonly #members: ClassMember[] = [];
  readonly #reader: CommentReader | undefined;
  readonly #comments: TypeDeclaration["comments"];
  readonly #syntax: ClassSyntax | undefined;
  /** The comments on what goes into its description. */
  readonly #remarks: string[] = [];
  #description: ClassMember | undefined;
  #typesDone = false;

  constructor(session: Session, owner: ClassEntity) {
    this.#session = session;
    this.#owner = owner;
    session.program.lineage(owner);
    const syntax = (this.#syntax = session.program.outline(owner).syntax);
    this.#span = syntax
      ? syntax.file.source.span(syntax.nameNode.start, syntax.nameNode.end)
      : (owner.source?.read()?.span(0) ?? NOWHERE);
    this.#reader = syntax && new CommentReader(syntax.file.source, syntax.file.comments);
    this.#comments = syntax && this.#reader?.around(syntax.node.start, syntax.node.end);
  }

  /** Enough for a class that is only ever named as a type. */
  lowerTypes(): void {
    for (const member of this.#syntax?.members ?? []) this.#type(member);
    this.#typesDone = true;
  }

  lowerAll(): void {
    const defaults: Statement[] = [];
    const lowerer =
      this.#reader && new DefaultsLowerer(new Scope(this.#session, this.#owner, { inDefaults: true }), this.#reader);
    for (const member of this.#syntax?.members ?? []) {
      if (member.kind === "defaults") defaults.push(...(lowerer?.lower(member.node) ?? []));
      else this.#member(member);
    }
    for (const [field, { value, comments }] of lowerer?.initial ?? []) {
      const declaration = this.#fields.get(field);
      const leading = [...(declaration?.comments?.leading ?? []), ...(comments?.leading ?? [])];
      if (declaration)
        this.#fields.set(field, {
          ...declaration,
          value,
          comments: { ...declaration.comments, ...(leading.length > 0 && { leading }) },
        });
    }
    if (defaults.length > 0) this.#members.push(this.#defaultProperties(defaults));
    const comments = this.#remarks.length > 0 ? { leading: this.#remarks } : undefined;
    this.#description = { ...describeClass(this.#session, this.#owner, this.#span), comments };
  }

  /** The functions that only states define, and the members that were inferred. */
  lowerImplied(): void {
    this.types.push(...lowerInferredTypes(new Scope(this.#session, this.#owner, { inTypes: true }), this.#span));
    const { fields, implied = [] } = this.#owner.members ?? {};
    for (const field of fields?.values() ?? []) if (!field.syntax) this.#field(field, this.#span);
    for (const entity of implied) {
      const comments = { leading: [entity.stateOnly ? "Defined in states." : "Inferred from use."] };
      this.#members.push({ ...lowerFunction(this.#scopeOf(entity), entity, this.#span), comments });
    }
  }

  /** A class of a base of which only the types were wanted does not describe itself, so no game can find it. */
  finish(): TypeDeclaration {
    const { symbol, origin } = this.#owner;
    const span = this.#span;
    const own: VariableDeclaration = {
      kind: "variable",
      symbol: {
        kind: "variable",
        name: "Class",
        type: { kind: "class", symbol, present: true },
        storage: "field",
        constant: true,
      },
      span,
    };
    const description = this.#description ?? (origin === "base" ? [] : describeClass(this.#session, this.#owner, span));
    const comments =
      origin === "inferred"
        ? { leading: ["No source declares this class. Its parent and members are inferred from use."] }
        : this.#comments;
    return {
      kind: "class",
      symbol,
      members: [own, ...this.#fields.values(), ...this.#members, description].flat(),
      span,
      comments,
    };
  }

  #scopeOf(entity: FunctionEntity): Scope {
    return new Scope(this.#session, this.#owner, { function: entity });
  }

  #type(member: MemberSyntax): void {
    if (
      this.#typesDone ||
      !this.#reader ||
      (member.kind !== "constant" && member.kind !== "enum" && member.kind !== "struct")
    )
      return;
    this.types.push(...lowerType(new Scope(this.#session, this.#owner, { inTypes: true }), member, this.#reader));
  }

  #field(field: FieldEntity, span: Span, comments?: VariableDeclaration["comments"]): void {
    if (isClassField(field)) return;
    const value = zero(new Scope(this.#session, this.#owner), field.symbol.type, span);
    this.#fields.set(field, {
      kind: "variable",
      symbol: field.symbol,
      value,
      span,
      comments,
      ...(field.syntax?.editable && { fromLevel: true }),
    });
  }

  #member(member: MemberSyntax): void {
    const { program } = this.#session;
    const reader = this.#reader;
    const members = program.members(this.#owner);
    if (member.kind === "replication" || member.kind === "directive")
      this.#remarks.push(...(reader?.before(member.node.end) ?? []));
    if (member.kind === "state") {
      const state = members.states.get(member.name.toLowerCase());
      if (state?.syntax === member && reader) this.#members.push(lowerState(this.#session, state, reader));
    }
    if (member.kind !== "variable" && member.kind !== "function") return this.#type(member);
    const entity = members.declared.get(member);
    const span = new Scope(this.#session, this.#owner).span(member.nameNode);
    if (entity?.kind === "field") return this.#field(entity, span, reader?.around(member.node.start, member.node.end));
    const isOperator = entity?.word.endsWith("operator") && !entity.syntax?.body;
    if (!entity || runtimeNative(program, entity) || (isOperator && nativeOperator(entity)))
      reader?.around(member.node.start, member.node.end);
    else this.#members.push(lowerFunction(this.#scopeOf(entity), entity, span, reader));
  }

  #defaultProperties(body: readonly Statement[]): FunctionDeclaration {
    const span = this.#span;
    const receiver = new Scope(this.#session, this.#owner).self(span);
    const inherited = evaluate({
      kind: "call",
      symbol: DEFAULT_PROPERTIES,
      receiver,
      arguments: [],
      boundTo: "super",
      type: VOID,
      span,
    });
    return {
      kind: "function",
      symbol: { ...DEFAULT_PROPERTIES, overrides: DEFAULT_PROPERTIES },
      body: [inherited, ...body],
      span,
    };
  }
}
