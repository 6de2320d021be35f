import { assign, evaluate, literal, not, vectorLiteral, when } from "../../../ir/build.js";
import type { Expression, Member } from "../../../ir/expressions.js";
import type { ForEach, Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { eachStatement } from "../../../ir/traverse.js";
import { BOOL, FLOAT, STRING, VECTOR, VOID, type Type } from "../../../ir/types.js";
import { concept } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import type { RecipeTable } from "../../recipes/table.js";
import { sequence } from "../../values.js";
import { textOf, type Span } from "../../../source/source-file.js";
import { CALLS, OBJECTS } from "../../../engines/unreal/intrinsics.js";
import { fieldRule } from "./meanings.js";
import { ancestorsOf, defaultsIn, isA, sameName } from "./declarations.js";
import { factIn } from "./prune.js";
import { NETWORK_FIELD } from "./network.js";
import { isOmitted, steps, wordOf } from "./values.js";
import type { Life } from "./life.js";
import type { Performer, Troupe } from "./troupe.js";
import { isZoneProperty, visitorOf, type Zones } from "./zones.js";

const PLAYER_CLASSES = [
  "PlayerPawn",
  "TournamentPlayer",
  "PlayerController",
  "UnrealPlayer",
  "xPlayer",
  "UTPlayerController",
];
const CHARACTER_CLASSES = ["Pawn", "UnrealPawn", "xPawn", "UTPawn", "Controller", "PlayerReplicationInfo"];
const NEARBY = /^(Radius|Colliding|VisibleColliding|Visible|Overlapping)Actors$/;
/** Further than any level reaches. */
const EVERYWHERE = 500_000;

interface EngineContext extends Performer {
  readonly life: Pick<Life, "expireAfter" | "zone">;
  readonly troupe: Troupe;
  readonly zones: Zones;
}

/** What the script asks of the engine and of other actors. */
export class EngineCalls {
  readonly #raiser: EngineContext;
  readonly #tables: readonly RecipeTable[];

  constructor(raiser: EngineContext, tables: readonly RecipeTable[]) {
    this.#raiser = raiser;
    this.#tables = tables;
  }

  fieldRule(access: "get" | "set", object: Expression, { name, type }: VariableSymbol): string | undefined {
    // UE1 has a team's number where the later generations have the team.
    const field = name === "Team" && type.kind === "byte" ? "TeamNumber" : name;
    return ancestorsOf(object.type.kind === "object" ? object.type.symbol : undefined)
      .flatMap((kind) =>
        [field, ...(this.#raiser.isScriptActor(object) ? [] : [`${field}_ofOther`])].map((each) =>
          fieldRule(access, kind.name, each),
        ),
      )
      .find((rule) => this.#tables.some((table) => table.rules(rule).length > 0));
  }

  /** Whether an actor that no script of the port runs may answer a call. */
  knows(name: string, { type }: Expression): boolean {
    const isAnyone = "symbol" in type && (type.symbol.name === "Actor" || isA(type, ...CHARACTER_CLASSES));
    return isAnyone || this.#tables.some((table) => table.rules(name).length > 0);
  }

  read(node: Member): Expression {
    const [raiser, { object, symbol, span }] = [this.#raiser, node];
    const [rule, type] = [this.fieldRule("get", object, symbol), raiser.neutralType(node.type)];
    const own = this.#zone(node, type) ?? this.#default(node, type) ?? this.#kept(node, rule);
    if (own) return own;
    if (!rule)
      return raiser.manual(span, `the field \`${symbol.name}\` of another object has no counterpart`, type, [
        raiser.expression(object, VOID),
      ]);
    return raiser.coerce(raiser.call(rule, [object], span, type, "language"), type);
  }

  /** What a class of the port keeps wins over a guess about other actors. */
  #kept(node: Member, rule: string | undefined): Expression | undefined {
    return !rule || rule.endsWith("_ofOther") ? this.#raiser.troupe.read(this.#raiser, node) : undefined;
  }

  /** `Other.default.Field`, as the class that `Other` is declared to be has it. */
  #default({ object, symbol, span }: Member, type: Type): Expression | undefined {
    const raiser = this.#raiser;
    const [holder] = object.kind === "intrinsic" && object.intrinsic === OBJECTS.defaultsOf ? object.arguments : [];
    const kind =
      holder?.kind === "typeValue" ? holder.symbol : holder && "symbol" in holder.type ? holder.type.symbol : undefined;
    if (!holder || !kind || type === ENTITY) return undefined;
    const given = ancestorsOf(kind)
      .toReversed()
      .flatMap((each) => raiser.declarations.types.get(each) ?? [])
      .flatMap(defaultsIn);
    const [, value] = given.findLast(([field]) => field === symbol) ?? [];
    const known = value && factIn(raiser.declarations.constantOf(value));
    // What a stock class leaves at zero is there for its descendants to set.
    if (!value || (holder.kind !== "typeValue" && !known)) return undefined;
    if (holder.kind !== "typeValue")
      raiser.request.ledger.carry(span, "language", symbol.name, [
        `it is the default of \`${kind.name}\`, and not of a descendant`,
      ]);
    return sequence(raiser.expression(holder, VOID), { ...raiser.as(value, type), span });
  }

  #zone(node: Member, type: Type): Expression | undefined {
    const [raiser, visitor, before] = [this.#raiser, visitorOf(node), [] as Expression[]];
    if (visitor)
      return raiser.isScriptActor(visitor) ? raiser.life.zone(node.span) : raiser.zones.of(raiser.as(visitor, ENTITY));
    if (!isZoneProperty(node) || raiser.declarations.fields.has(node.symbol)) return undefined;
    const zone = raiser.as(raiser.hold(node.object, before), ENTITY);
    const value = raiser.zones.property(zone, node.symbol.name, type);
    return value && sequence(...before, value);
  }

  write(node: Member, value: Expression): Expression {
    const [raiser, { object, symbol, span }] = [this.#raiser, node];
    if (symbol.name === "LifeSpan" && raiser.isScriptActor(object))
      return raiser.life.expireAfter(raiser.as(value, FLOAT));
    const rule = this.fieldRule("set", object, symbol);
    if (rule) return raiser.call(rule, [object, value], span, VOID, "language");
    const isIdle = NETWORK_FIELD.test(symbol.name) && !raiser.declarations.fields.has(symbol);
    const kept = isIdle ? undefined : raiser.troupe.write(raiser, node, value);
    if (kept) return kept;
    const operands = [object, value].map((part) => raiser.expression(part, VOID));
    if (isIdle) return steps(operands, span);
    return raiser.manual(span, `the field \`${symbol.name}\` of another object has no counterpart`, VOID, operands);
  }

  /** A function of a stock class, whose first argument is the object. */
  call(name: string, args: readonly Expression[], span: Span, type: Type): Expression {
    const raiser = this.#raiser;
    const [object, ...rest] = args;
    const or = (index: number, field: "position" | "angles"): Expression =>
      rest[index] && !isOmitted(rest[index])
        ? rest[index]
        : raiser.done(raiser.use(field, [object ? raiser.as(object, ENTITY) : raiser.self(span)], span));
    if (name === "Spawn" && rest[0])
      return raiser.troupe.spawn(raiser, [rest[0], rest[1], or(3, "position"), or(4, "angles")], span);
    const sentence = wordOf(rest[0]) ?? "";
    if (name === "Differs" || name === "Loses") {
      raiser.request.ledger.note(
        span,
        "level",
        "the stock class",
        name === "Loses" ? "manual" : "approximate",
        sentence,
      );
      return steps([], span);
    }
    if (name === "IsA" && object && sentence && isA(object.type, "GameInfo"))
      return raiser.call("isGameType", [literal(sentence, STRING, span)], span, type);
    if (name === "IsA" && object && sentence) {
      const before: Expression[] = [];
      const entity = raiser.as(raiser.hold(object, before), ENTITY);
      return sequence(...before, this.#isOfClass(entity, sentence, span));
    }
    if (name === "GetAxes" && object) return this.#axes(object, rest, span);
    // A pickup's message class shows the `PickupMessage` of the class that it is given.
    const about = name === "ReceiveLocalizedMessage" ? rest[4] : undefined;
    const message =
      about?.kind === "member" &&
      about.symbol.name === "Class" &&
      raiser.isScriptActor(about.object) &&
      raiser.field("PickupMessage");
    if (object && message && message.kind === "member")
      return raiser.call("ClientMessage", [object, message], span, type);
    if (name === "Sleep")
      return raiser.use(
        "wait",
        rest.map((seconds) => raiser.as(seconds, FLOAT)),
        span,
        "call",
        name,
      );
    if (name === "Trace" && object && rest[2]) {
      const [hit, tracing] = [
        raiser.temporary("hit", ENTITY, span),
        raiser.call(name, [object, rest[2], or(3, "position")], span, ENTITY),
      ];
      const outs = ["tracePosition", "traceNormal"].flatMap((part, index) => {
        const out = rest[index];
        return out?.kind === "reference"
          ? raiser.expression(assign(out.target, raiser.done(raiser.use(part, [], span))), VOID)
          : [];
      });
      return sequence(assign(hit, tracing), ...outs, hit);
    }
    return raiser.call(name, args.slice(0, args.findLastIndex((each) => !isOmitted(each)) + 1), span, type);
  }

  #axes(turn: Expression, outs: readonly Expression[], span: Span): Expression {
    const [raiser, before] = [this.#raiser, [] as Expression[]];
    const held = raiser.hold(turn, before, true);
    const settings = outs.flatMap((out, axis) => {
      const unit = vectorLiteral(
        [0, 1, 2].map((each) => Number(each === axis)),
        span,
      );
      const way = raiser.done(raiser.call("rotated", [unit, held], span, VECTOR));
      return out.kind === "reference" ? raiser.expression(assign(out.target, way), VOID) : [];
    });
    return steps([...before, ...settings], span);
  }

  cast(value: Expression, type: Type, span: Span): Expression {
    const raiser = this.#raiser;
    if (raiser.neutralType(type) !== ENTITY || type.kind !== "object") return raiser.expression(value);
    // These are reached only through a character, which stands for them.
    if (isA(type, "PlayerReplicationInfo", "GameInfo")) return raiser.expression(value);
    const before: Expression[] = [];
    const then = raiser.as(raiser.hold(value, before), ENTITY);
    const condition = this.#isOfClass(then, type.symbol.name, span);
    return sequence(...before, {
      kind: "conditional",
      condition,
      then,
      otherwise: literal(null, ENTITY, span),
      type: ENTITY,
      span,
    });
  }

  /** Undefined for an iterator that has no counterpart. */
  iterate({ items, target, body, label, span, comments }: ForEach): Statement[] | undefined {
    const raiser = this.#raiser;
    const source = (items.kind === "intrinsic" && items.intrinsic === CALLS.itemsAs && items.arguments[0]) || items;
    const name = source.kind === "intrinsic" ? source.intrinsic.name : source.kind === "call" ? source.symbol.name : "";
    const [object, kind, first, second] =
      source.kind === "intrinsic"
        ? source.arguments
        : source.kind === "call" && source.receiver
          ? [source.receiver, ...source.arguments]
          : [];
    if (!target || !object || kind?.kind !== "typeValue") return undefined;
    const [sending] = body;
    const sent = sending?.kind === "evaluate" && sending.expression.kind === "call" ? sending.expression : undefined;
    const isSignal =
      name === "AllActors" && first?.type.kind === "name" && sent?.symbol.name === "Trigger" && body.length === 1;
    if (isSignal && sent.receiver && textOf(sent.receiver.span) === textOf(target.span))
      return [{ ...evaluate(raiser.call("TriggerEvent", [object, first, ...sent.arguments], span, VOID)), comments }];
    const before: Expression[] = [];
    const found = raiser.temporary("found", ENTITY, span);
    const held = (node: Expression | undefined): Expression | undefined =>
      node && !isOmitted(node) ? raiser.hold(node, before) : undefined;
    let [rule, args]: [string, Expression[]] = [
      "nextActor",
      [vectorLiteral([], span), literal(EVERYWHERE, FLOAT, span)],
    ];
    if (NEARBY.test(name)) {
      const centre = held(second) ?? raiser.done(raiser.use("position", [raiser.as(object, ENTITY)], span));
      args = [centre, held(first) ?? literal(EVERYWHERE, FLOAT, span)];
    } else if (/^(Touching|Zone)Actors$/.test(name)) [rule, args] = ["nextInside", [object]];
    else if (!/^(All|Dynamic)Actors$|^All(Pawns|Controllers)$/.test(name)) return undefined;
    else if (first?.type.kind === "name" && !isOmitted(first)) [rule, args] = ["nextTagged", [first]];
    const next = (): Expression => assign(found, raiser.call(rule, [...args, raiser.done(found)], items.span, ENTITY));
    if (NEARBY.test(name))
      raiser.request.ledger.carry(items.span, "call", name, [
        "it goes by the distance to each entity's middle, and sees through walls",
      ]);
    const wanted = kind.symbol.name;
    // A name finds one entity, which is then the one that is meant.
    const isWanted = rule === "nextTagged" ? literal(true, BOOL, span) : this.#isOfClass(found, wanted, kind.span);
    const lists =
      rule === "nextTagged" ||
      (raiser.request.methods?.find(rule === "nextActor" ? "nextNear" : "nextInZone") ?? !raiser.request.methods);
    if (!lists && !isA(kind.symbol, ...PLAYER_CLASSES, ...CHARACTER_CLASSES) && wanted !== "Actor")
      raiser.request.ledger.note(
        items.span,
        "call",
        name,
        "manual",
        `the target cannot list its entities, so no \`${wanted}\` is found`,
      );
    const inner = [
      when(not(isWanted), [{ kind: "continue", target: label, span }]),
      ...raiser.body([evaluate(assign(target, raiser.done(found))), ...body]),
    ];
    let jumps = false;
    eachStatement(body, ({ kind }) => (jumps ||= kind === "break" || kind === "continue"));
    if (rule === "nextTagged" && !jumps) {
      const finding = assign(found, raiser.call("findTagged", args, items.span, ENTITY));
      return [{ ...evaluate(finding), comments }, when(concept("exists", [found], span), inner.slice(1))];
    }
    const setUp = [...before, assign(found, literal(null, ENTITY, span))].map(evaluate);
    const loop: Statement = {
      kind: "loop",
      label,
      start: next(),
      condition: concept("exists", [found], span),
      step: next(),
      body: inner,
      span,
    };
    return [{ kind: "empty", span, comments }, ...setUp, loop];
  }

  #isOfClass(entity: Expression, own: string, span: Span): Expression {
    const raiser = this.#raiser;
    const among = (classes: readonly string[]): boolean => classes.some((each) => sameName(each, own));
    if (among(PLAYER_CLASSES)) return raiser.use("isPlayer", [entity], span);
    if (among(CHARACTER_CLASSES)) return raiser.use("isCharacter", [entity], span);
    return among(["Actor", "Object"])
      ? raiser.use("exists", [entity], span)
      : raiser.troupe.isOfClass(raiser, entity, own, span);
  }
}
