import { stockParent } from "../../../engines/unreal/ancestry.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { BYTE, type Type } from "../../../ir/types.js";
import type { SourceFile, Span } from "../../../source/source-file.js";
import type { Node } from "../syntax/parse.js";
import type { ClassEntity, StructEntity, Unsettled } from "./entities.js";
import { InferredMembers } from "./inferred-members.js";
import type { Lessons } from "./lessons.js";
import { ANONYMOUS, looksLikeEnum, parentFromName } from "./naming-habits.js";
import { makeStruct } from "./outline.js";
import type { Program } from "./program.js";
import { TypeEvidence } from "./type-evidence.js";
import { didYouMean } from "../../../source/suggest.js";

const LISTED = 8;
const TYPE_HOLDER = "InferredTypes";
const NO_TEXT: Node = { rule: "name", start: 0, end: 0, children: [] };

/** An enum whose values are not known. */
export const UNKNOWN_ENUM: Type = { kind: "byte" };

export interface InferredConstant {
  readonly symbol: Unsettled<VariableSymbol>;
  readonly value: number;
}

/** Makes up declarations for what scripts use and no source declares, and warns once in each file. */
export class Inference {
  readonly members: InferredMembers;
  readonly evidence: TypeEvidence;
  /** By name in lower case. */
  readonly constants = new Map<string, InferredConstant>();
  readonly #program: Program;
  readonly #lessons: Lessons;
  readonly #noted = new Map<SourceFile, { span: Span; names: Set<string> }>();
  readonly #lastValues = new Map<string, number>();
  readonly #stockParents = new Map<string, string | undefined>();
  #hasNews = false;
  readonly #found: { isForeign?: boolean } = {};

  constructor(program: Program, lessons: Lessons) {
    this.#program = program;
    this.#lessons = lessons;
    this.members = new InferredMembers(program, lessons);
    this.evidence = new TypeEvidence(program);
  }

