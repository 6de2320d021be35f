// Generated from src/engines/doom3 by `npm run golden`.
import type { Task } from "../core/task.js";
import type { Vector } from "../core/vector.js";
import type { Entity } from "./entity.js";
import type {
  AnimChannel,
  Contents,
  Direction,
  JointMod,
  MoveType,
  ShaderParm,
  Signal,
  SoundChannel,
  TalkState,
} from "./flags.generated.js";

/** `sys`, as scripts call it. */
export interface SystemEvents {
  CrossProduct(first: Vector, second: Vector): Vector;
  DotProduct(first: Vector, second: Vector): number;
  SpawnFloat(key: string, fallback: number): number;
  SpawnString(key: string, fallback: string): string;
  SpawnVector(key: string, fallback: Vector): Vector;
  /** Gives the pitch and yaw, in degrees, of a direction. */
  VecToAngles(vec: Vector): Vector;
  VecToOrthoBasisAngles(vec: Vector): Vector;
  acos(cosine: number): number;
  /** Gives the direction that a pitch, yaw and roll in degrees face, with length 1. */
  angToForward(angles: Vector): Vector;
  /** Gives the direction to the right of a pitch, yaw and roll in degrees, with length 1. */
  angToRight(angles: Vector): Vector;
  /** Gives the direction above a pitch, yaw and roll in degrees, with length 1. */
  angToUp(angles: Vector): Vector;
  asin(sine: number): number;
  assert(condition: number): void;
  /** Loads a sound now, so that playing it later causes no stutter. */
  cacheSoundShader(shaderName: string): void;
  clearPersistantArgs(): void;
  /** Stops this thread from listening to an entity's signal. */
  clearSignalThread(signalNum: Signal, ent: Entity | null): void;
  copySpawnArgs(ent: Entity | null): void;
  /** Gives the cosine of an angle in degrees. */
  cos(degrees: number): number;
  debugArrow(color: Vector, start: Vector, end: Vector, size: number, lifetime: number): void;
  debugBounds(color: Vector, mins: Vector, maxs: Vector, lifetime: number): void;
  debugCircle(color: Vector, origin: Vector, dir: Vector, radius: number, numSteps: number, lifetime: number): void;
  debugLine(color: Vector, start: Vector, end: Vector, lifetime: number): void;
  drawText(text: string, origin: Vector, scale: number, color: Vector, align: number, lifetime: number): void;
  /** Stops the game with a message. */
  error(text: string): void;
  fadeIn(color: Vector, time: number): void;
  fadeOut(color: Vector, time: number): void;
  fadeTo(color: Vector, alpha: number, time: number): void;
  firstPerson(): void;
  /** Gives the entity that has a name, or null. */
  getEntity(name: string): Entity | null;
  getFrameTime(): number;
  getPersistantFloat(key: string): number;
  getPersistantString(key: string): string;
  getPersistantVector(key: string): Vector;
  /** Gives the number of game frames in a second. */
  getTicsPerSecond(): number;
  /** Gives the seconds since the level began. */
  getTime(): number;
  getTraceBody(): string;
  getTraceEndPos(): Vector;
  getTraceEntity(): Entity | null;
  getTraceFraction(): number;
  getTraceJoint(): string;
  getTraceNormal(): Vector;
  /** Gives a console variable as text. */
  getcvar(name: string): string;
  /** Gives 1 while a target_setinfluence has hold of the player. */
  influenceActive(): number;
  isClient(): number;
  isMultiplayer(): number;
  /** Ends the threads that have a name. A star at its end matches any ending. */
  killthread(threadName: string): void;
  music(shaderName: string): void;
  /** Makes this thread drop what it is doing and run a function, when an entity next gives a signal. */
  onSignal(signalNum: Signal, ent: Entity | null, functionName: string): void;
  /** Makes the thread wait until the engine resumes it. */
  pause(): Task;
  /** Writes text to the console, with no new line. */
  print(text: string): void;
  /** Writes a line to the console. */
  println(text: string): void;
  /** Hurts all round a point, as a damage definition says, with the damage multiplied by the power. */
  radiusDamage(
    origin: Vector,
    inflictor: Entity | null,
    attacker: Entity | null,
    ignore: Entity | null,
    damageDefName: string,
    dmgPower: number,
  ): void;
  /** Gives a random number from 0 to the range. */
  random(range: number): number;
  randomInt(range: number): number;
  rotateVector(vec: Vector, ang: Vector): Vector;
  say(text: string): void;
  setCamera(cameraEnt: Entity | null): void;
  setPersistantArg(key: string, value: string): void;
  /** Sets one of the twelve numbers that materials can read: the entity's own, or on sys the global ones. */
  setShaderParm(parmNum: ShaderParm, value: number): void;
  /** Sets a key for the entity that the next spawn makes. */
  setSpawnArg(key: string, value: string): void;
  /** Sets a console variable. */
  setcvar(name: string, value: string): void;
  /** Gives the sine of an angle in degrees. */
  sin(degrees: number): number;
  /** Makes an entity of a class with the keys from setSpawnArg, and gives it. */
  spawn(classname: string): Entity | null;
  sqrt(square: number): number;
  strLeft(text: string, count: number): string;
  strLength(text: string): number;
  strMid(text: string, start: number, count: number): string;
  strRight(text: string, count: number): string;
  strSkip(text: string, count: number): string;
  strToFloat(text: string): number;
  /** Ends the thread that has a number. */
  terminate(threadNumber: number): void;
  /** Names this thread, for killthread. */
  threadname(name: string): void;
  /** Sweeps a box along a line, and gives the part of the way, from 0 to 1, that was clear. */
  trace(
    start: Vector,
    end: Vector,
    mins: Vector,
    maxs: Vector,
    contents_mask: Contents,
    passEntity: Entity | null,
  ): number;
  tracePoint(start: Vector, end: Vector, contents_mask: Contents, passEntity: Entity | null): number;
  /** Sets an entity off, with the player as the one who did it. */
  trigger(entityToTrigger: Entity | null): void;
  /** Gives a vector's length. */
  vecLength(vec: Vector): number;
  /** Gives the same direction with length 1. */
  vecNormalize(vec: Vector): Vector;
  /** Makes the thread wait for so many seconds. */
  wait(time: number): Task;
  /** Waits until a mover has finished moving or turning. */
  waitFor(mover: Entity | null): Task;
  /** Waits until the thread that has a number has ended. */
  waitForThread(threadNumber: number): Task;
  /** Makes the thread wait until the next frame. */
  waitFrame(): Task;
  /** Writes a warning to the console. */
  warning(text: string): void;
}

