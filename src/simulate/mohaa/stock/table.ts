import { CLASS_TABLE } from "../../../engines/mohaa/class-table.js";
import { ORIGIN } from "../../../levels/geometry.js";
import { assetKey } from "../../world/asset-key.js";
import { Character, Player } from "./characters.js";
import { Door } from "./doors.js";
import { ScriptObject } from "./script-object.js";
import { Breakable, Thing, type Making } from "./thing.js";
import {
  DamageTrigger,
  ExitTrigger,
  HurtTrigger,
  Item,
  PushTrigger,
  SecretTrigger,
  Teleporter,
  Trigger,
} from "./triggers.js";

interface StockClass {
  readonly make: new (making: Making) => Thing;
  /** One that has health can be hurt. */
  readonly health?: number;
  readonly isSolid?: boolean;
}

/** A class that is not here is like the nearest of its ancestors that is. */
const STOCK_CLASSES: Readonly<Record<string, StockClass>> = {
  ScriptSlave: { make: ScriptObject, health: 0 },
  SlidingDoor: { make: Door, health: 0, isSolid: true },
  RotatingDoor: { make: Door, health: 0, isSolid: true },
  Trigger: { make: Trigger },
  TriggerHurt: { make: HurtTrigger },
  TriggerDamageTargets: { make: DamageTrigger },
  TriggerPush: { make: PushTrigger },
  TriggerPushAny: { make: PushTrigger },
  TriggerSecret: { make: SecretTrigger },
  TriggerChangeLevel: { make: ExitTrigger },
  Teleporter: { make: Teleporter },
  Item: { make: Item },
  TurretGun: { make: Thing, health: 100 },
  Vehicle: { make: Thing, health: 1000, isSolid: true },
  CrateObject: { make: Breakable, health: 100, isSolid: true },
  BarrelObject: { make: Breakable, health: 75, isSolid: true },
  WindowObject: { make: Breakable, health: 250 },
  Actor: { make: Character, health: 100, isSolid: true },
  Player: { make: Player, health: 750, isSolid: true },
};
const MULTIPLAYER_HEALTH = 100;

function stockClassOf(className: string | undefined): StockClass {
  if (className === undefined) return { make: Thing };
  return STOCK_CLASSES[className] ?? stockClassOf(CLASS_TABLE[className]?.parent);
}

/** Gives an entity what its class starts with, unless the scenario says otherwise. */
export function makeStock(making: Making): Thing {
  const { scene, entity, className } = making;
  const { make, health, isSolid = false } = stockClassOf(className);
  const { described, placed } = entity;
  const usual = className === "Player" && scene.isMultiplayer ? MULTIPLAYER_HEALTH : (health ?? 0);
  entity.health = described?.health ?? scene.world.templates.get(assetKey(entity.template))?.health ?? usual;
  entity.maxHealth = described?.maxHealth ?? Math.max(entity.health, usual);
  entity.vulnerable = health !== undefined;
  // A script object that only a scenario describes stands for one with brushes.
  const hasBrushes = placed ? placed.box !== undefined : described !== undefined && className !== "ScriptOrigin";
  entity.solid = described?.solid ?? (isSolid || (make === ScriptObject && hasBrushes));
  if (!hasBrushes && !described?.size && (scene.isOnLevel || entity.isScaffolding)) entity.size = ORIGIN;
  return new make(making);
}
