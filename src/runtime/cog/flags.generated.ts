// Generated from src/engines/cog by `npm run golden`.

/** Any number can be one, but a name from one set does not pass for another. */
type Named<Set extends string> = number & { readonly namedBy?: Set };
/** The `flags=` line of a script. */
export const CogFlags = {
  debug: 0x1 as CogFlags,
  disabled: 0x2 as CogFlags,
  classCog: 0x20 as CogFlags,
  local: 0x40 as CogFlags,
  server: 0x80 as CogFlags,
  global: 0x100 as CogFlags,
  noSync: 0x200 as CogFlags,
} as const;
export type CogFlags = Named<"CogFlags">;
/** What sent a message, or caused it. */
export const SenderType = {
  none: 0 as SenderType,
  thing: 3 as SenderType,
  sector: 5 as SenderType,
  surface: 6 as SenderType,
  cog: 9 as SenderType,
} as const;
export type SenderType = Named<"SenderType">;
/** The kinds of thing. A mask has bit `1 << type` for each kind that it admits. */
export const ThingType = {
  free: 0 as ThingType,
  camera: 1 as ThingType,
  actor: 2 as ThingType,
  weapon: 3 as ThingType,
  debris: 4 as ThingType,
  item: 5 as ThingType,
  explosion: 6 as ThingType,
  cog: 7 as ThingType,
  ghost: 8 as ThingType,
  corpse: 9 as ThingType,
  player: 10 as ThingType,
  particle: 11 as ThingType,
} as const;
export type ThingType = Named<"ThingType">;
/** The state of any thing. */
export const ThingFlags = {
  emitsLight: 0x1 as ThingFlags,
  destroyed: 0x2 as ThingFlags,
  levelGeometry: 0x8 as ThingFlags,
  invisible: 0x10 as ThingFlags,
  standable: 0x40 as ThingFlags,
  dead: 0x200 as ThingFlags,
  captured: 0x400 as ThingFlags,
  noImpactDamage: 0x800 as ThingFlags,
  notOnEasy: 0x1000 as ThingFlags,
  notOnMedium: 0x2000 as ThingFlags,
  notOnHard: 0x4000 as ThingFlags,
  disabled: 0x80000 as ThingFlags,
  metal: 0x400000 as ThingFlags,
  earth: 0x800000 as ThingFlags,
  underwater: 0x2000000 as ThingFlags,
  splashes: 0x20000000 as ThingFlags,
} as const;
export type ThingFlags = Named<"ThingFlags">;
/** How a thing moves by itself. */
export const PhysicsFlags = {
  gravity: 0x1 as PhysicsFlags,
  thrust: 0x2 as PhysicsFlags,
  surfaceAlign: 0x10 as PhysicsFlags,
  bounces: 0x20 as PhysicsFlags,
  floorStick: 0x40 as PhysicsFlags,
  wallStick: 0x80 as PhysicsFlags,
  spins: 0x200 as PhysicsFlags,
  banks: 0x400 as PhysicsFlags,
  angularThrust: 0x1000 as PhysicsFlags,
  flies: 0x2000 as PhysicsFlags,
  blastForce: 0x4000 as PhysicsFlags,
  crouching: 0x10000 as PhysicsFlags,
  partialGravity: 0x40000 as PhysicsFlags,
  onWaterSurface: 0x100000 as PhysicsFlags,
} as const;
export type PhysicsFlags = Named<"PhysicsFlags">;
/** The state of an actor or a player. */
export const ActorFlags = {
  turnsHead: 0x1 as ActorFlags,
  headlight: 0x4 as ActorFlags,
  invulnerable: 0x8 as ActorFlags,
  explodesWhenKilled: 0x20 as ActorFlags,
  breathesWater: 0x40 as ActorFlags,
  invisible: 0x80 as ActorFlags,
  droid: 0x100 as ActorFlags,
  boss: 0x200 as ActorFlags,
  deaf: 0x400 as ActorFlags,
  blind: 0x800 as ActorFlags,
  seesInvisible: 0x8000 as ActorFlags,
  immobile: 0x40000 as ActorFlags,
  noTarget: 0x100000 as ActorFlags,
  controlsDisabled: 0x200000 as ActorFlags,
  fallingToDeath: 0x400000 as ActorFlags,
  noHud: 0x800000 as ActorFlags,
  seesInDark: 0x2000000 as ActorFlags,
} as const;
export type ActorFlags = Named<"ActorFlags">;
/** What an actor's AI is doing. */
export const AiMode = {
  moving: 0x1 as AiMode,
  attacking: 0x2 as AiMode,
  searching: 0x4 as AiMode,
  turning: 0x8 as AiMode,
  toughSkin: 0x20 as AiMode,
  ignoresCliffs: 0x40 as AiMode,
  active: 0x200 as AiMode,
  targetVisible: 0x400 as AiMode,
  fleeing: 0x800 as AiMode,
  sleeping: 0x1000 as AiMode,
  disabled: 0x2000 as AiMode,
} as const;
export type AiMode = Named<"AiMode">;
/** How a projectile behaves. */
export const WeaponFlags = {
  sparesShooter: 0x1 as WeaponFlags,
  explodesOnSurface: 0x4 as WeaponFlags,
  explodesOnThing: 0x8 as WeaponFlags,
  sticksToWall: 0x80 as WeaponFlags,
  explodesOnTimer: 0x100 as WeaponFlags,
  explodesWhenDamaged: 0x200 as WeaponFlags,
  sticksToThing: 0x800 as WeaponFlags,
  proximity: 0x1000 as WeaponFlags,
  instant: 0x2000 as WeaponFlags,
  damageDecays: 0x4000 as WeaponFlags,
  leavesTrail: 0x8000 as WeaponFlags,
  ricochets: 0x80000 as WeaponFlags,
} as const;
export type WeaponFlags = Named<"WeaponFlags">;
/** What a thing is attached to, and how. */
export const AttachFlags = {
  surface: 0x1 as AttachFlags,
  thingFace: 0x2 as AttachFlags,
  thing: 0x4 as AttachFlags,
  rigid: 0x8 as AttachFlags,
} as const;
export type AttachFlags = Named<"AttachFlags">;
/** The shape with which a thing collides. */
export const CollideType = {
  none: 0 as CollideType,
  sphere: 1 as CollideType,
  face: 3 as CollideType,
} as const;
export type CollideType = Named<"CollideType">;
/** How a face or a thing is drawn. */
export const GeoMode = {
  hidden: 0 as GeoMode,
  vertices: 1 as GeoMode,
  wireframe: 2 as GeoMode,
  solid: 3 as GeoMode,
  textured: 4 as GeoMode,
} as const;
export type GeoMode = Named<"GeoMode">;
/** What passes through the opening between two sectors. */
export const AdjoinFlags = {
  visible: 0x1 as AdjoinFlags,
  passable: 0x2 as AdjoinFlags,
  passesSound: 0x4 as AdjoinFlags,
  blocksAi: 0x8 as AdjoinFlags,
  blocksPlayer: 0x10 as AdjoinFlags,
} as const;
export type AdjoinFlags = Named<"AdjoinFlags">;
/** The nature of a surface. */
export const SurfaceFlags = {
  floor: 0x1 as SurfaceFlags,
  cogLinked: 0x2 as SurfaceFlags,
  impassable: 0x4 as SurfaceFlags,
  noAiWalking: 0x8 as SurfaceFlags,
  horizonSky: 0x200 as SurfaceFlags,
  ceilingSky: 0x400 as SurfaceFlags,
  scrolling: 0x800 as SurfaceFlags,
  icy: 0x1000 as SurfaceFlags,
  veryIcy: 0x2000 as SurfaceFlags,
  magSealed: 0x4000 as SurfaceFlags,
  metal: 0x10000 as SurfaceFlags,
  water: 0x20000 as SurfaceFlags,
  puddle: 0x40000 as SurfaceFlags,
  earth: 0x80000 as SurfaceFlags,
} as const;
export type SurfaceFlags = Named<"SurfaceFlags">;
/** The nature of a sector. */
export const SectorFlags = {
  noGravity: 0x1 as SectorFlags,
  underwater: 0x2 as SectorFlags,
  cogLinked: 0x4 as SectorFlags,
  thrust: 0x8 as SectorFlags,
  hiddenOnMap: 0x10 as SectorFlags,
  noActors: 0x20 as SectorFlags,
  pit: 0x40 as SectorFlags,
  adjoinsOff: 0x80 as SectorFlags,
} as const;
export type SectorFlags = Named<"SectorFlags">;
/** How a sound plays. */
export const SoundFlags = {
  loops: 0x1 as SoundFlags,
  ambient: 0x4 as SoundFlags,
  atPosition: 0x40 as SoundFlags,
  followsThing: 0x80 as SoundFlags,
  highPriority: 0x100 as SoundFlags,
  highestPriority: 0x200 as SoundFlags,
  onlyOnce: 0x400 as SoundFlags,
  oncePerThing: 0x800 as SoundFlags,
} as const;
export type SoundFlags = Named<"SoundFlags">;
/** How an animation plays. With none, it loops. */
export const KeyFlags = {
  pacedByMovement: 0x1 as KeyFlags,
  once: 0x2 as KeyFlags,
  holdsLastFrame: 0x4 as KeyFlags,
  restarts: 0x8 as KeyFlags,
  noFadeIn: 0x10 as KeyFlags,
  fadesOut: 0x20 as KeyFlags,
} as const;
export type KeyFlags = Named<"KeyFlags">;
/** The kinds of damage. `damaged` has them as parameter 1. */
export const DamageType = {
  impact: 0x1 as DamageType,
  energy: 0x2 as DamageType,
  fire: 0x4 as DamageType,
  force: 0x8 as DamageType,
  saber: 0x10 as DamageType,
  drowning: 0x20 as DamageType,
  falling: 0x40 as DamageType,
} as const;
export type DamageType = Named<"DamageType">;
/** The state of a level's goal. */
export const GoalFlags = {
  shown: 0x1 as GoalFlags,
  done: 0x2 as GoalFlags,
  secret: 0x4 as GoalFlags,
} as const;
export type GoalFlags = Named<"GoalFlags">;
/** The state of a thing's lightsaber. */
export const SaberFlags = {
  on: 0x1 as SaberFlags,
  damages: 0x2 as SaberFlags,
  extending: 0x4 as SaberFlags,
  retracting: 0x8 as SaberFlags,
  dual: 0x10 as SaberFlags,
  persuasion: 0x20 as SaberFlags,
  forcedOn: 0x80 as SaberFlags,
} as const;
export type SaberFlags = Named<"SaberFlags">;
