import { AXES, type Triple } from "../../src/engines/units.js";
import { literal } from "../../src/ir/build.js";
import type { Expression, IntrinsicUse } from "../../src/ir/expressions.js";
import { eachExpression, eachSubexpression, operandsOf } from "../../src/ir/traverse.js";
import { add, distance, length, normalize, ORIGIN, subtract, type Pose } from "../../src/levels/geometry.js";
import { conceptOf } from "../../src/port/concepts.js";
import { constantValue } from "../../src/port/fold.js";
import { isEntity } from "../../src/port/quantities.js";
import type { Roster } from "../../src/port/roster.js";
import type { Role } from "../../src/port/setting.js";
import { ValueFlow } from "../../src/port/value-flow.js";
import type { Paces } from "./paces.js";
import { hasPath, OWN_FRAMES, SLIDES, TURNS, usesAny } from "./sorts.js";

/** In metres. */
const SAME_PLACE = 0.005;
const JUMPS = ["setPosition", "teleport", "setLocalPosition"];

/** A turn that `RotatePivot` can do: that of a frame, forwards or backwards. */
export interface Pivot {
  readonly frame: number;
  /** The frame is this much further on for each frame of the mover that the thing rides. */
  readonly carrier: Role | undefined;
  readonly axis: keyof Triple;
  readonly degrees: number;
}

/** The marker that a move goes to. */
export function markerOf(move: IntrinsicUse): Expression | undefined {
  const [name, goal] = [conceptOf(move)?.name, move.arguments[1]];
  if (name === "moveToEntity") return goal;
  return name === "moveTo" && goal && conceptOf(goal)?.name === "position" ? operandsOf(goal)[0] : undefined;
}

/** Works out the frames of each thing with a path, from what the script does with it. */
export class Frames {
  readonly paths = new Map<Role, Pose[]>();
  /** The markers that are only goals of one mover, each with the frame that takes its place. */
  readonly stops = new Map<Role, number>();
  /** The movers that go only to stops, which lie in a row from where they start. */
  readonly lines = new Set<Role>();
  readonly pivots = new Map<Expression, Pivot>();
  readonly #roster: Roster;
  readonly #values: ValueFlow;

  constructor(roster: Roster, paces: Paces) {
    this.#roster = roster;
    this.#values = new ValueFlow(roster.script);
    const movers = [...roster.cast.roles.values()].filter(hasPath);
    for (const mover of movers) this.#addPath(mover, paces);
    for (const turn of roster.usesOf("rotateBy")) this.#addPivot(turn);
  }

