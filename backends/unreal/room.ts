import type { Triple } from "../../src/engines/units.js";
import type { Dialect } from "../../src/engines/unreal/dialects.js";
import { add, distance, ORIGIN, subtract, tripleOf } from "../../src/levels/geometry.js";
import { centreOf, sizeOf, type Box } from "../../src/levels/solids.js";
import { numberText, quoted } from "../../src/levels/unreal/write.js";
import {
  colouredByLight,
  unshown,
  INERT_TARGET,
  keptInCode,
  MADE_UP_SLIDE,
  PASSED_ON,
  servesOnly,
} from "../../src/port/excuses.js";
import type { Room, RoomEntity } from "../../src/port/room.js";
import type { Cast, Role } from "../../src/port/setting.js";
import { shellOf, UNIT } from "./floors.js";
import { SPARE_KEY } from "./mover-classes.js";
import { plainActors } from "./plain-room.js";
import { keyHolderOf, keysOf, listed, referenceTo, type Keys } from "./properties.js";
import { fires, isMover, sortOf, usesAny } from "./sorts.js";
import { sensorFor, type Part, type Tags } from "./tags.js";

type Details = Partial<RoomEntity> & Pick<RoomEntity, "purpose">;

/** In the engine's units: how far from something a player can press it, and how near he is when he bumps it. */
const ARM = 32;
const BUMP = 4;
const DOORWAY = 64;
const VISITS = { enter: "enter", exit: "exit", touch: "touch", cross: "cross" };
const BRIGHTEST = 255;

function grown({ min, max }: Box, units: number): Box {
  const margin: Triple = tripleOf([units * UNIT, units * UNIT, units * UNIT]);
  return { min: subtract(min, margin), max: add(max, margin) };
}

/** The actors that one role comes to. */
class Staging {
  readonly #role: Role;
  readonly #cast: Cast;
  readonly #tags: Tags;
  /** Those that tell the script of something. */
  readonly #heard: ReadonlySet<Part | undefined>;

  constructor(role: Role, cast: Cast, tags: Tags) {
    this.#role = role;
    this.#cast = cast;
    this.#tags = tags;
    this.#heard = new Set([...role.events].map((event) => sensorFor(role, event)));
  }

