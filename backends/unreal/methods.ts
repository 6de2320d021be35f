import type { Dialect } from "../../src/engines/unreal/dialects.js";
import { RecipeTable } from "../../src/port/recipes/table.js";

// A name that the engine lacks, such as `MakeVector`, is a function of library.ts.

const MOVABLE = '~ "it is pushed along at an even speed, so it must not be static"';
const PAWNS = '~ "only a pawn has health"';
const KEYS = '~ "keys are kept by this script, and the level gives none"';
const OPTIONS = '~ "a console variable is an option of the address that the map was opened with"';
const ONE_CHANNEL = '~ "only a looping sound can be changed once it has started"';
const DYNAMIC_LIGHT = '~ "the light must be a dynamic one"';

const LANGUAGE = `
int_remainder(a: int, b: int): int => reads "Remainder({a}, {b})";
vector_make(x: float, y: float, z: float): vector => reads "MakeVector({x}, {y}, {z})";
time() => "Level.TimeSeconds";
random() => "FRand()";
sqrt(value) => "Sqrt({value})";
sin(degrees) => "Sin({degrees} * Pi / 180)";
cos(degrees) => "Cos({degrees} * Pi / 180)";
abs(value) => "Abs({value})";
pow(base, exponent) => "{base} ** {exponent}";
min(a, b) => "FMin({a}, {b})";
max(a, b) => "FMax({a}, {b})";
length(v) => "VSize({v})";
normalize(v) => "Normal({v})";
textLength(text) => "Len({text})";
substring(text, start, count) => "Mid({text}, {start}, {count})";
textNumber(text) => "float({text})";
armAlarm(number: int, seconds: float) => "SetAlarm({number}, {seconds})";
disarmAlarm(number: int) => "CancelAlarm({number})";
`;

const WORLD = `
findEntity(name) => "FindTagged({name})";
player() => "FirstPlayer()";
nameOf(e) => "string({e}.Tag)";
exists(e) => "IsPresent({e})";
isPlayer(e) => "IsPlayerActor({e})";
isCharacter(e) => "Pawn({e}) != None";
spawn(template, place, turn) => "SpawnNamed({template}, None, {place}, ToRotator({turn}))";
spawnAt(template, marker) => "SpawnAt({template}, None, {marker})";
fire(e, template) => "SpawnAt({template}, {e}, {e})";
spawnMarker(place) => "SpawnMarker({place})";
remove(e) => "{e}.Destroy()";
removeAfter(e, seconds) => "{e}.LifeSpan = {seconds}";
owner(e) => "{e}.Owner";
setOwner(e, other) => "{e}.SetOwner({other})";
position(e) => "{e}.Location";
setPosition(e, place) => "{e}.SetLocation({place})";
angles(e) => "AnglesOf({e})";
setAngles(e, turn) => "{e}.SetRotation(ToRotator({turn}))";
forward(e) => "vector({e}.Rotation)";
right(e) => "vect(0,1,0) >> {e}.Rotation";
face(e, way) => "{e}.SetRotation(rotator({way}))";
teleport(e, marker) => "PutAt({e}, {marker})";
velocity(e) => "{e}.Velocity";
setVelocity(e, rate) => "PushAlong({e}, {rate})";
setSpin(e, rate) => "KeepTurning({e}, ToRotator({rate}))";
stop(e) => "HaltActor({e})";
attach(e, parent) => "{e}.SetBase({parent})";
detach(e) => "{e}.SetBase(None)";
zoneOf(e) => "ZoneOf({e})";
isInside(e, zone) => "IsWithin({e}, {zone})";
nextInZone(zone, after) => "NextWithin({zone}, {after})";
nextNear(place, radius, after) => "NextNear({place}, {radius}, {after})";

setMoveTime(e, seconds) => "MotionOf({e}).SetPace({seconds}, 0)";
setMoveSpeed(e, speed) => "MotionOf({e}).Speed = {speed}";
setMoveAcceleration(e, seconds) ~ "moves do not ease in" = nothing();
setMoveDeceleration(e, seconds) ~ "moves do not ease out" = nothing();
moveTo(e, goal) ${MOVABLE} => "MotionOf({e}).StartMove({goal})";
rotateTo(e, turn) ${MOVABLE} => "MotionOf({e}).TurnTo(ToRotator({turn}))";
rotateBy(e, turn) ${MOVABLE} => "MotionOf({e}).TurnBy(ToRotator({turn}))";
isMoving(e) => "MotionOf({e}).IsUnderWay()";

isVisible(e) => "!{e}.bHidden";
setSolid(e, solid) => "SetSolid({e}, {solid})";
health(e) ${PAWNS} => "HealthOf({e})";
setHealth(e, amount) ~ "only a pawn has health, and it is a whole number" => "SetHealthOf({e}, {amount})";
damage(e, amount, attacker) ~ "damage is a whole number" => "Hurt({e}, {amount}, {attacker})";
isSolid(e) => "{e}.bBlockActors";
setFrozen(e, frozen) ~ "it cannot walk, but can still look and shoot" => "SetFrozen({e}, {frozen})";
score(e) => "int(Pawn({e}).PlayerReplicationInfo.Score)";
setScore(e, points) => "Pawn({e}).PlayerReplicationInfo.Score = {points}";
key(e, name) ${KEYS} => "KeyOf({e}, {name})";
setKey(e, name, value) ${KEYS} => "SetKeyOf({e}, {name}, {value})";
trace(start, end, ignored) => "TraceLine({start}, {end}, {ignored})";
traceEntity() => "TracedActor";
tracePosition() => "TracedLocation";
traceNormal() => "TracedNormal";
playSoundOn(sound, e) => "PlaySoundOn({sound}, {e})";
preload(name) ~ "assets are loaded when they are first used" = nothing();
setScale(e, scale) => "{e}.SetDrawScale({scale})";
endLevel() => "EndLevel()";
isMultiplayer() => "Level.NetMode != NM_Standalone";
isServer() => "Level.NetMode != NM_Client";
`;

