import type { EventName } from "../../concept-table.js";
import { RecipeTable } from "../../recipes/table.js";

/** The message that each event sends. */
export const COG_EVENTS: Partial<Record<EventName, string>> = {
  use: "activated",
  release: "deactivated",
  touch: "touched",
  enter: "entered",
  exit: "exited",
  cross: "crossed",
  damaged: "damaged",
  killed: "killed",
  arrived: "arrived",
  blocked: "blocked",
  spawned: "created",
  removed: "removed",
  sighted: "sighted",
  taken: "taken",
};

/** The game leaves out the link's id when it is a thing that has been damaged. */
export function linkIdSent(message: string, isFromThing: boolean, linkId: number): number {
  return message === "damaged" && isFromThing ? 0 : linkId;
}

/** Gives each of several verbs the same rules. */
function alike(names: string, ...rules: string[]): string {
  return names
    .split(" ")
    .flatMap((name) => rules.map((rule) => name + rule))
    .join("\n");
}

/** The rules of `SetXFlags` and `ClearXFlags`. In each meaning, `on` is whether the bits are being set. */
function flags(family: string, meanings: Readonly<Record<string, string>>): string {
  const rules = (verb: string, on: boolean): string[] =>
    Object.entries(meanings).flatMap(([mask, meaning]) => {
      const body = meaning.replaceAll("!on", String(!on)).replaceAll(/\bon\b/g, String(on));
      return [
        `${verb}(e, flags: int) where (flags | ${mask}) == ${mask} && flags != 0 = ${body};`,
        `${verb}(e, flags: int) where (flags & ${mask}) != 0 ~ "only the flags ${mask} carry over" = ${body};`,
      ];
    });
  return [...rules(`Set${family}Flags`, true), ...rules(`Clear${family}Flags`, false)].join("\n");
}

const VOLUME = '~ "its volume and range are the target\'s usual ones"';
const AT_ONCE = '~ "the change is made at once, and does not fade"';

