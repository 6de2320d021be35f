import { ORIGIN } from "../../src/levels/geometry.js";
import { numberText, quoted } from "../../src/levels/unreal/write.js";
import type { RoomEntity } from "../../src/port/room.js";
import type { Role } from "../../src/port/setting.js";
import { MOST_KEYS } from "./helper-classes.js";
import { usesAny } from "./sorts.js";
import type { Tags } from "./tags.js";

/** A text is the engine's own. What is undefined stays as in the class. */
export type Keys = Readonly<Record<string, string | number | boolean | undefined>>;

export function keysOf(keys: Keys): Map<string, string> {
  const textOf = (value: string | number | boolean): string =>
    typeof value === "number" ? numberText(value) : typeof value === "boolean" ? (value ? "True" : "False") : value;
  return new Map(Object.entries(keys).flatMap(([key, value]) => (value === undefined ? [] : [[key, textOf(value)]])));
}

export function listed(key: string, texts: readonly string[]): Keys {
  return Object.fromEntries(texts.map((text, index) => [`${key}(${index})`, quoted(text)]));
}

export function referenceTo(name: string): string {
  return `Actor'MyLevel.${name}'`;
}

/** The actor that holds the keys of a role, if the script reads any. */
export function keyHolderOf(role: Role, tags: Tags): RoomEntity[] {
  const pairs = usesAny(role, "key", "numberKey") ? [...role.fixture.keys].slice(0, MOST_KEYS) : [];
  if (pairs.length === 0) return [];
  const [names, values] = [pairs.map(([name]) => name), pairs.map(([, value]) => value)];
  const [name, subject] = [tags.name(role, "keys"), referenceTo(tags.name(role, "body"))];
  const keys = keysOf({ Tag: quoted(name), Subject: subject, ...listed("Names", names), ...listed("Values", values) });
  const [{ position }, purpose] = [role.fixture, `holds the keys of \`${role.name}\``];
  return [{ name, number: 0, kind: "thing", className: "PortedKeys", keys, position, angles: ORIGIN, purpose }];
}
