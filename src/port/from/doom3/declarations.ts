import type { FunctionDeclaration, Module, TypeDeclaration, VariableDeclaration } from "../../../ir/declarations.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { FunctionSymbol, TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression, mapOperands } from "../../../ir/traverse.js";
import { constantValue } from "../../fold.js";
import { CUSTOM_EVENT } from "../../../engines/doom3/intrinsics.js";
import { registeredFunctions } from "../../../engines/doom3/registered.js";

const indexes = new WeakMap<readonly Module[], ProgramIndex>();

function overridden(symbol: FunctionSymbol): FunctionSymbol {
  return symbol.overrides ? overridden(symbol.overrides) : symbol;
}

/** The declarations of a whole game, by symbol. */
export class ProgramIndex {
  readonly functions = new Map<FunctionSymbol, FunctionDeclaration>();
  readonly variables = new Map<VariableSymbol, VariableDeclaration>();
  /** Such as `map_lab::main`, which is also the name of a thread that starts in that function. */
  readonly fullNames = new Map<FunctionSymbol, string>();
  readonly #classes = new Map<TypeSymbol | undefined, TypeDeclaration>();

  static of(modules: readonly Module[]): ProgramIndex {
    const index = indexes.get(modules) ?? new ProgramIndex(modules);
    indexes.set(modules, index);
    return index;
  }

  private constructor(modules: readonly Module[]) {
    for (const module of modules) {
      for (const [name, symbol] of registeredFunctions(module)) this.fullNames.set(symbol, name);
      for (const node of module.declarations) {
        if (node.kind === "class") this.#classes.set(node.symbol, node);
        for (const part of node.kind === "class" ? node.members : [node]) {
          if (part.kind === "variable") this.variables.set(part.symbol, part);
          if (part.kind === "function") this.functions.set(part.symbol, part);
          if (part.kind === "function" && node.kind === "class")
            this.fullNames.set(part.symbol, `${node.symbol.name}::${part.symbol.name}`);
        }
      }
    }
  }

  /** The methods of an object, its own before those that it inherits. */
  methodsOf(symbol: TypeSymbol | undefined): FunctionDeclaration[] {
    const own = this.#classes.get(symbol)?.members.filter((node) => node.kind === "function");
    return own ? [...own, ...this.methodsOf(symbol?.parent)] : [];
  }

  /** The version of a method that this object has. */
  dispatch(method: FunctionSymbol, object: TypeSymbol | undefined): FunctionSymbol {
    return this.methodsOf(object).find(({ symbol }) => overridden(symbol) === overridden(method))?.symbol ?? method;
  }

  /** The event that a function only passes on to the host, if that is all it does. */
  eventBehind(symbol: FunctionSymbol): string | undefined {
    const [only] = this.fullNames.has(symbol) ? [] : (this.functions.get(symbol)?.body ?? []);
    const value = only?.kind === "evaluate" ? only.expression : only?.kind === "return" ? only.value : undefined;
    return value?.kind === "intrinsic" && value.intrinsic === CUSTOM_EVENT ? this.text(value.arguments[1]) : undefined;
  }

  /** With the value of each `#define` in place of its name. */
  expanded(node: Expression): Expression {
    const value = node.kind === "variable" && node.symbol.constant && this.variables.get(node.symbol)?.value;
    return value ? this.expanded(value) : mapOperands(node, (operand) => this.expanded(operand));
  }

  /** The value of a constant string. */
  text(node: Expression | undefined): string | undefined {
    const value = node && constantValue(this.expanded(node));
    return typeof value === "string" ? value : undefined;
  }

  /** The functions themselves, and all that they lead to by nodes of these kinds. */
  reachedFrom(
    roots: Iterable<FunctionSymbol>,
    object: TypeSymbol | undefined,
    kinds: readonly ("call" | "functionValue")[] = ["call", "functionValue"],
  ): Set<FunctionSymbol> {
    const reached = new Set(roots);
    for (const symbol of reached) {
      eachExpression(this.functions.get(symbol)?.body ?? [], (node) => {
        if ((node.kind !== "call" && node.kind !== "functionValue") || !kinds.includes(node.kind)) return;
        if (node.receiver && node.receiver.kind !== "self") return;
        const isBound = !node.receiver || (node.kind === "call" && node.boundTo);
        reached.add(isBound ? node.symbol : this.dispatch(node.symbol, object));
      });
    }
    return reached;
  }

  /** Each use of an engine event in these functions. */
  eventsIn(functions: Iterable<FunctionSymbol>, test: (name: string) => boolean): IntrinsicUse[] {
    const found: IntrinsicUse[] = [];
    for (const symbol of functions) {
      eachExpression(
        this.functions.get(symbol)?.body ?? [],
        (node) => node.kind === "intrinsic" && test(node.intrinsic.name) && found.push(node),
      );
    }
    return found;
  }
}
