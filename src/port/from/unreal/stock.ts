import { binary, call, evaluate, when, zeroOf } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import type { FunctionSymbol, TypeSymbol } from "../../../ir/symbols.js";
import { eachExpression } from "../../../ir/traverse.js";
import { FLOAT, INT, STRING, VECTOR, type Type } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { concept } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import type { Body } from "../../script.js";
import type { Context } from "./context.js";
import { ancestorsOf, isA, sameName } from "./declarations.js";
import { fireEvent, triggerTouch } from "./stock-trigger.js";
import { steps, wordOf } from "./values.js";
import type { Places } from "./variables.js";

/** Stock classes that do nothing which a player could notice, until a script or the level's properties make them. */
const PASSIVE_CLASSES =
  /^(?:Object|Actor|Info|Triggers|Keypoint|Light|ZoneInfo|(?:Physics)?Volume|Mutator|GameRules|\w*ReplicationInfo)$/i;

interface StockContext extends Context {
  readonly places: Pick<Places, "initial">;
  readonly routines: { send(name: string, args: readonly Expression[], span: Span): Body };
  readonly life: { native(name: string, args: readonly Expression[], span: Span): Expression | undefined };
}

/** One of the ancestor's own functions, on parameters that have been raised. */
interface Version {
  readonly parameters: Readonly<Record<string, Type>>;
  body(...args: Expression[]): Body;
}

/** The nearest ancestor that is not the user's, and what it does by itself as far as a port carries that. */
export class Stock {
  readonly symbol: TypeSymbol | undefined;
  readonly name: string;
  readonly isProjectile: boolean;
  /** The port does the engine's flying and falling for it. */
  readonly flies: boolean;
  readonly span: Span;
  readonly #raiser: StockContext;
  readonly #functions = new Map<string, FunctionSymbol>();

