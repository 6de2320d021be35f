import type { Game } from "../../src/engines/cog/games.js";
import { RecipeTable } from "../../src/port/recipes/table.js";

const MOVERS = 8;
const BY_VELOCITY = '~ "the thing is pushed along at an even speed, so it needs physics without gravity or drag"';

const LANGUAGE = `
float_to_int(x: float): int => reads "{x} | 0";
float_to_bool(x: float): bool = !(x == 0);
float_notEqual(a: float, b: float): bool = !(a == b);
vector_make(x: float, y: float, z: float): vector => reads "VectorSet({x}, {y}, {z})";
vector_x(v: vector): float => reads "VectorX({v})";
vector_y(v: vector): float => reads "VectorY({v})";
vector_z(v: vector): float => reads "VectorZ({v})";
vector_add(a: vector, b: vector): vector => reads "VectorAdd({a}, {b})";
vector_subtract(a: vector, b: vector): vector => reads "VectorSub({a}, {b})";
vector_scale(v: vector, factor: float): vector => reads "VectorScale({v}, {factor})";
vector_negate(v: vector): vector = v * -1;
vector_dot(a: vector, b: vector): float => reads "VectorDot({a}, {b})";
// The engine crosses its arguments the other way round.
vector_cross(a: vector, b: vector): vector => reads "VectorCross({b}, {a})";
vector_equal(a: vector, b: vector): bool = a.x == b.x && a.y == b.y && a.z == b.z;
vector_notEqual(a: vector, b: vector): bool = !(a == b);
abs(value) = length(vec(value, 0, 0));
length(v) => "VectorLen({v})";
normalize(v) => "VectorNorm({v})";
time() => "GetLevelTime()";
random() => "Rand()";
print(text) => "Print({text})";
entityNumber(e) => "{e}";
entityAt(number) => "{number}";
armAlarm(number: int, seconds: float) = disarmAlarm(number), queueTimer(number, seconds < 0 ? 0 : seconds);
queueTimer(number: int, seconds: float) => "SetTimerEx({seconds}, {number}, 0, 0)";
disarmAlarm(number: int) => "KillTimerEx({number})";
`;