/** What COG's world verbs mean. */
export const COG_MEANINGS = RecipeTable.meanings(`
var camera: int;
var lastSeen: entity;
var viewer: entity;
var viewRange: float;

${alike("GetLocalPlayerThing jkGetLocalPlayer", "() = player();")}
GetPlayerThing(number: int) ~ "there is one player" = number == 0 ? player() : none;
GetNumPlayers() ~ "there is one player" = 1;
GetThingType(e: entity): int ~ "only players, actors and other things are told apart" = isPlayer(e) ? 10 : isCharacter(e) ? 2 : exists(e) ? 7 : -1;
${alike("CreateThing CreateThingNr CreateThingLocal", "(template, marker) = spawnAt(template, marker);")}
${alike("CreateThingAtPos CreateThingAtPosNr", "(template, sector: entity, place, turn) = spawn(template, place, turn);")}
DestroyThing(e) = remove(e);
SetLifeLeft(e, seconds) = removeAfter(e, seconds);
GetThingParent(e) = owner(e);
GetThingGuid(e) = entityNumber(e);
GetThingSignature(e) = entityNumber(e);
GetGuidThing(guid) = entityAt(guid);
SetThingParent(e, guid) = setOwner(e, entityAt(guid));

${alike("GetThingPos GetSurfaceCenter SurfaceCenter GetSectorCenter", "(e) = position(e);")}
SetThingPos(e, place) = setPosition(e, place), 1;
SetThingPosEx(e, place, sector: entity) = setPosition(e, place), 1;
${alike("GetThingLVec GetSurfaceNormal", "(e) = forward(e);")}
GetThingRVec(e) = right(e);
GetThingUVec(e) = cross(right(e), forward(e));
GetThingLVecPYR(e) = angles(e);
${alike("SetThingLookPYR SetThingLVecPYR", "(e, turn) = setAngles(e, turn);")}
SetThingLook(e, way) = face(e, way);
TeleportThing(e, marker) = teleport(e, marker);
CopyOrientAndPos(marker, e) = teleport(e, marker);
CopyOrient(marker, e) = setAngles(e, angles(marker));
GetThingVel(e) = velocity(e);
SetThingVel(e, rate) = setVelocity(e, rate);
AddThingVel(e, change) = addVelocity(e, change);
ApplyForce(e, force: vector) ~ "every thing is taken to weigh what a player does" = addVelocity(e, force * (1 / 150));
SetThingRotVel(e, rate) = setSpin(e, rate);
StopThing(e) = stop(e);
AttachThingToThing(e, parent) = attach(e, parent);
AttachThingToThingEx(e, parent, flags: int) ~ "the way of attaching is the target's usual one" = attach(e, parent);
DetachThing(e) = detach(e);
GetThingSector(e) ~ "only the level's zones count as sectors" = zoneOf(e);
FirstThingInSector(zone) = nextInZone(zone, none);
NextThingInSector(e) = nextInZone(zoneOf(e), e);
FirstThingInView(e: entity, field, range, mask: int) ~ "it finds all that is in range, whichever way it lies" = viewer = e, viewRange = range, lastSeen = nextNear(position(e), range, none);
NextThingInView() ~ "it finds all that is in range, whichever way it lies" = lastSeen = nextNear(position(viewer), viewRange, lastSeen);
HasLOS(e, target) = canSee(e, target);

MoveToFrame(e, frame, speed) ~ "it goes straight to the frame, and not by way of those between" = moveToFrame(e, frame, speed * 0.1);
SkipToFrame(e, frame, speed) = moveToFrame(e, frame, speed * 0.1);
MoveThingToPos(e, place, seconds) = setMoveTime(e, seconds), moveTo(e, place), -1;
RotateToPYR(e, turn, seconds) = setMoveTime(e, seconds), rotateTo(e, turn);
GetCurFrame(e) = currentFrame(e);
${alike("IsThingMoving IsMoving", "(e) = isMoving(e);")}
WaitForStop(e) = waitForMove(e);

${flags("Thing", { "0x80000": "setVisible(e, !on), setSolid(e, !on)", "0x10": "setVisible(e, !on)" })}
${flags("Actor", { "0xa00000": "setFrozen(e, on)", "0x8": "setVulnerable(e, !on)" })}
${flags("Adjoin", { "0x2": "setSolid(e, !on)", "0x1": "setPortalOpen(e, on)" })}
${flags("Surface", { "0x4": "setSolid(e, on)" })}
SetCollideType(e, type: int) ~ "only whether it collides carries over" = setSolid(e, type != 0);
GetCollideType(e) ~ "only whether it collides carries over" = isSolid(e) ? 1 : 0;
${alike("GetThingCollideSize GetThingMoveSize", "(e) = radius(e);")}
SetFaceGeoMode(e, mode: int) = setVisible(e, mode != 0);
SetThingCurGeoMode(e, mode: int) = setVisible(e, mode != 0);
GetFaceGeoMode(e) = isVisible(e) ? 4 : 0;
${alike("SetSectorAdjoins SectorAdjoins", "(e, open) = setPortalOpen(e, open);")}

${alike("GetThingHealth GetHealth", "(e) = health(e);")}
${alike("SetThingHealth SetHealth", "(e, amount) = setHealth(e, amount);")}
HealThing(e, amount) = heal(e, amount);
DamageThing(e, amount, type: int, attacker) ~ "the type of damage is lost" = damage(e, amount, attacker), amount;
FireProjectile(e, template, noise: sound, animation: int, offset: vector, error: vector, scale, flags: int, fieldX, fieldZ)
  ~ "it leaves from the shooter's middle, with no aiming help" = playSoundOn(noise, e), fire(e, template);
GetPlayerTeam(e) = team(e);
SetPlayerTeam(e, number) = setTeam(e, number);
GetPlayerScore(e) = score(e);
SetPlayerScore(e, points) = setScore(e, points);
GetTeamScore(number) = teamScore(number);
SetTeamScore(number, points) = setTeamScore(number, points);
GetThingUserData(e) = numberKey(e, "userdata");
SetThingUserData(e, value) = setNumberKey(e, "userdata", value);
GetInv(e, bin: int) = inventory(e, "bin" + bin);
SetInv(e, bin: int, amount) = setInventory(e, "bin" + bin, amount);
ChangeInv(e, bin: int, amount) ~ "a bin has no upper limit" = giveInventory(e, "bin" + bin, amount), inventory(e, "bin" + bin);
SelectWeapon(e, bin: int) = selectWeapon(e, "bin" + bin), 1;

${alike("PlaySoundLocal PlaySoundGlobal", `(sound, volume, pan, flags: int) ${VOLUME} = playSound(sound);`, `(sound, volume, pan, flags: int, 0) ${VOLUME} = playSound(sound);`, `(sound, volume, pan, flags: int, 1) ${VOLUME} = playToEnd(playSound(sound));`)}
${alike("PlaySoundPos PlaySoundPosLocal", `(sound, place, volume, near, far, flags: int) where flags & 1 ${VOLUME} = loopSoundAt(sound, place);`, `(sound, place, volume, near, far, flags: int) ${VOLUME} = playSoundAt(sound, place);`)}
${alike("PlaySoundThing PlaySoundThingLocal", `(sound, e, volume, near, far, flags: int) where flags & 1 ${VOLUME} = loopSoundOn(sound, e);`, `(sound, e, volume, near, far, flags: int) ${VOLUME} = playSoundOn(sound, e);`)}
PlayVoice(e, sound, volume, 0) ~ "there is no subtitle or lip movement" = playSoundOn(sound, e);
PlayVoice(e, sound, volume, 1) ~ "there is no subtitle or lip movement" = playToEnd(playSoundOn(sound, e));
SectorSound(zone, sound, volume) ${VOLUME} = loopSoundOn(sound, zone);
StopSound(channel, 0) = stopSound(channel);
StopSound(channel, fade) ${AT_ONCE} = stopSound(channel);
StopAllSoundsThing(e) = stopSoundsOn(e);
ChangeSoundVol(channel: int, volume: float, 0) = nothing();
ChangeSoundVol(channel, volume, fade) ${AT_ONCE} = setSoundVolume(channel, volume);
WaitForSound(channel) = waitForSound(channel), 0;
playToEnd(channel: int): int { waitForSound(channel); return channel; }

PlayKey(e, animation, priority: int, flags: int, 1) ~ "animations do not blend" = playAnimation(e, animation), waitForAnimation(e), 0;
PlayKey(e, animation, priority: int, flags: int, ...) where (flags & 0x26) == 0 ~ "animations do not blend" = loopAnimation(e, animation), 0;
PlayKey(e, animation, priority: int, flags: int, ...) ~ "animations do not blend" = playAnimation(e, animation), 0;
StopKey(e, track: int, fade) ~ "it stops whichever animation is playing" = stopAnimation(e);

${alike("SetWallCel SetSurfaceCel", "(e, cel) = setMaterialFrame(e, cel), 0;")}
${alike("GetWallCel GetSurfaceCel", "(e) = materialFrame(e);")}
SetSurfaceMat(e, material) = setMaterial(e, material), 0;
SetThingModel(e, model) = setModel(e, model), 0;
SetThingAlpha(e, opacity) = setOpacity(e, opacity), opacity;
ThingFadeAnim(e, from, to, seconds, repeats: int) ${AT_ONCE} = setOpacity(e, to), 0;
${alike("SetSectorLight SectorLight SetThingLight ThingLight SetSurfaceLight SurfaceLight", "(e, level, 0) = setLight(e, level);", `(e, level, fade) ${AT_ONCE} = setLight(e, level);`)}
${alike("GetSectorLight GetThingLight GetSurfaceLight", "(e) = light(e);")}

SetCameraFocus(number: int, e) ~ "there is one camera, which cuts to its focus at once" = setCamera(e);
SetCurrentCamera(number: int) ~ "there is one camera, which cuts to its focus at once" = camera = number;
GetCurrentCamera() ~ "there is one camera" = camera;
SetCameraFOV(degrees, gradual: int, seconds) ${AT_ONCE} = setFieldOfView(degrees);
ResetCameraFOV(gradual: int, seconds) ${AT_ONCE} = setFieldOfView(90);
SetPovShake(offset: vector, turn: vector, speed, turnSpeed) ~ "the shake is the target's usual one" = shakeScreen(0.25);
StartCutscene(mode: int) = setCutscene(true);
jkBeginCutscene() = setCutscene(true);
${alike("EndCutscene jkEndCutscene", "() = setCutscene(false);")}
MakeMeStop() = stop(player()), 0;
SetGoalFlags(e: entity, goal, flags: int) where flags & 2 = completeGoal(goal);
SetGoalFlags(e: entity, goal, 1) = showGoal(goal);
jkPrintUniString(destination: int, id: int) ~ "the text is in the level's string table, so its number is shown" = showText("COG_" + id);
jkEndLevel(won: int) = endLevel();
JonesEndLevel() = endLevel();

AISetMoveThing(e, marker, ...) = walkTo(e, marker);
${alike("AISetLookThing AISetLookThingEyeLevel", "(e, target) = lookAt(e, target);")}
AISetLookPos(e, place: position) ~ "it turns at once" = face(e, normalize(place - position(e)));
AISetFireTarget(e, target) = setEnemy(e, target);
GetGravity() = gravity();
SetGravity(pull) = setGravity(pull);
IsMulti() = isMultiplayer();
IsServer() = isMultiplayer() && isServer();
`);
