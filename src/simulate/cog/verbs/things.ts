import { inMetres } from "../../../engines/cog/units.js";
import type { Triple } from "../../../engines/units.js";
import { wordsOf } from "../../../levels/cog/syntax.js";
import { applyKeys, framesOf } from "../../../levels/cog/things.js";
import {
  axesOf,
  distance,
  dot,
  forwardOf,
  length,
  normalize,
  ORIGIN,
  scale,
  subtract,
} from "../../../levels/geometry.js";
import { milliseconds } from "../../../runtime/cog/instance.js";
import type { Entity } from "../../world/entity.js";
import { place, startTurn } from "../../world/motion.js";
import { OPERATIONS } from "../../world/operations.js";
import { attachToSurface, detach, settle } from "../attachment.js";
import { applyForce } from "../collisions.js";
import type { Engine } from "../engine.js";
import {
  hasPath,
  hasPhysics,
  is,
  isLiving,
  mark,
  METRES,
  numberOf,
  setNumber,
  switchBits,
  THING_TYPES,
  typeOf,
} from "../../../levels/cog/keys.js";
import { applyLooks, create, damage, takeItem } from "../life.js";
import { isWalledOff } from "../obstacles.js";
import { raised } from "../operations.js";
import { fire } from "../weapons.js";
import type { Call, HostVerb, HostVerbs } from "./verb.js";

type Maybe = Entity | undefined;

const MOST_IN_VIEW = 32;

/** A thing of a template goes by the engine, and any other by the rule. */
function whenTyped(verb: HostVerb): HostVerb {
  return (call, thing: Entity, ...args: never[]) =>
    call.engine.typed.has(thing) ? verb(call, thing as never, ...args) : call.rule();
}

function size(noun: string, key: string): HostVerbs {
  return {
    [`GetThing${noun}Size`]: ({ rule }, thing: Entity) => (thing.keys.has(key) ? numberOf(thing, key) : rule()),
    [`SetThing${noun}Size`]({ record }, thing: Entity, given: number): void {
      setNumber(thing, key, given);
      if (key === "size") thing.radius = given * METRES;
      record(key, thing, given);
    },
  };
}

function cogOf(noun: string, key: string): HostVerbs {
  return {
    [`GetThing${noun}Cog`]: (_, thing: Entity) => numberOf(thing, key, -1),
    [`SetThing${noun}Cog`]: (_, thing: Entity, cog: number) => (cog >= 0 ? setNumber(thing, key, cog) : undefined),
  };
}

/** Those of the types in the mask that are within the field of view. The range counts between sectors only. */
function inView(engine: Engine, viewer: Entity, field: number, range: number, mask: number): Entity[] {
  const [forward, left, up] = axesOf(viewer.angles);
  const widest = Math.sin((Math.min(field, 180) * Math.PI) / 360);
  const isSeen = (thing: Entity): boolean => {
    if (!((1 << THING_TYPES.indexOf(typeOf(thing))) & mask) || is(thing, "disabled") || is(thing, "dead")) return false;
    const way = normalize(subtract(thing.position, viewer.position));
    if (dot(way, forward) < 0 || Math.abs(dot(way, left)) > widest || Math.abs(dot(way, up)) > widest) return false;
    const isNear = distance(thing.position, viewer.position) <= range * METRES;
    return engine.sectors.of(thing) === engine.sectors.of(viewer) || (isNear && !isWalledOff(engine, viewer, thing));
  };
  const own = engine.sectors.thingsIn(engine.sectors.of(viewer) ?? viewer) ?? [];
  return [...new Set([...own, ...engine.typed])]
    .filter((thing) => thing !== viewer && isSeen(thing))
    .slice(0, MOST_IN_VIEW);
}

function nextInView({ engine, rule }: Call): unknown {
  const seen = engine.settings.get("inView") as Entity[] | undefined;
  return seen ? (seen.shift() ?? null) : rule();
}

