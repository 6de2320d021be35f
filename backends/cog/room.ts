import type { Triple } from "../../src/engines/units.js";
import { identifier } from "../../src/ir/names.js";
import { METRES } from "../../src/levels/cog/keys.js";
import { numberText, reachOf, wordsFor } from "../../src/levels/cog/write-geometry.js";
import { ORIGIN, scale, unrotated } from "../../src/levels/geometry.js";
import type { Definition } from "../../src/levels/level.js";
import { boundsOf, boxAround, centreOf, shifted, sizeOf, type Box } from "../../src/levels/solids.js";
import { BOUND_AT_START, keptInCode, TURNED_FOR_TELEPORT, type Excuse } from "../../src/port/excuses.js";
import { constantValue } from "../../src/port/fold.js";
import type { Ledger } from "../../src/port/ledger.js";
import { isEntity } from "../../src/port/quantities.js";
import type { Room, RoomEntity } from "../../src/port/room.js";
import type { Script, ScriptVariable } from "../../src/port/script.js";
import type { Cast, Fixture, Role } from "../../src/port/setting.js";
import { withoutExtension } from "../../src/source/paths.js";
import { sectorsOf, WALKER_HEIGHT, type Sector } from "./sectors.js";
import { isItem, isSector, sortOf, usesAny } from "./sorts.js";
import { CLASSES, definitionOf, keysOf, fileNameOf, LONGEST_NAME, shortened } from "./templates.js";

/** In metres: the least thickness of a body. */
const THINNEST = 0.1;
const HANDLED = ["use", "release", "touch", "damaged", "enter", "exit", "taken", "killed"] as const;
const PURPOSES = {
  player: "where the player starts",
  actor: "a character",
  path: "a mover",
  spinner: "a mover that spins",
  loose: "a thing with physics",
};

/** The box along the thing's own axes. */
function bodyOf({ box, angles }: Fixture): Box {
  const { min, max } = box;
  const corners = [min.x, max.x].flatMap((x) =>
    [min.y, max.y].flatMap((y) => [min.z, max.z].map((z) => ({ x, y, z }))),
  );
  const least = boxAround(centreOf(box), { x: THINNEST, y: THINNEST, z: THINNEST });
  return boundsOf([...corners, least.min, least.max].map((corner) => unrotated(corner, angles)));
}

export interface Placing {
  readonly path: string;
  /** The symbols that a level gives the cog, in their order. */
  readonly given: readonly ScriptVariable[];
}

/** The test room of a cog. */
export class RoomBuilder {
  readonly #things: readonly Role[];
  readonly #cast: Cast;
  readonly #path: string;
  readonly #definitions: Map<string, Definition>;
  readonly #bounds: Box;
  readonly #sectors: readonly Sector[];
  /** The template for each class and size of box. */
  readonly #bodies = new Map<string, string>();

