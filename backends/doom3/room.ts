import { SCROLLED, unshown } from "../../src/port/excuses.js";
import { boundsAround, type Room, type RoomEntity } from "../../src/port/room.js";
import type { Script } from "../../src/port/script.js";
import { definitionsOf } from "./definitions.js";
import { floorsFor, widenedForShots } from "./floors.js";
import { entitiesOf, type Staging } from "./parts.js";

/** `start` is the function that the worldspawn calls. */
export function roomOf(script: Script, start: string | undefined, given: Omit<Staging, "cast">): Room {
  const { cast } = script;
  if (!cast) throw new Error(`${script.name} has no cast`);
  const entities = [...cast.roles.values()].flatMap((role) => entitiesOf(role, { ...given, cast }));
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
    gravity: cast.gravity,
    spawnedParts: ["func_animate", "target_setkeyval"],
    excuses: [
      unshown("fog", "fogColor", "scroll"),
      ...([...cast.roles.values()].some(({ uses }) => uses.has("scrollMaterial")) ? [SCROLLED] : []),
    ],
  };
}
