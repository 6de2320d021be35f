import { assign, binary, call, evaluate, literal, variable, when, zeroOf } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { Expression, IntrinsicUse } from "../../ir/expressions.js";
import { identifier } from "../../ir/names.js";
import type { Statement } from "../../ir/statements.js";
import type { VariableSymbol } from "../../ir/symbols.js";
import { FLOAT, STRING, VOID, type Type } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { constantValue, fold } from "../fold.js";
import type { Ledger } from "../ledger.js";
import { ENTITY } from "../quantities.js";
import { Roster } from "../roster.js";
import type { Script } from "../script.js";
import type { Role } from "../setting.js";
import { numberIn, piecesOf } from "../values.js";

/** What `namesInCode` deals with, wherever the cast tells which entities are meant. */
export const NAME_CONCEPTS: readonly string[] = ["findEntity", "nameOf", "key", "numberKey", "setKey", "setNumberKey"];

/**
 * For a target whose entities have no names and no keys. Each entity that the script finds becomes a variable from the
 * level, and each key a constant, or a variable if the script sets it.
 */
export function namesInCode(script: Script, ledger: Ledger): Script {
  if (!script.cast) return script;
  const roster = new Roster(script, script.cast);
  const names = new Names(roster, ledger);
  return roster.rewritten((node, name, args) => {
    if (name === "findEntity") return args[0] && names.find(node, fold(args[0]));
    return NAME_CONCEPTS.includes(name) ? names.key(node, name, args) : undefined;
  });
}

function giving(value: Expression): Statement[] {
  return [{ kind: "return", value, span: value.span }];
}

function keyOf({ arguments: [, name] }: IntrinsicUse): unknown {
  return name && constantValue(name);
}

class Names {
  readonly #roster: Roster;
  readonly #ledger: Ledger;
  readonly #missing = new Map<string, VariableSymbol>();

  constructor(roster: Roster, ledger: Ledger) {
    this.#roster = roster;
    this.#ledger = ledger;
  }

  find(node: IntrinsicUse, name: Expression): Expression | undefined {
    const { span } = node;
    if (name.kind === "literal") return this.#named(String(name.value), span);
    const [roles, pieces] = [this.#roster.rolesOf(node), piecesOf(name)];
    const [open, ...others] = pieces.filter(({ kind }) => kind !== "literal");
    if (roles.length === 0 || !open || others.length > 0) return undefined;
    const spelt = (part: readonly Expression[]): string => part.map((piece) => constantValue(piece)).join("");
    const [before, after] = [
      spelt(pieces.slice(0, pieces.indexOf(open))),
      spelt(pieces.slice(pieces.indexOf(open) + 1)),
    ];
    const given = numberIn(open) ?? open;
    const cases = roles.flatMap((role) => {
      const middle = role.fixture.name.slice(before.length, role.fixture.name.length - after.length);
      const value = given.type.kind === "string" ? middle : Number(middle || NaN);
      return Number.isNaN(value) ? [] : { role, value: literal(value, given.type, span) };
    });
    this.#ledger.revise(span, "findEntity", "approximate", ["it finds only the entities that the room has"]);
    const head = {
      name: identifier(`find_${before}${after}`.replace(/_+$/, "")),
      parameters: [{ name: "which", type: given.type }],
      result: ENTITY,
    };
    const key = [before, after, given.type.kind, ...roles.map(({ fixture }) => fixture.name)].join("\n");
    const finder = this.#roster.define(key, head, span, (which = given) => [
      ...cases.map(({ role, value }) =>
        when(binary("equal", which, value), giving(variable(this.#roster.holderOf(role), span))),
      ),
      ...giving(zeroOf(ENTITY, span)),
    ]);
    return call(finder, [given], span);
  }

  #named(name: string, span: Span): Expression {
    const roster = this.#roster;
    const fixture = roster.cast.setting.find(name);
    const role = fixture && roster.cast.roles.get(fixture);
    if (role) return variable(roster.holderOf(role), span);
    if (name === "") return zeroOf(ENTITY, span);
    const symbol = this.#missing.get(name) ?? roster.fromLevel(name, span);
    this.#missing.set(name, symbol);
    return variable(symbol, span);
  }

  /** Reads or sets a key, or reads the name. */
  key(node: IntrinsicUse, concept: string, args: readonly Expression[]): Expression | undefined {
    const roster = this.#roster;
    const [{ span }, [entity, , value], key] = [node, args, concept === "nameOf" ? "name" : keyOf(node)];
    const type = /number/i.test(concept) ? FLOAT : STRING;
    const roles = roster.rolesOf(node.arguments[0]);
    if (!entity || typeof key !== "string" || !roster.isPlaced(node.arguments[0])) return undefined;
    const setters = concept === "nameOf" ? [] : roster.usesOf("setKey", "setNumberKey");
    const own = setters.filter((setter) => (keyOf(setter) ?? key) === key);
    const isKept = (setter: IntrinsicUse): boolean =>
      keyOf(setter) === key && setter.arguments[2]?.type.kind === type.kind && roster.isPlaced(setter.arguments[0]);
    if (value && !own.every(isKept)) return undefined;
    if (!value && own.some((setter) => !isKept(setter) && keyOf(setter) === key)) return undefined;
    // The game may act on a key that the script never reads back.
    if (value && !roster.usesOf("key", "numberKey").some((reader) => keyOf(reader) === key)) return undefined;

    const placeOf = (role: Role): Expression => {
      const initial = this.#initial(role, concept === "nameOf" ? undefined : key, type, span);
      const isSet = own.some((setter) => keyOf(setter) === key && roster.rolesOf(setter.arguments[0]).includes(role));
      return isSet ? roster.stateOf(role, key, initial) : initial;
    };
    const only = hasEffects(entity) ? undefined : roster.onlyRoleOf(node.arguments[0]);
    if (only) return value ? assign(placeOf(only), value) : placeOf(only);
    if (value)
      return roster.byRole(
        { name: `set_${key}`, result: VOID },
        roles,
        [entity, value],
        span,
        (role, given = value) => [evaluate(assign(placeOf(role), given))],
      );
    const head = { name: `${key}Of`, result: type };
    return roster.byRole(head, roles, [entity], span, (role) => giving(placeOf(role)), giving(zeroOf(type, span)));
  }

  #initial({ fixture }: Role, key: string | undefined, type: Type, span: Span): Expression {
    const text =
      key === undefined ? fixture.name : (fixture.keys.get(key) ?? fixture.keys.get(key.toLowerCase()) ?? "");
    return literal(type === FLOAT ? Number.parseFloat(text) || 0 : text, type, span);
  }
}
