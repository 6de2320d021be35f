import type { Triple } from "../../engines/units.js";
import { distance, length } from "../../levels/geometry.js";
import { assetKey } from "./asset-key.js";
import type { Entity } from "./entity.js";
import type { Detail } from "./stage.js";
import type { Operation, World } from "./world.js";

// Sounds, looks, cameras, goals and text: the world keeps and records them, and nothing else depends on them.

/** The world has no assets, so every sound and animation lasts this many seconds. */
const PLAYING_TIME = 1;

/** What each recorded state is before a script sets it. */
const INITIAL: Readonly<Record<string, Detail>> = {
  open: false,
  locked: false,
  frozen: false,
  weightless: false,
  flying: false,
  firing: false,
  armed: true,
  color: { x: 1, y: 1, z: 1 },
  opacity: 1,
  scale: 1,
  materialFrame: 0,
  portal: true,
  camera: "",
  animation: "",
  cutscene: false,
  thirdPerson: false,
};

export function stateOf(holder: Entity | World, name: string): unknown {
  return holder.state.get(name) ?? INITIAL[name];
}

/** Keeps a value, and records it if it is new. With a `part`, there is one value for each part. */
function keep(world: World, entity: Entity | undefined, name: string, value: Detail, part?: string | number): void {
  const [holder, key] = [entity ?? world, part === undefined ? name : `${name} ${part}`];
  if (JSON.stringify(stateOf(holder, key)) !== JSON.stringify(value))
    world.record(name, entity, ...(part === undefined ? [] : [part]), value);
  holder.state.set(key, value);
}

function sets(name: string): Operation {
  return (world, entity: Entity, value: Detail) => keep(world, entity, name, value);
}

function setsAsset(name: string): Operation {
  return (world, entity: Entity, asset: string) => keep(world, entity, name, assetKey(asset));
}

function setsHud(name: string): Operation {
  return (world, item: number, value: Detail) => keep(world, undefined, name, value, item);
}

function gets(name: string): Operation {
  return (_, entity: Entity) => stateOf(entity, name);
}

function announces(name: string): Operation {
  return (world, entity: Entity, other: Entity | undefined) => world.record(name, entity, other?.name);
}

/** A sound at the player is one from no place, which is how most engines play those. */
function play(
  world: World,
  sound: string,
  source: Entity | undefined,
  position: Triple | undefined,
  seconds: number,
): number {
  if (sound === "") return -1;
  world.record(
    seconds < Infinity ? "sound" : "loopSound",
    undefined,
    assetKey(sound),
    ...(position && source?.kind !== "player" ? [position] : []),
  );
  return world.channels.push({ sound: assetKey(sound), source, ends: world.time + seconds });
}

function silence(world: World, number: number, ...fade: number[]): void {
  const channel = world.channels[number - 1];
  if (!channel || channel.ends <= world.time) return;
  channel.ends = world.time;
  world.record("stopSound", undefined, channel.sound, ...fade);
}

function setVolume(world: World, number: number, volume: number): void {
  const channel = world.channels[number - 1];
  if (channel && channel.ends > world.time) keep(world, undefined, "volume", volume, channel.sound);
}

interface Fade {
  readonly from: number;
  readonly start: number;
  readonly seconds: number;
}

function lightOf({ time }: World, entity: Entity): number {
  const [goal, fade] = [Number(stateOf(entity, "light") ?? 0), entity.state.get("lightFade") as Fade | undefined];
  if (!fade || time >= fade.start + fade.seconds) return goal;
  return fade.from + ((goal - fade.from) * (time - fade.start)) / fade.seconds;
}

/** A camera that a script has made for itself stands for the entity whose place it takes. */
function showFrom(world: World, camera: Entity): void {
  const isEye = (other: Entity): boolean => !other.isScaffolding && distance(other.position, camera.position) < 0.01;
  const eye = (camera.isScaffolding && [...world.present].find(isEye)) || camera;
  keep(world, undefined, "camera", eye.kind === "player" ? "" : eye.name);
}

function animate(seconds: number): Operation {
  return (world, entity: Entity, animation: string) => {
    entity.state.set("animation", assetKey(animation));
    entity.animationEnds = world.time + seconds;
    world.record(seconds < Infinity ? "animation" : "loopAnimation", entity, assetKey(animation));
  };
}

