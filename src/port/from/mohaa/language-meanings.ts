import { RecipeTable } from "../../recipes/table.js";

const READY = `~ "the level is taken to be ready after a frame or two"`;

/** What the commands that need no world mean, under the runtime's names for them, and how fields are kept as keys. */
export const MOHAA_LANGUAGE = RecipeTable.meanings(`
wait(0) ~ "it waits for a frame, and not only for the other threads of this one" = waitFrame();
wait(seconds, ...) = wait(seconds);
waitframe(...) = wait(0.05);
level_prespawn() ${READY} = waitFrame();
level_spawn() ${READY} = waitFrame(), waitFrame();
level_playerspawn() ${READY} = level_spawn();
level_roundstart() ${READY} = level_spawn();
level_postthink() = waitFrame();
wait_for_ever() { while (true) wait(3600); }

randomint(limit: int): int = int(random() * 0.99999 * limit);
randomfloat(limit) = random() * limit;
same_vector(a: vector, b: vector): bool { return abs(a.x - b.x) < 0.0001 && abs(a.y - b.y) < 0.0001 && abs(a.z - b.z) < 0.0001; }
is_true(value) = abs(value) >= 0.0001;
toFloat(value) = value;
toBool(value: bool) = value;
abs(value) = abs(value);
whole_abs(value: int): int = value < 0 ? -value : value;
floor(value) = floor(value);
ceil(value) = -floor(-value);
sqrt(value) = sqrt(value);
pow(base, exponent: int) = pow(base, exponent);
exp(value) = pow(2.7182818, value);
fmod(a, b) = a - b * int(a / b);
sin(degrees) = sin(degrees);
cos(degrees) = cos(degrees);
tan(degrees) = sin(degrees) / cos(degrees);
atan(slope) = atan2(slope, 1);
atan(y, x) = atan2(y, x);
atan2(y, x) = atan2(y, x) * 0.017453293;
asin(value) = atan2(value, sqrt(1 - value * value)) * 0.017453293;
acos(value) = atan2(sqrt(1 - value * value), value) * 0.017453293;
dprintln(text) = print(text);

vector_add(a: vector, b: vector) = a + b;
vector_subtract(a: vector, b: vector) = a - b;
vector_scale(v: vector, factor) = v * factor;
vector_dot(a: vector, b: vector) = dot(a, b);
vector_cross(a: vector, b: vector) = cross(a, b);
vector_length(v) = length(v);
vector_normalize(v) = normalize(v);
vector_within(a: vector, b: vector, range) = length(a - b) < range;
vector_closer(a: vector, b: vector, to: vector) = length(a - to) < length(b - to);
vector_toangles(v: vector): vector { return vec(-full_turn(atan2(v.z, length(vec(v.x, v.y, 0)))), full_turn(atan2(v.y, v.x)), 0); }
full_turn(degrees) = degrees < 0 ? degrees + 360 : degrees;
angles_toforward(a: vector): vector { return vec(cos(a.x) * cos(a.y), cos(a.x) * sin(a.y), -sin(a.x)); }
angles_toleft(a: vector): vector {
  let tilt = sin(a.z) * sin(a.x);
  return vec(cos(a.z) * sin(a.y) - tilt * cos(a.y), -cos(a.z) * cos(a.y) - tilt * sin(a.y), -sin(a.z) * cos(a.x));
}
angles_toup(a: vector) = cross(angles_toleft(a), angles_toforward(a));
vector_text(v: vector) = "( " + floatText(v.x, 3) + " " + floatText(v.y, 3) + " " + floatText(v.z, 3) + " )";
coordinate(v: vector, axis: int) = axis == 0 ? v.x : axis == 1 ? v.y : v.z;
with_coordinate(v: vector, axis: int, value) = vec(axis == 0 ? value : v.x, axis == 1 ? value : v.y, axis == 2 ? value : v.z);

read_int(e, name) = int(numberKey(e, name));
write_int(e, name, value: int) = setNumberKey(e, name, value);
read_float(e, name) = numberKey(e, name);
write_float(e, name, value) = setNumberKey(e, name, value);
read_string(e, name) = key(e, name);
write_string(e, name, value) = setKey(e, name, value);
read_entity(e, name) = entityAt(read_int(e, name) - 1);
write_entity(e, name, value) = setNumberKey(e, name, entityNumber(value) + 1);
read_vector(e, name: text) = vec(numberKey(e, name + "_x"), numberKey(e, name + "_y"), numberKey(e, name + "_z"));
write_vector(e, name: text, v: vector) = setNumberKey(e, name + "_x", v.x), setNumberKey(e, name + "_y", v.y), setNumberKey(e, name + "_z", v.z);
`);
