import { add, distance, ORIGIN, scale, subtract } from "../../levels/geometry.js";
import { suspend, type Task } from "../../runtime/core/task.js";
import type { Ref } from "../../runtime/core/values.js";
import { ZERO, type Vector } from "../../runtime/core/vector.js";
import type { Game, Natives, ScriptObject } from "../../runtime/unreal/index.js";
import { fieldOf, setField } from "../../runtime/unreal/inner-state.js";
import type { World } from "../world/world.js";
import type { ActorBody, Collision, Obstacle } from "./collision.js";
import { isSet, numberOf, scriptVector, worldTriple, type Class, type Maybe } from "./host-values.js";
import type { Physics } from "./physics.js";
import { sweep, sweepWalls } from "./shapes.js";

type Table = NonNullable<Natives[string]>;

const isFixed = (actor: ScriptObject): boolean => isSet(actor, "bStatic") || fieldOf(actor, "bMovable") === false;
const locationOf = (actor: ScriptObject): Vector => fieldOf(actor, "Location") ?? ZERO;

/** Actor's natives that move a body. An actor that has none gets those of `otherwise`. */
export function movingNatives(world: World, collision: Collision, physics: Physics, otherwise: Table): Table {
  const until = (isOver: () => boolean): Task => suspend((wake) => world.when(isOver, wake));
  const move = (body: ActorBody, delta: Vector): boolean => {
    const { entity, actor } = body;
    const start = entity.position;
    if (isFixed(actor)) return false;
    const hit = collision.move(body, add(start, worldTriple(delta)));
    if (distance(start, entity.position) > 1e-4) world.record("place", entity, entity.position, start);
    return !hit;
  };
  const natives: Record<string, (body: ActorBody, ...args: never[]) => unknown> = {
    Move: move,
    MoveSmooth: move,
    SetLocation(body, place: Vector): boolean {
      if (isFixed(body.actor)) return false;
      setField(body.actor, "Location", place);
      body.ground = body.entity.position.z;
      if (physics.modeOf(body.actor) === "Walking") physics.findFloor(body);
      collision.refresh(body);
      return true;
    },
    SetCollision(body, ...flags: (boolean | undefined)[]): void {
      const { actor, entity } = body;
      ["bCollideActors", "bBlockActors", "bBlockPlayers"].forEach((name, index) => setField(actor, name, flags[index]));
      const isSolid = isSet(actor, "bCollideActors") && isSet(actor, "bBlockActors");
      if (entity.solid !== isSolid) world.record("solid", entity, isSolid);
      entity.solid = isSolid;
      collision.reconsider(body);
    },
    SetCollisionSize(body, radius: number, height: number): boolean {
      setField(body.actor, "CollisionRadius", radius);
      setField(body.actor, "CollisionHeight", height);
      collision.reconsider(body);
      return true;
    },
    SetPhysics: (body, mode: number) => physics.setMode(body, mode),
    SetBase: (body, base: Maybe) => collision.setBase(body, base, !base && body.isStanding),
    FinishInterpolation: ({ actor, entity }) => until(() => entity.removed || !isSet(actor, "bInterpolating")),
    WaitForLanding: ({ actor, entity }) => until(() => entity.removed || physics.modeOf(actor) !== "Falling"),
    TouchingActors: ({ touching }, kind: Class | null) => actorsIn([...touching], kind),
    BasedActors: ({ actor }, kind: Class | null) => actorsIn(collision.basedOn(actor), kind),
  };
  const entries = Object.entries(natives).map(([name, native]) => [
    name,
    (self: ScriptObject, ...args: never[]): unknown => {
      const body = collision.bodies.get(self);
      return body ? native(body, ...args) : otherwise[name]?.(self as never, ...args);
    },
  ]);
  return Object.fromEntries(entries) as Table;
}

function actorsIn(bodies: readonly ActorBody[], kind: Class | null): ScriptObject[] {
  return bodies.flatMap(({ actor }) => (kind && actor instanceof kind ? actor : []));
}

