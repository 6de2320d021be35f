import type { Dialect } from "../../src/engines/unreal/dialects.js";
import { add, ORIGIN, type Pose } from "../../src/levels/geometry.js";
import { centreOf, sizeOf } from "../../src/levels/solids.js";
import { quoted } from "../../src/levels/unreal/write.js";
import { BOUND_AT_START, keptInCode } from "../../src/port/excuses.js";
import type { RoomEntity } from "../../src/port/room.js";
import type { Cast, Role } from "../../src/port/setting.js";
import { UNIT } from "./floors.js";
import { keyHolderOf, keysOf, referenceTo, type Keys } from "./properties.js";
import { usesAny } from "./sorts.js";
import type { Tags } from "./tags.js";

/** The concepts that look for the markers of a path. */
const FRAME_USES = ["moveToFrame", "moveThroughFrames", "framePosition", "frameAngles", "currentFrame"];

function bodyOf(role: Role, cast: Cast, tags: Tags, dialect: Dialect): RoomEntity {
  const { name, kind, position, angles, box, visible, solid, health, light, parent, door, trigger } = role.fixture;
  const [size, isPoint] = [sizeOf(box), kind === "marker" || kind === "zone"];
  const holder = parent === undefined ? undefined : cast.setting.find(parent);
  const carrier = holder && cast.roles.get(holder);
  const blocks = solid ?? !isPoint;
  const prop: Keys = {
    CollisionRadius: (kind === "surface" ? Math.min : Math.max)(size.x, size.y) / 2 / UNIT,
    CollisionHeight: size.z / 2 / UNIT,
    bCollideActors: blocks,
    bBlockActors: blocks,
    Carrier: carrier && referenceTo(tags.name(carrier, "body")),
    ...(dialect === "ue1" && { bBlockPlayers: blocks }),
    ...(dialect === "ue1" &&
      light && { LightType: "LT_Steady", LightBrightness: Math.round(255 * Math.min(light.brightness, 1)) }),
  };
  const isSpent = (trigger?.uses ?? Infinity) < Infinity && !role.uses.has("exists");
  return {
    name: tags.name(role, "body"),
    number: 0,
    kind,
    className: kind === "character" ? "PortedCharacter" : kind === "zone" ? "PortedArea" : "PortedProp",
    keys: keysOf({
      Tag: quoted(tags.tag(role)),
      bHidden: !(visible ?? !isPoint) || undefined,
      ...(kind === "character" ? { Health: health && Math.round(health) } : prop),
    }),
    position: kind === "zone" ? add(position, centreOf(box)) : position,
    angles,
    standsFor: name,
    takes: role.events.has("use")
      ? { trigger: "use" }
      : { trigger: "enter", touch: kind === "zone" ? "enter" : "touch" },
    excuses: [
      keptInCode("enabled", "trigger", ...(door ? ["locked"] : []), ...(isSpent ? ["remove"] : [])),
      ...(carrier ? [BOUND_AT_START] : []),
    ],
    purpose: kind === "zone" ? "a zone, as a cylinder" : kind === "character" ? "a character" : "a thing or a place",
  };
}

function markersOf(role: Role, tags: Tags): RoomEntity[] {
  const { fixture } = role;
  const isFramed = usesAny(role, ...FRAME_USES) || role.events.has("arrived");
  const frames: readonly Pose[] = fixture.door ? [fixture, fixture.door.open] : isFramed ? fixture.frames : [];
  return frames.map(({ position, angles = ORIGIN }, frame) => ({
    name: `${tags.name(role, "body")}_frame${frame}`,
    number: 0,
    kind: "marker",
    className: "PortedProp",
    keys: keysOf({ Tag: quoted(`${tags.tag(role)}_frame${frame}`), bHidden: true }),
    position,
    angles,
    purpose: `place ${frame} of \`${role.name}\``,
  }));
}

/** The actors of one role in UE1 or UE3. They only stand there: the script's relays watch them, and its code does the rest. */
export function plainActors(role: Role, cast: Cast, tags: Tags, dialect: Dialect): RoomEntity[] {
  return [bodyOf(role, cast, tags, dialect), ...markersOf(role, tags), ...keyHolderOf(role, tags)];
}
