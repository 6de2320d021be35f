import { lineageOf } from "../../../engines/doom3/classes.js";
import { DOOM3_UNITS } from "../../../engines/doom3/units.js";
import {
  flagKey,
  noticesTouch,
  numberKey,
  paceOf,
  slideOf,
  slideSeconds,
  timingOf,
} from "../../../levels/doom3/behaviour.js";
import { keysOfClass, withDefaults } from "../../../levels/doom3/definitions.js";
import { kindOf, splineOf, valuesOf } from "../../../levels/doom3/keys.js";
import { add, length, ORIGIN, type Pose } from "../../../levels/geometry.js";
import type { Level, LevelEntity } from "../../../levels/level.js";
import { vectorKey } from "../../../levels/map-syntax.js";
import { sizeOf } from "../../../levels/solids.js";
import { trackOf, type Spline } from "../../../levels/spline.js";
import type { LevelMeanings, TemplateTraits, Traits } from "../../setting.js";
import { ownObject } from "./entries.js";
import { quirksOf } from "./quirks.js";

const INCH = DOOM3_UNITS.metresPerUnit;

/** As many as an Unreal mover has keys for. */
const MOST_FRAMES = 23;

type ClassTraits = (entity: LevelEntity) => Traits;

/** A sentence for each of these keys that the entity has and that is not zero. */
function lostKeys({ name, keys }: LevelEntity, names: string): string[] {
  return names
    .split(" ")
    .filter((key) => valuesOf(keys, key).some((value) => Number(value) !== 0))
    .map((key) => `the \`${key}\` key of \`${name}\` is not carried over`);
}

function losing(names: string, traits: Traits = {}): ClassTraits {
  return (entity) => ({ ...traits, lost: lostKeys(entity, names) });
}

/** One that nothing can touch is a button, since in the game a panel sets it off. */
function triggerTraits(entity: LevelEntity): Traits {
  const { keys, box } = entity;
  const { wait, delay, uses } = timingOf(keys);
  const by = noticesTouch(keys, true) ? "touch" : "use";
  return {
    visible: false,
    trigger: { by: box ? [by] : [], wait: wait + delay, delay, uses, targets: valuesOf(keys, "target") },
    lost: lostKeys(entity, "requires triggerFirst facing random anyTouch noClient flashlight_trigger entityname"),
  };
}

function doorTraits(entity: LevelEntity): Traits {
  const { keys, box, position, angles } = entity;
  const slide = slideOf(keys, add(box ? sizeOf(box) : ORIGIN, { x: 2, y: 2, z: 2 }, INCH));
  const [wait, isToggle] = [numberKey(keys, "wait", 3), flagKey(keys, "toggle")];
  return {
    door: {
      open: { position: add(position, slide), angles: keys.has("movedir") ? angles : ORIGIN },
      seconds: slideSeconds(keys, length(slide), 400),
      wait: wait < 0 || isToggle ? Infinity : wait,
      by: flagKey(keys, "no_touch") || isToggle || flagKey(keys, "health") ? [] : ["touch"],
      isLocked: flagKey(keys, "locked"),
      shutBy: isToggle ? ["trigger"] : [],
      isUnlockedByTrigger: true,
    },
    lost: lostKeys(entity, "start_open team target continuous requires syncLock triggerOpened triggerClosed health"),
  };
}

function lightTraits(entity: LevelEntity): Traits {
  const { keys } = entity;
  const isOff = flagKey(keys, "start_off") || flagKey(keys, "hide");
  return {
    toggles: "light",
    light: { brightness: isOff ? 0 : 1, color: vectorKey(keys.get("_color") ?? "1 1 1") },
    lost: ["levels", "count"].flatMap((key) => (numberKey(keys, key) > 1 ? lostKeys(entity, key) : [])),
  };
}

function moverTraits(entity: LevelEntity): Traits {
  const pace = paceOf(entity.keys);
  return { pace: { ...pace, speed: pace.speed * INCH }, lost: lostKeys(entity, "snd_accel snd_move snd_decel") };
}

