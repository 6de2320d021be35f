import { binary, evaluate, literal, not, variable, when } from "../../../ir/build.js";
import type { VariableDeclaration } from "../../../ir/declarations.js";
import type { Expression } from "../../../ir/expressions.js";
import type { Statement } from "../../../ir/statements.js";
import { BOOL, FLOAT, STRING } from "../../../ir/types.js";
import { ORIGIN } from "../../../levels/geometry.js";
import { PlacedActor } from "../../../levels/unreal/stock.js";
import { unquoted } from "../../../levels/unreal/values.js";
import type { Span } from "../../../source/source-file.js";
import { constantOf } from "../../cast.js";
import { concept } from "../../concepts.js";
import { ENTITY } from "../../quantities.js";
import type { Body } from "../../script.js";
import type { Fixture } from "../../setting.js";
import type { Context } from "./context.js";
import { firesOnEntry } from "./levels.js";
import type { Routines } from "./routines.js";
import { CAPACITY } from "./storage.js";
import { int, isAggregate, set } from "./values.js";
import type { Places } from "./variables.js";

/** Without a level, this stands for a trigger whose `Event` is the script's `Tag`. */
const SENDER = "triggerZone";

interface BindingContext extends Context {
  readonly places: Pick<Places, "own">;
  readonly routines: Pick<Routines, "send">;
}

/** Gives a `var()` array what the level or the scenario has for it. An actor is a binding of its own, as in `Doors1`. */
export function levelElements(raiser: BindingContext, { symbol, span }: VariableDeclaration): Body {
  const { places, storage, request } = raiser;
  const { setting, ledger } = request;
  const { name, type } = symbol;
  if (type.kind !== "array" || isAggregate(type.element)) {
    if (setting?.list(name) ?? setting?.value(name))
      ledger.note(span, "level", name, "manual", `the level's value of \`${name}\` is not carried over`);
    else ledger.carry(span, "level", name, ["the target's level cannot set it"]);
    return [];
  }
  const [array, element] = [places.own(symbol, span), raiser.neutralType(type.element)];
  const valueAt = (index: number): Expression | undefined => {
    const [given, fixture] = [setting?.value(`${name}[${index}]`), setting?.find(`${name}[${index}]`)];
    if (element === ENTITY)
      return fixture && variable(raiser.global(`${name}${index}`, ENTITY, span, { fromLevel: true, fixture }), span);
    if (given === undefined) return undefined;
    if (type.element.kind === "name") return raiser.names.valueOf(String(given), span);
    return (
      constantOf(given, element, span) ?? raiser.manual(span, `\`${name}[${index}]\` is not carried over`, element)
    );
  };
  const values = Array.from({ length: type.length ?? CAPACITY }, (_, index) => valueAt(index));
  const count = values.findLastIndex(Boolean) + 1;
  if (element !== ENTITY || count === 0)
    ledger.carry(span, "level", name, ["its values are given in the script, since the target's level cannot set them"]);
  return [
    ...(type.length === undefined && count > 0 ? [evaluate(storage.resize(array, int(count, span)))] : []),
    ...values.flatMap((value, index) =>
      value ? set(storage.scalar(storage.item(array, int(index, span))), value) : [],
    ),
  ];
}

/** What a stock trigger or volume does at a visit, for the script's own actor. */
function bindZone(raiser: BindingContext, actor: PlacedActor, fixture: Fixture | undefined, span: Span): void {
  const { name } = actor.entity;
  const subject = raiser.global(name, ENTITY, span, { fromLevel: true, fixture, role: "zone" });
  const [now, pause] = [concept("time", [], span), actor.number("ReTriggerDelay")];
  const spent = actor.flag("bTriggerOnceOnly") && variable(raiser.global(`${name}Spent`, BOOL, span), span);
  const pauseLength = literal(pause, FLOAT, span);
  const readyAt = pause > 0 && variable(raiser.global(`${name}ReadyAt`, FLOAT, span, { value: pauseLength }), span);
  const message = actor.isA("Trigger") ? actor.text("Message") : "";
  const handle = (event: "enter" | "exit", tests: Expression[], steps: (other: Expression) => Statement[]): void => {
    const head = { name: `on_${name}_${event}`, parameters: [["other", ENTITY]] as const, span };
    const symbol = raiser.define(head, ([other = raiser.self(span)]) => [
      when(
        tests.reduce((all, test) => binary("and", all, test), concept("isPlayer", [other], span)),
        steps(other),
      ),
    ]);
    raiser.handlers.push({ event, subject, symbol, span });
  };
  const unspent = spent ? [not(spent)] : [];
  handle("enter", [...unspent, ...(readyAt ? [binary("greaterOrEqual", now, readyAt)] : [])], (other) => [
    ...(spent ? [set(spent, true)] : []),
    ...(readyAt ? [set(readyAt, binary("add", now, pauseLength))] : []),
    ...raiser.routines.send("Trigger", [variable(subject, span), other], span),
    ...(message ? [evaluate(raiser.use("showText", [literal(message, STRING, span)], span))] : []),
  ]);
  if (raiser.family.anyVersion("UnTrigger"))
    handle("exit", unspent, (other) => raiser.routines.send("UnTrigger", [variable(subject, span), other], span));
}

/**
 * Hears of the actors whose `Event` is the script's `Tag`. Those that the target has as triggers need nothing here.
 * Gives the events that are then sent.
 */
export function bindSenders(raiser: BindingContext): string[] {
  const { setting, ledger } = raiser.request;
  const span = ["Trigger", "UnTrigger"]
    .filter((name) => raiser.family.heeds(name))
    .map((name) => raiser.family.anyVersion(name))[0]?.declaration.span;
  const tag = setting?.self && new PlacedActor({ ...setting.self, number: 0 }).text("Tag").toLowerCase();
  const isOnLevel = setting?.self?.className;
  if (span && !isOnLevel && raiser.family.heeds("UnTrigger")) {
    ledger.carry(span, "level", "UnTrigger", [
      `only the zone \`${SENDER}\` takes back what it sets off, as the player leaves it`,
    ]);
    const fixture = setting?.find(SENDER);
    const actor = new PlacedActor({
      name: SENDER,
      className: "Trigger",
      kind: "zone",
      number: 0,
      keys: new Map(),
      position: ORIGIN,
      angles: ORIGIN,
    });
    if (!setting || fixture) bindZone(raiser, actor, fixture, span);
  }
  if (!span) return [];
  for (const fixture of tag ? setting.all().filter((each) => !each.trigger && each !== setting.self) : []) {
    const actor = new PlacedActor({ ...fixture, number: 0 });
    const isSignal = ([key, text]: readonly [string, string]): boolean =>
      /events?(?:\(\d+\))?$/.test(key) && unquoted(text).toLowerCase() === tag;
    const [key] = [...fixture.keys].find(isSignal) ?? [];
    if (key === undefined || (actor.isA("Trigger") && !actor.flag("bInitiallyActive") && !fixture.lost?.length))
      continue;
    if (key === "event" && firesOnEntry(actor)) bindZone(raiser, actor, fixture, span);
    else
      ledger.note(span, "level", fixture.name, "manual", `\`${fixture.name}\` sets this off, and the port's does not`);
  }
  // On a level, each actor that could take an event back is known.
  return isOnLevel || raiser.handlers.some(({ event }) => event === "exit") ? ["UnTrigger"] : [];
}