/** The events of an entity, as scripts call them. */
export interface EntityEvents {
  DisableLegIK(value: number): void;
  DisableWalkIK(): void;
  EnableLegIK(value: number): void;
  EnableWalkIK(): void;
  /** Switches a light or a speaker off. */
  Off(): void;
  /** Switches a light or a speaker on. */
  On(): void;
  SetConstraintPosition(constraintName: string, position: Vector): void;
  Toggle(): void;
  _fxAction(other: Entity | null): void;
  _killfx(): void;
  accelSound(sound: string): void;
  /** Sets the seconds that later moves and turns spend speeding up. */
  accelTime(time: number): void;
  accelTo(speed: number, time: number): void;
  /** Sets the entity off, as a trigger that targets it would. */
  activate(activator: Entity | null): void;
  /** Sets off every entity that this one's target keys name. */
  activateTargets(activator: Entity | null): void;
  /** Loads so many rounds, as far as the clip and the player's ammunition allow. */
  addToClip(amount: number): void;
  /** Lets the monster be hurt again, after ignoreDamage. */
  allowDamage(): void;
  allowDrop(allow: number): void;
  /** Sets whether the monster goes on moving while it is hidden. */
  allowHiddenMovement(enable: number): void;
  /** Sets whether the monster's animations move it. */
  allowMovement(allow: number): void;
  /** Gives how many shots the player has ammunition for. */
  ammoAvailable(): number;
  /** Gives the rounds in the clip. */
  ammoInClip(): number;
  animDistance(channel: AnimChannel, animName: string): number;
  /** Gives 1 once a channel's animation is within so many frames of its end, at 24 a second. */
  animDone(channel: AnimChannel, blendOutFrames: number): number;
  /** Gives an animation's length in seconds. */
  animLength(channel: AnimChannel, animName: string): number;
  /** Hands a channel to another method of the script object, blending over so many frames at 24 a second. */
  animState(channel: AnimChannel, stateFunction: string, blendFrame: number): void;
  /** Makes the turning animation that is playing turn the monster, by up to so many degrees; 0 ends that. */
  animTurn(angle: number): void;
  /** Makes the monster's touch do the damage of a definition, until attackEnd. */
  attackBegin(damageDef: string): void;
  /** Makes the monster's touch harmless again. */
  attackEnd(): void;
  attackMelee(damageDef: string): number;
  /** Fires the monster's projectile from a joint at its enemy, and gives the projectile. */
  attackMissile(jointname: string): Entity | null;
  /** Gives the player's setting for reloading an empty clip unasked. */
  autoReload(): number;
  avoidObstacles(avoid: number): void;
  becomeNonSolid(): void;
  becomeRagdoll(): number;
  /** Makes the monster block others again. */
  becomeSolid(): void;
  /** Makes the entity move and turn with another. */
  bind(master: Entity | null): void;
  bindPosition(master: Entity | null): void;
  /** Makes the entity move with a joint of another's skeleton. */
  bindToJoint(master: Entity | null, boneName: string, rotateWithMaster: number): void;
  bob(speed: number, phase: number, distance: Vector): void;
  /** Starts the effect that burns a corpse away. */
  burn(): void;
  /** Loads a sound now, so that playing it later causes no stutter. */
  cacheSoundShader(shaderName: string): void;
  /** Runs a method of the entity's script object by name, and waits if that does. */
  callFunction(functionName: string): Task;
  /** Gives 1 if nothing is in the way of the monster's body. */
  canBecomeSolid(): number;
  /** Gives 1 if the line from the monster's eyes to its enemy is clear for a shot. */
  canHitEnemy(): number;
  /** Gives 1 if the missile of an attack animation would reach the enemy from here. */
  canHitEnemyFromAnim(anim: string): number;
  /** Gives 1 if a missile from a joint would reach the enemy. */
  canHitEnemyFromJoint(jointname: string): number;
  /** Gives 1 if a path leads to the enemy. */
  canReachEnemy(): number;
  /** Gives 1 if a path leads to an entity. */
  canReachEntity(ent: Entity | null): number;
  canReachPosition(pos: Vector): number;
  /** Gives 1 if nothing hides an entity from the monster, whichever way it faces. */
  canSee(ent: Entity | null): number;
  chargeAttack(damageDef: string): void;
  checkAnim(channel: AnimChannel, animName: string): void;
  /** Picks one of the variants of an animation, and gives its full name, or "" if there is none. */
  chooseAnim(channel: AnimChannel, animName: string): string;
  clearAllJoints(): void;
  /** Undoes preBurn and burn. */
  clearBurn(): void;
  /** Makes the monster forget its enemy. */
  clearEnemy(): void;
  clearFlyOffset(): void;
  clearJoint(jointnum: number): void;
  clearSignal(signalNum: Signal): void;
  /** Gives the rounds that a full clip holds; 0 if the weapon has no clip. */
  clipSize(): number;
  /** Starts closing a door. */
  close(): void;
  closePortal(): void;
  /** Gives the one among those who hunt this actor that is nearest to a point. */
  closestEnemyToPoint(point: Vector): Entity | null;
  closestReachableEnemyOfEntity(team_mate: Entity | null): Entity | null;
  createMissile(jointname: string): Entity | null;
  createProjectile(): Entity | null;
  decelSound(sound: string): void;
  /** Sets the seconds that later moves and turns spend slowing down. */
  decelTime(time: number): void;
  decelTo(speed: number, time: number): void;
  directDamage(damageTarget: Entity | null, damageDef: string): void;
  /** Makes a trigger, a door or a platform ignore what would set it off. */
  disable(): void;
  disableAFPush(): void;
  disableClip(): void;
  disableEyeFocus(): void;
  disableGravity(): void;
  /** Stops the actor from flinching when it is hurt. */
  disablePain(): void;
  disableSplineAngles(): void;
  disableWeapon(): void;
  /** Gives the distance between two entities' origins, in units. */
  distanceTo(other: Entity | null): number;
  /** Gives the distance from the entity's origin to a point, in units. */
  distanceToPoint(point: Vector): number;
  dropflag(value: number): void;
  ejectBrass(): void;
  /** Undoes disable. */
  enable(): void;
  enableAFPush(): void;
  enableAnim(channel: AnimChannel, blendFrames: number): void;
  enableClip(): void;
  /** Sets whether a loose object hurts what it hits. */
  enableDamage(enable: number): void;
  enableEyeFocus(): void;
  enableGravity(): void;
  /** Lets the actor flinch again. */
  enablePain(): void;
  enableSplineAngles(): void;
  enableWeapon(): void;
  /** Gives 1 if the enemy is in the area that a combat node covers. */
  enemyInCombatCone(combatNode: Entity | null, use_current_enemy_location: number): number;
  /** Gives 1 unless the monster can see that its enemy has left the place where it last saw it. */
  enemyPositionValid(): number;
  /** Gives the distance to the enemy in units, or a huge number if there is none. */
  enemyRange(): number;
  /** Gives the distance to the enemy in units, leaving height out. */
  enemyRange2D(): number;
  /** Gives 1 if an entity is within the angle in which the monster can attack. */
  entityInAttackCone(ent: Entity | null): number;
  exitTeleporter(): void;
  /** Keeps the monster standing, turned towards its enemy. */
  faceEnemy(): void;
  faceEntity(ent: Entity | null): void;
  /** Gives 1 once the monster has finished turning. */
  facingIdeal(): number;
  /** Brings a light up to its full colour over so many seconds. */
  fadeInLight(time: number): void;
  /** Dims a light to black over so many seconds. */
  fadeOutLight(time: number): void;
  /** Slides a channel's loudness to a level in decibels over so many seconds; 0 is as recorded, and -60 silent. */
  fadeSound(channel: SoundChannel, newLevel: number, fadeTime: number): void;
  findActorsInBounds(mins: Vector, maxs: Vector): Entity | null;
  /** Gives a player whom the monster can see and would attack, or null. */
  findEnemy(onlyInFov: number): Entity | null;
  findEnemyAI(onlyInFov: number): Entity | null;
  findEnemyInCombatNodes(): Entity | null;
  /** Releases the thread that is held up by waitAction with this name. */
  finishAction(action: string): void;
  fireMissileAtTarget(jointname: string, targetname: string): Entity | null;
  flagcapture(): void;
  flagreturn(other: Entity | null): void;
  /** Switches the weapon's light on or off. */
  flashlight(enable: number): void;
  footstep(): void;
  /** Gives the entity's pitch, yaw and roll in degrees. */
  getAngles(): Vector;
  getAngularVelocity(): Vector;
  getAnimState(channel: AnimChannel): string;
  getAnimationLength(): number;
  getBlendFrames(channel: AnimChannel): number;
  getButtons(): number;
  getClosestHiddenTarget(entity_type: string): Entity | null;
  /** Gives the entity's red, green and blue, each from 0 to 1. */
  getColor(): Vector;
  /** Gives the nearest combat node from which the enemy could be attacked, or null. */
  getCombatNode(): Entity | null;
  getCurrentWeapon(): string;
  getCurrentYaw(): number;
  getDamageGroupScale(goupName: string): number;
  getEmitter(name: string): Entity | null;
  /** Gives the monster's enemy, or null. */
  getEnemy(): Entity | null;
  getEnemyEyePos(): Vector;
  getEnemyPos(): Vector;
  /** Gives the entity that one of this entity's keys names, or null. */
  getEntityKey(key: string): Entity | null;
  /** Gives one of the entity's keys as a number, or 0. */
  getFloatKey(key: string): number;
  getGuiParm(guiNum: number, key: string): string;
  getGuiParmFloat(guiNum: number, key: string): number;
  /** Gives the separate entity that is the actor's head, or null. */
  getHead(): Entity | null;
  /** Gives the health that is left. */
  getHealth(): number;
  getIdealWeapon(): string;
  /** Gives one of the entity's keys as a whole number, or 0. */
  getIntKey(key: string): number;
  getJointAngle(jointnum: number): Vector;
  /** Gives the number of a joint of the skeleton, or -1. */
  getJointHandle(jointname: string): number;
  /** Gives where a joint is in the world. */
  getJointPos(jointnum: number): Vector;
  /** Gives the velocity, in units a second, of a leap that lands at a point; zero if there is no such leap. */
  getJumpVelocity(pos: Vector, speed: number, max_jump_height: number): Vector;
  /** Gives one of the entity's keys as text, or "". */
  getKey(key: string): string;
  getLightParm(parmNum: number): number;
  /** Gives the entity's velocity, in units a second. */
  getLinearVelocity(): Vector;
  getMaxs(): Vector;
  getMins(): Vector;
  getMove(): Vector;
  getMoveType(): number;
  /** Gives the entity's name. */
  getName(): string;
  getNextKey(prefix: string, lastMatch: string): string;
  /** Gives what is blocking the monster's way, or null. */
  getObstacle(): Entity | null;
  /** Gives the entity's position, measured from its master if it is bound. */
  getOrigin(): Vector;
  /** Gives the player who holds the weapon. */
  getOwner(): Entity | null;
  /** Gives the name of the animation that suits the latest wound. */
  getPainAnim(): string;
  getPreviousWeapon(): string;
  getProjectileState(): number;
  getRandomTarget(entity_type: string): Entity | null;
  getReachableEntityPosition(ent: Entity | null): Vector;
  getShaderParm(parmNum: ShaderParm): number;
  getSize(): Vector;
  getState(): string;
  /** Gives whom the character is talking to, or null. */
  getTalkTarget(): Entity | null;
  /** Gives one of the entity's targets, counting from 0, or null. */
  getTarget(num: number): Entity | null;
  /** Gives the degrees that the monster still has to turn, from -180 to 180; left is positive. */
  getTurnDelta(): number;
  getTurnRate(): number;
  /** Gives one of the entity's keys as a vector, or zero. */
  getVectorKey(key: string): Vector;
  /** Gives where the player looks, as pitch, yaw and roll in degrees. */
  getViewAngles(): Vector;
  getWaitState(): string;
  /** Gives the entity of the weapon in the player's hands. */
  getWeaponEntity(): Entity | null;
  getWorldModel(): Entity | null;
  /** Gives the entity's position in the world, whether or not it is bound. */
  getWorldOrigin(): Vector;
  gib(damageDefName: string): void;
  /** Puts the item of an entity definition in the player's inventory. */
  giveInventoryItem(name: string): void;
  gotoFloor(value: number): void;
  grabber(value: number): void;
  grabberGrabDistance(dist: number): void;
  grabberHasTarget(): number;
  /** Runs a named event in one of the entity's screens, counting from 1. */
  guiNamedEvent(guiNum: number, event: string): void;
  /** Gives 1 if the actor has an animation for a channel. */
  hasAnim(channel: AnimChannel, animName: string): number;
  /** Gives 1 if something that is not hidden has this actor as its enemy. */
  hasEnemies(): number;
  hasFunction(functionName: string): number;
  /** Gives the actor that has just made a noise within earshot, or null. */
  heardSound(ignore_team: number): Entity | null;
  /** Makes the entity invisible. Most kinds also stop blocking. */
  hide(): void;
  hideTip(): void;
  /** Loops an animation on a channel, and lets the other channels take that one over. */
  idleAnim(channel: AnimChannel, animName: string): number;
  /** Makes the monster proof against all damage. */
  ignoreDamage(): void;
  /** Gives 1 if a channel is running the method of this name. */
  inAnimState(channel: AnimChannel, stateFunc: string): number;
  inPDA(): number;
  isAtRest(): number;
  isHidden(): number;
  /** Gives 1 while the owner has the invisibility power-up. */
  isInvisible(): number;
  isLocked(): number;
  /** Gives 1 while a move is under way. */
  isMoving(): number;
  /** Gives 1 unless a door is fully closed. */
  isOpen(): number;
  isPowerupActive(powerup: number): number;
  isRotating(): number;
  /** Shoves the loose objects in front of the monster out of its way. */
  kickObstacles(kickEnt: Entity | null, force: number): void;
  /** Kills the monster, at the end of this frame. */
  kill(): void;
  launchMissile(origin: Vector, angles: Vector): Entity | null;
  launchMissiles(
    projectilename: string,
    sound: string,
    launchbone: string,
    targetbone: string,
    numshots: number,
    framedelay: number,
  ): void;
  launchPowerup(powerup: string, duration: number, useAmmo: number): void;
  launchProjectile(projectileDef: string): void;
  /** Fires so many projectiles within a spread in degrees, and uses up the ammunition. */
  launchProjectiles(
    num_projectiles: number,
    spread: number,
    fuseOffset: number,
    launchPower: number,
    dmgPower: number,
  ): void;
  launchProjectilesEllipse(
    num_projectiles: number,
    spreada: number,
    spreadb: number,
    fuseOffset: number,
    power: number,
  ): void;
  leftFoot(): void;
  levelTrigger(): void;
  /** Tells the monster where its enemy is now, seen or not. */
  locateEnemy(): void;
  /** Locks a door and those teamed with it, or unlocks them for 0. */
  lock(locked: number): void;
  /** Turns the monster's head to an entity for so many seconds. */
  lookAt(focusEntity: Entity | null, duration: number): void;
  /** Turns the monster's head to its enemy for so many seconds. */
  lookAtEnemy(duration: number): void;
  markUsed(): void;
  /** Strikes what is in front of the owner, and gives 1 on a hit. */
  melee(): number;
  meleeAttackToJoint(joint: string, damageDef: string): number;
  motionBlurOff(): void;
  motionBlurOn(): void;
  /** Starts a move of so many units, along a yaw in degrees or a named direction. It returns at once. */
  move(angle: Direction, distance: number): void;
  /** Sends the monster to a place at least so many units from an entity. */
  moveOutOfRange(ent: Entity | null, range: number): void;
  moveSound(sound: string): void;
  /** Gives how the monster's latest move is going. */
  moveStatus(): number;
  /** Starts a move to where another entity is. It returns at once. */
  moveTo(targetEntity: Entity | null): void;
  moveToAttackPosition(ent: Entity | null, attack_anim: string): void;
  moveToCover(): void;
  /** Sends the monster after its enemy, and returns at once. */
  moveToEnemy(): void;
  moveToEnemyHeight(): void;
  /** Sends the monster to an entity, and returns at once. */
  moveToEntity(destination: Entity | null): void;
  /** Starts a move to a point. It returns at once. */
  moveToPos(pos: Vector): void;
  /** Sends the monster to a point, and returns at once. */
  moveToPosition(position: Vector): void;
  moveToPositionDirect(pos: Vector): void;
  muzzleFlash(jointname: string): void;
  netEndReload(): void;
  /** Tells the other machines of a network game that a reload has begun. */
  netReload(): void;
  nextEnemy(lastEnemy: Entity | null): Entity | null;
  /** Makes the owner change to the best other weapon. */
  nextWeapon(): void;
  numSmokeEmitters(): number;
  /** Gives how many targets the entity has. */
  numTargets(): number;
  /** Starts opening a door. */
  open(): void;
  openPDA(): void;
  openPortal(): void;
  /** Stops a channel's own state, so that it follows the animation of another channel. */
  overrideAnim(channel: AnimChannel): void;
  /** Plays an animation once on a channel, and returns at once. Gives 0 if there is no such animation. */
  playAnim(channel: AnimChannel, animName: string): number;
  /** Loops an animation on a channel. Gives 0 if there is no such animation. */
  playCycle(channel: AnimChannel, animName: string): number;
  postArrival(): void;
  /** Takes the shadow from a corpse that is about to burn. */
  preBurn(): void;
  /** Loads a screen's file now, so that showing it later causes no stutter. */
  precacheGui(gui: string): void;
  /** Gives where the enemy will be after so many seconds, if it keeps its course. */
  predictEnemyPos(time: number): Vector;
  /** Stops the actor from flinching for so many seconds. */
  preventPain(duration: number): void;
  projectileCreateProjectile(owner: Entity | null, start: Vector, dir: Vector): void;
  projectileLaunchProjectile(start: Vector, dir: Vector, pushVelocity: Vector): void;
  pushPointIntoAAS(pos: Vector): Vector;
  radiusDamageFromJoint(jointname: string, damageDef: string): void;
  /** Gives one of the path entities that this one targets, at random, or null. */
  randomPath(): Entity | null;
  randomTarget(ignoreName: string): Entity | null;
  /** Takes the entity out of the level. */
  remove(): void;
  removeBinds(): void;
  /** Makes the mover keep the way it faces now as it starts along its curve. */
  removeInitialSplineAngles(): void;
  /** Takes an item out of the player's inventory. */
  removeInventoryItem(name: string): void;
  respawn(): void;
  /** Resumes the move that saveMove kept. */
  restoreMove(): void;
  /** Puts the entity back where the map placed it. */
  restorePosition(): void;
  rightFoot(): void;
  /** Spins the mover without end, by so many degrees of pitch, yaw and roll in each span that time has set. */
  rotate(angleSpeed: Vector): void;
  /** Starts turning one angle downwards to a value in degrees. Axis 0 is pitch, 1 yaw and 2 roll. */
  rotateDownTo(axis: number, angle: number): void;
  /** Starts a turn by a pitch, yaw and roll in degrees. It returns at once. */
  rotateOnce(angles: Vector): void;
  /** Starts a turn to a pitch, yaw and roll in degrees. It returns at once. */
  rotateTo(angles: Vector): void;
  /** Starts turning one angle upwards to a value in degrees. Axis 0 is pitch, 1 yaw and 2 roll. */
  rotateUpTo(axis: number, angle: number): void;
  /** Keeps the monster's present move, for restoreMove. */
  saveMove(): void;
  selectWeapon(weapon: string): void;
  /** Turns the entity at once to a pitch, yaw and roll in degrees. */
  setAngles(angles: Vector): void;
  setAngularVelocity(velocity: Vector): void;
  /** Makes the actor prefer the animations whose names begin with a prefix. */
  setAnimPrefix(prefix: string): void;
  /** Chooses the animation that the entity plays. */
  setAnimation(animName: string): void;
  /** Sets over how many frames, at 24 a second, a channel blends into its next animation. */
  setBlendFrames(channel: AnimChannel, blendFrame: number): void;
  setBloomParms(speed: number, intensity: number): void;
  /** Sets whether the monster may bend its neck and back to look at things. */
  setBoneMod(allowBoneMod: number): void;
  /** Sets the entity's red, green and blue, each from 0 to 1. */
  setColor(red: number, green: number, blue: number): void;
  /** Sets the most damage that one hit can do to the actor. */
  setDamageCap(cap: number): void;
  setDamageGroupScale(groupName: string, scale: number): void;
  setDamageGroupScaleAll(scale: number): void;
  /** Chooses whom to attack; null chooses nobody. */
  setEnemy(enemy: Entity | null): void;
  setFingerAngle(angle: number): void;
  setFlyOffset(offset: number): void;
  /** Sets how fast the monster flies, in units a second. */
  setFlySpeed(speed: number): void;
  setGravity(gravity: number): void;
  /** Loads a file into one of the entity's screens, counting from 1. */
  setGui(guiNum: number, gui: string): void;
  setGuiFloat(key: string, value: number): void;
  /** Sets a variable in all of the entity's screens. */
  setGuiParm(key: string, value: string): void;
  setGuiStates(): void;
  /** Sets the health that is left. */
  setHealth(health: number): void;
  setJointAngle(jointnum: number, transform_type: JointMod, angles: Vector): void;
  setJointPos(jointnum: number, transform_type: JointMod, pos: Vector): void;
  /** Sets one of the entity's keys. Most are read only when it spawns. */
  setKey(key: string, value: string): void;
  /** Sets one of the twelve numbers that a light's material can read. */
  setLightParm(parmNum: number, value: number): void;
  setLightParms(red: number, green: number, blue: number, alpha: number): void;
  /** Sets the entity's velocity, in units a second. */
  setLinearVelocity(velocity: Vector): void;
  /** Changes the entity's model. */
  setModel(modelName: string): void;
  /** Chooses what moves the monster: its animations, sliding, flight or nothing. */
  setMoveType(movetype: MoveType): void;
  setName(name: string): void;
  /** Keeps the entity active even when no player could see it. */
  setNeverDormant(enable: number): void;
  setNextState(stateFunc: string): void;
  /** Moves the entity at once, to a position measured from its master if it is bound. */
  setOrigin(origin: Vector): void;
  /** Names an entity that this one does not collide with. */
  setOwner(owner: Entity | null): void;
  setPowerupTime(powerup: number, time: number): void;
  /** Sets how far a light reaches, in units. */
  setRadius(radius: number): void;
  setRadiusXYZ(x: number, y: number, z: number): void;
  /** Changes a light's material. */
  setShader(shader: string): void;
  /** Sets one of the twelve numbers that materials can read: the entity's own, or on sys the global ones. */
  setShaderParm(parmNum: ShaderParm, value: number): void;
  setShaderParms(red: number, green: number, blue: number, alpha: number): void;
  setSize(min: Vector, max: Vector): void;
  /** Changes the materials of the entity's model; "" restores its own. */
  setSkin(skinName: string): void;
  /** Shows or hides one of the monster's particle effects, or all of them for -1. */
  setSmokeVisibility(particleNum: number, visible: number): void;
  /** Hands the actor to another method of its script object. Called from the actor's own thread, it does not return. */
  setState(stateFunc: string): void;
  setSteeringSpeed(speed: number): void;
  /** Sets the share, from 0 to 1, of one of the animations that play together on a channel. */
  setSyncedAnimWeight(channel: AnimChannel, animindex: number, weight: number): void;
  /** Marks the character as ready for a talk, busy, dead or never to be spoken to. */
  setTalkState(state: TalkState): void;
  /** Sets whom the character is talking to; null ends the talk. */
  setTalkTarget(target: Entity | null): void;
  setTorque(torque: number): void;
  setTurnRate(rate: number): void;
  setVelocity(velocity: number): void;
  setWaitState(waitState: string): void;
  setWaypoint(waypoint: Entity | null): void;
  /** Moves the entity at once to a position in the world, whether or not it is bound. */
  setWorldOrigin(origin: Vector): void;
  /** Undoes hide. */
  show(): void;
  /** Shrinks the monster away over so many seconds, and waits until that is done. */
  shrivel(value: number): Task;
  /** Slides the monster to a point in so many seconds, and returns at once. */
  slideTo(position: Vector, time: number): void;
  /** Sets the speed of later moves in units a second, in place of their time. */
  speed(speed: number): void;
  start(): void;
  startEmitter(name: string, joint: string, particle: string): Entity | null;
  /** Starts an effect at the entity. */
  startFx(effect: string): void;
  startRagdoll(): void;
  /** Plays the sound that one of the entity's snd_ keys names, and gives its length in seconds. */
  startSound(sound: string, channel: SoundChannel, netSync: number): number;
  /** Plays a sound at the entity, and gives its length in seconds. */
  startSoundShader(shaderName: string, channel: SoundChannel): number;
  /** Starts a move along the curve of another entity. It returns at once. */
  startSpline(spline: Entity | null): void;
  startWarp(): void;
  startWeaponLight(name: string): void;
  startWeaponParticle(name: string): void;
  startWeaponSmoke(): void;
  stop(): void;
  /** Ends a channel's animation, blending out over so many frames at 24 a second. */
  stopAnim(channel: AnimChannel, frames: number): void;
  stopAudioLog(): void;
  stopEmitter(name: string): void;
  stopFingers(): void;
  stopFxFov(): void;
  stopHelltime(mode: number): void;
  /** Halts the monster. */
  stopMove(): void;
  /** Halts the move where it is. */
  stopMoving(): void;
  stopRagdoll(): void;
  /** Halts the turn where it is. */
  stopRotating(): void;
  /** Silences one of the entity's channels, or all of them for 0. */
  stopSound(channel: SoundChannel, netSync: number): void;
  stopSpline(): void;
  /** Stops the monster's script and its updates for good. */
  stopThinking(): void;
  stopWeaponLight(name: string): void;
  stopWeaponParticle(name: string): void;
  stopWeaponSmoke(): void;
  /** Rocks the mover to and fro without end, by a pitch, yaw and roll in degrees. */
  sway(speed: number, phase: number, angles: Vector): void;
  takeflag(other: Entity | null): void;
  /** Gives 1 if the movement of an animation would carry the monster into its enemy. */
  testAnimAttack(animname: string): number;
  /** Gives 1 if there is room for the movement of an animation. */
  testAnimMove(animname: string): number;
  /** Gives 1 if there is room for the movement of an animation, were it aimed at the enemy. */
  testAnimMoveTowardEnemy(animname: string): number;
  testChargeAttack(): number;
  /** Gives 1 if the enemy is close enough to strike. */
  testMeleeAttack(): number;
  testMoveToPosition(position: Vector): number;
  throwAF(): void;
  throwMoveable(): void;
  /** Sets the seconds that later moves and turns take, in place of their speed. */
  time(time: number): void;
  toggleBloom(enabled: number): void;
  totalAmmoCount(): number;
  /** Gives 1 if the bounding boxes of two entities overlap. */
  touches(other: Entity | null): number;
  travelDistanceBetweenEntities(source: Entity | null, dest: Entity | null): number;
  /** Estimates the length of the monster's path between two points; -1 if there is none. */
  travelDistanceBetweenPoints(source: Vector, dest: Vector): number;
  /** Estimates the length of the monster's path to an entity; -1 if there is none. */
  travelDistanceToEntity(destination: Entity | null): number;
  travelDistanceToPoint(destination: Vector): number;
  triggerFX(joint: string, effect: string): void;
  triggerParticles(joint: string): void;
  /** Starts the monster turning to a yaw in degrees. */
  turnTo(yaw: number): void;
  turnToEntity(ent: Entity | null): void;
  /** Starts the monster turning towards a point. */
  turnToPos(pos: Vector): void;
  /** Frees the entity from its master. */
  unbind(): void;
  /** Takes the ammunition of so many shots. */
  useAmmo(amount: number): void;
  vagary_ChooseObjectToThrow(mins: Vector, maxs: Vector, speed: number, minDist: number, offset: number): Entity | null;
  vagary_ThrowObjectAtEnemy(ent: Entity | null, speed: number): void;
  /** Makes the thread wait for so many seconds. */
  wait(time: number): Task;
  /** Waits until finishAction is called with the same name. */
  waitAction(name: string): Task;
  /** Makes the thread wait until the next frame. */
  waitFrame(): Task;
  /** Waits until the monster has finished its move. */
  waitMove(): Task;
  wakeOnFlashlight(enable: number): void;
  /** Sends the monster off in a random direction. */
  wander(): void;
  /** Gives 1 if the player has a weapon. */
  weaponAvailable(name: string): number;
  /** Tells the game that the weapon is out of sight, so that it can be changed. */
  weaponHolstered(): void;
  /** Tells the game that the weapon is being put away. */
  weaponLowering(): void;
  /** Tells the game that the weapon is empty. */
  weaponOutOfAmmo(): void;
  /** Tells the game that the weapon can fire. */
  weaponReady(): void;
  /** Tells the game that the weapon is being reloaded. */
  weaponReloading(): void;
  /** Tells the game that the weapon is being drawn. */
  weaponRising(): void;
  /** Hands the weapon to another method of its script object, blending over so many frames at 24 a second. */
  weaponState(stateFunction: string, blendFrames: number): void;
}

