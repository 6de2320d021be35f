import { AXES, type Triple } from "../../src/engines/units.js";
import { add, anglesOf, distance, dot, forwardOf, ORIGIN, subtract } from "../../src/levels/geometry.js";
import { DOOR_FLAGS, SCRIPT_OBJECT_FLAGS, TRIGGER_FLAGS } from "../../src/levels/mohaa/stock.js";
import { sizeOf, type Box } from "../../src/levels/solids.js";
import { colouredByLight, MADE_UP_SLIDE, setUp } from "../../src/port/excuses.js";
import { boundsAround, startOf, triggerBoxOf, type Room, type RoomEntity } from "../../src/port/room.js";
import type { Cast, DoorTraits, Role, TriggerTraits } from "../../src/port/setting.js";
import { floorsFor, PLAYER_BOX } from "./floors.js";
import { hasSource, isSolid, mostHealth, sensorName, sourceOf, UNIT } from "./parts.js";
import { isRig } from "./rigs.js";
import { FRAME_MOVES, isLamp, keepsPace, MODEL_USES, MOVES, sortOf, TURNS, usesAny } from "./sorts.js";

type Keys = Readonly<Record<string, string | number | false | undefined>>;
type Details = Partial<RoomEntity> & Pick<RoomEntity, "purpose">;

const SOLDIER = "german_wehrmact_soldier";
const SEEN_MODEL = "static/indycrate.tik";
const UNSEEN_MODEL = "fx/dummy.tik";
/** Seconds that stand for a trigger's waiting for good. */
const FOR_GOOD = 100_000;
const MAP_EDGE = 8192 * UNIT;
/** In metres. */
const SHOT_RANGE = 70;
const CLASS_OF_WAY = { touch: "trigger_multiple", use: "trigger_use", damage: "trigger_multiple" };
const ACTIONS_OF_WAY = {
  touch: { enter: "enter", exit: "exit", touch: "touch", cross: "cross" },
  use: { use: "use" },
  damage: { damage: "damage" },
};

function grown({ min, max }: Box, units: number): Box {
  const margin: Triple = { x: units * UNIT, y: units * UNIT, z: units * UNIT };
  return { min: subtract(min, margin), max: add(max, margin) };
}

function entity({ fixture }: Role, name: string, className: string, keys: Keys, details: Details): RoomEntity {
  const given = Object.entries<Keys[string]>({ targetname: name, ...keys }).flatMap(
    ([key, value]): [string, string][] =>
      value === false || value === undefined
        ? []
        : [[key, typeof value === "number" ? String(Number(value.toFixed(3))) : value]],
  );
  const { position, kind } = fixture;
  return { name, number: 0, kind, className, keys: new Map(given), position, angles: ORIGIN, ...details };
}

/** What the port's own rules read from an entity. */
function stateKeys(role: Role): Keys {
  const { visible, enabled, pace, light } = role.fixture;
  return {
    hide: visible === false && 1,
    "#is_hidden": visible === false && role.uses.has("isVisible") && 1,
    "#is_notsolid": !isSolid(role) && role.uses.has("isSolid") && 1,
    "#last_frame": usesAny(role, ...FRAME_MOVES, "currentFrame") && 0,
    "#is_disabled": enabled === false && 1,
    $turn_time: (keepsPace(role) || isRig(role)) && (pace?.seconds ?? 1),
    $move_time: keepsPace(role) && !isRig(role) && (pace?.speed ? 0 : (pace?.seconds ?? 1)),
    ...(isRig(role) && {
      $move_speed: (pace?.speed ?? 0) / UNIT || undefined,
      $rise_time: pace?.rise || undefined,
      $fall_time: pace?.fall || undefined,
    }),
    $brightness: light && role.uses.has("setColor") && light.brightness,
  };
}

