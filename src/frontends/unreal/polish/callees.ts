import { CALLS } from "../../../engines/unreal/intrinsics.js";
import type { FunctionDeclaration, Module } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { eachExpression, eachStatement, functionsOf } from "../../../ir/traverse.js";
import { runsAnyCode } from "../lower/state-checks.js";

/** All the functions of one name, since a call may reach any override, or a state's version. */
interface Family {
  readonly versions: FunctionDeclaration[];
  readonly callees: Set<string>;
  readonly assigned: Set<VariableSymbol>;
}

/** What a call can do, going by the whole program. */
export class Callees {
  /** What `Idleness` has found out about a function, by the index of the parameter that is None. */
  readonly idleness = new Map<FunctionDeclaration, Map<number, boolean>>();
  readonly #families = new Map<string, Family>();
  /** The names of those that can set off any code at all. */
  readonly #wild = new Set<string>();
  readonly #reachedFields = new Map<string, ReadonlySet<VariableSymbol>>();

  constructor(modules: readonly Module[]) {
    for (const declaration of modules.flatMap(functionsOf)) this.#add(declaration);
    const callers = new Map<string, string[]>();
    for (const [name, { callees }] of this.#families) {
      for (const callee of callees)
        callers
          .set(callee, callers.get(callee) ?? [])
          .get(callee)
          ?.push(name);
    }
    for (const name of callers.keys()) if (!this.#families.has(name)) this.#wild.add(name);
    for (const name of this.#wild) callers.get(name)?.forEach((caller) => this.#wild.add(caller));
  }

  versionsOf(name: string): readonly FunctionDeclaration[] {
    return this.#families.get(name)?.versions ?? [];
  }

  /** Whether it runs only code that can be seen from here, none of which changes an object's state. */
  isSteady(name: string): boolean {
    return this.#families.has(name) && !this.#wild.has(name);
  }

  /** Whether the call or intrinsic itself, apart from its operands, may assign the field. */
  mayAssign(node: Expression, field: VariableSymbol): boolean {
    if (node.kind === "intrinsic") return runsAnyCode(node) || Boolean(node.intrinsic.host ?? node.intrinsic.waits);
    if (node.kind !== "call" || node.symbol.waits || !this.isSteady(node.symbol.name)) return true;
    return this.#fieldsOf(node.symbol.name).has(field);
  }

  #add(declaration: FunctionDeclaration): void {
    const { symbol, body = [] } = declaration;
    const family = this.#families.get(symbol.name) ?? { versions: [], callees: new Set(), assigned: new Set() };
    this.#families.set(symbol.name, family);
    family.versions.push(declaration);
    const assign = (target: Expression | undefined): unknown =>
      target?.kind === "member" && family.assigned.add(target.symbol);
    eachStatement(body, (node) => node.kind === "forEach" && assign(node.target));
    eachExpression(body, (node) => {
      // The host stands in for a function whose code is missing.
      if (runsAnyCode(node) || (node.kind === "intrinsic" && node.intrinsic === CALLS.native))
        this.#wild.add(symbol.name);
      else if (node.kind === "call") family.callees.add(node.symbol.name);
      else if (node.kind === "assign" || node.kind === "reference") assign(node.target);
    });
  }

  #fieldsOf(start: string): ReadonlySet<VariableSymbol> {
    const known = this.#reachedFields.get(start);
    if (known) return known;
    const [reached, fields] = [new Set([start]), new Set<VariableSymbol>()];
    for (const name of reached) {
      const family = this.#families.get(name);
      family?.callees.forEach((callee) => reached.add(callee));
      family?.assigned.forEach((field) => fields.add(field));
    }
    this.#reachedFields.set(start, fields);
    return fields;
  }
}