/** The events of `sys` that touch the world. */
export interface SystemHost {
  SpawnFloat(key: string, fallback: number): number;
  SpawnString(key: string, fallback: string): string;
  SpawnVector(key: string, fallback: Vector): Vector;
  /** Loads a sound now, so that playing it later causes no stutter. */
  cacheSoundShader(shaderName: string): void;
  clearPersistantArgs(): void;
  copySpawnArgs(ent: Entity): void;
  debugArrow(color: Vector, start: Vector, end: Vector, size: number, lifetime: number): void;
  debugBounds(color: Vector, mins: Vector, maxs: Vector, lifetime: number): void;
  debugCircle(color: Vector, origin: Vector, dir: Vector, radius: number, numSteps: number, lifetime: number): void;
  debugLine(color: Vector, start: Vector, end: Vector, lifetime: number): void;
  drawText(text: string, origin: Vector, scale: number, color: Vector, align: number, lifetime: number): void;
  fadeIn(color: Vector, time: number): void;
  fadeOut(color: Vector, time: number): void;
  fadeTo(color: Vector, alpha: number, time: number): void;
  firstPerson(): void;
  /** Gives the entity that has a name, or null. */
  getEntity(name: string): Entity | null;
  getPersistantFloat(key: string): number;
  getPersistantString(key: string): string;
  getPersistantVector(key: string): Vector;
  getTraceBody(): string;
  getTraceEndPos(): Vector;
  getTraceEntity(): Entity | null;
  getTraceFraction(): number;
  getTraceJoint(): string;
  getTraceNormal(): Vector;
  /** Gives a console variable as text. */
  getcvar(name: string): string;
  /** Gives 1 while a target_setinfluence has hold of the player. */
  influenceActive(): number;
  isClient(): number;
  isMultiplayer(): number;
  music(shaderName: string): void;
  /** Hurts all round a point, as a damage definition says, with the damage multiplied by the power. */
  radiusDamage(
    origin: Vector,
    inflictor: Entity | null,
    attacker: Entity | null,
    ignore: Entity | null,
    damageDefName: string,
    dmgPower: number,
  ): void;
  say(text: string): void;
  setCamera(cameraEnt: Entity): void;
  setPersistantArg(key: string, value: string): void;
  /** Sets one of the twelve numbers that materials can read: the entity's own, or on sys the global ones. */
  setShaderParm(parmNum: ShaderParm, value: number): void;
  /** Sets a key for the entity that the next spawn makes. */
  setSpawnArg(key: string, value: string): void;
  /** Sets a console variable. */
  setcvar(name: string, value: string): void;
  /** Makes an entity of a class with the keys from setSpawnArg, and gives it. */
  spawn(classname: string): Entity | null;
  /** Sweeps a box along a line, and gives the part of the way, from 0 to 1, that was clear. */
  trace(start: Vector, end: Vector, mins: Vector, maxs: Vector, contents_mask: Contents, passEntity: Entity): number;
  tracePoint(start: Vector, end: Vector, contents_mask: Contents, passEntity: Entity): number;
  /** Sets an entity off, with the player as the one who did it. */
  trigger(entityToTrigger: Entity): void;
  /** Waits until a mover has finished moving or turning. */
  waitFor(mover: Entity): Task | undefined;
}

