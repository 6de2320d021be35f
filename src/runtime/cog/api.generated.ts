// Generated from src/engines/cog by `npm run golden`.
import type { Task } from "../core/task.js";
import type { Vector } from "../core/vector.js";
import type {
  ActorFlags,
  AdjoinFlags,
  AiMode,
  AttachFlags,
  CogFlags,
  CollideType,
  DamageType,
  GeoMode,
  GoalFlags,
  KeyFlags,
  PhysicsFlags,
  SaberFlags,
  SectorFlags,
  SoundFlags,
  SurfaceFlags,
  ThingFlags,
  ThingType,
  WeaponFlags,
} from "./flags.generated.js";
import type { AiClass, CogRef, Keyframe, Material, Model, Sector, Sound, Surface, Template, Thing } from "./values.js";

/** The verbs that all three games have. */
export interface CommonHost {
  /** Adds to a thing's velocity. */
  addThingVel(thing: Thing, velocity: Vector): void;
  aiClearMode(thing: Thing, int: AiMode): void;
  /** Makes an actor run from another thing. */
  aiFlee(actor: Thing, threat: Thing): void;
  aiGetMode(thing: Thing): number;
  aiGetMovePos(thing: Thing): Vector;
  aiJump(thing: Thing, vector: Vector, flex: number): void;
  /** Gives an actor another set of instincts. */
  aiSetClass(actor: Thing, aiClass: AiClass): void;
  /** Tells an actor what to shoot at. */
  aiSetFireTarget(actor: Thing, target: Thing): void;
  aiSetLookFrame(thing: Thing, int: number): void;
  /** Turns an actor towards a point. */
  aiSetLookPos(actor: Thing, position: Vector): void;
  /** Switches on bits of an actor's AI mode. */
  aiSetMode(actor: Thing, mode: AiMode): void;
  aiSetMoveFrame(thing: Thing, int: number): void;
  /** Sets how fast an actor walks, as a multiple of its usual speed. */
  aiSetMoveSpeed(actor: Thing, speed: number): void;
  amputateJoint(thing: Thing, int: number): void;
  /** Pushes a thing; the heavier it is, the less it moves. */
  applyForce(thing: Thing, force: Vector): void;
  attachThingToSurf(thing: Thing, surface: Surface): void;
  /** Makes a thing move with another. */
  attachThingToThing(thing: Thing, parent: Thing): void;
  /** Makes a thing move with another, in the way the flags say. */
  attachThingToThingEx(thing: Thing, parent: Thing, attachFlags: AttachFlags): void;
  autoSaveGame(): void;
  /** Sends a thing's messages to the calling cog as well. */
  captureThing(thing: Thing): void;
  /** Adds to an inventory bin within its limits, and gives the new amount. */
  changeInv(player: Thing, bin: number, change: number): number;
  /** Slides a playing sound to another pitch. */
  changeSoundPitch(channel: number, pitch: number, seconds: number): void;
  /** Slides a playing sound to another volume. */
  changeSoundVol(channel: number, volume: number, seconds: number): void;
  /** Switches off actor flags. */
  clearActorFlags(actor: Thing, flags: ActorFlags): void;
  /** Switches off flags of the opening between two sectors. */
  clearAdjoinFlags(surface: Surface, flags: AdjoinFlags): void;
  clearDebugModeFlags(int: number): void;
  clearExplosionFlags(thing: Thing, int: number): void;
  clearFaceType(surface: Surface, int: number): void;
  clearGoalFlags(thing: Thing, int2: number, int3: GoalFlags): void;
  clearItemFlags(thing: Thing, int: number): void;
  clearMapModeFlags(int: number): void;
  clearParticleFlags(thing: Thing, int: number): void;
  /** Switches off physics flags. */
  clearPhysicsFlags(thing: Thing, flags: PhysicsFlags): void;
  clearSectorFlags(sector: Sector, int: SectorFlags): void;
  clearSubmodeFlags(int: number): void;
  /** Switches off surface flags. */
  clearSurfaceFlags(surface: Surface, flags: SurfaceFlags): void;
  clearThingAttachFlags(thing: Thing, int: AttachFlags): void;
  /** Switches off thing flags. */
  clearThingFlags(thing: Thing, flags: ThingFlags): void;
  clearTypeFlags(thing: Thing, int: number): void;
  clearWeaponFlags(thing: Thing, int: WeaponFlags): void;
  createBackpack(thing: Thing): Thing;
  /** Makes a thing where another stands, and gives it. */
  createThing(template: Template, marker: Thing): Thing;
  /** Makes a thing at a point, and gives it. */
  createThingAtPos(template: Template, sector: Sector, position: Vector, angles: Vector): Thing;
  cycleCamera(): void;
  /** Hurts a thing, and gives the damage that its cogs let through. */
  damageThing(victim: Thing, amount: number, damageType: DamageType, attacker: Thing): number;
  /** Removes a thing from the level. */
  destroyThing(thing: Thing): void;
  /** Frees a thing from what it is attached to. */
  detachThing(thing: Thing): void;
  /** Launches a projectile from a thing, and gives it. */
  fireProjectile(
    shooter: Thing,
    projectile: Template,
    sound: Sound,
    animation: number,
    offset: Vector,
    aimError: Vector,
    scale: number,
    flags: number,
    aimFieldX: number,
    aimFieldZ: number,
  ): Thing;
  /** Gives the first of a sector's things, or -1. */
  firstThingInSector(sector: Sector): Thing;
  /** Starts a search of the things that one can see, and gives the first or -1. */
  firstThingInView(viewer: Thing, fieldOfView: number, distance: number, typeMask: number): Thing;
  getAbsoluteMaxPlayers(): number;
  getActorFlags(thing: Thing): number;
  getAdjoinFlags(surface: Surface): number;
  getAttachFlags(thing: Thing): number;
  getCameraStateFlags(): number;
  getCeilingSkyOffset(): Vector;
  getCollideType(thing: Thing): number;
  getColormap(sector: Sector): number;
  /** Gives the frame of its path that a thing last reached. */
  getCurFrame(thing: Thing): number;
  /** Gives the number of the camera in use. */
  getCurrentCamera(): number;
  /** Gives the bin of the weapon in hand. */
  getCurWeapon(player: Thing): number;
  getDebugModeFlags(): number;
  getDifficulty(): number;
  getExplosionFlags(thing: Thing): number;
  getFaceGeoMode(surface: Surface): number;
  getFaceLightMode(surface: Surface): number;
  getFaceType(surface: Surface): number;
  getGoalFrame(thing: Thing): number;
  getGravity(): number;
  /** Gives an actor's health. */
  getHealth(thing: Thing): number;
  getHorizonSkyOffset(): Vector;
  /** Gives the amount in an inventory bin. */
  getInv(player: Thing, bin: number): number;
  getInvCog(thing: Thing, int: number): CogRef;
  /** Gives the most that an inventory bin holds. */
  getInvMax(player: Thing, bin: number): number;
  getInvMin(thing: Thing, int: number): number;
  getItemFlags(thing: Thing): number;
  /** Gives an animation's length in seconds. */
  getKeyLen(keyframe: Keyframe): number;
  getLifeLeft(thing: Thing): number;
  /** Gives the player at this machine. */
  getLocalPlayerThing(): Thing;
  getMajorMode(thing: Thing): number;
  getMapModeFlags(): number;
  getMaterialCel(material: Material): number;
  getMaxPlayers(): number;
  getNumPlayers(): number;
  getNumSectorSurfaces(sector: Sector): number;
  getNumSectorVertices(sector: Sector): number;
  getNumSurfaceVertices(surface: Surface): number;
  getParticleFlags(thing: Thing): number;
  getParticleGrowthSpeed(thing: Thing): number;
  getParticleSize(thing: Thing): number;
  getParticleTimeoutRate(thing: Thing): number;
  /** Gives a thing's physics flags. */
  getPhysicsFlags(thing: Thing): number;
  getPlayerNum(thing: Thing): number;
  getPlayerThing(int: number): Thing;
  getPrimaryFocus(int: number): Thing;
  getRespawnMask(thing: Thing): number;
  getSecondaryFocus(int: number): Thing;
  getSectorCenter(sector: Sector): Vector;
  getSectorColormap(sector: Sector): number;
  getSectorCount(): number;
  getSectorFlags(sector: Sector): number;
  getSectorPlayerCount(sector: Sector): number;
  getSectorSurfaceRef(sector: Sector, int: number): Surface;
  getSectorThingCount(sector: Sector): number;
  getSectorThrust(sector: Sector): Vector;
  getSectorTint(sector: Sector): Vector;
  getSectorVertexPos(sector: Sector, int: number): Vector;
  getSithMode(): number;
  getSoundLen(sound: Sound): number;
  getSubmodeFlags(): number;
  /** Gives the surface on the other side of an opening. */
  getSurfaceAdjoin(surface: Surface): Surface;
  getSurfaceAnim(surface: Surface): number;
  /** Gives the picture of its material that a surface shows. */
  getSurfaceCel(surface: Surface): number;
  /** Gives the middle of a surface. */
  getSurfaceCenter(surface: Surface): Vector;
  getSurfaceCount(): number;
  getSurfaceFlags(surface: Surface): number;
  getSurfaceMat(surface: Surface): Material;
  getSurfaceNormal(surface: Surface): Vector;
  getSurfaceSector(surface: Surface): Sector;
  getSurfaceVertexPos(surface: Surface, int: number): Vector;
  getThingAttachFlags(thing: Thing): number;
  getThingCaptureCog(thing: Thing): CogRef;
  /** Gives the cog that a thing's template names. */
  getThingClassCog(thing: Thing): CogRef;
  getThingCollideSize(thing: Thing): number;
  getThingCount(): number;
  getThingCurLightMode(thing: Thing): number;
  getThingFireOffset(thing: Thing): Vector;
  /** Gives a thing's flags. */
  getThingFlags(thing: Thing): number;
  /** Gives an actor's health. */
  getThingHealth(thing: Thing): number;
  /** Gives the direction in which a thing faces, with length 1. */
  getThingLVec(thing: Thing): Vector;
  getThingMass(thing: Thing): number;
  /** Gives the model that a thing is drawn with. */
  getThingModel(thing: Thing): Model;
  getThingMoveSize(thing: Thing): number;
  getThingParent(thing: Thing): Thing;
  /** Gives a thing's position. */
  getThingPos(thing: Thing): Vector;
  getThingRespawn(thing: Thing): number;
  getThingRotVel(thing: Thing): Vector;
  getThingRVec(thing: Thing): Vector;
  /** Gives the sector that a thing is in. */
  getThingSector(thing: Thing): Sector;
  getThingSignature(thing: Thing): number;
  getThingTemplate(thing: Thing): Template;
  getThingTemplateCount(template: Template): number;
  getThingThrust(thing: Thing): Vector;
  /** Gives the kind of a thing: actor, weapon, item, player and so on. */
  getThingType(thing: Thing): number;
  getThingUserData(thing: Thing): number;
  getThingUVec(thing: Thing): Vector;
  /** Gives a thing's velocity. */
  getThingVel(thing: Thing): Vector;
  getTypeFlags(thing: Thing): number;
  /** Gives the picture of its material that a surface shows. */
  getWallCel(surface: Surface): number;
  getWeaponFlags(thing: Thing): number;
  /** Gives 1 if nothing blocks the line between two things. */
  hasLOS(viewer: Thing, target: Thing): number;
  /** Adds health, up to the actor's maximum. */
  healThing(thing: Thing, amount: number): void;
  isAITargetInSight(thing: Thing): number;
  isCrouching(thing: Thing): number;
  isInvActivated(thing: Thing, int: number): number;
  isInvAvailable(thing: Thing, int: number): number;
  /** Gives 1 while a thing travels along its path. */
  isMoving(thing: Thing): number;
  /** Gives 1 in a multiplayer game. */
  isMulti(): number;
  /** Gives 1 on the machine that hosts the game. */
  isServer(): number;
  isThingCrouching(thing: Thing): number;
  /** Gives 1 while a thing travels along its path. */
  isThingMoving(thing: Thing): number;
  isThingVisible(thing: Thing): number;
  /** Puts a thing on a frame of its path at once. */
  jumpToFrame(thing: Thing, frame: number, sector: Sector): void;
  loadKeyframe(string: string): Keyframe;
  loadModel(string: string): Model;
  loadSound(string: string): Sound;
  loadTemplate(string: string): Template;
  /** Cycles a material's pictures wherever it is used. */
  materialAnim(material: Material, framesPerSecond: number, flags: number): number;
  /** Moves a thing along its path to a frame, at tenths of a unit a second. */
  moveToFrame(thing: Thing, frame: number, speed: number): void;
  /** Gives the thing after this one in its sector, or -1. */
  nextThingInSector(thing: Thing): Thing;
  /** Gives the next result of the search that FirstThingInView began, or -1. */
  nextThingInView(): Thing;
  nthBackpackBin(thing: Thing, int: number): number;
  numBackpackItems(thing: Thing): number;
  parseArg(thing: Thing, string: string): void;
  pathMovePause(thing: Thing): Thing;
  pathMoveResume(thing: Thing): Thing;
  pickupBackpack(thing1: Thing, thing2: Thing): void;
  playSoundClass(thing: Thing, int: number): number;
  /** Plays a sound at a point, and gives its channel. */
  playSoundPos(
    sound: Sound,
    position: Vector,
    volume: number,
    nearDistance: number,
    farDistance: number,
    flags: SoundFlags,
  ): number;
  /** Plays a sound at a thing, and gives its channel. */
  playSoundThing(
    sound: Sound,
    thing: Thing,
    volume: number,
    nearDistance: number,
    farDistance: number,
    flags: SoundFlags,
  ): number;
  prevThingInSector(thing: Thing): Thing;
  /** Undoes CaptureThing. */
  releaseThing(thing: Thing): void;
  /** Swings a thing round the pivot that a frame holds. */
  rotatePivot(thing: Thing, frame: number, seconds: number): void;
  /** Shows or hides what lies beyond a sector's openings. */
  sectorAdjoins(sector: Sector, open: number): void;
  sectorPlayerCount(sector: Sector): number;
  sectorSound(sector: Sector, sound: Sound, flex: number): void;
  sectorThingCount(sector: Sector): number;
  /** Makes a sector push the things in it. */
  sectorThrust(sector: Sector, direction: Vector, strength: number): void;
  setActorExtraSpeed(thing: Thing, flex: number): void;
  /** Switches on actor flags. */
  setActorFlags(actor: Thing, flags: ActorFlags): void;
  /** Switches on flags of the opening between two sectors. */
  setAdjoinFlags(surface: Surface, flags: AdjoinFlags): void;
  setArmedMode(thing: Thing, int: number): void;
  /** Ties a camera to a thing. */
  setCameraFocus(camera: number, thing: Thing): void;
  setCameraStateFlags(int: number): void;
  setCeilingSkyOffset(vector: Vector): void;
  setCollideType(thing: Thing, int: CollideType): void;
  /** Changes the camera in use. */
  setCurrentCamera(camera: number): void;
  /** Records the weapon in hand, without running its cog. */
  setCurWeapon(player: Thing, bin: number): void;
  setDebugModeFlags(int: number): void;
  setExplosionFlags(thing: Thing, int: number): void;
  /** Sets how a surface is drawn; 0 hides it and 4 textures it. */
  setFaceGeoMode(surface: Surface, mode: GeoMode): void;
  setFaceLightMode(surface: Surface, int: number): void;
  setFaceType(surface: Surface, int: number): void;
  /** Sets the delay before a weapon fires again; -1 stops it. */
  setFireWait(player: Thing, seconds: number): void;
  /** Shows a level goal or marks it done. */
  setGoalFlags(player: Thing, goal: number, flags: GoalFlags): void;
  setGravity(flex: number): void;
  /** Sets an actor's health. */
  setHealth(thing: Thing, health: number): void;
  setHorizonSkyOffset(vector: Vector): void;
  /** Sets the amount in an inventory bin. */
  setInv(player: Thing, bin: number, amount: number): void;
  setInvActivated(thing: Thing, int2: number, int3: number): void;
  /** Lets the player choose an inventory item, or stops that. */
  setInvAvailable(player: Thing, bin: number, available: number): void;
  setInvFlags(thing: Thing, int2: number, int3: number): void;
  setItemFlags(thing: Thing, int: number): void;
  /** Removes a thing after a time. */
  setLifeLeft(thing: Thing, seconds: number): void;
  setMapModeFlags(int: number): void;
  setMaterialCel(material: Material, int: number): number;
  /** Sets the delay before the weapon can be changed again. */
  setMountWait(player: Thing, seconds: number): void;
  setParticleFlags(thing: Thing, int: number): void;
  setParticleGrowthSpeed(thing: Thing, flex: number): void;
  setParticleSize(thing: Thing, flex: number): void;
  setParticleTimeoutRate(thing: Thing, flex: number): void;
  /** Switches on physics flags. */
  setPhysicsFlags(thing: Thing, flags: PhysicsFlags): void;
  /** Jolts the first-person view, which then settles. */
  setPovShake(offset: Vector, angles: Vector, offsetSpeed: number, angleSpeed: number): void;
  /** Limits the start points at which a player can appear. */
  setRespawnMask(player: Thing, mask: number): void;
  /** Shows or hides what lies beyond a sector's openings. */
  setSectorAdjoins(sector: Sector, open: number): void;
  setSectorFlags(sector: Sector, int: SectorFlags): void;
  /** Makes a sector push the things in it. */
  setSectorThrust(sector: Sector, direction: Vector, strength: number): void;
  setSectorTint(sector: Sector, vector: Vector): void;
  setSubmodeFlags(int: number): void;
  /** Shows another picture of a surface's material, and gives the old one. */
  setSurfaceCel(surface: Surface, cel: number): number;
  /** Switches on surface flags. */
  setSurfaceFlags(surface: Surface, flags: SurfaceFlags): void;
  setSurfaceMat(surface: Surface, material: Material): number;
  setThingAttachFlags(thing: Thing, int: AttachFlags): void;
  setThingCaptureCog(thing: Thing, cog: CogRef): void;
  setThingClassCog(thing: Thing, cog: CogRef): void;
  setThingCollideSize(thing: Thing, flex: number): void;
  setThingCurLightMode(thing: Thing, int: number): void;
  setThingFireOffset(thing: Thing, vector: Vector): void;
  /** Switches on thing flags. */
  setThingFlags(thing: Thing, flags: ThingFlags): void;
  /** Sets an actor's health. */
  setThingHealth(thing: Thing, health: number): void;
  /** Turns a thing to face along a vector. */
  setThingLook(thing: Thing, direction: Vector): void;
  setThingMass(thing: Thing, flex: number): void;
  /** Changes a thing's model, and gives the old one. */
  setThingModel(thing: Thing, model: Model): number;
  setThingMoveSize(thing: Thing, flex: number): void;
  /** Moves a thing at once, without changing its sector. */
  setThingPos(thing: Thing, position: Vector): number;
  setThingPulse(thing: Thing, flex: number): void;
  /** Sets how fast a thing spins in pitch, yaw and roll. */
  setThingRotVel(thing: Thing, degreesPerSecond: Vector): void;
  setThingThrust(thing: Thing, vector: Vector): Vector;
  setThingTimer(thing: Thing, flex: number): void;
  setThingType(thing: Thing, int: ThingType): void;
  /** Keeps a number on a thing. */
  setThingUserData(thing: Thing, value: number): void;
  /** Sets a thing's velocity. */
  setThingVel(thing: Thing, velocity: Vector): void;
  setTypeFlags(thing: Thing, int: number): void;
  /** Shows another picture of a surface's material, and gives the old one. */
  setWallCel(surface: Surface, cel: number): number;
  setWeaponFlags(thing: Thing, int: WeaponFlags): void;
  /** Moves a thing straight to a frame, past those between. */
  skipToFrame(thing: Thing, frame: number, speed: number): void;
  slideCeilingSky(flex1: number, flex2: number): number;
  slideHorizonSky(flex1: number, flex2: number): number;
  /** Scrolls a surface's texture, and gives the animation. */
  slideSurface(surface: Surface, direction: Vector, speed: number): number;
  /** Scrolls a surface's texture, and gives the animation. */
  slideWall(surface: Surface, direction: Vector, speed: number): number;
  stopAnim(int: number): void;
  /** Ends an animation. */
  stopKey(thing: Thing, track: number, fadeSeconds: number): void;
  /** Ends a sound. */
  stopSound(channel: number, fadeSeconds: number): void;
  stopSurfaceAnim(surface: Surface): void;
  /** Halts a thing's movement. */
  stopThing(thing: Thing): void;
  surfaceAnim(surface: Surface, flex: number, int: number): number;
  syncScores(): void;
  syncSector(sector: Sector): void;
  syncSurface(surface: Surface): void;
  syncThingAttachment(thing: Thing): void;
  syncThingPos(thing: Thing): void;
  syncThingState(thing: Thing): void;
  takeItem(thing1: Thing, thing2: Thing): void;
  /** Puts a thing where another stands, facing the same way. */
  teleportThing(thing: Thing, marker: Thing): void;
  thingViewDot(thing1: Thing, thing2: Thing): number;
  /** Waits until a thing has finished moving along its path. */
  waitForStop(thing: Thing): Task;
}

