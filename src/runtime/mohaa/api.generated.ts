// Generated from src/engines/mohaa by `npm run golden`.
/* eslint-disable @typescript-eslint/no-empty-object-type */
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
  accuracyCommand(float: number): void;
  alarmnodeCommand(text: string): void;
  ammo_grenadeCommand(int: number): void;
  balconyheightCommand(float: number): void;
  disguise_levelCommand(int: number): void;
  disguise_periodCommand(float: number): void;
  disguise_rangeCommand(float: number): void;
  dontdrophealthCommand(): void;
  dontdropweaponsCommand(flag?: boolean): void;
  enemynameCommand(text: string): void;
  enemysharerangeCommand(float: number): void;
  favoriteenemyCommand(entity: ObjectRef | null): void;
  fixedleashCommand(float: number): void;
  forcedrophealthCommand(): void;
  forcedropweaponCommand(): void;
  fovCommand(float: number): void;
  gren_awarenessCommand(float: number): void;
  gunCommand(text: string): void;
  hearingCommand(float: number): void;
  intervalCommand(float: number): void;
  leashCommand(float: number): void;
  maxdistCommand(float: number): void;
  mindistCommand(float: number): void;
  modelCommand(entity: ObjectRef | null): void;
  nosurpriseCommand(int: number): void;
  patrolpathCommand(value: unknown): void;
  sightCommand(float: number): void;
  sound_awarenessCommand(float: number): void;
  targetCommand(text: string): void;
  turretCommand(value: unknown): void;
  type_attackCommand(text: string): void;
  type_disguiseCommand(text: string): void;
  type_grenadeCommand(text: string): void;
  type_idleCommand(text: string): void;
  voicetypeCommand(): void;
  waittriggerCommand(flag: boolean): void;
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
  accuracyCommand(float: number): void;
  ai_off(): void;
  ai_on(): void;
  aimat(value: unknown): void;
  alarmnodeCommand(text: string): void;
  alarmthreadCommand(label: Callback): void;
  ammo_grenadeCommand(int: number): void;
  anim(text: string): void;
  anim_attached(text: string): void;
  anim_noclip(text: string): void;
  anim_scripted(text: string): void;
  animloop(text: string): void;
  animscript(text: string): void;
  animscript_attached(text: string): void;
  animscript_noclip(text: string): void;
  animscript_scripted(text: string): void;
  attachgrenade(): void;
  attackplayer(): void;
  avoidplayerCommand(int: number): void;
  balconyheightCommand(float: number): void;
  bedead(): void;
  breakspecial(): void;
  crawlto(value: unknown): void;
  crouchto(value: unknown): void;
  curiousoff(): void;
  curiouson(): void;
  damagepuff(vector1: Vector, vector2: Vector): void;
  deathembalm(): void;
  deathsinkstart(): void;
  defaultnonvislevel(float: number): void;
  delete(): void;
  detachgrenade(): void;
  disguise_accept_threadCommand(label: Callback): void;
  disguise_levelCommand(int: number): void;
  disguise_periodCommand(float: number): void;
  disguise_rangeCommand(float: number): void;
  doactivate(entity: ObjectRef | null): void;
  dumb(): void;
  endactionanim(): void;
  enemy_visible_change_time(): void;
  enemysharerangeCommand(float: number): void;
  enemyswitchdisable(): void;
  enemyswitchenable(): void;
  entitystart(): void;
  eyeslookat(value: unknown): void;
  favoriteenemyCommand(entity: ObjectRef | null): void;
  fire_grenade(): void;
  fixedleashCommand(float: number): void;
  fovCommand(float: number): void;
  gren_awarenessCommand(float: number): void;
  gunCommand(text: string): void;
  headmodelCommand(text: string): void;
  headskinCommand(text: string): void;
  hearingCommand(float: number): void;
  holster(int: number): void;
  idlesay(text: string): void;
  ignorebadplacesCommand(int: number): void;
  immediateremove(): void;
  interrupt_point(): void;
  intervalCommand(float: number): void;
  is_enemy_visible(): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  last_enemy_visible_time(): void;
  leashCommand(float: number): void;
  lookaroundangleCommand(float: number): void;
  lookat(value: unknown): void;
  maxdistCommand(float: number): void;
  mindistCommand(float: number): void;
  moveto(value: unknown, text: string): void;
  mumbleCommand(int: number): void;
  nationalityCommand(text: string): void;
  nolongpainCommand(int: number): void;
  nonvislevelCommand(): void;
  nosurpriseCommand(int: number): void;
  noticescaleCommand(float: number): void;
  pain(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  patrolpathCommand(value: unknown): void;
  physics_off(): void;
  physics_on(): void;
  playsound(text1: string, int?: number, float?: number, text4?: string): void;
  pointat(value: unknown): void;
  prealarmthreadCommand(label: Callback): void;
  reload_mg42(): void;
  remove(): void;
  resetleash(): void;
  runanimrateCommand(float: number): void;
  runto(value: unknown): void;
  say(text: string): void;
  saydone(): void;
  setactionanim(text: string, float2: number, float3: number): void;
  setaimmotionanim(text1: string, text2: string): void;
  setaimtarget(value: unknown, int: number): void;
  setanim(text1: string, int: number, float: number, text4: string): void;
  setanimlength(float: number): void;
  setmotionanim(text: string): void;
  setreloadcover(): void;
  setsay(text: string): void;
  setupperanim(text: string): void;
  share_enemy(): void;
  share_grenade(): void;
  sightCommand(float: number): void;
  silentCommand(int: number): void;
  sound_awarenessCommand(float: number): void;
  stopped(): void;
  suppresschanceCommand(float: number): void;
  tether(entity: ObjectRef | null): void;
  turndoneerrorCommand(float: number): void;
  turnspeedCommand(float: number): void;
  turnto(value: unknown): void;
  turretCommand(value: unknown): void;
  type_attackCommand(text: string): void;
  type_disguiseCommand(text: string): void;
  type_grenadeCommand(text: string): void;
  type_idleCommand(text: string): void;
  unholster(int?: number): void;
  upperanim(text: string): void;
  use(text: string, int: number): void;
  voicetypeCommand(): void;
  waittriggerCommand(flag: boolean): void;
  walkto(value: unknown): void;
  weaponCommand(text: string): void;
  weapon_internal(text: string): void;
  writestats(): void;
  calcgrenadetoss(vector: Vector): string;
  calcgrenadetoss2(vector: Vector, float: number): string;
  canmoveto(vector: Vector): boolean;
  canshoot(vector: Vector): boolean;
  canshootenemyfrom(vector: Vector): boolean;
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
  anim(text: string): void;
  pauseanims(int: number): void;
  playerspawn(text: string, float2?: number, vector?: Vector, float4?: number, float5?: number): void;
  setcontrollerangles(int: number, vector: Vector): void;
  setsynctime(float: number): void;
  setyawfrombone(text: string): void;
  testmojo(text: string, vector: Vector): void;
  isloopinganim(text: string): boolean;
}

export interface Armor extends Item {}

export interface AttractiveNode extends SimpleArchivedEntity {
  max_dist: number;
  priority: number;
  respawn_time: number;
  stay_time: number;
  team: string;
  setuse(flag: boolean): void;
}

/** Maps call it `func_barrel`. Signals: death. */
export interface BarrelObject extends Entity {
  _barrel_setup(): void;
  _barrel_think(): void;
  barreltype(text: string): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
}

export interface Body extends Animate {}

export interface BotController extends Listener {}

export interface BotControllerManager extends Listener {}

export interface BotManager extends Listener {}

/** Maps call it `func_camera`. Signals: start, trigger. */
export interface Camera extends Entity {
  _setupcamera(): void;
  anglesCommand(vector: Vector): void;
  auto_active(flag: boolean): void;
  auto_maxfov(float: number): void;
  auto_radius(float: number): void;
  auto_starttime(float: number): void;
  auto_state(text1: string, text2?: string, text3?: string, text4?: string, text5?: string, text6?: string): void;
  auto_stoptime(float: number): void;
  camera_think(): void;
  continue(): void;
  cut(): void;
  doactivate(entity: ObjectRef | null): void;
  fadetime(float: number): void;
  follow(value: unknown, entity?: ObjectRef | null): void;
  follow_distance(float: number): void;
  follow_yaw(float: number): void;
  follow_yaw_absolute(): void;
  follow_yaw_relative(): void;
  fov(float1: number, float2?: number): void;
  lookat(value: unknown): void;
  moveto(value: unknown): void;
  movetopos(vector: Vector): void;
  nextcamera(text: string): void;
  nowatch(float?: number): void;
  orbit(entity1: ObjectRef | null, entity2?: ObjectRef | null): void;
  orbit_height(float: number): void;
  pause(): void;
  showquakes(flag: boolean): void;
  speed(float: number): void;
  start(): void;
  stop(): void;
  turnto(value: unknown): void;
  watch(value: unknown, float?: number): void;
  watchnode(float?: number): void;
  watchpath(float?: number): void;
  watchstring(text: string, float?: number): void;
}

export interface CameraManager extends Listener {
  _showing_path(): void;
  add(): void;
  delete(): void;
  hide(): void;
  load(text: string): void;
  loop(entity?: ObjectRef | null): void;
  moveplayer(): void;
  new (): void;
  next(): void;
  nextpath(): void;
  nowatch(): void;
  play(entity?: ObjectRef | null): void;
  prev(): void;
  prevpath(): void;
  renamepath(text: string): void;
  replace(): void;
  save(text: string): void;
  savemap(text: string): void;
  setfadetime(float: number): void;
  setfov(text: string): void;
  setpath(entity: ObjectRef | null): void;
  setspeed(float: number): void;
  settarget(text: string): void;
  settargetname(text: string): void;
  show(entity?: ObjectRef | null): void;
  stop(): void;
  updateinput(): void;
  watch(value: unknown): void;
}

