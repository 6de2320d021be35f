import type { Expression } from "../../ir/expressions.js";
import { identifier } from "../../ir/names.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { rewriteExpressions } from "../../ir/traverse.js";
import type { SourceFile } from "../../source/source-file.js";
import { withSymbols } from "../passes/call-graph.js";
import type { Script } from "../script.js";
import { sharedCode } from "../shared-code.js";

/** What the scripts that have been linked so far have declared. */
export class Declared {
  readonly #names = new Set<string>();
  readonly #helpers = new Set<FunctionSymbol>();
  readonly #shared = new Map<string, VariableSymbol>();

  /**
   * The script with symbols of its own, so that it keeps its own state even in helpers. It loses what is there
   * already: the variables that scripts share, and the helpers that have no state. A name that is taken gets a prefix.
   */
  add(script: Script, prefix: string, linkedFrom: SourceFile | undefined): Script {
    const renewed = <T extends { readonly name: string }>(symbol: T): T => ({
      ...symbol,
      name: this.#names.has(symbol.name.toLowerCase()) ? `${identifier(prefix)}_${symbol.name}` : symbol.name,
    });
    const stateless = sharedCode(script, {});
    const functions = script.functions.filter((owner) => !stateless.has(owner) || !this.#helpers.has(owner.symbol));
    const variables = script.variables.filter(({ sharedAs }) => !sharedAs || !this.#shared.has(sharedAs));
    const globals = new Map(
      script.variables.map(({ symbol, sharedAs = "" }) => [symbol, this.#shared.get(sharedAs) ?? renewed(symbol)]),
    );
    const global = (symbol: VariableSymbol): VariableSymbol => globals.get(symbol) ?? symbol;
    const mention = (node: Expression): Expression =>
      node.kind === "variable" ? { ...node, symbol: global(node.symbol) } : node;

    const result = withSymbols(
      {
        ...script,
        variables: variables.map((each) => ({ ...each, symbol: global(each.symbol), linkedFrom })),
        functions: functions.map((owner) => ({
          ...owner,
          body: rewriteExpressions(owner.body, mention),
          linkedFrom: stateless.has(owner) ? undefined : linkedFrom,
        })),
        handlers: script.handlers.map((handler) => ({
          ...handler,
          subject: handler.subject && global(handler.subject),
          context: handler.context?.map(mention),
          inbox: handler.inbox && {
            ...handler.inbox,
            answer: globals.get(handler.inbox.answer) ?? handler.inbox.answer,
          },
        })),
      },
      new Map(functions.flatMap((owner) => (stateless.has(owner) ? [] : [[owner.symbol, renewed(owner.symbol)]]))),
    );
    for (const { symbol } of stateless) this.#helpers.add(symbol);
    for (const { symbol, sharedAs } of result.variables) if (sharedAs) this.#shared.set(sharedAs, symbol);
    for (const { symbol } of [...result.variables, ...result.functions]) this.#names.add(symbol.name.toLowerCase());
    return result;
  }
}
