import { itemsOf } from "../../../engines/unreal/intrinsics.js";
import { RESERVED_MEMBERS } from "../../../engines/unreal/natives.js";
import { NameScope } from "../../../ir/names.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { isInteger, sameType, typeName, VOID, type Type } from "../../../ir/types.js";
import type { FunctionSyntax, StateSyntax, VariableSyntax } from "../syntax/declarations.js";
import {
  spanIn,
  textIn,
  type ClassEntity,
  type FunctionEntity,
  type Members,
  type Parameter,
  type StateEntity,
} from "./entities.js";
import type { Program } from "./program.js";
import { didYouMean } from "../../../source/suggest.js";
import { isStockMethod } from "../../../engines/unreal/signatures.js";

const OPERATOR_NAMES: Readonly<Record<string, string>> = {
  "+": "Plus",
  "-": "Minus",
  "*": "Times",
  "/": "Over",
  "%": "Percent",
  "=": "Equal",
  "!": "Not",
  "<": "Less",
  ">": "Greater",
  "&": "And",
  "|": "Or",
  "^": "Caret",
  "~": "Tilde",
  $: "Dollar",
  "@": "At",
  "#": "Hash",
};
const MAX_PARAMETERS = 16;

/** A name for a new member that differs from all that the class has or inherits. */
export function claimMemberName(
  program: Program,
  owner: ClassEntity,
  wanted: string,
  alsoIn: readonly ClassEntity[] = [],
): string {
  const family = [...program.lineage(owner), ...alsoIn];
  let name = wanted;
  while (RESERVED_MEMBERS.has(name) || family.some(({ members }) => members?.names.has(name))) name += "_";
  program.members(owner).names.add(name);
  return name;
}

/** Gives each variable, function and state of a class its symbol. */
export function declareMembers(program: Program, owner: ClassEntity): Members {
  const parent = program.lineage(owner)[1];
  const operators = parent ? program.members(parent).operators : new Map<string, FunctionEntity[]>();
  const members: Members = {
    fields: new Map(),
    functions: new Map(),
    operators,
    states: new Map(),
    implied: [],
    declared: new Map(),
    names: new Set(),
  };
  program.journal.assign(owner, "members", members);
  const declarer = new MemberDeclarer(program, owner, members);
  const declared = program.outline(owner).syntax?.members ?? [];
  // Functions first: where one shares its name with a variable, the engine must still find it.
  for (const member of declared) if (member.kind === "function") declarer.function(member);
  for (const member of declared) if (member.kind === "variable") declarer.field(member);
  for (const member of declared) if (member.kind === "state") declarer.state(member);
  return members;
}

export function stateFunction(
  state: StateEntity | undefined,
  key: string,
): { state: StateEntity; found: FunctionEntity } | undefined {
  const found = state?.functions.get(key);
  return state && (found ? { state, found } : stateFunction(state.parent, key));
}

export function stateNames(program: Program, classes: readonly ClassEntity[]): string[] {
  return classes.flatMap((one) => [...program.members(one).states.values()].map(({ name }) => name));
}

function agree(a: Type, b: Type): boolean {
  return sameType(a, b) || (isInteger(a) && isInteger(b)) || (a.kind === "class" && b.kind === "class");
}

class MemberDeclarer {
  readonly #program: Program;
  readonly #owner: ClassEntity;
  readonly #members: Members;
  readonly #statesBegun = new Set<StateSyntax>();

  constructor(program: Program, owner: ClassEntity, members: Members) {
    this.#program = program;
    this.#owner = owner;
    this.#members = members;
  }

