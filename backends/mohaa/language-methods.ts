import type { Game } from "../../src/engines/mohaa/games.js";

const LANGUAGE = `
vector_x(v: vector): float => reads "{v}[0]";
vector_y(v: vector): float => reads "{v}[1]";
vector_z(v: vector): float => reads "{v}[2]";
vector_negate(v: vector): vector = v * -1;
vector_cross(a: vector, b: vector): vector => reads "vector_cross {a} {b}";
vector_dot(a: vector, b: vector): float => reads "vector_dot {a} {b}";
// The games have no shifts.
int_shiftLeft(value: int, count: int): int {
  for (let left = count & 31; left > 0; left = left - 1) value = value * 2;
  return value;
}
int_shiftRight(value: int, count: int): int = halved(value, count & 31);
int_shiftRightUnsigned(value: int, count: int): int {
  if (value >= 0 || (count & 31) == 0) return halved(value, count & 31);
  return halved(halved(value & 0x7fffffff, 1) | 0x40000000, (count & 31) - 1);
}
halved(value: int, times: int): int {
  for (let left = times; left > 0; left = left - 1) value = quotient(value - (value & 1), 2);
  return value;
}
quotient(a: int, b: int): int => reads "{a} / {b}";
// Dividing by zero would leave the left side.
safe_divide(a: int, b: int): int { if (b == 0) return 0; return quotient(a, b); }
safe_remainder(a: int, b: int): int { if (b == 0) return 0; return a % b; }

wait(seconds) = seconds > 0.001 ? sleep(seconds) : waitFrame();
sleep(seconds: float) => waits "wait {seconds}";
waitFrame() => waits "waitframe";
time() => "level.time";
random() => "randomfloat 1.0";
print(text) => "println {text}";
write(text) => "print {text}";
escape_percents(text: text): text {
  let escaped = "";
  for (let index = 0; index < textLength(text); index = index + 1) {
    escaped = escaped + letter(text, index);
    if (letter(text, index) == "%") escaped = escaped + "%";
  }
  return escaped;
}

latestThread(): entity => "parm.previousthread";
// An array grows as it is assigned, so the length only tells the notation that this is one.
var threads: entity[1];
var threadCount: int;
number_thread(started: entity): int { threadCount = threadCount + 1; threads[threadCount] = started; return threadCount; }
threadAt(number: int) = threads[number];
isRunning(number: int): bool = !isUnset(threadAt(number)) && exists(threadAt(number));
join(number) { while (isRunning(number)) waitFrame(); }
stopThread(number) { if (isRunning(number)) endThread(threadAt(number)); }
endThread(running: entity) => "{running} end";

isUnset(e: entity): bool => reads "{e} == NIL";
isUnsetText(value: text): bool => reads "{value} == NIL";
entityNumber(e) { if (!exists(e)) return -1; keepNumbered(slotOf(e), e); return slotOf(e); }
entityAt(number) { if (number == 0) return player(); if (isUnset(numberedAt(number))) return none; return numberedAt(number); }
slotOf(e: entity): int => reads "{e}.entnum";
keepNumbered(number: int, e: entity) => "level.numbered_entities[{number}] = {e}";
numberedAt(number: int): entity => reads "level.numbered_entities[{number}]";

abs(value) => "abs {value}";
length(v) => "vector_length {v}";
normalize(v) => "vector_normalize {v}";
towards(turn: vector): vector => reads "angles_toforward {turn}";
anglesOf(way: vector): vector => reads "vector_toangles {way}";
sin(degrees) = towards(vec(0, degrees, 0)).y;
cos(degrees) = towards(vec(0, degrees, 0)).x;
atan2(y, x) { let yaw = anglesOf(vec(x, y, 0)).y; if (yaw > 180) return yaw - 360; return yaw; }
// These keep clear of comparing floats, which has a tolerance.
sqrt(value) {
  if (value * 1000000000.0 <= 0) return 0;
  let root = value + 1;
  for (let step = 0; step < 32; step = step + 1) root = (root + value / root) * 0.5;
  return root;
}
floor(value) { let whole = float(int(value)); if ((whole - value) * 1000000.0 > 0) return whole - 1; return whole; }
floatText(value, 3) => '"" + {value}';
textLength(text) => "{text}.size";
letter(text: text, index: int): text => reads "{text}[{index}]";
substring(text, start, count) {
  let part = "";
  for (let index = start; index < start + count && index < textLength(text); index = index + 1) {
    if (index >= 0) part = part + letter(text, index);
  }
  return part;
}
textNumber(text) => "float {text}";
`;

const BREAKTHROUGH = `
sin(degrees) => "sin {degrees}";
cos(degrees) => "cos {degrees}";
`;

/** The operators and the library, in what the retail games have. */
export function languageMethods(game: Game): string {
  return (game === "bt" ? BREAKTHROUGH : "") + LANGUAGE;
}
