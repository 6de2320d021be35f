import { binary, evaluate, literal, variable } from "../../src/ir/build.js";
import { hasEffects } from "../../src/ir/effects.js";
import type { Expression, IntrinsicUse } from "../../src/ir/expressions.js";
import { FLOAT, INT, VOID } from "../../src/ir/types.js";
import { distance, length } from "../../src/levels/geometry.js";
import { concept } from "../../src/port/concepts.js";
import type { Triple } from "../../src/engines/units.js";
import { constantValue, fold, tidyFloat } from "../../src/port/fold.js";
import type { Ledger } from "../../src/port/ledger.js";
import { Roster } from "../../src/port/roster.js";
import type { Script } from "../../src/port/script.js";
import type { Cast, Role } from "../../src/port/setting.js";
import { sequence } from "../../src/port/values.js";
import { Frames, markerOf } from "./frames.js";
import { startingWith, type Helper } from "./helpers.js";
import { PACE_SETTERS, Paces, type Pace } from "./paces.js";
import { hasPath, OWN_FRAMES, SLIDES, TURNS, usesAny } from "./sorts.js";

export const MOVE_CONCEPTS = [...SLIDES, ...TURNS, ...PACE_SETTERS];

const PUSHES = ["setVelocity", "addVelocity", "setSpin"];

/** The engine moves a thing only towards its frames, so this gives each mover some, and says each move in their terms. */
export function movesByFrames(script: Script, cast: Cast, helper: Helper, ledger: Ledger): Script {
  return new Moves(new Roster(script, cast), helper, ledger).run();
}

class Moves {
  readonly #roster: Roster;
  readonly #helper: Helper;
  readonly #ledger: Ledger;
  readonly #paces: Paces;
  readonly #frames: Frames;
  readonly #movesSpawned: boolean;

  constructor(roster: Roster, helper: Helper, ledger: Ledger) {
    this.#roster = roster;
    this.#helper = helper;
    this.#ledger = ledger;
    this.#paces = new Paces(roster);
    this.#frames = new Frames(roster, this.#paces);
    this.#movesSpawned = movesSpawned(roster);
  }

