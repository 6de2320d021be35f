/** For a `DocTable`: drawing, components, settings and the engine's other objects. */
export const SERVICE_DOCS = `
[Canvas]
DrawActor Draws an actor over the scene, as for a first-person weapon.
DrawRotatedTile Draws part of a texture at the pen, turned by a rotator.
DrawText Writes text at the pen, in the present font and colour, wrapping at the clipping edge.
DrawTextClipped Writes text at the pen, cut off at the clipping edge.
DrawTextJustified Writes text within a box in pixels: 0 at its left, 1 in its middle or 2 at its right.
DrawTile Draws part of a texture at the pen. The size is in pixels, and the part in the texture's own.
DrawTileClipped Draws part of a texture at the pen, cut off at the clipping edge.
DrawTileStretched Fills so many pixels with a texture, stretching its middle and keeping its corners.
GetCameraLocation Reads where the scene is viewed from, and in which direction.
Project/WorldToScreen Gives the pixel at which a point of the world appears.
Reset Puts the pen, the font, the colour and the clipping back to their defaults.
SetDrawColor Sets the pen's red, green, blue and opacity, each from 0 to 255.
SetPos Moves the pen, in pixels from the canvas's origin at the top left.
StrLen Measures a text in pixels, as DrawText would wrap it.
TextSize Measures a text in pixels, on one line.
[Canvas HUD]
Draw2DLine Draws a line between two pixels.
Draw3DLine Draws a line between two points of the world.
[Interaction]
ConsoleCommand Runs a console command.
Initialize Sets up an interaction that has just been added.
WorldToScreen Gives the pixel at which a point of the world appears.
[ScriptedTexture]
SetSize Sets the texture's width and height, in pixels.
[Material Surface]
MaterialUSize/GetSurfaceWidth Gives the width in pixels.
MaterialVSize/GetSurfaceHeight Gives the height in pixels.
[MaterialInstance MaterialInstanceConstant MaterialInstanceTimeVarying]
SetParent Chooses the material that this one varies.
SetScalarParameterValue Sets a named number of the material.
SetScalarStartTime Starts the curve of a named number after so many seconds.
SetTextureParameterValue Sets a named texture of the material.
SetVectorParameterValue Sets a named colour of the material.
[PrimitiveComponent]
AddImpulse Gives the rigid body a push, at a point or at its middle.
GetPosition Gives where the component is in the world.
InitRBPhys Makes the component's rigid body.
SetAbsolute Chooses which of position, rotation and scale are the world's own, and not relative to the actor.
SetActorCollision Sets whether the component touches actors, and whether it blocks them.
SetBlockRigidBody Sets whether the component blocks rigid bodies.
SetDepthPriorityGroup Chooses whether the component is drawn with the world or in front of it.
SetHidden Hides or shows the component.
SetLightEnvironment Chooses the object that works out the component's lighting.
SetOwnerNoSee Sets whether the component is hidden from its owner's view.
SetRBCollidesWithChannel Sets whether the rigid body collides with those of one channel.
SetRotation Turns the component in relation to its actor, by 65536 units to a full turn.
SetScale Sets the component's size, where 1 is as made.
SetScale3D Stretches the component along each axis, where 1 is as made.
SetShadowParent Makes the component cast one shadow together with another.
SetTranslation Places the component in relation to its actor, in units.
WakeRigidBody Sets a rigid body that has come to rest simulating again.
[MeshComponent]
GetMaterial Gives the material of one part of the mesh, counting from 0.
GetNumElements Gives how many materials the mesh has.
SetMaterial Changes the material of one part of the mesh, counting from 0.
[StaticMeshComponent]
SetStaticMesh Changes the mesh.
[SkeletalMeshComponent]
AttachComponent Fixes another component to a bone.
AttachComponentToSocket Fixes another component to a named socket.
DetachComponent Takes a component off the skeleton.
FindAnimNode Gives the node of the animation tree that has a name, or None.
FindSkelControl Gives the bone controller that has a name, or None.
GetBoneLocation Gives where a bone is, by default in the world.
GetSocketWorldLocationAndRotation Reads where a socket is in the world, and tells whether there is one.
MatchRefBone Gives the number of a bone, or -1.
PlayAnim Plays an animation, stretched to so many seconds if they are given.
SetSkeletalMesh Changes the mesh.
StopAnim Ends the animation that PlayAnim began.
[ParticleSystemComponent Emitter]
ActivateSystem Starts giving off particles.
DeactivateSystem Stops new particles. Those in the air live on.
SetActive Starts or stops giving off particles.
SetColorParameter Sets a named colour of the effect.
SetFloatParameter Sets a named number of the effect.
SetTemplate Chooses the effect.
SetVectorParameter Sets a named vector of the effect.
[AudioComponent]
FadeIn Starts the sound, rising to a volume over so many seconds.
FadeOut Lowers the sound to a volume over so many seconds, and then stops it.
IsPlaying Tells whether the sound is playing.
Play Starts the sound.
SetFloatParameter Sets a named number of the sound cue.
Stop Ends the sound.
[LightComponent LightEnvironmentComponent ExponentialHeightFogComponent HeightFogComponent]
IsEnabled Tells whether the component is switched on.
SetEnabled Switches the component on or off.
[AnimNodeSequence]
SetAnim Chooses the node's animation.
SetPosition Jumps to so many seconds into the animation.
[AnimNodeBlend AnimNodeAdditiveBlending]
SetBlendTarget Shifts the second child's share to a weight from 0 to 1, over so many seconds.
[AnimNodeBlendList]
SetActiveChild Blends to one child, counting from 0, over so many seconds.
[SkelControlBase]
SetSkelControlActive Blends the bone controller in or out.
SetSkelControlStrength Shifts the bone controller's strength to a value from 0 to 1, over so many seconds.
[PhysicsAssetInstance]
SetAllBodiesFixed Makes every body follow the animation, or else fall limp.
[SequenceObject Sequence SequenceOp SequenceEvent]
CheckActivate Fires a Kismet event if its conditions hold, and tells whether they did.
FindSeqObjectsByClass Collects the Kismet objects of a class.
LinkedVariables Goes through the Kismet variables that are wired to this node, for foreach.
ScriptLog Writes a line to Kismet's log.
[PlayInfo]
AddSetting Offers a config variable in the game's menus and its web administration.
Clear Forgets all the settings.
FindIndex Gives the number of a setting, or -1.
Init Gathers the settings of some classes.
PopClass Ends the settings of the class that was added last.
SaveSettings Writes the settings to their ini files.
Sort Puts the settings in order.
StoreSetting Changes a setting, by its number.
[Settings OnlinePlayerStorage]
GetProfileSettingValueInt Reads a whole number from the player's profile, and tells whether it was there.
SetProfileSettingValueInt Puts a whole number in the player's profile.
SetStringSettingValue Chooses one of a setting's listed values, by its number.
[CacheManager]
GetGameTypeList Collects the records of the installed game types.
[FileLog FileWriter]
Logf Writes a line to the open file.
[Engine]
GetCurrentWorldInfo Gives the WorldInfo of the level that is being played.
GetEngine Gives the one engine object.
GetSmallFont Gives the engine's small font.
IsSplitScreen Tells whether several players share the screen.
[GameViewportClient]
GetMousePosition Gives the pixel that the mouse is on.
GetViewportSize Reads the size of the game's window, in pixels.
[GameViewportClient UIScreenObject UIDataStore_StringAliasMap]
GetPlayerOwner Gives the local player that has an index.
[Input]
GetBind Gives the command that a key is bound to.
[UIRoot UIInteraction]
GetCurrentUIController Gives the object that runs the menus.
GetDataStoreClient Gives the object that keeps the menus' data stores.
GetPlayerControllerId Gives the number of the gamepad that a local player uses.
GetPlayerIndex Gives the index of the local player who uses a gamepad.
GetSceneClient Gives the object that opens and closes menu scenes.
[DataStoreClient]
FindDataStore Looks a data store up by name; None if it is not registered.
[UIDataStoreSubscriber]
RefreshSubscriberValue Makes the widget read its value from its data store again.
SetDataStoreBinding Ties the widget to a field of a data store.
[OnlineSubsystem]
UniqueNetIdToString Gives a player's online id as text.
[FacebookIntegration]
Disconnect Signs the player out.
[HttpBaseInterface HttpRequestInterface HttpResponseInterface]
GetContentAsString Gives the body of the response as text.
GetResponseCode Gives the response's status, such as 200.
GetURLParameter Gives the value of one parameter of the URL.
ProcessRequest Sends the request, and returns at once. A delegate hears of the response.
SetContent Sets the body of the request, as bytes.
SetURL Sets where the request goes.
SetVerb Sets the request's method, such as GET.
[JsonObject]
GetObject Gives the object under a key, or None.
GetStringValue Gives the text under a key, or "".
`;
