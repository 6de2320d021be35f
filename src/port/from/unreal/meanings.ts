import { RecipeTable } from "../../recipes/table.js";

/** The rule for reading or writing a field that a stock class declares. */
export function fieldRule(access: "get" | "set", className: string, field: string): string {
  return `${access}_${className}_${field}`;
}

const VOLUME = '~ "its slot, volume and range are the target\'s usual ones"';
const ANIMATION = '~ "its rate, tweening and channel are lost"';
const EVERYONE = '~ "every player sees it"';

const FIELDS = `
get_Actor_Location(e) = position(e);
set_Actor_Location(e, place) = setPosition(e, place);
get_Actor_Rotation(e) = angles(e);
set_Actor_Rotation(e, turn) = setAngles(e, turn);
get_Actor_Velocity(e) = velocity(e);
set_Actor_Velocity(e, rate) = setVelocity(e, rate);
set_Actor_RotationRate(e, rate) ~ "it is taken to keep the actor turning" = setSpin(e, rate);
get_Actor_bHidden(e) = !isVisible(e);
set_Actor_bHidden(e, hidden: bool) = setVisible(e, !hidden);
set_Actor_Owner(e, other) = setOwner(e, other);
set_Actor_Base(e, parent: entity) = exists(parent) ? attach(e, parent) : detach(e);
set_Actor_DrawScale(e, scale) = setScale(e, scale);
set_Actor_ScaleGlow(e, glow) ~ "the glow is taken for opacity" = setOpacity(e, glow);
set_Actor_LightBrightness(e, level: float) = setLight(e, level / 255);
set_Actor_Mesh(e, model) = setModel(e, model);
set_Actor_StaticMesh(e, model) = setModel(e, model);
set_Actor_Skin(e, material) = setMaterial(e, material);
set_Actor_Texture(e, material) = setMaterial(e, material);
set_Actor_AmbientSound(e, sound) = stopSound(ambientOf(e)), setNumberKey(e, "ambient", sound == "" ? 0 : loopSoundOn(sound, e));
set_Actor_AmbientSound(e, sound) ~ "the script has one ambient sound at a time" = stopSound(ambient), ambient = sound == "" ? 0 : loopSoundOn(sound, e);
set_Actor_SoundVolume(e, level: float) = setSoundVolume(ambientOf(e), level / 255);
ambientOf(e): int = int(numberKey(e, "ambient"));
var ambient: int;

get_Mover_bOpening(e) = isOpen(e);
get_Pawn_Health(e) = int(health(e));
set_Pawn_Health(e, amount: int) = setHealth(e, amount);
get_Decoration_Health(e) = int(health(e));
set_Decoration_Health(e, amount: int) = setHealth(e, amount);
set_Pawn_GroundSpeed(e, speed: float) ~ "only whether it can walk carries over" = setFrozen(e, speed == 0);
set_Pawn_Enemy(e, enemy) = setEnemy(e, enemy);
set_Controller_Enemy(e, enemy) = setEnemy(e, enemy);
set_Controller_MoveTarget(e, marker) ~ "it is taken to walk there" = walkTo(e, marker);
set_Controller_Focus(e, target) = lookAt(e, target);
set_Controller_bGodMode(e, on: bool) = setVulnerable(e, !on);
set_PlayerPawn_ViewTarget(e: entity, target: entity) = exists(target) ? setCamera(target) : resetCamera();
set_PlayerPawn_DesiredFOV(e: entity, degrees) = setFieldOfView(degrees);
set_PlayerController_DesiredFOV(e: entity, degrees) = setFieldOfView(degrees);
set_Hud_bHideHUD(e: entity, hidden) = setCutscene(hidden);
get_PlayerReplicationInfo_PlayerName(e) = nameOf(e);
get_PlayerReplicationInfo_Score(e) = float(score(e));
set_PlayerReplicationInfo_Score(e, points: float) ~ "a score is a whole number" = setScore(e, int(points));
`;