/** Actor's natives that look along a line. A wall is the level's. */
export function tracingNatives(game: Game, world: World, collision: Collision): Table {
  const isScenery = (actor: ScriptObject): boolean =>
    isSet(actor, "bBlockActors") && (actor.IsA("Mover") || isSet(actor, "bWorldGeometry"));
  const isTarget = (actor: ScriptObject): boolean => isSet(actor, "bProjTarget") || isSet(actor, "bBlockActors");
  const sizeOf = (extent: Vector): Vector => ({ ...scale(worldTriple(extent), 2), y: -2 * worldTriple(extent).y });
  const hits = (self: ScriptObject, end: Vector, start: Vector, extent: Vector, test: typeof isTarget): Obstacle[] => {
    const [from, to, size] = [worldTriple(start), worldTriple(end), sizeOf(extent)];
    const isOwn = (actor: ScriptObject): boolean => actor === self || actor === fieldOf(self, "Owner");
    const wall = sweepWalls(world, from, to, size);
    const actors = collision.along(from, to, size, ({ actor }) => !isOwn(actor) && test(actor));
    return [...actors.filter(({ fraction }) => fraction <= (wall?.fraction ?? 1)), ...(wall ? [wall] : [])];
  };
  const tell = (
    hit: Obstacle | undefined,
    place: Ref<Vector>,
    normal: Ref<Vector>,
    end: Vector,
    start: Vector,
  ): Maybe => {
    place.value = hit ? scriptVector(worldTriple(add(start, subtract(end, start), hit.fraction))) : ZERO;
    normal.value = scriptVector(hit?.normal ?? ORIGIN, 1);
    return hit ? (hit.body?.actor ?? game.level) : null;
  };
  const isClear = (self: ScriptObject, end: Vector, start = locationOf(self)): boolean =>
    hits(self, end, start, ZERO, isScenery).length === 0;
  const sees = (self: ScriptObject, actor: ScriptObject, from: Vector): boolean =>
    hits(self, locationOf(actor), from, ZERO, (other) => other !== actor && isScenery(other)).length === 0;
  const near = (self: ScriptObject, kind: Class | null, radius: number | undefined, centre: Vector): ScriptObject[] => [
    ...self.RadiusActors(kind, radius || Infinity, centre),
  ];
  return {
    FastTrace: isClear,
    Trace(
      self: ScriptObject,
      place: Ref<Vector>,
      normal: Ref<Vector>,
      end: Vector,
      ...more: [Vector?, boolean?, Vector?]
    ) {
      const [start = locationOf(self), findsActors = isSet(self, "bCollideActors"), extent = ZERO] = more;
      return tell(hits(self, end, start, extent, findsActors ? isTarget : isScenery)[0], place, normal, end, start);
    },
    *TraceActors(
      self: ScriptObject,
      kind: Class,
      place: Ref<Vector>,
      normal: Ref<Vector>,
      end: Vector,
      ...more: [Vector?, Vector?]
    ) {
      const [start = locationOf(self), extent = ZERO] = more;
      for (const hit of hits(self, end, start, extent, () => true)) {
        const actor = tell(hit, place, normal, end, start);
        if (actor instanceof kind) yield actor;
      }
    },
    /** True if it misses. */
    TraceThisActor(
      self: ScriptObject,
      place: Ref<Vector>,
      normal: Ref<Vector>,
      end: Vector,
      start: Vector,
      extent = ZERO,
    ) {
      const body = collision.bodies.get(self);
      const hit = body && sweep(worldTriple(start), worldTriple(end), sizeOf(extent), body);
      return tell(hit, place, normal, end, start) === null;
    },
    VisibleActors: (self: ScriptObject, kind: Class | null, radius?: number, centre = locationOf(self)) =>
      near(self, kind, radius, centre).filter((actor) => !isSet(actor, "bHidden") && sees(self, actor, centre)),
    VisibleCollidingActors: (
      self: ScriptObject,
      kind: Class | null,
      radius?: number,
      centre = locationOf(self),
      shownOnly = false,
    ) =>
      near(self, kind, radius ?? numberOf(self, "CollisionRadius"), centre).filter(
        (actor) =>
          isSet(actor, "bCollideActors") && !(shownOnly && isSet(actor, "bHidden")) && sees(self, actor, centre),
      ),
  };
}
