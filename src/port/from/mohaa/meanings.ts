import { RecipeTable } from "../../recipes/table.js";
import { AXES } from "../../units.js";
import { commandsNamed } from "../../../engines/mohaa/classes.js";

function alike(names: string, ...rules: string[]): string {
  return names
    .split(" ")
    .flatMap((name) => rules.map((rule) => name + rule))
    .join("\n");
}

const VOLUME = `~ "its volume and range are the target's usual ones"`;
const STEERING = `~ "the character finds its way, and picks its pace, as the target's do"`;
const HOUSEKEEPING = `~ "the target decides by itself what to draw and what to keep awake"`;
const FULL_HEALTH = `~ "the most health is taken to be 100"`;
const SKIN = `~ "the skin changes on the whole model"`;
const STOCK = `~ "the game's own script is replaced by the target's nearest feature"`;

/** A mover's orders: `goal_` says where it is to go, `offset_` adds to that, and `turn_` says how far it is to turn. */
const ORDERS = `
goal_moveto(e: entity, marker) = position(marker);
goal_moveto_vector(e: entity, place: position) = place;
offset_moveoffset(e: entity, offset: position) = offset;
offset_moveup(e: entity, distance) = vec(0, 0, distance);
offset_movedown(e: entity, distance) = vec(0, 0, -distance);
offset_moveeast(e: entity, distance) = vec(distance, 0, 0);
offset_movewest(e: entity, distance) = vec(-distance, 0, 0);
offset_movenorth(e: entity, distance) = vec(0, distance, 0);
offset_movesouth(e: entity, distance) = vec(0, -distance, 0);
offset_moveforward(e, distance) = forward(e) * distance;
offset_movebackward(e, distance) = forward(e) * -distance;
offset_moveright(e, distance) = right(e) * distance;
offset_moveleft(e, distance) = right(e) * -distance;
turn_rotateto(e, goal: vector) = goal - angles(e);
upward(from, to): float { let turn = to - from + 360 * int(from / 360); if (turn < -0.01) return turn + 360; return turn; }
${AXES.map((axis) => {
  const about = (turn: string): string => `vec(${AXES.map((own) => (own === axis ? turn : "0")).join(", ")})`;
  return `
turn_rotate${axis}up(e: entity, degrees) = ${about("degrees")};
turn_rotate${axis}down(e: entity, degrees) = ${about("-degrees")};
turn_rotate${axis}upto(e, degrees: float) = ${about(`upward(angles(e).${axis}, degrees)`)};
turn_rotate${axis}downto(e, degrees: float) = ${about(`-upward(-angles(e).${axis}, -degrees)`)};
rotate${axis}(e, rate) ~ "it stops turning about its other axes" = setSpin(e, ${about("rate")});`;
}).join("")}
`;

/**
 * What the game's commands mean. A receiver is the first argument. Fields are `get_NAME` and `set_NAME`, signals
 * `waittill_NAME`, and the game's own scripts are named by `stockRuleName`.
 */
