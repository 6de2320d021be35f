import type { Module } from "../../src/ir/declarations.js";
import type { Expression } from "../../src/ir/expressions.js";
import { NameScope } from "../../src/ir/names.js";
import type { Statement } from "../../src/ir/statements.js";
import type { DeclaredSymbol, ModuleId, VariableSymbol } from "../../src/ir/symbols.js";
import { eachModuleExpression, eachStatement, functionsOf } from "../../src/ir/traverse.js";
import { isNullable, type Type } from "../../src/ir/types.js";
import { baseName, relativePath } from "../../src/source/paths.js";
import { OriginMarks } from "../shared/origins.js";
import { isInferred } from "./annotations.js";
import { bindingName } from "./names.js";
import { quote } from "./text.js";

export type Variables = Pick<ReadonlySet<VariableSymbol>, "has">;

export interface EmitOptions {
  readonly numbers: "exact" | "plain";
  /** Where a module will be, with forward slashes and no extension. */
  locate(module: ModuleId): string;
  /** Where the runtime's folder will be, if it is copied beside the output and not imported from the package. */
  readonly runtimeFolder?: string | undefined;
  /** Globals that another module assigns. An import cannot be assigned, so these live in a `Ref`. */
  readonly sharedGlobals: Variables;
  /** Variables that something tests for equality. */
  readonly compared: Variables;
}

interface Import {
  readonly name: string;
  readonly local: string;
  isValue: boolean;
}

/** The names in one output file: what it declares, and what it imports as they come to be used. */
export class ModuleScope {
  readonly options: EmitOptions;
  readonly origins = new OriginMarks();
  readonly #module: Module;
  readonly #topLevel: ReadonlySet<string>;
  readonly #locals: ReadonlySet<string>;
  readonly #hiddenTypes = new Map<string, ModuleId>();
  readonly #taken: NameScope;
  readonly #imports = new Map<ModuleId | undefined, Map<string, Import>>();
  /** The local names of what the module's `rebinding` gives. */
  readonly #rebound = new Map<string, string>();

