/** What a script can do to a world, in no engine's words. `reads` changes nothing; `waits` suspends the thread. */
export const WORLD_CONCEPTS = `
findEntity(name: text): entity reads The entity of that name, or none.
player(): entity reads The local player.
nextPlayer(after: entity): entity reads The next player; the first after none.
nameOf(entity): text reads An entity's name.
exists(entity): bool reads Whether it is in the level.
isPlayer(entity): bool reads Whether it is a player.
isCharacter(entity): bool reads Whether it is a player or another living thing.
spawn(template, position, angles): entity Makes an entity.
spawnAt(template, marker: entity): entity Makes an entity where another is.
spawnMarker(position): entity Makes an unseen entity that only holds a place.
remove(entity) Takes an entity out of the level.
removeAfter(entity, seconds) Takes it out later.
owner(entity): entity reads Who fired or made it.
setOwner(entity, owner: entity) Says who is credited with what it does.
position(entity): position reads Where it is.
setPosition(entity, position) Puts it somewhere at once.
localPosition(entity): position reads Where it is, as what it is attached to measures that.
setLocalPosition(entity, position) Puts it at such a place at once.
angles(entity): angles reads How it is turned.
setAngles(entity, angles) Turns it at once.
forward(entity): direction reads The way it faces.
right(entity): direction reads The way to its right.
face(entity, direction) Turns it to face a way.
teleport(entity, marker: entity) Puts it where another is, facing the same way.
goHome(entity) Puts it back where it was as the level began.
velocity(entity): position reads Its velocity.
setVelocity(entity, velocity: position) Sets its velocity.
addVelocity(entity, change: position) Adds to its velocity.
setSpin(entity, rate: angles) Keeps it turning.
setWeightless(entity, weightless: bool) Frees it from gravity, or lets it fall again.
setFlying(entity, flying: bool) Lets a player go wherever he looks, or makes him walk again.
stop(entity) Halts all its movement.
haltMove(entity) Halts its move, and lets it go on turning.
haltTurn(entity) Halts its turn or spin, and lets it go on moving.
attach(entity, parent: entity) Makes it move with another.
attachPosition(entity, parent: entity) Makes it move with another, and keep its own angles.
detach(entity) Frees it again.
zoneOf(entity): entity reads The zone that it is in, or none.
isInside(entity, zone: entity): bool reads Whether it is in a zone.
nextInZone(zone: entity, after: entity): entity reads The next entity in a zone; the first after none.
nextNear(position, radius: length, after: entity): entity reads The next entity within a sphere; the first after none.
setMoveTime(entity, seconds) Sets how long its moves take.
setMoveSpeed(entity, speed: length) Sets how fast it moves, in place of a time.
setMoveAcceleration(entity, seconds) Sets how long a move takes to reach its speed.
setMoveDeceleration(entity, seconds) Sets how long a move takes to come to rest.
moveTo(entity, position) Starts a move to a place.
moveToEntity(entity, marker: entity) Starts a move to where another is.
moveBy(entity, offset: position) Starts a move by an offset.
rotateTo(entity, angles) Starts a turn to some angles.
rotateBy(entity, angles) Starts a turn by some angles.
bob(entity, reach: position, period: seconds, start: seconds) Swings it to either side of its place for good, as from that time of the level.
sway(entity, reach: angles, period: seconds, start: seconds) Swings it to either side of its angles in the same way.
followSpline(entity, path: entity) Starts a move, in its move time, along a smooth curve through the frames of another.
setSplineTurning(entity, turns: bool) Lets it turn with such a curve, as it does at first, or not.
zeroSplineAngles(entity) Takes the way that its curve sets out for no turn at all.
moveToFrame(entity, frame: int, speed: length) Starts a move straight to a numbered place of its path.
moveThroughFrames(entity, frame: int, speed: length) Starts a move to such a place by way of those between, turning to the angles of each.
rotateAbout(entity, pivot: position, angles) Starts a swing round a place by some angles, in its move time.
framePosition(entity, frame: int): position reads Where a place of its path is.
frameAngles(entity, frame: int): angles reads The angles that go with that place.
goalFrame(entity): int reads The place of its path that it is bound for; 0 at rest.
currentFrame(entity): int reads The place of its path that it last reached.
followPath(entity, first: entity, speed: length) Starts a move to a marker, and on to each that the key "target" of the last names.
isMoving(entity): bool reads Whether a move or turn is under way.
isTravelling(entity): bool reads Whether a move is under way.
isTurning(entity): bool reads Whether a turn or a spin is under way.
waitForMove(entity) waits Until its move and turn are over.
setOpen(door: entity, open: bool) Opens or shuts a door.
isOpen(door: entity): bool reads Whether a door is open.
setLocked(door: entity, locked: bool) Locks or unlocks a door.
isLocked(door: entity): bool reads Whether a door is locked.
setVisible(entity, visible: bool) Shows or hides it.
isVisible(entity): bool reads Whether it is shown.
setSolid(entity, solid: bool) Lets it block, or not.
isSolid(entity): bool reads Whether it blocks.
radius(entity): length reads Half its width.
centre(entity): position reads The middle of its box.
setBox(entity, corner: position, opposite: position) Gives it the box between two corners, which are measured from it.
setEnabled(entity, enabled: bool) Lets it send events, or not.
setFrozen(entity, frozen: bool) Takes a character's control away, or gives it back.
trigger(entity, activator: entity) Sets it off.
health(entity): float reads Its health.
setHealth(entity, health: float) Sets its health.
maxHealth(entity): float reads The most health that healing gives it.
setMaxHealth(entity, health: float) Sets that, and takes any health beyond it.
heal(entity, amount: float) Adds health, up to its maximum.
damage(entity, amount: float, attacker: entity) Hurts it.
radiusDamage(position, radius: length, amount: float, attacker: entity) Hurts all within a sphere, less towards its edge.
kill(entity) Takes all its health.
isAlive(entity): bool reads Whether it exists and has health.
setVulnerable(entity, vulnerable: bool) Lets it be hurt, or not.
fire(shooter: entity, template): entity Launches a projectile the way the shooter faces.
team(entity): int reads Its team's number.
setTeam(entity, team: int) Puts it in a team.
score(entity): int reads A player's score.
setScore(entity, score: int) Sets a player's score.
teamScore(team: int): int reads A team's score.
setTeamScore(team: int, score: int) Sets a team's score.
key(entity, name: text): text reads A value that the level or a script has put on it.
numberKey(entity, name: text): float reads Such a value as a number.
setKey(entity, name: text, value: text) Puts a value on it.
setNumberKey(entity, name: text, value: float) Puts a number on it.
entityKey(entity, name: text): entity reads An entity that a script has put on it, or none.
setEntityKey(entity, name: text, value: entity) Puts an entity on it.
inventory(entity, item: text): float reads How much of an item it carries.
setInventory(entity, item: text, amount: float) Sets that amount.
giveInventory(entity, item: text, amount: float) Adds to that amount.
giveItem(entity, item: template) Hands a player a weapon or another item, as though he had picked it up.
selectWeapon(entity, item: text) Puts a weapon in its hand.
clearInventory(entity) Takes all that it carries.
setFiring(entity, firing: bool) Holds the trigger of a gun, or lets it go.
isFiring(entity): bool reads Whether a player holds his trigger.
currentWeapon(entity): text reads The weapon in its hand.
setArmed(entity, armed: bool) Lets a player hold a weapon, or not.
trace(start: position, end: position, ignored: entity): float Follows a line, and gives the part of it that is clear.
traceEntity(): entity reads What the latest trace hit, or none.
traceFraction(): float reads The part of the latest trace that was clear.
tracePosition(): position reads Where the latest trace ended.
traceNormal(): direction reads The way that what it hit faces there.
canSee(entity, target: entity): bool reads Whether nothing solid is between two entities.
playSound(sound): int Plays a sound from no place, and gives its channel.
playSoundAt(sound, position): int Plays a sound at a place.
loopSoundAt(sound, position): int Repeats a sound at a place.
playSoundOn(sound, entity): int Plays a sound where an entity is.
loopSoundOn(sound, entity): int Repeats a sound where an entity is.
stopSound(channel: int) Ends a sound.
stopSoundsOn(entity) Ends an entity's sounds.
setSoundVolume(channel: int, volume: float) Changes how loud a sound is.
fadeSound(channel: int, volume: float, seconds) Takes it evenly to a volume.
fadeOutSound(channel: int, seconds) Takes it evenly to silence, and ends it.
fadeSoundsOn(entity, volume: float, seconds) Takes an entity's sounds to a volume, where 1 is their own.
setSoundPitch(channel: int, pitch: float) Changes how high a sound is, where 1 is its own pitch.
waitForSound(channel: int) waits Until a sound has ended.
soundLength(sound): seconds reads How long a sound lasts.
waitOutSound(sound) waits For as long as a sound lasts, without playing it.
playMusic(sound) Changes the music.
preload(name: text) Loads an asset ahead of its use.
nameSound(name: text, sound) Says which file a sound's name stands for.
playAnimation(entity, animation) Plays an animation once.
loopAnimation(entity, animation) Repeats an animation.
stopAnimation(entity) Ends its animation.
isAnimating(entity): bool reads Whether an animation is playing.
waitForAnimation(entity) waits Until its animation has played once.
light(entity): float reads The brightness of its light, from 0 to 1.
setLight(entity, brightness: float) Sets that brightness.
setLightRadius(entity, radius: length) Sets how far its light reaches.
fadeLight(entity, brightness: float, seconds) Takes it there evenly.
color(entity): vector reads Its tint; white at first.
setColor(entity, color: vector) Tints it or its light, by red, green and blue from 0 to 1.
setOpacity(entity, opacity: float) Sets how solid it looks, from 0 to 1.
fadeOpacity(entity, from: float, to: float, seconds) Takes that evenly from one value to another.
scale(entity): float reads Its drawn size, which is 1 at first.
setScale(entity, scale: float) Sets its drawn size.
setModel(entity, model) Changes its shape.
setMaterial(entity, material) Changes its skin.
materialFrame(entity): int reads The picture of its material that it shows.
setMaterialFrame(entity, frame: int) Shows another picture, as a switch does.
setMaterialParameter(entity, index: int, value: float) Sets a number that its material reads.
materialParameter(entity, index: int): float reads Such a number.
scrollMaterial(entity, velocity: position) Keeps its picture sliding over it.
setPortalOpen(entity, open: bool) Lets what lies beyond an opening be drawn, or not.
setCamera(entity) Shows the view from an entity.
watchFrom(eye: entity, target: entity, seconds) Shows the view from an entity, kept on another unless that is none. The view glides there in that time.
spawnCamera(): entity Makes an unseen entity of the sort that the engine can show the view from.
cueCamera(camera: entity) Shows the view from such an entity.
resetCamera() Shows the player's view again.
setFieldOfView(degrees: float) Sets the width of the view.
setFogDistance(distance: length) Sets where the fog hides everything; 0 for no fog.
setFogColor(color: vector) Tints the fog.
shakeScreen(seconds) Shakes the view.
flashScreen(color: vector) Tints the view for a moment.
setViewModel(entity, model) Changes the weapon that a player sees in his own hands.
playViewAnimation(entity, animation) Animates that weapon.
stopViewAnimation(entity) Ends that animation.
setHeldModel(entity, model) Changes the weapon that others see him hold.
fadeScreen(opacity: float, seconds) Fades the view to black at 1, or back at 0.
fadeScreenTo(color: vector, opacity: float, seconds) Fades the view to a colour, which stays.
setCutscene(playing: bool) Hides the interface for a cutscene, or shows it again.
showGoal(goal: int) Adds a goal to the player's list.
completeGoal(goal: int) Marks a goal as met.
addGoal(goal: int, text) Adds a goal to that list, in these words.
showText(text) Puts a line on the screen.
setHudText(item: int, text) Gives a numbered item of the screen a text, which stays.
setHudImage(item: int, material) Gives it a picture.
setHudColor(item: int, color: vector) Tints it.
setHudOpacity(item: int, opacity: float) Sets how solid it looks; 0 hides it.
setHudPlace(item: int, x: float, y: float) Puts it so many pixels right and down from its anchor.
setMenuShown(name: text, shown: bool) Opens or shuts one of the game's menus.
showCountdown(entity, seconds) Shows a player a clock that runs out; 0 hides it.
endLevel() Finishes the level.
changeLevel(name: text) Finishes it, and goes on to the level of that name.
setThirdPerson(behind: bool) Shows the player from behind, or through his eyes again.
walkTo(entity, marker: entity) Sends a character to another entity.
lookAt(entity, target: entity) Makes a character watch another entity.
setEnemy(entity, enemy: entity) Tells a character whom to attack.
setSightRange(entity, range: length) Sets how far a character sees.
setHearingRange(entity, range: length) Sets how far it hears.
setRoamingRange(entity, range: length) Sets how far it strays from its post.
setAccuracy(entity, accuracy: float) Sets how well it aims, from 0 to 1.
setTurnRate(entity, degrees: float) Sets how far a character or a gun turns in a second.
gravity(): length reads The pull of gravity.
setGravity(pull: length) Sets it.
setting(name: text): text reads A console variable.
setSetting(name: text, value: text) Sets one.
sharedNumber(index: int): float reads One of 256 numbers that all of a level's scripts share, however they were ported; 0 at first.
setSharedNumber(index: int, value: float) Sets one.
isMultiplayer(): bool reads Whether this is a network game.
isServer(): bool reads Whether this machine runs the game.
`;