/** The verbs of both Jedi Knight games. */
export interface JediHost extends CommonHost {
  activateBin(thing: Thing, flex: number, int: number): void;
  activateWeapon(thing: Thing, flex: number, int: number): void;
  addDynamicAdd(thing: Thing, int2: number, int3: number, int4: number): void;
  addDynamicTint(thing: Thing, flex2: number, flex3: number, flex4: number): void;
  addScoreToTeamMembers(int1: number, int2: number): void;
  /** Sends an actor to a point. */
  aiSetMovePos(actor: Thing, position: Vector): void;
  /** Sends an actor to a thing. */
  aiSetMoveThing(actor: Thing, goal: Thing): void;
  assignWeapon(thing: Thing, int: number): void;
  /** Asks the weapon cogs which is the best weapon, and gives its bin. */
  autoSelectWeapon(player: Thing, mode: number): number;
  changeFireRate(thing: Thing, flex: number): void;
  clearMultiModeFlags(int: number): void;
  /** Makes a thing at a point, and gives it. */
  createThingAtPosNr(template: Template, sector: Sector, position: Vector, angles: Vector): Thing;
  /** Makes a thing where another stands, and gives it. */
  createThingNr(template: Template, marker: Thing): Thing;
  deactivateBin(thing: Thing, int: number): number;
  deactivateWeapon(thing: Thing, int: number): number;
  disableIRMode(): void;
  enableIRMode(flex1: number, flex2: number): void;
  freeColorEffect(int: number): void;
  getActorWeapon(thing: Thing, int: number): Thing;
  getAutoPickup(): number;
  getAutoReload(): number;
  /** Gives the player's setting for changing weapons on a pickup. */
  getAutoSwitch(): number;
  getCurWeaponMode(): number;
  getFaceTexMode(surface: Surface): number;
  getHeadlightIntensity(thing: Thing, flex: number): number;
  getMultiModeFlags(): number;
  getNumPlayersInTeam(int: number): number;
  getPlayerKilled(thing: Thing): number;
  getPlayerKills(thing: Thing): number;
  /** Gives a player's multiplayer score. */
  getPlayerScore(player: Thing): number;
  getPlayerSuicides(thing: Thing): number;
  /** Gives the number of a player's team. */
  getPlayerTeam(player: Thing): number;
  getScoreLimit(): number;
  getSectorLight(sector: Sector): number;
  getSurfaceLight(surface: Surface): number;
  /** Gives a team's multiplayer score. */
  getTeamScore(team: number): number;
  getThingCurGeoMode(thing: Thing): number;
  getThingCurTexMode(thing: Thing): number;
  getThingGeoMode(thing: Thing): number;
  getThingLight(thing: Thing): number;
  getThingLightMode(thing: Thing): number;
  getThingTexMode(thing: Thing): number;
  getTimeLimit(): number;
  getWeaponPriority(thing: Thing, int2: number, int3: number): number;
  jkClearFlags(thing: Thing, int: SaberFlags): void;
  jkClearSuperFlags(int: number): void;
  jkDisableSaber(thing: Thing): void;
  jkEnableSaber(thing: Thing, flex2: number, flex3: number, flex4: number): void;
  jkEndLevel(int: number): void;
  jkEndTarget(): void;
  jkGetChoice(): number;
  jkGetFlags(thing: Thing): number;
  /** Gives the player at this machine. */
  jkGetLocalPlayer(): Thing;
  jkGetSaberCam(): number;
  jkGetSuperFlags(): number;
  /** Animates the first-person weapon, and gives the track. */
  jkPlayPovKey(player: Thing, keyframe: Keyframe, priority: number, flags: KeyFlags): number;
  /** Shows a line of the game's string table. */
  jkPrintUniString(destination: number, stringId: number): void;
  jkSetFlags(thing: Thing, int: SaberFlags): void;
  jkSetForceSpeed(flex: number): void;
  jkSetInvis(thing: Thing, int: number): void;
  jkSetInvulnerable(thing: Thing, int: number): void;
  jkSetPersuasionInfo(thing: Thing, int2: number, int3: number): void;
  /** Sets the first-person weapon model. */
  jkSetPovModel(player: Thing, model: Model): void;
  jkSetSaberInfo(
    thing: Thing,
    material2: Material,
    material3: Material,
    flex4: number,
    flex5: number,
    flex6: number,
    template7: Template,
    template8: Template,
    template9: Template,
  ): void;
  jkSetSuperFlags(int: number): void;
  jkSetTarget(thing: Thing): void;
  jkSetTargetColors(int1: number, int2: number, int3: number): void;
  /** Sets how the first-person weapon sways when walking. */
  jkSetWaggle(player: Thing, sway: Vector, speed: number): void;
  /** Sets the weapon model that others see. */
  jkSetWeaponMesh(player: Thing, model: Model): void;
  jkStopPovKey(thing: Thing, int: number, flex: number): void;
  modifyColorEffect(int: number): void;
  newColorEffect(
    int1: number,
    int2: number,
    int3: number,
    flex4: number,
    flex5: number,
    flex6: number,
    int7: number,
    int8: number,
    int9: number,
    flex10: number,
  ): number;
  nthBackpackValue(thing: Thing, int: number): number;
  /** Plays an animation, and gives its track. */
  playKey(thing: Thing, keyframe: Keyframe, priority: number, flags: KeyFlags): number;
  /** Plays one of the animations of a thing's puppet. */
  playMode(thing: Thing, submode: number): number;
  playSong(int1: number, int2: number, int3: number): void;
  /** Plays a sound from no place for every player, and gives its channel. */
  playSoundGlobal(sound: Sound, volume: number, pan: number, flags: SoundFlags): number;
  /** Plays a sound from no place on this machine, and gives its channel. */
  playSoundLocal(sound: Sound, volume: number, pan: number, flags: SoundFlags): number;
  rotate(thing: Thing, vector: Vector): void;
  /** Fades a sector's extra light to a new level. */
  sectorLight(sector: Sector, light: number, seconds: number): void;
  /** Changes the weapon in hand. */
  selectWeapon(player: Thing, bin: number): void;
  setActorWeapon(thing: Thing, int: number, template: Template): void;
  setAutoPickup(int: number): void;
  setAutoReload(int: number): void;
  setAutoSwitch(int: number): void;
  setBinWait(thing: Thing, int: number, flex: number): void;
  setColormap(sector: Sector, int: number): void;
  /** Records which weapon the inventory shows as chosen. */
  setCurInvWeapon(player: Thing, bin: number): void;
  setFaceTexMode(surface: Surface, int: number): void;
  setHeadlightIntensity(thing: Thing, flex: number): number;
  setMultiModeFlags(int: number): void;
  setMusicVol(flex: number): void;
  setPlayerKilled(thing: Thing, int: number): void;
  setPlayerKills(thing: Thing, int: number): void;
  /** Sets a player's multiplayer score. */
  setPlayerScore(player: Thing, score: number): void;
  setPlayerSuicides(thing: Thing, int: number): void;
  /** Puts a player in a team. */
  setPlayerTeam(player: Thing, team: number): void;
  setScoreLimit(int: number): void;
  setSectorColormap(sector: Sector, int: number): void;
  /** Fades a sector's extra light to a new level. */
  setSectorLight(sector: Sector, light: number, seconds: number): void;
  setSurfaceLight(surface: Surface, flex2: number, flex3: number): void;
  /** Sets a team's multiplayer score. */
  setTeamScore(team: number, score: number): void;
  setThingCurGeoMode(thing: Thing, int: GeoMode): void;
  setThingCurTexMode(thing: Thing, int: number): void;
  setThingGeoMode(thing: Thing, int: GeoMode): void;
  /** Fades the light that a thing gives off. */
  setThingLight(thing: Thing, light: number, seconds: number): void;
  setThingLightMode(thing: Thing, int: number): void;
  setThingTexMode(thing: Thing, int: number): void;
  setTimeLimit(flex: number): void;
  skillTarget(thing1: Thing, thing2: Thing, flex3: number, flex4: number): number;
  /** Gives the middle of a surface. */
  surfaceCenter(surface: Surface): Vector;
  surfaceLight(surface: Surface, flex2: number, flex3: number): void;
  surfaceLightAnim(surface: Surface, flex2: number, flex3: number, flex4: number): number;
  /** Fades the light that a thing gives off. */
  thingLight(thing: Thing, light: number, seconds: number): void;
  thingLightAnim(thing: Thing, flex2: number, flex3: number, flex4: number): number;
}

