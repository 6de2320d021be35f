import { inchesText, keyText, MATERIALS, numberText } from "../../src/levels/doom3/write.js";
import { add, ORIGIN, subtract } from "../../src/levels/geometry.js";
import { boxAround, centreOf, shifted, sizeOf, type Box } from "../../src/levels/solids.js";
import { keptInCode, MADE_UP_SLIDE, servesOnly } from "../../src/port/excuses.js";
import type { Ledger } from "../../src/port/ledger.js";
import { isLockable } from "../../src/port/passes/toggles-in-code.js";
import { startOf, triggerBoxOf, type RoomEntity } from "../../src/port/room.js";
import type { Cast, Fixture, Role } from "../../src/port/setting.js";
import { bodyOf, hasClip, INCH, lightKeys, thickened, toggles, type Build, type Keys } from "./bodies.js";
import { hasFigure, hasHitBox, isGated, isOwnZone, type Sensor } from "./events.js";
import type { RoomNames } from "./room-names.js";
import { isAsked, LIGHTS, sortOfRole } from "./sorts.js";

export interface Staging {
  readonly cast: Cast;
  readonly names: RoomNames;
  /** The port's namespace. */
  readonly port: string;
  /** The full name of the function that a sensor calls, if the script listens to it. */
  readonly callOf: (role: Role, sensor: Sensor) => string | undefined;
  readonly ledger: Ledger;
}

/** An entity that serves another. */
interface Part extends Build, Partial<Pick<RoomEntity, "position" | "takes">> {
  /** The kinds of its effects that are its body's. */
  readonly shows?: readonly string[];
  readonly purpose: string;
}

const PANEL = { x: 12 * INCH, y: 12 * INCH, z: 12 * INCH };
const [EYE_HEIGHT, PLAYER_HEIGHT, PLAYER_WIDTH] = [60 * INCH, 74 * INCH, 32 * INCH];
/** A `func_animate` hides when it has played this many. */
const MOST_ANIMATIONS = 1_000_000;
/** The engine acts on these, so another game's cannot be kept under the same name. */
const ENGINE_KEYS =
  /^(classname|spawn\w+|name|origin|angles?|rotation|model|bind\w*|call|hide|solid|scriptobject|skin|gui\d?|target\w*|health|wait|delay|random|team|size|mins|maxs|inherit\w*|def_\w+|snd_\w+)$/i;

function textKeys(keys: Keys): Map<string, string> {
  const given = Object.entries(keys).filter(([, value]) => value !== undefined && value !== false);
  return new Map(given.map(([key, value]) => [key, typeof value === "string" ? value : numberText(Number(value))]));
}

function targetKeys(names: readonly (string | undefined)[]): Keys {
  return Object.fromEntries(names.filter(Boolean).map((name, index) => [`target${index || ""}`, name]));
}

/** The entities of one role: its body first, and then its parts. */
class RoleEntities {
  readonly #role: Role;
  readonly #staging: Staging;
  readonly #name: string;
  readonly #parts: RoomEntity[] = [];

  constructor(role: Role, staging: Staging) {
    this.#role = role;
    this.#staging = staging;
    this.#name = staging.names.of(role.fixture) ?? role.name;
  }

