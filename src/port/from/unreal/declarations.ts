import { literal } from "../../../ir/build.js";
import type {
  FunctionDeclaration,
  Module,
  StateDeclaration,
  TypeDeclaration,
  VariableDeclaration,
} from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol, ModuleId, TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import { INT, isNumeric, type Type } from "../../../ir/types.js";
import { isRotator } from "./values.js";

/** A function or a label's code, with where it is declared. */
export interface Routine {
  readonly declaration: FunctionDeclaration;
  readonly owner: TypeDeclaration;
  readonly state?: StateDeclaration;
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function ancestorsOf(symbol: TypeSymbol | undefined): TypeSymbol[] {
  return symbol ? [symbol, ...ancestorsOf(symbol.parent)] : [];
}

export function isA(type: Type | TypeSymbol, ...names: readonly string[]): boolean {
  const symbol = type.kind === "type" ? type : "symbol" in type ? type.symbol : undefined;
  return ancestorsOf(symbol).some(({ name }) => names.some((wanted) => sameName(wanted, name)));
}

/** The field that a line of the defaults sets as a whole, with its value. */
export function defaultIn(line: Statement): [VariableSymbol, Expression] | undefined {
  const { target, value } = line.kind === "evaluate" && line.expression.kind === "assign" ? line.expression : {};
  return target?.kind === "member" && target.object.kind === "self" && value ? [target.symbol, value] : undefined;
}

/** What a class gives to its own fields and to those that it inherits. */
export function defaultsIn({ members }: TypeDeclaration): [VariableSymbol, Expression][] {
  return members.flatMap((member): [VariableSymbol, Expression][] => {
    if (member.kind === "variable") return member.value ? [[member.symbol, member.value]] : [];
    const isDefaults = member.kind === "function" && member.symbol.name === "defaultProperties";
    return (isDefaults ? (member.body ?? []) : []).map(defaultIn).filter((each) => each !== undefined);
  });
}

/** The classes of the engine whose descendants are small enough to come along from any package. */
const SMALL_ROOTS =
  /^(?:Actor|Effects|x?Emitter|Decal|Projector|Projectile|Fragment|Decoration|(?:Weapon)?Pickup|Ammo|Mover|Triggers?|Keypoint|Light|ZoneInfo|(?:Physics)?Volume|Teleporter)$/i;
const ENGINE_PACKAGE = /(?:^|[/\\])(?:Core|Engine)[/\\](?:Classes[/\\])?$/i;

function folderOf({ source }: ModuleId): string | undefined {
  return source?.path.replace(/[^/\\]*$/, "");
}

/**
 * The classes whose code a port may take along: those of its own folder, and those that were named, unless they are the
 * engine's; and the small ones of any package. Naming a class says nothing about its neighbours, but a chain of ancestors can have no gap.
 */
function ownClasses(modules: readonly Module[], home: string | undefined): Set<TypeSymbol> {
  const classesOf = (test: (id: ModuleId) => boolean): TypeSymbol[] =>
    modules.flatMap(({ id, declarations }) =>
      test(id) ? declarations.flatMap((node) => (node.kind === "class" ? node.symbol : [])) : [],
    );
  const own = new Set([
    ...classesOf((id) => id.origin !== "support" && id.source !== undefined && folderOf(id) === home),
    ...classesOf((id) => id.origin === "input" && !ENGINE_PACKAGE.test(folderOf(id) ?? "")),
  ]);
  const given = new Set(
    classesOf((id) => id.origin !== "support" && id.source !== undefined && !ENGINE_PACKAGE.test(folderOf(id) ?? "")),
  );
  for (const symbol of given)
    if (SMALL_ROOTS.test(ancestorsOf(symbol).find((each) => !given.has(each))?.name ?? "")) own.add(symbol);
  for (const symbol of classesOf(({ origin }) => origin === "input")) {
    const chain = ancestorsOf(symbol);
    for (const each of chain.slice(0, chain.findLastIndex((ancestor) => own.has(ancestor)) + 1)) own.add(each);
  }
  return own;
}

const INDEXED = new WeakMap<readonly Module[], Map<string | undefined, Declarations>>();

/** The declarations of a whole program, by symbol. */
export class Declarations {
  readonly types = new Map<TypeSymbol, TypeDeclaration>();
  /** Constants, and the members of enums. */
  readonly constants = new Map<VariableSymbol, VariableDeclaration>();
  /** The fields of the user's own classes. */
  readonly fields = new Map<VariableSymbol, VariableDeclaration>();
  /** What each function that makes a new struct gives. */
  readonly makers = new Map<FunctionSymbol, Expression | undefined>();
  readonly enums = new Map<TypeSymbol, readonly string[]>();
  /** The user's classes that are being ported. */
  readonly inputs: TypeSymbol[] = [];
  readonly #enumValues = new Map<string, number>();
  readonly #functions = new Set<FunctionSymbol>();
  readonly #own: ReadonlySet<TypeSymbol>;
  readonly #families = new Map<TypeSymbol, Family>();