/** The world of Jedi Knight. */
export interface JkHost extends JediHost {
  getCurInvWeapon(thing: Thing): number;
}

/** The world of Mysteries of the Sith. */
export interface MotsHost extends JediHost {
  aiAddAlignmentPriority(flex: number, int: number): number;
  aiGetAlignment(thing: Thing): number;
  aiGetInterest(thing: Thing): Thing;
  aiRemoveAlignmentPriority(int: number): void;
  aiSetAlignment(thing: Thing, flex: number): void;
  aiSetDistractor(thing: Thing): void;
  aiSetInterest(thing1: Thing, thing2: Thing): void;
  changeAllSectorsLight(flex: number): void;
  clearCogFlags(cog: CogRef, int: CogFlags): void;
  createThingAtPosOld(template: Template, sector: Sector, vector3: Vector, vector4: Vector): Thing;
  createThingAtPosOwner(template: Template, sector: Sector, vector3: Vector, vector4: Vector, thing: Thing): Thing;
  createThingLocal(template: Template, thing: Thing): Thing;
  debugBreak(): void;
  findSectorAtPos(vector: Vector): Sector;
  fireProjectileData(
    thing: Thing,
    template: Template,
    sound: Sound,
    int4: number,
    vector5: Vector,
    vector6: Vector,
    flex7: number,
    int8: number,
    flex9: number,
    flex10: number,
    int11: number,
  ): Thing;
  fireProjectileLocal(
    thing: Thing,
    template: Template,
    sound: Sound,
    int4: number,
    vector5: Vector,
    vector6: Vector,
    flex7: number,
    int8: number,
    flex9: number,
    flex10: number,
  ): Thing;
  firstThingInCone(thing: Thing, flex2: number, flex3: number, int: number): Thing;
  getActionCog(): CogRef;
  getActorHeadPYR(thing: Thing): Vector;
  getActorWeapon2(thing: Thing, int: number): Thing;
  getCogFlags(cog: CogRef): number;
  getCurInvWeapon2(thing: Thing): number;
  /** Gives the thing that has this network-wide number. */
  getGuidThing(guid: number): Thing;
  getSectorAmbientLight(sector: Sector): number;
  getSurfaceVertexLight(surface: Surface, int: number): number;
  getSurfaceVertexLightRGB(surface: Surface, int: number): Vector;
  getSysDate(): Vector;
  getSysTime(): Vector;
  getThingGuid(thing: Thing): number;
  getThingJointAngle(thing: Thing, int: number): number;
  getThingLVecPYR(thing: Thing): Vector;
  getThingMaxAngularVelocity(thing: Thing): number;
  getThingMaxVelocity(thing: Thing): number;
  /** Gives the inventory bin of a weapon number. */
  getWeaponBin(weapon: number): number;
  insideLeia(): number;
  interpolatePYR(vector1: Vector, vector2: Vector, vector3: Vector, flex: number): Vector;
  isSphereInSector(vector: Vector, flex: number, sector: Sector): number;
  jkBeginCutscene(): void;
  jkCreateBubble(thing: Thing, flex: number, int: number): void;
  jkDestroyBubble(thing: Thing): void;
  jkEndCutscene(): void;
  jkGetBubbleDistance(thing: Thing): number;
  jkGetBubbleRadius(thing: Thing): number;
  jkGetBubbleType(thing: Thing): number;
  jkGetFirstBubble(): Thing;
  jkGetMultiParam(int: number): number;
  jkGetNextBubble(): Thing;
  jkGetOpenFrames(): number;
  jkGetSaberSideMat(thing: Thing): number;
  jkPrintUniVoice(int1: number, int2: number, int3: number, int4: number): void;
  jkScreenshot(): void;
  jkSetBubbleRadius(thing: Thing, flex: number): void;
  jkSetBubbleType(thing: Thing, int: number): void;
  jkStartupCutscene(string: string): void;
  jkSyncForcePowers(): void;
  jkThingInBubble(thing: Thing): Thing;
  killPlayerQuietly(): void;
  nextThingInCone(): Thing;
  playSoundPosLocal(sound: Sound, vector: Vector, flex3: number, flex4: number, flex5: number, int: SoundFlags): number;
  playSoundThingLocal(sound: Sound, thing: Thing, flex3: number, flex4: number, flex5: number, int: SoundFlags): number;
  playVoiceGlobal(sound: Sound, flex2: number, flex3: number, int: SoundFlags): number;
  playVoiceLocal(sound: Sound, flex2: number, flex3: number, int: SoundFlags): number;
  playVoicePos(sound: Sound, vector: Vector, flex3: number, flex4: number, flex5: number, int: SoundFlags): number;
  playVoiceThing(sound: Sound, thing: Thing, flex3: number, flex4: number, flex5: number, int: SoundFlags): number;
  sendMessageExRadius(
    vector: Vector,
    flex2: number,
    int3: number,
    int4: number,
    flex5: number,
    flex6: number,
    flex7: number,
    flex8: number,
  ): void;
  setActionCog(cog: CogRef, int: number): void;
  setActorHeadPYR(thing: Thing, vector: Vector): void;
  setCameraZoom(int: number, flex2: number, flex3: number): void;
  setCogFlags(cog: CogRef, int: CogFlags): void;
  setSectorAmbientLight(sector: Sector, flex: number): void;
  setSurfaceVertexLight(surface: Surface, int: number, flex: number): void;
  setSurfaceVertexLightRGB(surface: Surface, int: number, vector: Vector): void;
  setThingJointAngle(thing: Thing, int: number, flex: number): void;
  setThingLookPYR(thing: Thing, vector: Vector): void;
  setThingMaxAngularVelocity(thing: Thing, flex: number): void;
  setThingMaxHeadPitch(thing: Thing, flex: number): number;
  setThingMaxVelocity(thing: Thing, flex: number): void;
  setThingMinHeadPitch(thing: Thing, flex: number): number;
  /** Sets who is credited with what a thing does. */
  setThingParent(thing: Thing, parentGuid: number): void;
  setThingPosEx(thing: Thing, vector: Vector, sector: Sector): number;
  setWeaponTarget(thing1: Thing, thing2: Thing, flex: number): void;
  wakeup(): void;
  worldFlash(flex1: number, flex2: number): void;
}

