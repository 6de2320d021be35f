import type { Units } from "../engines/units.js";
import { literal, vectorLiteral } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import type { FunctionSymbol } from "../ir/symbols.js";
import { eachExpression, operandsOf } from "../ir/traverse.js";
import { isNumeric, type Type } from "../ir/types.js";
import type { Span } from "../source/source-file.js";
import { awaitOf } from "./awaits/await.js";
import { conceptOf } from "./concepts.js";
import { EntityFlow } from "./entity-flow.js";
import type { Ledger } from "./ledger.js";
import { togglesInCode } from "./passes/toggles-in-code.js";
import { isEntity } from "./quantities.js";
import type { Script, ScriptVariable } from "./script.js";
import type { Cast, Fixture, Role, Setting, Value } from "./setting.js";
import { threadCounter } from "./thread-starts.js";
import { ValueFlow } from "./value-flow.js";

/** Where a concept may be done to an entity. */
type Place = readonly [Role, use: string, Span, owner: FunctionSymbol];

export function constantOf(value: Value, type: Type, span: Span): Expression | undefined {
  if (typeof value === "object") return type.kind === "vector" ? vectorLiteral(value, span) : undefined;
  if (type.kind === "string") return literal(String(value), type, span);
  if (type.kind === "bool") return literal(Boolean(value) && value !== "0", type, span);
  if (!isNumeric(type) || Number.isNaN(Number(value))) return undefined;
  return literal(type.kind === "int" ? Math.trunc(Number(value)) : Number(value), type, span);
}

function given(declaration: ScriptVariable, setting: Setting): ScriptVariable {
  const { symbol, isSelf, span, value: own } = declaration;
  const { name, type } = symbol;
  if (isEntity(type)) {
    const fixture = (isSelf ? setting.self : undefined) ?? setting.find(name) ?? setting.find(name.replace(/_+$/, ""));
    return { ...declaration, fixture: setting.value(name) === "none" ? undefined : fixture };
  }
  if (type.kind === "array" && own?.kind === "array") {
    const elements = own.elements.map((element, index) => {
      const value = setting.value(`${name}[${index}]`);
      return (value === undefined ? undefined : constantOf(value, type.element, span)) ?? element;
    });
    return { ...declaration, value: { ...own, elements } };
  }
  const value = declaration.asset && setting.value(name) === "none" ? "" : setting.value(name);
  return { ...declaration, value: (value === undefined ? undefined : constantOf(value, type, span)) ?? own };
}

/** Gives each variable that the level sets its entity or its value. */
export function withLevelValues(script: Script, setting: Setting): Script {
  const variables = script.variables.map((each) => (each.fromLevel && !each.fixture ? given(each, setting) : each));
  return { ...script, variables };
}

/** Finds the entities that a script in concepts needs, and notes what the port loses of them. */
export function withCast(
  script: Script,
  setting: Setting,
  units: Units,
  ledger: Ledger,
  start: Span,
): Script & { cast: Cast } {
  const cast = castOf(script, setting, units, ledger, start);
  const toggling = togglesInCode(script, cast);
  return { ...toggling, cast: toggling === script ? cast : castOf(toggling, setting, units, ledger, start) };
}

/** Whether a player can walk from one of the script's zones into another, and it hears of his leaving. */
export function hasNeighbouringZones({ roles }: Cast): boolean {
  const zones = [...roles.values()].filter(({ events }) => events.has("enter") || events.has("exit"));
  return zones.length > 1 && zones.some(({ events }) => events.has("exit"));
}