  #isRepeated(
    table: ReadonlyMap<string, unknown>,
    { name, nameNode }: VariableSyntax | FunctionSyntax | StateSyntax,
  ): boolean {
    if (!table.has(name.toLowerCase())) return false;
    this.#program.diagnostics.error("duplicate", spanIn(this.#owner, nameNode), `${name} is already declared here`);
    return true;
  }

  field(syntax: VariableSyntax): void {
    const owner = this.#owner;
    if (this.#isRepeated(this.#members.fields, syntax)) return;
    const type = this.#program.types.ofVariable(owner, syntax);
    const name = claimMemberName(this.#program, owner, syntax.name);
    const field = { kind: "field", owner, symbol: { kind: "variable", name, type, storage: "field" }, syntax } as const;
    // Unreal Tournament's own scripts set a const bool.
    const isGuarded = this.#program.dialect !== "ue1" || type.kind !== "bool";
    if (syntax.modifiers.includes("const") && isGuarded) this.#program.readOnly.add(field.symbol);
    this.#members.fields.set(syntax.name.toLowerCase(), field);
    this.#members.declared.set(syntax, field);
  }

  function(syntax: FunctionSyntax): void {
    const key = syntax.name.toLowerCase();
    if (syntax.word.endsWith("operator")) return this.#operator(syntax);
    if (syntax.modifiers.includes("overloaded")) return this.#overload(syntax);
    if (this.#isRepeated(this.#members.functions, syntax)) return;
    const entity = this.#signature(syntax, this.#program.member(this.#owner, "functions", key));
    if (!entity.overrides) {
      const contract = this.#program
        .interfacesOf(this.#owner)
        .map((one) => this.#program.members(one).functions.get(key))
        .find(Boolean);
      entity.symbol.name = claimMemberName(this.#program, this.#owner, contract?.name ?? syntax.name);
    }
    this.#members.functions.set(key, entity);
    this.#members.declared.set(syntax, entity);
  }

  /** Each is kept under its name and types, as in `construct(int)`. The name alone finds a class's first. */
  #overload(syntax: FunctionSyntax): void {
    const [program, owner, { functions, declared }] = [this.#program, this.#owner, this.#members];
    const name = syntax.name.toLowerCase();
    const key = `${name}(${syntax.parameters.map((one) => typeName(program.types.ofVariable(owner, one))).join()})`;
    if (functions.has(key)) return void this.#isRepeated(functions, syntax);
    const entity = this.#signature(syntax, program.member(owner, "functions", key));
    if (!entity.overrides) entity.symbol.name = claimMemberName(program, owner, syntax.name);
    if (!functions.has(name)) functions.set(name, entity);
    functions.set(key, entity);
    declared.set(syntax, entity);
  }

  state(syntax: StateSyntax): void {
    if (this.#statesBegun.has(syntax)) return;
    this.#statesBegun.add(syntax);
    if (this.#isRepeated(this.#members.states, syntax)) return;
    const state: StateEntity = {
      name: syntax.name,
      owner: this.#owner,
      syntax,
      parent: this.#parentState(syntax),
      functions: new Map(),
    };
    this.#members.states.set(syntax.name.toLowerCase(), state);
    for (const method of syntax.functions) {
      const key = method.name.toLowerCase();
      if (this.#isRepeated(state.functions, method)) continue;
      const inherited = stateFunction(state.parent, key)?.found ?? this.#program.member(this.#owner, "functions", key);
      const entity = this.#signature(method, inherited);
      state.functions.set(key, entity);
      if (entity.overrides) continue;
      entity.symbol.name = claimMemberName(this.#program, this.#owner, method.name);
      const placeholder = { ...entity, symbol: { ...entity.symbol }, stateOnly: true } as const;
      this.#members.implied.push(placeholder);
      if (!inherited || inherited.stateOnly) this.#members.functions.set(key, placeholder);
    }
  }

  #parentState({ name, parent }: StateSyntax): StateEntity | undefined {
    const [program, owner] = [this.#program, this.#owner];
    const wanted = parent ? textIn(owner, parent) : name;
    const key = wanted.toLowerCase();
    const own = program
      .outline(owner)
      .syntax?.members.find((member) => member.kind === "state" && member.name.toLowerCase() === key);
    if (own?.kind === "state") this.state(own);
    const found = program.member(owner, "states", key);
    if (found || !parent) return found;
    if (!own && program.inference.isOpen(owner)) program.inference.note(`state ${wanted}`, spanIn(owner, parent));
    else
      program.diagnostics.error(
        "unknown-state",
        spanIn(owner, parent),
        `there is no state ${wanted} that this one can extend${didYouMean(wanted, stateNames(program, program.lineage(owner)))}`,
      );
    return undefined;
  }

  #operator(syntax: FunctionSyntax): void {
    const entity = this.#signature(syntax, undefined);
    const key = syntax.word + syntax.name.toLowerCase();
    const word = syntax.name.replace(/\W/g, (character) => OPERATOR_NAMES[character] ?? "");
    const operands = entity.parameters.map(({ symbol }) => typeName(symbol.type).replace(/\W+/g, ""));
    entity.symbol.storage = "static";
    entity.symbol.name = claimMemberName(this.#program, this.#owner, [syntax.word + word, ...operands].join("_"));
    if (entity.parameters.length !== (syntax.word === "operator" ? 2 : 1)) {
      const message = "an operator takes two parameters, and a preoperator or postoperator one";
      return this.#program.diagnostics.error("signature", spanIn(this.#owner, syntax.nameNode), message);
    }
    const { operators } = this.#members;
    this.#members.operators = new Map(operators).set(key, [...(operators.get(key) ?? []), entity]);
    this.#members.declared.set(syntax, entity);
  }

  /** A function that overrides `inherited` if it can. If it does not, the caller names its symbol. */
  #signature(syntax: FunctionSyntax, inherited: FunctionEntity | undefined): FunctionEntity {
    const [program, owner] = [this.#program, this.#owner];
    const { word, modifiers } = syntax;
    const types = syntax.parameters.map((parameter) => program.types.ofVariable(owner, parameter));
    const result = syntax.result ? program.types.resolve(owner, syntax.result) : VOID;
    const needsObject = (): boolean =>
      modifiers.includes("latent") ||
      (owner.origin !== "builtIn" && modifiers.includes("final") && isStockMethod(owner.name, syntax.name));
    const storage =
      modifiers.includes("static") && !(modifiers.includes("native") && needsObject()) ? "static" : "method";
    const overrides = inherited && this.#canOverride(syntax, inherited, types, result) ? inherited : undefined;
    const names = new NameScope([], { ignoreCase: true });
    const parameters = syntax.parameters.map((parameter, index): Parameter => {
      const model = overrides?.parameters[index]?.symbol;
      const has = (modifier: string): boolean => parameter.modifiers.includes(modifier);
      // What the function cannot change needs no reference.
      const out = (has("out") || has("ref")) && !has("const");
      const symbol: VariableSymbol = {
        kind: "variable",
        name: names.claim(parameter.name),
        type: types[index] ?? VOID,
        storage: "parameter",
        ...((model ? model.byReference : out) && { byReference: true }),
        ...((has("optional") || parameter.initial || model?.optional) && { optional: true }),
      };
      if (has("const")) program.readOnly.add(symbol);
      return { symbol, out, coerce: has("coerce"), initial: parameter.initial };
    });
    if (parameters.length > MAX_PARAMETERS && program.dialect !== "ue3") {
      program.strictly(
        "signature",
        spanIn(owner, syntax.nameNode),
        `a function can have at most ${MAX_PARAMETERS} parameters`,
      );
    }
    // An iterator yields what would be its first `out` parameter.
    const item = modifiers.includes("iterator") ? parameters.find(({ out }) => out) : undefined;
    const symbol: FunctionEntity["symbol"] = {
      kind: "function",
      name: overrides?.symbol.name ?? syntax.name,
      parameters: parameters.flatMap((parameter) => (parameter === item ? [] : parameter.symbol)),
      result: item ? itemsOf(item.symbol.type) : result,
      storage: overrides?.symbol.storage ?? storage,
      ...(overrides && { overrides: overrides.symbol }),
      ...((modifiers.includes("latent") || overrides?.symbol.waits) && { waits: true }),
    };
    return {
      kind: "function",
      name: overrides?.name ?? syntax.name,
      owner,
      word,
      modifiers,
      symbol,
      parameters,
      item,
      syntax,
      overrides,
    };
  }

  #canOverride(syntax: FunctionSyntax, inherited: FunctionEntity, types: readonly Type[], result: Type): boolean {
    const program = this.#program;
    const { parameters, result: wanted, storage } = inherited.symbol;
    const matches =
      types.length === parameters.length &&
      agree(result, wanted) &&
      (storage === "static") === syntax.modifiers.includes("static") &&
      parameters.every(({ type }, index) => agree(types[index] ?? VOID, type));
    const isFinal = inherited.modifiers.includes("final");
    if (
      inherited.modifiers.includes("private") &&
      inherited.owner !== this.#owner &&
      (isFinal || !matches || program.dialect === "ue3")
    )
      return false;
    if (matches && !isFinal) return true;
    // The true ancestors of an inferred class are unknown, and so is what it inherits.
    if (inherited.stateOnly || program.lineage(this.#owner).some(({ origin }) => origin === "inferred")) return false;
    const span = spanIn(this.#owner, syntax.nameNode);
    const original = `${inherited.owner.name}.${inherited.name}(${parameters.map(({ type }) => typeName(type)).join(", ")})`;
    const message = isFinal
      ? `${original} is final, and cannot be overridden`
      : `an override must keep the signature of ${original}`;
    // Games change the signatures of the engine's classes, so the built-in ones may not be theirs.
    if (
      !program.inference.mayDiffer(inherited.owner) ||
      (inherited.owner.origin === "base" && !program.inference.isForeign)
    )
      program.diagnostics.error("signature", span, message);
    else
      program.diagnostics.warning(
        "signature",
        span,
        `${message}; it is converted as a new function. If your game differs, name its sources with --base`,
      );
    return false;
  }
}