export const MOHAA_MEANINGS = RecipeTable.meanings(`
var lastSound: int;
${ORDERS}
time(e, seconds) = setMoveTime(e, seconds);
speed(e, rate) = setMoveSpeed(e, rate);
${alike("stop fullstop", "(e) = stop(e);")}
bind(e, parent, ...) = attach(e, parent);
${alike("glue duckableglue", `(e, parent, ...) = setPosition(e, position(parent)), attach(e, parent);`)}
attach(e, parent, tag: text, ...) ~ "it goes to the middle of the other, and not to a tag" = setPosition(e, position(parent)), attach(e, parent);
${alike("unbind unglue detach", "(e) = detach(e);")}
physics_velocity(e, change) = addVelocity(e, change);
physics_off(e) ~ "only a player is held still" = isPlayer(e) ? setFrozen(e, true) : nothing();
physics_on(e, ...) ~ "only a player is set free" = isPlayer(e) ? setFrozen(e, false) : nothing();

get_origin(e) = position(e);
get_centroid(e) ~ "it gives the origin" = position(e);
${alike("set_origin origin", "(e, place) = setPosition(e, place);")}
tele_vector(e, place) = setPosition(e, place);
tele(e, x, y, z) = setPosition(e, vec(x, y, z));
${alike("get_angles get_viewangles", "(e) = angles(e);")}
${alike("set_angles set_viewangles angles face_vector", "(e, turn) = setAngles(e, turn);")}
${alike("get_angle get_yaw", "(e) = angles(e).y;")}
${alike("set_angle angle", "(e, yaw) = setAngles(e, vec(0, yaw, 0));")}
get_forwardvector(e) = forward(e);
get_rightvector(e) = right(e);
get_leftvector(e) = -right(e);
get_upvector(e) = cross(right(e), forward(e));
gettagposition(e, tag: text) ~ "it gives the origin of the model, and not of the tag" = position(e);
gettagangles(e, tag: text) ~ "it gives the angles of the model, and not of the tag" = angles(e);
get_velocity(e) = velocity(e);
set_velocity(e, rate) = setVelocity(e, rate);
get_targetname(e) = nameOf(e);
get_target(e) = key(e, "target");
${alike("set_target target", `(e, name: text) = setKey(e, "target", name);`)}
get_entnum(e) = entityNumber(e);
${alike("getentity getentbyentnum", "(number) = entityAt(number);")}
${alike("delete remove immediateremove", "(e) = remove(e);")}
commanddelay(e, seconds, command: text) where command == "remove" || command == "delete" = removeAfter(e, seconds);

show(e) = setVisible(e, true);
hide(e) = setVisible(e, false);
${alike("solid safesolid", "(e) = setSolid(e, true);")}
notsolid(e) = setSolid(e, false);
ghost(e) = setVisible(e, true), setSolid(e, false);
triggerable(e) = setEnabled(e, true);
nottriggerable(e) = setEnabled(e, false);
trigger(e) = trigger(e, none);
entity_trigger(e: entity, other) = trigger(other, e);
${alike("doactivate activatetrigger", "(e, activator) = trigger(e, activator);")}
douse(e, activator) ~ "it is triggered, as by a script" = trigger(e, activator);
${alike("istouching isinside", `(a: entity, b: entity) ~ "one of the two must be a zone, with the middle of the other in it" = isInside(a, b) || isInside(b, a);`)}
open(door, ...) = setOpen(door, true);
close(door, ...) = setOpen(door, false);
get_isopen(door) = isOpen(door);
lock(door) = setLocked(door, true);
unlock(door) = setLocked(door, false);
openportal(e) = setPortalOpen(e, true);
closeportal(e) = setPortalOpen(e, false);
${alike("forceactivate alwaysdraw normaldraw", `(e: entity) ${HOUSEKEEPING} = nothing();`)}
${alike("connect_paths disconnect_paths", `(e: entity) ~ "characters go round what is solid, as the target's do" = nothing();`)}

get_health(e) = health(e);
get_max_health(e: entity) ${FULL_HEALTH} = 100.0;
${alike("set_health set_healthonly health healthonly", "(e, amount) = setHealth(e, amount);")}
heal(e, part) ${FULL_HEALTH} = heal(e, part * 100);
fullheal(e) = heal(e, 100000);
isalive(e) = isAlive(e);
damage(e, attacker, amount, ...) ~ "the push and the means of death are lost" = damage(e, amount, attacker);
hurt(e, amount, ...) = damage(e, amount, none);
${alike("kill bedead", "(e) = kill(e);")}
takedamage(e) = setVulnerable(e, true);
nodamage(e) = setVulnerable(e, false);
radiusdamage(place, amount, radius) = radiusDamage(place, radius, amount, none);
radiusdamage(place, amount, radius, even: int) ~ "the damage always lessens towards the edge" = radiusDamage(place, radius, amount, none);
ammo(e, kind, amount) = giveInventory(e, kind, amount);
${alike("item give", "(e, item, ...) = giveInventory(e, item, 1);")}
take(e, item) = setInventory(e, item, 0);
use(e, item, ...) = selectWeapon(e, item);
${alike("gun set_gun useweaponclass", `(e, item, ...) ~ "the weapon must be one that the target has" = selectWeapon(e, item);`)}
get_gun(e) = currentWeapon(e);
american(e) = setTeam(e, 1);
german(e) = setTeam(e, 2);
get_team(e) = team(e) == 2 ? "german" : "american";
get_dmteam(e) = team(e) == 2 ? "axis" : team(e) == 1 ? "allies" : "spectator";

trace(start, end, ...) ~ "it follows a thin line" = trace(start, end, none), tracePosition();
sighttrace(start, end, ...) ~ "it follows a thin line" = trace(start, end, none) == 1;
entity_trace(e, start, end, ...) ~ "it follows a thin line" = trace(start, end, e), tracePosition();
entity_sighttrace(e, start, end, ...) ~ "it follows a thin line" = trace(start, end, e) == 1;
${alike("cansee canseenoents", "(e, target) = canSee(e, target);", `(e, target, ...) ~ "it sees all round, and however far" = canSee(e, target);`)}

playsound(e, sound) = playSoundOn(sound, e);
playsound(e, sound, ...) ${VOLUME} = playSoundOn(sound, e);
${alike("say idlesay", `(e, sound) ~ "there is no subtitle or lip movement" = playSoundOn(sound, e);`)}
keep_sound(channel: int) = lastSound = channel;
playlocalsound(e: entity, sound, ...) = playSound(sound);
${alike("waittill_sounddone waittill_saydone", `(e: entity) ~ "it waits for the latest sound of the script" = waitForSound(lastSound);`, `(e: entity) ~ "a sound is taken to last a second" = wait(1);`)}
loopsound(e, sound) = loopSoundOn(sound, e);
loopsound(e, sound, ...) ${VOLUME} = loopSoundOn(sound, e);
${alike("stoploopsound stopsound", "(e, ...) = stopSoundsOn(e);")}
soundtrack(file) = playMusic(file);
${alike("music forcemusic", `(mood, ...) ~ "the mood is taken for the name of a piece" = playMusic(mood);`)}
cache(name) = preload(name);

anim(e, name: animation) where name == "idle" || name == "stop" ~ "the model goes back to rest" = stopAnimation(e);
${alike("anim anim_noclip anim_scripted anim_attached upperanim moveanim vehicleanim", `(e, name) ~ "it plays once, even if the model makes it a loop" = playAnimation(e, name);`)}
animloop(e, name) = loopAnimation(e, name);
${alike("waittill_animdone waittill_upperanimdone waittill_flaggedanimdone", "(e) = waitForAnimation(e);")}
${alike("set_model model", "(e, name) = setModel(e, name);")}
${alike("set_scale scale", "(e, size) = setScale(e, size);")}
alpha(e, opacity) = setOpacity(e, opacity);
light(e, red, green, blue, radius) ~ "only its brightness carries over" = setLight(e, max(red, max(green, blue)));
lighton(e) = setLight(e, 1);
lightoff(e) = setLight(e, 0);
surface(e, part: text, "+skin1") ${SKIN} = setMaterialFrame(e, 1);
surface(e, part: text, "+skin2") ${SKIN} = setMaterialFrame(e, 2);
surface(e, part: text, flag: text) where flag == "-skin1" || flag == "-skin2" ${SKIN} = setMaterialFrame(e, 0);
surface(e, part: text, low: text, high: text) where (low == "+skin1" || low == "-skin1") && (high == "+skin2" || high == "-skin2")
  ${SKIN} = setMaterialFrame(e, (low == "+skin1" ? 1 : 0) + (high == "+skin2" ? 2 : 0));

cuecamera(e, ...) = setCamera(e);
cueplayer(...) = resetCamera();
fov(e: entity, degrees) ~ "it is always the player's view that changes" = setFieldOfView(degrees);
freezeplayer() = setFrozen(player(), true);
releaseplayer() = setFrozen(player(), false);
earthquake(seconds, ...) ~ "the shake is the target's usual one" = shakeScreen(seconds);
fadeout(seconds, red, green, blue, opacity, ...) ~ "the colour is black" = fadeScreen(opacity, seconds);
fadein(seconds, ...) = fadeScreen(0, seconds);
clearfade() = fadeScreen(0, 0);
drawhud(shown: bool) = setCutscene(!shown);
cinematic() = setCutscene(true);
noncinematic() = setCutscene(false);
${alike("iprintln iprintln_noloc iprintlnbold iprintlnbold_noloc centerprint", "(text) = showText(text);")}
iprint(e: entity, text, ...) = showText(text);
locprint(x, y, text) ~ "the text is in the target's usual place" = showText(text);
loc_convert_string(text: text) = text;
addobjective(number: int, status: int, ...) ~ "the text and the place of the objective are lost" = objective(number, status);
objective(number: int, status: int) = status == 2 ? showGoal(number - 1) : status == 3 ? completeGoal(number - 1) : nothing();
${alike("missiontransition leveltransition bsptransition map", `(name: text, ...) ~ "the target chooses the next level" = endLevel();`)}
${alike("missionfailed teamwin", `(...) ~ "the level ends, with no winner or loser" = endLevel();`)}

${alike("runto walkto crouchto crawlto", `(e, marker) ${STEERING} = walkTo(e, marker);`)}
waittill_movedone(e) ~ "it waits until the character stands still" { wait(0.5); while (length(velocity(e)) > 1) wait(0.1); }
waittill_turndone(e: entity) ~ "a turn is taken to last half a second" = wait(0.5);
waittill_death(e) { while (isAlive(e)) waitFrame(); }
${alike("waittill_pain waittill_damage", `(e) ~ "it waits for the health to fall" { let before = health(e); while (health(e) >= before) waitFrame(); }`)}
lookat(e, target) = lookAt(e, target);
${alike("turnto eyeslookat aimat pointat watch", `(e, target) ~ "it watches the other, however the target's characters do" = lookAt(e, target);`)}
${alike("turnto_vector lookat_vector", `(e, place: position) ~ "it turns at once" = face(e, normalize(place - position(e)));`)}
${alike("favoriteenemy set_favoriteenemy setaimtarget", "(e, enemy) = setEnemy(e, enemy);")}
attackplayer(e) = setEnemy(e, player());
ai_off(e) = setFrozen(e, true);
ai_on(e) = setFrozen(e, false);

getcvar("sv_gravity") = gravity() == int(gravity()) ? text(int(gravity())) : floatText(gravity(), 3);
getcvar("g_gametype") ~ "every network game is type 1" = setting("g_gametype") != "" ? setting("g_gametype") : isMultiplayer() ? "1" : "0";
getcvar(name) = setting(name);
setcvar("sv_gravity", pull: text) = setGravity(textNumber(pull));
setcvar(name, value) = setSetting(name, value);

global_earthquake(e: entity, seconds, ...) ${STOCK} = shakeScreen(seconds);
global_objectives_add_objectives(e: entity, number: int, status: int, ...) ${STOCK} = objective(number, status);
global_objectives_add_objectives(e: entity, number: int, status: int, text: text, ...) ~ "a new objective is only shown as a line of text" = status == 2 ? showText(text) : nothing();
global_objectives_add_objectives(e: entity, number: int, status: int) ~ "a met objective is only shown as a line of text" = status == 3 ? showText("Objective completed") : nothing();
global_missioncomplete(...) ${STOCK} = endLevel();
${alike("global_runto global_walkto global_crouchto global_crawlto", `(e, marker) ${STEERING} = walkTo(e, marker);`)}
global_turnto(e, target) ${STOCK} = lookAt(e, target);
global_disable_ai(e) ${STOCK} = setEnemy(e, none);
global_loopanim_loopanim(e, name, ...) ${STOCK} = loopAnimation(e, name);
global_loopanim_loopanimstop(e, ...) ${STOCK} = stopAnimation(e);
`);

