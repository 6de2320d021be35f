import { inMetres } from "../../../engines/cog/units.js";
import type { Triple } from "../../../engines/units.js";
import { numbersIn, vectorText } from "../../../levels/cog/syntax.js";
import { length, ORIGIN, scale, tripleOf } from "../../../levels/geometry.js";
import type { Entity } from "../../world/entity.js";
import { stateOf } from "../../world/recorded.js";
import { celAfter } from "../animations.js";
import type { Engine } from "../engine.js";
import { is, mark, numberOf, setNumber, setVector, vectorOf } from "../../../levels/cog/keys.js";
import type { HostVerb, HostVerbs } from "./verb.js";

const LAST_CEL = 15;

function verticesOf({ keys }: Entity): Triple[] {
  return (keys.get("vertices")?.split(" ") ?? []).map((word) => tripleOf(numbersIn(word)));
}

function thingsIn({ sectors, numbers }: Engine, sector: Entity): readonly Entity[] {
  return sectors.thingsIn(sector) ?? numbers.thing.all.filter((thing) => sector.encloses(thing.centre));
}

/** A level's surface shows its material's cel, which is -1, until it is given one. */
function celOf(surface: Entity): number {
  return Number(surface.placed?.hull ? (surface.state.get("materialFrame") ?? -1) : stateOf(surface, "materialFrame"));
}

function isBare({ placed, keys }: Entity): boolean {
  return placed?.hull !== undefined && !keys.has("material");
}

/** Takes a light evenly from one level to another, and perhaps back and forth for good. */
function fade({ animations }: Engine, lit: Entity, from: number, to: number, seconds: number, loops = false): number {
  lit.state.set("light", from);
  return animations.start({
    subject: lit,
    show(gone) {
      const phase = loops ? (gone / seconds) % 2 : Math.min(1, gone / seconds);
      lit.state.set("light", from + (to - from) * (1 - Math.abs(1 - phase)));
      return loops || phase < 1;
    },
  });
}

function lightAnimation(loops: boolean): HostVerb {
  return ({ engine, record }, lit: Entity, from: number, to: number, period: number) => {
    if (to <= from || period <= 0) return -1;
    record("lightAnimation", lit, period);
    return fade(engine, lit, from, to, period / 2, loops);
  };
}

