import type { Expression } from "../../src/ir/expressions.js";
import { rewriteExpressions } from "../../src/ir/traverse.js";
import { distance } from "../../src/levels/geometry.js";
import { conceptOf } from "../../src/port/concepts.js";
import { EntityFlow, type Candidate } from "../../src/port/entity-flow.js";
import type { Ledger } from "../../src/port/ledger.js";
import { mapFunctionBodies, type Script } from "../../src/port/script.js";
import type { Role } from "../../src/port/setting.js";
import { placeholder } from "../../src/port/values.js";

/**
 * The class of each sort of entity. A `rig` is a mover that is asked for more than the engine's own can keep track of,
 * so its keys do. A `zone` is a trigger that only a touch sets off, and a `button` any other.
 */
export const CLASSES = {
  player: "player_doommarine",
  character: "monster_zombie_fat",
  mover: "func_mover",
  rig: "func_mover",
  door: "func_door",
  static: "func_static",
  damagable: "func_damagable",
  light: "light",
  camera: "func_cameraview",
  marker: "target_null",
  zone: "trigger_multiple",
  button: "trigger_multiple",
} as const;

export type Sort = keyof typeof CLASSES;

const FRAME_MOVES = "moveToFrame moveThroughFrames";
export const PACED_MOVES = "moveTo moveToEntity moveBy";
const TURNS = "rotateTo rotateBy rotateAbout";
const PUSHES = "setVelocity addVelocity";
const MOVES = `${FRAME_MOVES} ${PACED_MOVES} ${TURNS} setSpin bob sway`;
const DOORS = "setOpen isOpen setLocked isLocked";
export const LIGHTS = "light setLight fadeLight setLightRadius";
const LOOKS = "setVisible setSolid isSolid setColor setOpacity setModel setMaterial setMaterialFrame";
const HARM = "damage kill";
const ORDERS = "walkTo lookAt setEnemy setTurnRate";
export const ANIMATIONS = "playAnimation loopAnimation stopAnimation waitForAnimation";

/** The engine passes over an event that a class does not answer. These are the sorts that can do each concept. */
const ABLE: readonly (readonly [concepts: string, sorts: string])[] = [
  [`${MOVES} setMoveTime setMoveSpeed setMoveAcceleration setMoveDeceleration`, "mover rig"],
  [PUSHES, "rig player character projectile"],
  [DOORS, "door"],
  [LIGHTS, "light mover rig door static damagable camera marker zone button character"],
  ["setSolid isSolid", "mover rig static damagable character"],
  ["setEnabled", "zone button mover rig static damagable marker character"],
  [HARM, "player character damagable mover rig"],
  ["health setHealth heal isAlive", "player character"],
  [`${ORDERS} setVulnerable`, "character"],
  [ANIMATIONS, "character mover rig door static damagable marker projectile"],
  ["setFrozen", "player character"],
  ["selectWeapon currentWeapon setArmed isFiring", "player"],
  ["setPortalOpen", "mover rig door"],
  ["setAngles face", "player character mover rig static damagable light camera marker zone button projectile"],
];

export function isAsked({ uses }: Role, concepts: string): boolean {
  return concepts.split(" ").some((name) => uses.has(name));
}

function needsRig(role: Role): boolean {
  const { frames, pace, angles } = role.fixture;
  const hasSpeed = role.uses.has("setMoveSpeed") || (Boolean(pace?.speed) && isAsked(role, PACED_MOVES));
  const isWinding = frames.length > 2 || frames.some((frame) => distance(frame.angles, angles) > 0.01);
  return (
    isAsked(role, `${PUSHES} setSpin rotateAbout`) ||
    (isAsked(role, TURNS) && hasSpeed) ||
    (isAsked(role, FRAME_MOVES) && isAsked(role, `${PACED_MOVES} ${TURNS}`)) ||
    (role.uses.has("moveThroughFrames") && isWinding)
  );
}

export function sortOfRole(role: Role): Sort {
  const { fixture, events } = role;
  const { kind, trigger } = fixture;
  if (kind === "player") return "player";
  if (trigger) return trigger.by.join() === "touch" && !role.uses.has("trigger") ? "zone" : "button";
  if (kind === "character") return "character";
  if (isAsked(role, `${MOVES} ${PUSHES} setPortalOpen`) && !fixture.door) return needsRig(role) ? "rig" : "mover";
  if (fixture.door || isAsked(role, DOORS)) return "door";
  if (kind === "zone") return "zone";
  if (role.uses.has("setCamera") && !isAsked(role, LOOKS)) return "camera";
  if (fixture.light || (kind === "marker" && isAsked(role, LIGHTS))) return "light";
  if (isAsked(role, HARM) || events.has("damaged") || events.has("killed")) return "damagable";
  if (kind === "mover" || events.has("arrived") || [...role.uses].some((use) => use.startsWith("setMove")))
    return "mover";
  const isUnseen = kind === "marker" || fixture.visible === false || fixture.className === "";
  if (events.has("trigger") && isUnseen && !isAsked(role, LOOKS)) return "button";
  return kind === "marker" ? "marker" : "static";
}

const SOURCES: Readonly<Record<string, string>> = { fire: "projectile", spawnMarker: "marker" };

/** What a script spawns or comes across may be of `any` sort. */
export function sortOf(entity: Role | string): string {
  return typeof entity === "string" ? (SOURCES[entity] ?? "any") : sortOfRole(entity);
}

function classOf(sort: string): string {
  return sort === "player" || sort === "projectile"
    ? `a ${sort}`
    : sort === "character"
      ? "a monster"
      : `a ${CLASSES[sort as Sort]}`;
}

/** Leaves to do by hand what none of its entities can do, and says so where only some can. */
export function withoutUnanswered(script: Script, ledger: Ledger): Script {
  const { cast } = script;
  if (!cast) return script;
  const flow = new EntityFlow(script, cast.setting);
  const sortOfCandidate = (each: Candidate): string =>
    sortOf(typeof each === "string" ? each : (cast.roles.get(each) ?? "unknown"));
  const checked = (node: Expression): Expression => {
    const name = conceptOf(node)?.name ?? "";
    const able = ABLE.find(([concepts]) => concepts.split(" ").includes(name))?.[1].split(" ");
    if (!able || node.kind !== "intrinsic" || !node.arguments[0]) return node;
    const sorts = new Set([...flow.of(node.arguments[0])].map(sortOfCandidate));
    const [, wanted] = node.arguments;
    // A marker has no body to begin with.
    if (name === "setSolid" && wanted?.kind === "literal" && !wanted.value) sorts.delete("marker");
    const unable = [...sorts].filter((sort) => !able.includes(sort));
    if (unable.length === 0) return node;
    if (unable.length < sorts.size || sorts.has("any")) {
      const classes = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(new Set(able.map(classOf)));
      ledger.revise(node.span, name, "approximate", [
        able.length > 4 ? "not every class answers this" : `only ${classes} answers this`,
      ]);
      return node;
    }
    const reason = `${[...new Set(unable.map(classOf))].join(" or ")} has nothing like \`${name}\``;
    ledger.revise(node.span, name, "manual", [reason]);
    return placeholder(reason, node.arguments, node.type, node.span);
  };
  return mapFunctionBodies(script, (body) => rewriteExpressions(body, checked));
}
