import { literal, zeroOf } from "../../src/ir/build.js";
import { hasEffects } from "../../src/ir/effects.js";
import type { Expression } from "../../src/ir/expressions.js";
import { FLOAT, VOID } from "../../src/ir/types.js";
import { Roster } from "../../src/port/roster.js";
import type { Script } from "../../src/port/script.js";
import type { Role } from "../../src/port/setting.js";
import { sequence } from "../../src/port/values.js";
import type { Helper } from "./method-choices.js";
import { awaitedOrders, ORDERS } from "./moves.js";
import { FRAME_MOVES, isScriptObject, SWINGS, usesAny } from "./sorts.js";

/** What only a rig can do. */
const RIG_ONLY = ["setMoveAcceleration", "setMoveDeceleration", "haltMove", "haltTurn", ...SWINGS];
/** The concepts that have a rule `NAME_rig`. */
const RIGGED = [...ORDERS, "setMoveTime", "setMoveSpeed", "setSpin", "stop"];

/** Whether `withRigs` has made one of it. */
export function isRig({ uses }: Role): boolean {
  return uses.has("rig");
}

function canBeRig(mover: Role | string): boolean {
  return typeof mover === "string" ? mover !== "fire" : isScriptObject(mover);
}

function rigsOf(roster: Roster, awaited: ReadonlyMap<Expression, Expression>): Set<Role | string> {
  const moversOf = (...concepts: string[]): (Role | string)[][] =>
    roster.usesOf(...concepts).map((node) => roster.candidatesOf(node.arguments[0]).filter(canBeRig));
  const unawaited = new Set(
    roster.usesOf(...ORDERS).flatMap((node) => (awaited.has(node) ? [] : roster.rolesOf(node.arguments[0]))),
  );
  const movers = [...roster.cast.roles.values()].filter((role) => isScriptObject(role) && usesAny(role, ...ORDERS));
  const needsRig = (role: Role): boolean => {
    const { rise = 0, fall = 0 } = role.fixture.pace ?? {};
    const doesBoth = usesAny(role, "moveTo", "moveBy", "moveToEntity") && usesAny(role, "rotateTo", "rotateBy");
    return rise + fall > 0 || (doesBoth && unawaited.has(role));
  };
  const rigs = new Set([...moversOf(...RIG_ONLY).flat(), ...movers.filter(needsRig)]);
  // One order may be for several movers, and then it is done in one way for all of them.
  const groups = moversOf(...RIGGED);
  const strangers = groups.flat().filter((each) => typeof each === "string");
  for (let before = -1; before < rigs.size;) {
    before = rigs.size;
    for (const group of [...groups, ...(strangers.some((each) => rigs.has(each)) ? [[...strangers, ...movers]] : [])])
      if (group.some((each) => rigs.has(each))) group.forEach((each) => rigs.add(each));
  }
  return rigs;
}

/** Steers in code the movers that ease, swing, follow a curve, or move and turn at once. */
export function withRigs(script: Script, helper: Helper): Script {
  if (!script.cast) return script;
  const roster = new Roster(script, script.cast);
  const awaited = awaitedOrders(script);
  const rigs = rigsOf(roster, awaited);
  if (rigs.size === 0) return script;
  for (const rig of rigs) if (typeof rig !== "string") rig.uses.add("rig");
  const sped = new Set(roster.usesOf("setMoveSpeed").flatMap((node) => roster.candidatesOf(node.arguments[0])));
  const spedStranger = [...sped].some((each) => typeof each === "string");
  const hasSpeed = (mover: Role | string): boolean =>
    typeof mover === "string" ? sped.size > 0 : spedStranger || sped.has(mover) || Boolean(mover.fixture.pace?.speed);
  const isRigged = (mover: Expression | undefined): boolean =>
    roster.candidatesOf(mover).some((each) => rigs.has(each));
  const pairs = new Map([...awaited].filter(([order]) => isRigged(order.arguments[0])));
  const merged = new Set(pairs.values());
  return roster.rewritten((node, name, args) => {
    if (merged.has(node)) return zeroOf(VOID, node.span);
    if (pairs.has(node)) return helper(`${name}_awaited_rig`, args, node.span);
    const [mover] = args;
    if (!mover || !(RIGGED.includes(name) || FRAME_MOVES.includes(name))) return undefined;
    const candidates = roster.candidatesOf(node.arguments[0]);
    if (!isRigged(node.arguments[0])) return undefined;
    if (name === "setMoveTime" && candidates.some(hasSpeed) && !hasEffects(mover)) {
      const slowing = helper("setMoveSpeed_rig", [mover, literal(0, FLOAT, node.span)], node.span);
      return sequence(helper("setMoveTime_rig", args, node.span), slowing);
    }
    if (name !== "stop" && !FRAME_MOVES.includes(name)) return helper(`${name}_rig`, args, node.span);
    // These stay the game's own, once the rig's threads have let go.
    return hasEffects(mover)
      ? undefined
      : sequence(helper("stop_rig", [mover], node.span), { ...node, arguments: args });
  });
}
