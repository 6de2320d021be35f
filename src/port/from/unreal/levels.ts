import type { Module } from "../../../ir/declarations.js";
import { listOf, type Level, type LevelEntity } from "../../../levels/level.js";
import { PlacedActor, taggedIn } from "../../../levels/unreal/stock.js";
import { membersOf, referenceIn, rotatorIn, unquoted, vectorIn } from "../../../levels/unreal/values.js";
import type { LevelMeanings, Placing, Traits, Value } from "../../setting.js";
import { isA, sameName } from "./declarations.js";
import { CLASS_KEY } from "./instances.js";

const WHITE = { x: 1, y: 1, z: 1 };
/** Stock classes that do nothing by themselves. */
const INERT = ["Keypoint", "NavigationPoint", "StaticMeshActor", "Volume", "ZoneInfo", "Light", "Decoration"];
const ACTIVE = ["Teleporter", "JumpPad", "TriggerLight", "AIScript", "Pickup", "AmbientSound"];
const DOOR_STATES = /^(?:(?:Trigger|Bump|Stand)OpenTimed|TriggerToggle)$/i;
const PLAYER_TYPES = /^(?:|TT_(?:Human|Live)?PlayerProximity)$/i;

function lostOf({ entity }: PlacedActor, sentences: Readonly<Record<string, unknown>>): string[] {
  return Object.entries(sentences).flatMap(([sentence, holds]) => (holds ? `\`${entity.name}\`: ${sentence}` : []));
}

function targetsOf({ links = [] }: LevelEntity): string[] {
  return links.map(({ to }) => to);
}

/** A stock trigger fires once for each visit, which no other engine's does, so a handler of its zone stands for it. */
export function firesOnEntry(actor: PlacedActor): boolean {
  if (actor.isA("PhysicsVolume")) return true;
  return actor.isA("Trigger") && actor.number("RepeatTriggerTime") <= 0 && PLAYER_TYPES.test(actor.text("TriggerType"));
}

function triggerTraits(actor: PlacedActor): Traits {
  const isShot = sameName(actor.text("TriggerType"), "TT_Shoot");
  const lost = lostOf(actor, {
    "other triggers turn it on or off": /^OtherTrigger/i.test(actor.text("InitialState")),
    "it is set off by more than players": !isShot && !PLAYER_TYPES.test(actor.text("TriggerType")),
    "it shows a message": actor.text("Message") !== "" && !firesOnEntry(actor),
    "it needs so much damage": isShot && actor.number("DamageThreshold") > 0,
  });
  if (firesOnEntry(actor)) return { lost };
  const trigger = {
    by: [isShot ? "damage" : "touch"] as const,
    wait: Math.max(actor.number("ReTriggerDelay"), actor.number("RepeatTriggerTime")),
    delay: 0,
    uses: actor.flag("bTriggerOnceOnly") ? 1 : Infinity,
    targets: targetsOf(actor.entity),
  };
  return { trigger, enabled: actor.flag("bInitiallyActive"), lost };
}

function moverTraits(actor: PlacedActor): Traits {
  const { frames = [] } = actor.entity;
  const [state, open] = [actor.text("InitialState"), frames.at(-1)];
  const pace = { seconds: actor.number("MoveTime"), speed: 0, rise: 0, fall: 0 };
  if (!open || !DOOR_STATES.test(state))
    return { pace, lost: lostOf(actor, { [`what it does in the state \`${state}\` is not carried over`]: state }) };
  const staysOpen = actor.flag("bTriggerOnceOnly") || sameName(state, "TriggerToggle");
  const door = {
    open,
    seconds: pace.seconds * (frames.length - 1),
    wait: staysOpen ? Infinity : actor.number("StayOpenTime"),
    by: /^Trigger/i.test(state) ? [] : (["touch"] as const),
    isLocked: false,
    shutBy: sameName(state, "TriggerToggle") ? (["trigger"] as const) : [],
  };
  const has = (...properties: string[]): boolean => properties.some((name) => actor.text(name) !== "");
  const lost = lostOf(actor, {
    "it goes by way of other keys": frames.length > 2,
    "it starts at another key": actor.number("KeyNum") > 0,
    "it waits before it opens": actor.number("DelayTime") > 0,
    "it sets off events as it moves": has("Event", "OpeningEvent", "OpenedEvent", "ClosingEvent", "ClosedEvent"),
    "it makes sounds": has("OpeningSound", "OpenedSound", "ClosingSound", "ClosedSound", "MoveAmbientSound"),
  });
  return { door, lost };
}

