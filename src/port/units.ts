import type { Mixing, Units } from "../engines/units.js";
import type { Axis } from "../ir/expressions.js";
import type { Quantity } from "./quantities.js";

export type Triple = Readonly<Record<Axis, number>>;

export const AXES: readonly Axis[] = ["x", "y", "z"];

export function lengthFactor(from: Units, to: Units): number {
  return from.metresPerUnit / to.metresPerUnit;
}

/** How a vector quantity converts; undefined for the other quantities. */
export function mixingOf(quantity: Quantity, from: Units, to: Units): Mixing | undefined {
  if (quantity === "angles")
    return AXES.map((axis, index) => [axis, (from.degreesPerUnit[index] ?? 1) / (to.degreesPerUnit[index] ?? 1)]);
  if (quantity !== "position" && quantity !== "direction") return undefined;
  const scale = quantity === "position" ? lengthFactor(from, to) : 1;
  return AXES.map((axis) => {
    const shared = to.axes.findIndex(([own]) => own === axis);
    const [source = axis, sign = 1] = from.axes[shared] ?? [];
    return [source, sign * (to.axes[shared]?.[1] ?? 1) * scale];
  });
}

export function mix(value: Triple, mixing: Mixing): Triple {
  const [x = 0, y = 0, z = 0] = mixing.map(([axis, factor]) => value[axis] * factor + 0);
  return { x, y, z };
}
