// Generated from src/engines/doom3 by `npm run golden`.
import type { Task } from "../core/task.js";
import type { Vector } from "../core/vector.js";
import type { Entity } from "./entity.js";

/** `sys`, as scripts call it. */
export interface SystemEvents {
  CrossProduct(vec1: Vector, vec2: Vector): Vector;
  DotProduct(vec1: Vector, vec2: Vector): number;
  SpawnFloat(key: string, fallback: number): number;
  SpawnString(key: string, fallback: string): string;
  SpawnVector(key: string, fallback: Vector): Vector;
  VecToAngles(vec: Vector): Vector;
  VecToOrthoBasisAngles(vec: Vector): Vector;
  acos(a: number): number;
  angToForward(angles: Vector): Vector;
  angToRight(angles: Vector): Vector;
  angToUp(angles: Vector): Vector;
  asin(a: number): number;
  assert(condition: number): void;
  cacheSoundShader(shaderName: string): void;
  clearPersistantArgs(): void;
  clearSignalThread(signalNum: number, ent: Entity | null): void;
  copySpawnArgs(ent: Entity | null): void;
  cos(degrees: number): number;
  debugArrow(color: Vector, start: Vector, end: Vector, size: number, lifetime: number): void;
  debugBounds(color: Vector, mins: Vector, maxs: Vector, lifetime: number): void;
  debugCircle(color: Vector, origin: Vector, dir: Vector, radius: number, numSteps: number, lifetime: number): void;
  debugLine(color: Vector, start: Vector, end: Vector, lifetime: number): void;
  drawText(text: string, origin: Vector, scale: number, color: Vector, align: number, lifetime: number): void;
  error(text: string): void;
  fadeIn(color: Vector, time: number): void;
  fadeOut(color: Vector, time: number): void;
  fadeTo(color: Vector, alpha: number, time: number): void;
  firstPerson(): void;
  getEntity(name: string): Entity | null;
  getFrameTime(): number;
  getPersistantFloat(key: string): number;
  getPersistantString(key: string): string;
  getPersistantVector(key: string): Vector;
  getTicsPerSecond(): number;
  getTime(): number;
  getTraceBody(): string;
  getTraceEndPos(): Vector;
  getTraceEntity(): Entity | null;
  getTraceFraction(): number;
  getTraceJoint(): string;
  getTraceNormal(): Vector;
  getcvar(name: string): string;
  influenceActive(): number;
  isClient(): number;
  isMultiplayer(): number;
  killthread(threadName: string): void;
  music(shaderName: string): void;
  onSignal(signalNum: number, ent: Entity | null, functionName: string): void;
  pause(): Task;
  print(text: string): void;
  println(text: string): void;
  radiusDamage(
    origin: Vector,
    inflictor: Entity | null,
    attacker: Entity | null,
    ignore: Entity | null,
    damageDefName: string,
    dmgPower: number,
  ): void;
  random(range: number): number;
  randomInt(range: number): number;
  rotateVector(vec: Vector, ang: Vector): Vector;
  say(text: string): void;
  setCamera(cameraEnt: Entity | null): void;
  setPersistantArg(key: string, value: string): void;
  setShaderParm(parm: number, value: number): void;
  setSpawnArg(key: string, value: string): void;
  setcvar(name: string, value: string): void;
  sin(degrees: number): number;
  spawn(classname: string): Entity | null;
  sqrt(square: number): number;
  strLeft(text: string, num: number): string;
  strLength(text: string): number;
  strMid(text: string, start: number, num: number): string;
  strRight(text: string, num: number): string;
  strSkip(text: string, num: number): string;
  strToFloat(text: string): number;
  terminate(threadNumber: number): void;
  threadname(name: string): void;
  trace(
    start: Vector,
    end: Vector,
    mins: Vector,
    maxs: Vector,
    contents_mask: number,
    passEntity: Entity | null,
  ): number;
  tracePoint(start: Vector, end: Vector, contents_mask: number, passEntity: Entity | null): number;
  trigger(entityToTrigger: Entity | null): void;
  vecLength(vec: Vector): number;
  vecNormalize(vec: Vector): Vector;
  wait(time: number): Task;
  waitFor(mover: Entity | null): Task;
  waitForThread(threadNumber: number): Task;
  waitFrame(): Task;
  warning(text: string): void;
}

