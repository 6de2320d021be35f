import type { Triple } from "../../../engines/units.js";
import { ORIGIN } from "../../../levels/geometry.js";
import { vectorText } from "../../../levels/cog/syntax.js";
import type { Entity } from "../../world/entity.js";
import type { Engine } from "../engine.js";
import {
  bitsOf,
  hasPhysics,
  isLiving,
  numberOf,
  setNumber,
  setVector,
  switchBits,
  typeOf,
  vectorOf,
} from "../../../levels/cog/keys.js";
import { applyLooks } from "../life.js";
import type { HostVerb, HostVerbs } from "./verb.js";

// The flags and values that scripts set and read back. Those that the world acts on, it reads from the same keys.

/** Whether an object of the level has such a value at all. If not, it reads as -1. */
type Bearer = (object: Entity) => boolean;

const any: Bearer = () => true;
const isAdjoin: Bearer = ({ keys }) => keys.has("adjoinflags");
const isPlayer: Bearer = ({ kind }) => kind === "player";
const isParticle: Bearer = (thing) => typeOf(thing) === "particle";
const hasTypeFlags: Bearer = (thing) =>
  ["actor", "player", "weapon", "item", "explosion", "particle"].includes(typeOf(thing));

function lacks(engine: Engine, object: Entity, bears: Bearer): boolean {
  return (engine.typed.has(object) || object.placed?.hull !== undefined) && !bears(object);
}

function flags(nouns: string, key: string, bears = any, suffix = "Flags"): HostVerbs {
  const named = (action: string): string =>
    nouns.replace(/(jk)?(\w*)/g, (noun, game = "", rest) => noun && game + action + rest + suffix);
  const change =
    (on: boolean): HostVerb =>
    ({ engine, rule, record }, object: Entity, bits: number) => {
      if (lacks(engine, object, bears)) return;
      const before = bitsOf(object, key);
      switchBits(object, key, bits, on);
      if (rule() === undefined && bitsOf(object, key) !== before) record(key, object, bitsOf(object, key));
      if (key === "thingflags" && engine.typed.has(object)) applyLooks(object);
    };
  return {
    [named("Get")]: ({ engine }, object: Entity) => (lacks(engine, object, bears) ? -1 : bitsOf(object, key)),
    [named("Set")]: change(true),
    [named("Clear")]: change(false),
  };
}

function value(getters: string, setters: string, key: string, initial = 0, bears = any): HostVerbs {
  return {
    [getters]: ({ engine }, object: Entity) => (lacks(engine, object, bears) ? -1 : numberOf(object, key, initial)),
    [setters]({ engine, rule, record }, object: Entity, given: number): number {
      if (lacks(engine, object, bears)) return -1;
      if (rule() === undefined && given !== numberOf(object, key, initial)) record(key, object, given);
      setNumber(object, key, given);
      if (key === "size" && engine.typed.has(object)) applyLooks(object);
      return given;
    },
  };
}

function kept(noun: string, key: string, initial = 0, bears = any): HostVerbs {
  return value(`Get${noun}`, `Set${noun}`, key, initial, bears);
}

function keptVector(noun: string, key: string, fit = (given: Triple): Triple => given): HostVerbs {
  return {
    [`Get${noun}`]: (_, object: Entity) => vectorOf(object, key),
    [`Set${noun}`]({ record }, object: Entity, given: Triple): Triple {
      const before = vectorOf(object, key);
      setVector(object, key, fit(given));
      if (vectorText(before) !== object.keys.get(key)) record(key, object, vectorText(fit(given)));
      return before;
    },
  };
}

function setting(noun: string, initial: number | Triple = 0): HostVerbs {
  return {
    [`Get${noun}`]: ({ engine }) => engine.settings.get(noun) ?? initial,
    [`Set${noun}`]: ({ engine }, given: unknown) => void engine.settings.set(noun, given),
  };
}

function gameFlags(noun: string, game = ""): HostVerbs {
  const read = ({ settings }: Engine): number => Number(settings.get(noun) ?? 0);
  return {
    [`${game}Get${noun}Flags`]: ({ engine }) => read(engine),
    [`${game}Set${noun}Flags`]: ({ engine }, bits: number) => void engine.settings.set(noun, read(engine) | bits),
    [`${game}Clear${noun}Flags`]: ({ engine }, bits: number) => void engine.settings.set(noun, read(engine) & ~bits),
  };
}

const unit = (part: number): number => Math.min(1, Math.max(0, part));

export const STATE_VERBS: HostVerbs = {
  ...flags("Thing", "thingflags"),
  ...flags("Physics", "physflags", hasPhysics),
  ...flags("Actor Weapon Item Explosion Particle Type", "typeflags", hasTypeFlags),
  ...flags("ThingAttach Attach", "attachflags"),
  ...flags("jk", "jkflags"),
  ...flags("Sector", "flags"),
  ...flags("Surface", "surfflags"),
  ...flags("Adjoin", "adjoinflags", isAdjoin),
  ...flags("Face", "faceflags", any, "Type"),

  ...kept("ThingGeoMode", "geomode", 4),
  ...kept("ThingCurGeoMode", "curgeomode", 4),
  ...kept("ThingLightMode", "lightmode", 3),
  ...kept("ThingCurLightMode", "curlightmode", 3),
  ...kept("ThingTexMode", "texmode", 3),
  ...kept("ThingCurTexMode", "curtexmode", 3),
  ...kept("ThingMass", "mass"),
  ...kept("ThingMaxVel", "maxvel"),
  ...kept("ThingMaxRotVel", "maxrotvel"),
  ...kept("ThingAirDrag", "airdrag"),
  ...kept("ThingRespawn", "respawn"),
  ...kept("HeadlightIntensity", "lightintensity", 0, isLiving),
  ...kept("ParticleSize", "elementsize", 0, isParticle),
  ...kept("ParticleGrowthSpeed", "maxthrust", 0, isParticle),
  ...kept("ParticleTimeoutRate", "rate", 0, isParticle),
  ...keptVector("ThingFireOffset", "fireoffset"),
  ...keptVector("ThingThrust", "thrust"),
  GetThingEyeOffset: (_, thing: Entity) => vectorOf(thing, "eyeoffset"),

  ...kept("PlayerKills", "kills", 0, isPlayer),
  ...kept("PlayerKilled", "killed", 0, isPlayer),
  ...kept("PlayerSuicides", "suicides", 0, isPlayer),
  ...kept("RespawnMask", "respawnmask", 0, isPlayer),
  ...value("GetCurWeapon GetCurInvWeapon", "SetCurWeapon SetCurInvWeapon", "curweapon", 0, isPlayer),

  ...kept("FaceLightMode", "lightmode", 3),
  ...kept("FaceTexMode", "tex", 1),
  ...value("GetColormap GetSectorColormap", "SetColormap SetSectorColormap", "colormap"),
  ...keptVector("SectorTint", "tint", ({ x, y, z }) => ({ x: unit(x), y: unit(y), z: unit(z) })),

  ...["MapMode", "MultiMode", "DebugMode", "Submode"].reduce((all, noun) => ({ ...all, ...gameFlags(noun) }), {}),
  ...gameFlags("Super", "jk"),
  ...setting("ScoreLimit"),
  ...setting("TimeLimit"),
  ...setting("CameraStateFlags"),
  ...setting("AutoPickup", 1),
  ...setting("AutoSwitch", 3),
  ...setting("AutoReload"),
  ...setting("HorizonSkyOffset", ORIGIN),
  ...setting("CeilingSkyOffset", ORIGIN),
};
