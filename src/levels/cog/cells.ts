import { AXES, type Triple } from "../../engines/units.js";
import type { Box } from "../solids.js";

// A Jedi Knight level is hollow convex cells that meet face to face. These are boxes, and fill a room without a gap.

type Axis = keyof Triple;

export interface Cell extends Box {
  /** Its underside is solid, even where another cell lies below. */
  readonly hasFloor?: boolean;
}

/** A rectangle on a cell's side. */
export interface Facet extends Box {
  readonly axis: Axis;
  /** 1 if it faces up its axis, into its cell. */
  readonly sign: 1 | -1;
  /** The number of the cell that it opens into. */
  readonly beyond: number | undefined;
}

function common(a: Box, b: Box): Box {
  const pick = (end: keyof Box, of: typeof Math.max): Triple => ({
    x: of(a[end].x, b[end].x),
    y: of(a[end].y, b[end].y),
    z: of(a[end].z, b[end].z),
  });
  return { min: pick("min", Math.max), max: pick("max", Math.min) };
}

function spans({ min, max }: Box, axes: readonly Axis[] = AXES): boolean {
  return axes.every((axis) => max[axis] > min[axis]);
}

/** The boxes that are left of one when another is cut out of it. */
export function without(box: Box, hole: Box): Box[] {
  if (!spans(common(box, hole))) return [box];
  const pieces: Box[] = [];
  let rest = box;
  for (const axis of AXES) {
    const [from, to] = [Math.max(rest.min[axis], hole.min[axis]), Math.min(rest.max[axis], hole.max[axis])];
    pieces.push(
      { min: rest.min, max: { ...rest.max, [axis]: from } },
      { min: { ...rest.min, [axis]: to }, max: rest.max },
    );
    rest = { min: { ...rest.min, [axis]: from }, max: { ...rest.max, [axis]: to } };
  }
  return pieces.filter((piece) => spans(piece));
}

/** The given cells, which must not overlap, and then those that fill the rest of the room. */
export function fill(room: Box, given: readonly Cell[]): Cell[] {
  return [...given, ...given.reduce((free, cell) => free.flatMap((box) => without(box, cell)), [room])];
}

export function holds({ min, max }: Box, place: Triple): boolean {
  return AXES.every((axis) => place[axis] >= min[axis] && place[axis] < max[axis]);
}

export function facetsOf(cell: Cell, cells: readonly Cell[]): Facet[] {
  return AXES.toReversed().flatMap((axis) =>
    ([1, -1] as const).flatMap((sign): Facet[] => {
      const [near, far] = sign > 0 ? (["min", "max"] as const) : (["max", "min"] as const);
      const level = cell[near][axis];
      const side = { min: { ...cell.min, [axis]: level }, max: { ...cell.max, [axis]: level } };
      const across = AXES.filter((other) => other !== axis);
      const shared = cells.flatMap((other, number) => {
        const part = other[far][axis] === level && common(side, other);
        const isShut = axis === "z" && (sign > 0 ? cell : other).hasFloor;
        return part && spans(part, across) ? { ...part, axis, sign, beyond: isShut ? undefined : number } : [];
      });
      return shared.some(({ beyond }) => beyond !== undefined) ? shared : [{ ...side, axis, sign, beyond: undefined }];
    }),
  );
}

/** Anticlockwise, as seen from its cell. */
export function cornersOf({ min, max, axis, sign }: Facet): Triple[] {
  const [u, v] = acrossOf(axis);
  const corners = [min, { ...min, [u]: max[u] }, max, { ...min, [v]: max[v] }];
  return sign > 0 ? corners : corners.reverse();
}

export function acrossOf(axis: Axis): readonly [Axis, Axis] {
  return axis === "x" ? ["y", "z"] : axis === "y" ? ["z", "x"] : ["x", "y"];
}
