// Generated from src/engines/doom3 by `npm run golden`.

/** Any number can be one, but a name from one set does not pass for another. */
type Named<Set extends string> = number & { readonly namedBy?: Set };
/** The parts of a body that are animated apart. */
export const AnimChannel = {
  all: 0 as AnimChannel,
  torso: 1 as AnimChannel,
  legs: 2 as AnimChannel,
  head: 3 as AnimChannel,
  eyelids: 4 as AnimChannel,
} as const;
export type AnimChannel = Named<"AnimChannel">;
/** An entity plays one sound on each, but any number on `any`. */
export const SoundChannel = {
  any: 0 as SoundChannel,
  voice: 1 as SoundChannel,
  voice2: 2 as SoundChannel,
  body: 3 as SoundChannel,
  body2: 4 as SoundChannel,
  body3: 5 as SoundChannel,
  weapon: 6 as SoundChannel,
  item: 7 as SoundChannel,
  heart: 8 as SoundChannel,
  pda: 9 as SoundChannel,
  demonic: 10 as SoundChannel,
} as const;
export type SoundChannel = Named<"SoundChannel">;
/** What `onSignal` can listen for. */
export const Signal = {
  touch: 0 as Signal,
  use: 1 as Signal,
  trigger: 2 as Signal,
  removed: 3 as Signal,
  damage: 4 as Signal,
  blocked: 5 as Signal,
  moverPos1: 6 as Signal,
  moverPos2: 7 as Signal,
  mover1to2: 8 as Signal,
  mover2to1: 9 as Signal,
  doorClosed: 6 as Signal,
  doorOpen: 7 as Signal,
  doorOpening: 8 as Signal,
  doorClosing: 9 as Signal,
} as const;
export type Signal = Named<"Signal">;
/** The usual meanings of the numbers that materials read. */
export const ShaderParm = {
  red: 0 as ShaderParm,
  green: 1 as ShaderParm,
  blue: 2 as ShaderParm,
  alpha: 3 as ShaderParm,
  timescale: 3 as ShaderParm,
  timeoffset: 4 as ShaderParm,
  diversity: 5 as ShaderParm,
  mode: 7 as ShaderParm,
  timeOfDeath: 7 as ShaderParm,
} as const;
export type ShaderParm = Named<"ShaderParm">;
/** How a change to a joint combines with its animation. */
export const JointMod = {
  none: 0 as JointMod,
  local: 1 as JointMod,
  localOverride: 2 as JointMod,
  world: 3 as JointMod,
  worldOverride: 4 as JointMod,
} as const;
export type JointMod = Named<"JointMod">;
/** What `move` takes: these, or any yaw in degrees. */
export const Direction = {
  up: -1 as Direction,
  down: -2 as Direction,
  left: -3 as Direction,
  right: -4 as Direction,
  forward: -5 as Direction,
  back: -6 as Direction,
  relUp: -7 as Direction,
  relDown: -8 as Direction,
  relLeft: -9 as Direction,
  relRight: -10 as Direction,
  relForward: -11 as Direction,
  relBack: -12 as Direction,
  east: 0 as Direction,
  north: 90 as Direction,
  west: 180 as Direction,
  south: 270 as Direction,
} as const;
export type Direction = Named<"Direction">;
/** What `getProjectileState` gives. */
export const ProjectileState = {
  spawned: 0 as ProjectileState,
  created: 1 as ProjectileState,
  launched: 2 as ProjectileState,
  fizzled: 3 as ProjectileState,
  exploded: 4 as ProjectileState,
} as const;
export type ProjectileState = Named<"ProjectileState">;
/** What moves a monster. */
export const MoveType = {
  dead: 0 as MoveType,
  animation: 1 as MoveType,
  slide: 2 as MoveType,
  fly: 3 as MoveType,
  static: 4 as MoveType,
} as const;
export type MoveType = Named<"MoveType">;
/** What `moveStatus` gives. */
export const MoveStatus = {
  done: 0 as MoveStatus,
  moving: 1 as MoveStatus,
  waiting: 2 as MoveStatus,
  notFound: 3 as MoveStatus,
  unreachable: 4 as MoveStatus,
  blockedByWall: 5 as MoveStatus,
  blockedByObject: 6 as MoveStatus,
  blockedByEnemy: 7 as MoveStatus,
  blockedByMonster: 8 as MoveStatus,
} as const;
export type MoveStatus = Named<"MoveStatus">;
/** Whether the player can talk to a character. */
export const TalkState = {
  never: 0 as TalkState,
  dead: 1 as TalkState,
  ready: 2 as TalkState,
  busy: 3 as TalkState,
} as const;
export type TalkState = Named<"TalkState">;
/** What can stop a trace. */
export const Contents = {
  solid: 0x1 as Contents,
  opaque: 0x2 as Contents,
  water: 0x4 as Contents,
  playerclip: 0x8 as Contents,
  monsterclip: 0x10 as Contents,
  moveableclip: 0x20 as Contents,
  ikclip: 0x40 as Contents,
  blood: 0x80 as Contents,
  body: 0x100 as Contents,
  projectile: 0x200 as Contents,
  corpse: 0x400 as Contents,
  rendermodel: 0x800 as Contents,
  trigger: 0x1000 as Contents,
  aasSolid: 0x2000 as Contents,
  aasObstacle: 0x4000 as Contents,
  flashlightTrigger: 0x8000 as Contents,
} as const;
export type Contents = Named<"Contents">;
/** The usual unions of `Contents`. */
export const ContentsMask = {
  all: -1 as Contents,
  solid: 0x1 as Contents,
  monstersolid: 0x111 as Contents,
  playersolid: 0x109 as Contents,
  deadsolid: 0x9 as Contents,
  water: 0x4 as Contents,
  opaque: 0x2 as Contents,
  shotRendermodel: 0x801 as Contents,
  shotBoundingbox: 0x101 as Contents,
} as const;
/** What `getButtons` gives. */
export const Buttons = {
  attack: 0x1 as Buttons,
  talk: 0x2 as Buttons,
  walking: 0x10 as Buttons,
  any: 0x80 as Buttons,
} as const;
export type Buttons = Named<"Buttons">;
