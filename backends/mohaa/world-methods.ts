const MOVER = `~ "it must be a script_object, script_model or script_origin"`;
const SHARED_MOVE = `~ "a move and a turn of one entity share their time, and starting one starts the other afresh"`;
const ACTOR = `~ "it must be an actor"`;
const POLLED = "it is noticed within a frame";

// A rule named `NAME_plain` does without the bookkeeping of `NAME`; see `PLAIN_UNLESS`.

const ENTITIES = `
findEntity(name) => "$({name})";
player() => "$player";
world(): entity => reads "$world";
nameOf(e) => "{e}.targetname";
exists(e) => "{e} != NULL";
classOf(e: entity): text => reads "{e}.classname";
isPlayer(e) = exists(e) && classOf(e) == "Player";
isCharacter(e) = exists(e) && (classOf(e) == "Player" || classOf(e) == "Actor");
// An empty name would stop the game, and \`spawn\` gives NIL for a model that names no class, although it makes the entity.
spawn(template, place, turn) = spawn_model(template, place, turn);
spawn_model(template: text, place: vector, turn: vector): entity {
  if (template == "") return none;
  spawnNamed(template, place, turn);
  let made = justSpawned();
  if (exists(made)) clearName(made);
  return made;
}
spawnNamed(template: text, place: vector, turn: vector) => 'spawn {template} "origin" {place} "angles" {turn} "targetname" "just_spawned"';
justSpawned(): entity => "$just_spawned";
clearName(e: entity) => '{e} targetname ""';
spawnMarker(place) => 'spawn "script_origin" "origin" {place}';
remove(e) ~ "it leaves at the end of the frame" => "{e} remove";
owner(e) ~ "only an owner that the script gave is known" { if (!exists(e) || isUnset(madeBy(e))) return none; return madeBy(e); }
madeBy(e: entity): entity => reads "{e}.made_by";
setOwner(e, maker) ~ "only the script knows the owner" => "{e}.made_by = {maker}";
fire(shooter, template) ~ "the shot flies straight, at 20 m/s for 5 s unless its model's script sets self.speed and self.life" {
  let shot = spawnShot(template, position(shooter), angles(shooter));
  setOwner(shot, shooter);
  if (lacksSpeed(shot)) setShotSpeed(shot, metres(20));
  if (lacksLife(shot)) setShotLife(shot, 5);
  toss(shot);
  weightless(shot);
  setVelocity(shot, forward(shooter) * shotSpeed(shot));
  expire(shot);
  return shot;
}
spawnShot(model: text, place: vector, turn: vector): entity => 'spawn "Projectile" "model" {model} "origin" {place} "angles" {turn}';
lacksSpeed(shot: entity): bool => reads "{shot}.speed == NIL";
lacksLife(shot: entity): bool => reads "{shot}.life == NIL";
shotSpeed(shot: entity): float => reads "{shot}.speed";
setShotSpeed(shot: entity, speed: float) => "{shot}.speed = {speed}";
setShotLife(shot: entity, seconds: float) => "{shot}.life = {seconds}";
toss(shot: entity) => "{shot} toss";
weightless(shot: entity) => "{shot} gravity 0";
expire(shot: entity) => '{shot} commanddelay {shot}.life "remove"';

position(e) => "{e}.origin";
setPosition(e, place) => "{e}.origin = {place}";
angles(e) = facing(e);
facing(e: entity): vector {
  if (!exists(e)) return vec(0, 0, 0);
  if (classOf(e) == "Player") return viewAngles(e);
  return bodyAngles(e);
}
viewAngles(e: entity): vector => reads "{e}.viewangles";
bodyAngles(e: entity): vector => reads "{e}.angles";
setAngles(e, turn) { if (classOf(e) == "Player") setViewAngles(e, turn); else setBodyAngles(e, turn); }
setViewAngles(e: entity, turn: vector) => "{e}.viewangles = {turn}";
setBodyAngles(e: entity, turn: vector) => "{e}.angles = {turn}";
forward(e) = towards(angles(e));
right(e) => "{e}.rightvector";
face(e, way) = setAngles(e, anglesOf(way));
velocity(e) => "{e}.velocity";
setVelocity(e, rate) => "{e}.velocity = {rate}";
attach(e, parent) => "{e} bind {parent}";
detach(e) => "{e} unbind";
isInside(e, zone) ~ "it counts as soon as it touches the trigger" => "{e} istouching {zone}";

setVisible(e, visible) = setVisible_plain(e, visible), markHidden(e, !visible);
setVisible_plain(e: entity, visible: bool) = visible ? show(e) : hide(e);
show(e: entity) => "{e} show";
hide(e: entity) => "{e} hide";
markHidden(e: entity, hidden: bool) => "{e}.is_hidden = {hidden}";
isVisible(e) ~ "it is taken to be shown until the script hides it" => "{e}.is_hidden != 1";
${[
  ["setSolid", "solid", "notsolid"],
  ["setEnabled", "triggerable", "nottriggerable", `~ "it must be a trigger"`],
  ["setVulnerable", "takedamage", "nodamage"],
  ["setOpen", "open $world", "close"],
  ["setLocked", "lock", "unlock"],
  ["setPortalOpen", "openportal", "closeportal", `~ "it must be a script_object that covers an area portal"`],
  ["setThinking", "ai_on", "ai_off"],
]
  .map(
    ([name, on, off, caveat = ""]) => `
