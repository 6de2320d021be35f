import { CALLS } from "../../../engines/unreal/intrinsics.js";
import type { FunctionDeclaration, Module } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression, eachStatement, functionsOf } from "../../../ir/traverse.js";
import type { Memo } from "../../../source/memo.js";
import { runsAnyCode } from "../lower/state-checks.js";

/** What one function does by itself. */
interface Version {
  readonly declaration: FunctionDeclaration;
  readonly callees: Set<string>;
  readonly assigned: Set<VariableSymbol>;
  isWild: boolean;
}

/** What a call can do, by the function's name, since it may reach any override or a state's version. */
export interface CallFacts {
  /** Whether it runs only code that can be seen from here, none of which changes an object's state. */
  isSteady(name: string): boolean;
  assigns(name: string, field: VariableSymbol): boolean;
  /** Whether it does nothing but assign its own variables, when the parameter at `absent` is None. */
  isIdle(name: string, absent: number): boolean;
}

export interface Callees extends CallFacts {
  /** Whether the call or intrinsic itself, apart from its operands, may assign the field. */
  mayAssign(node: Expression, field: VariableSymbol): boolean;
}

export function calleesKnowing({ isSteady, assigns, isIdle }: CallFacts): Callees {
  const mayAssign = (node: Expression, field: VariableSymbol): boolean => {
    if (node.kind === "intrinsic") return runsAnyCode(node) || Boolean(node.intrinsic.host ?? node.intrinsic.waits);
    return node.kind !== "call" || node.symbol.waits || !isSteady(node.symbol.name) || assigns(node.symbol.name, field);
  };
  return { isSteady, assigns, isIdle, mayAssign };
}

function versionOf(declaration: FunctionDeclaration): Version {
  const { body = [] } = declaration;
  const version: Version = { declaration, callees: new Set(), assigned: new Set(), isWild: false };
  const assign = (target: Expression | undefined): unknown =>
    target?.kind === "member" && version.assigned.add(target.symbol);
  eachStatement(body, (node) => node.kind === "forEach" && assign(node.target));
  eachExpression(body, (node) => {
    const { kind } = node;
    // The host stands in for a function whose code is missing.
    if (kind === "intrinsic") version.isWild ||= runsAnyCode(node) || node.intrinsic === CALLS.native;
    else if (kind === "call") version.callees.add(node.symbol.name);
    else if (kind === "assign" || kind === "reference") assign(node.target);
  });
  return version;
}

function append<Item>(lists: Map<string, Item[]>, name: string, item: Item): void {
  const known = lists.get(name);
  if (known) known.push(item);
  else lists.set(name, [item]);
}

/** Who calls whom, in the whole program. */
export class CallGraph {
  readonly #families = new Map<string, Version[]>();
  /** The names of those that can set off any code at all. */
  readonly #wild = new Set<string>();
  readonly #reachedFields = new Map<string, ReadonlySet<VariableSymbol>>();

  constructor(modules: readonly Module[], memo: Memo) {
    const callers = new Map<string, string[]>();
    for (const module of modules) {
      for (const version of memo.recall(module, "calls", [], () => functionsOf(module).map(versionOf))) {
        const { name } = version.declaration.symbol;
        append(this.#families, name, version);
        if (version.isWild) this.#wild.add(name);
        else for (const callee of version.callees) append(callers, callee, name);
      }
    }
    for (const name of callers.keys()) if (!this.#families.has(name)) this.#wild.add(name);
    for (const name of this.#wild) callers.get(name)?.forEach((caller) => this.#wild.add(caller));
  }

  versionsOf(name: string): FunctionDeclaration[] {
    return this.#families.get(name)?.map(({ declaration }) => declaration) ?? [];
  }

  readonly isSteady = (name: string): boolean => this.#families.has(name) && !this.#wild.has(name);

  readonly assigns = (name: string, field: VariableSymbol): boolean => this.#fieldsOf(name).has(field);

  #fieldsOf(start: string): ReadonlySet<VariableSymbol> {
    const known = this.#reachedFields.get(start);
    if (known) return known;
    const [reached, fields] = [new Set([start]), new Set<VariableSymbol>()];
    for (const name of reached) {
      for (const { callees, assigned } of this.#families.get(name) ?? []) {
        callees.forEach((callee) => reached.add(callee));
        assigned.forEach((field) => fields.add(field));
      }
    }
    this.#reachedFields.set(start, fields);
    return fields;
  }
}