export interface CarryableTurret extends InventoryItem {
  _internalenablepickup(): void;
  dropturret(): void;
  item_pickup(entity: ObjectRef | null): void;
  placeturret(): void;
  turrettik(): void;
}

/** Maps call it `func_crate`. Signals: death. */
export interface CrateObject extends Entity {
  _crate_falling(): void;
  _crate_think(): void;
  _cratesetup(): void;
  _cratestartfalling(): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  debristype(int: number): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
}

export interface DM_Manager extends Listener {
  doroundtransition(): void;
  finishroundtransition(): void;
}

export interface DM_Team extends Listener {}

export interface DamageModel extends Animate {
  _setup(): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  killthread(label: Callback): void;
  killtrace(vector1: Vector, vector2: Vector, float3: number, float4: number): void;
  orientedbbox(vector1: Vector, vector2: Vector, float: number): void;
}

export interface Decal extends Entity {}

/** Maps call it `NormalDoor`. Signals: open, close. */
export interface Door extends ScriptSlave {
  readonly isOpen: boolean;
  alwaysaway(flag?: boolean): void;
  angleCommand(float: number): void;
  close(entity?: ObjectRef | null): void;
  dmg(int: number): void;
  doactivate(entity: ObjectRef | null): void;
  doblocked(entity: ObjectRef | null): void;
  door_triggerfield(entity: ObjectRef | null): void;
  doorclosed(): void;
  dooropened(): void;
  doortype(text: string): void;
  douse(entity?: ObjectRef | null): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  linkdoor(): void;
  lock(): void;
  open(entity?: ObjectRef | null): void;
  sound_close_end(text: string): void;
  sound_close_start(text: string): void;
  sound_locked(text: string): void;
  sound_message(text: string): void;
  sound_open_end(text: string): void;
  sound_open_start(text: string): void;
  time(float: number): void;
  toggledoor(entity: ObjectRef | null): void;
  triggereffect(entity: ObjectRef | null): void;
  trysolid(): void;
  trytoopen(entity: ObjectRef | null): void;
  unlock(): void;
  wait(float: number): void;
}

/** Maps call it `script_drivablevehicle`. */
export interface DrivableVehicle extends Vehicle {
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
}

export interface DrivableVehicleTandem extends DrivableVehicle {}

export interface DynItem extends Item {
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  kill(): void;
}

/** Maps call it `effectentity`. */
export interface EffectEntity extends Animate {}

/** Maps call it `func_emitter`. */
export interface Emitter extends Entity {
  emitter(text: string): void;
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
  _setmaxs(vector: Vector): void;
  _setmins(vector: Vector): void;
  ai_event(text?: string, float?: number): void;
  alpha(float: number): void;
  alwaysdraw(): void;
  attach(entity: ObjectRef | null, text: string, int?: number): void;
  attachedmodelanim(text1: string, text2: string, float: number, text4: string): void;
  attachmodel(
    text1: string,
    text2: string,
    float3?: number,
    text4?: string,
    flag?: boolean,
    float6?: number,
    float7?: number,
    float8?: number,
    float9?: number,
    vector?: Vector,
  ): void;
  bind(entity: ObjectRef | null, flag?: boolean): void;
  censor(): void;
  classnameCommand(text: string): void;
  claypidgeon(): void;
  connect_paths(): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  damage_type(text: string): void;
  deathsinkeachframe(): void;
  deathsinkstart(): void;
  delete(): void;
  depthhack(int: number): void;
  detach(): void;
  detachallchildren(): void;
  disconnect_paths(): void;
  dm(text1: string, text2?: string, text3?: string, text4?: string): void;
  dmrealism(text1: string, text2?: string, text3?: string, text4?: string): void;
  droptofloor(float?: number): void;
  duckableglue(entity: ObjectRef | null, int?: number): void;
  effects(text1?: string, text2?: string, text3?: string, text4?: string, text5?: string, text6?: string): void;
  explosionattack(text1: string, text2?: string): void;
  fade(float1?: number, float2?: number): void;
  fadein(float1?: number, float2?: number): void;
  fadeout(float1?: number, float2?: number): void;
  flags(text1?: string, text2?: string, text3?: string, text4?: string, text5?: string, text6?: string): void;
  forceactivate(): void;
  ghost(): void;
  glue(entity: ObjectRef | null, int?: number): void;
  gravity(float: number): void;
  heal(float: number): void;
  healthCommand(int: number): void;
  healthonlyCommand(int: number): void;
  hide(): void;
  hurt(int: number, text?: string, vector?: Vector): void;
  immediateremove(): void;
  immune(text1: string, text2?: string, text3?: string, text4?: string, text5?: string, text6?: string): void;
  jointeam(entity: ObjectRef | null): void;
  kill(): void;
  killattach(): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  killtarget(text: string): void;
  light(float1: number, float2: number, float3: number, float4: number): void;
  lightblue(float: number): void;
  lightgreen(float: number): void;
  lightoff(): void;
  lighton(): void;
  lightradius(float: number): void;
  lightred(float: number): void;
  lightstyle(int: number): void;
  loopsound(text1?: string, float?: number, text3?: string): void;
  mass(float: number): void;
  max_healthCommand(int: number): void;
  modelCommand(entity: ObjectRef | null): void;
  movementstealth(float: number): void;
  neverdraw(): void;
  nodamage(): void;
  normal_damage(): void;
  normaldraw(): void;
  notarget(flag: boolean): void;
  notsolid(): void;
  playsound(text1: string, int?: number, float?: number, text4?: string): void;
  pusher(entity1: ObjectRef | null, entity2: ObjectRef | null, vector: Vector, float: number): void;
  quitteam(): void;
  realism(text1: string, text2?: string, text3?: string, text4?: string): void;
  remove(): void;
  removeattachedmodel(text: string): void;
  removeimmune(text1: string, text2?: string, text3?: string, text4?: string, text5?: string, text6?: string): void;
  rendereffects(text1?: string, text2?: string, text3?: string, text4?: string, text5?: string, text6?: string): void;
  revive(float: number): void;
  safesolid(): void;
  saydone(): void;
  scaleCommand(float: number): void;
  scriptshader(text: string, float2: number, float3?: number): void;
  setcontrollerangles(int: number, vector: Vector): void;
  setshaderdata(float1: number, float2: number): void;
  setshadertime(float1?: number, float2?: number): void;
  setsize(vector1: Vector, vector2: Vector): void;
  shader(text: string, float2: number, float3?: number): void;
  shootableonly(): void;
  show(): void;
  solid(): void;
  sp(text1: string, text2?: string, text3?: string, text4?: string): void;
  spawnflags(int: number): void;
  sprealism(text1: string, text2?: string, text3?: string, text4?: string): void;
  stationary(): void;
  stoploopsound(): void;
  stopsound(int?: number): void;
  surface(
    text1: string,
    text2?: string,
    text3?: string,
    text4?: string,
    text5?: string,
    text6?: string,
    text7?: string,
  ): void;
  svflags(text1?: string, text2?: string, text3?: string, text4?: string, text5?: string, text6?: string): void;
  takedamage(): void;
  teamCommand(text: string): void;
  toss(): void;
  touchtriggers(): void;
  trigger(value: unknown): void;
  unbind(): void;
  unglue(): void;
  usebbox(): void;
  volumedamage(float: number): void;
  cansee(entity: ObjectRef | null, float2?: number, float3?: number): boolean;
  canseenoents(entity: ObjectRef | null, float2?: number, float3?: number): boolean;
  getcontrollerangles(int: number): Vector;
  getlocalyawfromvector(vector: Vector): number;
  gettagangles(text: string): Vector;
  gettagposition(text: string): Vector;
  inpvs(entity: ObjectRef | null): boolean;
  isinside(entity: ObjectRef | null): boolean;
  istouching(entity: ObjectRef | null): boolean;
  sighttrace(vector1: Vector, vector2: Vector, int?: number, vector4?: Vector, vector5?: Vector): boolean;
  trace(vector1: Vector, vector2: Vector, int?: number, vector4?: Vector, vector5?: Vector): Vector;
}

