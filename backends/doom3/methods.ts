import { GAME_FACTS, type Game } from "../../src/engines/doom3/games.js";
import { POINT_DAMAGE } from "../../src/port/from/doom3/meanings.js";
import { RecipeTable } from "../../src/port/recipes/table.js";

/** Stands in a template for the full name of a function that does nothing, which the printer supplies. */
export const WAKE_UP = "%WAKE_UP%";

const MONSTERS = '~ "only a monster or a character answers this"';
const MOVERS = '~ "the entity must be a func_mover"';
const PLAYER_ONLY = "the other entity is taken to be the player";

const LANGUAGE = `
int_remainder(a: int, b: int): int where b != 0 = modulo(a, b);
int_remainder(a: int, b: int): int = b == 0 ? 0 : modulo(a, b);
modulo(a: int, b: int): int => reads "{a} % {b}";
float_remainder(a: float, b: float): float = a - b * int(a / b);
vector_cross(a: vector, b: vector): vector => reads "sys.CrossProduct( {a}, {b} )";

// A wait of under a millisecond would never end.
wait(seconds) where seconds >= 0.002 => waits "sys.wait( {seconds} )";
wait(seconds) where seconds < 0.002 = waitFrame();
wait(seconds) = waitSeconds(seconds);
waitSeconds(seconds: float) { if (seconds < 0.002) waitFrame(); else sleep(seconds); }
sleep(seconds: float) => waits "sys.wait( {seconds} )";
waitFrame() => waits "sys.waitFrame()";
join(number) => waits "sys.waitForThread( {number} )";
stopThread(number) => "sys.terminate( {number} )";
time() => "sys.getTime()";
random() => "sys.random( 1 )";
print(text) => "sys.println( {text} )";
write(text) => "sys.print( {text} )";

// The engine's root is a little off, and one of Newton's steps puts that right.
sqrt(value) = squareRoot(value);
squareRoot(value: float): float { if (value <= 0) return 0; let root = roughRoot(value); return (root + value / root) * 0.5; }
roughRoot(value: float): float => reads "sys.sqrt( {value} )";
sin(degrees) => "sys.sin( {degrees} )";
cos(degrees) => "sys.cos( {degrees} )";
atan2(y, x) { let turn = anglesAlong(vec(x, y, 0)); if (turn.y > 180) return turn.y - 360; return turn.y; }
anglesAlong(way: vector): vector => reads "sys.VecToAngles( {way} )";
abs(value) = absolute(value);
absolute(value: float): float { if (value < 0) return -value; return value; }
min(a, b) { if (a < b) return a; return b; }
max(a, b) { if (a > b) return a; return b; }
length(v) = vectorLength(v);
vectorLength(v: vector): float { return sqrt(dot(v, v)); }
normalize(v) => "sys.vecNormalize( {v} )";
textLength(text) => "sys.strLength( {text} )";
substring(text, start, count) => "sys.strMid( {text}, {start}, {count} )";
textNumber(text) => "sys.strToFloat( {text} )";

world(): entity => reads "$world";
levelFloat(name: text, otherwise: float): float { if (key(world(), name) == "") return otherwise; return numberKey(world(), name); }
levelVector(name: text, otherwise: vector): vector { if (key(world(), name) == "") return otherwise; return vectorKey(world(), name); }
levelString(name: text, otherwise: text): text { if (key(world(), name) == "") return otherwise; return key(world(), name); }
vectorKey(e: entity, name: text): vector => reads "{e}.getVectorKey( {name} )";
`;

