import { RecipeTable } from "../../recipes/table.js";
import type { Dialect } from "../../../engines/unreal/dialects.js";

const DECIMALS: Readonly<Record<Dialect, number>> = { ue1: 6, ue2: 2, ue3: 4 };
const ONE_PLAYER = '~ "the target cannot list its entities, so only the player is found"';
const ALL_ONE = '~ "a character, its controller and its replication info are one entity"';
const CASE = '~ "letter case matters"';

const LIBRARY = `
Log(text, ...) = print(text);
Warn(text) = print(text);
Min(a: int, b: int): int = a < b ? a : b;
Max(a: int, b: int): int = a > b ? a : b;
Clamp(value: int, least: int, most: int): int { if (value < least) return least; if (value < most) return value; return most; }
FMin(a, b) = min(a, b);
FMax(a, b) = max(a, b);
FClamp(value, least, most): float { if (value < least) return least; if (value < most) return value; return most; }
Abs(value) = abs(value);
Sin(radians: float) = sin(radians * 57.29578);
Cos(radians: float) = cos(radians * 57.29578);
Tan(radians: float) = sin(radians * 57.29578) / cos(radians * 57.29578);
Atan(slope) = atan2(slope, 1) / 57.29578;
Atan(y, x) = atan2(y, x) / 57.29578;
Asin(value: float) = atan2(value, sqrt(1 - value * value)) / 57.29578;
Acos(value: float) = atan2(sqrt(1 - value * value), value) / 57.29578;
Exp(value) = pow(2.7182817, value);
Sqrt(value) = sqrt(value);
Square(value: float) = value * value;
Lerp(share: float, from: float, to: float) = from + share * (to - from);
FLerp(from: float, to: float, share: float) = from + share * (to - from);
Ceil(value: float) = -floor(-value);
FFloor(value) = floor(value);
Round(value: float) = floor(value + 0.5);
nearlyEqual(a: float, b: float) = abs(a - b) < 0.0001;
Rand(count: int): int = count > 0 ? int(min(floor(random() * count), count - 1)) : 0;
FRand() = random();
RandRange(least: float, most: float) = least + (most - least) * random();
VRand() ~ "the corners of a cube are a little likelier" = normalize(vec(random() - 0.5, random() - 0.5, random() - 0.5));
f32(value: float) = value;
bounded(index: int, size: int): int { if (index < 0) return 0; if (index < size) return index; return size - 1; }

VSize(v) = length(v);
VSizeSq(v: vector) = dot(v, v);
VSize2D(v: vector) = length(vec(v.x, v.y, 0));
Normal(v) = normalize(v);
IsZero(v: vector) = v == vec(0, 0, 0);
MirrorVectorByNormal(v: vector, normal: vector) = v - normalize(normal) * (2 * dot(v, normalize(normal)));
vectorMultiply(a: vector, b: vector) = vec(a.x * b.x, a.y * b.y, a.z * b.z);
vectorDivide(v: vector, divisor: float) = vec(v.x / divisor, v.y / divisor, v.z / divisor);
rot(pitch: int, yaw: int, roll: int) = vec(pitch, yaw, roll);
rotatorAdd(a: vector, b: vector) = a + b;
rotatorSub(a: vector, b: vector) = a - b;
rotatorScale(turn: vector, factor: float) = vec(int(turn.x * factor), int(turn.y * factor), int(turn.z * factor));
rotatorDivide(turn: vector, divisor: float) = rotatorScale(turn, 1 / divisor);
Normalize(turn: vector) = vec(shortWay(turn.x), shortWay(turn.y), shortWay(turn.z));
shortWay(angle: float) = angle - 65536 * floor(angle / 65536 + 0.5);
degreesOf(angle: float) = angle * 0.0054931641;
rotator_toVector(turn: vector): vector {
  let level = cos(degreesOf(turn.x));
  return vec(level * cos(degreesOf(turn.y)), level * sin(degreesOf(turn.y)), sin(degreesOf(turn.x)));
}
vector_toRotator(v: vector): vector { return vec(Round(atan2(v.z, VSize2D(v)) * 182.04444), Round(atan2(v.y, v.x) * 182.04444), 0); }
rotated(v: vector, turn: vector): vector ~ "roll is ignored" {
  let ahead = rotator_toVector(turn);
  let aside = vec(-sin(degreesOf(turn.y)), cos(degreesOf(turn.y)), 0);
  return ahead * v.x + aside * v.y + cross(ahead, aside) * v.z;
}

boolText(value: bool) = value ? "True" : "False";
objectText(e: entity) = exists(e) ? nameOf(e) : "None";
rotatorText(turn: vector) = (int(turn.x) & 65535) + "," + (int(turn.y) & 65535) + "," + (int(turn.z) & 65535);
toInt(text) = int(textNumber(text));
toFloat(text) = textNumber(text);
string_toBool(text: text) ~ "only True, true and numbers are read" = text == "True" || text == "true" || textNumber(text) != 0;
vector_toBool(v: vector) = v != vec(0, 0, 0);
rotator_toBool(v: vector) = v != vec(0, 0, 0);
sameName(a: text, b: text) = Locs(a) == Locs(b);
toLowerCase(text: text) = Locs(text);
sameName(a: text, b: text) ${CASE} = a == b;
Len(text) = textLength(text);
Left(text, count: int) = substring(text, 0, Max(count, 0));
Right(text, count: int) = substring(text, Max(textLength(text) - count, 0), Max(count, 0));
Mid(text, start: int) = substring(text, Max(start, 0), textLength(text));
Mid(text, start: int, count: int) = substring(text, Max(start, 0), Max(count + Min(start, 0), 0));
InStr(text: text, part: text): int {
  for (let index = 0; index + textLength(part) <= textLength(text); index = index + 1) if (substring(text, index, textLength(part)) == part) return index;
  return -1;
}
Caps(text: text) = swapLetters(text, "abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
Locs(text: text) = swapLetters(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz");
swapLetters(text: text, from: text, to: text): text {
  let result = "";
  for (let index = 0; index < textLength(text); index = index + 1) {
    let place = InStr(from, substring(text, index, 1));
    result = result + (place < 0 ? substring(text, index, 1) : substring(to, place, 1));
  }
  return result;
}
Asc(text: text): int ~ "only letters, digits, the space and common signs are known" {
  let place = InStr(" !?#$%&?()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[?]^_?abcdefghijklmnopqrstuvwxyz", substring(text, 0, 1));
  if (text == "" || place < 0) return 0;
  return place == 2 ? 63 : place + 32;
}
Chr(code: int) ~ "only letters, digits, the space and common signs are known" = code < 32 ? "" : substring(" !?#$%&?()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[?]^_?abcdefghijklmnopqrstuvwxyz", code - 32, 1);
Repl(text: text, old: text, fresh: text, exact: bool): text {
  let result = "";
  let rest = text;
  while (old != "") {
    let place = exact ? InStr(rest, old) : InStr(Locs(rest), Locs(old));
    if (place < 0) break;
    result = result + substring(rest, 0, place) + fresh;
    rest = substring(rest, place + textLength(old), textLength(rest));
  }
  return result + rest;
}
Eval(condition: bool, yes: text, no: text) = condition ? yes : no;
`;

