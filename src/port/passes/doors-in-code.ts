import type { Units } from "../../engines/units.js";
import { assign, call, evaluate, literal, not, use, variable, when, zeroOf } from "../../ir/build.js";
import type { Expression } from "../../ir/expressions.js";
import type { FunctionSymbol } from "../../ir/symbols.js";
import { BOOL, FLOAT, INT, VOID } from "../../ir/types.js";
import { distance } from "../../levels/geometry.js";
import type { Span } from "../../source/source-file.js";
import { concept, SET_ALARM } from "../concepts.js";
import type { Ledger } from "../ledger.js";
import { Roster } from "../roster.js";
import type { Body, Handler, Script } from "../script.js";
import type { Role } from "../setting.js";
import { functionValue } from "../values.js";

export const DOOR_CONCEPTS: readonly string[] = ["setOpen", "isOpen", "setLocked", "isLocked"];

/** For a target whose levels have no doors. Each becomes a mover that is shut at frame 0 and open at frame 1. */
export function doorsInCode(script: Script, units: Units, ledger: Ledger): Script {
  if (!script.cast) return script;
  const roster = new Roster(script, script.cast);
  const doors = new Doors(roster, units);
  const handlers = [...script.cast.roles.values()].flatMap((role) => doors.handlersOf(role, ledger));
  const changed = roster.rewritten(({ arguments: [entity], type, span }, name, args) => {
    const roles = DOOR_CONCEPTS.includes(name) && roster.isPlaced(entity) ? roster.rolesOf(entity) : [];
    if (roles.length === 0 || roles.some(({ fixture }) => !fixture.door)) return undefined;
    const only = roster.onlyRoleOf(entity);
    if (only) return doors.perform(name, only, args[1], span);
    const steps = (role: Role, value?: Expression): Body => {
      const done = doors.perform(name, role, value, span);
      return [type === VOID ? evaluate(done) : { kind: "return", value: done, span }];
    };
    const otherwise: Body = type === VOID ? [] : [{ kind: "return", value: zeroOf(type, span), span }];
    return roster.byRole({ name, result: type }, roles, args, span, steps, otherwise);
  });
  return { ...changed, handlers: [...script.handlers, ...handlers] };
}

class Doors {
  readonly #roster: Roster;
  readonly #units: Units;

  constructor(roster: Roster, units: Units) {
    this.#roster = roster;
    this.#units = units;
  }

  perform(name: string, role: Role, value: Expression | undefined, span: Span): Expression {
    const initial = literal(name.endsWith("Locked") && role.fixture.door?.isLocked === true, BOOL, span);
    const state = this.#roster.stateOf(role, name.endsWith("Open") ? "open" : "locked", initial);
    if (!value) return state;
    return name === "setOpen" ? call(this.#mover(role), [value], span) : assign(state, value);
  }

  handlersOf(role: Role, ledger: Ledger): Handler[] {
    const { fixture, span, name, uses } = role;
    const { door } = fixture;
    if (!door) return [];
    const events = [...door.by, ...(uses.has("trigger") ? (["trigger"] as const) : [])];
    ledger.carry(span, "level", fixture.name, [
      ...(door.by.includes("touch") ? ["it opens when it is bumped, and not when the player comes near"] : []),
      ...(distance(door.open.angles, fixture.angles) > 0 ? ["its swing takes a second at least"] : []),
    ]);
    return events.map((event) => {
      const toggles = event !== "touch" && door.shutBy.includes(event);
      const head = { name: `${name}_${toggles ? "toggle" : "enter"}` };
      const symbol = this.#roster.define(`${fixture.name} ${head.name}`, head, span, () => {
        const wanted = toggles ? not(this.perform("isOpen", role, undefined, span)) : literal(true, BOOL, span);
        const opening = evaluate(this.perform("setOpen", role, wanted, span));
        return [when(not(this.perform("isLocked", role, undefined, span)), [opening])];
      });
      return { event, subject: this.#roster.holderOf(role), symbol, span };
    });
  }

  #mover(role: Role): FunctionSymbol {
    const [roster, { fixture, span, name }] = [this.#roster, role];
    const { open = fixture, seconds = 1, wait = Infinity } = fixture.door ?? {};
    const head = { name: `${name}_move`, parameters: [{ name: "open", type: BOOL }] };
    return roster.define(`${fixture.name} move`, head, span, (wanted = zeroOf(BOOL, span)) => {
      const way = distance(open.position, fixture.position) || 1;
      const speed = literal(way / Math.max(seconds, 0.01) / this.#units.metresPerUnit, FLOAT, span);
      const frame: Expression = { kind: "convert", value: wanted, type: INT, span };
      const shutting = (): Expression => {
        const shut = roster.define(`${fixture.name} shut`, { name: `${name}_shut` }, span, () => [
          evaluate(call(this.#mover(role), [literal(false, BOOL, span)], span)),
        ]);
        return use(SET_ALARM, [functionValue(shut, span), literal(seconds + wait, FLOAT, span)], span);
      };
      return [
        evaluate(assign(this.perform("isOpen", role, undefined, span), wanted)),
        evaluate(concept("moveThroughFrames", [variable(roster.holderOf(role), span), frame, speed], span)),
        ...(wait < Infinity ? [when(wanted, [evaluate(shutting())])] : []),
      ];
    });
  }
}