const WORLD = `
soundNamed(name: text): int => reads "LoadSound({name})";
templateNamed(name: text): int => reads "LoadTemplate({name})";
modelNamed(name: text): int => reads "LoadModel({name})";
keyframeNamed(name: text): int => reads "LoadKeyframe({name})";
thingType(e: entity): int => reads "GetThingType({e})";
switchThingFlags(e: entity, flags: int, on: bool) = on ? setThingFlags(e, flags) : clearThingFlags(e, flags);
setThingFlags(e: entity, flags: int) => "SetThingFlags({e}, {flags})";
clearThingFlags(e: entity, flags: int) => "ClearThingFlags({e}, {flags})";
switchActorFlags(e: entity, flags: int, on: bool) = on ? setActorFlags(e, flags) : clearActorFlags(e, flags);
setActorFlags(e: entity, flags: int) => "SetActorFlags({e}, {flags})";
clearActorFlags(e: entity, flags: int) => "ClearActorFlags({e}, {flags})";

player() => "GetLocalPlayerThing()";
exists(e) = entityNumber(e) >= 0;
isPlayer(e) = thingType(e) == 10;
isCharacter(e) = thingType(e) == 10 || thingType(e) == 2;
spawn(template, place, turn) ~ "it is made in the player's sector" = createAt(templateNamed(template), zoneOf(player()), place, turn);
createAt(template: int, sector: entity, place: vector, turn: vector): entity => "CreateThingAtPos({template}, {sector}, {place}, {turn})";
spawnAt(template, marker) = create(templateNamed(template), marker);
create(template: int, marker: entity): entity => "CreateThing({template}, {marker})";
remove(e) => "DestroyThing({e})";
// A life of under a millisecond has no end.
removeAfter(e, seconds) where seconds >= 0.002 = setLifeLeft(e, seconds);
removeAfter(e, seconds) = setLifeLeft(e, max(seconds, 0.002));
setLifeLeft(e: entity, seconds: float) => "SetLifeLeft({e}, {seconds})";
owner(e) => "GetThingParent({e})";
position(e) => "GetThingPos({e})";
setPosition(e, place) ~ "the thing stays in its sector" => "SetThingPos({e}, {place})";
angles(e) ~ "its roll is taken to be 0" { let way = forward(e); return vec(atan2(way.z, length(vec(way.x, way.y, 0))), atan2(-way.x, way.y), 0); }
setAngles(e, turn) ~ "roll is lost" = face(e, vec(-sin(turn.y) * cos(turn.x), cos(turn.y) * cos(turn.x), sin(turn.x)));
forward(e) => "GetThingLVec({e})";
right(e) => "GetThingRVec({e})";
face(e, way) => "SetThingLook({e}, {way})";
teleport(e, marker) => "TeleportThing({e}, {marker})";
velocity(e) => "GetThingVel({e})";
setVelocity(e, rate) => "SetThingVel({e}, {rate})";
addVelocity(e, change) => "AddThingVel({e}, {change})";
setSpin(e, rate) => "SetThingRotVel({e}, {rate})";
stop(e) => "StopThing({e})";
attach(e, parent) => "AttachThingToThing({e}, {parent})";
detach(e) => "DetachThing({e})";
zoneOf(e) => "GetThingSector({e})";
isInside(e, zone) = zoneOf(e) == zone;
nextInZone(zone, after) = exists(after) ? nextThing(after) : firstThing(zone);
firstThing(zone: entity): entity => reads "FirstThingInSector({zone})";
nextThing(e: entity): entity => reads "NextThingInSector({e})";
// It gives -1 when either thing is missing.
canSee(e, target) => "HasLOS({e}, {target}) > 0";

// The engine has no trace and no search by distance, but a script can go through all of a level's things.
var tracedThing: entity;
var tracedPlace: vector;
thingCount(): int => reads "GetThingCount()";
isSolid(e) = collideType(e) > 0;
collideType(e: entity): int => reads "GetCollideType({e})";
radius(e) => "GetThingCollideSize({e})";
trace(from, to, ignored) ~ "only things stop it, each as a sphere; walls do not" {
  let way = to - from;
  let clear = 1.0;
  tracedThing = none;
  for (let number = 0; number < thingCount(); number = number + 1) {
    let e = entityAt(number);
    if (thingType(e) > 0 && isSolid(e) && e != ignored) {
      let along = dot(position(e) - from, way) / dot(way, way);
      let miss = length(from + way * along - position(e));
      if (miss < radius(e)) {
        along = along - sqrt(radius(e) * radius(e) - miss * miss) / length(way);
        if (along >= 0 && along < clear) { clear = along; tracedThing = e; }
      }
    }
  }
  tracedPlace = from + way * clear;
  return clear;
}
traceEntity() = tracedThing;
tracePosition() = tracedPlace;
traceNormal() = exists(tracedThing) ? normalize(tracedPlace - position(tracedThing)) : vec(0, 0, 0);
nextNear(place, range, after) ~ "it finds only things that collide" {
  for (let number = entityNumber(after) + 1; number < thingCount(); number = number + 1) {
    if (thingType(entityAt(number)) > 0 && isSolid(entityAt(number)) && length(position(entityAt(number)) - place) <= range) return entityAt(number);
  }
  return none;
}

// The engine moves things only along their paths, so other moves are made with velocities and timers.
var movers: entity[${MOVERS}];
var moveTimes: float[${MOVERS}];
var moveSpeeds: float[${MOVERS}];
var moveEnds: float[${MOVERS}];
var turnEnds: float[${MOVERS}];
moverSlot(e: entity): int ~ "${MOVERS} things can have a move time or speed of their own" {
  for (let slot = 0; slot < ${MOVERS - 1}; slot = slot + 1) {
    if (!exists(movers[slot])) { movers[slot] = e; moveTimes[slot] = 1; }
    if (movers[slot] == e) break;
  }
  return slot;
}
setMoveTime(e, seconds) { let slot = moverSlot(e); moveTimes[slot] = seconds; moveSpeeds[slot] = 0; }
setMoveSpeed(e, speed) { let slot = moverSlot(e); moveSpeeds[slot] = speed; }
setMoveAcceleration(e, seconds) ~ "moves do not ease in" = nothing();
setMoveDeceleration(e, seconds) ~ "moves do not ease out" = nothing();
moveTo(e, goal) ${BY_VELOCITY} = thread glide(e, goal);
glide(e: entity, goal: vector) {
  let slot = moverSlot(e);
  let seconds = moveTimes[slot];
  if (moveSpeeds[slot] > 0) seconds = length(goal - position(e)) / moveSpeeds[slot];
  let ends = time() + seconds;
  moveEnds[slot] = ends;
  if (seconds > 0) setVelocity(e, (goal - position(e)) * (1 / seconds));
  wait(seconds);
  if (moveEnds[slot] != ends) return;
  moveEnds[slot] = 0;
  setVelocity(e, vec(0, 0, 0));
  setPosition(e, goal);
}
rotateBy(e, turn) ${BY_VELOCITY} = thread swing(e, turn);
rotateTo(e, turn) = rotateBy(e, turn - angles(e));
swing(e: entity, turn: vector) {
  let slot = moverSlot(e);
  let ends = time() + moveTimes[slot];
  turnEnds[slot] = ends;
  setSpin(e, turn * (1 / moveTimes[slot]));
  wait(moveTimes[slot]);
  if (turnEnds[slot] != ends) return;
  turnEnds[slot] = 0;
  setSpin(e, vec(0, 0, 0));
}
moveToFrame(e, frame, speed) = skipToFrame(e, frame, speed * 10);
skipToFrame(e: entity, frame: int, speed: float) => "SkipToFrame({e}, {frame}, {speed})";
currentFrame(e) => "GetCurFrame({e})";
isMoving(e) { let slot = moverSlot(e); return isOnItsWay(e) || moveEnds[slot] > 0 || turnEnds[slot] > 0; }
isOnItsWay(e: entity): bool => reads "IsThingMoving({e})";

setVisible(e, visible) = switchThingFlags(e, 0x10, !visible);
setSolid(e, solid) = setCollideType(e, solid ? 1 : 0);
setCollideType(e: entity, type: int) => "SetCollideType({e}, {type})";
setFrozen(e, frozen) = switchActorFlags(e, 0xa00000, frozen);
setVulnerable(e, vulnerable) = switchActorFlags(e, 0x8, !vulnerable);
health(e) => "GetThingHealth({e})";
setHealth(e, amount) => "SetThingHealth({e}, {amount})";
heal(e, amount) => "HealThing({e}, {amount})";
damage(e, amount, attacker) => "DamageThing({e}, {amount}, 0x1, {attacker})";
fire(e, template) = launch(e, templateNamed(template));
launch(e: entity, template: int): entity => "FireProjectile({e}, {template}, -1, -1, '0 0 0', '0 0 0', 1.0, 0, 0, 0)";

playSoundAt(sound, place) = soundAt(soundNamed(sound), place, 0x40);
soundAt(sound: int, place: vector, flags: int): int => "PlaySoundPos({sound}, {place}, 1.0, -1, -1, {flags})";
loopSoundAt(sound, place) = soundAt(soundNamed(sound), place, 0x41);
playSoundOn(sound, e) = soundOn(soundNamed(sound), e, 0x80);
var loopingThing: entity;
var loopingChannel: int;
loopSoundOn(sound, e) = loopingThing = e, loopingChannel = soundOn(soundNamed(sound), e, 0x81);
stopSoundsOn(e) ~ "it ends only the latest loop that the script began" = e == loopingThing ? stopSound(loopingChannel) : nothing();
soundOn(sound: int, e: entity, flags: int): int => "PlaySoundThing({sound}, {e}, 1.0, -1, -1, {flags})";
stopSound(channel) => "StopSound({channel}, 0)";
// Without a time to fade in, the volume stays as it is.
setSoundVolume(channel, volume) => "ChangeSoundVol({channel}, {volume}, 0.01)";
preload(name) ~ "the engine loads what the symbols name by itself" = nothing();
playAnimation(e, animation) = playKey(e, keyframeNamed(animation), 0x2);
loopAnimation(e, animation) = playKey(e, keyframeNamed(animation), 0);
setModel(e, model) = changeModel(e, modelNamed(model));
changeModel(e: entity, model: int) => "SetThingModel({e}, {model})";
materialFrame(e) => "GetWallCel({e})";
setMaterialFrame(e, frame) => "SetWallCel({e}, {frame})";
setPortalOpen(e, open) => "SetSectorAdjoins({e}, {open})";
setCamera(e) => "SetCameraFocus(0, {e}), SetCurrentCamera(0)";
resetCamera() = setCamera(player());
shakeScreen(seconds) ~ "the view is jolted once" => "SetPovShake('0 -0.003 0', '1 0 0', 0.05, 80)";
showGoal(goal) => "SetGoalFlags(GetLocalPlayerThing(), {goal}, 1)";
completeGoal(goal) => "SetGoalFlags(GetLocalPlayerThing(), {goal}, 2)";
setEnemy(e, enemy) => "AISetFireTarget({e}, {enemy})";
gravity() => "GetGravity()";
setGravity(pull) => "SetGravity({pull})";
isMultiplayer() => "IsMulti()";
// A single player is no server to the engine.
isServer() => "!IsMulti() || IsServer()";
`;

