/** For a `DocTable`. A verb whose parameters differ by game has a line for each. */
export const VERB_DOCS = `
ActivateWeapon(player, secondsBetweenShots, mode) Starts the weapon firing; its cog then gets fire at that interval.
ActivateWeapon(player, secondsBetweenShots) Starts the weapon firing; its cog then gets fire at that interval.
AddDynamicAdd(player, red, green, blue) Brightens a player's screen for a moment, by 0 to 255 in each colour.
AddDynamicTint(player, red, green, blue) Tints a player's screen for a moment, by 0 to 1 in each colour.
AddThingVel(thing, velocity) Adds to a thing's velocity, in units a second.
AIClearCutsceneMode(actor) Gives an actor its instincts back.
AIClearMode(actor, mode) Switches off bits of an actor's AI mode.
AIFlee(actor, threat) Makes an actor run from another thing.
AIGetHomePos(actor) Gives the place that an actor returns to.
AIGetMode(actor) Gives the bits of an actor's AI mode.
AISetClass(actor, aiClass) Gives an actor another set of instincts.
AISetCutsceneMode(actor) Suspends an actor's instincts so that a script can direct it.
AISetFireTarget(actor, target) Tells an actor what to shoot at.
AISetLookPos(actor, position) Turns an actor towards a point.
AISetLookThing(actor, target) Turns an actor towards a thing.
AISetLookThingEyeLevel(actor, target) Turns an actor towards a thing without tilting its head.
AISetMode(actor, mode) Switches on bits of an actor's AI mode.
AISetMovePos(actor, position) Sends an actor to a point.
AISetMovePos(actor, position, wait) Sends an actor to a point, and waits for its arrival if asked.
AISetMoveSpeed(actor, speed) Sets how fast an actor walks, as a multiple of its usual speed.
AISetMoveThing(actor, goal) Sends an actor to a thing.
AISetMoveThing(actor, goal, wait) Sends an actor to a thing, and waits for its arrival if asked.
AIWaitForHeadTracking(actor) Waits until an actor's head has stopped turning.
AIWaitForStop(actor) Waits until an actor has stopped walking and turning.
AmputateJoint(thing, joint) Hides a limb of a thing's model.
AnimateSpriteSize(sprite, from, to, seconds) Changes a sprite's width, height and opacity over time.
ApplyForce(thing, force) Pushes a thing; the heavier it is, the less it moves.
AttachThingToThing(thing, parent) Makes a thing move with another.
AttachThingToThingEx(thing, parent, attachFlags) Makes a thing move with another, in the way the flags say.
AutoSelectWeapon(player, mode) Asks the weapon cogs which is the best weapon, and gives its bin.
BitClear(flags, mask) Gives the flags without the mask's bits.
BitSet(flags, mask) Gives the flags with the mask's bits.
BitTest(flags, mask) Gives the bits that flags and mask share.
CaptureThing(thing) Sends a thing's messages to the calling cog as well.
ChangeFireRate(player, secondsBetweenShots) Changes the interval of a weapon that is firing.
ChangeInv(player, bin, change) Adds to an inventory bin within its limits, and gives the new amount.
ChangeSoundPitch(channel, pitch, seconds) Slides a playing sound to another pitch, where 1 is as recorded.
ChangeSoundVol(channel, volume, seconds) Slides a playing sound to another volume, from 0 to 1.
ClearActorFlags(actor, flags) Switches off actor flags.
ClearAdjoinFlags(surface, flags) Switches off flags of the opening between two sectors.
ClearPhysicsFlags(thing, flags) Switches off physics flags.
ClearSectorFlags(sector, flags) Switches off sector flags.
ClearSurfaceFlags(surface, flags) Switches off surface flags.
ClearThingFlags(thing, flags) Switches off thing flags.
CopyOrientAndPos(source, destination) Puts one thing where another is, facing the same way.
CopyPlayerHolsters(source, destination) Gives a stand-in actor the weapons that the player wears.
CreateThing/CreateThingNr(template, marker) Makes a thing where another stands, and gives it.
CreateThingAtPos/CreateThingAtPosNr(template, sector, position, angles) Makes a thing at a point, and gives it. The angles are pitch, yaw and roll in degrees.
CycleCamera() Changes to the next of the player's views.
DamageThing(victim, amount, damageType, attacker) Hurts a thing, and gives the damage that its cogs let through.
DeactivateWeapon(player, mode) Stops the weapon firing, and gives the seconds for which it was held.
DeactivateWeapon(player) Stops the weapon firing, and gives the seconds for which it was held.
DeselectWeaponWait(player) Puts the weapon away, and waits until that is done.
DestroyThing(thing) Removes a thing from the level.
DetachThing(thing) Frees a thing from what it is attached to.
EndCutscene() Gives the screen and the controls back after a cutscene.
FireProjectile(shooter, projectile, sound, animation, offset, aimError, scale, flags, aimFieldX, aimFieldZ) Launches a projectile from a thing, and gives it.
FirstThingInSector(sector) Gives the first of a sector's things, or -1.
FirstThingInView(viewer, degrees, distance, typeMask) Starts a search of the things that one can see, and gives the first or -1.
FreeColorEffect(effect) Ends what NewColorEffect began.
GetActorFlags(actor) Gives an actor's flags.
GetAdjoinFlags(surface) Gives the flags of the opening between two sectors.
GetAutoSwitch() Gives the player's setting for changing weapons on a pickup.
GetCurFrame(thing) Gives the frame of its path that a thing last reached.
GetCurItem(player) Gives the bin of the item in use.
GetCurrentCamera() Gives the number of the camera in use.
GetCurWeapon(player) Gives the bin of the weapon in hand.
GetDifficulty() Gives the level of difficulty, where 0 is the easiest.
GetGameTime() Gives the game's clock in milliseconds.
GetGoalFrame(thing) Gives the frame of its path that a thing is heading for.
GetGuidThing(guid) Gives the thing that has this network-wide number.
GetInv(player, bin) Gives the amount in an inventory bin.
GetInvMax(player, bin) Gives the most that an inventory bin holds.
GetKeyLen(keyframe) Gives an animation's length in seconds.
GetLevelTime() Gives the seconds since the level began.
GetLocalPlayerThing/jkGetLocalPlayer() Gives the player at this machine.
GetMeshByName(thing, name) Gives the number of a part of a thing's model.
GetNumSurfaceVertices(surface) Gives how many corners a surface has.
GetParam(index) Gives one of the four parameters of the latest message.
GetPhysicsFlags(thing) Gives a thing's physics flags.
GetPlayerScore(player) Gives a player's multiplayer score.
GetPlayerTeam(player) Gives the number of a player's team.
GetSectorCenter(sector) Gives the middle of a sector.
GetSectorFlags(sector) Gives a sector's flags.
GetSelfCog() Gives the calling cog.
GetSenderId() Gives the linkid of what sent the latest message, or the id of the timer.
GetSenderRef() Gives the thing, sector, surface or cog that sent the latest message.
GetSenderType() Gives the kind of object that sent the latest message.
GetSoundLen(sound) Gives a sound's length in seconds.
GetSourceRef() Gives what caused the latest message, such as the player who pressed the switch.
GetSourceType() Gives the kind of object that caused the latest message.
GetSurfaceAdjoin(surface) Gives the surface on the other side of an opening.
GetSurfaceCenter/SurfaceCenter(surface) Gives the middle of a surface.
GetSurfaceNormal(surface) Gives the direction in which a surface faces, with length 1.
GetSurfaceSector(surface) Gives the sector that a surface belongs to.
GetSurfaceVertexPos(surface, vertex) Gives a corner of a surface, counting from 0.
GetTeamScore(team) Gives a team's multiplayer score.
GetThingClassCog(thing) Gives the cog that a thing's template names.
GetThingFlags(thing) Gives a thing's flags.
GetThingHealth/GetHealth(thing) Gives an actor's health.
GetThingLVec(thing) Gives the direction in which a thing faces, with length 1.
GetThingLVecPYR(thing) Gives the way a thing faces, as pitch, yaw and roll in degrees.
GetThingModel(thing) Gives the model that a thing is drawn with.
GetThingParent(thing) Gives who is credited with what a thing does, such as a projectile's shooter.
GetThingPos(thing) Gives a thing's position.
GetThingSector(thing) Gives the sector that a thing is in.
GetThingTemplate(thing) Gives the template that a thing was made from.
GetThingType(thing) Gives the kind of a thing: actor, weapon, item, player and so on.
GetThingUserData(thing) Gives the number that SetThingUserData kept.
GetThingVel(thing) Gives a thing's velocity, in units a second.
GetWallCel/GetSurfaceCel(surface) Gives the picture of its material that a surface shows.
GetWeaponBin(weapon) Gives the inventory bin of a weapon number.
HasLOS(viewer, target) Gives 1 if nothing blocks the line between two things.
HealThing(thing, amount) Adds health, up to the actor's maximum.
IsInvActivated(player, bin) Gives 1 while an inventory item is switched on.
IsMulti() Gives 1 in a multiplayer game.
IsServer() Gives 1 on the machine that hosts the game.
IsThingMoving/IsMoving(thing) Gives 1 while a thing travels along its path.
jkClearFlags(thing, flags) Switches off lightsaber flags.
jkEndLevel(won) Ends the level.
jkGetSaberCam() Gives the player's setting for changing to the outside view with the lightsaber.
jkPlayPovKey(player, keyframe, priority, flags) Animates the first-person weapon, and gives the track.
jkPrintUniString(destination, stringId) Shows a line of the game's string table.
jkSetFlags(thing, flags) Switches on lightsaber flags.
jkSetPovModel(player, model) Sets the first-person weapon model.
jkSetWaggle(player, sway, speed) Sets how the first-person weapon sways when walking.
jkSetWeaponMesh(player, model) Sets the weapon model that others see.
jkStopPovKey(player, track, fadeSeconds) Ends an animation of the first-person weapon.
jkStringClear() Empties the text buffer.
jkStringConcatAsciiString(text) Adds text to the buffer.
jkStringConcatFlex(value) Adds a number with six decimals to the buffer.
jkStringConcatInt(value) Adds a whole number to the buffer.
jkStringConcatPlayerName(player) Adds a player's name to the buffer.
jkStringConcatSpace() Adds a space to the buffer.
jkStringConcatUniString(stringId) Adds a line of the game's string table to the buffer.
jkStringOutput(destination, player) Shows the buffer.
JumpToFrame(thing, frame, sector) Puts a thing on a frame of its path at once.
KillTimerEx(id) Cancels this cog's timers that have the id.
MakeMeStop() Halts the player, waiting until he stands still; gives -1 if he cannot stop here.
MaterialAnim(material, framesPerSecond, flags) Cycles a material's pictures wherever it is used.
MoveToFrame(thing, frame, speed) Moves a thing along its path to a frame, at tenths of a unit a second.
NewColorEffect(filterRed, filterGreen, filterBlue, tintRed, tintGreen, tintBlue, addRed, addGreen, addBlue, brightness) Colours the whole screen until FreeColorEffect, and gives the effect.
NextThingInSector(thing) Gives the thing after this one in its sector, or -1.
NextThingInView() Gives the next result of the search that FirstThingInView began, or -1.
PlayKey(thing, keyframe, priority, flags) Plays an animation, and gives its track.
PlayKey(thing, keyframe, priority, flags, wait) Plays an animation, waits for its end if asked, and gives its track.
PlayKeyEx(thing, keyframe, lowPriority, highPriority, flags, wait) Plays an animation, waits for its end if asked, and gives its track.
PlayMode(thing, submode) Plays one of the animations of a thing's puppet.
PlayMode(thing, submode, wait) Plays one of the animations of a thing's puppet, and waits for its end if asked.
PlaySoundGlobal(sound, volume, pan, flags) Plays a sound from no place for every player, and gives its channel. Volume is 0 to 1, and pan -1 to 1.
PlaySoundGlobal(sound, volume, pan, flags, wait) Plays a sound from no place, waits for its end if asked, and gives its channel.
PlaySoundLocal(sound, volume, pan, flags) Plays a sound from no place on this machine, and gives its channel. Volume is 0 to 1, and pan -1 to 1.
PlaySoundLocal(sound, volume, pan, flags, wait) Plays a sound from no place, waits for its end if asked, and gives its channel.
PlaySoundPos(sound, position, volume, nearDistance, farDistance, flags) Plays a sound at a point, and gives its channel. Volume is 0 to 1; distances are tenths of a unit, or -1 for the default.
PlaySoundThing(sound, thing, volume, nearDistance, farDistance, flags) Plays a sound at a thing, and gives its channel. Volume is 0 to 1; distances are tenths of a unit, or -1 for the default.
PlayVoice(speaker, sound, volume, wait) Speaks a line with its subtitle, waits for its end if asked, and gives its channel.
Print(text) Shows a line of text.
PrintFlex(value) Shows a number with six decimals.
PrintInt(value) Shows a whole number.
Rand() Gives a random number from 0 to 1.
RandBetween(lowest, highest) Gives a random whole number, both limits included.
RandVec() Gives a vector of three random numbers from 0 to 1.
ReleaseThing(thing) Undoes CaptureThing.
ResetCameraFOV(gradual, seconds) Restores the usual field of view.
RestoreExtCam() Puts the chase camera back in its usual place.
RestoreThingMesh(thing, swap) Undoes SetThingMesh.
ReturnEx(value) Sets what the sender of the latest message gets back. The handler runs on.
RotatePivot(thing, frame, seconds) Swings a thing round the pivot that a frame holds.
SelectWeapon(player, bin) Changes the weapon in hand.
SelectWeaponWait(player, bin) Changes the weapon in hand, and waits until that is done.
SendMessage(cog, message) Runs a cog's handler at once.
SendMessageEx(cog, message, param0, param1, param2, param3) Runs a cog's handler at once, and gives what it passed to ReturnEx.
SendTrigger(player, id, param0, param1, param2, param3) Sends trigger to every cog on a player's machine, or on all machines for -1.
SetActorFlags(actor, flags) Switches on actor flags.
SetAdjoinFlags(surface, flags) Switches on flags of the opening between two sectors.
SetArmedMode(actor, mode) Chooses the set of animations for the weapon that an actor holds.
SetCameraFocus(camera, thing) Ties a camera to a thing.
SetCameraFOV(degrees, gradual, seconds) Sets the field of view.
SetCameraInterpSpeed(camera, seconds) Sets how long a camera's glides take.
SetCameraLookInterp(camera, enabled) Makes a camera turn gradually to a new subject.
SetCameraPosInterp(camera, enabled) Makes a camera glide to a new place.
SetCameraPosition(camera, position) Moves a camera.
SetCameraSecondaryFocus(camera, subject) Points a camera at a thing.
SetCurInvWeapon(player, bin) Records which weapon the inventory shows as chosen.
SetCurrentCamera(camera) Changes the camera in use.
SetCurWeapon(player, bin) Records the weapon in hand, without running its cog.
SetExtCamOffset(offset) Moves the chase camera in relation to the player.
SetFaceGeoMode(surface, mode) Sets how a surface is drawn; 0 hides it and 4 textures it.
SetFaceLightMode(surface, mode) Sets how a surface is lit; 0 is full brightness and 3 is smooth shading.
SetFireWait(player, seconds) Sets the delay before a weapon fires again; -1 stops it.
SetGoalFlags(player, goal, flags) Shows a level goal or marks it done.
SetGravity(acceleration) Sets the level's gravity, in units a second squared.
SetInv(player, bin, amount) Sets the amount in an inventory bin.
SetInvActivated(player, bin, activated) Marks an inventory item as switched on or off.
SetInvAvailable(player, bin, available) Lets the player choose an inventory item, or stops that.
SetLifeLeft(thing, seconds) Removes a thing after a time.
SetMasterCog(cog) Names the cog that hears of players joining, leaving and dying.
SetMountWait(player, seconds) Sets the delay before the weapon can be changed again.
SetPhysicsFlags(thing, flags) Switches on physics flags.
SetPlayerScore(player, score) Sets a player's multiplayer score.
SetPlayerTeam(player, team) Puts a player in a team.
SetPovShake(offset, angles, offsetSpeed, angleSpeed) Jolts the first-person view, which then settles.
SetPulse(seconds) Sends this cog pulse at an interval; 0 stops it.
SetRespawnMask(player, mask) Limits the start points at which a player can appear.
SetSectorAdjoins/SectorAdjoins(sector, open) Shows or hides what lies beyond a sector's openings.
SetSectorFlags(sector, flags) Switches on sector flags.
SetSectorLight/SectorLight(sector, light, seconds) Fades a sector's extra light to a new level.
SetSectorThrust/SectorThrust(sector, direction, strength) Makes a sector push the things in it.
SetSectorTint(sector, colour) Tints the view from within a sector, by 0 to 1 in red, green and blue.
SetSurfaceFlags(surface, flags) Switches on surface flags.
SetTeamScore(team, score) Sets a team's multiplayer score.
SetThingAirDrag(thing, drag) Sets how quickly a thing slows down in the air.
SetThingAlpha(thing, opacity) Sets how solid a thing looks, from 0 to 1.
SetThingFlags(thing, flags) Switches on thing flags.
SetThingHealth/SetHealth(thing, health) Sets an actor's health.
SetThingLight/ThingLight(thing, light, seconds) Fades the light that a thing gives off.
SetThingLight/ThingLight(thing, colour, range, seconds) Fades the light that a thing gives off.
SetThingLook(thing, direction) Turns a thing to face along a vector.
SetThingLookPYR(thing, degrees) Turns a thing to a pitch, yaw and roll.
SetThingMass(thing, mass) Sets a thing's mass, which decides how far a force moves it.
SetThingMesh(thing, mesh, model, sourceMesh) Swaps a part of a thing's model for a part of another, and gives the swap.
SetThingModel(thing, model) Changes a thing's model, and gives the old one.
SetThingParent(thing, parentGuid) Sets who is credited with what a thing does.
SetThingPos(thing, position) Moves a thing at once, without changing its sector.
SetThingPulse(thing, seconds) Sends pulse to a thing's own cogs at an interval; 0 stops it.
SetThingRotVel(thing, degreesPerSecond) Sets how fast a thing spins in pitch, yaw and roll.
SetThingTimer(thing, seconds) Sends timer to a thing's own cogs once; 0 cancels it.
SetThingUserData(thing, value) Keeps a number on a thing.
SetThingVel(thing, velocity) Sets a thing's velocity, in units a second.
SetTimer(seconds) Sends this cog timer once, replacing the one that is pending; 0 cancels it.
SetTimerEx(seconds, id, param0, param1) Queues a timer message that carries an id and two parameters.
SetWallCel/SetSurfaceCel(surface, cel) Shows another picture of a surface's material, and gives the old one.
SkipToFrame(thing, frame, speed) Moves a thing straight to a frame, past those between.
Sleep(seconds) Makes the handler wait. Other messages still arrive.
SlideWall/SlideSurface(surface, direction, speed) Scrolls a surface's texture, and gives the animation.
StartCutscene(mode) Hides the interface for a cutscene.
StopKey(thing, track, fadeSeconds) Ends an animation.
StopSound(channel, fadeSeconds) Ends a sound.
StopThing(thing) Halts a thing's movement.
SyncSurface(surface) Sends a surface's state to the other machines of a network game.
SyncThingPos(thing) Sends a thing's position to the other machines of a network game.
TakeItem(item, player) Finishes a pickup: the item goes, or hides until it respawns.
TeleportThing(thing, marker) Puts a thing where another stands, facing the same way.
ThingFadeAnim(thing, from, to, seconds, loop) Changes a thing's opacity over time.
VectorAdd(first, second) Gives the sum of two vectors.
VectorCross(first, second) Gives the cross product.
VectorDist(first, second) Gives the distance between two points.
VectorDot(first, second) Gives the dot product.
VectorLen(vector) Gives a vector's length.
VectorNorm(vector) Gives the same direction with length 1; zero stays zero.
VectorScale(vector, factor) Multiplies a vector by a number.
VectorSet(x, y, z) Makes a vector.
VectorSub(first, second) Gives the first vector less the second.
VectorX(vector) Gives the first component.
VectorY(vector) Gives the second component.
VectorZ(vector) Gives the third component.
WaitForAnimStop(animation) Waits until an animation of a surface, a material or a light has ended.
WaitForSound(channel) Waits until a sound has ended.
WaitForStop(thing) Waits until a thing has finished moving along its path.
WaitMode(thing, submode) Waits until one of the animations of a thing's puppet has ended.
`;
