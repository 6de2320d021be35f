import { assign, binary, call, evaluate, literal, not, use, variable, when, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { BOOL, FLOAT, INT, VOID } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import type { EventName } from "../concept-table.js";
import { concept, SET_ALARM } from "../concepts.js";
import type { Ledger } from "../ledger.js";
import { ENTITY } from "../quantities.js";
import { Roster } from "../roster.js";
import type { Handler, Script } from "../script.js";
import type { Role } from "../setting.js";
import { functionValue, startThread } from "../values.js";
import { markWaiting } from "./call-graph.js";

/** How often a trigger that the player stands in is tried, if its own wait is shorter. */
const SHORTEST_PAUSE = 0.05;
const OTHER = [{ name: "other", type: ENTITY }];

/**
 * For a target whose levels have no triggers. A trigger's wait, delay, uses and targets, and the switch that
 * `setEnabled` throws, become code that runs on plain events. Each role's `events` then say which those are.
 */
export function triggersInCode(script: Script, ledger: Ledger): Script {
  if (!script.cast) return script;
  markWaiting(script);
  return new Triggers(new Roster(script, script.cast), ledger).run();
}

function leaveIf(condition: Expression): Statement {
  return when(condition, [{ kind: "return", span: condition.span }]);
}

function running({ symbol, context = [], span }: Handler, told: readonly Expression[], isLast: boolean): Statement {
  const args = symbol.parameters.map(({ type }, index) => [...context, ...told][index] ?? zeroOf(type, span));
  return evaluate(symbol.waits && !isLast ? startThread(symbol, args, span) : call(symbol, args, span));
}

class Triggers {
  readonly #roster: Roster;
  readonly #ledger: Ledger;
  readonly #handlers = new Map<Role | undefined, Handler[]>();

  constructor(roster: Roster, ledger: Ledger) {
    this.#roster = roster;
    this.#ledger = ledger;
    for (const handler of roster.script.handlers) {
      const role = handler.subject && roster.roleHeldBy(handler.subject);
      this.#handlers.set(role, [...this.#of(role), handler]);
    }
  }

  run(): Script {
    const roster = this.#roster;
    // A handler whose entity the level lacks is never run.
    const unplaced = this.#of(undefined).map((handler): Handler =>
      handler.event === "trigger" ? { ...handler, event: "use" } : handler,
    );
    const handlers = [...unplaced, ...[...roster.cast.roles.values()].flatMap((role) => this.#wire(role))];
    const script = roster.rewritten(({ arguments: [entity], span }, name, args) => {
      if ((name !== "setEnabled" && name !== "trigger") || !roster.isPlaced(entity)) return undefined;
      const [roles, only] = [roster.rolesOf(entity), roster.onlyRoleOf(entity)];
      if (name === "trigger" && !roles.every((role) => this.#fires(role))) return undefined;
      if (name === "trigger" && roles.some(({ uses }) => uses.has("setEnabled")))
        this.#ledger.revise(span, name, "approximate", ["it does nothing while the trigger is disabled"]);
      const step = (role: Role, value: Expression = zeroOf(ENTITY, span)): Expression =>
        name === "trigger" ? startThread(this.#firing(role), [value], span) : assign(this.#switchOf(role, span), value);
      if (only) return step(only, args[1]);
      return roster.byRole({ name, result: VOID }, roles, args, span, (role, value) => [evaluate(step(role, value))]);
    });
    return { ...script, handlers };
  }

  #of(role: Role | undefined, event?: EventName): Handler[] {
    return (this.#handlers.get(role) ?? []).filter((handler) => !event || handler.event === event);
  }

  #fires(role: Role): boolean {
    return role.fixture.trigger !== undefined || this.#of(role, "trigger").length > 0;
  }

  #switchOf(role: Role, span: Span): Expression {
    return this.#roster.stateOf(role, "enabled", literal(role.fixture.enabled ?? true, BOOL, span));
  }

  #unlessOff(role: Role, span: Span): Statement[] {
    const isSwitched = role.uses.has("setEnabled") || role.fixture.enabled === false;
    const isGone = not(concept("exists", [variable(this.#roster.holderOf(role), span)], span));
    return [
      ...(isSwitched ? [leaveIf(not(this.#switchOf(role, span)))] : []),
      ...(role.fixture.kind === "zone" && role.uses.has("remove") ? [leaveIf(isGone)] : []),
    ];
  }

  /** The events that set it off. One that nothing else sets off can be pressed. */
  #waysOf(role: Role): EventName[] {
    const { trigger, kind } = role.fixture;
    const ways = (trigger?.by ?? []).map((way) => {
      return way === "damage" ? "damaged" : way === "touch" && kind === "zone" ? "enter" : way;
    });
    const isScripted = role.uses.has("trigger") && !this.#roster.cast.setting.visited.includes(role.fixture);
    if (ways.length > 0 || isScripted) return ways;
    if (trigger)
      this.#ledger.carry(role.span, "level", role.fixture.name, [
        "the original level sets it off by other means, and here the player presses it",
      ]);
    return [!trigger && kind === "zone" ? "enter" : "use"];
  }

  #wire(role: Role): Handler[] {
    const fired = this.#of(role, "trigger");
    const plain = this.#of(role).filter(
      ({ event, symbol }) => event !== "trigger" && !fired.some((other) => other.symbol === symbol),
    );
    const handlers = plain.map((handler) => this.#guarded(role, handler));
    if (fired.length > 0 || role.fixture.trigger?.targets.length) {
      const [subject, span] = [this.#roster.holderOf(role), fired[0]?.span ?? role.span];
      const isDirect = this.#conditions(role, span).length === 0 && !role.fixture.trigger;
      for (const event of this.#waysOf(role))
        if (isDirect) handlers.push(...fired.map((handler) => ({ ...handler, event })));
        else handlers.push({ event, subject, symbol: this.#entry(role, event, span), span });
    }
    role.events.clear();
    for (const { event } of handlers) role.events.add(event);
    return handlers;
  }

  #guarded(role: Role, handler: Handler): Handler {
    const { event, symbol, span, context = [] } = handler;
    const guards = this.#unlessOff(role, span);
    if (guards.length === 0) return handler;
    const head = { name: `${role.name}_${event}`, parameters: symbol.parameters.slice(context.length) };
    const key = `${role.fixture.name} ${this.#of(role).indexOf(handler)}`;
    const guard = this.#roster.define(key, head, span, (...told) => [...guards, running(handler, told, true)]);
    return { ...handler, symbol: guard, context: [] };
  }

  /** A zone tries again for as long as the player stays in it. */
  #entry(role: Role, event: EventName, span: Span): FunctionSymbol {
    const [roster, firing, { trigger }] = [this.#roster, this.#firing(role), role.fixture];
    if (event !== "enter" || !trigger) return firing;
    if (trigger.uses === 1 && this.#unlessOff(role, span).length === 0) return firing;
    const [key, head] = [`${role.fixture.name} stayed`, { name: `${role.name}_stoodIn` }];
    return roster.define(key, head, span, () => {
      const [player, zone] = [concept("player", [], span), variable(roster.holderOf(role), span)];
      const again = functionValue(
        roster.define(key, head, span, () => []),
        span,
      );
      const tryAfter = (seconds: Expression): Statement => evaluate(use(SET_ALARM, [again, seconds], span));
      const [now, readyAt] = [concept("time", [], span), this.#readyAt(role, span)];
      const pause = role.uses.has("setEnabled") ? SHORTEST_PAUSE : Math.max(trigger.wait, SHORTEST_PAUSE);
      const early = (due: Expression): Statement =>
        when(binary("less", now, due), [tryAfter(binary("subtract", due, now)), { kind: "return", span }]);
      return [
        leaveIf(not(concept("isInside", [player, zone], span))),
        ...(readyAt ? [early(readyAt)] : []),
        tryAfter(literal(pause, FLOAT, span)),
        evaluate(call(firing, [player], span)),
      ];
    });
  }

  #readyAt(role: Role, span: Span): Expression | undefined {
    const { wait = 0, uses = Infinity } = role.fixture.trigger ?? {};
    return wait > 0 && uses > 1 ? this.#roster.stateOf(role, "readyAt", literal(0, FLOAT, span)) : undefined;
  }

  #conditions(role: Role, span: Span): Statement[] {
    const roster = this.#roster;
    const { wait = 0, uses = Infinity } = role.fixture.trigger ?? {};
    const [tests, notes]: [Statement[], Expression[]] = [this.#unlessOff(role, span), []];
    const [now, readyAt] = [concept("time", [], span), this.#readyAt(role, span)];
    if (readyAt) {
      tests.push(leaveIf(binary("less", now, readyAt)));
      notes.push(assign(readyAt, binary("add", now, literal(wait, FLOAT, span))));
    }
    const left = uses < Infinity && roster.stateOf(role, "uses", literal(uses, INT, span));
    if (!left) return [...tests, ...notes.map(evaluate)];
    const isSpent = binary("equal", left, literal(0, INT, span));
    const leaving = (): Statement => {
      const removal = roster.define(`${role.fixture.name} leave`, { name: `${role.name}_leave` }, span, () => [
        evaluate(concept("remove", [variable(roster.holderOf(role), span)], span)),
      ]);
      // Its last handlers still see it.
      return evaluate(use(SET_ALARM, [functionValue(removal, span), literal(0, FLOAT, span)], span));
    };
    return [
      ...tests,
      leaveIf(isSpent),
      ...[...notes, assign(left, binary("subtract", left, literal(1, INT, span)))].map(evaluate),
      ...(role.uses.has("exists") ? [when(isSpent, [leaving()])] : []),
    ];
  }

  /** Must be the last step of a thread, since it may wait. */
  #firing(role: Role): FunctionSymbol {
    const [roster, fired] = [this.#roster, this.#of(role, "trigger")];
    const { delay = 0, targets = [] } = role.fixture.trigger ?? {};
    const span = fired[0]?.span ?? role.span;
    const head = { name: `${role.name}_fire`, parameters: OTHER };
    return roster.define(`${role.fixture.name} fire`, head, span, (other = zeroOf(ENTITY, span)) => {
      const onward = targets.flatMap((name) => {
        const fixture = roster.cast.setting.find(name);
        const target = fixture && roster.cast.roles.get(fixture);
        if (target && this.#fires(target)) return evaluate(startThread(this.#firing(target), [other], span));
        const reason = `\`${role.fixture.name}\` sets off \`${name}\`, and what that does is not carried over`;
        if (target) this.#ledger.note(role.span, "level", role.fixture.name, "manual", reason);
        return [];
      });
      return [
        ...this.#conditions(role, span),
        ...(delay > 0 ? [evaluate(concept("wait", [literal(delay, FLOAT, span)], span))] : []),
        ...onward,
        ...fired.map((handler) => running(handler, [other], handler === fired.at(-1))),
      ];
    });
  }
}