const JEDI = `
playKey(e: entity, key: int, flags: int) => "PlayKey({e}, {key}, 1, {flags})";
playSound(sound) = soundHere(soundNamed(sound));
soundHere(sound: int): int => "PlaySoundLocal({sound}, 1.0, 0, 0)";
light(e) => "GetThingLight({e})";
setLight(e, level) => "SetThingLight({e}, {level}, 0)";
team(e) => "GetPlayerTeam({e})";
setTeam(e, number) => "SetPlayerTeam({e}, {number})";
score(e) => "GetPlayerScore({e})";
setScore(e, points) => "SetPlayerScore({e}, {points})";
teamScore(number) => "GetTeamScore({number})";
setTeamScore(number, points) => "SetTeamScore({number}, {points})";
walkTo(e, marker) => "AISetMoveThing({e}, {marker})";
endLevel() => "jkEndLevel(1)";
write(text) = addText(text);
clearText() => "jkStringClear()";
addText(text: text) => "jkStringConcatAsciiString({text})";
addInt(value: int) => "jkStringConcatInt({value})";
addFloat(value: float, format: text) => "jkStringConcatFormattedFlex({value}, {format})";
showBuffer() => "jkStringOutput(-1, -1)";
`;

const INDY = `
abs(value) => "Abs({value})";
pow(base, exponent) => "Pow({base}, {exponent})";
playKey(e: entity, key: int, flags: int) => "PlayKey({e}, {key}, 1, {flags}, 0)";
endLevel() => "JonesEndLevel()";
`;

const LATER = `
sin(degrees) => "Sin({degrees})";
cos(degrees) => "Cos({degrees})";
angles(e) => "GetThingLVecPYR({e})";
`;

export function cogMethods(game: Game): RecipeTable {
  return RecipeTable.methods([game === "indy" ? INDY : JEDI, game === "jk" ? "" : LATER, LANGUAGE, WORLD].join(""));
}

/** A cog has one thread of its own. */
export const SOLE_THREAD = RecipeTable.methods(`
wait(seconds) = sleep(seconds < 0.001 ? 0.001 : seconds);
waitFrame() = sleep(0.001);
sleep(seconds: float) => waits "Sleep({seconds})";
`);