  run(): Script {
    const [roster, helper] = [this.#roster, this.#helper];
    const opening = [...this.#paces.kept].flatMap((role) => {
      if (typeof role === "string" || !hasPath(role)) return [];
      const paces = [true, false].map((isTurn) => this.#paces.initial(role, isTurn, role));
      const mover = variable(roster.holderOf(role), role.span);
      return paces.slice(0, paces[1]?.isSpeed ? 2 : 1).map((pace) => evaluate(this.#keeping(mover, pace)));
    });
    const script = roster.rewritten((node, name, args) => {
      const { span } = node;
      if (SPAWNS.includes(name) && this.#movesSpawned) return helper("withPath", [concept(name, args, span)], span);
      if (name === "moveToFrame" && roster.rolesOf(node.arguments[0]).every(hasTwoFrames))
        return concept("moveThroughFrames", args, span);
      if (PUSHES.includes(name) && this.#movesSpawned && roster.candidatesOf(node.arguments[0]).some(isSpawned)) {
        const reason = "what this script spawns follows paths, so it takes no velocity or spin";
        this.#ledger.revise(span, name, "manual", [reason]);
      }
      const [mover, given] = args;
      if (!MOVE_CONCEPTS.includes(name) || !mover || !given) return undefined;
      if (PACE_SETTERS.includes(name))
        return this.#setPace(node, mover, { isSpeed: name === "setMoveSpeed", value: given });
      if (!roster.candidatesOf(node.arguments[0]).every((each) => this.#canMove(each, name))) return undefined;
      return TURNS.includes(name) ? this.#turn(node, name, mover, given) : this.#slide(node, name, mover, given);
    });
    for (const [role, path] of this.#frames.paths) {
      const { name, pace } = role.fixture;
      role.path = path;
      if (pace && pace.rise + pace.fall > 0)
        this.#ledger.note(role.span, "level", name, "manual", `\`${name}\` eases in or out, and here it moves evenly`);
    }
    for (const [role, frame] of this.#frames.stops) role.frame = frame;
    return startingWith(script, opening);
  }

  #canMove(mover: Role | string, name: string): boolean {
    if (typeof mover === "string") return SPAWNS.includes(mover) || mover === "findEntity" || mover === "manual";
    return hasPath(mover) && (TURNS.includes(name) || (!usesAny(mover, OWN_FRAMES) && !mover.fixture.door));
  }

  #keeping(mover: Expression, { isSpeed, value }: Pace): Expression {
    return this.#helper(isSpeed ? "keepSpeed" : "keepTime", [mover, value], value.span);
  }

  #setPace({ arguments: [entity], span }: IntrinsicUse, mover: Expression, pace: Pace): Expression {
    const isKept = this.#roster.candidatesOf(entity).some((each) => this.#paces.kept.has(each));
    if (isKept) return this.#keeping(mover, pace);
    return sequence(...[mover, pace.value].filter(hasEffects), literal(undefined, VOID, span));
  }

  #slide(node: IntrinsicUse, name: string, mover: Expression, given: Expression): Expression {
    const [{ span }, pace, helper] = [node, this.#paces.of(node), this.#helper];
    const role = this.#roster.onlyRoleOf(node.arguments[0]);
    const marker = markerOf({ ...node, arguments: [mover, given] });
    const isStop = this.#roster.rolesOf(markerOf(node)).some((each) => this.#frames.stops.has(each));
    if (role && marker && pace && isStop)
      return helper(this.#frames.lines.has(role) ? "goAlongTo" : "goStraightTo", [mover, marker, pace.value], span);
    if (marker && !pace) return helper("slideToThingAtItsPace", [mover, marker], span);
    if (marker && pace?.isSpeed === false) return helper("slideToThingInTime", [mover, marker, pace.value], span);
    const goal = name === "moveToEntity" ? concept("position", [given], span) : given;
    const way = name === "moveBy" ? "By" : "To";
    if (!pace) return helper(`slide${way}AtItsPace`, [mover, goal], span);
    const [offset, amount] = [name === "moveBy" ? constantValue(given) : undefined, Number(constantValue(pace.value))];
    if (offset && !pace.isSpeed && amount > 0) {
      const speed = literal(tidyFloat(length(offset as Triple) / amount), FLOAT, span);
      return helper("slideByAtSpeed", [mover, given, speed], span);
    }
    return helper(`slide${way}${pace.isSpeed ? "AtSpeed" : "InTime"}`, [mover, goal, pace.value], span);
  }

  #turn(node: IntrinsicUse, name: string, mover: Expression, given: Expression): Expression | undefined {
    const [{ span }, helper, pivot] = [node, this.#helper, this.#frames.pivots.get(node)];
    const seconds = this.#paces.of(node)?.value ?? helper("keptTime", [mover], span);
    if (!pivot && !helper.has("turnBy")) return undefined;
    if (!pivot) return helper(name === "rotateTo" ? "turnTo" : "turnBy", [mover, given, seconds], span);
    const { frame, carrier, axis, degrees } = pivot;
    const along =
      given.kind === "vector"
        ? given.elements["xyz".indexOf(axis)]
        : ({ kind: "component", vector: given, axis, type: FLOAT, span } as const);
    const time = fold(binary("multiply", seconds, binary("divide", along ?? given, literal(degrees, FLOAT, span))));
    const first = literal(frame, INT, span);
    if (!carrier) return helper("swing", [mover, first, time], span);
    this.#ledger.revise(span, name, "approximate", [`it turns truly only while \`${carrier.name}\` stands at a stop`]);
    const stop = helper("lastFrame", [variable(this.#roster.holderOf(carrier), span)], span);
    return helper("swing", [mover, frame === 0 ? stop : binary("add", first, stop), time], span);
  }
}

/** Then `MoveToFrame` goes straight there, and unlike `SkipToFrame` it keeps count of the frames. */
function hasTwoFrames({ fixture: { frames, angles } }: Role): boolean {
  return frames.length <= 2 && frames.every((frame) => distance(frame.angles, angles) === 0);
}

export const SPAWNS = ["spawn", "spawnAt", "spawnMarker"];

function isSpawned(entity: Role | string): boolean {
  return typeof entity === "string" && SPAWNS.includes(entity);
}

/** Then what the script spawns has a path, and otherwise physics. */
export function movesSpawned(roster: Roster): boolean {
  return roster.usesOf(...SLIDES, ...TURNS).some((move) => roster.candidatesOf(move.arguments[0]).some(isSpawned));
}
