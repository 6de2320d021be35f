import { RecipeTable } from "../../recipes/table.js";
import { STRING_LIMIT } from "../../../engines/doom3/constants.js";

const UNSHOWN = '~ "the warning is not shown"';

/** What the events and operators that Doom 3's runtime supplies mean, for a port. */
export const DOOM3_LANGUAGE = RecipeTable.meanings(`
var spawnOrigin: vector;
var spawnYaw: float;

divide(a, b): float { if (b == 0) return 1000000000000000000000000000000.0; return a / b; }
divideVector(v: vector, divisor) = v * divide(1, divisor);
modulo(a, b): float where int(b) != 0 = int(a) % int(b);
modulo(a, b): float { if (int(b) == 0) return a; return int(a) % int(b); }
moduloAssigned(a, b): float where int(b) != 0 = int(a) % int(b);
moduloAssigned(a, b): float = int(b) == 0 ? 0 : modulo(a, b);
hasBits(value) ~ "minus zero is false, where Doom 3 takes it for true" = value != 0;
exists(e) = exists(e);

floatText(value) = numberText(value);
numberText(value: float): text { if (value == int(value)) return text(int(value)); return floatText(value, 6); }
booleanText(value: bool) = value ? "true" : "false";
vectorText(v: vector): text { return shortText(v.x) + " " + shortText(v.y) + " " + shortText(v.z); }
hundredthsOf(value: float): int { return int(abs(value) * 100 + 0.5); }
shortText(value: float): text {
  if (hundredthsOf(value) % 100 == 0) return floatText(value, 0);
  if (hundredthsOf(value) % 10 == 0) return floatText(value, 1);
  return floatText(value, 2);
}
// The same, for a target that can print text in pieces but cannot join it.
write_floatText(value) { if (value == int(value)) write(floatText(int(value), 0)); else write(floatText(value, 6)); }
write_vectorText(v: vector) { writeShort(v.x); write(" "); writeShort(v.y); write(" "); writeShort(v.z); }
writeShort(value: float) {
  if (hundredthsOf(value) % 100 == 0) write(floatText(value, 0));
  else if (hundredthsOf(value) % 10 == 0) write(floatText(value, 1));
  else write(floatText(value, 2));
}
strLength(text) = textLength(text);
strLeft(text, count: int) = substring(text, 0, max(count, 0));
strSkip(text, count: int) = substring(text, max(count, 0), ${STRING_LIMIT});
strRight(text, count: int) = strSkip(text, textLength(text) - count);
strMid(text, start: int, count: int) = substring(text, max(start, 0), max(count, 0));
strToFloat(text) = textNumber(text);
warning(message: text) ${UNSHOWN} = nothing();
error(text) ~ "it is printed, and only this thread stops" = print(text), pause();
assert(holds: bool) ${UNSHOWN} = nothing();

sin(degrees) = sin(degrees);
cos(degrees) = cos(degrees);
asin(value) = atan2(value, sqrt(max(1 - value * value, 0)));
acos(value) = atan2(sqrt(max(1 - value * value, 0)), value);
sqrt(value) = sqrt(value);
vecLength(v) = length(v);
vecNormalize(v) = normalize(v);
angToForward(turn: vector): vector { return vec(cos(turn.x) * cos(turn.y), cos(turn.x) * sin(turn.y), -sin(turn.x)); }
angToRight(turn: vector): vector {
  let tilt = sin(turn.z) * sin(turn.x);
  return vec(cos(turn.z) * sin(turn.y) - tilt * cos(turn.y), -cos(turn.z) * cos(turn.y) - tilt * sin(turn.y), -sin(turn.z) * cos(turn.x));
}
angToUp(turn: vector) = cross(angToRight(turn), angToForward(turn));
rotateVector(v: vector, turn: vector): vector { return angToForward(turn) * v.x - angToRight(turn) * v.y + angToUp(turn) * v.z; }
VecToAngles(v: vector): vector {
  let pitch = atan2(v.z, sqrt(v.x * v.x + v.y * v.y));
  let yaw = atan2(v.y, v.x);
  if (v.x == 0 && v.y == 0 && v.z <= 0) pitch = 270;
  if (pitch < 0) pitch = pitch + 360;
  if (yaw < 0) yaw = yaw + 360;
  return vec(-pitch, yaw, 0);
}
random(range) = random() * range;
randomInt(range: int) = int(random() * range);

getTime() = time();
getFrameTime() ~ "a frame is taken to last 16 ms" = 0.016;
getTicsPerSecond() ~ "a frame is taken to last 16 ms" = 60;
pause() { while (true) wait(3600); }
wait(seconds) where seconds >= 0.001 = wait(seconds);
wait(seconds) = waitOrPause(seconds);
wait(e: entity, seconds) = wait(seconds);
waitOrPause(seconds: float) { while (seconds < 0.001) wait(3600); wait(seconds); }
waitFrame(...) = waitFrame();
waitForThread(number) = join(number);
waitForStoppableThread(number) ~ "it goes on as soon as the other thread is stopped, and not when that would have woken" = join(number);
terminate(number) = stopThread(number);

getEntity(name) = findEntity(name);
getName(e) = nameOf(e);
remove(e) = remove(e);
getKey(e, "name") = nameOf(e);
getKey(e, "spawnclass") ~ "only players and other characters are told apart" = isPlayer(e) ? "idPlayer" : isCharacter(e) ? "idAI" : "idEntity";
getKey(e, "classname") ~ "the level has to give the entity this key" = key(e, "classname");
getKey(e, name) = key(e, name);
getFloatKey(e, name) = numberKey(e, name);
getIntKey(e, name) = int(numberKey(e, name));
getEntityKey(e, name) = findEntity(key(e, name));
setNumberKey(e, name, value) = setNumberKey(e, name, value);
setSpawnOrigin(place: vector) = spawnOrigin = place;
setSpawnYaw(yaw) = spawnYaw = yaw;
spawn(template) = spawnPending(template);
spawnPending(template: text): entity {
  let made = spawn(template, spawnOrigin, vec(0, spawnYaw, 0));
  spawnOrigin = vec(0, 0, 0);
  spawnYaw = 0;
  return made;
}

// A function of the game's own scripts, for when those are not at hand.
delayRemove(e, seconds) = removeAfter(e, seconds);
abs(value) = abs(value);
`);

/** Quake 4 adds a millisecond to each wait, so that none is endless. */
export const QUAKE4_LANGUAGE = RecipeTable.meanings("wait(seconds) = wait(seconds);");
