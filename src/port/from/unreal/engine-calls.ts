import { assign, binary, evaluate, literal, not, vectorLiteral, when } from "../../../ir/build.js";
import type { Expression, Member } from "../../../ir/expressions.js";
import type { ForEach, Statement } from "../../../ir/statements.js";
import type { VariableSymbol } from "../../../ir/symbols.js";
import { FLOAT, VOID, type Type } from "../../../ir/types.js";
import { concept } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import type { RecipeTable } from "../../recipes/table.js";
import { sequence } from "../../values.js";
import type { Span } from "../../../source/source-file.js";
import { CALLS } from "../../../engines/unreal/intrinsics.js";
import { fieldRule } from "./meanings.js";
import { ancestorsOf, isA } from "./declarations.js";
import { NETWORK_FIELD } from "./network.js";
import { isOmitted, steps, wordOf } from "./values.js";
import type { Context } from "./context.js";
import type { Life } from "./life.js";

const PLAYER_CLASSES = ["PlayerPawn", "PlayerController"];
const CHARACTER_CLASSES = ["Pawn", "xPawn", "UTPawn", "Controller", "PlayerReplicationInfo"];
const NEARBY = /^(Radius|Colliding|VisibleColliding|Visible|Overlapping)Actors$/;
/** Further than any level reaches. */
const EVERYWHERE = 500_000;

interface EngineContext extends Context {
  readonly life: Pick<Life, "expireAfter">;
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
      .map((kind) => fieldRule(access, kind.name, field))
      .find((rule) => this.#tables.some((table) => table.rules(rule).length > 0));
  }

  read(node: Member): Expression {
    const [raiser, { object, symbol, span }] = [this.#raiser, node];
    const [rule, type] = [this.fieldRule("get", object, symbol), raiser.neutralType(node.type)];
    if (!rule)
      return raiser.manual(span, `the field \`${symbol.name}\` of another object has no counterpart`, type, [
        raiser.expression(object, VOID),
      ]);
    return raiser.coerce(raiser.call(rule, [object], span, type, "language"), type);
  }

  write({ object, symbol, span }: Member, value: Expression): Expression {
    const raiser = this.#raiser;
    if (symbol.name === "LifeSpan" && raiser.isScriptActor(object))
      return raiser.life.expireAfter(raiser.as(value, FLOAT));
    const rule = this.fieldRule("set", object, symbol);
    if (rule) return raiser.call(rule, [object, value], span, VOID, "language");
    const operands = [object, value].map((part) => raiser.expression(part, VOID));
    if (NETWORK_FIELD.test(symbol.name) && !raiser.declarations.fields.has(symbol)) return steps(operands, span);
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
    if (
      name === "Spawn" &&
      rest[0]?.kind === "typeValue" &&
      raiser.declarations.familyOf(rest[0].symbol).routines.length > 0
    )
      raiser.request.ledger.note(
        rest[0].span,
        "language",
        name,
        "manual",
        `the script of \`${rest[0].symbol.name}\` does not come along with what is spawned`,
      );
    if (name === "Spawn" && rest[0])
      return raiser.call(name, [rest[0], or(3, "position"), or(4, "angles")], span, type);
    if (name === "IsA" && object && wordOf(rest[0]))
      return this.#isOfClass(raiser.as(object, ENTITY), [wordOf(rest[0]) ?? ""], span);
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

  cast(value: Expression, type: Type, span: Span): Expression {
    const raiser = this.#raiser;
    if (raiser.neutralType(type) !== ENTITY || type.kind !== "object") return raiser.expression(value);
    // These are reached only through a character, which stands for them.
    if (isA(type, "PlayerReplicationInfo", "GameInfo")) return raiser.expression(value);
    const before: Expression[] = [];
    const then = raiser.as(raiser.hold(value, before), ENTITY);
    const condition = this.#isOfClass(
      then,
      ancestorsOf(type.symbol).map(({ name }) => name),
      span,
    );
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
    const isWanted = this.#isOfClass(
      found,
      ancestorsOf(kind.symbol).map((each) => each.name),
      kind.span,
    );
    const inner = [
      when(not(isWanted), [{ kind: "continue", target: label, span }]),
      ...raiser.body([evaluate(assign(target, raiser.done(found))), ...body]),
    ];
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

  /** The names are those of the class and of its ancestors. */
  #isOfClass(entity: Expression, names: readonly string[], span: Span): Expression {
    const raiser = this.#raiser;
    const [own = ""] = names;
    const among = (classes: readonly string[], list = names): boolean =>
      list.some((name) => classes.some((each) => each.toLowerCase() === name.toLowerCase()));
    if (raiser.family.classes.some(({ symbol }) => among([symbol.name], [own]))) {
      raiser.request.ledger.carry(span, "language", own, [
        "the script's own entity is taken to be the only one of its class",
      ]);
      return binary("equal", entity, raiser.self(span));
    }
    const test = among(PLAYER_CLASSES) ? "isPlayer" : among(CHARACTER_CLASSES) ? "isCharacter" : "exists";
    if (!among([...PLAYER_CLASSES, ...CHARACTER_CLASSES, "Actor"], [own]))
      raiser.request.ledger.note(
        span,
        "language",
        own,
        "manual",
        `the target cannot tell whether an entity is a \`${own}\`, so the test is a wider one`,
      );
    return raiser.use(test, [entity], span);
  }
}
