import {
  StructureKind,
  type InterfaceDeclarationStructure,
  type MethodSignatureStructure,
  type OptionalKind,
} from "ts-morph";
import { STOCK_CONSTANTS } from "../../src/engines/doom3/constants.js";
import { describeCall } from "../../src/engines/doom3/documentation.js";
import {
  EVENTS,
  isEntityEvent,
  isHostEvent,
  isSystemEvent,
  SYSTEM_CLASS,
  TYPE_LETTERS,
  WAITING_EVENTS,
  type EngineEvent,
  type EventType,
} from "../../src/engines/doom3/events.js";
import { FLAG_SETS, flagSetOf } from "../../src/engines/doom3/flags.js";
import { eventsOf } from "../../src/engines/doom3/game-events.js";
import { GAME_FACTS, gameNamed } from "../../src/engines/doom3/games.js";
import { NameScope } from "../../src/ir/names.js";
import { extensionOf } from "../../src/source/paths.js";
import type { SourceFile } from "../../src/source/source-file.js";
import { bindingName } from "../typescript/names.js";
import { eventsInEngine, eventsInScript, type DocumentedEvent } from "./doom3-sources.js";
import { flagDeclarations, flagImport } from "./flags.js";
import { docs, render } from "./render.js";
import type { StubsWriter } from "./request.js";

const TYPES: Readonly<Record<EventType, string>> = {
  void: "void",
  int: "number",
  float: "number",
  vector: "Vector",
  string: "string",
  boolean: "boolean",
  entity: "Entity",
  "entity?": "Entity | null",
};

/** Who the method is for: scripts may pass null for any entity, and a host is told whose event it is. */
type Side = "script" | "system host" | "entity host";

function signature(
  { name, parameters, result, comment }: DocumentedEvent,
  side: Side,
): OptionalKind<MethodSignatureStructure> {
  const names = new NameScope();
  const all = side === "entity host" ? [{ name: "self", type: "entity" } as const, ...parameters] : parameters;
  const waiting = side === "script" ? "Task" : "Task | undefined";
  return {
    name: name === "new" ? '"new"' : name,
    docs: docs(comment || describeCall({ name }).sentence),
    parameters: all.map((parameter) => ({
      name: names.claim(bindingName(parameter.name)),
      type:
        flagSetOf(name, parameter) ??
        TYPES[side === "script" && parameter.type === "entity" ? "entity?" : parameter.type],
    })),
    returnType: WAITING_EVENTS.has(name) ? waiting : TYPES[result === "entity" ? "entity?" : result],
  };
}

function eventInterface(
  name: string,
  sentence: string,
  events: readonly DocumentedEvent[],
  side: Side,
): InterfaceDeclarationStructure {
  const methods = events.toSorted((a, b) => (a.name < b.name ? -1 : 1)).map((event) => signature(event, side));
  return { kind: StructureKind.Interface, isExported: true, name, docs: docs(sentence), methods };
}

/** C++ knows an event's classes and exact types, and a script its parameters' names and its comment. */
function eventsIn(sources: readonly SourceFile[]): DocumentedEvent[] {
  const isScript = ({ path }: SourceFile): boolean => ![".cpp", ".h"].includes(extensionOf(path));
  const events = new Map(
    sources
      .filter(isScript)
      .flatMap(eventsInScript)
      .map((event) => [event.name, event]),
  );
  for (const event of eventsInEngine(sources.filter((file) => !isScript(file)))) {
    const declared = events.get(event.name);
    const { parameters: named = [] } = declared ?? EVENTS.get(event.name) ?? {};
    const parameters = event.parameters.map((parameter, index) => ({
      ...parameter,
      name: (named.length === event.parameters.length && named[index]?.name) || parameter.name,
    }));
    events.set(event.name, { ...event, parameters, comment: declared?.comment || event.comment });
  }
  return [...events.values()];
}

