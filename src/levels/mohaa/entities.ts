import { classOfEntity, descendsFrom, headingOf, turnsByAngle } from "../../engines/mohaa/spawning.js";
import { MOHAA_UNITS } from "../../engines/mohaa/units.js";
import { inUnits, WORLD_UNITS, type Triple } from "../../engines/units.js";
import type { Span } from "../../source/source-file.js";
import { add, ORIGIN, scale } from "../geometry.js";
import type { EntityKind, Level, LevelEntity } from "../level.js";
import { vectorKey } from "../map-syntax.js";
import type { Box, Hull } from "../solids.js";

/** An entity as the game gets it from a compiled level. */
export interface Compiled {
  readonly keys: ReadonlyMap<string, string>;
  /** Round its brushes, and measured from its origin. */
  readonly box: Box | undefined;
  readonly span: Span;
}

export interface Contents {
  /** The first is the worldspawn. */
  readonly entities: readonly Compiled[];
  readonly walls: readonly Hull[];
}

const WORLD_NUMBER = 1022;
const PLAYER_BOX: Box = { min: placeOf("-15 -15 0"), max: placeOf("15 15 94") };
const STARTS = ["info_player_start", "info_player_deathmatch", "info_player_allied", "info_player_axis"];

export function placeOf(key: string | undefined): Triple {
  return scale(vectorKey(key), MOHAA_UNITS.metresPerUnit);
}

function anglesOf(className: string, keys: Compiled["keys"]): Triple {
  // The game takes the keys last first, so the earlier one holds.
  const key = [...keys.keys()].find((name) => name === "angles" || (name === "angle" && turnsByAngle(className)));
  const given = vectorKey(key && keys.get(key));
  return key === "angle" ? headingOf(given.x) : inUnits(given, "angles", MOHAA_UNITS, WORLD_UNITS);
}

function kindOf(className: string, { keys, box }: Compiled): EntityKind {
  const hasBody = box !== undefined || keys.has("model");
  if (className === "Actor") return "character";
  if (!hasBody || className === "World") return "marker";
  if (descendsFrom(className, "ScriptSlave")) return "mover";
  return box && descendsFrom(className, "Trigger") ? "zone" : "thing";
}

function targetNameOf({ keys }: Compiled): string | undefined {
  return keys.get("targetname") || keys.get("$targetname") || undefined;
}

/** The compiler bakes lights and plain static models into the level, and the game drops the rest. */
function isInGame(entity: Compiled): boolean {
  const className = entity.keys.get("classname") ?? "";
  if (/^static_/i.test(className)) return targetNameOf(entity) !== undefined;
  return !/^(?:light|info_null|func_remove|vis_leafgroup|)$/i.test(className);
}

function playerAt(start: LevelEntity | undefined): LevelEntity {
  const { position = ORIGIN, angles = ORIGIN, span } = start ?? {};
  return {
    name: "player",
    number: 0,
    kind: "player",
    className: "Player",
    keys: new Map(),
    position: add(position, placeOf("0 0 1")),
    angles,
    box: PLAYER_BOX,
    span,
  };
}

export function levelOf(path: string, { entities: compiled, walls }: Contents): Level {
  const namesakes = new Map([["player", 1]]);
  const nameOf = (entity: Compiled, index: number): string => {
    const name = index === 0 ? "world" : (targetNameOf(entity) ?? `${entity.keys.get("classname")}_${index}`);
    const count = (namesakes.get(name.toLowerCase()) ?? 0) + 1;
    namesakes.set(name.toLowerCase(), count);
    return count > 1 ? `${name}#${count}` : name;
  };
  // `$name[1]` is the level's last of that name, so `name#2` is `$name[2]`.
  const names = [...compiled.entries()]
    .toReversed()
    .map(([index, entity]) => (isInGame(entity) ? nameOf(entity, index) : undefined))
    .toReversed();
  let numbered = 0;
  const entities = compiled.flatMap((entity, index): LevelEntity[] => {
    const [{ keys, box, span }, name] = [entity, names[index]];
    if (name === undefined) return [];
    const className = keys.get("classname") ?? "";
    const inGame = classOfEntity(className, keys.get("model"));
    const links = ["target", "killtarget"].flatMap((relation) => {
      const to = keys.get(relation);
      return to ? { relation, to } : [];
    });
    // A waypoint or a start is too slight to get a number.
    const number = index === 0 ? WORLD_NUMBER : descendsFrom(inGame, "Entity") ? ++numbered : -1;
    const [position, angles] = [placeOf(keys.get("origin")), anglesOf(inGame, keys)];
    return [{ name, number, kind: kindOf(inGame, entity), className, keys, position, angles, box, links, span }];
  });
  const [start] = STARTS.flatMap((wanted) => entities.filter(({ className }) => className.toLowerCase() === wanted));
  const gravity = placeOf(compiled[0]?.keys.get("gravity")).x || undefined;
  return {
    language: "mohaa",
    path,
    entities: [playerAt(start), ...entities],
    walls,
    definitions: new Map(),
    scripts: [],
    gravity,
  };
}
