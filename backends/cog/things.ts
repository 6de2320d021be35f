import { assign, call, evaluate, literal, variable, when, zeroOf } from "../../src/ir/build.js";
import type { Expression, IntrinsicUse } from "../../src/ir/expressions.js";
import type { VariableSymbol } from "../../src/ir/symbols.js";
import { eachExpression, eachSubexpression, operandsOf } from "../../src/ir/traverse.js";
import { INT } from "../../src/ir/types.js";
import { concept, conceptOf } from "../../src/port/concepts.js";
import { constantValue } from "../../src/port/fold.js";
import type { Ledger } from "../../src/port/ledger.js";
import { ENTITY } from "../../src/port/quantities.js";
import { Roster } from "../../src/port/roster.js";
import type { Handler, Script } from "../../src/port/script.js";
import type { Cast, Role } from "../../src/port/setting.js";
import { sequence } from "../../src/port/values.js";
import { startingWith, type Helper } from "./helpers.js";
import { isItem, isSector, usesAny } from "./sorts.js";

const OF_SECTORS = ["enter", "exit"];
const READS_ANGLES = ["angles", "forward", "right", "fire", "teleport:1", "spawnAt", "attach:1", "setCamera"];

/**
 * Makes every entity that the code holds a thing, since sectors are numbered apart. A zone is then a ghost in its
 * sector, and the sector has a symbol of its own. Also deals with things that are removed, or bound from the start.
 */
export function entitiesAsThings(script: Script, cast: Cast, helper: Helper, ledger: Ledger): Script {
  const variables = script.variables.map((declaration) => ({ ...declaration, role: undefined }));
  return new Things(new Roster({ ...script, variables }, cast), helper, ledger).run();
}

class Things {
  readonly #roster: Roster;
  readonly #helper: Helper;
  readonly #ledger: Ledger;
  readonly #sectors = new Map<Role, VariableSymbol>();

  constructor(roster: Roster, helper: Helper, ledger: Ledger) {
    this.#roster = roster;
    this.#helper = helper;
    this.#ledger = ledger;
  }