/** The events of an entity, as scripts call them. */
export interface EntityEvents {
  DisableLegIK(value: number): void;
  DisableWalkIK(): void;
  EnableLegIK(value: number): void;
  EnableWalkIK(): void;
  Off(): void;
  On(): void;
  SetConstraintPosition(constraintName: string, position: Vector): void;
  Toggle(): void;
  _fxAction(other: Entity | null): void;
  _killfx(): void;
  accelSound(sound: string): void;
  accelTime(time: number): void;
  accelTo(speed: number, time: number): void;
  activate(activator: Entity | null): void;
  activateTargets(activator: Entity | null): void;
  addToClip(amount: number): void;
  allowDamage(): void;
  allowDrop(allow: number): void;
  allowHiddenMovement(enable: number): void;
  allowMovement(allow: number): void;
  ammoAvailable(): number;
  ammoInClip(): number;
  animDistance(channel: number, animName: string): number;
  animDone(channel: number, blendOutFrames: number): number;
  animLength(channel: number, animName: string): number;
  animState(channel: number, stateFunction: string, blendFrame: number): void;
  animTurn(angle: number): void;
  attackBegin(damageDef: string): void;
  attackEnd(): void;
  attackMelee(damageDef: string): number;
  attackMissile(jointname: string): Entity | null;
  autoReload(): number;
  avoidObstacles(avoid: number): void;
  becomeNonSolid(): void;
  becomeRagdoll(): number;
  becomeSolid(): void;
  bind(master: Entity | null): void;
  bindPosition(master: Entity | null): void;
  bindToJoint(master: Entity | null, boneName: string, rotateWithMaster: number): void;
  bob(speed: number, phase: number, distance: Vector): void;
  burn(): void;
  cacheSoundShader(shaderName: string): void;
  callFunction(functionName: string): Task;
  canBecomeSolid(): number;
  canHitEnemy(): number;
  canHitEnemyFromAnim(anim: string): number;
  canHitEnemyFromJoint(jointname: string): number;
  canReachEnemy(): number;
  canReachEntity(ent: Entity | null): number;
  canReachPosition(pos: Vector): number;
  canSee(ent: Entity | null): number;
  chargeAttack(damageDef: string): void;
  checkAnim(channel: number, animName: string): void;
  chooseAnim(channel: number, animName: string): string;
  clearAllJoints(): void;
  clearBurn(): void;
  clearEnemy(): void;
  clearFlyOffset(): void;
  clearJoint(jointnum: number): void;
  clearSignal(signalNum: number): void;
  clipSize(): number;
  close(): void;
  closePortal(): void;
  closestEnemyToPoint(point: Vector): Entity | null;
  closestReachableEnemyOfEntity(team_mate: Entity | null): Entity | null;
  createMissile(jointname: string): Entity | null;
  createProjectile(): Entity | null;
  decelSound(sound: string): void;
  decelTime(time: number): void;
  decelTo(speed: number, time: number): void;
  directDamage(damageTarget: Entity | null, damageDef: string): void;
  disable(): void;
  disableAFPush(): void;
  disableClip(): void;
  disableEyeFocus(): void;
  disableGravity(): void;
  disablePain(): void;
  disableSplineAngles(): void;
  disableWeapon(): void;
  distanceTo(other: Entity | null): number;
  distanceToPoint(point: Vector): number;
  dropflag(value: number): void;
  ejectBrass(): void;
  enable(): void;
  enableAFPush(): void;
  enableAnim(channel: number, blendFrames: number): void;
  enableClip(): void;
  enableDamage(enable: number): void;
  enableEyeFocus(): void;
  enableGravity(): void;
  enablePain(): void;
  enableSplineAngles(): void;
  enableWeapon(): void;
  enemyInCombatCone(combatNode: Entity | null, use_current_enemy_location: number): number;
  enemyPositionValid(): number;
  enemyRange(): number;
  enemyRange2D(): number;
  entityInAttackCone(ent: Entity | null): number;
  exitTeleporter(): void;
  faceEnemy(): void;
  faceEntity(ent: Entity | null): void;
  facingIdeal(): number;
  fadeInLight(time: number): void;
  fadeOutLight(time: number): void;
  fadeSound(channel: number, newLevel: number, fadeTime: number): void;
  findActorsInBounds(mins: Vector, maxs: Vector): Entity | null;
  findEnemy(onlyInFov: number): Entity | null;
  findEnemyAI(onlyInFov: number): Entity | null;
  findEnemyInCombatNodes(): Entity | null;
  finishAction(action: string): void;
  fireMissileAtTarget(jointname: string, targetname: string): Entity | null;
  flagcapture(): void;
  flagreturn(other: Entity | null): void;
  flashlight(enable: number): void;
  footstep(): void;
  getAngles(): Vector;
  getAngularVelocity(): Vector;
  getAnimState(channel: number): string;
  getAnimationLength(): number;
  getBlendFrames(channel: number): number;
  getButtons(): number;
  getClosestHiddenTarget(entity_type: string): Entity | null;
  getColor(): Vector;
  getCombatNode(): Entity | null;
  getCurrentWeapon(): string;
  getCurrentYaw(): number;
  getDamageGroupScale(goupName: string): number;
  getEmitter(name: string): Entity | null;
  getEnemy(): Entity | null;
  getEnemyEyePos(): Vector;
  getEnemyPos(): Vector;
  getEntityKey(key: string): Entity | null;
  getFloatKey(key: string): number;
  getGuiParm(guiNum: number, key: string): string;
  getGuiParmFloat(guiNum: number, key: string): number;
  getHead(): Entity | null;
  getHealth(): number;
  getIdealWeapon(): string;
  getIntKey(key: string): number;
  getJointAngle(jointnum: number): Vector;
  getJointHandle(jointname: string): number;
  getJointPos(jointnum: number): Vector;
  getJumpVelocity(pos: Vector, speed: number, max_jump_height: number): Vector;
  getKey(key: string): string;
  getLightParm(parmNum: number): number;
  getLinearVelocity(): Vector;
  getMaxs(): Vector;
  getMins(): Vector;
  getMove(): Vector;
  getMoveType(): number;
  getName(): string;
  getNextKey(prefix: string, lastMatch: string): string;
  getObstacle(): Entity | null;
  getOrigin(): Vector;
  getOwner(): Entity | null;
  getPainAnim(): string;
  getPreviousWeapon(): string;
  getProjectileState(): number;
  getRandomTarget(entity_type: string): Entity | null;
  getReachableEntityPosition(ent: Entity | null): Vector;
  getShaderParm(parm: number): number;
  getSize(): Vector;
  getState(): string;
  getTalkTarget(): Entity | null;
  getTarget(num: number): Entity | null;
  getTurnDelta(): number;
  getTurnRate(): number;
  getVectorKey(key: string): Vector;
  getViewAngles(): Vector;
  getWaitState(): string;
  getWeaponEntity(): Entity | null;
  getWorldModel(): Entity | null;
  getWorldOrigin(): Vector;
  gib(text: string): void;
  giveInventoryItem(name: string): void;
  gotoFloor(value: number): void;
  grabber(value: number): void;
  grabberGrabDistance(dist: number): void;
  grabberHasTarget(): number;
  guiNamedEvent(guiNum: number, event: string): void;
  hasAnim(channel: number, animName: string): number;
  hasEnemies(): number;
  hasFunction(functionName: string): number;
  heardSound(ignore_team: number): Entity | null;
  hide(): void;
  hideTip(): void;
  idleAnim(channel: number, animName: string): number;
  ignoreDamage(): void;
  inAnimState(channel: number, stateFunc: string): number;
  inPDA(): number;
  isAtRest(): number;
  isHidden(): number;
  isInvisible(): number;
  isLocked(): number;
  isMoving(): number;
  isOpen(): number;
  isPowerupActive(powerup: number): number;
  isRotating(): number;
  kickObstacles(kickEnt: Entity | null, force: number): void;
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
  launchProjectile(text: string): void;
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
  locateEnemy(): void;
  lock(locked: number): void;
  lookAt(focusEntity: Entity | null, duration: number): void;
  lookAtEnemy(duration: number): void;
  markUsed(): void;
  melee(): number;
  meleeAttackToJoint(joint: string, damageDef: string): number;
  motionBlurOff(): void;
  motionBlurOn(): void;
  move(angle: number, distance: number): void;
  moveOutOfRange(ent: Entity | null, range: number): void;
  moveSound(sound: string): void;
  moveStatus(): number;
  moveTo(targetEntity: Entity | null): void;
  moveToAttackPosition(ent: Entity | null, attack_anim: string): void;
  moveToCover(): void;
  moveToEnemy(): void;
  moveToEnemyHeight(): void;
  moveToEntity(destination: Entity | null): void;
  moveToPos(pos: Vector): void;
  moveToPosition(position: Vector): void;
  moveToPositionDirect(pos: Vector): void;
  muzzleFlash(jointname: string): void;
  netEndReload(): void;
  netReload(): void;
  nextEnemy(lastEnemy: Entity | null): Entity | null;
  nextWeapon(): void;
  numSmokeEmitters(): number;
  numTargets(): number;
  open(): void;
  openPDA(): void;
  openPortal(): void;
  overrideAnim(channel: number): void;
  playAnim(channel: number, animName: string): number;
  playCycle(channel: number, animName: string): number;
  postArrival(): void;
  preBurn(): void;
  precacheGui(gui: string): void;
  predictEnemyPos(time: number): Vector;
  preventPain(duration: number): void;
  projectileCreateProjectile(owner: Entity | null, start: Vector, dir: Vector): void;
  projectileLaunchProjectile(start: Vector, dir: Vector, pushVelocity: Vector): void;
  pushPointIntoAAS(pos: Vector): Vector;
  radiusDamageFromJoint(jointname: string, damageDef: string): void;
  randomPath(): Entity | null;
  randomTarget(ignoreName: string): Entity | null;
  remove(): void;
  removeBinds(): void;
  removeInitialSplineAngles(): void;
  removeInventoryItem(name: string): void;
  respawn(): void;
  restoreMove(): void;
  restorePosition(): void;
  rightFoot(): void;
  rotate(angleSpeed: Vector): void;
  rotateDownTo(axis: number, angle: number): void;
  rotateOnce(angles: Vector): void;
  rotateTo(angles: Vector): void;
  rotateUpTo(axis: number, angle: number): void;
  saveMove(): void;
  selectWeapon(weapon: string): void;
  setAngles(angles: Vector): void;
  setAngularVelocity(velocity: Vector): void;
  setAnimPrefix(prefix: string): void;
  setAnimation(animName: string): void;
  setBlendFrames(channel: number, blendFrame: number): void;
  setBloomParms(speed: number, intensity: number): void;
  setBoneMod(allowBoneMod: number): void;
  setColor(red: number, green: number, blue: number): void;
  setDamageCap(cap: number): void;
  setDamageGroupScale(groupName: string, scale: number): void;
  setDamageGroupScaleAll(scale: number): void;
  setEnemy(enemy: Entity | null): void;
  setFingerAngle(angle: number): void;
  setFlyOffset(offset: number): void;
  setFlySpeed(speed: number): void;
  setGravity(gravity: number): void;
  setGui(guiNum: number, gui: string): void;
  setGuiFloat(key: string, value: number): void;
  setGuiParm(key: string, value: string): void;
  setGuiStates(): void;
  setHealth(health: number): void;
  setJointAngle(jointnum: number, transform_type: number, angles: Vector): void;
  setJointPos(jointnum: number, transform_type: number, pos: Vector): void;
  setKey(key: string, value: string): void;
  setLightParm(parmNum: number, value: number): void;
  setLightParms(parm0: number, parm1: number, parm2: number, parm3: number): void;
  setLinearVelocity(velocity: Vector): void;
  setModel(modelName: string): void;
  setMoveType(movetype: number): void;
  setName(name: string): void;
  setNeverDormant(enable: number): void;
  setNextState(stateFunc: string): void;
  setOrigin(origin: Vector): void;
  setOwner(owner: Entity | null): void;
  setPowerupTime(powerup: number, time: number): void;
  setRadius(radius: number): void;
  setRadiusXYZ(x: number, y: number, z: number): void;
  setShader(shader: string): void;
  setShaderParm(parm: number, value: number): void;
  setShaderParms(parm0: number, parm1: number, parm2: number, parm3: number): void;
  setSize(min: Vector, max: Vector): void;
  setSkin(skinName: string): void;
  setSmokeVisibility(particle_num: number, on: number): void;
  setState(stateFunc: string): void;
  setSteeringSpeed(_steer: number): void;
  setSyncedAnimWeight(channel: number, animindex: number, weight: number): void;
  setTalkState(state: number): void;
  setTalkTarget(target: Entity | null): void;
  setTorque(_torque: number): void;
  setTurnRate(rate: number): void;
  setVelocity(_vel: number): void;
  setWaitState(waitState: string): void;
  setWaypoint(_waypoint: Entity | null): void;
  setWorldOrigin(origin: Vector): void;
  show(): void;
  shrivel(value: number): Task;
  slideTo(position: Vector, time: number): void;
  speed(speed: number): void;
  start(): void;
  startEmitter(name: string, joint: string, particle: string): Entity | null;
  startFx(fx: string): void;
  startRagdoll(): void;
  startSound(sound: string, channel: number, netSync: number): number;
  startSoundShader(shaderName: string, channel: number): number;
  startSpline(spline: Entity | null): void;
  startWarp(): void;
  startWeaponLight(name: string): void;
  startWeaponParticle(name: string): void;
  startWeaponSmoke(): void;
  stop(): void;
  stopAnim(channel: number, frames: number): void;
  stopAudioLog(): void;
  stopEmitter(name: string): void;
  stopFingers(): void;
  stopFxFov(): void;
  stopHelltime(mode: number): void;
  stopMove(): void;
  stopMoving(): void;
  stopRagdoll(): void;
  stopRotating(): void;
  stopSound(channel: number, netSync: number): void;
  stopSpline(): void;
  stopThinking(): void;
  stopWeaponLight(name: string): void;
  stopWeaponParticle(name: string): void;
  stopWeaponSmoke(): void;
  sway(speed: number, phase: number, angles: Vector): void;
  takeflag(other: Entity | null): void;
  testAnimAttack(animname: string): number;
  testAnimMove(animname: string): number;
  testAnimMoveTowardEnemy(animname: string): number;
  testChargeAttack(): number;
  testMeleeAttack(): number;
  testMoveToPosition(position: Vector): number;
  throwAF(): void;
  throwMoveable(): void;
  time(time: number): void;
  toggleBloom(on: number): void;
  totalAmmoCount(): number;
  touches(other: Entity | null): number;
  travelDistanceBetweenEntities(source: Entity | null, dest: Entity | null): number;
  travelDistanceBetweenPoints(source: Vector, dest: Vector): number;
  travelDistanceToEntity(destination: Entity | null): number;
  travelDistanceToPoint(destination: Vector): number;
  triggerFX(joint: string, fx: string): void;
  triggerParticles(text: string): void;
  turnTo(yaw: number): void;
  turnToEntity(ent: Entity | null): void;
  turnToPos(pos: Vector): void;
  unbind(): void;
  useAmmo(amount: number): void;
  vagary_ChooseObjectToThrow(mins: Vector, maxs: Vector, speed: number, minDist: number, offset: number): Entity | null;
  vagary_ThrowObjectAtEnemy(ent: Entity | null, speed: number): void;
  wait(time: number): Task;
  waitAction(name: string): Task;
  waitFrame(): Task;
  waitMove(): Task;
  wakeOnFlashlight(enable: number): void;
  wander(): void;
  weaponAvailable(name: string): number;
  weaponHolstered(): void;
  weaponLowering(): void;
  weaponOutOfAmmo(): void;
  weaponReady(): void;
  weaponReloading(): void;
  weaponRising(): void;
  weaponState(stateFunction: string, blendFrames: number): void;
}

