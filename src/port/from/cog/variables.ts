import { assign, call, evaluate, literal, readData, variable, zeroOf } from "../../../ir/build.js";
import type { FunctionDeclaration, TypeDeclaration, VariableDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import { FLOAT, INT, STRING, type Type } from "../../../ir/types.js";
import { constantValue } from "../../fold.js";
import { accessors } from "../../passes/lower-arrays.js";
import { ENTITY, isEntity, type AssetKind } from "../../quantities.js";
import type { Raiser } from "../../raiser.js";
import type { ScriptVariable } from "../../script.js";
import { sectorNameOf, symbolsOf, type SymbolFacts } from "./symbols.js";
import { unconverted } from "../../values.js";

/** A level's entity whose messages reach the cog. */
export interface Link extends SymbolFacts {
  readonly symbol: VariableSymbol;
  /** They reach it only while this flag is set. */
  readonly gate?: VariableSymbol;
}

export const ASSETS: Readonly<Record<string, AssetKind>> = {
  Sound: "sound",
  Template: "template",
  Keyframe: "animation",
  Material: "material",
  Model: "model",
};
export const ENTITY_HANDLES: ReadonlySet<string> = new Set(["Thing", "Sector", "Surface"]);
export const ROLES: Readonly<Record<string, ScriptVariable["role"]>> = {
  thing: "thing",
  sector: "zone",
  surface: "surface",
};
const ASSET_SYMBOLS: Readonly<Record<string, AssetKind>> = {
  sound: "sound",
  template: "template",
  keyframe: "animation",
  material: "material",
  model: "model",
};

/** A cog's fields as the globals of a neutral script. */
export class Fields {
  readonly links: Link[] = [];
  /** Fills the arrays whose elements the level gives one by one. */
  readonly filling: Statement[] = [];
  /** The level gives it a sector. */
  readonly hasSectors: boolean;
  readonly #raiser: Raiser;
  readonly #globals = new Map<VariableSymbol, VariableSymbol>();
  readonly #views = new Map<VariableSymbol, { get: FunctionSymbol; set: FunctionSymbol; first: number }>();
  readonly #numbers = new Map<VariableSymbol, number>();
  readonly #declaredTypes = new Map<VariableSymbol, string>();
  readonly #sectors = new Map<VariableSymbol, VariableSymbol>();
  readonly #peerNames = new Map<VariableSymbol, string>();
  /** What is assigned to each field, or to its elements. */
  readonly #assigned = new Map<VariableSymbol, Expression[]>();

  constructor(raiser: Raiser, { members }: TypeDeclaration) {
    this.#raiser = raiser;
    const symbols = symbolsOf(members);
    this.hasSectors = symbols.some(({ type, local }) => type === "sector" && !local);
    const fields = members.filter((node) => node.kind === "variable");
    for (const { body = [] } of members.filter((node): node is FunctionDeclaration => node.kind === "function")) {
      eachExpression(body, (node) => {
        const field = node.kind === "assign" && fieldOf(node.target);
        const view = fields.find(({ symbol }) => symbol === field);
        for (const each of field ? [field, ...(view?.aliases ?? [])] : [])
          if (node.kind === "assign") this.#assigned.set(each, [...(this.#assigned.get(each) ?? []), node.value]);
      });
    }
    for (const field of fields) {
      if (field.aliases) this.#addView(field, field.aliases);
      else this.#add(field, symbols);
    }
  }

  place({ symbol, span }: Expression & { kind: "member" }): Expression | undefined {
    const global = this.#globals.get(symbol);
    return global && variable(global, span);
  }

  /** The value of a field that neither the level nor the code sets. */
  constant(symbol: VariableSymbol): Expression | undefined {
    const global = this.#globals.get(symbol);
    return global && this.#raiser.constants.get(global);
  }

  /** The number in a field that neither the level nor the code sets, whatever it stands for. */
  fixedNumber(symbol: VariableSymbol): number | undefined {
    return this.#numbers.get(symbol);
  }

  /** The type of a symbol that the level sets, in COG's word. */
  declaredType(symbol: VariableSymbol): string | undefined {
    return this.#declaredTypes.get(symbol);
  }

  /** The name of a `cog` symbol that only the level sets. */
  peerName(symbol: VariableSymbol): string | undefined {
    return this.#assigned.has(symbol) ? undefined : this.#peerNames.get(symbol);
  }

  /** The global of a `thing` symbol that only the level sets, if the expression is one. */
  placedThing(node: Expression | undefined): VariableSymbol | undefined {
    const bare = node && unconverted(node);
    const global = bare?.kind === "member" && !this.#assigned.has(bare.symbol) && this.#globals.get(bare.symbol);
    return this.#raiser.variables.find(({ symbol, role }) => symbol === global && role === "thing")?.symbol;
  }

  /** For such a symbol: a global for the sector that its thing starts in, which the level gives too. */
  startingSector(node: Expression | undefined): Expression | undefined {
    const thing = this.placedThing(node);
    if (!node || !thing) return undefined;
    const symbol =
      this.#sectors.get(thing) ??
      this.#raiser.global(sectorNameOf(thing.name), ENTITY, node.span, { fromLevel: true, role: "zone" });
    this.#sectors.set(thing, symbol);
    return variable(symbol, node.span);
  }

  /** Whether all that is assigned to the field passes the test. */
  onlyHolds(symbol: VariableSymbol, test: (value: Expression) => boolean): boolean {
    return this.#assigned.get(symbol)?.every(test) ?? false;
  }

  /** Reads, or with `value` writes, an element of a view of neighbouring symbols. */
  throughView({ array, index, span }: Expression & { kind: "element" }, value?: Expression): Expression | undefined {
    const view = array.kind === "member" ? this.#views.get(array.symbol) : undefined;
    if (!view) return undefined;
    const raiser = this.#raiser;
    const given = raiser.as(index, INT);
    const at =
      view.first === 0
        ? given
        : ({
            kind: "binary",
            operator: "add",
            left: given,
            right: literal(view.first, INT, span),
            type: INT,
            span,
          } as const);
    return value ? call(view.set, [at, raiser.as(value, view.get.result)], span) : call(view.get, [at], span);
  }

  /** Scripts keep things in ints. One that is only ever given things is an entity. */
  #typeOf({ symbol }: VariableDeclaration, facts: SymbolFacts | undefined): Type {
    const isThing = (value: Expression): boolean => {
      if (value.kind === "convert") return isThing(value.value);
      return value.type.kind === "handle"
        ? ENTITY_HANDLES.has(value.type.name)
        : value.kind === "intrinsic" && /^getS(ender|ource)Ref$/.test(value.intrinsic.name);
    };
    const holdsThings =
      this.onlyHolds(symbol, (value) => isThing(value) || Number(constantValue(value)) <= 0) &&
      this.#assigned.get(symbol)?.some(isThing);
    const declared = facts && (ROLES[facts.type] ? ENTITY : ASSET_SYMBOLS[facts.type] && STRING);
    const inferred = holdsThings ? ENTITY : this.#holdsText(symbol) ? STRING : undefined;
    const own = declared ?? (facts ? undefined : inferred);
    if (!own) return this.#raiser.neutralType(symbol.type);
    return symbol.type.kind === "array" ? { ...symbol.type, element: own } : own;
  }

  /** Whether the field is given text, and nothing else, by way of other fields or not. */
  #holdsText(field: VariableSymbol): boolean {
    const fields = new Set([field]);
    let hasText = false;
    for (const each of fields) {
      for (let value of this.#assigned.get(each) ?? []) {
        while (value.kind === "convert") value = value.value;
        if (value.kind === "member" && this.#assigned.has(value.symbol)) fields.add(value.symbol);
        else if (value.type.kind === "string") hasText = true;
        else return false;
      }
    }
    return hasText;
  }

  #add(declaration: VariableDeclaration, symbols: readonly SymbolFacts[]): void {
    const { symbol, value, span, comments } = declaration;
    const raiser = this.#raiser;
    const factsOf = (path: string): SymbolFacts | undefined =>
      symbols.find(({ field, local }) => field === path && !local);
    const type = this.#typeOf(declaration, factsOf(symbol.name) ?? factsOf(`${symbol.name}[0]`));
    const initial = (given: Expression | undefined, wanted: Type): Expression => {
      const inner = given?.kind === "convert" ? given.value : given;
      const name = inner?.kind === "intrinsic" ? inner.arguments[1] : undefined;
      // An author writes -1 for no asset, and the game finds none of that name.
      if (name && wanted === STRING && constantValue(name) !== "-1") return name;
      return inner?.kind === "vector" && wanted.kind === "vector"
        ? inner
        : inner?.kind === "literal" && (wanted.kind === "int" || wanted.kind === "float")
          ? literal(Number(inner.value) || 0, wanted, span)
          : zeroOf(wanted, span);
    };
    const scalar = (
      name: string,
      own: Type,
      given: Expression | undefined,
      facts: SymbolFacts | undefined,
      remarks = comments,
    ): VariableSymbol => {
      const handle = symbol.type.kind === "handle" ? symbol.type.name : "";
      const asset = own === STRING ? (ASSET_SYMBOLS[facts?.type ?? ""] ?? ASSETS[handle]) : undefined;
      const isPeer = facts?.type === "cog" && type.kind !== "array";
      if (facts) this.#declaredTypes.set(symbol, facts.type);
      if (isPeer) this.#peerNames.set(symbol, facts.name ?? name);
      // Any number will do that is neither this cog's nor that of none.
      const peer = isPeer && raiser.request.setting?.peer(facts.name ?? name) ? literal(1, own, span) : undefined;
      const global = raiser.global(facts?.name ?? name, own, span, {
        value: peer ?? initial(given, own),
        fromLevel: facts !== undefined,
        role: ROLES[facts?.type ?? ""],
        asset,
        comments: remarks,
      });
      if (facts && isEntity(own) && (facts.linkId ?? 0) >= 0) this.links.push({ ...facts, symbol: global });
      if (!facts && !this.#assigned.has(symbol)) raiser.constants.set(global, initial(given, own));
      const number = given && constantValue(given.kind === "convert" ? given.value : given);
      if (!facts && !this.#assigned.has(symbol) && typeof number === "number") this.#numbers.set(symbol, number);
      return global;
    };
    if (type.kind !== "array" || value?.kind !== "array")
      return void this.#globals.set(symbol, scalar(symbol.name, type, value, factsOf(symbol.name)));

    const parts = value.elements.map((element, index) => {
      const facts = factsOf(`${symbol.name}[${index}]`);
      return facts && scalar(symbol.name + index, type.element, element, facts, index === 0 ? comments : {});
    });
    const elements = value.elements.map((element, index) => initial(parts[index] ? undefined : element, type.element));
    const array = raiser.global(symbol.name, type, span, {
      value: { ...value, elements, type },
      comments: parts[0] ? undefined : comments,
    });
    this.#globals.set(symbol, array);
    parts.forEach((part, index) => {
      const element = {
        kind: "element",
        array: variable(array, span),
        index: literal(index, INT, span),
        type: type.element,
        span,
      } as const;
      if (part) this.filling.push(evaluate(assign(element, variable(part, span))));
    });
  }

  #addView({ symbol, value, span }: VariableDeclaration, aliases: readonly VariableSymbol[]): void {
    const start = value?.kind === "intrinsic" ? readData(value.arguments[1]) : undefined;
    const globals = aliases.flatMap((alias) => this.#globals.get(alias) ?? []);
    const first = Math.max(
      0,
      aliases.findIndex(({ name }) => name === start),
    );
    const { type = INT } = globals[first] ?? {};
    const isNumber = ({ kind }: Type): boolean => kind === "int" || kind === "float";
    const end = globals.findIndex(
      (global, index) => index > first && global.type !== type && !(isNumber(global.type) && isNumber(type)),
    );
    const places = globals.slice(0, end < 0 ? undefined : end).map((global) => variable(global, span));
    const element = places.some((place) => place.type.kind === "float") && isNumber(type) ? FLOAT : type;
    const [get, set] = accessors(symbol.name, element, places, span);
    this.#raiser.functions.push(get, set);
    this.#views.set(symbol, { get: get.symbol, set: set.symbol, first });
  }
}

function fieldOf(target: Expression): VariableSymbol | undefined {
  return target.kind === "element" ? fieldOf(target.array) : target.kind === "member" ? target.symbol : undefined;
}