${name}(e: entity, on: bool) ${caveat} = on ? ${name}_on(e) : ${name}_off(e);
${name}_on(e: entity) => "{e} ${on}";
${name}_off(e: entity) => "{e} ${off}";`,
  )
  .join("")}
isOpen(door) => "{door}.isOpen";
setFrozen(e, frozen) { if (!isPlayer(e)) setThinking(e, !frozen); else if (frozen) freezePlayer(); else releasePlayer(); }
freezePlayer() => "freezeplayer";
releasePlayer() => "releaseplayer";
trigger(e, activator) ~ "the world is the activator" => "trigger {e}";

key(e, name) = text_or_empty(field(e, name));
numberKey(e, name) = number_or_zero(field(e, name));
field(e: entity, name: text): text => reads "{e}.keys[{name}]";
setKey(e, name, value) => "{e}.keys[{name}] = {value}";
setNumberKey(e, name, value) => "{e}.keys[{name}] = {value}";
text_or_empty(value: text): text { if (isUnsetText(value)) return ""; return "" + value; }
number_or_zero(value: text): float { if (isUnsetText(value)) return 0; return textNumber(value); }
`;

const MOVERS = `
setMoveTime(e, seconds) ${MOVER} => "{e} time {seconds}";
setMoveSpeed(e, speed) ~ "a turn on the spot then takes no time" => "{e} speed {speed}";
setMoveAcceleration(e, seconds) ~ "moves do not ease in" = nothing();
setMoveDeceleration(e, seconds) ~ "moves do not ease out" = nothing();
moveTo(e, goal) ${SHARED_MOVE} = thread glide(e, goal);
moveTo_plain(e: entity, goal: vector) = orderMove(e, goal), move(e);
rotateBy(e, turn) ${SHARED_MOVE} = thread swing(e, turn);
rotateTo(e, goal) ${SHARED_MOVE} = thread swing_to(e, goal);
glide(e: entity, goal: vector) {
  keepGoal(e, goal);
  markGliding(e, true);
  orderMove(e, goal);
  if (isSwinging(e)) orderTurn(e, keptTurn(e));
  finishMove(e);
}
swing(e: entity, turn: vector) { orderTurn(e, turn); finishTurn(e, turn); }
swing_to(e: entity, goal: vector) { orderAngles(e, goal); finishTurn(e, goal - bodyAngles(e)); }
finishTurn(e: entity, turn: vector) = keepTurn(e, turn), markSwinging(e, true), (isGliding(e) ? orderMove(e, keptGoal(e)) : nothing()), finishMove(e);
// A later move ends the thread that waits here.
finishMove(e: entity) = waitMove(e), markGliding(e, false), markSwinging(e, false), markArrival(e, true);
orderMove(e: entity, goal: vector) => "{e} moveto {goal}";
orderAngles(e: entity, goal: vector) => "{e} rotateto {goal}";
orderTurn(e: entity, turn: vector) = pitchBy(e, turn.x), yawBy(e, turn.y), rollBy(e, turn.z);
pitchBy(e: entity, degrees: float) => "{e} rotateXup {degrees}";
yawBy(e: entity, degrees: float) => "{e} rotateYup {degrees}";
rollBy(e: entity, degrees: float) => "{e} rotateZup {degrees}";
move(e: entity) => "{e} move";
waitMove(e: entity) => waits "{e} waitmove";
keepGoal(e: entity, goal: vector) => "{e}.glide_goal = {goal}";
keptGoal(e: entity): vector => reads "{e}.glide_goal";
keepTurn(e: entity, turn: vector) => "{e}.swing_turn = {turn}";
keptTurn(e: entity): vector => reads "{e}.swing_turn";
markGliding(e: entity, on: bool) => "{e}.gliding = {on}";
isGliding(e: entity): bool => reads "{e}.gliding == 1";
markSwinging(e: entity, on: bool) => "{e}.swinging = {on}";
isSwinging(e: entity): bool => reads "{e}.swinging == 1";
markArrival(e: entity, on: bool) => "{e}.arrived = {on}";
hasArrived(e: entity): bool => reads "{e}.arrived == 1";
isMoving(e) ~ "only moves that the script started are known" = isGliding(e) || isSwinging(e);
setSpin(e, rate) ${MOVER} = pitchAt(e, rate.x), yawAt(e, rate.y), rollAt(e, rate.z), markSpinning(e);
pitchAt(e: entity, rate: float) => "{e} rotateX {rate}";
yawAt(e: entity, rate: float) => "{e} rotateY {rate}";
rollAt(e: entity, rate: float) => "{e} rotateZ {rate}";
markSpinning(e: entity) => "{e}.spun = 1";
wasSpun(e: entity): bool => reads "{e}.spun == 1";
stop(e) {
  if (isMoving(e) || wasSpun(e)) stopMover(e);
  markGliding(e, false);
  markSwinging(e, false);
  stop_plain(e);
}
stop_plain(e: entity) = setVelocity(e, vec(0, 0, 0));
stopMover(e: entity) => "{e} stop";
`;

