/** For a `DocTable`. Sixteen units are a foot. Of a command that several classes have, the commonest is first. */
export const COMMAND_DOCS = `
[ScriptThread Listener]
abs Gives a number without its sign.
angles_toforward Gives the direction that a pitch, yaw and roll in degrees face, with length 1.
angles_toleft Gives the direction to the left of a pitch, yaw and roll in degrees, with length 1.
angles_toup Gives the direction above a pitch, yaw and roll in degrees, with length 1.
cuecamera Shows the view from a camera, changing over in so many seconds.
cueplayer Gives the view back to the player.
dprintln Writes a line to the console, if the console variable developer is set.
drawhud Shows the players' status display, or hides it for 0.
end Ends the thread. What follows it is the thread's result.
error Raises a script error with a message.
exec Runs another file as a new thread, up to its first wait, and then goes on.
fadein Clears the screen from a colour over so many seconds. Red, green, blue and opacity are 0 to 1.
fadeout Covers the screen with a colour over so many seconds. Red, green, blue and opacity are 0 to 1.
flag_wait Waits until a named flag is set.
float Converts a value to a number with a fraction.
forcemusic Changes the mood of the music, whatever the action would have chosen.
freezeplayer Takes the controls from the players, until releaseplayer.
getboundkey1 Gives the name of the first key that is bound to a console command, or "".
getcvar Gives a console variable as text, or "".
goto Goes on from a label, in the same thread.
hidemenu Closes a menu for all players.
huddraw_align Chooses the edges of the screen from which a display element is placed: left, center or right, and top, center or bottom.
huddraw_alpha Sets a display element's opacity, from 0 to 1.
huddraw_color Sets a display element's red, green and blue, each from 0 to 1.
huddraw_font Chooses a display element's font.
huddraw_rect Places a display element's top left corner and sizes it, in pixels.
huddraw_shader Makes a display element show a picture.
huddraw_string Makes a display element show text.
huddraw_virtualsize Sets whether a display element's pixels are those of a 640 by 480 screen, scaled to fit.
int Converts a value to a whole number, dropping any fraction.
iprintln Shows all players a line, translated to their language.
iprintln_noloc Shows all players a line as it is written.
iprintlnbold Shows all players a prominent line, translated to their language.
iprintlnbold_noloc Shows all players a prominent line as it is written.
isalive Gives 1 for an entity that is still there and has health above 0.
loc_convert_string Gives a text in the game's language.
missionfailed Ends the mission as lost.
pause Makes the thread wait until something else resumes it.
print Writes to the console, with no new line.
println Writes a line to the console.
radiusdamage Hurts all within so many units of a point, less with distance unless the damage is constant.
randomfloat Gives a random number from 0 to the limit.
randomint Gives a random whole number from 0 to one less than the limit.
releaseplayer Undoes freezeplayer.
set_objective_pos Points the compass at a place.
setcvar Sets a console variable.
showmenu Opens a menu for all players.
spawn Makes an entity of a class or from a model, sets each key to the value after it, and gives the entity.
string Converts a value to text.
thread Runs a label as a new thread, up to its first wait, and then goes on. The receiver becomes its self.
vector_add Gives the sum of two vectors.
vector_dot Gives the dot product.
vector_length Gives a vector's length.
vector_normalize Gives the same direction with length 1.
vector_scale Multiplies a vector by a number.
vector_subtract Gives the first vector less the second.
vector_toangles Gives the pitch and yaw, in degrees, of a direction.
vector_within Gives 1 if two points are no more than so many units apart.
waitexec Runs another file as a new thread, waits for its end, and gives its result.
waitframe Makes the thread wait for one frame, which is usually 0.05 seconds.
waitthread Runs a label as a new thread, waits for its end, and gives its result.
waittill Waits until the receiver gives a signal, such as trigger or death.
[ScriptThread]
wait Makes the thread wait for so many seconds.
[Listener Entity Actor PathNode]
delete/remove Takes the object out of the game, once the running script lets the frame go on.
[ScriptThread ScriptMaster]
alias Gives a sound file a name that scripts play it by, with options for its volume, pitch and reach.
aliascache Gives a sound file a name that scripts play it by, and loads it now.
cache Loads a model or a sound now, so that using it later causes no stutter.
[ScriptThread Entity]
sighttrace Gives 1 if nothing blocks the line between two points.
trace Gives the point at which a line first hits something, or else its end.
trigger Sets off an entity, or all that have a target name.
[SimpleEntity]
angles Turns the entity at once to a pitch, yaw and roll in degrees.
origin Moves the entity at once to a point.
target Names the entities that this one sets off or leads to.
targetname Sets the name by which scripts find the entity, as $name.
[Entity]
attach Fixes the entity to a tag of another's model.
bind Makes the entity move and turn with another, from where it is now.
cansee Gives 1 if another entity is in plain view, within a field in degrees and a distance in units.
canseenoents Gives 1 if another entity is in view as for cansee, where only the map itself can hide it.
connect_paths Lets actors walk through the entity's space again.
damage Hurts the entity, saying who did it, with what, where and how.
detach Undoes attach.
disconnect_paths Keeps actors from planning paths through the entity's space.
droptofloor Lowers the entity on to what is beneath it, by up to so many units.
fadein Raises the entity's opacity over so many seconds.
fadeout Lowers the entity's opacity over so many seconds, and removes it if that reaches 0.
forceactivate Keeps the entity active even when no player could see it.
gettagangles Gives the way a tag of the model faces, as pitch, yaw and roll in degrees.
gettagposition Gives where a tag of the model is in the world.
glue Keeps the entity at another's position, and facing as it does unless told otherwise.
heal Adds a part of the full health, from 0 to 1, up to the full amount.
health Sets both the entity's health and its full health.
hide Makes the entity invisible. It still blocks.
immune Makes the entity proof against kinds of damage, such as bullet or explosion.
istouching Gives 1 if the bounding boxes of two entities overlap.
light Makes the entity give off light. Red, green and blue are 0 to 1, and the radius is in units.
loopsound Plays a sound at the entity over and over, until stoploopsound.
model Changes the entity's model.
nodamage Makes the entity proof against all damage.
notsolid Lets things pass through the entity.
playsound Plays a sound at the entity by its alias, and returns at once.
rendereffects Switches ways of drawing the entity on with +name and off with -name, as in -shadow.
scale Sets the size of the entity's model, where 1 is as made.
setsize Sets the corners of the entity's bounding box, in units from its origin.
show Undoes hide.
solid Makes the entity block things.
stoploopsound Ends what loopsound began.
stopsound Ends a sound that the entity is playing.
takedamage Lets the entity be hurt.
unbind Undoes bind.
unglue Undoes glue.
volumedamage Hurts everything within the entity's bounds.
[ScriptSlave]
flypath Starts the entity flying along a chain of nodes, at a speed in units a second.
followpath Makes the next move follow a spline path.
move Starts the moves and turns that have been ordered, and returns at once.
movedown Orders a move of so many units down. Nothing happens until move or waitmove.
moveeast Orders a move of so many units along +x. Nothing happens until move or waitmove.
movenorth Orders a move of so many units along +y. Nothing happens until move or waitmove.
movesouth Orders a move of so many units along -y. Nothing happens until move or waitmove.
moveto Orders a move to a point, or to where an entity is. Nothing happens until move or waitmove.
moveup Orders a move of so many units up. Nothing happens until move or waitmove.
movewest Orders a move of so many units along -x. Nothing happens until move or waitmove.
physics_off Stops the entity from falling and bouncing.
physics_on Lets the entity fall and bounce.
rotatex Sets the entity's pitch spinning, in degrees a second.
rotatexdownto Orders a turn that lowers the pitch to so many degrees.
rotatey Sets the entity's yaw spinning, in degrees a second.
rotateydown Orders a turn that takes so many degrees from the yaw.
rotateyup Orders a turn that adds so many degrees to the yaw.
rotatez Sets the entity's roll spinning, in degrees a second.
rotatezdown Orders a turn that takes so many degrees from the roll.
speed Sets the speed of later moves in units a second, in place of their time.
stop Halts the entity where it is.
time Sets the seconds that later moves take, in place of their speed.
waitmove Starts the moves and turns that have been ordered, and waits until they are done.
[Actor AISpawnPoint]
accuracy Sets how often the actor's shots are on target, in per cent.
ai_off Stops the actor from thinking for itself.
ai_on Lets the actor think for itself again.
aimat Points the actor's weapon at an entity or a point.
alarmthread Names the label that runs when the actor raises the alarm.
anim Plays an animation, and returns at once. The signal animdone follows.
anim_noclip Plays an animation during which the actor passes through walls.
anim_scripted Plays an animation that the actor's own thinking does not cut short.
attackplayer Makes the player the actor's enemy at once.
bedead Kills the actor without a dying animation.
defaultnonvislevel Sets how faint, from 0 to 1, an enemy must be to count as unseen, unless nonvislevel has been set.
favoriteenemy Names the enemy that the actor prefers to all others.
fixedleash Keeps the middle of the actor's leash where it is, or for 0 lets it shift.
fov Sets the actor's field of view, from 0 to 360 degrees.
gun Chooses the actor's weapon by name.
hearing Sets how far the actor hears, in units.
holster Makes the actor put its weapon away; 1 means the one in its other hand.
interrupt_point Marks a moment at which the actor's animation may be changed.
leash Sets how many units the actor may stray from its home.
lookat Turns the actor's head to an entity or a point; NULL ends that.
maxdist Sets the distance in units beyond which the actor closes on its enemy.
mindist Sets the distance in units within which the actor backs away from its enemy.
moveto Sends the actor to a place with a chosen animation. The signal movedone follows.
noticescale Scales the time that the actor takes to notice an enemy, in per cent.
physics_off Stops the actor from falling and colliding.
physics_on Lets the actor fall and collide again.
resetleash Makes the place where the actor stands its home.
runto Makes the actor run to an entity or a point, and returns at once. The signal movedone follows.
say Plays a line of speech with its facial animation, and returns at once. The signal saydone follows.
setactionanim Chooses the aiming animation of the upper body, and the pitches in degrees that it covers.
setaimtarget Chooses what the actor's weapon aims at, and perhaps makes that its enemy.
setanim Plays an animation in one of the actor's slots, with a weight from 0 to 1.
setmotionanim Chooses the animation that carries the actor along. It is meant for animation scripts.
setupperanim Chooses the animation of the upper body. It is meant for animation scripts.
sight Sets how far the actor sees, in units.
suppresschance Sets how often the actor fires at where a hidden enemy was, in per cent.
tether Makes the actor's home follow an entity.
turnspeed Sets how fast the actor turns, in degrees a second.
turnto Keeps the actor turned to an entity or a point; NULL ends that.
turret Gives the actor a mounted gun to man.
type_attack Chooses how the actor fights, such as cover, turret or alarm.
type_disguise Chooses how the actor treats a player in disguise, such as salute, sentry or officer.
type_grenade Chooses how the actor reacts to a grenade.
type_idle Chooses what the actor does when at peace, such as idle, patrol or runner.
unholster Makes the actor draw its weapon; 1 means the one in its other hand.
upperanim Plays an animation on the upper body alone.
walkto Makes the actor walk to an entity or a point, and returns at once. The signal movedone follows.
[Animate ScriptModel]
anim Plays an animation of the model, and returns at once.
[ScriptModel Vehicle]
moveanim Plays an animation, and moves the entity as the animation does.
[Sentient AISpawnPoint]
ammo Gives so many rounds of a kind of ammunition.
dontdropweapons Keeps the weapons from being left behind at death.
fire Fires the weapon in one hand.
item Gives an item by its model.
takeall Takes away every weapon and item.
threatbias Makes enemies more eager to choose this target, or less for a negative number. They pass over one set to ignoreme.
useweaponclass Draws the weapon of a class, such as rifle or pistol.
weapon Gives a weapon by its model.
weaponcommand Sends a command to the weapon in one hand.
[Player]
addkills Adds to the player's count of kills.
fov Sets the player's field of view, in degrees.
holster Makes the player put the weapon away, or draw it again.
iprint Shows this player a line.
physics_off Holds the player still, free of gravity.
physics_on Lets the player move again.
stopwatch Shows the player a countdown of so many seconds; 0 removes it.
stufftext Runs a console command on the player's machine.
[Trigger]
nottriggerable Makes the trigger ignore what would set it off.
setthread Names the label that runs each time the trigger goes off.
triggerable Undoes nottriggerable.
wait Sets the seconds that must pass before the trigger can go off again. It holds no thread up.
[Door]
close Starts closing the door.
lock Locks the door.
open Starts opening the door, away from an entity.
time Sets the seconds that opening or closing takes.
unlock Unlocks the door.
wait Sets the seconds for which the door stays open. It holds no thread up.
[Door Item ScriptSlave TriggerUse TurretGun Vehicle]
douse Acts as if an entity had pressed the use key on this one.
[Vehicle VehicleTurretGun]
lock Keeps players from getting in or manning it.
removeondeath Sets whether it vanishes when it is destroyed; 0 leaves the wreck.
setcollisionentity Names a brush entity that serves as its solid shape.
unlock Undoes lock.
[Vehicle]
attachdriverslot Seats an entity as the driver.
detachturretslot Takes the gun or gunner off a mount, counting from 0.
drive Starts the vehicle along a path, at a speed in units a second, and returns at once. The signal drive follows.
fullstop Halts the vehicle on the spot.
modifydrive Changes the speed of the drive that is under way, in units a second.
queryturretslotentity Gives what is on a mount, counting from 0.
stop Makes the vehicle brake.
vehicleanim Plays an animation on top of the vehicle's own, with a weight from 0 to 1.
[TurretGun]
aibulletspread Sets how widely the shots scatter, across and up, when an actor fires the gun.
burstfiresettings Sets the least and most seconds of a burst, and then of the pause between bursts.
maxyawoffset Sets how many degrees the gun can swing to either side.
pitchcaps Sets how many degrees the gun can tilt: up as x, which is negative, and down as y.
setaimtarget Makes the gun follow an entity.
setplayerusable Sets whether a player can man the gun.
startfiring Makes the gun fire until stopfiring.
stopfiring Makes the gun hold its fire.
turnspeed Sets how fast the gun swings, in degrees a second.
viewjitter Sets how hard each shot shakes the gunner's view.
[Weapon ProjectileGenerator_Gun ScriptSimpleStrafingGunfire]
bulletdamage Sets the damage of each bullet.
firedelay Sets the seconds between shots.
tracerfrequency Makes one bullet in so many leave a visible streak.
[Camera]
cut Jumps to the camera's new settings, without a glide.
fov Zooms the camera until it takes in so many degrees, over so many seconds.
lookat Turns the camera to an entity.
[World]
farplane Sets the distance in units at which the fog hides everything; 0 is no fog.
farplane_color Sets the fog's red, green and blue, each from 0 to 1.
[Level]
ignoreclock Sets whether the round goes on after its time limit.
[PlayerStart]
disablespawn Keeps players from appearing at this start point.
enablespawn Lets players appear at this start point.
[Objective TOWObjective]
setcurrent Makes this the objective that the compass points at.
takeover Hands the objective to a team: 0 is the Axis and 1 the Allies.
turnoff Hides the objective.
turnon Shows the objective.
[ProjectileGenerator]
turnoff Stops the rounds of firing.
turnon Starts the rounds of firing.
`;