const CALLS = `
SetCollision(e, collides: bool) = setSolid(e, collides);
SetCollision(e, collides: bool, blocks: bool, ...) ~ "only whether it blocks carries over" = setSolid(e, collides && blocks);
SetPhysics(e, 0) = stop(e);
SetPhysics(e: entity, mode: int) ~ "things move as their velocity says, whatever their physics" = nothing();
LinkMesh(e, model, ...) = setModel(e, model);
AddVelocity(e, change) = addVelocity(e, change);
ClientSetRotation(e, turn, ...) = setAngles(e, turn);
DoOpen(e) = setOpen(e, true);
DoClose(e) = setOpen(e, false);
Encompasses(zone: entity, e) = isInside(e, zone);
IsInVolume(e, zone) = isInside(e, zone);
FastTrace(e, end) ~ "actors block the line too" = trace(position(e), end, e) == 1;
FastTrace(e, end, start, ...) ~ "actors block the line too" = trace(start, end, e) == 1;
LineOfSightTo(e, target, ...) = canSee(e, target);
CanSee(e, target) ~ "it sees all round" = canSee(e, target);
PlayerCanSeeMe(e, ...) ~ "the player sees all round" = canSee(player(), e);

Trigger(e, other: entity, instigator) = trigger(e, instigator);
TriggerEvent(e: entity, tag, other: entity, instigator) ~ "it sets off the one entity that has the tag as its name" = trigger(findEntity(tag), instigator);
TakeDamage(e, amount: int, attacker, ...) ~ "the momentum and type of damage are lost" = damage(e, amount, attacker);
HurtRadius(e, amount, radius, type: text, momentum: float, place, ...) ~ "the momentum and type of damage are lost" = radiusDamage(place, radius, amount, e);
GiveHealth(e, amount: int, most: int): bool { if (health(e) >= most) return false; setHealth(e, min(health(e) + amount, most)); return true; }
HealDamage(e, amount: int, ...) = heal(e, amount), true;
KilledBy(e, killer: entity) ~ "nobody is credited" = kill(e);
Died(e, ...) ~ "nobody is credited" = kill(e);
Suicide(e) = kill(e);
IsPlayerPawn(e) = isPlayer(e);
IsHumanControlled(e, ...) = isPlayer(e);
IsLocallyControlled(e, ...) ~ "there is one player" = isPlayer(e);
GetTeamNum(e) = team(e);
SameTeamAs(e, other) = team(e) == team(other);
ChangeTeam(e, number) = setTeam(e, number);
ChangeTeam(game: entity, e, number, ...) = setTeam(e, number), true;
GetHumanReadableName(e) = nameOf(e);
GetHumanName(e) = nameOf(e);
GetViewRotation(e) = angles(e);

${["PlaySound", "PlayOwnedSound"].map((name) => `${name}(e, sound) = playSoundOn(sound, e); ${name}(e, sound, ...) ${VOLUME} = playSoundOn(sound, e);`).join("\n")}
ClientPlaySound(e: entity, sound, ...) ~ "every player hears it" = playSound(sound);
PlayAnnouncement(e: entity, sound, ...) ~ "every player hears it" = playSound(sound);
GetSoundDuration(e: entity, sound: sound) ~ "every sound is taken to last a second" = 1.0;
PlayMusic(e: entity, song, ...) = playMusic(song), 0;
ClientSetMusic(e: entity, song, ...) = playMusic(song);
MakeNoise(e: entity, ...) ~ "characters do not hear it" = nothing();
PlayAnim(e, animation) = playAnimation(e, animation), true;
PlayAnim(e, animation, ...) ${ANIMATION} = playAnimation(e, animation), true;
TweenAnim(e, animation, ...) ~ "the animation plays through" = playAnimation(e, animation), true;
LoopAnim(e, animation) = loopAnimation(e, animation), true;
LoopAnim(e, animation, ...) ${ANIMATION} = loopAnimation(e, animation), true;
StopAnimating(e, ...) = stopAnimation(e);
IsAnimating(e, ...) = isAnimating(e);
FinishAnim(e, ...) = waitForAnimation(e);

BroadcastMessage(e: entity, text, ...) = showText(text);
Broadcast(game: entity, sender: entity, text, ...) = showText(text);
ClientMessage(e: entity, text, ...) ${EVERYONE} = showText(text);
SetViewTarget(e: entity, target, ...) = setCamera(target);
ClientSetViewTarget(e: entity, target, ...) = setCamera(target);
SetFOV(e: entity, degrees) = setFieldOfView(degrees);
ShakeView(e: entity, ...) ~ "the shake is the target's usual one" = shakeScreen(0.5);
GetUrlOption(e: entity, name) = setting(name);
UpdateURL(e: entity, name, value, ...) ~ "the option changes at once, and not with the next map" = setSetting(name, value);
EndGame(game: entity, ...) = endLevel();
`;

/** What the stock classes' fields and functions mean. A function's first argument is the actor that it is called on. */
export const UNREAL_MEANINGS = RecipeTable.meanings(FIELDS + CALLS);