  all(): RoomEntity[] {
    const [role, { ledger }] = [this.#role, this.#staging];
    const { fixture } = role;
    const build = bodyOf(role);
    const links = sortOfRole(role) === "player" ? {} : this.#links();
    if (build.lost?.length) ledger.note(role.span, "level", fixture.name, "manual", ...build.lost);
    if (fixture.door && isLockable(role) && (fixture.door.by.includes("use") || role.uses.has("trigger")))
      ledger.carry(role.span, "level", fixture.name, ["to use or trigger a locked door unlocks it"]);
    if (fixture.door?.shutBy.length && !toggles(role))
      ledger.carry(role.span, "level", fixture.name, ["once it is open, only the script shuts it"]);
    const own = textKeys({ ...build.keys, ...links, ...(sortOfRole(role) !== "player" && this.#cinematic()) });
    const isRead = isAsked(role, "key numberKey");
    for (const [key, value] of isRead ? fixture.keys : []) {
      const isHarmless =
        key === "target" && value !== this.#name
          ? !/^(trigger|func_door|func_damagable|monster)/.test(build.className)
          : !ENGINE_KEYS.test(key);
      if (isHarmless && !own.has(key)) own.set(key, keyText(value));
    }
    const asked = [...role.events, ...[...role.uses].filter((use) => !use.includes(":"))];
    const body: RoomEntity = {
      ...build,
      name: this.#name,
      number: 0,
      kind: build.className === "trigger_multiple" ? "zone" : fixture.kind,
      position: startOf(role, PLAYER_HEIGHT),
      ...(isOwnZone(role) && { box: thickened(triggerBoxOf(role, this.#staging.cast, PLAYER_WIDTH)) }),
      angles: build.className === "trigger_multiple" && build.material ? ORIGIN : fixture.angles,
      keys: own,
      standsFor: fixture.name,
      excuses: [
        keptInCode("score", "inventory"),
        ...(sortOfRole(role) === "door" && !fixture.door ? [MADE_UP_SLIDE] : []),
      ],
      purpose: `the original's \`${fixture.name}\`${asked.length > 0 ? `: ${asked.slice(0, 6).join(", ")}` : ""}`,
    };
    return [body, ...this.#parts];
  }

  /** While a camera is in use, the game holds still whatever lacks this key, and removes such monsters. */
  #cinematic(): Keys {
    return { cinematic: [...this.#staging.cast.roles.values()].some((role) => isAsked(role, "setCamera watchFrom")) };
  }

  #nameOf(name: string | undefined): string | undefined {
    const fixture = name === undefined ? undefined : this.#staging.cast.setting.find(name);
    return this.#staging.names.of(fixture);
  }

  #call(sensor: Sensor): string | undefined {
    return this.#staging.callOf(this.#role, sensor);
  }

  /** Makes its parts, and gives the keys that join it to them and to others. */
  #links(): Keys {
    const role = this.#role;
    const { fixture } = role;
    const sort = sortOfRole(role);
    // To target itself stops the game.
    const fired = (fixture.trigger?.targets ?? [])
      .map((name) => this.#nameOf(name))
      .filter((name) => name !== this.#name);
    const passing = isGated(role) && fired.length > 0;
    const broken = this.#relay("broken", "tells the script that it is hurt or dead");
    if (hasHitBox(role)) this.#addHitBox(broken);
    this.#addControls();
    return {
      bind: this.#nameOf(fixture.parent),
      call: this.#call(isOwnZone(role) ? "inside" : "fired"),
      ...targetKeys([...(passing ? [] : fired), hasHitBox(role) ? undefined : broken]),
      relay:
        passing &&
        this.#add("relay", {
          className: "trigger_relay",
          keys: targetKeys(fired),
          purpose: "sets off its targets, while it is enabled",
        }),
      disabled: fixture.enabled === false && sort !== "zone",
      inside: !isOwnZone(role) && this.#sensor("inside"),
      contact: this.#sensor("contact"),
      glow:
        sort !== "light" &&
        isAsked(role, LIGHTS) &&
        this.#add("glow", {
          className: "light",
          keys: lightKeys(fixture),
          position: add(fixture.position, centreOf(fixture.box)),
          shows: ["light", "lightRadius"],
          purpose: "is its light",
        }),
      figure: hasFigure(role) && this.#figure(),
      side: role.uses.has("team") && fixture.team !== undefined && fixture.team,
      clip:
        hasClip(role) &&
        this.#add("clip", {
          className: "func_mover",
          keys: { hide: fixture.solid === false },
          box: thickened(fixture.box),
          material: MATERIALS.unseen,
          shows: ["solid"],
          purpose: "blocks for it, since nothing can be made solid but by being shown",
        }),
    };
  }

  #addHitBox(target: string | undefined): void {
    const { box } = this.#role.fixture;
    const { min, max } = boxAround(centreOf(box), add(sizeOf(box), { x: 1, y: 1, z: 1 }, INCH));
    this.#add("hitbox", {
      className: "func_damagable",
      keys: { health: 1, count: -1, wait: 0, target, mins: inchesText(min), maxs: inchesText(max) },
      box: { min, max },
      takes: { damage: "damage" },
      purpose: "takes the blows that are meant for it",
    });
  }

