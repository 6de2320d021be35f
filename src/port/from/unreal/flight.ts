import { assign, binary, call, evaluate, literal, not, variable, when, zeroOf } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import { BOOL, FLOAT, VECTOR, VOID, type Type } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { concept } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import type { Body } from "../../script.js";
import { startThread } from "../../values.js";
import type { Context } from "./context.js";
import type { Stock } from "./stock.js";
import { give, int, set } from "./values.js";

/** The least that a floor's normal points up. */
const FLOOR = 0.7;
/** How far it looks ahead before it has seen a frame. */
const FIRST_FRAME = 0.05;

export interface FlightContext extends Context {
  readonly stock: Pick<Stock, "changes" | "falls" | "field" | "isProjectile" | "valueOf">;
}

/** How the actor's life lets its flight send events, and tells it of the end. */
export interface Living {
  send(name: string, args: readonly Expression[]): Statement[];
  readonly isGone: Expression;
}

/** The engine's physics of an actor that flies or falls: it speeds up, and hears of what it runs into. */
export class Flight {
  readonly #raiser: FlightContext;
  readonly #life: Living;
  readonly #span: Span;

  constructor(raiser: FlightContext, life: Living, span: Span) {
    [this.#raiser, this.#life, this.#span] = [raiser, life, span];
  }

  start(): Body {
    const [raiser, span] = [this.#raiser, this.#span];
    raiser.request.ledger.carry(span, "event", "Physics", [
      "it flies as a point, under the usual gravity, and hears of a hit up to a frame early",
      ...(raiser.stock.isProjectile ? ["all but a character is a wall to it, and is not hurt"] : []),
      ...(raiser.stock.isProjectile && raiser.isPlaced ? ["the level's projectile sets off as the level begins"] : []),
    ]);
    const flier = raiser.define({ name: "keepFlying", span }, () => {
      const [before, seconds] = [raiser.temporary("before", FLOAT, span), raiser.temporary("seconds", FLOAT, span)];
      const now = concept("time", [], span);
      const isSteady = !raiser.stock.changes("Physics") && raiser.stock.isProjectile && !raiser.stock.falls;
      const isFlying = isSteady ? literal(true, BOOL, span) : binary("or", this.#is("Projectile"), this.#is("Falling"));
      const pulls = raiser.stock.falls || raiser.stock.changes("Acceleration");
      const isUnderWay = binary("and", not(this.#life.isGone), isFlying);
      const most = raiser.stock.isProjectile ? this.#field("MaxSpeed", FLOAT) : zeroOf(FLOAT, span);
      const pull = (): Expression[] => [this.#field("Acceleration", VECTOR), this.#is("Falling"), most, seconds];
      const body = [
        set(before, now),
        evaluate(concept("waitFrame", [], span)),
        set(seconds, binary("subtract", now, before)),
        when(isUnderWay, [...(pulls ? [evaluate(this.#rule("accelerate", VOID, ...pull()))] : []), lookAhead(seconds)]),
      ];
      return [
        ...(raiser.stock.isProjectile ? [when(isUnderWay, [lookAhead(literal(FIRST_FRAME, FLOAT, span))])] : []),
        { kind: "loop", label: { name: "loop" }, condition: not(this.#life.isGone), body, span },
      ];
    });
    const looker = raiser.define({ name: "lookAhead", parameters: [["seconds", FLOAT]], span }, (own) =>
      this.#look(own[0] ?? zeroOf(FLOAT, span)),
    );
    const lookAhead = (seconds: Expression): Statement => evaluate(call(looker, [seconds], span));
    // The targets' movers shove a character aside, where a projectile has to reach it.
    const ghost =
      raiser.stock.isProjectile && raiser.isPlaced
        ? [raiser.use("setSolid", [raiser.self(span), zeroOf(BOOL, span)], span)]
        : [];
    return [...ghost, startThread(flier, [], span)].map(evaluate);
  }

  #look(seconds: Expression): Body {
    const [raiser, span] = [this.#raiser, this.#span];
    const self = raiser.self(span);
    const stopping = when(this.#field("bCollideWorld", BOOL), this.#strike());
    if (!raiser.stock.isProjectile)
      return [when(this.#rule("isAboutToLand", BOOL, this.#field("CollisionHeight", FLOAT), seconds), [stopping])];
    const other = raiser.temporary("other", ENTITY, span);
    const passed: Expression = variable(raiser.global("lastTouched", ENTITY, span), span);
    const condition = concept("exists", [passed], span);
    const ignored: Expression = { kind: "conditional", condition, then: passed, otherwise: self, type: ENTITY, span };
    return [
      when(not(this.#rule("isAboutToStrike", BOOL, ignored, seconds)), [give(span)]),
      set(other, raiser.use("traceEntity", [], span)),
      when(binary("and", concept("isCharacter", [other], span), binary("notEqual", other, passed)), [
        set(passed, other),
        when(this.#field("bCollideActors", BOOL), this.#life.send("Touch", [other])),
        give(span),
      ]),
      stopping,
    ];
  }

  #strike(): Body {
    const [raiser, span] = [this.#raiser, this.#span];
    const [normal, wall] = [raiser.temporary("normal", VECTOR, span), raiser.temporary("wall", ENTITY, span)];
    const [lands, bounces] = [raiser.temporary("lands", BOOL, span), this.#field("bBounce", BOOL)];
    const isFloor = binary(
      "greaterOrEqual",
      { kind: "component", vector: normal, axis: "z", type: FLOAT, span },
      literal(FLOOR, FLOAT, span),
    );
    const isSinking = raiser.stock.falls ? this.#rule("isSinking", BOOL) : zeroOf(BOOL, span);
    const halt = evaluate(raiser.use("setVelocity", [raiser.self(span), zeroOf(VECTOR, span)], span));
    const rest = [halt, evaluate(assign(raiser.expression(raiser.stock.field("Physics")), int(0, span)))];
    return [
      set(wall, raiser.use("traceEntity", [], span)),
      set(normal, this.#rule("wallNormal", VECTOR)),
      evaluate(
        raiser.stock.isProjectile
          ? this.#rule("stopAtWall", VOID)
          : this.#rule("stopOnFloor", VOID, this.#field("CollisionHeight", FLOAT), normal),
      ),
      set(lands, binary("and", binary("and", this.#is("Falling"), isFloor), not(bounces))),
      when(lands, this.#life.send("Landed", [normal, wall]), this.#life.send("HitWall", [normal, wall])),
      when(this.#life.isGone, [give(span)]),
      when(binary("and", lands, binary("and", this.#is("Falling"), isSinking)), rest, [
        when(not(bounces), [evaluate(this.#rule("slideAlongWall", VOID, normal))]),
      ]),
    ];
  }

  #field(name: string, type: Type): Expression {
    return this.#raiser.as(this.#raiser.stock.field(name), type);
  }

  #is(mode: string): Expression {
    const { declarations, stock } = this.#raiser;
    if (mode === "Falling" && !stock.falls) return zeroOf(BOOL, this.#span);
    const number = int(declarations.enumValue(`PHYS_${mode}`) ?? -1, this.#span);
    return binary("equal", this.#raiser.expression(stock.field("Physics")), number);
  }

  #rule(name: string, type: Type, ...args: Expression[]): Expression {
    const raiser = this.#raiser;
    const given = [raiser.self(this.#span), ...args].map((each) => () => each);
    return raiser.call(name, given, this.#span, type, "event");
  }
}