const CHARACTERS = `
health(e) => "{e}.health";
setHealth(e, amount) ~ "its most health changes too, and the dead stay dead" { if (amount > 0) assignHealth(e, amount); else kill(e); }
assignHealth(e: entity, amount: float) => "{e}.health = {amount}";
heal(e, amount) => "{e} heal ({amount} / {e}.max_health)";
damage(e, amount, attacker) ~ "the amount is a whole number, which the game scales for a player, and a script_object loses no health" {
  if (!exists(attacker)) attacker = world();
  inflict(e, attacker, amount);
}
inflict(e: entity, attacker: entity, amount: float) => "{e} damage {attacker} {amount} {attacker} {e}.origin (0 0 0) (0 0 0) 0 0 0 0";
radiusDamage(place, radius, amount, attacker) ~ "the world is the attacker" => "radiusdamage {place} {amount} {radius}";
kill(e) ~ "it does not kill a script_object, or what takes no damage" => "{e} hurt 100000";
isAlive(e) => "isalive {e}";
team(e) ~ "Americans are team 1, and Germans team 2" = nation(e) == "german" ? 2 : 1;
nation(e: entity): text => reads "{e}.team";
setTeam(e, number) ~ "Americans are team 1, and Germans team 2" = number == 2 ? makeGerman(e) : makeAmerican(e);
makeGerman(e: entity) => "{e} german";
makeAmerican(e: entity) => "{e} american";
inventory(e, item) ~ "only what the script has given is counted" = number_or_zero(carried(e, item));
setInventory(e, item, amount) ~ "an item is a kind of ammunition, and only what the script has given is counted" {
  giveAmmo(e, item, amount - inventory(e, item));
  keepCarried(e, item, max(amount, 0));
}
carried(e: entity, item: text): text => reads "{e}.carried[{item}]";
keepCarried(e: entity, item: text, amount: float) => "{e}.carried[{item}] = {amount}";
giveAmmo(e: entity, item: text, amount: float) => "{e} ammo {item} {amount}";
selectWeapon(e, item) ~ "the item must be the name of a weapon that it has" => "{e} use {item}";
walkTo(e, marker) ${ACTOR} => "{e} walkto {marker}";
lookAt(e, target) ${ACTOR} => "{e} lookat {target}";
setEnemy(e, enemy) ~ "it must be an actor, and only prefers that enemy" => "{e} favoriteenemy {enemy}";

var traceEnd: vector;
var traceWay: vector;
trace(start, end, ignored) ~ "no entity can be passed over" {
  traceEnd = traceLine(start, end);
  traceWay = normalize(end - start);
  if (traceEnd == end) return 1;
  return length(traceEnd - start) / length(end - start);
}
traceLine(start: vector, end: vector): vector => "trace {start} {end}";
tracePosition() = traceEnd;
stopped_trace(e: entity): bool {
  if (!exists(e)) return false;
  let probe = spawnMarker(traceEnd + traceWay);
  let touches = isInside(probe, e);
  remove(probe);
  return touches;
}
canSee(e, target) => "{e} cansee {target}";
`;