// An event that is given a null entity ends its thread, so each rule that passes one tests it first.
const ENTITIES = `
findEntity(name) => "sys.getEntity( {name} )";
player() => "$player1";
nameOf(e) => "{e}.getName()";
exists(e) => "!( !{e} )";
isPlayer(e) = key(e, "spawnclass") == "idPlayer";
isCharacter(e) = isPlayer(e) || key(e, "spawnclass") == "idAI";
key(e, name) => "{e}.getKey( {name} )";
numberKey(e, name) => "{e}.getFloatKey( {name} )";
setKey(e, name, value) => "{e}.setKey( {name}, {value} )";
setNumberKey(e, name, value) => "{e}.setKey( {name}, {value} )";
spawnText(name: text, value: text) => "sys.setSpawnArg( {name}, {value} )";
spawnPlace(place: vector) => 'sys.setSpawnArg( "origin", {place} )';
spawnClass(template: text): entity => "sys.spawn( {template} )";
spawn(template, place, turn) = spawnEntity(template, place, turn);
spawnEntity(template: text, place: vector, turn: vector): entity {
  spawnPlace(place);
  spawnText("rotation", axisText(forwardOf(turn)) + " " + axisText(-rightOf(turn)) + " " + axisText(upOf(turn)));
  return spawnClass(template);
}
axisText(axis: vector): text { return numberText(axis.x) + " " + numberText(axis.y) + " " + numberText(axis.z); }
numberText(value: float): text => reads '"" + {value}';
spawnAt(template, marker) { if (!exists(marker)) return none; return spawn(template, position(marker), angles(marker)); }
spawnMarker(place) { spawnPlace(place); return spawnClass("target_null"); }
remove(e) => "{e}.remove()";
// If it is removed early, the variable comes to hold whichever entity takes its number, and that one must stay.
removeAfter(e, seconds) = thread removeLater(e, seconds);
removeLater(e: entity, seconds: float) {
  if (seconds <= 0) return;
  let due = numberText(time() + seconds);
  setKey(e, "remove_at", due);
  wait(seconds);
  if (key(e, "remove_at") == due) remove(e);
}
owner(e) ~ "it knows only the owners that a ported script has set" = findEntity(key(e, "owner_name"));
setOwner(e, other) ~ "the two pass through each other, and nobody is credited" = giveOwner(e, other);
giveOwner(e: entity, other: entity) {
  setKey(e, "owner_name", nameOf(other));
  if (exists(other)) passThrough(e, other);
}
passThrough(e: entity, other: entity) => "{e}.setOwner( {other} )";
trigger(e, activator) ~ "the player is the activator" = triggerEntity(e);
triggerEntity(e: entity) { if (exists(e)) activate(e); }
activate(e: entity) => "sys.trigger( {e} )";

position(e) => "{e}.getWorldOrigin()";
setPosition(e, place) => "{e}.setWorldOrigin( {place} )";
angles(e) = anglesOf(e);
anglesOf(e: entity): vector { if (e == player()) return viewAngles(e); return bodyAngles(e); }
viewAngles(e: entity): vector => reads "{e}.getViewAngles()";
bodyAngles(e: entity): vector => reads "{e}.getAngles()";
setAngles(e, turn) ~ "it does not turn the player's view" => "{e}.setAngles( {turn} )";
forwardOf(turn: vector): vector => reads "sys.angToForward( {turn} )";
rightOf(turn: vector): vector => reads "sys.angToRight( {turn} )";
upOf(turn: vector): vector => reads "sys.angToUp( {turn} )";
forward(e) = forwardOf(angles(e));
right(e) = rightOf(angles(e));
face(e, way) = setAngles(e, anglesAlong(way));
teleport(e, marker) { if (!exists(marker)) return; setPosition(e, position(marker)); setAngles(e, angles(marker)); }
velocity(e) => "{e}.getLinearVelocity()";
setVelocity(e, rate) => "{e}.setLinearVelocity( {rate} )";
setSpin(e, rate) ${MOVERS} => "{e}.rotate( {rate} )";
stop(e) = halt(e);
halt(e: entity) { endMove(e); endTurn(e); setVelocity(e, vec(0, 0, 0)); }
endMove(e: entity) => "{e}.stopMoving()";
endTurn(e: entity) => "{e}.stopRotating()";
attach(e, parent) ~ "it is removed when its parent is" { if (exists(parent) && e != parent) bindTo(e, parent); }
bindTo(e: entity, parent: entity) => "{e}.bind( {parent} )";
detach(e) => "{e}.unbind()";
isInside(e, zone) ~ "it asks whether their bounding boxes meet" => "{e}.touches( {zone} )";

// A mover stops the game if its time or speed is not above zero.
setMoveTime(e, seconds) where seconds > 0 = moveTime(e, seconds);
setMoveTime(e, seconds) = moveTime(e, max(seconds, 0.001));
moveTime(e: entity, seconds: float) => "{e}.time( {seconds} )";
setMoveSpeed(e, rate) where rate > 0 = moveSpeed(e, rate);
setMoveSpeed(e, rate) { if (rate > 0) moveSpeed(e, rate); }
moveSpeed(e: entity, rate: float) => "{e}.speed( {rate} )";
setMoveAcceleration(e, seconds) where seconds >= 0 => "{e}.accelTime( {seconds} )";
setMoveAcceleration(e, seconds) = easeIn(e, max(seconds, 0));
easeIn(e: entity, seconds: float) => "{e}.accelTime( {seconds} )";
setMoveDeceleration(e, seconds) where seconds >= 0 => "{e}.decelTime( {seconds} )";
setMoveDeceleration(e, seconds) = easeOut(e, max(seconds, 0));
easeOut(e: entity, seconds: float) => "{e}.decelTime( {seconds} )";
moveTo(e, place) => "{e}.moveToPos( {place} )";
rotateTo(e, turn) => "{e}.rotateTo( {turn} )";
rotateBy(e, turn) => "{e}.rotateOnce( {turn} )";
isMoving(e) = isTravelling(e) || isTurning(e);
isTravelling(e: entity): bool => reads "{e}.isMoving()";
isTurning(e: entity): bool => reads "{e}.isRotating()";
// The engine wakes one thread, for the latest command alone.
waitForMove(e) { if (exists(e)) waitForLatest(e); while (isTravelling(e)) waitFrame(); }
waitForLatest(e: entity) => waits "sys.waitFor( {e} )";
setOpen(e, open) = open ? openDoor(e) : closeDoor(e);
setPortalOpen(e, open) ~ "the entity must be a mover or a door that touches a visportal" = open ? openView(e) : closeView(e);
openView(e: entity) => "{e}.openPortal()";
closeView(e: entity) => "{e}.closePortal()";

setVisible(e, visible) ~ "a hidden entity does not block either" = visible ? reveal(e) : conceal(e);
reveal(e: entity) => "{e}.show()";
conceal(e: entity) => "{e}.hide()";
isVisible(e) = !isConcealed(e);
isConcealed(e: entity): bool => reads "{e}.isHidden()";
setSolid(e, solid) ~ "only a monster answers this, and a moveable when it stops blocking; hide anything else" = solid ? harden(e) : soften(e);
harden(e: entity) => "{e}.becomeSolid()";
soften(e: entity) => "{e}.becomeNonSolid()";
setEnabled(e, enabled) ~ "only a trigger or a door answers this" = enabled ? switchOn(e) : switchOff(e);
switchOn(e: entity) => "{e}.enable()";
switchOff(e: entity) => "{e}.disable()";

trace(start, end, ignored) = traceLine(start, end, ignored);
traceLine(from: vector, to: vector, ignored: entity): float { if (!exists(ignored)) ignored = world(); return shoot(from, to, ignored); }
shoot(from: vector, to: vector, ignored: entity): float => "sys.tracePoint( {from}, {to}, MASK_SHOT_BOUNDINGBOX, {ignored} )";
traceEntity() => "sys.getTraceEntity()";
tracePosition() => "sys.getTraceEndPos()";
traceNormal() => "sys.getTraceNormal()";
`;

