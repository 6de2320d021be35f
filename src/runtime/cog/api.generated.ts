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
  /** Adds to a thing's velocity, in units a second. */
  addThingVel(thing: Thing, velocity: Vector): void;
  /** Switches off bits of an actor's AI mode. */
  aiClearMode(actor: Thing, mode: AiMode): void;
  /** Makes an actor run from another thing. */
  aiFlee(actor: Thing, threat: Thing): void;
  /** Gives the bits of an actor's AI mode. */
  aiGetMode(actor: Thing): number;
  aiGetMovePos(thing: Thing): Vector;
  aiJump(actor: Thing, destination: Vector, strength: number): void;
  /** Gives an actor another set of instincts. */
  aiSetClass(actor: Thing, aiClass: AiClass): void;
  /** Tells an actor what to shoot at. */
  aiSetFireTarget(actor: Thing, target: Thing): void;
  aiSetLookFrame(actor: Thing, frame: number): void;
  /** Turns an actor towards a point. */
  aiSetLookPos(actor: Thing, position: Vector): void;
  /** Switches on bits of an actor's AI mode. */
  aiSetMode(actor: Thing, mode: AiMode): void;
  aiSetMoveFrame(actor: Thing, frame: number): void;
  /** Sets how fast an actor walks, as a multiple of its usual speed. */
  aiSetMoveSpeed(actor: Thing, speed: number): void;
  /** Hides a limb of a thing's model. */
  amputateJoint(thing: Thing, joint: number): void;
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
  /** Slides a playing sound to another pitch, where 1 is as recorded. */
  changeSoundPitch(channel: number, pitch: number, seconds: number): void;
  /** Slides a playing sound to another volume, from 0 to 1. */
  changeSoundVol(channel: number, volume: number, seconds: number): void;
  /** Switches off actor flags. */
  clearActorFlags(actor: Thing, flags: ActorFlags): void;
  /** Switches off flags of the opening between two sectors. */
  clearAdjoinFlags(surface: Surface, flags: AdjoinFlags): void;
  clearDebugModeFlags(flags: number): void;
  clearExplosionFlags(thing: Thing, flags: number): void;
  clearFaceType(surface: Surface, flags: number): void;
  clearGoalFlags(player: Thing, goal: number, flags: GoalFlags): void;
  clearItemFlags(thing: Thing, flags: number): void;
  clearMapModeFlags(flags: number): void;
  clearParticleFlags(thing: Thing, flags: number): void;
  /** Switches off physics flags. */
  clearPhysicsFlags(thing: Thing, flags: PhysicsFlags): void;
  /** Switches off sector flags. */
  clearSectorFlags(sector: Sector, flags: SectorFlags): void;
  clearSubmodeFlags(flags: number): void;
  /** Switches off surface flags. */
  clearSurfaceFlags(surface: Surface, flags: SurfaceFlags): void;
  clearThingAttachFlags(thing: Thing, flags: AttachFlags): void;
  /** Switches off thing flags. */
  clearThingFlags(thing: Thing, flags: ThingFlags): void;
  clearTypeFlags(thing: Thing, flags: number): void;
  clearWeaponFlags(thing: Thing, flags: WeaponFlags): void;
  createBackpack(thing: Thing): Thing;
  /** Makes a thing where another stands, and gives it. */
  createThing(template: Template, marker: Thing): Thing;
  /** Makes a thing at a point, and gives it. The angles are pitch, yaw and roll in degrees. */
  createThingAtPos(template: Template, sector: Sector, position: Vector, angles: Vector): Thing;
  /** Changes to the next of the player's views. */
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
  firstThingInView(viewer: Thing, degrees: number, distance: number, typeMask: number): Thing;
  getAbsoluteMaxPlayers(): number;
  /** Gives an actor's flags. */
  getActorFlags(actor: Thing): number;
  /** Gives the flags of the opening between two sectors. */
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
  /** Gives the level of difficulty, where 0 is the easiest. */
  getDifficulty(): number;
  getExplosionFlags(thing: Thing): number;
  getFaceGeoMode(surface: Surface): number;
  getFaceLightMode(surface: Surface): number;
  getFaceType(surface: Surface): number;
  /** Gives the frame of its path that a thing is heading for. */
  getGoalFrame(thing: Thing): number;
  getGravity(): number;
  /** Gives an actor's health. */
  getHealth(thing: Thing): number;
  getHorizonSkyOffset(): Vector;
  /** Gives the amount in an inventory bin. */
  getInv(player: Thing, bin: number): number;
  getInvCog(player: Thing, bin: number): CogRef;
  /** Gives the most that an inventory bin holds. */
  getInvMax(player: Thing, bin: number): number;
  getInvMin(player: Thing, bin: number): number;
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
  /** Gives how many corners a surface has. */
  getNumSurfaceVertices(surface: Surface): number;
  getParticleFlags(thing: Thing): number;
  getParticleGrowthSpeed(thing: Thing): number;
  getParticleSize(thing: Thing): number;
  getParticleTimeoutRate(thing: Thing): number;
  /** Gives a thing's physics flags. */
  getPhysicsFlags(thing: Thing): number;
  getPlayerNum(thing: Thing): number;
  getPlayerThing(index: number): Thing;
  getPrimaryFocus(camera: number): Thing;
  getRespawnMask(thing: Thing): number;
  getSecondaryFocus(camera: number): Thing;
  /** Gives the middle of a sector. */
  getSectorCenter(sector: Sector): Vector;
  getSectorColormap(sector: Sector): number;
  getSectorCount(): number;
  /** Gives a sector's flags. */
  getSectorFlags(sector: Sector): number;
  getSectorPlayerCount(sector: Sector): number;
  getSectorSurfaceRef(sector: Sector, index: number): Surface;
  getSectorThingCount(sector: Sector): number;
  getSectorThrust(sector: Sector): Vector;
  getSectorTint(sector: Sector): Vector;
  getSectorVertexPos(sector: Sector, index: number): Vector;
  getSithMode(): number;
  /** Gives a sound's length in seconds. */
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
  /** Gives the direction in which a surface faces, with length 1. */
  getSurfaceNormal(surface: Surface): Vector;
  /** Gives the sector that a surface belongs to. */
  getSurfaceSector(surface: Surface): Sector;
  /** Gives a corner of a surface, counting from 0. */
  getSurfaceVertexPos(surface: Surface, vertex: number): Vector;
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
  /** Gives who is credited with what a thing does, such as a projectile's shooter. */
  getThingParent(thing: Thing): Thing;
  /** Gives a thing's position. */
  getThingPos(thing: Thing): Vector;
  getThingRespawn(thing: Thing): number;
  getThingRotVel(thing: Thing): Vector;
  getThingRVec(thing: Thing): Vector;
  /** Gives the sector that a thing is in. */
  getThingSector(thing: Thing): Sector;
  getThingSignature(thing: Thing): number;
  /** Gives the template that a thing was made from. */
  getThingTemplate(thing: Thing): Template;
  getThingTemplateCount(template: Template): number;
  getThingThrust(thing: Thing): Vector;
  /** Gives the kind of a thing: actor, weapon, item, player and so on. */
  getThingType(thing: Thing): number;
  /** Gives the number that SetThingUserData kept. */
  getThingUserData(thing: Thing): number;
  getThingUVec(thing: Thing): Vector;
  /** Gives a thing's velocity, in units a second. */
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
  /** Gives 1 while an inventory item is switched on. */
  isInvActivated(player: Thing, bin: number): number;
  isInvAvailable(player: Thing, bin: number): number;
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
  loadKeyframe(fileName: string): Keyframe;
  loadModel(fileName: string): Model;
  loadSound(fileName: string): Sound;
  loadTemplate(name: string): Template;
  /** Cycles a material's pictures wherever it is used. */
  materialAnim(material: Material, framesPerSecond: number, flags: number): number;
  /** Moves a thing along its path to a frame, at tenths of a unit a second. */
  moveToFrame(thing: Thing, frame: number, speed: number): void;
  /** Gives the thing after this one in its sector, or -1. */
  nextThingInSector(thing: Thing): Thing;
  /** Gives the next result of the search that FirstThingInView began, or -1. */
  nextThingInView(): Thing;
  nthBackpackBin(backpack: Thing, index: number): number;
  numBackpackItems(thing: Thing): number;
  parseArg(thing: Thing, settings: string): void;
  pathMovePause(thing: Thing): Thing;
  pathMoveResume(thing: Thing): Thing;
  pickupBackpack(player: Thing, backpack: Thing): void;
  playSoundClass(thing: Thing, soundMode: number): number;
  /** Plays a sound at a point, and gives its channel. Volume is 0 to 1; distances are tenths of a unit, or -1 for the default. */
  playSoundPos(
    sound: Sound,
    position: Vector,
    volume: number,
    nearDistance: number,
    farDistance: number,
    flags: SoundFlags,
  ): number;
  /** Plays a sound at a thing, and gives its channel. Volume is 0 to 1; distances are tenths of a unit, or -1 for the default. */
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
  sectorSound(sector: Sector, sound: Sound, volume: number): void;
  sectorThingCount(sector: Sector): number;
  /** Makes a sector push the things in it. */
  sectorThrust(sector: Sector, direction: Vector, strength: number): void;
  setActorExtraSpeed(thing: Thing, speed: number): void;
  /** Switches on actor flags. */
  setActorFlags(actor: Thing, flags: ActorFlags): void;
  /** Switches on flags of the opening between two sectors. */
  setAdjoinFlags(surface: Surface, flags: AdjoinFlags): void;
  /** Chooses the set of animations for the weapon that an actor holds. */
  setArmedMode(actor: Thing, mode: number): void;
  /** Ties a camera to a thing. */
  setCameraFocus(camera: number, thing: Thing): void;
  setCameraStateFlags(flags: number): void;
  setCeilingSkyOffset(offset: Vector): void;
  setCollideType(thing: Thing, type: CollideType): void;
  /** Changes the camera in use. */
  setCurrentCamera(camera: number): void;
  /** Records the weapon in hand, without running its cog. */
  setCurWeapon(player: Thing, bin: number): void;
  setDebugModeFlags(flags: number): void;
  setExplosionFlags(thing: Thing, flags: number): void;
  /** Sets how a surface is drawn; 0 hides it and 4 textures it. */
  setFaceGeoMode(surface: Surface, mode: GeoMode): void;
  /** Sets how a surface is lit; 0 is full brightness and 3 is smooth shading. */
  setFaceLightMode(surface: Surface, mode: number): void;
  setFaceType(surface: Surface, flags: number): void;
  /** Sets the delay before a weapon fires again; -1 stops it. */
  setFireWait(player: Thing, seconds: number): void;
  /** Shows a level goal or marks it done. */
  setGoalFlags(player: Thing, goal: number, flags: GoalFlags): void;
  /** Sets the level's gravity, in units a second squared. */
  setGravity(acceleration: number): void;
  /** Sets an actor's health. */
  setHealth(thing: Thing, health: number): void;
  setHorizonSkyOffset(offset: Vector): void;
  /** Sets the amount in an inventory bin. */
  setInv(player: Thing, bin: number, amount: number): void;
  /** Marks an inventory item as switched on or off. */
  setInvActivated(player: Thing, bin: number, activated: number): void;
  /** Lets the player choose an inventory item, or stops that. */
  setInvAvailable(player: Thing, bin: number, available: number): void;
  setInvFlags(player: Thing, bin: number, flags: number): void;
  setItemFlags(thing: Thing, flags: number): void;
  /** Removes a thing after a time. */
  setLifeLeft(thing: Thing, seconds: number): void;
  setMapModeFlags(flags: number): void;
  setMaterialCel(material: Material, cel: number): number;
  /** Sets the delay before the weapon can be changed again. */
  setMountWait(player: Thing, seconds: number): void;
  setParticleFlags(thing: Thing, flags: number): void;
  setParticleGrowthSpeed(thing: Thing, speed: number): void;
  setParticleSize(thing: Thing, size: number): void;
  setParticleTimeoutRate(thing: Thing, rate: number): void;
  /** Switches on physics flags. */
  setPhysicsFlags(thing: Thing, flags: PhysicsFlags): void;
  /** Jolts the first-person view, which then settles. */
  setPovShake(offset: Vector, angles: Vector, offsetSpeed: number, angleSpeed: number): void;
  /** Limits the start points at which a player can appear. */
  setRespawnMask(player: Thing, mask: number): void;
  /** Shows or hides what lies beyond a sector's openings. */
  setSectorAdjoins(sector: Sector, open: number): void;
  /** Switches on sector flags. */
  setSectorFlags(sector: Sector, flags: SectorFlags): void;
  /** Makes a sector push the things in it. */
  setSectorThrust(sector: Sector, direction: Vector, strength: number): void;
  /** Tints the view from within a sector, by 0 to 1 in red, green and blue. */
  setSectorTint(sector: Sector, colour: Vector): void;
  setSubmodeFlags(flags: number): void;
  /** Shows another picture of a surface's material, and gives the old one. */
  setSurfaceCel(surface: Surface, cel: number): number;
  /** Switches on surface flags. */
  setSurfaceFlags(surface: Surface, flags: SurfaceFlags): void;
  setSurfaceMat(surface: Surface, material: Material): number;
  setThingAttachFlags(thing: Thing, flags: AttachFlags): void;
  setThingCaptureCog(thing: Thing, cog: CogRef): void;
  setThingClassCog(thing: Thing, cog: CogRef): void;
  setThingCollideSize(thing: Thing, radius: number): void;
  setThingCurLightMode(thing: Thing, mode: number): void;
  setThingFireOffset(thing: Thing, offset: Vector): void;
  /** Switches on thing flags. */
  setThingFlags(thing: Thing, flags: ThingFlags): void;
  /** Sets an actor's health. */
  setThingHealth(thing: Thing, health: number): void;
  /** Turns a thing to face along a vector. */
  setThingLook(thing: Thing, direction: Vector): void;
  /** Sets a thing's mass, which decides how far a force moves it. */
  setThingMass(thing: Thing, mass: number): void;
  /** Changes a thing's model, and gives the old one. */
  setThingModel(thing: Thing, model: Model): number;
  setThingMoveSize(thing: Thing, radius: number): void;
  /** Moves a thing at once, without changing its sector. */
  setThingPos(thing: Thing, position: Vector): number;
  /** Sends pulse to a thing's own cogs at an interval; 0 stops it. */
  setThingPulse(thing: Thing, seconds: number): void;
  /** Sets how fast a thing spins in pitch, yaw and roll. */
  setThingRotVel(thing: Thing, degreesPerSecond: Vector): void;
  setThingThrust(thing: Thing, thrust: Vector): Vector;
  /** Sends timer to a thing's own cogs once; 0 cancels it. */
  setThingTimer(thing: Thing, seconds: number): void;
  setThingType(thing: Thing, type: ThingType): void;
  /** Keeps a number on a thing. */
  setThingUserData(thing: Thing, value: number): void;
  /** Sets a thing's velocity, in units a second. */
  setThingVel(thing: Thing, velocity: Vector): void;
  setTypeFlags(thing: Thing, flags: number): void;
  /** Shows another picture of a surface's material, and gives the old one. */
  setWallCel(surface: Surface, cel: number): number;
  setWeaponFlags(thing: Thing, flags: WeaponFlags): void;
  /** Moves a thing straight to a frame, past those between. */
  skipToFrame(thing: Thing, frame: number, speed: number): void;
  slideCeilingSky(speedX: number, speedY: number): number;
  slideHorizonSky(speedX: number, speedY: number): number;
  /** Scrolls a surface's texture, and gives the animation. */
  slideSurface(surface: Surface, direction: Vector, speed: number): number;
  /** Scrolls a surface's texture, and gives the animation. */
  slideWall(surface: Surface, direction: Vector, speed: number): number;
  stopAnim(animation: number): void;
  /** Ends an animation. */
  stopKey(thing: Thing, track: number, fadeSeconds: number): void;
  /** Ends a sound. */
  stopSound(channel: number, fadeSeconds: number): void;
  stopSurfaceAnim(surface: Surface): void;
  /** Halts a thing's movement. */
  stopThing(thing: Thing): void;
  surfaceAnim(surface: Surface, framesPerSecond: number, flags: number): number;
  syncScores(): void;
  syncSector(sector: Sector): void;
  /** Sends a surface's state to the other machines of a network game. */
  syncSurface(surface: Surface): void;
  syncThingAttachment(thing: Thing): void;
  /** Sends a thing's position to the other machines of a network game. */
  syncThingPos(thing: Thing): void;
  syncThingState(thing: Thing): void;
  /** Finishes a pickup: the item goes, or hides until it respawns. */
  takeItem(item: Thing, player: Thing): void;
  /** Puts a thing where another stands, facing the same way. */
  teleportThing(thing: Thing, marker: Thing): void;
  thingViewDot(viewer: Thing, target: Thing): number;
  /** Waits until a thing has finished moving along its path. */
  waitForStop(thing: Thing): Task;
}