  run(): Script {
    const roster = this.#roster;
    const handlers = roster.script.handlers.map((handler): Handler => {
      const role = OF_SECTORS.includes(handler.event) && roster.roleHeldBy(handler.subject);
      return role && isSector(role) ? { ...handler, subject: this.#sectorOf(role) } : handler;
    });
    for (const role of roster.cast.roles.values()) role.isPassable = this.#isPassable(role);
    const binding = [...roster.cast.roles.values()].flatMap((role) => this.#binding(role));
    const script = roster.rewritten((node, name, args) => this.#replace(node, name, args));
    return withoutIdleGhosts(startingWith({ ...script, handlers }, binding.map(evaluate)), roster);
  }

  #isPassable(role: Role): boolean {
    const roster = this.#roster;
    const own = roster.usesOf("setSolid").filter(({ arguments: [thing] }) => roster.rolesOf(thing).includes(role));
    const lifts = ({ arguments: [thing, solid] }: IntrinsicUse): boolean =>
      roster.onlyRoleOf(thing) === role && solid !== undefined && constantValue(solid) === false;
    return own.length > 0 && own.every(lifts);
  }

  #binding(role: Role): Expression[] {
    const { cast } = this.#roster;
    const { fixture, span } = role;
    const holder = fixture.parent === undefined ? undefined : cast.setting.find(fixture.parent);
    const parent = holder && cast.roles.get(holder);
    const moves = parent !== undefined || usesAny(role, ["attach", "setPosition", "moveTo", "moveBy"]);
    if (isSector(role) && moves)
      this.#ledger.note(span, "level", fixture.name, "manual", `\`${fixture.name}\` moves, and a sector cannot`);
    if (!parent || isSector(role)) return [];
    const pair = [role, parent].map((each) => variable(this.#roster.holderOf(each), span));
    return [concept("attach", pair, span)];
  }

  #sectorOf(role: Role): VariableSymbol {
    const { fixture, span, name } = role;
    const symbol = this.#sectors.get(role) ?? this.#roster.fromLevel(`${name}_sector`, span, { fixture, role: "zone" });
    this.#sectors.set(role, symbol);
    return symbol;
  }

  #replace(node: IntrinsicUse, name: string, args: readonly Expression[]): Expression | undefined {
    const [roster, helper, { span }, [first, second]] = [this.#roster, this.#helper, node, args];
    if (!first) return undefined;
    if (name === "loopSoundOn" || name === "stopSoundsOn") return this.#loop(node, name, args);
    switch (name) {
      case "isInside": {
        const zone = second?.kind === "variable" ? roster.onlyRoleOf(second) : undefined;
        return zone && isSector(zone)
          ? helper("isInSector", [first, variable(this.#sectorOf(zone), span)], span)
          : undefined;
      }
      case "setSolid": {
        const role = roster.onlyRoleOf(node.arguments[0]);
        if (!role?.isPassable || !isItem(role)) return undefined;
        this.#ledger.revise(span, name, "approximate", ["it is an item from the start, which only a player touches"]);
        return literal(undefined, node.type, span);
      }
      case "showText":
        return concept("print", args, span);
      case "zoneOf":
        return this.#zoneOf(first);
      case "exists":
        return this.#mayBeRemoved(node.arguments[0]) ? helper("isStillThere", [first], span) : undefined;
      case "remove":
        return this.#remove(node, first);
      case "setPosition": {
        const [marker] = second && conceptOf(second)?.name === "position" ? operandsOf(second) : [];
        const roles = roster.candidatesOf(operandsOf(node.arguments[1] ?? node)[0]);
        const isBare = (each: Role | string): boolean =>
          typeof each !== "string" && each.fixture.kind === "marker" && !usesAny(each, READS_ANGLES);
        return marker && roles.every(isBare) ? helper("putAtMarker", [first, marker], span) : undefined;
      }
      default:
        return undefined;
    }
  }

  /** A sound is stopped by its channel, so that of a thing's loop is kept. */
  #loop(node: IntrinsicUse, name: string, args: readonly Expression[]): Expression | undefined {
    const [roster, { span }] = [this.#roster, node];
    const thingOf = ({ arguments: given }: IntrinsicUse): Expression | undefined => given.at(-1);
    if (name === "loopSoundOn" && roster.usesOf("stopSoundsOn").length === 0)
      return this.#helper("loopForGood", args, span);
    const role = roster.onlyRoleOf(thingOf(node));
    const isPlain = (use: IntrinsicUse): boolean =>
      roster.onlyRoleOf(thingOf(use)) === role || !roster.rolesOf(thingOf(use)).some((other) => other === role);
    if (!role || !roster.usesOf("loopSoundOn", "stopSoundsOn").every(isPlain)) return undefined;
    const channel = roster.stateOf(role, "sound", literal(-1, INT, span));
    if (name === "loopSoundOn") return assign(channel, this.#helper("loopForGood", args, span));
    this.#ledger.revise(span, name, "approximate", ["it ends only the thing's latest loop"]);
    return concept("stopSound", [channel], span);
  }

  #mayBeRemoved(entity: Expression | undefined): boolean {
    return this.#roster
      .candidatesOf(entity)
      .some((each) =>
        typeof each === "string"
          ? each !== "findEntity" && each !== "zoneOf"
          : usesAny(each, ["remove", "removeAfter"]) || each.fixture.kind === "character" || !!each.fixture.trigger,
      );
  }

  /** The next thing to be made gets the number, so the variable lets go of it. */
  #remove({ arguments: [given], span }: IntrinsicUse, thing: Expression): Expression | undefined {
    const isAlone = thing.kind === "variable" && this.#roster.roleHeldBy(thing.symbol) !== undefined;
    if (!isAlone && this.#roster.candidatesOf(given).length > 0)
      this.#ledger.revise(span, "remove", "approximate", [
        "a variable that still holds it may come to mean a newer thing",
      ]);
    if (thing.kind !== "variable" || thing.symbol.storage !== "global") return undefined;
    return sequence(concept("remove", [thing], span), assign(thing, literal(null, ENTITY, span)));
  }

  #zoneOf(thing: Expression): Expression {
    const [roster, { span }] = [this.#roster, thing];
    const head = { name: "zoneOf", parameters: [{ name: "entity", type: ENTITY }], result: ENTITY };
    const finder = roster.define("zoneOf", head, span, (entity = thing) => [
      ...[...roster.cast.roles.values()].filter(isSector).map((zone) => {
        const isIn = this.#helper("isInSector", [entity, variable(this.#sectorOf(zone), span)], span);
        return when(isIn, [{ kind: "return", value: variable(roster.holderOf(zone), span), span }]);
      }),
      { kind: "return", value: zeroOf(ENTITY, span), span },
    ]);
    return call(finder, [thing], span);
  }
}

/** A zone that the code never holds needs only its sector. */
function withoutIdleGhosts(script: Script, roster: Roster): Script {
  const held = new Set<VariableSymbol | undefined>(script.handlers.map(({ subject }) => subject));
  const note = (node: Expression): unknown => node.kind === "variable" && held.add(node.symbol);
  for (const { body } of script.functions) eachExpression(body, note);
  for (const value of script.handlers.flatMap(({ context = [] }) => context)) eachSubexpression(value, note);
  const variables = script.variables.filter(({ symbol, role }) => {
    const zone = roster.roleHeldBy(symbol);
    return !zone || !isSector(zone) || held.has(symbol) || role === "zone";
  });
  return { ...script, variables };
}
