import { intrinsicOf } from "../../ir/effects.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { eachExpression, operandsOf } from "../../ir/traverse.js";
import type { Span } from "../../source/source-file.js";
import { TO_DO } from "../concepts.js";
import { constantValue } from "../fold.js";
import type { Ledger } from "../ledger.js";
import { RecipeFile } from "../recipes/entries.js";
import type { Script, ScriptFunction } from "../script.js";

/** A place in one function of a script. */
interface Site {
  readonly span: Span;
  readonly owner: FunctionSymbol;
}

/** The author's places that lead to a site: its own, or for one in a helper of ours, those that use the helper. */
function authorsPlaces(site: Site, functions: readonly ScriptFunction[]): Span[] {
  const [sites, seen, places]: [Site[], Set<FunctionSymbol>, Span[]] = [[site], new Set(), []];
  // The list grows as callers are found.
  for (const { span, owner } of sites) {
    if (!(span.file instanceof RecipeFile)) places.push(span);
    if (!(span.file instanceof RecipeFile) || seen.has(owner)) continue;
    seen.add(owner);
    for (const caller of functions) {
      if (caller.symbol === owner && !(caller.span.file instanceof RecipeFile)) places.push(caller.span);
      eachExpression(caller.body, (node) => {
        if ((node.kind === "call" || node.kind === "functionValue") && node.symbol === owner)
          sites.push({ span: node.span, owner: caller.symbol });
      });
    }
  }
  return places;
}

/** Tells the ledger of each placeholder. One in a helper of ours counts against the places that use the helper. */
export function notePlaceholders({ functions }: Script, ledger: Ledger): void {
  for (const { symbol: owner, body } of functions) {
    eachExpression(body, (node) => {
      const [reason] = intrinsicOf(node) === TO_DO ? operandsOf(node) : [];
      if (!reason) return;
      if (!(node.span.file instanceof RecipeFile)) return ledger.noteMarked(node.span);
      for (const span of authorsPlaces({ span: node.span, owner }, functions))
        ledger.revise(span, owner.name, "manual", [String(constantValue(reason))]);
    });
  }
}