export const SECTOR_VERBS: HostVerbs = {
  GetSectorCount: ({ engine }) => engine.numbers.sector.size,
  GetSurfaceCount: ({ engine }) => engine.numbers.surface.size,
  "GetSectorThingCount SectorThingCount": ({ engine }, sector: Entity) => thingsIn(engine, sector).length,
  "GetSectorPlayerCount SectorPlayerCount": ({ engine }, sector: Entity) =>
    thingsIn(engine, sector).filter(({ kind }) => kind === "player").length,
  PrevThingInSector({ engine }, thing: Entity) {
    const things = thingsIn(engine, engine.sectors.of(thing) ?? thing);
    return things[things.indexOf(thing) - 1] ?? null;
  },
  FindSectorAtPos: ({ engine }, place: Triple) => engine.sectors.at(inMetres(place)) ?? null,
  GetNumSectorSurfaces: ({ engine }, sector: Entity) => engine.sectors.sidesOf(sector).length,
  GetSectorSurfaceRef: ({ engine }, sector: Entity, index: number) =>
    engine.sectors.sidesOf(sector)[index]?.surface ?? null,
  "GetNumSectorVertices GetNumSurfaceVertices": (_, object: Entity) => verticesOf(object).length,
  "GetSectorVertexPos GetSurfaceVertexPos": (_, object: Entity, index: number) => verticesOf(object)[index] ?? ORIGIN,
  GetSurfaceSector: ({ engine }, surface: Entity) => engine.world.linked(surface, "sector")[0] ?? null,
  GetSurfaceAdjoin: ({ engine }, surface: Entity) => engine.world.linked(surface, "adjoin")[0] ?? null,

  GetSectorThrust: (_, sector: Entity) => vectorOf(sector, "thrust"),
  "SetSectorThrust SectorThrust"({ record }, sector: Entity, way: Triple, strength: number) {
    mark(sector, "hasThrust", length(way) > 0);
    setVector(sector, "thrust", scale(way, strength));
    record("thrust", sector, vectorText(scale(way, strength)));
  },
  "SetSectorAdjoins SectorAdjoins"({ engine, rule }, sector: Entity, on: number) {
    rule();
    mark(sector, "adjoinsOff", !on);
    for (const { surface } of engine.sectors.sidesOf(sector)) {
      if (!is(surface, on ? "shutBySector" : "seeThrough")) continue;
      mark(surface, "seeThrough", on !== 0);
      mark(surface, "shutBySector", !on);
    }
  },

  GetFaceGeoMode: ({ rule }, surface: Entity) => (surface.keys.has("geo") ? numberOf(surface, "geo") : rule()),
  SetFaceGeoMode({ rule }, surface: Entity, mode: number) {
    setNumber(surface, "geo", isBare(surface) ? 0 : mode);
    rule();
  },
  "GetWallCel GetSurfaceCel": (_, surface: Entity) => celOf(surface),
  "SetWallCel SetSurfaceCel"({ rule }, surface: Entity, cel: number) {
    const before = celOf(surface);
    if (cel < -1 || cel > LAST_CEL || isBare(surface)) return -1;
    rule();
    return before;
  },
  GetSurfaceMat: (_, surface: Entity) => surface.keys.get("material") ?? null,
  SetSurfaceMat({ rule }, surface: Entity, material: string) {
    const before = surface.keys.get("material") ?? null;
    rule();
    surface.keys.set("material", material);
    return before;
  },
  GetMaterialCel: ({ engine }, material: string) => Number(engine.settings.get(`cel ${material}`) ?? 0),
  SetMaterialCel({ engine, record }, material: string, cel: number) {
    if (cel >= 0 && cel <= LAST_CEL) engine.settings.set(`cel ${material}`, cel);
    record("materialCel", undefined, `${material} ${cel}`);
    return -1;
  },

  SurfaceAnim({ engine, record }, surface: Entity, rate: number, flags: number) {
    if (isBare(surface)) return -1;
    record("celAnimation", surface, rate);
    const show = (seconds: number): boolean => {
      const [cel, goesOn] = celAfter(seconds, rate, flags);
      if (cel !== undefined) surface.state.set("materialFrame", cel);
      return goesOn;
    };
    return engine.animations.start({ subject: surface, show });
  },
  MaterialAnim({ engine, record }, material: string, rate: number, flags: number) {
    record("celAnimation", undefined, material);
    const show = (seconds: number): boolean => {
      const [cel, goesOn] = celAfter(seconds, rate, flags);
      if (cel !== undefined) engine.settings.set(`cel ${material}`, cel);
      return goesOn;
    };
    return engine.animations.start({ subject: material, show });
  },
  "SetSectorLight SectorLight SetThingLight ThingLight SetSurfaceLight SurfaceLight"(
    { engine, rule },
    lit: Entity,
    level: number,
    seconds: number,
  ) {
    const before = Number(stateOf(lit, "light") ?? 0);
    if (level < 0) return;
    rule();
    lit.state.delete("lightFade");
    if (seconds > 0) fade(engine, lit, before, level, seconds);
  },
  SurfaceLightAnim: lightAnimation(false),
  ThingLightAnim: lightAnimation(true),
  /** It carries what stands on it. */
  "SlideWall SlideSurface"({ engine, record }, surface: Entity, way: Triple, speed: number) {
    if (isBare(surface)) return -1;
    record("slide", surface, vectorText(scale(way, speed)));
    mark(surface, "scrolling");
    setVector(surface, "slide", scale(way, speed / 10));
    return engine.animations.start({ subject: surface, stopped: () => mark(surface, "scrolling", false) });
  },
  GetSurfaceAnim: ({ engine }, surface: Entity) => engine.animations.of(surface),
  StopAnim: ({ engine }, handle: number) => engine.animations.stop(handle),
  StopSurfaceAnim: ({ engine }, surface: Entity) => engine.animations.stop(engine.animations.of(surface)),
};