/** The verbs of both Jedi Knight games. */
export interface JediHost extends CommonHost {
  activateBin(player: Thing, secondsBetweenPulses: number, bin: number): void;
  /** Starts the weapon firing; its cog then gets fire at that interval. */
  activateWeapon(player: Thing, secondsBetweenShots: number, mode: number): void;
  /** Brightens a player's screen for a moment, by 0 to 255 in each colour. */
  addDynamicAdd(player: Thing, red: number, green: number, blue: number): void;
  /** Tints a player's screen for a moment, by 0 to 1 in each colour. */
  addDynamicTint(player: Thing, red: number, green: number, blue: number): void;
  addScoreToTeamMembers(team: number, score: number): void;
  /** Sends an actor to a point. */
  aiSetMovePos(actor: Thing, position: Vector): void;
  /** Sends an actor to a thing. */
  aiSetMoveThing(actor: Thing, goal: Thing): void;
  assignWeapon(player: Thing, bin: number): void;
  /** Asks the weapon cogs which is the best weapon, and gives its bin. */
  autoSelectWeapon(player: Thing, mode: number): number;
  /** Changes the interval of a weapon that is firing. */
  changeFireRate(player: Thing, secondsBetweenShots: number): void;
  clearMultiModeFlags(flags: number): void;
  /** Makes a thing at a point, and gives it. The angles are pitch, yaw and roll in degrees. */
  createThingAtPosNr(template: Template, sector: Sector, position: Vector, angles: Vector): Thing;
  /** Makes a thing where another stands, and gives it. */
  createThingNr(template: Template, marker: Thing): Thing;
  deactivateBin(player: Thing, bin: number): number;
  /** Stops the weapon firing, and gives the seconds for which it was held. */
  deactivateWeapon(player: Thing, mode: number): number;
  disableIRMode(): void;
  enableIRMode(worldLight: number, actorLight: number): void;
  /** Ends what NewColorEffect began. */
  freeColorEffect(effect: number): void;
  getActorWeapon(actor: Thing, slot: number): Thing;
  getAutoPickup(): number;
  getAutoReload(): number;
  /** Gives the player's setting for changing weapons on a pickup. */
  getAutoSwitch(): number;
  getCurWeaponMode(): number;
  getFaceTexMode(surface: Surface): number;
  getHeadlightIntensity(actor: Thing, ignored: number): number;
  getMultiModeFlags(): number;
  getNumPlayersInTeam(team: number): number;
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
  getWeaponPriority(player: Thing, bin: number, mode: number): number;
  /** Switches off lightsaber flags. */
  jkClearFlags(thing: Thing, flags: SaberFlags): void;
  jkClearSuperFlags(flags: number): void;
  jkDisableSaber(thing: Thing): void;
  jkEnableSaber(thing: Thing, damage: number, reach: number, stunSeconds: number): void;
  /** Ends the level. */
  jkEndLevel(won: number): void;
  jkEndTarget(): void;
  jkGetChoice(): number;
  jkGetFlags(thing: Thing): number;
  /** Gives the player at this machine. */
  jkGetLocalPlayer(): Thing;
  /** Gives the player's setting for changing to the outside view with the lightsaber. */
  jkGetSaberCam(): number;
  jkGetSuperFlags(): number;
  /** Animates the first-person weapon, and gives the track. */
  jkPlayPovKey(player: Thing, keyframe: Keyframe, priority: number, flags: KeyFlags): number;
  /** Shows a line of the game's string table. */
  jkPrintUniString(destination: number, stringId: number): void;
  /** Switches on lightsaber flags. */
  jkSetFlags(thing: Thing, flags: SaberFlags): void;
  jkSetForceSpeed(extraSpeed: number): void;
  jkSetInvis(thing: Thing, enabled: number): void;
  jkSetInvulnerable(thing: Thing, enabled: number): void;
  jkSetPersuasionInfo(thing: Thing, mostTwinkles: number, twinklesPerSecond: number): void;
  /** Sets the first-person weapon model. */
  jkSetPovModel(player: Thing, model: Model): void;
  jkSetSaberInfo(
    thing: Thing,
    sideMaterial: Material,
    tipMaterial: Material,
    baseRadius: number,
    tipRadius: number,
    length: number,
    wallSparks: Template,
    bloodSparks: Template,
    saberSparks: Template,
  ): void;
  jkSetSuperFlags(flags: number): void;
  jkSetTarget(thing: Thing): void;
  jkSetTargetColors(firstColour: number, secondColour: number, thirdColour: number): void;
  /** Sets how the first-person weapon sways when walking. */
  jkSetWaggle(player: Thing, sway: Vector, speed: number): void;
  /** Sets the weapon model that others see. */
  jkSetWeaponMesh(player: Thing, model: Model): void;
  /** Ends an animation of the first-person weapon. */
  jkStopPovKey(player: Thing, track: number, fadeSeconds: number): void;
  modifyColorEffect(effect: number): void;
  /** Colours the whole screen until FreeColorEffect, and gives the effect. */
  newColorEffect(
    filterRed: number,
    filterGreen: number,
    filterBlue: number,
    tintRed: number,
    tintGreen: number,
    tintBlue: number,
    addRed: number,
    addGreen: number,
    addBlue: number,
    brightness: number,
  ): number;
  nthBackpackValue(backpack: Thing, index: number): number;
  /** Plays an animation, and gives its track. */
  playKey(thing: Thing, keyframe: Keyframe, priority: number, flags: KeyFlags): number;
  /** Plays one of the animations of a thing's puppet. */
  playMode(thing: Thing, submode: number): number;
  playSong(firstTrack: number, lastTrack: number, startTrack: number): void;
  /** Plays a sound from no place for every player, and gives its channel. Volume is 0 to 1, and pan -1 to 1. */
  playSoundGlobal(sound: Sound, volume: number, pan: number, flags: SoundFlags): number;
  /** Plays a sound from no place on this machine, and gives its channel. Volume is 0 to 1, and pan -1 to 1. */
  playSoundLocal(sound: Sound, volume: number, pan: number, flags: SoundFlags): number;
  rotate(thing: Thing, degreesPerSecond: Vector): void;
  /** Fades a sector's extra light to a new level. */
  sectorLight(sector: Sector, light: number, seconds: number): void;
  /** Changes the weapon in hand. */
  selectWeapon(player: Thing, bin: number): void;
  setActorWeapon(actor: Thing, slot: number, projectile: Template): void;
  setAutoPickup(flags: number): void;
  setAutoReload(flags: number): void;
  setAutoSwitch(flags: number): void;
  setBinWait(player: Thing, bin: number, seconds: number): void;
  setColormap(sector: Sector, colormap: number): void;
  /** Records which weapon the inventory shows as chosen. */
  setCurInvWeapon(player: Thing, bin: number): void;
  setFaceTexMode(surface: Surface, mode: number): void;
  setHeadlightIntensity(actor: Thing, light: number): number;
  setMultiModeFlags(flags: number): void;
  setMusicVol(volume: number): void;
  setPlayerKilled(player: Thing, count: number): void;
  setPlayerKills(player: Thing, count: number): void;
  /** Sets a player's multiplayer score. */
  setPlayerScore(player: Thing, score: number): void;
  setPlayerSuicides(player: Thing, count: number): void;
  /** Puts a player in a team. */
  setPlayerTeam(player: Thing, team: number): void;
  setScoreLimit(score: number): void;
  setSectorColormap(sector: Sector, colormap: number): void;
  /** Fades a sector's extra light to a new level. */
  setSectorLight(sector: Sector, light: number, seconds: number): void;
  setSurfaceLight(surface: Surface, light: number, seconds: number): void;
  /** Sets a team's multiplayer score. */
  setTeamScore(team: number, score: number): void;
  setThingCurGeoMode(thing: Thing, mode: GeoMode): void;
  setThingCurTexMode(thing: Thing, mode: number): void;
  setThingGeoMode(thing: Thing, mode: GeoMode): void;
  /** Fades the light that a thing gives off. */
  setThingLight(thing: Thing, light: number, seconds: number): void;
  setThingLightMode(thing: Thing, mode: number): void;
  setThingTexMode(thing: Thing, mode: number): void;
  setTimeLimit(minutes: number): void;
  skillTarget(target: Thing, source: Thing, param0: number, param1: number): number;
  /** Gives the middle of a surface. */
  surfaceCenter(surface: Surface): Vector;
  surfaceLight(surface: Surface, light: number, seconds: number): void;
  surfaceLightAnim(surface: Surface, fromLight: number, toLight: number, seconds: number): number;
  /** Fades the light that a thing gives off. */
  thingLight(thing: Thing, light: number, seconds: number): void;
  thingLightAnim(thing: Thing, fromLight: number, toLight: number, seconds: number): number;
}