export const doom3Stubs: StubsWriter = ({ dialect, sources }) => {
  const game = gameNamed(dialect) ?? "d3";
  const { title } = GAME_FACTS[game];
  const events = sources.length > 0 ? eventsIn(sources) : [...eventsOf(game).values()];
  const ofWorld = events.filter(isHostEvent);
  const ofClass = (name: string): DocumentedEvent[] => ofWorld.filter(({ classes }) => classes.includes(name));
  const unplaced = ofWorld.filter(({ classes }) => classes.length === 0);
  const groups = [...new Set(ofWorld.flatMap(({ classes }) => classes))]
    .filter((name) => name !== SYSTEM_CLASS)
    .sort()
    .map((name) =>
      eventInterface(`${name}Events`, `The events of \`${name}\` and its subclasses.`, ofClass(name), "entity host"),
    );
  if (unplaced.length > 0) {
    const sentence = "Events whose class the sources do not give. One that scripts call on `sys` takes no `self`.";
    groups.push(eventInterface("OtherEvents", sentence, unplaced, "entity host"));
  }
  const interfaces = [
    eventInterface("SystemHost", "The events of `sys` that touch the world.", ofClass(SYSTEM_CLASS), "system host"),
    ...groups,
    {
      ...eventInterface("EntityHost", "The events of all entities.", [], "entity host"),
      extends: groups.map(({ name }) => `${name}<Entity>`),
    },
    eventInterface(
      "LanguageEvents",
      "The events that the runtime supplies. A host need not.",
      events.filter((event) => !isHostEvent(event)),
      "script",
    ),
  ];
  const subject = sources.length > 0 ? "that the given sources declare" : `of ${title}`;
  const text = render([
    `// The script events ${subject}.\n// \`Entity\` is a type parameter, so that this file stands alone: pass the runtime's class.\n`,
    "export type Vector = { readonly x: number; readonly y: number; readonly z: number };",
    "/** An event that can wait yields a function, and goes on once that has called `wake`. */",
    "export type Task = Generator<(wake: () => void) => void, void, void>;",
    ...interfaces.map((structure) => ({ ...structure, typeParameters: [{ name: "Entity", default: "object" }] })),
    ...flagDeclarations(FLAG_SETS),
    ...Object.entries(sources.length > 0 ? {} : STOCK_CONSTANTS).map(
      ([name, value]) => `export const ${name} = ${value};`,
    ),
  ]);
  return [{ path: sources.length > 0 ? "doom3-events.ts" : `doom3-${game}.ts`, text }];
};

function signatures(events: readonly EngineEvent[]): string {
  const letter = (type: EventType): string => Object.keys(TYPE_LETTERS).find((key) => TYPE_LETTERS[key] === type) ?? "";
  const rows = events.map(({ name, parameters, result }) => {
    const ending = WAITING_EVENTS.has(name) ? "*" : letter(result);
    return `${name}: "${parameters.map(({ type }) => letter(type)).join("")}:${ending}",\n`;
  });
  return `{\n${rows.join("")}}`;
}

const GENERATED = "// Generated from src/engines/doom3 by `npm run golden`.";

/** The runtime's own copy of the tables, since it may import nothing. By file name. */
export function runtimeTables(): Record<string, string> {
  return {
    "api.generated.ts": runtimeApi(),
    "flags.generated.ts": render([GENERATED, ...flagDeclarations(FLAG_SETS)]),
  };
}

function runtimeApi(): string {
  const all = [...EVENTS.values()];
  const [system, entity] = [all.filter(isSystemEvent), all.filter(isEntityEvent)];
  return render([
    GENERATED,
    'import type { Task } from "../core/task.js";',
    'import type { Vector } from "../core/vector.js";',
    'import type { Entity } from "./entity.js";',
    flagImport(all.flatMap(({ name, parameters }) => parameters.map((parameter) => flagSetOf(name, parameter)))),
    eventInterface("SystemEvents", "`sys`, as scripts call it.", system, "script"),
    eventInterface("EntityEvents", "The events of an entity, as scripts call them.", entity, "script"),
    eventInterface(
      "SystemHost",
      "The events of `sys` that touch the world.",
      system.filter(isHostEvent),
      "system host",
    ),
    eventInterface(
      "EntityHost",
      "The events of entities that touch the world.",
      entity.filter(isHostEvent),
      "entity host",
    ),
    `export const SYSTEM_SIGNATURES = ${signatures(system)};`,
    `export const ENTITY_SIGNATURES = ${signatures(entity)};`,
    `export const LANGUAGE_EVENTS = ${JSON.stringify(all.filter((event) => !isHostEvent(event)).map(({ name }) => name))};`,
  ]);
}
