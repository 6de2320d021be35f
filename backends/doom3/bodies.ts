import { DOOM3_UNITS } from "../../src/engines/doom3/units.js";
import { AXES } from "../../src/engines/units.js";
import { slideOf } from "../../src/levels/doom3/behaviour.js";
import { inchesText, MATERIALS, numberText, tripleText } from "../../src/levels/doom3/write.js";
import { add, anglesOf, distance, length, ORIGIN, scale, subtract } from "../../src/levels/geometry.js";
import { boxAround, centreOf, sizeOf, type Box } from "../../src/levels/solids.js";
import type { Fixture, Role } from "../../src/port/setting.js";
import { isCounted, isOwnZone } from "./events.js";
import { CLASSES, isAsked, PACED_MOVES, sortOfRole, type Sort } from "./sorts.js";

export const INCH = DOOM3_UNITS.metresPerUnit;

/** A key that is undefined or false is left out. */
export type Keys = Readonly<Record<string, string | number | boolean | undefined>>;

/** How one entity is built. With a material it has a brush. */
export interface Build {
  readonly className: string;
  readonly keys: Keys;
  readonly box?: Box | undefined;
  readonly material?: string | undefined;
  /** What the class cannot do of the original's. */
  readonly lost?: readonly string[];
}

/** The editor takes no brush that is flat. */
export function thickened(box: Box, least = 2 * INCH): Box {
  const size = sizeOf(box);
  return boxAround(centreOf(box), {
    x: Math.max(size.x, least),
    y: Math.max(size.y, least),
    z: Math.max(size.z, least),
  });
}

export function hasClip(role: Role): boolean {
  return isAsked(role, "setSolid isSolid") && ["mover", "rig", "static", "damagable"].includes(sortOfRole(role));
}

export function lightKeys({ light, box }: Fixture): Keys {
  const radius = Math.max(300 * INCH, ...AXES.map((axis) => sizeOf(box)[axis]));
  return {
    _color: tripleText(light?.color ?? { x: 1, y: 1, z: 1 }),
    light_radius: inchesText({ x: radius, y: radius, z: radius }),
    start_off: !light?.brightness,
  };
}

function solidBody(role: Role, keys: Keys): Omit<Build, "className"> {
  const { box, kind, visible, solid } = role.fixture;
  const isMarker = kind === "marker" || kind === "zone";
  const isUnseenWall =
    visible === false && solid !== false && !isMarker && !role.uses.has("setVisible") && !hasClip(role);
  return {
    box: thickened(box),
    material: isMarker ? undefined : isUnseenWall ? MATERIALS.unseen : MATERIALS.body,
    keys: {
      hide: visible === false && !isMarker && !isUnseenWall,
      solid: (solid === false || isMarker || hasClip(role)) && "0",
      ...keys,
    },
  };
}

function frameKeys({ uses, fixture: { frames } }: Role): Keys {
  if (![...uses].some((use) => /^(move\w+|current|goal)Frames?$|^frame/.test(use))) return {};
  const keys = frames.flatMap(({ position, angles }, index) => [
    [`frame${index}`, inchesText(position)],
    [`frame${index}_angles`, length(angles) > 0 && tripleText({ ...angles, x: -angles.x })],
  ]);
  return Object.fromEntries(keys) as Keys;
}

function mover(role: Role): Omit<Build, "className"> {
  const { pace, health } = role.fixture;
  return solidBody(role, {
    move_time: pace?.seconds || 1,
    move_speed: pace?.speed && isAsked(role, PACED_MOVES) ? pace.speed / INCH : undefined,
    accel_time: pace?.rise || undefined,
    decel_time: pace?.fall || undefined,
    health: isAsked(role, "damage kill") && (health ?? 100),
  });
}

/** A script cannot shut a door that toggles. */
export function toggles({ fixture: { door }, uses }: Role): boolean {
  return Boolean(door?.shutBy.length) && !uses.has("setOpen");
}

/** A `func_door` slides level, up or down, by its own depth less its `lip`. */
function door(role: Role): Omit<Build, "className"> {
  const { name, position, angles, box, door: traits } = role.fixture;
  const given = traits && subtract(traits.open.position, position);
  const slide = given && length(given) > INCH ? given : { ...ORIGIN, z: sizeOf(box).z };
  const isUpright = Math.abs(slide.z) > Math.hypot(slide.x, slide.y);
  const movedir = isUpright ? (slide.z > 0 ? -1 : -2) : (anglesOf(slide).y + 360) % 360;
  const keys = new Map([
    ["movedir", numberText(movedir)],
    ["lip", "0"],
  ]);
  const full = slideOf(keys, add(sizeOf(thickened(box)), { x: 2, y: 2, z: 2 }, INCH));
  const isTrue =
    distance(scale(full, length(slide) / length(full)), slide) < INCH &&
    distance(traits?.open.angles ?? angles, angles) < 1;
  return {
    ...solidBody(role, {
      movedir,
      lip: Number(((length(full) - length(slide)) / INCH).toFixed(3)),
      time: traits?.seconds ?? 1,
      wait: toggles(role) ? 0 : Number.isFinite(traits?.wait) ? traits?.wait : -1,
      toggle: toggles(role),
      no_touch: !traits?.by.includes("touch"),
      locked: traits?.isLocked,
    }),
    lost: isTrue ? [] : [`a \`func_door\` only slides level or upright, and \`${name}\` opens in another way`],
  };
}

function trigger(role: Role): Omit<Build, "className"> {
  const { box, trigger: traits } = role.fixture;
  const { by = isOwnZone(role) ? ["touch"] : [], wait = 0, delay = 0, uses = Infinity } = traits ?? {};
  return {
    box: thickened(box),
    material: role.fixture.kind === "marker" && !by.includes("touch") ? undefined : MATERIALS.trigger,
    keys: {
      noTouch: !by.includes("touch"),
      // Its wait begins when it has fired.
      wait: uses === 1 && !isCounted(role) ? -1 : Math.max(0, wait - delay),
      delay: delay || undefined,
    },
  };
}

const BUILDERS: Readonly<Record<Sort, (role: Role) => Omit<Build, "className">>> = {
  player: () => ({ keys: {} }),
  // On the player's team, it stands until it is told otherwise.
  character: ({ fixture: { box, health, visible } }) => ({
    box,
    keys: {
      team: 0,
      health: health ?? 100,
      hide: visible === false,
      mins: inchesText(box.min),
      maxs: inchesText(box.max),
    },
  }),
  mover,
  rig: mover,
  door,
  static: (role) => solidBody(role, {}),
  damagable: (role) =>
    solidBody(
      role,
      role.events.has("damaged") ? { health: 1, count: -1, wait: 0 } : { health: role.fixture.health ?? 100 },
    ),
  light: ({ fixture }) => ({ keys: lightKeys(fixture) }),
  camera: () => ({ keys: {} }),
  marker: () => ({ keys: {} }),
  zone: trigger,
  button: trigger,
};

/** The entity that plays a role, without its links. */
export function bodyOf(role: Role): Build {
  const sort = sortOfRole(role);
  const build = BUILDERS[sort](role);
  return { ...build, className: CLASSES[sort], keys: { ...build.keys, ...frameKeys(role) } };
}
