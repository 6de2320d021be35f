import { assign, binary, call, evaluate, literal, not, variable, when, zeroOf } from "../../ir/build.js";
import { hasEffects } from "../../ir/effects.js";
import type { Expression, IntrinsicUse } from "../../ir/expressions.js";
import type { Statement } from "../../ir/statements.js";
import { BOOL, INT, VECTOR, VOID } from "../../ir/types.js";
import type { Span } from "../../source/source-file.js";
import { concept } from "../concepts.js";
import type { Ledger } from "../ledger.js";
import { CAST_CONCEPTS, type Methods } from "../methods.js";
import { ENTITY } from "../quantities.js";
import { Roster } from "../roster.js";
import type { Body, Script } from "../script.js";
import type { Role } from "../setting.js";
import { placeholder, sequence } from "../values.js";
import { newFunction, NewLocals } from "./locals.js";

const UNSEEN_KINDS = ["zone", "marker", "surface"];
const ONLY_CAST = "it finds only the player and the entities that the script names, and nothing that was spawned";

function giving(value: Expression): Statement {
  return { kind: "return", value, span: value.span };
}

class CastCode {
  /** Notes where entities are as the level begins. */
  readonly homes = new Map<Role, Statement[]>();
  readonly #roster: Roster;
  readonly #ledger: Ledger;
  readonly #roles: readonly Role[];

  constructor(roster: Roster, ledger: Ledger) {
    this.#roster = roster;
    this.#ledger = ledger;
    this.#roles = [...roster.cast.roles.values()];
  }

  replacement(node: IntrinsicUse, name: string, args: readonly Expression[]): Expression {
    if (name === "goHome") return this.#goHome(node, args);
    const { span } = node;
    if (name === "zoneOf" && !this.#roles.some(({ fixture }) => fixture.kind === "zone")) {
      const reason = "the target cannot be asked which zone something is in, and the script names none";
      this.#ledger.revise(span, name, "manual", [reason]);
      return placeholder(reason, args, ENTITY, span);
    }
    const parameters = args.map(({ type }, index) => ({ name: CAST_CONCEPTS[name]?.[index] ?? "", type }));
    const body = (...given: Expression[]): Body => [
      ...(name === "zoneOf" ? this.#zoneOf(given, span) : this.#next(given, span)),
      giving(zeroOf(ENTITY, span)),
    ];
    const caveat = name === "zoneOf" ? "only the zones that the script names are found" : ONLY_CAST;
    this.#ledger.revise(span, name, "approximate", [caveat]);
    return call(this.#roster.define(name, { name, parameters, result: ENTITY }, span, body), args, span);
  }

  #entity(role: Role, span: Span): Expression {
    return role === this.#roles[0] ? concept("player", [], span) : variable(this.#roster.holderOf(role), span);
  }

  #zoneOf(given: readonly Expression[], span: Span): Body {
    return this.#roles
      .filter(({ fixture }) => fixture.kind === "zone")
      .map((role) => this.#entity(role, span))
      .map((zone) => when(concept("isInside", [...given, zone], span), [giving(zone)]));
  }

  /** It is given a zone, or a place and a radius, and then the entity that was found last. */
  #next(given: readonly Expression[], span: Span): Body {
    const [after = zeroOf(ENTITY, span), where = after, radius] = [given.at(-1), ...given.slice(0, -1)];
    const isThere = (entity: Expression): Expression => {
      if (!radius) return concept("isInside", [entity, where], span);
      const way = binary("subtract", concept("position", [entity], span), where);
      return binary("lessOrEqual", concept("length", [way], span), radius);
    };
    const bodies = this.#roles.filter(({ fixture }) => !UNSEEN_KINDS.includes(fixture.kind));
    const player = concept("player", [], span);
    if (bodies.length === 1)
      return [when(binary("and", not(concept("exists", [after], span)), isThere(player)), [giving(player)])];
    const head = { name: "namedThing", parameters: [{ name: "index", type: INT }], result: ENTITY };
    const member = this.#roster.define(head.name, head, span, (index = after) => [
      ...bodies.map((role, at) =>
        when(binary("equal", index, literal(at, INT, span)), [giving(this.#entity(role, span))]),
      ),
      giving(zeroOf(ENTITY, span)),
    ]);
    const locals = new NewLocals();
    const [isNext, index, thing] = [
      locals.add("isNext", BOOL, span),
      locals.add("index", INT, span),
      locals.add("thing", ENTITY, span),
    ];
    const search: Statement = {
      kind: "loop",
      label: { name: "loop" },
      start: assign(index, literal(0, INT, span)),
      condition: binary("less", index, literal(bodies.length, INT, span)),
      step: assign(index, binary("add", index, literal(1, INT, span))),
      body: [
        evaluate(assign(thing, call(member, [index], span))),
        when(binary("and", isNext, concept("exists", [thing], span)), [when(isThere(thing), [giving(thing)])]),
        when(binary("equal", after, thing), [evaluate(assign(isNext, literal(true, BOOL, span)))]),
      ],
      span,
    };
    return locals.atTopOf([evaluate(assign(isNext, not(concept("exists", [after], span)))), search]);
  }

  #goHome({ arguments: [original], span }: IntrinsicUse, args: readonly Expression[]): Expression {
    const roster = this.#roster;
    const roles = roster.rolesOf(original);
    const doubt = "only the entities that the script names are known to have a place to go back to";
    if (roles.length < roster.candidatesOf(original).length)
      this.#ledger.revise(span, "goHome", roles.length > 0 ? "approximate" : "manual", [doubt]);
    if (roles.length === 0) return placeholder(doubt, args, VOID, span);
    if (roles.some(({ fixture }) => fixture.parent))
      this.#ledger.revise(span, "goHome", "approximate", ["it does not follow what it is attached to"]);
    const only = roster.onlyRoleOf(original);
    if (only && !args.some(hasEffects)) return sequence(...this.#returning(only, span));
    return roster.byRole({ name: "goHome", result: VOID }, roles, args, span, (role) =>
      this.#returning(role, span).map(evaluate),
    );
  }

  #returning(role: Role, span: Span): Expression[] {
    const entity = this.#entity(role, span);
    const kept = (fact: string): Expression => this.#roster.stateOf(role, fact, zeroOf(VECTOR, span));
    const [place, angles] = [kept("home"), kept("homeAngles")];
    const noting = [
      assign(place, concept("position", [entity], span)),
      assign(angles, concept("angles", [entity], span)),
    ];
    this.homes.set(role, noting.map(evaluate));
    return [concept("setPosition", [entity, place], span), concept("setAngles", [entity, angles], span)];
  }
}

/** Answers from the cast what the target cannot be asked of its level: what is where, and where it started. */
export function castInCode(script: Script, methods: Methods, ledger: Ledger): Script {
  const lacking = Object.keys(CAST_CONCEPTS).filter((name) => !methods.find(name));
  const roster = script.cast && new Roster(script, script.cast);
  const [first] = roster?.usesOf(...lacking) ?? [];
  if (!roster || !first) return script;
  const code = new CastCode(roster, ledger);
  const result = roster.rewritten((node, name, args) =>
    lacking.includes(name) ? code.replacement(node, name, args) : undefined,
  );
  if (code.homes.size === 0) return result;
  const noting = newFunction({ name: "noteHomes" }, first.span, () => [...code.homes.values()].flat());
  return {
    ...result,
    functions: [...result.functions, noting],
    handlers: [{ event: "start", isEarly: true, symbol: noting.symbol, span: first.span }, ...result.handlers],
  };
}