const CHARACTERS = `
monsterHealth(e: entity): float => reads "{e}.getHealth()";
setHealth(e, amount) ${MONSTERS} => "{e}.setHealth( {amount} )";
damage(e, amount, attacker) ~ "it is a blast of one inch, which needs the definition ${POINT_DAMAGE}" {
  if (exists(e)) blast(position(e), attacker, amount);
}
blast(place: vector, attacker: entity, amount: float)
  => 'sys.radiusDamage( {place}, $null_entity, {attacker}, $null_entity, "${POINT_DAMAGE}", {amount} )';
kill(e) = damage(e, 10000, none);
selectWeapon(e, weapon) => "{e}.selectWeapon( {weapon} )";
currentWeapon(e) => "{e}.getCurrentWeapon()";
`;

/** What rests on Doom 3's own monsters and definitions, which the other games have changed. */
const DOOM = `
health(e) ~ "only a monster's health can be read; a living player has 100" = healthOf(e);
healthOf(e: entity): float { if (e != player()) return monsterHealth(e); if (isFalling(e)) return 0; return 100; }
isFalling(e: entity): bool => reads '{e}.inAnimState( ANIMCHANNEL_LEGS, "Legs_Death" )';
setVulnerable(e, vulnerable) ${MONSTERS} = vulnerable ? expose(e) : shield(e);
expose(e: entity) => "{e}.allowDamage()";
shield(e: entity) => "{e}.ignoreDamage()";
// Only a monster or a weapon can launch a projectile.
fire(shooter, template) ~ "a hidden monster_turret launches it, and is credited with it" = fireProjectile(shooter, template);
fireProjectile(shooter: entity, template: text): entity {
  if (!exists(shooter)) return none;
  spawnPlace(position(shooter));
  spawnText("hide", "1");
  spawnText("def_projectile", template);
  let gunner = spawnClass("monster_turret");
  let shot = launch(gunner, position(shooter), angles(shooter));
  setOwner(shot, shooter);
  remove(gunner);
  return shot;
}
launch(gunner: entity, place: vector, turn: vector): entity => "{gunner}.launchMissile( {place}, {turn} )";
walkTo(e, marker) ${MONSTERS} { if (exists(marker)) walk(e, marker); }
walk(e: entity, marker: entity) => "{e}.moveToEntity( {marker} )";
lookAt(e, target) ~ "only a monster or a character answers this, and it looks for a minute" => "{e}.lookAt( {target}, 60 )";
setEnemy(e, enemy) => "{e}.setEnemy( {enemy} )";
playAnimation(e, animation) ${MONSTERS} => "{e}.playAnim( ANIMCHANNEL_TORSO, {animation} )";
loopAnimation(e, animation) ${MONSTERS} => "{e}.playCycle( ANIMCHANNEL_TORSO, {animation} )";
stopAnimation(e) ${MONSTERS} => "{e}.stopAnim( ANIMCHANNEL_TORSO, 0 )";
isAnimating(e) ${MONSTERS} = isCharacter(e) && !hasPlayed(e);
// Without a frame's wait, a loop round this would stop the game when there is no such animation.
waitForAnimation(e) ${MONSTERS} { waitFrame(); while (isAnimating(e)) waitFrame(); }
hasPlayed(e: entity): bool => reads "{e}.animDone( ANIMCHANNEL_TORSO, 0 )";
showText(text) ~ "it is shown as a tip" { spawnText("text_tip", text); spawnPlace(position(player())); activate(spawnClass("target_tip")); }
`;

