import {
  StructureKind,
  type InterfaceDeclarationStructure,
  type MethodSignatureStructure,
  type OptionalKind,
} from "ts-morph";
import {
  CLASSES,
  COMMAND_NAMES,
  FIELD_NAMES,
  isThreadCommand,
  WAITING_COMMANDS,
} from "../../src/engines/mohaa/classes.js";
import type { Command, Field, GameClass } from "../../src/engines/mohaa/classes.js";
import { isHostCommand } from "../../src/engines/mohaa/commands.js";
import { describeCall } from "../../src/engines/mohaa/documentation.js";
import { FLAG_SETS, flagSetOf } from "../../src/engines/mohaa/flags.js";
import { GAME_TITLES, gameHas, gameNamed, type Game } from "../../src/engines/mohaa/games.js";
import type { Kind } from "../../src/engines/mohaa/refinements.js";
import { bindingName } from "../typescript/names.js";
import { flagDeclarations, flagImport } from "./flags.js";
import { docs, render } from "./render.js";
import type { StubsWriter } from "./request.js";

const TYPES: Readonly<Record<Kind, string>> = {
  int: "number",
  float: "number",
  bool: "boolean",
  string: "string",
  vector: "Vector",
  entity: "ObjectRef | null",
  label: "Callback",
  any: "unknown",
};

/** The types are spelt out, so that the file stands alone; they match the runtime's by their shape. */
const PRELUDE = [
  "export type Vector = { readonly x: number; readonly y: number; readonly z: number };",
  "/** An object as scripts hold it, with the fields that they have given it. */",
  "export type ObjectRef = { readonly [field: string]: unknown };",
  "/** Starts a thread at a label that a script has named. */",
  "export type Callback = (self?: ObjectRef | null, ...args: unknown[]) => void;",
  "/** A command that waits yields a function, and goes on once that has called `wake`. */",
  "export type Task = Generator<(wake: () => void) => void, void, void>;",
];

const BY_NAME = new Map(CLASSES.map((type) => [type.name, type]));

function descendsFrom(name: string | undefined, ancestor: string): boolean {
  return name !== undefined && (name === ancestor || descendsFrom(BY_NAME.get(name)?.parent, ancestor));
}

/** An object cannot have a method and a property of one name. */
function methodName({ name, owner }: Command): string {
  const holders = FIELD_NAMES.has(name)
    ? CLASSES.filter(({ fields }) => fields.some((field) => field.name === name))
    : [];
  const clashes = holders.some((holder) => descendsFrom(holder.name, owner) || descendsFrom(owner, holder.name));
  return clashes ? `${name}Command` : name;
}

/** One of each name: the form with a result, where there are both. */
function distinct(commands: readonly Command[]): Command[] {
  return [...new Map(commands.map((command) => [command.name, command])).values()];
}

function hostCommands({ commands }: GameClass): Command[] {
  return distinct(commands.filter(({ name, owner }) => isHostCommand(name, owner)));
}

function method(command: Command): OptionalKind<MethodSignatureStructure> {
  const { name, owner, parameters, result } = command;
  const { sentence, parameters: names = [] } = describeCall({
    name,
    className: owner,
    parameterCount: parameters.length,
  });
  return {
    name: methodName(command),
    docs: docs(sentence),
    parameters: parameters.map(({ kind }, index) => ({
      name: bindingName(names[index] ?? kind),
      type: (kind === "int" && flagSetOf(names[index] ?? "")) || TYPES[kind],
      hasQuestionToken: parameters.slice(0, index + 1).some(({ optional }) => optional),
    })),
    returnType: WAITING_COMMANDS.has(name) ? "Task" : result ? TYPES[result] : "void",
  };
}

function shapeOf(command: Command): string {
  const { parameters = [], returnType } = method(command);
  return JSON.stringify([returnType, parameters.map(({ type, hasQuestionToken }) => [type, hasQuestionToken])]);
}

/** What each member looks like, so that one that a subclass declares differently can be left out of its parent. */
function shapesOf(type: GameClass | undefined): Map<string, string> {
  if (!type) return new Map();
  return new Map([
    ...shapesOf(BY_NAME.get(type.parent ?? "")),
    ...hostCommands(type).map((command) => [methodName(command), shapeOf(command)] as const),
    ...type.fields.map(({ name, kind }) => [name, TYPES[kind]] as const),
  ]);
}

