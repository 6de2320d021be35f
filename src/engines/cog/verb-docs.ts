/** `Name(parameters) sentence`. Aliases are joined by `/`. A verb whose parameters differ by game has a line for each. */
const DOCS = `
AddThingVel(thing, velocity) Adds to a thing's velocity.
AIFlee(actor, threat) Makes an actor run from another thing.
AISetClass(actor, aiClass) Gives an actor another set of instincts.
AISetCutsceneMode(actor) Suspends an actor's instincts so that a script can direct it.
AISetFireTarget(actor, target) Tells an actor what to shoot at.
AISetLookPos(actor, position) Turns an actor towards a point.
AISetLookThing(actor, target) Turns an actor towards a thing.
AISetMode(actor, mode) Switches on bits of an actor's AI mode.
AISetMovePos(actor, position) Sends an actor to a point.
AISetMoveSpeed(actor, speed) Sets how fast an actor walks, as a multiple of its usual speed.
AISetMoveThing(actor, goal) Sends an actor to a thing.
AISetMoveThing(actor, goal, wait) Sends an actor to a thing, and waits for its arrival if asked.
AIWaitForStop(actor) Waits until an actor has stopped walking and turning.
AnimateSpriteSize(sprite, from, to, seconds) Changes a sprite's width, height and opacity over time.
ApplyForce(thing, force) Pushes a thing; the heavier it is, the less it moves.
AttachThingToThing(thing, parent) Makes a thing move with another.
AttachThingToThingEx(thing, parent, attachFlags) Makes a thing move with another, in the way the flags say.
AutoSelectWeapon(player, mode) Asks the weapon cogs which is the best weapon, and gives its bin.
BitClear(flags, mask) Gives the flags without the mask's bits.
BitSet(flags, mask) Gives the flags with the mask's bits.
BitTest(flags, mask) Gives the bits that flags and mask share.
CaptureThing(thing) Sends a thing's messages to the calling cog as well.
ChangeInv(player, bin, change) Adds to an inventory bin within its limits, and gives the new amount.
ChangeSoundPitch(channel, pitch, seconds) Slides a playing sound to another pitch.
ChangeSoundVol(channel, volume, seconds) Slides a playing sound to another volume.
ClearActorFlags(actor, flags) Switches off actor flags.
ClearAdjoinFlags(surface, flags) Switches off flags of the opening between two sectors.
ClearPhysicsFlags(thing, flags) Switches off physics flags.
ClearSurfaceFlags(surface, flags) Switches off surface flags.
ClearThingFlags(thing, flags) Switches off thing flags.
CopyOrientAndPos(source, destination) Puts one thing where another is, facing the same way.
CopyPlayerHolsters(source, destination) Gives a stand-in actor the weapons that the player wears.
CreateThing/CreateThingNr(template, marker) Makes a thing where another stands, and gives it.
CreateThingAtPos/CreateThingAtPosNr(template, sector, position, angles) Makes a thing at a point, and gives it.
DamageThing(victim, amount, damageType, attacker) Hurts a thing, and gives the damage that its cogs let through.
DeselectWeaponWait(player) Puts the weapon away, and waits until that is done.
DestroyThing(thing) Removes a thing from the level.
DetachThing(thing) Frees a thing from what it is attached to.
EndCutscene() Gives the screen and the controls back after a cutscene.
FireProjectile(shooter, projectile, sound, animation, offset, aimError, scale, flags, aimFieldX, aimFieldZ) Launches a projectile from a thing, and gives it.
FirstThingInSector(sector) Gives the first of a sector's things, or -1.
FirstThingInView(viewer, fieldOfView, distance, typeMask) Starts a search of the things that one can see, and gives the first or -1.
GetAutoSwitch() Gives the player's setting for changing weapons on a pickup.
GetCurFrame(thing) Gives the frame of its path that a thing last reached.
GetCurItem(player) Gives the bin of the item in use.
GetCurrentCamera() Gives the number of the camera in use.
GetCurWeapon(player) Gives the bin of the weapon in hand.
GetGuidThing(guid) Gives the thing that has this network-wide number.
GetInv(player, bin) Gives the amount in an inventory bin.
GetInvMax(player, bin) Gives the most that an inventory bin holds.
GetKeyLen(keyframe) Gives an animation's length in seconds.
GetLevelTime() Gives the seconds since the level began.
GetLocalPlayerThing/jkGetLocalPlayer() Gives the player at this machine.
GetMeshByName(thing, name) Gives the number of a part of a thing's model.
GetParam(index) Gives one of the four parameters of the latest message.
GetPhysicsFlags(thing) Gives a thing's physics flags.
GetPlayerScore(player) Gives a player's multiplayer score.
GetPlayerTeam(player) Gives the number of a player's team.
GetSelfCog() Gives the calling cog.
GetSenderId() Gives the linkid of what sent the latest message, or the id of the timer.
GetSenderRef() Gives the thing, sector, surface or cog that sent the latest message.
GetSourceRef() Gives what caused the latest message, such as the player who pressed the switch.
GetSurfaceAdjoin(surface) Gives the surface on the other side of an opening.
GetSurfaceCenter/SurfaceCenter(surface) Gives the middle of a surface.
GetTeamScore(team) Gives a team's multiplayer score.
GetThingClassCog(thing) Gives the cog that a thing's template names.
GetThingFlags(thing) Gives a thing's flags.
GetThingHealth/GetHealth(thing) Gives an actor's health.
GetThingLVec(thing) Gives the direction in which a thing faces, with length 1.
GetThingModel(thing) Gives the model that a thing is drawn with.
GetThingPos(thing) Gives a thing's position.
GetThingSector(thing) Gives the sector that a thing is in.
GetThingType(thing) Gives the kind of a thing: actor, weapon, item, player and so on.
GetThingVel(thing) Gives a thing's velocity.
GetWallCel/GetSurfaceCel(surface) Gives the picture of its material that a surface shows.
GetWeaponBin(weapon) Gives the inventory bin of a weapon number.
HasLOS(viewer, target) Gives 1 if nothing blocks the line between two things.
HealThing(thing, amount) Adds health, up to the actor's maximum.
IsMulti() Gives 1 in a multiplayer game.
IsServer() Gives 1 on the machine that hosts the game.
IsThingMoving/IsMoving(thing) Gives 1 while a thing travels along its path.
jkPlayPovKey(player, keyframe, priority, flags) Animates the first-person weapon, and gives the track.
jkPrintUniString(destination, stringId) Shows a line of the game's string table.
jkSetPovModel(player, model) Sets the first-person weapon model.
jkSetWaggle(player, sway, speed) Sets how the first-person weapon sways when walking.
jkSetWeaponMesh(player, model) Sets the weapon model that others see.
jkStringClear() Empties the text buffer.
jkStringConcatAsciiString(text) Adds text to the buffer.
jkStringConcatFlex(value) Adds a number with six decimals to the buffer.
jkStringConcatInt(value) Adds a whole number to the buffer.
jkStringConcatUniString(stringId) Adds a line of the game's string table to the buffer.
jkStringOutput(destination, player) Shows the buffer.
JumpToFrame(thing, frame, sector) Puts a thing on a frame of its path at once.
KillTimerEx(id) Cancels this cog's timers that have the id.
MakeMeStop() Halts the player, waiting until he stands still; gives -1 if he cannot stop here.
MaterialAnim(material, framesPerSecond, flags) Cycles a material's pictures wherever it is used.
MoveToFrame(thing, frame, speed) Moves a thing along its path to a frame, at tenths of a unit a second.
NextThingInSector(thing) Gives the thing after this one in its sector, or -1.
NextThingInView() Gives the next result of the search that FirstThingInView began, or -1.
PlayKey(thing, keyframe, priority, flags) Plays an animation, and gives its track.
PlayKey(thing, keyframe, priority, flags, wait) Plays an animation, waits for its end if asked, and gives its track.
PlayMode(thing, submode) Plays one of the animations of a thing's puppet.
PlayMode(thing, submode, wait) Plays one of the animations of a thing's puppet, and waits for its end if asked.
PlaySoundGlobal(sound, volume, pan, flags) Plays a sound from no place for every player, and gives its channel.
PlaySoundGlobal(sound, volume, pan, flags, wait) Plays a sound from no place, waits for its end if asked, and gives its channel.
PlaySoundLocal(sound, volume, pan, flags) Plays a sound from no place on this machine, and gives its channel.
PlaySoundLocal(sound, volume, pan, flags, wait) Plays a sound from no place, waits for its end if asked, and gives its channel.
PlaySoundPos(sound, position, volume, nearDistance, farDistance, flags) Plays a sound at a point, and gives its channel.
PlaySoundThing(sound, thing, volume, nearDistance, farDistance, flags) Plays a sound at a thing, and gives its channel.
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
SendMessage(cog, message) Runs a cog's handler at once.
SendMessageEx(cog, message, param0, param1, param2, param3) Runs a cog's handler at once, and gives what it passed to ReturnEx.
SendTrigger(player, id, param0, param1, param2, param3) Sends trigger to every cog on a player's machine, or on all machines for -1.
SetActorFlags(actor, flags) Switches on actor flags.
SetAdjoinFlags(surface, flags) Switches on flags of the opening between two sectors.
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
SetFireWait(player, seconds) Sets the delay before a weapon fires again; -1 stops it.
SetGoalFlags(player, goal, flags) Shows a level goal or marks it done.
SetInv(player, bin, amount) Sets the amount in an inventory bin.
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
SetSectorLight/SectorLight(sector, light, seconds) Fades a sector's extra light to a new level.
SetSectorThrust/SectorThrust(sector, direction, strength) Makes a sector push the things in it.
SetSurfaceFlags(surface, flags) Switches on surface flags.
SetTeamScore(team, score) Sets a team's multiplayer score.
SetThingAlpha(thing, opacity) Sets how solid a thing looks, from 0 to 1.
SetThingFlags(thing, flags) Switches on thing flags.
SetThingHealth/SetHealth(thing, health) Sets an actor's health.
SetThingLight/ThingLight(thing, light, seconds) Fades the light that a thing gives off.
SetThingLight/ThingLight(thing, colour, range, seconds) Fades the light that a thing gives off.
SetThingLook(thing, direction) Turns a thing to face along a vector.
SetThingMesh(thing, mesh, model, sourceMesh) Swaps a part of a thing's model for a part of another, and gives the swap.
SetThingModel(thing, model) Changes a thing's model, and gives the old one.
SetThingParent(thing, parentGuid) Sets who is credited with what a thing does.
SetThingPos(thing, position) Moves a thing at once, without changing its sector.
SetThingRotVel(thing, degreesPerSecond) Sets how fast a thing spins in pitch, yaw and roll.
SetThingUserData(thing, value) Keeps a number on a thing.
SetThingVel(thing, velocity) Sets a thing's velocity.
SetTimer(seconds) Sends this cog timer once, replacing the one that is pending; 0 cancels it.
SetTimerEx(seconds, id, param0, param1) Queues a timer message that carries an id and two parameters.
SetWallCel/SetSurfaceCel(surface, cel) Shows another picture of a surface's material, and gives the old one.
SkipToFrame(thing, frame, speed) Moves a thing straight to a frame, past those between.
Sleep(seconds) Suspends the handler. Other messages still arrive.
SlideWall/SlideSurface(surface, direction, speed) Scrolls a surface's texture, and gives the animation.
StartCutscene(mode) Hides the interface for a cutscene.
StopKey(thing, track, fadeSeconds) Ends an animation.
StopSound(channel, fadeSeconds) Ends a sound.
StopThing(thing) Halts a thing's movement.
TeleportThing(thing, marker) Puts a thing where another stands, facing the same way.
ThingFadeAnim(thing, from, to, seconds, loop) Changes a thing's opacity over time.
VectorAdd(a, b) Gives the sum of two vectors.
VectorDist(a, b) Gives the distance between two points.
VectorDot(a, b) Gives the dot product.
VectorNorm(vector) Gives the same direction with length 1; zero stays zero.
VectorScale(vector, factor) Multiplies a vector by a number.
VectorSet(x, y, z) Makes a vector.
VectorSub(a, b) Gives the first vector less the second.
VectorX(vector) Gives the first component.
VectorY(vector) Gives the second component.
VectorZ(vector) Gives the third component.
WaitForSound(channel) Waits until a sound has ended.
WaitForStop(thing) Waits until a thing has finished moving along its path.
`;

export interface VerbDoc {
  readonly parameters: readonly string[];
  readonly sentence: string;
}

const docs = new Map(
  [...DOCS.matchAll(/^([\w/]+)\((.*?)\) (.+)$/gm)].flatMap(([, names = "", list, sentence = ""]) => {
    const parameters = list ? list.split(", ") : [];
    return names.split("/").map((name) => [`${name}/${parameters.length}`, { parameters, sentence }] as const);
  }),
);

export function verbDoc(name: string, parameterCount: number): VerbDoc | undefined {
  return docs.get(`${name}/${parameterCount}`);
}
