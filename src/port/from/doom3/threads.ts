import { assign, literal, variable } from "../../../ir/build.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import type { FunctionSymbol, TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import { INT, VOID } from "../../../ir/types.js";
import type { Raiser } from "../../raiser.js";
import { sequence } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import type { ProgramIndex } from "./declarations.js";

/**
 * `killthread` stops threads by name, and the other engines only by number. This works out which functions a name can
 * mean, and keeps the number of the latest thread of each in a variable.
 */
export class NamedThreads {
  /** The script stops some thread, by name or by number. */
  readonly stopsAny: boolean;
  readonly #raiser: Raiser;
  readonly #index: ProgramIndex;
  /** The names that a thread may have, by the function that it starts in. */
  readonly #names = new Map<FunctionSymbol, string[]>();
  readonly #prefixes: string[];
  readonly #numbers = new Map<FunctionSymbol, VariableSymbol>();

  constructor(raiser: Raiser, index: ProgramIndex, entries: readonly FunctionSymbol[], object: TypeSymbol | undefined) {
    this.#raiser = raiser;
    this.#index = index;
    const reached = index.reachedFrom(entries, object);
    this.#prefixes = index
      .eventsIn(reached, (name) => name === "killthread")
      .flatMap((node) => this.#prefixOf(node) ?? []);
    this.stopsAny = index.eventsIn(reached, (name) => name === "killthread" || name === "terminate").length > 0;
    const roots = new Set(entries);
    for (const symbol of this.#prefixes.length > 0 ? reached : []) {
      eachExpression(
        index.functions.get(symbol)?.body ?? [],
        (node) =>
          node.kind === "functionValue" && roots.add(node.receiver ? index.dispatch(node.symbol, object) : node.symbol),
      );
    }
    for (const root of this.#prefixes.length > 0 ? roots : []) {
      const renamings = index.eventsIn(index.reachedFrom([root], object, ["call"]), (name) => name === "threadname");
      const given = renamings.flatMap((node) => index.text(node.arguments[0]) ?? []);
      // A thread that never waits is over before anything can stop it.
      if (root.waits) this.#names.set(root, given.length > 0 ? given : [index.fullNames.get(root) ?? root.name]);
    }
  }

  isStoppable(root: FunctionSymbol): boolean {
    return this.#prefixes.some((prefix) => this.#matches(root, prefix));
  }

  /** The start of a thread, with its number kept if something may stop it. */
  started(root: FunctionSymbol, start: Expression): Expression {
    return this.isStoppable(root) ? assign(this.#numberOf(root, start.span), start) : start;
  }

  /** `killthread` and `threadname`. */
  raise(node: IntrinsicUse): Expression {
    const { span, intrinsic } = node;
    const [raiser, prefix] = [this.#raiser, this.#prefixOf(node)];
    if (prefix === undefined) {
      const operands = node.arguments.map((argument) => raiser.expression(argument));
      return raiser.manual(span, "a thread's name carries over only where it is a constant", VOID, operands);
    }
    const roots = intrinsic.name === "killthread" ? [...this.#names.keys()] : [];
    const stops = roots
      .filter((root) => this.#matches(root, prefix))
      .map((root) => raiser.use("stopThread", [this.#numberOf(root, span)], span));
    const caveat = "it stops the latest thread of each function in this port that the name fits, if that is waiting";
    raiser.request.ledger.carry(span, "language", intrinsic.name, intrinsic.name === "killthread" ? [caveat] : []);
    return sequence(...stops, literal(undefined, VOID, span));
  }

  #prefixOf(node: IntrinsicUse): string | undefined {
    return this.#index.text(node.arguments[0])?.split("*")[0];
  }

  #matches(root: FunctionSymbol, prefix: string): boolean {
    return this.#names.get(root)?.some((name) => name.startsWith(prefix)) ?? false;
  }

  #numberOf(root: FunctionSymbol, span: Span): Expression {
    const symbol = this.#numbers.get(root) ?? this.#raiser.global(`${root.name}_thread`, INT, span, { isGlue: true });
    this.#numbers.set(root, symbol);
    return variable(symbol, span);
  }
}
