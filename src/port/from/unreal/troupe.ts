import { assign, binary, call, evaluate, literal, not, when, zeroOf } from "../../../ir/build.js";
import type { Call, Expression, Member } from "../../../ir/expressions.js";
import type { FunctionSymbol, TypeSymbol, VariableSymbol } from "../../../ir/symbols.js";
import { BOOL, STRING, VECTOR, VOID, type Type } from "../../../ir/types.js";
import { PlacedActor } from "../../../levels/unreal/stock.js";
import type { Span } from "../../../source/source-file.js";
import { concept } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import { sequence } from "../../values.js";
import type { Context } from "./context.js";
import { isA, sameName } from "./declarations.js";
import { CLASS_KEY, readKey, writeKey } from "./instances.js";
import type { Roll } from "./roll.js";
import { give, isAggregate, isOmitted, steps } from "./values.js";

/** A class of the port, as the others see it. */
export interface Performer extends Context {
  /** Starts the script of a new actor. */
  begin(): FunctionSymbol;
  /** The function that a call of this name runs, if the class has one that another can call. */
  method(name: string): FunctionSymbol | undefined;
  /** Keeps a field where others can reach it, and gives its name there. With `isGiven`, they set it first. */
  share(field: VariableSymbol, isGiven?: boolean): string;
  field(name: string): Expression;
}

/** What the classes of one port do with each other: spawn, call, reach into, and tell apart. */
export class Troupe {
  /** Something asks an actor for its class. */
  isMarked = false;
  readonly #roll: Roll;
  readonly #performer: (symbol: TypeSymbol) => Performer;
  readonly #spawners = new Map<TypeSymbol, FunctionSymbol>();

  constructor(roll: Roll, performer: (symbol: TypeSymbol) => Performer) {
    this.#roll = roll;
    this.#performer = performer;
  }

  /** Some fields are keys, which are better read once. */
  get hasMany(): boolean {
    return this.#roll.many.size > 0;
  }

