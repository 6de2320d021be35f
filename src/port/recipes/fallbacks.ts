import { RecipeTable } from "./table.js";

/** Concepts in terms of other concepts, for a target that has no way of its own. */
export const FALLBACKS = RecipeTable.methods(`
var unfinishedLine: text;
var numbered: entity[32];
var numberedCount: int;

spawnAt(template, marker) = spawn(template, position(marker), angles(marker));
teleport(e, marker) = setPosition(e, position(marker)), setAngles(e, angles(marker));
addVelocity(e, change) = setVelocity(e, velocity(e) + change);
moveToEntity(e, marker) = moveTo(e, position(marker));
moveBy(e, offset) = moveTo(e, position(e) + offset);
rotateBy(e, turn) = rotateTo(e, angles(e) + turn);
heal(e, amount) ~ "health is taken to be 100 at most" = setHealth(e, max(health(e), min(health(e) + amount, 100)));
kill(e) = damage(e, health(e), none);
isAlive(e) = exists(e) && health(e) > 0;
giveInventory(e, item, amount) = setInventory(e, item, inventory(e, item) + amount);
numberKey(e, name) = textNumber(key(e, name));
setNumberKey(e, name, value) = setKey(e, name, floatText(value, 4));
playSound(sound) = playSoundOn(sound, player());
playSoundAt(sound, place) { let speaker = spawnMarker(place); removeAfter(speaker, 10); return playSoundOn(sound, speaker); }
loopSoundAt(sound, place) = loopSoundOn(sound, spawnMarker(place));
canSee(e, target) = trace(position(e), position(target), e) == 1 || traceEntity() == target;
removeAfter(e, seconds) = thread removeLater(e, seconds);
removeLater(e: entity, seconds) { if (seconds <= 0) return; wait(seconds); remove(e); }
waitForMove(e) { while (isMoving(e)) waitFrame(); }
waitForAnimation(e) { while (isAnimating(e)) waitFrame(); }

// An engine without paths finds the places of one as entities named NAME_frame0, NAME_frame1 and so on.
moveToFrame(e, frame, speed) {
  let marker = findEntity(nameOf(e) + "_frame" + frame);
  if (!exists(marker) || speed <= 0) return;
  setMoveSpeed(e, speed);
  moveTo(e, position(marker));
}
currentFrame(e) ~ "between two frames it gives 0, and not the one last reached" {
  for (let frame = 1; frame < 32; frame = frame + 1) {
    let marker = findEntity(nameOf(e) + "_frame" + frame);
    if (!exists(marker)) break;
    if (length(position(marker) - position(e)) < metres(0.05)) return frame;
  }
  return 0;
}

abs(value) = value < 0 ? -value : value;
min(a, b) = a < b ? a : b;
max(a, b) = a > b ? a : b;
floor(value) { let whole = float(int(value)); if (whole > value) return whole - 1; return whole; }
length(v) = sqrt(dot(v, v));
normalize(v) { let size = length(v); if (size == 0) return v; return v * (1 / size); }
cos(degrees) = sin(degrees + 90);
sqrt(value) {
  if (value <= 0) return 0;
  let root = max(value, 1);
  for (let step = 0; step < 80 && root * root > value * 1.0000002; step = step + 1) root = (root + value / root) * 0.5;
  return root;
}
sin(degrees) ~ "the sine is worked out from its series, to about five decimals" {
  let turn = degrees - 360 * floor((degrees + 90) / 360);
  if (turn > 90) turn = 180 - turn;
  let x = turn * 0.017453293;
  return x * (1 - x * x / 6 * (1 - x * x / 20 * (1 - x * x / 42 * (1 - x * x / 72))));
}
atan2(y, x) ~ "the angle is worked out to about a hundredth of a degree" {
  if (x == 0 && y == 0) return 0;
  let t = min(abs(x), abs(y)) / max(abs(x), abs(y));
  let angle = t * (57.2508 - t * t * (18.4019 - t * t * (8.3803 - t * t * 2.2338)));
  if (abs(y) > abs(x)) angle = 90 - angle;
  if (x < 0) angle = 180 - angle;
  return y < 0 ? -angle : angle;
}
pow(base, exponent) ~ "only a whole exponent is used" {
  let product = 1.0;
  for (let done = 1; done <= abs(exponent); done = done + 1) product = product * base;
  return exponent < 0 ? 1 / product : product;
}
floatText(value, decimals) {
  let unit = 1;
  for (let place = 0; place < decimals; place = place + 1) unit = unit * 10;
  let size = abs(value);
  let zeros = "";
  for (let tens = 0; tens < 30 && size > 2000000000.0; tens = tens + 1) { size = size / 10; zeros = zeros + "0"; }
  let whole = int(size);
  let part = int((size - whole) * unit + 0.5);
  // A tie goes to the even digit.
  if (part - (size - whole) * unit >= 0.5 && (decimals > 0 ? part : whole + part) % 2 == 1) part = part - 1;
  if (part >= unit) { whole = whole + 1; part = 0; }
  let digits = (value < 0 ? "-" : "") + whole + zeros;
  if (decimals > 0) digits = digits + ".";
  for (let lead = int(unit / 10); lead > 1 && part < lead; lead = int(lead / 10)) digits = digits + "0";
  return decimals > 0 ? digits + part : digits;
}
write(text) = unfinishedLine = unfinishedLine + text;
finishLine(rest: text) = print(unfinishedLine + rest), unfinishedLine = "";

entityNumber(e) ~ "entities are numbered as the script meets them, up to 32" {
  if (!exists(e)) return -1;
  for (let index = 0; index < numberedCount; index = index + 1) if (numbered[index] == e) return index + 1;
  if (numberedCount == 32) return -1;
  numbered[numberedCount] = e;
  numberedCount = numberedCount + 1;
  return numberedCount;
}
entityAt(number) ~ "entities are numbered as the script meets them, up to 32" {
  if (number == 0) return player();
  if (number < 0 || number > numberedCount) return none;
  return numbered[number - 1];
}
`);

/** Operators on ints, for a target whose numbers are all floats but which has `&` and `|`. */
export const FLOAT_ONLY_OPERATORS = RecipeTable.methods(`
int_divide(a: int, b: int): int where b != 0 = int(a / b);
int_divide(a: int, b: int): int = b == 0 ? 0 : int(a / b);
int_bitNot(a: int): int = -a - 1;
int_bitXor(a: int, b: int): int = (a | b) - (a & b);
int_shiftLeft(a: int, count: int): int = a * powerOfTwo(count);
int_shiftRight(a: int, count: int): int = int(floor(a / powerOfTwo(count)));
int_shiftRightUnsigned(a: int, count: int): int = int(floor((a < 0 ? a + 4294967296.0 : a) / powerOfTwo(count)));
powerOfTwo(count: int): int {
  let power = 1;
  for (let left = count & 31; left > 0; left = left - 1) power = power * 2;
  return power;
}
`);