/** The events of entities that touch the world. */
export interface EntityHost {
  DisableLegIK(self: Entity, value: number): void;
  DisableWalkIK(self: Entity): void;
  EnableLegIK(self: Entity, value: number): void;
  EnableWalkIK(self: Entity): void;
  /** Switches a light or a speaker off. */
  Off(self: Entity): void;
  /** Switches a light or a speaker on. */
  On(self: Entity): void;
  SetConstraintPosition(self: Entity, constraintName: string, position: Vector): void;
  Toggle(self: Entity): void;
  _fxAction(self: Entity, other: Entity): void;
  _killfx(self: Entity): void;
  accelSound(self: Entity, sound: string): void;
  /** Sets the seconds that later moves and turns spend speeding up. */
  accelTime(self: Entity, time: number): void;
  accelTo(self: Entity, speed: number, time: number): void;
  /** Sets the entity off, as a trigger that targets it would. */
  activate(self: Entity, activator: Entity): void;
  /** Sets off every entity that this one's target keys name. */
  activateTargets(self: Entity, activator: Entity): void;
  /** Loads so many rounds, as far as the clip and the player's ammunition allow. */
  addToClip(self: Entity, amount: number): void;
  /** Lets the monster be hurt again, after ignoreDamage. */
  allowDamage(self: Entity): void;
  allowDrop(self: Entity, allow: number): void;
  /** Sets whether the monster goes on moving while it is hidden. */
  allowHiddenMovement(self: Entity, enable: number): void;
  /** Sets whether the monster's animations move it. */
  allowMovement(self: Entity, allow: number): void;
  /** Gives how many shots the player has ammunition for. */
  ammoAvailable(self: Entity): number;
  /** Gives the rounds in the clip. */
  ammoInClip(self: Entity): number;
  animDistance(self: Entity, channel: AnimChannel, animName: string): number;
  /** Gives 1 once a channel's animation is within so many frames of its end, at 24 a second. */
  animDone(self: Entity, channel: AnimChannel, blendOutFrames: number): number;
  /** Gives an animation's length in seconds. */
  animLength(self: Entity, channel: AnimChannel, animName: string): number;
  /** Hands a channel to another method of the script object, blending over so many frames at 24 a second. */
  animState(self: Entity, channel: AnimChannel, stateFunction: string, blendFrame: number): void;
  /** Makes the turning animation that is playing turn the monster, by up to so many degrees; 0 ends that. */
  animTurn(self: Entity, angle: number): void;
  /** Makes the monster's touch do the damage of a definition, until attackEnd. */
  attackBegin(self: Entity, damageDef: string): void;
  /** Makes the monster's touch harmless again. */
  attackEnd(self: Entity): void;
  attackMelee(self: Entity, damageDef: string): number;
  /** Fires the monster's projectile from a joint at its enemy, and gives the projectile. */
  attackMissile(self: Entity, jointname: string): Entity | null;
  /** Gives the player's setting for reloading an empty clip unasked. */
  autoReload(self: Entity): number;
  avoidObstacles(self: Entity, avoid: number): void;
  becomeNonSolid(self: Entity): void;
  becomeRagdoll(self: Entity): number;
  /** Makes the monster block others again. */
  becomeSolid(self: Entity): void;
  /** Makes the entity move and turn with another. */
  bind(self: Entity, master: Entity): void;
  bindPosition(self: Entity, master: Entity): void;
  /** Makes the entity move with a joint of another's skeleton. */
  bindToJoint(self: Entity, master: Entity, boneName: string, rotateWithMaster: number): void;
  bob(self: Entity, speed: number, phase: number, distance: Vector): void;
  /** Starts the effect that burns a corpse away. */
  burn(self: Entity): void;
  /** Loads a sound now, so that playing it later causes no stutter. */
  cacheSoundShader(self: Entity, shaderName: string): void;
  /** Gives 1 if nothing is in the way of the monster's body. */
  canBecomeSolid(self: Entity): number;
  /** Gives 1 if the line from the monster's eyes to its enemy is clear for a shot. */
  canHitEnemy(self: Entity): number;
  /** Gives 1 if the missile of an attack animation would reach the enemy from here. */
  canHitEnemyFromAnim(self: Entity, anim: string): number;
  /** Gives 1 if a missile from a joint would reach the enemy. */
  canHitEnemyFromJoint(self: Entity, jointname: string): number;
  /** Gives 1 if a path leads to the enemy. */
  canReachEnemy(self: Entity): number;
  /** Gives 1 if a path leads to an entity. */
  canReachEntity(self: Entity, ent: Entity | null): number;
  canReachPosition(self: Entity, pos: Vector): number;
  /** Gives 1 if nothing hides an entity from the monster, whichever way it faces. */
  canSee(self: Entity, ent: Entity | null): number;
  chargeAttack(self: Entity, damageDef: string): void;
  checkAnim(self: Entity, channel: AnimChannel, animName: string): void;
  /** Picks one of the variants of an animation, and gives its full name, or "" if there is none. */
  chooseAnim(self: Entity, channel: AnimChannel, animName: string): string;
  clearAllJoints(self: Entity): void;
  /** Undoes preBurn and burn. */
  clearBurn(self: Entity): void;
  /** Makes the monster forget its enemy. */
  clearEnemy(self: Entity): void;
  clearFlyOffset(self: Entity): void;
  clearJoint(self: Entity, jointnum: number): void;
  clearSignal(self: Entity, signalNum: Signal): void;
  /** Gives the rounds that a full clip holds; 0 if the weapon has no clip. */
  clipSize(self: Entity): number;
  /** Starts closing a door. */
  close(self: Entity): void;
  closePortal(self: Entity): void;
  /** Gives the one among those who hunt this actor that is nearest to a point. */
  closestEnemyToPoint(self: Entity, point: Vector): Entity | null;
  closestReachableEnemyOfEntity(self: Entity, team_mate: Entity | null): Entity | null;
  createMissile(self: Entity, jointname: string): Entity | null;
  createProjectile(self: Entity): Entity | null;
  decelSound(self: Entity, sound: string): void;
  /** Sets the seconds that later moves and turns spend slowing down. */
  decelTime(self: Entity, time: number): void;
  decelTo(self: Entity, speed: number, time: number): void;
  directDamage(self: Entity, damageTarget: Entity, damageDef: string): void;
  /** Makes a trigger, a door or a platform ignore what would set it off. */
  disable(self: Entity): void;
  disableAFPush(self: Entity): void;
  disableClip(self: Entity): void;
  disableEyeFocus(self: Entity): void;
  disableGravity(self: Entity): void;
  /** Stops the actor from flinching when it is hurt. */
  disablePain(self: Entity): void;
  disableSplineAngles(self: Entity): void;
  disableWeapon(self: Entity): void;
  /** Gives the distance between two entities' origins, in units. */
  distanceTo(self: Entity, other: Entity | null): number;
  /** Gives the distance from the entity's origin to a point, in units. */
  distanceToPoint(self: Entity, point: Vector): number;
  dropflag(self: Entity, value: number): void;
  ejectBrass(self: Entity): void;
  /** Undoes disable. */
  enable(self: Entity): void;
  enableAFPush(self: Entity): void;
  enableAnim(self: Entity, channel: AnimChannel, blendFrames: number): void;
  enableClip(self: Entity): void;
  /** Sets whether a loose object hurts what it hits. */
  enableDamage(self: Entity, enable: number): void;
  enableEyeFocus(self: Entity): void;
  enableGravity(self: Entity): void;
  /** Lets the actor flinch again. */
  enablePain(self: Entity): void;
  enableSplineAngles(self: Entity): void;
  enableWeapon(self: Entity): void;
  /** Gives 1 if the enemy is in the area that a combat node covers. */
  enemyInCombatCone(self: Entity, combatNode: Entity | null, use_current_enemy_location: number): number;
  /** Gives 1 unless the monster can see that its enemy has left the place where it last saw it. */
  enemyPositionValid(self: Entity): number;
  /** Gives the distance to the enemy in units, or a huge number if there is none. */
  enemyRange(self: Entity): number;
  /** Gives the distance to the enemy in units, leaving height out. */
  enemyRange2D(self: Entity): number;
  /** Gives 1 if an entity is within the angle in which the monster can attack. */
  entityInAttackCone(self: Entity, ent: Entity | null): number;
  exitTeleporter(self: Entity): void;
  /** Keeps the monster standing, turned towards its enemy. */
  faceEnemy(self: Entity): void;
  faceEntity(self: Entity, ent: Entity | null): void;
  /** Gives 1 once the monster has finished turning. */
  facingIdeal(self: Entity): number;
  /** Brings a light up to its full colour over so many seconds. */
  fadeInLight(self: Entity, time: number): void;
  /** Dims a light to black over so many seconds. */
  fadeOutLight(self: Entity, time: number): void;
  /** Slides a channel's loudness to a level in decibels over so many seconds; 0 is as recorded, and -60 silent. */
  fadeSound(self: Entity, channel: SoundChannel, newLevel: number, fadeTime: number): void;
  findActorsInBounds(self: Entity, mins: Vector, maxs: Vector): Entity | null;
  /** Gives a player whom the monster can see and would attack, or null. */
  findEnemy(self: Entity, onlyInFov: number): Entity | null;
  findEnemyAI(self: Entity, onlyInFov: number): Entity | null;
  findEnemyInCombatNodes(self: Entity): Entity | null;
  /** Releases the thread that is held up by waitAction with this name. */
  finishAction(self: Entity, action: string): void;
  fireMissileAtTarget(self: Entity, jointname: string, targetname: string): Entity | null;
  flagcapture(self: Entity): void;
  flagreturn(self: Entity, other: Entity): void;
  /** Switches the weapon's light on or off. */
  flashlight(self: Entity, enable: number): void;
  footstep(self: Entity): void;
  /** Gives the entity's pitch, yaw and roll in degrees. */
  getAngles(self: Entity): Vector;
  getAngularVelocity(self: Entity): Vector;
  getAnimState(self: Entity, channel: AnimChannel): string;
  getAnimationLength(self: Entity): number;
  getBlendFrames(self: Entity, channel: AnimChannel): number;
  getButtons(self: Entity): number;
  getClosestHiddenTarget(self: Entity, entity_type: string): Entity | null;
  /** Gives the entity's red, green and blue, each from 0 to 1. */
  getColor(self: Entity): Vector;
  /** Gives the nearest combat node from which the enemy could be attacked, or null. */
  getCombatNode(self: Entity): Entity | null;
  getCurrentWeapon(self: Entity): string;
  getCurrentYaw(self: Entity): number;
  getDamageGroupScale(self: Entity, goupName: string): number;
  getEmitter(self: Entity, name: string): Entity | null;
  /** Gives the monster's enemy, or null. */
  getEnemy(self: Entity): Entity | null;
  getEnemyEyePos(self: Entity): Vector;
  getEnemyPos(self: Entity): Vector;
  /** Gives the entity that one of this entity's keys names, or null. */
  getEntityKey(self: Entity, key: string): Entity | null;
  /** Gives one of the entity's keys as a number, or 0. */
  getFloatKey(self: Entity, key: string): number;
  getGuiParm(self: Entity, guiNum: number, key: string): string;
  getGuiParmFloat(self: Entity, guiNum: number, key: string): number;
  /** Gives the separate entity that is the actor's head, or null. */
  getHead(self: Entity): Entity | null;
  /** Gives the health that is left. */
  getHealth(self: Entity): number;
  getIdealWeapon(self: Entity): string;
  /** Gives one of the entity's keys as a whole number, or 0. */
  getIntKey(self: Entity, key: string): number;
  getJointAngle(self: Entity, jointnum: number): Vector;
  /** Gives the number of a joint of the skeleton, or -1. */
  getJointHandle(self: Entity, jointname: string): number;
  /** Gives where a joint is in the world. */
  getJointPos(self: Entity, jointnum: number): Vector;
  /** Gives the velocity, in units a second, of a leap that lands at a point; zero if there is no such leap. */
  getJumpVelocity(self: Entity, pos: Vector, speed: number, max_jump_height: number): Vector;
  /** Gives one of the entity's keys as text, or "". */
  getKey(self: Entity, key: string): string;
  getLightParm(self: Entity, parmNum: number): number;
  /** Gives the entity's velocity, in units a second. */
  getLinearVelocity(self: Entity): Vector;
  getMaxs(self: Entity): Vector;
  getMins(self: Entity): Vector;
  getMove(self: Entity): Vector;
  getMoveType(self: Entity): number;
  /** Gives the entity's name. */
  getName(self: Entity): string;
  getNextKey(self: Entity, prefix: string, lastMatch: string): string;
  /** Gives what is blocking the monster's way, or null. */
  getObstacle(self: Entity): Entity | null;
  /** Gives the entity's position, measured from its master if it is bound. */
  getOrigin(self: Entity): Vector;
  /** Gives the player who holds the weapon. */
  getOwner(self: Entity): Entity | null;
  /** Gives the name of the animation that suits the latest wound. */
  getPainAnim(self: Entity): string;
  getPreviousWeapon(self: Entity): string;
  getProjectileState(self: Entity): number;
  getRandomTarget(self: Entity, entity_type: string): Entity | null;
  getReachableEntityPosition(self: Entity, ent: Entity): Vector;
  getShaderParm(self: Entity, parmNum: ShaderParm): number;
  getSize(self: Entity): Vector;
  getState(self: Entity): string;
  /** Gives whom the character is talking to, or null. */
  getTalkTarget(self: Entity): Entity | null;
  /** Gives one of the entity's targets, counting from 0, or null. */
  getTarget(self: Entity, num: number): Entity | null;
  /** Gives the degrees that the monster still has to turn, from -180 to 180; left is positive. */
  getTurnDelta(self: Entity): number;
  getTurnRate(self: Entity): number;
  /** Gives one of the entity's keys as a vector, or zero. */
  getVectorKey(self: Entity, key: string): Vector;
  /** Gives where the player looks, as pitch, yaw and roll in degrees. */
  getViewAngles(self: Entity): Vector;
  getWaitState(self: Entity): string;
  /** Gives the entity of the weapon in the player's hands. */
  getWeaponEntity(self: Entity): Entity | null;
  getWorldModel(self: Entity): Entity | null;
  /** Gives the entity's position in the world, whether or not it is bound. */
  getWorldOrigin(self: Entity): Vector;
  gib(self: Entity, damageDefName: string): void;
  /** Puts the item of an entity definition in the player's inventory. */
  giveInventoryItem(self: Entity, name: string): void;
  gotoFloor(self: Entity, value: number): void;
  grabber(self: Entity, value: number): void;
  grabberGrabDistance(self: Entity, dist: number): void;
  grabberHasTarget(self: Entity): number;
  /** Runs a named event in one of the entity's screens, counting from 1. */
  guiNamedEvent(self: Entity, guiNum: number, event: string): void;
  /** Gives 1 if the actor has an animation for a channel. */
  hasAnim(self: Entity, channel: AnimChannel, animName: string): number;
  /** Gives 1 if something that is not hidden has this actor as its enemy. */
  hasEnemies(self: Entity): number;
  /** Gives the actor that has just made a noise within earshot, or null. */
  heardSound(self: Entity, ignore_team: number): Entity | null;
  /** Makes the entity invisible. Most kinds also stop blocking. */
  hide(self: Entity): void;
  hideTip(self: Entity): void;
  /** Loops an animation on a channel, and lets the other channels take that one over. */
  idleAnim(self: Entity, channel: AnimChannel, animName: string): number;
  /** Makes the monster proof against all damage. */
  ignoreDamage(self: Entity): void;
  /** Gives 1 if a channel is running the method of this name. */
  inAnimState(self: Entity, channel: AnimChannel, stateFunc: string): number;
  inPDA(self: Entity): number;
  isAtRest(self: Entity): number;
  isHidden(self: Entity): number;
  /** Gives 1 while the owner has the invisibility power-up. */
  isInvisible(self: Entity): number;
  isLocked(self: Entity): number;
  /** Gives 1 while a move is under way. */
  isMoving(self: Entity): number;
  /** Gives 1 unless a door is fully closed. */
  isOpen(self: Entity): number;
  isPowerupActive(self: Entity, powerup: number): number;
  isRotating(self: Entity): number;
  /** Shoves the loose objects in front of the monster out of its way. */
  kickObstacles(self: Entity, kickEnt: Entity | null, force: number): void;
  /** Kills the monster, at the end of this frame. */
  kill(self: Entity): void;
  launchMissile(self: Entity, origin: Vector, angles: Vector): Entity | null;
  launchMissiles(
    self: Entity,
    projectilename: string,
    sound: string,
    launchbone: string,
    targetbone: string,
    numshots: number,
    framedelay: number,
  ): void;
  launchPowerup(self: Entity, powerup: string, duration: number, useAmmo: number): void;
  launchProjectile(self: Entity, projectileDef: string): void;
  /** Fires so many projectiles within a spread in degrees, and uses up the ammunition. */
  launchProjectiles(
    self: Entity,
    num_projectiles: number,
    spread: number,
    fuseOffset: number,
    launchPower: number,
    dmgPower: number,
  ): void;
  launchProjectilesEllipse(
    self: Entity,
    num_projectiles: number,
    spreada: number,
    spreadb: number,
    fuseOffset: number,
    power: number,
  ): void;
  leftFoot(self: Entity): void;
  levelTrigger(self: Entity): void;
  /** Tells the monster where its enemy is now, seen or not. */
  locateEnemy(self: Entity): void;
  /** Locks a door and those teamed with it, or unlocks them for 0. */
  lock(self: Entity, locked: number): void;
  /** Turns the monster's head to an entity for so many seconds. */
  lookAt(self: Entity, focusEntity: Entity | null, duration: number): void;
  /** Turns the monster's head to its enemy for so many seconds. */
  lookAtEnemy(self: Entity, duration: number): void;
  markUsed(self: Entity): void;
  /** Strikes what is in front of the owner, and gives 1 on a hit. */
  melee(self: Entity): number;
  meleeAttackToJoint(self: Entity, joint: string, damageDef: string): number;
  motionBlurOff(self: Entity): void;
  motionBlurOn(self: Entity): void;
  /** Starts a move of so many units, along a yaw in degrees or a named direction. It returns at once. */
  move(self: Entity, angle: Direction, distance: number): void;
  /** Sends the monster to a place at least so many units from an entity. */
  moveOutOfRange(self: Entity, ent: Entity, range: number): void;
  moveSound(self: Entity, sound: string): void;
  /** Gives how the monster's latest move is going. */
  moveStatus(self: Entity): number;
  /** Starts a move to where another entity is. It returns at once. */
  moveTo(self: Entity, targetEntity: Entity): void;
  moveToAttackPosition(self: Entity, ent: Entity, attack_anim: string): void;
  moveToCover(self: Entity): void;
  /** Sends the monster after its enemy, and returns at once. */
  moveToEnemy(self: Entity): void;
  moveToEnemyHeight(self: Entity): void;
  /** Sends the monster to an entity, and returns at once. */
  moveToEntity(self: Entity, destination: Entity): void;
  /** Starts a move to a point. It returns at once. */
  moveToPos(self: Entity, pos: Vector): void;
  /** Sends the monster to a point, and returns at once. */
  moveToPosition(self: Entity, position: Vector): void;
  moveToPositionDirect(self: Entity, pos: Vector): void;
  muzzleFlash(self: Entity, jointname: string): void;
  netEndReload(self: Entity): void;
  /** Tells the other machines of a network game that a reload has begun. */
  netReload(self: Entity): void;
  nextEnemy(self: Entity, lastEnemy: Entity | null): Entity | null;
  /** Makes the owner change to the best other weapon. */
  nextWeapon(self: Entity): void;
  numSmokeEmitters(self: Entity): number;
  /** Gives how many targets the entity has. */
  numTargets(self: Entity): number;
  /** Starts opening a door. */
  open(self: Entity): void;
  openPDA(self: Entity): void;
  openPortal(self: Entity): void;
  /** Stops a channel's own state, so that it follows the animation of another channel. */
  overrideAnim(self: Entity, channel: AnimChannel): void;
  /** Plays an animation once on a channel, and returns at once. Gives 0 if there is no such animation. */
  playAnim(self: Entity, channel: AnimChannel, animName: string): number;
  /** Loops an animation on a channel. Gives 0 if there is no such animation. */
  playCycle(self: Entity, channel: AnimChannel, animName: string): number;
  postArrival(self: Entity): void;
  /** Takes the shadow from a corpse that is about to burn. */
  preBurn(self: Entity): void;
  /** Loads a screen's file now, so that showing it later causes no stutter. */
  precacheGui(self: Entity, gui: string): void;
  /** Gives where the enemy will be after so many seconds, if it keeps its course. */
  predictEnemyPos(self: Entity, time: number): Vector;
  /** Stops the actor from flinching for so many seconds. */
  preventPain(self: Entity, duration: number): void;
  projectileCreateProjectile(self: Entity, owner: Entity, start: Vector, dir: Vector): void;
  projectileLaunchProjectile(self: Entity, start: Vector, dir: Vector, pushVelocity: Vector): void;
  pushPointIntoAAS(self: Entity, pos: Vector): Vector;
  radiusDamageFromJoint(self: Entity, jointname: string, damageDef: string): void;
  /** Gives one of the path entities that this one targets, at random, or null. */
  randomPath(self: Entity): Entity | null;
  randomTarget(self: Entity, ignoreName: string): Entity | null;
  /** Takes the entity out of the level. */
  remove(self: Entity): void;
  removeBinds(self: Entity): void;
  /** Makes the mover keep the way it faces now as it starts along its curve. */
  removeInitialSplineAngles(self: Entity): void;
  /** Takes an item out of the player's inventory. */
  removeInventoryItem(self: Entity, name: string): void;
  respawn(self: Entity): void;
  /** Resumes the move that saveMove kept. */
  restoreMove(self: Entity): void;
  /** Puts the entity back where the map placed it. */
  restorePosition(self: Entity): void;
  rightFoot(self: Entity): void;
  /** Spins the mover without end, by so many degrees of pitch, yaw and roll in each span that time has set. */
  rotate(self: Entity, angleSpeed: Vector): void;
  /** Starts turning one angle downwards to a value in degrees. Axis 0 is pitch, 1 yaw and 2 roll. */
  rotateDownTo(self: Entity, axis: number, angle: number): void;
  /** Starts a turn by a pitch, yaw and roll in degrees. It returns at once. */
  rotateOnce(self: Entity, angles: Vector): void;
  /** Starts a turn to a pitch, yaw and roll in degrees. It returns at once. */
  rotateTo(self: Entity, angles: Vector): void;
  /** Starts turning one angle upwards to a value in degrees. Axis 0 is pitch, 1 yaw and 2 roll. */
  rotateUpTo(self: Entity, axis: number, angle: number): void;
  /** Keeps the monster's present move, for restoreMove. */
  saveMove(self: Entity): void;
  selectWeapon(self: Entity, weapon: string): void;
  /** Turns the entity at once to a pitch, yaw and roll in degrees. */
  setAngles(self: Entity, angles: Vector): void;
  setAngularVelocity(self: Entity, velocity: Vector): void;
  /** Makes the actor prefer the animations whose names begin with a prefix. */
  setAnimPrefix(self: Entity, prefix: string): void;
  /** Chooses the animation that the entity plays. */
  setAnimation(self: Entity, animName: string): void;
  /** Sets over how many frames, at 24 a second, a channel blends into its next animation. */
  setBlendFrames(self: Entity, channel: AnimChannel, blendFrame: number): void;
  setBloomParms(self: Entity, speed: number, intensity: number): void;
  /** Sets whether the monster may bend its neck and back to look at things. */
  setBoneMod(self: Entity, allowBoneMod: number): void;
  /** Sets the entity's red, green and blue, each from 0 to 1. */
  setColor(self: Entity, red: number, green: number, blue: number): void;
  /** Sets the most damage that one hit can do to the actor. */
  setDamageCap(self: Entity, cap: number): void;
  setDamageGroupScale(self: Entity, groupName: string, scale: number): void;
  setDamageGroupScaleAll(self: Entity, scale: number): void;
  /** Chooses whom to attack; null chooses nobody. */
  setEnemy(self: Entity, enemy: Entity | null): void;
  setFingerAngle(self: Entity, angle: number): void;
  setFlyOffset(self: Entity, offset: number): void;
  /** Sets how fast the monster flies, in units a second. */
  setFlySpeed(self: Entity, speed: number): void;
  setGravity(self: Entity, gravity: number): void;
  /** Loads a file into one of the entity's screens, counting from 1. */
  setGui(self: Entity, guiNum: number, gui: string): void;
  setGuiFloat(self: Entity, key: string, value: number): void;
  /** Sets a variable in all of the entity's screens. */
  setGuiParm(self: Entity, key: string, value: string): void;
  setGuiStates(self: Entity): void;
  /** Sets the health that is left. */
  setHealth(self: Entity, health: number): void;
  setJointAngle(self: Entity, jointnum: number, transform_type: JointMod, angles: Vector): void;
  setJointPos(self: Entity, jointnum: number, transform_type: JointMod, pos: Vector): void;
  /** Sets one of the entity's keys. Most are read only when it spawns. */
  setKey(self: Entity, key: string, value: string): void;
  /** Sets one of the twelve numbers that a light's material can read. */
  setLightParm(self: Entity, parmNum: number, value: number): void;
  setLightParms(self: Entity, red: number, green: number, blue: number, alpha: number): void;
  /** Sets the entity's velocity, in units a second. */
  setLinearVelocity(self: Entity, velocity: Vector): void;
  /** Changes the entity's model. */
  setModel(self: Entity, modelName: string): void;
  /** Chooses what moves the monster: its animations, sliding, flight or nothing. */
  setMoveType(self: Entity, movetype: MoveType): void;
  setName(self: Entity, name: string): void;
  /** Keeps the entity active even when no player could see it. */
  setNeverDormant(self: Entity, enable: number): void;
  setNextState(self: Entity, stateFunc: string): void;
  /** Moves the entity at once, to a position measured from its master if it is bound. */
  setOrigin(self: Entity, origin: Vector): void;
  /** Names an entity that this one does not collide with. */
  setOwner(self: Entity, owner: Entity): void;
  setPowerupTime(self: Entity, powerup: number, time: number): void;
  /** Sets how far a light reaches, in units. */
  setRadius(self: Entity, radius: number): void;
  setRadiusXYZ(self: Entity, x: number, y: number, z: number): void;
  /** Changes a light's material. */
  setShader(self: Entity, shader: string): void;
  /** Sets one of the twelve numbers that materials can read: the entity's own, or on sys the global ones. */
  setShaderParm(self: Entity, parmNum: ShaderParm, value: number): void;
  setShaderParms(self: Entity, red: number, green: number, blue: number, alpha: number): void;
  setSize(self: Entity, min: Vector, max: Vector): void;
  /** Changes the materials of the entity's model; "" restores its own. */
  setSkin(self: Entity, skinName: string): void;
  /** Shows or hides one of the monster's particle effects, or all of them for -1. */
  setSmokeVisibility(self: Entity, particleNum: number, visible: number): void;
  /** Hands the actor to another method of its script object. Called from the actor's own thread, it does not return. */
  setState(self: Entity, stateFunc: string): void;
  setSteeringSpeed(self: Entity, speed: number): void;
  /** Sets the share, from 0 to 1, of one of the animations that play together on a channel. */
  setSyncedAnimWeight(self: Entity, channel: AnimChannel, animindex: number, weight: number): void;
  /** Marks the character as ready for a talk, busy, dead or never to be spoken to. */
  setTalkState(self: Entity, state: TalkState): void;
  /** Sets whom the character is talking to; null ends the talk. */
  setTalkTarget(self: Entity, target: Entity | null): void;
  setTorque(self: Entity, torque: number): void;
  setTurnRate(self: Entity, rate: number): void;
  setVelocity(self: Entity, velocity: number): void;
  setWaitState(self: Entity, waitState: string): void;
  setWaypoint(self: Entity, waypoint: Entity): void;
  /** Moves the entity at once to a position in the world, whether or not it is bound. */
  setWorldOrigin(self: Entity, origin: Vector): void;
  /** Undoes hide. */
  show(self: Entity): void;
  /** Shrinks the monster away over so many seconds, and waits until that is done. */
  shrivel(self: Entity, value: number): Task | undefined;
  /** Slides the monster to a point in so many seconds, and returns at once. */
  slideTo(self: Entity, position: Vector, time: number): void;
  /** Sets the speed of later moves in units a second, in place of their time. */
  speed(self: Entity, speed: number): void;
  start(self: Entity): void;
  startEmitter(self: Entity, name: string, joint: string, particle: string): Entity | null;
  /** Starts an effect at the entity. */
  startFx(self: Entity, effect: string): void;
  startRagdoll(self: Entity): void;
  /** Plays the sound that one of the entity's snd_ keys names, and gives its length in seconds. */
  startSound(self: Entity, sound: string, channel: SoundChannel, netSync: number): number;
  /** Plays a sound at the entity, and gives its length in seconds. */
  startSoundShader(self: Entity, shaderName: string, channel: SoundChannel): number;
  /** Starts a move along the curve of another entity. It returns at once. */
  startSpline(self: Entity, spline: Entity): void;
  startWarp(self: Entity): void;
  startWeaponLight(self: Entity, name: string): void;
  startWeaponParticle(self: Entity, name: string): void;
  startWeaponSmoke(self: Entity): void;
  stop(self: Entity): void;
  /** Ends a channel's animation, blending out over so many frames at 24 a second. */
  stopAnim(self: Entity, channel: AnimChannel, frames: number): void;
  stopAudioLog(self: Entity): void;
  stopEmitter(self: Entity, name: string): void;
  stopFingers(self: Entity): void;
  stopFxFov(self: Entity): void;
  stopHelltime(self: Entity, mode: number): void;
  /** Halts the monster. */
  stopMove(self: Entity): void;
  /** Halts the move where it is. */
  stopMoving(self: Entity): void;
  stopRagdoll(self: Entity): void;
  /** Halts the turn where it is. */
  stopRotating(self: Entity): void;
  /** Silences one of the entity's channels, or all of them for 0. */
  stopSound(self: Entity, channel: SoundChannel, netSync: number): void;
  stopSpline(self: Entity): void;
  /** Stops the monster's script and its updates for good. */
  stopThinking(self: Entity): void;
  stopWeaponLight(self: Entity, name: string): void;
  stopWeaponParticle(self: Entity, name: string): void;
  stopWeaponSmoke(self: Entity): void;
  /** Rocks the mover to and fro without end, by a pitch, yaw and roll in degrees. */
  sway(self: Entity, speed: number, phase: number, angles: Vector): void;
  takeflag(self: Entity, other: Entity): void;
  /** Gives 1 if the movement of an animation would carry the monster into its enemy. */
  testAnimAttack(self: Entity, animname: string): number;
  /** Gives 1 if there is room for the movement of an animation. */
  testAnimMove(self: Entity, animname: string): number;
  /** Gives 1 if there is room for the movement of an animation, were it aimed at the enemy. */
  testAnimMoveTowardEnemy(self: Entity, animname: string): number;
  testChargeAttack(self: Entity): number;
  /** Gives 1 if the enemy is close enough to strike. */
  testMeleeAttack(self: Entity): number;
  testMoveToPosition(self: Entity, position: Vector): number;
  throwAF(self: Entity): void;
  throwMoveable(self: Entity): void;
  /** Sets the seconds that later moves and turns take, in place of their speed. */
  time(self: Entity, time: number): void;
  toggleBloom(self: Entity, enabled: number): void;
  totalAmmoCount(self: Entity): number;
  /** Gives 1 if the bounding boxes of two entities overlap. */
  touches(self: Entity, other: Entity | null): number;
  travelDistanceBetweenEntities(self: Entity, source: Entity, dest: Entity): number;
  /** Estimates the length of the monster's path between two points; -1 if there is none. */
  travelDistanceBetweenPoints(self: Entity, source: Vector, dest: Vector): number;
  /** Estimates the length of the monster's path to an entity; -1 if there is none. */
  travelDistanceToEntity(self: Entity, destination: Entity): number;
  travelDistanceToPoint(self: Entity, destination: Vector): number;
  triggerFX(self: Entity, joint: string, effect: string): void;
  triggerParticles(self: Entity, joint: string): void;
  /** Starts the monster turning to a yaw in degrees. */
  turnTo(self: Entity, yaw: number): void;
  turnToEntity(self: Entity, ent: Entity | null): void;
  /** Starts the monster turning towards a point. */
  turnToPos(self: Entity, pos: Vector): void;
  /** Frees the entity from its master. */
  unbind(self: Entity): void;
  /** Takes the ammunition of so many shots. */
  useAmmo(self: Entity, amount: number): void;
  vagary_ChooseObjectToThrow(
    self: Entity,
    mins: Vector,
    maxs: Vector,
    speed: number,
    minDist: number,
    offset: number,
  ): Entity | null;
  vagary_ThrowObjectAtEnemy(self: Entity, ent: Entity, speed: number): void;
  /** Waits until finishAction is called with the same name. */
  waitAction(self: Entity, name: string): Task | undefined;
  /** Waits until the monster has finished its move. */
  waitMove(self: Entity): Task | undefined;
  wakeOnFlashlight(self: Entity, enable: number): void;
  /** Sends the monster off in a random direction. */
  wander(self: Entity): void;
  /** Gives 1 if the player has a weapon. */
  weaponAvailable(self: Entity, name: string): number;
  /** Tells the game that the weapon is out of sight, so that it can be changed. */
  weaponHolstered(self: Entity): void;
  /** Tells the game that the weapon is being put away. */
  weaponLowering(self: Entity): void;
  /** Tells the game that the weapon is empty. */
  weaponOutOfAmmo(self: Entity): void;
  /** Tells the game that the weapon can fire. */
  weaponReady(self: Entity): void;
  /** Tells the game that the weapon is being reloaded. */
  weaponReloading(self: Entity): void;
  /** Tells the game that the weapon is being drawn. */
  weaponRising(self: Entity): void;
  /** Hands the weapon to another method of its script object, blending over so many frames at 24 a second. */
  weaponState(self: Entity, stateFunction: string, blendFrames: number): void;
}