const SIGHTS_AND_SOUNDS = `
// A channel is the number of the entity that sounds.
playSoundOn(sound, e) = playSoundOn_plain(sound, e), entityNumber(e) + 1;
playSoundOn_plain(sound: text, e: entity): int = emit(e, sound), 1;
playSound_plain(sound: text): int = playSoundOn_plain(sound, player());
playSoundAt(sound, place) { let speaker = spawnMarker(place); removeInTen(speaker); return playSoundOn(sound, speaker); }
playSoundAt_plain(sound: text, place: vector): int = play_sound_at(sound, place), 1;
play_sound_at(sound: text, place: vector) { let speaker = spawnMarker(place); emit(speaker, sound); removeInTen(speaker); }
removeInTen(e: entity) => '{e} commanddelay 10 "remove"';
loopSoundOn(sound, e) ~ "an entity repeats one sound at a time" = loopSoundOn_plain(sound, e), entityNumber(e) + 1;
loopSoundOn_plain(sound: text, e: entity): int = emitLoop(e, sound), 1;
emit(e: entity, sound: text) => "{e} playsound {sound}";
emitLoop(e: entity, sound: text) => "{e} loopsound {sound}";
stopSoundsOn(e) ~ "only its repeating sound ends" => "{e} stoploopsound";
stopSound(channel) { let source = entityAt(channel - 1); if (exists(source)) stopSoundsOn(source); }
waitForSound(channel) ~ "a sound is taken to last a second" = wait(1);
playMusic(sound) ~ "the piece must be named by a .mus file" => "soundtrack {sound}";
preload(name) => "cache {name}";

playAnimation(e, animation) ~ "the model decides whether it repeats" => "{e} anim {animation}";
loopAnimation(e, animation) ~ "a model other than an actor decides whether it repeats" {
  if (classOf(e) == "Actor") loopActor(e, animation); else playAnimation(e, animation);
}
loopActor(e: entity, animation: text) => "{e} animloop {animation}";
stopAnimation(e) ~ "the model must have an animation named idle" => '{e} anim "idle"';
waitForAnimation(e) ~ "an animation must be playing" => waits "{e} waittill animdone";

setLight(e, level) ~ "it is a white dynamic light round the entity" = setLight_plain(e, level), keepLight(e, level);
setLight_plain(e: entity, level: float) => "{e} light {level} {level} {level} 300";
keepLight(e: entity, level: float) => "{e}.brightness = {level}";
keptLight(e: entity): text => reads "{e}.brightness";
light(e) ~ "it is dark until the script lights it" = number_or_zero(keptLight(e));
setOpacity(e, opacity) ~ "the model's shader must use the entity's alpha" => "{e} alpha {opacity}";
setScale(e, scale) => "{e}.scale = {scale}";
setModel(e, model) => "{e} model {model}";
setMaterialFrame(e, frame) ~ "it must be a model with a skin for each picture, up to four" {
  let low = (frame & 1) != 0 ? "+skin1" : "-skin1";
  let high = (frame & 2) != 0 ? "+skin2" : "-skin2";
  setSkin(e, low, high);
  keepSkin(e, frame);
}
setSkin(e: entity, low: text, high: text) => '{e} surface "all" {low} {high}';
keepSkin(e: entity, frame: int) => "{e}.skin_number = {frame}";
keptSkin(e: entity): text => reads "{e}.skin_number";
materialFrame(e) ~ "it is 0 until the script changes it" = int(number_or_zero(keptSkin(e)));

setCamera(e) ~ "it must be a func_camera, or the player" { if (isPlayer(e)) resetCamera(); else cueCamera(e); }
cueCamera(e: entity) => "cuecamera {e}";
resetCamera() => "cueplayer";
setFieldOfView(degrees) => "$player fov {degrees}";
// A quake lasts only as long as its thread, and wakes that when it ends.
shakeScreen(seconds) = thread shake_screen(seconds);
shake_screen(seconds: float) { quake(seconds); sleep(seconds); }
quake(seconds: float) => "earthquake {seconds} 1 0 0";
fadeScreen(opacity, seconds) = opacity > 0 ? fadeOut(seconds, opacity) : fadeIn(seconds);
fadeOut(seconds: float, opacity: float) => "fadeout {seconds} 0 0 0 {opacity}";
fadeIn(seconds: float) => "fadein {seconds} 0 0 0 1";
setCutscene(playing) = drawHud(!playing);
drawHud(shown: bool) => "drawhud {shown}";
showGoal(goal) ~ "the objective needs its text" = objective(goal + 1, 2);
completeGoal(goal) ~ "the objective needs its text" = objective(goal + 1, 3);
objective(number: int, status: int) => 'addobjective {number} {status} ("Objective " + {number}) (0 0 0)';
showText(text) => "iprintln_noloc {text}";
endLevel() ~ "the cvar nextmap must name the next level" => 'missiontransition (getcvar "nextmap")';
gravity() = textNumber(setting("sv_gravity"));
setGravity(pull) = setSetting("sv_gravity", floatText(pull, 3));
setting(name) => "getcvar {name}";
setSetting(name, value) => "setcvar {name} {value}";
isMultiplayer() = textNumber(setting("g_gametype")) > 0;
isServer() = true;
`;

