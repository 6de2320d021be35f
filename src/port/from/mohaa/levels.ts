import { commandsNamed } from "../../../engines/mohaa/classes.js";
import {
  classOfEntity,
  classOfModel,
  descendsFrom,
  headingOf,
  isClassName,
  turnsByAngle,
} from "../../../engines/mohaa/spawning.js";
import { FRAME, MOHAA_UNITS } from "../../../engines/mohaa/units.js";
import { add, ORIGIN } from "../../../levels/geometry.js";
import type { Level, LevelEntity } from "../../../levels/level.js";
import * as stock from "../../../levels/mohaa/stock.js";
import { centreOf, sizeOf } from "../../../levels/solids.js";
import type { LevelMeanings, TemplateTraits, Pace, Traits } from "../../setting.js";
import { quirksOf } from "./quirks.js";

const UNIT = MOHAA_UNITS.metresPerUnit;

/** The keys that the traits or the raiser carry over, and those that only say how an entity looks. */
const CARRIED =
  /^(?:classname|targetname|origin|angles?|model|scale|testanim|spawnflags|target|health|hide|notsolid|nottriggerable)$/;
const CARRIED_BY_FAMILY: Partial<Record<stock.Family, RegExp>> = {
  scriptObject: /^(?:speed|time)$/,
  door: /^(?:speed|time|doortype|wait|lip|openangle|alwaysaway|lock|sound_\w+)$/,
};
const CARRIED_BY_TRIGGERS = /^(?:wait|delay|cnt|setthread|message|killtarget)$/;

const LOST_BY_FAMILY: Partial<Record<stock.Family, string>> = {
  hurt: "it hurts whoever sets it off",
  damageTargets: "it hurts its targets",
  push: "it pushes whoever sets it off",
  secret: "it counts as a secret",
  exit: "it ends the level",
  teleporter: "it teleports whoever sets it off",
  item: "it gives an item to whoever takes it",
  breakable: "it breaks when its health is gone",
};

/** The game's class of an entity, unless a scenario has left that open. */
export function classOf({ className, keys }: Pick<LevelEntity, "className" | "keys">): string | undefined {
  const isKnown = isClassName(className) || classOfModel(className) !== undefined || keys.has("classname");
  return isKnown ? classOfEntity(className, keys.get("model")) : undefined;
}

/** Whether `angle` leaves an entity's angles alone. */
export function ignoresAngle(entity: Pick<LevelEntity, "className" | "keys">): boolean {
  const className = classOf(entity);
  return className !== undefined && !turnsByAngle(className);
}

/** An entity of a known class. */
class Reading {
  readonly entity: LevelEntity;
  readonly className: string;
  readonly flags: number;

  constructor(entity: LevelEntity, className: string) {
    this.entity = entity;
    this.className = className;
    this.flags = Math.trunc(this.number("spawnflags", 0));
  }

  number(key: string, usual: number): number {
    const text = this.entity.keys.get(key);
    return text === undefined ? usual : Number.parseFloat(text) || 0;
  }

  /** The game takes the keys last first, so of two that overrule each other the earlier one holds. */
  firstOf(...names: readonly string[]): string | undefined {
    return [...this.entity.keys.keys()].find((key) => names.includes(key));
  }

  has(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }
}

function paceAt(speed: number, seconds = 0): Pace {
  // A turn on the spot takes a frame, unless the mover has a `time`.
  return { seconds: seconds || FRAME, speed: seconds > 0 ? 0 : speed * UNIT, rise: 0, fall: 0 };
}

function scriptObjectTraits(own: Reading): Traits {
  const { box, keys } = own.entity;
  const hasBody = box !== undefined || /\.tik/i.test(keys.get("model") ?? "") || !keys.has("classname");
  const isSeen = hasBody && own.className !== "ScriptOrigin";
  const seconds = own.firstOf("time", "speed") === "time" ? own.number("time", 0) : 0;
  return {
    pace: paceAt(own.number("speed", stock.SCRIPT_OBJECT.speed), seconds),
    solid: isSeen && !own.has(stock.SCRIPT_OBJECT_FLAGS.notSolid),
  };
}

function doorTraits(own: Reading, level: Level | undefined): Traits {
  const { position, angles, keys, box = { min: ORIGIN, max: ORIGIN } } = own.entity;
  const { startsOpen, notPlayers, toggles, opensItself, targeted } = stock.DOOR_FLAGS;
  const usual = stock.usualDoor(own.flags);
  const byType = stock.DOOR_SECONDS_BY_TYPE[keys.get("doortype") ?? ""] ?? usual.time;
  const given: stock.DoorKeys = {
    time: own.firstOf("time", "doortype") === "time" ? own.number("time", usual.time) : byType,
    speed: own.number("speed", usual.speed),
    wait: own.number("wait", usual.wait),
    lip: own.number("lip", usual.lip),
    openangle: own.number("openangle", usual.openangle),
    alwaysaway: own.number("alwaysaway", 1) !== 0,
  };
  // The game widens a box of brushes by a unit.
  const size = add(sizeOf(box), { x: 2, y: 2, z: 2 }, UNIT);
  const frame = { position, angles, heading: headingOf(own.number("angle", 0)), size, offset: centreOf(box) };
  const side = stock.swingSide(frame, given, level?.entities[0]?.position ?? ORIGIN);
  const isByHand = !own.has(notPlayers | targeted) && own.number("health", 0) <= 0;
  return {
    door: {
      ...stock.doorCourse(own.className, frame, given, side),
      wait: given.wait > 0 && !own.has(toggles) ? given.wait : Infinity,
      by: isByHand ? [own.has(opensItself) ? "touch" : "use"] : [],
      isLocked: keys.has("lock"),
      shutBy: own.has(toggles) ? ["use", "trigger"] : given.wait <= 0 && isByHand ? ["use"] : [],
    },
    lost: [
      ...(own.has(startsOpen) ? ["it starts open"] : []),
      ...(own.className === "RotatingDoor" && given.alwaysaway ? ["it swings away from whoever opens it"] : []),
    ],
  };
}

