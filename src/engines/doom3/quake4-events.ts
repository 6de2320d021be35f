import type { EventChanges } from "./event-table.js";

/** How the script events of Quake 4 differ from Doom 3's. */
export const QUAKE4_EVENTS: EventChanges = {
  lacks: `
    _fxAction _killfx addToClip allowDamage allowDrop allowMovement ammoAvailable ammoInClip animDistance animLength
    animState animTurn attackBegin attackEnd attackMissile autoReload avoidObstacles burn canHitEnemy
    canHitEnemyFromAnim canHitEnemyFromJoint canReachEnemy canReachEntity canReachPosition canSee chargeAttack
    checkAnim chooseAnim clearBurn clearEnemy clearFlyOffset clipSize closestReachableEnemyOfEntity createMissile
    createProjectile dropflag ejectBrass enemyInCombatCone enemyPositionValid enemyRange enemyRange2D
    entityInAttackCone facingIdeal findActorsInBounds findEnemyAI findEnemyInCombatNodes finishAction
    fireMissileAtTarget flagcapture flagreturn getAnimationLength getAnimState getClosestHiddenTarget getCombatNode
    getCurrentYaw getDamageGroupScale getEmitter getEnemyEyePos getEnemyPos getGuiParm getGuiParmFloat
    getIdealWeapon getJumpVelocity getMoveType getObstacle getOwner getPainAnim getProjectileState getRandomTarget
    getReachableEntityPosition getState getTalkTarget getTurnDelta getTurnRate getWaitState getWorldModel
    giveInventoryItem grabber grabberGrabDistance grabberHasTarget guiNamedEvent hasAnim heardSound ignoreDamage
    inAnimState inPDA isInvisible isPowerupActive kickObstacles launchPowerup launchProjectilesEllipse locateEnemy
    lookAtEnemy markUsed melee motionBlurOff motionBlurOn moveOutOfRange moveStatus moveToAttackPosition moveToCover
    moveToEnemy moveToEnemyHeight moveToEntity moveToPosition moveToPositionDirect muzzleFlash netEndReload
    netReload nextWeapon numSmokeEmitters openPDA preBurn precacheGui predictEnemyPos projectileCreateProjectile
    projectileLaunchProjectile pushPointIntoAAS randomPath removeInventoryItem restoreMove rotateVector saveMove
    setAnimation setBloomParms setBoneMod setDamageCap setDamageGroupScale setDamageGroupScaleAll setFlyOffset
    setFlySpeed setGravity setGui setGuiStates setMoveType setNextState setPowerupTime setSmokeVisibility setState
    setSteeringSpeed setTalkTarget setTorque setTurnRate setVelocity setWaitState setWaypoint shrivel slideTo
    startEmitter startWarp startWeaponLight startWeaponParticle startWeaponSmoke stopAudioLog stopEmitter
    stopHelltime stopMove stopWeaponLight stopWeaponParticle stopWeaponSmoke takeflag testAnimAttack testAnimMove
    testAnimMoveTowardEnemy testChargeAttack testMeleeAttack testMoveToPosition throwAF throwMoveable toggleBloom
    totalAmmoCount travelDistanceBetweenEntities travelDistanceBetweenPoints travelDistanceToEntity
    travelDistanceToPoint triggerFX triggerParticles turnTo turnToEntity turnToPos useAmmo
    vagary_ChooseObjectToThrow vagary_ThrowObjectAtEnemy VecToOrthoBasisAngles waitAction waitMove wakeOnFlashlight
    wander weaponAvailable weaponHolstered weaponLowering weaponOutOfAmmo weaponReady weaponReloading weaponRising
    weaponState`,
  has: [
    ["idAFAttachment", ["void clearAnims()"]],
    [
      "idAI",
      [
        "void attack(string attackName, string jointName)",
        "void becomeAggressive()",
        "void becomePassive(int ignoreEnemies)",
        "void disableAutoBlink()",
        "void disableDamage()",
        "void enableAutoBlink()",
        "void enableDamage()",
        "entity getLeader()",
        "float isSpeaking()",
        "float isTethered()",
        "float isWithinTether()",
        "void lockEnemyOrigin()",
        "void removeUpdateSpawner()",
        "void scriptedAction(entity actionEnt, int endWithIdle)",
        "void scriptedJumpDown(float yaw)",
        "void scriptedPlaybackAim(string playback, int flags, int numFrames)",
        "void scriptedPlaybackMove(string playback, int flags, int numFrames)",
        "void setMoveSpeed(int speed)",
        "void setPassivePrefix(string prefix)",
        "void setUndying(float yesOrNo)",
        "void speakRandom(string speechDecl)",
        "void takeDamage(float yesOrNo)",
      ],
    ],
    ["idAI idPlayer", ["void disableTarget()", "void enableTarget()"]],
    ["idAI rvModviewModel", ["void speak(string speechDecl)"]],
    ["idAI rvMonsterBossMakron", ["void scriptedFace(entity faceEnt, int endWithIdle)"]],
    ["idAI rvVehicle", ["void setScript(string scriptName, string functionName)"]],
    [
      "idAI rvVehicleDriver",
      [
        "void lookAt(entity? target)",
        "void scriptedMove(entity destEnt, float minDist, int endWithIdle)",
        "void setLeader(entity? leader)",
      ],
    ],
    [
      "idAI rvVehicleDriver rvVehicleDropPod rvVehicleStatic rvVehicleWalker",
      ["int scriptedDone()", "void scriptedStop()"],
    ],
    [
      "idAI rvVehicleDropPod rvVehicleStatic rvVehicleWalker",
      ["void scriptedAnim(string animname, int blendFrames, int loop, int endWithIdle)"],
    ],
    [
      "idActor",
      [
        "void damageOverTime(int endTime, int interval, entity? inflictor, entity? attacker, vector dir, string damageDefName, float damageScale, int location)",
        "void damageOverTimeEffect(int endTime, int interval, string damageDefName)",
        "void disableBlinking()",
        "void enableBlinking()",
        "void jointCrawlEffect(string effectKeyName, float seconds)",
        "void setAnimRate(float multiplier)",
        "void teleport(vector newPos, vector newAngles)",
      ],
    ],
    ["idActor rvVehicleDriver", ["void enterVehicle(entity vehicle)", "void exitVehicle(int force)"]],
    ["idAnimated", ["void setAnimState(string stateFunction, int blendFrames)"]],
    [
      "idAnimatedEntity",
      [
        "void collapseJoints(string jointnames, string collapseToJoint)",
        "void setJointAngularVelocity(string jointName, float pitch, float yaw, float roll, int blendtime)",
      ],
    ],
    ["idCameraAnim idFuncRadioChatter idSplinePath rvEffect", ["int isActive()"]],
    [
      "idCameraView",
      ["void blendFOV(float beginFOV, float endFOV, float blendTime)", "float getFOV()", "void setFOV(float fov)"],
    ],
    ["idElevator", ["void updateFloorInfo()"]],
    [
      "idEntity",
      [
        "float appendTarget(entity? ent)",
        "void clearSkin()",
        "void clearTargetList(float destroyContents)",
        "entity getBindMaster()",
        "entity getLastBlocker()",
        "void guiEvent(string eventName)",
        "void hideSurface(string surfacelist)",
        "float isA(string className)",
        "float isSameTypeAs(entity ent)",
        "string matchPrefix(string prefix, string previousPrefix)",
        "void playbackCallback(int type, int changed, int impulse)",
        "void playEffect(string effectName, string boneName, int loop)",
        "void removeNullTargets()",
        "void removeTarget(entity ent)",
        "void setContents(int contents)",
        "void showSurface(string surfacelist)",
        "void stopAllEffects()",
        "void stopEffect(string effectName)",
      ],
    ],
    ["idEntity idPlayer", ["void applyImpulse(entity source, vector point, vector impulse)"]],
    [
      "idLight",
      [
        "void break(entity activator, float turnOff)",
        "void doneBlinking()",
        "void doneBlinkingOff()",
        "float isOn()",
        "void setCurrentLightLevel(int level)",
        "void setLightGUI(string gui)",
        "void setMaxLightLevel(int level)",
      ],
    ],
    ["idLight idTrigger_Multi rvEffect", ["void earthquake(float requiresLOS)"]],
    ["idMoveable", ["void canDamage(float enable)"]],
    ["idMover", ["void moveAlongVector(vector vec)", "void stoppedSound(string sound)"]],
    ["idMover rvSplineMover", ["entity getSplineEntity()"]],
    [
      "idPlayer",
      [
        "void allowFallDamage(int toggle)",
        "void damageEffect(string damageDefName, entity? damageFromEnt)",
        "void disableObjectives()",
        "void enableObjectives()",
        "vector getAmmoData(string ammoClass)",
        "vector getViewPos()",
        "void refillAmmo()",
        "void setArmor(float armor)",
        "void setExtraProjPassEntity(entity? passEntity)",
        "void setViewAngles(vector euler)",
      ],
    ],
    [
      "idThread",
      [
        "void awardAchievement(string name)",
        "void beginManualStreaming()",
        "float ceil(float value)",
        "float clampFloat(float min, float max, float value)",
        "void clearSignalAllThreads(int signal, entity ent)",
        "void endManualStreaming()",
        "float floor(float value)",
        "float intVal(float value)",
        "float maxFloat(float first, float second)",
        "float minFloat(float first, float second)",
        "void playWorldEffect(string effectName, vector org, vector angle)",
        "entity refProxy(string scriptObjectName)",
        "void releaseProxy(string scriptObjectName)",
        "void sendNamedEvent(int guiEnum, string namedEvent)",
        "void setMatSort(string materialname, string materialvalue)",
        "void setSpawnVector(string key, vector vec)",
        "void setSpecialEffect(int effect, int enabled)",
        "void setSpecialEffectParm(int effect, int parm, float value)",
        "float strFind(string source, string sub)",
        "vector vecRotate(vector vecToBeRotated, vector rotateHowMuch)",
      ],
    ],
    ["rvAIMedic", ["void disableHeal()", "void enableHeal()", "void takePatient(entity patient)"]],
    ["rvAIMedic rvVehicle", ["void disableMovement()", "void enableMovement()"]],
    ["rvAITactical", ["void forcePosture(int posture)"]],
    ["rvAITether", ["void tetherGetLocation()", "void tetherSetupLocation()"]],
    ["rvEffect", ["void attenuate(float attenuation)", "void lookAtTarget()"]],
    ["rvMIRVProjectile", ["void launchWarheads()"]],
    ["rvMonsterBossBuddy", ["float rechargeShields(float amount)"]],
    [
      "rvMonsterBossMakron",
      [
        "void allowMoreSpawns()",
        "void disablePatternMode()",
        "void enablePatternMode()",
        "void flyingRotate(vector vecOrg)",
        "void separate()",
        "float setNextAction(string strAction)",
        "void stompAttack(vector origin)",
        "void toggleCornerState(float toggle)",
      ],
    ],
    [
      "rvMonsterNetworkGuardian",
      [
        "void allowAutopilot(float allowed)",
        "void forceLanding()",
        "void forceTakeoff()",
        "void forceWalkMode()",
        "void setBattleStage(float stage)",
      ],
    ],
    ["rvSpawner", ["entity getActiveEntity(int index)", "int numActiveEntities()", "void removeNullActiveEntities()"]],
    [
      "rvSplineMover",
      [
        "void applySpeedScale(float scale)",
        "string getCurrentTrackInfo()",
        "float getIdealSpeed()",
        "float getSpeed()",
        "string getTrackInfo(entity track)",
        "void setAccel(float accel)",
        "void setDecel(float decel)",
        "void setIdealSpeed(float speed)",
        "void setSpeed(float speed)",
      ],
    ],
    ["rvSplineMover rvVehicleSpline", ["void setSpline(entity? spline)"]],
    [
      "rvTarget_BossBattle",
      [
        "void allowShieldBar(float allowed)",
        "void allowShieldWarnBar(float allowed)",
        "void setMaxBossHealth(float health)",
        "void setShieldPercent(float percent)",
      ],
    ],
    ["rvTarget_LaunchProjectile", ["void launchProjectile(entity projectileDef)"]],
    [
      "rvTramCar",
      [
        "void closeDoors()",
        "entity driverSpeak(string voKey)",
        "entity getDriver()",
        "void openDoors()",
        "void setIdealTrack(string track)",
      ],
    ],
    ["rvTramCar_Marine", ["void setPlayerDamageEnt(float set)", "void useMountedGun(entity user)"]],
    ["rvVehicle", ["void launchProjectiles(int parms)"]],
    ["rvVehicleAI", ["entity choosePathTarget(entity current)"]],
    ["rvVehicleDriver", ["void fireWeapon(float weapon_index, float time)", "void followOffset(vector offset)"]],
  ],
};