/** Objects that are no entity of their own stand for the nearest one, so that tests against None still hold. */
const OBJECTS = `
${["Actor_Level", "Actor_WorldInfo", "LevelInfo_Game", "WorldInfo_Game"].map((field) => `get_${field}(e: entity) = player();`).join("\n")}
${["Pawn_Controller", "Controller_Pawn", "Pawn_PlayerReplicationInfo", "Controller_PlayerReplicationInfo", "PlayerController_myHUD"].map((field) => `get_${field}(e: entity) ${ALL_ONE} = e;`).join("\n")}
get_PlayerReplicationInfo_Team(e: entity) = e;
get_PlayerReplicationInfo_TeamNumber(e) = team(e);
get_TeamInfo_TeamIndex(e) = team(e);
get_TeamInfo_Score(e) = float(teamScore(team(e)));
set_TeamInfo_Score(e, points: float) ~ "a score is a whole number" = setTeamScore(team(e), int(points));
get_LevelInfo_TimeSeconds(e: entity) = time();
get_WorldInfo_TimeSeconds(e: entity) = time();
get_LevelInfo_NetMode(e: entity) ~ "the game is taken to be a local one" = 0;
get_WorldInfo_NetMode(e: entity) ~ "the game is taken to be a local one" = 0;
get_Actor_Owner(e) = owner(e);
get_Actor_bDeleteMe(e) = !exists(e);
get_Pawn_HealthMax(e: entity) ~ "health is taken to be 100 at most" = 100;
get_Pawn_bIsPlayer(e) = isPlayer(e);
get_Controller_bIsPlayer(e) = isPlayer(e);
set_Actor_LifeSpan(e, seconds) = removeAfter(e, seconds);
${["LevelInfo_PawnList", "LevelInfo_ControllerList"].map((field) => `get_${field}(e: entity) = nextCharacter(none); get_${field}(e: entity) ${ONE_PLAYER} = player();`).join("\n")}
${["Pawn_nextPawn", "Controller_nextController"].map((field) => `get_${field}(e: entity) = nextCharacter(e); get_${field}(e: entity) ${ONE_PLAYER} = none;`).join("\n")}
nextCharacter(after: entity): entity {
  let found = nextNear(vec(0, 0, 0), 500000, after);
  while (exists(found) && !isCharacter(found)) found = nextNear(vec(0, 0, 0), 500000, found);
  return found;
}
nextActor(centre, radius, after) = nextNear(centre, radius, after);
nextActor(centre: vector, radius: float, after: entity): entity ${ONE_PLAYER} {
  if (exists(after) || length(position(player()) - centre) > radius) return none;
  return player();
}
nextInside(zone, after) = nextInZone(zone, after);
nextTagged(tag: text, after: entity) ~ "it finds the one entity that has the tag as its name" = exists(after) ? none : findEntity(tag);
GetLocalPlayerController(e: entity) = player();
GetALocalPlayerController(e: entity) = player();
Destroy(e) = remove(e), true;
Spawn(template, place, turn) = spawn(template, place, turn);
SetLocation(e, place) = setPosition(e, place), true;
SetRotation(e, turn) = setAngles(e, turn), true;
Move(e, offset: vector) ~ "nothing stops it on its way" = setPosition(e, position(e) + offset), true;
MoveSmooth(e, offset: vector) ~ "nothing stops it on its way" = setPosition(e, position(e) + offset), true;
SetBase(e, parent: entity, ...) = exists(parent) ? attach(e, parent) : detach(e);
SetOwner(e, other) = setOwner(e, other);
SetHidden(e, hidden: bool) = setVisible(e, !hidden);
SetDrawScale(e, scale) = setScale(e, scale);
SetStaticMesh(e, model) = setModel(e, model);
Trace(e, end, start) = trace(start, end, e), traceEntity();
`;

const tables = new Map<Dialect, RecipeTable>();

/** What the natives that the runtime supplies mean, and the objects round an actor, for a port. */
export function unrealLanguage(dialect: Dialect): RecipeTable {
  const part = (axis: string): string => `floatText(v.${axis}, ${DECIMALS[dialect]})`;
  const texts = `floatText(value) = floatText(value, ${DECIMALS[dialect]});
    vectorText(v: vector) = ${part("x")} + "," + ${part("y")} + "," + ${part("z")};`;
  const table = tables.get(dialect) ?? RecipeTable.meanings(texts + LIBRARY + OBJECTS);
  tables.set(dialect, table);
  return table;
}
