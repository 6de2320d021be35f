import { FIELD_NAMES } from "../../src/engines/mohaa/classes.js";
import { eachExpression, operandsOf } from "../../src/ir/traverse.js";
import { constantValue } from "../../src/port/fold.js";
import { nativeOf } from "../../src/port/recipes/rule.js";
import type { Script } from "../../src/port/script.js";
import type { Role } from "../../src/port/setting.js";
import { reference } from "./parts.js";
import { sortOf, usesAny } from "./sorts.js";

/** Where a template reads or writes a key. */
export const KEY = /\.keys\[\{(\d+)\}\]/;
const WORD = /^[A-Za-z_]\w*$/;

/** The game's own fields are left alone. That includes `target`, which would make a trigger set something off. */
export function fieldName(key: string): string {
  return key === "size" || FIELD_NAMES.has(key) ? `${key}_` : key;
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, " ")}"`;
}

/** Where a port keeps the keys of entities: in their fields, or in an array on each if a name is computed. */
export class Keys {
  areFields = true;
  readonly #names = new Set<string>();

  constructor({ functions }: Script) {
    for (const { body } of functions)
      eachExpression(body, (node) => {
        const [, index] = KEY.exec(nativeOf(node)?.template ?? "") ?? [];
        const name = index === undefined ? undefined : operandsOf(node)[Number(index)];
        if (!name) return;
        const text = name.kind === "literal" ? String(constantValue(name)) : "";
        this.#names.add(text);
        this.areFields &&= WORD.test(text);
      });
  }

  /** The keys that give an entity of the level its fields. */
  ofLevel(role: Role): Record<string, string> {
    const given = this.#isInLevel(role) ? this.#read(role) : [];
    return Object.fromEntries(given.map(([key, value]) => [`$${fieldName(key)}`, value]));
  }

  /** The statements that do so where the level cannot. */
  assignments(role: Role): string[] {
    return (this.#isInLevel(role) ? [] : this.#read(role)).map(([key, value]) => {
      const place = this.areFields ? fieldName(key) : `keys[${quoted(key)}]`;
      return `${reference(role.name)}.${place} = ${quoted(value)}`;
    });
  }

  /** A level's text has no escapes. */
  #isInLevel(role: Role): boolean {
    const isPlain = this.#read(role).every(([, value]) => !/["\\]/.test(value));
    return this.areFields && isPlain && role.name !== "player" && sortOf(role) !== "world";
  }

  #read(role: Role): [key: string, value: string][] {
    const { keys } = role.fixture;
    const named = [...this.#names].flatMap((name): [string, string][] => {
      const value = keys.get(name) ?? keys.get(name.toLowerCase());
      return value === undefined ? [] : [[name, value]];
    });
    return [...new Map([...(this.#names.has("") && usesAny(role, "key", "numberKey") ? keys : []), ...named])];
  }
}
