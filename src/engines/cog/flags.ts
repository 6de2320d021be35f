import type { Game } from "./games.js";

export interface FlagSet {
  readonly name: string;
  readonly sentence: string;
  readonly values: Readonly<Record<string, number>>;
  /** Absent when the values hold in all three games. */
  readonly games?: readonly Game[];
}

const JEDI: readonly Game[] = ["jk", "mots"];

export const FLAG_SETS: readonly FlagSet[] = [
  {
    name: "CogFlags",
    sentence: "The `flags=` line of a script.",
    values: { debug: 0x1, disabled: 0x2, classCog: 0x20, local: 0x40, server: 0x80, global: 0x100, noSync: 0x200 },
  },
  {
    name: "SenderType",
    sentence: "What `getSenderType` and `getSourceType` give.",
    values: { none: 0, thing: 3, sector: 5, surface: 6, cog: 9 },
  },
  {
    name: "ThingType",
    sentence: "What `getThingType` gives. A mask has bit `1 << type` for each type it admits.",
    values: {
      free: 0,
      camera: 1,
      actor: 2,
      weapon: 3,
      debris: 4,
      item: 5,
      explosion: 6,
      cog: 7,
      ghost: 8,
      corpse: 9,
      player: 10,
      particle: 11,
    },
  },
  {
    name: "ThingFlags",
    sentence: "For `setThingFlags` and its kin.",
    values: {
      emitsLight: 0x1,
      destroyed: 0x2,
      invisible: 0x10,
      standable: 0x40,
      dead: 0x200,
      captured: 0x400,
      disabled: 0x80000,
    },
  },
  {
    name: "PhysicsFlags",
    sentence: "For `setPhysicsFlags` and its kin.",
    values: {
      gravity: 0x1,
      thrust: 0x2,
      surfaceAlign: 0x10,
      bounces: 0x20,
      floorStick: 0x40,
      wallStick: 0x80,
      flies: 0x2000,
      blastForce: 0x4000,
    },
  },
  {
    name: "ActorFlags",
    sentence: "For `setActorFlags` and its kin.",
    values: {
      turnsHead: 0x1,
      invulnerable: 0x8,
      explodesWhenKilled: 0x20,
      breathesWater: 0x40,
      invisible: 0x80,
      droid: 0x100,
      boss: 0x200,
      deaf: 0x400,
      blind: 0x800,
      immobile: 0x40000,
    },
  },
  {
    name: "AdjoinFlags",
    sentence: "For `setAdjoinFlags` and its kin.",
    values: { visible: 0x1, passable: 0x2, passesSound: 0x4, blocksAi: 0x8, blocksPlayer: 0x10 },
  },
  {
    name: "SurfaceFlags",
    sentence: "For `setSurfaceFlags` and its kin.",
    values: {
      floor: 0x1,
      cogLinked: 0x2,
      impassable: 0x4,
      noAiWalking: 0x8,
      horizonSky: 0x200,
      ceilingSky: 0x400,
      scrolling: 0x800,
    },
  },
  {
    name: "SectorFlags",
    sentence: "For `setSectorFlags` and its kin.",
    values: {
      noGravity: 0x1,
      underwater: 0x2,
      cogLinked: 0x4,
      thrust: 0x8,
      hiddenOnMap: 0x10,
      pit: 0x40,
      adjoinsOff: 0x80,
    },
  },
  {
    name: "SoundFlags",
    sentence: "The last argument of the `playSound` verbs.",
    values: {
      loops: 0x1,
      ambient: 0x4,
      atPosition: 0x40,
      followsThing: 0x80,
      highPriority: 0x100,
      highestPriority: 0x200,
      onlyOnce: 0x400,
      oncePerThing: 0x800,
    },
  },
  {
    name: "DamageType",
    sentence: "For `damageThing`, and parameter 1 of `damaged`.",
    values: { impact: 0x1, energy: 0x2, fire: 0x4, force: 0x8, saber: 0x10, drowning: 0x20, falling: 0x40 },
    games: JEDI,
  },
  { name: "GoalFlags", sentence: "For `setGoalFlags`.", values: { shown: 0x1, done: 0x2, secret: 0x4 }, games: JEDI },
];
