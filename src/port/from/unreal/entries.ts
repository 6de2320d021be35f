import { binary, literal } from "../../../ir/build.js";
import type { Expression } from "../../../ir/expressions.js";
import { eachExpression } from "../../../ir/traverse.js";
import { FLOAT } from "../../../ir/types.js";
import type { Span } from "../../../source/source-file.js";
import { ENTITY } from "../../quantities.js";
import type { Context } from "./context.js";
import { isA, sameName, type Routine } from "./declarations.js";
import { EVENTS, FLIGHT_EVENTS, UNNOTICED_EVENT, WIRED_EVENTS } from "./events.js";
import type { Life } from "./life.js";
import type { Reach } from "./peers.js";
import type { Routines } from "./routines.js";
import type { Stock } from "./stock.js";
import { isAggregate, wordOf } from "./values.js";

/** Where a target tells of a blow and not of its damage, this is taken. */
const USUAL_BLOW = 20;
/** Only a character's inventory puts a pickup in these. */
const CARRIED_STATES = /^(?:Activated|DeActivated|Idle2|Sleeping)$/i;

interface EntryContext extends Context {
  readonly stock: Pick<Stock, "flies" | "isCarried" | "isProjectile" | "isZone" | "offers">;
  readonly life: Pick<Life, "ending" | "send">;
  readonly routines: Pick<Routines, "familyOf" | "symbolOf" | "virtual">;
  readonly reaches: readonly Reach[];
}

/** Adds the handlers of the placed actor, but for the events that are `sent` already. */
export function wireEvents(raiser: EntryContext, sent: readonly string[]): void {
  const { family, handlers, stock, life } = raiser;
  const isActor = isA(family.symbol, "Actor");
  const spanOf = (name: string): Span | undefined =>
    isActor && family.heeds(name) ? family.anyVersion(name)?.declaration.span : undefined;
  for (const [name, [usual, roles]] of Object.entries(EVENTS)) {
    const span = spanOf(name);
    if (!span || (name === "Touch" && stock.isProjectile) || (name === "AnimEnd" && raiser.isMany)) continue;
    const parameters = (
      [
        ["other", ENTITY],
        ["amount", FLOAT],
      ] as const
    ).slice(0, new Set(roles).size);
    const symbol = raiser.define({ name: `on${name}`, parameters, span }, ([other, amount]) =>
      life.send(
        name,
        [...roles].map((role) => (role === "o" ? other : amount && orUsualBlow(raiser, amount))),
      ),
    );
    handlers.push({
      event: name === "Touch" && stock.isZone ? "enter" : usual,
      subject: raiser.selfVariable(),
      symbol,
      span,
    });
  }
  const end = spanOf("Destroyed");
  if (end) handlers.push({ event: "removed", subject: raiser.selfVariable(), symbol: life.ending(), span: end });
  for (const routine of unreached(raiser, sent)) {
    const { symbol, span } = routine.declaration;
    const chosen = raiser.routines.virtual(symbol.name);
    const isPlain = symbol.parameters.length <= 4 && symbol.parameters.every(({ type }) => !isAggregate(type));
    if (!isPlain || !raiser.declarations.isOwn(symbol)) noteUncalled(raiser, routine, isPlain);
    if (chosen && isPlain)
      handlers.push({ event: "message", name: symbol.name, symbol: raiser.routines.symbolOf(chosen), span });
  }
  noteUnenteredStates(raiser);
}

/** What is spawned has no handlers, and hears only of what its own threads look for. */
export function noteUnheardEvents(raiser: EntryContext): void {
  const { family, request } = raiser;
  for (const name of Object.keys(EVENTS).filter((each) => !/^(?:Touch|AnimEnd|Trigger|EncroachingOn)$/.test(each))) {
    const routine = family.heeds(name) ? family.anyVersion(name) : undefined;
    if (routine)
      request.ledger.note(
        routine.declaration.span,
        "event",
        name,
        "manual",
        `what a port spawns does not hear of \`${name}\``,
      );
  }
  for (const routine of unreached(raiser, []))
    if (!raiser.declarations.isOwn(routine.declaration.symbol)) noteUncalled(raiser, routine, true);
  noteUnenteredStates(raiser);
}

function orUsualBlow({ request }: EntryContext, amount: Expression): Expression {
  const { span } = amount;
  request.ledger.carry(span, "language", "TakeDamage", [
    `a blow whose damage the target does not tell counts as ${USUAL_BLOW}`,
  ]);
  const condition = binary("greater", amount, literal(0, FLOAT, span));
  return {
    kind: "conditional",
    condition,
    then: amount,
    otherwise: literal(USUAL_BLOW, FLOAT, span),
    type: FLOAT,
    span,
  };
}

function noteUncalled({ request }: EntryContext, { declaration }: Routine, isPlain: boolean): void {
  const { name } = declaration.symbol;
  const reason = isPlain
    ? `the target has no such event, so something must call \`${name}\``
    : `\`${name}\` is left out: only other objects call it, and a message cannot carry its parameters`;
  request.ledger.note(declaration.span, "event", name, "manual", reason);
}

function noteUnenteredStates({ family, request, stock }: EntryContext): void {
  if (!stock.isCarried || !isA(family.symbol, "Inventory", "Pickup")) return;
  const named = family.callsOf("GotoState").flatMap(([, state]) => wordOf(state) ?? []);
  for (const { state } of family.routines)
    if (state && CARRIED_STATES.test(state.name) && !named.some((name) => sameName(name, state.name)))
      request.ledger.note(
        state.span,
        "event",
        state.name,
        "manual",
        `nothing in the port puts it in the state \`${state.name}\``,
      );
}

/** What nothing in the class calls is there for other objects, or for the engine. */
function unreached(raiser: EntryContext, sent: readonly string[]): Routine[] {
  const { family, routines, request, stock, declarations } = raiser;
  const mentioned: string[] = [];
  for (const { declaration } of family.routines) {
    eachExpression(declaration.body ?? [], (node) => {
      const isOwn = node.kind === "call" && node.receiver && routines.familyOf(node.receiver) === family;
      if (isOwn && !sameName(node.symbol.name, declaration.symbol.name)) mentioned.push(node.symbol.name);
    });
  }
  const taken = [
    ...mentioned,
    ...raiser.reaches.map(({ symbol }) => symbol.name),
    ...sent,
    ...(stock.flies ? FLIGHT_EVENTS : []),
    ...(isA(family.symbol, "Actor") ? WIRED_EVENTS : ["defaultProperties"]),
    ...family.callsOf("SetTimer").flatMap((args) => wordOf(args[3]) ?? []),
  ];
  return family.routines.filter((routine) => {
    const { symbol, span } = routine.declaration;
    const { name } = symbol;
    if (family.anyVersion(name) !== routine || family.isStock(routine) || taken.some((other) => sameName(other, name)))
      return false;
    if (stock.offers(name)) return false;
    const isUnnoticed = UNNOTICED_EVENT.test(name) && (!declarations.isOwn(symbol) || name.includes("Precache"));
    if (isUnnoticed)
      request.ledger.carry(span, "event", name, ["it is left out, which one local player cannot notice"]);
    return !isUnnoticed;
  });
}