const DOORS_AND_NETWORK = `
openDoor(e: entity) => "{e}.open()";
closeDoor(e: entity) => "{e}.close()";
isOpen(e) => "{e}.isOpen()";
setLocked(e, locked) => "{e}.lock( {locked} )";
isMultiplayer() => "sys.isMultiplayer()";
isServer() = !isRemote();
isRemote(): bool => reads "sys.isClient()";
`;

/** It has doors of its own, and no network game. */
const DARK_MOD = `
openDoor(e: entity) => "{e}.Open()";
closeDoor(e: entity) => "{e}.Close()";
isOpen(e) => "{e}.IsOpen()";
setLocked(e, locked) = locked ? lockDoor(e) : unlockDoor(e);
lockDoor(e: entity) => "{e}.Lock()";
unlockDoor(e: entity) => "{e}.Unlock()";
isMultiplayer() = false;
isServer() = true;
`;

// A sound that may be stopped or awaited gets a speaker of its own, whose number is its channel.
const SOUNDS = `
playSoundOn(sound, e) = playOnSpeaker(sound, position(e), e);
playSoundAt(sound, place) = playOnSpeaker(sound, place, none);
loopSoundOn(sound, e) = loopOnSpeaker(sound, position(e), e);
loopSoundAt(sound, place) = loopOnSpeaker(sound, place, none);
startSoundOn(sound: text, e: entity) where sound != "" = startShader(e, sound);
startSoundOn(sound: text, e: entity) { if (sound != "") startShader(e, sound); }
startShader(e: entity, sound: text): float => "{e}.startSoundShader( {sound}, SND_CHANNEL_ANY )";
lastChannel(): int = int(numberKey(world(), "last_speaker"));
speakerOf(channel: int): entity = findEntity("speaker_no" + channel);
newSpeaker(place: vector, source: entity): entity {
  setNumberKey(world(), "last_speaker", lastChannel() + 1);
  spawnText("name", "speaker_no" + lastChannel());
  spawnText("owner_name", nameOf(source));
  spawnPlace(place);
  let speaker = spawnClass("speaker");
  if (exists(source)) bindTo(speaker, source);
  return speaker;
}
playOnSpeaker(sound: text, place: vector, source: entity): int {
  if (sound == "") return -1;
  let speaker = newSpeaker(place, source);
  removeAfter(speaker, startShader(speaker, sound) + 0.02);
  return lastChannel();
}
loopOnSpeaker(sound: text, place: vector, source: entity): int {
  if (sound == "") return -1;
  spawnText("s_shader", sound);
  spawnText("s_looping", "1");
  spawnText("s_waitfortrigger", "1");
  turnOn(newSpeaker(place, source));
  return lastChannel();
}
turnOn(speaker: entity) => "{speaker}.On()";
stopSound(channel) = remove(speakerOf(channel));
stopSoundsOn(e) {
  if (!exists(e)) return;
  silence(e);
  for (let channel = lastChannel(); channel > 0; channel = channel - 1) if (owner(speakerOf(channel)) == e) stopSound(channel);
}
silence(e: entity) => "{e}.stopSound( SND_CHANNEL_ANY, false )";
waitForSound(channel) { let speaker = speakerOf(channel); while (exists(speaker) && key(speaker, "s_looping") != "1") waitFrame(); }
playMusic(sound) => "sys.music( {sound} )";
preload(name) ~ "it loads only sounds" => "sys.cacheSoundShader( {name} )";
`;

