import { AXES } from "../../src/engines/units.js";
import { evaluate } from "../../src/ir/build.js";
import { hasEffects } from "../../src/ir/effects.js";
import type { Expression, IntrinsicUse } from "../../src/ir/expressions.js";
import type { Statement } from "../../src/ir/statements.js";
import { bodiesOf, eachStatement, mapBodies } from "../../src/ir/traverse.js";
import { conceptOf } from "../../src/port/concepts.js";
import { constantValue } from "../../src/port/fold.js";
import { nativeOf } from "../../src/port/recipes/rule.js";
import { mapFunctionBodies, type Body, type Script } from "../../src/port/script.js";
import type { Role } from "../../src/port/setting.js";
import { sequence } from "../../src/port/values.js";
import type { Helper } from "./method-choices.js";
import { FRAME_MOVES, isScriptObject, keepsPace, TURNS } from "./sorts.js";
import type { Survey } from "./survey.js";

/** The concepts that have a rule `order_NAME`, which tells a mover what to do at its next `move` or `waitmove`. */
export const ORDERS = ["moveTo", "moveBy", "moveToEntity", "rotateTo", "rotateBy"];
/** The printer puts the handlers of arrivals in place of this template. */
export const ARRIVAL = "arrival {0}";
/** In seconds. A frame is more than a tenth of a shorter move. */
const BRIEF_MOVE = 0.5;
const WATCHERS = ["isMoving", "isTravelling", "isTurning", "waitForMove", "goalFrame", "currentFrame"];

function stepsOf(node: Statement): Expression[] | undefined {
  if (node.kind !== "evaluate") return undefined;
  return node.expression.kind === "sequence" ? [...node.expression.elements] : [node.expression];
}

function isUse(node: Expression | undefined, concepts: readonly string[]): node is IntrinsicUse {
  return node !== undefined && concepts.includes(conceptOf(node)?.name ?? "");
}

function isSameEntity(a: Expression | undefined, b: Expression | undefined): boolean {
  if (a?.kind === "variable") return b?.kind === "variable" && a.symbol === b.symbol;
  if (a?.kind === "literal") return b?.kind === "literal" && a.value === b.value;
  return isUse(a, ["findEntity"]) && isUse(b, ["findEntity"]) && isSameEntity(a.arguments[0], b.arguments[0]);
}

/** Each order that the script waits for at once, with that wait. */
export function awaitedOrders({ functions }: Script): Map<IntrinsicUse, IntrinsicUse> {
  const pairs = new Map<IntrinsicUse, IntrinsicUse>();
  const visit = (body: Body): void => {
    const steps = body
      .flatMap((node) => (node.kind === "empty" ? [] : (stepsOf(node) ?? [undefined])))
      .filter((step) => step?.kind !== "literal");
    steps.forEach((order, index) => {
      const next = steps[index + 1];
      if (isUse(order, ORDERS) && isUse(next, ["waitForMove"]) && isSameEntity(order.arguments[0], next.arguments[0]))
        pairs.set(order, next);
    });
  };
  for (const { body } of functions) {
    visit(body);
    eachStatement(body, (node) => bodiesOf(node).forEach(visit));
  }
  return pairs;
}

/** The movers whose moves a thread has to follow, since the game tells nobody else of their end. */
function followedMovers(survey: Survey, pairs: ReadonlyMap<IntrinsicUse, IntrinsicUse>): Set<Role | string> {
  const paired = new Set([...pairs].flat());
  const loose = (...concepts: string[]): (Role | string)[] =>
    survey.usesOf(...concepts).flatMap((node) => (paired.has(node) ? [] : survey.rolesOf(node.arguments[0])));
  const followed = new Set(loose(...WATCHERS, ...FRAME_MOVES));
  const roles = [...(survey.script.cast?.roles.values() ?? [])];
  const unawaited = new Set(loose(...ORDERS));
  for (const role of roles) {
    const mayOverlap = unawaited.has(role) && role.uses.has("waitForMove");
    const isCutShort = role.uses.has("stop") && role.uses.has("waitForMove");
    if (role.events.has("arrived") || mayOverlap || isCutShort) followed.add(role);
  }
  if ([...followed].some((each) => typeof each === "string")) roles.forEach((role) => followed.add(role));
  // One order may be for several movers, and then it is done in one way for all of them.
  for (let before = -1; before < followed.size;) {
    before = followed.size;
    for (const movers of [...pairs.keys()].map((order) => survey.rolesOf(order.arguments[0])))
      if (movers.some((each) => followed.has(each))) movers.forEach((each) => followed.add(each));
  }
  return followed;
}