/** What the languages themselves have in common. Angles are degrees. A thread is an int above 0. */
export const LANGUAGE_CONCEPTS = `
wait(seconds) waits Suspends the thread; for a frame at least.
waitFrame() waits Suspends the thread until the next frame.
join(thread: int) waits Until a thread has ended.
stopThread(thread: int) Ends a waiting thread; does nothing if there is none of that number.
armAlarm(number: int, seconds) In a target without threads: sets a numbered alarm, in place of its pending run.
disarmAlarm(number: int) Cancels that run.
time(): seconds reads The time since the level began.
random(): float A number from 0 to 1.
print(text) Writes a line to the log.
write(text) Writes the start of a line, which the next print finishes.
sqrt(value: float): float pure The square root.
sin(degrees: float): float pure The sine.
cos(degrees: float): float pure The cosine.
atan2(y: float, x: float): float pure The angle of a point.
abs(value: float): float pure The size of a number.
floor(value: float): float pure The whole number at or below.
pow(base: float, exponent: float): float pure A power.
min(a: float, b: float): float pure The smaller.
max(a: float, b: float): float pure The larger.
length(vector): float pure A vector's length.
normalize(vector): vector pure The same direction with length 1; zero stays zero.
floatText(value: float, decimals: int): text pure A number with so many decimals.
textLength(text): int pure The number of characters.
substring(text, start: int, count: int): text pure Part of a text.
textNumber(text): float pure The number that a text starts with, or 0.
metres(count: float): float pure That many metres, in the units of the table that says it.
entityNumber(entity): int reads A number that stands for an entity; -1 for none.
entityAt(number: int): entity reads The entity that has such a number.
`;

/** What can happen to an entity. A handler gets the other entity involved, and an amount. */
export const EVENTS = {
  start: "The level has begun. It has no subject.",
  message: "Something outside the script calls it by name, with up to four numbers. It has no subject.",
  use: "The other has pressed it.",
  release: "The other has let go of it.",
  touch: "The other has bumped into it.",
  enter: "The other has come into this zone.",
  exit: "The other has left this zone.",
  cross: "The other has passed through this opening.",
  trigger: "The other has set it off.",
  damaged: "The other has hurt it, by the amount.",
  killed: "The other has taken the last of its health.",
  arrived: "Its move is over.",
  blocked: "The other is in the way of its move.",
  spawned: "It has just been made.",
  removed: "It is about to leave the level.",
  sighted: "The other has seen it.",
  taken: "The other has picked it up.",
  animationDone: "Its animation has played once.",
} as const;

export type EventName = keyof typeof EVENTS;