  #usesOn(role: Role, concepts: readonly string[]): IntrinsicUse[] {
    return this.#roster.usesOf(...concepts).filter((node) => this.#roster.rolesOf(node.arguments[0]).includes(role));
  }

  #addPath(mover: Role, paces: Paces): void {
    const { fixture } = mover;
    const moves = this.#usesOn(mover, SLIDES);
    if (fixture.door) return void this.paths.set(mover, [fixture, fixture.door.open]);
    if (usesAny(mover, OWN_FRAMES) || (mover.events.has("arrived") && !usesAny(mover, [...SLIDES, ...TURNS])))
      return void this.paths.set(mover, [...fixture.frames]);
    if (moves.length === 0) return void this.paths.set(mover, []);
    const isFree = !mover.uses.has("attach") && fixture.parent === undefined;
    const markers = isFree && moves.every((move) => paces.of(move)?.isSpeed) ? this.#stopsOf(mover, moves) : undefined;
    // Any other move is measured from a frame at the level's origin.
    if (!markers) return void this.paths.set(mover, [{ position: ORIGIN, angles: ORIGIN }]);

    const away = (marker: Role): Triple => subtract(marker.fixture.position, fixture.position);
    const path: Pose[] = [{ position: fixture.position, angles: fixture.angles }];
    for (const marker of markers.toSorted((a, b) => length(away(a)) - length(away(b)))) {
      const { position } = marker.fixture;
      const known = path.findIndex((frame) => distance(frame.position, position) < SAME_PLACE);
      this.stops.set(marker, known >= 0 ? known : path.push({ position, angles: fixture.angles }) - 1);
    }
    this.paths.set(mover, path);
    const [way = ORIGIN, ...others] = path
      .slice(1)
      .map(({ position }) => normalize(subtract(position, fixture.position)));
    const isUndisturbed = !usesAny(mover, [...TURNS, ...JUMPS, "setSpin", "setAngles", "face", "stop"]);
    if (isUndisturbed && others.every((other) => distance(way, other) < 1e-3)) this.lines.add(mover);
  }

  /** Undefined unless each move goes to a marker that serves for nothing else. */
  #stopsOf(mover: Role, moves: readonly IntrinsicUse[]): Role[] | undefined {
    const roster = this.#roster;
    const goals = moves.map(markerOf);
    if (
      moves.some(
        (move, at) => !goals[at] || !roster.isPlaced(goals[at]) || roster.onlyRoleOf(move.arguments[0]) !== mover,
      )
    )
      return undefined;
    const markers = new Set(goals.flatMap((goal) => roster.rolesOf(goal)));
    const isAmong = (node: Expression): boolean => roster.candidatesOf(node).every((each) => markers.has(each as Role));
    let isUsedOtherwise = [...markers].some(
      ({ events, fixture, uses }) => events.size > 0 || fixture.parent !== undefined || uses.has("attach:1"),
    );
    for (const { body } of roster.script.functions)
      eachExpression(body, (node) => {
        const isLooking = conceptOf(node) ? conceptOf(node)?.name !== "exists" : node.kind === "binary";
        const entities = isLooking
          ? operandsOf(node).filter((part) => isEntity(part.type) && !goals.includes(part))
          : [];
        if (node.kind === "binary" && entities.every(isAmong)) return;
        isUsedOtherwise ||= entities.some((part) => roster.rolesOf(part).some((role) => markers.has(role)));
      });
    return isUsedOtherwise ? undefined : [...markers];
  }

  /** A frame holds the pivot, so the thing has to be at a known place. */
  #addPivot(turn: IntrinsicUse): void {
    const role = this.#roster.onlyRoleOf(turn.arguments[0]);
    const path = role && this.paths.get(role);
    const [first, ...others] = (turn.arguments[1] && this.#constantsOf(turn.arguments[1])) ?? [];
    if (!role || !path || !first || usesAny(role, [...SLIDES, ...OWN_FRAMES, ...JUMPS]) || role.fixture.door) return;
    const axis = AXES.find((each) => first[each] !== 0) ?? "y";
    const degrees = Math.abs(first[axis]);
    const isAlike = (angles: Triple): boolean => Math.abs(angles[axis]) === degrees && length(angles) === degrees;
    // A pivot turns about the level's axes, and only a yaw is the same about the thing's own.
    const isSquare = length(role.fixture.angles) === 0 && this.#usesOn(role, [...TURNS, "setAngles"]).length === 1;
    if (degrees === 0 || ![first, ...others].every(isAlike) || (axis !== "y" && !isSquare)) return;

    const { position, parent } = role.fixture;
    const holders = this.#usesOn(role, ["attach"]).map((node) => this.#roster.onlyRoleOf(node.arguments[1]));
    const placed = parent === undefined ? undefined : this.#roster.cast.setting.find(parent);
    const [carrier, ...more] = new Set([...holders, ...(placed ? [this.#roster.cast.roles.get(placed)] : [])]);
    const rides = holders.length > 0 || placed !== undefined;
    if (rides && (!carrier || more.length > 0 || !this.lines.has(carrier) || role.uses.has("detach"))) return;
    const stops = (carrier && this.paths.get(carrier)) ?? [role.fixture];
    const angles = { ...ORIGIN, [axis]: degrees };
    const hinges = stops.map((stop) => add(position, subtract(stop.position, stops[0]?.position ?? ORIGIN)));
    const known = path.findIndex((frame) => distance(frame.angles, angles) === 0);
    this.pivots.set(turn, { frame: known >= 0 ? known : path.length, carrier, axis, degrees });
    if (known < 0) path.push(...hinges.map((hinge) => ({ position: hinge, angles })));
  }

  /** All that a vector may be, if it is made of constants and at most one variable that is only given constants. */
  #constantsOf(vector: Expression): Triple[] | undefined {
    const leaves: Expression[] = [];
    eachSubexpression(vector, (node) => node.kind === "variable" && leaves.push(node));
    const [leaf] = leaves;
    const sources = leaf ? this.#values.ancestry(leaf) : [];
    if (sources.some((node) => this.#values.outsideSource(node))) return undefined;
    const given = leaf ? sources.filter(({ kind }) => kind !== "variable") : [literal(0, vector.type, vector.span)];
    if (given.some((value) => constantValue(value) === undefined)) return undefined;
    const found = given.map((value) =>
      constantValue(vector, new Map(leaf?.kind === "variable" ? [[leaf.symbol, value]] : [])),
    );
    return found.every((each) => typeof each === "object" && each !== null) ? (found as Triple[]) : undefined;
  }
}
