import type { Module } from "../../../ir/declarations.js";
import { scriptKey } from "../../../levels/cog/index.js";
import {
  hasPath,
  hasPhysics,
  is,
  isLiving,
  isTangible,
  METRES,
  numberOf,
  typeOf,
  vectorOf,
} from "../../../levels/cog/keys.js";
import { kindOf } from "../../../levels/cog/things.js";
import { valueOfWord } from "../../../levels/cog/values.js";
import { length } from "../../../levels/geometry.js";
import type { Level, LevelEntity } from "../../../levels/level.js";
import type { EventName } from "../../concept-table.js";
import type { LevelMeanings, Placing, TemplateTraits, Traits, Value } from "../../setting.js";
import { quirksOf } from "./quirks.js";
import { sectorNameOf, symbolsOf } from "./symbols.js";

const WHITE = { x: 1, y: 1, z: 1 };
const STOOD_ON: readonly EventName[] = ["enter", "exit"];

const TEMPLATE_DOINGS = {
  explode: "explodes",
  creatething: "makes another thing",
  aiclass: "thinks for itself",
  classcog: "runs a cog",
};

function lostOf({ name }: LevelEntity, sentences: Readonly<Record<string, boolean>>): string[] {
  return Object.entries(sentences).flatMap(([sentence, holds]) => (holds ? `\`${name}\`: ${sentence}` : []));
}

function sectorTraits(sector: LevelEntity): Traits {
  const lost = lostOf(sector, {
    "it is under water": is(sector, "underwater"),
    "it has no gravity": is(sector, "weightless"),
    "it pushes what is in it": length(vectorOf(sector, "thrust")) > 0,
  });
  return { mute: [], lost };
}

function surfaceTraits(surface: LevelEntity): Traits {
  const isAdjoin = surface.keys.has("adjoinflags");
  return {
    visible: numberOf(surface, "geo") !== 0,
    solid: isAdjoin ? !is(surface, "passable") : is(surface, "impassable"),
    mute: [...(isAdjoin ? [] : (["cross"] as const)), ...(is(surface, "floor") ? [] : STOOD_ON)],
  };
}

function thingTraits(thing: LevelEntity): Traits {
  const type = typeOf(thing);
  const mute: EventName[] = [
    ...(is(thing, "standable") ? [] : STOOD_ON),
    ...(type === "ghost" ? (["use", "release", "touch"] as const) : []),
    ...(isLiving(thing) ? [] : (["killed"] as const)),
    ...(type === "item" ? [] : (["taken"] as const)),
  ];
  if (type === "player") return { mute, health: numberOf(thing, "health") };
  return {
    visible: type !== "ghost" && !is(thing, "invisible") && !is(thing, "disabled"),
    solid: isTangible(thing) && type !== "ghost" && type !== "item",
    ...(isLiving(thing) && { health: numberOf(thing, "health") }),
    ...(numberOf(thing, "light") > 0 && { light: { brightness: numberOf(thing, "light"), color: WHITE } }),
    mute,
    ignores: [
      ...(hasPhysics(thing) ? [] : ["setVelocity", "addVelocity", "setSpin"]),
      ...(hasPath(thing) ? [] : ["moveToFrame", "moveThroughFrames", "rotateAbout"]),
      ...(isLiving(thing) ? [] : ["setHealth", "heal"]),
    ],
    lost: lostOf(thing, {
      "it thinks for itself": thing.keys.has("aiclass"),
      "it can be picked up": type === "item",
      "it lasts only for a time": numberOf(thing, "timer") > 0,
      "it starts out moving": hasPhysics(thing) && ["vel", "angvel"].some((key) => length(vectorOf(thing, key)) > 0),
    }),
  };
}

function traitsOf(entity: LevelEntity): Traits {
  const { keys, className } = entity;
  const read = className === "sector" ? sectorTraits : className === "surface" ? surfaceTraits : thingTraits;
  // A scenario's entity has none of the engine's keys.
  if (!keys.has(read === thingTraits ? "type" : "vertices")) return {};
  return { ...read(entity), keys: new Map([...keys].filter(([key]) => key === "userdata")) };
}

function placingOf(module: Module, { scripts, entities }: Level): Placing | undefined {
  const [declaration] = module.declarations;
  const placings = scripts.filter(({ path }) => scriptKey(path) === scriptKey(module.id.path));
  const [placing] = placings;
  if (!placing || declaration?.kind !== "class") return undefined;
  const values = new Map<string, Value>();
  const symbols = symbolsOf(declaration.members).filter(({ local }) => !local);
  symbols.forEach(({ field, name = field, type }, position) => {
    const value = valueOfWord(placing.values[position], type);
    if (!["thing", "sector", "surface"].includes(type)) return void (value !== undefined && values.set(name, value));
    values.set(name, typeof value === "number" && value >= 0 ? `${type}${value}` : "none");
  });

  const classCogOf = (thing: LevelEntity): number => numberOf(thing, "classcog", -1);
  const owners = entities.filter((thing) => classCogOf(thing) === placing.number);
  const named = new Set(values.values());
  for (const [symbol, name] of [...values]) {
    const thing =
      typeof name === "string" && name.startsWith("thing") ? entities.find((each) => each.name === name) : undefined;
    const sector = thing?.links?.find(({ relation }) => relation === "sector")?.to;
    if (sector && !values.has(sectorNameOf(symbol))) values.set(sectorNameOf(symbol), sector);
  }
  const lost = entities.flatMap((thing) => {
    const other = named.has(thing.name) && thing.kind !== "player" ? scripts[classCogOf(thing)] : undefined;
    return other && other !== placing ? `\`${thing.name}\` also runs ${other.path}, which is no part of this port` : [];
  });
  if (placings.length > 1)
    lost.push(`the level places this cog ${placings.length} times, and the port is of the first`);
  if (owners.length > 1)
    lost.push(`${owners.length} things have this as their class cog, and the port is of the first`);
  return { values, self: owners[0]?.name, lost };
}

function templateOf(name: string, { definitions }: Level): TemplateTraits | undefined {
  const template = definitions.get(name.toLowerCase());
  return (
    template && {
      kind: kindOf(template.keys),
      speed: length(vectorOf(template, "vel")) * METRES || undefined,
      damage: numberOf(template, "damage") || undefined,
      lifetime: numberOf(template, "timer") || undefined,
      health: numberOf(template, "health") || undefined,
      lost: Object.entries(TEMPLATE_DOINGS).flatMap(([key, doing]) => (template.keys.has(key) ? doing : [])),
    }
  );
}

export const COG_LEVELS: LevelMeanings = {
  traitsOf,
  quirksOf,
  placingOf,
  templateOf,
  numberOf: ({ id }, { scripts }) => scripts.find(({ path }) => scriptKey(path) === scriptKey(id.path))?.number,
};
