import { assign, binary, call, evaluate, literal, variable, when, zeroOf } from "../../src/ir/build.js";
import type { Expression } from "../../src/ir/expressions.js";
import type { Statement } from "../../src/ir/statements.js";
import { FLOAT, INT, type Type } from "../../src/ir/types.js";
import { overlap, shifted } from "../../src/levels/solids.js";
import { hasNeighbouringZones } from "../../src/port/cast.js";
import type { EventName } from "../../src/port/concept-table.js";
import { concept } from "../../src/port/concepts.js";
import type { Ledger } from "../../src/port/ledger.js";
import { Methods } from "../../src/port/methods.js";
import { markWaiting } from "../../src/port/passes/call-graph.js";
import { newFunction, newGlobal } from "../../src/port/passes/locals.js";
import { wireHandlers } from "../../src/port/passes/wire-handlers.js";
import { ENTITY, isEntity } from "../../src/port/quantities.js";
import type { Handler, Script, ScriptFunction, ScriptVariable } from "../../src/port/script.js";
import type { Cast, Fixture, Role } from "../../src/port/setting.js";
import type { Target } from "../../src/port/target.js";
import { startThread } from "../../src/port/values.js";
import { ANIMATIONS, isAsked, sortOfRole } from "./sorts.js";

/** A trigger of the room whose `call` key tells the script of an entity's events. */
export type Sensor = "fired" | "used" | "inside" | "contact" | "broken" | "played";

/** The function that one sensor calls. */
export interface SensorHandler extends Handler {
  readonly sensor: Sensor;
  readonly role: Role;
}

export function isSensor(handler: Handler): handler is SensorHandler {
  return "sensor" in handler;
}

const USUAL_BLOW = 20;
const PLAYER = "the other entity is taken to be the player";
const ONLY_PLAYER = "only the player is noticed, as soon as his box meets the entity's";
const SENSORS: Partial<Record<EventName, readonly [Sensor, caveat: string]>> = {
  trigger: ["fired", ""],
  use: ["used", ""],
  enter: ["inside", ONLY_PLAYER],
  exit: ["inside", ONLY_PLAYER],
  touch: ["contact", ONLY_PLAYER],
  cross: ["contact", ONLY_PLAYER],
  killed: ["broken", ""],
  damaged: ["broken", "it has no health, and hears of each blow"],
  animationDone: ["played", "only an animation that the script plays once is heard of"],
};

/** The events that reach `wiredToLevel`, which says what it can do of each. */
export const LEVEL_EVENTS: Target["events"] = Object.fromEntries(Object.keys(SENSORS).map((event) => [event, ""]));

export const PLAYERS_EVENTS: Target["events"] = {
  use: "",
  enter: "",
  exit: "",
  touch: "",
  cross: "",
  trigger: PLAYER,
  blocked: PLAYER,
  killed: PLAYER,
  damaged: PLAYER,
};

function sensorOf(event: EventName, role: Role): readonly [Sensor, caveat: string] | undefined {
  const sort = sortOfRole(role);
  const hears: Partial<Record<EventName, boolean>> = {
    trigger: sort === "button" || role.fixture.trigger !== undefined,
    killed: sort === "character" || (sort === "damagable" && !role.events.has("damaged")),
    damaged: sort === "damagable" || hasHitBox(role),
    animationDone: hasFigure(role),
  };
  return (hears[event] ?? sort !== "player") ? SENSORS[event] : undefined;
}

/** A mover tells nobody that it is hurt, so a `func_damagable` round it does. */
export function hasHitBox(role: Role): boolean {
  return role.events.has("damaged") && ["mover", "rig"].includes(sortOfRole(role));
}

/** Only a monster plays animations by itself, so a `func_animate` does for the rest. */
export function hasFigure(role: Role): boolean {
  return sortOfRole(role) !== "character" && (isAsked(role, ANIMATIONS) || role.events.has("animationDone"));
}