const LOOKS = `
light(e) ~ "the entity must be a light; this is its red" => "{e}.getLightParm( 0 )";
setLight(e, level) ~ "the entity must be a light, and it turns white" = lightParms(e, level, level, level);
lightParms(e: entity, red: float, green: float, blue: float) => "{e}.setLightParms( {red}, {green}, {blue}, 1 )";
setColor(e, color) = tint(e, color.x, color.y, color.z);
tint(e: entity, red: float, green: float, blue: float) => "{e}.setColor( {red}, {green}, {blue} )";
setOpacity(e, opacity) ~ "its material must take its alpha from parm3" => "{e}.setShaderParm( SHADERPARM_ALPHA, {opacity} )";
materialFrame(e) => "{e}.getShaderParm( SHADERPARM_MODE )";
setMaterialFrame(e, frame) ~ "its material must choose its picture by parm7" => "{e}.setShaderParm( SHADERPARM_MODE, {frame} )";
setMaterialParameter(e, index, value) => "{e}.setShaderParm( {index}, {value} )";
setModel(e, model) => "{e}.setModel( {model} )";
setMaterial(e, material) ~ "the name must be that of a skin" => "{e}.setSkin( {material} )";
setCamera(e) ~ "the entity must be a func_cameraview or the player" = viewFrom(e);
// An entity of any other class would stop the game.
viewFrom(e: entity) {
  let kind = key(e, "spawnclass");
  if (e == player()) resetCamera();
  else if (exists(e) && (kind == "" || substring(kind, 0, 8) == "idCamera")) useCamera(e);
}
useCamera(e: entity) => "sys.setCamera( {e} )";
resetCamera() => "sys.firstPerson()";
fadeScreen(opacity, seconds) => "sys.fadeTo( '0 0 0', {opacity}, {seconds} )";
setting(name) => "sys.getcvar( {name} )";
setSetting(name, value) => "sys.setcvar( {name}, {value} )";
setFieldOfView(degrees) ~ "it changes the player's own setting, g_fov" => 'sys.setcvar( "g_fov", {degrees} )';
setCutscene(playing) ~ "it changes the player's own setting, g_showHud" = showHud(!playing);
showHud(shown: bool) => 'sys.setcvar( "g_showHud", {shown} )';
gravity() = textNumber(setting("g_gravity"));
setGravity(pull) => 'sys.setcvar( "g_gravity", {pull} )';
`;

