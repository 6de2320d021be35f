import { gamesWithVerb, OPENJKDF2_VERBS } from "../../../engines/cog/verbs.js";
import { zeroOf } from "../../../ir/build.js";
import type { Expression, IntrinsicUse } from "../../../ir/expressions.js";
import { VOID, type Type } from "../../../ir/types.js";
import { constantValue } from "../../fold.js";
import type { Raiser } from "../../raiser.js";
import { sequence, unconverted } from "../../values.js";
import { ASSETS } from "./variables.js";

// Calls that do nothing in the game, or nothing that a player could notice.

const QUERY = /^(?:jk)?(?:get|is)[A-Z]/i;

function leftOut(
  raiser: Raiser,
  node: IntrinsicUse,
  args: readonly Expression[],
  what: string,
  ...caveats: string[]
): Expression {
  raiser.request.ledger.carry(node.span, "call", what, caveats);
  return sequence(...args.map((argument) => raiser.expression(argument, VOID)), zeroOf(VOID, node.span));
}

/** A game passes over a verb that it lacks. One that another game has was probably meant to do something. */
export function raiseUnknown(raiser: Raiser, node: IntrinsicUse, wanted: Type | undefined): Expression {
  const [, verb, ...args] = node.arguments;
  const name = String(verb && constantValue(verb));
  if (gamesWithVerb(name).length === 0 && !OPENJKDF2_VERBS.has(name.toLowerCase()))
    return leftOut(
      raiser,
      node,
      args,
      name,
      "no game has this verb, so it does nothing, in the port as in the original",
    );
  const operands = args.map((argument) => raiser.expression(argument, VOID));
  const reason = `\`${name}\` is no verb of this game, so what it does is not known`;
  return raiser.manual(node.span, reason, wanted ?? VOID, operands, "call", name);
}

/** Undefined for a call that does something. `handles` tells whether the cog has a handler for a message. */
export function raiseIdle(
  raiser: Raiser,
  node: IntrinsicUse,
  name: string,
  wanted: Type | undefined,
  handles: (message: string) => boolean,
): Expression | undefined {
  const args = node.arguments.slice(1);
  const first = args[0] && unconverted(args[0]);
  if (wanted === VOID && QUERY.test(name)) return leftOut(raiser, node, args, name);
  // The master cog is sent `user0` when a game is restored, and other cogs can ask for it.
  if (
    name === "SetMasterCog" &&
    first?.kind === "intrinsic" &&
    first.intrinsic.name === "getSelfCog" &&
    !handles("user0")
  )
    return leftOut(raiser, node, [], name, "no other script can ask which cog that is");
  if (name === "StopSound" && first?.type.kind === "handle" && ASSETS[first.type.name])
    return leftOut(
      raiser,
      node,
      args,
      name,
      "it is given a sound and not a channel, so it stops nothing but by chance",
    );
  return undefined;
}