  #figure(): string {
    const target = this.#add("ender", {
      className: "target_setkeyval",
      keys: { keyval: "is_playing;0", target: this.#name },
      purpose: "notes that an animation is over",
    });
    return this.#add("figure", {
      className: "func_animate",
      keys: {
        num_anims: MOST_ANIMATIONS,
        ...targetKeys([target, this.#relay("played", "tells the script that an animation is over")]),
      },
      shows: ["animation", "loopAnimation", "stopAnimation"],
      takes: { finishAnimation: "finishAnimation" },
      purpose: "plays its animations, so give it a `model` that has them",
    });
  }

  #add(job: string, { keys, purpose, shows = [], ...part }: Part): string {
    const [role, name] = [this.#role, this.#staging.names.part(this.#name, job)];
    const comesAlong =
      role.fixture.parent !== undefined ||
      Number.isFinite(role.fixture.trigger?.uses) ||
      !["zone", "button", "static"].includes(sortOfRole(role)) ||
      isAsked(role, "remove removeAfter attach attachPosition setPosition teleport");
    this.#parts.push({
      position: role.fixture.position,
      ...part,
      name,
      number: 0,
      kind: part.material === MATERIALS.trigger ? "zone" : "thing",
      angles: ORIGIN,
      keys: textKeys({ ...keys, bind: comesAlong && this.#name, ...this.#cinematic() }),
      standsFor: role.fixture.name,
      excuses: [servesOnly(...shows)],
      purpose: `serves \`${this.#name}\`: it ${purpose}`,
    });
    return name;
  }

  #relay(sensor: Sensor, purpose: string, takes?: Part["takes"]): string | undefined {
    const call = this.#call(sensor);
    return call && this.#add(sensor, { className: "trigger_relay", keys: { call }, takes, purpose });
  }

  /** To be inside something solid is to stand on it. */
  #sensor(sensor: "inside" | "contact"): string | undefined {
    const [call, { box, kind, solid }] = [this.#call(sensor), this.#role.fixture];
    const isOpen = kind === "zone" || solid === false;
    const above: Box = { min: { ...box.min, z: box.max.z }, max: { ...box.max, z: box.max.z + 16 * INCH } };
    const around = boxAround(centreOf(box), add(sizeOf(box), { x: 4, y: 4, z: 4 }, INCH));
    return (
      call &&
      this.#add(sensor, {
        className: "trigger_multiple",
        keys: { wait: 0, call },
        box: thickened(isOpen ? box : sensor === "inside" ? above : around),
        material: MATERIALS.trigger,
        takes: sensor === "inside" ? { enter: "enter", exit: "exit" } : { touch: "touch", cross: "touch" },
        purpose: sensor === "inside" ? "notices the player come and go" : "notices the player's touch",
      })
    );
  }

  /** The game has no use key, so what is used gets a panel to click on, and a trigger that is shot gets a target. */
  #addControls(): void {
    const { fixture, events, uses } = this.#role;
    const by: readonly string[] = (fixture.trigger ?? fixture.door)?.by ?? [];
    const relay = this.#relay("used", "tells the script that its panel is pressed", { use: "use" });
    // Nothing else in the room would set it off.
    const isStranded = !fixture.trigger && !relay && events.has("trigger") && !uses.has("trigger");
    const pressed = [relay, by.includes("use") || isStranded ? this.#name : undefined].filter(Boolean);
    if (pressed.length > 0)
      this.#add("panel", {
        className: "func_static",
        keys: { gui: `guis/${this.#staging.port}.gui`, gui_parm1: this.#role.name, ...targetKeys(pressed) },
        position: this.#panelPlace(),
        box: boxAround(ORIGIN, PANEL),
        material: MATERIALS.gui,
        purpose: "is the panel that the player clicks to use it",
      });
    if (by.includes("damage"))
      this.#add("target", {
        className: "func_damagable",
        keys: { health: 1, count: -1, wait: 0, target: this.#name },
        box: thickened(fixture.box),
        material: MATERIALS.body,
        takes: { damage: "damage" },
        purpose: "sets it off when it is hurt",
      });
  }

  /** On the side that is nearest the player, and as near his eyes as that reaches. */
  #panelPlace(): Fixture["position"] {
    const { position: start } = this.#staging.cast.setting.player;
    const { box, position } = this.#role.fixture;
    const bounds = shifted(box, position);
    const centre = centreOf(bounds);
    const away = subtract(start, centre);
    const size = sizeOf(box);
    const isSheet = Math.min(size.x, size.y) < 4 * INCH;
    const axis = (isSheet ? size.x < size.y : Math.abs(away.x) > Math.abs(away.y)) ? "x" : "y";
    return {
      ...centre,
      [axis]: away[axis] > 0 ? bounds.max[axis] : bounds.min[axis],
      z: Math.min(Math.max(start.z + EYE_HEIGHT, bounds.min.z), bounds.max.z),
    };
  }
}

export function entitiesOf(role: Role, staging: Staging): RoomEntity[] {
  return new RoleEntities(role, staging).all();
}
