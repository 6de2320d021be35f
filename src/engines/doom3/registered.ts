import type { Module } from "../../ir/declarations.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { eachExpression } from "../../ir/traverse.js";
import { REGISTER } from "./intrinsics.js";

/** A module's functions, by the names that a level knows them by, such as `map_lab::main`. */
export function registeredFunctions({ declarations }: Module): Map<string, FunctionSymbol> {
  const functions = new Map<string, FunctionSymbol>();
  const setups = declarations.flatMap((node) => (node.kind === "setup" ? node.body : []));
  eachExpression(setups, (node) => {
    const [table] = node.kind === "intrinsic" && node.intrinsic === REGISTER ? node.arguments : [];
    for (const { key, value } of table?.kind === "record" ? table.entries : [])
      if (value.kind === "functionValue") functions.set(key, value.symbol);
  });
  return functions;
}

/** The one that has this name, or else this name within some namespace. */
export function fullNameOf(name: string, fullNames: Iterable<string>): string | undefined {
  const all = [...fullNames];
  return all.find((full) => full === name) ?? all.find((full) => full.endsWith(`::${name}`));
}