  constructor(raiser: StockContext, span: Span) {
    const { family, request } = raiser;
    [this.#raiser, this.span] = [raiser, span];
    this.symbol = family.classes.at(-1)?.symbol.parent;
    this.name = this.symbol?.name ?? "Actor";
    const isEarly = !request.dialect.startsWith("ue3");
    this.isProjectile = isEarly && sameName(this.name, "Projectile");
    const listens = ["Landed", "HitWall"].some((event) => family.anyVersion(event));
    this.flies =
      this.isProjectile ||
      (isEarly && listens && isA(family.symbol, "Actor") && !isA(family.symbol, "Pawn", "Controller", "Mover"));
  }

  /** Whether nothing that the ancestor does by itself is lost. Ask once the defaults are known. */
  get isCarried(): boolean {
    return PASSIVE_CLASSES.test(this.name) || this.isProjectile || this.isTrigger || this.#isOrnament;
  }

  /** A `Trigger` of the usual kind: players set it off, once in a visit, and other triggers do not switch it. */
  get isTrigger(): boolean {
    const { family, request } = this.#raiser;
    if (!sameName(this.name, "Trigger") || request.dialect.startsWith("ue3")) return false;
    const isSwitched = [
      ...family.expressions.map(wordOf),
      ...family.stateNames,
      request.setting?.value("InitialState"),
    ].some((word) => /^OtherTrigger/i.test(String(word)));
    const isUnusual = ["TriggerType", "RepeatTriggerTime"].some((name) => this.#maySet(name));
    return !isSwitched && !isUnusual && this.field("bInitiallyActive").kind === "member";
  }

  /** A field of the script's actor, as the source would name it. */
  field(name: string): Expression {
    const [{ declarations, family }, span] = [this.#raiser, this.span];
    const symbol = ancestorsOf(this.symbol)
      .flatMap((each) => declarations.types.get(each)?.members ?? [])
      .flatMap((member) => (member.kind === "variable" ? member.symbol : []))
      .find((each) => sameName(each.name, name));
    const object: Expression = { kind: "self", type: { kind: "object", symbol: family.symbol }, span };
    return symbol ? { kind: "member", object, symbol, type: symbol.type, span } : zeroOf(INT, span);
  }

  has(name: string): boolean {
    return this.#versions().has(name.toLowerCase());
  }

  /** The ancestor's version of a function, if the port has it. */
  functionOf(name: string): FunctionSymbol | undefined {
    const [key, span] = [name.toLowerCase(), this.span];
    const version = this.#versions().get(key);
    if (!version) return undefined;
    const head = { name: `${this.name}_${name}`, parameters: Object.entries(version.parameters), span };
    const symbol = this.#functions.get(key) ?? this.#raiser.define(head, (args) => version.body(...args));
    this.#functions.set(key, symbol);
    return symbol;
  }

  call(name: string, args: readonly Expression[], span: Span): Expression | undefined {
    const symbol = this.functionOf(name);
    const given = symbol?.parameters.map(({ type }, at) =>
      args[at] ? this.#raiser.as(args[at], type) : zeroOf(type, span),
    );
    if (symbol) this.#raiser.request.ledger.carry(span, "call", name);
    return symbol && given && call(symbol, given, span);
  }

  /** Whether the class or the level may give the field a value other than zero. */
  #maySet(name: string): boolean {
    const { family, places, request } = this.#raiser;
    const [, given] = [...places.initial].find(([field]) => sameName(field.name, name)) ?? [];
    const initial = given && this.#raiser.declarations.constantOf(given);
    const isGiven =
      initial !== undefined && (initial.kind !== "literal" || (Boolean(initial.value) && initial.value !== "None"));
    const isAssigned = family.routines.some(
      ({ declaration }) => declaration.symbol.name !== "defaultProperties" && assigns(declaration.body ?? [], name),
    );
    return isGiven || isAssigned || request.setting?.value(name) !== undefined;
  }

  /** A UE1 decoration that cannot be pushed, broken or dropped, and holds nothing, only sets off its `Event` at its end. */
  get #isOrnament(): boolean {
    const { family, request } = this.#raiser;
    if (!request.dialect.startsWith("ue1") || !sameName(this.name, "Decoration")) return false;
    const falls = family.expressions.some((node) => "symbol" in node && node.symbol.name === "PHYS_Falling");
    return (
      !this.flies &&
      !falls &&
      !family.anyVersion("TakeDamage") &&
      !["bPushable", "contents"].some((name) => this.#maySet(name))
    );
  }

  /** By name in lower case. */
  #versions(): Map<string, Version> {
    const raiser = this.#raiser;
    const versions: Record<string, Version> = {
      ...(this.isProjectile && this.#ofProjectile()),
      ...(this.isTrigger && {
        Touch: { parameters: { other: ENTITY }, body: (other) => triggerTouch(raiser, this, other) },
      }),
      ...(this.#isOrnament && {
        Destroyed: { parameters: {}, body: () => fireEvent(raiser, this, zeroOf(ENTITY, this.span)) },
      }),
    };
    return new Map(Object.entries(versions).map(([name, version]) => [name.toLowerCase(), version]));
  }

  #ofProjectile(): Record<string, Version> {
    const [raiser, span] = [this.#raiser, this.span];
    const send = (name: string, ...args: Expression[]): Body => raiser.routines.send(name, args, span);
    const placeOf = (entity = raiser.self(span)): Expression => concept("position", [entity], span);
    const field = (name: string, type: Type): Expression => raiser.as(this.field(name), type);
    const isUe1 = raiser.request.dialect.startsWith("ue1");
    const decal = (normal: Expression): Body => {
      if (!this.#maySet("ExplosionDecal")) return [];
      const facing = raiser.done(isUe1 ? normal : binary("subtract", zeroOf(VECTOR, span), normal));
      const turn = raiser.done(raiser.call("vector_toRotator", [facing], span, VECTOR, "event"));
      const args = [this.field("ExplosionDecal"), raiser.done(placeOf()), turn];
      const isNamed = binary("notEqual", field("ExplosionDecal", STRING), zeroOf(STRING, span));
      return [when(isNamed, [evaluate(raiser.call("Spawn", args, span, ENTITY, "event"))])];
    };
    return {
      Touch: { parameters: { other: ENTITY }, body: (other) => send("ProcessTouch", other, placeOf()) },
      ProcessTouch: {
        parameters: { other: ENTITY, place: VECTOR },
        body: (other, place) => {
          if (isUe1) return [];
          const away = concept("normalize", [binary("subtract", place, placeOf(other))], span);
          return [when(binary("notEqual", other, field("Instigator", ENTITY)), send("Explode", place, away))];
        },
      },
      HitWall: {
        parameters: { normal: VECTOR, wall: ENTITY },
        body: (normal) => {
          const out: Expression = { ...binary("scale", normal, field("ExploWallOut", FLOAT)), type: VECTOR };
          return [...decal(normal), ...send("Explode", binary("add", placeOf(), out), normal)];
        },
      },
      Explode: {
        parameters: { place: VECTOR, normal: VECTOR },
        body: () => [evaluate(raiser.life.native("Destroy", [], span) ?? steps([], span))],
      },
      BlowUp: {
        parameters: { place: VECTOR },
        body: (place) => {
          const args = [place, field("DamageRadius", FLOAT), field("Damage", FLOAT), raiser.self(span)];
          return [evaluate(raiser.use("radiusDamage", args, span, "event"))];
        },
      },
    };
  }
}

function assigns(body: Body, name: string): boolean {
  let found = false;
  eachExpression(body, (node) => {
    found ||= node.kind === "assign" && node.target.kind === "member" && sameName(node.target.symbol.name, name);
  });
  return found;
}