/** A zone that is no trigger in the original is its own sensor. */
export function isOwnZone(role: Role): boolean {
  return sortOfRole(role) === "zone" && !role.fixture.trigger;
}

/** The engine disables nothing but a trigger's touch, so for the rest the script looks at a key. */
export function isGated(role: Role): boolean {
  return sortOfRole(role) !== "zone" && (role.uses.has("setEnabled") || role.fixture.enabled === false);
}

/** A trigger fires once or for ever, so the script counts anything between. */
export function isCounted(role: Role): boolean {
  const uses = role.fixture.trigger?.uses ?? Infinity;
  return Number.isFinite(uses) && (uses > 1 || isGated(role));
}

class Wiring {
  readonly variables: ScriptVariable[] = [];
  readonly functions: ScriptFunction[] = [];
  readonly #methods: Methods;
  readonly #cast: Cast;

  constructor(methods: Methods, cast: Cast) {
    this.#methods = methods;
    this.#cast = cast;
  }

  entry(role: Role, sensor: Sensor, handlers: readonly Handler[]): SensorHandler {
    const span = handlers[0]?.span ?? role.span;
    const subject = handlers[0]?.subject ?? role.variables[0] ?? this.#holder(role);
    const entity = variable(subject, span);
    const isVisit = sensor === "inside" || sensor === "contact";
    const acts = isVisit
      ? this.#visit(role, sensor, entity, handlers)
      : [...(sensor === "fired" ? this.#firing(role, entity) : []), ...this.#runs(handlers, true)];
    const gate = isGated(role) ? [when(this.#rule("isDisabled", entity), [{ kind: "return", span }])] : [];
    const [only, ...others] = [...gate, ...acts];
    const direct = others.length === 0 && only?.kind === "evaluate" ? only.expression : undefined;
    const handler = { event: "message", sensor, role, span } as const;
    if (direct?.kind === "call" && direct.symbol === handlers[0]?.symbol && direct.arguments.length === 0)
      return { ...handler, symbol: direct.symbol };
    const entry = newFunction({ name: `${role.name}_${sensor}` }, span, () => [...gate, ...acts]);
    this.functions.push(entry);
    return { ...handler, symbol: entry.symbol };
  }

  #holder(role: Role): ScriptVariable["symbol"] {
    const declaration = { ...newGlobal(role.name, ENTITY, role.span), fromLevel: true, fixture: role.fixture };
    this.variables.push(declaration);
    role.variables.push(declaration.symbol);
    return declaration.symbol;
  }

  #global(name: string, type: Type, { span }: Expression): Expression {
    const declaration = newGlobal(name, type, span);
    this.variables.push(declaration);
    return variable(declaration.symbol, span);
  }

  #rule(name: string, entity: Expression): Expression {
    const rule = this.#methods.find(name);
    if (!rule) throw new Error(`the table has no ${name}`);
    return call(rule.symbol, [entity], entity.span);
  }

  /** The engine starts a thread for the `call` key, which the last handler can have. */
  #runs(handlers: readonly Handler[], endsThread: boolean): Statement[] {
    return handlers.map(({ event, symbol, context = [], span }, index) => {
      const told = [concept("player", [], span), ...(event === "damaged" ? [literal(USUAL_BLOW, FLOAT, span)] : [])];
      const args = symbol.parameters.map(({ type }, at) => {
        const own = told[at - context.length];
        return context[at] ?? (own && isEntity(own.type) === isEntity(type) ? own : zeroOf(type, span));
      });
      const isOwn = !symbol.waits || (endsThread && index === handlers.length - 1);
      return evaluate(isOwn ? call(symbol, args, span) : startThread(symbol, args, span));
    });
  }