const EVENTS = `
activator(): entity => reads "parm.other";
waitTill(e: entity, signal: text) => waits "{e} waittill {signal}";
// Where the class lacks the signal, waittill does not wait, and where the entity is removed, waitthread returns. Neither
// is the event, so this then waits for ever.
next_signal(e: entity, signal: text): entity {
  thread try_signal(e, signal);
  let trial = latestThread();
  if (exists(trial)) { endThread(trial); hear_signal(e, signal, thisThread()); }
  while (isUnset(signaller())) wait(3600);
  return signaller();
}
try_signal(e: entity, signal: text) { waitTill(e, signal); }
hear_signal(e: entity, signal: text, listener: entity) { waitTill(e, signal); setSignaller(listener, activator()); }
thisThread(): entity => reads "local";
signaller(): entity => "local.signaller";
setSignaller(listener: entity, other: entity) => "{listener}.signaller = {other}";
${[
  ["use", "use", "a script_object or script_model"],
  ["touch", "touch", "a solid script_object or script_model"],
  ["blocked", "block", "a script_object or script_model"],
  ["trigger", "trigger", "a trigger or a script_object"],
  ["cross", "trigger", "a thin trigger_multiple"],
  ["taken", "pickup", "an item, and the player is taken to have picked it up", "player()"],
  ["animationDone", "animdone", "a script_model or an actor", "none"],
]
  .map(
    ([event, signal, sort, other]) => `