function classTraits(actor: PlacedActor): Traits {
  const { className } = actor.entity;
  if (actor.isA("Mover")) return moverTraits(actor);
  if (actor.isA("Trigger")) return triggerTraits(actor);
  if (actor.isA("UseTrigger"))
    return { trigger: { by: ["use"], wait: 0, delay: 0, uses: Infinity, targets: targetsOf(actor.entity) } };
  const isActive = actor.isA(...ACTIVE) || (actor.lineage.length > 1 && !actor.isA(...INERT));
  return {
    ...(actor.isA("Light") && { light: { brightness: actor.number("LightBrightness") / 255, color: WHITE } }),
    lost: lostOf(actor, {
      [`what a \`${className}\` does by itself is not carried over`]: isActive,
      "it hurts whoever is in it": actor.flag("bPainCausing") || actor.flag("bPainZone"),
      "it is under water": actor.flag("bWaterVolume") || actor.flag("bWaterZone"),
    }),
  };
}

function traitsOf(entity: LevelEntity, level: Level | undefined): Traits {
  if (!level || entity.kind === "player") return {};
  const actor = new PlacedActor(entity);
  const [parent] = taggedIn(level, actor.text("AttachTag"));
  return {
    keys: new Map([...entity.keys, [CLASS_KEY, entity.className]]),
    visible: !actor.flag("bHidden"),
    solid: actor.isA("StaticMeshActor") || (actor.flag("bCollideActors") && actor.flag("bBlockActors")),
    ...(actor.number("Health") > 0 && { health: actor.number("Health") }),
    ...(parent !== undefined && { parent }),
    ...classTraits(actor),
  };
}

/** A property's text as a value. Undefined for a struct. */
function valueOf(text: string, level: Level, enums: readonly (readonly string[])[]): Value | undefined {
  if (text.startsWith("(")) {
    const members = [...membersOf(text).keys()].join("");
    if (/^x?y?z?$/.test(members)) return listOf(vectorIn(text));
    return /^(?:pitch)?(?:yaw)?(?:roll)?$/.test(members) ? listOf(rotatorIn(text)) : undefined;
  }
  if (/^(?:true|false)$/i.test(text)) return sameName(text, "true");
  if (/^[-+]?[\d.]+$/.test(text)) return Number(text);
  const { className, path, name } = referenceIn(text);
  if (className) return level.entities.some((entity) => sameName(entity.name, name)) ? name : path;
  const index = enums.map((words) => words.findIndex((word) => sameName(word, text))).find((at) => at >= 0);
  return index ?? (sameName(text, "None") ? "none" : unquoted(text));
}

function placingOf({ declarations }: Module, level: Level): Placing | undefined {
  const declaration = declarations.findLast(({ kind }) => kind === "class");
  if (declaration?.kind !== "class") return undefined;
  const [self, ...others] = level.entities.filter(({ className }) => sameName(className, declaration.symbol.name));
  if (!self) return undefined;
  const enums = declarations.flatMap((each) =>
    each.kind === "enum" ? [each.members.map(({ symbol }) => symbol.name)] : [],
  );
  const values = new Map<string, Value>();
  const lost =
    others.length > 0 ? [`the level places this class ${others.length + 1} times, and the port is of the first`] : [];
  for (const member of declaration.members) {
    // A reference that the level leaves out is None, whatever actor has its name.
    if (
      member.kind === "variable" &&
      isA(member.symbol.type, "Actor") &&
      !self.keys.has(member.symbol.name.toLowerCase())
    )
      values.set(member.symbol.name, "none");
  }
  for (const [key, text] of self.keys) {
    const value = valueOf(text, level, enums);
    if (value !== undefined) values.set(key.replace(/\((\d+)\)$/, "[$1]"), value);
    else if (!/^(?:region|\w+scale)$/.test(key)) lost.push(`the level's value of \`${key}\` is not carried over`);
  }
  // Other engines find an entity by its name, so an event is that of the actor which it reaches.
  const [target, ...more] = targetsOf(self);
  if (target !== undefined) values.set("event", target);
  if (more.length > 0) lost.push(`its \`Event\` reaches ${more.length + 1} actors, and the port's only \`${target}\``);
  const named = new Set(values.values());
  for (const entity of level.entities.filter((each) => each !== self && named.has(each.name)))
    if (new PlacedActor(entity).lineage.length === 1 && entity.kind !== "player")
      lost.push(`\`${entity.name}\` runs \`${entity.className}\`, which is no part of this port`);
  return { values, self: self.name, lost };
}

export const UNREAL_LEVELS: LevelMeanings = { traitsOf, placingOf };