function scriptObject(role: Role, fields: Keys): RoomEntity {
  const { kind, angles, box, pace } = role.fixture;
  const moves = usesAny(role, ...MOVES, ...TURNS);
  const isPoint = kind === "marker" || Math.min(...Object.values(sizeOf(box))) < 0;
  const isGlow = isLamp(role) && (isPoint || kind === "zone" || !isSolid(role));
  const isModel = usesAny(role, ...MODEL_USES) || isGlow;
  const className = isModel ? "script_model" : isPoint ? "script_origin" : "script_object";
  const keys = {
    model: isModel && (isGlow ? UNSEEN_MODEL : SEEN_MODEL),
    spawnflags: className !== "script_origin" && !isSolid(role) && SCRIPT_OBJECT_FLAGS.notSolid,
    ...(moves && (pace?.speed ? { speed: pace.speed / UNIT } : { time: pace?.seconds ?? 1 })),
    health: usesAny(role, "health", "maxHealth", "isAlive", "heal") && mostHealth(role),
    ...stateKeys(role),
    ...(kind === "zone" && !isModel && { hide: 1 }),
    ...fields,
  };
  const purpose = moves ? "a mover" : isLamp(role) ? "a light" : isPoint ? "a place" : "a thing";
  return entity(role, role.name, className, keys, {
    angles,
    purpose,
    isStepped: isRig(role),
    excuses: colouredByLight(role),
    ...(className === "script_object" && { box }),
  });
}

function door(role: Role, fields: Keys): RoomEntity {
  const { position, angles, box, frames } = role.fixture;
  const usual = { position: frames[1]?.position ?? add(position, { x: 0, y: 0, z: sizeOf(box).z }), angles };
  const traits: DoorTraits = role.fixture.door ?? {
    open: usual,
    seconds: 1,
    wait: Infinity,
    by: [],
    shutBy: ["trigger"],
    isLocked: false,
  };
  const { open, seconds, wait, by } = traits;
  const opener = by.includes("touch") ? DOOR_FLAGS.opensItself : by.includes("use") ? 0 : DOOR_FLAGS.targeted;
  const staysOpen = !Number.isFinite(wait);
  const common = {
    time: seconds,
    wait: staysOpen ? -1 : wait,
    spawnflags: opener | (traits.shutBy.includes("trigger") ? DOOR_FLAGS.toggles : 0),
    ...stateKeys(role),
    ...fields,
  };
  const excuses = role.fixture.door ? [] : [MADE_UP_SLIDE];
  const way = subtract(open.position, position);
  if (distance(open.position, position) < UNIT) {
    // One that does not swing away from its opener turns to the side that its leaf is on.
    const isLeftward = box.min.y + box.max.y < 0;
    const keys = { openangle: (open.angles.y - angles.y) * (isLeftward ? 1 : -1), alwaysaway: 0, ...common };
    return entity(role, role.name, "func_rotatingdoor", keys, { box, purpose: "a door" });
  }
  const heading = anglesOf(way);
  const isUpright = Math.abs(heading.x) > 45;
  const line = forwardOf(isUpright ? { ...ORIGIN, x: 90 * Math.sign(heading.x) } : { ...ORIGIN, y: heading.y });
  const keys = {
    angle: isUpright ? (heading.x > 0 ? -1 : -2) : (heading.y + 360) % 360,
    lip: (Math.abs(dot(line, sizeOf(grown(box, 1)))) - dot(line, way)) / UNIT,
    ...common,
  };
  return entity(role, role.name, "func_door", keys, { box, purpose: "a door", excuses });
}

/** A `target` key holds one name, so several targets each get a relay of that name. */
function targeting(role: Role, names: readonly string[]): { target: string | undefined; relays: RoomEntity[] } {
  if (names.length <= 1) return { target: names[0], relays: [] };
  const target = `${role.name}_targets`;
  const purpose = `passes \`${role.name}\` on to one of its targets`;
  return {
    target,
    relays: names.map((name) => entity(role, target, "trigger_relay", { target: name, wait: 0 }, { purpose })),
  };
}