  /** The ports of one folder share them. */
  static of(modules: readonly Module[], { id }: Module): Declarations {
    const [byFolder, home] = [INDEXED.get(modules) ?? new Map<string | undefined, Declarations>(), folderOf(id)];
    const known = byFolder.get(home) ?? new Declarations(modules, ownClasses(modules, home));
    INDEXED.set(modules, byFolder.set(home, known));
    return known;
  }

  constructor(modules: readonly Module[], own: ReadonlySet<TypeSymbol>) {
    this.#own = own;
    for (const { id, declarations } of modules) {
      for (const node of declarations) {
        if (node.kind === "variable") this.constants.set(node.symbol, node);
        if (node.kind === "function" && node.body?.[0]?.kind === "return")
          this.makers.set(node.symbol, node.body[0].value);
        if (node.kind === "enum")
          this.enums.set(
            node.symbol,
            node.members.map(({ symbol }) => symbol.name),
          );
        if (node.kind === "enum")
          node.members.forEach((member, index) =>
            this.constants.set(member.symbol, { ...member, value: member.value ?? literal(index, INT, member.span) }),
          );
        if (node.kind === "class" || node.kind === "struct") this.types.set(node.symbol, node);
        if (node.kind !== "class" || !own.has(node.symbol)) continue;
        if (id.origin === "input") this.inputs.push(node.symbol);
        for (const member of [...node.members, ...statesOf(node).flatMap(({ functions }) => functions)])
          if (member.kind === "function") this.#functions.add(member.symbol);
        for (const member of node.members) if (member.kind === "variable") this.fields.set(member.symbol, member);
      }
    }
  }

  /** Whether one of the user's classes is the first to declare the function. */
  isOwn(symbol: FunctionSymbol): boolean {
    return symbol.overrides ? this.isOwn(symbol.overrides) : this.#functions.has(symbol);
  }

  isOwnClass(type: Type): boolean {
    return type.kind === "object" && this.#own.has(type.symbol);
  }

  /** Those that a class declares itself. */
  fieldsOf(symbol: TypeSymbol): VariableSymbol[] {
    return (this.types.get(symbol)?.members ?? []).flatMap((member) =>
      member.kind === "variable" ? member.symbol : [],
    );
  }

  /** The value of a named constant; any other node as it is. */
  constantOf(node: Expression): Expression {
    return ((node.kind === "variable" || node.kind === "member") && this.constants.get(node.symbol)?.value) || node;
  }