export const THING_VERBS: HostVerbs = {
  GetThingCount: ({ engine }) => Number(engine.level?.keys?.get("things") ?? engine.numbers.thing.size),
  GetThingType: (_, thing: Entity) => THING_TYPES.indexOf(typeOf(thing)),
  SetThingType: (_, thing: Entity, type: number) => void thing.keys.set("type", THING_TYPES[type] ?? typeOf(thing)),
  GetThingSignature: (_, thing: Entity) => thing.id + 1,
  GetThingTemplate: (_, thing: Entity) => thing.template,
  GetThingTemplateCount: ({ engine }, name: string) =>
    engine.numbers.thing.all.filter(
      (thing) => thing.template.toLowerCase() === name.toLowerCase() && typeOf(thing) !== "corpse",
    ).length,
  GetThingModel: (_, thing: Entity) => thing.keys.get("model3d") ?? null,
  SetThingModel({ rule }, thing: Entity, model: string) {
    const before = thing.keys.get("model3d") ?? null;
    if (model === "") return null;
    rule();
    thing.keys.set("model3d", model);
    return before;
  },
  ParseArg({ engine, record }, thing: Entity, text: string) {
    applyKeys(thing.keys, wordsOf(text));
    if (/\bframe=/i.test(text)) thing.frames = framesOf(thing.keys);
    if (/health=/i.test(text))
      [thing.health, thing.maxHealth] = [numberOf(thing, "health"), numberOf(thing, "maxhealth")];
    if (engine.typed.has(thing)) applyLooks(thing);
    record("keys", thing, text);
  },
  "CreateThingAtPos CreateThingAtPosNr"({ engine, rule }, name: string, sector: Maybe, place: Triple, angles: Triple) {
    const template = engine.template(name);
    if (!template) return name === "" ? null : rule();
    return (
      (sector && create(engine, template, raised(template, { position: inMetres(place), angles }), sector)) ?? null
    );
  },
  GetLifeLeft: ({ engine }, thing: Entity) => (thing.removeAt < Infinity ? thing.removeAt - engine.world.time : 0),

  CaptureThing({ engine }, thing: Entity) {
    setNumber(thing, "capturecog", engine.game.caller);
    mark(thing, "captured");
  },
  ReleaseThing({ engine }, thing: Entity) {
    thing.keys.delete("capturecog");
    if (!thing.keys.has("classcog") && engine.mail.linksOf(thing).length === 0) mark(thing, "captured", false);
  },
  ...cogOf("Class", "classcog"),
  ...cogOf("Capture", "capturecog"),
  SkillTarget: ({ engine }, thing: Entity, source: Maybe, first: number, second: number) =>
    (source && engine.mail.ask(thing, "skill", source, [first, second])) ?? -1,
  SetThingTimer({ engine }, thing: Entity, seconds: number) {
    mark(thing, "timed", seconds !== 0);
    setNumber(thing, "timerdue", engine.now + milliseconds(seconds));
  },
  SetThingPulse({ engine }, thing: Entity, seconds: number) {
    mark(thing, "pulsing", seconds !== 0);
    setNumber(thing, "pulseperiod", milliseconds(seconds));
    setNumber(thing, "pulsedue", engine.now + milliseconds(seconds));
  },

  GetCollideType: whenTyped((_, thing: Entity) => numberOf(thing, "collide")),
  SetCollideType({ rule }, thing: Entity, type: number) {
    if (type > 3) return;
    setNumber(thing, "collide", type);
    rule();
  },
  ...size("Collide", "size"),
  ...size("Move", "movesize"),

  SetThingPosEx({ engine, rule }, thing: Entity) {
    rule();
    settle(engine, thing, undefined);
    return 1;
  },
  JumpToFrame({ engine, rule }, thing: Entity, frame: number, sector: Maybe) {
    if (!thing.frames[frame] || (engine.typed.has(thing) && (!sector || !hasPath(thing)))) return;
    detach(engine, thing);
    rule();
    if (engine.typed.has(thing)) engine.sectors.put(thing, sector);
  },
  RotatePivot: ({ rule }, thing: Entity, frame: number) => (thing.frames[frame] ? rule() : undefined),
  /** One whole turn about the slowest axis, after which it is square to the world. */
  Rotate({ engine }, thing: Entity, rate: Triple) {
    const seconds = Math.max(...[rate.x, rate.y, rate.z].map((part) => (part > 0 ? 360 / part : 0)));
    if (!(seconds > 0) || (engine.typed.has(thing) && !hasPath(thing))) return;
    const then = (): void => place(engine.world, thing, thing.position, ORIGIN);
    startTurn(engine.world, thing, scale(rate, seconds), { seconds, then });
  },
  PathMovePause: (_, thing: Entity) => ((thing.move ?? thing.turn) && thing.keys.set("paused", "1") ? thing : null),
  PathMoveResume: (_, thing: Entity) => (thing.keys.delete("paused") ? thing : null),
  "IsThingMoving IsMoving": whenTyped((_, thing: Entity) => {
    if (hasPhysics(thing)) return length(thing.velocity) > 0;
    return thing.turn?.course ? 2 : (thing.move ? 1 : 0) | (thing.turn ? 2 : 0);
  }),
  GetThingRotVel: (_, thing: Entity) => (hasPath(thing) ? ORIGIN : thing.spin),
  ApplyForce: whenTyped(({ engine }, thing: Entity, force: Triple) => applyForce(engine, thing, inMetres(force))),
  AttachThingToThingEx({ rule }, thing: Entity, parent: Maybe, bits: number) {
    rule();
    if (parent) switchBits(thing, "attachflags", bits, true);
  },
  AttachThingToSurf: ({ engine }, thing: Entity, surface: Maybe) => surface && attachToSurface(engine, thing, surface),
  "IsCrouching IsThingCrouching": (_, thing: Entity) => is(thing, "crouching"),

  DamageThing: whenTyped(({ engine }, thing: Entity, amount: number, type: number, source: Maybe) =>
    amount > 0 ? damage(engine, thing, source ?? thing, amount, type) : -1,
  ),
  TakeItem({ engine }, item: Entity, taker: Maybe) {
    if (taker && (typeOf(item) === "item" || !engine.typed.has(item))) takeItem(engine, item, taker);
  },
  FireProjectile(
    { engine, rule },
    shooter: Entity,
    name: string,
    noise: string,
    _: number,
    offset: Triple,
    error: Triple,
    factor: number,
    flags: number,
  ) {
    const template = engine.template(name);
    if (!template) return rule();
    OPERATIONS.playSoundOn?.(engine.world, ...([noise, shooter] as never[]));
    return fire(engine, shooter, template, { offset, error, scale: factor, flags }) ?? null;
  },
  GetActorWeapon: ({ engine }, actor: Entity, slot = 1) => {
    const name = isLiving(actor) ? actor.keys.get(slot === 2 ? "weapon2" : "weapon") : undefined;
    return name === undefined || slot > 2 ? -1 : engine.handleOf(name);
  },
  SetActorWeapon: (_, actor: Entity, slot: number, name: string) =>
    void actor.keys.set(slot === 2 ? "weapon2" : "weapon", name),

  HasLOS: ({ rule }, _: Entity, target: Maybe) => (target ? rule() : -1),
  ThingViewDot: (_, viewer: Entity, other: Maybe) =>
    other ? dot(forwardOf(viewer.angles), normalize(subtract(other.position, viewer.position))) : -1000,
  FirstThingInView(call, viewer: Entity, field: number, range: number, mask: number) {
    const { engine } = call;
    engine.settings.set("inView", engine.typed.has(viewer) ? inView(engine, viewer, field, range, mask) : undefined);
    return nextInView(call);
  },
  NextThingInView: nextInView,
};