  /** `Spawn`, given its class, owner, place and rotation. */
  spawn(
    raiser: Performer,
    [kind, owner, place, turn]: readonly [Expression, Expression | undefined, Expression, Expression],
    span: Span,
  ): Expression {
    const { ledger } = raiser.request;
    const named = this.#roll.spawnedBy(raiser.family, kind);
    const carried = named.filter((each) => this.#roll.many.has(each));
    for (const { name } of named.filter(
      (each) =>
        !carried.includes(each) &&
        !isA(each, "Decal", "Projector") &&
        !this.#performer(this.#roll.main).request.setting?.template(each.name),
    ))
      ledger.note(
        kind.span,
        "language",
        "Spawn",
        "manual",
        `the script of \`${name}\` does not come along with what is spawned`,
      );
    if (named.some((each) => isA(each, "Decal", "Projector")))
      ledger.carry(span, "language", "Spawn", [
        "a decal is only a template, which has to fit the wall and fade by itself",
      ]);
    if (kind.kind !== "typeValue")
      ledger.carry(kind.span, "language", "Spawn", ["only a class that the script names comes with its own script"]);
    const before: Expression[] = [];
    const template = kind.kind === "typeValue" || carried.length === 0 ? kind : raiser.hold(kind, before);
    const making = raiser.call("Spawn", [template, place, turn], span, ENTITY);
    const hasOwner = owner && !isOmitted(owner) && !(owner.kind === "literal" && owner.value === null);
    const isAsked = carried.some((each) => this.#mentions(each, "Owner"));
    if (carried.length === 0) return making;
    const made = raiser.temporary("made", ENTITY, span);
    const starts = carried.map((symbol): Expression => {
      const starter = this.#starter(raiser, symbol, span);
      const start = call(
        starter,
        [made, ...(starter.parameters.length > 1 ? [this.#instigatorOf(raiser, span)] : [])],
        span,
      );
      return kind.kind === "typeValue"
        ? start
        : only(binary("equal", raiser.as(template, STRING), literal(symbol.name, STRING, span)), start);
    });
    const owning = hasOwner && isAsked ? [raiser.use("setOwner", [made, raiser.as(owner, ENTITY)], span)] : [];
    return sequence(...before, assign(made, making), ...owning, ...starts, made);
  }

  /** A call on another actor. Undefined if no class of the port has the function. `otherwise` does it for other actors. */
  call(
    raiser: Performer,
    name: string,
    [receiver, ...args]: readonly [Expression, ...Expression[]],
    { type, span }: Pick<Call, "type" | "span">,
    otherwise: ((args: Expression[]) => Expression) | undefined,
  ): Expression | undefined {
    const holders = this.#holders(receiver.type);
    const versions = holders.flatMap((symbol) => {
      const method = this.#performer(symbol).method(name);
      return method ? { symbol, method } : [];
    });
    if (versions.length === 0) return undefined;
    const [before, result] = [[] as Expression[], raiser.neutralType(type)];
    const isSole =
      versions.length === 1 && holders.length === 1 && (!otherwise || raiser.declarations.isOwnClass(receiver.type));
    const held = [receiver, ...args].map((each, index) =>
      isOmitted(each) || (isSole && index > 0) ? each : raiser.hold(each, before),
    );
    const actor = raiser.as(held[0] ?? receiver, ENTITY);
    const run = ({ parameters }: FunctionSymbol): Expression[] =>
      parameters.map((each, index) =>
        isOmitted(held[index + 1]) ? zeroOf(each.type, span) : raiser.as(held[index + 1] ?? receiver, each.type),
      );
    raiser.request.ledger.carry(span, "call", name, this.#needs(holders));
    const chosen = versions.reduceRight(
      (rest, { symbol, method }): Expression => ({
        kind: "conditional",
        condition: isSole ? concept("exists", [actor], span) : this.#isMarkedAs(actor, [symbol.name]),
        then:
          method.result === VOID && result !== VOID
            ? sequence(call(method, run(method), span, actor), zeroOf(result, span))
            : call(method, run(method), span, actor),
        otherwise: rest,
        type: result,
        span,
      }),
      !isSole && otherwise ? raiser.coerce(otherwise(held), result) : zeroOf(result, span),
    );
    return sequence(...before, chosen);
  }

  /** Undefined for a field that no class of the port keeps. */
  read(raiser: Performer, node: Member): Expression | undefined {
    const [name, before] = [this.#keyFor(raiser, node), [] as Expression[]];
    if (name === undefined) return undefined;
    const actor = raiser.as(raiser.hold(node.object, before), ENTITY);
    return sequence(...before, readKey(actor, name, raiser.neutralType(node.type)));
  }

  write(raiser: Performer, node: Member, value: Expression): Expression | undefined {
    const [name, before, type] = [this.#keyFor(raiser, node), [] as Expression[], raiser.neutralType(node.type)];
    if (name === undefined) return undefined;
    const actor = raiser.as(raiser.hold(node.object, before), ENTITY);
    const given = raiser.as(type === VECTOR ? raiser.hold(value, before, true) : value, type);
    return steps([...before, writeKey(actor, name, given)], node.span);
  }

  /** Whether an entity, which may be evaluated many times, is of a class that is no character's. */
  isOfClass(raiser: Performer, entity: Expression, name: string, span: Span): Expression {
    const { ledger, setting } = raiser.request;
    const { main, many } = this.#roll;
    const placed =
      isA(main, name) && !many.has(main) ? [binary("equal", entity, this.#performer(main).self(span))] : [];
    const carried = [...many].filter((each) => isA(each, name)).map((each) => each.name);
    const isOwn = this.#performer(main).family.classes.some(({ symbol }) => sameName(symbol.name, name));
    if (isOwn && placed[0] && carried.length === 0) {
      ledger.carry(span, "language", name, ["the script's own entity is taken to be the only one of its class"]);
      return placed[0];
    }
    if (!this.#roll.hasKeys) {
      ledger.note(
        span,
        "language",
        name,
        "manual",
        `the target cannot tell whether an entity is a \`${name}\`, so the test is a wider one`,
      );
      return raiser.use("exists", [entity], span);
    }
    ledger.carry(span, "language", name, [
      `only what a port has made one, or whose key \`${CLASS_KEY}\` says so, is a \`${name}\``,
    ]);
    const inLevel = (setting?.all() ?? []).filter((each) => new PlacedActor({ ...each, number: 0 }).isA(name));
    const names = new Set([name, ...carried, ...inLevel.map(({ className }) => className)]);
    return [...placed, this.#isMarkedAs(entity, [...names])].reduce((a, b) => binary("or", a, b));
  }

  #isMarkedAs(entity: Expression, names: readonly string[]): Expression {
    this.isMarked = true;
    const tests = names.map((name): Expression =>
      binary("equal", readKey(entity, CLASS_KEY, STRING), literal(name, STRING, entity.span)),
    );
    const isMarked = tests.reduce((a, b) => binary("or", a, b), literal(false, BOOL, entity.span));
    return binary("and", concept("exists", [entity], entity.span), isMarked);
  }

  #holders(type: Type): TypeSymbol[] {
    return type.kind === "object" ? [...this.#roll.many].filter((each) => isA(each, type.symbol.name)) : [];
  }

  /** A stock field of a stock type may be that of an actor which no script of the port runs. */
  #keyFor(raiser: Performer, { object, symbol, type, span }: Member): string | undefined {
    if (isAggregate(type) || !raiser.declarations.isOwnClass(object.type)) return undefined;
    const holders = this.#holders(object.type);
    const needs = this.#needs(holders);
    if (needs.length > 0) raiser.request.ledger.carry(span, "language", symbol.name, needs);
    return holders.map((each) => this.#performer(each).share(symbol))[0];
  }

  #needs(holders: readonly TypeSymbol[]): string[] {
    return holders.flatMap((each) =>
      this.#roll.visited.has(each) ? `the port of \`${each.name}\` must run in the same level` : [],
    );
  }

  #mentions(symbol: TypeSymbol, field: string): boolean {
    const isIt = (node: Expression): boolean =>
      node.kind === "member" && node.object.kind === "self" && node.symbol.name === field;
    return this.#performer(symbol).family.expressions.some(isIt);
  }

  #instigatorOf(raiser: Performer, span: Span): Expression {
    return isA(raiser.family.symbol, "Pawn") ? raiser.self(span) : raiser.as(raiser.field("Instigator"), ENTITY);
  }

  /** Takes the new actor, which is none if there was no room for it, and its instigator if it has a use for one. */
  #starter(raiser: Performer, symbol: TypeSymbol, span: Span): FunctionSymbol {
    const guest = this.#performer(symbol);
    const field = this.#mentions(symbol, "Instigator") ? guest.field("Instigator") : undefined;
    const key = field?.kind === "member" ? guest.share(field.symbol, true) : undefined;
    const parameters = [["made", ENTITY] as const, ...(key ? [["instigator", ENTITY] as const] : [])];
    const known =
      this.#spawners.get(symbol) ??
      raiser.define({ name: `start${symbol.name}`, parameters, span }, ([made = zeroOf(ENTITY, span), instigator]) => [
        when(not(concept("exists", [made], span)), [give(span)]),
        ...(key && instigator ? [evaluate(writeKey(made, key, instigator))] : []),
        evaluate(call(guest.begin(), [], span, made)),
      ]);
    this.#spawners.set(symbol, known);
    return known;
  }
}

function only(condition: Expression, then: Expression): Expression {
  return { kind: "conditional", condition, then, otherwise: zeroOf(VOID, then.span), type: VOID, span: then.span };
}