await_${event}(e: entity): entity ~ "it must be ${sort}" = next_signal(e, "${signal}")${other ? `, ${other}` : ""};`,
  )
  .join("")}

// A trigger fires again and again while it is touched, so each watcher keeps a list of who is in it.
await_enter(zone: entity): entity ~ "it must be a trigger_multiple" = next_visitor(zone, "entering");
await_exit(zone: entity): entity ~ "it must be a trigger_multiple, and ${POLLED}" {
  if (!isWatched(zone)) thread watch_visitors(zone);
  setLeaver(zone, none);
  while (!exists(leaver(zone))) waitFrame();
  return leaver(zone);
}
watch_visitors(zone: entity) { markWatched(zone); while (exists(zone)) next_visitor(zone, "leaving"); }
next_visitor(zone: entity, list: text): entity {
  while (true) {
    let visitor = next_signal(zone, "trigger");
    if (!isListed(zone, list + slotOf(visitor))) { thread follow_visitor(zone, visitor, list); return visitor; }
  }
}
follow_visitor(zone: entity, visitor: entity, list: text) {
  let entry = list + slotOf(visitor);
  setListed(zone, entry, true);
  while (exists(visitor) && isInside(visitor, zone)) waitFrame();
  setListed(zone, entry, false);
  if (list == "leaving") setLeaver(zone, visitor);
}
isListed(zone: entity, entry: text): bool => reads "{zone}.visitors[{entry}] == 1";
setListed(zone: entity, entry: text, on: bool) => "{zone}.visitors[{entry}] = {on}";
isWatched(zone: entity): bool => reads "{zone}.watched == 1";
markWatched(zone: entity) => "{zone}.watched = 1";
leaver(zone: entity): entity => reads "{zone}.leaver";
setLeaver(zone: entity, visitor: entity) => "{zone}.leaver = {visitor}";

// Which signal these give depends on the class, so they are watched for.
await_killed(e: entity): entity ~ "${POLLED}, and the player is taken to have done it" {
  while (!isAlive(e)) waitFrame();
  while (!exists(e) || isAlive(e)) waitFrame();
  return player();
}
// A script_object only gives the signal, and an actor only loses health.
await_damaged(e: entity): entity ~ "${POLLED}, the amount is the loss of health, and the player is taken to have done it" {
  let before = health(e);
  thread try_signal(e, "damage");
  let listener = latestThread();
  let hasSignal = exists(listener);
  while (!exists(e) || (health(e) >= before && exists(listener) == hasSignal)) {
    if (exists(e)) before = health(e);
    waitFrame();
  }
  if (exists(listener)) endThread(listener);
  keepLoss(e, before - health(e));
  return player();
}
keepLoss(e: entity, amount: float) => "{e}.health_lost = {amount}";
amount_damaged(e: entity): float => reads "{e}.health_lost";
await_arrived(e: entity): entity ~ "${POLLED}" {
  markArrival(e, false);
  while (!exists(e) || (!hasArrived(e) && length(velocity(e)) == 0)) waitFrame();
  while (!exists(e) || (!hasArrived(e) && length(velocity(e)) > 0)) waitFrame();
  return none;
}
await_removed(e: entity): entity ~ "${POLLED}, when it has gone" { while (exists(e)) waitFrame(); return none; }
`;

// A field of NULL is NIL, which would spoil every sum that it got into.
const QUERIES_OF_NONE = `
position_of(e: entity): vector { if (!exists(e)) return vec(0, 0, 0); return position(e); }
velocity_of(e: entity): vector { if (!exists(e)) return vec(0, 0, 0); return velocity(e); }
right_of(e: entity): vector { if (!exists(e)) return vec(0, 0, 0); return right(e); }
health_of(e: entity): float { if (!exists(e)) return 0; return health(e); }
name_of(e: entity): text { if (!exists(e)) return ""; return nameOf(e); }
is_open(e: entity): bool = exists(e) && isOpen(e);
is_inside(e: entity, zone: entity): bool = exists(e) && exists(zone) && isInside(e, zone);
can_see(e: entity, target: entity): bool = exists(e) && exists(target) && canSee(e, target);
`;

/** How the games do the concepts of the world. */
export const WORLD_METHODS = ENTITIES + MOVERS + CHARACTERS + SIGHTS_AND_SOUNDS + EVENTS + QUERIES_OF_NONE;

/** The rule to use for a concept whose entities may be none. */
export const GUARDED: Readonly<Record<string, string>> = {
  position: "position_of",
  velocity: "velocity_of",
  right: "right_of",
  health: "health_of",
  nameOf: "name_of",
  isOpen: "is_open",
  isInside: "is_inside",
  canSee: "can_see",
};

/** The templates that reach nobody until the level has spawned. */
export const NEEDS_LEVEL =
  /\$|^(?:cue|freeze|release)player|^(?:drawhud|fade|iprintln|earthquake|addobjective|radiusdamage|trace)/;

const MOVE_WATCHERS = ["isMoving", "waitForMove", "stop", "rotateBy", "rotateTo", "await_arrived"];
const CHANNEL_USERS = ["stopSound"];

/** A concept is done the plain way unless the script uses one of those that need its bookkeeping. */
export const PLAIN_UNLESS: Readonly<Record<string, readonly string[]>> = {
  setVisible: ["isVisible"],
  setLight: ["light"],
  moveTo: MOVE_WATCHERS,
  stop: ["moveTo", "moveBy", "moveToEntity", "moveToFrame", "rotateBy", "rotateTo", "setSpin"],
  playSound: CHANNEL_USERS,
  playSoundOn: CHANNEL_USERS,
  playSoundAt: CHANNEL_USERS,
  loopSoundOn: CHANNEL_USERS,
};