function classInterface(type: GameClass, has: (command: Command) => boolean): InterfaceDeclarationStructure {
  const { name, parent, mapName, signals, fields } = type;
  const own = shapesOf(type);
  const inherited = shapesOf(BY_NAME.get(parent ?? ""));
  const replaced = [...inherited]
    .filter(([member, shape]) => own.get(member) !== shape)
    .map(([member]) => `"${member}"`);
  const sentences = [
    name === "ScriptThread" && "The commands that need no receiver. A host implements these itself.",
    mapName && `Maps call it \`${mapName}\`.`,
    signals.length > 0 && `Signals: ${signals.join(", ")}.`,
  ];
  return {
    kind: StructureKind.Interface,
    isExported: true,
    name,
    extends: !parent ? [] : [replaced.length > 0 ? `Omit<${parent}, ${replaced.join(" | ")}>` : parent],
    docs: docs(sentences.filter(Boolean).join(" ")),
    properties: fields.map(({ name, kind, writable }) => ({ name, type: TYPES[kind], isReadonly: !writable })),
    methods: hostCommands(type).filter(has).map(method),
  };
}

const REAL_CLASSES = CLASSES.filter(({ name }) => name !== "Unhandled");

function declarations(game: Game | undefined): (string | InterfaceDeclarationStructure)[] {
  const has = ({ name }: Command): boolean => !game || gameHas(game, name);
  const properties = REAL_CLASSES.map(({ name }) => ({ name, type: name }));
  return [
    ...PRELUDE,
    ...REAL_CLASSES.map((type) => classInterface(type, has)),
    {
      kind: StructureKind.Interface,
      isExported: true,
      name: "Classes",
      docs: docs("Every class, by name."),
      properties,
    },
  ];
}

export const mohaaStubs: StubsWriter = ({ dialect }) => {
  const game = gameNamed(dialect);
  const own = CLASSES.flatMap(({ commands }) => commands).filter(
    (command) =>
      isThreadCommand(command) && !isHostCommand(command.name, command.owner) && (!game || gameHas(game, command.name)),
  );
  const text = render([
    `// The classes, commands and fields of ${game ? GAME_TITLES[game] : "Medal of Honor, with its expansions and patches"}.`,
    "// The game does not hold scripts to these arguments, so a command may get fewer or more.\n",
    ...declarations(game),
    {
      kind: StructureKind.Interface,
      isExported: true,
      name: "LanguageCommands",
      docs: docs("The commands that the runtime carries out. A host need not."),
      methods: distinct(own).map(method),
    },
    ...flagDeclarations(FLAG_SETS),
  ]);
  return [{ path: `mohaa${game ? `-${game}` : ""}.ts`, text }];
};

const GENERATED = "// Generated from src/engines/mohaa by `npm run golden`.";

function wordList(words: readonly string[]): string | undefined {
  const lines = words.join(" ").match(/\S.{0,90}\S*/g);
  return lines ? `\`${lines.join("\n      ")}\`` : undefined;
}

function memberRow(type: GameClass): string {
  const fields = (test: (field: Field) => boolean): string[] =>
    type.fields.filter(test).map(({ name, kind }) => `${name}:${kind}`);
  const commands = hostCommands(type).map(
    (command) => `${methodName(command)}(${command.parameters.map(({ kind }) => kind).join()})${command.result ?? ""}`,
  );
  const entries = Object.entries({
    parent: type.parent && JSON.stringify(type.parent),
    mapName: type.mapName && JSON.stringify(type.mapName),
    signals: wordList(type.signals),
    commands: wordList(commands),
    getters: wordList(fields(({ readable }) => readable)),
    setters: wordList(fields(({ writable }) => writable)),
  });
  return `${type.name}: { ${entries.flatMap(([key, value]) => (value ? `${key}: ${value}` : [])).join(", ")} },`;
}

/** The runtime's own copy of the tables, since it may import nothing. By file name. */
export function runtimeTables(): Record<string, string> {
  const lints = "/* eslint-disable @typescript-eslint/no-empty-object-type */";
  const members = [
    GENERATED,
    'type Members = Partial<Record<"parent" | "mapName" | "signals" | "commands" | "getters" | "setters", string>>;\n',
    `export const CLASS_MEMBERS: Readonly<Record<string, Members>> = {\n${REAL_CLASSES.map(memberRow).join("\n")}\n};\n`,
    `export const COMMAND_NAMES = ${JSON.stringify(COMMAND_NAMES)} as const;\n`,
    "export type CommandName = (typeof COMMAND_NAMES)[number];\n",
    "/** The commands that share their name with a field of some class. */",
    `export const FIELD_COMMANDS = ${JSON.stringify(COMMAND_NAMES.filter((name) => FIELD_NAMES.has(name)))} as const;`,
  ];
  return {
    "api.generated.ts": render([
      GENERATED,
      lints,
      flagImport(FLAG_SETS.map(({ name }) => name)),
      ...declarations(undefined),
    ]),
    "flags.generated.ts": render([GENERATED, ...flagDeclarations(FLAG_SETS)]),
    "members.generated.ts": members.join("\n"),
  };
}