export const SYSTEM_SIGNATURES = {
  acos: "f:f",
  angToForward: "v:v",
  angToRight: "v:v",
  angToUp: "v:v",
  asin: "f:f",
  assert: "f:",
  clearPersistantArgs: ":",
  clearSignalThread: "de:",
  copySpawnArgs: "e:",
  cos: "f:f",
  CrossProduct: "vv:v",
  debugArrow: "vvvdf:",
  debugBounds: "vvvf:",
  debugCircle: "vvvfdf:",
  debugLine: "vvvf:",
  DotProduct: "vv:f",
  drawText: "svfvdf:",
  error: "s:",
  fadeIn: "vf:",
  fadeOut: "vf:",
  fadeTo: "vff:",
  firstPerson: ":",
  getcvar: "s:s",
  getEntity: "s:e",
  getFrameTime: ":f",
  getPersistantFloat: "s:f",
  getPersistantString: "s:s",
  getPersistantVector: "s:v",
  getTicsPerSecond: ":f",
  getTime: ":f",
  getTraceBody: ":s",
  getTraceEndPos: ":v",
  getTraceEntity: ":e",
  getTraceFraction: ":f",
  getTraceJoint: ":s",
  getTraceNormal: ":v",
  influenceActive: ":d",
  isClient: ":f",
  isMultiplayer: ":f",
  killthread: "s:",
  music: "s:",
  onSignal: "des:",
  pause: ":*",
  print: "s:",
  println: "s:",
  radiusDamage: "vEEEsf:",
  random: "f:f",
  randomInt: "d:d",
  rotateVector: "vv:v",
  say: "s:",
  setCamera: "e:",
  setcvar: "ss:",
  setPersistantArg: "ss:",
  setSpawnArg: "ss:",
  sin: "f:f",
  spawn: "s:e",
  SpawnFloat: "sf:f",
  SpawnString: "ss:s",
  SpawnVector: "sv:v",
  sqrt: "f:f",
  strLeft: "sd:s",
  strLength: "s:d",
  strMid: "sdd:s",
  strRight: "sd:s",
  strSkip: "sd:s",
  strToFloat: "s:f",
  terminate: "d:",
  threadname: "s:",
  trace: "vvvvde:f",
  tracePoint: "vvde:f",
  trigger: "e:",
  vecLength: "v:f",
  vecNormalize: "v:v",
  VecToAngles: "v:v",
  VecToOrthoBasisAngles: "v:v",
  waitFor: "e:*",
  waitForThread: "d:*",
  warning: "s:",
  cacheSoundShader: "s:",
  setShaderParm: "df:",
  wait: "f:*",
  waitFrame: ":*",
};
export const ENTITY_SIGNATURES = {
  SetConstraintPosition: "sv:",
  setFingerAngle: "f:",
  stopFingers: ":",
  setSteeringSpeed: "f:",
  setTorque: "f:",
  setVelocity: "f:",
  setWaypoint: "e:",
  allowDamage: ":",
  allowHiddenMovement: "d:",
  allowMovement: "f:",
  animTurn: "f:",
  attackBegin: "s:",
  attackEnd: ":",
  attackMelee: "s:d",
  attackMissile: "s:e",
  avoidObstacles: "d:",
  becomeRagdoll: ":d",
  becomeSolid: ":",
  burn: ":",
  canBecomeSolid: ":f",
  canHitEnemy: ":d",
  canHitEnemyFromAnim: "s:d",
  canHitEnemyFromJoint: "s:d",
  canReachEnemy: ":d",
  canReachEntity: "E:d",
  canReachPosition: "v:d",
  canSee: "E:d",
  chargeAttack: "s:",
  clearBurn: ":",
  clearEnemy: ":",
  clearFlyOffset: ":",
  closestReachableEnemyOfEntity: "E:e",
  createMissile: "s:e",
  directDamage: "es:",
  disableAFPush: ":",
  disableClip: ":",
  disableGravity: ":",
  enableAFPush: ":",
  enableClip: ":",
  enableGravity: ":",
  enemyInCombatCone: "Ed:d",
  enemyPositionValid: ":d",
  enemyRange: ":f",
  enemyRange2D: ":f",
  entityInAttackCone: "E:d",
  faceEnemy: ":",
  faceEntity: "E:",
  facingIdeal: ":d",
  findActorsInBounds: "vv:e",
  findEnemy: "d:e",
  findEnemyAI: "d:e",
  findEnemyInCombatNodes: ":e",
  fireMissileAtTarget: "ss:e",
  getClosestHiddenTarget: "s:e",
  getCombatNode: ":e",
  getCurrentYaw: ":f",
  getEmitter: "s:e",
  getEnemy: ":e",
  getEnemyEyePos: ":v",
  getEnemyPos: ":v",
  getHealth: ":f",
  getJumpVelocity: "vff:v",
  getMoveType: ":d",
  getObstacle: ":e",
  getRandomTarget: "s:e",
  getReachableEntityPosition: "e:v",
  getTalkTarget: ":e",
  getTurnDelta: ":f",
  getTurnRate: ":f",
  heardSound: "d:e",
  ignoreDamage: ":",
  kickObstacles: "Ef:",
  kill: ":",
  launchMissile: "vv:e",
  launchProjectile: "s:",
  locateEnemy: ":",
  lookAt: "Ef:",
  lookAtEnemy: "f:",
  meleeAttackToJoint: "ss:d",
  moveOutOfRange: "ef:",
  moveStatus: ":d",
  moveToAttackPosition: "es:",
  moveToCover: ":",
  moveToEnemy: ":",
  moveToEnemyHeight: ":",
  moveToEntity: "e:",
  moveToPosition: "v:",
  moveToPositionDirect: "v:",
  muzzleFlash: "s:",
  numSmokeEmitters: ":d",
  preBurn: ":",
  predictEnemyPos: "f:v",
  pushPointIntoAAS: "v:v",
  radiusDamageFromJoint: "ss:",
  restoreMove: ":",
  saveMove: ":",
  setBoneMod: "d:",
  setFlyOffset: "d:",
  setFlySpeed: "f:",
  setHealth: "f:",
  setMoveType: "d:",
  setSmokeVisibility: "dd:",
  setTalkState: "d:",
  setTalkTarget: "E:",
  setTurnRate: "f:",
  shrivel: "f:*",
  slideTo: "vf:",
  startEmitter: "sss:e",
  stopEmitter: "s:",
  stopMove: ":",
  stopRagdoll: ":",
  stopThinking: ":",
  testAnimAttack: "s:d",
  testAnimMove: "s:d",
  testAnimMoveTowardEnemy: "s:d",
  testChargeAttack: ":f",
  testMeleeAttack: ":d",
  testMoveToPosition: "v:d",
  throwAF: ":",
  throwMoveable: ":",
  travelDistanceBetweenEntities: "ee:f",
  travelDistanceBetweenPoints: "vv:f",
  travelDistanceToEntity: "e:f",
  travelDistanceToPoint: "v:f",
  triggerFX: "ss:",
  triggerParticles: "s:",
  turnTo: "f:",
  turnToEntity: "E:",
  turnToPos: "v:",
  waitAction: "s:*",
  waitMove: ":*",
  wakeOnFlashlight: "d:",
  wander: ":",
  vagary_ChooseObjectToThrow: "vvfff:e",
  vagary_ThrowObjectAtEnemy: "ef:",
  animDistance: "ds:f",
  animLength: "ds:f",
  animState: "dsd:",
  checkAnim: "ds:",
  chooseAnim: "ds:s",
  closestEnemyToPoint: "v:e",
  disableEyeFocus: ":",
  DisableLegIK: "d:",
  disablePain: ":",
  DisableWalkIK: ":",
  enableAnim: "dd:",
  enableEyeFocus: ":",
  EnableLegIK: "d:",
  enablePain: ":",
  EnableWalkIK: ":",
  finishAction: "s:",
  getAnimState: "d:s",
  getDamageGroupScale: "s:f",
  getHead: ":e",
  getPainAnim: ":s",
  getState: ":s",
  getWaitState: ":s",
  hasAnim: "ds:f",
  hasEnemies: ":d",
  idleAnim: "ds:d",
  inAnimState: "ds:d",
  nextEnemy: "E:e",
  overrideAnim: "d:",
  preventPain: "f:",
  setAnimPrefix: "s:",
  setDamageCap: "f:",
  setDamageGroupScale: "sf:",
  setDamageGroupScaleAll: "f:",
  setNextState: "s:",
  setState: "s:",
  setSyncedAnimWeight: "ddf:",
  setWaitState: "s:",
  stopAnim: "dd:",
  getAnimationLength: ":f",
  launchMissiles: "ssssdf:",
  setAnimation: "s:",
  startRagdoll: ":",
  clearAllJoints: ":",
  clearJoint: "d:",
  getJointAngle: "d:v",
  getJointHandle: "s:d",
  getJointPos: "d:v",
  setJointAngle: "ddv:",
  setJointPos: "ddv:",
  start: ":",
  stop: ":",
  markUsed: ":",
  close: ":",
  isLocked: ":f",
  isOpen: ":f",
  lock: "d:",
  open: ":",
  gotoFloor: "d:",
  postArrival: ":",
  setGuiStates: ":",
  activateTargets: "e:",
  bind: "e:",
  bindPosition: "e:",
  bindToJoint: "esf:",
  callFunction: "s:*",
  clearSignal: "d:",
  distanceTo: "E:f",
  distanceToPoint: "v:f",
  fadeSound: "dff:",
  getAngularVelocity: ":v",
  getColor: ":v",
  getEntityKey: "s:e",
  getFloatKey: "s:f",
  getGuiParm: "ds:s",
  getGuiParmFloat: "ds:f",
  getIntKey: "s:f",
  getKey: "s:s",
  getLinearVelocity: ":v",
  getMaxs: ":v",
  getMins: ":v",
  getName: ":s",
  getNextKey: "ss:s",
  getOrigin: ":v",
  getShaderParm: "d:f",
  getSize: ":v",
  getTarget: "f:e",
  getVectorKey: "s:v",
  getWorldOrigin: ":v",
  guiNamedEvent: "ds:",
  hasFunction: "s:d",
  isHidden: ":d",
  motionBlurOff: ":",
  motionBlurOn: ":",
  numTargets: ":f",
  precacheGui: "s:",
  randomTarget: "s:e",
  removeBinds: ":",
  restorePosition: ":",
  setAngularVelocity: "v:",
  setColor: "fff:",
  setGui: "ds:",
  setGuiFloat: "sf:",
  setGuiParm: "ss:",
  setKey: "ss:",
  setLinearVelocity: "v:",
  setModel: "s:",
  setName: "s:",
  setNeverDormant: "d:",
  setOrigin: "v:",
  setOwner: "e:",
  setShaderParms: "ffff:",
  setSize: "vv:",
  setWorldOrigin: "v:",
  startFx: "s:",
  startSound: "sdd:f",
  startSoundShader: "sd:f",
  touches: "E:d",
  unbind: ":",
  _killfx: ":",
  Toggle: ":",
  respawn: ":",
  dropflag: "d:",
  flagcapture: ":",
  flagreturn: "e:",
  takeflag: "e:",
  fadeInLight: "f:",
  fadeOutLight: "f:",
  setRadius: "f:",
  setRadiusXYZ: "fff:",
  setShader: "s:",
  enableDamage: "f:",
  isAtRest: ":d",
  accelSound: "s:",
  accelTime: "f:",
  accelTo: "ff:",
  bob: "ffv:",
  decelSound: "s:",
  decelTime: "f:",
  decelTo: "ff:",
  disableSplineAngles: ":",
  enableSplineAngles: ":",
  isMoving: ":d",
  isRotating: ":d",
  move: "ff:",
  moveSound: "s:",
  moveTo: "e:",
  moveToPos: "v:",
  removeInitialSplineAngles: ":",
  rotate: "v:",
  rotateDownTo: "df:",
  rotateOnce: "v:",
  rotateTo: "v:",
  rotateUpTo: "df:",
  speed: "f:",
  startSpline: "e:",
  stopMoving: ":",
  stopRotating: ":",
  stopSpline: ":",
  sway: "ffv:",
  time: "f:",
  disableWeapon: ":",
  enableWeapon: ":",
  exitTeleporter: ":",
  getButtons: ":d",
  getCurrentWeapon: ":s",
  getIdealWeapon: ":s",
  getMove: ":v",
  getPreviousWeapon: ":s",
  getViewAngles: ":v",
  getWeaponEntity: ":e",
  giveInventoryItem: "s:",
  hideTip: ":",
  inPDA: ":d",
  isPowerupActive: "d:d",
  levelTrigger: ":",
  openPDA: ":",
  removeInventoryItem: "s:",
  selectWeapon: "s:",
  setBloomParms: "ff:",
  setPowerupTime: "dd:",
  startWarp: ":",
  stopAudioLog: ":",
  stopFxFov: ":",
  stopHelltime: "d:",
  toggleBloom: "d:",
  weaponAvailable: "s:d",
  getProjectileState: ":d",
  projectileCreateProjectile: "evv:",
  projectileLaunchProjectile: "vvv:",
  setGravity: "f:",
  _fxAction: "e:",
  addToClip: "d:",
  allowDrop: "d:",
  ammoAvailable: ":f",
  ammoInClip: ":f",
  autoReload: ":f",
  clipSize: ":f",
  createProjectile: ":e",
  ejectBrass: ":",
  flashlight: "d:",
  getOwner: ":e",
  getWorldModel: ":e",
  grabber: "d:",
  grabberGrabDistance: "f:",
  grabberHasTarget: ":d",
  isInvisible: ":f",
  launchPowerup: "sfd:",
  launchProjectiles: "dffff:",
  launchProjectilesEllipse: "dffff:",
  melee: ":d",
  netEndReload: ":",
  netReload: ":",
  nextWeapon: ":",
  startWeaponLight: "s:",
  startWeaponParticle: "s:",
  startWeaponSmoke: ":",
  stopWeaponLight: "s:",
  stopWeaponParticle: "s:",
  stopWeaponSmoke: ":",
  totalAmmoCount: ":f",
  useAmmo: "d:",
  weaponHolstered: ":",
  weaponLowering: ":",
  weaponOutOfAmmo: ":",
  weaponReady: ":",
  weaponReloading: ":",
  weaponRising: ":",
  weaponState: "sd:",
  activate: "e:",
  gib: "s:",
  getAngles: ":v",
  setAngles: "v:",
  setEnemy: "E:",
  becomeNonSolid: ":",
  randomPath: ":e",
  footstep: ":",
  leftFoot: ":",
  rightFoot: ":",
  stopSound: "dd:",
  animDone: "dd:d",
  getBlendFrames: "d:d",
  playAnim: "ds:d",
  playCycle: "ds:d",
  setBlendFrames: "dd:",
  remove: ":",
  closePortal: ":",
  openPortal: ":",
  hide: ":",
  show: ":",
  cacheSoundShader: "s:",
  setShaderParm: "df:",
  wait: "f:*",
  waitFrame: ":*",
  setSkin: "s:",
  Off: ":",
  On: ":",
  getLightParm: "d:f",
  setLightParm: "df:",
  setLightParms: "ffff:",
  disable: ":",
  enable: ":",
};
export const LANGUAGE_EVENTS = [
  "callFunction",
  "hasFunction",
  "acos",
  "angToForward",
  "angToRight",
  "angToUp",
  "asin",
  "assert",
  "clearSignalThread",
  "cos",
  "CrossProduct",
  "DotProduct",
  "error",
  "getFrameTime",
  "getTicsPerSecond",
  "getTime",
  "killthread",
  "onSignal",
  "pause",
  "print",
  "println",
  "random",
  "randomInt",
  "rotateVector",
  "sin",
  "sqrt",
  "strLeft",
  "strLength",
  "strMid",
  "strRight",
  "strSkip",
  "strToFloat",
  "terminate",
  "threadname",
  "vecLength",
  "vecNormalize",
  "VecToAngles",
  "VecToOrthoBasisAngles",
  "waitForThread",
  "warning",
  "wait",
  "waitFrame",
];