/** The movers that the script or the level gives a brief time. */
function briefMovers(survey: Survey): Set<Role | string> {
  const isBrief = (seconds: unknown): boolean => Number(seconds) < BRIEF_MOVE;
  const paced = [...(survey.script.cast?.roles.values() ?? [])].filter(
    ({ fixture: { pace } }) => pace && !pace.speed && isBrief(pace.seconds),
  );
  const timed = survey
    .usesOf("setMoveTime")
    .flatMap(({ arguments: [mover, time] }) => (time && isBrief(constantValue(time)) ? survey.rolesOf(mover) : []));
  return new Set([...paced, ...timed]);
}

/** Writes moves as the game's own orders with `move` or `waitmove`, wherever nothing else asks about them. */
export function withNativeMoves(survey: Survey, helper: Helper): Script {
  const pairs = awaitedOrders(survey.script);
  const followed = followedMovers(survey, pairs);
  const hurried = briefMovers(survey);
  const replacements = new Map<Expression, Expression>();
  for (const node of survey.usesOf(...ORDERS, "setMoveTime", "setMoveSpeed")) {
    const [{ arguments: args, span }, name = "", wait] = [node, conceptOf(node)?.name, pairs.get(node)];
    const movers = survey.rolesOf(args[0]).flatMap((each) => (typeof each === "string" ? [undefined] : each));
    if (!movers.every((role) => role && isScriptObject(role)) || args.slice(0, 1).some(hasEffects)) continue;
    const isPaced = movers.some((role) => role && keepsPace(role));
    if (!ORDERS.includes(name)) {
      if (isPaced) replacements.set(node, helper(`${name}_kept`, args, span));
      continue;
    }
    const onMover = (rule: string): Expression => helper(rule, args.slice(0, 1), span);
    const timing = isPaced ? [onMover(TURNS.includes(name) ? "time_turn" : "time_move")] : [];
    if (movers.some((role) => role && followed.has(role))) {
      replacements.set(node, sequence(...timing, node));
      continue;
    }
    const order = helper(`order_${name}`, args, span);
    replacements.set(node, sequence(...timing, order, ...(wait ? [] : [onMover("start_move")])));
    const finish = movers.some((role) => role && hurried.has(role)) ? "finish_brief_move" : "finish_move";
    if (wait) replacements.set(wait, helper(finish, wait.arguments, wait.span));
  }
  const replaced = (node: Statement): Statement => {
    const steps = stepsOf(node);
    if (!steps) return mapBodies(node, (body) => body.map(replaced));
    return { ...node, ...evaluate(sequence(...steps.map((step) => replacements.get(step) ?? step))), span: node.span };
  };
  return mapFunctionBodies(survey.script, (body) => body.map(replaced));
}

/** The game has a command for each axis of a spin. Those that the script never turns the thing about are left out. */
export function spinAboutItsAxes(node: IntrinsicUse, survey: Survey, helper: Helper): Expression {
  const [{ span }, [mover, rate]] = [node, node.arguments];
  const [role, ...others] = survey.rolesOf(mover);
  if (mover?.kind !== "variable" || rate?.kind !== "vector" || !role || others.length > 0) return node;
  const rates = survey.usesOf("setSpin").flatMap(({ arguments: [entity, given] }) => {
    const mayBeIt = survey.rolesOf(entity).some((each) => each === role || typeof each === "string");
    return mayBeIt ? [given?.kind === "vector" ? given.elements.map((part) => constantValue(part)) : []] : [];
  });
  const turns = rate.elements.flatMap((part, axis) =>
    rates.every((parts) => parts[axis] === 0) ? [] : helper(`spin_${AXES[axis]}`, [mover, part], span),
  );
  return isScriptObject(role) && turns.length > 0 ? sequence(...turns) : node;
}

/** In a script that hears of no arrival, the helpers that move things are those of any other, and can be shared. */
export function withoutUnheardArrivals(script: Script): Script {
  if (script.handlers.some(({ event }) => event === "arrived")) return script;
  const isArrival = (node: Statement | undefined): boolean =>
    node?.kind === "evaluate"
      ? nativeOf(node.expression)?.template === ARRIVAL
      : node?.kind === "if" && node.then.length === 1 && node.otherwise.length === 0 && isArrival(node.then[0]);
  const kept = (body: Body): Statement[] => body.flatMap((node) => (isArrival(node) ? [] : mapBodies(node, kept)));
  return mapFunctionBodies(script, kept);
}
