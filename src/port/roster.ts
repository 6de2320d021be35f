import { binary, call, variable, when } from "../ir/build.js";
import type { Expression, IntrinsicUse } from "../ir/expressions.js";
import { identifier } from "../ir/names.js";
import type { Statement } from "../ir/statements.js";
import type { FunctionSymbol, VariableSymbol } from "../ir/symbols.js";
import { eachExpression, mapExpressions, mapOperands, rewriteStatements } from "../ir/traverse.js";
import type { Type } from "../ir/types.js";
import type { Span } from "../source/source-file.js";
import { conceptOf } from "./concepts.js";
import { EntityFlow } from "./entity-flow.js";
import { newFunction, newGlobal, type Head } from "./passes/locals.js";
import { ENTITY } from "./quantities.js";
import type { Body, Script, ScriptFunction, ScriptVariable } from "./script.js";
import type { Cast, Role } from "./setting.js";

/** Gives what stands for a use of a concept, or undefined to keep it. `args` have been replaced already. */
export type Replacement = (node: IntrinsicUse, name: string, args: readonly Expression[]) => Expression | undefined;

/** For a pass that does in code what a target's level cannot: what a script does to whom, and what the pass adds. */
export class Roster {
  readonly script: Script;
  readonly cast: Cast;
  readonly #flow: EntityFlow;
  readonly #uses = new Map<string, IntrinsicUse[]>();
  readonly #assigned = new Set<VariableSymbol>();
  readonly #variables: ScriptVariable[];
  readonly #added: ScriptFunction[] = [];
  readonly #named = new Map<string, FunctionSymbol>();
  readonly #states = new Map<string, VariableSymbol>();

  constructor(script: Script, cast: Cast) {
    this.script = script;
    this.cast = cast;
    this.#flow = new EntityFlow(script, cast.setting);
    this.#variables = [...script.variables];
    for (const { body } of script.functions)
      eachExpression(body, (node) => {
        if (node.kind === "assign" && node.target.kind === "variable") this.#assigned.add(node.target.symbol);
        const name = conceptOf(node)?.name;
        if (name && node.kind === "intrinsic" && !this.#uses.get(name)?.push(node)) this.#uses.set(name, [node]);
      });
  }

  usesOf(...concepts: readonly string[]): IntrinsicUse[] {
    return concepts.flatMap((name) => this.#uses.get(name) ?? []);
  }

  /** The roles that one of the script's expressions may be, and where else it may come from. */
  candidatesOf(entity: Expression | undefined): (Role | string)[] {
    const found = entity ? [...this.#flow.of(entity)] : [];
    return found.map((each) => (typeof each === "string" ? each : (this.cast.roles.get(each) ?? "unknown")));
  }

  rolesOf(entity: Expression | undefined): Role[] {
    return this.candidatesOf(entity).filter((each) => typeof each !== "string");
  }

  /** Whether it can be nothing but an entity of the level, or none. */
  isPlaced(entity: Expression | undefined): boolean {
    return this.candidatesOf(entity).every((each) => typeof each !== "string" || each === "findEntity");
  }

  onlyRoleOf(entity: Expression | undefined): Role | undefined {
    const [role, ...others] = this.candidatesOf(entity);
    return typeof role === "string" || others.length > 0 ? undefined : role;
  }

  roleHeldBy(symbol: VariableSymbol | undefined): Role | undefined {
    const fixture = this.#variables.find((each) => each.symbol === symbol)?.fixture;
    return fixture && this.cast.roles.get(fixture);
  }

  /** A global that always holds the role's entity. */
  holderOf({ fixture, name, span }: Role): VariableSymbol {
    const known = this.#variables.find((each) => each.fixture === fixture && !this.#assigned.has(each.symbol));
    return known?.symbol ?? this.fromLevel(name, span, { fixture });
  }

  /** Adds a global whose entity the level gives. */
  fromLevel(name: string, span: Span, details: Partial<ScriptVariable> = {}): VariableSymbol {
    return this.#declare({ ...newGlobal(identifier(name), ENTITY, span), isGlue: false, fromLevel: true, ...details });
  }

  #declare(declaration: ScriptVariable): VariableSymbol {
    this.#variables.push(declaration);
    return declaration.symbol;
  }

  /** A global that keeps one fact about a role. */
  stateOf(role: Role, fact: string, initial: Expression): Expression {
    const [key, name] = [`${role.fixture.name} ${fact}`, identifier(`${role.name}_${fact}`)];
    const symbol =
      this.#states.get(key) ??
      this.#declare({ ...newGlobal(name, initial.type, role.span), value: initial, isGlue: true });
    this.#states.set(key, symbol);
    return variable(symbol, initial.span);
  }

  /** Adds a function, the first time that its key is given. The body may call it. */
  define(key: string, head: Head, span: Span, body: (...parameters: Expression[]) => Body): FunctionSymbol {
    const known = this.#named.get(key);
    if (known) return known;
    const empty = newFunction(head, span, () => []);
    this.#named.set(key, empty.symbol);
    this.#added.push({ ...empty, body: body(...empty.symbol.parameters.map((own) => variable(own, span))) });
    return empty.symbol;
  }

  /** A call of a function that tests which of the roles its first argument is, and runs that one's statements. */
  byRole(
    head: { readonly name: string; readonly result: Type },
    roles: readonly Role[],
    args: readonly Expression[],
    span: Span,
    steps: (role: Role, ...others: Expression[]) => Body,
    otherwise: Body = [],
  ): Expression {
    const parameters = args.map(({ type }, index) => ({ name: index === 0 ? "entity" : "value", type }));
    const key = [head.name, head.result.kind, ...roles.map(({ fixture }) => fixture.name)].join("\n");
    const symbol = this.define(key, { ...head, name: identifier(head.name), parameters }, span, (...given) => {
      const [entity, ...others] = given;
      const test = (role: Role): Statement[] =>
        entity ? [when(binary("equal", entity, variable(this.holderOf(role), span)), steps(role, ...others))] : [];
      return [...roles.flatMap(test), ...otherwise];
    });
    return call(symbol, args, span);
  }

  /** The script with its concepts replaced, and with all that has been added. */
  rewritten(replace: Replacement): Script {
    const change = (node: Expression): Expression => {
      const [name, inner] = [conceptOf(node)?.name, mapOperands(node, change)];
      const isUse = name && node.kind === "intrinsic" && inner.kind === "intrinsic";
      return (isUse ? replace(node, name, inner.arguments) : undefined) ?? inner;
    };
    const functions = this.script.functions.map((owner) => ({
      ...owner,
      body: rewriteStatements(owner.body, (node) => mapExpressions(node, change)),
    }));
    return { ...this.script, variables: this.#variables, functions: [...functions, ...this.#added] };
  }
}