  /** The number of a member of an enum, by its name. */
  enumValue(word: string): number | undefined {
    if (this.#enumValues.size === 0)
      for (const words of this.enums.values())
        words.forEach((each, index) => this.#enumValues.set(each.toLowerCase(), index));
    return this.#enumValues.get(word.toLowerCase());
  }

  /** What the stock ancestors of a class give to their fields, but for their art. */
  stockDefaults(symbol: TypeSymbol): [VariableSymbol, Expression][] {
    const isPlain = ({ name, type }: VariableSymbol): boolean =>
      isNumeric(type) || isRotator(type) || ["bool", "vector", "string"].includes(type.kind) || name === "InitialState";
    return ancestorsOf(symbol)
      .toReversed()
      .flatMap((ancestor) => (!this.#own.has(ancestor) && this.types.get(ancestor)) || [])
      .flatMap(defaultsIn)
      .filter(([field]) => isPlain(field));
  }

  familyOf(symbol: TypeSymbol): Family {
    const own = ancestorsOf(symbol).flatMap((each) => (this.#own.has(each) && this.types.get(each)) || []);
    const family = this.#families.get(symbol) ?? new Family(symbol, own);
    this.#families.set(symbol, family);
    return family;
  }
}

/** A class together with those of its ancestors that are the user's, and what a port has of the stock ones. */
export class Family {
  readonly symbol: TypeSymbol;
  /** Nearest first. */
  readonly classes: readonly TypeDeclaration[];
  readonly stock: readonly TypeDeclaration[];
  readonly stateNames: readonly string[];
  /** Every function and label, overridden ones included. */
  readonly routines: readonly Routine[];
  /** Every expression in them. */
  readonly expressions: Expression[] = [];

  constructor(symbol: TypeSymbol, own: readonly TypeDeclaration[], stock: readonly TypeDeclaration[] = []) {
    [this.symbol, this.classes, this.stock] = [symbol, own, stock];
    const classes = [...own, ...stock];
    const names = classes.flatMap((owner) => statesOf(owner).map(({ name }) => name));
    this.stateNames = names.filter((name, index) => names.findIndex((other) => sameName(other, name)) === index);
    this.routines = classes.flatMap((owner) => [
      ...owner.members.flatMap((declaration) => (declaration.kind === "function" ? { declaration, owner } : [])),
      ...statesOf(owner).flatMap((state) =>
        [...state.functions, ...state.entries].map((declaration) => ({ declaration, owner, state })),
      ),
    ]);
    for (const { declaration } of this.routines)
      eachExpression(declaration.body ?? [], (node) => this.expressions.push(node));
  }

  get autoState(): string | undefined {
    return [...this.classes, ...this.stock].flatMap(statesOf).find(({ initial }) => initial)?.name;
  }

  /** The function outside any state, as the class `from` has it. */
  method(name: string, from: TypeSymbol | undefined = this.symbol): Routine | undefined {
    const visible = ancestorsOf(from);
    return this.routines.find(
      ({ declaration, owner, state }) =>
        !state && visible.includes(owner.symbol) && sameName(declaration.symbol.name, name),
    );
  }

  /** The state and those that it extends, nearest first. */
  chain(name: string, from: TypeSymbol | undefined = this.symbol, seen: StateDeclaration[] = []): StateDeclaration[] {
    for (const owner of [...this.classes, ...this.stock].filter(({ symbol }) => ancestorsOf(from).includes(symbol))) {
      const state = statesOf(owner).find((each) => sameName(each.name, name) && !seen.includes(each));
      if (state) return this.chain(state.parent ?? name, owner.symbol, [...seen, state]);
    }
    return seen;
  }

  /** What a state has in place of a function, if anything. */
  inState(state: string, name: string, from?: TypeSymbol): Routine | "ignored" | undefined {
    for (const each of this.chain(state, from)) {
      const found = each.functions.find(({ symbol }) => sameName(symbol.name, name));
      if (found) return this.routines.find(({ declaration }) => declaration === found);
      if (each.ignores.some((ignored) => sameName(ignored, name))) return "ignored";
    }
    return undefined;
  }

  entry(state: string, label: string): Routine | undefined {
    const found = this.chain(state)
      .flatMap(({ entries }) => entries)
      .find(({ symbol }) => sameName(symbol.name, label));
    return this.routines.find(({ declaration }) => declaration === found);
  }

  /** Some version of a function, in a state or not. */
  anyVersion(name: string): Routine | undefined {
    return this.routines.find(
      ({ declaration, state }) => sameName(declaration.symbol.name, name) && !state?.entries.includes(declaration),
    );
  }

  /** Whether some version of a function does something. */
  heeds(name: string): boolean {
    return this.routines.some(
      ({ declaration: { symbol, body = [] } }) =>
        sameName(symbol.name, name) &&
        body.some(
          (node) =>
            node.kind !== "empty" && node.kind !== "declare" && (node.kind !== "return" || !isConstant(node.value)),
        ),
    );
  }

  isStock({ owner }: Routine): boolean {
    return this.stock.includes(owner);
  }

  /** The argument lists of the calls of a native. */
  callsOf(name: string): (readonly Expression[])[] {
    return this.expressions.flatMap((node) =>
      node.kind === "intrinsic" && node.intrinsic.name === name ? [node.arguments] : [],
    );
  }
}

function statesOf({ members }: TypeDeclaration): StateDeclaration[] {
  return members.filter((member) => member.kind === "state");
}

function isConstant(node: Expression | undefined): boolean {
  return !node || node.kind === "literal";
}