/** The world of Indiana Jones. */
export interface IndyHost extends CommonHost {
  activateWeapon(thing: Thing, flex: number): void;
  aiClearAllowedSurfaceType(thing: Thing, int: number): void;
  aiClearCutsceneMode(thing: Thing): void;
  aiClearInstinctWpntMode(thing: Thing): void;
  aiClearSubMode(thing: Thing, int: number): void;
  aiClearTraverseWpnts(thing: Thing): void;
  aiClearWpntFlags(int1: number, int2: number): void;
  aiConnectWpnts(int1: number, int2: number): void;
  aiConnectWpntsOneWay(int1: number, int2: number): void;
  aiDisableBodyTracking(thing: Thing): void;
  aiDisableHeadTracking(thing: Thing): void;
  aiEnableBodyTracking(thing1: Thing, thing2: Thing): void;
  aiEnableHeadTracking(thing1: Thing, thing2: Thing): void;
  aiEnableInstinct(thing: Thing, string: string, int: number): number;
  aiFindNearestWpnt(thing: Thing): number;
  aiFleeToWpnt(thing: Thing, int: number): void;
  aiGetArmedMode(thing: Thing): number;
  aiGetGoalLVec(thing: Thing): Vector;
  aiGetGoalThing(thing: Thing): number;
  aiGetHomePos(thing: Thing): Vector;
  aiGetSubMode(thing: Thing): number;
  aiKnockout(thing: Thing, flex: number, int: number): void;
  aiPauseMove(thing: Thing, int: number): void;
  aiRunOver(thing: Thing, flex: number, int: number): void;
  aiSetActiveWpntLayer(int: number): void;
  aiSetAllowedSurfaceType(thing: Thing, int: number): void;
  /** Suspends an actor's instincts so that a script can direct it. */
  aiSetCutsceneMode(actor: Thing): void;
  aiSetGoalThing(thing1: Thing, thing2: Thing): void;
  aiSetInstinctWpntMode(thing: Thing): void;
  /** Turns an actor towards a thing. */
  aiSetLookThing(actor: Thing, target: Thing): void;
  aiSetLookThingEyeLevel(thing1: Thing, thing2: Thing): void;
  aiSetMaxHomeDist(thing: Thing, flex: number): void;
  aiSetMovePos(thing: Thing, vector: Vector, int: number): Task;
  /** Sends an actor to a thing, and waits for its arrival if asked. */
  aiSetMoveThing(actor: Thing, goal: Thing, wait: number): Task;
  aiSetSubMode(thing: Thing, int: number): void;
  aiSetWpnt(thing: Thing, int: number): void;
  aiSetWpntFlags(int1: number, int2: number): void;
  aiSetWpntRank(int1: number, int2: number): void;
  aiSpat(thing: Thing, flex: number, int: number): void;
  aiStopFlee(thing: Thing): void;
  aiTraverseWpnts(thing: Thing, int2: number, flex3: number, flex4: number, int5: number): number;
  aiWaitForHeadTracking(thing: Thing): Task;
  /** Waits until an actor has stopped walking and turning. */
  aiWaitForStop(actor: Thing): Task;
  aiWpntHuntTarget(thing: Thing, flex2: number, flex3: number): number;
  /** Changes a sprite's width, height and opacity over time. */
  animateSpriteSize(sprite: Thing, from: Vector, to: Vector, seconds: number): number;
  attachThingToThingMesh(thing: Thing, template: Template, int: number): Thing;
  boardVehicle(thing: Thing): number;
  checkFloorDistance(thing: Thing): number;
  checkPathToPoint(thing: Thing, vector: Vector, int3: number, int4: number): number;
  clearSectorSurfflags(sector: Sector, int: number): void;
  copyOrient(thing1: Thing, thing2: Thing): void;
  /** Puts one thing where another is, facing the same way. */
  copyOrientAndPos(source: Thing, destination: Thing): void;
  /** Gives a stand-in actor the weapons that the player wears. */
  copyPlayerHolsters(source: Thing, destination: Thing): void;
  createLaser(thing: Thing, vector2: Vector, vector3: Vector, flex4: number, flex5: number, flex6: number): Thing;
  createLightning(thing: Thing, vector2: Vector, vector3: Vector, flex4: number, flex5: number, flex6: number): Thing;
  createPolylineThing(
    thing1: Thing,
    thing2: Thing,
    vector: Vector,
    material: Material,
    flex5: number,
    flex6: number,
    flex7: number,
  ): Thing;
  deactivateCurWeapon(thing: Thing): void;
  deactivateWeapon(thing: Thing): number;
  debugFlex(string: string, flex: number): number;
  debugInt(string: string, int: number): number;
  debugLocalSymbols(string: string): number;
  debugPrint(string: string): void;
  debugVector(string: string, vector: Vector): Vector;
  debugWaitForKey(): void;
  deselectWeapon(thing: Thing): number;
  /** Puts the weapon away, and waits until that is done. */
  deselectWeaponWait(player: Thing): Task<number>;
  detachThingMesh(thing: Thing): void;
  enableInterface(int: number): void;
  enablePrint(int: number): number;
  /** Gives the screen and the controls back after a cutscene. */
  endCutscene(): void;
  endInvisibility(): void;
  exitToShell(): void;
  fadeInTrack(thing: Thing, int: number, flex: number): number;
  findNewSector(vector1: Vector, sector: Sector, vector3: Vector): Sector;
  findNewSectorFromThing(thing: Thing, vector: Vector): Sector;
  findSectorAtPos(vector: Vector): Sector;
  getActorHeadPYR(thing: Thing): Vector;
  getActorWeapon(thing: Thing): number;
  getAdjoinAlpha(surface: Surface): number;
  getCameraFOV(): number;
  getCameraPosition(int: number): Vector;
  getCogByIndex(int: number): CogRef;
  /** Gives the bin of the item in use. */
  getCurItem(player: Thing): number;
  getCutsceneMode(): number;
  /** Gives the thing that has this network-wide number. */
  getGuidThing(guid: number): Thing;
  getHeadlightIntensity(thing: Thing, vector: Vector): Vector;
  getHintSolved(thing: Thing): number;
  getLastPistol(thing: Thing): number;
  getLastRifle(thing: Thing): number;
  getLastWeapon(): number;
  /** Gives the number of a part of a thing's model. */
  getMeshByName(thing: Thing, name: string): number;
  getMoveStatus(thing: Thing): number;
  getNodeByName(thing: Thing, string: string): number;
  getPerformanceLevel(): number;
  getSectorLight(sector: Sector): Vector;
  getSurfaceLight(surface: Surface): Vector;
  getSysDate(): Vector;
  getSysTime(): Vector;
  getThingAlpha(thing: Thing): number;
  getThingAttachedThing(thing: Thing, int: number): number;
  getThingEyeOffset(thing: Thing): Vector;
  getThingGuid(thing: Thing): number;
  getThingInsertOffset(thing: Thing): Vector;
  getThingJointAngle(thing: Thing, int: number): number;
  getThingJointPos(thing: Thing, int: number): Vector;
  getThingLight(thing: Thing): Vector;
  getThingLVecPYR(thing: Thing): Vector;
  getThingMaxAngVel(thing: Thing): number;
  getThingMaxHeadPitch(thing: Thing): number;
  getThingMaxHeadVel(thing: Thing): number;
  getThingMaxHeadYaw(thing: Thing): number;
  getThingMaxHealth(thing: Thing): number;
  getThingMaxRotVel(thing: Thing): number;
  getThingMaxVel(thing: Thing): number;
  getThingMinHeadPitch(thing: Thing): number;
  getThingRotThrust(thing: Thing): Vector;
  healthDisplayOff(): void;
  healthDisplayOn(): void;
  impEndFiring(int: number): void;
  impStartFiring(int: number): void;
  inEditor(): number;
  interpolatePYR(vector1: Vector, vector2: Vector, vector3: Vector, flex: number): Vector;
  isAiming(thing: Thing): number;
  isGhostVisible(thing1: Thing, thing2: Thing, flex: number): number;
  isInvisible(): number;
  isItemFound(int: number): number;
  isLevelName(string: string): number;
  isModePlaying(thing: Thing, int: number): number;
  isPrintEnabled(): number;
  isThingAutoAiming(): void;
  isThingModelName(thing: Thing, string: string): number;
  jewelFlyingStatus(int: number, thing: Thing): void;
  jonesEndLevel(): void;
  jonesInvItemChanged(int: number): void;
  loadHolsterModel(int: number, string: string): Model;
  makeCamera2LikeCamera1(thing1: Thing, thing2: Thing): number;
  makeFairyDust(thing: Thing, vector: Vector): void;
  makeFairyDustDeluxe(thing: Thing, vector: Vector): void;
  makeMeAPirate(): void;
  /** Halts the player, waiting until he stands still; gives -1 if he cannot stop here. */
  makeMeStop(): Task<number>;
  moveThing(thing: Thing, vector: Vector, flex3: number, flex4: number): number;
  moveThingToPos(thing: Thing, vector: Vector, flex: number): number;
  nthBackpackValue(thing: Thing, int: number): number;
  pauseKey(thing: Thing, int: number): number;
  pauseMode(thing: Thing, int: number): number;
  playerInPor(int: number): void;
  playForceMoveMode(thing: Thing, int: number): number;
  /** Plays an animation, waits for its end if asked, and gives its track. */
  playKey(thing: Thing, keyframe: Keyframe, priority: number, flags: KeyFlags, wait: number): Task<number>;
  playKeyEx(thing: Thing, keyframe: Keyframe, int3: number, int4: number, int5: number, int6: number): Task<number>;
  /** Plays one of the animations of a thing's puppet, and waits for its end if asked. */
  playMode(thing: Thing, submode: number, wait: number): Task<number>;
  /** Plays a sound from no place, waits for its end if asked, and gives its channel. */
  playSoundGlobal(sound: Sound, volume: number, pan: number, flags: SoundFlags, wait: number): Task<number>;
  /** Plays a sound from no place, waits for its end if asked, and gives its channel. */
  playSoundLocal(sound: Sound, volume: number, pan: number, flags: SoundFlags, wait: number): Task<number>;
  /** Speaks a line with its subtitle, waits for its end if asked, and gives its channel. */
  playVoice(speaker: Thing, sound: Sound, volume: number, wait: number): Task<number>;
  playVoiceMode(thing: Thing, int: number): void;
  /** Restores the usual field of view. */
  resetCameraFOV(gradual: number, seconds: number): void;
  resetHolsterModel(thing: Thing, int: number): void;
  resetInventory(thing: Thing): void;
  resetThing(thing: Thing): void;
  resetWeaponModel(thing: Thing): void;
  /** Puts the chase camera back in its usual place. */
  restoreExtCam(): void;
  /** Undoes SetThingMesh. */
  restoreThingMesh(thing: Thing, swap: number): void;
  resumeKey(thing: Thing, int: number): number;
  resumeMode(thing: Thing, int: number): number;
  rotate(thing: Thing, flex2: number, int: number, flex4: number): void;
  rotateToPYR(thing: Thing, vector: Vector, flex: number): void;
  /** Fades a sector's extra light to a new level. */
  sectorLight(sector: Sector, light: Vector, seconds: number): void;
  /** Changes the weapon in hand. */
  selectWeapon(player: Thing, bin: number): number;
  selectWeaponWait(thing: Thing, int: number): Task<number>;
  setActorHeadPYR(thing: Thing, vector: Vector): void;
  setActorWeapon(thing: Thing, template: Template): void;
  setAdjoinAlpha(surface: Surface, flex: number): void;
  setAimWait(thing: Thing, flex: number): void;
  setCameraFadeThing(int1: number, thing2: Thing, thing3: Thing, int4: number): void;
  /** Sets the field of view. */
  setCameraFOV(degrees: number, gradual: number, seconds: number): void;
  /** Sets how long a camera's glides take. */
  setCameraInterpSpeed(camera: number, seconds: number): void;
  /** Makes a camera turn gradually to a new subject. */
  setCameraLookInterp(camera: number, enabled: number): void;
  /** Makes a camera glide to a new place. */
  setCameraPosInterp(camera: number, enabled: number): void;
  /** Moves a camera. */
  setCameraPosition(camera: number, position: Vector): void;
  /** Points a camera at a thing. */
  setCameraSecondaryFocus(camera: number, subject: Thing): void;
  setColormap(int: number): void;
  setExtCamLookOffset(vector: Vector): void;
  setExtCamLookOffsetToThing(thing: Thing): void;
  /** Moves the chase camera in relation to the player. */
  setExtCamOffset(offset: Vector): void;
  setExtCamOffsetToThing(thing: Thing): void;
  setFog(int: number, vector: Vector, flex3: number, flex4: number): void;
  setHeadlightIntensity(thing: Thing, vector: Vector): Vector;
  setHintSolved(thing: Thing): void;
  setHintUnsolved(thing: Thing): void;
  setHolsterModel(thing: Thing, int2: number, int3: number): void;
  setInvDisabled(thing: Thing, int2: number, int3: number): void;
  setMoveMode(thing: Thing, int: number): number;
  setPuppetModeFPS(thing: Thing, int2: number, int3: number, flex: number): number;
  setSectorColormap(int: number): void;
  /** Fades a sector's extra light to a new level. */
  setSectorLight(sector: Sector, light: Vector, seconds: number): void;
  setSectorSurfflags(sector: Sector, int: number): void;
  setSurfaceLight(surface: Surface, vector: Vector, flex: number): number;
  setSwimmingInventory(thing: Thing, int: number): void;
  setThingAirDrag(thing: Thing, flex: number): void;
  /** Sets how solid a thing looks, from 0 to 1. */
  setThingAlpha(thing: Thing, opacity: number): number;
  setThingHeadLookPos(thing: Thing, vector: Vector): void;
  setThingHeadLookThing(thing1: Thing, thing2: Thing): void;
  setThingInsertOffset(thing: Thing, vector: Vector): Vector;
  setThingJointAngle(thing: Thing, int: number, flex: number): void;
  /** Fades the light that a thing gives off. */
  setThingLight(thing: Thing, colour: Vector, range: number, seconds: number): void;
  setThingLVecPYR(thing: Thing, vector: Vector): void;
  setThingMaxAngVel(thing: Thing, flex: number): void;
  setThingMaxHeadPitch(thing: Thing, flex: number): number;
  setThingMaxHeadVel(thing: Thing, flex: number): void;
  setThingMaxHeadYaw(thing: Thing, flex: number): number;
  setThingMaxRotVel(thing: Thing, flex: number): void;
  setThingMaxVel(thing: Thing, flex: number): void;
  /** Swaps a part of a thing's model for a part of another, and gives the swap. */
  setThingMesh(thing: Thing, mesh: number, model: Model, sourceMesh: number): number;
  setThingMinHeadPitch(thing: Thing, flex: number): number;
  setThingPosEx(thing: Thing, vector: Vector, sector: Sector): number;
  setThingRotThrust(thing: Thing, vector: Vector): void;
  setThingStateChange(thing: Thing, int2: number, int3: number): void;
  setThingVoiceColor(thing: Thing, vector2: Vector, vector3: Vector, vector4: Vector, vector5: Vector): void;
  setThingVoiceHeads(
    thing: Thing,
    string2: string,
    string3: string,
    string4: string,
    string5: string,
    string6: string,
  ): void;
  setVoiceHeadHeight(int1: number, int2: number, int3: number, int4: number, int5: number): void;
  setVoiceParams(flex: number, int: number): void;
  setWeaponModel(thing: Thing, int: number): void;
  setWhipElectric(int: number): void;
  /** Hides the interface for a cutscene. */
  startCutscene(mode: number): void;
  startInvisibility(): void;
  startJewelFlying(): number;
  startQuetzAnim(thing: Thing, int: number): number;
  stopAllSoundsThing(thing: Thing): void;
  stopMaterialAnim(material: Material): void;
  stopMode(thing: Thing, int: number, flex: number): void;
  stopSoundClass(thing: Thing, int: number): void;
  stopSoundThing(sound: Sound, thing: Thing): void;
  surfaceLightAnim(
    surface: Surface,
    flex2: number,
    flex3: number,
    flex4: number,
    flex5: number,
    flex6: number,
    flex7: number,
    flex8: number,
  ): number;
  synchMode(thing: Thing, int2: number, int3: number, flex: number, int5: number): void;
  /** Changes a thing's opacity over time. */
  thingFadeAnim(thing: Thing, from: number, to: number, seconds: number, loop: number): number;
  /** Fades the light that a thing gives off. */
  thingLight(thing: Thing, colour: Vector, range: number, seconds: number): void;
  thingLightAnim(thing: Thing, vector2: Vector, flex3: number, vector4: Vector, flex5: number, flex6: number): number;
  trackToMode(thing: Thing, int: number): number;
  updateDifficulty(int: number): void;
  vectorRotate(vector1: Vector, vector2: Vector): Vector;
  vectorTransformToOrient(thing: Thing, vector: Vector): Vector;
  waitForAnimStop(int: number): Task;
  /** Waits until a sound has ended. */
  waitForSound(channel: number): Task<number>;
  waitMode(thing: Thing, int: number): Task<number>;
}

