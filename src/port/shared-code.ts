import type { Expression } from "../ir/expressions.js";
import { identifier } from "../ir/names.js";
import type { FunctionSymbol, VariableSymbol } from "../ir/symbols.js";
import { eachExpression, eachStatement } from "../ir/traverse.js";
import { baseName, withoutExtension } from "../source/paths.js";
import { calleesOf } from "./passes/call-graph.js";
import { RecipeFile } from "./recipes/entries.js";
import { nativeOf } from "./recipes/rule.js";
import { MADE_AT_RUN_TIME } from "./recipes/table.js";
import { asciiName } from "./script-name.js";
import type { Script, ScriptFunction, ScriptVariable } from "./script.js";

/** What a target can keep in the file that its ports share. */
export interface Sharing {
  /** The code of a mod's other files, beside our helpers. */
  readonly takesOtherFiles?: boolean;
  /** Handlers of events too, though not those that are called by name. */
  readonly takesHandlers?: boolean;
  /** Which globals the file can use. */
  readonly takesVariable?: (symbol: VariableSymbol) => boolean;
  /** A function has to stand after those that it calls. */
  readonly isOrdered?: boolean;
  /** Functions that must stay in the port, and templates that only work there. */
  readonly keeps?: (owner: ScriptFunction) => boolean;
  readonly isPortsOwn?: (template: string) => boolean;
}

/** Where the code of a mod's other files is put, from the root of the output. */
export const LIBRARY_FOLDER = "xscript";

/** The name, without an extension, of the other file of the mod that something comes from. */
export function libraryOf({ source }: Script, member: ScriptFunction | ScriptVariable): string | undefined {
  const file = member.linkedFrom ?? (member.isHelper ? source : member.span.file);
  const isForeign = source && file && file !== source && !(file instanceof RecipeFile);
  return isForeign ? identifier(asciiName(withoutExtension(baseName(file.path)))).toLowerCase() : undefined;
}

function hasToDo({ body }: ScriptFunction): boolean {
  let found = false;
  eachStatement(body, (node) => (found ||= node.comments?.leading?.some((line) => line.startsWith("TODO")) === true));
  return found;
}

/** The functions that can stand in a file of their own. Each comes after those that it uses, where that can be. */
export function sharedCode(script: Script, sharing: Sharing): Set<ScriptFunction> {
  const { takesOtherFiles, takesHandlers, takesVariable, isOrdered, keeps, isPortsOwn } = sharing;
  const named = script.handlers.filter(({ event }) => !takesHandlers || event === "message");
  const entries = new Set([...named.map(({ symbol }) => symbol), script.onAlarm]);
  const isTied = (node: Expression): boolean =>
    node.kind === "variable"
      ? node.symbol.storage === "global" && !takesVariable?.(node.symbol)
      : isPortsOwn?.(nativeOf(node)?.template ?? "") === true;
  const isCandidate = (owner: ScriptFunction): boolean => {
    // What is left to do by hand in a helper is done for one port, but that in a mod's own code for all.
    let isFree = takesOtherFiles && libraryOf(script, owner) ? true : owner.isHelper === true && !hasToDo(owner);
    if (isFree) eachExpression(owner.body, (node) => (isFree &&= !isTied(node)));
    return isFree && !entries.has(owner.symbol) && !keeps?.(owner);
  };
  const candidates = new Map(script.functions.filter(isCandidate).map((owner) => [owner.symbol, owner]));
  const callees = new Map(
    [...candidates].map(([symbol, owner]) => [symbol, calleesOf(owner, ["call", "functionValue"])]),
  );

  const [begun, shared] = [new Set<FunctionSymbol>(), new Map<FunctionSymbol, ScriptFunction>()];
  const visit = (symbol: FunctionSymbol): void => {
    const [owner, own = []] = [candidates.get(symbol), callees.get(symbol)];
    if (!owner || begun.has(symbol)) return;
    begun.add(symbol);
    own.forEach(visit);
    if (!isOrdered || [...own].every((callee) => callee === symbol || shared.has(callee))) shared.set(symbol, owner);
  };
  // A helper that was made for this script, such as one of an array's, goes only where shared code needs it.
  const isGeneral = ({ span: { file } }: ScriptFunction): boolean =>
    !(file instanceof RecipeFile && file.path === MADE_AT_RUN_TIME);
  for (const [symbol, owner] of script.standsAlone ? [] : candidates) if (isGeneral(owner)) visit(symbol);
  for (let before = Infinity; shared.size < before;) {
    before = shared.size;
    for (const symbol of shared.keys())
      if ([...(callees.get(symbol) ?? [])].some((callee) => !shared.has(callee))) shared.delete(symbol);
  }
  return new Set(shared.values());
}