/** The names of all the entities that have a target name. */
export function namesakesOf(name: string | undefined, all: readonly { readonly name: string }[]): string[] {
  return all.map((entity) => entity.name).filter((own) => own.replace(/#\d+$/, "") === name);
}

function triggerTraits(own: Reading, level: Level | undefined): Traits {
  const { className, flags, entity } = own;
  const { notPlayers, actors, projectiles, shot } = stock.TRIGGER_FLAGS;
  const ways = [
    ...(stock.isTouchable(className, flags) ? (["touch"] as const) : []),
    ...(descendsFrom(className, "TriggerUse") ? (["use"] as const) : []),
    ...(own.has(shot) ? (["damage"] as const) : []),
  ];
  const target = entity.keys.get("target");
  return {
    solid: false,
    ...(!descendsFrom(className, "Item") && { visible: false }),
    trigger: {
      by: own.has(notPlayers) ? [] : ways,
      wait: own.has(shot) || className === "TriggerAll" ? 0 : own.number("wait", stock.TRIGGER.wait),
      delay: own.number("delay", 0),
      uses: entity.keys.has("cnt") ? stock.usesByCount(own.number("cnt", 1)) : stock.usesOf(className),
      targets: level ? namesakesOf(target, level.entities) : target ? [target] : [],
    },
    lost: [
      ...(own.has(actors | projectiles) ? ["actors or projectiles set it off"] : []),
      ...(ways.includes("touch") && entity.keys.has("angle") ? ["it is set off only from one side"] : []),
    ],
  };
}

/** A key that is none of its class's commands does nothing in the game either. */
function lostKeys({ entity, className }: Reading, carried: RegExp | undefined): string[] {
  const isCommand = (key: string): boolean => commandsNamed(key).some(({ owner }) => descendsFrom(className, owner));
  return [...entity.keys.keys()]
    .filter((key) => !CARRIED.test(key) && !carried?.test(key) && isCommand(key))
    .map((key) => `its key \`${key}\` is not carried over`);
}

/** A script reads the keys `#name` and `$name` as the field `name`. A port reads an `angle` that turns nothing as `heading`. */
function fieldsOf(entity: LevelEntity): Map<string, string> {
  const { keys } = entity;
  const fields = [...keys].flatMap(([key, text]): [string, string][] =>
    /^[#$]/.test(key) ? [[key.slice(1), key.startsWith("#") ? String(Number.parseInt(text) || 0) : text]] : [],
  );
  const angle = ignoresAngle(entity) ? keys.get("angle") : undefined;
  const made = Object.entries({ heading: angle, original_model: keys.get("model"), original_class: classOf(entity) });
  return new Map([...keys, ...fields, ...made.flatMap(([key, text]) => (text ? [[key, text] as const] : []))]);
}

function traitsOf(entity: LevelEntity, level: Level | undefined): Traits {
  const className = classOf(entity);
  if (!className) return entity.kind === "player" ? {} : { pace: paceAt(stock.SCRIPT_OBJECT.speed) };
  const own = new Reading(entity, className);
  const { family, health: usualHealth = 0, isSolid = false } = stock.stockClassOf(className);
  const isTrigger = descendsFrom(className, "Trigger") && family !== "door" && family !== "scriptObject";
  const traits =
    family === "scriptObject"
      ? scriptObjectTraits(own)
      : family === "door"
        ? doorTraits(own, level)
        : isTrigger
          ? triggerTraits(own, level)
          : {};
  const health = own.number("health", usualHealth);
  const lost = [
    ...(traits.lost ?? []),
    ...[LOST_BY_FAMILY[family]].flatMap((sentence) => sentence ?? []),
    ...lostKeys(own, isTrigger ? CARRIED_BY_TRIGGERS : CARRIED_BY_FAMILY[family]),
  ];
  return {
    solid: isSolid,
    ...traits,
    ...(health > 0 && { health }),
    ...(entity.keys.has("hide") && { visible: false }),
    ...(entity.keys.has("notsolid") && { solid: false }),
    ...(entity.keys.has("nottriggerable") && { enabled: false }),
    keys: fieldsOf(entity),
    lost: lost.map((sentence) => `\`${entity.name}\`: ${sentence}`),
  };
}

function stockTemplateOf(model: string): TemplateTraits | undefined {
  return classOfModel(model) === "Actor" ? { kind: "character", health: 100 } : undefined;
}

export const MOHAA_LEVELS: LevelMeanings = { traitsOf, quirksOf, stockTemplateOf };
