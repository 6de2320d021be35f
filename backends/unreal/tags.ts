import { NameScope } from "../../src/ir/names.js";
import type { EventName } from "../../src/port/concept-table.js";
import type { Cast, Role } from "../../src/port/setting.js";
import { isMover, sortOf } from "./sorts.js";

/** The sort of actor that notices each event which the level passes to the script. */
const SENSORS = {
  use: "button",
  touch: "contact",
  cross: "contact",
  taken: "contact",
  enter: "zone",
  exit: "zone",
  trigger: "trigger",
  arrived: "body",
} as const satisfies Partial<Record<EventName, string>>;

export type Part = (typeof SENSORS)[keyof typeof SENSORS] | "area" | "keys";

/** A name has 63 characters at most, and may still get an ending. */
const LONGEST_STEM = 44;

function identifier(name: string): string {
  const stem = name.replace(/\W/g, "_").slice(0, LONGEST_STEM);
  return /^(?:[^a-z]|$|(?:none|player|(?:brush|light|levelinfo|playerstart)\d+)$)/i.test(stem) ? `a_${stem}` : stem;
}

/** The part of a role that tells the script of an event, unless a relay has to watch for it. */
export function sensorFor(role: Role, event: EventName): Part | undefined {
  const part = (SENSORS as Partial<Record<EventName, Part>>)[event];
  if (sortOf(role) === "player" || (part === "body" && !isMover(role))) return undefined;
  return part === "zone" && role.fixture.kind === "zone" && !isMover(role) && sortOf(role) !== "trigger"
    ? "body"
    : part;
}

/** The names and tags of a room's actors. */
export class Tags {
  readonly script: string;
  readonly #scope = new NameScope([], { ignoreCase: true });
  readonly #names = new Map<Role, Map<Part, string>>();

  constructor(cast: Cast, className: string) {
    this.script = this.#scope.claim(`${className}0`);
    for (const role of cast.roles.values()) this.name(role, "body");
  }

  name(role: Role, part: Part): string {
    const names = this.#names.get(role) ?? new Map<Part, string>();
    const name = names.get(part) ?? this.#scope.claim(identifier(role.name) + (part === "body" ? "" : `_${part}`));
    this.#names.set(role, names.set(part, name));
    return name;
  }

  /** A script may look a body up by its name, so that is kept where it can be. Its trigger shares it. */
  tag(role: Role, part: Part = "body"): string {
    if (part !== "body" && part !== "trigger") return this.name(role, part);
    return /^(?!none$)[ !#-&(-[\]-_a-~]{1,63}$/i.test(role.name) ? role.name : this.name(role, "body");
  }
}