  constructor(module: Module, options: EmitOptions) {
    this.#module = module;
    this.options = options;
    this.#topLevel = new Set(
      module.declarations.flatMap((node) => ("symbol" in node ? bindingName(node.symbol.name) : [])),
    );
    this.#locals = localNames(module);
    // An import gives way to every name of the author's, so no local can hide one.
    this.#taken = new NameScope([...this.#topLevel, ...this.#locals, "old", "value", "item"]);
  }

  /** Names for the locals of one function. */
  localScope(): (wanted: string) => string {
    const locals = new NameScope();
    return (wanted) => {
      const plain = bindingName(wanted);
      let name = locals.claim(plain);
      while (this.#topLevel.has(name) || (name !== plain && this.#taken.has(name))) name = locals.claim(plain);
      return name;
    };
  }

  /** An export of the engine's runtime. */
  runtime(name: string, isValue = true): string {
    const { rebinding } = this.#module;
    const typical = rebinding?.types.get(name);
    if (typical === undefined && !rebinding?.names.has(name)) return this.#import(undefined, name, isValue);
    if (typical !== undefined) this.runtime(typical);
    const local = this.#rebound.get(name) ?? this.#claim(name);
    this.#rebound.set(name, local);
    return local;
  }

  /** The declarations of the rebound names that have been used. */
  reboundLines(value: string): string[] {
    const types = this.#module.rebinding?.types ?? new Map<string, string>();
    const used = [...this.#rebound].sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
    const values = used.flatMap(([name, local]) =>
      types.has(name) ? [] : name === local ? name : `${name}: ${local}`,
    );
    const aliases = used.flatMap(([name, local]) => {
      const typical = types.get(name);
      return typical === undefined ? [] : `type ${local} = typeof ${this.runtime(typical)};`;
    });
    return [`const { ${values.join(", ")} } = ${value};`, ...aliases];
  }

  symbol({ name, module }: DeclaredSymbol, isValue = true): string {
    if (!module) return this.runtime(name, isValue);
    return module === this.#module.id ? bindingName(name) : this.#import(module, bindingName(name), isValue);
  }

  type(type: Type): string {
    const name = this.#presentType(type);
    return isNullable(type) ? `${name} | null` : name;
  }

  /** `: type`, unless the value says it. */
  annotation(symbol: VariableSymbol, value: Expression | undefined, isConstant: boolean): string {
    const binding = { type: symbol.type, isConstant, isCompared: this.options.compared.has(symbol) };
    return value && isInferred(binding, value) ? "" : `: ${this.type(symbol.type)}`;
  }

  resultType(result: Type, waits: boolean | undefined): string {
    if (!waits) return this.type(result);
    return this.runtime("Task", false) + (result.kind === "void" ? "" : `<${this.type(result)}>`);
  }

  importLines(): string[] {
    const imports = [...this.#imports].map(([module, names]) => {
      const onlyTypes = [...names.values()].every(({ isValue }) => !isValue);
      const clauses = [...names.values()]
        .sort((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1))
        .map(
          ({ name, local, isValue }) =>
            (isValue || onlyTypes ? "" : "type ") + (name === local ? name : `${name} as ${local}`),
        );
      const from = this.#specifier(module);
      return {
        order: module ? from : "",
        line: `import ${onlyTypes ? "type " : ""}{ ${clauses.join(", ")} } from ${from};`,
      };
    });
    const loads = (this.#module.loads ?? []).map((module) => `import ${this.#specifier(module)};`);
    return [...loads, ...imports.sort((a, b) => (a.order < b.order ? -1 : 1)).map(({ line }) => line)];
  }

  #specifier(module: ModuleId | undefined): string {
    const { runtimeFolder, locate } = this.options;
    const { id, engine } = this.#module;
    if (!module && runtimeFolder === undefined) return quote(`xscript/runtime/${engine}`);
    return quote(`${relativePath(locate(id), module ? locate(module) : `${runtimeFolder}/${engine}/index`)}.js`);
  }

  #import(module: ModuleId | undefined, name: string, isValue: boolean): string {
    let names = this.#imports.get(module);
    if (!names) this.#imports.set(module, (names = new Map<string, Import>()));
    let entry = names.get(name);
    const home = !entry && module && this.#taken.has(name) ? baseName(module.path) : undefined;
    const wanted = home === undefined ? name : home === name ? `${name}_` : `${home}_${name}`;
    if (!entry) names.set(name, (entry = { name, local: this.#claim(wanted), isValue }));
    entry.isValue ||= isValue;
    return entry.local;
  }

  #claim(wanted: string): string {
    return wanted === "$" ? wanted : this.#taken.claim(wanted);
  }

  /** A local hides no type, so `Canvas: Canvas` needs no other name for the class, unless that is a value too. */
  #typeName(symbol: DeclaredSymbol): string {
    const { module } = symbol;
    const name = bindingName(symbol.name);
    const isHidden = module && module !== this.#module.id && this.#locals.has(name) && !this.#topLevel.has(name);
    if (!isHidden || (this.#hiddenTypes.get(name) ?? module) !== module) return this.symbol(symbol, false);
    this.#hiddenTypes.set(name, module);
    const names = this.#imports.get(module) ?? new Map<string, Import>();
    this.#imports.set(module, names.set(`type ${name}`, { name, local: name, isValue: false }));
    return name;
  }

  #presentType(type: Type): string {
    switch (type.kind) {
      case "void":
        return "void";
      case "bool":
        return "boolean";
      case "int":
      case "byte":
      case "float":
      case "number":
        return "number";
      case "string":
      case "name":
        return "string";
      case "vector":
        return this.runtime("Vector", false);
      case "dynamic":
        return this.runtime("Value", false);
      case "handle":
        return this.runtime(type.name, false);
      case "enum":
      case "struct":
      case "object":
        return this.#typeName(type.symbol);
      case "class":
        return `typeof ${this.symbol(type.symbol, false)}`;
      case "array": {
        const element = this.type(type.element);
        return /^[\w<>[\]]+$/.test(element) ? `${element}[]` : `(${element})[]`;
      }
      case "function": {
        const parameters = type.parameters.map((parameter, index) => `argument${index + 1}: ${this.type(parameter)}`);
        return `(${parameters.join(", ")}) => ${this.resultType(type.result, type.waits)}`;
      }
      case "opaque":
        return this.runtime(type.name, false) + this.typeArguments(type.arguments);
    }
  }

  typeArguments(types: readonly Type[] | undefined): string {
    return types?.length ? `<${types.map((type) => this.type(type)).join(", ")}>` : "";
  }
}

function localNames(module: Module): Set<string> {
  const names = new Set<string>();
  const add = ({ name }: VariableSymbol): unknown => names.add(bindingName(name));
  const addDeclared = (body: readonly Statement[]): void =>
    eachStatement(body, (node) =>
      node.kind === "declare" ? add(node.symbol) : node.kind === "try" && node.caught && add(node.caught),
    );
  for (const { symbol, body = [] } of functionsOf(module)) {
    symbol.parameters.forEach(add);
    addDeclared(body);
  }
  eachModuleExpression(module, (node) => {
    if (node.kind === "variable" && node.symbol.storage !== "global") add(node.symbol);
    if (node.kind === "lambda") node.parameters.forEach(add);
  });
  return names;
}
