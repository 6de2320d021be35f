/** For a `DocTable`: actors and the game's rules. The events that the engine sends follow the functions of each class. */
export const ACTOR_DOCS = `
[Actor]
AllActors Goes through every actor of a class, for foreach; with a tag, only those that have it.
AttachComponent Adds a component to the actor, so that it is drawn and collides.
AttachToBone Fixes another actor to a bone of this one's skeleton.
AutonomousPhysics Runs the actor's physics for so many seconds, now.
BasedActors Goes through the actors that stand on this one or are fixed to it, for foreach.
BP2Vect Gives the place in the world of a position that is kept relative to a base.
CollidingActors Goes through the colliding actors within so many units, for foreach.
ConsoleCommand Runs a console command, and gives what it printed.
CreateAudioComponent Makes a component that plays a sound at the actor, and gives it.
Destroy Takes the actor out of the level, calling Destroyed first. It gives false for one that cannot be removed.
DetachComponent Takes a component off the actor.
DrawDebugBox Draws the outline of a box in the world. Colours are 0 to 255.
DrawDebugLine Draws a line in the world. Colours are 0 to 255.
DrawDebugSphere Draws the outline of a sphere in the world. Colours are 0 to 255.
DynamicActors Goes through the actors of a class that are not bStatic, for foreach.
FastTrace Tells whether the line between two points is clear of the level's own geometry. The end comes first.
FinishAnim Waits until the animation has ended. Only state code can call it.
FinishInterpolation Waits until the actor has reached the end of its move. Only state code can call it.
GetALocalPlayerController Gives the controller of a player at this machine, or None.
GetAnimGroup Gives the group that an animation belongs to.
GetAnimParams Reads a channel's animation, its rate, and how far it has got, from 0 to 1.
GetBoneCoords Gives the position and axes of a bone, in the world.
GetBoundingCylinder Reads the radius and half the height of the actor's bounds, in units.
GetDestination Gives the point that a controller should head for, to reach this actor.
GetGravityZ Gives the gravity where the actor is, in units a second squared. Down is negative.
GetNextInt Gives one of the classes that the int files list under a base class, counting from 0, or "".
GetNextIntDesc Reads one of the classes that the int files list under a base class, and its description.
GetTargetLocation Gives the point on the actor that others should aim at.
GetTimerCount Gives the seconds that a timer has run, or -1 if there is no such timer.
GetTimerRate Gives the seconds that a timer was set for.
GetUrlOption Gives the value of an option in the URL that the level was started with.
HasAnim Tells whether the actor's mesh has an animation.
IsAnimating Tells whether an animation is playing.
IsTimerActive Tells whether the timer of a function is running.
ClearTimer Cancels the timer of a function, by default Timer.
KRBVecToVector Converts a vector of the Karma physics engine to an ordinary one.
LinkMesh Changes the actor's mesh.
LocalPlayerControllers Goes through the controllers of the players at this machine, for foreach.
LoopAnim Plays an animation over and over. Rate 1 is as made, and the tween is in seconds.
MakeNoise Lets the AI hear the actor; 1 is about as loud as a gunshot. It plays no sound.
Move Shifts the actor by so many units, stopping at what blocks it.
MoveSmooth Shifts the actor by so many units, sliding along what blocks it.
PlayAnim Plays an animation once, and returns at once. Rate 1 is as made, and the tween is in seconds.
PlayerCanSeeMe Tells whether the actor is in plain view of some player.
PlayOwnedSound Plays a sound at the actor, but does not send it to the owner's machine, which plays its own.
PlaySound Plays a sound at the actor. Before UE3, a slot holds one sound at a time, and the radius is in units.
RadiusActors Goes through the actors of a class within so many units, for foreach.
SetBase Makes the actor move with another; None frees it.
SetBoneRotation Turns a bone away from its animation, by 65536 units to a full turn.
SetCollision Sets whether the actor touches others, and whether it blocks them.
SetCollisionSize Sets the radius and half the height of the actor's cylinder, in units.
SetDrawScale Sets the size at which the actor is drawn, where 1 is as made.
SetDrawScale3D Stretches the actor along each axis, where 1 is as made.
SetDrawType Chooses whether the actor is drawn as a sprite, a mesh or otherwise.
SetForcedInitialReplicatedProperty Makes the server send a variable to new clients even if it has its default value.
SetHardAttach Sets whether the actor follows its base rigidly.
SetHidden Hides or shows the actor.
SetLocation Moves the actor at once to a point, and tells whether there was room.
SetOwner Changes the actor's owner.
SetPhysics Chooses how the actor moves: walking, falling, flying and so on.
SetRelativeLocation Places the actor in relation to its base, in units.
SetRelativeRotation Turns the actor in relation to its base, by 65536 units to a full turn.
SetRotation Turns the actor at once to a pitch, yaw and roll, of 65536 units to a full turn.
SetStaticMesh Changes the actor's static mesh.
SetTickGroup Chooses whether the actor's Tick comes before, during or after the physics.
SetTimer Calls Timer after so many seconds, once or repeatedly; 0 cancels. UE3 has a timer for each function named.
Sleep Waits for so many seconds. Only state code can call it, and events still arrive.
Spawn Makes an actor, by default where this one is, and runs its begin-play events. It gives None if there is no room.
TouchingActors Goes through the actors that touch this one, for foreach.
Trace Gives the first actor on a line, or None, and sets where it was hit. The end comes before the start.
TraceActors Goes through every actor on a line, for foreach. The end comes before the start.
TraceComponent Tells whether a line hits one component, and sets where.
TweenAnim Blends into the first frame of an animation over so many seconds.
VisibleActors Goes through the actors within so many units that are in the line of sight, for foreach.
VisibleCollidingActors Goes through the colliding actors within so many units that are in the line of sight, for foreach.
AnimEnd Is called when an animation has ended.
BeginPlay Is called on a new actor, between PreBeginPlay and PostBeginPlay.
Bump Is called when the actor runs into one that blocks it, or is run into.
Destroyed Is called just before the actor leaves the level.
HitWall Is called when the moving actor meets a wall.
Landed Is called when the falling actor meets a floor.
PostBeginPlay Is called on a new actor before it enters its first state. Most setting up belongs here.
PreBeginPlay Is called on a new actor, before mutators have had their say on it.
Reset Puts the actor back as it was at the start, for a new round.
TakeDamage Hurts the actor, saying who did it, where, with what push and of what kind.
TakeRadiusDamage Hurts the actor by a blast, less with distance from it.
Tick Is called on each frame, with the seconds since the last.
Timer Is called when the time given to SetTimer has passed.
Touch Is called when another actor begins to overlap this one.
Trigger Is called when something fires the event that is this actor's Tag.
TriggerEvent Calls Trigger on every actor whose Tag is the event.
UnTouch Is called when another actor stops overlapping this one.
UnTrigger Is called when what fired this actor's Tag lets go.
[Actor Pawn Controller]
GetTeamNum Gives the number of the actor's team, or 255 if it has none.
[Actor WorldInfo]
GetMapName Gives the name of a map: in UE3 the present one, and before that one of those installed.
[Actor PlayerPawn]
UpdateURL Sets an option in the player's URL, and perhaps saves it as the default.
[Pawn Controller]
actorReachable Tells whether the pawn can go straight to an actor, with no path.
CanSee Tells whether another is in the pawn's line of sight and field of view.
FindPathTo Gives the next node on the way to a point, or None.
FindPathToward Gives the next node on the way to an actor, or None.
FindRandomDest Gives a random node that the pawn can reach.
FinishRotation Waits until the pawn faces where it should. Only state code can call it.
GetPawnViewLocation Gives where the pawn's eyes are.
GetVehicleBase Gives the vehicle that the pawn is riding on, or None.
GetViewRotation Gives the way the pawn looks, of 65536 units to a full turn.
InLatentExecution Tells whether the state code is held up in the latent function that has a number.
IsAliveAndWell Tells whether the pawn has health, and is neither hidden nor being removed.
IsHumanControlled Tells whether a player controls the pawn.
IsLocallyControlled Tells whether the pawn's controller is at this machine.
IsLocalPlayerController Tells whether this is the controller of a player at this machine.
IsPlayerPawn Tells whether the pawn is that of a player or a bot.
LineOfSightTo Tells whether nothing hides another actor, whichever way the pawn faces.
MoveTo Sends the pawn straight to a point, and waits until it arrives or gives up. Only state code can call it.
MoveToDirectNonPathPos Sends the pawn to a point off its path, and waits until it arrives. Only state code can call it.
MoveToward Sends the pawn straight to an actor, and waits until it arrives or gives up. Only state code can call it.
PickTarget Gives the enemy that is nearest to a line of aim, or None.
PickWallAdjust Looks for a way round or over the wall that the pawn has hit, and tells whether there is one.
pointReachable Tells whether the pawn can go straight to a point, with no path.
ReachedDestination Tells whether the pawn is close enough to an actor to have arrived.
SetAnchor Names the node from which the pawn's paths start.
StrafeFacing Sends the pawn to a point while it faces an actor, and waits until it arrives. Only state code can call it.
StrafeTo Sends the pawn to a point while it faces another, and waits until it arrives. Only state code can call it.
TurnTo Turns the pawn to a point, and waits until it faces that. Only state code can call it.
TurnToward Turns the pawn to an actor, and waits until it faces that. Only state code can call it.
WaitForLanding Waits until the falling pawn has landed. Only state code can call it.
[PlayerPawn PlayerController]
ClientMessage Shows the player a line.
ClientTravel Takes the player to another map or server.
GetDefaultURL Gives the saved value of one of the player's options, such as Name.
GetEntryLevel Gives the LevelInfo of the level that stays loaded behind the menus.
GetPlayerIDHash Gives a text that identifies the player's copy of the game.
GetPlayerNetworkAddress Gives the address and port that the player is connected from.
GetURLProtocol Gives the scheme that the game's URLs begin with.
GetViewTarget Gives the actor that the player's camera follows.
Pause Pauses the game, or lets it go on.
SetViewTarget Makes the player's camera follow an actor.
[PlayerController GameEngine]
GetOnlineSubsystem Gives the object that talks to the platform's online service.
[LevelInfo WorldInfo]
AllControllers Goes through the controllers of a class, for foreach.
AllNavigationPoints Goes through the path nodes of a class, for foreach.
AllPawns Goes through the pawns of a class, for foreach; with a radius in units, only those near a point.
GetGameSequence Gives the root of the level's Kismet.
GetMapInfo Gives the object that holds the map's own settings.
GetWorldInfo Gives the WorldInfo of the level that is being played.
IsConsoleBuild Tells whether the game is running on a console.
IsDemoBuild Tells whether this is the game's demo.
IsInSeamlessTravel Tells whether the game is changing maps with its players still connected.
[GameInfo]
GetMapList Makes the map list of a class, and gives it.
LoadDataObject Gives an object from a package of saved data, or None.
SavePackage Writes a package of saved data to disk.
[GameReplicationInfo]
OnSameTeam Tells whether two actors are on one team.
[InventoryManager]
InventoryActors Goes through the carried items of a class, for foreach.
[Volume]
Encompasses Tells whether an actor is inside the volume.
[Weapon]
GetPhysicalFireStartLoc Gives the point from which the weapon's projectiles start.
[Projectile]
Init Sends a new projectile off in a direction, at its own speed.
[Emitter]
Kill Stops new particles, and removes the emitter when the last has gone.
[EmitterPool]
SpawnEmitter Plays a particle effect at a point, and gives its component.
[Camera]
PlayCameraAnim Plays a shake or another animation on the camera, and gives it.
[ReachSpec]
CostFor Gives what this step of a path costs a pawn, in units of distance.
[NavigationHandle Pawn]
AddPathConstraint Adds a rule that the next search for a path must keep to.
`;