/** Maps call it `func_explodeobject`. */
export interface ExplodeObject extends MultiExploder {
  amount(int: number): void;
  debrismodel(text: string): void;
  severity(float: number): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `func_exploder`. */
export interface Exploder extends Trigger {
  dmg(int: number): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `func_explodingwall`. */
export interface ExplodingWall extends Trigger {
  anglespeed(float: number): void;
  base_velocity(vector: Vector): void;
  checkonground(): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  dmg(int: number): void;
  dotouch(entity: ObjectRef | null): void;
  explosions(int: number): void;
  land_angles(vector: Vector): void;
  land_radius(float: number): void;
  random_velocity(vector: Vector): void;
  setup(): void;
  stoprotating(): void;
  triggereffect(entity: ObjectRef | null): void;
}

export interface Explosion extends Projectile {
  constantdamage(): void;
  damageagain(): void;
  damageeveryframe(): void;
  explosioneffect(text: string): void;
  flash(float1: number, float2: number, float3: number, float4: number, float5: number): void;
  radius(float: number): void;
  radiusdamage(float: number): void;
}

export interface FSFile extends Listener {
  close(entity?: ObjectRef | null): void;
  flush(): void;
  seek(int1: number, int2: number): void;
  write(text: string, int: number): void;
  read(int: number): string;
  tell(): number;
}

/** Maps call it `func_fallingrock`. */
export interface FallingRock extends Entity {
  bounce(): void;
  dmg(int: number): void;
  doactivate(entity: ObjectRef | null): void;
  dotouch(entity: ObjectRef | null): void;
  noise(text: string): void;
  rotate(): void;
  speed(float: number): void;
  start(): void;
  wait(float: number): void;
}

/** Maps call it `func_fencepost`. */
export interface FencePost extends Entity {
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
}

export interface FixedTurret extends VehicleTank {}

/** Maps call it `func_fulcrum`. */
export interface Fulcrum extends ScriptSlave {
  _adjust_fulcrum(): void;
  _setup(): void;
  dampening(float: number): void;
  dotouch(entity: ObjectRef | null): void;
  limit(float: number): void;
  movesound(text: string): void;
  reset(): void;
  resetspeed(float: number): void;
  speed(float: number): void;
}

/** Maps call it `func_beam`. */
export interface FuncBeam extends Omit<ScriptSlave, "shader"> {
  activate(): void;
  angleCommand(float: number): void;
  anglesCommand(vector: Vector): void;
  color(vector: Vector): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  deactivate(): void;
  delay(float: number): void;
  doactivate(entity: ObjectRef | null): void;
  endalpha(float: number): void;
  endpoint(vector: Vector): void;
  findendpoint(): void;
  ignorewalls(flag?: boolean): void;
  life(float: number): void;
  maxoffset(float: number): void;
  minoffset(float: number): void;
  modelCommand(entity: ObjectRef | null): void;
  numsegments(int: number): void;
  numspherebeams(int: number): void;
  overlap(float: number): void;
  persist(flag: boolean): void;
  radius(float: number): void;
  shader(text: string): void;
  shoot(): void;
  shootradius(float: number): void;
  tileshader(text: string): void;
  toggledelay(text?: string, float?: number): void;
  updateendpoint(): void;
  updateorigin(): void;
}

/** Maps call it `func_ladder`. */
export interface FuncLadder extends Entity {
  _ladder_setup(): void;
  angleCommand(float: number): void;
}

/** Maps call it `func_remove`. */
export interface FuncRemove extends Entity {}

export interface Game extends Listener {
  readonly detail: string;
  readonly skill: number;
}

/** Maps call it `gib`. */
export interface Gib extends Mover {
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  dotouch(entity: ObjectRef | null): void;
  stopped(): void;
  throwgib(entity: ObjectRef | null, int: number, float: number): void;
}

export interface GravPath extends Listener {}

/** Maps call it `info_grav_pathnode`. */
export interface GravPathNode extends Entity {
  activate(): void;
  deactivate(): void;
  gravpath_create(): void;
  maxspeed(float: number): void;
  radius(float: number): void;
  speed(float: number): void;
}

/** Maps call it `info_grenadehint`. */
export interface GrenadeHint extends SimpleEntity {}

/** Maps call it `health_020`. */
export interface Health extends Item {
  health_postspawn(): void;
  item_pickup(entity: ObjectRef | null): void;
}

/** Maps call it `helmetobject`. */
export interface HelmetObject extends Entity {}

/** Maps call it `func_horizontalpipe`. */
export interface HorizontalPipe extends Entity {
  angleCommand(float: number): void;
}

export interface Hud extends Listener {
  alignx: string;
  aligny: string;
  alpha: number;
  color: Vector;
  font: string;
  x: number;
  y: number;
  fadeovertime(float: number): void;
  moveovertime(float: number): void;
  refresh(): void;
  resetdimension(): void;
  scaleovertime(float: number, int2: number, int3: number): void;
  setdimension(vector: Vector, flag2: boolean, flag3: boolean, entity?: ObjectRef | null): void;
  setplayer(entity: ObjectRef | null, flag?: boolean): void;
  setshader(text: string, int2: number, int3: number): void;
  settext(text: string): void;
  settimer(float1: number, float2?: number): void;
  settimerup(float1: number, float2?: number): void;
  setvirtualsize(flag: boolean): void;
  getheight(): number;
  gettime(): unknown;
  getwidth(): number;
}

/** Maps call it `info_landmark`. */
export interface InfoLandmark extends Listener {
  landmark_name: string;
  origin: Vector;
  landmark_nameCommand(text: string): void;
  originCommand(vector: Vector): void;
}

/** Maps call it `info_notnull`. */
export interface InfoNotNull extends Entity {}

/** Maps call it `info_null`. */
export interface InfoNull extends Listener {}

/** Maps call it `interactobject`. */
export interface InteractObject extends Animate {
  _setup(): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  hiteffect(): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  killedeffect(): void;
}

export interface InventoryItem extends Weapon {
  activateitem(text?: string): void;
  activatepapers(): void;
}

/** Signals: pickup. */
export interface Item extends Trigger {
  amount(int: number): void;
  angleCommand(float: number): void;
  dialogneeded(text: string): void;
  dmamount(int: number): void;
  dmmaxamount(int: number): void;
  douse(entity?: ObjectRef | null): void;
  item_droptofloor(): void;
  item_pickup(entity: ObjectRef | null): void;
  maxamount(int: number): void;
  name(text: string): void;
  no_remove(): void;
  pickup_done(): void;
  pickupsound(text: string): void;
  respawn(): void;
  respawn_done(): void;
  respawnsound(): void;
  set_respawn(int: number): void;
  set_respawn_time(float: number): void;
  stopped(): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `lodmaster`. */
export interface LODMaster extends Listener {
  lod_angles(float1: number, float2: number, float3: number): void;
  lod_discard(): void;
  lod_roll(float: number): void;
  lod_spawn(text: string): void;
  lod_yaw(float: number): void;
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
  badplace(text1: string, vector: Vector, float3: number, text4?: string, float5?: number): void;
  bombs_plantedCommand(int: number): void;
  clocksideCommand(text: string): void;
  dmrespawningCommand(int: number): void;
  dmroundlimitCommand(int: number): void;
  ignoreclock(int: number): void;
  planting_teamCommand(text: string): void;
  prespawnsentient(): void;
  removebadplace(text: string): void;
  targets_destroyedCommand(int: number): void;
  targets_to_destroyCommand(int: number): void;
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
  angleCommand(float: number): void;
}

/** Maps call it `mover`. */
export interface Mover extends Trigger {
  movedone(entity: ObjectRef | null): void;
}

/** Maps call it `func_multi_exploder`. */
export interface MultiExploder extends Trigger {
  dmg(int: number): void;
  duration(float: number): void;
  random(float: number): void;
  triggereffect(entity: ObjectRef | null): void;
  wait(float: number): void;
}

export interface NavMaster extends Listener {
  nav_build(): void;
  nav_create(text?: string): void;
  nav_node_remove(): void;
  nav_node_set_target(text?: string): void;
  nav_node_set_targetname(text?: string): void;
  nav_node_set_type(text1: string, text2?: string, text3?: string): void;
}

export interface NavigationPoint extends SimpleEntity {}

export interface OSFile extends Listener {}

export interface Object extends Animate {}

/** Maps call it `func_objective`. */
export interface Objective extends Entity {
  complete(): void;
  doactivate(entity: ObjectRef | null): void;
  objectivenbr(int: number): void;
  setcurrent(): void;
  text(text: string): void;
  turnoff(): void;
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
  delete(): void;
  immediateremove(): void;
  low_wall_arc(float: number): void;
  spawnflags(int: number): void;
  istouching(entity: ObjectRef | null): boolean;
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
    text1: string,
    text2?: string,
    text3?: string,
    text4?: string,
    text5?: string,
    text6?: string,
    text7?: string,
    text8?: string,
    text9?: string,
  ): void;
  actorinfo(int: number): void;
  adddeaths(int: number): void;
  addkills(int: number): void;
  animloop_legs(): void;
  animloop_pain(): void;
  animloop_torso(): void;
  armwithweapons(): void;
  attachtoladder(): void;
  auto_join_team(): void;
  bindweap(entity: ObjectRef | null, int: number): void;
  callvote(text1: string, text2: string): void;
  coord(): void;
  correctweaponattachments(): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  damage_multiplierCommand(float: number): void;
  dead(): void;
  deadbody(): void;
  dive(float1: number, float2?: number): void;
  dmdeathdrop(): void;
  dmmessage(int: number, text: string): void;
  dog(int?: number): void;
  endlevel(): void;
  ensureforwardoffladder(): void;
  ensureoverladder(): void;
  enter(entity: ObjectRef | null, text?: string): void;
  exit(entity: ObjectRef | null): void;
  face(vector: Vector): void;
  finishuseanim(): void;
  finishuseobject(): void;
  forcelegsstate(text: string): void;
  forcetorsostate(text: string): void;
  fov(float?: number): void;
  freezecontrols(flag: boolean): void;
  fullheal(): void;
  gameversion(): void;
  give(text: string, int?: number): void;
  giveweapon(text: string): void;
  gotkill(entity1: ObjectRef | null, int2: number, entity3: ObjectRef | null, int4: number, flag: boolean): void;
  gvo(): void;
  hideent(entity: ObjectRef | null): void;
  holster(): void;
  invnext(): void;
  invprev(): void;
  iprint(text: string, int?: number): void;
  jailassistescape(): void;
  jailescape(): void;
  jailescapestop(): void;
  join_team(text: string): void;
  jump(float: number): void;
  jumpxy(float1: number, float2: number, float3: number): void;
  kill(): void;
  killaxis(float: number): void;
  killclass(text: string, int?: number, flag?: boolean): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  killent(int: number): void;
  leave_team(): void;
  listinventory(): void;
  logstats(flag: boolean): void;
  modheight(text: string): void;
  modheightfloat(float1: number, float2: number): void;
  moveposflags(text1: string, text2?: string): void;
  nextpaintime(float: number): void;
  noclip(): void;
  notarget(): void;
  notready(): void;
  objective(int1: number, int2: number): void;
  pain(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  perferredweapon(text: string): void;
  physics_off(): void;
  physics_on(): void;
  pickweapon(): void;
  playlocalsound(text: string, flag?: boolean, float?: number): void;
  poweruptimer(int1: number, int2: number): void;
  primarydmweapon(text: string): void;
  readyCommand(): void;
  reload(): void;
  removeclass(text: string, int?: number, flag?: boolean): void;
  removeent(int: number): void;
  resethaveitem(text: string): void;
  resetstate(): void;
  respawn(): void;
  safeholster(flag: boolean): void;
  safezoom(flag: boolean): void;
  score(): void;
  setanimspeed(float: number): void;
  setspeed(float: number, int?: number): void;
  setteam(text: string): void;
  show(): void;
  showent(entity: ObjectRef | null): void;
  skipcinematic(): void;
  spawn(
    text1: string,
    text2?: string,
    text3?: string,
    text4?: string,
    text5?: string,
    text6?: string,
    text7?: string,
    text8?: string,
    text9?: string,
  ): void;
  spectator(): void;
  startuseobject(): void;
  state(): void;
  stats(): void;
  stoplocalsound(text: string, float?: number): void;
  stopwatch(int: number): void;
  stopwatchingactor(entity: ObjectRef | null): void;
  stufftext(text: string): void;
  takepain(flag: boolean): void;
  tele(value: unknown): void;
  testplayeranim(float: number, text?: string): void;
  testthread(text1: string, text2?: string): void;
  turn(float: number): void;
  turnlegs(float: number): void;
  turnupdate(float1: number, float2: number): void;
  turretenter(entity: ObjectRef | null, text?: string): void;
  turretexit(entity: ObjectRef | null): void;
  tweakladderpos(): void;
  unattachfromladder(): void;
  updatepoweruptime(): void;
  userinfoCommand(): void;
  usestuff(): void;
  viewmodelanim(text: string, int?: number): void;
  voicetype(text: string): void;
  vote(text: string): void;
  waitforstate(text: string): void;
  watchactor(entity: ObjectRef | null): void;
  weapdrop(): void;
  weapnext(): void;
  weapprev(): void;
  whatis(int: number): void;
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
  angleCommand(float: number): void;
  deletespawn(): void;
  disablespawn(): void;
  enablespawn(): void;
  keepspawn(): void;
}

export interface PortableTurret extends TurretGun {
  clipsize(int: number): void;
  item_droptofloor(): void;
}

/** Maps call it `portal_camera`. */
export interface PortalCamera extends Entity {
  roll(float: number): void;
}

/** Maps call it `portal_surface`. */
export interface PortalSurface extends Entity {
  locatecamera(): void;
}

export interface Projectile extends Animate {
  _smashthroughglass(): void;
  addownervelocity(flag: boolean): void;
  addvelocity(float1: number, float2: number, float3: number): void;
  arctotarget(): void;
  avelocityCommand(
    text1?: string,
    float2?: number,
    text3?: string,
    float4?: number,
    text5?: string,
    float6?: number,
  ): void;
  beam(
    text1: string,
    text2?: string,
    text3?: string,
    text4?: string,
    text5?: string,
    text6?: string,
    text7?: string,
  ): void;
  becomebomb(text?: string): void;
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
  dlight(float1: number, float2: number, float3: number, float4: number): void;
  dmlife(float: number): void;
  dotouch(entity: ObjectRef | null): void;
  drunk(float1: number, float2: number): void;
  explode(): void;
  explodeontouch(): void;
  explosionmodel(text: string): void;
  fuse(int: number): void;
  heatseek(): void;
  hitdamage(float: number): void;
  impactmarkorientation(float: number): void;
  impactmarkradius(float: number): void;
  impactmarkshader(text: string): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  knockback(float: number): void;
  life(float: number): void;
  meansofdeath(text: string): void;
  minlife(float: number): void;
  minspeed(float: number): void;
  notouchdamage(): void;
  prethink(): void;
  removewhenstopped(): void;
  smashthroughglass(int: number): void;
  speed(float: number): void;
  stopped(): void;
  updatebeam(): void;
}

export interface ProjectileGenerator extends Omit<Animate, "modelCommand"> {
  accuracy(float: number): void;
  begincycle(): void;
  cycles(int: number): void;
  doactivate(entity: ObjectRef | null): void;
  endcycle(): void;
  fireonstartup(): void;
  id(int: number): void;
  initialize(): void;
  launchsound(text: string): void;
  maxdelay(float: number): void;
  maxduration(float: number): void;
  maxnumshots(int: number): void;
  mindelay(float: number): void;
  minduration(float: number): void;
  minnumshots(int: number): void;
  modelCommand(text: string): void;
  targetCommand(text: string): void;
  tickcycle(): void;
  turnoff(): void;
  turnon(): void;
  gettargetentity(): ObjectRef | null;
  isturnedon(): boolean;
}

export interface ProjectileGenerator_Gun extends ProjectileGenerator {
  bulletcount(float: number): void;
  bulletdamage(float: number): void;
  bulletknockback(float: number): void;
  bulletlarge(int: number): void;
  bulletrange(float: number): void;
  bulletspread(float1: number, float2: number, float3?: number, float4?: number): void;
  fakebullets(flag: boolean): void;
  firedelay(float: number): void;
  id(int: number): void;
  meansofdeath(text: string): void;
  throughmetal(float: number): void;
  throughwood(float: number): void;
  tracerfrequency(float: number): void;
  tracerspeed(float: number): void;
}

export interface ProjectileGenerator_Heavy extends ProjectileGenerator {
  projectile(text: string): void;
}

export interface ProjectileGenerator_Projectile extends ProjectileGenerator {
  arc(float: number): void;
  isdonut(int: number): void;
  maxdonut(float: number): void;
  mindonut(float: number): void;
  playpreimpact(): void;
  preimpactsound(text: string): void;
  preimpactsoundprob(float: number): void;
  preimpactsoundtime(float: number): void;
  projectile(text: string): void;
}

/** Maps call it `ProjectileGenerator_Target`. */
export interface ProjectileTarget extends Entity {
  id(int: number): void;
}

/** Maps call it `plant_puffdaddy`. */
export interface PuffDaddy extends Animate {
  dotouch(entity: ObjectRef | null): void;
  idle(): void;
}

/** Maps call it `func_pushobject`. */
export interface PushObject extends Entity {
  dmg(int: number): void;
  doblocked(entity: ObjectRef | null): void;
  pushsound(text: string): void;
  start(): void;
}

/** Maps call it `func_rain`. */
export interface Rain extends Entity {}

/** Maps call it `func_randomspawn`. */
export interface RandomSpawn extends Spawn {
  _randomspawn_think(): void;
  doactivate(entity: ObjectRef | null): void;
  max_time(float: number): void;
  min_time(float: number): void;
}

/** Maps call it `sound_randomspeaker`. */
export interface RandomSpeaker extends TriggerSpeaker {
  chance(float: number): void;
  maxdelay(float: number): void;
  mindelay(float: number): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `func_respawn`. */
export interface ReSpawn extends Spawn {}

/** Maps call it `func_rotatingdoor`. */
export interface RotatingDoor extends Door {
  doclose(): void;
  doopen(entity: ObjectRef | null): void;
  openangle(float: number): void;
}

/** Maps call it `func_runthrough`. */
export interface RunThrough extends Entity {
  chance(float: number): void;
  delay(float: number): void;
  dotouch(entity: ObjectRef | null): void;
  lip(float: number): void;
  offset(vector: Vector): void;
  spawnmodel(text: string): void;
  speed(float: number): void;
}

/** Maps call it `script_aimedstrafinggunfire`. */
export interface ScriptAimedStrafingGunfire extends ScriptSimpleStrafingGunfire {
  aimtarget(entity: ObjectRef | null): void;
  fire(): void;
}

export interface ScriptClass extends Listener {}

/** Maps call it `script_door`. */
export interface ScriptDoor extends Door {
  readonly movedir: Vector;
  readonly opendot: number;
  readonly startangles: unknown;
  readonly startorigin: Vector;
  angleCommand(float: number): void;
  doclose(): void;
  doinit(): void;
  doopen(entity: ObjectRef | null): void;
}

export interface ScriptMaster extends Listener {
  alias(text1: string, text2: string, text3?: string, text4?: string, text5?: string, text6?: string): void;
  aliascache(text1: string, text2: string, text3?: string, text4?: string, text5?: string, text6?: string): void;
  cache(text: string): void;
}

/** Maps call it `script_model`. */
export interface ScriptModel extends ScriptSlave {
  angleCommand(float: number): void;
  anim(text: string): void;
  animdone(): void;
  modelCommand(entity: ObjectRef | null): void;
  moveanim(text: string): void;
  moving_from_anim(): void;
}

/** Maps call it `script_model_realdamage`. */
export interface ScriptModelRealDamage extends ScriptModel {
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
}

/** Maps call it `script_origin`. */
export interface ScriptOrigin extends ScriptSlave {
  readonly angle: number;
  angleCommand(float: number): void;
  modelCommand(entity: ObjectRef | null): void;
}

/** Maps call it `script_simplestrafinggunfire`. */
export interface ScriptSimpleStrafingGunfire extends ScriptSlave {
  bulletcount(float: number): void;
  bulletdamage(float: number): void;
  bulletknockback(float: number): void;
  bulletrange(float: number): void;
  bulletspread(float1: number, float2: number, float3?: number, float4?: number): void;
  fire(): void;
  firedelay(float: number): void;
  off(): void;
  on(): void;
  projectile(text: string): void;
  throughmetal(float: number): void;
  throughwood(float: number): void;
  tracerfreq(float: number): void;
}

/** Maps call it `script_skyorigin`. */
export interface ScriptSkyOrigin extends ScriptSlave {}

/** Maps call it `script_object`. Signals: touch, block, trigger, use, damage, animdone. */
export interface ScriptSlave extends Mover {
  angleCommand(float: number): void;
  anglesCommand(vector: Vector): void;
  bind(entity: ObjectRef | null, flag?: boolean): void;
  closeportal(): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  dmg(int: number): void;
  doactivate(entity: ObjectRef | null): void;
  doblocked(entity: ObjectRef | null): void;
  dotouch(entity: ObjectRef | null): void;
  douse(entity?: ObjectRef | null): void;
  endpath(): void;
  explode(float: number): void;
  flypath(value: unknown, float2?: number, float3?: number, float4?: number): void;
  followpath(
    value: unknown,
    text2?: string,
    text3?: string,
    text4?: string,
    text5?: string,
    text6?: string,
    text7?: string,
  ): void;
  jumpto(text: string): void;
  modelCommand(entity: ObjectRef | null): void;
  modifyflypath(float1?: number, float2?: number, float3?: number, float4?: number): void;
  move(): void;
  movebackward(float: number): void;
  movedown(float: number): void;
  moveeast(float: number): void;
  moveforward(float: number): void;
  moveleft(float: number): void;
  movenorth(float: number): void;
  moveoffset(vector: Vector): void;
  moveright(float: number): void;
  movesouth(float: number): void;
  moveto(value: unknown): void;
  moveup(float: number): void;
  movewest(float: number): void;
  next(): void;
  normalangles(flag: boolean): void;
  notshootable(): void;
  openportal(): void;
  path_relativeyaw(float: number): void;
  physics_off(): void;
  physics_on(int?: number): void;
  physics_velocity(vector: Vector): void;
  rotateaxis(int: number, float: number): void;
  rotateaxisdown(int: number, float: number): void;
  rotateaxisdownto(int: number, float: number): void;
  rotateaxisup(int: number, float: number): void;
  rotateaxisupto(int: number, float: number): void;
  rotatedownto(vector: Vector): void;
  rotateto(vector: Vector): void;
  rotateupto(vector: Vector): void;
  rotatex(float: number): void;
  rotatexdown(float: number): void;
  rotatexdownto(float: number): void;
  rotatexup(float: number): void;
  rotatexupto(float: number): void;
  rotatey(float: number): void;
  rotateydown(float: number): void;
  rotateydownto(float: number): void;
  rotateyup(float: number): void;
  rotateyupto(float: number): void;
  rotatez(float: number): void;
  rotatezdown(float: number): void;
  rotatezdownto(float: number): void;
  rotatezup(float: number): void;
  rotatezupto(float: number): void;
  scriptslave_followingpath(): void;
  scriptslave_movedone(): void;
  setdamage(int: number): void;
  setmeansofdeath(text: string): void;
  speed(float: number): void;
  stop(): void;
  threadmove(text: string): void;
  time(float: number): void;
  trigger(value: unknown): void;
  unbind(): void;
  waitmove(): Task;
}

/** The commands that need no receiver. A host implements these itself. */
export interface ScriptThread extends Listener {
  readonly self: ObjectRef | null;
  _cancelwaiting(): void;
  addobjective(int1: number, int2: number, text: string, vector: Vector): void;
  aliascache(
    text1: string,
    text2: string,
    text3?: string,
    text4?: string,
    text5?: string,
    text6?: string,
    text7?: string,
    text8?: string,
  ): void;
  all_ai_off(): void;
  all_ai_on(): void;
  assert(float: number): void;
  bsptransition(text: string, flag?: boolean): void;
  cache(text: string): void;
  cam(
    text1: string,
    text2?: string,
    text3?: string,
    text4?: string,
    text5?: string,
    text6?: string,
    text7?: string,
  ): void;
  canswitchteams(flag1: boolean, flag2?: boolean): void;
  centerprint(text: string): void;
  cinematic(): void;
  clear_objective_pos(): void;
  clearfade(): void;
  clearletterbox(float: number): void;
  conprintf(text: string): void;
  cuecamera(entity: ObjectRef | null, float?: number): void;
  cueplayer(float?: number): void;
  debug_int3(): void;
  debugline(vector1: Vector, vector2: Vector, float3?: number, float4?: number, float5?: number, float6?: number): void;
  dprintln(text: string): void;
  drawhud(int: number): void;
  earthquake(float1: number, float2: number, float3: number, float4: number): void;
  earthquake2(float1: number, float2: number, flag3: boolean, flag4: boolean, vector?: Vector, float6?: number): void;
  error(): void;
  event_subscribe(text1: string, text2: string): void;
  event_unsubscribe(text1: string, text2: string): void;
  fadein(float1: number, float2: number, float3: number, float4: number, float5: number, int?: number): void;
  fadeout(float1: number, float2: number, float3: number, float4: number, float5: number, int?: number): void;
  fadesound(float1: number, float2?: number, entity?: ObjectRef | null): void;
  fclose(int: number): unknown;
  flag_clear(text: string): void;
  flag_init(text: string): void;
  flag_set(text: string): void;
  flag_wait(text: string): Task;
  forcemusic(text1: string, text2?: string): void;
  fread(entity: ObjectRef | null, int2: number, int3: number): void;
  freezeplayer(): void;
  frewind(int: number): void;
  fs_write_content(text1: string, text2?: string): void;
  fwrite(entity: ObjectRef | null, int2: number, int3: number): void;
  hidemenu(text: string, int?: number): void;
  hidemouse(): void;
  huddraw_3d(int1: number, vector: Vector, int3: number, int4: number, entity?: ObjectRef | null): void;
  huddraw_align(int: number, text2: string, text3: string): void;
  huddraw_alpha(int: number, float: number): void;
  huddraw_color(int: number, float2: number, float3: number, float4: number): void;
  huddraw_font(int: number, text: string): void;
  huddraw_rect(int1: number, int2: number, int3: number, int4: number, int5: number): void;
  huddraw_shader(int: number, text: string): void;
  huddraw_string(int: number, text: string): void;
  huddraw_timer(int: number, float2: number, float3: number): void;
  huddraw_virtualsize(int1: number, int2: number): void;
  ihuddraw_3d(
    entity1: ObjectRef | null,
    int2: number,
    vector: Vector,
    int4: number,
    int5: number,
    entity6?: ObjectRef | null,
  ): void;
  ihuddraw_align(entity: ObjectRef | null, int: number, text3: string, text4: string): void;
  ihuddraw_alpha(entity: ObjectRef | null, int: number, float: number): void;
  ihuddraw_color(entity: ObjectRef | null, int: number, float3: number, float4: number, float5: number): void;
  ihuddraw_font(entity: ObjectRef | null, int: number, text: string): void;
  ihuddraw_rect(entity: ObjectRef | null, int2: number, int3: number, int4: number, int5: number, int6: number): void;
  ihuddraw_shader(entity: ObjectRef | null, int: number, text: string): void;
  ihuddraw_string(entity: ObjectRef | null, int: number, text: string): void;
  ihuddraw_timer(entity: ObjectRef | null, int: number, float3: number, float4: number): void;
  ihuddraw_virtualsize(entity: ObjectRef | null, int2: number, int3: number): void;
  iprintln(text: string): void;
  iprintln_noloc(text: string): void;
  iprintlnbold(text: string): void;
  iprintlnbold_noloc(text: string): void;
  killclass(text: string, int?: number, flag?: boolean): void;
  killent(int: number): void;
  landminedamage(entity: ObjectRef | null, float2: number, float3: number): void;
  letterbox(float: number): void;
  leveltransition(text: string): void;
  locprint(int1: number, int2: number, text: string): void;
  map(text: string): void;
  missionfailed(): void;
  missiontransition(text: string): void;
  mprint(text: string): void;
  mprintln(text: string): void;
  music(text1: string, text2?: string): void;
  musicvolume(float1: number, float2: number): void;
  noncinematic(): void;
  playmovie(text: string): void;
  popmenu(int: number): void;
  print3d(vector: Vector, float: number, text: string): void;
  pushmenu(text: string): void;
  radiusdamage(vector: Vector, int2: number, int3: number, int4?: number): void;
  registercmd(text1: string, text2: string): void;
  releaseplayer(): void;
  removearchivedclass(text: string, int?: number): void;
  removeclass(text: string, int?: number, flag?: boolean): void;
  removeent(int: number): void;
  restoremusicvolume(float: number): void;
  restoresound(float1: number, float2?: number, entity?: ObjectRef | null): void;
  restoresoundtrack(): void;
  server(text1?: string, text2?: string, text3?: string, text4?: string, text5?: string, text6?: string): void;
  set_objective_pos(vector: Vector): void;
  setcurrentobjective(int: number): void;
  setcvar(text1: string, text2: string): void;
  setlightstyle(int: number, text: string): void;
  setscoreboardtoggle(text: string, int: number): void;
  showmenu(text: string, int?: number): void;
  soundtrack(text: string): void;
  stopteamrespawn(text: string): void;
  stuffcmd(text1?: string, text2?: string, text3?: string, text4?: string, text5?: string, text6?: string): void;
  stuffsrv(text: string): void;
  team_getscore(text: string): void;
  team_setscore(text: string, int2: number, int3?: number): void;
  teamwin(text: string): void;
  timeout(float: number): void;
  trigger(value: unknown): void;
  visiongetnaked(): void;
  visionsetnaked(text: string, float?: number): void;
  angles_pointat(entity1: ObjectRef | null, entity2: ObjectRef | null, entity3: ObjectRef | null): Vector;
  entity(entity: ObjectRef | null): ObjectRef | null;
  fcopy(text1: string, text2: string): number;
  feof(int: number): number;
  ferror(int: number): number;
  fexists(text: string): boolean;
  fflush(int: number): number;
  fgetc(int: number): number;
  fgets(int1: number, int2: number): unknown;
  flist(text1: string, text2: string, int: number): unknown;
  fnewdir(text: string): number;
  fopen(text1: string, text2: string): ObjectRef | null;
  fputc(int1: number, int2: number): number;
  fputs(int: number, text: string): number;
  freadall(int: number): unknown;
  fremove(text: string): number;
  fremovedir(text: string): number;
  frename(text1: string, text2: string): number;
  frexp(float: number): unknown;
  fs_open_append(text: string): ObjectRef | null;
  fs_open_read(text: string): ObjectRef | null;
  fs_open_write(text: string): ObjectRef | null;
  fs_read_content(text: string): string;
  fsaveall(int: number, text: string): number;
  fseek(int1: number, int2: number, int3: number): number;
  ftell(int: number): number;
  getareaentities(vector1: Vector, vector2: Vector, vector3: Vector): unknown;
  getboundkey1(text: string): string;
  getboundkey2(text: string): string;
  getclientnum(entity: ObjectRef | null): number;
  getcvar(text: string): string;
  getdate(): string;
  getentarray(text1: string, text2: string): unknown;
  getentbyentnum(int: number): ObjectRef | null;
  getentity(int: number): ObjectRef | null;
  getip(entity: ObjectRef | null): string;
  getping(entity: ObjectRef | null): number;
  gettime(): unknown;
  gettimezone(): number;
  info_valueforkey(text1: string, text2: string): string;
  isbot(entity: ObjectRef | null): boolean;
  isonground(entity: ObjectRef | null): boolean;
  isoutofbounds(entity: ObjectRef | null): boolean;
  ldexp(float: number): number;
  loc_convert_string(text: string): string;
  md5string(text: string): string;
  modf(float: number): unknown;
  netname(entity: ObjectRef | null): string;
  newhud(entity?: ObjectRef | null): ObjectRef | null;
  preg_match(text1: string, text2: string): unknown;
  registerev(text1: string, text2: string): number;
  settimer(int: number, text: string): number;
  sighttrace(vector1: Vector, vector2: Vector, int?: number, vector4?: Vector, vector5?: Vector): boolean;
  strncpy(int: number, text: string): string;
  trace(vector1: Vector, vector2: Vector, int?: number, vector4?: Vector, vector5?: Vector): Vector;
  traced(vector1: Vector, vector2: Vector, int3?: number, vector4?: Vector, vector5?: Vector, int6?: number): unknown;
  unregisterev(text: string): number;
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
  _client_landing(float?: number, int?: number): void;
  activatenewweapon(text?: string): void;
  american(): void;
  ammo(text: string, int2: number, int3?: number): void;
  armor(text: string, int: number): void;
  blockend(): void;
  blockstart(): void;
  bloodmodel(text: string): void;
  charge(text: string): void;
  checkanims(): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  damagemult(int: number, float: number): void;
  deactivateweapon(text: string): void;
  dontdropweapons(flag?: boolean): void;
  dropitems(): void;
  fire(text1?: string, text2?: string): void;
  forcedrophealthCommand(): void;
  forcedropweaponCommand(): void;
  forcelandminemeasure(): void;
  german(): void;
  give(text: string): void;
  givedynitem(text1: string, text2: string): void;
  item(text: string, int?: number): void;
  jumpxy(float1: number, float2: number, float3: number): void;
  maxgibs(int: number): void;
  maxmouthangle(float: number): void;
  meleeattackend(): void;
  meleeattackstart(): void;
  noshadow(): void;
  onfire(): void;
  pingformines(): void;
  pophelmet(): void;
  putawayweapon(text: string): void;
  releasefire(float: number): void;
  reloadweapon(text: string): void;
  sethelmet(text1: string, float2: number, float3: number, text4: string, text5: string): void;
  setweaponidlestate(int: number): void;
  shadow(): void;
  spawnbloodygibs(int?: number, float?: number): void;
  stopfire(text: string): void;
  stoponfire(): void;
  stunend(): void;
  stunstart(): void;
  take(text: string): void;
  takeall(): void;
  threatbiasCommand(int: number): void;
  toggleitem(): void;
  use(text: string, int: number): void;
  uselast(): void;
  useweaponclass(text: string, int?: number): void;
  weaponCommand(text: string): void;
  weaponcommand(
    text1: string,
    text2?: string,
    text3?: string,
    text4?: string,
    text5?: string,
    text6?: string,
    text7?: string,
    text8?: string,
  ): void;
  getactiveweap(int: number): ObjectRef | null;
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
  angleCommand(float: number): void;
  anglesCommand(vector: Vector): void;
  originCommand(vector: Vector): void;
  targetCommand(text: string): void;
  targetnameCommand(text: string): void;
}

/** Maps call it `func_sinkobject`. */
export interface SinkObject extends ScriptSlave {
  _adjust_sinkobject(): void;
  _fall_sinkobject(): void;
  _setup(): void;
  active(): void;
  dampening(float: number): void;
  delay(float: number): void;
  dotouch(entity: ObjectRef | null): void;
  limit(float: number): void;
  notactive(): void;
  reset(): void;
  resetdelay(float: number): void;
  resetsound(text: string): void;
  resetspeed(float: number): void;
  sinksound(text: string): void;
  speed(float: number): void;
}

/** Maps call it `func_door`. */
export interface SlidingDoor extends Door {
  angleCommand(float: number): void;
  doclose(): void;
  doopen(entity: ObjectRef | null): void;
  lip(float: number): void;
  setup(): void;
  speed(float: number): void;
}

/** Maps call it `smokegrenade`. */
export interface SmokeGrenade extends Omit<EffectEntity, "fadein"> {
  bouncefactor(float: number): void;
  fadedelay(float: number): void;
  fadein(float: number): void;
  life(float: number): void;
  maxalpha(float: number): void;
  offset(float1: number, float2: number, float3: number): void;
  scaleCommand(float: number): void;
  scalerate(float: number): void;
  spawnlife(float: number): void;
  spawnrate(float: number): void;
  spin(float: number): void;
  velocityCommand(float1: number, float2: number, float3: number): void;
}

export interface SoundManager extends Listener {
  _showing_sounds(): void;
  addmusictrigger(): void;
  addrandomspeaker(): void;
  addreverbtrigger(): void;
  addspeaker(): void;
  delete(): void;
  globaltranslate(vector: Vector): void;
  hide(): void;
  moveplayer(): void;
  next(): void;
  prev(): void;
  previewreverb(): void;
  replace(): void;
  reset(): void;
  resetreverb(): void;
  save(): void;
  show(entity?: ObjectRef | null): void;
  switchfacet(): void;
  updateinput(): void;
}

/** Maps call it `func_spawn`. */
export interface Spawn extends ScriptSlave {
  angleCommand(float: number): void;
  attackmode(int: number): void;
  doactivate(entity: ObjectRef | null): void;
  modelname(text: string): void;
  pickup_thread(label: Callback): void;
  spawnchance(float: number): void;
  spawnitem(text: string): void;
  spawntarget(text: string): void;
  spawntargetname(text: string): void;
}

/** Maps call it `func_spawnchain`. */
export interface SpawnChain extends Spawn {}

/** Maps call it `func_spawnoutofsight`. */
export interface SpawnOutOfSight extends Spawn {}

/** Maps call it `info_splinepath`. Signals: reach. */
export interface SplinePath extends Entity {
  fadetime(float: number): void;
  fov(float: number): void;
  loop(text: string): void;
  speed(float: number): void;
  splinepath_create(): void;
  triggertarget(text: string): void;
  watch(value: unknown): void;
}

/** Maps call it `func_towobjective`. */
export interface TOWObjective extends Omit<Objective, "setcurrent"> {
  readonly ControlledBy: number;
  alliesobjnum(int: number): void;
  axisobjnum(int: number): void;
  controlledby(int: number): void;
  initialize(): void;
  setcurrent(int: number): void;
  takeover(int: number): void;
}

/** Maps call it `trigger_teleport`. Signals: teleport. */
export interface Teleporter extends Trigger {
  stopteleport(entity: ObjectRef | null): void;
  teleport(value: unknown): void;
  teleportthread(label: Callback): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `func_teleportdest`. */
export interface TeleporterDestination extends Entity {
  angleCommand(float: number): void;
}

export interface TempWaypoint extends SimpleArchivedEntity {}

/** Maps call it `testplayerstart`. */
export interface TestPlayerStart extends PlayerStart {}

export interface ThrobbingBox_ExplodeFlak88 extends ThrobbingBox_Explosive {}

export interface ThrobbingBox_ExplodeNebelwerfer extends ThrobbingBox_Explosive {}

export interface ThrobbingBox_ExplodePlayerFlak88 extends ThrobbingBox_Explosive {}

export interface ThrobbingBox_ExplodePlayerNebelwerfer extends ThrobbingBox_Explosive {}

export interface ThrobbingBox_Explosive extends Animate {
  activatesound(text: string): void;
  blowup(): void;
  destroymodel(text: string): void;
  douse(entity?: ObjectRef | null): void;
  explode(): void;
  explosioneffect(text: string): void;
  explosionsound(text: string): void;
  radius(float: number): void;
  setdamage(float: number): void;
  setthread(label: Callback): void;
  setusethread(label: Callback): void;
  stopwatchduration(float: number): void;
  ticksound(text: string): void;
  triggered(int: number): void;
  usedmodel(text: string): void;
}

export interface ThrobbingBox_Stickybomb extends ThrobbingBox_Explosive {
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  douse(entity?: ObjectRef | null): void;
  stickybombwet(): void;
}

/** Maps call it `func_throwobject`. */
export interface ThrowObject extends Animate {
  dotouch(entity: ObjectRef | null): void;
  pickup(entity: ObjectRef | null, text: string): void;
  pickupoffset(vector: Vector): void;
  throw(entity1: ObjectRef | null, float2: number, entity3: ObjectRef | null, float4?: number): void;
  throwsound(text: string): void;
}

export interface TossObject extends Animate {
  bouncesound(text: string): void;
  bouncesoundchance(float: number): void;
  dotouch(entity: ObjectRef | null): void;
  stopped(): void;
}

/** Maps call it `func_touchanim`. */
export interface TouchAnim extends UseAnim {}

export interface TouchField extends Trigger {
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_multiple`. Signals: trigger. */
export interface Trigger extends Animate {
  readonly activator: ObjectRef | null;
  activatetrigger(entity: ObjectRef | null): void;
  angleCommand(float: number): void;
  cnt(int: number): void;
  cone(float: number): void;
  delay(float: number): void;
  doactivate(entity: ObjectRef | null): void;
  dotouch(entity: ObjectRef | null): void;
  edgetriggered(flag: boolean): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  message(text: string): void;
  modelCommand(entity: ObjectRef | null): void;
  multifaceted(int: number): void;
  noise(text: string): void;
  nottriggerable(): void;
  setthread(label: Callback): void;
  sound(text: string): void;
  triggerable(): void;
  triggerthread(): void;
  wait(float: number): void;
}

/** Maps call it `trigger_multipleall`. */
export interface TriggerAll extends Trigger {
  doactivate(entity: ObjectRef | null): void;
  dotouch(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_box`. */
export interface TriggerBox extends Trigger {
  maxs(vector: Vector): void;
  mins(vector: Vector): void;
}

/** Maps call it `trigger_pushobject`. */
export interface TriggerByPushObject extends TriggerOnce {
  triggername(text: string): void;
}

/** Maps call it `trigger_camerause`. */
export interface TriggerCameraUse extends TriggerUse {
  douse(entity?: ObjectRef | null): void;
}

/** Maps call it `trigger_changelevel`. */
export interface TriggerChangeLevel extends Trigger {
  map(text: string): void;
  spawnspot(text: string): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_clickitem`. */
export interface TriggerClickItem extends Trigger {
  modelCommand(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_damagetargets`. */
export interface TriggerDamageTargets extends Omit<Trigger, "damage"> {
  activatetrigger(entity: ObjectRef | null): void;
  damage(int: number): void;
}

/** Maps call it `trigger_entity`. */
export interface TriggerEntity extends Trigger {}

/** Maps call it `trigger_exit`. */
export interface TriggerExit extends Trigger {
  _turnexitoff(): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_givepowerup`. */
export interface TriggerGivePowerup extends Trigger {
  oneshot(): void;
  powerupname(text: string): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_hurt`. */
export interface TriggerHurt extends Omit<Trigger, "damage"> {
  damage(int: number): void;
  damagetype(text: string): void;
  dotouch(entity: ObjectRef | null): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_landmine`. */
export interface TriggerLandmine extends TriggerEntity {
  damageable(flag: boolean): unknown;
  isabandoned(entity: ObjectRef | null): boolean;
  isimmune(entity: ObjectRef | null): boolean;
}

/** Maps call it `trigger_music`. */
export interface TriggerMusic extends Trigger {
  altcurrent(text: string): void;
  altfallback(text: string): void;
  current(text: string): void;
  fallback(text: string): void;
  oneshot(): void;
  triggereffect(entity: ObjectRef | null): void;
  triggereffectalt(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_nodamage`. */
export interface TriggerNoDamage extends TriggerUse {
  dotouch(entity: ObjectRef | null): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_once`. */
export interface TriggerOnce extends Trigger {}

/** Maps call it `play_sound_triggered`. */
export interface TriggerPlaySound extends Trigger {
  channel(int: number): void;
  min_dist(float: number): void;
  triggereffect(entity: ObjectRef | null): void;
  volume(float: number): void;
}

/** Maps call it `trigger_push`. */
export interface TriggerPush extends Trigger {
  angleCommand(float: number): void;
  speed(float: number): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_pushany`. */
export interface TriggerPushAny extends Trigger {
  speed(float: number): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_relay`. */
export interface TriggerRelay extends Trigger {}

/** Maps call it `trigger_music`. */
export interface TriggerReverb extends Trigger {
  altreverblevel(float: number): void;
  altreverbtype(int: number): void;
  oneshot(): void;
  reverblevel(float: number): void;
  reverbtype(int: number): void;
  triggereffect(entity: ObjectRef | null): void;
  triggereffectalt(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_save`. */
export interface TriggerSave extends Trigger {
  savename(text: string): void;
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_secret`. */
export interface TriggerSecret extends TriggerOnce {
  triggereffect(entity: ObjectRef | null): void;
}

/** Maps call it `trigger_sideduse`. */
export interface TriggerSidedUse extends TriggerUse {}

/** Maps call it `sound_speaker`. */
export interface TriggerSpeaker extends TriggerPlaySound {}

/** Maps call it `trigger_use`. */
export interface TriggerUse extends Trigger {
  douse(entity?: ObjectRef | null): void;
}

/** Maps call it `trigger_useonce`. */
export interface TriggerUseOnce extends TriggerUse {}

/** Maps call it `trigger_vehicle`. */
export interface TriggerVehicle extends Trigger {}

/** Signals: ontarget. */
export interface TurretGun extends Weapon {
  targettype: string;
  viewangles: Vector;
  aibulletspread(float1: number, float2: number): void;
  burstfiresettings(float1: number, float2: number, float3: number, float4: number): void;
  clearaimtarget(text?: string): void;
  convergetime(float: number): void;
  dojitter(float?: number): void;
  douse(entity?: ObjectRef | null): void;
  idlecheckoffset(vector: Vector): void;
  item_droptofloor(): void;
  maxidlepitch(float: number): void;
  maxidleyaw(float: number): void;
  maxuseangle(float: number): void;
  maxyawoffset(float: number): void;
  pitchcaps(vector: Vector): void;
  pitchspeed(float: number): void;
  psetviewangles(vector: Vector): void;
  setaimoffset(vector: Vector): void;
  setaimtarget(value?: unknown): void;
  setplayerusable(int: number): void;
  setthread(label: Callback): void;
  setusable(int: number): void;
  shoot(text?: string): void;
  startfiring(): void;
  startyaw(float: number): void;
  stopfiring(): void;
  suppressheight(float: number): void;
  suppresstime(float: number): void;
  suppresswaittime(float: number): void;
  suppresswidth(float: number): void;
  targettypeCommand(text: string): void;
  turnspeed(float: number): void;
  userdistance(float: number): void;
  viewjitter(float: number): void;
  viewoffset(vector: Vector): void;
  yawcenter(float: number): void;
}

/** Maps call it `func_useanim`. */
export interface UseAnim extends Entity {
  _reset(): void;
  anim(text: string): void;
  camera(text: string): void;
  count(int: number): void;
  dotouch(entity: ObjectRef | null): void;
  key(text: string): void;
  num_loops(int: number): void;
  setthread(label: Callback): void;
  state(text: string): void;
  triggertarget(text: string): void;
}

/** Maps call it `func_useanimdest`. */
export interface UseAnimDestination extends Entity {
  anim(text: string): void;
  num_loops(int: number): void;
  state(text: string): void;
}

/** Maps call it `func_useobject`. Signals: trigger, reset, move, stop. */
export interface UseObject extends Animate {
  _setactivestate(): void;
  _useobject_damagetriggered(entity: ObjectRef | null): void;
  _useobject_reset(): void;
  _useobject_resetting(): void;
  activate(): void;
  cone(float: number): void;
  count(int: number): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  damage_type(text: string): void;
  deactivate(): void;
  move_thread(label: Callback): void;
  offset(vector: Vector): void;
  reset_thread(label: Callback): void;
  reset_time(float: number): void;
  state(text: string): void;
  state_backwards(text: string): void;
  stop_thread(label: Callback): void;
  triggertarget(text: string): void;
  usematerial(text: string): void;
  yaw_offset(float: number): void;
}

/** Maps call it `script_vehicle`. Signals: drive, vehicleanimdone, animdone, death. */
export interface Vehicle extends VehicleBase {
  collisionent: ObjectRef | null;
  _continueskidding(): void;
  _moveanimdone(): void;
  _vehicleanimdone(): void;
  animationset(text: string): void;
  attachdriverslot(int: number, entity: ObjectRef | null): void;
  attachpassengerslot(int: number, entity: ObjectRef | null): void;
  attachturretslot(int: number, entity: ObjectRef | null): void;
  back_mass(float: number): void;
  bouncebackwardsvelocity(int: number): void;
  bounceforwardsvelocity(): void;
  canjump(flag: boolean): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  damagesounds(int: number): void;
  detachdriverslot(int: number, vector?: Vector): void;
  detachpassengerslot(int: number, vector?: Vector): void;
  detachturretslot(int: number, vector?: Vector): void;
  doblocked(entity: ObjectRef | null): void;
  dotouch(entity: ObjectRef | null): void;
  douse(entity?: ObjectRef | null): void;
  drivable(): void;
  drive(value1: unknown, float2?: number, float3?: number, float4?: number, float5?: number, value6?: unknown): void;
  drivenowait(
    value1: unknown,
    float2?: number,
    float3?: number,
    float4?: number,
    float5?: number,
    value6?: unknown,
  ): void;
  explosionmodel(text: string): void;
  front_mass(float: number): void;
  fullstop(): void;
  immediateremove(): void;
  lock(): void;
  lockmovement(): void;
  maxuseangle(float: number): void;
  modelCommand(entity: ObjectRef | null): void;
  modifydrive(float1?: number, float2?: number, float3?: number): void;
  moveanim(text: string): void;
  name(text: string): void;
  nextdrive(entity: ObjectRef | null): void;
  pathdrivable(flag: boolean): void;
  projectilevulnerable(int?: number): void;
  removeondeath(int: number): void;
  runsounds(int: number): void;
  seatanglesoffset(vector: Vector): void;
  seatoffset(vector: Vector): void;
  setcollisionentity(entity: ObjectRef | null): void;
  setsoundparameters(float1: number, float2: number, float3: number, float4: number): void;
  setvolumeparameters(float1: number, float2: number, float3: number, float4: number): void;
  setweapon(text: string): void;
  showweapon(): void;
  skidding(int: number): void;
  soundset(text: string): void;
  spawnturret(int: number, text: string): void;
  start(): void;
  steerinplace(): void;
  stop(): void;
  stopatend(): void;
  stopbackwardsvelocity(): void;
  turnrate(float: number): void;
  undrivable(): void;
  unlock(): void;
  unlockmovement(): void;
  vehicleanim(text: string, float?: number): void;
  vehiclebouncy(float: number): void;
  vehicledestroyed(): void;
  vehicledrag(float: number): void;
  vehicleinit(): void;
  vehiclemass(float: number): void;
  vehicleradius(float: number): void;
  vehicleroll(float1: number, float2: number, float3: number): void;
  vehiclerollingresistance(float: number): void;
  vehiclespeed(float: number): void;
  vehiclespringy(float: number): void;
  vehicletread(float: number): void;
  vehiclewheelcorners(vector1: Vector, vector2: Vector): void;
  vehicleyaw(float1: number, float2: number, float3: number): void;
  vehiclez(float1: number, float2: number, float3: number): void;
  canuse(entity: ObjectRef | null): boolean;
  querydriverslotangles(int: number): Vector;
  querydriverslotentity(int: number): ObjectRef | null;
  querydriverslotposition(int: number): Vector;
  querydriverslotstatus(int: number): number;
  queryfreedriverslot(): number;
  queryfreepassengerslot(): number;
  queryfreeturretslot(): number;
  querypassengerslotentity(int: number): ObjectRef | null;
  querypassengerslotposition(int: number): Vector;
  querypassengerslotstatus(int: number): number;
  queryspeed(): number;
  queryturretslotentity(int: number): ObjectRef | null;
  queryturretslotposition(int: number): Vector;
  queryturretslotstatus(int: number): number;
}

export interface VehicleBase extends Animate {}

export interface VehicleCollisionEntity extends Entity {
  readonly owner: ObjectRef | null;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
}

export interface VehicleHalfTrack extends DrivableVehicle {
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
}

/** Maps call it `info_vehiclepoint`. */
export interface VehiclePoint extends Waypoint {
  spawnflags(int: number): void;
}

export interface VehicleSoundEntity extends Entity {
  vehiclesoudnentity_updatetraces(): void;
  vehiclesoundentity_postspawn(): void;
}

export interface VehicleTank extends DrivableVehicle {
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
}

export interface VehicleTankTandem extends VehicleTank {}

/** Signals: death. */
export interface VehicleTurretGun extends TurretGun {
  collisionent: ObjectRef | null;
  aimoffset(vector: Vector): void;
  aimtolerance(vector: Vector): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  douse(entity?: ObjectRef | null): void;
  firewarmupdelay(float: number): void;
  item_droptofloor(): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  lock(): void;
  playreloadsound(): void;
  reloaddelay(float: number): void;
  reloadshots(int: number): void;
  removeondeath(int: number): void;
  setbaseentity(entity: ObjectRef | null): void;
  setcollisionentity(entity: ObjectRef | null): void;
  settargetentity(entity: ObjectRef | null): void;
  soundset(text: string): void;
  unlock(): void;
  warmupdelay(float: number): void;
}

export interface VehicleTurretGunTandem extends VehicleTurretGun {
  linkturret(text: string): void;
  setswitchthread(label: Callback): void;
}

export interface VehicleWheelsX2 extends DrivableVehicle {
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
}

export interface VehicleWheelsX4 extends DrivableVehicle {
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
}

/** Maps call it `func_viewjitter`. */
export interface ViewJitter extends Trigger {
  _viewjitter_think(): void;
  donedeath(): void;
  duration(float: number): void;
  edgeeffect(float: number): void;
  jitteramount(vector: Vector): void;
  radius(float: number): void;
  timedecay(vector: Vector): void;
  triggereffect(entity: ObjectRef | null): void;
}

export interface ViewMaster extends Animate {
  viewangles(float1: number, float2: number, float3: number): void;
  viewanimate(): void;
  viewattach(text1: string, text2: string): void;
  viewdelete(): void;
  viewdeleteall(): void;
  viewdetach(): void;
  viewdetachall(): void;
  viewmodel(text: string): void;
  viewnext(): void;
  viewnextanim(): void;
  vieworigin(float1: number, float2: number, float3: number): void;
  viewpitch(float: number): void;
  viewprev(): void;
  viewprevanim(): void;
  viewroll(float: number): void;
  viewscale(float: number): void;
  viewscaledown(): void;
  viewscaleup(): void;
  viewsetanim(float: number): void;
  viewspawn(text: string): void;
  viewthingnext(): void;
  viewthingprev(): void;
  viewyaw(float: number): void;
}

/** Maps call it `viewthing`. */
export interface Viewthing extends Animate {
  _viewthing_printtime(): void;
  viewangles(float1: number, float2: number, float3: number): void;
  viewanimate(): void;
  viewattach(text1: string, text2: string): void;
  viewdelete(): void;
  viewdetach(): void;
  viewdetachall(): void;
  viewlastframe(): void;
  viewmodel(text: string): void;
  viewnext(): void;
  viewnextanim(): void;
  vieworigin(float1: number, float2: number, float3: number): void;
  viewpitch(float: number): void;
  viewprev(): void;
  viewprevanim(): void;
  viewroll(float: number): void;
  viewsavesurfaces(): void;
  viewscale(float: number): void;
  viewscaledown(): void;
  viewscaleup(): void;
  viewsetanim(float: number): void;
  viewthing_think(): void;
  viewyaw(float: number): void;
}

export interface VoteUpload extends Listener {}

/** Maps call it `info_waypoint`. */
export interface Waypoint extends SimpleArchivedEntity {}

export interface Weapon extends Item {
  readonly putaway: boolean;
  additionalstartammo(text: string, int: number): void;
  ai_event(text?: string, float?: number): void;
  airange(text: string): void;
  ammo_in_clip(int: number): void;
  ammopickupsound(text: string): void;
  ammorequired(int: number): void;
  ammotype(text: string): void;
  anim(text: string): void;
  attachtohand(text: string): void;
  autoaim(): void;
  autoputaway(flag: boolean): void;
  bulletcount(float: number): void;
  bulletdamage(float: number): void;
  bulletknockback(float: number): void;
  bulletlarge(int: number): void;
  bulletrange(float: number): void;
  bulletspread(float1: number, float2: number, float3?: number, float4?: number): void;
  cantpartialreload(): void;
  clip_add(int: number): void;
  clip_empty(): void;
  clip_fill(): void;
  clipsize(int: number): void;
  cooktime(float: number): void;
  crosshair(flag: boolean): void;
  dmammorequired(int: number): void;
  dmbulletcount(float: number): void;
  dmbulletdamage(float: number): void;
  dmbulletrange(float: number): void;
  dmbulletspread(float1: number, float2: number, float3?: number, float4?: number): void;
  dmcantpartialreload(): void;
  dmcrosshair(flag: boolean): void;
  dmfiredelay(float: number): void;
  dmfirespreadmult(float1: number, float2: number, float3: number, float4: number): void;
  dmmovementspeed(float: number): void;
  dmprojectile(text: string): void;
  dmstartammo(int: number): void;
  dmzoomspreadmult(float: number): void;
  doneanimating(): void;
  donefiring(): void;
  donereloading(): void;
  fallingangleadjust(): void;
  firedelay(float: number): void;
  firespreadmult(float1: number, float2: number, float3: number, float4: number): void;
  firetype(text: string): void;
  holsterangles(vector: Vector): void;
  holsteroffset(vector: Vector): void;
  holsterscale(float: number): void;
  holstertag(text: string): void;
  idle(): void;
  idleinit(): void;
  item_pickup(entity: ObjectRef | null): void;
  loopfire(): void;
  mainattachtotag(text: string): void;
  makenoise(float?: number, flag?: boolean): void;
  maxchargetime(int: number): void;
  maxfiremovement(float: number): void;
  maxmovementsound(text: string): void;
  maxrange(float: number): void;
  meansofdeath(text: string): void;
  minchargetime(int: number): void;
  minrange(float: number): void;
  movementspeed(float: number): void;
  noammosound(text: string): void;
  notdroppable(): void;
  numfireanims(int: number): void;
  offhandattachtotag(text: string): void;
  overcooked(): void;
  overcooked_warning(): void;
  projectile(text: string): void;
  quiet(): void;
  range(float: number): void;
  rank(int1: number, int2: number): void;
  ready(): void;
  secondary(
    text1?: string,
    text2?: string,
    text3?: string,
    text4?: string,
    text5?: string,
    text6?: string,
    text7?: string,
    text8?: string,
  ): void;
  secondaryammoinhud(): void;
  semiauto(): void;
  setaimanim(text: string, int: number): void;
  setcurrentfireanim(int: number): void;
  shareclip(int: number): void;
  shoot(text?: string): void;
  startammo(int: number): void;
  startingammotoowner(): void;
  startitem(text: string): void;
  throughmetal(float: number): void;
  throughwood(float: number): void;
  tracerfrequency(float: number): void;
  tracerspeed(float: number): void;
  usenoammo(flag: boolean): void;
  viewkick(float1: number, float2: number, float3?: number, float4?: number): void;
  weapongroup(text: string): void;
  weapontype(text: string): void;
  worldhitspawn(text: string): void;
  zoom(int1: number, int2?: number): void;
  zoommovement(float: number): void;
  zoomspreadmult(float: number): void;
}

/** Maps call it `func_window`. */
export interface WindowObject extends Entity {
  _windowsetup(): void;
  damage(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
  ): void;
  debristype(int: number): void;
  killed(
    entity1: ObjectRef | null,
    int2: number,
    entity3: ObjectRef | null,
    vector4: Vector,
    vector5: Vector,
    vector6: Vector,
    int7: number,
    int8: number,
    int9: number,
    int10: number,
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
  ai_visiondistance(float: number): void;
  animated_farplane(float1: number, float2: number, float3: number, float4: number): void;
  animated_farplane_bias(float1: number, float2: number, float3: number, float4: number): void;
  animated_farplane_color(vector1: Vector, vector2: Vector, float3: number, float4: number): void;
  farclipoverride(float: number): void;
  farplaneCommand(float: number): void;
  farplane_biasCommand(float: number): void;
  farplane_colorCommand(vector: Vector): void;
  farplane_cull(int: number): void;
  farplaneclipcolor(vector: Vector): void;
  gravity(float: number): void;
  lavaalpha(float: number): void;
  lavacolor(vector: Vector): void;
  message(text: string): void;
  nextmap(text: string): void;
  northyaw(float: number): void;
  render_terrain(flag: boolean): void;
  skyalpha(float: number): void;
  skybox_farplaneCommand(float: number): void;
  skybox_speedCommand(float: number): void;
  skyportal(flag: boolean): void;
  soundtrack(text: string): void;
  wateralpha(float: number): void;
  watercolor(vector: Vector): void;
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
