import type { Dialect } from "../../../engines/unreal/dialects.js";
import { literal } from "../../../ir/build.js";
import type { ClassMember, FunctionDeclaration, Module, TypeDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { mapExpressions, mapOperands, rewriteStatements } from "../../../ir/traverse.js";
import type { Span } from "../../../source/source-file.js";
import { ancestorsOf, Declarations, sameName } from "./declarations.js";
import { stockScripts } from "./stock-scripts.js";

/** Compiles classes, given by their paths, with the stock classes that a run has code for. */
export type Compiler = (files: Readonly<Record<string, string>>, dialect: Dialect) => readonly Module[];

const COMPILED = new Map<Dialect, Declarations>();

function isNative({ body = [] }: FunctionDeclaration): boolean {
  const [first] = body;
  const value = first?.kind === "evaluate" ? first.expression : first?.kind === "return" ? first.value : undefined;
  return value?.kind === "intrinsic" && /^call(?:Native|Latent|Iterator)$/.test(value.intrinsic.name);
}

/** The stock scripts of one generation. They are a program of their own, and meet the user's by names. */
export class StockModels {
  readonly #dialect: Dialect;
  readonly #compile: Compiler;
  readonly #texts: ReadonlyMap<string, string>;

  constructor(dialect: Dialect, compile: Compiler) {
    this.#dialect = dialect;
    this.#compile = compile;
    this.#texts = stockScripts(dialect);
  }

  has(className: string): boolean {
    return [...this.#texts.keys()].some((name) => sameName(name, className));
  }

  enumValue(word: string): number | undefined {
    return this.#declarations.enumValue(word);
  }

  /** What a stock class and its ancestors do, nearest first, as classes of the user's program that stand at `span`. */
  classesFor(stock: TypeSymbol, program: Declarations, span: Span): TypeDeclaration[] {
    const fields = ancestorsOf(stock).flatMap((each) => program.fieldsOf(each));
    const modelled = ancestorsOf(stock).filter(({ name }) => this.has(name));
    const all = modelled.length > 0 ? [...this.#declarations.types.values()] : [];
    const sources = modelled.map((symbol) =>
      [`Ported${symbol.name}`, symbol.name].flatMap(
        (name) => all.find((each) => sameName(each.symbol.name, name)) ?? [],
      ),
    );
    fields.push(...sources.flat().flatMap(({ symbol }) => this.#declarations.fieldsOf(symbol)));
    // One that a model declares for the generation which lacks it gets a `_` in the other, where it is the same field.
    const fieldFor = (own: VariableSymbol): VariableSymbol =>
      fields.find(({ name }) => sameName(name, own.name.replace(/_$/, ""))) ?? own;
    const graft = this.#grafter(program, fieldFor, span);
    return modelled.map((symbol, index): TypeDeclaration => {
      const [ported, run] = sources[index] ?? [];
      const isReplaced = (member: ClassMember): boolean =>
        member.kind === "function" &&
        member.symbol.name !== "defaultProperties" &&
        (ported?.members ?? []).some((own) => own.kind === "function" && sameName(own.symbol.name, member.symbol.name));
      // Where a run has no code for the class, its states are only declared.
      const hasCode = run?.members.some(
        (member) => member.kind === "state" && member.entries.length + member.functions.length > 0,
      );
      const inherited = (run?.members ?? []).filter(
        (member) => !isReplaced(member) && (hasCode || member.kind !== "state"),
      );
      return { kind: "class", symbol, members: [...inherited, ...(ported?.members ?? [])].flatMap(graft), span };
    });
  }

  get #declarations(): Declarations {
    const files = [...this.#texts].map(([name, text]) => [`Ported${name}.uc`, text] as const);
    const known =
      COMPILED.get(this.#dialect) ??
      new Declarations(this.#compile(Object.fromEntries(files), this.#dialect), new Set());
    COMPILED.set(this.#dialect, known);
    return known;
  }

  #grafter(
    program: Declarations,
    fieldFor: (own: VariableSymbol) => VariableSymbol,
    span: Span,
  ): (member: ClassMember) => ClassMember[] {
    const expression = (node: Expression): Expression => {
      const constant = this.#declarations.constantOf(node);
      const word = constant !== node && "symbol" in node && node.type.kind === "enum" ? node.symbol.name : "";
      const number = program.enumValue(word);
      if (constant !== node) return number === undefined ? expression(constant) : literal(number, node.type, span);
      const inner = { ...mapOperands(node, expression), span };
      return inner.kind === "member" && inner.object.kind === "self"
        ? { ...inner, symbol: fieldFor(inner.symbol) }
        : inner;
    };
    const routine = (node: FunctionDeclaration): FunctionDeclaration => ({
      kind: "function",
      symbol: node.symbol,
      span,
      body: rewriteStatements(node.body ?? [], (line) => ({ ...mapExpressions(line, expression), span })),
    });
    return (member) => {
      if (member.kind === "variable")
        return [
          { kind: "variable", symbol: fieldFor(member.symbol), value: member.value && expression(member.value), span },
        ];
      if (member.kind === "function") return isNative(member) ? [] : [routine(member)];
      if (member.kind !== "state") return [];
      return [{ ...member, functions: member.functions.map(routine), entries: member.entries.map(routine), span }];
    };
  }
}
