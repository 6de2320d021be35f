import { assign, convert } from "../../../ir/build.js";
import type { Assign, Axis, Expression } from "../../../ir/expressions.js";
import { contains, mapOperands } from "../../../ir/traverse.js";
import { FLOAT, INT, VECTOR, VOID, type Type } from "../../../ir/types.js";
import { AXES } from "../../../engines/units.js";
import { sequence } from "../../values.js";
import { isAggregate, isRotator, steps } from "./values.js";
import type { Context } from "./context.js";
import type { Places } from "./variables.js";
import type { EngineCalls } from "./engine-calls.js";

const ROTATOR_AXES: Readonly<Record<string, Axis>> = { Pitch: "x", Yaw: "y", Roll: "z" };

/** The vector or rotator that a node is one part of. */
export function wholeOf(node: Expression): [whole: Expression, Axis] | undefined {
  if (node.kind === "component") return [node.vector, node.axis];
  const axis = node.kind === "member" && isRotator(node.object.type) ? ROTATOR_AXES[node.symbol.name] : undefined;
  return node.kind === "member" && axis ? [node.object, axis] : undefined;
}

function withCurrent(node: Expression, old: Expression): Expression {
  if (node.kind === "current") return old;
  return node.kind === "assign" || !contains(node, ({ kind }) => kind === "current")
    ? node
    : mapOperands(node, (part) => withCurrent(part, old));
}

interface AssignmentContext extends Context {
  readonly places: Pick<Places, "find" | "store" | "isMirrored">;
  readonly engine: Pick<EngineCalls, "write">;
}

/** An assignment to anything but a plain local, for which it gives undefined. */
export function raiseAssignment(
  raiser: AssignmentContext,
  node: Assign,
  wanted: Type | undefined,
): Expression | undefined {
  const [[whole], stored] = [wholeOf(node.target) ?? [node.target], store(raiser, node, wanted)];
  if (!stored || whole.kind !== "member" || !raiser.places.isMirrored(whole)) return stored;
  const telling = raiser.engine.write(whole, whole);
  if (wanted === VOID) return steps([stored, telling], node.span);
  const result = raiser.temporary("value", stored.type, node.span);
  return sequence(assign(result, stored), telling, result);
}

function store(raiser: AssignmentContext, node: Assign, wanted: Type | undefined): Expression | undefined {
  const { target, span } = node;
  const before: Expression[] = [];
  if (target.kind === "variable" && !isAggregate(target.type)) return undefined;
  const [whole, axis] = wholeOf(target) ?? [target];
  const place = raiser.places.find(whole, before, true);
  if (place && isAggregate(target.type)) return steps([...before, ...raiser.places.store(place, node.value)], span);
  if (place && !axis) return sequence(...before, raiser.assign(node, raiser.storage.scalar(place)));

  let holder = place ? raiser.done(raiser.storage.scalar(place)) : whole;
  if (holder.kind === "member" && !place) holder = { ...holder, object: raiser.hold(holder.object, before) };
  const part = (own: Axis): Expression =>
    raiser.done({ kind: "component", vector: raiser.as(holder, VECTOR), axis: own, type: FLOAT, span });
  const readOld = (): Expression =>
    axis ? raiser.done(convert(part(axis), target.type.kind === "int" ? INT : FLOAT)) : holder;
  const isUsed = wanted !== VOID;
  const old = isUsed && node.givesOld ? raiser.hold(readOld(), before, true) : undefined;
  const given = contains(node.value, ({ kind }) => kind === "current")
    ? withCurrent(node.value, old ?? readOld())
    : node.value;
  const value = isUsed || axis ? raiser.hold(given, before, isUsed) : given;
  const complete: Expression = axis
    ? { kind: "vector", elements: AXES.map((own) => (own === axis ? value : part(own))), type: VECTOR, span }
    : value;
  const writing =
    place || holder.kind === "variable"
      ? assign(raiser.expression(holder), raiser.as(complete, VECTOR), span)
      : holder.kind === "member" && holder.object.type.kind !== "struct"
        ? raiser.engine.write(holder, complete)
        : sequence(raiser.expression(value, VOID), raiser.unknown(target));
  return isUsed ? sequence(...before, writing, raiser.expression(old ?? value)) : steps([...before, writing], span);
}
