import { keyText } from "../../src/levels/doom3/write.js";
import type { Cast, Fixture } from "../../src/port/setting.js";

const TAKEN = ["world", "null_entity", "player1", "room_start", "room_light"];

/** What the room calls its entities. */
export class RoomNames {
  readonly #port: string;
  readonly #taken = new Set(TAKEN);
  readonly #bodies = new Map<Fixture, string>();
  readonly #parts = new Map<string, string>();

  /** A name that comes from a variable, and not from the level, begins with the port's, so that ports can share a level. */
  constructor(cast: Cast | undefined, port: string) {
    this.#port = port;
    for (const { fixture, name, variables } of cast?.roles.values() ?? []) {
      const isOwn = name === variables[0]?.name && name.replace(/_+$/, "").toLowerCase() !== fixture.name.toLowerCase();
      const isPlayer = fixture === cast?.setting.player;
      this.#bodies.set(fixture, isPlayer ? "player1" : this.#claim(isOwn ? `${port}_${name}` : name));
    }
  }

  of(fixture: Fixture | undefined): string | undefined {
    return fixture && this.#bodies.get(fixture);
  }

  /** Of the entity that does a job for a body. */
  part(body: string, job: string): string {
    const key = `${job} ${body}`;
    const name =
      this.#parts.get(key) ?? this.#claim(`${body.startsWith(`${this.#port}_`) ? "" : `${this.#port}_`}${body}_${job}`);
    this.#parts.set(key, name);
    return name;
  }

  #claim(wanted: string): string {
    let name = keyText(wanted);
    while (this.#taken.has(name.toLowerCase())) name += "_";
    this.#taken.add(name.toLowerCase());
    return name;
  }
}
