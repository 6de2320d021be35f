import { ORIGIN } from "../../../levels/geometry.js";
import { stockClassOf, type Family } from "../../../levels/mohaa/stock.js";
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

const BEHAVIOURS: Readonly<Record<Family, new (making: Making) => Thing>> = {
  thing: Thing,
  scriptObject: ScriptObject,
  door: Door,
  trigger: Trigger,
  hurt: HurtTrigger,
  damageTargets: DamageTrigger,
  push: PushTrigger,
  secret: SecretTrigger,
  exit: ExitTrigger,
  teleporter: Teleporter,
  item: Item,
  breakable: Breakable,
  character: Character,
  player: Player,
};
const MULTIPLAYER_HEALTH = 100;

/** Gives an entity what its class starts with, unless the scenario says otherwise. */
export function makeStock(making: Making): Thing {
  const { scene, entity, className } = making;
  const { family, health, isSolid = false } = stockClassOf(className);
  const { described, placed } = entity;
  const usual = className === "Player" && scene.isMultiplayer ? MULTIPLAYER_HEALTH : (health ?? 0);
  entity.health = described?.health ?? scene.world.templates.get(assetKey(entity.template))?.health ?? usual;
  entity.maxHealth = described?.maxHealth ?? Math.max(entity.health, usual);
  entity.vulnerable = health !== undefined;
  // A script object that only a scenario describes stands for one with brushes.
  const hasBrushes = placed ? placed.box !== undefined : described !== undefined && className !== "ScriptOrigin";
  entity.solid = described?.solid ?? (isSolid || (family === "scriptObject" && hasBrushes));
  if (!hasBrushes && !described?.size && (scene.isOnLevel || entity.isScaffolding)) entity.size = ORIGIN;
  return new BEHAVIOURS[family](making);
}