  #firing(role: Role, entity: Expression): Statement[] {
    const { span } = entity;
    const { uses = Infinity, targets = [] } = role.fixture.trigger ?? {};
    const passing = isGated(role) && targets.length > 0 ? [evaluate(this.#rule("passOn", entity))] : [];
    if (!isCounted(role)) return passing;
    const count = this.#global(`${role.name}_count`, INT, entity);
    return [
      ...passing,
      evaluate(assign(count, binary("add", count, literal(1, INT, span)))),
      when(binary("equal", count, literal(uses, INT, span)), [evaluate(concept("remove", [entity], span))]),
    ];
  }

  /** A trigger calls in each frame that the player is in it. Only the first call counts, until he has gone. */
  #visit(role: Role, sensor: Sensor, entity: Expression, handlers: readonly Handler[]): Statement[] {
    const { fixture } = role;
    const { span } = entity;
    const leaving = handlers.filter(({ event }) => event === "exit");
    const coming = this.#runs(
      handlers.filter((handler) => !leaving.includes(handler)),
      leaving.length === 0,
    );
    const startsThere = overlap(
      ...([fixture, this.#cast.setting.player].map(({ box, position }) => shifted(box, position)) as [
        Fixture["box"],
        Fixture["box"],
      ]),
    );
    const hasBegun = binary("greater", concept("time", [], span), literal(0.1, FLOAT, span));
    const zone = sensor === "inside" && isOwnZone(role) ? entity : this.#rule(`${sensor}Of`, entity);
    return [
      when(this.#rule(sensor === "inside" ? "comesInto" : "comesAgainst", zone), [
        // He leaves the last zone first.
        ...(sensor === "inside" && hasNeighbouringZones(this.#cast) ? [evaluate(concept("waitFrame", [], span))] : []),
        ...(startsThere && coming.length > 0 ? [when(hasBegun, coming)] : coming),
        ...(leaving.length > 0 ? [evaluate(this.#rule("waitWhileIn", zone)), ...this.#runs(leaving, true)] : []),
      ]),
    ];
  }
}

/** Gives each event that a trigger can report a function for its `call` key, and each other a thread that watches. */
export function wiredToLevel(script: Script, target: Target, ledger: Ledger): Script {
  const roles = [...(script.cast?.roles.values() ?? [])];
  const watching = new Methods({ ...target, events: { message: "" } });
  const groups = new Map<Role, Map<Sensor, Handler[]>>(roles.map((role) => [role, new Map()]));
  for (const [role, group] of groups)
    if (role.fixture.trigger && (isCounted(role) || (isGated(role) && role.fixture.trigger.targets.length > 0)))
      group.set("fired", []);
  const rest = script.handlers.filter((handler) => {
    const { event, subject, symbol, span, context = [], name = event } = handler;
    const fixture = script.variables.find((each) => each.symbol === subject)?.fixture;
    const role = fixture && script.cast?.roles.get(fixture);
    const [sensor, caveat = ""] = (role && sensorOf(event, role)) ?? [];
    const group = role && groups.get(role);
    if (!sensor || !group) return true;
    const told = symbol.parameters.length - context.length;
    const caveats = [
      caveat,
      told > 0 && sensor !== "used" && caveat !== ONLY_PLAYER ? PLAYER : "",
      told > 1 && event === "damaged" ? `the amount is not known, so each blow counts as ${USUAL_BLOW}` : "",
    ];
    ledger.carry(span, "event", name, caveats.filter(Boolean));
    group.set(sensor, [...(group.get(sensor) ?? []), handler]);
    return false;
  });
  markWaiting(script);
  const wiring = script.cast && new Wiring(watching, script.cast);
  const entries = [...groups].flatMap(([role, group]) =>
    [...group].flatMap(([sensor, handlers]) => wiring?.entry(role, sensor, handlers) ?? []),
  );
  const watched = wireHandlers({ ...script, handlers: rest }, watching, ledger);
  return {
    ...watched,
    variables: [...watched.variables, ...(wiring?.variables ?? [])],
    functions: [...watched.functions, ...(wiring?.functions ?? [])],
    handlers: [...watched.handlers, ...entries],
  };
}