/** The events of `sys` that touch the world. */
export interface SystemHost {
  SpawnFloat(key: string, fallback: number): number;
  SpawnString(key: string, fallback: string): string;
  SpawnVector(key: string, fallback: Vector): Vector;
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
  getcvar(name: string): string;
  influenceActive(): number;
  isClient(): number;
  isMultiplayer(): number;
  music(shaderName: string): void;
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
  setShaderParm(parm: number, value: number): void;
  setSpawnArg(key: string, value: string): void;
  setcvar(name: string, value: string): void;
  spawn(classname: string): Entity | null;
  trace(start: Vector, end: Vector, mins: Vector, maxs: Vector, contents_mask: number, passEntity: Entity): number;
  tracePoint(start: Vector, end: Vector, contents_mask: number, passEntity: Entity): number;
  trigger(entityToTrigger: Entity): void;
  waitFor(mover: Entity): Task | undefined;
}

/** The events of entities that touch the world. */
export interface EntityHost {
  DisableLegIK(self: Entity, value: number): void;
  DisableWalkIK(self: Entity): void;
  EnableLegIK(self: Entity, value: number): void;
  EnableWalkIK(self: Entity): void;
  Off(self: Entity): void;
  On(self: Entity): void;
  SetConstraintPosition(self: Entity, constraintName: string, position: Vector): void;
  Toggle(self: Entity): void;
  _fxAction(self: Entity, other: Entity): void;
  _killfx(self: Entity): void;
  accelSound(self: Entity, sound: string): void;
  accelTime(self: Entity, time: number): void;
  accelTo(self: Entity, speed: number, time: number): void;
  activate(self: Entity, activator: Entity): void;
  activateTargets(self: Entity, activator: Entity): void;
  addToClip(self: Entity, amount: number): void;
  allowDamage(self: Entity): void;
  allowDrop(self: Entity, allow: number): void;
  allowHiddenMovement(self: Entity, enable: number): void;
  allowMovement(self: Entity, allow: number): void;
  ammoAvailable(self: Entity): number;
  ammoInClip(self: Entity): number;
  animDistance(self: Entity, channel: number, animName: string): number;
  animDone(self: Entity, channel: number, blendOutFrames: number): number;
  animLength(self: Entity, channel: number, animName: string): number;
  animState(self: Entity, channel: number, stateFunction: string, blendFrame: number): void;
  animTurn(self: Entity, angle: number): void;
  attackBegin(self: Entity, damageDef: string): void;
  attackEnd(self: Entity): void;
  attackMelee(self: Entity, damageDef: string): number;
  attackMissile(self: Entity, jointname: string): Entity | null;
  autoReload(self: Entity): number;
  avoidObstacles(self: Entity, avoid: number): void;
  becomeNonSolid(self: Entity): void;
  becomeRagdoll(self: Entity): number;
  becomeSolid(self: Entity): void;
  bind(self: Entity, master: Entity): void;
  bindPosition(self: Entity, master: Entity): void;
  bindToJoint(self: Entity, master: Entity, boneName: string, rotateWithMaster: number): void;
  bob(self: Entity, speed: number, phase: number, distance: Vector): void;
  burn(self: Entity): void;
  cacheSoundShader(self: Entity, shaderName: string): void;
  canBecomeSolid(self: Entity): number;
  canHitEnemy(self: Entity): number;
  canHitEnemyFromAnim(self: Entity, anim: string): number;
  canHitEnemyFromJoint(self: Entity, jointname: string): number;
  canReachEnemy(self: Entity): number;
  canReachEntity(self: Entity, ent: Entity | null): number;
  canReachPosition(self: Entity, pos: Vector): number;
  canSee(self: Entity, ent: Entity | null): number;
  chargeAttack(self: Entity, damageDef: string): void;
  checkAnim(self: Entity, channel: number, animName: string): void;
  chooseAnim(self: Entity, channel: number, animName: string): string;
  clearAllJoints(self: Entity): void;
  clearBurn(self: Entity): void;
  clearEnemy(self: Entity): void;
  clearFlyOffset(self: Entity): void;
  clearJoint(self: Entity, jointnum: number): void;
  clearSignal(self: Entity, signalNum: number): void;
  clipSize(self: Entity): number;
  close(self: Entity): void;
  closePortal(self: Entity): void;
  closestEnemyToPoint(self: Entity, point: Vector): Entity | null;
  closestReachableEnemyOfEntity(self: Entity, team_mate: Entity | null): Entity | null;
  createMissile(self: Entity, jointname: string): Entity | null;
  createProjectile(self: Entity): Entity | null;
  decelSound(self: Entity, sound: string): void;
  decelTime(self: Entity, time: number): void;
  decelTo(self: Entity, speed: number, time: number): void;
  directDamage(self: Entity, damageTarget: Entity, damageDef: string): void;
  disable(self: Entity): void;
  disableAFPush(self: Entity): void;
  disableClip(self: Entity): void;
  disableEyeFocus(self: Entity): void;
  disableGravity(self: Entity): void;
  disablePain(self: Entity): void;
  disableSplineAngles(self: Entity): void;
  disableWeapon(self: Entity): void;
  distanceTo(self: Entity, other: Entity | null): number;
  distanceToPoint(self: Entity, point: Vector): number;
  dropflag(self: Entity, value: number): void;
  ejectBrass(self: Entity): void;
  enable(self: Entity): void;
  enableAFPush(self: Entity): void;
  enableAnim(self: Entity, channel: number, blendFrames: number): void;
  enableClip(self: Entity): void;
  enableDamage(self: Entity, enable: number): void;
  enableEyeFocus(self: Entity): void;
  enableGravity(self: Entity): void;
  enablePain(self: Entity): void;
  enableSplineAngles(self: Entity): void;
  enableWeapon(self: Entity): void;
  enemyInCombatCone(self: Entity, combatNode: Entity | null, use_current_enemy_location: number): number;
  enemyPositionValid(self: Entity): number;
  enemyRange(self: Entity): number;
  enemyRange2D(self: Entity): number;
  entityInAttackCone(self: Entity, ent: Entity | null): number;
  exitTeleporter(self: Entity): void;
  faceEnemy(self: Entity): void;
  faceEntity(self: Entity, ent: Entity | null): void;
  facingIdeal(self: Entity): number;
  fadeInLight(self: Entity, time: number): void;
  fadeOutLight(self: Entity, time: number): void;
  fadeSound(self: Entity, channel: number, newLevel: number, fadeTime: number): void;
  findActorsInBounds(self: Entity, mins: Vector, maxs: Vector): Entity | null;
  findEnemy(self: Entity, onlyInFov: number): Entity | null;
  findEnemyAI(self: Entity, onlyInFov: number): Entity | null;
  findEnemyInCombatNodes(self: Entity): Entity | null;
  finishAction(self: Entity, action: string): void;
  fireMissileAtTarget(self: Entity, jointname: string, targetname: string): Entity | null;
  flagcapture(self: Entity): void;
  flagreturn(self: Entity, other: Entity): void;
  flashlight(self: Entity, enable: number): void;
  footstep(self: Entity): void;
  getAngles(self: Entity): Vector;
  getAngularVelocity(self: Entity): Vector;
  getAnimState(self: Entity, channel: number): string;
  getAnimationLength(self: Entity): number;
  getBlendFrames(self: Entity, channel: number): number;
  getButtons(self: Entity): number;
  getClosestHiddenTarget(self: Entity, entity_type: string): Entity | null;
  getColor(self: Entity): Vector;
  getCombatNode(self: Entity): Entity | null;
  getCurrentWeapon(self: Entity): string;
  getCurrentYaw(self: Entity): number;
  getDamageGroupScale(self: Entity, goupName: string): number;
  getEmitter(self: Entity, name: string): Entity | null;
  getEnemy(self: Entity): Entity | null;
  getEnemyEyePos(self: Entity): Vector;
  getEnemyPos(self: Entity): Vector;
  getEntityKey(self: Entity, key: string): Entity | null;
  getFloatKey(self: Entity, key: string): number;
  getGuiParm(self: Entity, guiNum: number, key: string): string;
  getGuiParmFloat(self: Entity, guiNum: number, key: string): number;
  getHead(self: Entity): Entity | null;
  getHealth(self: Entity): number;
  getIdealWeapon(self: Entity): string;
  getIntKey(self: Entity, key: string): number;
  getJointAngle(self: Entity, jointnum: number): Vector;
  getJointHandle(self: Entity, jointname: string): number;
  getJointPos(self: Entity, jointnum: number): Vector;
  getJumpVelocity(self: Entity, pos: Vector, speed: number, max_jump_height: number): Vector;
  getKey(self: Entity, key: string): string;
  getLightParm(self: Entity, parmNum: number): number;
  getLinearVelocity(self: Entity): Vector;
  getMaxs(self: Entity): Vector;
  getMins(self: Entity): Vector;
  getMove(self: Entity): Vector;
  getMoveType(self: Entity): number;
  getName(self: Entity): string;
  getNextKey(self: Entity, prefix: string, lastMatch: string): string;
  getObstacle(self: Entity): Entity | null;
  getOrigin(self: Entity): Vector;
  getOwner(self: Entity): Entity | null;
  getPainAnim(self: Entity): string;
  getPreviousWeapon(self: Entity): string;
  getProjectileState(self: Entity): number;
  getRandomTarget(self: Entity, entity_type: string): Entity | null;
  getReachableEntityPosition(self: Entity, ent: Entity): Vector;
  getShaderParm(self: Entity, parm: number): number;
  getSize(self: Entity): Vector;
  getState(self: Entity): string;
  getTalkTarget(self: Entity): Entity | null;
  getTarget(self: Entity, num: number): Entity | null;
  getTurnDelta(self: Entity): number;
  getTurnRate(self: Entity): number;
  getVectorKey(self: Entity, key: string): Vector;
  getViewAngles(self: Entity): Vector;
  getWaitState(self: Entity): string;
  getWeaponEntity(self: Entity): Entity | null;
  getWorldModel(self: Entity): Entity | null;
  getWorldOrigin(self: Entity): Vector;
  gib(self: Entity, text: string): void;
  giveInventoryItem(self: Entity, name: string): void;
  gotoFloor(self: Entity, value: number): void;
  grabber(self: Entity, value: number): void;
  grabberGrabDistance(self: Entity, dist: number): void;
  grabberHasTarget(self: Entity): number;
  guiNamedEvent(self: Entity, guiNum: number, event: string): void;
  hasAnim(self: Entity, channel: number, animName: string): number;
  hasEnemies(self: Entity): number;
  heardSound(self: Entity, ignore_team: number): Entity | null;
  hide(self: Entity): void;
  hideTip(self: Entity): void;
  idleAnim(self: Entity, channel: number, animName: string): number;
  ignoreDamage(self: Entity): void;
  inAnimState(self: Entity, channel: number, stateFunc: string): number;
  inPDA(self: Entity): number;
  isAtRest(self: Entity): number;
  isHidden(self: Entity): number;
  isInvisible(self: Entity): number;
  isLocked(self: Entity): number;
  isMoving(self: Entity): number;
  isOpen(self: Entity): number;
  isPowerupActive(self: Entity, powerup: number): number;
  isRotating(self: Entity): number;
  kickObstacles(self: Entity, kickEnt: Entity | null, force: number): void;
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
  launchProjectile(self: Entity, text: string): void;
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
  locateEnemy(self: Entity): void;
  lock(self: Entity, locked: number): void;
  lookAt(self: Entity, focusEntity: Entity | null, duration: number): void;
  lookAtEnemy(self: Entity, duration: number): void;
  markUsed(self: Entity): void;
  melee(self: Entity): number;
  meleeAttackToJoint(self: Entity, joint: string, damageDef: string): number;
  motionBlurOff(self: Entity): void;
  motionBlurOn(self: Entity): void;
  move(self: Entity, angle: number, distance: number): void;
  moveOutOfRange(self: Entity, ent: Entity, range: number): void;
  moveSound(self: Entity, sound: string): void;
  moveStatus(self: Entity): number;
  moveTo(self: Entity, targetEntity: Entity): void;
  moveToAttackPosition(self: Entity, ent: Entity, attack_anim: string): void;
  moveToCover(self: Entity): void;
  moveToEnemy(self: Entity): void;
  moveToEnemyHeight(self: Entity): void;
  moveToEntity(self: Entity, destination: Entity): void;
  moveToPos(self: Entity, pos: Vector): void;
  moveToPosition(self: Entity, position: Vector): void;
  moveToPositionDirect(self: Entity, pos: Vector): void;
  muzzleFlash(self: Entity, jointname: string): void;
  netEndReload(self: Entity): void;
  netReload(self: Entity): void;
  nextEnemy(self: Entity, lastEnemy: Entity | null): Entity | null;
  nextWeapon(self: Entity): void;
  numSmokeEmitters(self: Entity): number;
  numTargets(self: Entity): number;
  open(self: Entity): void;
  openPDA(self: Entity): void;
  openPortal(self: Entity): void;
  overrideAnim(self: Entity, channel: number): void;
  playAnim(self: Entity, channel: number, animName: string): number;
  playCycle(self: Entity, channel: number, animName: string): number;
  postArrival(self: Entity): void;
  preBurn(self: Entity): void;
  precacheGui(self: Entity, gui: string): void;
  predictEnemyPos(self: Entity, time: number): Vector;
  preventPain(self: Entity, duration: number): void;
  projectileCreateProjectile(self: Entity, owner: Entity, start: Vector, dir: Vector): void;
  projectileLaunchProjectile(self: Entity, start: Vector, dir: Vector, pushVelocity: Vector): void;
  pushPointIntoAAS(self: Entity, pos: Vector): Vector;
  radiusDamageFromJoint(self: Entity, jointname: string, damageDef: string): void;
  randomPath(self: Entity): Entity | null;
  randomTarget(self: Entity, ignoreName: string): Entity | null;
  remove(self: Entity): void;
  removeBinds(self: Entity): void;
  removeInitialSplineAngles(self: Entity): void;
  removeInventoryItem(self: Entity, name: string): void;
  respawn(self: Entity): void;
  restoreMove(self: Entity): void;
  restorePosition(self: Entity): void;
  rightFoot(self: Entity): void;
  rotate(self: Entity, angleSpeed: Vector): void;
  rotateDownTo(self: Entity, axis: number, angle: number): void;
  rotateOnce(self: Entity, angles: Vector): void;
  rotateTo(self: Entity, angles: Vector): void;
  rotateUpTo(self: Entity, axis: number, angle: number): void;
  saveMove(self: Entity): void;
  selectWeapon(self: Entity, weapon: string): void;
  setAngles(self: Entity, angles: Vector): void;
  setAngularVelocity(self: Entity, velocity: Vector): void;
  setAnimPrefix(self: Entity, prefix: string): void;
  setAnimation(self: Entity, animName: string): void;
  setBlendFrames(self: Entity, channel: number, blendFrame: number): void;
  setBloomParms(self: Entity, speed: number, intensity: number): void;
  setBoneMod(self: Entity, allowBoneMod: number): void;
  setColor(self: Entity, red: number, green: number, blue: number): void;
  setDamageCap(self: Entity, cap: number): void;
  setDamageGroupScale(self: Entity, groupName: string, scale: number): void;
  setDamageGroupScaleAll(self: Entity, scale: number): void;
  setEnemy(self: Entity, enemy: Entity | null): void;
  setFingerAngle(self: Entity, angle: number): void;
  setFlyOffset(self: Entity, offset: number): void;
  setFlySpeed(self: Entity, speed: number): void;
  setGravity(self: Entity, gravity: number): void;
  setGui(self: Entity, guiNum: number, gui: string): void;
  setGuiFloat(self: Entity, key: string, value: number): void;
  setGuiParm(self: Entity, key: string, value: string): void;
  setGuiStates(self: Entity): void;
  setHealth(self: Entity, health: number): void;
  setJointAngle(self: Entity, jointnum: number, transform_type: number, angles: Vector): void;
  setJointPos(self: Entity, jointnum: number, transform_type: number, pos: Vector): void;
  setKey(self: Entity, key: string, value: string): void;
  setLightParm(self: Entity, parmNum: number, value: number): void;
  setLightParms(self: Entity, parm0: number, parm1: number, parm2: number, parm3: number): void;
  setLinearVelocity(self: Entity, velocity: Vector): void;
  setModel(self: Entity, modelName: string): void;
  setMoveType(self: Entity, movetype: number): void;
  setName(self: Entity, name: string): void;
  setNeverDormant(self: Entity, enable: number): void;
  setNextState(self: Entity, stateFunc: string): void;
  setOrigin(self: Entity, origin: Vector): void;
  setOwner(self: Entity, owner: Entity): void;
  setPowerupTime(self: Entity, powerup: number, time: number): void;
  setRadius(self: Entity, radius: number): void;
  setRadiusXYZ(self: Entity, x: number, y: number, z: number): void;
  setShader(self: Entity, shader: string): void;
  setShaderParm(self: Entity, parm: number, value: number): void;
  setShaderParms(self: Entity, parm0: number, parm1: number, parm2: number, parm3: number): void;
  setSize(self: Entity, min: Vector, max: Vector): void;
  setSkin(self: Entity, skinName: string): void;
  setSmokeVisibility(self: Entity, particle_num: number, on: number): void;
  setState(self: Entity, stateFunc: string): void;
  setSteeringSpeed(self: Entity, _steer: number): void;
  setSyncedAnimWeight(self: Entity, channel: number, animindex: number, weight: number): void;
  setTalkState(self: Entity, state: number): void;
  setTalkTarget(self: Entity, target: Entity | null): void;
  setTorque(self: Entity, _torque: number): void;
  setTurnRate(self: Entity, rate: number): void;
  setVelocity(self: Entity, _vel: number): void;
  setWaitState(self: Entity, waitState: string): void;
  setWaypoint(self: Entity, _waypoint: Entity): void;
  setWorldOrigin(self: Entity, origin: Vector): void;
  show(self: Entity): void;
  shrivel(self: Entity, value: number): Task | undefined;
  slideTo(self: Entity, position: Vector, time: number): void;
  speed(self: Entity, speed: number): void;
  start(self: Entity): void;
  startEmitter(self: Entity, name: string, joint: string, particle: string): Entity | null;
  startFx(self: Entity, fx: string): void;
  startRagdoll(self: Entity): void;
  startSound(self: Entity, sound: string, channel: number, netSync: number): number;
  startSoundShader(self: Entity, shaderName: string, channel: number): number;
  startSpline(self: Entity, spline: Entity): void;
  startWarp(self: Entity): void;
  startWeaponLight(self: Entity, name: string): void;
  startWeaponParticle(self: Entity, name: string): void;
  startWeaponSmoke(self: Entity): void;
  stop(self: Entity): void;
  stopAnim(self: Entity, channel: number, frames: number): void;
  stopAudioLog(self: Entity): void;
  stopEmitter(self: Entity, name: string): void;
  stopFingers(self: Entity): void;
  stopFxFov(self: Entity): void;
  stopHelltime(self: Entity, mode: number): void;
  stopMove(self: Entity): void;
  stopMoving(self: Entity): void;
  stopRagdoll(self: Entity): void;
  stopRotating(self: Entity): void;
  stopSound(self: Entity, channel: number, netSync: number): void;
  stopSpline(self: Entity): void;
  stopThinking(self: Entity): void;
  stopWeaponLight(self: Entity, name: string): void;
  stopWeaponParticle(self: Entity, name: string): void;
  stopWeaponSmoke(self: Entity): void;
  sway(self: Entity, speed: number, phase: number, angles: Vector): void;
  takeflag(self: Entity, other: Entity): void;
  testAnimAttack(self: Entity, animname: string): number;
  testAnimMove(self: Entity, animname: string): number;
  testAnimMoveTowardEnemy(self: Entity, animname: string): number;
  testChargeAttack(self: Entity): number;
  testMeleeAttack(self: Entity): number;
  testMoveToPosition(self: Entity, position: Vector): number;
  throwAF(self: Entity): void;
  throwMoveable(self: Entity): void;
  time(self: Entity, time: number): void;
  toggleBloom(self: Entity, on: number): void;
  totalAmmoCount(self: Entity): number;
  touches(self: Entity, other: Entity | null): number;
  travelDistanceBetweenEntities(self: Entity, source: Entity, dest: Entity): number;
  travelDistanceBetweenPoints(self: Entity, source: Vector, dest: Vector): number;
  travelDistanceToEntity(self: Entity, destination: Entity): number;
  travelDistanceToPoint(self: Entity, destination: Vector): number;
  triggerFX(self: Entity, joint: string, fx: string): void;
  triggerParticles(self: Entity, text: string): void;
  turnTo(self: Entity, yaw: number): void;
  turnToEntity(self: Entity, ent: Entity | null): void;
  turnToPos(self: Entity, pos: Vector): void;
  unbind(self: Entity): void;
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
  waitAction(self: Entity, name: string): Task | undefined;
  waitMove(self: Entity): Task | undefined;
  wakeOnFlashlight(self: Entity, enable: number): void;
  wander(self: Entity): void;
  weaponAvailable(self: Entity, name: string): number;
  weaponHolstered(self: Entity): void;
  weaponLowering(self: Entity): void;
  weaponOutOfAmmo(self: Entity): void;
  weaponReady(self: Entity): void;
  weaponReloading(self: Entity): void;
  weaponRising(self: Entity): void;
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
