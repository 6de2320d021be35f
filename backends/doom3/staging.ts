import { NameScope } from "../../src/ir/names.js";
import { keyText } from "../../src/levels/doom3/write.js";
import { boundsAround, type Room, type RoomEntity } from "../../src/port/room.js";
import type { Script } from "../../src/port/script.js";
import type { Cast, Fixture } from "../../src/port/setting.js";
import { definitionsOf } from "./definitions.js";
import { floorsFor, widenedForShots } from "./floors.js";
import { entitiesOf, type Staging } from "./parts.js";

const TAKEN = ["world", "null_entity", "player1", "room_start", "room_light"];

/** A name that comes from a variable, and not from the level, begins with the port's, so that ports can share a level. */
export function castNames(cast: Cast | undefined, port: string): Map<Fixture, string> {
  const taken = new Set(TAKEN);
  const names = [...(cast?.roles.values() ?? [])].map(({ fixture, name, variables }): [Fixture, string] => {
    if (fixture === cast?.setting.player) return [fixture, "player1"];
    const isOwn = name === variables[0]?.name && name.replace(/_+$/, "").toLowerCase() !== fixture.name.toLowerCase();
    let free = keyText(isOwn ? `${port}_${name}` : name);
    while (taken.has(free.toLowerCase())) free += "_";
    taken.add(free.toLowerCase());
    return [fixture, free];
  });
  return new Map(names);
}

/** `start` is the function that the worldspawn calls. */
export function roomOf(script: Script, start: string | undefined, given: Omit<Staging, "cast" | "scope">): Room {
  const { cast } = script;
  if (!cast) throw new Error(`${script.name} has no cast`);
  const scope = new NameScope([...TAKEN, ...given.names.values()], { ignoreCase: true });
  const entities = [...cast.roles.values()].flatMap((role) => entitiesOf(role, { ...given, cast, scope }));
  const { position, angles } = cast.setting.player;
  const world: RoomEntity = {
    name: "world",
    number: 0,
    kind: "marker",
    className: "worldspawn",
    position,
    angles,
    keys: new Map([[`call_${given.port}`, start ?? ""]]),
    purpose: "starts the script; give this key to your own worldspawn",
  };
  const definitions = definitionsOf(script, given.port);
  const boxes = [...cast.roles.keys()].map((fixture) => ({ ...fixture, number: 0 }));
  const bounds = widenedForShots(boundsAround([...entities, ...boxes]), definitions.values());
  return {
    entities: start ? entities.toSpliced(1, 0, world) : entities,
    bounds,
    floors: floorsFor(entities, bounds),
    definitions,
    scripts: [],
    gravity: cast.setting.gravity,
  };
}