  constructor(script: Script, cast: Cast, ledger: Ledger) {
    const isHeld = ({ fixture }: Role): boolean =>
      script.variables.some((each) => each.fixture === fixture && each.role !== "zone");
    this.#things = [...cast.roles.values()].filter((role) => !isSector(role) || isHeld(role));
    this.#cast = cast;
    this.#path = fileNameOf(script);
    this.#definitions = new Map(script.definitions);
    ({ bounds: this.#bounds, sectors: this.#sectors } = sectorsOf(cast, ledger));
  }

  /** What the room gives a symbol. */
  valueOf({ symbol, value, fixture, role: kind }: ScriptVariable): string {
    const role = fixture && this.#cast.roles.get(fixture);
    const constant = value && constantValue(value);
    if (!isEntity(symbol.type))
      return typeof constant === "object"
        ? `(${wordsFor(constant as Triple, "/")})`
        : numberText(Number(constant ?? 0));
    if (!role) return "-1";
    return String(kind === "zone" ? this.#sectorNumberOf(role) : (role.frame ?? this.#things.indexOf(role)));
  }

  build(placings: readonly Placing[]): Room {
    const things = this.#things.map((role, number) => this.#thing(role, number));
    const sectors = this.#sectors.map((sector, number) => this.#sector(sector, number));
    return {
      entities: [...things.slice(0, 1), ...sectors, ...things.slice(1)],
      bounds: this.#bounds,
      definitions: this.#definitions,
      scripts: placings.map(({ path, given }, number) => ({
        path,
        number,
        values: given.map((each) => this.valueOf(each)),
      })),
      gravity: this.#cast.gravity,
      printsOnScreen: true,
    };
  }

  #sectorNumberOf(role: Role): number {
    return this.#sectors.findIndex(({ roles }) => roles.includes(role));
  }

  #sector({ box, hasFloor, roles }: Sector, number: number): RoomEntity {
    const [position, [role]] = [centreOf(box), roles];
    return {
      name: `sector${number}`,
      number,
      kind: "zone",
      className: "sector",
      keys: new Map(),
      position,
      angles: ORIGIN,
      box: shifted(box, scale(position, -1)),
      solid: hasFloor,
      standsFor: role?.fixture.name,
      takes: { trigger: "enter", touch: "enter", cross: "enter" },
      excuses: role && this.#excuses(role),
      purpose: role
        ? `the zone ${roles.map(({ name }) => `\`${name}\``).join(" and ")}`
        : "the ledge that the player starts on",
    };
  }

  /** What a trigger or a door does in the original is a few variables here. */
  #excuses({ fixture: { trigger, door, parent }, uses }: Role): Excuse[] {
    const isSpent = (trigger?.uses ?? Infinity) < Infinity && !uses.has("exists");
    const kinds = ["enabled", "trigger", ...(door ? ["locked"] : []), ...(isSpent ? ["remove"] : [])];
    return [keptInCode(...kinds), ...(parent === undefined ? [] : [BOUND_AT_START])];
  }

  #thing(role: Role, number: number): RoomEntity {
    const { fixture, name, events } = role;
    const { position, angles, kind, light } = fixture;
    const [sort, isPressed] = [sortOf(role), events.has("use")];
    const isHandled = HANDLED.some((event) => events.has(event) && !(isSector(role) && /^(enter|exit)$/.test(event)));
    const isGhost = !isHandled && (kind === "zone" || kind === "marker") && !usesAny(role, ["setModel"]);
    const isWalker = kind === "player" || kind === "character";
    const box = isGhost || isWalker ? undefined : bodyOf(fixture);
    const className = box
      ? this.#bodyTemplate(role, box)
      : this.#stockTemplate(isGhost ? "ghost" : (sort as "player" | "actor"));
    const isAloft = kind === "character" && position.z > this.#bounds.min.z + 2 * WALKER_HEIGHT;
    const isHidden = box && fixture.visible === false && !(isPressed && kind === "zone");
    const words = [
      ...(isHidden ? ["thingflags=0x58"] : []),
      ...(box && fixture.solid === false && !isHandled ? ["collide=0"] : []),
      ...(fixture.health !== undefined && (isWalker || sort === "actor")
        ? [`health=${numberText(fixture.health)}`]
        : []),
      ...(isAloft ? ["physflags=0x4a0e"] : []),
      ...(light ? [`light=${numberText(light.brightness)}`] : []),
    ];
    const isBare = isGhost && kind === "marker" && role.uses.has("position") && role.uses.size === 1;
    const ghostly = isSector(role)
      ? `marks the zone \`${name}\``
      : role.frame === undefined
        ? `the place \`${name}\``
        : `shows where frame ${role.frame}, \`${name}\`, is`;
    const what =
      Object.entries(PURPOSES).find(([own]) => own === sort)?.[1] ?? (isPressed ? "to be pressed" : "a thing");
    return {
      name: `thing${number}`,
      aliases: [identifier(name).toLowerCase().slice(0, LONGEST_NAME)],
      number,
      kind: kind === "player" ? kind : "thing",
      className,
      keys: keysOf(words.join(" ")),
      position,
      angles,
      box,
      frames: role.path,
      links: isSector(role) ? [{ relation: "sector", to: `sector${this.#sectorNumberOf(role)}` }] : [],
      standsFor: fixture.name,
      takes: isPressed ? { use: "use", trigger: "use" } : undefined,
      excuses: [...this.#excuses(role), ...(isBare ? [TURNED_FOR_TELEPORT] : [])],
      purpose: isGhost ? ghostly : kind === "player" ? what : `\`${name}\`, ${what}`,
    };
  }

  #stockTemplate(sort: "ghost" | "player" | "actor"): string {
    const name = { ghost: "ghost", player: "walkplayer", actor: "trooper" }[sort];
    this.#definitions.set(...definitionOf(name, CLASSES[sort]));
    return name;
  }

  #bodyTemplate(role: Role, box: Box): string {
    const sort = sortOf(role);
    const base = isItem(role) ? "item" : sort === "actor" ? "breakable" : sort === "loose" ? sort : "block";
    const shape = `${base} ${base === "item" ? sort : ""} ${wordsFor(box.min)} ${wordsFor(box.max)}`;
    const name = this.#bodies.get(shape) ?? `${this.#prefix()}_${this.#bodies.size + 1}`;
    const sizes = `size=${numberText(reachOf(box) / METRES)} movesize=${numberText(sizeOf(box).x / 2 / METRES)}`;
    this.#bodies.set(shape, name);
    const path = base === "item" && sort === "spinner" ? " move=path" : "";
    this.#definitions.set(...definitionOf(name, `${CLASSES[base]}${path} model3d=${name}.3do ${sizes}`));
    return name;
  }

  /** Keeps the templates and models of several ports apart. */
  #prefix(): string {
    return shortened(withoutExtension(this.#path), LONGEST_NAME - "_999.3do".length);
  }
}
