import { binary, evaluate, not, variable, when, zeroOf } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { BOOL, FLOAT, STRING, VOID } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { concept } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import type { Body } from "../../script.js";
import type { Context } from "./context.js";
import { give, set } from "./values.js";

interface Fields {
  readonly span: Span;
  field(name: string): Expression;
}

/** Sets off the actor's `Event`, if it has one. */
export function fireEvent(raiser: Context, stock: Fields, instigator: Expression): Body {
  const { span } = stock;
  const [self, event] = [raiser.done(raiser.self(span)), stock.field("Event")];
  const firing = raiser.call("TriggerEvent", [self, event, self, raiser.done(instigator)], span, VOID, "event");
  return [when(not(raiser.names.is(raiser.expression(event), "None")), [evaluate(firing)])];
}

/** What a `Trigger` that waits for players does when it is touched. */
export function triggerTouch(raiser: Context, stock: Fields, other = zeroOf(ENTITY, stock.span)): Body {
  const { span } = stock;
  raiser.request.ledger.carry(span, "event", "Touch", ["it does not take its `Event` back when the player leaves"]);
  const flag = (name: string): Expression => raiser.as(stock.field(name), BOOL);
  const [pause, message] = [raiser.as(stock.field("ReTriggerDelay"), FLOAT), raiser.as(stock.field("Message"), STRING)];
  const isSpent = variable(raiser.global("isSpent", BOOL, span), span);
  const [firedAt, now] = [variable(raiser.global("firedAt", FLOAT, span), span), concept("time", [], span)];
  const isArmed = binary("and", flag("bInitiallyActive"), not(isSpent));
  return [
    when(not(binary("and", isArmed, concept("isPlayer", [other], span))), [give(span)]),
    when(binary("less", binary("subtract", now, firedAt), pause), [give(span)]),
    set(firedAt, now),
    set(isSpent, flag("bTriggerOnceOnly")),
    ...fireEvent(raiser, stock, other),
    when(binary("notEqual", message, zeroOf(STRING, span)), [evaluate(raiser.use("showText", [message], span))]),
  ];
}
