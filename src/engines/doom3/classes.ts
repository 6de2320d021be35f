import { EVENTS } from "./events.js";

/** Under each of the engine's classes, those that extend it. The `id` of each name is left off. */
const SUBCLASSES: Readonly<Record<string, string>> = {
  Class: "Entity",
  Entity: `Activator AnimatedEntity Beam BrittleFracture Camera CombatNode Damagable Debris EarthQuake EntityFx
    Explodable ForceField FuncAASObstacle FuncAASPortal FuncPortal FuncRadioChatter FuncSmoke Item ItemRemover Light
    Liquid LocationEntity LocationSeparatorEntity Moveable Mover Mover_Binary Mover_Periodic PathCorner PhantomObjects
    PlayerStart Projectile SecurityCamera Shaking Sound SplinePath Spring StaticEntity Target TextEntity Trigger
    VacuumEntity VacuumSeparatorEntity Worldspawn`,
  AnimatedEntity: "AFAttachment AFEntity_Base Weapon",
  AFEntity_Base: "AFEntity_ClawFourFingers AFEntity_Gibbable AFEntity_SteamPipe AFEntity_Vehicle",
  AFEntity_Gibbable: "Actor AFEntity_Generic AFEntity_WithAttachedHead Animated",
  Actor: "AI Player",
  AI: "AI_Vagary",
  Camera: "CameraAnim CameraView",
  EntityFx: "Teleporter",
  Item: "ItemPowerup ItemTeam MoveableItem Objective PDAItem VideoCDItem",
  ItemRemover: "ObjectiveComplete",
  Moveable: "Barrel",
  Barrel: "ExplodingBarrel",
  MoveableItem: "MoveablePDAItem",
  Mover: "Elevator",
  Mover_Binary: "Door Plat",
  Mover_Periodic: "Bobber Pendulum Riser Rotater",
  Projectile: "BFGProjectile GuidedProjectile",
  GuidedProjectile: "SoulCubeMissile",
  StaticEntity: "FuncEmitter",
  FuncEmitter: "FuncSplat",
  Target: `Target_CallObjectFunction Target_Damage Target_EnableLevelWeapons Target_EnableStamina Target_EndLevel
    Target_FadeEntity Target_FadeSoundClass Target_Give Target_GiveEmail Target_GiveSecurity Target_LevelTrigger
    Target_LightFadeIn Target_LightFadeOut Target_LockDoor Target_Remove Target_RemoveWeapons Target_SessionCommand
    Target_SetFov Target_SetGlobalShaderTime Target_SetInfluence Target_SetKeyVal Target_SetModel
    Target_SetPrimaryObjective Target_SetShaderParm Target_SetShaderTime Target_Show Target_Tip Target_WaitForButton`,
  Trigger: "Trigger_Count Trigger_EntityName Trigger_Fade Trigger_Hurt Trigger_Multi Trigger_Timer Trigger_Touch",
};

const PARENTS: ReadonlyMap<string, string> = new Map(
  Object.entries(SUBCLASSES).flatMap(([parent, names]) =>
    names.split(/\s+/).map((name) => [`id${name}`, `id${parent}`]),
  ),
);

/** A `spawnclass` and then its ancestors. Empty for one that Doom 3 does not have. */
export function lineageOf(spawnclass: string | undefined): string[] {
  const parent = PARENTS.get(spawnclass ?? "");
  return spawnclass && (parent || spawnclass === "idClass") ? [spawnclass, ...lineageOf(parent)] : [];
}

/** Whether an entity of this lineage answers an event. The engine passes over one that it does not. */
export function answers(lineage: readonly string[], event: string): boolean {
  return EVENTS.get(event)?.classes.some((name) => lineage.includes(name)) ?? true;
}