  /** Adds to the lessons, and gives whether another reading of the program would infer better. */
  teach(): boolean {
    return [this.evidence.teach(this.#lessons), this.members.teach(), this.#hasNews].includes(true);
  }

  /** Nothing has had to be made up. */
  get isIdle(): boolean {
    const hasGuesses = this.#noted.size > 0 || this.members.guesses.size > 0;
    return !hasGuesses && this.#program.classes.every(({ origin }) => origin !== "inferred");
  }

  note(name: string, span: Span): void {
    const entry = this.#noted.get(span.file) ?? { span, names: new Set<string>() };
    if (span.start < entry.span.start) entry.span = span;
    this.#noted.set(span.file, entry);
    entry.names.add(name);
  }

  report(): void {
    for (const { span, names } of this.#noted.values()) {
      const listed =
        [...names].slice(0, LISTED).join(", ") + (names.size > LISTED ? ` and ${names.size - LISTED} more` : "");
      const advice =
        "their types are inferred from use. For the real ones, name the sources that this builds on with --base";
      const slip = [...names].find((name) => this.#program.completeness.isMistakenParent(name));
      const hint = slip ? didYouMean(slip, this.#program.sources.names()) : "";
      this.#program.diagnostics.warning("inferred", span, `no declaration was found for ${listed}; ${advice}${hint}`);
    }
  }

  /** Whether some class extends one that neither a source nor the stock game has: the game is then another one. */
  get isForeign(): boolean {
    const { journal } = this.#program;
    return (
      this.#found.isForeign ??
      journal.making("game", this, () => journal.assign(this.#found, "isForeign", this.#hasStranger()))
    );
  }

  #hasStranger(): boolean {
    const program = this.#program;
    const { sources, completeness } = program;
    const isStranger = (one: ClassEntity): boolean =>
      this.hasGuessedParent(one) && !completeness.isMistakenParent(one.name);
    return (
      (sources.variant !== undefined && !sources.core()) ||
      program.inputs.some((input) => program.lineage(input).some(isStranger))
    );
  }

  /** Whether the class may have members that we do not know of. */
  isOpen(entity: ClassEntity): boolean {
    return this.holder(entity) !== undefined;
  }

  /** Whether the class, as we have it, may differ from the one in the user's game. */
  mayDiffer({ origin }: ClassEntity): boolean {
    return origin !== "input" && (!this.#program.isStrict || this.isForeign);
  }

  /** The nearest ancestor that is not completely known. The built-in Object and Actor are, but only for the stock games. */
  holder(entity: ClassEntity): ClassEntity | undefined {
    const lineage = this.#program.lineage(entity);
    const partial = lineage.find((one) => {
      if (one.origin === "builtIn") return (one.name !== "Object" && one.name !== "Actor") || this.mayDiffer(one);
      return !one.outline?.syntax || one.outline.syntax.file.damaged;
    });
    // A base may be of a sister game, or of another version.
    return partial ?? lineage.find((one) => this.mayDiffer(one));
  }

  class(name: string, span: Span): ClassEntity {
    this.note(name, span);
    const entity = this.classNamed(name);
    this.evidence.shows(entity.type, "class");
    return entity;
  }

  classNamed(name: string): ClassEntity {
    return this.#program.findClass(name) ?? this.#program.addClass(name, undefined);
  }

  /** A class, unless its name or its use shows it to be a struct or an enum. */
  named(name: string): Type {
    if (this.isEnum(name)) return UNKNOWN_ENUM;
    return this.#lessons.kinds.get(name.toLowerCase()) === "struct"
      ? this.struct(name).type
      : this.classNamed(name).type;
  }

  isEnum(name: string): boolean {
    return looksLikeEnum(name) || this.#lessons.kinds.get(name.toLowerCase()) === "enum";
  }

  /** The type of a variable of which only the members are known. */
  anonymous(variableName: string): Type {
    return this.named(anonymousName(variableName));
  }

  isAnonymous(type: Type): boolean {
    return (type.kind === "object" || type.kind === "struct") && type.symbol.name.startsWith(ANONYMOUS);
  }

  anonymousClass(variableName: string): ClassEntity {
    return this.classNamed(anonymousName(variableName));
  }

  anonymousStruct(variableName: string): Type {
    const name = anonymousName(variableName);
    const taken = this.#program.findClass(name);
    if (taken) this.evidence.shows(taken.type, "struct");
    return this.struct(taken ? `${name}Struct` : name).type;
  }

  /** Where inferred structs and constants are declared, as every one is in some class. */
  get typeHolder(): ClassEntity {
    return this.classNamed(TYPE_HOLDER);
  }

  holdsTypes({ name, origin }: ClassEntity): boolean {
    return origin === "inferred" && name === TYPE_HOLDER;
  }

  struct(name: string): StructEntity {
    const program = this.#program;
    const owner = this.typeHolder;
    const { types, exports } = program.outline(owner);
    const known = types.get(name.toLowerCase());
    if (known?.kind === "struct") return known;
    const struct = makeStruct(
      owner,
      { kind: "struct", name, node: NO_TEXT, nameNode: NO_TEXT, parent: undefined, fields: [], defaults: undefined },
      exports,
    );
    struct.fields = new Map();
    types.set(name.toLowerCase(), struct);
    program.declarations.set(struct.symbol, struct);
    program.types.noteType(struct);
    return struct;
  }

  /** A value of an enum. Its number is made up: from `least`, and unlike those of the others with its prefix. */
  constant(name: string, least: number, span: Span): InferredConstant {
    const key = name.toLowerCase();
    this.note(name, span);
    const known = this.constants.get(key);
    if (known) return known;
    const [prefix = ""] = key.split("_");
    const isZero = least <= 1 && key === `${prefix}_none`;
    const value = isZero ? 0 : Math.max(least, (this.#lastValues.get(prefix) ?? 0) + 1);
    if (!isZero) this.#lastValues.set(prefix, value);
    const claimed = this.#program.outline(this.typeHolder).exports.claim(name);
    const symbol = { kind: "variable", name: claimed, type: BYTE, storage: "global", constant: true } as const;
    this.constants.set(key, { symbol, value });
    return { symbol, value };
  }

  isKnownVariable(name: string): boolean {
    return this.#lessons.variables.has(name.toLowerCase());
  }

  /** What may have been taken for a constant is used as only a variable can be. */
  showsVariable({ name }: { readonly name: string }): void {
    if (!this.constants.has(name.toLowerCase()) || this.isKnownVariable(name)) return;
    this.#lessons.variables.add(name.toLowerCase());
    this.#hasNews = true;
  }

  hasGuessedParent({ origin, name }: ClassEntity): boolean {
    return origin === "inferred" && this.#stockParent(name) === undefined;
  }

  /** A stock class's real parent, or the one that its uses or its name suggest. */
  likelyParent(entity: ClassEntity): ClassEntity {
    const { name } = entity;
    const known =
      name === TYPE_HOLDER ? "Object" : (this.#stockParent(name) ?? this.#lessons.parents.get(name.toLowerCase()));
    return known ? this.classNamed(known) : parentFromName(this.#program, name);
  }

  #stockParent(name: string): string | undefined {
    if (!this.#stockParents.has(name))
      this.#stockParents.set(name, /^\w+$/.test(name) ? stockParent(this.#program.dialect, name) : undefined);
    return this.#stockParents.get(name);
  }
}

function anonymousName(variableName: string): string {
  return `${ANONYMOUS}${variableName.charAt(0).toUpperCase()}${variableName.slice(1)}`;
}