function castOf(script: Script, setting: Setting, units: Units, ledger: Ledger, start: Span): Cast {
  const roles = new Map<Fixture, Role>();
  const roleOf = (fixture: Fixture, span: Span): Role => {
    const role = roles.get(fixture) ?? {
      fixture,
      name: fixture.name,
      uses: new Set(),
      events: new Set(),
      variables: [],
      span,
    };
    roles.set(fixture, role);
    return role;
  };
  roleOf(setting.player, start);
  for (const { symbol, fixture, span } of script.variables) if (fixture) roleOf(fixture, span).variables.push(symbol);
  for (const role of roles.values()) role.name = role.variables[0]?.name ?? role.name;
  for (const { event, subject } of script.handlers)
    [...roles.values()].find(({ variables }) => subject && variables.includes(subject))?.events.add(event);

  const [flow, values] = [new EntityFlow(script, setting), new ValueFlow(script)];
  const fixturesOf = (node: Expression): Fixture[] =>
    [...flow.of(node)].flatMap((each) => (each === "event" ? setting.player : typeof each === "string" ? [] : each));
  const places: Place[] = [];
  let { gravity } = setting;
  const visit = (node: Expression, owner: FunctionSymbol): void => {
    const awaited = awaitOf(node);
    for (const role of awaited ? roles.values() : [])
      for (const symbol of role.variables.filter((each) => awaited?.candidates.includes(each)))
        awaited?.eventsOf(symbol).forEach((event) => role.events.add(event));
    const { name, host } = conceptOf(node) ?? {};
    if (!name || !host) return;
    if (name === "gravity") gravity ??= units.gravity * units.metresPerUnit;
    const args = operandsOf(node);
    for (const fixture of name === "findEntity" ? fixturesOf(node) : [])
      roleOf(fixture, node.span).name = args[0]?.kind === "literal" ? String(args[0].value) : fixture.name;
    const template = args[conceptOf(node)?.quantities.indexOf("template") ?? -1];
    for (const source of template ? values.ancestry(template) : []) {
      const given = source.kind === "literal" ? String(source.value) : "";
      const doings = setting.template(given)?.lost ?? [];
      if (doings.length > 0)
        ledger.revise(node.span, name, "approximate", [
          `\`${given}\` ${doings.join(" and ")}, and the room's stand-in for it does not`,
        ]);
    }
    const entities = args.filter(({ type }) => isEntity(type));
    for (const entity of entities) {
      const use = entity === entities[0] ? name : `${name}:${args.indexOf(entity)}`;
      for (const role of fixturesOf(entity).map((fixture) => roleOf(fixture, node.span))) {
        role.uses.add(use);
        places.push([role, use, node.span, owner]);
      }
    }
    if (entities[0] && name !== "exists" && flow.of(entities[0]).has("manual"))
      ledger.revise(node.span, name, "manual", ["its entity comes from something that is left to do by hand"]);
  };
  for (const { body, symbol } of script.functions) eachExpression(body, (node) => visit(node, symbol));

  for (const fixture of setting.visited) roleOf(fixture, start);
  const senders = new Map<Fixture | undefined, Fixture[]>();
  for (const sender of setting.all())
    for (const target of sender.trigger?.targets.map((name) => setting.find(name)) ?? [])
      senders.set(target, [...(senders.get(target) ?? []), sender]);
  // The map grows as links are followed.
  for (const { fixture, span, events } of roles.values()) {
    if (fixture.trigger ?? events.has("trigger")) senders.get(fixture)?.forEach((sender) => roleOf(sender, span));
    const follow = (name: string | undefined, use: string): void => {
      const other = name === undefined ? undefined : setting.find(name);
      if (other) roleOf(other, span).uses.add(use);
    };
    follow(fixture.parent, "attach:1");
    fixture.trigger?.targets.forEach((name) => follow(name, "trigger"));
    if (fixture.lost?.length) ledger.note(span, "level", fixture.name, "manual", ...fixture.lost);
  }
  noteQuirks(script, places, [...roles.values()], setting, ledger);
  return { setting, roles, gravity };
}

function noteQuirks(
  script: Script,
  places: readonly Place[],
  roles: readonly Role[],
  { quirksOf }: Setting,
  ledger: Ledger,
): void {
  const countThreads = threadCounter(script);
  const threadsOf = (role: Role) => (use: string) =>
    countThreads(places.flatMap(([own, done, , owner]) => (own === role && done === use ? owner : [])));
  const quirks = new Map(roles.map((role) => [role, quirksOf?.(role, threadsOf(role)) ?? {}]));
  for (const [{ fixture, span }, { self }] of quirks) if (self) ledger.carry(span, "level", fixture.name, [self]);
  for (const [role, use, span] of places) {
    const { name, ignores } = role.fixture;
    const caveat = ignores?.includes(use)
      ? `in its own game this does nothing to \`${name}\``
      : quirks.get(role)?.[use];
    if (caveat) ledger.revise(span, use, "approximate", [caveat]);
  }
}
