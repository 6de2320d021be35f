// Generated from src/engines/mohaa by `npm run golden`.
/* eslint-disable @typescript-eslint/no-empty-object-type */
import type { DamageFlags, HitLocation, MeansOfDeath } from "./flags.generated.js";
export type Vector = { readonly x: number; readonly y: number; readonly z: number };
/** An object as scripts hold it, with the fields that they have given it. */
export type ObjectRef = { readonly [field: string]: unknown };
/** Starts a thread at a label that a script has named. */
export type Callback = (self?: ObjectRef | null, ...args: unknown[]) => void;
/** A command that waits yields a function, and goes on once that has called `wake`. */
export type Task = Generator<(wake: () => void) => void, void, void>;

/** Maps call it `info_aispawnpoint`. */
export interface AISpawnPoint extends SimpleArchivedEntity {
  readonly accuracy: number;
  readonly alarmnode: unknown;
  readonly ammo_grenade: number;
  readonly balconyheight: number;
  readonly disguise_level: number;
  readonly disguise_period: number;
  readonly disguise_range: number;
  readonly dontdrophealth: boolean;
  readonly dontdropweapons: boolean;
  enemyname: string;
  readonly enemysharerange: number;
  readonly favoriteenemy: unknown;
  readonly fixedleash: unknown;
  readonly forcedrophealth: boolean;
  readonly forcedropweapon: boolean;
  readonly fov: number;
  readonly gren_awareness: number;
  readonly gun: string;
  health: number;
  readonly hearing: number;
  readonly interval: number;
  readonly leash: number;
  readonly maxdist: number;
  readonly mindist: number;
  readonly model: string;
  readonly nosurprise: boolean;
  noticescale: number;
  readonly patrolpath: unknown;
  readonly sight: number;
  readonly sound_awareness: number;
  readonly target: string;
  readonly turret: unknown;
  readonly type_attack: string;
  readonly type_disguise: string;
  readonly type_grenade: string;
  readonly type_idle: string;
  readonly voicetype: string;
  readonly waittrigger: boolean;
  weapon: string;
  /** Sets how often the actor's shots are on target, in per cent. */
  accuracyCommand(percent: number): void;
  alarmnodeCommand(node: string): void;
  ammo_grenadeCommand(grenadeCount: number): void;
  balconyheightCommand(height: number): void;
  disguise_levelCommand(level: number): void;
  disguise_periodCommand(periodInSeconds: number): void;
  disguise_rangeCommand(rangeInUnits: number): void;
  dontdrophealthCommand(): void;
  /** Keeps the weapons from being left behind at death. */
  dontdropweaponsCommand(dontDrop?: boolean): void;
  enemynameCommand(enemyname: string): void;
  enemysharerangeCommand(range: number): void;
  /** Names the enemy that the actor prefers to all others. */
  favoriteenemyCommand(enemy: ObjectRef | null): void;
  /** Keeps the middle of the actor's leash where it is, or for 0 lets it shift. */
  fixedleashCommand(fixed: number): void;
  forcedrophealthCommand(): void;
  forcedropweaponCommand(): void;
  /** Sets the actor's field of view, from 0 to 360 degrees. */
  fovCommand(angle: number): void;
  gren_awarenessCommand(awarenessPercent: number): void;
  /** Chooses the actor's weapon by name. */
  gunCommand(weaponName: string): void;
  /** Sets how far the actor hears, in units. */
  hearingCommand(radius: number): void;
  intervalCommand(distance: number): void;
  /** Sets how many units the actor may stray from its home. */
  leashCommand(distance: number): void;
  /** Sets the distance in units beyond which the actor closes on its enemy. */
  maxdistCommand(distance: number): void;
  /** Sets the distance in units within which the actor backs away from its enemy. */
  mindistCommand(distance: number): void;
  modelCommand(modelName: ObjectRef | null): void;
  nosurpriseCommand(nosurprise: number): void;
  patrolpathCommand(path: unknown): void;
  /** Sets how far the actor sees, in units. */
  sightCommand(maxSightRange: number): void;
  sound_awarenessCommand(awarenessPercent: number): void;
  /** Names the entities that this one sets off or leads to. */
  targetCommand(targetnameToTarget: string): void;
  /** Gives the actor a mounted gun to man. */
  turretCommand(turret: unknown): void;
  /** Chooses how the actor fights, such as cover, turret or alarm. */
  type_attackCommand(behaviour: string): void;
  /** Chooses how the actor treats a player in disguise, such as salute, sentry or officer. */
  type_disguiseCommand(behaviour: string): void;
  /** Chooses how the actor reacts to a grenade. */
  type_grenadeCommand(behaviour: string): void;
  /** Chooses what the actor does when at peace, such as idle, patrol or runner. */
  type_idleCommand(behaviour: string): void;
  voicetypeCommand(): void;
  waittriggerCommand(enabled: boolean): void;
}