/** Each class has one way to be set off, and a script cannot set off a `trigger_use`. A relay joins several ways. */
function triggers(role: Role, traits: TriggerTraits, cast: Cast, fields: Keys): RoomEntity[] {
  const { by, wait, delay, uses } = traits;
  const { box, name: standsFor, enabled } = role.fixture;
  const names = traits.targets.flatMap((name) => {
    const fixture = cast.setting.find(name);
    return (fixture && cast.roles.get(fixture)?.name) ?? [];
  });
  const { target, relays } = targeting(role, names);
  const isBody = sortOf(role) === "trigger";
  const own = { wait: Math.min(wait, FOR_GOOD), delay: delay > 0 && delay, cnt: Number.isFinite(uses) && uses };
  const keys = { ...own, nottriggerable: enabled === false && 1, ...fields, ...(target && { target }) };
  const flagsOf = (way: string): Keys => ({ spawnflags: way === "damage" && TRIGGER_FLAGS.shot });
  const [only] = by;
  if (isBody && only && by.length === 1 && !(only === "use" && role.uses.has("trigger"))) {
    const takes = only === "use" ? { trigger: "use" } : undefined;
    const details = { box, takes, purpose: `a trigger, set off by ${only}` };
    return [entity(role, role.name, CLASS_OF_WAY[only], { ...flagsOf(only), ...keys }, details), ...relays];
  }
  const relayName = isBody ? role.name : `${role.name}_relay`;
  const onward = isBody ? { target, relays } : targeting(role, [role.name, ...names]);
  const ways = by.map((way) =>
    entity(
      role,
      `${role.name}_${way}`,
      CLASS_OF_WAY[way],
      { ...flagsOf(way), target: relayName, wait: 0 },
      {
        box: grown(box, isBody ? 0 : 2),
        standsFor,
        takes: ACTIONS_OF_WAY[way],
        purpose: `sets off \`${relayName}\` by ${way}`,
      },
    ),
  );
  const relay = entity(role, relayName, "trigger_relay", { ...keys, target: onward.target }, { purpose: "a trigger" });
  return [relay, ...ways, ...onward.relays];
}

function zone(role: Role, cast: Cast, fields: Keys = {}): RoomEntity {
  const [{ name: standsFor, enabled }, box] = [role.fixture, triggerBoxOf(role, cast, sizeOf(PLAYER_BOX).x)];
  const isBody = sortOf(role) === "zone";
  const keys = {
    spawnflags: TRIGGER_FLAGS.actors,
    wait: 0,
    nottriggerable: isBody && enabled === false && 1,
    ...fields,
  };
  const takes = { ...ACTIONS_OF_WAY.touch, take: "take", ...(hasSource(role, "waittill") && { touch: "" }) };
  // To be inside something solid is to stand on it.
  const isBumped = [...role.events].some((event) => sourceOf(role, event) === "zone" && !/^(enter|exit)$/.test(event));
  const isStoodOn = isSolid(role) && !isBumped;
  const above = { min: { ...box.min, z: box.max.z }, max: { ...box.max, z: box.max.z + 16 * UNIT } };
  return entity(role, sensorName(role, "zone"), "trigger_multiple", keys, {
    kind: "zone",
    box: isStoodOn ? above : grown(box, isSolid(role) || role.fixture.kind === "surface" ? 4 : 0),
    standsFor,
    takes,
    purpose: isBody ? "a zone" : `notices who comes to \`${role.name}\``,
  });
}

function button(role: Role): RoomEntity {
  const { box, name: standsFor } = role.fixture;
  const details = {
    box: grown(box, 2),
    standsFor,
    takes: { use: "use" },
    purpose: `lets a player use \`${role.name}\``,
  };
  return entity(role, sensorName(role, "button"), "trigger_use", { wait: 0 }, details);
}