/** What UE3 does with components and Kismet instead. */
const BEFORE_UE3 = `
print(text) => "Log({text})";
setVisible(e, visible) = setHidden(e, !visible);
setHidden(e: entity, hidden: bool) => "{e}.bHidden = {hidden}";
trigger(e, activator) => "SetOff({e}.Tag, {activator})";
loopSoundOn(sound, e) ~ "an actor has one looping sound at a time" => "LoopSoundOn({sound}, {e})";
stopSound(channel) ${ONE_CHANNEL} => "StopChannel({channel})";
stopSoundsOn(e) ${ONE_CHANNEL} => "{e}.AmbientSound = None";
setSoundVolume(channel, volume) ${ONE_CHANNEL} => "SetChannelVolume({channel}, {volume})";
waitForSound(channel) { while (isPlaying(channel)) waitFrame(); }
isPlaying(channel: int): bool => reads "IsChannelPlaying({channel})";
playAnimation(e, animation) => "{e}.PlayAnim(ToName({animation}))";
loopAnimation(e, animation) => "{e}.LoopAnim(ToName({animation}))";
isAnimating(e) => "{e}.IsAnimating()";
light(e) => "{e}.LightBrightness / 255.0";
setLight(e, level) ${DYNAMIC_LIGHT} => "{e}.LightBrightness = 255 * FClamp({level}, 0, 1)";
setOpacity(e, opacity) ~ "it is drawn translucent, which lightens what is behind it" => "SetOpacity({e}, {opacity})";
inventory(e, item) ~ "an item is a class of ammunition, and its amount a whole number" => "AmountCarried({e}, {item})";
setInventory(e, item, amount) ~ "an item is a class of ammunition, and its amount a whole number" => "SetAmountCarried({e}, {item}, {amount})";
`;

const AFTER_UE1 = `
setTeam(e, number) => "Level.Game.ChangeTeam(Pawn({e}).Controller, {number}, true)";
teamScore(number) => "int(Level.GRI.Teams[{number}].Score)";
setTeamScore(number, points) => "Level.GRI.Teams[{number}].Score = {points}";
heal(e, amount) ${PAWNS} => "HealActor({e}, {amount})";
setVulnerable(e, vulnerable) ~ "only a pawn with a controller can be protected" = setGodMode(e, !vulnerable);
setGodMode(e: entity, on: bool) => "Pawn({e}).Controller.bGodMode = {on}";
setEnemy(e, enemy) => "Pawn({e}).Controller.Enemy = Pawn({enemy})";
showText(text) => "Level.Game.Broadcast(self, {text})";
setCamera(e) => "ViewFrom({e})";
resetCamera() = setCamera(player());
setFieldOfView(degrees) => "PlayerController(Pawn(FirstPlayer()).Controller).SetFOV({degrees})";
`;

