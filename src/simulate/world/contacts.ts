import type { Entity } from "./entity.js";
import type { Stage } from "./stage.js";

/** Characters and loose things enter zones; characters touch solid things. */
function meets(visitor: Entity, place: Entity): boolean {
  if (visitor === place || visitor.isScaffolding || visitor.removed || place.removed) return false;
  if (place.kind === "zone") return (visitor.isCharacter || visitor.kind === "thing") && place.encloses(visitor.centre);
  return visitor.isCharacter && place.solid && !place.hull && place.encloses(visitor.centre, visitor.size);
}

/** With `silently`, takes things as they stand to be how they have always been. */
export function updateContacts(world: Stage, silently = false): void {
  const moved = [...world.displaced];
  world.displaced.clear();
  const compare = (visitor: Entity, place: Entity): void => {
    const isMeeting = world.meets?.(visitor, place) ?? meets(visitor, place);
    if (isMeeting === visitor.contacts.has(place)) return;
    if (isMeeting) visitor.contacts.add(place);
    else visitor.contacts.delete(place);
    if (!silently && (isMeeting || place.kind === "zone"))
      world.emit(place.kind !== "zone" ? "touch" : isMeeting ? "enter" : "exit", place, visitor);
  };
  const places = moved.length > 0 ? [...world.present].filter(({ watchesItself }) => !watchesItself) : [];
  for (const entity of moved) {
    // Leaving comes before entering.
    for (const place of [...entity.contacts]) compare(entity, place);
    for (const other of entity.kind === "projectile" || entity.kind === "marker"
      ? []
      : entity.watchesItself
        ? places
        : [...world.present]) {
      if (!other.watchesItself) compare(entity, other);
      if (!entity.watchesItself) compare(other, entity);
    }
  }
}