export const RECORDED_OPERATIONS: Readonly<Record<string, Operation>> = {
  setOpen: sets("open"),
  isOpen: gets("open"),
  setLocked: sets("locked"),
  isLocked: gets("locked"),
  setFrozen: sets("frozen"),
  setWeightless: sets("weightless"),
  setFlying: sets("flying"),
  teamScore: (world, team: number) => stateOf(world, `teamScore ${team}`),
  setTeamScore: (world, team: number, score: number) => keep(world, undefined, "teamScore", score, team),
  selectWeapon: sets("weapon"),
  setFiring: sets("firing"),
  isFiring: gets("firing"),
  currentWeapon: gets("weapon"),
  setArmed: sets("armed"),

  playSound: (world, sound: string) => play(world, sound, undefined, undefined, PLAYING_TIME),
  playSoundAt: (world, sound: string, position: Triple) => play(world, sound, undefined, position, PLAYING_TIME),
  loopSoundAt: (world, sound: string, position: Triple) => play(world, sound, undefined, position, Infinity),
  playSoundOn: (world, sound: string, entity: Entity | undefined) =>
    play(world, sound, entity, entity?.position, PLAYING_TIME),
  loopSoundOn: (world, sound: string, entity: Entity | undefined) =>
    play(world, sound, entity, entity?.position, Infinity),
  stopSound: silence,
  stopSoundsOn: (world, entity: Entity) =>
    world.channels.forEach(({ source }, index) => source === entity && silence(world, index + 1)),
  setSoundVolume: setVolume,
  fadeSound: (world, number: number, volume: number, seconds: number) =>
    world.after(seconds, () => setVolume(world, number, volume)),
  fadeOutSound: silence,
  soundLength: (_, sound: string) => (sound === "" ? 0 : PLAYING_TIME),
  waitOutSound({ state, time }, sound: string) {
    const ends = Number(state.get(`timing ${sound}`) ?? time + PLAYING_TIME);
    state.set(`timing ${sound}`, ends > time ? ends : undefined);
    return ends <= time;
  },
  fadeSoundsOn(world, entity: Entity, volume: number, seconds: number) {
    world.record("fadeSounds", entity, volume, seconds);
    world.channels.forEach(
      ({ source }, index) => source === entity && world.after(seconds, () => setVolume(world, index + 1, volume)),
    );
  },
  setSoundPitch: (world, number: number, pitch: number) =>
    keep(world, undefined, "pitch", pitch, world.channels[number - 1]?.sound ?? ""),
  waitForSound(world, number: number) {
    const ends = world.channels[number - 1]?.ends ?? 0;
    return ends <= world.time || ends === Infinity;
  },
  playMusic: (world, sound: string) => keep(world, undefined, "music", assetKey(sound)),
  preload: (world, name: string) => world.state.set(`loaded ${assetKey(name)}`, true),
  nameSound: (world, name: string, sound: string) => keep(world, undefined, "soundFile", sound, assetKey(name)),

  playAnimation: animate(PLAYING_TIME),
  loopAnimation: animate(Infinity),
  stopAnimation(world, entity: Entity) {
    entity.animationEnds = Infinity;
    if (stateOf(entity, "animation") !== "") world.record("stopAnimation", entity);
    entity.state.delete("animation");
  },
  isAnimating: (_, entity: Entity) => entity.animationEnds < Infinity,
  waitForAnimation: (_, entity: Entity) => entity.animationEnds === Infinity,

  light: lightOf,
  setLightRadius: sets("lightRadius"),
  setLight(world, entity: Entity, brightness: number) {
    entity.state.delete("lightFade");
    keep(world, entity, "light", brightness);
  },
  fadeLight(world, entity: Entity, brightness: number, seconds: number) {
    const fade: Fade = { from: lightOf(world, entity), start: world.time, seconds };
    if (fade.from === brightness && stateOf(entity, "light") === brightness) return;
    entity.state.set("lightFade", fade).set("light", brightness);
    world.record("light", entity, brightness, seconds);
  },
  color: gets("color"),
  setColor: sets("color"),
  setOpacity: sets("opacity"),
  fadeOpacity(world, entity: Entity, from: number, to: number, seconds: number) {
    entity.state.set("opacity", from);
    world.after(seconds, () => keep(world, entity, "opacity", to));
  },
  scrollMaterial: sets("scroll"),
  scale: gets("scale"),
  setScale: sets("scale"),
  setModel: setsAsset("model"),
  setMaterial: setsAsset("material"),
  materialFrame: gets("materialFrame"),
  setMaterialFrame: sets("materialFrame"),
  setMaterialParameter: (world, entity: Entity, index: number, value: number) =>
    keep(world, entity, "materialParameter", value, index),
  materialParameter: (_, entity: Entity, index: number) => stateOf(entity, `materialParameter ${index}`),
  setPortalOpen: sets("portal"),

  setCamera: showFrom,
  cueCamera: showFrom,
  watchFrom: showFrom,
  resetCamera: (world) => keep(world, undefined, "camera", ""),
  setFieldOfView: (world, degrees: number) => keep(world, undefined, "fieldOfView", degrees),
  setFogDistance: (world, distance: number) => keep(world, undefined, "fog", distance),
  setFogColor: (world, color: Triple) => keep(world, undefined, "fogColor", color),
  shakeScreen: (world) => world.record("shake", undefined),
  flashScreen: (world, color: Triple) => world.record("flash", undefined, color),
  setViewModel: setsAsset("viewModel"),
  playViewAnimation: (world, entity: Entity, name: string) => world.record("viewAnimation", entity, assetKey(name)),
  stopViewAnimation: (world, entity: Entity) => world.record("stopViewAnimation", entity),
  setHeldModel: setsAsset("heldModel"),
  fadeScreen: (world, opacity: number, seconds: number) => world.record("fade", undefined, opacity, seconds),
  fadeScreenTo: (world, color: Triple, opacity: number, seconds: number) =>
    world.record("fade", undefined, opacity, seconds, ...(opacity > 0 && length(color) > 0 ? [color] : [])),
  setCutscene: (world, playing: boolean) => keep(world, undefined, "cutscene", playing),
  showGoal: (world, goal: number) => keep(world, undefined, "goal", "shown", goal),
  completeGoal: (world, goal: number) => keep(world, undefined, "goal", "done", goal),
  showText: (world, text: string) => world.record("text", undefined, text),
  setHudText: setsHud("hudText"),
  setHudImage: (world, item: number, image: string) => keep(world, undefined, "hudImage", assetKey(image), item),
  setHudColor: setsHud("hudColor"),
  setHudOpacity: setsHud("hudOpacity"),
  setHudPlace: (world, item: number, x: number, y: number) => keep(world, undefined, "hudPlace", { x, y, z: 0 }, item),
  setMenuShown: (world, name: string, shown: boolean) => keep(world, undefined, "menu", shown, name.toLowerCase()),
  showCountdown: (world, entity: Entity, seconds: number) => world.record("countdown", entity, seconds),
  endLevel: (world) => keep(world, undefined, "endLevel", true),
  changeLevel: (world) => keep(world, undefined, "endLevel", true),
  addGoal: (world, goal: number) => keep(world, undefined, "goal", "shown", goal),
  setThirdPerson: (world, isBehind: boolean) => keep(world, undefined, "thirdPerson", isBehind),

  walkTo: announces("walkTo"),
  lookAt: announces("lookAt"),
  setEnemy(world, entity: Entity, enemy: Entity | undefined) {
    // Its own mind may have found it one, so only a call that says the last again is no news.
    const name = enemy?.name ?? "";
    if (enemy || entity.state.get("enemy") !== name) world.record("enemy", entity, enemy?.name);
    entity.state.set("enemy", name);
  },
  setSightRange: sets("sightRange"),
  setHearingRange: sets("hearingRange"),
  setRoamingRange: sets("roamingRange"),
  setAccuracy: sets("accuracy"),
  setTurnRate: sets("turnRate"),
  gravity: (world) => stateOf(world, "gravity"),
  setGravity: (world, pull: number) => keep(world, undefined, "gravity", pull),
  setting: (world, name: string) => stateOf(world, `setting ${name.toLowerCase()}`),
  setSetting: (world, name: string, value: string) => keep(world, undefined, "setting", value, name.toLowerCase()),
  sharedNumber: (world, index: number) => world.state.get(`shared ${index}`),
  setSharedNumber: (world, index: number, value: number) => world.state.set(`shared ${index}`, value),
  isMultiplayer: () => false,
  isServer: () => true,
};
