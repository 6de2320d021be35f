import type { FlagSet } from "../flag-set.js";
import type { Game } from "./games.js";

interface Row extends FlagSet {
  /** Further values, which Indiana Jones lacks or means otherwise. */
  readonly jedi?: FlagSet["values"];
  /** `Verb:1` takes the set as its argument 1, counting from 0. A bare `Verb` gives it. */
  readonly verbs: string;
}

const ROWS: readonly Row[] = [
  {
    name: "CogFlags",
    sentence: "The `flags=` line of a script.",
    bits: true,
    values: { debug: 0x1, disabled: 0x2, classCog: 0x20, local: 0x40, server: 0x80, global: 0x100, noSync: 0x200 },
    verbs: "SetCogFlags:1 ClearCogFlags:1 GetCogFlags",
  },
  {
    name: "SenderType",
    sentence: "What sent a message, or caused it.",
    bits: false,
    values: { none: 0, thing: 3, sector: 5, surface: 6, cog: 9 },
    verbs: "GetSenderType GetSourceType",
  },
  {
    name: "ThingType",
    sentence: "The kinds of thing. A mask has bit `1 << type` for each kind that it admits.",
    bits: false,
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
    verbs: "GetThingType SetThingType:1",
  },
  {
    name: "ThingFlags",
    sentence: "The state of any thing.",
    bits: true,
    values: {
      emitsLight: 0x1,
      destroyed: 0x2,
      invisible: 0x10,
      standable: 0x40,
      dead: 0x200,
      captured: 0x400,
      noImpactDamage: 0x800,
      disabled: 0x80000,
      underwater: 0x2000000,
    },
    jedi: {
      levelGeometry: 0x8,
      notOnEasy: 0x1000,
      notOnMedium: 0x2000,
      notOnHard: 0x4000,
      metal: 0x400000,
      earth: 0x800000,
      splashes: 0x20000000,
    },
    verbs: "GetThingFlags SetThingFlags:1 ClearThingFlags:1",
  },
  {
    name: "PhysicsFlags",
    sentence: "How a thing moves by itself.",
    bits: true,
    values: {
      gravity: 0x1,
      thrust: 0x2,
      surfaceAlign: 0x10,
      bounces: 0x20,
      floorStick: 0x40,
      wallStick: 0x80,
      spins: 0x200,
      banks: 0x400,
      angularThrust: 0x1000,
      flies: 0x2000,
      blastForce: 0x4000,
      crouching: 0x10000,
      partialGravity: 0x40000,
      onWaterSurface: 0x100000,
    },
    verbs: "GetPhysicsFlags SetPhysicsFlags:1 ClearPhysicsFlags:1",
  },
  {
    name: "ActorFlags",
    sentence: "The state of an actor or a player.",
    bits: true,
    values: {
      turnsHead: 0x1,
      headlight: 0x4,
      invulnerable: 0x8,
      explodesWhenKilled: 0x20,
      breathesWater: 0x40,
      invisible: 0x80,
      droid: 0x100,
      boss: 0x200,
      deaf: 0x400,
      blind: 0x800,
      immobile: 0x40000,
      noTarget: 0x100000,
      controlsDisabled: 0x200000,
      fallingToDeath: 0x400000,
    },
    jedi: { seesInvisible: 0x8000, noHud: 0x800000, seesInDark: 0x2000000 },
    verbs: "GetActorFlags SetActorFlags:1 ClearActorFlags:1",
  },
  {
    name: "AiMode",
    sentence: "What an actor's AI is doing.",
    bits: true,
    values: {
      moving: 0x1,
      attacking: 0x2,
      searching: 0x4,
      turning: 0x8,
      toughSkin: 0x20,
      ignoresCliffs: 0x40,
      active: 0x200,
      targetVisible: 0x400,
      fleeing: 0x800,
      sleeping: 0x1000,
      disabled: 0x2000,
    },
    verbs: "AIGetMode AISetMode:1 AIClearMode:1",
  },
  {
    name: "WeaponFlags",
    sentence: "How a projectile behaves.",
    bits: true,
    values: {
      sparesShooter: 0x1,
      explodesOnSurface: 0x4,
      explodesOnThing: 0x8,
      sticksToWall: 0x80,
      explodesOnTimer: 0x100,
      explodesWhenDamaged: 0x200,
      sticksToThing: 0x800,
      proximity: 0x1000,
      instant: 0x2000,
      damageDecays: 0x4000,
      leavesTrail: 0x8000,
      ricochets: 0x80000,
    },
    verbs: "GetWeaponFlags SetWeaponFlags:1 ClearWeaponFlags:1",
  },
  {
    name: "AttachFlags",
    sentence: "What a thing is attached to, and how.",
    bits: true,
    values: { surface: 0x1, thingFace: 0x2, thing: 0x4, rigid: 0x8 },
    verbs: `GetAttachFlags GetThingAttachFlags SetThingAttachFlags:1
      ClearThingAttachFlags:1 AttachThingToThingEx:2`,
  },
  {
    name: "CollideType",
    sentence: "The shape with which a thing collides.",
    bits: false,
    values: { none: 0, sphere: 1, face: 3 },
    verbs: "GetCollideType SetCollideType:1",
  },
  {
    name: "GeoMode",
    sentence: "How a face or a thing is drawn.",
    bits: false,
    values: { hidden: 0, vertices: 1, wireframe: 2, solid: 3, textured: 4 },
    verbs: `GetFaceGeoMode SetFaceGeoMode:1 GetThingGeoMode SetThingGeoMode:1
      GetThingCurGeoMode SetThingCurGeoMode:1`,
  },
  {
    name: "AdjoinFlags",
    sentence: "What passes through the opening between two sectors.",
    bits: true,
    values: { visible: 0x1, passable: 0x2, passesSound: 0x4, blocksAi: 0x8, blocksPlayer: 0x10 },
    verbs: "GetAdjoinFlags SetAdjoinFlags:1 ClearAdjoinFlags:1",
  },
  {
    name: "SurfaceFlags",
    sentence: "The nature of a surface.",
    bits: true,
    values: {
      floor: 0x1,
      cogLinked: 0x2,
      impassable: 0x4,
      noAiWalking: 0x8,
      horizonSky: 0x200,
      ceilingSky: 0x400,
      scrolling: 0x800,
      metal: 0x10000,
      water: 0x20000,
      puddle: 0x40000,
      earth: 0x80000,
    },
    jedi: { icy: 0x1000, veryIcy: 0x2000, magSealed: 0x4000 },
    verbs: "GetSurfaceFlags SetSurfaceFlags:1 ClearSurfaceFlags:1",
  },
  {
    name: "SectorFlags",
    sentence: "The nature of a sector.",
    bits: true,
    values: {
      noGravity: 0x1,
      underwater: 0x2,
      cogLinked: 0x4,
      thrust: 0x8,
      hiddenOnMap: 0x10,
      noActors: 0x20,
      pit: 0x40,
      adjoinsOff: 0x80,
    },
    verbs: "GetSectorFlags SetSectorFlags:1 ClearSectorFlags:1",
  },
  {
    name: "SoundFlags",
    sentence: "How a sound plays.",
    bits: true,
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
    verbs: `PlaySoundLocal:3 PlaySoundGlobal:3 PlaySoundPos:5 PlaySoundThing:5 PlaySoundPosLocal:5 PlaySoundThingLocal:5
      PlayVoiceLocal:3 PlayVoiceGlobal:3 PlayVoicePos:5 PlayVoiceThing:5`,
  },
  {
    name: "KeyFlags",
    sentence: "How an animation plays. With none, it loops.",
    bits: true,
    values: { pacedByMovement: 0x1, once: 0x2, holdsLastFrame: 0x4, restarts: 0x8, noFadeIn: 0x10, fadesOut: 0x20 },
    verbs: "PlayKey:3 jkPlayPovKey:3",
  },
  {
    name: "DamageType",
    sentence: "The kinds of damage. `damaged` has them as parameter 1.",
    bits: true,
    values: {},
    jedi: { impact: 0x1, energy: 0x2, fire: 0x4, force: 0x8, saber: 0x10, drowning: 0x20, falling: 0x40 },
    verbs: "DamageThing:2",
  },
  {
    name: "GoalFlags",
    sentence: "The state of a level's goal.",
    bits: true,
    values: {},
    jedi: { shown: 0x1, done: 0x2, secret: 0x4 },
    verbs: "SetGoalFlags:2 ClearGoalFlags:2",
  },
  {
    name: "SaberFlags",
    sentence: "The state of a thing's lightsaber.",
    bits: true,
    values: {},
    jedi: { on: 0x1, damages: 0x2, extending: 0x4, retracting: 0x8, dual: 0x10, persuasion: 0x20, forcedOn: 0x80 },
    verbs: "jkGetFlags jkSetFlags:1 jkClearFlags:1",
  },
];

function inGame({ name, sentence, bits, values, jedi }: Row, game: Game): FlagSet[] {
  const all = Object.entries({ ...values, ...(game !== "indy" && jedi) }).sort(([, a], [, b]) => a - b);
  return all.length > 0 ? [{ name, sentence, bits, values: Object.fromEntries(all) }] : [];
}

export function flagSetsOf(game: Game): FlagSet[] {
  return ROWS.flatMap((row) => inGame(row, game));
}

const BY_USE = new Map(ROWS.flatMap((row) => row.verbs.split(/\s+/).map((use) => [use.toLowerCase(), row] as const)));

/** The set that names a verb's argument, counting from 0, or its result. It has only the values that hold in the game. */
export function flagSetAt(game: Game, verb: string, position: number | "result"): FlagSet | undefined {
  const row = BY_USE.get((position === "result" ? verb : `${verb}:${position}`).toLowerCase());
  return row && inGame(row, game)[0];
}
