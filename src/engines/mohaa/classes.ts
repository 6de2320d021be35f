import { CLASS_TABLE } from "./class-table.js";
import { FIELD_KINDS, FIRST_ARGUMENTS, REDECLARED, RESULTS, type Kind } from "./refinements.js";

export interface Parameter {
  readonly kind: Kind;
  readonly optional: boolean;
}

export interface Command {
  /** In lower case, since the game ignores case. */
  readonly name: string;
  readonly owner: string;
  readonly parameters: readonly Parameter[];
  /** Absent for the statement form. The game keeps the two forms in separate tables. */
  readonly result?: Kind;
}

export interface Field {
  readonly name: string;
  readonly kind: Kind;
  readonly readable: boolean;
  readonly writable: boolean;
}

export interface GameClass {
  readonly name: string;
  readonly parent: string | undefined;
  readonly mapName: string | undefined;
  readonly signals: readonly string[];
  readonly commands: readonly Command[];
  readonly fields: readonly Field[];
}

function entries(list = ""): Map<string, Parameter[]> {
  const parameters = (name: string, types: string): Parameter[] =>
    ((REDECLARED.get(name.toLowerCase()) ?? types).match(/[^,]+/g) ?? []).map((type, index) => ({
      kind: (index === 0 && FIRST_ARGUMENTS.get(name.toLowerCase())) || (type.replace("?", "") as Kind),
      optional: type.endsWith("?"),
    }));
  return new Map(
    [...list.matchAll(/(\w+)\((.*?)\)/g)].map(([, name = "", types = ""]) => [name, parameters(name, types)]),
  );
}

export const CLASSES: readonly GameClass[] = Object.entries(CLASS_TABLE).map(([owner, row]) => {
  const commands = (list: string | undefined): Command[] =>
    [...entries(list)].map(([name, parameters]) => ({ name: name.toLowerCase(), owner, parameters }));
  const values = commands(row.values).map((command) => ({ ...command, result: RESULTS.get(command.name) ?? "any" }));
  const [getters, setters] = [entries(row.getters), entries(row.setters)];
  const fields = [...new Set([...getters.keys(), ...setters.keys()])].map((name) => ({
    name,
    kind: FIELD_KINDS.get(name) ?? setters.get(name)?.[0]?.kind ?? "any",
    readable: getters.has(name),
    writable: setters.has(name),
  }));
  const { parent, mapName, signals } = row;
  return {
    name: owner,
    parent,
    mapName,
    signals: signals?.split(" ") ?? [],
    commands: [...commands(row.statements), ...values],
    fields,
  };
});

const COMMANDS = new Map<string, Command[]>();
for (const command of CLASSES.flatMap(({ commands }) => commands)) {
  COMMANDS.set(command.name, [...(COMMANDS.get(command.name) ?? []), command]);
}

export const COMMAND_NAMES: readonly string[] = [...COMMANDS.keys()].sort();

/** The fields that some class keeps in the engine. */
export const FIELD_NAMES: ReadonlySet<string> = new Set(
  CLASSES.flatMap(({ fields }) => fields.map(({ name }) => name)),
);

/** Every class's declaration of a command, in both forms. */
export function commandsNamed(name: string): readonly Command[] {
  return COMMANDS.get(name) ?? [];
}

/** The declarations of a command that an object of the class has, its own and those it inherits. */
export function formsFor(className: string, name: string): Command[] {
  const parent = CLASS_TABLE[className]?.parent;
  return [...commandsNamed(name).filter(({ owner }) => owner === className), ...(parent ? formsFor(parent, name) : [])];
}

/** What some class lets `waittill` wait for. */
export const SIGNAL_NAMES: ReadonlySet<string> = new Set(CLASSES.flatMap(({ signals }) => signals));

/** Whether it is one of the commands that need no receiver. */
export function isThreadCommand({ owner }: Command): boolean {
  return owner === "ScriptThread" || owner === "Listener";
}

/** The world's commands that hold the thread up. */
export const WAITING_COMMANDS: ReadonlySet<string> = new Set(["waitmove", "flag_wait"]);