  /** The body comes first. */
  actors(): RoomEntity[] {
    const { kind, box, door } = this.#role.fixture;
    const sort = sortOf(this.#role);
    const above = { min: { ...box.min, z: box.max.z }, max: { ...box.max, z: box.max.z + 96 * UNIT } };
    const zone = kind === "zone" ? box : above;
    return [
      ...(sort === "trigger" ? [] : [this.#body()]),
      ...(fires(this.#role) && sort !== "door" ? this.#trigger() : []),
      ...(sort === "door" && this.#heard.has("trigger") ? this.#trigger() : []),
      ...(this.#heard.has("button") || door?.by.includes("use") ? [this.#button()] : []),
      ...(door?.by.includes("touch") ? [this.#area(grown(box, DOORWAY), "opens")] : []),
      ...(this.#heard.has("contact")
        ? [this.#sensor("contact", grown(box, BUMP), { touch: "touch", cross: "cross", take: "touch" }, "touches")]
        : []),
      ...(this.#heard.has("zone") ? [this.#sensor("zone", zone, { enter: "enter", exit: "exit" }, "is on")] : []),
      ...keyHolderOf(this.#role, this.#tags),
    ];
  }

  #actor(part: Part, className: string, keys: Keys, details: Details): RoomEntity {
    const [role, tags] = [this.#role, this.#tags];
    const { position, name: standsFor } = role.fixture;
    const isBody = part === "body" || (part === "trigger" && sortOf(role) === "trigger");
    const parent = this.#tagOf(role.fixture.parent);
    const follows = !isBody && part !== "area" && sortOf(role) !== "trigger";
    const base = follows ? tags.tag(role) : isBody ? parent : undefined;
    const own = {
      Tag: quoted(tags.tag(role, part)),
      Event: this.#heard.has(part) ? quoted(tags.script) : undefined,
      AttachTag: base && quoted(base),
      ...keys,
    };
    return {
      name: tags.name(role, isBody ? "body" : part),
      number: 0,
      kind: "thing",
      className,
      keys: keysOf(own),
      position,
      angles: ORIGIN,
      standsFor,
      ...(!isBody && { excuses: [servesOnly()] }),
      ...details,
    };
  }

  #tagOf(name: string | undefined): string | undefined {
    const fixture = name === undefined ? undefined : this.#cast.setting.find(name);
    const role = fixture && this.#cast.roles.get(fixture);
    return role && this.#tags.tag(role);
  }

  #body(): RoomEntity {
    const role = this.#role;
    const { kind, angles, box, visible, solid, enabled, health, maxHealth, team } = role.fixture;
    const light = this.#light();
    if (kind === "character") {
      const keys = { Mesh: "SkeletalMesh'HumanMaleA.MercMaleA'", Health: health, HealthMax: maxHealth, Team: team };
      const looks = { bHidden: visible === false || undefined, ...light };
      return this.#actor("body", "PortedCharacter", { ...keys, ...looks }, { kind, angles, purpose: "a character" });
    }
    if (kind === "zone" && !isMover(role)) {
      const keys = { bEnabled: enabled === false ? false : undefined, ...light };
      return this.#actor("body", "PortedVolume", keys, {
        kind,
        box,
        excuses: [keptInCode("enabled")],
        purpose: "a zone",
      });
    }
    const isPoint = kind === "marker" || kind === "zone";
    const blocks = solid ?? !isPoint;
    const keys = {
      bHidden: !(visible ?? !isPoint) || undefined,
      ...(!blocks && { bCollideActors: false, bBlockActors: false }),
      // The engine tilts an actor with its base only if it blocks nothing.
      bHardAttach: (!blocks && (role.fixture.parent !== undefined || role.uses.has("attach"))) || undefined,
      ...light,
    };
    const isInertTarget =
      !fires(role) && [...this.#cast.roles.keys()].some(({ trigger }) => trigger?.targets.includes(role.fixture.name));
    const shape = {
      angles,
      ...(kind !== "marker" && { box }),
      excuses: [keptInCode("enabled"), ...colouredByLight(role), ...(isInertTarget ? [INERT_TARGET] : [])],
    };
    if (isMover(role)) return this.#mover(keys, shape);
    const bDamageable = health !== undefined || usesAny(role, "health", "setHealth", "damage", "kill", "isAlive");
    const purpose = light.LightType ? "a light" : isPoint ? "a place" : "a thing";
    const life = bDamageable && { bDamageable, Health: health };
    return this.#actor("body", "PortedThing", { ...keys, ...life }, { ...shape, purpose });
  }

  #light(): Keys {
    const { light, className } = this.#role.fixture;
    // Where no level gives its class, what a script tints may well be a light.
    const mayShine = className === "" && usesAny(this.#role, "setColor");
    if (!light && !mayShine && !usesAny(this.#role, "setLight", "light", "fadeLight", "setLightRadius")) return {};
    return {
      LightType: "LT_Steady",
      bDynamicLight: true,
      LightBrightness: BRIGHTEST * Math.min(light?.brightness ?? (this.#role.uses.has("fadeLight") ? 0 : 1), 1),
      LightSaturation: BRIGHTEST,
      LightRadius: 16,
    };
  }

  #mover(keys: Keys, shape: Partial<RoomEntity>): RoomEntity {
    const { fixture } = this.#role;
    const { pace, door, position, angles } = fixture;
    if (sortOf(this.#role) === "door") {
      const open = door?.open ?? fixture.frames[1] ?? { position: add(position, { ...ORIGIN, z: 2 }), angles };
      const own = {
        MoveTime: door?.seconds,
        StayOpenTime: door && Number.isFinite(door.wait) ? door.wait : -1,
        bOpensForGood: (door && door.wait === Infinity && door.shutBy.length === 0) || undefined,
        bLocked: door?.isLocked === true || undefined,
      };
      return this.#actor(
        "body",
        "PortedDoor",
        { ...own, ...keys },
        {
          ...shape,
          kind: "mover",
          frames: [{ position, angles }, open],
          excuses: [
            keptInCode("locked", "enabled"),
            ...(door ? [] : [MADE_UP_SLIDE]),
            ...(door?.by.includes("use") ? [PASSED_ON] : []),
          ],
          purpose: "a door",
        },
      );
    }
    const frames = fixture.frames.slice(0, SPARE_KEY);
    const [first = fixture] = frames;
    const isAtFirst = distance(first.position, position) + distance(first.angles, angles) < 1e-4;
    const own = {
      NumKeys: frames.length > 2 ? frames.length : undefined,
      KeyNum: isAtFirst ? undefined : SPARE_KEY,
      MoveTime: pace?.seconds,
      Speed: pace?.speed ? pace.speed / UNIT : undefined,
      RiseTime: pace?.rise || undefined,
      FallTime: pace?.fall || undefined,
    };
    return this.#actor(
      "body",
      this.#role.uses.has("followSpline") ? "PortedSplineMover" : "PortedMover",
      { ...own, ...keys },
      { ...shape, kind: "mover", frames, purpose: "a mover" },
    );
  }

  /** A player can press an actor whose cylinder he touches. */
  #withinReach(): { keys: Keys; position: Triple } {
    const { box, position } = this.#role.fixture;
    const { x, y, z } = sizeOf(box);
    const units = (width: number): number => Math.round(width / 2 / UNIT + ARM);
    return {
      keys: { CollisionRadius: units(Math.max(x, y)), CollisionHeight: units(z) },
      position: add(position, centreOf(box)),
    };
  }

  #button(): RoomEntity {
    const { keys, position } = this.#withinReach();
    const opens = !this.#heard.has("button") && { Event: quoted(this.#tags.tag(this.#role)) };
    const purpose = `lets a player use \`${this.#role.name}\``;
    return this.#actor("button", "UseTrigger", { ...keys, ...opens }, { position, takes: { use: "use" }, purpose });
  }

  #sensor(part: Part, box: Box, takes: RoomEntity["takes"], verb: string): RoomEntity {
    const purpose = `notices who ${verb} \`${this.#role.name}\``;
    return this.#actor(part, "PortedVolume", {}, { kind: "zone", box, takes, purpose });
  }

  /** A stock volume passes its touches on. */
  #area(box: Box, verb: string): RoomEntity {
    const part = verb === "opens" ? "body" : "trigger";
    const keys = { AssociatedActorTag: quoted(this.#tags.tag(this.#role, part)) };
    const takes = this.#heard.has("zone") || this.#heard.has("body") ? undefined : VISITS;
    return this.#actor("area", "Volume", keys, { kind: "zone", box, takes, purpose: `${verb} \`${this.#role.name}\`` });
  }

  #trigger(): RoomEntity[] {
    const { kind, box, enabled, trigger, isUsedByTrigger } = this.#role.fixture;
    // Where the original does not say what sets it off, a player can, unless the script already hears of him.
    const isReached = isUsedByTrigger === true || this.#role.events.size > 1;
    const usual = isReached ? [] : [kind === "zone" ? "touch" : "use"];
    const { by = usual, wait = 0, delay = 0, uses = Infinity, targets = [] } = trigger ?? {};
    const isNear = by.includes("use") || by.includes("damage");
    const { keys: cylinder, position } = this.#withinReach();
    const keys = {
      bByTouch: by.includes("touch") || undefined,
      bByUse: by.includes("use") || undefined,
      ...(by.includes("damage") && { bByDamage: true, bProjTarget: true }),
      bEnabled: enabled === false ? false : undefined,
      WaitTime: Number.isFinite(wait) ? wait || undefined : 1e6,
      DelayTime: delay || undefined,
      Uses: Number.isFinite(uses) ? uses : undefined,
      ...listed(
        "Targets",
        targets.flatMap((name) => this.#tagOf(name) ?? []),
      ),
      ...(isNear ? cylinder : { bCollideActors: false }),
    };
    const takes = {
      ...(by.includes("use") && !this.#heard.has("button") && { use: "use" }),
      ...(by.includes("damage") && { damage: "damage" }),
    };
    const excuses = [keptInCode("enabled"), ...(sortOf(this.#role) === "trigger" ? [] : [servesOnly()])];
    const details = { takes, excuses, purpose: "a trigger", ...(isNear && { position }) };
    return [
      this.#actor("trigger", "PortedTrigger", keys, details),
      ...(by.includes("touch") ? [this.#area(kind === "zone" ? box : grown(box, BUMP), "sets off")] : []),
    ];
  }
}

function gravityVolume(gravity: number, position: Triple): RoomEntity {
  return {
    name: "DefaultPhysicsVolume0",
    number: 0,
    kind: "marker",
    className: "DefaultPhysicsVolume",
    keys: keysOf({ Gravity: `(X=0,Y=0,Z=${numberText(-gravity / UNIT)})` }),
    position,
    angles: ORIGIN,
    purpose: "gives the level the original's gravity",
  };
}

export interface PlacedScript {
  readonly className: string;
  /** The role that the level gives each property. */
  readonly bindings: ReadonlyMap<string, Role>;
}

/** The actors that a cast comes to, in a box. */
export function roomOf(cast: Cast, tags: Tags, dialect: Dialect, { className, bindings }: PlacedScript): Room {
  const { player } = cast.setting;
  const hasShots = [...cast.roles.values()].some(({ uses }) => uses.has("fire"));
  const others = [...cast.roles.values()]
    .filter(({ fixture }) => fixture !== player)
    .flatMap((role) =>
      dialect === "ue2" ? new Staging(role, cast, tags).actors() : plainActors(role, cast, tags, dialect),
    );
  const references = [...bindings].map(([property, role]) => [property, referenceTo(tags.name(role, "body"))]);
  const at = { number: 0, position: player.position, angles: player.angles };
  const entities: RoomEntity[] = [
    {
      ...at,
      name: "player",
      kind: "player",
      className: "PlayerStart",
      keys: new Map(),
      standsFor: player.name,
      purpose: "the player",
    },
    ...others,
    {
      ...at,
      name: tags.script,
      kind: "marker",
      className,
      keys: keysOf({ Tag: quoted(tags.script), ...(Object.fromEntries(references) as Keys) }),
      excuses: [servesOnly()],
      purpose: "the script",
    },
  ];
  const boxes = dialect === "ue2" ? [] : [...cast.roles.keys()].filter((fixture) => fixture !== player);
  const shell = shellOf([...entities, ...boxes.map((fixture) => ({ ...fixture, number: 0, purpose: "" }))], hasShots);
  const pull = cast.gravity === undefined || dialect !== "ue2" ? [] : [gravityVolume(cast.gravity, player.position)];
  const lamp: RoomEntity = {
    ...at,
    name: "Light0",
    kind: "marker",
    className: dialect === "ue3" ? "PointLight" : "Light",
    keys: keysOf(dialect === "ue3" ? {} : { LightBrightness: 128, LightRadius: 255 }),
    position: centreOf(shell.bounds),
    purpose: "lights the room, and is not needed elsewhere",
  };
  const excuses = [unshown("fade", "fog", "fogColor", "scroll", "portal", "weightless", "flying")];
  return { entities: [...entities, ...pull, lamp], ...shell, dialect, excuses, definitions: new Map(), scripts: [] };
}
