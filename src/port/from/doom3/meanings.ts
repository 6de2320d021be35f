import { RecipeTable } from "../../recipes/table.js";

/** The damage definition that ports ask for: one point of damage, within one inch. */
export const POINT_DAMAGE = "damage_point";

const UNBOUND = '~ "it is measured from the level, even while the entity is bound to another"';
const AT_ONCE = '~ "the change is made at once, and does not fade"';
const ONE_CHANNEL = '~ "an entity has one animation, with no channels or blending"';
const ONE_SECOND = '~ "channels are not told apart, and the length is taken to be a second"';

/** What Doom 3's events mean. The rule of an entity's event takes that entity first. */
export const DOOM3_MEANINGS = RecipeTable.meanings(`
trigger(e) = trigger(e, player());
activate(e, activator) = trigger(e, activator);
hide(e) ~ "it stays solid, which a hidden entity in Doom 3 does not" = setVisible(e, false);
show(e) = setVisible(e, true);
isHidden(e) = !isVisible(e);
enable(e) = setEnabled(e, true);
disable(e) = setEnabled(e, false);
becomeSolid(e) = setSolid(e, true);
becomeNonSolid(e) = setSolid(e, false);
setOwner(e, owner) = setOwner(e, owner);
setKey(e, name, value) = setKey(e, name, value);
setGuiParm(e, name: text, value) ~ "there is no GUI, so the value is kept as a key" = setKey(e, "gui_" + name, value);

getWorldOrigin(e) = position(e);
setWorldOrigin(e, place) = setPosition(e, place);
getOrigin(e) ${UNBOUND} = position(e);
setOrigin(e, place) ${UNBOUND} = setPosition(e, place);
getAngles(e) = angles(e);
getViewAngles(e) = angles(e);
setAngles(e, turn) = setAngles(e, turn);
getLinearVelocity(e) = velocity(e);
setLinearVelocity(e, rate) = setVelocity(e, rate);
distanceTo(e, other) = length(position(other) - position(e));
distanceToPoint(e, place: vector) = length(place - position(e));
touches(e, other) ~ "it asks whether the middle of either is inside the other" = isInside(e, other) || isInside(other, e);
bind(e, master) = attach(e, master);
bindPosition(e, master) ~ "it turns with its master too" = attach(e, master);
bindToJoint(e, master, joint: text, turns) ~ "it is bound to the whole entity, and not to a joint" = attach(e, master);
unbind(e) = detach(e);

time(e, seconds) = setMoveTime(e, seconds);
speed(e, rate) = setMoveSpeed(e, rate);
accelTime(e, seconds) = setMoveAcceleration(e, seconds);
decelTime(e, seconds) = setMoveDeceleration(e, seconds);
moveTo(e, marker) = moveToEntity(e, marker);
moveToPos(e, place) = moveTo(e, place);
move(e, way, distance) where way == -1 || way == -7 = moveBy(e, vec(0, 0, distance));
move(e, way, distance) where way == -2 || way == -8 = moveBy(e, vec(0, 0, -distance));
move(e, 0, distance) = moveBy(e, vec(distance, 0, 0));
move(e, 90, distance) = moveBy(e, vec(0, distance, 0));
move(e, 180, distance) = moveBy(e, vec(-distance, 0, 0));
move(e, 270, distance) = moveBy(e, vec(0, -distance, 0));
move(e, way, distance) = moveBy(e, moveDirection(e, way) * distance);
// From -3 on come left, right, forward and back; from -7 on, all six again, tilted as the mover is.
moveDirection(e: entity, way: float): vector {
  if (way == -1 || way == -7) return vec(0, 0, 1);
  if (way == -2 || way == -8) return vec(0, 0, -1);
  if (way == -11) return forward(e);
  if (way == -12) return forward(e) * -1;
  let yaw = way;
  if (way == -3 || way == -9) yaw = angles(e).y + 90;
  else if (way == -4 || way == -10) yaw = angles(e).y - 90;
  else if (way == -5) yaw = angles(e).y;
  else if (way == -6) yaw = angles(e).y + 180;
  return vec(cos(yaw), sin(yaw), 0);
}
rotateOnce(e, turn) = rotateBy(e, turn);
rotateTo(e, turn) = rotateTo(e, turn);
rotate(e, rate) = setSpin(e, rate);
rotateUpTo(e, axis: int, angle) = turnAbout(e, axis, angle, 1);
rotateDownTo(e, axis: int, angle) = turnAbout(e, axis, angle, -1);
turnAbout(e: entity, axis: int, angle: float, sign: float) {
  let unit = vec(axis == 0, axis == 1, axis == 2);
  let turn = angle - dot(angles(e), unit);
  if (turn * sign < 0) turn = turn + 360 * sign;
  rotateBy(e, unit * turn);
}
stopMoving(e) ~ "it stops turning too" = stop(e);
stopRotating(e) = setSpin(e, vec(0, 0, 0));
isMoving(e) ~ "a turn counts as a move" = isMoving(e);
isRotating(e) ~ "a move counts as a turn" = isMoving(e);
waitFor(e) = waitForMove(e);
open(e) = setOpen(e, true);
close(e) = setOpen(e, false);
isOpen(e) = isOpen(e);
lock(e, locked) = setLocked(e, locked);
lock(e) = setLocked(e, true);
unlock(e) = setLocked(e, false);
openPortal(e) = setPortalOpen(e, true);
closePortal(e) = setPortalOpen(e, false);

tracePoint(start, end, mask: int, ignored) ~ "whatever is solid stops it" = trace(start, end, ignored);
trace(start, end, mins: vector, maxs: vector, mask: int, ignored) ~ "it follows a line and not a box, and whatever is solid stops it" = trace(start, end, ignored);
getTraceEntity() = traceEntity();
getTraceEndPos() = tracePosition();
getTraceNormal() = traceNormal();
canSee(e, target) ~ "its field of view is not taken into account" = canSee(e, target);

getHealth(e) = health(e);
setHealth(e, amount) = setHealth(e, amount);
kill(e) = kill(e);
allowDamage(e) = setVulnerable(e, true);
ignoreDamage(e) = setVulnerable(e, false);
radiusDamage(place, inflictor: entity, attacker, ignored: entity, "${POINT_DAMAGE}", power) = radiusDamage(place, 1, power, attacker);
setEnemy(e, enemy) = setEnemy(e, enemy);
moveToEntity(e, marker) = walkTo(e, marker);
lookAt(e, target, seconds) ~ "it goes on looking" = lookAt(e, target);
faceEntity(e, target) = lookAt(e, target);
selectWeapon(e, weapon) = selectWeapon(e, weapon);
getCurrentWeapon(e) = currentWeapon(e);
giveInventoryItem(e, item) = giveInventory(e, item, 1);
removeInventoryItem(e, item) = setInventory(e, item, 0);

// A weapon's inventory holds its rounds: all of them as "ammo", and those that are loaded as "clip".
clipSize(e) = numberKey(e, "clipSize");
ammoInClip(e) = inventory(e, "clip");
ammoAvailable(e) = inventory(e, "ammo");
totalAmmoCount(e) = inventory(e, "ammo");
addToClip(e, amount) = setInventory(e, "clip", min(min(inventory(e, "clip") + amount, clipSize(e)), inventory(e, "ammo")));
useAmmo(e, amount) = giveInventory(e, "ammo", -amount), giveInventory(e, "clip", -amount);
launchProjectiles(e: entity, count: int, spread, fuse, power, harm) ~ "the shots do not spread" {
  useAmmo(e, 1);
  for (let shot = 0; shot < count; shot = shot + 1) fire(e, key(e, "def_projectile"));
}

startSoundShader(e, "", channel: int) = stopSoundsOn(e), 0;
startSoundShader(e, sound, channel: int) ${ONE_SECOND} = playSoundOn(sound, e), 1;
startSound(e, name: text, channel: int, synced) ${ONE_SECOND} = playSoundOn(key(e, name), e), 1;
stopSound(e, 0, synced) = stopSoundsOn(e);
stopSound(e, channel: int, synced) ~ "it stops the sounds of every channel" = stopSoundsOn(e);
cacheSoundShader(sound) = preload(sound);
cacheSoundShader(e: entity, sound) = preload(sound);
music(sound) = playMusic(sound);
playAnim(e, channel: int, animation) ${ONE_CHANNEL} = playAnimation(e, animation), 1;
playCycle(e, channel: int, animation) ${ONE_CHANNEL} = loopAnimation(e, animation), 1;
stopAnim(e, channel: int, frames) ${ONE_CHANNEL} = stopAnimation(e);
animDone(e, channel: int, frames) ${ONE_CHANNEL} = !isAnimating(e);

On(e) = setLight(e, 1);
Off(e) = setLight(e, 0);
fadeInLight(e, seconds) ${AT_ONCE} = setLight(e, 1);
fadeOutLight(e, seconds) ${AT_ONCE} = setLight(e, 0);
setLightParms(e, red, green, blue, alpha) ~ "only the brightness carries over" = setLight(e, max(red, max(green, blue)));
getLightParm(e, index: int) where index < 3 ~ "it gives the brightness" = light(e);
setColor(e, red, green, blue) = setColor(e, vec(red, green, blue));
setShaderParm(e, 3, value) = setOpacity(e, value);
setShaderParm(e, 7, value) where value == int(value) = setMaterialFrame(e, value);
setShaderParm(e, index, value) = setMaterialParameter(e, index, value);
getShaderParm(e, 7) = materialFrame(e);
setModel(e, model) = setModel(e, model);
setSkin(e, material) = setMaterial(e, material);

setCamera(e) = setCamera(e);
firstPerson() = resetCamera();
fadeIn(color: vector, seconds) = fadeScreen(0, seconds);
fadeOut(color: vector, seconds) ~ "it fades to black" = fadeScreen(1, seconds);
fadeTo(color: vector, opacity, seconds) ~ "it fades to black" = fadeScreen(opacity, seconds);
setcvar("g_fov", value: text) = setFieldOfView(textNumber(value));
setcvar("g_gravity", value: text) = setGravity(textNumber(value));
setcvar("g_showHud", value: text) = setCutscene(value == "0");
setcvar(name, value) = setSetting(name, value);
getcvar("g_gravity") = floatText(gravity(), 3);
getcvar(name) = setting(name);
isMultiplayer() = isMultiplayer();
isClient() = !isServer();
`);