function bodiesOf(role: Role, cast: Cast, fields: Keys): RoomEntity[] {
  const { angles, trigger } = role.fixture;
  const sort = sortOf(role);
  const firing = trigger ? triggers(role, trigger, cast, sort === "trigger" ? fields : {}) : [];
  if (sort === "trigger") return firing;
  if (sort === "zone") return [zone(role, cast, fields)];
  if (sort === "door") return [door(role, fields), ...firing];
  if (sort !== "actor" && sort !== "player") return [scriptObject(role, fields), ...firing];
  const keys = { model: `human/${SOLDIER}.tik`, health: mostHealth(role), ...stateKeys(role), ...fields };
  const details = { kind: "character", angles, box: PLAYER_BOX, purpose: "a character" } as const;
  return [entity(role, role.name, `ai_${SOLDIER}`, keys, details), ...firing];
}

function frameMarkers(role: Role): RoomEntity[] {
  return role.fixture.frames.map(({ position, angles }, frame) =>
    entity(
      role,
      `${role.name}_frame${frame}`,
      "script_origin",
      {},
      { kind: "marker", position, angles, purpose: `place ${frame} of \`${role.name}\`` },
    ),
  );
}

export interface Needs {
  /** The keys of an entity that the script reads, as the level has to spell them. */
  fieldsOf(role: Role): Keys;
  /** The script looks for the places of paths. */
  readonly hasFrames: boolean;
  /** It may ask where the player is or looks. */
  readonly watchesPlayer: boolean;
  readonly fires: boolean;
}

/** Leaves room for shots to fly, as far as the game's coordinates allow. */
function withRange({ min, max }: Box): Box {
  const far = (edge: number): number => Math.max(edge, Math.min(edge + SHOT_RANGE, MAP_EDGE - 64 * UNIT));
  return { min: { x: -far(-min.x), y: -far(-min.y), z: min.z }, max: { x: far(max.x), y: far(max.y), z: far(max.z) } };
}

/** The entities that a cast comes to in the game, in a box. */
export function roomOf(cast: Cast, needs: Needs): Room {
  const [{ player }, { gravity }] = [cast.setting, cast];
  const [own] = cast.roles.values();
  const start: RoomEntity = {
    name: "player",
    number: 0,
    kind: "player",
    className: "info_player_start",
    keys: new Map(),
    position: own ? startOf(own, PLAYER_BOX.max.z) : player.position,
    angles: player.angles,
    box: PLAYER_BOX,
    standsFor: player.name,
    purpose: "the player",
  };
  const roles = [...cast.roles.values()].filter((role) => role.fixture !== player && sortOf(role) !== "world");
  // A script that follows splines has no other use for frames.
  const hasPaths = !roles.some(({ uses }) => uses.has("followSpline:1"));
  const others = roles.flatMap((role): RoomEntity[] => {
    const [body, ...parts] = bodiesOf(role, cast, needs.fieldsOf(role));
    return [
      ...(body ? [{ ...body, standsFor: role.fixture.name }] : []),
      ...parts,
      ...(hasSource(role, "button") ? [button(role)] : []),
      ...(hasSource(role, "zone") && sortOf(role) !== "zone" ? [zone(role, cast)] : []),
      ...((needs.hasFrames && (hasPaths || role.uses.has("followSpline:1"))) || role.events.has("arrived")
        ? frameMarkers(role)
        : []),
    ];
  });
  const entities = [start, ...others].map((each, number) => ({ ...each, number }));
  const bounds = needs.fires ? withRange(boundsAround(entities)) : boundsAround(entities);
  const isUsedFromAfar = needs.watchesPlayer || entities.some(({ className }) => className === "trigger_multiple");
  return {
    entities,
    bounds,
    isUsedFromAfar,
    excuses: [setUp("health", "team", "attach", "locked", "light", "lightRadius", "color")],
    floors: floorsFor(entities, bounds, cast),
    gravity,
    definitions: new Map(),
    scripts: [],
  };
}

/** Whether the game's coordinates reach as far as the room's. */
export function fitsInMap({ bounds: { min, max } }: Room): boolean {
  return AXES.every((axis) => Math.max(-min[axis], max[axis]) <= MAP_EDGE);
}
