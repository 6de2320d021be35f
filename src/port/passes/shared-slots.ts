import { suspends } from "../../ir/effects.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol, VariableSymbol } from "../../ir/symbols.js";
import { contains, eachExpression, eachStatement, eachSubexpression, expressionsOf } from "../../ir/traverse.js";
import { typeName } from "../../ir/types.js";
import { nativeOf } from "../recipes/rule.js";
import type { Script, ScriptFunction } from "../script.js";
import { calleesOf } from "./call-graph.js";
import { Liveness } from "./liveness.js";
import { localsOf } from "./locals.js";

/** The functions that may run at some point; `any` where the engine gets a turn. */
type Runners = ReadonlySet<FunctionSymbol> | "any";

/** A local or a parameter. */
export interface Tenant {
  readonly symbol: VariableSymbol;
  readonly owner: ScriptFunction;
  /** What may run while it holds a value that is still needed. */
  outlasts: Runners;
  /** The variables of its own function that hold a value at the same time. */
  readonly rivals: Set<VariableSymbol>;
}

function both(a: Runners, b: Runners): Runners {
  return a === "any" || b === "any" ? "any" : new Set([...a, ...b]);
}

function clash(a: Tenant, b: Tenant): boolean {
  if (a.outlasts === "any" || b.outlasts === "any") return true;
  if (a.owner === b.owner) return a.rivals.has(b.symbol) || b.rivals.has(a.symbol);
  return a.outlasts.has(b.owner.symbol) || b.outlasts.has(a.owner.symbol);
}

/** The locals and parameters in groups that can be one global each: of one name, and never needed at once. */
export function sharedSlots(script: Script): Tenant[][] {
  const survey = new Survey(script);
  const groups = new Map<string, Tenant[][]>();
  for (const tenant of script.functions.flatMap((owner) => survey.tenantsOf(owner))) {
    const key = `${tenant.symbol.name} ${typeName(tenant.symbol.type)}`;
    const alike = groups.get(key) ?? [];
    const group = alike.find((others) => others.every((other) => !clash(tenant, other)));
    if (group) group.push(tenant);
    else groups.set(key, [...alike, [tenant]]);
  }
  return [...groups.values()].flat();
}

/** Needs a linear script without recursion. */
class Survey {
  readonly #script: Script;
  readonly #hearsEvents: boolean;
  readonly #runners = new Map<FunctionSymbol, Runners>();

  constructor(script: Script) {
    this.#script = script;
    this.#hearsEvents = script.handlers.some(({ subject }) => subject);
  }

  tenantsOf(owner: ScriptFunction): Tenant[] {
    const { symbol, body } = owner;
    const own = [...symbol.parameters, ...localsOf(body)].filter(({ storage }) => storage !== "global");
    const tenants = new Map(
      own.map((each): [VariableSymbol, Tenant] => [
        each,
        { symbol: each, owner, outlasts: new Set(), rivals: new Set() },
      ]),
    );
    const expose = (each: VariableSymbol, runners: Runners): void => {
      const tenant = tenants.get(each);
      if (tenant) tenant.outlasts = both(tenant.outlasts, runners);
    };
    const exposeIn = (node: Expression, runners: Runners): void =>
      eachSubexpression(node, (part) => part.kind === "variable" && expose(part.symbol, runners));
    const oppose = (each: VariableSymbol, others: Iterable<VariableSymbol>): void => {
      for (const other of others) tenants.get(each)?.rivals.add(other);
    };
    const letsOthersRun = (node: Expression): boolean => node.kind === "call" || this.#givesTurn(node);
    const liveness = new Liveness(body);
    for (const each of [...symbol.parameters, ...liveness.atStart]) oppose(each, own);

    eachStatement(body, (node) => {
      for (const whole of node.kind === "declare" ? [] : expressionsOf(node)) {
        const target = whole.kind === "assign" && whole.target.kind === "variable" ? whole.target.symbol : undefined;
        // What is live in the head of a loop is not known.
        if (target) oppose(target, node.kind === "loop" ? own : liveness.after(node));
        if (!contains(whole, letsOthersRun)) continue;
        const made = target && whole.kind === "assign" ? whole.value : whole;
        const isNested = !("arguments" in made) || made.arguments.some((each) => contains(each, letsOthersRun));
        const runners = made.kind === "call" && !isNested ? this.#runnersIn(made.symbol) : "any";
        for (const each of node.kind === "loop" ? own : liveness.after(node))
          if (node.kind === "loop" || liveness.outlasts(each, node)) expose(each, runners);
        if (isNested) exposeIn(whole, "any");
        if (made.kind !== "call") continue;
        // Arguments are passed one by one, and each may overwrite a variable of its parameter's name.
        made.arguments.forEach((argument, index) => {
          const passed = made.symbol.parameters.slice(0, index).map(({ name }) => name);
          eachSubexpression(argument, (part) => {
            if (part.kind === "variable" && passed.includes(part.symbol.name)) exposeIn(part, new Set([made.symbol]));
          });
        });
      }
    });
    return [...tenants.values()];
  }

  #givesTurn(node: Expression): boolean {
    return node.kind === "intrinsic" && (suspends(node) || (this.#hearsEvents && nativeOf(node)?.effect === "writes"));
  }

  #runnersIn(symbol: FunctionSymbol): Runners {
    const known = this.#runners.get(symbol);
    if (known) return known;
    const { functions } = this.#script;
    const { body = [] } = functions.find((each) => each.symbol === symbol) ?? {};
    let runners: Runners = new Set([symbol]);
    eachExpression(body, (node) => this.#givesTurn(node) && (runners = "any"));
    const callees = calleesOf({ body });
    eachStatement(body, (node) => {
      const entered = node.kind === "goto" && functions.find(({ entry }) => entry === node.target);
      if (entered) callees.add(entered.symbol);
    });
    for (const callee of callees) runners = both(runners, this.#runnersIn(callee));
    this.#runners.set(symbol, runners);
    return runners;
  }
}