/** The numbers that message names stand for. */
export const Message = {
  activate: 1,
  activated: 1,
  removed: 2,
  startup: 3,
  timer: 4,
  blocked: 5,
  entered: 6,
  exited: 7,
  crossed: 8,
  sighted: 9,
  damaged: 10,
  arrived: 11,
  killed: 12,
  pulse: 13,
  touched: 14,
  created: 15,
  loading: 16,
  selected: 17,
  deselected: 18,
  autoselect: 19,
  changed: 20,
  deactivated: 21,
  shutdown: 22,
  respawn: 23,
  aievent: 24,
  skill: 25,
  taken: 26,
  user0: 27,
  user1: 28,
  user2: 29,
  user3: 30,
  user4: 31,
  user5: 32,
  user6: 33,
  user7: 34,
  newplayer: 35,
  fire: 36,
  join: 37,
  leave: 38,
  splash: 39,
  trigger: 40,
  preblock: 41,
  escaped: 42,
  attachkilled: 43,
  playeraction: 44,
  enterbubble: 45,
  exitbubble: 46,
  aim: 19,
  callback: 25,
  statechange: 41,
  missed: 42,
  boarded: 43,
  unboarded: 44,
  arrivedwpnt: 45,
  initialized: 46,
  updatewpnts: 47,
};
/** The verbs whose zero is a vector. */
export const VECTOR_VERBS = {
  jk: [
    "aiGetMovePos",
    "getCeilingSkyOffset",
    "getHorizonSkyOffset",
    "getSectorCenter",
    "getSectorThrust",
    "getSectorTint",
    "getSectorVertexPos",
    "getSurfaceCenter",
    "getSurfaceNormal",
    "getSurfaceVertexPos",
    "getThingFireOffset",
    "getThingLVec",
    "getThingPos",
    "getThingRotVel",
    "getThingRVec",
    "getThingThrust",
    "getThingUVec",
    "getThingVel",
    "setThingThrust",
    "surfaceCenter",
  ],
  mots: [
    "aiGetMovePos",
    "getActorHeadPYR",
    "getCeilingSkyOffset",
    "getHorizonSkyOffset",
    "getSectorCenter",
    "getSectorThrust",
    "getSectorTint",
    "getSectorVertexPos",
    "getSurfaceCenter",
    "getSurfaceNormal",
    "getSurfaceVertexLightRGB",
    "getSurfaceVertexPos",
    "getSysDate",
    "getSysTime",
    "getThingFireOffset",
    "getThingLVec",
    "getThingLVecPYR",
    "getThingPos",
    "getThingRotVel",
    "getThingRVec",
    "getThingThrust",
    "getThingUVec",
    "getThingVel",
    "interpolatePYR",
    "setThingThrust",
    "surfaceCenter",
  ],
  indy: [
    "aiGetGoalLVec",
    "aiGetHomePos",
    "aiGetMovePos",
    "debugVector",
    "getActorHeadPYR",
    "getCameraPosition",
    "getCeilingSkyOffset",
    "getHeadlightIntensity",
    "getHorizonSkyOffset",
    "getSectorCenter",
    "getSectorLight",
    "getSectorThrust",
    "getSectorTint",
    "getSectorVertexPos",
    "getSurfaceCenter",
    "getSurfaceLight",
    "getSurfaceNormal",
    "getSurfaceVertexPos",
    "getSysDate",
    "getSysTime",
    "getThingEyeOffset",
    "getThingFireOffset",
    "getThingInsertOffset",
    "getThingJointPos",
    "getThingLight",
    "getThingLVec",
    "getThingLVecPYR",
    "getThingPos",
    "getThingRotThrust",
    "getThingRotVel",
    "getThingRVec",
    "getThingThrust",
    "getThingUVec",
    "getThingVel",
    "interpolatePYR",
    "setHeadlightIntensity",
    "setThingInsertOffset",
    "setThingThrust",
    "vectorRotate",
    "vectorTransformToOrient",
  ],
};
/** The verbs that are called with `yield*`. */
export const WAITING_VERBS = {
  jk: ["waitForStop"],
  mots: ["waitForStop"],
  indy: [
    "aiSetMovePos",
    "aiSetMoveThing",
    "aiWaitForHeadTracking",
    "aiWaitForStop",
    "deselectWeaponWait",
    "makeMeStop",
    "playKey",
    "playKeyEx",
    "playMode",
    "playSoundGlobal",
    "playSoundLocal",
    "playVoice",
    "selectWeaponWait",
    "waitForAnimStop",
    "waitForSound",
    "waitForStop",
    "waitMode",
  ],
};
