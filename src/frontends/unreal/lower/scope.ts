import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { Intrinsic } from "../../../ir/intrinsics.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { isNullable, type Type } from "../../../ir/types.js";
import type { Range } from "../../../parse/syntax-tree.js";
import type { Span } from "../../../source/source-file.js";
import { Refusal } from "../../../source/refusal.js";
import { spanIn, textIn, type ClassEntity, type FunctionEntity, type StateEntity } from "../model/entities.js";
import type { ConstantEntity, EnumValue, FieldEntity } from "../model/entities.js";
import type { Program } from "../model/program.js";
import type { Links } from "./links.js";

/** What the lowering of all classes shares. */
export interface Session {
  readonly program: Program;
  readonly links: Links;
  /** The values of the constants and enum values that have been used. */
  readonly constants: Map<VariableSymbol, Expression>;
  /** For each class, the first spelling of each name, which is how the engine prints it. */
  readonly spellings: Map<ClassEntity, Map<string, string>>;
  /** An editor hears of each member that is named, with a span that ends in the name. */
  readonly onUse?:
    ((entity: FieldEntity | FunctionEntity | ConstantEntity | EnumValue, span: Span) => void) | undefined;
}

export interface Place {
  readonly function?: FunctionEntity | undefined;
  readonly state?: StateEntity | undefined;
  /** Constants and struct defaults, which may move to a module of their own. */
  readonly inTypes?: true;
  readonly inDefaults?: true;
  /** What stands for `self`, where that is not the method's own object. */
  readonly self?: Expression;
}

/** Where in a class the code being lowered is. */
export class Scope {
  readonly session: Session;
  readonly program: Program;
  readonly owner: ClassEntity;
  readonly place: Place;
  readonly locals = new Map<string, VariableSymbol>();
  /** Loop counters that are known to lie from 0 up to this limit. */
  readonly counters = new Map<VariableSymbol, number>();
  /** Struct and array variables that are changed in part. */
  readonly changed = new Set<VariableSymbol>();
  isStatic: boolean;

  constructor(session: Session, owner: ClassEntity, place: Place = {}) {
    this.session = session;
    this.program = session.program;
    this.owner = owner;
    this.place = place;
    this.isStatic = place.function?.symbol.storage === "static";
  }

  get isStateCode(): boolean {
    return this.place.state !== undefined && !this.place.function;
  }

  span(node: Range): Span {
    return spanIn(this.owner, node);
  }

  text(node: Range): string {
    return textIn(this.owner, node);
  }

  /** The running object, or in a static function the class that it was called on. */
  self(span: Span): Expression {
    const kind = this.place.function?.symbol.storage === "static" ? "class" : "object";
    return this.place.self ?? { kind: "self", type: { kind, symbol: this.owner.symbol, present: true }, span };
  }

  name(text: string): string {
    const { spellings } = this.session;
    this.program.journal.affects(this.owner.source?.read());
    const known =
      spellings.get(this.owner) ??
      new Map<string, string>([
        ["", "None"],
        ["none", "None"],
      ]);
    const key = text.toLowerCase();
    spellings.set(this.owner, known.has(key) ? known : known.set(key, text));
    return known.get(key) ?? text;
  }

  /** Reports a refusal in `work`, and gives what `instead` makes of it. */
  attempt<T>(work: () => T, instead: (refusal: Refusal) => T): T {
    try {
      return work();
    } catch (failure) {
      if (!(failure instanceof Refusal)) throw failure;
      this.program.diagnostics.error(failure.code, failure.span, failure.message);
      return instead(failure);
    }
  }
}

/** A use of a generic intrinsic. */
export function useAs(type: Type, intrinsic: Intrinsic, args: readonly Expression[], span: Span): IntrinsicUse {
  return { kind: "intrinsic", intrinsic, arguments: args, type, span };
}

export function isUseOf(
  node: Expression,
  intrinsic: Intrinsic,
): node is IntrinsicUse & { arguments: [Expression, ...Expression[]] } {
  return node.kind === "intrinsic" && node.intrinsic === intrinsic;
}

export function isNone(node: Expression): boolean {
  return node.kind === "literal" && node.value === null;
}

/** The type of a variable that can hold the value. */
export function storable(type: Type): Type {
  return (type.kind === "object" || type.kind === "class") && !isNullable(type)
    ? { kind: type.kind, symbol: type.symbol }
    : type;
}