// A signal drops the stack of the thread that listens, so a thread of its own listens, and the watcher waits for its end.
const EVENTS = `
var lastDamage: float;
onTrigger(): int => reads "SIG_TRIGGER";
onTouch(): int => reads "SIG_TOUCH";
onBlocked(): int => reads "SIG_BLOCKED";
onRemoved(): int => reads "SIG_REMOVED";
subscribe(signal: int, e: entity) => 'sys.onSignal( {signal}, {e}, "${WAKE_UP}" )';
sleepForEver() => waits "sys.pause()";
listenFor(signal: int, e: entity) { if (exists(e)) subscribe(signal, e); sleepForEver(); }
waitForSignal(signal: int, e: entity) { join(thread listenFor(signal, e)); }
waitForTouch(e: entity) { while (isInside(player(), e)) waitFrame(); waitForSignal(onTouch(), e); }
waitUntilInside(zone: entity) { while (!isInside(player(), zone)) waitForSignal(onTouch(), zone); }
waitUntilOutside(zone: entity) { while (isInside(player(), zone)) waitFrame(); }

await_trigger(e: entity): entity ~ "${PLAYER_ONLY}" = waitForSignal(onTrigger(), e), player();
await_use(e: entity): entity ~ "the game has no use key, so a GUI or a trigger must activate the entity" = waitForSignal(onTrigger(), e), player();
await_touch(e: entity): entity ~ "${PLAYER_ONLY}" = waitForTouch(e), player();
await_cross(e: entity): entity ~ "the entity must be a trigger_multiple, and ${PLAYER_ONLY}" = waitForTouch(e), player();
await_enter(e: entity): entity ~ "the entity must be a trigger_multiple, and only the player is noticed" = waitUntilOutside(e), waitUntilInside(e), player();
await_exit(e: entity): entity ~ "the entity must be a trigger_multiple, and only the player is noticed" = waitUntilInside(e), waitUntilOutside(e), player();
await_blocked(e: entity): entity ~ "${PLAYER_ONLY}" = waitForSignal(onBlocked(), e), player();
await_removed(e: entity): entity ~ "it runs just after the entity has gone" = waitForSignal(onRemoved(), e), none;
await_arrived(e: entity): entity ~ "the mover is looked at once a frame" = waitForArrival(e), none;
waitForArrival(e: entity) { while (!isMoving(e)) waitFrame(); while (isMoving(e)) waitFrame(); }
await_killed(e: entity): entity ~ "only a monster or the player can die, and ${PLAYER_ONLY}" = waitForDeath(e), player();
waitForDeath(e: entity) {
  while (health(e) <= 0) waitFrame();
  while (health(e) > 0 || !exists(e)) waitFrame();
}
await_damaged(e: entity): entity ~ "only harm to a monster is noticed, and ${PLAYER_ONLY}" = waitForDamage(e), player();
amount_damaged(e: entity): float = lastDamage;
waitForDamage(e: entity) {
  let before = 0.0;
  while (health(e) >= before || !exists(e)) { before = health(e); waitFrame(); }
  lastDamage = before - health(e);
}
`;

export function methodsText(game: Game): string {
  const own = GAME_FACTS[game].isDoom3 ? DOOM : `health(e) ${MONSTERS} = monsterHealth(e);`;
  return [
    LANGUAGE,
    ENTITIES,
    CHARACTERS,
    own,
    game === "tdm" ? DARK_MOD : DOORS_AND_NETWORK,
    SOUNDS,
    LOOKS,
    EVENTS,
  ].join("");
}

export function doom3Methods(game: Game): RecipeTable {
  return RecipeTable.methods(methodsText(game));
}