/** Signals: visible, pain, death, hasenemy, flaggedanimdone, upperanimdone, saydone, sounddone, animdone, movedone, trigger, move, turndone. */
export interface Actor extends SimpleActor {
  accuracy: number;
  alarmnode: string;
  alarmthread: Callback;
  ammo_grenade: number;
  animname: string;
  attackhandler: unknown;
  avoidplayer: number;
  balconyheight: number;
  blendtime: number;
  deathhandler: unknown;
  disguise_accept_thread: Callback;
  disguise_level: number;
  disguise_period: number;
  disguise_range: number;
  readonly distancetoenemy: number;
  readonly enemy: ObjectRef | null;
  enemysharerange: number;
  fallheight: number;
  favoriteenemy: ObjectRef | null;
  fixedleash: number;
  fov: number;
  gren_awareness: number;
  gun: string;
  readonly hascompletelookahead: boolean;
  readonly headmodel: string;
  readonly headskin: string;
  hearing: number;
  ignorebadplaces: number;
  inreload: number;
  interval: number;
  readonly intervaldir: Vector;
  readonly kickdir: Vector;
  leash: number;
  lookaroundangle: number;
  maxdist: number;
  mindist: number;
  mood: string;
  readonly movedir: Vector;
  movedoneradius: number;
  mumble: number;
  nationality: string;
  no_idle: boolean;
  nolongpain: number;
  nonvislevel: number;
  nosurprise: boolean;
  noticescale: number;
  painhandler: unknown;
  readonly pathdist: number;
  patrolpath: unknown;
  position: string;
  runanimrate: number;
  sight: number;
  silent: number;
  sound_awareness: number;
  suppresschance: number;
  readonly thinkstate: string;
  turndoneerror: number;
  turnspeed: number;
  turret: unknown;
  type_attack: string;
  type_disguise: string;
  type_grenade: string;
  type_idle: string;
  voicetype: string;
  waittrigger: boolean;
  weapon: string;
  readonly weapongroup: string;
  readonly weapontype: string;
  animfinal: unknown;
  emotion: string;
  enableEnemy: boolean;
  enablePain: boolean;
  prealarmthread: Callback;
  /** Sets how often the actor's shots are on target, in per cent. */
  accuracyCommand(percent: number): void;
  /** Stops the actor from thinking for itself. */
  ai_off(): void;
  /** Lets the actor think for itself again. */
  ai_on(): void;
  /** Points the actor's weapon at an entity or a point. */
  aimat(target: unknown): void;
  alarmnodeCommand(node: string): void;
  /** Names the label that runs when the actor raises the alarm. */
  alarmthreadCommand(label: Callback): void;
  ammo_grenadeCommand(grenadeCount: number): void;
  /** Plays an animation, and returns at once. The signal animdone follows. */
  anim(name: string): void;
  anim_attached(name: string): void;
  /** Plays an animation during which the actor passes through walls. */
  anim_noclip(name: string): void;
  /** Plays an animation that the actor's own thinking does not cut short. */
  anim_scripted(name: string): void;
  animloop(name: string): void;
  animscript(name: string): void;
  animscript_attached(name: string): void;
  animscript_noclip(name: string): void;
  animscript_scripted(name: string): void;
  attachgrenade(): void;
  /** Makes the player the actor's enemy at once. */
  attackplayer(): void;
  avoidplayerCommand(allowavoid: number): void;
  balconyheightCommand(height: number): void;
  /** Kills the actor without a dying animation. */
  bedead(): void;
  breakspecial(): void;
  crawlto(destination: unknown): void;
  crouchto(destination: unknown): void;
  curiousoff(): void;
  curiouson(): void;
  damagepuff(position: Vector, direction: Vector): void;
  deathembalm(): void;
  deathsinkstart(): void;
  /** Sets how faint, from 0 to 1, an enemy must be to count as unseen, unless nonvislevel has been set. */
  defaultnonvislevel(visibility: number): void;
  /** Takes the object out of the game, once the running script lets the frame go on. */
  delete(): void;
  detachgrenade(): void;
  disguise_accept_threadCommand(label: Callback): void;
  disguise_levelCommand(level: number): void;
  disguise_periodCommand(periodInSeconds: number): void;
  disguise_rangeCommand(rangeInUnits: number): void;
  doactivate(activatingEntity: ObjectRef | null): void;
  dumb(): void;
  endactionanim(): void;
  enemy_visible_change_time(): void;
  enemysharerangeCommand(range: number): void;
  enemyswitchdisable(): void;
  enemyswitchenable(): void;
  entitystart(): void;
  eyeslookat(target: unknown): void;
  /** Names the enemy that the actor prefers to all others. */
  favoriteenemyCommand(enemy: ObjectRef | null): void;
  fire_grenade(): void;
  /** Keeps the middle of the actor's leash where it is, or for 0 lets it shift. */
  fixedleashCommand(fixed: number): void;
  /** Sets the actor's field of view, from 0 to 360 degrees. */
  fovCommand(angle: number): void;
  gren_awarenessCommand(awarenessPercent: number): void;
  /** Chooses the actor's weapon by name. */
  gunCommand(weaponName: string): void;
  headmodelCommand(headmodel: string): void;
  headskinCommand(headskin: string): void;
  /** Sets how far the actor hears, in units. */
  hearingCommand(radius: number): void;
  /** Makes the actor put its weapon away; 1 means the one in its other hand. */
  holster(offHand: number): void;
  idlesay(animation: string): void;
  ignorebadplacesCommand(ignore: number): void;
  immediateremove(): void;
  /** Marks a moment at which the actor's animation may be changed. */
  interrupt_point(): void;
  intervalCommand(distance: number): void;
  is_enemy_visible(): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  last_enemy_visible_time(): void;
  /** Sets how many units the actor may stray from its home. */
  leashCommand(distance: number): void;
  lookaroundangleCommand(angle: number): void;
  /** Turns the actor's head to an entity or a point; NULL ends that. */
  lookat(target: unknown): void;
  /** Sets the distance in units beyond which the actor closes on its enemy. */
  maxdistCommand(distance: number): void;
  /** Sets the distance in units within which the actor backs away from its enemy. */
  mindistCommand(distance: number): void;
  /** Sends the actor to a place with a chosen animation. The signal movedone follows. */
  moveto(animation: unknown, destination: string): void;
  mumbleCommand(canMumble: number): void;
  nationalityCommand(nationality: string): void;
  nolongpainCommand(allow: number): void;
  nonvislevelCommand(): void;
  nosurpriseCommand(nosurprise: number): void;
  /** Scales the time that the actor takes to notice an enemy, in per cent. */
  noticescaleCommand(percent: number): void;
  pain(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  patrolpathCommand(path: unknown): void;
  /** Stops the actor from falling and colliding. */
  physics_off(): void;
  /** Lets the actor fall and collide again. */
  physics_on(): void;
  /** Plays a sound at the entity by its alias, and returns at once. */
  playsound(soundName: string, channel?: number, volume?: number, minDistance?: string): void;
  pointat(target: unknown): void;
  prealarmthreadCommand(label: Callback): void;
  reload_mg42(): void;
  /** Takes the object out of the game, once the running script lets the frame go on. */
  remove(): void;
  /** Makes the place where the actor stands its home. */
  resetleash(): void;
  runanimrateCommand(multiplier: number): void;
  /** Makes the actor run to an entity or a point, and returns at once. The signal movedone follows. */
  runto(destination: unknown): void;
  /** Plays a line of speech with its facial animation, and returns at once. The signal saydone follows. */
  say(animation: string): void;
  saydone(): void;
  /** Chooses the aiming animation of the upper body, and the pitches in degrees that it covers. */
  setactionanim(baseAnim: string, lowerLimit: number, upperLimit: number): void;
  setaimmotionanim(animCrouch: string, animStand: string): void;
  /** Chooses what the actor's weapon aims at, and perhaps makes that its enemy. */
  setaimtarget(target: unknown, makeEnemy: number): void;
  /** Plays an animation in one of the actor's slots, with a weight from 0 to 1. */
  setanim(animation: string, slot: number, weight: number, flagged: string): void;
  setanimlength(time: number): void;
  /** Chooses the animation that carries the actor along. It is meant for animation scripts. */
  setmotionanim(animation: string): void;
  setreloadcover(): void;
  setsay(animation: string): void;
  /** Chooses the animation of the upper body. It is meant for animation scripts. */
  setupperanim(animation: string): void;
  share_enemy(): void;
  share_grenade(): void;
  /** Sets how far the actor sees, in units. */
  sightCommand(maxSightRange: number): void;
  silentCommand(silent: number): void;
  sound_awarenessCommand(awarenessPercent: number): void;
  stopped(): void;
  /** Sets how often the actor fires at where a hidden enemy was, in per cent. */
  suppresschanceCommand(percent: number): void;
  /** Makes the actor's home follow an entity. */
  tether(anchor: ObjectRef | null): void;
  turndoneerrorCommand(error: number): void;
  /** Sets how fast the actor turns, in degrees a second. */
  turnspeedCommand(speed: number): void;
  /** Keeps the actor turned to an entity or a point; NULL ends that. */
  turnto(target: unknown): void;
  /** Gives the actor a mounted gun to man. */
  turretCommand(turret: unknown): void;
  /** Chooses how the actor fights, such as cover, turret or alarm. */
  type_attackCommand(behaviour: string): void;
  /** Chooses how the actor treats a player in disguise, such as salute, sentry or officer. */
  type_disguiseCommand(behaviour: string): void;
  /** Chooses how the actor reacts to a grenade. */
  type_grenadeCommand(behaviour: string): void;
  /** Chooses what the actor does when at peace, such as idle, patrol or runner. */
  type_idleCommand(behaviour: string): void;
  /** Makes the actor draw its weapon; 1 means the one in its other hand. */
  unholster(offHand?: number): void;
  /** Plays an animation on the upper body alone. */
  upperanim(animation: string): void;
  use(name: string, weaponHand: number): void;
  voicetypeCommand(): void;
  waittriggerCommand(enabled: boolean): void;
  /** Makes the actor walk to an entity or a point, and returns at once. The signal movedone follows. */
  walkto(destination: unknown): void;
  /** Gives a weapon by its model. */
  weaponCommand(weaponModelname: string): void;
  weapon_internal(weaponName: string): void;
  writestats(): void;
  calcgrenadetoss(targetPosition: Vector): string;
  calcgrenadetoss2(targetPosition: Vector, speed: number): string;
  canmoveto(position: Vector): boolean;
  canshoot(shootOrigin: Vector): boolean;
  canshootenemyfrom(shootOrigin: Vector): boolean;
  findenemy(): ObjectRef | null;
  getrunanim(): string;
  getwalkanim(): string;
  readytofire(): boolean;
}

export interface AmmoEntity extends Item {
  ammoentity_postspawn(): void;
}

/** Maps call it `animate`. */
export interface Animate extends Entity {
  _client_sound(): void;
  /** Plays an animation of the model, and returns at once. */
  anim(animation: string): void;
  pauseanims(pause: number): void;
  playerspawn(modelName: string, range?: number, vectorOffset?: Vector, fov?: number, speed?: number): void;
  setcontrollerangles(controller: number, angles: Vector): void;
  setsynctime(synctime: number): void;
  setyawfrombone(boneName: string): void;
  testmojo(modelName: string, vectorOffset: Vector): void;
  isloopinganim(animation: string): boolean;
}

export interface Armor extends Item {}

export interface AttractiveNode extends SimpleArchivedEntity {
  max_dist: number;
  priority: number;
  respawn_time: number;
  stay_time: number;
  team: string;
  setuse(use: boolean): void;
}

/** Maps call it `func_barrel`. Signals: death. */
export interface BarrelObject extends Entity {
  _barrel_setup(): void;
  _barrel_think(): void;
  barreltype(type: string): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
}

export interface Body extends Animate {}

export interface BotController extends Listener {}

export interface BotControllerManager extends Listener {}

export interface BotManager extends Listener {}

/** Maps call it `func_camera`. Signals: start, trigger. */
export interface Camera extends Entity {
  _setupcamera(): void;
  /** Turns the entity at once to a pitch, yaw and roll in degrees. */
  anglesCommand(angles: Vector): void;
  auto_active(activeState: boolean): void;
  auto_maxfov(maxFov: number): void;
  auto_radius(radius: number): void;
  auto_starttime(time: number): void;
  auto_state(state1: string, state2?: string, state3?: string, state4?: string, state5?: string, state6?: string): void;
  auto_stoptime(time: number): void;
  camera_think(): void;
  continue(): void;
  /** Jumps to the camera's new settings, without a glide. */
  cut(): void;
  doactivate(activatingEntity: ObjectRef | null): void;
  fadetime(fadeTime: number): void;
  follow(targetEnt: unknown, targetWatchEnt?: ObjectRef | null): void;
  follow_distance(distance: number): void;
  follow_yaw(yaw: number): void;
  follow_yaw_absolute(): void;
  follow_yaw_relative(): void;
  /** Zooms the camera until it takes in so many degrees, over so many seconds. */
  fov(fov: number, fadeTime?: number): void;
  /** Turns the camera to an entity. */
  lookat(target: unknown): void;
  moveto(destination: unknown): void;
  movetopos(position: Vector): void;
  nextcamera(nextCamera: string): void;
  nowatch(fadeTime?: number): void;
  orbit(targetEnt: ObjectRef | null, targetWatchEnt?: ObjectRef | null): void;
  orbit_height(height: number): void;
  /** Makes the thread wait until something else resumes it. */
  pause(): void;
  showquakes(showquakes: boolean): void;
  speed(speed: number): void;
  start(): void;
  stop(): void;
  turnto(angles: unknown): void;
  watch(watchEnt: unknown, fadeTime?: number): void;
  watchnode(fadeTime?: number): void;
  watchpath(fadeTime?: number): void;
  watchstring(text: string, fadeTime?: number): void;
}

export interface CameraManager extends Listener {
  _showing_path(): void;
  add(): void;
  /** Takes the object out of the game, once the running script lets the frame go on. */
  delete(): void;
  hide(): void;
  load(filename: string): void;
  loop(path?: ObjectRef | null): void;
  moveplayer(): void;
  new (): void;
  next(): void;
  nextpath(): void;
  nowatch(): void;
  play(path?: ObjectRef | null): void;
  prev(): void;
  prevpath(): void;
  renamepath(name: string): void;
  replace(): void;
  save(filename: string): void;
  savemap(filename: string): void;
  setfadetime(fadeTime: number): void;
  setfov(fov: string): void;
  setpath(path: ObjectRef | null): void;
  setspeed(speed: number): void;
  settarget(target: string): void;
  settargetname(targetname: string): void;
  show(path?: ObjectRef | null): void;
  stop(): void;
  updateinput(): void;
  watch(target: unknown): void;
}

export interface CarryableTurret extends InventoryItem {
  _internalenablepickup(): void;
  dropturret(): void;
  item_pickup(item: ObjectRef | null): void;
  placeturret(): void;
  turrettik(): void;
}

/** Maps call it `func_crate`. Signals: death. */
export interface CrateObject extends Entity {
  _crate_falling(): void;
  _crate_think(): void;
  _cratesetup(): void;
  _cratestartfalling(): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  debristype(type: number): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
}

export interface DM_Manager extends Listener {
  doroundtransition(): void;
  finishroundtransition(): void;
}

export interface DM_Team extends Listener {}

export interface DamageModel extends Animate {
  _setup(): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  killthread(thread: Callback): void;
  killtrace(offset: Vector, direction: Vector, radius: number, distance: number): void;
  orientedbbox(mins: Vector, maxs: Vector, yawoffset: number): void;
}

export interface Decal extends Entity {}

/** Maps call it `NormalDoor`. Signals: open, close. */
export interface Door extends ScriptSlave {
  readonly isOpen: boolean;
  alwaysaway(alwaysAway?: boolean): void;
  angleCommand(angle: number): void;
  /** Starts closing the door. */
  close(closer?: ObjectRef | null): void;
  dmg(damage: number): void;
  doactivate(activatingEntity: ObjectRef | null): void;
  doblocked(obstacle: ObjectRef | null): void;
  door_triggerfield(other: ObjectRef | null): void;
  doorclosed(): void;
  dooropened(): void;
  doortype(doorType: string): void;
  /** Acts as if an entity had pressed the use key on this one. */
  douse(activatingEntity?: ObjectRef | null): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  linkdoor(): void;
  /** Locks the door. */
  lock(): void;
  /** Starts opening the door, away from an entity. */
  open(opener?: ObjectRef | null): void;
  sound_close_end(soundClose: string): void;
  sound_close_start(soundClose: string): void;
  sound_locked(soundLocked: string): void;
  sound_message(soundMessage: string): void;
  sound_open_end(soundOpenEnd: string): void;
  sound_open_start(soundOpenStart: string): void;
  /** Sets the seconds that opening or closing takes. */
  time(seconds: number): void;
  toggledoor(other: ObjectRef | null): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
  trysolid(): void;
  trytoopen(other: ObjectRef | null): void;
  /** Unlocks the door. */
  unlock(): void;
  /** Sets the seconds for which the door stays open. It holds no thread up. */
  wait(seconds: number): void;
}

/** Maps call it `script_drivablevehicle`. */
export interface DrivableVehicle extends Vehicle {
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
}

export interface DrivableVehicleTandem extends DrivableVehicle {}

export interface DynItem extends Item {
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  kill(): void;
}

/** Maps call it `effectentity`. */
export interface EffectEntity extends Animate {}

/** Maps call it `func_emitter`. */
export interface Emitter extends Entity {
  emitter(name: string): void;
}

/** Signals: damage, spawn, sounddone. */
export interface Entity extends SimpleEntity {
  readonly avelocity: Vector;
  readonly brushmodel: string;
  readonly classname: string;
  readonly entnum: number;
  readonly getmaxs: Vector;
  readonly getmins: Vector;
  health: number;
  max_health: number;
  model: string;
  readonly normal_health: number;
  radnum: number;
  rotatedbbox: number;
  scale: number;
  velocity: Vector;
  readonly yaw: number;
  healthonly: number;
  _addtosoundmanager(): void;
  _fadeout(): void;
  _setmaxs(maxs: Vector): void;
  _setmins(mins: Vector): void;
  ai_event(type?: string, radius?: number): void;
  alpha(alpha: number): void;
  alwaysdraw(): void;
  /** Fixes the entity to a tag of another's model. */
  attach(parent: ObjectRef | null, tagName: string, useAngles?: number): void;
  attachedmodelanim(tagName: string, animation: string, crossblendTime: number, modelName: string): void;
  attachmodel(
    modelName: string,
    tagName: string,
    scale?: number,
    targetname?: string,
    detachAtDeath?: boolean,
    removetime?: number,
    fadeInTime?: number,
    fadeOutDelay?: number,
    fadeTime?: number,
    offset?: Vector,
  ): void;
  /** Makes the entity move and turn with another, from where it is now. */
  bind(parent: ObjectRef | null, bindChild?: boolean): void;
  censor(): void;
  classnameCommand(nameOfClass: string): void;
  claypidgeon(): void;
  /** Lets actors walk through the entity's space again. */
  connect_paths(): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  damage_type(meansOfDeath: string): void;
  deathsinkeachframe(): void;
  deathsinkstart(): void;
  /** Takes the object out of the game, once the running script lets the frame go on. */
  delete(): void;
  depthhack(enable: number): void;
  /** Undoes attach. */
  detach(): void;
  detachallchildren(): void;
  /** Keeps actors from planning paths through the entity's space. */
  disconnect_paths(): void;
  dm(command: string, argument1?: string, argument2?: string, argument3?: string): void;
  dmrealism(command: string, argument1?: string, argument2?: string, argument3?: string): void;
  /** Lowers the entity on to what is beneath it, by up to so many units. */
  droptofloor(maxRange?: number): void;
  duckableglue(parent: ObjectRef | null, glueAngles?: number): void;
  effects(
    change1?: string,
    change2?: string,
    change3?: string,
    change4?: string,
    change5?: string,
    change6?: string,
  ): void;
  explosionattack(explosionModel: string, tagName?: string): void;
  fade(fadeTime?: number, targetAlpha?: number): void;
  /** Raises the entity's opacity over so many seconds. */
  fadein(fadeTime?: number, targetAlpha?: number): void;
  /** Lowers the entity's opacity over so many seconds, and removes it if that reaches 0. */
  fadeout(fadeTime?: number, targetAlpha?: number): void;
  flags(
    change1?: string,
    change2?: string,
    change3?: string,
    change4?: string,
    change5?: string,
    change6?: string,
  ): void;
  /** Keeps the entity active even when no player could see it. */
  forceactivate(): void;
  ghost(): void;
  /** Keeps the entity at another's position, and facing as it does unless told otherwise. */
  glue(parent: ObjectRef | null, glueAngles?: number): void;
  gravity(gravityValue: number): void;
  /** Adds a part of the full health, from 0 to 1, up to the full amount. */
  heal(fraction: number): void;
  /** Sets both the entity's health and its full health. */
  healthCommand(health: number): void;
  healthonlyCommand(health: number): void;
  /** Makes the entity invisible. It still blocks. */
  hide(): void;
  hurt(damage: number, meansOfDeath?: string, direction?: Vector): void;
  immediateremove(): void;
  /** Makes the entity proof against kinds of damage, such as bullet or explosion. */
  immune(
    damageKind1: string,
    damageKind2?: string,
    damageKind3?: string,
    damageKind4?: string,
    damageKind5?: string,
    damageKind6?: string,
  ): void;
  jointeam(teamMember: ObjectRef | null): void;
  kill(): void;
  killattach(): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  killtarget(targetName: string): void;
  /** Makes the entity give off light. Red, green and blue are 0 to 1, and the radius is in units. */
  light(red: number, green: number, blue: number, radius: number): void;
  lightblue(red: number): void;
  lightgreen(red: number): void;
  lightoff(): void;
  lighton(): void;
  lightradius(red: number): void;
  lightred(red: number): void;
  lightstyle(lightStyleIndex: number): void;
  /** Plays a sound at the entity over and over, until stoploopsound. */
  loopsound(soundName?: string, volume?: number, minimumDistance?: string): void;
  mass(massAmount: number): void;
  max_healthCommand(health: number): void;
  /** Changes the entity's model. */
  modelCommand(modelName: ObjectRef | null): void;
  movementstealth(scale: number): void;
  neverdraw(): void;
  /** Makes the entity proof against all damage. */
  nodamage(): void;
  normal_damage(): void;
  normaldraw(): void;
  notarget(setNoTarget: boolean): void;
  /** Lets things pass through the entity. */
  notsolid(): void;
  /** Plays a sound at the entity by its alias, and returns at once. */
  playsound(soundName: string, channel?: number, volume?: number, minDistance?: string): void;
  pusher(inflictor: ObjectRef | null, attacker: ObjectRef | null, direction: Vector, force: number): void;
  quitteam(): void;
  realism(command: string, argument1?: string, argument2?: string, argument3?: string): void;
  /** Takes the object out of the game, once the running script lets the frame go on. */
  remove(): void;
  removeattachedmodel(tagName: string): void;
  removeimmune(
    damageKind1: string,
    damageKind2?: string,
    damageKind3?: string,
    damageKind4?: string,
    damageKind5?: string,
    damageKind6?: string,
  ): void;
  /** Switches ways of drawing the entity on with +name and off with -name, as in -shadow. */
  rendereffects(
    change1?: string,
    change2?: string,
    change3?: string,
    change4?: string,
    change5?: string,
    change6?: string,
  ): void;
  revive(health: number): void;
  safesolid(): void;
  saydone(): void;
  /** Sets the size of the entity's model, where 1 is as made. */
  scaleCommand(scale: number): void;
  scriptshader(command: string, firstArgument: number, secondArgument?: number): void;
  setcontrollerangles(controller: number, angles: Vector): void;
  setshaderdata(firstValue: number, secondValue: number): void;
  setshadertime(timeOffset?: number, randomTimeOffset?: number): void;
  /** Sets the corners of the entity's bounding box, in units from its origin. */
  setsize(mins: Vector, maxs: Vector): void;
  shader(command: string, firstArgument: number, secondArgument?: number): void;
  shootableonly(): void;
  /** Undoes hide. */
  show(): void;
  /** Makes the entity block things. */
  solid(): void;
  sp(command: string, argument1?: string, argument2?: string, argument3?: string): void;
  spawnflags(flags: number): void;
  sprealism(command: string, argument1?: string, argument2?: string, argument3?: string): void;
  stationary(): void;
  /** Ends what loopsound began. */
  stoploopsound(): void;
  /** Ends a sound that the entity is playing. */
  stopsound(channel?: number): void;
  surface(
    surface: string,
    change1?: string,
    change2?: string,
    change3?: string,
    change4?: string,
    change5?: string,
    change6?: string,
  ): void;
  svflags(
    change1?: string,
    change2?: string,
    change3?: string,
    change4?: string,
    change5?: string,
    change6?: string,
  ): void;
  /** Lets the entity be hurt. */
  takedamage(): void;
  teamCommand(moveTeam: string): void;
  toss(): void;
  touchtriggers(): void;
  /** Sets off an entity, or all that have a target name. */
  trigger(target: unknown): void;
  /** Undoes bind. */
  unbind(): void;
  /** Undoes glue. */
  unglue(): void;
  usebbox(): void;
  /** Hurts everything within the entity's bounds. */
  volumedamage(damage: number): void;
  /** Gives 1 if another entity is in plain view, within a field in degrees and a distance in units. */
  cansee(other: ObjectRef | null, degrees?: number, distance?: number): boolean;
  /** Gives 1 if another entity is in view as for cansee, where only the map itself can hide it. */
  canseenoents(other: ObjectRef | null, degrees?: number, distance?: number): boolean;
  getcontrollerangles(controller: number): Vector;
  getlocalyawfromvector(direction: Vector): number;
  /** Gives the way a tag of the model faces, as pitch, yaw and roll in degrees. */
  gettagangles(tagName: string): Vector;
  /** Gives where a tag of the model is in the world. */
  gettagposition(tagName: string): Vector;
  inpvs(other: ObjectRef | null): boolean;
  isinside(other: ObjectRef | null): boolean;
  /** Gives 1 if the bounding boxes of two entities overlap. */
  istouching(other: ObjectRef | null): boolean;
  /** Gives 1 if nothing blocks the line between two points. */
  sighttrace(start: Vector, end: Vector, passEntities?: number, mins?: Vector, maxs?: Vector): boolean;
  /** Gives the point at which a line first hits something, or else its end. */
  trace(start: Vector, end: Vector, passEntities?: number, mins?: Vector, maxs?: Vector): Vector;
}

/** Maps call it `func_explodeobject`. */
export interface ExplodeObject extends MultiExploder {
  amount(amountOfDebris: number): void;
  debrismodel(debrisModel: string): void;
  severity(severity: number): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `func_exploder`. */
export interface Exploder extends Trigger {
  dmg(damage: number): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `func_explodingwall`. */
export interface ExplodingWall extends Trigger {
  anglespeed(speed: number): void;
  base_velocity(velocity: Vector): void;
  checkonground(): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  dmg(damage: number): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  explosions(explosions: number): void;
  land_angles(angles: Vector): void;
  land_radius(radius: number): void;
  random_velocity(velocity: Vector): void;
  setup(): void;
  stoprotating(): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

export interface Explosion extends Projectile {
  constantdamage(): void;
  damageagain(): void;
  damageeveryframe(): void;
  explosioneffect(explosiontype: string): void;
  flash(seconds: number, red: number, green: number, blue: number, radius: number): void;
  radius(projectileRadius: number): void;
  /** Hurts all within so many units of a point, less with distance unless the damage is constant. */
  radiusdamage(radiusDamage: number): void;
}

export interface FSFile extends Listener {
  close(closer?: ObjectRef | null): void;
  flush(): void;
  seek(offset: number, origin: number): void;
  write(buffer: string, length: number): void;
  read(length: number): string;
  tell(): number;
}

/** Maps call it `func_fallingrock`. */
export interface FallingRock extends Entity {
  bounce(): void;
  dmg(damage: number): void;
  doactivate(activatingEntity: ObjectRef | null): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  noise(sound: string): void;
  rotate(): void;
  speed(speed: number): void;
  start(): void;
  wait(seconds: number): void;
}

/** Maps call it `func_fencepost`. */
export interface FencePost extends Entity {
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
}

export interface FixedTurret extends VehicleTank {}

/** Maps call it `func_fulcrum`. */
export interface Fulcrum extends ScriptSlave {
  _adjust_fulcrum(): void;
  _setup(): void;
  dampening(dampening: number): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  limit(limit: number): void;
  movesound(sinkSound: string): void;
  reset(): void;
  resetspeed(resetspeed: number): void;
  /** Sets the speed of later moves in units a second, in place of their time. */
  speed(speed: number): void;
}

/** Maps call it `func_beam`. */
export interface FuncBeam extends Omit<ScriptSlave, "shader"> {
  activate(): void;
  angleCommand(angle: number): void;
  /** Turns the entity at once to a pitch, yaw and roll in degrees. */
  anglesCommand(angles: Vector): void;
  color(beamColor: Vector): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  deactivate(): void;
  delay(delay: number): void;
  doactivate(activatingEntity: ObjectRef | null): void;
  endalpha(alpha: number): void;
  endpoint(beamEndPoint: Vector): void;
  findendpoint(): void;
  ignorewalls(enabled?: boolean): void;
  life(beamLife: number): void;
  maxoffset(maxOffset: number): void;
  minoffset(minOffset: number): void;
  /** Changes the entity's model. */
  modelCommand(modelName: ObjectRef | null): void;
  numsegments(numsegments: number): void;
  numspherebeams(count: number): void;
  overlap(beamOverlap: number): void;
  persist(enabled: boolean): void;
  radius(radius: number): void;
  shader(command: string): void;
  shoot(): void;
  shootradius(radius: number): void;
  tileshader(beamShader: string): void;
  toggledelay(random?: string, time?: number): void;
  updateendpoint(): void;
  updateorigin(): void;
}

/** Maps call it `func_ladder`. */
export interface FuncLadder extends Entity {
  _ladder_setup(): void;
  angleCommand(angle: number): void;
}

/** Maps call it `func_remove`. */
export interface FuncRemove extends Entity {}

export interface Game extends Listener {
  readonly detail: string;
  readonly skill: number;
}

/** Maps call it `gib`. */
export interface Gib extends Mover {
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  stopped(): void;
  throwgib(subject: ObjectRef | null, velocity: number, scale: number): void;
}

export interface GravPath extends Listener {}

/** Maps call it `info_grav_pathnode`. */
export interface GravPathNode extends Entity {
  activate(): void;
  deactivate(): void;
  gravpath_create(): void;
  maxspeed(maxSpeed: number): void;
  radius(radius: number): void;
  speed(speed: number): void;
}

/** Maps call it `info_grenadehint`. */
export interface GrenadeHint extends SimpleEntity {}

/** Maps call it `health_020`. */
export interface Health extends Item {
  health_postspawn(): void;
  item_pickup(item: ObjectRef | null): void;
}

/** Maps call it `helmetobject`. */
export interface HelmetObject extends Entity {}

/** Maps call it `func_horizontalpipe`. */
export interface HorizontalPipe extends Entity {
  angleCommand(angle: number): void;
}

export interface Hud extends Listener {
  alignx: string;
  aligny: string;
  alpha: number;
  color: Vector;
  font: string;
  x: number;
  y: number;
  fadeovertime(time: number): void;
  moveovertime(time: number): void;
  refresh(): void;
  resetdimension(): void;
  scaleovertime(time: number, width: number, height: number): void;
  setdimension(vectorOrOffset: Vector, alwaysShow: boolean, depth: boolean, subject?: ObjectRef | null): void;
  setplayer(subject: ObjectRef | null, clears?: boolean): void;
  setshader(shader: string, width: number, height: number): void;
  settext(text: string): void;
  settimer(time: number, fadeAtTime?: number): void;
  settimerup(time: number, fadeAtTime?: number): void;
  setvirtualsize(scaled: boolean): void;
  getheight(): number;
  gettime(): unknown;
  getwidth(): number;
}

/** Maps call it `info_landmark`. */
export interface InfoLandmark extends Listener {
  landmark_name: string;
  origin: Vector;
  landmark_nameCommand(name: string): void;
  originCommand(origin: Vector): void;
}

/** Maps call it `info_notnull`. */
export interface InfoNotNull extends Entity {}

/** Maps call it `info_null`. */
export interface InfoNull extends Listener {}

/** Maps call it `interactobject`. */
export interface InteractObject extends Animate {
  _setup(): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  hiteffect(): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  killedeffect(): void;
}

export interface InventoryItem extends Weapon {
  activateitem(mode?: string): void;
  activatepapers(): void;
}

/** Signals: pickup. */
export interface Item extends Trigger {
  amount(amount: number): void;
  angleCommand(angle: number): void;
  dialogneeded(dialogNeeded: string): void;
  dmamount(amount: number): void;
  dmmaxamount(maxAmount: number): void;
  /** Acts as if an entity had pressed the use key on this one. */
  douse(activatingEntity?: ObjectRef | null): void;
  item_droptofloor(): void;
  item_pickup(item: ObjectRef | null): void;
  maxamount(maxAmount: number): void;
  name(itemName: string): void;
  no_remove(): void;
  pickup_done(): void;
  pickupsound(name: string): void;
  respawn(): void;
  respawn_done(): void;
  respawnsound(): void;
  set_respawn(respawn: number): void;
  set_respawn_time(respawnTime: number): void;
  stopped(): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `lodmaster`. */
export interface LODMaster extends Listener {
  lod_angles(pitch: number, yaw: number, roll: number): void;
  lod_discard(): void;
  lod_roll(roll: number): void;
  lod_spawn(model: string): void;
  lod_yaw(yaw: number): void;
}

/** Maps call it `lodslave`. */
export interface LODSlave extends Animate {
  lod_discard(): void;
  lod_model(): void;
  lod_think(): void;
}

/** Signals: prespawn, spawn, playerspawn, skip, postthink, roundstart, allieswin, axiswin, draw. */
export interface Level extends Listener {
  alarm: number;
  bombs_planted: number;
  clockside: string;
  dmrespawning: number;
  dmroundlimit: number;
  force_team_objective: number;
  readonly found_secrets: number;
  loop_protection: number;
  readonly objectivebased: boolean;
  papers: number;
  planting_team: string;
  rain_density: string;
  rain_length: string;
  rain_min_dist: string;
  rain_numshaders: string;
  rain_shader: string;
  rain_slant: string;
  rain_speed: unknown;
  rain_speed_vary: string;
  rain_width: string;
  readonly roundbased: boolean;
  readonly roundstarted: boolean;
  targets_destroyed: number;
  targets_to_destroy: number;
  readonly time: number;
  readonly total_secrets: number;
  nodrophealth: number;
  nodropweapons: number;
  badplace(name: string, origin: Vector, radius: number, team?: string, duration?: number): void;
  bombs_plantedCommand(count: number): void;
  clocksideCommand(axisAlliesDrawKills: string): void;
  dmrespawningCommand(allowRespawn: number): void;
  dmroundlimitCommand(roundlimit: number): void;
  /** Sets whether the round goes on after its time limit. */
  ignoreclock(ignored: number): void;
  planting_teamCommand(axisAlliesDrawKills: string): void;
  prespawnsentient(): void;
  removebadplace(name: string): void;
  targets_destroyedCommand(count: number): void;
  targets_to_destroyCommand(count: number): void;
}

/** Maps call it `light`. */
export interface Light extends Entity {}

export interface Listener {
  readonly classname: string;
  readonly owner: ObjectRef | null;
}

/** Maps call it `misc_model`. */
export interface MiscModel extends Entity {}

/** Maps call it `func_monkeybars`. */
export interface MonkeyBars extends Entity {
  angleCommand(angle: number): void;
}

/** Maps call it `mover`. */
export interface Mover extends Trigger {
  movedone(finishedEntity: ObjectRef | null): void;
}

/** Maps call it `func_multi_exploder`. */
export interface MultiExploder extends Trigger {
  dmg(damage: number): void;
  duration(duration: number): void;
  random(randomness: number): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
  /** Sets the seconds that must pass before the trigger can go off again. It holds no thread up. */
  wait(seconds: number): void;
}

export interface NavMaster extends Listener {
  nav_build(): void;
  nav_create(type?: string): void;
  nav_node_remove(): void;
  nav_node_set_target(target?: string): void;
  nav_node_set_targetname(targetname?: string): void;
  nav_node_set_type(nodeType1: string, nodeType2?: string, nodeType3?: string): void;
}

export interface NavigationPoint extends SimpleEntity {}

export interface OSFile extends Listener {}

export interface Object extends Animate {}

/** Maps call it `func_objective`. */
export interface Objective extends Entity {
  complete(): void;
  doactivate(activatingEntity: ObjectRef | null): void;
  objectivenbr(index: number): void;
  /** Makes this the objective that the compass points at. */
  setcurrent(): void;
  text(text: string): void;
  /** Hides the objective. */
  turnoff(): void;
  /** Shows the objective. */
  turnon(): void;
}

export interface Parm extends Listener {
  readonly motionfail: boolean;
  readonly movedone: boolean;
  readonly movefail: boolean;
  readonly other: ObjectRef | null;
  readonly owner: ObjectRef | null;
  readonly previousthread: ObjectRef | null;
  readonly sayfail: boolean;
  readonly upperfail: boolean;
}

/** Maps call it `info_pathnode`. */
export interface PathNode extends SimpleEntity {
  /** Takes the object out of the game, once the running script lets the frame go on. */
  delete(): void;
  immediateremove(): void;
  low_wall_arc(arcHalfAngle: number): void;
  spawnflags(nodeFlags: number): void;
  istouching(other: ObjectRef | null): boolean;
}

/** Maps call it `player`. */
export interface Player extends Omit<Sentient, "notarget" | "give"> {
  readonly adminrights: number;
  readonly damage_multiplier: number;
  readonly dmteam: string;
  readonly fireheld: boolean;
  readonly getcurrentdmweapontype: string;
  has_disguise: number;
  injail: number;
  inventory: unknown;
  readonly is_disguised: boolean;
  readonly isEscaping: boolean;
  readonly isSpectator: boolean;
  killhandler: unknown;
  readonly leanleftheld: boolean;
  readonly leanrightheld: boolean;
  moveSpeedScale: number;
  readonly nationalityprefix: string;
  readonly netname: string;
  readonly primaryfireheld: boolean;
  readonly ready: boolean;
  readonly runheld: boolean;
  readonly secfireheld: boolean;
  readonly secondaryfireheld: boolean;
  statefile: string;
  readonly turret: unknown;
  readonly useheld: boolean;
  readonly userinfo: string;
  readonly vehicle: ObjectRef | null;
  viewangles: Vector;
  _enterintermission(): void;
  actor(
    classOrModel: string,
    key1?: string,
    value1?: string,
    key2?: string,
    value2?: string,
    key3?: string,
    value3?: string,
    key4?: string,
    value4?: string,
  ): void;
  actorinfo(actorNumber: number): void;
  adddeaths(deaths: number): void;
  /** Adds to the player's count of kills. */
  addkills(kills: number): void;
  animloop_legs(): void;
  animloop_pain(): void;
  animloop_torso(): void;
  armwithweapons(): void;
  attachtoladder(): void;
  auto_join_team(): void;
  bindweap(weapon: ObjectRef | null, hand: number): void;
  callvote(subject: string, choice: string): void;
  coord(): void;
  correctweaponattachments(): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  damage_multiplierCommand(damageMultiplier: number): void;
  dead(): void;
  deadbody(): void;
  dive(height: number, airborneDuration?: number): void;
  dmdeathdrop(): void;
  dmmessage(mode: number, stuffstrings: string): void;
  dog(godMode?: number): void;
  endlevel(): void;
  ensureforwardoffladder(): void;
  ensureoverladder(): void;
  enter(vehicle: ObjectRef | null, driverAnim?: string): void;
  exit(vehicle: ObjectRef | null): void;
  face(angles: Vector): void;
  finishuseanim(): void;
  finishuseobject(): void;
  forcelegsstate(legsstate: string): void;
  forcetorsostate(torsostate: string): void;
  /** Sets the player's field of view, in degrees. */
  fov(fov?: number): void;
  freezecontrols(freezeState: boolean): void;
  fullheal(): void;
  gameversion(): void;
  give(name: string, amount?: number): void;
  giveweapon(weaponName: string): void;
  gotkill(
    victim: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    meansOfDeath: MeansOfDeath,
    gib: boolean,
  ): void;
  gvo(): void;
  hideent(subject: ObjectRef | null): void;
  /** Makes the player put the weapon away, or draw it again. */
  holster(): void;
  invnext(): void;
  invprev(): void;
  /** Shows this player a line. */
  iprint(text: string, bold?: number): void;
  jailassistescape(): void;
  jailescape(): void;
  jailescapestop(): void;
  join_team(team: string): void;
  jump(height: number): void;
  jumpxy(forwardmove: number, sidemove: number, speed: number): void;
  kill(): void;
  killaxis(radius: number): void;
  killclass(classname: string, exceptEntityNumber?: number, includeSubclasses?: boolean): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  killent(entityNumber: number): void;
  leave_team(): void;
  listinventory(): void;
  logstats(state: boolean): void;
  modheight(height: string): void;
  modheightfloat(height: number, maxZ: number): void;
  moveposflags(position: string, movement?: string): void;
  nextpaintime(seconds: number): void;
  noclip(): void;
  notarget(): void;
  notready(): void;
  objective(numCompleted: number, outOf: number): void;
  pain(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  perferredweapon(weaponName: string): void;
  /** Holds the player still, free of gravity. */
  physics_off(): void;
  /** Lets the player move again. */
  physics_on(): void;
  pickweapon(): void;
  playlocalsound(soundName: string, loop?: boolean, time?: number): void;
  poweruptimer(poweruptimer: number, poweruptype: number): void;
  primarydmweapon(weaponType: string): void;
  readyCommand(): void;
  reload(): void;
  removeclass(classname: string, exceptEntityNumber?: number, includeSubclasses?: boolean): void;
  removeent(entityNumber: number): void;
  resethaveitem(weaponName: string): void;
  resetstate(): void;
  respawn(): void;
  safeholster(putaway: boolean): void;
  safezoom(zoomin: boolean): void;
  score(): void;
  setanimspeed(speed: number): void;
  setspeed(speed: number, index?: number): void;
  setteam(teamName: string): void;
  /** Undoes hide. */
  show(): void;
  showent(subject: ObjectRef | null): void;
  skipcinematic(): void;
  /** Makes an entity of a class or from a model, sets each key to the value after it, and gives the entity. */
  spawn(
    classOrModel: string,
    key1?: string,
    value1?: string,
    key2?: string,
    value2?: string,
    key3?: string,
    value3?: string,
    key4?: string,
    value4?: string,
  ): void;
  spectator(): void;
  startuseobject(): void;
  state(): void;
  stats(): void;
  stoplocalsound(soundName: string, time?: number): void;
  /** Shows the player a countdown of so many seconds; 0 removes it. */
  stopwatch(seconds: number): void;
  stopwatchingactor(actorToStopWatching: ObjectRef | null): void;
  /** Runs a console command on the player's machine. */
  stufftext(command: string): void;
  takepain(enabled: boolean): void;
  tele(location: unknown): void;
  testplayeranim(weight: number, animation?: string): void;
  testthread(scriptfile: string, label?: string): void;
  turn(yawangle: number): void;
  turnlegs(yawangle: number): void;
  turnupdate(yaw: number, timeleft: number): void;
  turretenter(turret: ObjectRef | null, driverAnim?: string): void;
  turretexit(turret: ObjectRef | null): void;
  tweakladderpos(): void;
  unattachfromladder(): void;
  updatepoweruptime(): void;
  userinfoCommand(): void;
  usestuff(): void;
  viewmodelanim(name: string, forceRestart?: number): void;
  voicetype(voiceName: string): void;
  vote(choice: string): void;
  waitforstate(stateToWaitFor: string): void;
  watchactor(actorToWatch: ObjectRef | null): void;
  weapdrop(): void;
  weapnext(): void;
  weapprev(): void;
  whatis(entityNumber: number): void;
  wuss(): void;
  zoomoff(): void;
  getconnstate(): number;
  getdeaths(): number;
  getkills(): number;
  getlegsstate(): string;
  getmovement(): string;
  getposition(): string;
  gettorsostate(): string;
  isadmin(): boolean;
}

/** Maps call it `info_player_allied`. */
export interface PlayerAlliedDeathmatchStart extends PlayerDeathmatchStart {}

/** Maps call it `info_player_axis`. */
export interface PlayerAxisDeathmatchStart extends PlayerDeathmatchStart {}

/** Maps call it `info_player_deathmatch`. */
export interface PlayerDeathmatchStart extends PlayerStart {}

/** Maps call it `info_player_intermission`. */
export interface PlayerIntermission extends Camera {}

/** Maps call it `info_player_start`. */
export interface PlayerStart extends SimpleArchivedEntity {
  angleCommand(angle: number): void;
  deletespawn(): void;
  /** Keeps players from appearing at this start point. */
  disablespawn(): void;
  /** Lets players appear at this start point. */
  enablespawn(): void;
  keepspawn(): void;
}

export interface PortableTurret extends TurretGun {
  clipsize(ammoClipSize: number): void;
  item_droptofloor(): void;
}

/** Maps call it `portal_camera`. */
export interface PortalCamera extends Entity {
  roll(roll: number): void;
}

/** Maps call it `portal_surface`. */
export interface PortalSurface extends Entity {
  locatecamera(): void;
}

export interface Projectile extends Animate {
  _smashthroughglass(): void;
  addownervelocity(enabled: boolean): void;
  addvelocity(velocityX: number, velocityY: number, velocityZ: number): void;
  arctotarget(): void;
  avelocityCommand(
    yawSpread?: string,
    yaw?: number,
    pitchSpread?: string,
    pitch?: number,
    rollSpread?: string,
    roll?: number,
  ): void;
  beam(
    command: string,
    argument1?: string,
    argument2?: string,
    argument3?: string,
    argument4?: string,
    argument5?: string,
    argument6?: string,
  ): void;
  becomebomb(model?: string): void;
  bouncesound(): void;
  bouncesound_hard(): void;
  bouncesound_metal(): void;
  bouncesound_water(): void;
  bouncetouch(): void;
  canhitowner(): void;
  chargelife(): void;
  chargespeed(): void;
  clearowner(): void;
  dieinwater(): void;
  dlight(red: number, green: number, blue: number, intensity: number): void;
  dmlife(projectileLife: number): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  drunk(amount: number, rate: number): void;
  explode(): void;
  explodeontouch(): void;
  explosionmodel(modelName: string): void;
  fuse(fuse: number): void;
  heatseek(): void;
  hitdamage(projectileHitDamage: number): void;
  impactmarkorientation(degrees: number): void;
  impactmarkradius(radius: number): void;
  impactmarkshader(shader: string): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  knockback(projectileKnockback: number): void;
  life(projectileLife: number): void;
  meansofdeath(meansOfDeath: string): void;
  minlife(minProjectileLife: number): void;
  minspeed(minSpeed: number): void;
  notouchdamage(): void;
  prethink(): void;
  removewhenstopped(): void;
  smashthroughglass(speed: number): void;
  speed(projectileSpeed: number): void;
  stopped(): void;
  updatebeam(): void;
}

export interface ProjectileGenerator extends Omit<Animate, "modelCommand"> {
  accuracy(percent: number): void;
  begincycle(): void;
  cycles(cycles: number): void;
  doactivate(activatingEntity: ObjectRef | null): void;
  endcycle(): void;
  fireonstartup(): void;
  id(id: number): void;
  initialize(): void;
  launchsound(sound: string): void;
  maxdelay(maxDelay: number): void;
  maxduration(maxDuration: number): void;
  maxnumshots(maxNumShots: number): void;
  mindelay(minDelay: number): void;
  minduration(minDuration: number): void;
  minnumshots(minNumShots: number): void;
  /** Changes the entity's model. */
  modelCommand(model: string): void;
  /** Names the entities that this one sets off or leads to. */
  targetCommand(targetnameToTarget: string): void;
  tickcycle(): void;
  /** Stops the rounds of firing. */
  turnoff(): void;
  /** Starts the rounds of firing. */
  turnon(): void;
  gettargetentity(): ObjectRef | null;
  isturnedon(): boolean;
}

export interface ProjectileGenerator_Gun extends ProjectileGenerator {
  bulletcount(bulletCount: number): void;
  /** Sets the damage of each bullet. */
  bulletdamage(bulletDamage: number): void;
  bulletknockback(bulletKnockback: number): void;
  bulletlarge(bulletType: number): void;
  bulletrange(bulletRange: number): void;
  bulletspread(
    bulletSpreadX: number,
    bulletSpreadY: number,
    bulletSpreadXmax?: number,
    bulletSpreadYmax?: number,
  ): void;
  fakebullets(useFakeBullets: boolean): void;
  /** Sets the seconds between shots. */
  firedelay(fireDelay: number): void;
  id(id: number): void;
  meansofdeath(meansOfDeath: string): void;
  throughmetal(distance: number): void;
  throughwood(distance: number): void;
  /** Makes one bullet in so many leave a visible streak. */
  tracerfrequency(bulletsPerTracer: number): void;
  tracerspeed(speed: number): void;
}

export interface ProjectileGenerator_Heavy extends ProjectileGenerator {
  projectile(model: string): void;
}

export interface ProjectileGenerator_Projectile extends ProjectileGenerator {
  arc(arc: number): void;
  isdonut(isdonut: number): void;
  maxdonut(maxdonut: number): void;
  mindonut(mindonut: number): void;
  playpreimpact(): void;
  preimpactsound(sound: string): void;
  preimpactsoundprob(probability: number): void;
  preimpactsoundtime(delay: number): void;
  projectile(model: string): void;
}

/** Maps call it `ProjectileGenerator_Target`. */
export interface ProjectileTarget extends Entity {
  id(id: number): void;
}

/** Maps call it `plant_puffdaddy`. */
export interface PuffDaddy extends Animate {
  dotouch(touchingEntity: ObjectRef | null): void;
  idle(): void;
}

/** Maps call it `func_pushobject`. */
export interface PushObject extends Entity {
  dmg(damage: number): void;
  doblocked(obstacle: ObjectRef | null): void;
  pushsound(sound: string): void;
  start(): void;
}

/** Maps call it `func_rain`. */
export interface Rain extends Entity {}

/** Maps call it `func_randomspawn`. */
export interface RandomSpawn extends Spawn {
  _randomspawn_think(): void;
  doactivate(activatingEntity: ObjectRef | null): void;
  max_time(maxTime: number): void;
  min_time(minTime: number): void;
}

/** Maps call it `sound_randomspeaker`. */
export interface RandomSpeaker extends TriggerSpeaker {
  chance(chance: number): void;
  maxdelay(maxDelay: number): void;
  mindelay(minDelay: number): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `func_respawn`. */
export interface ReSpawn extends Spawn {}

/** Maps call it `func_rotatingdoor`. */
export interface RotatingDoor extends Door {
  doclose(): void;
  doopen(other: ObjectRef | null): void;
  openangle(openAngle: number): void;
}

/** Maps call it `func_runthrough`. */
export interface RunThrough extends Entity {
  chance(chance: number): void;
  delay(delay: number): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  lip(lip: number): void;
  offset(spawnOffset: Vector): void;
  spawnmodel(modelToSpawn: string): void;
  speed(speed: number): void;
}

/** Maps call it `script_aimedstrafinggunfire`. */
export interface ScriptAimedStrafingGunfire extends ScriptSimpleStrafingGunfire {
  aimtarget(target: ObjectRef | null): void;
  fire(): void;
}

export interface ScriptClass extends Listener {}

/** Maps call it `script_door`. */
export interface ScriptDoor extends Door {
  readonly movedir: Vector;
  readonly opendot: number;
  readonly startangles: unknown;
  readonly startorigin: Vector;
  angleCommand(angle: number): void;
  doclose(): void;
  doinit(): void;
  doopen(other: ObjectRef | null): void;
}

export interface ScriptMaster extends Listener {
  /** Gives a sound file a name that scripts play it by, with options for its volume, pitch and reach. */
  alias(alias: string, file: string, option1?: string, option2?: string, option3?: string, option4?: string): void;
  /** Gives a sound file a name that scripts play it by, and loads it now. */
  aliascache(alias: string, file: string, option1?: string, option2?: string, option3?: string, option4?: string): void;
  /** Loads a model or a sound now, so that using it later causes no stutter. */
  cache(resourceName: string): void;
}

/** Maps call it `script_model`. */
export interface ScriptModel extends ScriptSlave {
  angleCommand(angle: number): void;
  /** Plays an animation of the model, and returns at once. */
  anim(animation: string): void;
  animdone(): void;
  /** Changes the entity's model. */
  modelCommand(modelName: ObjectRef | null): void;
  /** Plays an animation, and moves the entity as the animation does. */
  moveanim(animation: string): void;
  moving_from_anim(): void;
}

/** Maps call it `script_model_realdamage`. */
export interface ScriptModelRealDamage extends ScriptModel {
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
}

/** Maps call it `script_origin`. */
export interface ScriptOrigin extends ScriptSlave {
  readonly angle: number;
  angleCommand(angle: number): void;
  /** Changes the entity's model. */
  modelCommand(modelName: ObjectRef | null): void;
}

/** Maps call it `script_simplestrafinggunfire`. */
export interface ScriptSimpleStrafingGunfire extends ScriptSlave {
  bulletcount(bulletCount: number): void;
  /** Sets the damage of each bullet. */
  bulletdamage(bulletDamage: number): void;
  bulletknockback(bulletKnockback: number): void;
  bulletrange(bulletRange: number): void;
  bulletspread(
    bulletSpreadX: number,
    bulletSpreadY: number,
    bulletSpreadXmax?: number,
    bulletSpreadYmax?: number,
  ): void;
  fire(): void;
  /** Sets the seconds between shots. */
  firedelay(fireDelay: number): void;
  off(): void;
  on(): void;
  projectile(model: string): void;
  throughmetal(distance: number): void;
  throughwood(distance: number): void;
  tracerfreq(bulletsPerTracer: number): void;
}

/** Maps call it `script_skyorigin`. */
export interface ScriptSkyOrigin extends ScriptSlave {}

/** Maps call it `script_object`. Signals: touch, block, trigger, use, damage, animdone. */
export interface ScriptSlave extends Mover {
  angleCommand(angle: number): void;
  /** Turns the entity at once to a pitch, yaw and roll in degrees. */
  anglesCommand(angles: Vector): void;
  /** Makes the entity move and turn with another, from where it is now. */
  bind(parent: ObjectRef | null, bindChild?: boolean): void;
  closeportal(): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  dmg(damage: number): void;
  doactivate(activatingEntity: ObjectRef | null): void;
  doblocked(obstacle: ObjectRef | null): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  /** Acts as if an entity had pressed the use key on this one. */
  douse(activatingEntity?: ObjectRef | null): void;
  endpath(): void;
  explode(damage: number): void;
  /** Starts the entity flying along a chain of nodes, at a speed in units a second. */
  flypath(path: unknown, speed?: number, acceleration?: number, lookAhead?: number): void;
  /** Makes the next move follow a spline path. */
  followpath(
    path: unknown,
    option1?: string,
    option2?: string,
    option3?: string,
    option4?: string,
    option5?: string,
    option6?: string,
  ): void;
  jumpto(vectorOrEntity: string): void;
  /** Changes the entity's model. */
  modelCommand(modelName: ObjectRef | null): void;
  modifyflypath(array?: number, speed?: number, acceleration?: number, lookAhead?: number): void;
  /** Starts the moves and turns that have been ordered, and returns at once. */
  move(): void;
  movebackward(distance: number): void;
  /** Orders a move of so many units down. Nothing happens until move or waitmove. */
  movedown(distance: number): void;
  /** Orders a move of so many units along +x. Nothing happens until move or waitmove. */
  moveeast(distance: number): void;
  moveforward(distance: number): void;
  moveleft(distance: number): void;
  /** Orders a move of so many units along +y. Nothing happens until move or waitmove. */
  movenorth(distance: number): void;
  moveoffset(distance: Vector): void;
  moveright(distance: number): void;
  /** Orders a move of so many units along -y. Nothing happens until move or waitmove. */
  movesouth(distance: number): void;
  /** Orders a move to a point, or to where an entity is. Nothing happens until move or waitmove. */
  moveto(destination: unknown): void;
  /** Orders a move of so many units up. Nothing happens until move or waitmove. */
  moveup(distance: number): void;
  /** Orders a move of so many units along -x. Nothing happens until move or waitmove. */
  movewest(distance: number): void;
  next(): void;
  normalangles(useNormalAngles: boolean): void;
  notshootable(): void;
  openportal(): void;
  path_relativeyaw(relativeYaw: number): void;
  /** Stops the entity from falling and bouncing. */
  physics_off(): void;
  /** Lets the entity fall and bounce. */
  physics_on(noCollideEntity?: number): void;
  physics_velocity(impulseVector: Vector): void;
  rotateaxis(axis: number, angularVelocity: number): void;
  rotateaxisdown(axis: number, angle: number): void;
  rotateaxisdownto(axis: number, angle: number): void;
  rotateaxisup(axis: number, angle: number): void;
  rotateaxisupto(axis: number, angle: number): void;
  rotatedownto(direction: Vector): void;
  rotateto(direction: Vector): void;
  rotateupto(direction: Vector): void;
  /** Sets the entity's pitch spinning, in degrees a second. */
  rotatex(degreesPerSecond: number): void;
  rotatexdown(angle: number): void;
  /** Orders a turn that lowers the pitch to so many degrees. */
  rotatexdownto(angle: number): void;
  rotatexup(angle: number): void;
  rotatexupto(angle: number): void;
  /** Sets the entity's yaw spinning, in degrees a second. */
  rotatey(degreesPerSecond: number): void;
  /** Orders a turn that takes so many degrees from the yaw. */
  rotateydown(angle: number): void;
  rotateydownto(angle: number): void;
  /** Orders a turn that adds so many degrees to the yaw. */
  rotateyup(angle: number): void;
  rotateyupto(angle: number): void;
  /** Sets the entity's roll spinning, in degrees a second. */
  rotatez(degreesPerSecond: number): void;
  /** Orders a turn that takes so many degrees from the roll. */
  rotatezdown(angle: number): void;
  rotatezdownto(angle: number): void;
  rotatezup(angle: number): void;
  rotatezupto(angle: number): void;
  scriptslave_followingpath(): void;
  scriptslave_movedone(): void;
  setdamage(damage: number): void;
  setmeansofdeath(meansOfDeath: string): void;
  /** Sets the speed of later moves in units a second, in place of their time. */
  speed(speed: number): void;
  /** Halts the entity where it is. */
  stop(): void;
  threadmove(label: string): void;
  /** Sets the seconds that later moves take, in place of their speed. */
  time(seconds: number): void;
  /** Sets off an entity, or all that have a target name. */
  trigger(target: unknown): void;
  /** Undoes bind. */
  unbind(): void;
  /** Starts the moves and turns that have been ordered, and waits until they are done. */
  waitmove(): Task;
}

/** The commands that need no receiver. A host implements these itself. */
export interface ScriptThread extends Listener {
  readonly self: ObjectRef | null;
  _cancelwaiting(): void;
  addobjective(objectiveNumber: number, status: number, text: string, location: Vector): void;
  setcvar_ex(cvar: string, value: string, options?: string, flags?: number): void;
  teamswitchdelay(delay: number): void;
  /** Gives a sound file a name that scripts play it by, and loads it now. */
  aliascache(
    alias: string,
    file: string,
    option1?: string,
    option2?: string,
    option3?: string,
    option4?: string,
    option5?: string,
    option6?: string,
  ): void;
  all_ai_off(): void;
  all_ai_on(): void;
  assert(condition: number): void;
  bsptransition(nextMap: string, skipFade?: boolean): void;
  /** Loads a model or a sound now, so that using it later causes no stutter. */
  cache(resourceName: string): void;
  cam(
    command: string,
    argument1?: string,
    argument2?: string,
    argument3?: string,
    argument4?: string,
    argument5?: string,
    argument6?: string,
  ): void;
  canswitchteams(allowTeamChange: boolean, allowSpectator?: boolean): void;
  centerprint(text: string): void;
  cinematic(): void;
  clear_objective_pos(): void;
  clearfade(): void;
  clearletterbox(time: number): void;
  conprintf(text: string): void;
  /** Shows the view from a camera, changing over in so many seconds. */
  cuecamera(camera: ObjectRef | null, seconds?: number): void;
  /** Gives the view back to the player. */
  cueplayer(switchTime?: number): void;
  debug_int3(): void;
  debugline(start: Vector, end: Vector, red?: number, green?: number, blue?: number, alpha?: number): void;
  /** Writes a line to the console, if the console variable developer is set. */
  dprintln(text: string): void;
  /** Shows the players' status display, or hides it for 0. */
  drawhud(shown: number): void;
  earthquake(duration: number, magnitude: number, noRampup: number, noRampdown: number): void;
  earthquake2(
    duration: number,
    magnitude: number,
    noRampup: boolean,
    noRampdown: boolean,
    location?: Vector,
    radius?: number,
  ): void;
  /** Raises a script error with a message. */
  error(): void;
  event_subscribe(eventname: string, script: string): void;
  event_unsubscribe(eventname: string, script: string): void;
  /** Clears the screen from a colour over so many seconds. Red, green, blue and opacity are 0 to 1. */
  fadein(time: number, red: number, green: number, blue: number, alpha: number, mode?: number): void;
  /** Covers the screen with a colour over so many seconds. Red, green, blue and opacity are 0 to 1. */
  fadeout(time: number, red: number, green: number, blue: number, alpha: number, mode?: number): void;
  fadesound(time: number, minVol?: number, player?: ObjectRef | null): void;
  fclose(file: number): unknown;
  flag_clear(name: string): void;
  flag_init(name: string): void;
  flag_set(name: string): void;
  /** Waits until a named flag is set. */
  flag_wait(name: string): Task;
  /** Changes the mood of the music, whatever the action would have chosen. */
  forcemusic(current: string, fallback?: string): void;
  fread(player: ObjectRef | null, index: number, scaled: number): void;
  /** Takes the controls from the players, until releaseplayer. */
  freezeplayer(): void;
  frewind(file: number): unknown;
  fs_write_content(fileName: string, content?: string): void;
  fwrite(player: ObjectRef | null, index: number, scaled: number): void;
  /** Closes a menu for all players. */
  hidemenu(name: string, force?: number): void;
  hidemouse(): void;
  huddraw_3d(
    index: number,
    vectorOrOffset: Vector,
    alwaysShow: number,
    depth: number,
    subject?: ObjectRef | null,
  ): void;
  /** Chooses the edges of the screen from which a display element is placed: left, center or right, and top, center or bottom. */
  huddraw_align(index: number, horizontal: string, vertical: string): void;
  /** Sets a display element's opacity, from 0 to 1. */
  huddraw_alpha(index: number, alpha: number): void;
  /** Sets a display element's red, green and blue, each from 0 to 1. */
  huddraw_color(index: number, red: number, green: number, blue: number): void;
  /** Chooses a display element's font. */
  huddraw_font(index: number, fontName: string): void;
  /** Places a display element's top left corner and sizes it, in pixels. */
  huddraw_rect(index: number, x: number, y: number, width: number, height: number): void;
  /** Makes a display element show a picture. */
  huddraw_shader(index: number, shader: string): void;
  /** Makes a display element show text. */
  huddraw_string(index: number, text: string): void;
  huddraw_timer(index: number, duration: number, fadeOutTime: number): void;
  /** Sets whether a display element's pixels are those of a 640 by 480 screen, scaled to fit. */
  huddraw_virtualsize(index: number, scaled: number): void;
  ihuddraw_3d(
    player: ObjectRef | null,
    index: number,
    vectorOrOffset: Vector,
    alwaysShow: number,
    depth: number,
    subject?: ObjectRef | null,
  ): void;
  ihuddraw_align(player: ObjectRef | null, index: number, horizontal: string, vertical: string): void;
  ihuddraw_alpha(player: ObjectRef | null, index: number, alpha: number): void;
  ihuddraw_color(player: ObjectRef | null, index: number, red: number, green: number, blue: number): void;
  ihuddraw_font(player: ObjectRef | null, index: number, fontName: string): void;
  ihuddraw_rect(player: ObjectRef | null, index: number, x: number, y: number, width: number, height: number): void;
  ihuddraw_shader(player: ObjectRef | null, index: number, shader: string): void;
  ihuddraw_string(player: ObjectRef | null, index: number, text: string): void;
  ihuddraw_timer(player: ObjectRef | null, index: number, duration: number, fadeOutTime: number): void;
  ihuddraw_virtualsize(player: ObjectRef | null, index: number, scaled: number): void;
  /** Shows all players a line, translated to their language. */
  iprintln(text: string): void;
  /** Shows all players a line as it is written. */
  iprintln_noloc(text: string): void;
  /** Shows all players a prominent line, translated to their language. */
  iprintlnbold(text: string): void;
  /** Shows all players a prominent line as it is written. */
  iprintlnbold_noloc(text: string): void;
  killclass(className: string, except?: number, includeSubclasses?: boolean): void;
  killent(entityNumber: number): void;
  landminedamage(landmine: ObjectRef | null, damage: number, radius: number): void;
  letterbox(time: number): void;
  leveltransition(nextMap: string): void;
  locprint(xoffset: number, yoffset: number, text: string): void;
  map(mapName: string): void;
  /** Ends the mission as lost. */
  missionfailed(): void;
  missiontransition(nextMap: string): void;
  mprint(text: string): void;
  mprintln(text: string): void;
  music(current: string, fallback?: string): void;
  musicvolume(volume: number, fadeTime: number): void;
  noncinematic(): void;
  playmovie(name: string): void;
  popmenu(index: number): void;
  print3d(origin: Vector, scale: number, text: string): void;
  pushmenu(name: string): void;
  /** Hurts all within so many units of a point, less with distance unless the damage is constant. */
  radiusdamage(origin: Vector, damage: number, radius: number, constantDamage?: number): void;
  registercmd(name: string, label: string): void;
  /** Undoes freezeplayer. */
  releaseplayer(): void;
  removearchivedclass(className: string, exceptEntityNumber?: number): void;
  removeclass(className: string, except?: number, includeSubclasses?: boolean): void;
  removeent(entityNumber: number): void;
  restoremusicvolume(fadeTime: number): void;
  restoresound(time: number, maxVol?: number, player?: ObjectRef | null): void;
  restoresoundtrack(): void;
  server(
    command?: string,
    argument1?: string,
    argument2?: string,
    argument3?: string,
    argument4?: string,
    argument5?: string,
  ): void;
  /** Points the compass at a place. */
  set_objective_pos(position: Vector): void;
  setcurrentobjective(objectiveNumber: number): void;
  /** Sets a console variable. */
  setcvar(cvarName: string, value: string): void;
  setlightstyle(lightstyleindex: number, lightstyledata: string): void;
  setscoreboardtoggle(team: string, value: number): void;
  /** Opens a menu for all players. */
  showmenu(name: string, force?: number): void;
  soundtrack(soundtrackName: string): void;
  stopteamrespawn(team: string): void;
  stuffcmd(
    command?: string,
    argument1?: string,
    argument2?: string,
    argument3?: string,
    argument4?: string,
    argument5?: string,
  ): void;
  stuffsrv(text: string): void;
  team_getscore(team: string): void;
  team_setscore(team: string, score: number, add?: number): void;
  teamwin(axisOrAllies: string): void;
  timeout(time: number): void;
  /** Sets off an entity, or all that have a target name. */
  trigger(target: unknown): void;
  visiongetnaked(): void;
  visionsetnaked(visionName: string, transitionTime?: number): void;
  angles_pointat(parentEntity: ObjectRef | null, subject: ObjectRef | null, targetEntity: ObjectRef | null): Vector;
  entity(entityNumber: ObjectRef | null): ObjectRef | null;
  fcopy(filename: string, copyfilename: string): number;
  feof(file: number): number;
  ferror(file: number): number;
  fexists(filename: string): boolean;
  fflush(file: number): number;
  fgetc(file: number): number;
  fgets(file: number, maxbuffsize: number): unknown;
  flist(path: string, extension: string, wantSubs: number): unknown;
  fnewdir(path: string): number;
  fopen(filename: string, accesstype: string): ObjectRef | null;
  fputc(file: number, character: number): number;
  fputs(file: number, text: string): number;
  freadall(file: number): unknown;
  fremove(filename: string): number;
  fremovedir(path: string): number;
  frename(oldfilename: string, newfilename: string): number;
  frexp(value: number): unknown;
  fs_open_append(fileName: string): ObjectRef | null;
  fs_open_read(fileName: string): ObjectRef | null;
  fs_open_write(fileName: string): ObjectRef | null;
  fs_read_content(fileName: string): string;
  fsaveall(file: number, text: string): number;
  fseek(file: number, offset: number, startpos: number): number;
  ftell(file: number): number;
  getareaentities(origin: Vector, mins: Vector, maxs: Vector): unknown;
  /** Gives the name of the first key that is bound to a console command, or "". */
  getboundkey1(command: string): string;
  getboundkey2(command: string): string;
  getclientnum(player: ObjectRef | null): number;
  /** Gives a console variable as text, or "". */
  getcvar(name: string): string;
  getdate(format?: string): string;
  getentarray(name: string, key: string): unknown;
  getentbyentnum(entityNumber: number): ObjectRef | null;
  getentity(entityNumber: number): ObjectRef | null;
  getip(player: ObjectRef | null): string;
  getping(player: ObjectRef | null): number;
  gettime(zero?: number): unknown;
  gettimezone(zero?: number): number;
  info_valueforkey(info: string, key: string): string;
  isbot(subject: ObjectRef | null): boolean;
  isonground(subject: ObjectRef | null): boolean;
  isoutofbounds(subject: ObjectRef | null): boolean;
  ldexp(x: number): number;
  /** Gives a text in the game's language. */
  loc_convert_string(text: string): string;
  md5string(text: string): string;
  modf(value: number): unknown;
  netname(player: ObjectRef | null): string;
  newhud(player?: ObjectRef | null): ObjectRef | null;
  preg_match(pattern: string, subject: string): unknown;
  registerev(eventname: string, script: string): number;
  settimer(interval: number, script: string): number;
  /** Gives 1 if nothing blocks the line between two points. */
  sighttrace(start: Vector, end: Vector, passEntities?: number, mins?: Vector, maxs?: Vector): boolean;
  strncpy(bytes: number, source: string): string;
  /** Gives the point at which a line first hits something, or else its end. */
  trace(start: Vector, end: Vector, passEntities?: number, mins?: Vector, maxs?: Vector): Vector;
  traced(start: Vector, end: Vector, passEntities?: number, mins?: Vector, maxs?: Vector, mask?: number): unknown;
  unregisterev(eventname: string): number;
  constarray(array: unknown): unknown;
  create_api_request(url: string, method: string, script: string, userData?: unknown): unknown;
  freadpak(filename: string): unknown;
  getproperty(key: string): unknown;
  json_parse(text: string): unknown;
  json_stringify(value: unknown): unknown;
  md5file(filename: string): unknown;
  regex_parse(pattern: string, text: string, wholeMatch?: number): unknown;
  register_api_route(uri: string, method: string, script: string): unknown;
  setproperty(key: string, value: string): unknown;
  unregister_api_route(uri: string, method: string): unknown;
}

export interface ScriptTimer extends Listener {
  scripttimer_think(): void;
}

export interface Sentient extends Animate {
  forcedrophealth: boolean;
  forcedropweapon: boolean;
  readonly newActiveWeapon: ObjectRef | null;
  readonly newActiveWeaponHand: number;
  readonly team: unknown;
  threatbias: number;
  _client_landing(volume?: number, equipment?: number): void;
  activatenewweapon(hand?: string): void;
  american(): void;
  /** Gives so many rounds of a kind of ammunition. */
  ammo(type: string, amount: number, maxAmount?: number): void;
  armor(type: string, amount: number): void;
  blockend(): void;
  blockstart(): void;
  bloodmodel(bloodModel: string): void;
  charge(hand: string): void;
  checkanims(): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  damagemult(hitLocation: HitLocation, multiplier: number): void;
  deactivateweapon(side: string): void;
  /** Keeps the weapons from being left behind at death. */
  dontdropweapons(dontDrop?: boolean): void;
  dropitems(): void;
  /** Fires the weapon in one hand. */
  fire(hand?: string, mode?: string): void;
  forcedrophealthCommand(): void;
  forcedropweaponCommand(): void;
  forcelandminemeasure(): void;
  german(): void;
  give(name: string): void;
  givedynitem(model: string, boneName: string): void;
  /** Gives an item by its model. */
  item(type: string, amount?: number): void;
  jumpxy(forwardmove: number, sidemove: number, speed: number): void;
  maxgibs(maxNumberOfGibs: number): void;
  maxmouthangle(maxMouthAngle: number): void;
  meleeattackend(): void;
  meleeattackstart(): void;
  noshadow(): void;
  onfire(): void;
  pingformines(): void;
  pophelmet(): void;
  putawayweapon(whichHand: string): void;
  releasefire(fireholdtime: number): void;
  reloadweapon(hand: string): void;
  sethelmet(
    tikifile: string,
    popspeed: number,
    damageMultiplier: number,
    surfaceName: string,
    optionalAdditionalSurfaceName: string,
  ): void;
  setweaponidlestate(state: number): void;
  shadow(): void;
  spawnbloodygibs(numberOfGibs?: number, scale?: number): void;
  stopfire(hand: string): void;
  stoponfire(): void;
  stunend(): void;
  stunstart(): void;
  take(itemName: string): void;
  /** Takes away every weapon and item. */
  takeall(): void;
  /** Makes enemies more eager to choose this target, or less for a negative number. They pass over one set to ignoreme. */
  threatbiasCommand(bias: number): void;
  toggleitem(): void;
  use(name: string, weaponHand: number): void;
  uselast(): void;
  /** Draws the weapon of a class, such as rifle or pistol. */
  useweaponclass(name: string, weaponHand?: number): void;
  /** Gives a weapon by its model. */
  weaponCommand(weaponModelname: string): void;
  /** Sends a command to the weapon in one hand. */
  weaponcommand(
    hand: string,
    command?: string,
    argument1?: string,
    argument2?: string,
    argument3?: string,
    argument4?: string,
    argument5?: string,
    argument6?: string,
  ): void;
  getactiveweap(weaponHand: number): ObjectRef | null;
  getnewactiveweap(): ObjectRef | null;
}

export interface SimpleActor extends Sentient {
  noanimlerp(): void;
}

export interface SimpleArchivedEntity extends SimpleEntity {}

export interface SimpleEntity extends Listener {
  angle: number;
  angles: Vector;
  readonly centroid: Vector;
  readonly forwardvector: Vector;
  readonly leftvector: Vector;
  origin: Vector;
  readonly rightvector: Vector;
  target: string;
  targetname: string;
  readonly upvector: Vector;
  angleCommand(angle: number): void;
  /** Turns the entity at once to a pitch, yaw and roll in degrees. */
  anglesCommand(angles: Vector): void;
  /** Moves the entity at once to a point. */
  originCommand(origin: Vector): void;
  /** Names the entities that this one sets off or leads to. */
  targetCommand(targetnameToTarget: string): void;
  /** Sets the name by which scripts find the entity, as $name. */
  targetnameCommand(targetName: string): void;
}

/** Maps call it `func_sinkobject`. */
export interface SinkObject extends ScriptSlave {
  _adjust_sinkobject(): void;
  _fall_sinkobject(): void;
  _setup(): void;
  active(): void;
  dampening(dampening: number): void;
  delay(delay: number): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  limit(limit: number): void;
  notactive(): void;
  reset(): void;
  resetdelay(resetDelay: number): void;
  resetsound(resetSound: string): void;
  resetspeed(resetspeed: number): void;
  sinksound(sinkSound: string): void;
  /** Sets the speed of later moves in units a second, in place of their time. */
  speed(speed: number): void;
}

/** Maps call it `func_door`. */
export interface SlidingDoor extends Door {
  angleCommand(angle: number): void;
  doclose(): void;
  doopen(other: ObjectRef | null): void;
  lip(lip: number): void;
  setup(): void;
  /** Sets the speed of later moves in units a second, in place of their time. */
  speed(speed: number): void;
}

/** Maps call it `smokegrenade`. */
export interface SmokeGrenade extends Omit<EffectEntity, "fadein"> {
  bouncefactor(factor: number): void;
  fadedelay(time: number): void;
  /** Raises the entity's opacity over so many seconds. */
  fadein(time: number): void;
  life(life: number): void;
  maxalpha(alpha: number): void;
  offset(offsetX: number, offsetY: number, offsetZ: number): void;
  /** Sets the size of the entity's model, where 1 is as made. */
  scaleCommand(scale: number): void;
  scalerate(rate: number): void;
  spawnlife(life: number): void;
  spawnrate(rate: number): void;
  spin(angularVelocity: number): void;
  velocityCommand(velX: number, velY: number, velZ: number): void;
}

export interface SoundManager extends Listener {
  _showing_sounds(): void;
  addmusictrigger(): void;
  addrandomspeaker(): void;
  addreverbtrigger(): void;
  addspeaker(): void;
  /** Takes the object out of the game, once the running script lets the frame go on. */
  delete(): void;
  globaltranslate(translateAmount: Vector): void;
  hide(): void;
  moveplayer(): void;
  next(): void;
  prev(): void;
  previewreverb(): void;
  replace(): void;
  reset(): void;
  resetreverb(): void;
  save(): void;
  show(path?: ObjectRef | null): void;
  switchfacet(): void;
  updateinput(): void;
}

/** Maps call it `func_spawn`. */
export interface Spawn extends ScriptSlave {
  angleCommand(angle: number): void;
  attackmode(attackmode: number): void;
  doactivate(activatingEntity: ObjectRef | null): void;
  modelname(modelName: string): void;
  pickup_thread(threadName: Callback): void;
  spawnchance(spawnChance: number): void;
  spawnitem(spawnItemName: string): void;
  spawntarget(spawntarget: string): void;
  spawntargetname(spawntargetname: string): void;
}

/** Maps call it `func_spawnchain`. */
export interface SpawnChain extends Spawn {}

/** Maps call it `func_spawnoutofsight`. */
export interface SpawnOutOfSight extends Spawn {}

/** Maps call it `info_splinepath`. Signals: reach. */
export interface SplinePath extends Entity {
  fadetime(fadeTime: number): void;
  fov(cameraFov: number): void;
  loop(loopName: string): void;
  speed(speed: number): void;
  splinepath_create(): void;
  triggertarget(target: string): void;
  watch(target: unknown): void;
}

/** Maps call it `func_towobjective`. */
export interface TOWObjective extends Omit<Objective, "setcurrent"> {
  readonly ControlledBy: number;
  alliesobjnum(alliesObjNum: number): void;
  axisobjnum(axisObjNum: number): void;
  controlledby(controlledBy: number): void;
  initialize(): void;
  /** Makes this the objective that the compass points at. */
  setcurrent(team: number): void;
  /** Hands the objective to a team: 0 is the Axis and 1 the Allies. */
  takeover(teamNum: number): void;
}

/** Maps call it `trigger_teleport`. Signals: teleport. */
export interface Teleporter extends Trigger {
  stopteleport(subject: ObjectRef | null): void;
  teleport(subject: unknown): void;
  teleportthread(threadName: Callback): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `func_teleportdest`. */
export interface TeleporterDestination extends Entity {
  angleCommand(angle: number): void;
}

export interface TempWaypoint extends SimpleArchivedEntity {}

/** Maps call it `testplayerstart`. */
export interface TestPlayerStart extends PlayerStart {}

export interface ThrobbingBox_ExplodeFlak88 extends ThrobbingBox_Explosive {}

export interface ThrobbingBox_ExplodeNebelwerfer extends ThrobbingBox_Explosive {}

export interface ThrobbingBox_ExplodePlayerFlak88 extends ThrobbingBox_Explosive {}

export interface ThrobbingBox_ExplodePlayerNebelwerfer extends ThrobbingBox_Explosive {}

export interface ThrobbingBox_Explosive extends Animate {
  activatesound(activateSound: string): void;
  blowup(): void;
  destroymodel(destroyModel: string): void;
  douse(activatingEntity?: ObjectRef | null): void;
  explode(): void;
  explosioneffect(effectModel: string): void;
  explosionsound(explosionSound: string): void;
  radius(radius: number): void;
  setdamage(damage: number): void;
  setthread(label: Callback): void;
  setusethread(thread: Callback): void;
  stopwatchduration(stopWatchDuration: number): void;
  ticksound(tickSound: string): void;
  triggered(triggered: number): void;
  usedmodel(usedModel: string): void;
}

export interface ThrobbingBox_Stickybomb extends ThrobbingBox_Explosive {
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  douse(activatingEntity?: ObjectRef | null): void;
  stickybombwet(): void;
}

/** Maps call it `func_throwobject`. */
export interface ThrowObject extends Animate {
  dotouch(touchingEntity: ObjectRef | null): void;
  pickup(subject: ObjectRef | null, tagName: string): void;
  pickupoffset(pickupOffset: Vector): void;
  throw(owner: ObjectRef | null, speed: number, targetent: ObjectRef | null, gravity?: number): void;
  throwsound(throwSound: string): void;
}

export interface TossObject extends Animate {
  bouncesound(sound: string): void;
  bouncesoundchance(chance: number): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  stopped(): void;
}

/** Maps call it `func_touchanim`. */
export interface TouchAnim extends UseAnim {}

export interface TouchField extends Trigger {
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_multiple`. Signals: trigger. */
export interface Trigger extends Animate {
  readonly activator: ObjectRef | null;
  activatetrigger(triggeringEntity: ObjectRef | null): void;
  angleCommand(angle: number): void;
  cnt(count: number): void;
  cone(triggerCone: number): void;
  delay(delayTime: number): void;
  doactivate(activatingEntity: ObjectRef | null): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  edgetriggered(edgeTriggered: boolean): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  message(message: string): void;
  /** Changes the entity's model. */
  modelCommand(modelName: ObjectRef | null): void;
  multifaceted(facetDirection: number): void;
  noise(sound: string): void;
  /** Makes the trigger ignore what would set it off. */
  nottriggerable(): void;
  /** Names the label that runs each time the trigger goes off. */
  setthread(label: Callback): void;
  sound(sound: string): void;
  /** Undoes nottriggerable. */
  triggerable(): void;
  triggerthread(): void;
  /** Sets the seconds that must pass before the trigger can go off again. It holds no thread up. */
  wait(seconds: number): void;
}

/** Maps call it `trigger_multipleall`. */
export interface TriggerAll extends Trigger {
  doactivate(activatingEntity: ObjectRef | null): void;
  dotouch(touchingEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_box`. */
export interface TriggerBox extends Trigger {
  maxs(maxs: Vector): void;
  mins(mins: Vector): void;
}

/** Maps call it `trigger_pushobject`. */
export interface TriggerByPushObject extends TriggerOnce {
  triggername(targetnameOfObject: string): void;
}

/** Maps call it `trigger_camerause`. */
export interface TriggerCameraUse extends TriggerUse {
  /** Acts as if an entity had pressed the use key on this one. */
  douse(activatingEntity?: ObjectRef | null): void;
}

/** Maps call it `trigger_changelevel`. */
export interface TriggerChangeLevel extends Trigger {
  map(mapName: string): void;
  spawnspot(spawnSpot: string): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_clickitem`. */
export interface TriggerClickItem extends Trigger {
  /** Changes the entity's model. */
  modelCommand(modelName: ObjectRef | null): void;
}

/** Maps call it `trigger_damagetargets`. */
export interface TriggerDamageTargets extends Omit<Trigger, "damage"> {
  activatetrigger(triggeringEntity: ObjectRef | null): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(damage: number): void;
}

/** Maps call it `trigger_entity`. */
export interface TriggerEntity extends Trigger {}

/** Maps call it `trigger_exit`. */
export interface TriggerExit extends Trigger {
  _turnexitoff(): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_givepowerup`. */
export interface TriggerGivePowerup extends Trigger {
  oneshot(): void;
  powerupname(powerupName: string): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_hurt`. */
export interface TriggerHurt extends Omit<Trigger, "damage"> {
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(damage: number): void;
  damagetype(damageType: string): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_landmine`. */
export interface TriggerLandmine extends TriggerEntity {
  damageable(isDamageable: boolean): unknown;
  isabandoned(owner: ObjectRef | null): boolean;
  isimmune(owner: ObjectRef | null): boolean;
}

/** Maps call it `trigger_music`. */
export interface TriggerMusic extends Trigger {
  altcurrent(alternateCurrentMood: string): void;
  altfallback(alternateFallbackMood: string): void;
  current(currentMood: string): void;
  fallback(fallbackMood: string): void;
  oneshot(): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
  triggereffectalt(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_nodamage`. */
export interface TriggerNoDamage extends TriggerUse {
  dotouch(touchingEntity: ObjectRef | null): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_once`. */
export interface TriggerOnce extends Trigger {}

/** Maps call it `play_sound_triggered`. */
export interface TriggerPlaySound extends Trigger {
  channel(channel: number): void;
  min_dist(minDistance: number): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
  volume(volume: number): void;
}

/** Maps call it `trigger_push`. */
export interface TriggerPush extends Trigger {
  angleCommand(angle: number): void;
  speed(speed: number): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_pushany`. */
export interface TriggerPushAny extends Trigger {
  speed(speed: number): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_relay`. */
export interface TriggerRelay extends Trigger {}

/** Maps call it `trigger_music`. */
export interface TriggerReverb extends Trigger {
  altreverblevel(reverbLevel: number): void;
  altreverbtype(reverbType: number): void;
  oneshot(): void;
  reverblevel(reverbLevel: number): void;
  reverbtype(reverbType: number): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
  triggereffectalt(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_save`. */
export interface TriggerSave extends Trigger {
  savename(name: string): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_secret`. */
export interface TriggerSecret extends TriggerOnce {
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

/** Maps call it `trigger_sideduse`. */
export interface TriggerSidedUse extends TriggerUse {}

/** Maps call it `sound_speaker`. */
export interface TriggerSpeaker extends TriggerPlaySound {}

/** Maps call it `trigger_use`. */
export interface TriggerUse extends Trigger {
  /** Acts as if an entity had pressed the use key on this one. */
  douse(activatingEntity?: ObjectRef | null): void;
}

/** Maps call it `trigger_useonce`. */
export interface TriggerUseOnce extends TriggerUse {}

/** Maps call it `trigger_vehicle`. */
export interface TriggerVehicle extends Trigger {}

/** Signals: ontarget. */
export interface TurretGun extends Weapon {
  targettype: string;
  viewangles: Vector;
  /** Sets how widely the shots scatter, across and up, when an actor fires the gun. */
  aibulletspread(bulletSpreadX: number, bulletSpreadY: number): void;
  /** Sets the least and most seconds of a burst, and then of the pause between bursts. */
  burstfiresettings(minTime: number, maxTime: number, minDelay: number, maxDelay: number): void;
  clearaimtarget(target?: string): void;
  convergetime(time: number): void;
  dojitter(jitterAmount?: number): void;
  /** Acts as if an entity had pressed the use key on this one. */
  douse(activatingEntity?: ObjectRef | null): void;
  idlecheckoffset(offset: Vector): void;
  item_droptofloor(): void;
  maxidlepitch(offset: number): void;
  maxidleyaw(offset: number): void;
  maxuseangle(maxuseangle: number): void;
  /** Sets how many degrees the gun can swing to either side. */
  maxyawoffset(maxOffset: number): void;
  /** Sets how many degrees the gun can tilt: up as x, which is negative, and down as y. */
  pitchcaps(caps: Vector): void;
  pitchspeed(speed: number): void;
  psetviewangles(offset: Vector): void;
  setaimoffset(offset: Vector): void;
  /** Makes the gun follow an entity. */
  setaimtarget(target?: unknown): void;
  /** Sets whether a player can man the gun. */
  setplayerusable(usable: number): void;
  /** Names the label that runs each time the trigger goes off. */
  setthread(label: Callback): void;
  setusable(state: number): void;
  shoot(mode?: string): void;
  /** Makes the gun fire until stopfiring. */
  startfiring(): void;
  startyaw(startyaw: number): void;
  /** Makes the gun hold its fire. */
  stopfiring(): void;
  suppressheight(radius: number): void;
  suppresstime(time: number): void;
  suppresswaittime(time: number): void;
  suppresswidth(radius: number): void;
  targettypeCommand(type: string): void;
  /** Sets how fast the gun swings, in degrees a second. */
  turnspeed(speed: number): void;
  userdistance(distance: number): void;
  /** Sets how hard each shot shakes the gunner's view. */
  viewjitter(amount: number): void;
  viewoffset(offset: Vector): void;
  yawcenter(yaw: number): void;
}

/** Maps call it `func_useanim`. */
export interface UseAnim extends Entity {
  _reset(): void;
  anim(animation: string): void;
  camera(cameraPosition: string): void;
  count(count: number): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  key(keyName: string): void;
  num_loops(loopCount: number): void;
  setthread(label: Callback): void;
  state(stateName: string): void;
  triggertarget(targetname: string): void;
}

/** Maps call it `func_useanimdest`. */
export interface UseAnimDestination extends Entity {
  anim(animation: string): void;
  num_loops(loopCount: number): void;
  state(stateName: string): void;
}

/** Maps call it `func_useobject`. Signals: trigger, reset, move, stop. */
export interface UseObject extends Animate {
  _setactivestate(): void;
  _useobject_damagetriggered(activator: ObjectRef | null): void;
  _useobject_reset(): void;
  _useobject_resetting(): void;
  activate(): void;
  cone(cone: number): void;
  count(count: number): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  damage_type(damageType: string): void;
  deactivate(): void;
  move_thread(label: Callback): void;
  offset(offset: Vector): void;
  reset_thread(label: Callback): void;
  reset_time(resetTime: number): void;
  state(state: string): void;
  state_backwards(state: string): void;
  stop_thread(label: Callback): void;
  triggertarget(targetname: string): void;
  usematerial(nameOfUseMaterial: string): void;
  yaw_offset(yawOffset: number): void;
}

/** Maps call it `script_vehicle`. Signals: drive, vehicleanimdone, animdone, death. */
export interface Vehicle extends VehicleBase {
  collisionent: ObjectRef | null;
  _continueskidding(): void;
  _moveanimdone(): void;
  _vehicleanimdone(): void;
  animationset(animset: string): void;
  /** Seats an entity as the driver. */
  attachdriverslot(slot: number, occupant: ObjectRef | null): void;
  attachpassengerslot(slot: number, occupant: ObjectRef | null): void;
  attachturretslot(slot: number, occupant: ObjectRef | null): void;
  back_mass(weight: number): void;
  bouncebackwardsvelocity(stayFullSpeed: number): void;
  bounceforwardsvelocity(): void;
  canjump(jumpable: boolean): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  damagesounds(enabled: number): void;
  detachdriverslot(slot: number, exitPosition?: Vector): void;
  detachpassengerslot(slot: number, exitPosition?: Vector): void;
  /** Takes the gun or gunner off a mount, counting from 0. */
  detachturretslot(slot: number, exitPosition?: Vector): void;
  doblocked(obstacle: ObjectRef | null): void;
  dotouch(touchingEntity: ObjectRef | null): void;
  /** Acts as if an entity had pressed the use key on this one. */
  douse(activatingEntity?: ObjectRef | null): void;
  drivable(): void;
  /** Starts the vehicle along a path, at a speed in units a second, and returns at once. The signal drive follows. */
  drive(
    path: unknown,
    speed?: number,
    acceleration?: number,
    reachDistance?: number,
    lookAhead?: number,
    alternatePath?: unknown,
  ): void;
  drivenowait(
    path: unknown,
    speed?: number,
    acceleration?: number,
    reachDistance?: number,
    lookAhead?: number,
    alternatePath?: unknown,
  ): void;
  explosionmodel(model: string): void;
  front_mass(weight: number): void;
  /** Halts the vehicle on the spot. */
  fullstop(): void;
  immediateremove(): void;
  /** Keeps players from getting in or manning it. */
  lock(): void;
  lockmovement(): void;
  maxuseangle(maxuseangle: number): void;
  /** Changes the entity's model. */
  modelCommand(modelName: ObjectRef | null): void;
  /** Changes the speed of the drive that is under way, in units a second. */
  modifydrive(desiredSpeed?: number, acceleration?: number, lookAhead?: number): void;
  /** Plays an animation, and moves the entity as the animation does. */
  moveanim(animation: string): void;
  name(vehicleName: string): void;
  nextdrive(nextPath: ObjectRef | null): void;
  pathdrivable(pathDrivable: boolean): void;
  projectilevulnerable(numberOfHits?: number): void;
  /** Sets whether it vanishes when it is destroyed; 0 leaves the wreck. */
  removeondeath(removed: number): void;
  runsounds(enabled: number): void;
  seatanglesoffset(angles: Vector): void;
  seatoffset(offset: Vector): void;
  /** Names a brush entity that serves as its solid shape. */
  setcollisionentity(shape: ObjectRef | null): void;
  setsoundparameters(minSpeed: number, minPitch: number, maxSpeed: number, maxPitch: number): void;
  setvolumeparameters(minSpeed: number, minVolume: number, maxSpeed: number, maxVolume: number): void;
  setweapon(weaponName: string): void;
  showweapon(): void;
  skidding(enabled: number): void;
  soundset(soundset: string): void;
  spawnturret(slot: number, tikifile: string): void;
  start(): void;
  steerinplace(): void;
  /** Makes the vehicle brake. */
  stop(): void;
  stopatend(): void;
  stopbackwardsvelocity(): void;
  turnrate(rate: number): void;
  undrivable(): void;
  /** Undoes lock. */
  unlock(): void;
  unlockmovement(): void;
  /** Plays an animation on top of the vehicle's own, with a weight from 0 to 1. */
  vehicleanim(animation: string, weight?: number): void;
  vehiclebouncy(bounciness: number): void;
  vehicledestroyed(): void;
  vehicledrag(size: number): void;
  vehicleinit(): void;
  vehiclemass(weight: number): void;
  vehicleradius(size: number): void;
  vehicleroll(min: number, max: number, coefficient: number): void;
  vehiclerollingresistance(size: number): void;
  vehiclespeed(speed: number): void;
  vehiclespringy(springiness: number): void;
  vehicletread(size: number): void;
  vehiclewheelcorners(size: Vector, offset: Vector): void;
  vehicleyaw(min: number, max: number, coefficient: number): void;
  vehiclez(min: number, max: number, coefficient: number): void;
  canuse(other: ObjectRef | null): boolean;
  querydriverslotangles(slot: number): Vector;
  querydriverslotentity(slot: number): ObjectRef | null;
  querydriverslotposition(slot: number): Vector;
  querydriverslotstatus(slot: number): number;
  queryfreedriverslot(): number;
  queryfreepassengerslot(): number;
  queryfreeturretslot(): number;
  querypassengerslotentity(slot: number): ObjectRef | null;
  querypassengerslotposition(slot: number): Vector;
  querypassengerslotstatus(slot: number): number;
  queryspeed(): number;
  /** Gives what is on a mount, counting from 0. */
  queryturretslotentity(slot: number): ObjectRef | null;
  queryturretslotposition(slot: number): Vector;
  queryturretslotstatus(slot: number): number;
}

export interface VehicleBase extends Animate {}

export interface VehicleCollisionEntity extends Entity {
  readonly owner: ObjectRef | null;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
}

export interface VehicleHalfTrack extends DrivableVehicle {
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
}

/** Maps call it `info_vehiclepoint`. */
export interface VehiclePoint extends Waypoint {
  spawnflags(spawnFlags: number): void;
}

export interface VehicleSoundEntity extends Entity {
  vehiclesoudnentity_updatetraces(): void;
  vehiclesoundentity_postspawn(): void;
}

export interface VehicleTank extends DrivableVehicle {
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
}

export interface VehicleTankTandem extends VehicleTank {}

/** Signals: death. */
export interface VehicleTurretGun extends TurretGun {
  collisionent: ObjectRef | null;
  aimoffset(offset: Vector): void;
  aimtolerance(caps: Vector): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  /** Acts as if an entity had pressed the use key on this one. */
  douse(activatingEntity?: ObjectRef | null): void;
  firewarmupdelay(seconds: number): void;
  item_droptofloor(): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  /** Keeps players from getting in or manning it. */
  lock(): void;
  playreloadsound(): void;
  reloaddelay(seconds: number): void;
  reloadshots(count: number): void;
  /** Sets whether it vanishes when it is destroyed; 0 leaves the wreck. */
  removeondeath(removed: number): void;
  setbaseentity(baseEntity: ObjectRef | null): void;
  /** Names a brush entity that serves as its solid shape. */
  setcollisionentity(shape: ObjectRef | null): void;
  settargetentity(target: ObjectRef | null): void;
  soundset(soundset: string): void;
  /** Undoes lock. */
  unlock(): void;
  warmupdelay(seconds: number): void;
}

export interface VehicleTurretGunTandem extends VehicleTurretGun {
  linkturret(name: string): void;
  setswitchthread(thread: Callback): void;
}

export interface VehicleWheelsX2 extends DrivableVehicle {
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
}

export interface VehicleWheelsX4 extends DrivableVehicle {
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
}

/** Maps call it `func_viewjitter`. */
export interface ViewJitter extends Trigger {
  _viewjitter_think(): void;
  donedeath(): void;
  duration(time: number): void;
  edgeeffect(fraction: number): void;
  jitteramount(jitterangles: Vector): void;
  radius(radius: number): void;
  timedecay(decayrate: Vector): void;
  triggereffect(triggeringEntity: ObjectRef | null): void;
}

export interface ViewMaster extends Animate {
  viewangles(pitch: number, yaw: number, roll: number): void;
  viewanimate(): void;
  viewattach(tagName: string, model: string): void;
  viewdelete(): void;
  viewdeleteall(): void;
  viewdetach(): void;
  viewdetachall(): void;
  viewmodel(viewthingModel: string): void;
  viewnext(): void;
  viewnextanim(): void;
  vieworigin(x: number, y: number, z: number): void;
  viewpitch(pitch: number): void;
  viewprev(): void;
  viewprevanim(): void;
  viewroll(roll: number): void;
  viewscale(scale: number): void;
  viewscaledown(): void;
  viewscaleup(): void;
  viewsetanim(animNum: number): void;
  viewspawn(model: string): void;
  viewthingnext(): void;
  viewthingprev(): void;
  viewyaw(yaw: number): void;
}

/** Maps call it `viewthing`. */
export interface Viewthing extends Animate {
  _viewthing_printtime(): void;
  viewangles(pitch: number, yaw: number, roll: number): void;
  viewanimate(): void;
  viewattach(tagName: string, model: string): void;
  viewdelete(): void;
  viewdetach(): void;
  viewdetachall(): void;
  viewlastframe(): void;
  viewmodel(viewthingModel: string): void;
  viewnext(): void;
  viewnextanim(): void;
  vieworigin(x: number, y: number, z: number): void;
  viewpitch(pitch: number): void;
  viewprev(): void;
  viewprevanim(): void;
  viewroll(roll: number): void;
  viewsavesurfaces(): void;
  viewscale(scale: number): void;
  viewscaledown(): void;
  viewscaleup(): void;
  viewsetanim(animNum: number): void;
  viewthing_think(): void;
  viewyaw(yaw: number): void;
}

export interface VoteUpload extends Listener {}

/** Maps call it `info_waypoint`. */
export interface Waypoint extends SimpleArchivedEntity {}

export interface Weapon extends Item {
  readonly putaway: boolean;
  additionalstartammo(ammotype: string, amount: number): void;
  ai_event(type?: string, radius?: number): void;
  airange(airange: string): void;
  ammo_in_clip(ammoInClip: number): void;
  ammopickupsound(name: string): void;
  ammorequired(amount: number): void;
  ammotype(name: string): void;
  /** Plays an animation of the model, and returns at once. */
  anim(name: string): void;
  attachtohand(weaponHand: string): void;
  autoaim(): void;
  autoputaway(enabled: boolean): void;
  bulletcount(bulletCount: number): void;
  /** Sets the damage of each bullet. */
  bulletdamage(bulletDamage: number): void;
  bulletknockback(bulletKnockback: number): void;
  bulletlarge(bulletType: number): void;
  bulletrange(bulletRange: number): void;
  bulletspread(
    bulletSpreadX: number,
    bulletSpreadY: number,
    bulletSpreadXmax?: number,
    bulletSpreadYmax?: number,
  ): void;
  cantpartialreload(): void;
  clip_add(ammoAmount: number): void;
  clip_empty(): void;
  clip_fill(): void;
  clipsize(ammoClipSize: number): void;
  cooktime(cooktime: number): void;
  crosshair(enabled: boolean): void;
  dmammorequired(amount: number): void;
  dmbulletcount(bulletCount: number): void;
  dmbulletdamage(bulletDamage: number): void;
  dmbulletrange(bulletRange: number): void;
  dmbulletspread(
    bulletSpreadX: number,
    bulletSpreadY: number,
    bulletSpreadXmax?: number,
    bulletSpreadYmax?: number,
  ): void;
  dmcantpartialreload(): void;
  dmcrosshair(enabled: boolean): void;
  dmfiredelay(fireDelay: number): void;
  dmfirespreadmult(scaleadd: number, falloff: number, cap: number, maxTime: number): void;
  dmmovementspeed(speedMultiplier: number): void;
  dmprojectile(projectileModel: string): void;
  dmstartammo(amount: number): void;
  dmzoomspreadmult(scale: number): void;
  doneanimating(): void;
  donefiring(): void;
  donereloading(): void;
  fallingangleadjust(): void;
  /** Sets the seconds between shots. */
  firedelay(fireDelay: number): void;
  firespreadmult(scaleadd: number, falloff: number, cap: number, maxTime: number): void;
  firetype(firingType: string): void;
  holsterangles(angles: Vector): void;
  holsteroffset(offset: Vector): void;
  holsterscale(scale: number): void;
  holstertag(tagName: string): void;
  idle(): void;
  idleinit(): void;
  item_pickup(item: ObjectRef | null): void;
  loopfire(): void;
  mainattachtotag(tagName: string): void;
  makenoise(noiseRadius?: number, force?: boolean): void;
  maxchargetime(time: number): void;
  maxfiremovement(speedMultiplier: number): void;
  maxmovementsound(name: string): void;
  maxrange(maxRange: number): void;
  meansofdeath(meansOfDeath: string): void;
  minchargetime(time: number): void;
  minrange(minRange: number): void;
  movementspeed(speedMultiplier: number): void;
  noammosound(name: string): void;
  notdroppable(): void;
  numfireanims(count: number): void;
  offhandattachtotag(tagName: string): void;
  overcooked(): void;
  overcooked_warning(): void;
  projectile(model: string): void;
  quiet(): void;
  range(range: number): void;
  rank(order: number, rank: number): void;
  ready(): void;
  secondary(
    command?: string,
    argument1?: string,
    argument2?: string,
    argument3?: string,
    argument4?: string,
    argument5?: string,
    argument6?: string,
    argument7?: string,
  ): void;
  secondaryammoinhud(): void;
  semiauto(): void;
  setaimanim(aimAnimation: string, aimFrame: number): void;
  setcurrentfireanim(animation: number): void;
  shareclip(shareClip: number): void;
  shoot(mode?: string): void;
  startammo(amount: number): void;
  startingammotoowner(): void;
  startitem(itemName: string): void;
  throughmetal(distance: number): void;
  throughwood(distance: number): void;
  /** Makes one bullet in so many leave a visible streak. */
  tracerfrequency(bulletsPerTracer: number): void;
  tracerspeed(speed: number): void;
  usenoammo(enabled: boolean): void;
  viewkick(pitchmin: number, pitchmax: number, yawmin?: number, yawmax?: number): void;
  weapongroup(weaponGroup: string): void;
  weapontype(weaponType: string): void;
  worldhitspawn(modelName: string): void;
  zoom(zoomfov: number, autozoom?: number): void;
  zoommovement(speedMultiplier: number): void;
  zoomspreadmult(scale: number): void;
}

/** Maps call it `func_window`. */
export interface WindowObject extends Entity {
  _windowsetup(): void;
  /** Hurts the entity, saying who did it, with what, where and how. */
  damage(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
  debristype(type: number): void;
  killed(
    attacker: ObjectRef | null,
    damage: number,
    inflictor: ObjectRef | null,
    position: Vector,
    direction: Vector,
    normal: Vector,
    knockback: number,
    damageFlags: DamageFlags,
    meansOfDeath: MeansOfDeath,
    hitLocation: HitLocation,
  ): void;
}

/** Maps call it `worldspawn`. */
export interface World extends Entity {
  farplane: number;
  farplane_bias: number;
  farplane_color: Vector;
  readonly get_render_terrain: boolean;
  skybox_farplane: number;
  skybox_speed: number;
  _update_animated_farplane(): void;
  ai_visiondistance(visionDistance: number): void;
  animated_farplane(farplaneStart: number, farplaneEnd: number, zStart: number, zEnd: number): void;
  animated_farplane_bias(biasStart: number, biasEnd: number, zStart: number, zEnd: number): void;
  animated_farplane_color(colorStart: Vector, colorEnd: Vector, zStart: number, zEnd: number): void;
  farclipoverride(farclipoverride: number): void;
  /** Sets the distance in units at which the fog hides everything; 0 is no fog. */
  farplaneCommand(farplaneDistance: number): void;
  farplane_biasCommand(farplaneDistanceBias: number): void;
  /** Sets the fog's red, green and blue, each from 0 to 1. */
  farplane_colorCommand(farplaneColor: Vector): void;
  farplane_cull(farplaneCull: number): void;
  farplaneclipcolor(farplaneclipcolor: Vector): void;
  gravity(worldGravity: number): void;
  lavaalpha(lavaAlpha: number): void;
  lavacolor(lavaColor: Vector): void;
  message(worldMessage: string): void;
  nextmap(nextMap: string): void;
  northyaw(yaw: number): void;
  render_terrain(renderTerrain: boolean): void;
  skyalpha(alphaForPortalSky: number): void;
  skybox_farplaneCommand(farplaneDistance: number): void;
  skybox_speedCommand(speed: number): void;
  skyportal(skyPortalState: boolean): void;
  soundtrack(musicFile: string): void;
  wateralpha(waterAlpha: number): void;
  watercolor(waterColor: Vector): void;
}

/** Every class, by name. */
export interface Classes {
  AISpawnPoint: AISpawnPoint;
  Actor: Actor;
  AmmoEntity: AmmoEntity;
  Animate: Animate;
  Armor: Armor;
  AttractiveNode: AttractiveNode;
  BarrelObject: BarrelObject;
  Body: Body;
  BotController: BotController;
  BotControllerManager: BotControllerManager;
  BotManager: BotManager;
  Camera: Camera;
  CameraManager: CameraManager;
  CarryableTurret: CarryableTurret;
  CrateObject: CrateObject;
  DM_Manager: DM_Manager;
  DM_Team: DM_Team;
  DamageModel: DamageModel;
  Decal: Decal;
  Door: Door;
  DrivableVehicle: DrivableVehicle;
  DrivableVehicleTandem: DrivableVehicleTandem;
  DynItem: DynItem;
  EffectEntity: EffectEntity;
  Emitter: Emitter;
  Entity: Entity;
  ExplodeObject: ExplodeObject;
  Exploder: Exploder;
  ExplodingWall: ExplodingWall;
  Explosion: Explosion;
  FSFile: FSFile;
  FallingRock: FallingRock;
  FencePost: FencePost;
  FixedTurret: FixedTurret;
  Fulcrum: Fulcrum;
  FuncBeam: FuncBeam;
  FuncLadder: FuncLadder;
  FuncRemove: FuncRemove;
  Game: Game;
  Gib: Gib;
  GravPath: GravPath;
  GravPathNode: GravPathNode;
  GrenadeHint: GrenadeHint;
  Health: Health;
  HelmetObject: HelmetObject;
  HorizontalPipe: HorizontalPipe;
  Hud: Hud;
  InfoLandmark: InfoLandmark;
  InfoNotNull: InfoNotNull;
  InfoNull: InfoNull;
  InteractObject: InteractObject;
  InventoryItem: InventoryItem;
  Item: Item;
  LODMaster: LODMaster;
  LODSlave: LODSlave;
  Level: Level;
  Light: Light;
  Listener: Listener;
  MiscModel: MiscModel;
  MonkeyBars: MonkeyBars;
  Mover: Mover;
  MultiExploder: MultiExploder;
  NavMaster: NavMaster;
  NavigationPoint: NavigationPoint;
  OSFile: OSFile;
  Object: Object;
  Objective: Objective;
  Parm: Parm;
  PathNode: PathNode;
  Player: Player;
  PlayerAlliedDeathmatchStart: PlayerAlliedDeathmatchStart;
  PlayerAxisDeathmatchStart: PlayerAxisDeathmatchStart;
  PlayerDeathmatchStart: PlayerDeathmatchStart;
  PlayerIntermission: PlayerIntermission;
  PlayerStart: PlayerStart;
  PortableTurret: PortableTurret;
  PortalCamera: PortalCamera;
  PortalSurface: PortalSurface;
  Projectile: Projectile;
  ProjectileGenerator: ProjectileGenerator;
  ProjectileGenerator_Gun: ProjectileGenerator_Gun;
  ProjectileGenerator_Heavy: ProjectileGenerator_Heavy;
  ProjectileGenerator_Projectile: ProjectileGenerator_Projectile;
  ProjectileTarget: ProjectileTarget;
  PuffDaddy: PuffDaddy;
  PushObject: PushObject;
  Rain: Rain;
  RandomSpawn: RandomSpawn;
  RandomSpeaker: RandomSpeaker;
  ReSpawn: ReSpawn;
  RotatingDoor: RotatingDoor;
  RunThrough: RunThrough;
  ScriptAimedStrafingGunfire: ScriptAimedStrafingGunfire;
  ScriptClass: ScriptClass;
  ScriptDoor: ScriptDoor;
  ScriptMaster: ScriptMaster;
  ScriptModel: ScriptModel;
  ScriptModelRealDamage: ScriptModelRealDamage;
  ScriptOrigin: ScriptOrigin;
  ScriptSimpleStrafingGunfire: ScriptSimpleStrafingGunfire;
  ScriptSkyOrigin: ScriptSkyOrigin;
  ScriptSlave: ScriptSlave;
  ScriptThread: ScriptThread;
  ScriptTimer: ScriptTimer;
  Sentient: Sentient;
  SimpleActor: SimpleActor;
  SimpleArchivedEntity: SimpleArchivedEntity;
  SimpleEntity: SimpleEntity;
  SinkObject: SinkObject;
  SlidingDoor: SlidingDoor;
  SmokeGrenade: SmokeGrenade;
  SoundManager: SoundManager;
  Spawn: Spawn;
  SpawnChain: SpawnChain;
  SpawnOutOfSight: SpawnOutOfSight;
  SplinePath: SplinePath;
  TOWObjective: TOWObjective;
  Teleporter: Teleporter;
  TeleporterDestination: TeleporterDestination;
  TempWaypoint: TempWaypoint;
  TestPlayerStart: TestPlayerStart;
  ThrobbingBox_ExplodeFlak88: ThrobbingBox_ExplodeFlak88;
  ThrobbingBox_ExplodeNebelwerfer: ThrobbingBox_ExplodeNebelwerfer;
  ThrobbingBox_ExplodePlayerFlak88: ThrobbingBox_ExplodePlayerFlak88;
  ThrobbingBox_ExplodePlayerNebelwerfer: ThrobbingBox_ExplodePlayerNebelwerfer;
  ThrobbingBox_Explosive: ThrobbingBox_Explosive;
  ThrobbingBox_Stickybomb: ThrobbingBox_Stickybomb;
  ThrowObject: ThrowObject;
  TossObject: TossObject;
  TouchAnim: TouchAnim;
  TouchField: TouchField;
  Trigger: Trigger;
  TriggerAll: TriggerAll;
  TriggerBox: TriggerBox;
  TriggerByPushObject: TriggerByPushObject;
  TriggerCameraUse: TriggerCameraUse;
  TriggerChangeLevel: TriggerChangeLevel;
  TriggerClickItem: TriggerClickItem;
  TriggerDamageTargets: TriggerDamageTargets;
  TriggerEntity: TriggerEntity;
  TriggerExit: TriggerExit;
  TriggerGivePowerup: TriggerGivePowerup;
  TriggerHurt: TriggerHurt;
  TriggerLandmine: TriggerLandmine;
  TriggerMusic: TriggerMusic;
  TriggerNoDamage: TriggerNoDamage;
  TriggerOnce: TriggerOnce;
  TriggerPlaySound: TriggerPlaySound;
  TriggerPush: TriggerPush;
  TriggerPushAny: TriggerPushAny;
  TriggerRelay: TriggerRelay;
  TriggerReverb: TriggerReverb;
  TriggerSave: TriggerSave;
  TriggerSecret: TriggerSecret;
  TriggerSidedUse: TriggerSidedUse;
  TriggerSpeaker: TriggerSpeaker;
  TriggerUse: TriggerUse;
  TriggerUseOnce: TriggerUseOnce;
  TriggerVehicle: TriggerVehicle;
  TurretGun: TurretGun;
  UseAnim: UseAnim;
  UseAnimDestination: UseAnimDestination;
  UseObject: UseObject;
  Vehicle: Vehicle;
  VehicleBase: VehicleBase;
  VehicleCollisionEntity: VehicleCollisionEntity;
  VehicleHalfTrack: VehicleHalfTrack;
  VehiclePoint: VehiclePoint;
  VehicleSoundEntity: VehicleSoundEntity;
  VehicleTank: VehicleTank;
  VehicleTankTandem: VehicleTankTandem;
  VehicleTurretGun: VehicleTurretGun;
  VehicleTurretGunTandem: VehicleTurretGunTandem;
  VehicleWheelsX2: VehicleWheelsX2;
  VehicleWheelsX4: VehicleWheelsX4;
  ViewJitter: ViewJitter;
  ViewMaster: ViewMaster;
  Viewthing: Viewthing;
  VoteUpload: VoteUpload;
  Waypoint: Waypoint;
  Weapon: Weapon;
  WindowObject: WindowObject;
  World: World;
}
