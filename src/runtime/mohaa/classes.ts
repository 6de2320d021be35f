import { CLASS_MEMBERS } from "./members.generated.js";

export type Kind = "int" | "float" | "bool" | "string" | "vector" | "entity" | "label" | "any";

export interface Signature {
  /** Its name in the host. */
  readonly method: string;
  readonly parameters: readonly Kind[];
  readonly result: Kind | undefined;
}

/** One of the game's classes, with all that it inherits. */
export interface GameClass {
  readonly name: string;
  /** Its own name and those of its ancestors, in lower case. */
  readonly lineage: ReadonlySet<string>;
  readonly signals: ReadonlySet<string>;
  readonly commands: ReadonlyMap<string, Signature>;
  readonly getters: ReadonlyMap<string, Kind>;
  readonly setters: ReadonlyMap<string, Kind>;
}

const NAMES = new Map(
  Object.entries(CLASS_MEMBERS).flatMap(([name, { mapName = name }]) => [
    [mapName.toLowerCase(), name] as const,
    [name.toLowerCase(), name] as const,
  ]),
);
const CLASSES = new Map<string, GameClass>();

/** The class that a script or a map means by a name in any case. */
export function findClassName(name: string): string | undefined {
  return NAMES.get(name.toLowerCase());
}

function words(list = ""): string[] {
  return list.match(/\S+/g) ?? [];
}

function signature(entry: string): [string, Signature] {
  const [, method = "", parameters = "", result] = /^(\w+)\((.*)\)(\w+)?$/.exec(entry) ?? [];
  return [
    method.replace(/Command$/, ""),
    { method, parameters: (parameters.match(/\w+/g) ?? []) as Kind[], result: result as Kind | undefined },
  ];
}

export function classNamed(name: string): GameClass {
  const known = CLASSES.get(name);
  if (known) return known;
  const own = CLASS_MEMBERS[name] ?? {};
  const parent = own.parent ? classNamed(own.parent) : undefined;
  const fields = (kind: "getters" | "setters"): Map<string, Kind> =>
    new Map([...(parent?.[kind] ?? []), ...words(own[kind]).map((entry) => entry.split(":") as [string, Kind])]);
  const made: GameClass = {
    name,
    lineage: new Set([...(parent?.lineage ?? []), name.toLowerCase()]),
    signals: new Set([...(parent?.signals ?? []), ...words(own.signals)]),
    commands: new Map([...(parent?.commands ?? []), ...words(own.commands).map(signature)]),
    getters: fields("getters"),
    setters: fields("setters"),
  };
  CLASSES.set(name, made);
  return made;
}