/** Ports go through these points at even times, so they are evenly spaced. */
function evenlyAlong(spline: Spline): Pose[] {
  const [track, legs] = [trackOf(spline), Math.min(8 * (spline.points.length - 1), MOST_FRAMES - 1)];
  return Array.from({ length: legs + 1 }, (_, index) => ({ position: track(index / legs).position, angles: ORIGIN }));
}

function unported({ name, className }: LevelEntity): Traits {
  return { lost: [`what the \`${className}\` \`${name}\` does by itself is not carried over`] };
}

/** By `spawnclass`. One that is not here is as its nearest ancestor. */
const CLASSES: Readonly<Record<string, ClassTraits>> = {
  idEntity: unported,
  idWorldspawn: () => ({}),
  idPlayer: () => ({}),
  idPlayerStart: () => ({}),
  idPathCorner: () => ({}),
  idSplinePath: () => ({ visible: false }),
  idCameraView: losing("trigger cameraTarget attachedTo"),
  idTarget: (entity) => (entity.keys.get("spawnclass") === "idTarget" ? {} : unported(entity)),
  idStaticEntity: (entity) => losing("gui", entity.keys.has("hide") ? { toggles: "visible" } : {})(entity),
  idFuncEmitter: unported,
  idMover: moverTraits,
  idElevator: (entity) => ({ ...moverTraits(entity), ...unported(entity) }),
  idDoor: doorTraits,
  idLight: lightTraits,
  idSound: losing("s_shader"),
  idMoveable: losing("target"),
  idAI: losing("target"),
  idTrigger_Multi: triggerTraits,
  idTrigger_EntityName: triggerTraits,
};

/** A scenario's entity without a class passes on whatever happens to it. */
function standInTraits({ keys, kind }: LevelEntity): Traits {
  const targets = valuesOf(keys, "target");
  if (!keys.has("call") && targets.length === 0) return {};
  return { trigger: { by: [kind === "zone" ? "touch" : "use"], wait: 0.5, delay: 0, uses: Infinity, targets } };
}

function traitsOf(given: LevelEntity, level: Level | undefined): Traits {
  const className = given.keys.get("classname") ?? given.className;
  const keys = withDefaults(given.keys, keysOfClass(level?.definitions ?? new Map(), className));
  const entity = { ...given, className, keys };
  const [ofClass = level ? unported : standInTraits] = lineageOf(keys.get("spawnclass")).flatMap(
    (name) => CLASSES[name] ?? [],
  );
  const own = ofClass(entity);
  const spline = splineOf(keys);
  const isHidden = flagKey(keys, "hide");
  const blocks = flagKey(keys, "solid", true) && !flagKey(keys, "noclipmodel");
  return {
    ...(isHidden && { visible: false }),
    ...(level &&
      given.kind !== "player" && {
        solid: blocks && !isHidden && (given.solid === true || keys.has("model")) && given.kind !== "zone" && !spline,
      }),
    ...(numberKey(keys, "health") > 0 && { health: numberKey(keys, "health") }),
    ...(keys.get("bind") && { parent: keys.get("bind") ?? "" }),
    ...(spline && { path: evenlyAlong(spline) }),
    isUsedByTrigger: !own.trigger?.by.includes("use"),
    ...own,
  };
}

function templateOf(name: string, { definitions }: Level): TemplateTraits | undefined {
  const keys = keysOfClass(definitions, name);
  const harm = keysOfClass(definitions, keys?.get("def_damage") ?? "");
  return (
    keys && {
      kind: kindOf(keys, false),
      speed: vectorKey(keys.get("velocity")).x * INCH || undefined,
      damage: harm && numberKey(harm, "damage"),
      lifetime: numberKey(keys, "fuse") || undefined,
      health: numberKey(keys, "health") || undefined,
    }
  );
}

export const DOOM3_LEVELS: LevelMeanings = {
  traitsOf,
  quirksOf,
  starterClasses: {
    light: { class: "light" },
    door: { class: "func_door", keys: { movedir: -1, time: 1, wait: -1, no_touch: 1 } },
  },
  templateOf,
  placingOf(module, { entities }) {
    const object = ownObject(module)?.symbol.name;
    const self = object && entities.find(({ keys }) => keys.get("scriptobject") === object)?.name;
    return self ? { values: new Map(), self } : undefined;
  },
};
