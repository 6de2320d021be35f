import { COUNT_UTF8_BYTES, DEFINED_LATER, ON_NEW_GAME, REGISTER } from "../../engines/doom3/intrinsics.js";
import { data, evaluate, literal, use } from "../../ir/build.js";
import type { ClassMember, Declaration, Module } from "../../ir/declarations.js";
import type { Expression } from "../../ir/expressions.js";
import { NameScope } from "../../ir/names.js";
import type { Comments } from "../../ir/statements.js";
import type { DeclaredSymbol, FunctionSymbol, ModuleId } from "../../ir/symbols.js";
import { rewriteExpressions } from "../../ir/traverse.js";
import { STRING, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { Script } from "./game-folder.js";

export function functionType({ parameters, result, waits = false }: FunctionSymbol): Type {
  return { kind: "function", parameters: parameters.map(({ type }) => type), result, waits };
}

/** Gathers the declarations of one file. A file that two maps include is read twice, and keeps the first reading. */
export class ModuleBuilder {
  readonly script: Script;
  header: readonly string[] | undefined;
  /** The game's main script, for a script that is compiled on top of it. */
  buildsOn: Script | undefined;
  /** Names that no script declares, with their first use. */
  readonly inferredNames = new Map<string, Span>();
  /** It names a function that was only a prototype so far. */
  looksAhead = false;
  /** One of its strings has a character that takes several bytes. */
  hasWideText = false;
  /** What the file needs but does not say: stock constants, and declarations inferred from use. */
  readonly #supplied = new Map<unknown, Declaration>();
  readonly #declarations = new Map<unknown, Declaration>();
  readonly #symbols = new Map<string, DeclaredSymbol>();
  readonly #fullNames = new Map<DeclaredSymbol, string>();
  readonly #registered = new Map<string, Expression>();

  constructor(script: Script) {
    this.script = script;
  }

  get id(): ModuleId {
    return this.script.id;
  }

  /** The same object each time the same declaration is read. */
  intern<S extends DeclaredSymbol>(key: string, symbol: S): S {
    if (!this.#symbols.has(key)) this.#symbols.set(key, symbol);
    return this.#symbols.get(key) as S;
  }

  add(declaration: Declaration & { symbol: DeclaredSymbol }, fullName: string): void {
    if (this.#declarations.has(declaration.symbol)) return;
    this.#declarations.set(declaration.symbol, declaration);
    this.#fullNames.set(declaration.symbol, fullName);
  }

  supply(declaration: Declaration & { symbol: DeclaredSymbol }): void {
    if (!this.#supplied.has(declaration.symbol)) this.#supplied.set(declaration.symbol, declaration);
  }

  /** Keeps comments that belong to no declaration. */
  remark(comments: Comments | undefined, span: Span): void {
    if (comments?.leading || comments?.trailing)
      this.#declarations.set(span.start, { kind: "setup", body: [], comments, span });
  }

  /** Lets levels and signals find a function or an object by name. */
  register(fullName: string, value: Expression): void {
    if (!this.#registered.has(fullName)) this.#registered.set(fullName, value);
  }

  /** Namespaces are flattened. A name keeps its namespace only where the module has it twice. */
  settleNames(): void {
    const symbols = [...this.#fullNames.keys(), ...this.#supplied.keys()] as DeclaredSymbol[];
    const bearers = new Map<string, number>();
    for (const { name } of symbols) bearers.set(name, (bearers.get(name) ?? 0) + 1);
    const names = new NameScope();
    for (const symbol of symbols) {
      const wanted = bearers.get(symbol.name) === 1 ? symbol.name : (this.#fullNames.get(symbol) ?? symbol.name);
      Object.assign(symbol, { name: names.claim(wanted) });
    }
  }

  build(): Module {
    const span = this.script.file.span(0);
    const table = data(Object.fromEntries(this.#registered), span);
    const setup = (isWanted: boolean, step: Expression): Declaration[] =>
      isWanted ? [{ kind: "setup", body: [evaluate(step)], span }] : [];
    return {
      id: this.id,
      engine: "doom3",
      onRestart: ON_NEW_GAME,
      ...(this.header && { header: this.header }),
      loads: [...(this.buildsOn ? [this.buildsOn] : []), ...this.script.includes].map(({ id }) => id),
      declarations: [
        ...setup(this.hasWideText, use(COUNT_UTF8_BYTES, [], span)),
        ...this.#supplied.values(),
        ...this.#declarations.values(),
        ...setup(this.#registered.size > 0, use(REGISTER, [table], span)),
      ],
    };
  }
}

/**
 * Reaches by name the functions that `laterName` picks. Importing them would load their module too early, before the
 * classes and constants that it builds on. Needs to know which functions wait.
 */
export function bindLate(module: Module, laterName: (symbol: FunctionSymbol) => string | undefined): Module {
  const change = (node: Expression): Expression => {
    const name = (node.kind === "call" || node.kind === "functionValue") && laterName(node.symbol);
    if (!name) return node;
    const [type, span] = [functionType(node.symbol), node.span];
    const callee = { ...use(DEFINED_LATER, [literal(name, STRING, span)], span), type, typeArguments: [type] };
    return node.kind === "call" ? { kind: "invoke", callee, arguments: node.arguments, type: node.type, span } : callee;
  };
  const within = <Node extends Declaration | ClassMember>(node: Node): Node => {
    if (node.kind === "function") return { ...node, body: rewriteExpressions(node.body ?? [], change) };
    return node.kind === "class" ? { ...node, members: node.members.map(within) } : node;
  };
  return { ...module, declarations: module.declarations.map(within) };
}
