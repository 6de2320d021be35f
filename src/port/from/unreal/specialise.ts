import type { ClassMember, FunctionDeclaration, TypeDeclaration } from "../../../ir/declarations.js";
import { canComplete, hasEffects } from "../../../ir/effects.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { contains, eachExpression, eachStatement, mapBodies } from "../../../ir/traverse.js";
import type { Body } from "../../script.js";
import { wholeOf } from "./assignments.js";
import { Family, type Routine } from "./declarations.js";
import { Pruner, type Fact } from "./prune.js";
import { wordOf } from "./values.js";

/** The level may set these in the port too. */
const BINDINGS = /^(?:event|tag|instigator|owner)$/;

export interface Specialising {
  /** What the engine calls. With "any", other objects may call each function. */
  readonly events: readonly string[] | "any";
  /** What a field starts as, by its name in lower case. */
  readonly valueOf: (field: string) => Fact | undefined;
  /** The fields that other objects may set, in lower case. */
  readonly exposed: ReadonlySet<string>;
}

export function usesIn(routines: readonly Routine[]): Expression[] {
  const found: Expression[] = [];
  for (const { declaration } of routines)
    if (declaration.symbol.name !== "defaultProperties")
      eachExpression(declaration.body ?? [], (node) => found.push(node));
  return found;
}

/** The fields that some code may change, in lower case. */
export function changedBy(uses: readonly Expression[]): Set<string> {
  const fieldIn = (node: Expression): string[] => {
    const [whole] = wholeOf(node) ?? (node.kind === "element" ? [node.array] : []);
    return whole ? fieldIn(whole) : node.kind === "member" ? [node.symbol.name.toLowerCase()] : [];
  };
  return new Set(
    uses.flatMap((node) => {
      if (node.kind === "assign" || node.kind === "reference") return fieldIn(node.target);
      return node.kind === "intrinsic" && node.intrinsic.name === "SetPhysics" ? ["physics"] : [];
    }),
  );
}

/** The user's routines, and those of the stock classes that they or the engine can reach. */
function reachable(family: Family, { events, valueOf }: Specialising): Routine[] {
  const lower = (name: string | undefined): string => name?.toLowerCase() ?? "";
  let live = family.routines.filter((routine) => !family.isStock(routine));
  for (let before = -1; live.length > before;) {
    before = live.length;
    const uses = usesIn(live);
    const calls = uses.flatMap((node) => (node.kind === "call" ? node : []));
    const words = uses.flatMap((node) => (node.type.kind === "name" ? lower(wordOf(node)) : []));
    const hasTimer = uses.some((node) => node.kind === "intrinsic" && node.intrinsic.name === "SetTimer");
    const sent = events === "any" ? [] : events.filter((name) => hasTimer || name !== "Timer");
    const names = new Set([...sent, ...calls.map(({ symbol }) => symbol.name), ...words].map(lower));
    const inherited = new Set(
      calls
        .filter(({ boundTo, receiver }) => boundTo ?? receiver?.kind !== "self")
        .map(({ symbol }) => lower(symbol.name)),
    );
    const own = family.classes.flatMap(({ members }) =>
      members.flatMap((each) => (each.kind === "state" ? each.name : [])),
    );
    const states = [...own, ...words, String(valueOf("initialstate")), family.autoState ?? ""].flatMap((name) =>
      family.chain(name),
    );
    live = family.routines.filter((routine) => {
      const [{ state, declaration }, name] = [routine, lower(routine.declaration.symbol.name)];
      if (!family.isStock(routine) || live.includes(routine)) return true;
      if (state && !states.includes(state)) return false;
      if (state?.entries.includes(declaration)) return true;
      const isCalled = names.has(name) || (events === "any" && name !== "defaultproperties");
      return isCalled && (state !== undefined || family.method(name) === routine || inherited.has(name));
    });
  }
  return live;
}

/** Without what the facts rule out, and without the calls of functions that do nothing. */
function trimmed(body: Body, pruner: Pruner, family: Family): Statement[] {
  const kept = pruner.prune(body).flatMap((line): Statement[] => {
    const node = mapBodies(line, (inner) => trimmed(inner, pruner, family));
    const value = node.kind === "evaluate" ? node.expression : undefined;
    const isIdleCall = value?.kind === "call" && value.receiver?.kind === "self" && !value.arguments.some(hasEffects);
    if (isIdleCall && family.anyVersion(value.symbol.name) && !family.heeds(value.symbol.name)) return [];
    return node.kind === "if" && node.then.length + node.otherwise.length === 0 && !hasEffects(node.condition)
      ? []
      : [node];
  });
  const end = kept.findIndex((node) => !canComplete([node]));
  return end < 0 ? kept : kept.slice(0, end + 1);
}

function sizeOf({ routines }: Family): number {
  let count = routines.length;
  for (const { declaration } of routines) eachStatement(declaration.body ?? [], () => count++);
  return count;
}

/**
 * The family with only as much of its stock classes as it can come to use. Most of what those can do is switched on by a
 * property, and one that no code changes stays as it starts.
 */
export function specialised(given: Family, how: Specialising): Family {
  let family = given;
  for (let before = Infinity; sizeOf(family) < before;) {
    before = sizeOf(family);
    const [live, whole] = [reachable(family, how), family];
    const changed = changedBy(usesIn(live));
    const pruner = new Pruner(
      (node) => {
        const name = node.kind === "member" && node.object.kind === "self" ? node.symbol.name.toLowerCase() : "";
        return name && !changed.has(name) && !how.exposed.has(name) && !BINDINGS.test(name)
          ? how.valueOf(name)
          : undefined;
      },
      (node) => node,
    );
    const kept = (routines: readonly FunctionDeclaration[]): FunctionDeclaration[] =>
      routines
        .filter((each) => live.some(({ declaration }) => declaration === each))
        .map((each) => ({ ...each, body: trimmed(each.body ?? [], pruner, whole) }));
    const member = (node: ClassMember): ClassMember[] => {
      if (node.kind !== "state") return node.kind === "function" ? kept([node]) : [node];
      const isLive =
        live.some(({ state }) => state === node) ||
        whole.stateNames.some(
          (name) =>
            whole.chain(name).includes(node) &&
            (String(how.valueOf("initialstate")) === name.toLowerCase() ||
              live.some(({ state }) => state?.name === name)),
        );
      return isLive ? [{ ...node, functions: kept(node.functions), entries: kept(node.entries) }] : [];
    };
    const stock = family.stock.map((each): TypeDeclaration => ({ ...each, members: each.members.flatMap(member) }));
    family = new Family(family.symbol, family.classes, stock);
  }
  return family;
}

/** The fields whose values are used, among all the nodes of some code. */
export function fieldsReadBy(nodes: readonly Expression[]): Set<VariableSymbol> {
  const isFresh = (value: Expression): boolean => !contains(value, ({ kind }) => kind === "current");
  const replaced = new Set(nodes.flatMap((node) => (node.kind === "assign" && isFresh(node.value) ? node.target : [])));
  return new Set(nodes.flatMap((node) => (node.kind === "member" && !replaced.has(node) ? node.symbol : [])));
}