const OWN: Readonly<Record<Dialect, string>> = {
  ue1: `
setScale(e, scale) => "{e}.DrawScale = {scale}";
team(e) => "int(Pawn({e}).PlayerReplicationInfo.Team)";
setTeam(e, number) => "Level.Game.ChangeTeam(Pawn({e}), {number})";
setEnemy(e, enemy) => "Pawn({e}).Enemy = Pawn({enemy})";
setModel(e, model) => "{e}.Mesh = Mesh(DynamicLoadObject({model}, class'Mesh'))";
setMaterial(e, material) => "{e}.Skin = Texture(DynamicLoadObject({material}, class'Texture'))";
showText(text) => "BroadcastMessage({text})";
setCamera(e) => "PlayerPawn(FirstPlayer()).ViewTarget = {e}";
resetCamera() => "PlayerPawn(FirstPlayer()).ViewTarget = None";
setFieldOfView(degrees) => "PlayerPawn(FirstPlayer()).DesiredFOV = {degrees}";
shakeScreen(seconds) => "Pawn(FirstPlayer()).ShakeView({seconds}, 350, 7.5)";
${BEFORE_UE3}`,
  ue2: `
atan2(y, x) => "Atan({y}, {x}) * 180 / Pi";
radiusDamage(place, radius, amount, attacker) ~ "damage is a whole number, and walls stop it" => "HurtAround({place}, {radius}, {amount}, {attacker})";
setting(name) ${OPTIONS} => "OptionNamed({name})";
setSetting(name, value) ${OPTIONS} => "SetOption({name}, {value})";
team(e) => "Pawn({e}).GetTeamNum()";
setOpen(e, open) ~ "it must be a Mover, and stays so until the script moves it again" = open ? openMover(e) : closeMover(e);
openMover(e: entity) => "Mover({e}).DoOpen()";
closeMover(e: entity) => "Mover({e}).DoClose()";
isOpen(e) ~ "it must be a Mover, and counts as open from when it starts to open" => "Mover({e}).bOpening";
walkTo(e, marker) ~ "it walks straight, so the way must be clear and its controller idle" => "WalkTo({e}, {marker})";
lookAt(e, target) => "Pawn({e}).Controller.Focus = {target}";
stopAnimation(e) => "{e}.StopAnimating()";
setModel(e, model) => "{e}.SetStaticMesh(StaticMesh(DynamicLoadObject({model}, class'StaticMesh')))";
setMaterial(e, material) => "{e}.Skins[0] = Material(DynamicLoadObject({material}, class'Material'))";
materialFrame(e) ~ "its first skin must be a MaterialSwitch of its own" => "MaterialSwitch({e}.Skins[0]).Current";
setMaterialFrame(e, frame) ~ "its first skin must be a MaterialSwitch of its own" => "ShowSkinFrame({e}, {frame})";
playMusic(song) => "PlayerController(Pawn(FirstPlayer()).Controller).ClientSetMusic({song}, MTRAN_Fade)";
shakeScreen(seconds) ~ "the view is jolted a few times" => "Pawn(FirstPlayer()).Controller.ShakeView(vect(200,0,200), vect(9000,0,9000), 4, vect(3,3,3), vect(200,200,200), 4)";
setCutscene(playing) => "PlayerController(Pawn(FirstPlayer()).Controller).myHUD.bHideHUD = {playing}";
${BEFORE_UE3}${AFTER_UE1}`,
  ue3: `
print(text) => "LogInternal({text})";
atan2(y, x) => "Atan2({y}, {x}) * 180 / Pi";
team(e) => "int({e}.GetTeamNum())";
setVisible(e, visible) = setHidden(e, !visible);
setHidden(e: entity, hidden: bool) => "{e}.SetHidden({hidden})";
${AFTER_UE1}`,
};

/** UE3 calls the level's actor WorldInfo. */
export function inDialect(code: string, dialect: Dialect): string {
  return dialect === "ue3" ? code.replace(/\bLevel\./g, "WorldInfo.") : code;
}

export function unrealMethods(dialect: Dialect): RecipeTable {
  return RecipeTable.methods(inDialect(OWN[dialect] + LANGUAGE + WORLD, dialect));
}