/** The name of a command's rules. Some commands mean one thing with a receiver, or given a vector, and another without. */
export function ruleName(command: string, hasReceiver: boolean, givenVector: boolean): string {
  const isAmbiguous = hasReceiver && commandsNamed(command).some(({ owner }) => owner === "ScriptThread");
  const isForVector =
    givenVector && /^(?:moveto|tele|face|turnto|lookat|(?:run|walk|crouch|crawl)to|aimat)$/.test(command);
  return `${isAmbiguous ? "entity_" : ""}${command}${isForVector ? "_vector" : ""}`;
}

/** `global/objectives.scr::add_objectives` has the rules `global_objectives_add_objectives`, which take `self` first. */
export function stockRuleName(path: string, label: string | undefined): string {
  return [path.replace(/\.scr$/i, ""), ...(label ? [label] : [])].join("_").replace(/\W+/g, "_").toLowerCase();
}

export interface Order {
  readonly kind: "goal" | "offset" | "turn";
  readonly rule: string;
  /** Matches the rules of the earlier orders that it overrules. */
  readonly replaces: RegExp | undefined;
}

/** What a mover is told to do at its next `move` or `waitmove`, if the rule name is of such a command. */
export function orderNamed(name: string): Order | undefined {
  const kind = (["goal", "offset", "turn"] as const).find((each) => MOHAA_MEANINGS.helper(`${each}_${name}`));
  const axis = /^rotate([xyz]?)/.exec(name)?.[1] ?? "";
  const replaces = { goal: /^(?:goal|offset)/, offset: undefined, turn: new RegExp(`^turn_rotate${axis}`) };
  return kind && { kind, rule: `${kind}_${name}`, replaces: replaces[kind] };
}
