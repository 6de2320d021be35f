import type { Triple } from "../../engines/units.js";
import { subtract } from "../../levels/geometry.js";
import { centreOf, overlap, shifted } from "../../levels/solids.js";
import type { Occurrence } from "../scenario/events.js";
import { place } from "../world/motion.js";
import { touchTriggers } from "./classes/actors.js";
import type { Body } from "./classes/body.js";
import { Stock } from "./classes/stock.js";
import { CLEARANCE, linkedBounds, POINT } from "./collision.js";
import { INCH, type Scene } from "./scene.js";

/** In the middle of a zone, and on top of anything solid. */
function placeIn(subject: Body, { box = POINT }: Body): Triple {
  const bounds = linkedBounds(subject);
  const middle = subtract(centreOf(bounds), centreOf(box));
  if (subject.entity.solid) return { ...middle, z: bounds.max.z - INCH + CLEARANCE - box.min.z };
  return {
    ...middle,
    z: Math.max(middle.z, Math.min(bounds.min.z + INCH + CLEARANCE, centreOf(bounds).z) - box.min.z),
  };
}

/** Where he began, unless that is in the zone. */
function placeOutside(subject: Body, { box = POINT, entity }: Body): Triple {
  const [bounds, home] = [linkedBounds(subject), entity.placed?.position ?? entity.position];
  return overlap(shifted(box, home), bounds) ? { ...home, x: bounds.min.x - box.max.x - 8 * INCH } : home;
}

/** Does a scenario's event to an entity of a stock class. False leaves it to the world. */
export function perform(scene: Scene, { action, subject: entity, other }: Occurrence): boolean {
  const [subject, visitor] = [scene.bodyOf(entity), other && scene.bodyOf(other)];
  if (!(subject instanceof Stock) || !visitor) return false;
  const put = (position: Triple): void => {
    place(scene.world, visitor.entity, position);
    // The player looks for himself in each frame.
    if (!scene.thinkers.has(visitor)) touchTriggers(visitor);
  };
  const before = visitor.entity.position;
  switch (action) {
    case "enter":
    case "cross":
      put(placeIn(subject, visitor));
      if (action === "cross") scene.after(0.001, () => put(before));
      return true;
    case "exit":
      put(placeOutside(subject, visitor));
      return true;
    case "touch":
    case "take":
      if (entity.solid || subject.reach()) subject.signal("TOUCH");
      if (!entity.solid && subject.reach()) subject.touch(visitor);
      return true;
    case "kill":
      return !entity.vulnerable;
    default:
      return false;
  }
}
