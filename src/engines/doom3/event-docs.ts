/** For a `DocTable`, with those of movers, doors and weapons last. The event tables name the parameters. */
export const EVENT_DOCS = `
activate Sets the entity off, as a trigger that targets it would.
activateTargets Sets off every entity that this one's target keys name.
allowDamage Lets the monster be hurt again, after ignoreDamage.
allowHiddenMovement Sets whether the monster goes on moving while it is hidden.
allowMovement Sets whether the monster's animations move it.
angToForward Gives the direction that a pitch, yaw and roll in degrees face, with length 1.
angToRight Gives the direction to the right of a pitch, yaw and roll in degrees, with length 1.
angToUp Gives the direction above a pitch, yaw and roll in degrees, with length 1.
animDone Gives 1 once a channel's animation is within so many frames of its end, at 24 a second.
animLength Gives an animation's length in seconds.
animState Hands a channel to another method of the script object, blending over so many frames at 24 a second.
animTurn Makes the turning animation that is playing turn the monster, by up to so many degrees; 0 ends that.
applyImpulse Gives the entity a push at a point in the world.
attackBegin Makes the monster's touch do the damage of a definition, until attackEnd.
attackEnd Makes the monster's touch harmless again.
attackMissile Fires the monster's projectile from a joint at its enemy, and gives the projectile.
becomeSolid Makes the monster block others again.
bind Makes the entity move and turn with another.
bindToJoint Makes the entity move with a joint of another's skeleton.
burn Starts the effect that burns a corpse away.
cacheSoundShader Loads a sound now, so that playing it later causes no stutter.
callFunction Runs a method of the entity's script object by name, and waits if that does.
canBecomeSolid Gives 1 if nothing is in the way of the monster's body.
canHitEnemy Gives 1 if the line from the monster's eyes to its enemy is clear for a shot.
canHitEnemyFromAnim Gives 1 if the missile of an attack animation would reach the enemy from here.
canHitEnemyFromJoint Gives 1 if a missile from a joint would reach the enemy.
canReachEnemy Gives 1 if a path leads to the enemy.
canReachEntity Gives 1 if a path leads to an entity.
canSee Gives 1 if nothing hides an entity from the monster, whichever way it faces.
chooseAnim Picks one of the variants of an animation, and gives its full name, or "" if there is none.
clearBurn Undoes preBurn and burn.
clearEnemy Makes the monster forget its enemy.
clearSignalThread Stops this thread from listening to an entity's signal.
closestEnemyToPoint Gives the one among those who hunt this actor that is nearest to a point.
cos Gives the cosine of an angle in degrees.
disablePain Stops the actor from flinching when it is hurt.
distanceTo Gives the distance between two entities' origins, in units.
distanceToPoint Gives the distance from the entity's origin to a point, in units.
enableDamage Sets whether a loose object hurts what it hits.
enablePain Lets the actor flinch again.
enemyInCombatCone Gives 1 if the enemy is in the area that a combat node covers.
enemyPositionValid Gives 1 unless the monster can see that its enemy has left the place where it last saw it.
enemyRange Gives the distance to the enemy in units, or a huge number if there is none.
enemyRange2D Gives the distance to the enemy in units, leaving height out.
entityInAttackCone Gives 1 if an entity is within the angle in which the monster can attack.
error Stops the game with a message.
faceEnemy Keeps the monster standing, turned towards its enemy.
facingIdeal Gives 1 once the monster has finished turning.
fadeInLight Brings a light up to its full colour over so many seconds.
fadeOutLight Dims a light to black over so many seconds.
fadeSound Slides a channel's loudness to a level in decibels over so many seconds; 0 is as recorded, and -60 silent.
findEnemy Gives a player whom the monster can see and would attack, or null.
finishAction Releases the thread that is held up by waitAction with this name.
getAngles Gives the entity's pitch, yaw and roll in degrees.
getColor Gives the entity's red, green and blue, each from 0 to 1.
getCombatNode Gives the nearest combat node from which the enemy could be attacked, or null.
getcvar Gives a console variable as text.
getEnemy Gives the monster's enemy, or null.
getEntity Gives the entity that has a name, or null.
getEntityKey Gives the entity that one of this entity's keys names, or null.
getFloatKey Gives one of the entity's keys as a number, or 0.
getHead Gives the separate entity that is the actor's head, or null.
getHealth Gives the health that is left.
getIntKey Gives one of the entity's keys as a whole number, or 0.
getJointHandle Gives the number of a joint of the skeleton, or -1.
getJointPos Gives where a joint is in the world.
getJumpVelocity Gives the velocity, in units a second, of a leap that lands at a point; zero if there is no such leap.
getKey Gives one of the entity's keys as text, or "".
getLinearVelocity Gives the entity's velocity, in units a second.
getName Gives the entity's name.
getObstacle Gives what is blocking the monster's way, or null.
getOrigin Gives the entity's position, measured from its master if it is bound.
getPainAnim Gives the name of the animation that suits the latest wound.
getTalkTarget Gives whom the character is talking to, or null.
getTarget Gives one of the entity's targets, counting from 0, or null.
getTicsPerSecond Gives the number of game frames in a second.
getTime Gives the seconds since the level began.
getTurnDelta Gives the degrees that the monster still has to turn, from -180 to 180; left is positive.
getVectorKey Gives one of the entity's keys as a vector, or zero.
getViewAngles Gives where the player looks, as pitch, yaw and roll in degrees.
getWeaponEntity Gives the entity of the weapon in the player's hands.
getWorldOrigin Gives the entity's position in the world, whether or not it is bound.
giveInventoryItem Puts the item of an entity definition in the player's inventory.
guiNamedEvent Runs a named event in one of the entity's screens, counting from 1.
hasAnim Gives 1 if the actor has an animation for a channel.
hasEnemies Gives 1 if something that is not hidden has this actor as its enemy.
heardSound Gives the actor that has just made a noise within earshot, or null.
hide Makes the entity invisible. Most kinds also stop blocking.
idleAnim Loops an animation on a channel, and lets the other channels take that one over.
ignoreDamage Makes the monster proof against all damage.
inAnimState Gives 1 if a channel is running the method of this name.
influenceActive Gives 1 while a target_setinfluence has hold of the player.
kickObstacles Shoves the loose objects in front of the monster out of its way.
kill Kills the monster, at the end of this frame.
killthread Ends the threads that have a name. A star at its end matches any ending.
locateEnemy Tells the monster where its enemy is now, seen or not.
lookAt Turns the monster's head to an entity for so many seconds.
lookAtEnemy Turns the monster's head to its enemy for so many seconds.
moveOutOfRange Sends the monster to a place at least so many units from an entity.
moveStatus Gives how the monster's latest move is going.
moveToEnemy Sends the monster after its enemy, and returns at once.
moveToEntity Sends the monster to an entity, and returns at once.
moveToPosition Sends the monster to a point, and returns at once.
numTargets Gives how many targets the entity has.
Off Switches a light or a speaker off.
On Switches a light or a speaker on.
onSignal Makes this thread drop what it is doing and run a function, when an entity next gives a signal.
overrideAnim Stops a channel's own state, so that it follows the animation of another channel.
pause Makes the thread wait until the engine resumes it.
playAnim Plays an animation once on a channel, and returns at once. Gives 0 if there is no such animation.
playCustomAnim Makes the character act out an animation that the level has chosen.
playCycle Loops an animation on a channel. Gives 0 if there is no such animation.
preBurn Takes the shadow from a corpse that is about to burn.
precacheGui Loads a screen's file now, so that showing it later causes no stutter.
predictEnemyPos Gives where the enemy will be after so many seconds, if it keeps its course.
preventPain Stops the actor from flinching for so many seconds.
print Writes text to the console, with no new line.
println Writes a line to the console.
radiusDamage Hurts all round a point, as a damage definition says, with the damage multiplied by the power.
random Gives a random number from 0 to the range.
randomPath Gives one of the path entities that this one targets, at random, or null.
remove Takes the entity out of the level.
removeInventoryItem Takes an item out of the player's inventory.
restoreMove Resumes the move that saveMove kept.
restorePosition Puts the entity back where the map placed it.
saveMove Keeps the monster's present move, for restoreMove.
setAngles Turns the entity at once to a pitch, yaw and roll in degrees.
setAnimation Chooses the animation that the entity plays.
setAnimPrefix Makes the actor prefer the animations whose names begin with a prefix.
setBlendFrames Sets over how many frames, at 24 a second, a channel blends into its next animation.
setBoneMod Sets whether the monster may bend its neck and back to look at things.
setColor Sets the entity's red, green and blue, each from 0 to 1.
setcvar Sets a console variable.
setDamageCap Sets the most damage that one hit can do to the actor.
setEnemy Chooses whom to attack; null chooses nobody.
setFlySpeed Sets how fast the monster flies, in units a second.
setFrobable Sets whether the player can pick up or use the entity.
setGui Loads a file into one of the entity's screens, counting from 1.
setGuiParm Sets a variable in all of the entity's screens.
setHealth Sets the health that is left.
setKey Sets one of the entity's keys. Most are read only when it spawns.
setLightParm Sets one of the twelve numbers that a light's material can read.
setLinearVelocity Sets the entity's velocity, in units a second.
setModel Changes the entity's model.
setMoveType Chooses what moves the monster: its animations, sliding, flight or nothing.
setNeverDormant Keeps the entity active even when no player could see it.
setOrigin Moves the entity at once, to a position measured from its master if it is bound.
setOwner Names an entity that this one does not collide with.
setRadius Sets how far a light reaches, in units.
setShader Changes a light's material.
setShaderParm Sets one of the twelve numbers that materials can read: the entity's own, or on sys the global ones.
setSkin Changes the materials of the entity's model; "" restores its own.
setSmokeVisibility Shows or hides one of the monster's particle effects, or all of them for -1.
setSpawnArg Sets a key for the entity that the next spawn makes.
setState Hands the actor to another method of its script object. Called from the actor's own thread, it does not return.
setSyncedAnimWeight Sets the share, from 0 to 1, of one of the animations that play together on a channel.
setTalkState Marks the character as ready for a talk, busy, dead or never to be spoken to.
setTalkTarget Sets whom the character is talking to; null ends the talk.
setWorldOrigin Moves the entity at once to a position in the world, whether or not it is bound.
show Undoes hide.
shrivel Shrinks the monster away over so many seconds, and waits until that is done.
sin Gives the sine of an angle in degrees.
slideTo Slides the monster to a point in so many seconds, and returns at once.
spawn Makes an entity of a class with the keys from setSpawnArg, and gives it.
startFx Starts an effect at the entity.
startSound Plays the sound that one of the entity's snd_ keys names, and gives its length in seconds.
startSoundShader Plays a sound at the entity, and gives its length in seconds.
stopAnim Ends a channel's animation, blending out over so many frames at 24 a second.
stopMove Halts the monster.
stopSound Silences one of the entity's channels, or all of them for 0.
stopThinking Stops the monster's script and its updates for good.
terminate Ends the thread that has a number.
testAnimAttack Gives 1 if the movement of an animation would carry the monster into its enemy.
testAnimMove Gives 1 if there is room for the movement of an animation.
testAnimMoveTowardEnemy Gives 1 if there is room for the movement of an animation, were it aimed at the enemy.
testMeleeAttack Gives 1 if the enemy is close enough to strike.
threadname Names this thread, for killthread.
touches Gives 1 if the bounding boxes of two entities overlap.
trace Sweeps a box along a line, and gives the part of the way, from 0 to 1, that was clear.
travelDistanceBetweenPoints Estimates the length of the monster's path between two points; -1 if there is none.
travelDistanceToEntity Estimates the length of the monster's path to an entity; -1 if there is none.
trigger Sets an entity off, with the player as the one who did it.
turnTo Starts the monster turning to a yaw in degrees.
turnToPos Starts the monster turning towards a point.
unbind Frees the entity from its master.
vecLength Gives a vector's length.
vecNormalize Gives the same direction with length 1.
VecToAngles Gives the pitch and yaw, in degrees, of a direction.
wait Makes the thread wait for so many seconds.
waitAction Waits until finishAction is called with the same name.
waitFor Waits until a mover has finished moving or turning.
waitForThread Waits until the thread that has a number has ended.
waitFrame Makes the thread wait until the next frame.
waitMove Waits until the monster has finished its move.
wander Sends the monster off in a random direction.
warning Writes a warning to the console.
weaponAvailable Gives 1 if the player has a weapon.

accelTime Sets the seconds that later moves and turns spend speeding up.
decelTime Sets the seconds that later moves and turns spend slowing down.
isMoving Gives 1 while a move is under way.
move Starts a move of so many units, along a yaw in degrees or a named direction. It returns at once.
moveTo Starts a move to where another entity is. It returns at once.
moveToPos Starts a move to a point. It returns at once.
removeInitialSplineAngles Makes the mover keep the way it faces now as it starts along its curve.
rotate Spins the mover without end, by so many degrees of pitch, yaw and roll in each span that time has set.
rotateDownTo Starts turning one angle downwards to a value in degrees. Axis 0 is pitch, 1 yaw and 2 roll.
rotateOnce Starts a turn by a pitch, yaw and roll in degrees. It returns at once.
rotateTo Starts a turn to a pitch, yaw and roll in degrees. It returns at once.
rotateUpTo Starts turning one angle upwards to a value in degrees. Axis 0 is pitch, 1 yaw and 2 roll.
speed Sets the speed of later moves in units a second, in place of their time.
startSpline Starts a move along the curve of another entity. It returns at once.
stopMoving Halts the move where it is.
stopRotating Halts the turn where it is.
sway Rocks the mover to and fro without end, by a pitch, yaw and roll in degrees.
time Sets the seconds that later moves and turns take, in place of their speed.

close Starts closing a door.
disable Makes a trigger, a door or a platform ignore what would set it off.
enable Undoes disable.
isOpen Gives 1 unless a door is fully closed.
lock Locks a door and those teamed with it, or unlocks them for 0.
open Starts opening a door.

toggle_light Switches the camera's spotlight on or off.

addToClip Loads so many rounds, as far as the clip and the player's ammunition allow.
ammoAvailable Gives how many shots the player has ammunition for.
ammoInClip Gives the rounds in the clip.
autoReload Gives the player's setting for reloading an empty clip unasked.
clipSize Gives the rounds that a full clip holds; 0 if the weapon has no clip.
flashlight Switches the weapon's light on or off.
getOwner Gives the player who holds the weapon.
isInvisible Gives 1 while the owner has the invisibility power-up.
launchProjectiles Fires so many projectiles within a spread in degrees, and uses up the ammunition.
melee Strikes what is in front of the owner, and gives 1 on a hit.
netReload Tells the other machines of a network game that a reload has begun.
nextWeapon Makes the owner change to the best other weapon.
useAmmo Takes the ammunition of so many shots.
weaponHolstered Tells the game that the weapon is out of sight, so that it can be changed.
weaponLowering Tells the game that the weapon is being put away.
weaponOutOfAmmo Tells the game that the weapon is empty.
weaponReady Tells the game that the weapon can fire.
weaponReloading Tells the game that the weapon is being reloaded.
weaponRising Tells the game that the weapon is being drawn.
weaponState Hands the weapon to another method of its script object, blending over so many frames at 24 a second.
`;