/** The world of Jedi Knight. */
export interface JkHost extends JediHost {
  getCurInvWeapon(thing: Thing): number;
}

/** The world of Mysteries of the Sith. */
export interface MotsHost extends JediHost {
  aiAddAlignmentPriority(alignment: number, priority: number): number;
  aiGetAlignment(thing: Thing): number;
  aiGetInterest(thing: Thing): Thing;
  aiRemoveAlignmentPriority(priority: number): void;
  aiSetAlignment(actor: Thing, alignment: number): void;
  aiSetDistractor(thing: Thing): void;
  aiSetInterest(actor: Thing, target: Thing): void;
  changeAllSectorsLight(light: number): void;
  clearCogFlags(cog: CogRef, flags: CogFlags): void;
  createThingAtPosOld(template: Template, sector: Sector, position: Vector, angles: Vector): Thing;
  createThingAtPosOwner(template: Template, sector: Sector, position: Vector, angles: Vector, owner: Thing): Thing;
  createThingLocal(template: Template, thing: Thing): Thing;
  debugBreak(): void;
  findSectorAtPos(position: Vector): Sector;
  fireProjectileData(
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
    userData: number,
  ): Thing;
  fireProjectileLocal(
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
  firstThingInCone(viewer: Thing, degrees: number, distance: number, typeMask: number): Thing;
  getActionCog(): CogRef;
  getActorHeadPYR(thing: Thing): Vector;
  getActorWeapon2(actor: Thing, slot: number): Thing;
  getCogFlags(cog: CogRef): number;
  getCurInvWeapon2(thing: Thing): number;
  /** Gives the thing that has this network-wide number. */
  getGuidThing(guid: number): Thing;
  getSectorAmbientLight(sector: Sector): number;
  getSurfaceVertexLight(surface: Surface, vertex: number): number;
  getSurfaceVertexLightRGB(surface: Surface, vertex: number): Vector;
  getSysDate(): Vector;
  getSysTime(): Vector;
  getThingGuid(thing: Thing): number;
  getThingJointAngle(thing: Thing, joint: number): number;
  /** Gives the way a thing faces, as pitch, yaw and roll in degrees. */
  getThingLVecPYR(thing: Thing): Vector;
  getThingMaxAngularVelocity(thing: Thing): number;
  getThingMaxVelocity(thing: Thing): number;
  /** Gives the inventory bin of a weapon number. */
  getWeaponBin(weapon: number): number;
  insideLeia(): number;
  interpolatePYR(axisX: Vector, axisY: Vector, axisZ: Vector, degrees: number): Vector;
  isSphereInSector(centre: Vector, radius: number, sector: Sector): number;
  jkBeginCutscene(): void;
  jkCreateBubble(thing: Thing, radius: number, bubbleType: number): void;
  jkDestroyBubble(thing: Thing): void;
  jkEndCutscene(): void;
  jkGetBubbleDistance(thing: Thing): number;
  jkGetBubbleRadius(thing: Thing): number;
  jkGetBubbleType(thing: Thing): number;
  jkGetFirstBubble(): Thing;
  jkGetMultiParam(index: number): number;
  jkGetNextBubble(): Thing;
  jkGetOpenFrames(): number;
  jkGetSaberSideMat(thing: Thing): number;
  jkPrintUniVoice(destination: number, stringId: number, channel: number, colour: number): void;
  jkScreenshot(): void;
  jkSetBubbleRadius(thing: Thing, radius: number): void;
  jkSetBubbleType(thing: Thing, bubbleType: number): void;
  jkStartupCutscene(fileName: string): void;
  jkSyncForcePowers(): void;
  jkThingInBubble(thing: Thing): Thing;
  killPlayerQuietly(): void;
  nextThingInCone(): Thing;
  playSoundPosLocal(
    sound: Sound,
    position: Vector,
    volume: number,
    nearDistance: number,
    farDistance: number,
    flags: SoundFlags,
  ): number;
  playSoundThingLocal(
    sound: Sound,
    thing: Thing,
    volume: number,
    nearDistance: number,
    farDistance: number,
    flags: SoundFlags,
  ): number;
  playVoiceGlobal(sound: Sound, volume: number, pan: number, flags: SoundFlags): number;
  playVoiceLocal(sound: Sound, volume: number, pan: number, flags: SoundFlags): number;
  playVoicePos(
    sound: Sound,
    position: Vector,
    volume: number,
    nearDistance: number,
    farDistance: number,
    flags: SoundFlags,
  ): number;
  playVoiceThing(
    sound: Sound,
    thing: Thing,
    volume: number,
    nearDistance: number,
    farDistance: number,
    flags: SoundFlags,
  ): number;
  sendMessageExRadius(
    centre: Vector,
    radius: number,
    typeMask: number,
    message: number,
    param0: number,
    param1: number,
    param2: number,
    param3: number,
  ): void;
  setActionCog(cog: CogRef, actionMask: number): void;
  setActorHeadPYR(thing: Thing, degrees: Vector): void;
  setCameraZoom(camera: number, magnification: number, speed: number): void;
  setCogFlags(cog: CogRef, flags: CogFlags): void;
  setSectorAmbientLight(sector: Sector, light: number): void;
  setSurfaceVertexLight(surface: Surface, vertex: number, light: number): void;
  setSurfaceVertexLightRGB(surface: Surface, vertex: number, light: Vector): void;
  setThingJointAngle(thing: Thing, joint: number, degrees: number): void;
  /** Turns a thing to a pitch, yaw and roll. */
  setThingLookPYR(thing: Thing, degrees: Vector): void;
  setThingMaxAngularVelocity(thing: Thing, degreesPerSecond: number): void;
  setThingMaxHeadPitch(thing: Thing, degrees: number): number;
  setThingMaxVelocity(thing: Thing, speed: number): void;
  setThingMinHeadPitch(thing: Thing, degrees: number): number;
  /** Sets who is credited with what a thing does. */
  setThingParent(thing: Thing, parentGuid: number): void;
  setThingPosEx(thing: Thing, position: Vector, sector: Sector): number;
  setWeaponTarget(projectile: Thing, target: Thing, turnRate: number): void;
  wakeup(): void;
  worldFlash(brightness: number, duration: number): void;
}

/** The world of Indiana Jones. */
export interface IndyHost extends CommonHost {
  /** Starts the weapon firing; its cog then gets fire at that interval. */
  activateWeapon(player: Thing, secondsBetweenShots: number): void;
  aiClearAllowedSurfaceType(actor: Thing, surfaceFlags: number): void;
  /** Gives an actor its instincts back. */
  aiClearCutsceneMode(actor: Thing): void;
  aiClearInstinctWpntMode(thing: Thing): void;
  aiClearSubMode(actor: Thing, submode: number): void;
  aiClearTraverseWpnts(thing: Thing): void;
  aiClearWpntFlags(waypoint: number, flags: number): void;
  aiConnectWpnts(fromWaypoint: number, toWaypoint: number): void;
  aiConnectWpntsOneWay(fromWaypoint: number, toWaypoint: number): void;
  aiDisableBodyTracking(thing: Thing): void;
  aiDisableHeadTracking(thing: Thing): void;
  aiEnableBodyTracking(actor: Thing, target: Thing): void;
  aiEnableHeadTracking(actor: Thing, target: Thing): void;
  aiEnableInstinct(actor: Thing, instinct: string, enabled: number): number;
  aiFindNearestWpnt(thing: Thing): number;
  aiFleeToWpnt(actor: Thing, waypoint: number): void;
  aiGetArmedMode(thing: Thing): number;
  aiGetGoalLVec(thing: Thing): Vector;
  aiGetGoalThing(thing: Thing): number;
  /** Gives the place that an actor returns to. */
  aiGetHomePos(actor: Thing): Vector;
  aiGetSubMode(thing: Thing): number;
  aiKnockout(actor: Thing, seconds: number, timerId: number): void;
  aiPauseMove(actor: Thing, milliseconds: number): void;
  aiRunOver(actor: Thing, seconds: number, timerId: number): void;
  aiSetActiveWpntLayer(layer: number): void;
  aiSetAllowedSurfaceType(actor: Thing, surfaceFlags: number): void;
  /** Suspends an actor's instincts so that a script can direct it. */
  aiSetCutsceneMode(actor: Thing): void;
  aiSetGoalThing(actor: Thing, target: Thing): void;
  aiSetInstinctWpntMode(thing: Thing): void;
  /** Turns an actor towards a thing. */
  aiSetLookThing(actor: Thing, target: Thing): void;
  /** Turns an actor towards a thing without tilting its head. */
  aiSetLookThingEyeLevel(actor: Thing, target: Thing): void;
  aiSetMaxHomeDist(actor: Thing, distance: number): void;
  /** Sends an actor to a point, and waits for its arrival if asked. */
  aiSetMovePos(actor: Thing, position: Vector, wait: number): Task;
  /** Sends an actor to a thing, and waits for its arrival if asked. */
  aiSetMoveThing(actor: Thing, goal: Thing, wait: number): Task;
  aiSetSubMode(actor: Thing, submode: number): void;
  aiSetWpnt(marker: Thing, waypoint: number): void;
  aiSetWpntFlags(waypoint: number, flags: number): void;
  aiSetWpntRank(waypoint: number, rank: number): void;
  aiSpat(actor: Thing, seconds: number, timerId: number): void;
  aiStopFlee(thing: Thing): void;
  aiTraverseWpnts(actor: Thing, waypoint: number, speed: number, turnDegrees: number, mode: number): number;
  /** Waits until an actor's head has stopped turning. */
  aiWaitForHeadTracking(actor: Thing): Task;
  /** Waits until an actor has stopped walking and turning. */
  aiWaitForStop(actor: Thing): Task;
  aiWpntHuntTarget(actor: Thing, speed: number, turnDegrees: number): number;
  /** Changes a sprite's width, height and opacity over time. */
  animateSpriteSize(sprite: Thing, from: Vector, to: Vector, seconds: number): number;
  attachThingToThingMesh(parent: Thing, template: Template, mesh: number): Thing;
  boardVehicle(thing: Thing): number;
  checkFloorDistance(thing: Thing): number;
  checkPathToPoint(viewer: Thing, target: Vector, detectsThings: number, skipsFloor: number): number;
  clearSectorSurfflags(sector: Sector, flags: number): void;
  copyOrient(source: Thing, destination: Thing): void;
  /** Puts one thing where another is, facing the same way. */
  copyOrientAndPos(source: Thing, destination: Thing): void;
  /** Gives a stand-in actor the weapons that the player wears. */
  copyPlayerHolsters(source: Thing, destination: Thing): void;
  createLaser(
    source: Thing,
    offset: Vector,
    end: Vector,
    baseRadius: number,
    tipRadius: number,
    seconds: number,
  ): Thing;
  createLightning(
    source: Thing,
    offset: Vector,
    end: Vector,
    baseRadius: number,
    tipRadius: number,
    seconds: number,
  ): Thing;
  createPolylineThing(
    source: Thing,
    target: Thing,
    end: Vector,
    material: Material,
    baseRadius: number,
    tipRadius: number,
    seconds: number,
  ): Thing;
  deactivateCurWeapon(thing: Thing): void;
  /** Stops the weapon firing, and gives the seconds for which it was held. */
  deactivateWeapon(player: Thing): number;
  debugFlex(caption: string, value: number): number;
  debugInt(caption: string, value: number): number;
  debugLocalSymbols(caption: string): number;
  debugPrint(text: string): void;
  debugVector(caption: string, value: Vector): Vector;
  debugWaitForKey(): void;
  deselectWeapon(thing: Thing): number;
  /** Puts the weapon away, and waits until that is done. */
  deselectWeaponWait(player: Thing): Task<number>;
  detachThingMesh(thing: Thing): void;
  enableInterface(enabled: number): void;
  enablePrint(enabled: number): number;
  /** Gives the screen and the controls back after a cutscene. */
  endCutscene(): void;
  endInvisibility(): void;
  exitToShell(): void;
  fadeInTrack(thing: Thing, track: number, speed: number): number;
  findNewSector(start: Vector, startSector: Sector, end: Vector): Sector;
  findNewSectorFromThing(thing: Thing, end: Vector): Sector;
  findSectorAtPos(position: Vector): Sector;
  getActorHeadPYR(thing: Thing): Vector;
  getActorWeapon(thing: Thing): number;
  getAdjoinAlpha(surface: Surface): number;
  getCameraFOV(): number;
  getCameraPosition(camera: number): Vector;
  getCogByIndex(index: number): CogRef;
  /** Gives the bin of the item in use. */
  getCurItem(player: Thing): number;
  getCutsceneMode(): number;
  /** Gives the thing that has this network-wide number. */
  getGuidThing(guid: number): Thing;
  getHeadlightIntensity(actor: Thing, ignored: Vector): Vector;
  getHintSolved(thing: Thing): number;
  getLastPistol(thing: Thing): number;
  getLastRifle(thing: Thing): number;
  getLastWeapon(): number;
  /** Gives the number of a part of a thing's model. */
  getMeshByName(thing: Thing, name: string): number;
  getMoveStatus(thing: Thing): number;
  getNodeByName(thing: Thing, name: string): number;
  getPerformanceLevel(): number;
  getSectorLight(sector: Sector): Vector;
  getSurfaceLight(surface: Surface): Vector;
  getSysDate(): Vector;
  getSysTime(): Vector;
  getThingAlpha(thing: Thing): number;
  getThingAttachedThing(thing: Thing, thingType: number): number;
  getThingEyeOffset(thing: Thing): Vector;
  getThingGuid(thing: Thing): number;
  getThingInsertOffset(thing: Thing): Vector;
  getThingJointAngle(thing: Thing, joint: number): number;
  getThingJointPos(thing: Thing, joint: number): Vector;
  getThingLight(thing: Thing): Vector;
  /** Gives the way a thing faces, as pitch, yaw and roll in degrees. */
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
  impEndFiring(fireType: number): void;
  impStartFiring(fireType: number): void;
  inEditor(): number;
  interpolatePYR(axisX: Vector, axisY: Vector, axisZ: Vector, degrees: number): Vector;
  isAiming(thing: Thing): number;
  isGhostVisible(viewer: Thing, ghost: Thing, degrees: number): number;
  isInvisible(): number;
  isItemFound(bin: number): number;
  isLevelName(name: string): number;
  isModePlaying(thing: Thing, submode: number): number;
  isPrintEnabled(): number;
  isThingAutoAiming(): void;
  isThingModelName(thing: Thing, name: string): number;
  jewelFlyingStatus(status: number, thing: Thing): void;
  jonesEndLevel(): void;
  jonesInvItemChanged(bin: number): void;
  loadHolsterModel(weapon: number, fileName: string): Model;
  makeCamera2LikeCamera1(positionMarker: Thing, lookMarker: Thing): number;
  makeFairyDust(thing: Thing, position: Vector): void;
  makeFairyDustDeluxe(thing: Thing, position: Vector): void;
  makeMeAPirate(): void;
  /** Halts the player, waiting until he stands still; gives -1 if he cannot stop here. */
  makeMeStop(): Task<number>;
  moveThing(thing: Thing, direction: Vector, distance: number, seconds: number): number;
  moveThingToPos(thing: Thing, position: Vector, seconds: number): number;
  nthBackpackValue(backpack: Thing, index: number): number;
  pauseKey(thing: Thing, track: number): number;
  pauseMode(thing: Thing, submode: number): number;
  playerInPor(enabled: number): void;
  playForceMoveMode(thing: Thing, submode: number): number;
  /** Plays an animation, waits for its end if asked, and gives its track. */
  playKey(thing: Thing, keyframe: Keyframe, priority: number, flags: KeyFlags, wait: number): Task<number>;
  /** Plays an animation, waits for its end if asked, and gives its track. */
  playKeyEx(
    thing: Thing,
    keyframe: Keyframe,
    lowPriority: number,
    highPriority: number,
    flags: number,
    wait: number,
  ): Task<number>;
  /** Plays one of the animations of a thing's puppet, and waits for its end if asked. */
  playMode(thing: Thing, submode: number, wait: number): Task<number>;
  /** Plays a sound from no place, waits for its end if asked, and gives its channel. */
  playSoundGlobal(sound: Sound, volume: number, pan: number, flags: SoundFlags, wait: number): Task<number>;
  /** Plays a sound from no place, waits for its end if asked, and gives its channel. */
  playSoundLocal(sound: Sound, volume: number, pan: number, flags: SoundFlags, wait: number): Task<number>;
  /** Speaks a line with its subtitle, waits for its end if asked, and gives its channel. */
  playVoice(speaker: Thing, sound: Sound, volume: number, wait: number): Task<number>;
  playVoiceMode(thing: Thing, soundMode: number): void;
  /** Restores the usual field of view. */
  resetCameraFOV(gradual: number, seconds: number): void;
  resetHolsterModel(thing: Thing, holster: number): void;
  resetInventory(thing: Thing): void;
  resetThing(thing: Thing): void;
  resetWeaponModel(thing: Thing): void;
  /** Puts the chase camera back in its usual place. */
  restoreExtCam(): void;
  /** Undoes SetThingMesh. */
  restoreThingMesh(thing: Thing, swap: number): void;
  resumeKey(thing: Thing, track: number): number;
  resumeMode(thing: Thing, submode: number): number;
  rotate(thing: Thing, degrees: number, axis: number, seconds: number): void;
  rotateToPYR(thing: Thing, degrees: Vector, seconds: number): void;
  /** Fades a sector's extra light to a new level. */
  sectorLight(sector: Sector, light: Vector, seconds: number): void;
  /** Changes the weapon in hand. */
  selectWeapon(player: Thing, bin: number): number;
  /** Changes the weapon in hand, and waits until that is done. */
  selectWeaponWait(player: Thing, bin: number): Task<number>;
  setActorHeadPYR(thing: Thing, degrees: Vector): void;
  setActorWeapon(thing: Thing, template: Template): void;
  setAdjoinAlpha(surface: Surface, opacity: number): void;
  setAimWait(player: Thing, seconds: number): void;
  setCameraFadeThing(camera: number, subject: Thing, focus: Thing, fromBehind: number): void;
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
  setColormap(colormap: number): void;
  setExtCamLookOffset(offset: Vector): void;
  setExtCamLookOffsetToThing(thing: Thing): void;
  /** Moves the chase camera in relation to the player. */
  setExtCamOffset(offset: Vector): void;
  setExtCamOffsetToThing(thing: Thing): void;
  setFog(enabled: number, colour: Vector, nearDistance: number, farDistance: number): void;
  setHeadlightIntensity(actor: Thing, light: Vector): Vector;
  setHintSolved(thing: Thing): void;
  setHintUnsolved(thing: Thing): void;
  setHolsterModel(thing: Thing, weapon: number, mesh: number): void;
  setInvDisabled(player: Thing, bin: number, disabled: number): void;
  setMoveMode(thing: Thing, mode: number): number;
  setPuppetModeFPS(thing: Thing, majorMode: number, submode: number, framesPerSecond: number): number;
  setSectorColormap(colormap: number): void;
  /** Fades a sector's extra light to a new level. */
  setSectorLight(sector: Sector, light: Vector, seconds: number): void;
  setSectorSurfflags(sector: Sector, flags: number): void;
  setSurfaceLight(surface: Surface, light: Vector, seconds: number): number;
  setSwimmingInventory(player: Thing, itemsAvailable: number): void;
  /** Sets how quickly a thing slows down in the air. */
  setThingAirDrag(thing: Thing, drag: number): void;
  /** Sets how solid a thing looks, from 0 to 1. */
  setThingAlpha(thing: Thing, opacity: number): number;
  setThingHeadLookPos(thing: Thing, position: Vector): void;
  setThingHeadLookThing(actor: Thing, target: Thing): void;
  setThingInsertOffset(thing: Thing, offset: Vector): Vector;
  setThingJointAngle(thing: Thing, joint: number, degrees: number): void;
  /** Fades the light that a thing gives off. */
  setThingLight(thing: Thing, colour: Vector, range: number, seconds: number): void;
  setThingLVecPYR(thing: Thing, degrees: Vector): void;
  setThingMaxAngVel(thing: Thing, degreesPerSecond: number): void;
  setThingMaxHeadPitch(thing: Thing, degrees: number): number;
  setThingMaxHeadVel(thing: Thing, degreesPerSecond: number): void;
  setThingMaxHeadYaw(thing: Thing, degrees: number): number;
  setThingMaxRotVel(thing: Thing, degreesPerSecond: number): void;
  setThingMaxVel(thing: Thing, speed: number): void;
  /** Swaps a part of a thing's model for a part of another, and gives the swap. */
  setThingMesh(thing: Thing, mesh: number, model: Model, sourceMesh: number): number;
  setThingMinHeadPitch(thing: Thing, degrees: number): number;
  setThingPosEx(thing: Thing, position: Vector, sector: Sector): number;
  setThingRotThrust(thing: Thing, thrust: Vector): void;
  setThingStateChange(thing: Thing, state: number, armedMode: number): void;
  setThingVoiceColor(
    thing: Thing,
    topColour: Vector,
    middleColour: Vector,
    bottomLeftColour: Vector,
    bottomRightColour: Vector,
  ): void;
  setThingVoiceHeads(
    thing: Thing,
    headMesh: string,
    mouthMModel: string,
    mouthAModel: string,
    mouthAmModel: string,
    mouthOModel: string,
  ): void;
  setVoiceHeadHeight(row: number, firstHead: number, secondHead: number, thirdHead: number, fourthHead: number): void;
  setVoiceParams(secondsBetweenHeads: number, setting: number): void;
  setWeaponModel(player: Thing, bin: number): void;
  setWhipElectric(enabled: number): void;
  /** Hides the interface for a cutscene. */
  startCutscene(mode: number): void;
  startInvisibility(): void;
  startJewelFlying(): number;
  startQuetzAnim(thing: Thing, mode: number): number;
  stopAllSoundsThing(thing: Thing): void;
  stopMaterialAnim(material: Material): void;
  stopMode(thing: Thing, submode: number, fadeSeconds: number): void;
  stopSoundClass(thing: Thing, soundMode: number): void;
  stopSoundThing(sound: Sound, thing: Thing): void;
  surfaceLightAnim(
    surface: Surface,
    fromRed: number,
    fromGreen: number,
    fromBlue: number,
    toRed: number,
    toGreen: number,
    toBlue: number,
    seconds: number,
  ): number;
  synchMode(thing: Thing, oldSubmode: number, newSubmode: number, timing: number, reversed: number): void;
  /** Changes a thing's opacity over time. */
  thingFadeAnim(thing: Thing, from: number, to: number, seconds: number, loop: number): number;
  /** Fades the light that a thing gives off. */
  thingLight(thing: Thing, colour: Vector, range: number, seconds: number): void;
  thingLightAnim(
    thing: Thing,
    fromColour: Vector,
    fromRange: number,
    toColour: Vector,
    toRange: number,
    seconds: number,
  ): number;
  trackToMode(thing: Thing, track: number): number;
  updateDifficulty(difficulty: number): void;
  vectorRotate(vector: Vector, degrees: Vector): Vector;
  vectorTransformToOrient(thing: Thing, offset: Vector): Vector;
  /** Waits until an animation of a surface, a material or a light has ended. */
  waitForAnimStop(animation: number): Task;
  /** Waits until a sound has ended. */
  waitForSound(channel: number): Task<number>;
  /** Waits until one of the animations of a thing's puppet has ended. */
  waitMode(thing: Thing, submode: number): Task<number>;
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
